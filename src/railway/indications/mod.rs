//! Everything that can be seen on the desk at one moment.
//!
//! The panel draws nothing else, the state in JSON is made from it, and a recording keeps its changes.

mod aspect;
mod change;
mod number;
mod refusal;

use serde::{Deserialize, Serialize};

pub(crate) use aspect::{Aspect, DwarfAspect};
pub(crate) use change::Change;
pub(crate) use number::TrainNumber;
pub(crate) use refusal::{Reason, Refusal};

use crate::base::Time;
use crate::layout::{
    DwarfId, Element, Flow, KeyId, Layout, Lie, LineId, PointsId, RouteId, SectionId, SignalId, Table, WindowId,
    table_like,
};

/// Steps of the lamps' and the digits' brightness.
pub(crate) const BRIGHTNESS_STEPS: u8 = 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Indications {
    pub signals: Table<SignalId, SignalShown>,
    pub dwarfs: Table<DwarfId, DwarfShown>,
    pub points: Table<PointsId, PointsShown>,
    pub sections: Table<SectionId, SectionShown>,
    pub lines: Table<LineId, LineShown>,
    pub keys: Table<KeyId, KeyShown>,
    pub windows: Table<WindowId, Lamp>,
    pub desk: DeskShown,
    pub routes: Vec<RouteShown>,
    /// The printer's strip, oldest line first.
    pub printer: Vec<Print>,
    /// Why the latest operation was refused.
    pub refusal: Option<Refusal>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Lamp {
    #[default]
    Dark,
    Steady,
    Flashing,
}

impl From<bool> for Lamp {
    fn from(lit: bool) -> Self {
        if lit { Self::Steady } else { Self::Dark }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct SignalShown {
    pub aspect: Aspect,
    /// What its distant says of the next signal; none where it has no distant.
    pub distant: Option<Aspect>,
    /// The Besetztsignal is lit.
    pub occupied_track: bool,
    /// The repeater flashes: a lamp or fuse has gone, or a fault threw the signal to stop.
    pub disturbed: bool,
    pub automatic: bool,
    pub departure: bool,
    /// The guard has reported the train ready to start.
    pub ready: bool,
}

impl SignalShown {
    /// What the distant shows that stands alone before it. That of a semaphore can fail while the arm is clear.
    pub fn announcement(self, layout: &Layout, id: SignalId) -> Aspect {
        if layout.frame.mechanical && self.disturbed {
            return Aspect::Dark;
        }
        self.aspect.announced_as(layout.frame.announced_as_two.contains(&id))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct DwarfShown {
    pub aspect: DwarfAspect,
    pub disturbed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct PointsShown {
    /// The way that they lie or are meant to lie.
    pub lie: Lie,
    pub detection: Detection,
    /// By a route, on its path or its flank.
    pub locked: bool,
    /// A key of hand-worked points is out, which leaves their lie unlit.
    #[serde(default)]
    pub key_out: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Detection {
    Home,
    Moving,
    Lost,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct SectionShown {
    pub occupied: bool,
    pub locked: bool,
    /// The white window of a time lock.
    pub time_lock: bool,
    /// A burnt-out bulb leaves the slits dark.
    pub bulb_out: bool,
    pub number: Option<TrainNumber>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct LineShown {
    /// The arrow that is lit.
    pub flow: Flow,
    /// The arrow is red, not white: a train is announced or on the line.
    pub blocked: bool,
    /// The signaller holds the direction against the neighbour.
    pub held: bool,
    /// The other arrow flashes: its direction is asked for.
    pub asked: bool,
    pub disturbed: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct KeyShown {
    pub down: bool,
    /// Turned a quarter: points secured, a key taken out, the desk light off.
    pub turned: bool,
    /// Its seal is whole.
    pub sealed: bool,
    /// It is the start or destination of a stored route.
    pub flashing: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct DeskShown {
    /// The track diagram of an unstaffed station is dark.
    pub lit: bool,
    /// 1 to [`BRIGHTNESS_STEPS`].
    pub lamp_brightness: u8,
    pub number_brightness: u8,
    /// The control field of the keypad.
    pub control: Option<TrainNumber>,
    /// How often the printer has been bypassed.
    pub counter: u16,
    /// The 12 V and the 36 V meter, in tenths of a volt.
    pub decivolts: [u16; 2],
    /// The fault bell rings.
    pub alarm_bell: bool,
    pub points_bell: bool,
    /// A vehicle is running over the rail contact on a line.
    pub approach_bell: bool,
    /// A neighbour is waiting for an answer.
    pub buzzer: bool,
}

impl DeskShown {
    /// The blue marks on the two meters, in tenths of a volt.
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

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct RouteShown {
    pub route: RouteId,
    pub state: RouteState,
    /// What keeps a stored route in the store, or a set route's signal at stop.
    pub waiting_for: Option<Refusal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum RouteState {
    Stored,
    Setting,
    Locked,
}

impl RouteState {
    pub fn word(self) -> &'static str {
        match self {
            Self::Stored => "stored",
            Self::Setting => "setting",
            Self::Locked => "locked",
        }
    }
}

/// One line on the printer's strip.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Print {
    pub time: Time,
    pub key: KeyId,
    /// What the key was used on; nothing for a test print.
    pub element: Option<Element>,
}

/// A sound that is over by itself. Bells that ring on are part of [`DeskShown`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Sound {
    KeyDown,
    KeyUp,
    Seal,
    Relay,
    /// A neighbour has announced a train.
    BlockBell,
    /// The printer has worked.
    Gong,
    LineBell(Peal),
    /// A lever or crank is thrown.
    Lever,
    Horn,
}

/// The signals of a line bell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Peal {
    /// A train is on its way.
    Train,
    Single,
    Alarm,
}

impl Indications {
    /// A desk on which nothing has happened yet.
    pub fn at_rest(layout: &Layout) -> Self {
        let points = |lie| PointsShown { lie, detection: Detection::Home, locked: false, key_out: false };
        let line = |flow| LineShown { flow, blocked: false, held: false, asked: false, disturbed: false };
        Self {
            signals: table_like(&layout.signals, SignalShown::default()),
            dwarfs: table_like(&layout.dwarfs, DwarfShown::default()),
            points: layout.points.iter().map(|each| points(each.normal)).collect(),
            sections: table_like(&layout.sections, SectionShown::default()),
            lines: layout.lines.iter().map(|each| line(each.usual)).collect(),
            keys: layout.keys.iter().map(|key| KeyShown { sealed: key.sealed, ..KeyShown::default() }).collect(),
            windows: table_like(&layout.windows, Lamp::Dark),
            desk: DeskShown::default(),
            routes: Vec::new(),
            printer: Vec::new(),
            refusal: None,
        }
    }
}
