//! Looking along the way ahead, node by node, for all that makes a train slow down or stop.

use super::Driver;
use super::outlook::{Obstacle, Outlook, SignalAhead};
use super::roads::RoadRule;
use crate::layout::{NodeId, SectionId, SectionKind, SignalId};
use crate::railway::field::Field;
use crate::railway::field::equipment::distance_to_road;
use crate::railway::field::faults::FaultKind;
use crate::railway::field::track::line_ending_at;
use crate::railway::field::trains::{Doing, DrivingMode, ON_SIGHT_SPEED, TrainIndex};
use crate::railway::field::units::{Acceleration, Millimetres, Speed, from_metres};
use crate::railway::indications::Aspect;
use crate::railway::wiring::Controls;

/// From how far away a driver sees a main signal or vehicles.
pub(super) const SIGHTING_DISTANCE: Millimetres = from_metres(250);
const DWARF_SIGHTING_DISTANCE: Millimetres = from_metres(100);
/// How far before a signal a train stops.
pub(crate) const SIGNAL_MARGIN: Millimetres = from_metres(8);
/// How far before other vehicles or a buffer stop a train stops. A shunting movement goes right up to them.
pub(crate) const VEHICLE_MARGIN: Millimetres = from_metres(5);
/// Nothing that is further away than this, beyond the braking distance, matters yet.
const LOOK_BEYOND: Millimetres = from_metres(450);
/// The last metres before a stop are covered at this speed, about 2 km/h.
pub(super) const CREEP: Speed = Speed::from_mm_per_second(600);

/// How many times harder than usual a train can brake.
pub(super) const EMERGENCY_BRAKING_FACTOR: i64 = 2;

impl Field {
    pub(super) fn look_ahead(&self, index: TrainIndex, controls: &Controls) -> Outlook {
        let mut lookout = Lookout::new(self.driver(index, controls), index);
        lookout.heed_platform_under_train();
        lookout.heed_ordered_speed();
        lookout.walk_way_ahead();
        lookout.heed_obstacle();
        lookout.outlook
    }
}

/// A driver in the middle of looking ahead. Each `heed_…` method adds one kind of thing to the outlook.
///
/// Throughout, `start` and `end` are the distances from the train's head to the two ends of a node.
struct Lookout<'a> {
    driver: Driver<'a>,
    index: TrainIndex,
    outlook: Outlook,
    /// How far before a post, or the end of its platform, this train stops.
    margin: Millimetres,
    /// Whether the platform of its call is under the train, or on the way looked at so far.
    has_met_platform: bool,
}

impl<'a> Lookout<'a> {
    fn new(driver: Driver<'a>, index: TrainIndex) -> Self {
        let Driver { layout, train, .. } = driver;
        let braking = Acceleration::from_cm_per_second_squared(layout.rules.braking);
        // A driver whose tail is still on points draws right up to the signal.
        let is_tail_on_points = layout.section_of(train.body.tail_node()).kind == SectionKind::Junction;
        Self {
            driver,
            index,
            outlook: Outlook::clear(train.speed, driver.speed_allowed_here(), braking),
            margin: if is_tail_on_points { 0 } else { SIGNAL_MARGIN },
            has_met_platform: false,
        }
    }

    /// A train whose head has left its platform stops once its tail is well in.
    fn heed_platform_under_train(&mut self) {
        let Driver { layout, train, .. } = self.driver;
        if !train.call.is_bound_for_platform() {
            return;
        }
        let Some(platform) = train.platform_under(layout) else { return };
        self.has_met_platform = true;

        if let Some(beyond) = self.driver.head_beyond(platform) {
            self.outlook.stop_by(self.driver.overhang_at(platform) - beyond, Doing::AtPlatform);
        }
    }

    fn heed_ordered_speed(&mut self) {
        let train = self.driver.train;
        if train.is_detained {
            self.outlook.slow_now(Speed::ZERO);
        } else if let Some(ordered) = train.ordered_speed {
            self.outlook.slow_now(ordered);
        }
    }

    fn walk_way_ahead(&mut self) {
        let Driver { field, layout, train, .. } = self.driver;
        let range = train.speed.braking_distance(self.outlook.braking) + LOOK_BEYOND;

        let mut node = train.body.head_node();
        let mut start = -train.body.head_offset;
        while start < range {
            let end = start + layout.nodes[node].length;
            self.heed_road(node, start);
            if let Some(vehicles) = self.vehicles_on(node, start) {
                self.outlook.obstacle = Some(vehicles);
                return;
            }
            if let Some(speed) = field.diverging_speed(node) {
                self.outlook.slow_by(start, speed);
            }

            let Some(next) = field.next_node(node, train.body.direction) else {
                self.heed_post(node, end);
                self.heed_end_of_track(node, end);
                return;
            };
            self.heed_level_crossing(node, next, end);

            // Posts stand, and platforms end, only where one section meets another.
            let next_section = layout.nodes[next].section;
            if next_section != layout.nodes[node].section {
                self.heed_platform(node, end);
                self.heed_shunting_stop(node, next_section, end);
                self.heed_post(node, end);
                if self.has_seen_enough() {
                    return;
                }
            }
            node = next;
            start = end;
        }
    }

    /// For a standing train, nothing matters beyond its next stop and its next signal.
    fn has_seen_enough(&self) -> bool {
        self.driver.train.is_standing() && self.outlook.stop.is_some() && self.outlook.signal.is_some()
    }

    fn vehicles_on(&self, node: NodeId, start: Millimetres) -> Option<Obstacle> {
        let Driver { field, layout, train, .. } = self.driver;
        // Nearly every node is empty, and this finds that out cheaply.
        if layout.nodes[node].twin.is_none() && field.circuits.trains_on(node) == 0 {
            return None;
        }
        let ahead = field.vehicles_ahead_on(self.index, &train.body, node, start)?;
        Some(Obstacle { distance: ahead.distance, vehicles: Some(ahead.train) })
    }

    /// Beyond a main signal, a driver leaves the barriers to that signal, unless he is to pass it by order.
    fn heed_road(&mut self, node: NodeId, start: Millimetres) {
        let Driver { field, layout, train, .. } = self.driver;
        let Some(crossing) = field.road_on(node) else { return };
        let distance = start + distance_to_road(layout, node);
        let is_left_to_signal = self.outlook.signal.is_some() && train.order_to_pass.is_none();
        match self.driver.rule_at(crossing) {
            _ if distance < 0 => {}
            RoadRule::Slow(speed) => self.outlook.slow_by(distance, speed),
            RoadRule::Stop if !is_left_to_signal => {
                self.outlook.stop_by((distance - SIGNAL_MARGIN).max(0), Doing::AtCrossing(crossing));
            }
            RoadRule::Stop | RoadRule::RunOn => {}
        }
    }

    /// The keeper of a frame's barrier holds a train back until he has closed it.
    fn heed_level_crossing(&mut self, node: NodeId, next: NodeId, end: Millimetres) {
        let Driver { field, train, controls, .. } = self.driver;
        let Some(pace) = field.pace_to_road(node, next, end, controls) else { return };
        if pace < CREEP && train.speed <= CREEP {
            self.outlook.stop_by(0, Doing::AtObstacle);
        }
        self.outlook.slow_now(pace);
    }

    /// A train stops at the end of its platform. A longer one draws its tail in, if the signal allows.
    fn heed_platform(&mut self, node: NodeId, end: Millimetres) {
        let Driver { layout, train, .. } = self.driver;
        if !train.call.is_bound_for_platform() {
            return;
        }
        let section = layout.nodes[node].section;
        let is_platform = train.calls_at(layout, section);
        if is_platform {
            self.has_met_platform = true;
        }

        let fits_platform = is_platform && train.length() < layout.sections[section].length;
        let signal = layout.nodes[node].signal[train.body.direction];
        let can_go_no_further = signal.is_some_and(|signal| !self.driver.draws_past(signal));
        if fits_platform || (self.has_met_platform && can_go_no_further) {
            let room = if fits_platform { self.driver.field.room_to_leave(train, section) } else { 0 };
            self.outlook.stop_by(end - self.margin - room, Doing::AtPlatform);
        } else if is_platform {
            self.outlook.stop_by(end + self.driver.overhang_at(section), Doing::AtPlatform);
        }
    }

    /// Fly-shunted wagons stop at the end of their track, and a trip stops before the points of its siding.
    fn heed_shunting_stop(&mut self, node: NodeId, next_section: SectionId, end: Millimetres) {
        let Driver { field, layout, train, .. } = self.driver;
        let is_end_of_fly_shunt = train.fly_shunted_to == Some(layout.nodes[node].section);
        if is_end_of_fly_shunt || field.must_stop_for_siding(train, next_section) {
            self.outlook.stop_by(end - SIGNAL_MARGIN, Doing::Standing);
        }
    }

    /// A train stops before a post that it takes to be closed. With an order to pass, it only slows down.
    fn heed_post(&mut self, node: NodeId, end: Millimetres) {
        let waiting = self
            .read_post(node, end)
            .or_else(|| self.wait_at_station_limit(node))
            .or_else(|| self.wait_at_end_of_route(node));
        if self.driver.train.order_to_pass == Some(node) {
            if waiting.is_some() || self.driver.is_closed(node) {
                self.outlook.slow_by(end, ON_SIGHT_SPEED);
            }
        } else if let Some(doing) = waiting {
            self.outlook.stop_by(end - self.margin, doing);
        }
    }

    /// Reads the signal and the dwarf at the end of a node. Returns why the train must stop there, if it must.
    ///
    /// Of the main signals, a driver knows only about the first.
    fn read_post(&mut self, node: NodeId, end: Millimetres) -> Option<Doing> {
        let driver = self.driver;
        if self.outlook.signal.is_none()
            && let Some(signal) = driver.signal_at(node)
        {
            self.outlook.signal = Some(SignalAhead { distance: end, signal });
            let is_missed = driver.train.is_moving() && driver.field.faults.has(FaultKind::Driver, signal);
            if is_missed {
                return None;
            }
            if driver.field.is_doomed_at(driver.train, signal) && self.can_stop_within(end - self.margin) {
                return Some(Doing::Standing);
            }
            match driver.speed_under(driver.aspect_known(signal, end)) {
                Some(speed) if driver.is_meant_for_track(signal, node) => self.outlook.slow_by(end, speed),
                _ => return Some(Doing::AtSignal(signal)),
            }
        }
        self.read_dwarf(node, end)
    }

    fn can_stop_within(&self, distance: Millimetres) -> bool {
        let emergency_braking = self.outlook.braking * EMERGENCY_BRAKING_FACTOR;
        self.driver.train.speed.braking_distance(emergency_braking) <= distance.max(0) + SIGNAL_MARGIN
    }

    fn read_dwarf(&self, node: NodeId, end: Millimetres) -> Option<Doing> {
        let train = self.driver.train;
        let dwarf = self.driver.dwarf_at(node)?;
        let has_driver = train.fly_shunted_to.is_none();
        let is_seen = end <= DWARF_SIGHTING_DISTANCE || train.on_sight || train.is_standing();
        if has_driver && is_seen && !self.driver.is_dwarf_open(dwarf) { Some(Doing::AtDwarf(dwarf)) } else { None }
    }

    fn wait_at_station_limit(&self, node: NodeId) -> Option<Doing> {
        let has_exit_signal = self.outlook.signal.is_some() && !self.driver.train.is_shunting;
        if !has_exit_signal && self.driver.is_station_limit(node) { Some(Doing::AtObstacle) } else { None }
    }

    /// An entry signal lets a train in as far as the end of its track, even where no signal stands there.
    fn wait_at_end_of_route(&self, node: NodeId) -> Option<Doing> {
        let Driver { field, train, .. } = self.driver;
        let is_signalled_train = !train.is_shunting && train.authority.is_from_signal();
        let is_end = field.unsignalled_ends.contains(&(node, train.body.direction));
        if is_signalled_train && is_end { Some(Doing::AtObstacle) } else { None }
    }

    /// The track ends at a buffer stop, or with a neighbour who may not be ready for the train.
    fn heed_end_of_track(&mut self, node: NodeId, end: Millimetres) {
        let Driver { field, layout, train, .. } = self.driver;
        let Some(line) = line_ending_at(layout, node) else {
            self.outlook.obstacle = Some(Obstacle { distance: end, vehicles: None });
            return;
        };
        if train.neighbour_ready_at > field.now {
            self.outlook.stop_by(end, Doing::WaitingForLine(line));
        }
    }

    /// A driver brakes for an obstacle only once it is in sight, which at speed may be too late.
    fn heed_obstacle(&mut self) {
        let train = self.driver.train;
        let Some(obstacle) = self.outlook.obstacle else { return };
        if obstacle.distance <= SIGHTING_DISTANCE || train.on_sight {
            let margin = if train.mode == DrivingMode::Shunt { 0 } else { VEHICLE_MARGIN };
            self.outlook.stop_by(obstacle.distance - margin, Doing::AtObstacle);
        }
    }
}

impl Driver<'_> {
    /// What the last signals and the points under the train allow.
    fn speed_allowed_here(&self) -> Speed {
        let train = self.train;
        let over_points = train.body.nodes.iter().filter_map(|node| self.field.diverging_speed(*node));
        let held = train.held_speeds.iter().map(|held| held.limit);
        over_points.chain(held).fold(train.speed_limit, Speed::min)
    }

    /// How far the head is beyond the end of a platform under the train. None while the head is still on it.
    fn head_beyond(&self, platform: SectionId) -> Option<Millimetres> {
        let body = &self.train.body;
        if self.layout.nodes[body.head_node()].section == platform {
            return None;
        }
        let behind_head = body.nodes_behind_head().map(|node| &self.layout.nodes[node]);
        let between = behind_head.take_while(|node| node.section != platform);
        Some(body.head_offset + between.map(|node| node.length).sum::<Millimetres>())
    }

    /// How far the head is beyond a platform once the tail is well in.
    fn overhang_at(&self, platform: SectionId) -> Millimetres {
        self.train.length() - self.layout.sections[platform].length + SIGNAL_MARGIN
    }

    /// A train that will not run on makes use of an extended entry, for which the signal shows aspect 6.
    fn draws_past(&self, signal: SignalId) -> bool {
        let runs_on = self.train.exit_side(self.layout) == Some(self.train.body.direction);
        self.controls.signals[signal].aspect == Aspect::Six && !runs_on
    }

    /// What the driver takes the next main signal to show.
    fn aspect_known(&self, signal: SignalId, distance: Millimetres) -> Aspect {
        if distance <= SIGHTING_DISTANCE || self.train.is_standing() {
            return self.controls.signals[signal].aspect;
        }
        if let Some(announced) = self.train.expected_aspect {
            return announced;
        }
        // A distant that is still to come warns in good time. Without one, the driver must expect stop.
        let has_own_distant = self.layout.signals[signal].warning_distance.is_some();
        if has_own_distant { Aspect::One } else { Aspect::Stop }
    }
}
