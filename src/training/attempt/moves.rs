//! The trainee's inputs as whole moves, and the attempt as it was before one.
//!
//! A *move* is all from the first key going down to the last coming up, or else one lever, seal or telephone call.

use std::ops::Range;
use std::time::Duration;

use super::Attempt;
use crate::base::Time;
use crate::layout::Seat;
use crate::simulation::Input;

/// Going back leads to this long before the move, so that there is time to make another.
const RUN_UP: Duration = Duration::from_secs(5);

#[derive(Clone, Debug)]
pub(super) struct Move {
    /// Its places among the attempt's inputs.
    pub inputs: Range<usize>,
    pub began: Time,
}

/// A moment of an attempt to go back to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct WayBack {
    pub time: Time,
    /// How many of the attempt's inputs had been given by then.
    pub inputs: usize,
}

impl Attempt {
    /// The trainee's moves, the oldest first. The last may be unfinished. What an instructor does is none.
    pub(super) fn moves(&self) -> Vec<Move> {
        let mut moves = Vec::new();
        let mut first = 0;
        let mut keys_down = Vec::new();
        for (index, (_, input)) in self.inputs().iter().enumerate() {
            match input {
                Input::KeyDown(key) => keys_down.push(*key),
                Input::KeyUp(key) => keys_down.retain(|down| down != key),
                _ => {}
            }
            if keys_down.is_empty() || index + 1 == self.inputs().len() {
                if input.seat() == Seat::Signaller {
                    moves.push(Move { inputs: first..index + 1, began: self.inputs()[first].0 });
                }
                first = index + 1;
            }
        }
        moves
    }

    pub(super) fn moment_before(&self, made: &Move) -> WayBack {
        let inputs = made.inputs.start;
        let earliest = self.inputs()[..inputs].last().map_or(self.lesson.handover, |(time, _)| *time);
        WayBack { time: earliest + (made.began - earliest).saturating_sub(RUN_UP), inputs }
    }

    pub(super) fn moment_of_handover(&self) -> WayBack {
        WayBack { time: self.lesson.handover, inputs: 0 }
    }

    /// The attempt as it was at an earlier moment.
    pub fn rewound(&self, to: WayBack) -> Self {
        let mut attempt = Self::begin(self.lesson.clone());
        for (time, input) in &self.inputs()[..to.inputs] {
            attempt.input(*time, input.clone());
        }
        attempt.advance_to(to.time);
        attempt
    }
}
