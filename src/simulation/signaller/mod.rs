//! The automatic signaller. It presses the same keys and makes the same calls as a person.
//!
//! At each glance it brings its *duties* up to date: the movement that each train has been promised. It then promises
//! further movements where the [`plan`] allows, and does the next thing for one of them. Desks and frames share all
//! of this, and differ only in the keys for a step. Since routes that someone else has set become duties too, it can
//! take over at any moment.

mod action;
mod admission;
mod adoption;
mod choice;
mod desk;
mod duty;
mod faults;
mod frame;
mod lines;
mod notes;
mod plan;
mod precautions;
mod traffic;
mod view;
mod wait;
mod work;
mod workability;

use std::time::Duration;

pub(crate) use action::Action;
pub(crate) use view::View;
pub(crate) use wait::Wait;
pub(crate) use workability::{Objection, Verdict};

use crate::base::Time;
use crate::layout::Layout;
use crate::railway::field::{News, TrainId, Welcome};
use duty::Duties;
use notes::Notes;
use plan::Planner;
use traffic::Traffic;
use work::Work;

/// How often it looks at the desk.
pub(crate) const GLANCE: Duration = Duration::from_secs(2);

#[derive(Clone, Debug, Default)]
pub(crate) struct Signaller {
    planner: Planner,
    /// Plans as if no vehicles had been left about.
    ideal: Planner,
    duties: Duties,
    notes: Notes,
}

/// What the signaller does at one glance, in order.
#[derive(Debug, Default)]
pub(crate) struct Decision {
    pub actions: Vec<Action>,
    /// The train that the actions are for.
    pub train: Option<TrainId>,
}

impl Signaller {
    pub fn decide(&mut self, view: &View<'_>) -> Decision {
        self.duties.review(view);
        while let Some(duty) = Traffic::new(view, &self.planner, &self.duties, &self.notes).next_duty() {
            self.duties.assign(duty);
        }
        Work { view, layout: view.layout, duties: &self.duties, notes: &mut self.notes }.decide()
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
    pub fn welcome(&self, view: &View<'_>, is_on_duty: bool) -> Option<Welcome> {
        self.with_traffic(view, |traffic| traffic.welcome(&self.ideal, is_on_duty))
    }

    /// Why the train of this name cannot be signalled on now. None where it could.
    pub fn wait_of(&self, view: &View<'_>, name: &str) -> Option<Wait> {
        self.with_traffic(view, |traffic| traffic.wait_of(name))
    }

    fn with_traffic<T>(&self, view: &View<'_>, ask: impl FnOnce(&Traffic<'_>) -> T) -> T {
        let mut duties = self.duties.clone();
        duties.review(view);
        ask(&Traffic::new(view, &self.planner, &duties, &self.notes))
    }
}
