//! What belongs to the desk as a whole: its lighting, meters, bells and printer.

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
    /// The 12 V and the 36 V meter, in tenths of a volt.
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
    /// The lowest and highest healthy voltage, marked blue on each of the two meters, in tenths of a volt.
    pub const BLUE_MARKS: [(u16, u16); 2] = [(130, 150), (380, 440)];
}

impl Default for DeskShown {
    fn default() -> Self {
        Self {
            lit: true,
            lamp_brightness: BRIGHTNESS_STEPS,
            number_brightness: BRIGHTNESS_STEPS,
            control: None,
            counter: 0,
            decivolts: Self::BLUE_MARKS.map(|(low, high)| low.midpoint(high)),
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
