//! Holding a timetable against what a signaller could do with it, and putting the findings into words.

use super::Scenario;
use super::timetable::{Column, Message, Remark};
use crate::base::{Error, Problem};
use crate::layout::NeighbourId;
use crate::railway::field::Service;
use crate::simulation::signaller::{Objection, Signaller, Workability};

/// What stands in the way of one train, even alone on the station.
#[derive(Clone, Debug)]
pub(crate) struct Hindrance<'a> {
    pub service: &'a Service,
    pub column: Column,
    pub message: Message,
    /// Otherwise the train only gets another track than its booked one, or its vehicles go by the sidings.
    pub is_unworkable: bool,
}

impl Scenario {
    /// Fails with each row whose train could not be worked even alone. Otherwise returns a remark on each row whose
    /// train cannot have its booked track.
    pub fn check_workable(&self) -> Result<Vec<Remark>, Error> {
        let mut problems = Vec::new();
        let mut remarks = Vec::new();
        for hindrance in self.hindrances() {
            let remark = self.remark_on(hindrance.service, hindrance.column, hindrance.message);
            if hindrance.is_unworkable {
                problems.push(Problem::from(remark));
            } else {
                remarks.push(remark);
            }
        }
        Error::unless_empty(problems)?;
        Ok(remarks)
    }

    /// A scenario that was read from a recording has no timetable, and so none of these.
    pub fn hindrances(&self) -> Vec<Hindrance<'_>> {
        if self.timetable.is_none() {
            return Vec::new();
        }
        let signaller = Signaller::default();
        self.services.iter().filter_map(|service| self.hindrance_of(&signaller, service)).collect()
    }

    /// The hindrances as remarks on their rows. A train that cannot be worked is an error, and comes first.
    #[cfg(feature = "window")]
    pub fn remarks_on_working(&self) -> Vec<Remark> {
        use super::timetable::Mistake;

        let mut hindrances = self.hindrances();
        hindrances.sort_by_key(|hindrance| !hindrance.is_unworkable);
        let as_remark = |Hindrance { service, column, message, is_unworkable }| {
            let mut remark = self.remark_on(service, column, message.clone());
            if is_unworkable {
                remark.cause = Mistake::Other(message).into();
            }
            remark
        };
        hindrances.into_iter().map(as_remark).collect()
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
        self.fit_workings(signaller, &mut services);
        services
    }

    fn workability(&self, signaller: &Signaller, service: &Service) -> Workability {
        signaller.workability(self.station.layout(), &self.conditions.closed, &self.restrictions.one_way, service)
    }

    pub(super) fn hindrance_of<'a>(&self, signaller: &Signaller, service: &'a Service) -> Option<Hindrance<'a>> {
        let workability = self.workability(signaller, service);
        let (column, id) = match workability {
            Workability::Workable => return None,
            Workability::OtherTrack => (Column::Track, "workable-other-track"),
            Workability::BySidings => (Column::Forms, "working-by-sidings"),
            Workability::Unworkable(Objection::NoCommonTrack) => (Column::Forms, "working-no-common-track"),
            Workability::Unworkable(Objection::NoRoomForWorking) => (Column::Length, "working-no-room"),
            Workability::Unworkable(Objection::CannotStart) => (Column::From, "workable-cannot-start"),
            Workability::Unworkable(Objection::Closed) => (Column::Train, "workable-closed"),
            Workability::Unworkable(Objection::TooLong) => (Column::Length, "workable-too-long"),
            Workability::Unworkable(Objection::SidingsOutOfReach) => (Column::Train, "workable-no-siding"),
            Workability::Unworkable(Objection::NoWay) => (Column::To, "workable-no-way"),
        };
        let message = self.message_about(service, id);
        Some(Hindrance { service, column, message, is_unworkable: matches!(workability, Workability::Unworkable(_)) })
    }

    /// A train that starts or ends here has the station itself as that end of its journey.
    fn message_about(&self, service: &Service, id: &'static str) -> Message {
        let layout = self.station.layout();
        let name_of = |end: Option<NeighbourId>| match end {
            Some(neighbour) => layout.name_of(neighbour),
            None => layout.name.as_str(),
        };
        Message::new(id)
            .with("train", &service.id)
            .with("from", name_of(service.from))
            .with("to", name_of(service.to))
            .with("metres", service.metres)
            .with("track", service.track.map_or("", |track| layout.name_of(track)))
    }
}
