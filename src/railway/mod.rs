//! The installation: the [`interlocking`] indoors, the [`field`] outside, and the [`wiring`] between them.
//!
//! ```text
//! keys ──► interlocking ──► indications
//!            ▲      │
//!     reports│      │controls
//!            │      ▼
//!              field
//! ```
//!
//! Neither side imports the other. The interlocking sees track circuits, never trains, and a driver in the field sees
//! signals, never routes. What the signaller sees of both are the [`indications`].
//!
//! The [`locking_table`] says on paper what the interlocking does for each route.

mod call_phrases;
pub(crate) mod field;
mod incident_phrases;
pub(crate) mod indications;
pub(crate) mod interlocking;
pub(crate) mod locking_table;
mod phrases;
pub(crate) mod wiring;
