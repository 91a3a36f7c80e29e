//! The equipment along the track, which the interlocking commands and listens to.
//!
//! Signals need no file here: they show exactly what the controls say.
//!
//! | module | holds |
//! | --- | --- |
//! | [`motors`] | points as they really lie: their motors, wedges and hand levers |
//! | [`circuits`] | track circuits and axle counters, which tell whether a section is occupied |
//! | [`barriers`] | level crossings, and the keepers of those at a frame |
//! | [`automatic_barriers`] | the lights, relays and rail contacts of those at a desk |
//! | [`failures`] | what happens when a fault begins and ends |
//! | [`failed_posts`] | which signals and dwarfs a fault has closed |
//! | [`saved`] | the equipment as it is saved |

mod automatic_barriers;
mod barriers;
mod circuits;
mod failed_posts;
mod failures;
mod motors;
mod saved;

pub(super) use automatic_barriers::distance_to_road;
pub(super) use barriers::BarrierState;
pub(super) use circuits::Circuits;
pub(super) use failed_posts::FailedPosts;
pub(super) use motors::Motors;
pub(super) use saved::SavedEquipment;
