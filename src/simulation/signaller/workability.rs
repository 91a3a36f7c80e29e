//! Whether a row of a timetable can be worked at all: the plan's answer for its train alone.

use std::sync::Arc;

use super::Signaller;
use super::plan::{Closures, Planner, Position, Stand, candidate_tracks, starting_tracks};
use crate::layout::{Layout, LineId, SectionId};
use crate::railway::field::{Class, Service};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Workability {
    Workable,
    /// The train can be worked, but not by way of its booked track.
    OtherTrack,
    Unworkable(Objection),
}

/// Why a train cannot be worked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Objection {
    /// The station has no track on which a train could be made ready.
    CannotStart,
    /// Every way leads over a section that is closed.
    Closed,
    /// A shorter train could be worked.
    TooLong,
    NoWay,
}

impl Signaller {
    /// Tries a train on the empty station. Where it fails, one hindrance after another is lifted to find the cause.
    pub fn workability(
        &self,
        layout: &Layout,
        closed: &[SectionId],
        one_way: &[LineId],
        service: &Service,
    ) -> Workability {
        let closures = Closures::new(closed, one_way);
        let station = EmptyStation { layout, planner: &self.planner_without_vehicles, closures: &closures };
        if station.can_work_as_booked(service) {
            return Workability::Workable;
        }
        let unbooked = Service { track: None, ..service.clone() };
        if station.can_work(&unbooked) {
            return Workability::OtherTrack;
        }

        let all_open = EmptyStation { layout, planner: &self.planner, closures: &Closures::default() };
        let objection = if service.from.is_none() && candidate_tracks(layout, &unbooked).is_empty() {
            Objection::CannotStart
        } else if all_open.can_work(&unbooked) {
            Objection::Closed
        } else if station.can_work(&Service { metres: Class::Engine.usual_metres(), ..unbooked }) {
            Objection::TooLong
        } else {
            Objection::NoWay
        };
        Workability::Unworkable(objection)
    }
}

/// A station with no other train.
pub(super) struct EmptyStation<'a> {
    pub layout: &'a Layout,
    pub planner: &'a Planner,
    pub closures: &'a Closures,
}

impl EmptyStation<'_> {
    fn can_work(&self, service: &Service) -> bool {
        self.first_positions(service).any(|position| position.is_workable())
    }

    fn can_work_as_booked(&self, service: &Service) -> bool {
        match service.track {
            Some(track) => self.first_positions(service).any(|position| position.leads_over(track)),
            None => self.can_work(service),
        }
    }

    pub fn first_positions(&self, service: &Service) -> impl Iterator<Item = Arc<Position>> {
        let stands = self.first_stands(service).into_iter();
        stands.map(move |stand| self.planner.position(self.layout, self.closures, service, stand))
    }

    /// Where a train may appear: on the first open line from its neighbour, or on any track where it can be made ready.
    fn first_stands(&self, service: &Service) -> Vec<Stand> {
        let layout = self.layout;
        let Some(from) = service.from else {
            let tracks = starting_tracks(layout, self.planner, self.closures, service);
            return tracks.into_iter().map(|track| Stand::made_ready(layout, service, track)).collect();
        };
        match layout.ways_in(from, service.to).into_iter().find(|way| self.can_come_by(way.line)) {
            Some(way) => vec![Stand::sent_by(layout, way)],
            None => Vec::new(),
        }
    }

    fn can_come_by(&self, line: LineId) -> bool {
        self.closures.is_line_open(&self.layout.lines[line])
            && self.layout.neighbour_can_send_on(line, &self.closures.one_way)
    }
}
