//! Where the trains are, as far as the user may know: from the list of a live shift, or from a recording.

use std::collections::BTreeMap;

use crate::base::Time;
use crate::layout::{Element, NodeId};
use crate::railway::field::{Doing, TrainId, TrainView};
use crate::shift::Recording;
use crate::simulation::Event;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Whereabouts<'a> {
    NotYetHere,
    On(&'a [NodeId]),
    Gone,
    /// An examination does not say.
    Withheld,
}

/// What is known of one train.
#[derive(Clone, Copy)]
pub struct Sighting<'a> {
    pub id: &'a TrainId,
    pub whereabouts: Whereabouts<'a>,
    /// The signal or dwarf at which it waits for the signaller.
    pub waits_at: Option<Element>,
}

impl<'a> Sighting<'a> {
    pub fn of(train: &'a TrainView) -> Self {
        let waits_at = match train.doing {
            Doing::AtSignal(signal) | Doing::WaitingForDeparture(signal) | Doing::Overran(signal) => {
                Some(signal.into())
            }
            Doing::AtDwarf(dwarf) => Some(dwarf.into()),
            Doing::AtCrossing(crossing) => Some(crossing.into()),
            _ => None,
        };
        let whereabouts = if train.nodes.is_empty() { Whereabouts::NotYetHere } else { Whereabouts::On(&train.nodes) };
        Self { id: &train.id, whereabouts, waits_at }
    }

    pub fn withheld(train: &'a TrainView) -> Self {
        Self { id: &train.id, whereabouts: Whereabouts::Withheld, waits_at: None }
    }
}

/// The trains of a recording, at one of its times.
pub struct RecordedTrains {
    /// Every train, with the time of its first event. None for one that never came.
    first_events: BTreeMap<TrainId, Option<Time>>,
    time: Time,
    /// Those that the train list has at that time.
    listed: Vec<TrainView>,
}

impl RecordedTrains {
    pub fn new(recording: &Recording, time: Time) -> Self {
        let booked = recording.scenario.services.iter().map(|service| (service.id.clone(), None));
        let mut first_events: BTreeMap<TrainId, Option<Time>> = booked.collect();
        for (at, event) in recording.events() {
            if let Event::Train(train, _) = event {
                first_events.entry(train.clone()).or_default().get_or_insert(at);
            }
        }
        Self { first_events, time, listed: recording.trains_at(time) }
    }

    pub fn go_to(&mut self, recording: &Recording, time: Time) {
        self.time = time;
        self.listed = recording.trains_at(time);
    }

    /// The listed trains, and after them those that have gone or are still far off.
    pub fn sightings(&self) -> Vec<Sighting<'_>> {
        let mut sightings: Vec<Sighting<'_>> = self.listed.iter().map(Sighting::of).collect();
        for (id, first_event) in &self.first_events {
            if self.listed.iter().all(|train| train.id != *id) {
                let has_been_here = first_event.is_some_and(|at| at <= self.time);
                let whereabouts = if has_been_here { Whereabouts::Gone } else { Whereabouts::NotYetHere };
                sightings.push(Sighting { id, whereabouts, waits_at: None });
            }
        }
        sightings
    }
}
