//! What the track diagram shows of each thing in it.

use serde::{Deserialize, Serialize};

use super::aspect::{Aspect, DwarfAspect};
use super::number::TrainNumber;
use crate::base::is_default;
use crate::layout::{Flow, Key, Layout, Lie, Line, Points, SignalId};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Lamp {
    #[default]
    Dark,
    Steady,
    Flashing,
}

impl Lamp {
    pub fn flashing_if(is_flashing: bool) -> Self {
        if is_flashing { Self::Flashing } else { Self::Dark }
    }
}

impl From<bool> for Lamp {
    fn from(is_lit: bool) -> Self {
        if is_lit { Self::Steady } else { Self::Dark }
    }
}

/// A main signal, with the further signals on its mast.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct SignalShown {
    #[serde(skip_serializing_if = "is_default")]
    pub aspect: Aspect,
    /// What the signal's distant says of the next signal; none where it has no distant.
    #[serde(skip_serializing_if = "is_default")]
    pub distant: Option<Aspect>,
    /// The Besetztsignal is lit: the train is let into a track that is partly occupied.
    #[serde(skip_serializing_if = "is_default")]
    pub occupied_track: bool,
    /// The signal's lamp on the desk flashes: a lamp or fuse has gone, or a fault threw the signal to stop.
    #[serde(skip_serializing_if = "is_default")]
    pub disturbed: bool,
    /// The signal is in automatic working.
    #[serde(skip_serializing_if = "is_default")]
    pub automatic: bool,
    /// The departure signal is lit.
    #[serde(skip_serializing_if = "is_default")]
    pub departure: bool,
    /// The guard has reported the train ready to start.
    #[serde(skip_serializing_if = "is_default")]
    pub ready: bool,
}

impl SignalShown {
    /// What the distant shows that stands on its own mast before this signal.
    /// The distant of a semaphore is a light signal, and can fail while the arm is clear.
    pub fn announcement(self, layout: &Layout, signal: SignalId) -> Aspect {
        if layout.frame.is_mechanical && self.disturbed {
            return Aspect::Dark;
        }
        self.aspect.announced_for(layout, signal)
    }
}

/// A dwarf, or a shunting signal of a frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct DwarfShown {
    #[serde(skip_serializing_if = "is_default")]
    pub aspect: DwarfAspect,
    /// The dwarf has a defect, or failed points keep it at stop.
    #[serde(skip_serializing_if = "is_default")]
    pub disturbed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct PointsShown {
    /// The way that the points lie, or are meant to lie.
    pub lie: Lie,
    pub detection: Detection,
    /// A route has locked the points, on its path or on its flank.
    pub locked: bool,
    /// A key of these hand points is out, which leaves their lie unlit.
    #[serde(default, skip_serializing_if = "is_default")]
    pub key_out: bool,
}

impl PointsShown {
    pub fn at_rest(points: &Points) -> Self {
        Self { lie: points.normal, detection: Detection::Home, locked: false, key_out: false }
    }
}

/// Whether the contacts at the blades prove how points lie.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Detection {
    /// The points are in one of their two end positions.
    Home,
    /// The points are running, and are not overdue.
    Moving,
    /// The points are in neither end position, although they should be.
    Lost,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct SectionShown {
    #[serde(skip_serializing_if = "is_default")]
    pub occupied: bool,
    /// A locked route holds the section.
    #[serde(skip_serializing_if = "is_default")]
    pub locked: bool,
    /// The white window of a time lock is lit.
    #[serde(skip_serializing_if = "is_default")]
    pub time_lock: bool,
    /// A burnt-out bulb leaves the section dark, whatever its state.
    #[serde(skip_serializing_if = "is_default")]
    pub bulb_out: bool,
    /// What the section's number field shows.
    #[serde(skip_serializing_if = "is_default")]
    pub number: Option<TrainNumber>,
}

/// The two arrows of a line's block, one for each direction.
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
    /// The block has failed.
    pub disturbed: bool,
}

impl LineShown {
    pub fn at_rest(line: &Line) -> Self {
        Self { flow: line.usual_flow, blocked: false, held: false, asked: false, disturbed: false }
    }
}

/// A key of a desk, or a control of a frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct KeyShown {
    #[serde(skip_serializing_if = "is_default")]
    pub down: bool,
    /// The key is turned a quarter, as when it secures points, or the lever is reversed.
    #[serde(skip_serializing_if = "is_default")]
    pub turned: bool,
    /// The key's seal is whole.
    #[serde(skip_serializing_if = "is_default")]
    pub sealed: bool,
    /// The key is the start or the destination of a stored route.
    #[serde(skip_serializing_if = "is_default")]
    pub flashing: bool,
    /// A protective cap is on the key, or a collar on the lever.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub capped: bool,
}

impl KeyShown {
    pub fn at_rest(key: &Key) -> Self {
        Self { sealed: key.sealed, ..Self::default() }
    }
}
