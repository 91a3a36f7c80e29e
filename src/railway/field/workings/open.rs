//! How far one working has come. Recordings keep this, so no field or variant may be renamed.

use std::sync::Arc;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::base::{Misfit, Time};
use crate::railway::field::train_id::TrainId;
use crate::railway::field::trains::{Class, LONGEST_METRES, Service, TURNING_TIME, TrainView, Working};

/// A train is formed at its platform no sooner than this before it leaves. Until then its vehicles can be put away.
const FORMING_LEAD: Duration = Duration::from_secs(20 * 60);
/// The same in the sidings, and for vehicles that are being shunted.
pub(super) const LATE_FORMING_LEAD: Duration = Duration::from_secs(8 * 60);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct OpenWorking {
    pub working: Arc<Working>,
    /// As planned, or because any of its vehicles have been ordered away.
    pub goes_by_sidings: bool,
    /// The feeder that the others are coupled to, once one has arrived.
    pub rake: Option<TrainId>,
    /// One for each feeder of the working.
    stages: Vec<FeederStage>,
    /// In the order of their times, which is the order in which they are formed.
    pub(super) unformed: Vec<Unformed>,
    pub(super) stabled_metres: u32,
    /// The least time before a departure counts from here.
    pub(super) last_arrival: Time,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum FeederStage {
    /// It is still with its neighbour.
    ToCome,
    Running,
    Arrived,
    /// Its vehicles are in the sidings, or part of another train.
    Delivered,
    /// It has been cancelled, wrecked or sent away.
    Lost,
}

/// A train that has no vehicles yet.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Unformed {
    pub service: Service,
    /// Its booked departure, with any delay that the instructor has added.
    pub leaves_at: Time,
    pub is_detained: bool,
}

impl OpenWorking {
    pub fn new(working: Arc<Working>) -> Self {
        let unformed = |service: &Service| Unformed {
            service: Service { working: Some(working.clone()), ..service.clone() },
            leaves_at: service.first_booked_time(),
            is_detained: false,
        };
        Self {
            goes_by_sidings: working.goes_by_sidings,
            rake: None,
            stages: vec![FeederStage::ToCome; working.feeders.len()],
            unformed: working.formed.iter().map(unformed).collect(),
            stabled_metres: working.stabled_metres,
            last_arrival: Time::default(),
            working,
        }
    }

    pub(in crate::railway::field) fn check(&self) -> Result<(), Misfit> {
        let is_possible = |service: &Service| (1..=LONGEST_METRES).contains(&service.metres);
        let fits = self.stages.len() == self.working.feeders.len()
            && self.stabled_metres <= LONGEST_METRES
            && self.working.trains().chain(self.unformed()).all(is_possible);
        if fits { Ok(()) } else { Err("the trains of a working do not fit together".to_owned()) }
    }

    /// Whether its vehicles are to wait at their platform.
    pub fn keeps_vehicles(&self) -> bool {
        !self.goes_by_sidings && !self.unformed.is_empty()
    }

    /// The trains that have no vehicles yet, the next first.
    pub fn unformed(&self) -> impl Iterator<Item = &Service> {
        self.unformed.iter().map(|unformed| &unformed.service)
    }

    /// The feeders that are still with their neighbours, the next first.
    pub fn feeders_to_come(&self) -> impl Iterator<Item = &Service> {
        self.feeders_at(&[FeederStage::ToCome])
    }

    /// The feeders that have yet to arrive, the next first.
    pub fn feeders_under_way(&self) -> impl Iterator<Item = &Service> {
        self.feeders_at(&[FeederStage::ToCome, FeederStage::Running])
    }

    /// Whether any feeder is on the track.
    pub(in crate::railway::field) fn has_begun(&self) -> bool {
        self.feeders_at(&[FeederStage::Running, FeederStage::Arrived]).next().is_some()
    }

    pub(super) fn feeders_at<'a>(&'a self, stages: &'a [FeederStage]) -> impl Iterator<Item = &'a Service> {
        let feeders = self.working.feeders.iter().zip(&self.stages);
        feeders.filter(|(_, stage)| stages.contains(stage)).map(|(feeder, _)| feeder)
    }

    pub(super) fn is_over(&self) -> bool {
        let is_done = |stage: &FeederStage| matches!(stage, FeederStage::Delivered | FeederStage::Lost);
        self.unformed.is_empty() && self.stages.iter().all(is_done)
    }

    pub(super) fn set_stage(&mut self, feeder: &Service, new: FeederStage) {
        for (own, stage) in self.working.feeders.iter().zip(&mut self.stages) {
            if own.is_row(feeder) {
                *stage = new;
            }
        }
    }

    /// `seen` has for each feeder its stage on the track, or None where it is not there.
    pub(super) fn follow(&mut self, seen: &[Option<FeederStage>], now: Time) {
        for (stage, seen) in self.stages.iter_mut().zip(seen) {
            match (*stage, *seen) {
                (FeederStage::ToCome | FeederStage::Running, Some(FeederStage::Arrived)) => {
                    *stage = FeederStage::Arrived;
                    self.last_arrival = now;
                }
                (FeederStage::ToCome, Some(FeederStage::Running)) => *stage = FeederStage::Running,
                (FeederStage::Running | FeederStage::Arrived, None) => *stage = FeederStage::Lost,
                _ => {}
            }
        }
    }

    pub(super) fn note_stabled(&mut self, feeder: &Service, metres: u32, now: Time) {
        self.set_stage(feeder, FeederStage::Delivered);
        self.stabled_metres += metres;
        self.goes_by_sidings = true;
        self.note_shunted(now);
    }

    /// The vehicles have been turned meanwhile, so only the time for parting and coupling them counts from now.
    pub(super) fn note_shunted(&mut self, now: Time) {
        self.last_arrival = self.last_arrival.max(now - TURNING_TIME);
    }

    /// Whether a train has feeders in this working, and all of them are lost.
    pub(super) fn has_lost_feeders_of(&self, formed: &TrainId) -> bool {
        let lost = self.feeders_at(&[FeederStage::Lost]).filter(|feeder| feeder.forms.contains(formed)).count();
        lost > 0 && lost == self.working.feeders_of(formed).count()
    }

    /// Whether a feeder that is booked to come before a train leaves is still with its neighbour.
    pub(super) fn lacks_feeder_for(&self, formed: &Service) -> bool {
        self.feeders_to_come().any(|feeder| feeder.first_booked_time() <= formed.first_booked_time())
    }

    /// When a train can leave at the earliest, with the vehicles that have arrived.
    pub(super) fn ready_time_of(&self, formed: &Unformed) -> Time {
        formed.leaves_at.max(self.last_arrival + self.working.least_time_for(&formed.service.id))
    }

    /// How many of so many metres the next train gets. It leaves enough for those after it, and the last takes all.
    pub(super) fn share_of_next(&self, metres: u32) -> u32 {
        let [next, later @ ..] = self.unformed.as_slice() else { return 0 };
        let shortest = Class::Engine.usual_metres();
        let is_more_to_come = self.feeders_to_come().next().is_some();
        let is_rest_too_short = metres < next.service.metres + shortest;
        if later.is_empty() || metres < 2 * shortest || (is_rest_too_short && is_more_to_come) {
            return metres;
        }
        // Where vehicles are missing, each train goes short by its share.
        let booked: u32 = self.unformed().map(|service| service.metres).sum();
        let share = if is_more_to_come { next.service.metres } else { next.service.metres * metres / booked };
        share.min(next.service.metres).clamp(shortest, metres - shortest)
    }

    /// From when on the next train may be formed.
    pub(super) fn forming_time(&self) -> Option<Time> {
        let next = self.unformed.first()?;
        if !self.goes_by_sidings {
            return Some(next.service.first_booked_time() - FORMING_LEAD);
        }
        let coupled_at = self.last_arrival + self.working.least_time_for(&next.service.id);
        Some(coupled_at.max(next.leaves_at - LATE_FORMING_LEAD))
    }

    /// The times at which the next train may be formed or given up, although no train moves.
    pub(in crate::railway::field) fn timers(&self) -> impl Iterator<Item = Time> {
        let departure = self.unformed.first().map(|next| next.leaves_at);
        [self.forming_time(), departure.map(|time| time - LATE_FORMING_LEAD), departure].into_iter().flatten()
    }

    /// The trains that have no vehicles yet, each with the lateness that its feeders hand on to it.
    pub(super) fn unformed_views(&self, now: Time) -> impl Iterator<Item = TrainView> {
        self.unformed.iter().map(move |unformed| {
            let id = &unformed.service.id;
            let arrivals = self.feeders_under_way().filter(|feeder| feeder.forms.contains(id)).map(|feeder| {
                let announced = feeder.first_booked_time() + feeder.lateness;
                announced.max(now) + self.working.least_time_for(id)
            });
            let ready = arrivals.fold(self.ready_time_of(unformed), Time::max);
            let lateness = ready - unformed.service.first_booked_time();
            let view = TrainView::due(Service { lateness, ..unformed.service.clone() });
            TrainView { is_detained: unformed.is_detained, ..view }
        })
    }
}
