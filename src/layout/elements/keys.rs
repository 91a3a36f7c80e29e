//! The keys that the signaller works.
//!
//! Most operations at a desk take two keys at once. Two keys in the track diagram set the route between them. A
//! *group key* stands beside the diagram and says what to do, while a key in the diagram says what to do it to.

use serde::Deserialize;

use crate::layout::{
    ControlKind, ControlShape, DwarfId, Element, ElementId, ElementKind, LevelCrossingId, LineId, PointsId, SectionId,
    SignalId, Spot,
};

/// Anything that is pressed or turned. The levers and switches of a frame are keys too.
#[derive(Clone, Debug)]
pub(crate) struct Key {
    pub name: String,
    pub role: KeyRole,
    pub at: Spot,
    /// A seal must be broken before the key can be used.
    pub sealed: bool,
    /// The text at a group key or a frame's control, with its line breaks.
    pub label: String,
    /// The elements that the key is for. A group key without any serves those that have no key of their own.
    pub targets: Vec<Element>,
}

impl Key {
    /// The label on one line.
    pub fn label_on_one_line(&self) -> String {
        let mut text = String::new();
        for line in self.label.lines() {
            if text.ends_with('-') {
                // A hyphen before a small letter only broke the word.
                if line.starts_with(char::is_lowercase) {
                    text.pop();
                }
            } else if !text.is_empty() {
                text.push(' ');
            }
            text.push_str(line);
        }
        text
    }

    /// The elements of one kind that the key is for.
    pub fn targets_of_kind<I: ElementId>(&self) -> impl Iterator<Item = I> + use<'_, I> {
        self.targets.iter().filter_map(|element| I::from_element(*element))
    }
}

/// What a key stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum KeyRole {
    Signal(SignalId),
    /// The second key of an entry signal, for its auxiliary signal only.
    SignalRepeat(SignalId),
    Dwarf(DwarfId),
    Points(PointsId),
    /// The destination key at the far end of this siding or dead-end track.
    BufferStop(SectionId),
    /// The destination key of the routes that leave by this line.
    Line(LineId),
    LevelCrossing(LevelCrossingId),
    /// The key beside the train number field of this section.
    NumberField(SectionId),
    /// The key beside the keypad's own field, which shows the number that is being typed.
    KeypadField,
    /// A key of the keypad.
    Digit(u8),
    Group(GroupFunction),
    /// A lever, switch or key of a frame.
    Frame(ControlKind, ControlShape),
}

impl KeyRole {
    /// Whether the key is turned and stays so, rather than pressed.
    pub fn is_turned(self) -> bool {
        match self {
            Self::Group(function) => function.is_turned(),
            Self::Frame(kind, _) => kind.is_turned(),
            _ => false,
        }
    }
}

/// What a group key does. The desk's German is in the glossary.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(crate) enum GroupFunction {
    /// Throws points.
    Steering,
    /// Releases a shunting route, or cancels a stored route.
    Release,
    /// Puts a signal or dwarf to stop, and leaves its route locked.
    EmergencyStop,
    /// Releases a train route.
    EmergencyRelease,
    /// Throws points that show occupied.
    PointsBypass,
    /// Clears an exit signal despite the block.
    BlockBypass,
    /// Clears a signal despite a failed track circuit.
    TrackBypass,
    /// Lights the auxiliary signal, which lets a train pass a signal that cannot clear.
    Auxiliary,
    /// Lets a train into a partly occupied track.
    OccupiedTrack,
    /// Switches automatic working on for a signal.
    AutomaticOn,
    /// Switches automatic working off for a signal.
    AutomaticOff,
    /// Lights the departure signal of a clear signal.
    Depart,
    /// Puts out the departure signal.
    DepartCancel,
    /// Lights the departure signal of a failed signal, while the key is held.
    DepartEmergency,
    /// Makes a test print.
    PrinterTest,
    /// Allows an emergency operation when the printer has failed.
    PrinterBypass,
    /// Silences the fault bell.
    Silence,
    /// Asks the neighbour for the direction of a line.
    RequestDirection,
    /// Keeps the direction of a line, or gives it free again.
    HoldDirection,
    /// Resets the axle counter of a line.
    CounterReset,
    /// Resets the block of a line.
    BlockReset,
    /// Consents to a route that a neighbour asks for.
    Consent,
    /// Takes back a consent that has not been used.
    Withdraw,
    /// Lets only this desk throw points that it shares with a neighbour.
    ReservePoints,
    /// Takes out the key for hand points, or puts it back.
    KeyLock,
    /// Rings the line bell to a neighbour.
    Bell,
    /// Makes the next `Bell` key ring the alarm.
    BellAlarm,
    /// Makes the next `Bell` key ring a single stroke.
    BellSingle,
    /// Erases the train number in a field.
    EraseNumber,
    /// Switches the signals between day and night voltage.
    DayNight,
    /// Switches the points lantern on or off.
    Lantern,
    /// Steps through the brightness of the desk's lamps.
    LampBrightness,
    /// Steps through the brightness of the train numbers.
    NumberBrightness,
    /// Darkens the desk while all signals work automatically.
    DeskLight,
    /// Leaves the routes in its `on` list to work by themselves.
    ThroughWorking,
    /// Closes the barriers of a level crossing, and keeps them closed.
    CloseBarriers,
    /// Opens barriers that were closed by hand.
    OpenBarriers,
    /// Opens barriers that only a track circuit or a time lock still holds.
    EmergencyOpen,
}

impl GroupFunction {
    /// The kinds of element that the key's `on` list names.
    pub fn target_kinds(self) -> &'static [ElementKind] {
        match self {
            Self::Consent | Self::Withdraw | Self::ThroughWorking => &[ElementKind::Route],
            Self::ReservePoints | Self::KeyLock => &[ElementKind::Points],
            Self::Bell => &[ElementKind::Neighbour],
            Self::BlockReset | Self::CounterReset => &[ElementKind::Line],
            Self::BlockBypass => &[ElementKind::Signal, ElementKind::Line],
            Self::CloseBarriers | Self::OpenBarriers | Self::EmergencyOpen => &[ElementKind::LevelCrossing],
            _ => &[ElementKind::Signal],
        }
    }

    /// Whether the key means nothing without an `on` list.
    pub fn needs_target(self) -> bool {
        matches!(self.target_kinds(), [ElementKind::Route | ElementKind::Points | ElementKind::Neighbour])
    }

    /// Whether the key is turned and stays so, rather than pressed.
    pub fn is_turned(self) -> bool {
        matches!(self, Self::ReservePoints | Self::KeyLock | Self::DeskLight | Self::ThroughWorking)
    }

    /// Whether the key acts on a key of that role, when the two are down together.
    pub fn goes_with(self, role: KeyRole) -> bool {
        let Some(second_key) = self.second_key() else { return false };
        match second_key {
            SecondKey::Points => matches!(role, KeyRole::Points(_)),
            SecondKey::Signal => matches!(role, KeyRole::Signal(_)),
            SecondKey::SignalOrDwarf => matches!(role, KeyRole::Signal(_) | KeyRole::Dwarf(_)),
            SecondKey::SignalOrRepeat => matches!(role, KeyRole::Signal(_) | KeyRole::SignalRepeat(_)),
            SecondKey::Line => matches!(role, KeyRole::Line(_)),
            SecondKey::LevelCrossing => matches!(role, KeyRole::LevelCrossing(_)),
            SecondKey::NumberField => matches!(role, KeyRole::NumberField(_) | KeyRole::KeypadField),
        }
    }

    /// Whether the key acts only together with a key of the diagram.
    pub fn needs_second_key(self) -> bool {
        self.second_key().is_some()
    }

    fn second_key(self) -> Option<SecondKey> {
        match self {
            Self::Steering | Self::PointsBypass => Some(SecondKey::Points),
            Self::Release | Self::EmergencyStop => Some(SecondKey::SignalOrDwarf),
            Self::Auxiliary => Some(SecondKey::SignalOrRepeat),
            Self::EmergencyRelease
            | Self::BlockBypass
            | Self::TrackBypass
            | Self::OccupiedTrack
            | Self::AutomaticOn
            | Self::AutomaticOff
            | Self::Depart
            | Self::DepartCancel
            | Self::DepartEmergency => Some(SecondKey::Signal),
            Self::RequestDirection | Self::HoldDirection | Self::CounterReset | Self::BlockReset => {
                Some(SecondKey::Line)
            }
            Self::CloseBarriers | Self::OpenBarriers | Self::EmergencyOpen => Some(SecondKey::LevelCrossing),
            Self::EraseNumber => Some(SecondKey::NumberField),
            _ => None,
        }
    }

    /// Whether the key is the middle one of three: it comes after a start key, and before the key that completes the
    /// operation.
    pub fn is_middle_key(self) -> bool {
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
                | Self::EmergencyOpen
        )
    }
}

/// The keys of the diagram that a group key is pressed together with.
enum SecondKey {
    Points,
    Signal,
    SignalOrDwarf,
    SignalOrRepeat,
    Line,
    LevelCrossing,
    NumberField,
}
