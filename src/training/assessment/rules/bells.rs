//! Ringing trains out (Z 9/69 §19).
//!
//! The line bell announces a train to the neighbour, and to all who work along the line. It rings by itself under
//! automatic working, or on some lines as a train passes its clear exit signal. Otherwise the signaller rings it, once
//! for each train and before that train is on the line. The alarm and the single stroke announce no train.

use std::collections::BTreeMap;
use std::time::Duration;

use crate::layout::{BellTrigger, GroupFunction, KeyRole, NeighbourId};
use crate::railway::field::{Happening, TrainId, TrainView};
use crate::simulation::Event;
use crate::training::assessment::scene::Scene;
use crate::training::assessment::watched_step::WatchedStep;
use crate::training::finding::{Breach, Finding};

/// A train that is not yet in view may be rung out this long before its time.
const EARLIEST: Duration = Duration::from_mins(10);

#[derive(Clone, Debug, Default)]
pub(in crate::training::assessment) struct BellWatch {
    bells: BTreeMap<NeighbourId, Peals>,
    /// The trains that have left the station, and whether each was rung out.
    departed: BTreeMap<TrainId, bool>,
}

/// The peals that have announced a train to one neighbour.
#[derive(Clone, Copy, Debug, Default)]
struct Peals {
    heard: usize,
    /// Those whose trains have yet to leave.
    unused: usize,
}

impl BellWatch {
    pub fn is_rung_out(&self, scene: &Scene, id: &TrainId) -> bool {
        if let Some((_, was_rung_out)) = self.departed.iter().find(|(train, _)| train.answers_to(id)) {
            return *was_rung_out;
        }
        let Some(neighbour) = scene.train(id).and_then(destination) else { return false };
        let unused = self.bells.get(&neighbour).map_or(0, |peals| peals.unused);
        self.trains_for(scene, neighbour).take(unused).any(|train| train.id.answers_to(id))
    }

    pub(super) fn watch(&mut self, step: &WatchedStep<'_>, findings: &mut Vec<Finding>) {
        for (neighbour, count) in step.simulation.train_peals() {
            let peals = self.bells.entry(neighbour).or_default();
            let is_new = std::mem::replace(&mut peals.heard, count) < count;
            if is_new {
                self.hear_peal(step, neighbour, findings);
            }
        }
        for (train, neighbour) in step.departures() {
            self.judge_departure(step, train, neighbour, findings);
        }
        for event in step.events {
            // A later train may have the same name.
            if let Event::Train(id, Happening::Entered(_)) = event {
                self.departed.remove(id);
            }
        }
    }

    fn hear_peal(&mut self, step: &WatchedStep<'_>, neighbour: NeighbourId, findings: &mut Vec<Finding>) {
        let is_by_hand = is_bell_key_down(step.after, neighbour);
        // That peal is for the train that has just set it off.
        if !is_by_hand && step.after.layout.neighbours[neighbour].bell == Some(BellTrigger::AtExit) {
            return;
        }

        // A second peal for the same train does not serve a later one.
        let trains = self.trains_for(step.after, neighbour).count();
        let peals = self.bells.entry(neighbour).or_default();
        peals.unused = trains.min(peals.unused + 1);

        let is_operators = is_by_hand && step.inputs().next().is_some();
        if is_operators && !step.after.trains.iter().any(|train| may_be_for(step.after, train, neighbour)) {
            findings.push(step.finding(Breach::WrongBell, neighbour));
        }
    }

    fn judge_departure(
        &mut self,
        step: &WatchedStep<'_>,
        train: &TrainView,
        neighbour: NeighbourId,
        findings: &mut Vec<Finding>,
    ) {
        let layout = &step.after.layout;
        if layout.group_key(GroupFunction::Bell, neighbour).is_none() || self.departed.contains_key(&train.id) {
            return;
        }
        let Some(trigger) = layout.neighbours[neighbour].bell else { return };
        // A train that runs on sight has had no clear exit signal.
        let rings_by_itself = trigger == BellTrigger::AtExit && !train.on_sight;

        let peals = self.bells.entry(neighbour).or_default();
        let was_rung_out = rings_by_itself || peals.unused > 0;
        peals.unused = peals.unused.saturating_sub(1);
        self.departed.insert(train.id.clone(), was_rung_out);
        if !was_rung_out {
            findings.push(step.finding_for(&train.id, Breach::NotRungOut, neighbour));
        }
    }

    /// The trains that are soon to leave for a neighbour.
    fn trains_for<'a>(&'a self, scene: &'a Scene, neighbour: NeighbourId) -> impl Iterator<Item = &'a TrainView> {
        scene.trains.iter().filter(move |train| {
            destination(train) == Some(neighbour) && is_near(scene, train) && !self.departed.contains_key(&train.id)
        })
    }
}

fn destination(train: &TrainView) -> Option<NeighbourId> {
    train.service.as_ref()?.to
}

/// Whether a train is in view, or soon due.
fn is_near(scene: &Scene, train: &TrainView) -> bool {
    let due = train.service.as_ref().and_then(|service| service.arrival.or(service.departure));
    !train.nodes.is_empty() || due.is_none_or(|due| due <= scene.time + EARLIEST)
}

/// Whether a peal to a neighbour can be meant for this train. An engine without a timetable may be sent anywhere.
fn may_be_for(scene: &Scene, train: &TrainView, neighbour: NeighbourId) -> bool {
    match &train.service {
        Some(service) => service.to == Some(neighbour) && is_near(scene, train),
        None => train.has_engine,
    }
}

fn is_bell_key_down(scene: &Scene, neighbour: NeighbourId) -> bool {
    let mut keys = scene.keys_down().map(|key| &scene.layout.keys[key]);
    keys.any(|key| key.role == KeyRole::Group(GroupFunction::Bell) && key.targets.contains(&neighbour.into()))
}
