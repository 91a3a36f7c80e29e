//! Going on from one event to the next, and applying inputs.

use std::time::Duration;

use super::Simulation;
use super::exchange::Relays;
use super::signalling::interrupts_signaller;
use crate::base::Time;
use crate::railway::field::Order;
use crate::simulation::event::Event;
use crate::simulation::input::{Input, Operator};
use crate::simulation::keying::Keying;

/// When each part of a simulation next has something to do.
struct NextTurns {
    field: Time,
    interlocking: Option<Time>,
    queue: Option<Time>,
    signaller: Option<Time>,
}

impl NextTurns {
    fn earliest(&self) -> Time {
        [self.interlocking, self.queue, self.signaller].into_iter().flatten().fold(self.field, Time::min)
    }
}

impl Simulation {
    /// The next time at which something happens without a person's doing.
    #[cfg(feature = "window")]
    pub(crate) fn next_event_time(&self) -> Time {
        self.next_turns().earliest()
    }

    /// Goes on to the next event and handles it. Where none comes by `until`, goes there and returns false.
    pub(crate) fn step(&mut self, until: Time) -> bool {
        let turns = self.next_turns();
        let now = turns.earliest();
        if now > until {
            self.now = self.now.max(until);
            return false;
        }

        self.now = now;
        self.interlocking.set_time(now);
        if turns.field == now {
            self.field.run(now, self.interlocking.controls());
        }
        let has_timer_run_out = turns.interlocking == Some(now);
        self.exchange(if has_timer_run_out { Relays::Unsettled } else { Relays::AtRest });

        // What the signaller decides is done in a step of its own, so that a watcher sees what the signaller saw.
        let has_decided = self.let_signaller_glance();
        if !has_decided {
            self.apply_due_inputs();
        }
        self.close_moment();
        true
    }

    /// Applies a person's input at once.
    ///
    /// It comes after all else that is due, so that it falls in the same place when the shift is repeated.
    pub(crate) fn input(&mut self, input: Input) {
        self.advance(Duration::ZERO);
        self.apply(Operator::Person, input);
        self.close_moment();
    }

    /// Has a person's inputs happen as time passes, after any of theirs that are still to come.
    pub(crate) fn perform(&mut self, keying: Keying) {
        let start = self.queue.last_time_of(Operator::Person).unwrap_or(self.now);
        for (after, input) in keying.inputs {
            let time = start + after;
            if time == self.now {
                self.input(input);
            } else {
                self.queue.push(time.max(self.now), Operator::Person, input);
            }
        }
    }

    fn next_turns(&self) -> NextTurns {
        NextTurns {
            field: self.field.next_event(),
            interlocking: self.interlocking.next_timer(),
            queue: self.queue.next_time(),
            signaller: self.next_useful_glance(),
        }
    }

    fn apply_due_inputs(&mut self) {
        while let Some((operator, input)) = self.queue.pop_due(self.now) {
            self.apply(operator, input);
        }
    }

    pub(super) fn apply(&mut self, operator: Operator, input: Input) {
        if operator == Operator::Person && interrupts_signaller(&input) {
            self.interrupt_signaller();
        }
        self.note(Event::Input(operator, input.clone()));
        self.interlocking.set_time(self.now);
        match input {
            Input::KeyDown(key) => self.interlocking.key_down(key),
            Input::KeyUp(key) => self.interlocking.key_up(key),
            Input::Turn(key) => self.interlocking.turn(key),
            Input::Unseal(key) => self.interlocking.unseal(key),
            Input::Cap(key, is_capped) => self.interlocking.set_cap(key, is_capped),
            Input::Choose(_) => {}
            Input::SwitchSignaller(true) => self.switch_signaller_on(),
            Input::SwitchSignaller(false) => self.switch_signaller_off(),
            Input::Order(order) => {
                let was_in_script = matches!(&order, Order::Cancel(cancelled) if self.queue.cancel(cancelled));
                let outcome = self.field.order(self.now, &order, self.interlocking.controls());
                self.note_outcome(if was_in_script { Ok(()) } else { outcome });
            }
        }
        self.exchange(Relays::Unsettled);
        self.skip_missed_glances();
    }
}
