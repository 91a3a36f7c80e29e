//! Moving the trains, and what happens to them on the way.

use super::driver::{Call, Mode, ON_SIGHT, from_kmh};
use super::sight::{Outlook, SIGHT, speed_under};
use super::{Accident, Doing, Fault, FaultKind, Field, Happening, TICK};
use crate::indications::{Aspect, DwarfAspect};
use crate::layout::{Direction, Flow, NodeId, SignalId, SignalKind};
use crate::wiring::Controls;

/// How many times harder than usual a train can brake.
const EMERGENCY: i64 = 2;
/// The last metres before a stop are covered at this speed, in mm/s.
const CREEP: i64 = 600;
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
        let outlook = self.look_ahead(index, controls);
        self.read_signal_ahead(index, outlook, controls);
        let train = &mut self.trains[index];
        let lowest = train.speed - per_tick(EMERGENCY * outlook.braking);
        let wanted = match train.mode {
            Mode::Halted(Doing::Standing) => outlook.speed.min(train.speed - per_tick(outlook.braking)),
            Mode::Halted(_) => 0,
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
            _ if train.speed == 0 && train.detained => Doing::Standing,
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

    /// The driver remembers a signal that has been in sight, and a distant on a mast of its own.
    fn read_signal_ahead(&mut self, index: usize, outlook: Outlook, controls: &Controls) {
        let Some((distance, signal)) = outlook.signal else { return };
        let (train, aspect) = (&mut self.trains[index], controls.signals[signal].aspect);
        if distance <= SIGHT || train.speed == 0 {
            train.expects = Some(aspect);
        } else if train.expects.is_none() && self.layout.signals[signal].warned_at.is_some_and(|at| distance <= at) {
            // A dark distant counts as a warning.
            self.pass_distant(index, signal, controls.signals[signal].announcement(&self.layout, signal).announced());
        }
    }

    /// Z 9/69 §6: the train stop at a distant responds to a warning, and wakes a driver who had missed it.
    fn pass_distant(&mut self, index: usize, next: SignalId, shown: Aspect) {
        self.trains[index].expects = Some(shown);
        if shown == Aspect::Stop {
            self.tell(index, Happening::Warned(next));
            self.mend(Fault { kind: FaultKind::Driver, on: Some(next.into()) });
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
        let body = &mut self.trains[index].body;
        while body.nodes.len() > 1 && body.tail >= layout.nodes[body.nodes[0]].length {
            body.tail -= layout.nodes[body.nodes[0]].length;
            self.circuits.leave(&layout, body.nodes[0]);
            body.nodes.pop_front();
        }
        // The speed of an exit signal holds until the tail has left the station.
        let train = &mut self.trains[index];
        let on_line =
            layout.section_of(train.body.nodes[0]).line.filter(|line| layout.lines[*line].outward == direction);
        if let Some(line) = on_line.filter(|line| !train.on_sight && !layout.lines[*line].by_route) {
            train.limit = from_kmh(layout.speed_on(line, Flow::Out));
        }
    }

    /// The head goes from one node to the next, past whatever stands between them.
    fn pass_post(&mut self, index: usize, from: NodeId, next: NodeId, controls: &Controls) {
        let layout = self.layout.clone();
        let train = &self.trains[index];
        let (left, section) = (layout.nodes[from].section, layout.nodes[next].section);
        if left == section {
            return;
        }
        let dwarf = self.dwarf_for(train, from).filter(|d| controls.dwarfs[*d] == DwarfAspect::Stop);
        let leaves_station = layout.sections[left].line.is_none() && layout.sections[section].line.is_some();
        let (may_pass, at_limit) = (train.may_pass, train.mode == Mode::Shunt && leaves_station);
        // Where there is no platform, a train's time is that at the first signal.
        let is_timed_here = || {
            self.signal_for(train, from).is_some_and(|signal| layout.signals[signal].kind == SignalKind::Main)
                && !layout.has_platforms()
        };
        let passes = train.call == Call::Passing && self.calls_at(train, left);
        if passes || (matches!(train.call, Call::Passing | Call::Approaching) && is_timed_here()) {
            self.trains[index].call = Call::Done;
            self.tell(index, Happening::Departed(left));
        }
        let signal = self.signal_for(&self.trains[index], from);
        let at_stop = signal.filter(|signal| {
            speed_under(controls.signals[*signal].aspect, &layout).is_none() || !self.is_meant(*signal, from, controls)
        });
        if let Some(signal) = signal {
            self.pass_signal(index, signal, next, controls);
        }
        match (at_stop, dwarf) {
            _ if may_pass => self.trains[index].may_pass = signal.is_none() && dwarf.is_none() && !at_limit,
            (Some(signal), _) => self.overrun(index, signal),
            (None, Some(dwarf)) => {
                self.tell(index, Happening::Accident(Accident::PassedDwarf(dwarf)));
                self.halt(index, Doing::AtDwarf(dwarf));
            }
            (None, None) => {}
        }
        self.tell(index, Happening::Reached(section));
        self.near_neighbour(index, section);
    }

    fn pass_signal(&mut self, index: usize, signal: SignalId, beyond: NodeId, controls: &Controls) {
        let (shown, direction) = (controls.signals[signal], self.trains[index].body.direction);
        let next = self.way_from(beyond, direction).find_map(|node| self.layout.nodes[node].signal[direction]);
        let train = &mut self.trains[index];
        train.on_sight = train.mode == Mode::Shunt || !shown.aspect.is_clear() || shown.occupied_track;
        train.limit = speed_under(shown.aspect, &self.layout).filter(|_| !train.on_sight).unwrap_or(from_kmh(ON_SIGHT));
        train.expects = None;
        if let Some(line) = self.layout.sections[self.layout.approach_of(signal)].line {
            let speed = self.layout.speed_on(line, self.layout.lines[line].flow_of(direction));
            train.limit = train.limit.min(from_kmh(speed));
        }
        let Some(next) = next else { return };
        match shown.distant.filter(|distant| *distant != Aspect::Dark) {
            Some(distant) => self.pass_distant(index, next, distant),
            None if self.layout.signals[next].warned_at.is_some() => {}
            // Over a short distance, any aspect but 6 says that the next signal is clear.
            None if train.on_sight || shown.aspect == Aspect::Six => train.expects = Some(Aspect::Stop),
            None => train.expects = Some(controls.signals[next].aspect.announced()),
        }
    }

    fn overrun(&mut self, index: usize, signal: SignalId) {
        self.tell(index, Happening::Accident(Accident::PassedAtStop(signal)));
        if self.layout.signals[signal].train_stop {
            self.tell(index, Happening::Tripped(signal));
        }
        self.mend(Fault { kind: FaultKind::Driver, on: Some(signal.into()) });
        self.trains[index].mode = Mode::Halted(Doing::Overran(signal));
    }

    /// Emergency braking, unless worse has already happened.
    fn halt(&mut self, index: usize, doing: Doing) {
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
        let section = self.layout.nodes[last].section;
        let is_out = body.nodes.len() == 1 && body.tail >= self.layout.nodes[last].length;
        let happening = match self.line_ending_at(last).filter(|_| is_out) {
            Some(line) => Happening::Left(line),
            None if self.is_put_away(train) => Happening::Stabled(section),
            None => return false,
        };
        self.tell(index, happening);
        let train = self.trains.remove(index);
        self.circuits.lift(&self.layout, &train.body);
        self.stir();
        true
    }
}
