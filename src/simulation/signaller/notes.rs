//! The signaller's notepad: what no lamp shows, and so has to be remembered.
//!
//! Most of it comes from working round faults. A *track check* is somebody's report from the spot that a section is
//! clear. A neighbour's *word* is their assurance that a line is clear. A *safeguard* is a wedge in points, a points
//! key that is turned to secure them, or a speed order; each must be withdrawn again behind its train.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::GLANCE_INTERVAL;
use super::action::Action;
use crate::base::{Time, saved};
use crate::layout::{KeyId, Layout, Lie, LineId, PointsId, RouteId, SectionId};
use crate::railway::field::{Happening, News, Order, PROMISE_LIFETIME, Part, Reply, TrainId};

/// How long a track check or a neighbour's word is relied on. It is asked for again well before it runs out.
const RELIED_ON: Duration = Duration::from_secs(PROMISE_LIFETIME.as_secs() / 2);
/// How long a train is left alone after the same thing has been done for it twice running.
const PAUSE: Duration = Duration::from_secs(30);

/// A telephone call that is not made again until its answer is overdue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) enum PhoneCall {
    TrackCheck(SectionId),
    Enquiry(LineId),
    Repair(Part),
}

/// A wedge that holds points in one lie for a train.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct PointsWedge {
    pub lie: Lie,
    pub train: TrainId,
}

/// What the signaller has done about incidents, and must undo afterwards.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct IncidentNotes {
    /// The keys that it has capped to protect a gang.
    pub capped: BTreeSet<KeyId>,
    /// The points keys that it has turned for that.
    pub turned: BTreeSet<KeyId>,
    /// The points that it has had wedged for that.
    pub wedged: BTreeSet<PointsId>,
    /// The trains that it has given a speed order for a restriction.
    pub slowed: BTreeSet<TrainId>,
}

impl IncidentNotes {
    pub fn note_protection(&mut self, action: &Action) {
        match *action {
            Action::Cap(key, _) => self.capped.insert(key),
            Action::Turn(key) => self.turned.insert(key),
            Action::Order(Order::Wedge(points, _)) => self.wedged.insert(points),
            _ => return,
        };
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Notes {
    /// When each section was found clear.
    track_checks: BTreeMap<SectionId, Time>,
    /// When the neighbour gave their word for each line.
    words: BTreeMap<LineId, Time>,
    /// The calls that have been made, and when the answer to each is overdue.
    awaited: BTreeMap<PhoneCall, Time>,

    /// The points that are secured, each with the train that it is done for.
    pub secured: BTreeMap<PointsId, TrainId>,
    pub wedged: BTreeMap<PointsId, PointsWedge>,
    /// The trains that have a speed order, and the points that it is for.
    pub slowed: BTreeMap<TrainId, Vec<PointsId>>,

    pub incidents: IncidentNotes,
    /// The lines whose axle counter or block has been reset since their trouble began.
    pub reset_lines: BTreeSet<LineId>,
    /// The trains whose line bell has been rung.
    pub bell_rung: BTreeSet<TrainId>,
    /// The routes that someone else has set for no train, and since when they have stood.
    pub stray_routes: BTreeMap<RouteId, Time>,
    /// When the desk is next looked over for faults to report.
    pub next_fault_round: Time,

    /// What was last done for any train.
    latest_actions: Vec<Action>,
    latest_actions_at: Time,
    /// The trains that are left alone, and until when.
    paused: BTreeMap<TrainId, Time>,
}

impl Notes {
    /// Notes answers as they come, and strikes them out once a train has made them worthless.
    pub fn hear(&mut self, layout: &Layout, now: Time, news: &News) {
        match news {
            News::Replied(Reply::Inspected(place, true)) => {
                for section in layout.sections_of(*place) {
                    self.track_checks.insert(section, now);
                }
            }
            News::Answered(line, true) => {
                self.words.insert(*line, now);
            }
            News::Answered(line, false)
            | News::Replied(Reply::Granted(line))
            | News::Train(_, Happening::Entered(line)) => self.forget_word(*line),
            News::Train(_, Happening::Reached(section)) => {
                self.track_checks.remove(section);
                self.words.retain(|line, _| !layout.lines[*line].sections.contains(section));
            }
            News::Train(train, Happening::Left(_)) => {
                self.bell_rung.remove(train);
            }
            _ => {}
        }
    }

    pub fn is_checked(&self, section: SectionId, now: Time) -> bool {
        self.track_checks.get(&section).is_some_and(|time| now < *time + RELIED_ON)
    }

    pub fn has_word(&self, line: LineId, now: Time) -> bool {
        self.words.get(&line).is_some_and(|time| now < *time + RELIED_ON)
    }

    pub fn forget_word(&mut self, line: LineId) {
        self.words.remove(&line);
    }

    /// Whether this call has been made, and its answer is not yet overdue.
    pub fn is_awaiting(&self, call: PhoneCall, now: Time) -> bool {
        self.awaited.get(&call).is_some_and(|overdue| now < *overdue)
    }

    /// Notes a call that is not to be made again before `overdue`.
    pub fn note_call(&mut self, call: PhoneCall, overdue: Time) {
        self.awaited.insert(call, overdue);
    }

    /// Notes what is done for a train.
    ///
    /// If the same was done just before, it has had no effect. The train is then paused, so that it does not take up
    /// every glance while others wait.
    pub fn note_actions(&mut self, train: &TrainId, actions: &[Action], now: Time) {
        self.paused.retain(|_, until| *until > now);
        let is_repetition = self.latest_actions == actions && now - self.latest_actions_at <= 2 * GLANCE_INTERVAL;
        if is_repetition {
            self.paused.insert(train.clone(), now + PAUSE);
        }
        self.latest_actions = actions.to_vec();
        self.latest_actions_at = now;
    }

    pub fn is_paused(&self, train: &TrainId, now: Time) -> bool {
        self.paused.get(train).is_some_and(|until| *until > now)
    }

    /// Whether it was the automatic signaller that secured these points.
    pub fn has_secured(&self, points: PointsId) -> bool {
        self.secured.contains_key(&points)
    }

    pub fn has_safeguards_out(&self) -> bool {
        !self.secured.is_empty()
            || !self.wedged.is_empty()
            || !self.slowed.is_empty()
            || self.incidents != IncidentNotes::default()
    }
}

saved! {
    #[derive(Default)]
    pub(crate) struct SavedNotes {} with defaults {
        track_checks: BTreeMap<SectionId, Time>,
        words: BTreeMap<LineId, Time>,
        awaited: Vec<(PhoneCall, Time)>,
        secured: BTreeMap<PointsId, TrainId>,
        wedged: BTreeMap<PointsId, PointsWedge>,
        slowed: BTreeMap<TrainId, Vec<PointsId>>,
        reset_lines: BTreeSet<LineId>,
        bell_rung: BTreeSet<TrainId>,
        stray_routes: BTreeMap<RouteId, Time>,
        next_fault_round: Time,
        latest_actions: Vec<Action>,
        latest_actions_at: Time,
        paused: BTreeMap<TrainId, Time>,
        incidents: IncidentNotes,
    }
}

impl SavedNotes {
    /// Has the desk looked over for faults at the next glance.
    pub fn forget_fault_round(&mut self) {
        self.next_fault_round = Time::default();
    }
}

impl Notes {
    pub fn save(&self) -> SavedNotes {
        let Self {
            awaited,
            track_checks,
            words,
            secured,
            wedged,
            slowed,
            reset_lines,
            bell_rung,
            stray_routes,
            next_fault_round,
            latest_actions,
            latest_actions_at,
            paused,
            incidents,
        } = self.clone();
        SavedNotes {
            awaited: awaited.into_iter().collect(),
            track_checks,
            words,
            secured,
            wedged,
            slowed,
            reset_lines,
            bell_rung,
            stray_routes,
            next_fault_round,
            latest_actions,
            latest_actions_at,
            paused,
            incidents,
        }
    }

    pub fn restore(saved: SavedNotes) -> Self {
        let SavedNotes {
            awaited,
            track_checks,
            words,
            secured,
            wedged,
            slowed,
            reset_lines,
            bell_rung,
            stray_routes,
            next_fault_round,
            latest_actions,
            latest_actions_at,
            paused,
            incidents,
        } = saved;
        Self {
            awaited: awaited.into_iter().collect(),
            track_checks,
            words,
            secured,
            wedged,
            slowed,
            reset_lines,
            bell_rung,
            stray_routes,
            next_fault_round,
            latest_actions,
            latest_actions_at,
            paused,
            incidents,
        }
    }
}
