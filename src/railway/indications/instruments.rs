//! What belongs to the desk as a whole: its lighting, meters, bells and printer.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::number::TrainNumber;
use crate::base::Time;
use crate::layout::{Element, KeyId};

/// How many steps of brightness the lamps and the digits have.
pub(crate) const BRIGHTNESS_STEPS: u8 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct DeskShown {
    /// The track diagram is lit. That of an unstaffed station is dark.
    pub lit: bool,
    /// From 1 to [`BRIGHTNESS_STEPS`].
    pub lamp_brightness: u8,
    /// The same for the digits of the train numbers.
    pub number_brightness: u8,
    /// What the control field above the keypad shows.
    pub control: Option<TrainNumber>,
    /// How often the printer has been bypassed.
    pub counter: u16,
    /// What each of [`Meter::BOTH`] reads, in tenths of a volt. [`Self::decivolts_on`] picks one.
    pub decivolts: [u16; 2],
    /// The bell rings for a disturbance of anything but points.
    pub alarm_bell: bool,
    /// The bell rings for points that are not detected.
    pub points_bell: bool,
    /// A vehicle is running over the rail contact on a line.
    pub approach_bell: bool,
    /// Something waits for the signaller, such as a neighbour's request.
    pub buzzer: bool,
}

impl DeskShown {
    /// What a meter reads, in tenths of a volt.
    pub fn decivolts_on(&self, meter: Meter) -> u16 {
        self.decivolts[meter as usize]
    }
}

/// The voltmeter of one of the two supply circuits (Z 9/69 §21.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Meter {
    Volts12,
    Volts36,
}

impl Meter {
    /// In the order of the variants, in which recordings store the readings.
    pub const BOTH: [Self; 2] = [Self::Volts12, Self::Volts36];

    /// The healthy voltages, which are marked blue on the scale, in tenths of a volt.
    pub fn blue_mark(self) -> RangeInclusive<u16> {
        match self {
            Self::Volts12 => 130..=150,
            Self::Volts36 => 380..=440,
        }
    }

    /// What the meter reads while all is well, in tenths of a volt: the middle of its blue mark.
    fn usual_decivolts(self) -> u16 {
        let mark = self.blue_mark();
        mark.start().midpoint(*mark.end())
    }
}

impl Default for DeskShown {
    fn default() -> Self {
        Self {
            lit: true,
            lamp_brightness: BRIGHTNESS_STEPS,
            number_brightness: BRIGHTNESS_STEPS,
            control: None,
            counter: 0,
            decivolts: Meter::BOTH.map(Meter::usual_decivolts),
            alarm_bell: false,
            points_bell: false,
            approach_bell: false,
            buzzer: false,
        }
    }
}

/// One line on the printer's strip: the use of an emergency key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename = "Print")]
pub(crate) struct StripLine {
    pub time: Time,
    pub key: KeyId,
    /// What the key was used on; nothing for a test print.
    pub element: Option<Element>,
}
