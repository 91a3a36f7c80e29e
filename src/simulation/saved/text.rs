//! A saved state as text. A file holds it unread, so it can be opened even where its state can no longer be used.

use ron::extensions::Extensions;
use ron::ser::PrettyConfig;
use ron::value::RawValue;
use serde::{Deserialize, Serialize};

use super::SavedState;
use crate::base::Misfit;
use crate::layout::{Station, read_with_names_of, with_names_of};

/// What lies deeper than this many brackets stays on one line.
const LAID_OUT_DEPTH: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct SavedText(Box<RawValue>);

impl SavedText {
    pub fn of(station: &Station, state: &SavedState) -> Result<Self, Misfit> {
        let text = with_names_of(station, || dialect().to_string(state)).map_err(|cause| cause.to_string())?;
        RawValue::from_boxed_ron(text.into()).map(Self).map_err(|cause| cause.to_string())
    }

    /// The text of a state over many lines, for a file that people open.
    pub fn laid_out(station: &Station, state: &SavedState) -> Result<String, Misfit> {
        let layout = PrettyConfig::new().new_line("\n").depth_limit(LAID_OUT_DEPTH);
        with_names_of(station, || dialect().to_string_pretty(state, layout)).map_err(|cause| cause.to_string())
    }

    pub fn read(&self, station: &Station) -> Result<SavedState, Misfit> {
        let read = read_with_names_of(station, || dialect().from_str(self.0.get_ron()));
        read.ok_or("it names something that the station lacks")?.value.map_err(|cause| cause.code.to_string())
    }
}

fn dialect() -> ron::Options {
    ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME)
}
