//! Where a driver will bring a train to a stand. Lengths are in millimetres from the start of a movement's first node.

use super::{Movement, Resources, Stand};
use crate::layout::{Direction, Layout, NodeId, SectionId, SectionKind};
use crate::railway::field::{SIGNAL_MARGIN, Service};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    /// The train is on its line, or put away.
    Gone,
    Stands(Stand),
}

/// A train in the course of one movement.
pub(crate) struct Run<'a> {
    pub layout: &'a Layout,
    pub service: &'a Service,
    pub from: &'a Stand,
    pub movement: &'a Movement,
}

/// Whether a train that runs through has come far enough into the station to wait for its way out.
pub(crate) fn is_inside(layout: &Layout, service: &Service, nodes: &[NodeId], direction: Direction) -> bool {
    let is_its_track = |section: SectionId| layout.sections[section].platform || service.track == Some(section);
    let signal = nodes.last().and_then(|head| layout.nodes[*head].signal[direction]);
    let is_off_line = nodes.last().is_some_and(|head| layout.section_of(*head).line.is_none());
    nodes.iter().any(|node| is_its_track(layout.nodes[*node].section))
        || (is_off_line && signal.is_some_and(|signal| !layout.reaches_platform(signal)))
}

impl Run<'_> {
    /// None where nothing would stop the train within its way.
    pub fn ending(&self) -> Option<Ending> {
        let layout = self.layout;
        let movement = self.movement;
        let is_empty = self.from.has_called && self.service.to.is_none();
        if movement.lines(layout).next().is_some() || (is_empty && layout.section_of(movement.end()).stabling) {
            return Some(Ending::Gone);
        }
        if let Some(place) = self.calling_place() {
            return self.call_at(place).map(Ending::Stands);
        }
        let last = movement.nodes.len() - 1;
        let is_through = !self.service.must_call(layout);
        let has_come_in = is_through && is_inside(layout, self.service, &movement.nodes, movement.direction);
        let stand = self.stand(self.stop_before(last), last);
        self.is_stopped_at_end()
            .then_some(Ending::Stands(Stand { has_called: stand.has_called || has_come_in, ..stand }))
    }

    /// The last node of the track at which the train calls on this movement.
    pub fn calling_place(&self) -> Option<usize> {
        if self.from.has_called || !self.service.must_call(self.layout) {
            return None;
        }
        let nodes = &self.movement.nodes;
        let section_at = |place: usize| self.layout.nodes[nodes[place]].section;
        let calls = |place: &usize| self.service.calls_at(self.layout, section_at(*place), self.movement.direction);
        let first = (0..nodes.len()).find(calls)?;
        (first..nodes.len()).take_while(|place| section_at(*place) == section_at(first)).last()
    }

    /// A train stops at the end of its track. A longer one draws its tail in, as far as the next main signal allows.
    fn call_at(&self, track_end: usize) -> Option<Stand> {
        let layout = self.layout;
        let movement = self.movement;
        let last = movement.nodes.len() - 1;
        let has_signal = |place: &usize| layout.nodes[movement.nodes[*place]].signal[movement.direction].is_some();
        let limit = (track_end..=last).find(has_signal).or(self.is_stopped_at_end().then_some(last));
        let overhang = self.service.length() - layout.section_of(movement.nodes[track_end]).length;
        let wanted = self.end_of(track_end) + if overhang < 0 { -SIGNAL_MARGIN } else { overhang + SIGNAL_MARGIN };
        let (stop, head) = match limit.filter(|limit| self.end_of(*limit) - SIGNAL_MARGIN <= wanted) {
            Some(limit) => (self.stop_before(limit), limit),
            None => (wanted, (track_end..=last).find(|place| self.end_of(*place) >= wanted)?),
        };
        let stand = Stand { has_called: true, ..self.stand(stop, head) };
        let has_route_left = layout.nodes[movement.nodes[head]].section != layout.nodes[movement.end()].section;
        Some(match self.service.to.and_then(|to| layout.side_of(to)) {
            Some(side) if side != movement.direction && stand.can_reverse => stand.reversed(),
            Some(_) if has_route_left && !movement.is_shunting => self.keeping_route(stop),
            _ => stand,
        })
    }

    /// Where the head stops before the end of a node. A driver whose tail is still on points draws right up.
    fn stop_before(&self, place: usize) -> i64 {
        let usual = self.end_of(place) - SIGNAL_MARGIN;
        let tail = self.movement.nodes[self.tail_behind(usual, place)];
        if self.layout.section_of(tail).kind == SectionKind::Junction { self.end_of(place) } else { usual }
    }

    /// The place of the tail of a train whose head is at `stop`, on the node at the place `head`.
    fn tail_behind(&self, stop: i64, head: usize) -> usize {
        (0..head).find(|place| self.end_of(*place) > stop - self.service.length()).unwrap_or(head)
    }

    /// The train with its head at `stop`, on the node at the place `head`.
    fn stand(&self, stop: i64, head: usize) -> Stand {
        let movement = self.movement;
        let tail = self.tail_behind(stop, head);
        let needed = movement.points.iter().map(|need| (need.points, need.lie));
        let known: Vec<_> = needed.chain(self.from.lies.iter().copied()).collect();
        let lie_of = |points| known.iter().find(|(id, _)| *id == points).map(|(_, lie)| *lie);
        Stand {
            has_called: self.from.has_called,
            can_reverse: self.from.can_reverse || stop >= self.service.length(),
            ..Stand::on(self.layout, movement.nodes[tail..=head].to_vec(), movement.direction, lie_of)
        }
    }

    /// A train that has made its call within its route stays there until the next signal opens.
    pub fn staying(&self) -> Stand {
        self.keeping_route(0)
    }

    /// A train that calls short of its signal and runs on keeps the rest of its route locked, flanks and all.
    fn keeping_route(&self, stop: i64) -> Stand {
        let mut stand = self.stand(stop, self.movement.nodes.len() - 1);
        let covered = Resources::under(self.layout, &stand.nodes);
        let locked = self.movement.points.iter().filter(|need| covered.has_section(need.section));
        stand.lies.extend(locked.map(|need| (need.points, need.lie)));
        stand.lies.sort_unstable();
        stand.lies.dedup();
        let overlap = self.movement.routes.last().and_then(|route| self.layout.routes[*route].overlap);
        Stand { has_called: true, keeps_route: true, overlap, ..stand }
    }

    /// Shunting always ends before something that stops it. A frame's train route may end where nothing does.
    fn is_stopped_at_end(&self) -> bool {
        let node = &self.layout.nodes[self.movement.end()];
        self.movement.is_shunting || node.signal[self.movement.direction].is_some()
    }

    fn end_of(&self, place: usize) -> i64 {
        self.layout.nodes[self.movement.nodes[0]].length + self.movement.distance(self.layout, 0, place)
    }
}
