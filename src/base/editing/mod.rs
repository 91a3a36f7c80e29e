//! What keeps a person's work safe in any of the editors.
//!
//! | file | guards against |
//! | --- | --- |
//! | [`history`] | a wrong step: it can be undone |
//! | [`guarded_file`] | saving over what somebody else has changed, or in another encoding |
//! | [`draft`] | the end of the program before the work is saved |

mod draft;
mod guarded_file;
mod history;
#[cfg(test)]
mod tests;

pub(crate) use draft::{AbandonedDraft, Draft, DraftedFile};
pub(crate) use guarded_file::{GuardedFile, Overwrite, SaveError};
pub(crate) use history::History;
