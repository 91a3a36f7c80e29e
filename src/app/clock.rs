//! Turns real time into simulated time.

use std::time::{Duration, Instant};

pub const SPEEDS: [u32; 6] = [1, 2, 5, 10, 30, 60];
/// A longer gap means that the computer slept, and the trains need not make up for that.
const LONGEST_GAP: Duration = Duration::from_secs(5);

pub struct Clock {
    pub paused: bool,
    pub speed: u32,
    read_at: Instant,
    /// Less than the simulation's millisecond.
    left_over: Duration,
}

impl Default for Clock {
    fn default() -> Self {
        Self { paused: false, speed: 1, read_at: Instant::now(), left_over: Duration::ZERO }
    }
}

impl Clock {
    /// The simulated time that has passed since it was last read.
    pub fn read(&mut self) -> Duration {
        let now = Instant::now();
        let real = now - std::mem::replace(&mut self.read_at, now);
        if self.paused {
            return Duration::ZERO;
        }
        let passed = real.min(LONGEST_GAP) * self.speed + self.left_over;
        self.left_over = Duration::from_nanos((passed.subsec_nanos() % 1_000_000).into());
        passed - self.left_over
    }

    /// Goes this many steps up or down the speeds.
    pub fn shift(&mut self, steps: isize) {
        let index = SPEEDS.iter().position(|speed| *speed == self.speed).unwrap_or(0);
        self.speed = SPEEDS[index.saturating_add_signed(steps).min(SPEEDS.len() - 1)];
    }
}
