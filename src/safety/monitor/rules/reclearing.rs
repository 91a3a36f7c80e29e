//! Whether a signal that has gone to stop stays there. Otherwise one route would let in a second train.

use crate::layout::{GroupFunction, KeyId, KeyRole, Layout, SectionId, SignalId, SignalKind, Table, table_like};
use crate::safety::monitor::evidence::{Observation, Way};
use crate::safety::monitor::violation::Violation;

/// Remembers the signals that have gone to stop over a route that is still locked.
#[derive(Clone, Debug)]
pub(super) struct ReclearingWatch {
    /// For each such signal, the first section of that route.
    spent_routes: Table<SignalId, Option<SectionId>>,
}

impl ReclearingWatch {
    pub fn new(layout: &Layout) -> Self {
        Self { spent_routes: table_like(&layout.signals, None) }
    }

    /// A main signal that has gone to stop clears again only by a key, or for a new route.
    pub fn check(&mut self, seen: &Observation, found: &mut Vec<Violation>) {
        let layout = seen.layout;
        for signal in layout.signals.indices() {
            // A block signal is meant to clear by itself behind each train.
            if layout.signals[signal].kind == SignalKind::Block {
                continue;
            }

            if seen.was_open(signal) && !seen.is_open(signal) {
                let way = Way::of_main_signal(layout, &seen.before.shown, signal);
                self.spent_routes[signal] = way.sections(layout).first().copied();
            }
            let Some(first_section) = self.spent_routes[signal] else { continue };

            let is_released = !seen.now.shown.sections[first_section].locked;
            if is_released || is_being_worked(seen, signal) {
                self.spent_routes[signal] = None;
            } else if seen.is_open(signal) {
                self.spent_routes[signal] = None;
                found.push(Violation::ClearedByItself { signal });
            }
        }
    }
}

/// Whether a key is pressed, held or turned that accounts for the signal clearing again.
fn is_being_worked(seen: &Observation, signal: SignalId) -> bool {
    let keys = &seen.now.shown.keys;
    let held = keys.indices().filter(|key| keys[*key].down || keys[*key].turned);
    seen.pressed_keys().chain(held).any(|key| can_clear_again(seen.layout, key, signal))
}

/// Whether a key can clear the signal, take its route away, or have the signals work like block signals.
fn can_clear_again(layout: &Layout, key: KeyId, signal: SignalId) -> bool {
    match layout.keys[key].role {
        KeyRole::Signal(own) | KeyRole::SignalRepeat(own) => own == signal,
        KeyRole::Group(
            GroupFunction::Consent | GroupFunction::Release | GroupFunction::BlockReset | GroupFunction::ThroughWorking,
        ) => true,
        _ => false,
    }
}
