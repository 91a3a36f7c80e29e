//! A simulation's state in the form in which it is saved: in recordings, and in lessons that begin in mid-shift.
//!
//! The form is made of types of its own, each named `Saved…`, so the types that do the work can be rewritten without
//! changing any file. Elements go by their names, and what is at rest or can be derived is left out. Each `save` names
//! every field of what it saves, so a new field does not compile until it has been thought of.
//!
//! Files hold these types and all that they reach. So rename nothing in them, and give each new field a default.
//!
//! | module | holds |
//! | --- | --- |
//! | this one | the [`SavedState`] |
//! | [`text`] | a state as the text that a file holds |
//! | [`edit`] | the difference between two states, as a few edits |
//! | [`trail`] | noting those edits as a shift goes on, and finding the state at any of its times from them |

mod edit;
mod text;
mod trail;

pub(crate) use text::SavedText;
pub(crate) use trail::StateChange;
pub(super) use trail::StateWatcher;

use serde::{Deserialize, Serialize};

use super::input::{Input, Operator};
use super::signaller::SavedSignaller;
use crate::base::{Time, is_default};
use crate::railway::field::{SavedField, TrainId};
use crate::railway::indications::Refusal;
use crate::railway::interlocking::SavedInterlocking;

/// All that bears on how a shift goes on from one instant.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct SavedState {
    pub now: Time,
    pub(super) clock: SavedClock,
    #[serde(rename = "box")]
    pub interlocking: SavedInterlocking,
    pub field: SavedField,
    #[serde(default)]
    pub(super) signaller: SavedSignaller,
}

impl SavedState {
    /// The inputs that are still to come.
    pub fn script(&self) -> impl Iterator<Item = &Input> {
        self.clock.inputs.iter().map(|waiting| &waiting.input)
    }

    /// Forgets the trains that have been, and all that would come only after `last`.
    pub fn cut_after(&mut self, last: Time) {
        self.clock.inputs.retain(|waiting| waiting.at <= last);
        self.field.cut_timetable(last);
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct SavedClock {
    /// The rest of the script, and the keys that are yet to go down or come up.
    pub inputs: Vec<WaitingInput>,
    /// None while the automatic signaller is off.
    #[serde(skip_serializing_if = "is_default")]
    pub next_glance: Option<Time>,
    #[serde(skip_serializing_if = "is_default")]
    pub serving: Option<TrainId>,
    #[serde(skip_serializing_if = "is_default")]
    pub refusal: Option<Refusal>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct WaitingInput {
    pub at: Time,
    pub by: Operator,
    pub input: Input,
    /// It is part of what the automatic signaller has last decided, and not of the script.
    #[serde(rename = "signaller", default, skip_serializing_if = "is_default")]
    pub is_signallers: bool,
}
