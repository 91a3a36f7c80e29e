//! Carrying duties out: choosing the one thing to do at a glance.
//!
//! The first of these that has anything to do is done, and the rest waits for a later glance:
//!
//! 1. the calls and precautions for an incident, and the order for a train at a failed level crossing;
//! 2. tidying up behind trains, since what is left standing may be in another's way;
//! 3. the next step for one train;
//! 4. at a frame, the ordinary levers;
//! 5. chores that can wait.
//!
//! Whatever needs a key with a cap on it is left undone.
//!
//! The steps for a train are written as [procedures](procedure), which read like the regulation that they follow.
//!
//! | module | holds |
//! | --- | --- |
//! | [`procedure`] | how a step says that it is done, has something to do, or must wait |
//! | [`precedence`] | which train goes first, where a person has set a route across a promise |
//! | [`held`] | telling that a train needs an emergency procedure |
//! | [`precautions`] | track checks, and the neighbour's word |
//! | [`safeguards`] | wedges, secured points and speed orders |
//! | [`orders`] | what drivers are told |
//! | [`level_crossings`] | waiting for barriers, and orders where they have failed |
//! | [`joining`] | letting a train in to the vehicles that it joins, and the numbers of formed trains |
//! | [`lines`] | the line block, and the line bell |
//! | [`incidents`] | gangs on the track, speed restrictions, failed engines and missing tail lamps |
//! | [`strays`] | routes that someone else has set for no train |
//! | [`chores`] | bells, calls for repairs, and stale train numbers |
//! | [`desk`], [`frame`] | the keys or the levers for a step. All the modules above serve both |

mod chores;
mod desk;
mod frame;
mod held;
mod incidents;
mod joining;
mod level_crossings;
mod lines;
mod orders;
mod precautions;
mod precedence;
mod procedure;
mod safeguards;
mod strays;

use procedure::{StepOutcome, actions_of};

use super::action::{Action, Decision};
use super::duty::{Duties, Duty};
use super::notes::Notes;
use super::view::{StationView, is_halted, service_of};
use crate::layout::Layout;
use crate::railway::field::TrainView;
use crate::railway::interlocking::Interlocking;
use crate::simulation::practices::{Practices, SettingMethod};

/// The signaller at work during one glance.
pub(super) struct Work<'a> {
    view: &'a StationView<'a>,
    layout: &'a Layout,
    interlocking: &'a Interlocking,
    duties: &'a Duties,
    notes: &'a mut Notes,
}

impl<'a> Work<'a> {
    pub fn new(view: &'a StationView<'a>, duties: &'a Duties, notes: &'a mut Notes) -> Self {
        Self { view, layout: view.layout, interlocking: view.interlocking, duties, notes }
    }

    pub fn decide(&mut self) -> Decision {
        self.note_stray_routes();
        if let Some(actions) = self.see_to_incidents().or_else(|| actions_of(self.withdraw_safeguards())) {
            return Decision { actions, train: None };
        }
        if let Some(actions) = self.help_over_crossing() {
            return Decision { actions, train: None };
        }
        if let Some(actions) = self.tidy_up().filter(|actions| !self.view.meets_cap(actions)) {
            return Decision { actions, train: None };
        }
        if let Some(decision) = self.serve_one_train() {
            return decision;
        }

        let mut decision = self.work_for_all_trains();
        if decision.actions.is_empty() {
            decision.actions = self.next_chore().unwrap_or_default();
        }
        decision
    }

    /// The next step for the first train that has one.
    fn serve_one_train(&mut self) -> Option<Decision> {
        let view = self.view;
        for train in &view.trains {
            if service_of(train).is_none() || is_halted(train) || self.notes.is_paused(&train.id, view.now) {
                continue;
            }
            if let Some(actions) = actions_of(self.serve(train)).filter(|actions| !view.meets_cap(actions)) {
                self.notes.note_actions(&train.id, &actions, view.now);
                return Some(Decision { actions, train: Some(train.id.clone()) });
            }
        }
        None
    }

    fn serve(&mut self, train: &TrainView) -> StepOutcome {
        self.help_past_block_signal(train)?;
        self.renumber(train)?;
        if let Some(duty) = self.duties.of(train) {
            orders::make_train_of(train, duty)?;
            self.serve_duty(train, duty)?;
        }
        self.draw_up_after_overrun(train)
    }
}

/// The three places where the work at a desk and at a frame part ways.
impl Work<'_> {
    /// Takes back what no train needs any more.
    fn tidy_up(&mut self) -> Option<Vec<Action>> {
        match Practices::of(self.layout).setting_method {
            SettingMethod::ByKeys => self.tidy_desk(),
            SettingMethod::ByLevers => self.tidy_frame(),
        }
    }

    /// The next step towards one train's movement.
    fn serve_duty(&mut self, train: &TrainView, duty: &Duty) -> StepOutcome {
        match Practices::of(self.layout).setting_method {
            SettingMethod::ByKeys => self.serve_at_desk(train, duty),
            SettingMethod::ByLevers => self.serve_at_frame(train, duty),
        }
    }

    /// What is done for all trains together, and not for one at a time.
    fn work_for_all_trains(&self) -> Decision {
        match Practices::of(self.layout).setting_method {
            SettingMethod::ByKeys => Decision::default(),
            SettingMethod::ByLevers => self.work_levers(),
        }
    }
}
