//! The rule book, and the ways into it.

mod citation;

pub(crate) use citation::{Citation, citations_in};

use super::finding::Breach;
use crate::railway::indications::Reason;

/// Something that can be looked up in the rule book.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Reference {
    Paragraph(Citation),
    /// Why the apparatus refuses an operation for this reason.
    Refusal(Reason),
    /// The rule that this finding is against.
    Finding(Breach),
}
