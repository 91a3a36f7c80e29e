//! The instruments and the lettering on a desk.

use serde::Deserialize;

use crate::base::WindowOnly;
use crate::layout::Spot;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(crate) enum Instrument {
    /// Registers every use of an emergency key.
    Printer,
    /// Counts how often the printer has been bypassed.
    Counter,
    /// The ten digit keys for train numbers, with the control field above them.
    Keypad,
    /// The voltmeter of the 12 V circuit.
    Voltmeter12,
    /// The voltmeter of the 12 V circuit, with a scale up to 25 V.
    Voltmeter12To25,
    /// The voltmeter of the 36 V circuit.
    Voltmeter36,
}

/// An instrument in its place on the desk.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FittedInstrument {
    pub kind: Instrument,
    pub at: WindowOnly<Spot>,
}

/// A text that is engraved on the desk.
#[derive(Clone, Debug)]
pub(crate) struct Label {
    pub text: WindowOnly<String>,
    pub at: WindowOnly<Spot>,
    /// The height of the letters, in tiles.
    pub size: WindowOnly<f32>,
}

/// The letter at both ends of a track that continues elsewhere on the desk.
#[derive(Clone, Debug)]
pub(crate) struct LinkMark {
    pub mark: WindowOnly<String>,
    pub at: WindowOnly<Spot>,
}
