//! The definition of a frame. `docs/frames.md` is the reference for these fields.

use serde::Deserialize;

use super::{SpotDef, TileDef};
use crate::layout::{CaseFinish, ControlKind, Direction, InnerSignal};

/// The `frame` of a layout file.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct FrameDef {
    #[serde(default)]
    pub mechanical: bool,
    pub board: (SpotDef, SpotDef),
    #[serde(default)]
    pub group_signals: Vec<GroupSignalDef>,
    #[serde(default)]
    pub announced_as_two: Vec<String>,
    #[serde(default)]
    pub shunting_signals: Vec<ShuntingSignalDef>,
    /// The only routes that exist.
    pub routes: Vec<NamedRouteDef>,
    pub cases: Vec<CaseDef>,
}

/// Makes one of the main signals serve several tracks.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct GroupSignalDef {
    pub name: String,
    /// The last tile of each of its tracks, where trains wait for it.
    pub stops: Vec<TileDef>,
}

/// A Vorrücksignal, which has an `Advance` control, or a Rangiersignal, which has `guards`.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct ShuntingSignalDef {
    pub name: String,
    pub at: TileDef,
    pub facing: Direction,
    /// Further places at which movements stop for the signal.
    #[serde(default)]
    pub stops: Vec<(TileDef, Direction)>,
    /// The section at whose first axle a Vorrücksignal goes back to stop.
    pub until: Option<String>,
    /// The routes during which a Rangiersignal forbids shunting.
    #[serde(default)]
    pub guards: Vec<String>,
}

/// A route of the frame. With several tracks in `from`, it stands for one route from each.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct NamedRouteDef {
    pub name: String,
    pub signal: String,
    /// The tracks of a group signal that the route starts from.
    #[serde(default)]
    pub from: Vec<String>,
    /// The section in which the route ends.
    pub to: String,
    /// A section that the route must run over.
    pub via: Option<String>,
    pub falls: Option<ContactDef>,
    pub released: Option<ContactDef>,
    #[serde(default)]
    pub by_key: bool,
    pub inner: Option<InnerSignal>,
}

/// The written form of an [`AxleEvent`](crate::layout::AxleEvent), with the name of its section.
#[derive(Debug, Deserialize)]
#[serde(rename = "Contact")]
pub(in crate::layout) enum ContactDef {
    First(String),
    Last(String),
}

/// A housing with its controls.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct CaseDef {
    #[serde(default)]
    pub title: String,
    /// The cases that name the same post are worked by one person.
    #[serde(default)]
    pub post: String,
    #[serde(default)]
    pub finish: CaseFinish,
    pub corners: (SpotDef, SpotDef),
    pub controls: Vec<ControlDef>,
}

/// A lever, switch or key.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct ControlDef {
    pub name: String,
    pub does: ControlKind,
    /// The names of what the control acts on. Without this, it acts on the element that has the control's name.
    pub on: Option<Vec<String>>,
    /// The text on its plate. Without this, it is the control's name.
    pub label: Option<String>,
    /// Its pivot. Two turned controls with the same pivot are the two throws of one handle.
    pub at: SpotDef,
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
