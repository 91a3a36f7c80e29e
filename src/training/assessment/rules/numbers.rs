//! Train numbers for the neighbours who are handed them (Z 9/69 §20.7).
//!
//! Such a neighbour knows a train only by the number that the train describer brings. It counts as given once it has
//! shown in a field under the train, and until the signaller takes it away again.

use std::collections::BTreeSet;

use crate::layout::{KeyRole, SectionId};
use crate::railway::field::{TrainId, TrainView};
use crate::railway::indications::TrainNumber;
use crate::training::assessment::scene::Scene;
use crate::training::assessment::watched_step::WatchedStep;
use crate::training::finding::{Breach, Finding};

#[derive(Clone, Debug, Default)]
pub(in crate::training::assessment) struct NumberWatch {
    /// The trains that have their own number.
    numbered: BTreeSet<TrainId>,
}

impl NumberWatch {
    pub fn is_numbered(&self, id: &TrainId) -> bool {
        self.numbered.iter().any(|train| train.answers_to(id))
    }

    pub(super) fn watch(&mut self, step: &WatchedStep<'_>, findings: &mut Vec<Finding>) {
        if step.events.is_empty() {
            return;
        }
        for train in step.after.trains.iter().filter(|train| !train.nodes.is_empty()) {
            self.follow(step, train);
        }

        let layout = &step.after.layout;
        for (train, neighbour) in step.departures() {
            let needs_number =
                layout.neighbours[neighbour].hands_over_numbers && layout.key_with_role(KeyRole::KeypadField).is_some();
            // §28.2, §39: nobody keys numbers in while the station is unstaffed and the desk is dark.
            if needs_number && step.after.shown.desk.lit && !self.numbered.contains(&train.id) {
                findings.push(step.finding_for(&train.id, Breach::WrongNumber, neighbour));
            }
        }
    }

    fn follow(&mut self, step: &WatchedStep<'_>, train: &TrainView) {
        let Some(service) = &train.service else { return };
        let own = service.number_from_name();
        let shows_in = |scene: &Scene, section: SectionId| {
            scene.shown.sections[section].number.is_some_and(|shown| stands_for(shown, own))
        };
        let shows_under_train =
            |scene: &Scene| step.after.sections_under(train).any(|section| shows_in(scene, section));

        if !self.numbered.contains(&train.id) {
            if shows_under_train(step.after) {
                self.numbered.insert(train.id.clone());
            }
        } else if is_field_key_down(step.after) {
            // A running train's number has jumped to the next field ahead.
            let way = || step.after.way_of(train).map(|node| step.after.layout.nodes[node].section);
            let shows = |scene: &Scene| shows_under_train(scene) || way().any(|section| shows_in(scene, section));
            if shows(step.before) && !shows(step.after) {
                self.numbered.remove(&train.id);
            }
        }
    }
}

/// Whether a field shows a train's own number, with or without a routing digit before it.
fn stands_for(shown: TrainNumber, own: TrainNumber) -> bool {
    shown == own || shown.digits()[1..] == *own.digits()
}

fn is_field_key_down(scene: &Scene) -> bool {
    scene.keys_down().any(|key| matches!(scene.layout.keys[key].role, KeyRole::NumberField(_)))
}
