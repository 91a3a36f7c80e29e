//! The view from the signal box's window. It draws a layout with its trains and its lamps, and reports what is pointed
//! at. It decides nothing, so a live shift and a recording look the same to it. [`OutsideView`] is the widget.
//!
//! # The picture
//!
//! The station is seen from the side and from above, like a model railway, with west on the left as on the desk. All
//! lengths are in metres unless a name says otherwise. `x` runs along the track and is true to scale. `y` is the
//! *depth*: it grows towards the viewer and down the screen, and whatever stands up reaches into lesser `y`.
//!
//! # Modules
//!
//! Each uses only those above it.
//!
//! | module | holds |
//! | --- | --- |
//! | `chance`, `light`, `pen` | variety, the time of day, and drawing into a mesh |
//! | `survey` | where the track lies |
//! | `models` | how vehicles, signals, buildings and people are drawn |
//! | `scenery` | where all that never moves stands |
//! | `ground`, `sky` | what lies flat, and what is far away |
//! | `stage` | all that is in view at one instant |
//! | `face` | one signal by itself |
//! | `camera` | which part of the station that is |
//! | `widget` | painting it, and the user's steering and pointing |

mod camera;
mod chance;
mod face;
mod ground;
mod light;
mod models;
mod pen;
mod scenery;
mod sky;
mod stage;
mod survey;
#[cfg(test)]
mod tests;
mod widget;

pub(crate) use camera::Aim;
pub(crate) use face::SignalFace;
pub(crate) use stage::Subject;
pub(crate) use widget::{Outlook, OutsideView, PassingTrain};
