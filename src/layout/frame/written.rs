//! A frame as it is written. `docs/frames.md` is the reference for these fields.

use serde::Deserialize;

use super::{Contact, ControlKind, Finish, Inner};
use crate::layout::Direction;
use crate::layout::file::{At, Spot};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct FrameDef {
    #[serde(default)]
    pub mechanical: bool,
    pub board: (Spot, Spot),
    #[serde(default)]
    pub group_signals: Vec<GroupSignalDef>,
    #[serde(default)]
    pub announced_as_two: Vec<String>,
    #[serde(default)]
    pub shunting_signals: Vec<ShuntingSignalDef>,
    pub routes: Vec<NamedRouteDef>,
    pub cases: Vec<CaseDef>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct GroupSignalDef {
    pub name: String,
    /// The last tile of each of its tracks.
    pub stops: Vec<At>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct ShuntingSignalDef {
    pub name: String,
    pub at: At,
    pub facing: Direction,
    /// Further places at which movements stop for it.
    #[serde(default)]
    pub stops: Vec<(At, Direction)>,
    pub until: Option<String>,
    #[serde(default)]
    pub guards: Vec<String>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct NamedRouteDef {
    pub name: String,
    pub signal: String,
    /// The tracks of a group signal that it starts from.
    #[serde(default)]
    pub from: Vec<String>,
    /// The section in which it ends.
    pub to: String,
    pub via: Option<String>,
    pub falls: Option<Contact<String>>,
    pub released: Option<Contact<String>>,
    #[serde(default)]
    pub by_key: bool,
    pub inner: Option<Inner>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct CaseDef {
    #[serde(default)]
    pub title: String,
    #[serde(default)]
    pub post: String,
    #[serde(default)]
    pub finish: Finish,
    pub corners: (Spot, Spot),
    pub controls: Vec<ControlDef>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct ControlDef {
    pub name: String,
    pub does: ControlKind,
    /// Without it, the element that has the control's name.
    pub on: Option<Vec<String>>,
    pub label: Option<String>,
    pub at: Spot,
    #[serde(default)]
    pub after_all: Vec<String>,
    #[serde(default)]
    pub after_any: Vec<String>,
    #[serde(default)]
    pub sections: Vec<String>,
    /// The column in which a barrier's road crosses the diagram.
    pub column: Option<u16>,
    #[serde(default)]
    pub stand_in: bool,
    #[serde(default)]
    pub wire: bool,
    #[serde(default)]
    pub sealed: bool,
}
