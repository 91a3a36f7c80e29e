//! The rule behind all others: with a sound interlocking, every accident goes back to a forbidden act.

use crate::safety::monitor::evidence::Observation;
use crate::safety::monitor::excuses::Excuses;
use crate::safety::monitor::violation::Violation;

/// No accident happens to a movement without a forbidden act that concerns it.
pub(super) fn check_accidents_are_excused(seen: &Observation, excuses: &Excuses, found: &mut Vec<Violation>) {
    for reported in seen.accidents() {
        if !excuses.is_accident_excused(reported.train, reported.accident) {
            found.push(Violation::Accident { train: reported.train.clone(), accident: reported.accident });
        }
    }
}
