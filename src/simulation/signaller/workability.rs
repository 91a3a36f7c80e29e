//! Whether a row of a timetable can be worked at all: the plan's answer for its train alone.

use std::sync::Arc;

use super::Signaller;
use super::plan::{Closures, Planner, Position, Programme, Stand, WorkingPlanner, candidate_tracks, starting_tracks};
use crate::layout::{Layout, LineId, SectionId};
use crate::railway::field::{Class, Service, Working};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Workability {
    Workable,
    /// The train can be worked, but not by way of its booked track.
    OtherTrack,
    /// The train's working can be worked, but only by putting its vehicles away and fetching them again.
    BySidings,
    Unworkable(Objection),
}

/// Where the vehicles of a working wait.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WorkingPlace {
    /// Or at any platform, where none is booked.
    BookedTrack,
    OtherTrack,
    Sidings,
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
    /// The train starts or ends here and could use a platform, but cannot be shunted between that and any siding.
    SidingsOutOfReach,
    NoWay,
    /// No track is reached by all the feeders of its working, and left by all the trains that they form.
    NoCommonTrack,
    /// There is one, but it is too short for them to be joined or parted there.
    NoRoomForWorking,
}

impl Signaller {
    /// Tries a train on the empty station, together with those that it shares vehicles with.
    ///
    /// What concerns a whole working is said of its first feeder.
    pub fn workability(
        &self,
        layout: &Layout,
        closed: &[SectionId],
        one_way: &[LineId],
        service: &Service,
    ) -> Workability {
        let alone = || self.workability_alone(layout, &Closures::new(closed, one_way), service);
        let Some(working) = service.working.as_ref().filter(|working| !working.goes_by_sidings) else { return alone() };
        match self.place_of(layout, closed, one_way, working) {
            WorkingPlace::OtherTrack if service.track.is_some() => Workability::OtherTrack,
            WorkingPlace::BookedTrack | WorkingPlace::OtherTrack => Workability::Workable,
            WorkingPlace::Sidings => match alone() {
                unworkable @ Workability::Unworkable(_) => unworkable,
                other if !working.feeders.first().is_some_and(|first| first.is_row(service)) => other,
                _ if layout.has_sidings() => Workability::BySidings,
                _ => Workability::Unworkable(self.objection_to(layout, working)),
            },
        }
    }

    /// Tries a working on the empty station. It goes by the sidings if no track will do.
    pub fn place_of(
        &self,
        layout: &Layout,
        closed: &[SectionId],
        one_way: &[LineId],
        working: &Working,
    ) -> WorkingPlace {
        if working.goes_by_sidings {
            return WorkingPlace::Sidings;
        }
        let closures = Closures::new(closed, one_way);
        let station = EmptyStation { layout, planner: &self.planner_without_vehicles, closures: &closures };
        let track = working.track();
        match station.position_of_working(working, track) {
            Some(position) if track.is_none_or(|track| position.leads_over(track)) => WorkingPlace::BookedTrack,
            _ if station.position_of_working(working, None).is_some() => WorkingPlace::OtherTrack,
            _ => WorkingPlace::Sidings,
        }
    }

    fn objection_to(&self, layout: &Layout, working: &Working) -> Objection {
        let all_open = EmptyStation { layout, planner: &self.planner, closures: &Closures::default() };
        let mut shortest = working.clone();
        for feeder in &mut shortest.feeders {
            feeder.metres = Class::Engine.usual_metres() * working.formed.len() as u32;
        }
        for formed in &mut shortest.formed {
            formed.metres = Class::Engine.usual_metres();
        }
        if all_open.position_of_working(working, None).is_some() {
            Objection::Closed
        } else if all_open.position_of_working(&shortest, None).is_some() {
            Objection::NoRoomForWorking
        } else {
            Objection::NoCommonTrack
        }
    }

    /// Where a train fails, one hindrance after another is lifted to find the cause.
    fn workability_alone(&self, layout: &Layout, closures: &Closures, service: &Service) -> Workability {
        let station = EmptyStation { layout, planner: &self.planner_without_vehicles, closures };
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
        } else if station.can_work(&Service { metres: Class::Engine.usual_metres(), ..unbooked.clone() }) {
            Objection::TooLong
        } else if station.lacks_only_siding(&unbooked) {
            Objection::SidingsOutOfReach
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

    /// None where the working cannot be worked at any platform, nor on this track.
    pub fn position_of_working(&self, working: &Working, track: Option<SectionId>) -> Option<Arc<Position>> {
        let mut working = working.clone();
        working.book_for(track);
        let mut programme = Programme::default();
        programme.add_booked(working.trains());
        let planner = WorkingPlanner { layout: self.layout, planner: self.planner, closures: self.closures };
        planner.position(&programme).filter(|position| position.is_workable())
    }

    /// Whether a train that needs a siding could run between its neighbour and a platform.
    fn lacks_only_siding(&self, service: &Service) -> bool {
        let layout = self.layout;
        if !layout.sections.iter().any(|section| section.is_for_stabling) {
            return false;
        }
        if let Some(from) = service.from {
            return service.to.is_none() && !layout.ways_in(from, None).is_empty();
        }
        let platforms = layout.sections.indices().filter(|track| layout.sections[*track].has_platform);
        let mut stands = platforms.map(|platform| Stand::made_ready(layout, service, platform));
        stands.any(|stand| self.planner.position(layout, self.closures, service, stand).is_workable())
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
        match layout.ways_in(from, service.to).into_iter().find(|way| self.closures.can_come_by(layout, way.line)) {
            Some(way) => vec![Stand::sent_by(layout, way)],
            None => Vec::new(),
        }
    }
}
