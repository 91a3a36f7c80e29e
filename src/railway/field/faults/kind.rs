//! The kinds of fault.

use serde::{Deserialize, Serialize};

use crate::layout::ElementKind;

/// What is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) enum FaultKind {
    /// A signal or dwarf cannot show proceed.
    Lamp,
    /// A signal or dwarf is dark.
    Fuse,
    /// Points lose their detection.
    Points,
    /// Points cannot reach their other end.
    Obstruction,
    /// Points have been run through from the wrong leg.
    Trailed,
    /// A track circuit shows occupied.
    Track,
    /// An axle counter has miscounted.
    Counter,
    /// The block of a line is disturbed.
    Block,
    /// A bulb in the desk has gone.
    Bulb,
    /// The next driver misses this signal at stop.
    Driver,
    /// The printer that records emergency keys has failed.
    Printer,
    /// The town's 50 Hz supply is off.
    Mains,
    /// The railway's 16⅔ Hz supply is off.
    Traction,
    /// The battery charger has failed.
    Charger,
    /// The red lamp of a signal has gone.
    Red,
}

impl FaultKind {
    /// Each kind with its [`word`](Self::word) and what it [`befalls`](Self::befalls), in the order of the variants.
    pub const ALL: [(Self, &str, &[ElementKind]); 15] = [
        (Self::Lamp, "lamp", &[ElementKind::Signal, ElementKind::Dwarf]),
        (Self::Fuse, "fuse", &[ElementKind::Signal, ElementKind::Dwarf]),
        (Self::Points, "points", &[ElementKind::Points]),
        (Self::Obstruction, "obstruction", &[ElementKind::Points]),
        (Self::Trailed, "trailed", &[ElementKind::Points]),
        (Self::Track, "track", &[ElementKind::Section]),
        (Self::Counter, "counter", &[ElementKind::Line]),
        (Self::Block, "block", &[ElementKind::Line]),
        (Self::Bulb, "bulb", &[ElementKind::Section]),
        (Self::Driver, "driver", &[ElementKind::Signal]),
        (Self::Printer, "printer", &[]),
        (Self::Mains, "mains", &[]),
        (Self::Traction, "traction", &[]),
        (Self::Charger, "charger", &[]),
        (Self::Red, "red", &[ElementKind::Signal]),
    ];

    /// Its name in drills, and in the message `fault-WORD`.
    pub fn word(self) -> &'static str {
        let (_, word, _) = Self::ALL[self as usize];
        word
    }

    /// The kinds of element that can have this fault. Empty for a fault of the installation as a whole.
    pub fn element_kinds(self) -> &'static [ElementKind] {
        let (_, _, befalls) = Self::ALL[self as usize];
        befalls
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_is_in_the_order_of_the_variants() {
        for (row, (kind, ..)) in FaultKind::ALL.into_iter().enumerate() {
            assert_eq!(kind as usize, row, "{kind:?}");
        }
    }
}
