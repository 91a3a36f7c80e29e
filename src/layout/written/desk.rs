//! The definitions of group keys, windows and lettering.

use serde::Deserialize;

use super::SpotDef;
use crate::layout::{GroupFunction, Notice, WindowColour};

/// A group key. The keys in the diagram come with their signals, points and lines.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct KeyDef {
    pub name: String,
    pub does: GroupFunction,
    #[serde(default)]
    pub on: Vec<String>,
    pub label: String,
    pub at: SpotDef,
    #[serde(default)]
    pub sealed: bool,
}

/// A lettered lamp.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct WindowDef {
    pub name: String,
    pub shows: Notice,
    #[serde(default)]
    pub on: Vec<String>,
    pub label: String,
    pub at: SpotDef,
    #[serde(default)]
    pub colour: WindowColour,
    pub width: Option<f32>,
}

/// A text that is engraved on the desk.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::layout) struct LabelDef {
    pub text: String,
    pub at: SpotDef,
    pub size: Option<f32>,
}
