//! Reading what people write: decoding files, parsing RON, and saying exactly what is wrong.

mod error;
mod source;
mod suggest;

pub use error::Error;
pub(crate) use error::Problem;
pub(crate) use source::{Source, decode};
pub(crate) use suggest::{fold, same_name, unknown};
