//! What is left to do in a [working](super::working).

use super::stand::Stand;
use crate::layout::SectionId;
use crate::railway::field::Service;

/// It has no names and times, so one position serves every like working.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Programme {
    /// The vehicles that have arrived.
    pub rake: Option<Rake>,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Step {
    /// A feeder comes from this stand, or else from its neighbour.
    Arrives(Service, Option<Stand>),
    Leaves(Service),
}

/// The vehicles that wait for the rest of their working.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Rake {
    pub track: SectionId,
    pub metres: u32,
    /// By how many millimetres it reaches beyond its track.
    pub overhang: i64,
    /// It faces east, and covers the whole of its track.
    pub stand: Stand,
}

impl Programme {
    /// Adds the feeders that are still with their neighbours and the trains to be formed, in the order of their times.
    pub fn add_booked<'a>(&mut self, trains: impl Iterator<Item = &'a Service>) {
        let mut trains: Vec<&Service> = trains.collect();
        trains.sort_by_key(|train| (train.first_booked_time(), train.to.is_some()));
        for train in trains {
            let pattern = train.without_name_and_times();
            self.steps.push(if train.to.is_none() { Step::Arrives(pattern, None) } else { Step::Leaves(pattern) });
        }
    }
}
