//! What every other layer needs and none owns: time, files, errors and languages.

mod error;
pub(crate) mod files;
mod language;
mod source;
mod suggest;
mod time;
mod translated;

pub use error::Error;
pub(crate) use error::Problem;
pub(crate) use files::data_folder;
pub(crate) use language::{Argument, Arguments, Language};
pub(crate) use source::{Source, decode};
pub(crate) use suggest::{fold, same_name, unknown};
pub use time::Time;
pub(crate) use translated::Translated;
