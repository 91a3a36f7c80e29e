//! The installation: the [`interlocking`] indoors, the [`field`] outside, and the [`wiring`] between them.
//!
//! Neither side imports the other. What the signaller sees of both are the [`indications`].

pub(crate) mod field;
pub(crate) mod indications;
pub(crate) mod interlocking;
mod phrases;
pub(crate) mod wiring;
