//! Holding a timetable against what a signaller could do with it.

use super::Scenario;
use crate::base::{Error, Problem};
use crate::layout::NeighbourId;
use crate::railway::field::Service;
use crate::simulation::signaller::{Objection, Signaller, Verdict};

impl Scenario {
    /// Fails with each row whose train could not be worked even alone. Otherwise returns a remark on each row whose
    /// train cannot have its booked track.
    pub fn check_workable(&self) -> Result<Vec<Problem>, Error> {
        Error::unless_empty(self.unworkable_rows())?;
        Ok(self.rows_where(|service, verdict| (verdict == Verdict::OtherTrack).then(|| self.other_track(service))))
    }

    pub fn unworkable_rows(&self) -> Vec<Problem> {
        self.rows_where(|service, verdict| match verdict {
            Verdict::Unworkable(objection) => Some(self.objection(service, objection)),
            Verdict::Workable | Verdict::OtherTrack => None,
        })
    }

    /// The rows about whose train there is something to say.
    fn rows_where(&self, say: impl Fn(&Service, Verdict) -> Option<String>) -> Vec<Problem> {
        let Some(source) = &self.timetable else { return Vec::new() };
        let signaller = Signaller::default();
        let about = |service: &Service| {
            let text = say(service, self.verdict(&signaller, service))?;
            Some(source.problem_at(service.row, 1, format!("row {}: train {} {text}", service.row, service.id)))
        };
        self.services.iter().filter_map(about).collect()
    }

    /// The trains with their delays. A driver would wait for ever to call at a track without a platform that is
    /// out of reach, so such a booking is dropped.
    pub(super) fn services_as_worked(&self, signaller: &Signaller) -> Vec<Service> {
        let mut services = self.delayed_services();
        for service in &mut services {
            let has_no_platform = service.track.is_some_and(|track| !self.station.0.sections[track].platform);
            if has_no_platform && self.verdict(signaller, service) == Verdict::OtherTrack {
                service.track = None;
            }
        }
        services
    }

    fn verdict(&self, signaller: &Signaller, service: &Service) -> Verdict {
        signaller.verdict(&self.station.0, &self.conditions.closed, &self.restrictions.one_way, service)
    }

    fn other_track(&self, service: &Service) -> String {
        let track = service.track.map_or("", |track| self.station.0.name_of(track));
        format!(
            "gets another track, since track {track} does not suit a train of {} m {}",
            service.metres,
            self.journey(service)
        )
    }

    fn objection(&self, service: &Service, objection: Objection) -> String {
        let journey = self.journey(service);
        match objection {
            Objection::CannotStart => {
                "cannot start here: the station has no platform or siding; give it a `from`".to_owned()
            }
            Objection::Closed => format!("cannot be worked: every way {journey} is closed"),
            Objection::TooLong => {
                format!("is too long: no track has room for {} m on its way {journey}", service.metres)
            }
            Objection::NoWay => format!("cannot be worked: no way leads {journey}"),
        }
    }

    fn journey(&self, service: &Service) -> String {
        let layout = &self.station.0;
        let name = |neighbour: Option<NeighbourId>| neighbour.map_or(layout.name.as_str(), |id| layout.name_of(id));
        format!("from {} to {}", name(service.from), name(service.to))
    }
}
