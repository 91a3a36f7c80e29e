//! What a written order says. Its model is the SBB's form 7213, the order to pass a signal at stop.

use serde::{Deserialize, Serialize};

use crate::layout::{DwarfId, Element, LevelCrossingId, SignalId};
use crate::railway::field::train_id::TrainId;

/// The written orders of a shift are counted from 1.
pub(crate) type OrderNumber = u32;

/// Where a driver is to pass at stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Post {
    Signal(SignalId),
    Dwarf(DwarfId),
    /// The end of the station, for a train that has no signal left before the line.
    Limit,
    /// Whichever of these stops the train next.
    Next,
}

impl Post {
    pub fn element(self) -> Option<Element> {
        match self {
            Self::Signal(signal) => Some(signal.into()),
            Self::Dwarf(dwarf) => Some(dwarf.into()),
            Self::Limit | Self::Next => None,
        }
    }
}

/// What a driver does only on a written order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum OrderContent {
    Pass(Post),
    /// Run no faster than this many km/h.
    Slow(u16),
    SetBack,
    /// Go over this level crossing at walking pace.
    Cross(LevelCrossingId),
}

/// One copy of a written order, the signaller's or the driver's.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct OrderForm {
    pub train: TrainId,
    pub content: OrderContent,
}

/// A field of the form that can be misheard.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum FormField {
    Train,
    Signal,
    Speed,
}

impl FormField {
    pub const ALL: [Self; 3] = [Self::Train, Self::Signal, Self::Speed];

    /// Its name in drills, and in the ids of messages.
    pub fn word(self) -> &'static str {
        match self {
            Self::Train => "train",
            Self::Signal => "signal",
            Self::Speed => "speed",
        }
    }
}

impl OrderContent {
    /// The field that it fills in besides the train, if any.
    pub fn field(self) -> Option<FormField> {
        match self {
            Self::Pass(_) => Some(FormField::Signal),
            Self::Slow(_) => Some(FormField::Speed),
            Self::SetBack | Self::Cross(_) => None,
        }
    }

    /// Whether a driver can follow only one of the two at a time. He can hold orders for several level crossings.
    pub fn is_of_one_kind_with(self, other: Self) -> bool {
        match self {
            Self::Cross(_) => self == other,
            _ => std::mem::discriminant(&self) == std::mem::discriminant(&other),
        }
    }
}

/// Both copies of a written order.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct NumberedOrder {
    pub number: OrderNumber,
    /// The signaller's copy. Its train is the one whose driver is on the line.
    pub dictated: OrderForm,
    /// The driver's copy.
    pub heard: OrderForm,
}

impl NumberedOrder {
    pub fn driver(&self) -> &TrainId {
        &self.dictated.train
    }

    pub fn is_misheard(&self) -> bool {
        self.heard != self.dictated
    }
}
