//! The time that the player shows, and how it moves.

use std::time::Duration;

use crate::base::Time;

pub const SPEEDS: [f64; 10] = [0.25, 0.5, 1.0, 2.0, 5.0, 10.0, 30.0, 60.0, 200.0, 600.0];
/// At other speeds sounds would only be noise.
const AUDIBLE: std::ops::RangeInclusive<f64> = 0.5..=2.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    Still,
    Forward,
    Backward,
}

pub struct Playhead {
    pub start: Time,
    pub end: Time,
    pub motion: Motion,
    pub speed: f64,
    /// In milliseconds, with the fractions that slow motion leaves.
    place: f64,
}

impl Playhead {
    pub fn new(start: Time, end: Time) -> Self {
        Self { start, end, motion: Motion::Still, speed: 1.0, place: start.millis() as f64 }
    }

    pub fn time(&self) -> Time {
        Time::from_millis(self.place as u64)
    }

    pub fn seek(&mut self, time: Time) {
        self.place = time.clamp(self.start, self.end).millis() as f64;
    }

    /// Moves on by this much real time, and stops at either end.
    pub fn pass(&mut self, real: Duration) {
        let (span, [start, end]) =
            (real.as_secs_f64() * 1000.0 * self.speed, [self.start, self.end].map(|t| t.millis() as f64));
        let place = match self.motion {
            Motion::Still => return,
            Motion::Forward => self.place + span,
            Motion::Backward => self.place - span,
        };
        self.place = place.clamp(start, end);
        if self.place != place {
            self.motion = Motion::Still;
        }
    }

    /// Sets off that way, or stops if it is going that way. At the end it begins again.
    pub fn toggle(&mut self, motion: Motion) {
        if motion == Motion::Forward && self.motion == Motion::Still && self.time() == self.end {
            self.seek(self.start);
        }
        self.motion = if self.motion == motion { Motion::Still } else { motion };
    }

    /// Goes this many steps up or down the speeds.
    pub fn shift(&mut self, steps: isize) {
        let index = SPEEDS.partition_point(|speed| *speed < self.speed);
        self.speed = SPEEDS[index.saturating_add_signed(steps).min(SPEEDS.len() - 1)];
    }

    pub fn is_audible(&self) -> bool {
        self.motion == Motion::Forward && AUDIBLE.contains(&self.speed)
    }
}
