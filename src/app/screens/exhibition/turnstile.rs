//! Tells one visit from the next, and has them counted where a curator has asked for that.

use std::time::Duration;

use crate::training::tour::{Attendance, Footfall};

/// A touch begins a new visit after the screen has been left alone for this long.
pub const BETWEEN_VISITS: Duration = Duration::from_secs(3 * 60);

pub struct Turnstile {
    attendance: Option<Attendance>,
    /// Real time.
    untouched_for: Duration,
}

impl Turnstile {
    pub fn new(attendance: Option<Attendance>) -> Self {
        Self { attendance, untouched_for: BETWEEN_VISITS }
    }

    pub fn untouched_for(&self) -> Duration {
        self.untouched_for
    }

    pub fn pass_time(&mut self, real: Duration) {
        self.untouched_for += real;
    }

    pub fn note_touch(&mut self) {
        if self.untouched_for >= BETWEEN_VISITS {
            self.count(Footfall { visits: 1, tasks: 0 });
        }
        self.untouched_for = Duration::ZERO;
    }

    pub fn count_task(&mut self) {
        self.count(Footfall { visits: 0, tasks: 1 });
    }

    fn count(&mut self, footfall: Footfall) {
        if let Some(attendance) = &mut self.attendance {
            attendance.count(chrono::Local::now().date_naive(), footfall);
        }
    }
}
