//! The exceptions that the regulations themselves make to the rules.
//!
//! An allowance covers correct working. For a person's mistakes, see [`excuses`](super::excuses).
//!
//! | file | allows |
//! | --- | --- |
//! | `waivers.rs` | what a recorded emergency key has set aside |
//! | `astride.rs` | a signal that clears for a train whose head is already beyond it |
//! | `levers.rs` | what is right at a lever frame, though it would be wrong at a desk |

mod astride;
mod levers;
mod waivers;

use astride::TrainsAstride;
use levers::LeverWorking;
use waivers::RecordedWaivers;

use super::evidence::Observation;
use crate::layout::SignalId;
use crate::simulation::Operator;

/// The exceptions that hold at present.
#[derive(Clone, Debug, Default)]
pub(crate) struct Allowances {
    pub waivers: RecordedWaivers,
    pub astride: TrainsAstride,
    pub levers: LeverWorking,
}

/// The opening of a signal whose track the interlocking has not proved clear, so that the operator answers for it.
///
/// An emergency key has set the check aside, or the signal is worked by hand over track without track circuits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct UnprovedOpening {
    pub operator: Operator,
    /// The line block was set aside too, so nothing proves that the line beyond is clear.
    pub bypasses_block: bool,
}

impl Allowances {
    pub fn update(&mut self, seen: &Observation) {
        self.waivers.update(seen);
        self.astride.update(seen);
        self.levers.update(seen);
    }

    /// Who answers for an open signal, if it has just been opened without proof of its track.
    pub fn unproved_opening(&self, seen: &Observation, signal: SignalId) -> Option<UnprovedOpening> {
        self.waivers.unproved_opening(seen, signal).or_else(|| self.levers.unproved_opening(seen, signal))
    }
}
