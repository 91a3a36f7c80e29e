//! What every other layer needs and none owns.
//!
//! | module | holds |
//! | --- | --- |
//! | `time` | simulated [`Time`] |
//! | `error` | the [`Error`] for bad input, with file, place and cause |
//! | `source` | the text of a file that a person wrote, and reading it as RON |
//! | `names` | matching names as people type them |
//! | [`files`] | where the user's files are kept, and the one way to write one |
//! | `editing` | undo, drafts and careful saving, for the editors |
//! | `language`, `translated` | the program's own words, and texts that a file gives in several languages |
//! | [`spreadsheet`], [`html`] | tables and pages in which users' text stays text |
//! | [`logging`] | the log file, and the hook that writes a panic into it |
//! | `window_only` | the parts of a file that only the window shows |
//! | `saved` | what the types share in which a state is saved |

#[cfg(any(feature = "window", test))]
#[cfg_attr(not(feature = "window"), allow(dead_code))]
pub(crate) mod editing;
mod error;
pub(crate) mod files;
pub(crate) mod html;
mod language;
pub(crate) mod logging;
mod names;
mod saved;
mod source;
pub(crate) mod spreadsheet;
mod time;
mod translated;
mod window_only;

pub use error::Error;
pub(crate) use error::Problem;
pub(crate) use files::data_folder;
pub(crate) use language::{Argument, Arguments, Language};
pub(crate) use names::{Offer, bare, bare_words, fold, quoted, same_name, unknown, without_accent};
pub(crate) use saved::{Misfit, is_default, listed, saved, sparse};
#[cfg(any(feature = "window", test))]
pub(crate) use source::{MAX_BYTES as MAX_SOURCE_BYTES, SyntaxCause, SyntaxError, tree};
pub(crate) use source::{Source, decode};
pub(crate) use time::BadTime;
pub use time::Time;
pub(crate) use translated::{FieldName, TextsByTag, Translated, read_tagged_text};
pub(crate) use window_only::{WindowOnly, window_only};
