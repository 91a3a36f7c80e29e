//! The definitions of what the drawing cannot tell about a desk's routes.

use serde::Deserialize;

use crate::layout::SetBy;

/// Amends the routes that the search finds between two keys.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct RouteDef {
    pub from: String,
    pub to: String,
    /// Narrows the entry to the routes that run over all of these sections.
    #[serde(default)]
    pub via: Vec<String>,
    #[serde(default)]
    pub preferred: bool,
    /// The routes do not exist.
    #[serde(default)]
    pub forbidden: bool,
    pub name: Option<String>,
    pub working: Option<SetBy>,
}

/// The written form of a [`ReturnRule`](crate::layout::ReturnRule).
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) enum ReturnDef {
    AtDwarf {
        dwarf: String,
        counter: String,
    },
    /// The route is the preferred one between the keys `from` and `to`.
    Early {
        from: String,
        to: String,
        clear: String,
        occupied: Option<String>,
    },
}

/// One path of automatic working.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct AutomaticDef {
    pub digit: Option<u8>,
    /// The block signal whose passing calls the path. Without one, the train's announcement does.
    pub trigger: Option<String>,
    /// The names of the keys along the path, from the entry signal on. Each two in a row are one train route.
    pub path: Vec<String>,
}
