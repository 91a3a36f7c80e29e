//! The keys, windows, instruments and lettering of the desk.

use serde::Deserialize;

use super::{ControlKind, DwarfId, Element, Kind, LineId, Look, Named, PointsId, SectionId, SignalId, Tell, Tile};

/// A place on the desk in tiles; whole numbers are tile centres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Spot {
    pub x: f32,
    pub y: f32,
}

impl Spot {
    pub fn shifted(self, x: f32, y: f32) -> Self {
        Self { x: self.x + x, y: self.y + y }
    }
}

impl From<(f32, f32)> for Spot {
    fn from((x, y): (f32, f32)) -> Self {
        Self { x, y }
    }
}

impl From<Tile> for Spot {
    fn from(tile: Tile) -> Self {
        Self { x: tile.x as f32, y: tile.y as f32 }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Key {
    pub name: String,
    pub role: Role,
    pub at: Spot,
    pub sealed: bool,
    /// The engraving of a group key.
    pub label: String,
    /// The elements that a group key is for. Without any it serves those that have no key of their own.
    pub on: Vec<Element>,
}

impl Key {
    /// The label on one line. A hyphen before a small letter only broke the word.
    pub fn engraving(&self) -> String {
        self.label.lines().fold(String::new(), |text, line| match text.strip_suffix('-') {
            Some(stem) if line.starts_with(char::is_lowercase) => format!("{stem}{line}"),
            None if !text.is_empty() => format!("{text} {line}"),
            _ => text + line,
        })
    }

    pub fn targets<I: Named>(&self) -> impl Iterator<Item = I> + use<'_, I> {
        self.on.iter().filter_map(|element| I::from_element(*element))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Signal(SignalId),
    /// The second key of an entry signal, for its auxiliary signal only.
    Repeat(SignalId),
    Dwarf(DwarfId),
    Points(PointsId),
    /// The destination at a siding's buffer stop.
    Buffer(SectionId),
    Line(LineId),
    /// Beside the train number field of this section.
    Field(SectionId),
    /// Beside the control field of the keypad.
    ControlField,
    Digit(u8),
    Group(Function),
    /// A lever, switch or key of a frame.
    Frame(ControlKind, Look),
}

impl Role {
    /// Whether the key is turned and stays so, rather than pressed.
    pub fn is_turned(self) -> bool {
        match self {
            Self::Group(function) => function.is_turned(),
            Self::Frame(part, _) => part.is_turned(),
            _ => false,
        }
    }
}

/// What a group key does. The desk's German is in the glossary.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(crate) enum Function {
    Steering,
    Release,
    EmergencyStop,
    EmergencyRelease,
    PointsBypass,
    BlockBypass,
    TrackBypass,
    Auxiliary,
    OccupiedTrack,
    AutomaticOn,
    AutomaticOff,
    Depart,
    DepartCancel,
    DepartEmergency,
    PrinterTest,
    PrinterBypass,
    Silence,
    RequestDirection,
    HoldDirection,
    CounterReset,
    BlockReset,
    Consent,
    Withdraw,
    ReservePoints,
    KeyLock,
    Bell,
    BellAlarm,
    BellSingle,
    EraseNumber,
    DayNight,
    Lantern,
    LampBrightness,
    NumberBrightness,
    DeskLight,
    /// Leaves the routes in its `on` list to work by themselves.
    ThroughWorking,
}

impl Function {
    /// The kinds of element that the key's `on` list names.
    pub fn targets(self) -> &'static [Kind] {
        match self {
            Self::Consent | Self::Withdraw | Self::ThroughWorking => &[Kind::Route],
            Self::ReservePoints | Self::KeyLock => &[Kind::Points],
            Self::Bell => &[Kind::Neighbour],
            Self::BlockReset | Self::CounterReset => &[Kind::Line],
            Self::BlockBypass => &[Kind::Signal, Kind::Line],
            _ => &[Kind::Signal],
        }
    }

    /// Whether the key means nothing without an `on` list.
    pub fn needs_target(self) -> bool {
        matches!(self.targets(), [Kind::Route | Kind::Points | Kind::Neighbour])
    }

    /// Whether the key is turned and stays so, rather than pressed.
    pub fn is_turned(self) -> bool {
        matches!(self, Self::ReservePoints | Self::KeyLock | Self::DeskLight | Self::ThroughWorking)
    }

    /// Whether the key acts on a key of that role, when the two are down together.
    pub fn goes_with(self, role: Role) -> bool {
        match self {
            Self::Steering | Self::PointsBypass => matches!(role, Role::Points(_)),
            Self::Release | Self::EmergencyStop => matches!(role, Role::Signal(_) | Role::Dwarf(_)),
            Self::Auxiliary => matches!(role, Role::Signal(_) | Role::Repeat(_)),
            Self::EmergencyRelease
            | Self::BlockBypass
            | Self::TrackBypass
            | Self::OccupiedTrack
            | Self::AutomaticOn
            | Self::AutomaticOff
            | Self::Depart
            | Self::DepartCancel
            | Self::DepartEmergency => matches!(role, Role::Signal(_)),
            Self::RequestDirection | Self::HoldDirection | Self::CounterReset | Self::BlockReset => {
                matches!(role, Role::Line(_))
            }
            Self::EraseNumber => matches!(role, Role::Field(_) | Role::ControlField),
            _ => false,
        }
    }

    /// Whether the key acts only together with a key of the diagram.
    pub fn needs_second_key(self) -> bool {
        let some = [Role::Points(0.into()), Role::Signal(0.into()), Role::Line(0.into()), Role::ControlField];
        some.into_iter().any(|role| self.goes_with(role))
    }

    /// Whether the key is the middle one of three: after a start key, and before the key that completes the operation.
    pub fn prepares(self) -> bool {
        matches!(self, Self::BlockBypass | Self::TrackBypass | Self::OccupiedTrack)
    }

    /// Whether the printer must register the key before it acts.
    pub fn is_emergency(self) -> bool {
        matches!(
            self,
            Self::EmergencyRelease
                | Self::PointsBypass
                | Self::BlockBypass
                | Self::TrackBypass
                | Self::Auxiliary
                | Self::OccupiedTrack
                | Self::DepartEmergency
                | Self::CounterReset
                | Self::BlockReset
        )
    }
}

/// A lettered window that lights up, called a transparent.
#[derive(Clone, Debug)]
pub(crate) struct Window {
    pub name: String,
    pub shows: Notice,
    pub on: Vec<Element>,
    pub label: String,
    pub at: Spot,
    pub colour: Colour,
    /// In tiles.
    pub width: f32,
}

impl Window {
    /// The lamp of a frame's control is drawn with that control instead.
    pub fn is_lettered(&self) -> bool {
        self.width > 0.0
    }

    pub fn targets<I: Named>(&self) -> impl Iterator<Item = I> + use<'_, I> {
        self.on.iter().filter_map(|element| I::from_element(*element))
    }
}

/// What a window tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(crate) enum Notice {
    Store,
    TrainRoute,
    Auxiliary,
    Printer,
    Alarm,
    PointsAlarm,
    FuseAlarm,
    TownMainsOff,
    TractionMainsOff,
    Charging,
    EmergencyCharging,
    Day,
    Night,
    Lantern,
    ConsentAsked,
    ConsentGiven,
    /// The train coming in on a line is bound for the station itself.
    BoundHere,
    /// It is bound for a neighbour, past the station.
    BoundPast,
    CartCrossing,
    Bell,
    /// Flashes while the charger has failed.
    ChargerAlarm,
    ThroughWorking,
    /// Flashes while self-restoring points are not at rest.
    PointsReversed,
    /// One departure signal out of several. It serves the listed signals while the train's head is in a listed section.
    Departure,
    /// A further departure signal of the listed signals, which stands at the listed section.
    TrackDeparture,
    Frame(Tell),
}

impl Notice {
    /// The kinds of element that the window's `on` list names, where it needs one.
    pub fn targets(self) -> &'static [Kind] {
        match self {
            Self::ConsentAsked | Self::ConsentGiven => &[Kind::Route],
            Self::BoundHere | Self::BoundPast => &[Kind::Line],
            Self::CartCrossing => &[Kind::Section],
            Self::Bell => &[Kind::Neighbour],
            Self::PointsReversed => &[Kind::Points],
            Self::Departure | Self::TrackDeparture => &[Kind::Signal, Kind::Section],
            Self::Frame(tell) => tell.targets(),
            _ => &[],
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub(crate) enum Colour {
    #[default]
    White,
    Yellow,
    Red,
    Blue,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(crate) enum Instrument {
    Printer,
    /// The counter of the printer's bypass.
    Counter,
    /// The ten digit keys, with the control field above them.
    Keypad,
    Voltmeter12,
    /// The same, with a scale up to 25 V.
    Voltmeter12To25,
    Voltmeter36,
}

#[derive(Clone, Debug)]
pub(crate) struct Label {
    pub text: String,
    pub at: Spot,
    /// Letter height in tiles.
    pub size: f32,
}

/// The letter at both ends of a track that continues elsewhere on the desk.
#[derive(Clone, Debug)]
pub(crate) struct LinkMark {
    pub mark: String,
    pub at: Spot,
}
