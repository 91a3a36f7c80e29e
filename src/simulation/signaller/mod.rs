//! The automatic signaller. It presses the same keys and makes the same calls as a person.
//!
//! It looks at the desk every two seconds. Each such *glance* goes through the same stages:
//!
//! 1. **See.** A [`StationView`] holds the trains and the state of the interlocking.
//! 2. **Review.** A *duty* is a movement that a train has been promised, such as "in to track 2". Duties that are done
//!    are dropped. Routes that someone else has set for a train become duties too, which is why the signaller can take
//!    over from a person at any moment.
//! 3. **Promise.** Each train that needs its next movement is promised the best one that is free, provided that the
//!    [`plan`] then still has a *witness*: an order of movements in which every train gets away.
//! 4. **Work.** The signaller does the one next thing: it sets a route, telephones, works round a fault, or tidies up.
//!
//! It keeps no list of steps to come. What is to be done next follows anew from what it sees, so nothing that a person,
//! a driver or a fault does can put it out of step.
//!
//! The plan serves even while the signaller is off. It tells the neighbours when to send a train, which is called
//! *admission*. It also says why a train waits, and whether a row of a timetable can be worked at all.
//!
//! Each module uses only those above it in this table.
//!
//! | module | holds |
//! | --- | --- |
//! | [`plan`] | how trains can get through the station, and the search for a witness |
//! | [`action`] | what the signaller can do |
//! | [`notes`] | what it remembers of telephone calls and safeguards |
//! | [`view`] | what it sees at one glance, and what it can tell from that |
//! | [`duty`] | the movements that have been promised |
//! | [`traffic`] | the plan applied to the present trains: promises, admission, and the reasons for a [`wait`] |
//! | [`work`] | carrying duties out, by keys or by levers |
//! | [`workability`] | the plan's answer for one train alone |
//! | [`inheritance`] | answering for an earlier signaller's safeguards |
//! | `intention` | the way that each train is to take, for the window |

mod action;
mod duty;
mod inheritance;
#[cfg(feature = "window")]
mod intention;
mod notes;
mod plan;
mod traffic;
mod view;
mod wait;
mod work;
mod workability;

use std::time::Duration;

use serde::{Deserialize, Serialize};

pub(super) use action::Action;
use action::Decision;
use duty::{Duties, SavedDuties};
pub(super) use inheritance::Safeguards;
#[cfg(feature = "window")]
pub(crate) use intention::Intention;
use notes::{Notes, SavedNotes};
use plan::Planner;
use traffic::Traffic;
pub(super) use view::StationView;
pub(crate) use wait::WaitReason;
use work::Work;
pub(super) use workability::{Objection, Workability, WorkingPlace};

use super::input::Operator;
use crate::base::{Misfit, Time};
use crate::layout::Layout;
use crate::railway::field::{Instruction, News, TrainId, Welcome};

/// How often the signaller looks at the desk.
pub(super) const GLANCE_INTERVAL: Duration = Duration::from_secs(2);

/// All that the automatic signaller carries from one glance to the next.
#[derive(Clone, Debug, Default)]
pub(super) struct Signaller {
    /// Plans round the vehicles that have been left about.
    planner: Planner,
    /// Plans as if there were no such vehicles. A planner forgets all whenever its closures change, so there are two.
    planner_without_vehicles: Planner,
    duties: Duties,
    notes: Notes,
}

impl Signaller {
    /// Takes one glance, and says what is to be done.
    pub fn decide(&mut self, view: &StationView<'_>) -> Decision {
        self.duties.review(view);
        if let Some(feeder) = Traffic::new(view, &self.planner, &self.duties, &self.notes).feeder_to_put_away() {
            return Decision {
                actions: vec![Action::tell(feeder, Instruction::Stable)],
                train: Some(feeder.id.clone()),
            };
        }
        // Each promise changes what the other trains can have, so the traffic is worked out anew after it.
        while let Some(duty) = Traffic::new(view, &self.planner, &self.duties, &self.notes).next_duty() {
            self.duties.assign(duty);
        }
        Work::new(view, &self.duties, &mut self.notes).decide()
    }

    /// Listens to the telephone, and watches the trains go by.
    pub fn hear(&mut self, layout: &Layout, now: Time, news: &News) {
        self.notes.hear(layout, now, news);
    }

    /// A person takes the desk, and is bound by none of the signaller's promises.
    pub fn hand_over(&mut self) {
        self.duties = Duties::default();
    }

    /// Whether points are still wedged or secured, or a driver still has a speed order.
    pub fn has_safeguards_out(&self) -> bool {
        self.notes.has_safeguards_out()
    }

    /// The first of the offered trains that can be sent or made ready without jamming the station.
    pub fn welcome(&self, view: &StationView<'_>, in_charge: Operator) -> Option<Welcome> {
        let duties = self.reviewed_duties(view);
        Traffic::new(view, &self.planner, &duties, &self.notes).welcome(&self.planner_without_vehicles, in_charge)
    }

    /// Why a train cannot be signalled on now. None where it can.
    pub fn wait_of(&self, view: &StationView<'_>, train: &TrainId) -> Option<WaitReason> {
        let duties = self.reviewed_duties(view);
        Traffic::new(view, &self.planner, &duties, &self.notes).wait_of(train)
    }

    /// The duties as a glance would find them now. It is a copy, since asking a question must change no decision.
    fn reviewed_duties(&self, view: &StationView<'_>) -> Duties {
        let mut duties = self.duties.clone();
        duties.review(view);
        duties
    }
}

/// The signaller as it is saved.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct SavedSignaller {
    pub duties: SavedDuties,
    pub notes: SavedNotes,
}

impl Signaller {
    pub fn save(&self) -> SavedSignaller {
        // The planners only remember what they could work out again.
        let Self { duties, notes, planner: _, planner_without_vehicles: _ } = self;
        SavedSignaller { duties: duties.save(), notes: notes.save() }
    }

    pub fn restore(saved: SavedSignaller) -> Result<Self, Misfit> {
        Ok(Self { duties: Duties::restore(saved.duties)?, notes: Notes::restore(saved.notes), ..Self::default() })
    }
}
