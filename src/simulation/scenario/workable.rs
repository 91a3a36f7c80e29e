//! Holding a timetable against what a signaller could do with it, and putting the findings into words.

use super::Scenario;
use crate::base::{Error, Problem};
use crate::layout::NeighbourId;
use crate::railway::field::Service;
use crate::simulation::signaller::{Objection, Signaller, Workability};

impl Scenario {
    /// Fails with each row whose train could not be worked even alone. Otherwise returns a remark on each row whose
    /// train cannot have its booked track.
    pub fn check_workable(&self) -> Result<Vec<Problem>, Error> {
        Error::unless_empty(self.unworkable_rows())?;
        Ok(self.remarks_on_rows(|service, workability| match workability {
            Workability::OtherTrack => Some(self.describe_other_track(service)),
            Workability::Workable | Workability::Unworkable(_) => None,
        }))
    }

    /// A problem for each row whose train could not be worked even alone.
    pub fn unworkable_rows(&self) -> Vec<Problem> {
        self.remarks_on_rows(|service, workability| match workability {
            Workability::Unworkable(objection) => Some(self.describe_objection(service, objection)),
            Workability::Workable | Workability::OtherTrack => None,
        })
    }

    /// The trains as the field is to run them, with their delays.
    ///
    /// A driver who is booked on a track without a platform calls nowhere else, and would wait for ever if that track
    /// were out of reach. So such a booking is dropped.
    pub(in crate::simulation) fn services_as_worked(&self, signaller: &Signaller) -> Vec<Service> {
        let layout = self.station.layout();
        let mut services = self.delayed_services();
        for service in &mut services {
            let is_booked_off_platform = service.track.is_some_and(|track| !layout.sections[track].has_platform);
            if is_booked_off_platform && self.workability(signaller, service) == Workability::OtherTrack {
                service.track = None;
            }
        }
        services
    }

    /// A problem for each row of the timetable whose train `remark_on` has something to say about.
    fn remarks_on_rows(&self, remark_on: impl Fn(&Service, Workability) -> Option<String>) -> Vec<Problem> {
        let Some(timetable) = &self.timetable else { return Vec::new() };
        let signaller = Signaller::default();
        let mut problems = Vec::new();
        for service in &self.services {
            if let Some(remark) = remark_on(service, self.workability(&signaller, service)) {
                let cause = format!("row {}: train {} {remark}", service.row, service.id);
                problems.push(timetable.problem_at(service.row, 1, cause));
            }
        }
        problems
    }

    fn workability(&self, signaller: &Signaller, service: &Service) -> Workability {
        signaller.workability(self.station.layout(), &self.conditions.closed, &self.restrictions.one_way, service)
    }

    fn describe_other_track(&self, service: &Service) -> String {
        let track = service.track.map_or("", |track| self.station.layout().name_of(track));
        let metres = service.metres;
        let journey = self.describe_journey(service);
        format!("gets another track, since track {track} does not suit a train of {metres} m {journey}")
    }

    fn describe_objection(&self, service: &Service, objection: Objection) -> String {
        let metres = service.metres;
        let journey = self.describe_journey(service);
        match objection {
            Objection::CannotStart => {
                "cannot start here: the station has no platform or siding; give it a `from`".to_owned()
            }
            Objection::Closed => format!("cannot be worked: every way {journey} is closed"),
            Objection::TooLong => format!("is too long: no track has room for {metres} m on its way {journey}"),
            Objection::NoWay => format!("cannot be worked: no way leads {journey}"),
        }
    }

    /// A train that starts or ends here has the station itself as that end of its journey.
    fn describe_journey(&self, service: &Service) -> String {
        let layout = self.station.layout();
        let name_of = |end: Option<NeighbourId>| match end {
            Some(neighbour) => layout.name_of(neighbour),
            None => layout.name.as_str(),
        };
        format!("from {} to {}", name_of(service.from), name_of(service.to))
    }
}
