//! Trains that end here and hand their vehicles on to trains that start here. `docs/workings.md` is the manual.
//!
//! The first feeder of a [`Working`] to arrive is its *rake*. Later feeders are coupled to the rake as they touch it.
//! Each formed train is then uncoupled from the end by which it leaves, and the last takes all that is left. Where the
//! working *goes by the sidings*, each feeder is put away instead, and the formed trains are made ready there.
//!
//! A formed train is not among the offers, and exists only as part of its working until it has its vehicles.
//!
//! | module | holds |
//! | --- | --- |
//! | [`open`] | how far one working has come |
//! | [`joining`] | bringing the feeders together |
//! | [`forming`] | making trains of the vehicles |
//! | [`orders`] | what the signaller and the instructor can change |
//! | [`beside`] | which vehicles share a track |

mod beside;
mod forming;
mod joining;
mod open;
mod orders;

use std::sync::Arc;

pub(crate) use beside::Hem;
use open::FeederStage;
pub(crate) use open::OpenWorking;

use super::Field;
use super::news::Happening;
use super::trains::{CallStage, Doing, Service, Train, TrainIndex, TrainView, Working};
use crate::base::Time;

/// In a list of trains, those that would be formed by any further down are left out.
const MAX_LOOKED_AT: usize = 100;

impl Field {
    /// The workings that have begun and are not over.
    pub fn open_workings(&self) -> &[OpenWorking] {
        &self.workings
    }

    /// Lets the station staff do whatever is next in each working.
    pub(super) fn work_workings(&mut self) {
        for index in self.trains.indices() {
            if let Some(working) = self.trains[index].service.as_ref().and_then(Service::working_fed).cloned() {
                self.open_working(&working);
            }
        }
        for place in 0..self.workings.len() {
            self.follow_feeders(place);
            self.join_feeders(place);
            self.put_feeders_away(place);
            self.form_trains(place);
        }
        self.workings.retain(|open| !open.is_over());
    }

    /// The place of a working among the open ones. It is opened if need be.
    fn open_working(&mut self, working: &Arc<Working>) -> usize {
        self.workings.iter().position(|open| open.working == *working).unwrap_or_else(|| {
            self.workings.push(OpenWorking::new(working.clone()));
            self.workings.len() - 1
        })
    }

    /// The open working that a train on the track brings vehicles for.
    fn working_fed_by(&self, train: &Train) -> Option<usize> {
        let working = train.service.as_ref()?.working_fed()?;
        self.workings.iter().position(|open| open.working == *working)
    }

    /// The feeders of a working that are on the track, and fit to run.
    fn feeders_on_track(&self, place: usize) -> impl Iterator<Item = TrainIndex> {
        let is_feeder = move |train: &Train| self.working_fed_by(train) == Some(place) && train.doing != Doing::Wrecked;
        self.trains.indices().filter(move |index| is_feeder(&self.trains[*index]))
    }

    fn rake_of(&self, place: usize) -> Option<TrainIndex> {
        let rake = self.workings[place].rake.as_ref()?;
        self.feeders_on_track(place).find(|index| self.trains[*index].id == *rake)
    }

    /// Notes which feeders have set off or arrived, and which are gone without having handed their vehicles over.
    fn follow_feeders(&mut self, place: usize) {
        let on_track: Vec<&Train> = self.feeders_on_track(place).map(|index| &self.trains[index]).collect();
        let stage_of = |feeder: &Service| {
            let train = on_track.iter().find(|train| train.service.as_ref().is_some_and(|own| own.is_row(feeder)))?;
            Some(if train.call.is_bound_for_platform() { FeederStage::Running } else { FeederStage::Arrived })
        };
        let seen: Vec<Option<FeederStage>> = self.workings[place].working.feeders.iter().map(stage_of).collect();
        let first_in = on_track.iter().find(|train| !train.call.is_bound_for_platform());
        let rake = self.rake_of(place).map(|index| &self.trains[index]).or(first_in.copied());
        let rake = rake.map(|train| train.id.clone());

        let open = &mut self.workings[place];
        open.rake = rake;
        open.follow(&seen, self.now);
    }

    /// Vehicles that no train needs at their platform become empty stock.
    fn put_feeders_away(&mut self, place: usize) {
        if self.workings[place].keeps_vehicles() {
            return;
        }
        for index in Vec::from_iter(self.feeders_on_track(place)) {
            if self.trains[index].call == CallStage::Forming {
                self.trains[index].become_empty_stock();
                self.wake_drivers();
            }
        }
    }

    /// Counts the vehicles of a train that is about to leave the track, where they are put away for its working.
    pub(super) fn note_retiring(&mut self, index: TrainIndex, farewell: Happening) {
        let train = &self.trains[index];
        if let Happening::Stabled(_) = farewell
            && let Some(place) = self.working_fed_by(train)
            && let Some(service) = &train.service
        {
            self.workings[place].note_stabled(service, train.metres, self.now);
        }
    }

    /// Ends the run of a feeder whose vehicles become part of another train.
    pub(super) fn hand_over(&mut self, index: TrainIndex) {
        let train = &self.trains[index];
        let Some(service) = train.service.as_ref().filter(|service| service.to.is_none()) else { return };
        if let Some(place) = self.working_fed_by(train) {
            self.workings[place].set_stage(service, FeederStage::Delivered);
        }
        let track = train.track(&self.layout);
        if train.call.is_bound_for_platform() {
            self.announce(index, Happening::Arrived(track));
        }
        self.announce(index, Happening::HandedOver(track));
    }

    /// Puts into a list of trains those that they will form, each before the first that is due later.
    pub fn add_unformed_trains(&self, trains: &mut Vec<TrainView>, now: Time) {
        let is_open = |working: &Arc<Working>| self.workings.iter().any(|open| open.working == *working);
        let mut to_open: Vec<OpenWorking> = Vec::new();
        for working in trains.iter().take(MAX_LOOKED_AT).filter_map(|train| train.service.as_ref()?.working_fed()) {
            if !is_open(working) && !to_open.iter().any(|open| open.working == *working) {
                to_open.push(OpenWorking::new(working.clone()));
            }
        }

        for view in self.workings.iter().chain(&to_open).flat_map(|open| open.unformed_views(now)) {
            let time_of = |train: &TrainView| train.service.as_ref().map(Service::first_booked_time);
            let is_later = |other: &TrainView| other.doing == Doing::Due && time_of(other) > time_of(&view);
            trains.insert(trains.iter().position(is_later).unwrap_or(trains.len()), view);
        }
    }
}
