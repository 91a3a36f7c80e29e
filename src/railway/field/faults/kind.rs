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
    /// The engine of the next train that comes to this signal fails before it.
    Engine,
    /// The next train that comes in on this line has lost its tail lamp.
    Tail,
    /// The next train that comes in on this line leaves its last wagon there, and the tail lamp with it.
    Parting,
    /// This section is under a temporary speed restriction.
    Slow,
    /// The booms of a level crossing do not fall.
    Closing,
    /// They do not rise.
    Opening,
    /// They fall, but are not detected down.
    Detection,
    /// A road vehicle has broken one off.
    Boom,
    /// The flashing lights of a level crossing are dark.
    Lights,
}

impl FaultKind {
    /// Every kind, in the order of the variants.
    pub const ALL: [Self; 24] = [
        Self::Lamp,
        Self::Fuse,
        Self::Points,
        Self::Obstruction,
        Self::Trailed,
        Self::Track,
        Self::Counter,
        Self::Block,
        Self::Bulb,
        Self::Driver,
        Self::Printer,
        Self::Mains,
        Self::Traction,
        Self::Charger,
        Self::Red,
        Self::Engine,
        Self::Tail,
        Self::Parting,
        Self::Slow,
        Self::Closing,
        Self::Opening,
        Self::Detection,
        Self::Boom,
        Self::Lights,
    ];

    /// Its name in drills, and in the message `fault-WORD`.
    pub fn word(self) -> &'static str {
        match self {
            Self::Lamp => "lamp",
            Self::Fuse => "fuse",
            Self::Points => "points",
            Self::Obstruction => "obstruction",
            Self::Trailed => "trailed",
            Self::Track => "track",
            Self::Counter => "counter",
            Self::Block => "block",
            Self::Bulb => "bulb",
            Self::Driver => "driver",
            Self::Printer => "printer",
            Self::Mains => "mains",
            Self::Traction => "traction",
            Self::Charger => "charger",
            Self::Red => "red",
            Self::Engine => "engine",
            Self::Tail => "tail",
            Self::Parting => "parting",
            Self::Slow => "slow",
            Self::Closing => "closing",
            Self::Opening => "opening",
            Self::Detection => "detection",
            Self::Boom => "boom",
            Self::Lights => "lights",
        }
    }

    /// Whether it befalls a train or the track itself. The apparatus is then sound, and no technician can help.
    pub fn is_incident(self) -> bool {
        matches!(self, Self::Engine | Self::Tail | Self::Parting | Self::Slow)
    }

    /// The kinds of element that can have this fault. Empty for a fault of the installation as a whole.
    pub fn element_kinds(self) -> &'static [ElementKind] {
        match self {
            Self::Lamp | Self::Fuse => &[ElementKind::Signal, ElementKind::Dwarf],
            Self::Points | Self::Obstruction | Self::Trailed => &[ElementKind::Points],
            Self::Track | Self::Bulb | Self::Slow => &[ElementKind::Section],
            Self::Counter | Self::Block | Self::Tail | Self::Parting => &[ElementKind::Line],
            Self::Driver | Self::Red | Self::Engine => &[ElementKind::Signal],
            Self::Closing | Self::Opening | Self::Detection | Self::Boom | Self::Lights => {
                &[ElementKind::LevelCrossing]
            }
            Self::Printer | Self::Mains | Self::Traction | Self::Charger => &[],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_list_is_in_the_order_of_the_variants() {
        for (row, kind) in FaultKind::ALL.into_iter().enumerate() {
            assert_eq!(kind as usize, row, "{kind:?}");
        }
    }
}
