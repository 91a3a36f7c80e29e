//! Where a driver will bring a train to a stand at the end of a movement.
//!
//! This foresees what the field's drivers do, since it matters which points a train then has under its tail.
//! An *offset* is in millimetres from the start of the movement's first node.

use serde::{Deserialize, Serialize};

use super::calling::{exit_side, has_run_in};
use super::movement::Movement;
use super::resources::Resources;
use super::stand::Stand;
use crate::layout::{Layout, Lie, PointsId, SectionId, SectionKind};
use crate::railway::field::{Aim, SIGNAL_MARGIN, Service, VEHICLE_MARGIN};

/// What has become of a train after a movement.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Ending {
    /// The train is on its line, put away, or coupled to others.
    Gone,
    Stands(Stand),
}

/// One train that is to make one movement.
#[derive(Clone, Copy)]
pub(crate) struct Forecast<'a> {
    pub layout: &'a Layout,
    pub service: &'a Service,
    /// Where the train stands before the movement, facing the way that it goes.
    pub from: &'a Stand,
    pub movement: &'a Movement,
}

/// Where the head of a train comes to rest.
#[derive(Clone, Copy)]
struct HeadStop {
    index: usize,
    offset: i64,
}

impl Forecast<'_> {
    /// How the movement ends. None where nothing would stop the train within its way.
    pub fn ending(&self) -> Option<Ending> {
        let Self { layout, service, from, movement } = *self;
        let leaves_by_line = movement.lines(layout).next().is_some();
        let is_put_away = from.is_empty_stock(service) && layout.section_of(movement.end()).is_for_stabling;
        if let Aim::Join(track) = service.aim
            && !leaves_by_line
            && movement.uses(layout).has_section(track)
        {
            return self.ends_on(track).then_some(Ending::Gone);
        }
        if leaves_by_line || (is_put_away && service.aim == Aim::GetAway) {
            return Some(Ending::Gone);
        }
        if let Some(track_end) = self.end_of_calling_track() {
            return self.stand_after_call(track_end).map(Ending::Stands);
        }
        if !self.is_stopped_at_end() {
            return None;
        }

        let mut stand = self.stand_at(self.stop_before(movement.last_index()));
        stand.has_called |= has_run_in(layout, service, &movement.nodes, movement.direction);
        Some(Ending::Stands(stand))
    }

    /// Whether the train gets as far as the vehicles on this track, and needs no way beyond them.
    fn ends_on(&self, track: SectionId) -> bool {
        let Self { layout, movement, .. } = *self;
        match self.end_of_calling_track() {
            Some(track_end) => movement.section_at(layout, track_end) == track,
            None => movement.last_section(layout) == track,
        }
    }

    /// The index of the last node of the track at which the train calls. None where it does not call on this movement.
    pub fn end_of_calling_track(&self) -> Option<usize> {
        let Self { layout, service, from, movement } = *self;
        if from.has_called || !service.must_call(layout) {
            return None;
        }
        let section_at = |index: usize| movement.section_at(layout, index);
        let last = movement.last_index();
        let first = (0..=last).find(|index| service.calls_at(layout, section_at(*index), movement.direction))?;
        (first..=last).take_while(|index| section_at(*index) == section_at(first)).last()
    }

    /// The stand of a train that has already made its call within its route, and stays until the next signal opens.
    pub fn stand_within_route(&self) -> Stand {
        self.stand_keeping_route(0)
    }

    /// The stand of a train that has called, facing the way that it will leave.
    fn stand_after_call(&self, track_end: usize) -> Option<Stand> {
        let Self { layout, service, movement, .. } = *self;
        let stop = self.stop_for_call(track_end)?;
        let stand = Stand { has_called: true, ..self.stand_at(stop) };
        let Some(exit_side) = exit_side(layout, service) else { return Some(stand) };

        let has_route_left = movement.section_at(layout, stop.index) != movement.last_section(layout);
        if exit_side != movement.direction && stand.can_reverse {
            Some(stand.reversed())
        } else if has_route_left && !movement.is_shunting() {
            Some(self.stand_keeping_route(stop.offset))
        } else {
            Some(stand)
        }
    }

    /// A train stops at the end of its track. A longer one draws its tail in, as far as the next main signal allows.
    fn stop_for_call(&self, track_end: usize) -> Option<HeadStop> {
        let Self { layout, service, movement, .. } = *self;
        let overhang = service.length() - layout.section_of(movement.nodes[track_end]).length;
        let beyond_track = if overhang < 0 { -SIGNAL_MARGIN } else { overhang + SIGNAL_MARGIN };
        let wanted = self.offset_of_end(track_end) + beyond_track;

        if let Some(limit) = self.limit_from(track_end)
            && self.offset_of_end(limit) - SIGNAL_MARGIN <= wanted
        {
            return Some(self.stop_before(limit));
        }
        let index = (track_end..=movement.last_index()).find(|index| self.offset_of_end(*index) >= wanted)?;
        Some(HeadStop { index, offset: wanted })
    }

    /// The first index from this one on at whose end the train would have to stop.
    fn limit_from(&self, first: usize) -> Option<usize> {
        let last = self.movement.last_index();
        match (first..=last).find(|index| self.movement.has_signal_at(self.layout, *index)) {
            Some(at_signal) => Some(at_signal),
            None if self.is_stopped_at_end() => Some(last),
            None => None,
        }
    }

    /// Shunting always ends before something that stops it. A frame's train route may end where nothing does.
    fn is_stopped_at_end(&self) -> bool {
        let Self { layout, movement, .. } = *self;
        movement.is_shunting()
            || movement.ends_at_signal(layout)
            || layout.is_dead_end(movement.end(), movement.direction)
    }

    /// A driver stops a little before the end of a node, but draws right up if the tail would still be on points.
    fn stop_before(&self, index: usize) -> HeadStop {
        let end = self.offset_of_end(index);
        let usual = HeadStop { index, offset: end - SIGNAL_MARGIN };
        let tail = self.movement.nodes[self.tail_behind(usual)];
        let is_tail_on_points = self.layout.section_of(tail).kind == SectionKind::Junction;
        if is_tail_on_points { HeadStop { index, offset: end - self.least_margin_at(index) } } else { usual }
    }

    /// Only a shunting movement goes right up to a buffer stop.
    fn least_margin_at(&self, index: usize) -> i64 {
        let Self { layout, movement, .. } = *self;
        let is_buffer_stop = layout.nodes[movement.nodes[index]].arms(movement.direction).is_empty();
        if is_buffer_stop && !movement.is_shunting() { VEHICLE_MARGIN } else { 0 }
    }

    /// The index of the train's tail.
    fn tail_behind(&self, head: HeadStop) -> usize {
        let tail_offset = head.offset - self.service.length();
        (0..head.index).find(|index| self.offset_of_end(*index) > tail_offset).unwrap_or(head.index)
    }

    fn stand_at(&self, head: HeadStop) -> Stand {
        let nodes = self.movement.nodes[self.tail_behind(head)..=head.index].to_vec();
        let is_wholly_drawn_out = head.offset >= self.service.length();
        Stand {
            has_called: self.from.has_called,
            can_reverse: self.from.can_reverse || is_wholly_drawn_out,
            ..Stand::on(self.layout, nodes, self.movement.direction, |points| self.lie_afterwards(points))
        }
    }

    /// Points lie as the movement needs them, or else as they lay under the train before.
    fn lie_afterwards(&self, points: PointsId) -> Option<Lie> {
        if let Some(need) = self.movement.points.iter().find(|need| need.points == points) {
            return Some(need.lie);
        }
        self.from.lies.iter().find(|(known, _)| *known == points).map(|(_, lie)| *lie)
    }

    /// A train that calls short of its signal and runs on keeps the rest of its route locked, flanks and all.
    fn stand_keeping_route(&self, head_offset: i64) -> Stand {
        let Self { layout, movement, .. } = *self;
        let mut stand = self.stand_at(HeadStop { index: movement.last_index(), offset: head_offset });

        let covered = Resources::under(layout, &stand.nodes);
        for need in &movement.points {
            if covered.has_section(need.section) {
                stand.lies.push((need.points, need.lie));
            }
        }
        stand.lies.sort_unstable();
        stand.lies.dedup();

        let overlap = movement.routes.last().and_then(|route| layout.routes[*route].overlap);
        Stand { has_called: true, keeps_route: true, overlap, ..stand }
    }

    /// The offset of the end of the node at this index.
    fn offset_of_end(&self, index: usize) -> i64 {
        let first = self.movement.nodes[0];
        self.layout.nodes[first].length + self.movement.distance(self.layout, 0, index)
    }
}
