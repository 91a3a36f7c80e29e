//! The kinds of pane, and where each is until the user moves it.

use egui::{Key, Vec2, vec2};
use serde::{Deserialize, Serialize};

/// A window of this size, in points, has room for a dock beside a legible desk.
const LAPTOP: Vec2 = vec2(1100.0, 500.0);
/// A window of this size has room for a dock above the desk as well.
const FULL_SCREEN: Vec2 = vec2(1100.0, 860.0);

/// The screens that share one arrangement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Workspace {
    /// A free shift, a lesson and its model solution.
    Live,
    Replay,
}

/// A place in the standard arrangement. The panes of one slot are tabs of one group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Top,
    UpperRight,
    /// In a low window this is the same as [`Self::UpperRight`].
    LowerRight,
    Bottom,
}

/// Where a pane is in the standard arrangement.
#[derive(Clone, Copy, Debug)]
pub struct Home {
    pub slot: Slot,
    /// The pane is open in a window of at least this size, in points.
    pub opens_from: Vec2,
}

const fn open_in(slot: Slot, opens_from: Vec2) -> Option<Home> {
    Some(Home { slot, opens_from })
}

const fn closed_in(slot: Slot) -> Option<Home> {
    open_in(slot, Vec2::INFINITY)
}

/// All that the docks know of a pane.
pub struct PaneFacts {
    /// The id of the message on its tab.
    pub title: &'static str,
    /// The key that opens and closes it.
    pub key: Option<Key>,
    /// It explains the desk, so an examination goes without it.
    pub is_help: bool,
    /// None where a running shift has no such pane.
    live: Option<Home>,
    /// None where a replay has no such pane.
    replay: Option<Home>,
}

/// Declares [`Pane`] from a table, so that none can be missing from [`Pane::ALL`].
macro_rules! panes {
    ($($pane:ident { $($field:ident: $value:expr,)* })*) => {
        /// Something that can be shown in a dock. The names of the variants are stored.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        pub enum Pane {
            $($pane,)*
        }

        impl Pane {
            /// In the order of the menu and of the standard tabs.
            pub const ALL: &[Self] = &[$(Self::$pane,)*];

            pub fn facts(self) -> PaneFacts {
                match self {
                    $(Self::$pane => PaneFacts { $($field: $value,)* },)*
                }
            }
        }
    };
}

panes! {
    Outside {
        title: "pane-outside",
        key: Some(Key::O),
        is_help: false,
        live: open_in(Slot::Top, FULL_SCREEN),
        replay: open_in(Slot::Top, FULL_SCREEN),
    }
    Trains {
        title: "view-trains",
        key: Some(Key::T),
        is_help: false,
        live: open_in(Slot::UpperRight, LAPTOP),
        replay: closed_in(Slot::UpperRight),
    }
    Telephone {
        title: "telephone",
        key: None,
        is_help: false,
        live: open_in(Slot::LowerRight, LAPTOP),
        replay: closed_in(Slot::UpperRight),
    }
    Messages {
        title: "view-log",
        key: None,
        is_help: false,
        live: open_in(Slot::LowerRight, LAPTOP),
        replay: None,
    }
    Events {
        title: "player-events",
        key: Some(Key::E),
        is_help: false,
        live: None,
        replay: open_in(Slot::UpperRight, LAPTOP),
    }
    Bookmarks {
        title: "pane-bookmarks",
        key: None,
        is_help: false,
        live: None,
        replay: open_in(Slot::UpperRight, LAPTOP),
    }
    Findings {
        title: "pane-findings",
        key: None,
        is_help: true,
        live: closed_in(Slot::LowerRight),
        replay: open_in(Slot::UpperRight, LAPTOP),
    }
    Graph {
        title: "chart-graph",
        key: Some(Key::G),
        is_help: false,
        live: closed_in(Slot::Bottom),
        replay: closed_in(Slot::Bottom),
    }
    Platforms {
        title: "chart-platforms",
        key: Some(Key::P),
        is_help: false,
        live: closed_in(Slot::Bottom),
        replay: closed_in(Slot::Bottom),
    }
    RuleBook {
        title: "book",
        key: Some(Key::F3),
        is_help: true,
        live: closed_in(Slot::UpperRight),
        replay: closed_in(Slot::UpperRight),
    }
    Legend {
        title: "view-legend",
        key: Some(Key::F1),
        is_help: true,
        live: closed_in(Slot::UpperRight),
        replay: closed_in(Slot::UpperRight),
    }
}

impl Pane {
    /// A picture reaches to the edges of its group, where other panes have a margin.
    pub fn is_picture(self) -> bool {
        self == Self::Outside
    }

    /// None where the workspace has no such pane.
    pub fn home(self, workspace: Workspace) -> Option<Home> {
        match workspace {
            Workspace::Live => self.facts().live,
            Workspace::Replay => self.facts().replay,
        }
    }
}
