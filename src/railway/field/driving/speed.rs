//! One tick of one train: its driver looks ahead, chooses a speed, and moves.

use super::lookout::{CREEP, EMERGENCY_BRAKING_FACTOR};
use super::outlook::{Outlook, StoppingPlace};
use crate::railway::field::Field;
use crate::railway::field::news::Happening;
use crate::railway::field::trains::{Doing, DrivingMode, HARMLESS_SPEED, Train, TrainIndex};
use crate::railway::field::units::Speed;
use crate::railway::wiring::Controls;

impl Field {
    /// Takes every train through one tick, and asks for another tick if any of them may have more to do.
    pub(in crate::railway::field) fn move_trains(&mut self, controls: &Controls) {
        let mut index = TrainIndex::new(0);
        while index < self.trains.len() {
            let was_moving = self.trains[index].is_moving();
            let call_before = self.trains[index].call;
            self.drive(index, controls);

            let train = &self.trains[index];
            if was_moving || train.is_moving() || train.call != call_before {
                self.wake_drivers();
            }

            if let Some(farewell) = self.reason_to_retire(index) {
                self.announce(index, farewell);
                self.note_retiring(index, farewell);
                self.remove_train(index);
                self.wake_drivers();
            } else {
                index += 1;
            }
        }
    }

    fn drive(&mut self, index: TrainIndex, controls: &Controls) {
        if self.trains[index].is_standing() {
            let may_start = self.prepare_to_start(index, controls);
            if !may_start {
                return;
            }
        }
        self.take_up_authority(index, controls);

        let outlook = self.look_ahead(index, controls);
        if let Some(ahead) = outlook.signal {
            self.read_signal_ahead(index, ahead, controls);
        }

        let must_stop = self.driver(index, controls).must_stop_again();
        self.trains[index].speed = next_speed(&self.trains[index], &outlook, must_stop);
        let reached_stop = self.run_for_a_tick(index, &outlook, controls);

        let doing = doing_after_tick(&self.trains[index], reached_stop, must_stop);
        self.set_doing(index, doing);
        if self.trains[index].is_standing() {
            self.end_fly_shunt(index);
            self.begin_call_if_at_platform(index);
        }
    }

    /// Moves a train at its speed, but not through an obstacle. Returns its stopping place, if it has stopped there.
    ///
    /// A train that reaches that place too fast runs past it.
    fn run_for_a_tick(&mut self, index: TrainIndex, outlook: &Outlook, controls: &Controls) -> Option<StoppingPlace> {
        let train = &mut self.trains[index];
        let mut distance = train.speed.distance_per_tick();

        let reached_stop = outlook.stop.filter(|stop| distance >= stop.distance && train.speed <= HARMLESS_SPEED);
        if let Some(stop) = reached_stop {
            distance = stop.distance;
            train.speed = Speed::ZERO;
        }

        match outlook.obstacle {
            Some(obstacle) if distance > obstacle.distance => {
                self.advance(index, obstacle.distance, controls);
                self.run_into(index, obstacle.vehicles);
            }
            _ => self.advance(index, distance, controls),
        }
        reached_stop
    }

    /// Records what a train is doing. If it has only just come to wait at a main signal, that is news.
    pub(super) fn set_doing(&mut self, index: TrainIndex, doing: Doing) {
        if self.trains[index].doing == doing {
            return;
        }
        self.trains[index].doing = doing;
        if let Doing::AtSignal(signal) = doing {
            self.announce(index, Happening::Held(signal));
            self.schedule_ringing_in(index, signal);
        }
    }
}

/// The speed that the driver wants for this tick, as far as the brakes can give it.
fn next_speed(train: &Train, outlook: &Outlook, must_stop: bool) -> Speed {
    let braked = outlook.top_speed.min(train.speed - outlook.braking.per_tick());
    let is_at_stopping_place = outlook.stop.is_some_and(|stop| stop.distance == 0);

    let wanted = match train.mode {
        DrivingMode::Halted(Doing::Standing) => braked,
        DrivingMode::Halted(_) => Speed::ZERO,
        _ if must_stop => braked,
        _ if train.is_detained => outlook.top_speed,
        _ if is_at_stopping_place => Speed::ZERO,
        _ => {
            let accelerated = train.speed + train.class.acceleration().per_tick();
            let slowest = CREEP.min(train.speed_limit);
            accelerated.min(outlook.top_speed).max(slowest)
        }
    };

    let emergency_braking = outlook.braking * EMERGENCY_BRAKING_FACTOR;
    let lowest_possible = (train.speed - emergency_braking.per_tick()).max(Speed::ZERO);
    wanted.max(lowest_possible)
}

fn doing_after_tick(train: &Train, reached_stop: Option<StoppingPlace>, must_stop: bool) -> Doing {
    if train.is_moving() {
        return if train.mode == DrivingMode::Shunt { Doing::Shunting } else { Doing::Running };
    }
    if let DrivingMode::Halted(doing) = train.mode {
        return doing;
    }
    if train.is_detained || must_stop {
        return Doing::Standing;
    }
    reached_stop.map_or(Doing::AtObstacle, |stop| stop.doing)
}
