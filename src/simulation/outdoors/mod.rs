//! What is to be seen outdoors: the trains in motion, the blades of points, and the booms of barriers.
//!
//! [`Outdoors`] is to the outside view what the indications are to the desk. It is made only by applying
//! [`OutdoorChange`]s, which a [`Watcher`] notes as a simulation runs and which a recording keeps. So a live shift and
//! its replay show the very same picture.
//!
//! Between two changes a train goes on by *dead reckoning*: it keeps its acceleration, and follows the points as they
//! lie. The watcher reckons in the same way, and notes a change only when the real train has strayed from that. A run
//! from one stop to the next therefore takes a handful of changes, however many ticks it lasts.
//!
//! | module | holds |
//! | --- | --- |
//! | [`place`] | the stretch of track that a train covers, and moving it on |
//! | [`change`] | what is recorded |
//! | [`train`] | one train, and its dead reckoning |
//! | [`scene`] | all that is outdoors at one time |
//! | [`watcher`] | finding the changes in a running simulation |

mod change;
mod place;
mod scene;
mod train;
mod watcher;

pub(crate) use change::{Formation, OutdoorChange};
pub(crate) use place::Place;
#[cfg(feature = "window")]
pub(crate) use scene::Changing;
pub(crate) use scene::Outdoors;
#[cfg(feature = "window")]
pub(crate) use train::SeenTrain;
pub(crate) use train::TICK;
pub(super) use watcher::Watcher;
