//! What the signaller can do, and the inputs that this comes to.

use serde::{Deserialize, Serialize};

use crate::layout::{KeyId, Layout, SectionId};
use crate::railway::field::{Instruction, Measure, Order, TrainId, TrainView};
use crate::railway::indications::TrainNumber;
use crate::simulation::drill;
use crate::simulation::input::Input;
use crate::simulation::keying::Keying;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Action {
    /// Presses these keys together.
    Press(Vec<KeyId>),
    /// Turns a key, or throws a lever over.
    Turn(KeyId),
    Unseal(KeyId),
    /// Puts a cap on a key, or takes it off.
    Cap(KeyId, bool),
    /// Keys a train number into the field of a track.
    Number(TrainNumber, SectionId),
    /// Telephones.
    Order(Order),
}

impl Action {
    pub(super) fn tell(train: &TrainView, instruction: Instruction) -> Self {
        Self::Order(Order::Tell(train.id.clone(), instruction))
    }

    pub(super) fn take(measure: Measure) -> Self {
        Self::Order(Order::Measure(measure))
    }

    /// The line of a drill that does it.
    pub fn to_line(&self, layout: &Layout) -> String {
        match self {
            Self::Press(keys) => drill::press_line(layout, keys),
            Self::Turn(key) => Input::Turn(*key).to_line(layout),
            Self::Unseal(key) => Input::Unseal(*key).to_line(layout),
            Self::Cap(key, is_capped) => Input::Cap(*key, *is_capped).to_line(layout),
            Self::Number(number, track) => drill::number_line(layout, *number, *track),
            Self::Order(order) => Input::Order(order.clone()).to_line(layout),
        }
    }

    pub fn keying(&self, layout: &Layout) -> Keying {
        match self {
            Self::Press(keys) => Keying::press(keys),
            Self::Turn(key) => Input::Turn(*key).into(),
            Self::Unseal(key) => Input::Unseal(*key).into(),
            Self::Cap(key, is_capped) => Input::Cap(*key, *is_capped).into(),
            Self::Number(number, track) => Keying::number(layout, *number, *track),
            Self::Order(order) => Input::Order(order.clone()).into(),
        }
    }
}

/// What the signaller does at one glance.
#[derive(Debug, Default)]
pub(crate) struct Decision {
    pub actions: Vec<Action>,
    /// The train that the actions are for.
    pub train: Option<TrainId>,
}

impl Decision {
    /// The inputs for the actions, one action after the other.
    pub fn keying(&self, layout: &Layout) -> Keying {
        let mut keying = Keying::default();
        for action in &self.actions {
            keying = keying.then(action.keying(layout));
        }
        keying
    }
}
