//! The routes that are set or stored. The real desk shows them only through its lamps, and never says why one waits.

use serde::{Deserialize, Serialize};

use super::refusal::Refusal;
use crate::layout::RouteId;

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct RouteShown {
    pub route: RouteId,
    pub state: RouteState,
    /// What keeps a stored route in the store, or a set route's signal at stop.
    pub waiting_for: Option<Refusal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum RouteState {
    /// The route waits for its way to be free.
    Stored,
    /// The route's points are running.
    Setting,
    Locked,
}

impl RouteState {
    /// The name in the state's JSON.
    pub fn word(self) -> &'static str {
        match self {
            Self::Stored => "stored",
            Self::Setting => "setting",
            Self::Locked => "locked",
        }
    }
}
