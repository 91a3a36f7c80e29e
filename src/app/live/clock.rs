//! Measures real time, and turns it into simulated time.

use std::time::{Duration, Instant};

/// A longer gap between two frames means that the computer slept, and the trains need not make up for that.
const LONGEST_GAP: Duration = Duration::from_secs(5);
const NANOS_PER_MILLI: u32 = 1_000_000;

/// Measures the real time from one frame to the next.
pub struct Stopwatch {
    lap_began: Instant,
}

impl Default for Stopwatch {
    fn default() -> Self {
        Self { lap_began: Instant::now() }
    }
}

impl Stopwatch {
    /// The real time since the last call.
    pub fn lap(&mut self) -> Duration {
        let now = Instant::now();
        let passed = now - self.lap_began;
        self.lap_began = now;
        passed.min(LONGEST_GAP)
    }
}

/// The pace of a shift.
#[derive(Clone, Copy)]
pub struct Clock {
    pub paused: bool,
    /// Simulated seconds to a real one.
    pub speed: u32,
    /// The simulation counts whole milliseconds. This is the fraction that is still owed to it.
    left_over: Duration,
}

impl Default for Clock {
    fn default() -> Self {
        Self { paused: false, speed: 1, left_over: Duration::ZERO }
    }
}

impl Clock {
    /// The speeds that can be chosen.
    pub const SPEEDS: [u32; 6] = [1, 2, 5, 10, 30, 60];

    /// The simulated time that passes in this much real time.
    pub fn simulated(&mut self, real: Duration) -> Duration {
        if self.paused {
            return Duration::ZERO;
        }
        let passed = real * self.speed + self.left_over;
        self.left_over = Duration::from_nanos((passed.subsec_nanos() % NANOS_PER_MILLI).into());
        passed - self.left_over
    }
}
