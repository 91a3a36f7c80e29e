//! What is out of the ordinary about a train's vehicles.

use serde::{Deserialize, Serialize};

/// Recordings keep this, so no field or variant may be renamed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct TrainCondition {
    pub lacks_tail_lamp: bool,
    pub assistance: Assistance,
}

impl TrainCondition {
    pub fn is_ordinary(&self) -> bool {
        *self == Self::default()
    }
}

/// The part that a train has in helping one whose engine has failed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Assistance {
    #[default]
    None,
    /// It is a helper engine on its way to the train.
    Coming,
    /// It set out as a helper engine and is needed no more, so it runs on like any light engine.
    Dismissed,
    /// It has a helper engine at its rear.
    Pushed,
}
