//! The life of a route at a desk, from being asked for to being released.
//!
//! A *train route* runs from one main signal to the next, and needs clear track. A *shunting route* runs from one dwarf
//! to the next, and does not. The shunting routes along a longer way are its *legs*. The section before a route's start
//! is its *approach*, and the track on which its train comes to stand is its *berth*.
//!
//! | stage | file | what it holds |
//! | --- | --- | --- |
//! | asking | [`train`] | what the two keys of a train route do |
//! | | [`shunting`] | what the two keys of a shunting route do |
//! | | [`automatic`] | trains that call their own routes |
//! | | [`through`] | routes that stay set while the box is unstaffed |
//! | waiting | [`store`] | train routes that cannot be set yet |
//! | | [`returns`] | shunting routes that wait for their vehicles to arrive |
//! | setting | [`conflicts`] | what stands in the way of a new claim |
//! | | [`lead_in`] | the shunting route that leads a train up to its signal |
//! | running | [`movements`] | following a movement, and releasing the route behind it |
//! | | [`astride`] | telling a train that stands beyond its signal from an obstacle |
//! | | [`numbers`] | carrying the train's number along |
//! | taking back | [`release`] | the release key and the emergency release |

mod astride;
mod automatic;
mod conflicts;
mod lead_in;
mod movements;
mod numbers;
mod release;
mod returns;
mod shunting;
mod store;
mod through;
mod train;

pub(super) use astride::Traces;
pub(super) use automatic::{first_manual_signal, switch_automatic_off, switch_automatic_on};
pub(super) use conflicts::TimeLock;
pub(super) use returns::{StoredReturn, turns_at_start};
pub(super) use store::{RouteCaller, SavedStore, Store};
pub(super) use train::{has_shunting_routes, train_routes_between};
