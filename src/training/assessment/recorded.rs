//! The scenes of a shift as its recording shows them, for where it can no longer be simulated.

use crate::base::Time;
use crate::railway::field::{Fault, TrainView};
use crate::railway::indications::Indications;
use crate::shift::Recording;
use crate::simulation::Event;

/// The desk and the track after one moment of a recording.
pub(crate) struct RecordedScene<'a> {
    pub time: Time,
    /// What has happened in that moment.
    pub events: &'a [Event],
    pub shown: Indications,
    pub trains: Vec<TrainView>,
    pub faults: Vec<Fault>,
}

impl<'a> RecordedScene<'a> {
    /// One for each moment up to and at `until` in which something happened, or changed on the desk.
    pub fn all_in(recording: &'a Recording, until: Time) -> impl Iterator<Item = Self> {
        let mut shown = Indications::at_rest(recording.layout());
        let mut faults = Vec::new();
        let moments = recording.moments_until(until).iter();
        moments.filter(|moment| !moment.events.is_empty() || !moment.changes.is_empty()).map(move |moment| {
            for change in &moment.changes {
                shown.apply(change);
            }
            update_faults(&mut faults, &moment.events);
            let trains = recording.trains_seen_at(moment.at);
            Self { time: moment.at, events: &moment.events, shown: shown.clone(), trains, faults: faults.clone() }
        })
    }
}

fn update_faults(faults: &mut Vec<Fault>, events: &[Event]) {
    for event in events {
        match event {
            Event::Failed(fault) => faults.push(*fault),
            Event::Repaired(fault) => faults.retain(|standing| standing != fault),
            _ => {}
        }
    }
}
