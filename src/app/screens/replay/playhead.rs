//! The time that the player shows, and how it moves.

use std::ops::RangeInclusive;
use std::time::Duration;

use crate::app::command::{Notch, TimeDirection};
use crate::base::Time;

/// At other speeds sounds would only be noise.
const AUDIBLE_SPEEDS: RangeInclusive<f64> = 0.5..=2.0;

pub struct Playhead {
    pub start: Time,
    pub end: Time,
    /// None while it stands.
    pub playing: Option<TimeDirection>,
    /// Recorded seconds to a real one.
    pub speed: f64,
    /// The time in milliseconds, with the fractions that slow motion leaves.
    place: f64,
}

impl Playhead {
    /// The speeds that can be chosen.
    pub const SPEEDS: [f64; 10] = [0.25, 0.5, 1.0, 2.0, 5.0, 10.0, 30.0, 60.0, 200.0, 600.0];

    pub fn new(start: Time, end: Time) -> Self {
        Self { start, end, playing: None, speed: 1.0, place: start.millis() as f64 }
    }

    pub fn time(&self) -> Time {
        Time::from_millis(self.place as u64)
    }

    pub fn seek(&mut self, time: Time) {
        self.place = time.clamp(self.start, self.end).millis() as f64;
    }

    pub fn stop_at(&mut self, time: Time) {
        self.seek(time);
        self.playing = None;
    }

    /// Moves on by this much real time, and stops at either end.
    pub fn pass(&mut self, real: Duration) {
        let millis = real.as_secs_f64() * 1000.0 * self.speed;
        let wanted = match self.playing {
            Some(TimeDirection::Forward) => self.place + millis,
            Some(TimeDirection::Backward) => self.place - millis,
            None => return,
        };
        self.place = wanted.clamp(self.start.millis() as f64, self.end.millis() as f64);
        if self.place != wanted {
            self.playing = None;
        }
    }

    /// Sets off in that direction, or stops if it is going that way. Playing at the end begins again.
    pub fn toggle(&mut self, direction: TimeDirection) {
        if direction == TimeDirection::Forward && self.playing.is_none() && self.time() == self.end {
            self.seek(self.start);
        }
        self.playing = if self.playing == Some(direction) { None } else { Some(direction) };
    }

    pub fn change_speed(&mut self, notch: Notch) {
        self.speed = notch.along(&Self::SPEEDS, self.speed);
    }

    pub fn is_audible(&self) -> bool {
        self.playing == Some(TimeDirection::Forward) && AUDIBLE_SPEEDS.contains(&self.speed)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_playhead_goes_both_ways_at_its_speed_and_stops_at_the_ends() {
        let mut head = Playhead::new(Time::hms(6, 0, 0), Time::hms(7, 0, 0));
        for _ in 0..9 {
            head.change_speed(Notch::Down);
        }
        head.toggle(TimeDirection::Forward);
        for _ in 0..4000 {
            head.pass(Duration::from_millis(1));
        }
        assert_eq!(head.time(), Time::hms(6, 0, 1));
        assert!(!head.is_audible());

        for _ in 0..99 {
            head.change_speed(Notch::Up);
        }
        head.pass(Duration::from_secs(1));
        assert_eq!(head.time(), Time::hms(6, 10, 1));

        head.toggle(TimeDirection::Backward);
        head.pass(Duration::from_secs(2));
        assert_eq!(head.time(), head.start);
        assert_eq!(head.playing, None);
    }
}
