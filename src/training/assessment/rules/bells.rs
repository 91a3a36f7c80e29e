//! Ringing trains out (Z 9/69 §19).
//!
//! The line bell announces a train to the neighbour, and to all who work along the line. It rings by itself under
//! automatic working, or on some lines as a train passes its clear exit signal. Otherwise the signaller rings it, once
//! for each train and before that train is on the line. The alarm and the single stroke announce no train.

use std::collections::BTreeMap;
use std::time::Duration;

use crate::layout::{BellTrigger, GroupFunction, KeyRole, NeighbourId};
use crate::railway::field::{Happening, TrainId, TrainView};
use crate::railway::indications::{Peal, Sound};
use crate::simulation::{Event, Input, Simulation};
use crate::training::assessment::scene::Scene;
use crate::training::assessment::watched_step::WatchedStep;
use crate::training::finding::{Breach, Finding};

/// A train that is not yet in view may be rung out this long before its time.
const EARLIEST: Duration = Duration::from_mins(10);

#[derive(Clone, Debug, Default)]
pub(in crate::training::assessment) struct BellWatch {
    /// How many peals to each neighbour are for trains that have yet to leave.
    unused_peals: BTreeMap<NeighbourId, usize>,
    /// The trains that have left the station, and whether each was rung out.
    departed: BTreeMap<TrainId, bool>,
}

impl BellWatch {
    /// Watching may begin in the midst of a shift. The latest peal to each neighbour may then be for its next train.
    pub fn allow_for_earlier_peals(&mut self, scene: &Scene, simulation: &Simulation) {
        for (neighbour, _) in simulation.train_peals() {
            self.note_peal(scene, neighbour);
        }
    }

    pub fn is_rung_out(&self, scene: &Scene, id: &TrainId) -> bool {
        if let Some((_, was_rung_out)) = self.departed.iter().find(|(train, _)| train.answers_to(id)) {
            return *was_rung_out;
        }
        let Some(neighbour) = scene.train(id).and_then(destination) else { return false };
        let unused = self.unused_peals.get(&neighbour).copied().unwrap_or(0);
        self.trains_for(scene, neighbour).take(unused).any(|train| train.id.answers_to(id))
    }

    pub(super) fn watch(&mut self, step: &WatchedStep<'_>, findings: &mut Vec<Finding>) {
        if step.events.contains(&Event::Sound(Sound::LineBell(Peal::Train))) {
            self.hear_peal(step, findings);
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

    fn hear_peal(&mut self, step: &WatchedStep<'_>, findings: &mut Vec<Finding>) {
        let scene = step.after;
        let by_hand = neighbours_rung_by_hand(step);
        if by_hand.is_empty() {
            for neighbour in neighbours_rung_on_approach(step) {
                self.note_peal(scene, neighbour);
            }
        }
        for neighbour in by_hand {
            self.note_peal(scene, neighbour);
            let is_for_a_train = scene.trains.iter().any(|train| may_be_for(scene, train, neighbour));
            if !is_for_a_train && step.inputs().next().is_some() {
                findings.push(step.finding(Breach::WrongBell, neighbour));
            }
        }
    }

    /// A second peal for the same train does not serve a later one.
    fn note_peal(&mut self, scene: &Scene, neighbour: NeighbourId) {
        let trains = self.trains_for(scene, neighbour).count();
        let unused = self.unused_peals.entry(neighbour).or_default();
        *unused = trains.min(*unused + 1);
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

        let unused = self.unused_peals.entry(neighbour).or_default();
        let was_rung_out = rings_by_itself || *unused > 0;
        *unused = unused.saturating_sub(1);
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

/// The neighbours whose bell key has gone down in this step.
fn neighbours_rung_by_hand(step: &WatchedStep<'_>) -> Vec<NeighbourId> {
    let pressed = step.events.iter().filter_map(|event| match event {
        Event::Input(_, Input::KeyDown(key)) => Some(&step.after.layout.keys[*key]),
        _ => None,
    });
    let bell_keys = pressed.filter(|key| key.role == KeyRole::Group(GroupFunction::Bell));
    bell_keys.flat_map(|key| key.targets_of_kind()).collect()
}

/// §19.2: the neighbours of the trains that have just come into the last block before the station.
fn neighbours_rung_on_approach(step: &WatchedStep<'_>) -> Vec<NeighbourId> {
    let layout = &step.after.layout;
    let nearing = step.events.iter().filter_map(|event| {
        let Event::Train(id, Happening::Reached(section)) = event else { return None };
        let train = step.after.train(id)?;
        let mut lines_in = layout.lines.iter().filter(|line| line.outward != train.direction);
        lines_in.any(|line| line.sections[0] == *section).then_some(train)
    });
    let rings_on_approach =
        |neighbour: &NeighbourId| layout.neighbours[*neighbour].bell == Some(BellTrigger::OnApproach);
    nearing.filter_map(destination).filter(rings_on_approach).collect()
}
