//! A working: trains that end here, and the trains that start here with their vehicles.

use std::time::Duration;

use super::service::{Service, Working};
use crate::base::Time;
use crate::layout::{Layout, SectionId};
use crate::railway::field::train_id::TrainId;

/// From the arrival of its vehicles to the departure of a train that they form, at least this long passes.
pub(crate) const TURNING_TIME: Duration = Duration::from_secs(3 * 60);
/// It takes this much longer where they are parted.
pub(crate) const SPLITTING_TIME: Duration = Duration::from_secs(60);
/// It takes this much longer where they are coupled, with the test of the brakes.
pub(crate) const COUPLING_TIME: Duration = Duration::from_secs(2 * 60);

/// Vehicles that are booked to stand this long are put away meanwhile, where the station has sidings.
pub(crate) const LONG_LAY_OVER: Duration = Duration::from_secs(30 * 60);
/// This long is enough where they are booked to leave from another track.
const TIME_TO_CHANGE_TRACK: Duration = Duration::from_secs(15 * 60);

impl Service {
    /// The trains whose vehicles it is formed of.
    pub fn feeders(&self) -> impl Iterator<Item = &Self> {
        self.working.iter().filter(|_| self.is_formed_here()).flat_map(|working| working.feeders_of(&self.id))
    }
}

impl Working {
    pub fn new(layout: &Layout, feeders: Vec<Service>, formed: Vec<Service>) -> Self {
        let mut working = Self { feeders, formed, goes_by_sidings: false, stabled_metres: 0 };
        let needed = if working.changes_track() { TIME_TO_CHANGE_TRACK } else { LONG_LAY_OVER };
        working.goes_by_sidings = layout.has_sidings() && working.lay_over() >= needed;
        working
    }

    /// The feeders, and then the formed trains.
    pub fn trains(&self) -> impl Iterator<Item = &Service> {
        self.feeders.iter().chain(&self.formed)
    }

    /// The booked track of the first train that has one.
    pub fn track(&self) -> Option<SectionId> {
        self.trains().find_map(|train| train.track)
    }

    /// Books all its trains for one track.
    pub fn book_for(&mut self, track: Option<SectionId>) {
        for train in self.feeders.iter_mut().chain(&mut self.formed) {
            train.track = track;
        }
    }

    fn changes_track(&self) -> bool {
        self.trains().any(|train| train.track.is_some() && train.track != self.track())
    }

    /// The shortest time for which any of the vehicles are booked to stand.
    fn lay_over(&self) -> Duration {
        let lay_over_of = |formed: &Service| formed.first_booked_time() - self.last_arrival_for(&formed.id);
        self.formed.iter().map(lay_over_of).min().unwrap_or_default()
    }

    fn last_arrival_for(&self, formed: &TrainId) -> Time {
        self.feeders_of(formed).map(Service::first_booked_time).max().unwrap_or_default()
    }

    /// The trains that bring the vehicles of a formed train.
    pub fn feeders_of<'a>(&'a self, formed: &'a TrainId) -> impl Iterator<Item = &'a Service> {
        self.feeders.iter().filter(move |feeder| feeder.forms.contains(formed))
    }

    /// The least time between the arrival of a formed train's last feeder and its own departure.
    pub fn least_time_for(&self, formed: &TrainId) -> Duration {
        let mut time = TURNING_TIME;
        if self.feeders_of(formed).any(|feeder| feeder.forms.len() > 1) {
            time += SPLITTING_TIME;
        }
        if self.feeders_of(formed).count() > 1 {
            time += COUPLING_TIME;
        }
        time
    }

    /// When a formed train can leave at the earliest, if its feeders are on time.
    pub fn earliest_departure_of(&self, formed: &TrainId) -> Time {
        self.last_arrival_for(formed) + self.least_time_for(formed)
    }
}
