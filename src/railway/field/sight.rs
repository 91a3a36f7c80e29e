//! What a driver sees and knows of the way ahead, and how fast that lets the train go.

use super::driver::{Call, Mode, ON_SIGHT, Train, from_kmh};
use super::motion::CREEP;
use super::{Doing, FaultKind, Field, TICK};
use crate::layout::{Direction, DwarfId, Layout, LineId, NodeId, SectionId, SectionKind, SignalId};
use crate::railway::indications::{Aspect, DwarfAspect};
use crate::railway::wiring::Controls;

/// From how far away a driver sees a main signal or vehicles, and a dwarf.
pub(super) const SIGHT: i64 = 250_000;
const DWARF_SIGHT: i64 = 100_000;
/// How far before a signal, and before other vehicles, a train stops.
pub(crate) const SIGNAL_MARGIN: i64 = 8_000;
const VEHICLE_MARGIN: i64 = 5_000;
/// Nothing that is further away than this, beyond the braking distance, matters yet.
const LOOK_BEYOND: i64 = 450_000;

/// The way ahead of one train. Distances count from its head.
#[derive(Clone, Copy, Debug)]
pub(super) struct Outlook {
    /// The highest speed for the next tick.
    pub speed: i64,
    /// Where it must stop, and what it is doing there.
    pub stop: Option<(i64, Doing)>,
    pub signal: Option<(i64, SignalId)>,
    /// The nearest vehicles, with their place in the list of trains; none for a buffer stop.
    pub obstacle: Option<(i64, Option<usize>)>,
    /// Service braking in mm/s².
    pub braking: i64,
}

impl Outlook {
    /// The train must be down to `speed` after `distance`.
    fn slow(&mut self, train: &Train, distance: i64, speed: i64) {
        let left = (distance - train.speed * TICK.as_millis() as i64 / 1000).max(0);
        let square = speed * speed + 2 * self.braking * left;
        if square < self.speed * self.speed {
            self.speed = square.isqrt();
        }
    }

    fn halt(&mut self, train: &Train, distance: i64, doing: Doing) {
        self.slow(train, distance, 0);
        self.stop = self.stop.filter(|(nearer, _)| *nearer <= distance).or(Some((distance.max(0), doing)));
    }
}

/// The speed that an aspect allows; none for stop.
pub(super) fn speed_under(aspect: Aspect, layout: &Layout) -> Option<i64> {
    match aspect {
        Aspect::One => Some(layout.rules.speed),
        Aspect::Three => Some(60),
        Aspect::Two | Aspect::Six => Some(40),
        Aspect::Auxiliary => Some(ON_SIGHT),
        Aspect::Stop | Aspect::Dark => None,
    }
    .map(from_kmh)
}

impl Field {
    pub(super) fn next_node(&self, node: NodeId, direction: Direction) -> Option<NodeId> {
        self.layout.nodes[node].next(direction, |points| self.motors[points].lie)
    }

    pub(super) fn way_from(&self, node: NodeId, direction: Direction) -> impl Iterator<Item = NodeId> {
        self.layout.way_from(node, direction, |points| self.motors[points].lie)
    }

    /// The line at whose far end this node lies.
    pub(super) fn line_ending_at(&self, node: NodeId) -> Option<LineId> {
        self.layout.lines.position(|line| line.end == Some(node))
    }

    /// The main signal at the end of a node, unless the train is shunting and has a dwarf to go by.
    pub(super) fn signal_for(&self, train: &Train, node: NodeId) -> Option<SignalId> {
        self.layout.apparatus.heeded(&self.layout.nodes[node], train.body.direction, train.is_shunting).signal
    }

    /// The dwarf at the end of a node. Those of a frame are for shunting only, and its main signals for trains only.
    pub(super) fn dwarf_for(&self, train: &Train, node: NodeId) -> Option<DwarfId> {
        self.layout.apparatus.heeded(&self.layout.nodes[node], train.body.direction, train.is_shunting).dwarf
    }

    /// A signal for several tracks holds only for the one that its route starts from.
    pub(super) fn is_meant(&self, signal: SignalId, post: NodeId, controls: &Controls) -> bool {
        let track = self.layout.nodes[post].section;
        !self.layout.frame.group_signals.contains(&signal) || controls.frame.cleared_from.contains(&(signal, track))
    }

    /// Whether a train that has yet to call would do so in this section.
    pub(super) fn calls_at(&self, train: &Train, section: SectionId) -> bool {
        train.service.as_ref().is_some_and(|service| service.calls_at(&self.layout, section, train.body.direction))
    }

    /// The speed over the points on this node, where they lie diverging.
    pub(super) fn speed_over(&self, node: NodeId) -> Option<i64> {
        let id = self.layout.nodes[node].points()?;
        let points = &self.layout.points[id];
        (self.motors[id].lie != points.normal).then(|| from_kmh(points.diverging_speed))
    }

    /// What the last signal and the points under a train allow.
    fn speed_allowed(&self, train: &Train) -> i64 {
        let over_points = train.body.nodes.iter().filter_map(|node| self.speed_over(*node));
        let held = train.held_speeds.iter().map(|(_, speed)| *speed);
        over_points.chain(held).fold(train.limit, i64::min)
    }

    /// The section under a train in which it would call.
    pub(super) fn platform_under(&self, train: &Train) -> Option<SectionId> {
        train
            .body
            .nodes
            .iter()
            .rev()
            .map(|node| self.layout.nodes[*node].section)
            .find(|section| self.calls_at(train, *section))
    }

    /// The platform under a train whose head has left it, and the negative distance to its end.
    fn platform_behind_head(&self, train: &Train) -> Option<(SectionId, i64)> {
        let (platform, body) = (self.platform_under(train)?, &train.body);
        let nodes = body.nodes.iter().rev().map(|node| &self.layout.nodes[*node]);
        let mut beyond = nodes.take_while(|node| node.section != platform);
        beyond.next().map(|_| (platform, -body.head - beyond.map(|node| node.length).sum::<i64>()))
    }

    /// How far a train's head is beyond a platform once its tail is well in.
    fn overhang(&self, train: &Train, platform: SectionId) -> i64 {
        i64::from(train.metres) * 1000 - self.layout.sections[platform].length + SIGNAL_MARGIN
    }

    /// A train that will not run on makes use of an extended entry.
    fn draws_past(&self, train: &Train, signal: SignalId, controls: &Controls) -> bool {
        let side = train.service.as_ref().and_then(|service| self.layout.side_of(service.to?));
        controls.signals[signal].aspect == Aspect::Six && side != Some(train.body.direction)
    }

    pub(super) fn look_ahead(&self, index: usize, controls: &Controls) -> Outlook {
        let (layout, train) = (&*self.layout, &self.trains[index]);
        let direction = train.body.direction;
        let braking = i64::from(layout.rules.braking) * 10;
        let mut outlook =
            Outlook { speed: self.speed_allowed(train), stop: None, signal: None, obstacle: None, braking };
        // A driver whose tail is still on points draws right up to the signal.
        let margin =
            if layout.section_of(train.body.nodes[0]).kind == SectionKind::Junction { 0 } else { SIGNAL_MARGIN };
        let is_calling = matches!(train.call, Call::Approaching | Call::Fetching);
        let mut at_platform = is_calling && self.platform_under(train).is_some();
        if at_platform && let Some((platform, to_end)) = self.platform_behind_head(train) {
            outlook.halt(train, to_end + self.overhang(train, platform), Doing::AtPlatform);
        }
        if let Some(ordered) = train.ordered_speed.filter(|_| !train.detained).or(train.detained.then_some(0)) {
            outlook.speed = outlook.speed.min(ordered.max(train.speed - braking * TICK.as_millis() as i64 / 1000));
        }
        let range = train.speed * train.speed / (2 * braking) + LOOK_BEYOND;
        let (mut id, mut start) = (train.body.head_node(), -train.body.head);
        while start < range {
            let node = &layout.nodes[id];
            let end = start + node.length;
            let may_be_taken = node.twin.is_some() || self.circuits.trains_on(id) > 0;
            if may_be_taken && let Some((distance, other)) = self.vehicles_on(index, id, start) {
                outlook.obstacle = Some((distance, Some(other)));
                break;
            }
            if let Some(speed) = self.speed_over(id) {
                outlook.slow(train, start, speed);
            }
            let next = self.next_node(id, direction);
            if let Some(pace) = next.and_then(|next| self.pace_to_road(id, next, end, controls)) {
                if pace < CREEP && train.speed <= CREEP {
                    outlook.halt(train, 0, Doing::AtObstacle);
                }
                outlook.speed = outlook.speed.min(pace.max(train.speed - braking * TICK.as_millis() as i64 / 1000));
            }
            let onward = next.map(|next| layout.nodes[next].section).filter(|next| *next != node.section);
            // Nothing stands within a section.
            if let Some(next) = next.filter(|_| onward.is_none()) {
                (id, start) = (next, end);
                continue;
            }
            // A train stops at the end of its platform. A longer one draws its tail in, if the signal allows.
            if is_calling && onward.is_some() {
                let is_platform = self.calls_at(train, node.section);
                let fits = i64::from(train.metres) * 1000 < layout.sections[node.section].length;
                at_platform |= is_platform;
                let is_limit = node.signal[direction].is_some_and(|signal| !self.draws_past(train, signal, controls));
                if (is_platform && fits) || (at_platform && is_limit) {
                    outlook.halt(train, end - margin, Doing::AtPlatform);
                } else if is_platform {
                    outlook.halt(train, end + self.overhang(train, node.section), Doing::AtPlatform);
                }
            }
            if onward.is_some() && train.kicked_to == Some(node.section) {
                outlook.halt(train, end - SIGNAL_MARGIN, Doing::Standing);
            }
            if onward.is_some_and(|section| self.stops_for_siding(train, section)) {
                outlook.halt(train, end - SIGNAL_MARGIN, Doing::Standing);
            }
            let closed = self.read_post(train, id, end, controls, &mut outlook);
            let has_exit_signal = outlook.signal.is_some() && !train.is_shunting;
            let limit = (!has_exit_signal && self.is_limit_for(train, id)).then_some(Doing::AtObstacle);
            if train.order_to_pass == Some(id) {
                if closed.or(limit).or(self.wait_at(train, id, controls)).is_some() {
                    outlook.slow(train, end, from_kmh(ON_SIGHT));
                }
            } else if let Some(doing) = closed.or(limit) {
                outlook.halt(train, end - margin, doing);
            }
            let Some(next) = next else {
                match self.line_ending_at(id) {
                    Some(line) if train.admitted > self.now => outlook.halt(train, end, Doing::WaitingForLine(line)),
                    Some(_) => {}
                    None => outlook.obstacle = Some((end, None)),
                }
                break;
            };
            if train.speed == 0 && outlook.stop.is_some() && outlook.signal.is_some() {
                break;
            }
            (id, start) = (next, end);
        }
        if let Some((distance, _)) = outlook.obstacle.filter(|(distance, _)| *distance <= SIGHT || train.on_sight) {
            let margin = if train.mode == Mode::Shunt { 0 } else { VEHICLE_MARGIN };
            outlook.halt(train, distance - margin, Doing::AtObstacle);
        }
        outlook
    }

    /// Reads the signal and the dwarf at the end of a node. Returns why the train must stop there, if it must.
    fn read_post(
        &self,
        train: &Train,
        node: NodeId,
        distance: i64,
        controls: &Controls,
        outlook: &mut Outlook,
    ) -> Option<Doing> {
        if let Some(signal) = self.signal_for(train, node).filter(|_| outlook.signal.is_none()) {
            outlook.signal = Some((distance, signal));
            if self.has_fault(FaultKind::Driver, signal) && train.speed > 0 {
                return None;
            }
            let speed = speed_under(self.aspect_known(train, signal, distance, controls), &self.layout);
            match speed.filter(|_| self.is_meant(signal, node, controls)) {
                Some(speed) => outlook.slow(train, distance, speed),
                None => return Some(Doing::AtSignal(signal)),
            }
        }
        let dwarf = self.dwarf_for(train, node).filter(|_| train.kicked_to.is_none())?;
        let seen = distance <= DWARF_SIGHT || train.on_sight || train.speed == 0;
        (seen && controls.dwarfs[dwarf] == DwarfAspect::Stop).then_some(Doing::AtDwarf(dwarf))
    }

    /// Out of sight, the driver goes by the distant, and without one expects stop.
    fn aspect_known(&self, train: &Train, signal: SignalId, distance: i64, controls: &Controls) -> Aspect {
        match (train.expects, self.layout.signals[signal].warned_at) {
            _ if distance <= SIGHT || train.speed == 0 => controls.signals[signal].aspect,
            (Some(aspect), _) => aspect,
            (None, Some(_)) => Aspect::One,
            (None, None) => Aspect::Stop,
        }
    }

    /// The nearest other vehicles ahead on a node that begins `start` from the train's head.
    pub(super) fn vehicles_on(&self, index: usize, id: NodeId, start: i64) -> Option<(i64, usize)> {
        let (layout, body) = (&*self.layout, &self.trains[index].body);
        let node = &layout.nodes[id];
        let crossed = node.twin.filter(|twin| node.points().is_none() && self.circuits.trains_on(*twin) > 0);
        if self.circuits.trains_on(id) <= u16::from(id == body.head_node()) && crossed.is_none() {
            return None;
        }
        let others = self.trains.iter().enumerate().filter(|(other, _)| *other != index);
        let near_ends = others.filter_map(|(other, train)| match train.body.span_on(layout, id, body.direction) {
            Some((near, far)) => (start + far > 0).then_some(((start + near).max(0), other)),
            None => crossed.filter(|twin| start >= 0 && train.body.nodes.contains(twin)).map(|_| (start, other)),
        });
        near_ends.min()
    }
}
