//! Whether a row of a timetable can be worked at all: the plan's answer for its train alone.

use super::Signaller;
use super::plan::{Closures, Planner, Position, Resources, Stand};
use crate::layout::{Layout, LineId, SectionId, SectionKind};
use crate::railway::field::{Class, Service};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Workable,
    /// The train can be worked, but not by way of its booked track.
    OtherTrack,
    Unworkable(Objection),
}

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
    pub fn verdict(&self, layout: &Layout, closed: &[SectionId], one_way: &[LineId], service: &Service) -> Verdict {
        let closures = Closures { sections: Resources::of_sections(closed.iter().copied()), one_way: one_way.to_vec() };
        let alone = Alone { layout, planner: &self.ideal, closures: &closures };
        if alone.keeps_booking(service) {
            return Verdict::Workable;
        }
        let unbooked = Service { track: None, ..service.clone() };
        if alone.can_work(&unbooked) {
            return Verdict::OtherTrack;
        }
        let all_open = Alone { layout, planner: &self.planner, closures: &Closures::default() };
        Verdict::Unworkable(if service.from.is_none() && candidate_tracks(layout, &unbooked).is_empty() {
            Objection::CannotStart
        } else if all_open.can_work(&unbooked) {
            Objection::Closed
        } else if alone.can_work(&Service { metres: Class::Engine.usual_metres(), ..unbooked }) {
            Objection::TooLong
        } else {
            Objection::NoWay
        })
    }
}

/// A station with no other train.
struct Alone<'a> {
    layout: &'a Layout,
    planner: &'a Planner,
    closures: &'a Closures,
}

impl Alone<'_> {
    fn first_stands(&self, service: &Service) -> Vec<Stand> {
        let Some(from) = service.from else {
            let tracks = starting_tracks(self.layout, self.planner, self.closures, service);
            return tracks.into_iter().map(|track| Stand::made_ready(self.layout, service, track)).collect();
        };
        let is_open = |line: LineId| {
            !self.layout.lines[line].sections.iter().any(|section| self.closures.sections.has_section(*section))
                && self.layout.can_come_by(line, &self.closures.one_way)
        };
        let way = self.layout.ways_in(from, service.to).into_iter().find(|way| is_open(way.line));
        way.map(|way| Stand::sent_by(self.layout, way)).into_iter().collect()
    }

    fn can_work(&self, service: &Service) -> bool {
        self.any_first_position(service, Position::is_workable)
    }

    fn keeps_booking(&self, service: &Service) -> bool {
        match service.track {
            Some(track) => self.any_first_position(service, |position| leads_over(position, track)),
            None => self.can_work(service),
        }
    }

    fn any_first_position(&self, service: &Service, holds: impl Fn(&Position) -> bool) -> bool {
        let mut stands = self.first_stands(service).into_iter();
        stands.any(|stand| holds(&self.planner.position(self.layout, self.closures, service, stand)))
    }
}

fn leads_over(position: &Position, track: SectionId) -> bool {
    let is_there = position.is_workable() && position.blocks.has_section(track);
    let mut choices = position.choices.iter();
    is_there || choices.any(|it| it.needs.has_section(track) || it.then.iter().any(|next| leads_over(next, track)))
}

/// The tracks on which a train that starts here can be made ready, the best first. Where its booked track will do,
/// it waits for that.
pub(super) fn starting_tracks(
    layout: &Layout,
    planner: &Planner,
    closures: &Closures,
    service: &Service,
) -> Vec<SectionId> {
    let will_do = |track: &SectionId| {
        let position = || planner.position(layout, closures, service, Stand::made_ready(layout, service, *track));
        !closures.sections.has_section(*track) && position().is_workable()
    };
    let mut tracks: Vec<SectionId> = candidate_tracks(layout, service).into_iter().filter(will_do).collect();
    if service.track.is_some_and(|booked| tracks.contains(&booked)) {
        tracks.retain(|track| Some(*track) == service.track);
    }
    tracks
}

/// The stabling tracks, or at a station without any, the booked track and the platforms.
fn candidate_tracks(layout: &Layout, service: &Service) -> Vec<SectionId> {
    let has_sidings = layout.sections.iter().any(|section| section.stabling);
    let is_candidate = |id: &SectionId| {
        let section = &layout.sections[*id];
        let is_calling_place = section.platform || service.track == Some(*id);
        section.kind != SectionKind::Junction && if has_sidings { section.stabling } else { is_calling_place }
    };
    layout.sections.indices().filter(is_candidate).collect()
}
