//! The Sodeco printer. An emergency key acts only once its use has been printed (Z 9/69 §48).

use std::collections::VecDeque;
use std::time::Duration;

use super::{Effect, Interlocking};
use crate::base::Time;
use crate::layout::{Function, KeyId};
use crate::railway::indications::{Print, Reason, Sound};

const PRINTING: Duration = Duration::from_millis(400);
/// How long the printer's lamp stays lit after a line.
const AFTERGLOW: Duration = Duration::from_secs(2);

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Printer {
    jobs: VecDeque<Job>,
    lit_until: Option<Time>,
    pub strip: Vec<Print>,
    pub bypassed: u16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Job {
    group: KeyId,
    /// The key that it is pressed with; none for a test.
    with: Option<KeyId>,
    done: Time,
}

impl Printer {
    pub fn next_timer(&self) -> Option<Time> {
        self.jobs.front().map(|job| job.done).or(self.lit_until)
    }

    pub fn is_busy(&self) -> bool {
        !self.jobs.is_empty()
    }

    pub fn is_lit(&self, now: Time) -> bool {
        self.is_busy() || self.lit_until.is_some_and(|until| until > now)
    }
}

impl Interlocking {
    /// An emergency key is down together with `with`, or the test key alone.
    pub(super) fn register(&mut self, group: KeyId, with: Option<KeyId>) {
        if !self.layout.has_printer() {
            self.print(group, with);
        }
        if let Some(with) = with.filter(|_| self.is_held(Function::PrinterBypass) || !self.layout.has_printer()) {
            self.printer.bypassed = self.printer.bypassed.wrapping_add(1);
            return self.act_in_emergency(group, with);
        }
        if self.supply.equipment.printer_failed {
            return self.conclude(Err(Reason::PrinterFailed.into()));
        }
        if !self.printer.jobs.iter().any(|job| (job.group, job.with) == (group, with)) {
            let done = self.printer.jobs.back().map_or(self.now, |job| job.done) + PRINTING;
            self.printer.jobs.push_back(Job { group, with, done });
        }
    }

    /// Where there is no printer, the strip stands for the signaller's entries in the book.
    pub(super) fn print(&mut self, group: KeyId, with: Option<KeyId>) {
        let print = Print { time: self.now, key: group, element: with.map(|key| self.layout.element_of(key)) };
        self.printer.strip.push(print);
        self.effects.push(Effect::Printed(print));
    }

    pub(super) fn finish_printing(&mut self) {
        while let Some(job) = self.printer.jobs.pop_front_if(|job| job.done <= self.now) {
            if self.supply.equipment.printer_failed {
                self.conclude(Err(Reason::PrinterFailed.into()));
                continue;
            }
            self.print(job.group, job.with);
            self.printer.lit_until = Some(self.now + AFTERGLOW);
            self.sound(Sound::Gong);
            match job.with {
                None => self.conclude(Ok(())),
                Some(with) if self.is_down(job.group) && self.is_down(with) => self.act_in_emergency(job.group, with),
                Some(_) => self.conclude(Err(Reason::LetGoEarly.on(job.group))),
            }
        }
    }
}
