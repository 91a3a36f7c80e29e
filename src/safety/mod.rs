//! Checks on the railway from outside.
//!
//! The *interlocking* is the logic that keeps signals and points from being set in a dangerous way. This layer does
//! not trust it:
//!
//! - [`monitor`] watches a running simulation and reports whatever breaks a rule of safe working.
//! - [`verify`] works a station systematically under the monitor, in search of such a state.
//! - [`practice`] says what both of them expect of a desk and of a lever frame.
//! - `phrases` puts what they find into the user's language.
//!
//! `docs/safety.md` describes them for a user.

pub(crate) mod monitor;
#[cfg(feature = "window")]
mod phrases;
mod practice;
pub(crate) mod verify;
