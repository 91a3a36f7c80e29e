//! The signaller's notepad: what has been said on the telephone, and which safeguards are out.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use super::{Action, GLANCE};
use crate::base::Time;
use crate::layout::{Layout, Lie, LineId, PointsId, RouteId, SectionId};
use crate::railway::field::{Happening, News, Part, Reply, TrainId, WORD_HOLDS};

/// A track check or a neighbour's word is asked for again well before it runs out.
const RELIED_ON: Duration = Duration::from_secs(WORD_HOLDS.as_secs() / 2);
/// How long a train is left alone after the same thing has been done for it twice running.
const PAUSE: Duration = Duration::from_secs(30);

/// Something that is not done again until its answer, or its next turn, is due.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Call {
    Check(SectionId),
    Enquiry(LineId),
    Repair(Part),
    /// A look over the desk for faults to report.
    Round,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Notes {
    checked: BTreeMap<SectionId, Time>,
    words: BTreeMap<LineId, Time>,
    awaited: BTreeMap<Call, Time>,
    /// The lines whose counter or block has been reset since their trouble began.
    pub reset: BTreeSet<LineId>,
    /// Points, each with the train that it is done for.
    pub secured: BTreeMap<PointsId, TrainId>,
    pub wedged: BTreeMap<PointsId, (Lie, TrainId)>,
    /// The trains that have a speed order, and the points that it is for.
    pub slowed: BTreeMap<TrainId, Vec<PointsId>>,
    /// The trains whose line bell has been rung.
    pub rung: BTreeSet<TrainId>,
    /// Routes that someone else has set for no train, and since when they have stood.
    pub strays: BTreeMap<RouteId, Time>,
    /// What was last done for a train, and when.
    latest: (Vec<Action>, Time),
    /// The trains that are left alone, and until when.
    paused: BTreeMap<TrainId, Time>,
}

impl Notes {
    pub fn hear(&mut self, layout: &Layout, now: Time, news: &News) {
        match news {
            News::Replied(Reply::Inspected(place, true)) => {
                self.checked.extend(layout.sections_of(*place).into_iter().map(|section| (section, now)));
            }
            News::Answered(line, true) => _ = self.words.insert(*line, now),
            News::Answered(line, false) | News::Replied(Reply::Granted(line)) => self.forget_word(*line),
            News::Train(_, Happening::Entered(line)) => self.forget_word(*line),
            News::Train(_, Happening::Reached(section)) => {
                self.checked.remove(section);
                self.words.retain(|line, _| !layout.lines[*line].sections.contains(section));
            }
            News::Train(name, Happening::Left(_)) => _ = self.rung.remove(name),
            _ => {}
        }
    }

    pub fn is_checked(&self, section: SectionId, now: Time) -> bool {
        self.checked.get(&section).is_some_and(|time| now < *time + RELIED_ON)
    }

    pub fn has_word(&self, line: LineId, now: Time) -> bool {
        self.words.get(&line).is_some_and(|time| now < *time + RELIED_ON)
    }

    pub fn forget_word(&mut self, line: LineId) {
        self.words.remove(&line);
    }

    /// Notes a call whose answer takes so long. Returns false where an earlier one is still unanswered.
    pub fn make(&mut self, call: Call, now: Time, takes: Duration) -> bool {
        self.awaited.retain(|_, due| *due > now);
        let is_new = !self.awaited.contains_key(&call);
        if is_new {
            self.awaited.insert(call, now + takes);
        }
        is_new
    }

    /// Notes what is done for a train. Something that has had no effect must not take up every glance.
    pub fn serve(&mut self, train: &TrainId, actions: &[Action], now: Time) {
        self.paused.retain(|_, until| *until > now);
        let (before, time) = std::mem::replace(&mut self.latest, (actions.to_vec(), now));
        if before == actions && now - time <= 2 * GLANCE {
            self.paused.insert(train.to_owned(), now + PAUSE);
        }
    }

    pub fn is_paused(&self, train: &TrainId, now: Time) -> bool {
        self.paused.get(train).is_some_and(|until| *until > now)
    }

    pub fn has_secured(&self, points: PointsId) -> bool {
        self.secured.contains_key(&points)
    }

    pub fn has_safeguards_out(&self) -> bool {
        !self.secured.is_empty() || !self.wedged.is_empty() || !self.slowed.is_empty()
    }
}
