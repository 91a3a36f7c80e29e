//! The Sodeco printer. An emergency key acts only once its use has been printed (Z 9/69 §48).

use std::collections::VecDeque;
use std::time::Duration;

use super::GroupKey;
use crate::base::{Misfit, Time, saved};
use crate::layout::{GroupFunction, KeyId, KeyRole, Layout};
use crate::railway::indications::{Reason, Sound};
use crate::railway::interlocking::core::Core;
use crate::railway::interlocking::desk::DeskLogic;

/// How long one line takes to print.
const PRINTING_TIME: Duration = Duration::from_millis(400);
/// How long the printer's lamp stays lit after a line.
const AFTERGLOW: Duration = Duration::from_secs(2);

#[derive(Clone, Debug, Default)]
pub(crate) struct Printer {
    jobs: VecDeque<PrintJob>,
    lit_until: Option<Time>,
    times_bypassed: u16,
}

/// A line that is being printed, or waits its turn.
#[derive(Clone, Copy, Debug)]
struct PrintJob {
    group: GroupKey,
    /// The key that the emergency key is pressed with; none for a test.
    element_key: Option<KeyId>,
    done_at: Time,
}

impl Printer {
    pub fn next_timer(&self) -> Option<Time> {
        self.jobs.front().map(|job| job.done_at).or(self.lit_until)
    }

    pub fn is_busy(&self) -> bool {
        !self.jobs.is_empty()
    }

    pub fn is_lit(&self, now: Time) -> bool {
        self.is_busy() || self.lit_until.is_some_and(|until| until > now)
    }

    /// The reading of the counter for emergency keys that the printer has not registered.
    pub fn times_bypassed(&self) -> u16 {
        self.times_bypassed
    }

    pub fn set_counter(&mut self, reading: u16) {
        self.times_bypassed = reading;
    }

    /// Queues a line, unless the same keys are waiting to be printed already.
    fn queue(&mut self, core: &mut Core, group: GroupKey, element_key: Option<KeyId>) {
        if core.supply.equipment.printer_failed {
            return core.conclude(Err(Reason::PrinterFailed.into()));
        }
        if self.jobs.iter().any(|job| job.group.key == group.key && job.element_key == element_key) {
            return;
        }
        let starts_at = self.jobs.back().map_or(core.now, |job| job.done_at);
        self.jobs.push_back(PrintJob { group, element_key, done_at: starts_at + PRINTING_TIME });
    }
}

impl DeskLogic {
    /// An emergency key is down together with an element key. Without the printer it is counted, and acts at once.
    pub(super) fn register_emergency_key(&mut self, core: &mut Core, group: GroupKey, element_key: KeyId) {
        let has_printer = core.layout.has_printer();
        if has_printer && !core.is_held(GroupFunction::PrinterBypass) {
            return self.printer.queue(core, group, Some(element_key));
        }
        if !has_printer {
            // The strip stands for the signaller's entry in the book.
            core.print(group.key, Some(element_key));
        }
        self.printer.times_bypassed = self.printer.times_bypassed.wrapping_add(1);
        self.act_in_emergency(core, group, element_key);
    }

    pub(super) fn test_printer(&mut self, core: &mut Core, test_key: GroupKey) {
        if !core.layout.has_printer() {
            core.print(test_key.key, None);
        }
        self.printer.queue(core, test_key, None);
    }

    /// Prints the lines that are due. Each emergency key then acts, if both its keys are still down.
    pub fn finish_printing(&mut self, core: &mut Core) {
        while let Some(job) = self.printer.jobs.pop_front_if(|job| job.done_at <= core.now) {
            if core.supply.equipment.printer_failed {
                core.conclude(Err(Reason::PrinterFailed.into()));
                continue;
            }
            core.print(job.group.key, job.element_key);
            self.printer.lit_until = Some(core.now + AFTERGLOW);
            core.sound(Sound::Gong);

            match job.element_key {
                None => core.conclude(Ok(())),
                Some(element_key) if core.is_down(job.group.key) && core.is_down(element_key) => {
                    self.act_in_emergency(core, job.group, element_key);
                }
                Some(_) => core.conclude(Err(Reason::LetGoEarly.on(job.group.key))),
            }
        }
    }
}

saved! {
    #[derive(Default)]
    pub(crate) struct SavedPrinter {} with defaults {
        jobs: Vec<SavedJob>,
        lit_until: Option<Time>,
        counter: u16,
    }
}

saved! {
    struct SavedJob {
        key: KeyId,
        done_at: Time,
    } with defaults {
        element_key: Option<KeyId>,
    }
}

impl Printer {
    pub fn save(&self) -> SavedPrinter {
        let Self { jobs, lit_until, times_bypassed } = self;
        let save = |&PrintJob { group, element_key, done_at }| SavedJob { key: group.key, done_at, element_key };
        SavedPrinter { jobs: jobs.iter().map(save).collect(), lit_until: *lit_until, counter: *times_bypassed }
    }

    pub fn restore(layout: &Layout, saved: SavedPrinter) -> Result<Self, Misfit> {
        let mut jobs = VecDeque::new();
        for SavedJob { key, done_at, element_key } in saved.jobs {
            let KeyRole::Group(function) = layout.keys[key].role else {
                return Err(format!("{} is no key that is printed", layout.name_of(key)));
            };
            jobs.push_back(PrintJob { group: GroupKey { key, function }, element_key, done_at });
        }
        Ok(Self { jobs, lit_until: saved.lit_until, times_bypassed: saved.counter })
    }
}
