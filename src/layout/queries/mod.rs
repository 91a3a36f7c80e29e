//! What the other layers ask of a [`Layout`](super::Layout), as methods on it.
//!
//! The answers come from the layout alone. Where one depends on how points lie at the moment, the caller passes a
//! function `lie_of` that says so.
//!
//! | file | answers |
//! | --- | --- |
//! | [`track`] | where the track leads, and what lies before a signal |
//! | [`ways`] | the straightest way between two places, for a movement without a route |
//! | [`routes`] | where a route starts and ends, and who sets it |
//! | [`keys`] | which key stands for what, and which keys set a route |
//! | `destinations` | which keys complete a route from a start key |
//! | [`chains`] | which shunting routes in a row lead from a dwarf to a key |
//! | [`level_crossings`] | which level crossings lie on a piece of track or in a route |
//! | [`lines`] | how the lines relate to neighbours, routes and each other |
//! | [`places`] | beyond which neighbour a place lies |
//! | [`joining`] | sidings, and entries into occupied tracks |
//! | [`journeys`] | by which lines a train can come from one neighbour and go to another |
//! | [`frame`] | which control of a frame works what |
//! | [`recipe`] | in which order those controls are worked to clear a signal |

mod chains;
#[cfg(any(feature = "window", test))]
mod destinations;
mod frame;
mod joining;
pub(super) mod journeys;
mod keys;
mod level_crossings;
mod lines;
mod places;
pub(super) mod recipe;
mod routes;
mod track;
mod ways;
