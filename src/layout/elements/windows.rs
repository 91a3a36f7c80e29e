//! Windows: the lettered lamps of a desk or frame, and what each one tells.

use serde::Deserialize;

use crate::base::WindowOnly;
use crate::layout::{Element, ElementId, ElementKind, Spot};

/// A lettered window that lights up. The desk's German for it is *Transparent*.
#[derive(Clone, Debug)]
pub(crate) struct Window {
    pub name: String,
    pub shows: Notice,
    /// The elements that the window tells about.
    pub targets: Vec<Element>,
    pub label: WindowOnly<String>,
    pub at: WindowOnly<Spot>,
    pub colour: WindowOnly<WindowColour>,
    /// In tiles. It is 0 for the lamp of a frame's control.
    pub width: WindowOnly<f32>,
}

impl Window {
    /// Whether the window is drawn by itself. The lamp of a frame's control is drawn with that control instead.
    #[cfg(feature = "window")]
    pub fn is_lettered(&self) -> bool {
        self.width > 0.0
    }

    /// The elements of one kind that the window tells about.
    pub fn targets_of_kind<I: ElementId>(&self) -> impl Iterator<Item = I> + use<'_, I> {
        self.targets.iter().filter_map(|element| I::from_element(*element))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
pub(crate) enum WindowColour {
    #[default]
    White,
    Yellow,
    Red,
    Blue,
}

/// What a window tells while it is lit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(crate) enum Notice {
    /// The store is setting a route.
    Store,
    /// A train route is being set.
    TrainRoute,
    /// An auxiliary signal shows.
    Auxiliary,
    /// The printer is registering an emergency key.
    Printer,
    /// A fault has not been repaired yet.
    Alarm,
    /// Points have lost their detection.
    PointsAlarm,
    /// A fuse has tripped.
    FuseAlarm,
    TownMainsOff,
    TractionMainsOff,
    /// The batteries are being charged as usual.
    Charging,
    /// The emergency charger is working.
    EmergencyCharging,
    /// The signals have day voltage.
    Day,
    /// The signals have night voltage.
    Night,
    /// The points lantern burns.
    Lantern,
    /// A neighbour asks for consent to a route.
    ConsentAsked,
    /// The signaller has consented to a route.
    ConsentGiven,
    /// The train coming in on a line is bound for the station itself.
    BoundHere,
    /// The train coming in on a line is bound for a neighbour, past the station.
    BoundPast,
    /// Carts may cross the listed tracks.
    CartCrossing,
    /// The line bell rings.
    Bell,
    /// The charger has failed. This window flashes.
    ChargerAlarm,
    /// The station is switched through.
    ThroughWorking,
    /// Self-restoring points are not at rest. This window flashes.
    PointsReversed,
    /// One departure signal out of several. It serves the listed signals while the train's head is in a listed section.
    Departure,
    /// A further departure signal of the listed signals, which stands at the listed section.
    TrackDeparture,
    Frame(FrameNotice),
}

impl Notice {
    /// The kinds of element that the window's `on` list names. It is empty where the window needs no such list.
    pub fn target_kinds(self) -> &'static [ElementKind] {
        match self {
            Self::ConsentAsked | Self::ConsentGiven => &[ElementKind::Route],
            Self::BoundHere | Self::BoundPast => &[ElementKind::Line],
            Self::CartCrossing => &[ElementKind::Section],
            Self::Bell => &[ElementKind::Neighbour],
            Self::PointsReversed => &[ElementKind::Points],
            Self::Departure | Self::TrackDeparture => &[ElementKind::Signal, ElementKind::Section],
            Self::Frame(notice) => notice.target_kinds(),
            _ => &[],
        }
    }
}

/// What a lamp of a frame tells while it is lit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(crate) enum FrameNotice {
    /// The lamp belongs to a control, and its meaning depends on the kind of that control.
    Control,
    /// The point motors have current.
    PointsSupply,
    /// A lamp of a signal, or of its distant, has failed.
    LampFault,
    /// The reserve red lamp of a signal burns.
    ReserveRed,
    /// A train is on a rail contact, and the approach bell rings.
    Approach,
    /// The release lock of a line's end field is free.
    FieldFree,
    /// The sequence lock takes a track to be occupied.
    TrackMarked,
    /// The brake test on a track is at the step "apply".
    BrakesOn,
    /// The brake test on a track is at the step "release".
    BrakesOff,
    /// The brake test on a track has been passed.
    BrakesGood,
    /// The signal on the left of the diagram is clear for a train from a track.
    ClearWest,
    /// The signal on the right of the diagram is clear for a train from a track.
    ClearEast,
}

impl FrameNotice {
    /// The kinds of element that the lamp's `on` list names.
    pub fn target_kinds(self) -> &'static [ElementKind] {
        match self {
            Self::PointsSupply => &[],
            Self::Control => &[ElementKind::Key],
            Self::LampFault | Self::ReserveRed => &[ElementKind::Signal],
            Self::FieldFree => &[ElementKind::Line],
            _ => &[ElementKind::Section],
        }
    }
}
