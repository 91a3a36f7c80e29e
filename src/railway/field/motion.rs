//! Moving the trains, and what happens to them on the way.

use super::driver::{Mode, from_kmh};
use super::{Accident, Doing, Fault, FaultKind, Field, Happening, TICK};
use crate::layout::{Direction, Flow, NodeId};
use crate::railway::wiring::Controls;

/// How many times harder than usual a train can brake.
const EMERGENCY: i64 = 2;
/// The last metres before a stop are covered at this speed, in mm/s.
pub(super) const CREEP: i64 = 600;
/// Buffers take up to this speed.
const HARMLESS: i64 = 2000;

fn per_tick(per_second: i64) -> i64 {
    per_second * TICK.as_millis() as i64 / 1000
}

impl Field {
    pub(super) fn move_trains(&mut self, controls: &Controls) {
        let mut index = 0;
        while index < self.trains.len() {
            let before = (self.trains[index].speed, self.trains[index].call);
            self.drive(index, controls);
            let train = &self.trains[index];
            if train.speed > 0 || before != (0, train.call) {
                self.stir();
            }
            if !self.retire(index) {
                index += 1;
            }
        }
    }

    fn drive(&mut self, index: usize, controls: &Controls) {
        if self.trains[index].speed == 0 && !self.is_free_to_start(index, controls) {
            return;
        }
        self.take_up_authority(index, controls);
        let outlook = self.look_ahead(index, controls);
        self.read_signal_ahead(index, outlook, controls);
        let must_stop = self.must_stop_again(&self.trains[index]);
        let train = &mut self.trains[index];
        let lowest = train.speed - per_tick(EMERGENCY * outlook.braking);
        let slower = outlook.speed.min(train.speed - per_tick(outlook.braking));
        let wanted = match train.mode {
            Mode::Halted(Doing::Standing) => slower,
            Mode::Halted(_) => 0,
            _ if must_stop => slower,
            _ if train.detained => outlook.speed,
            _ if outlook.stop.is_some_and(|(distance, _)| distance == 0) => 0,
            _ => outlook.speed.min(train.speed + per_tick(train.class.acceleration())).max(CREEP.min(train.limit)),
        };
        train.speed = wanted.max(lowest).max(0);
        let mut distance = per_tick(train.speed);
        let stop = outlook.stop.filter(|(to_stop, _)| distance >= *to_stop && train.speed <= HARMLESS);
        if let Some((to_stop, _)) = stop {
            (distance, train.speed) = (to_stop, 0);
        }
        let impact = outlook.obstacle.filter(|(gap, _)| distance > *gap);
        self.advance(index, impact.map_or(distance, |(gap, _)| gap), controls);
        if let Some((_, other)) = impact {
            self.run_into(index, other);
        }
        let train = &self.trains[index];
        let doing = match train.mode {
            Mode::Halted(doing) if train.speed == 0 => doing,
            _ if train.speed == 0 && (train.detained || must_stop) => Doing::Standing,
            _ if train.speed == 0 => stop.map_or(Doing::AtObstacle, |(_, doing)| doing),
            Mode::Shunt => Doing::Shunting,
            _ => Doing::Running,
        };
        self.set_doing(index, doing);
        if self.trains[index].speed == 0 {
            self.end_fly_shunt(index);
            self.note_stop(index);
        }
    }

    pub(super) fn set_doing(&mut self, index: usize, doing: Doing) {
        if std::mem::replace(&mut self.trains[index].doing, doing) != doing
            && let Doing::AtSignal(signal) = doing
        {
            self.tell(index, Happening::Held(signal));
            self.await_call(index, signal);
        }
    }

    fn advance(&mut self, index: usize, distance: i64, controls: &Controls) {
        if distance == 0 {
            return;
        }
        if let Some(points) = self.trains[index].moved_under.take() {
            return self.wreck(index, Accident::Derailed(points));
        }
        let layout = self.layout.clone();
        let body = &mut self.trains[index].body;
        let direction = body.direction;
        body.head += distance;
        body.tail += distance;
        loop {
            let body = &self.trains[index].body;
            let from = body.head_node();
            let beyond = body.head - layout.nodes[from].length;
            let Some(next) = self.next_node(from, direction).filter(|_| beyond > 0) else { break };
            let body = &mut self.trains[index].body;
            body.head = beyond;
            body.nodes.push_back(next);
            self.circuits.enter(&layout, next);
            self.pass_post(index, from, next, controls);
            self.run_over_points(index, from, next, direction);
            self.cross_road(index, from, next);
        }
        while let Some(left) = self.trains[index].body.drop_tail_node(&layout) {
            self.circuits.leave(&layout, left);
            self.trains[index].held_speeds.retain(|(points, _)| *points != left);
            self.hand_in_key(index, left);
        }
        // The speed of an exit signal holds until the tail has left the station.
        let train = &mut self.trains[index];
        let on_line =
            layout.section_of(train.body.nodes[0]).line.filter(|line| layout.lines[*line].outward == direction);
        if let Some(line) = on_line.filter(|line| !train.on_sight && !layout.lines[*line].by_route) {
            train.limit = from_kmh(layout.speed_on(line, Flow::Out));
        }
    }

    /// Emergency braking, unless worse has already happened.
    pub(super) fn halt(&mut self, index: usize, doing: Doing) {
        let train = &mut self.trains[index];
        if !matches!(train.mode, Mode::Halted(earlier) if earlier != Doing::Standing) {
            train.mode = Mode::Halted(doing);
        }
    }

    fn run_over_points(&mut self, index: usize, from: NodeId, next: NodeId, direction: Direction) {
        let node = &self.layout.nodes[next];
        let Some(points) = node.points() else { return };
        match node.lie_towards(direction.opposite(), from) {
            None if self.motors[points].is_open() => self.wreck(index, Accident::Derailed(points)),
            Some((_, lie)) if lie != self.motors[points].lie || self.motors[points].is_open() => {
                (self.motors[points].lie, self.motors[points].arrives) = (lie, None);
                self.fail(Fault { kind: FaultKind::Trailed, on: Some(points.into()) });
                self.tell(index, Happening::Accident(Accident::Trailed(points)));
                self.halt(index, Doing::Standing);
            }
            _ => {}
        }
    }

    fn run_into(&mut self, index: usize, other: Option<usize>) {
        let train = &self.trains[index];
        let closing = other.map(|other| &self.trains[other]).map_or(train.speed, |other| {
            if other.body.direction == train.body.direction {
                train.speed - other.speed
            } else {
                train.speed + other.speed
            }
        });
        if closing > HARMLESS {
            let accident = Accident::Collided(self.layout.nodes[train.body.head_node()].section);
            other.into_iter().chain([index]).for_each(|each| self.wreck(each, accident));
        }
        self.trains[index].speed = 0;
    }

    fn wreck(&mut self, index: usize, accident: Accident) {
        let train = &mut self.trains[index];
        (train.speed, train.mode, train.doing) = (0, Mode::Halted(Doing::Wrecked), Doing::Wrecked);
        self.tell(index, Happening::Accident(accident));
    }

    /// Takes a train off the track once it is with its neighbour, or has been put away. Returns whether it did.
    fn retire(&mut self, index: usize) -> bool {
        let train = &self.trains[index];
        let (body, last) = (&train.body, train.body.nodes[0]);
        let is_out = body.nodes.len() == 1 && body.tail >= self.layout.nodes[last].length;
        let happening = match self.line_ending_at(last).filter(|_| is_out) {
            Some(line) => Happening::Left(line),
            None if self.is_put_away(train) => {
                let stabled = body.nodes.iter().find(|node| self.layout.section_of(**node).stabling);
                Happening::Stabled(self.layout.nodes[*stabled.unwrap_or(&last)].section)
            }
            None => return false,
        };
        self.tell(index, happening);
        let train = self.trains.remove(index);
        self.circuits.lift(&self.layout, &train.body);
        self.stir();
        true
    }
}
