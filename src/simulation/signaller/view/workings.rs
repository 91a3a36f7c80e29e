//! What the signaller knows of the trains that hand their vehicles on.

use super::StationView;
use super::trains::service_of;
use crate::layout::{Direction, SectionId};
use crate::railway::field::{Aim, CallProgress, OpenWorking, Service, TrainView};
use crate::simulation::signaller::plan::Rake;

impl StationView<'_> {
    /// Tells the plan what it is to do with each feeder.
    pub(super) fn aim_feeders(&mut self) {
        for index in 0..self.trains.len() {
            let train = &self.trains[index];
            let Some(service) = train.service.as_ref().filter(|service| service.working_fed().is_some()) else {
                continue;
            };
            let aim = if train.progress == CallProgress::Empty { Aim::GetAway } else { self.aim_of(service) };
            self.trains[index].service = Some(Service { aim, metres: train.metres, ..service.clone() });
        }
    }

    pub fn aim_of(&self, service: &Service) -> Aim {
        let Some(working) = service.working_fed() else { return Aim::GetAway };
        let open = self.open_working_of(service);
        if !open.map_or(!working.goes_by_sidings, OpenWorking::keeps_vehicles) {
            return Aim::GetAway;
        }
        match self.rake_of(service) {
            Some(rake) if rake.id != service.id => {
                Aim::Join(Rake::track_under(self.layout, service, &rake.nodes, rake.direction))
            }
            _ => Aim::Call,
        }
    }

    pub fn open_working_of(&self, service: &Service) -> Option<&OpenWorking> {
        let working = service.working.as_ref()?;
        self.workings.iter().find(|open| open.working == *working)
    }

    /// The vehicles of a train's working that have arrived first, and wait for the rest.
    pub fn rake_of(&self, service: &Service) -> Option<&TrainView> {
        let rake = self.open_working_of(service)?.rake.as_ref()?;
        self.trains.iter().find(|train| train.id == *rake && train.service.as_ref().is_some_and(|it| it.to.is_none()))
    }

    /// The track on which a train is to be coupled to others.
    pub fn joining_track_of(&self, train: &TrainView) -> Option<SectionId> {
        if let Aim::Join(track) = service_of(train)?.aim { Some(track) } else { None }
    }

    /// Whether other vehicles stand on a train's own track, to this side of it.
    pub fn is_hemmed_in(&self, train: &TrainView, side: Direction) -> bool {
        self.hems.iter().any(|hem| hem.side == side && std::ptr::eq(&self.trains[hem.train], train))
    }
}

/// Whether a train has arrived with vehicles for another, and goes nowhere under its own name.
pub(crate) fn is_rake(train: &TrainView) -> bool {
    train.has_called() && service_of(train).is_some_and(|service| service.aim == Aim::Call)
}
