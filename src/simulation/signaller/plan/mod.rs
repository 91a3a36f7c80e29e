//! The plan that cannot jam.
//!
//! A station jams when trains wait for each other in a ring, each standing on the track that the next one needs. No
//! interlocking prevents that, since every route on the way there was safe. The plan prevents it by looking ahead.
//!
//! # Words
//!
//! - A train gets through the station by a few [`Movement`]s: in to its track, perhaps a shunt, and out to its line.
//! - Before and after each movement it has a [`Stand`]. There it may have to wait for any length of time, and it keeps
//!   others from the [`Resources`] under it.
//! - Its *call* is its business at the station: its stop, or for a train that runs through, just getting inside.
//! - It *gets away* by leaving on the line to its neighbour or, if it ends here, by being put away in a siding.
//! - A [`Position`] is a stand with the movements by which the train could get away from there on an empty station.
//!   Each is a [`Choice`], and leads to the next position. So a train's whole future is a small tree.
//! - A *witness* is an order of movements, one train at a time, in which every train gets away. It proves that the
//!   station is not jammed. A train that cannot get away in any order is *stranded*.
//!
//! # The rule
//!
//! The signaller allows a movement only if there is still a witness after it. Say that a station on a single line has
//! two tracks, and an eastbound train stands on the first. A second eastbound train may have the other track, unless a
//! westbound train is already on the line to the east. In that case the two could not leave before the westbound train
//! had come in, and it would have no track to come to.
//!
//! The plan knows lengths, reversals, lines and closures, and serves desks and frames alike. It leaves faults out: each
//! can be worked round or is repaired, so a fault costs time but never takes a way away.
//!
//! | file | holds |
//! | --- | --- |
//! | [`resources`] | what trains compete for |
//! | [`stand`], [`movement`], [`position`] | the types above |
//! | [`stop_signals`] | the signals and dwarfs at which routes begin |
//! | [`calling`] | where a train has its business, and to which side it leaves |
//! | [`forecast`] | where a driver will stop at the end of a movement |
//! | [`search`] | the movements that lead on from one stand |
//! | [`cost`] | which movements are better than others |
//! | [`planner`] | building the tree of positions, and remembering it |
//! | [`starting`] | the tracks on which a train can be made ready |
//! | [`programme`], [`working`] | trains that hand their vehicles on to others |
//! | [`witness`] | the search for a witness |

mod calling;
mod cost;
mod forecast;
mod movement;
mod planner;
mod position;
mod programme;
mod resources;
mod search;
mod stand;
mod starting;
mod stop_signals;
mod witness;
mod working;

pub(super) use calling::{exit_side, has_run_in};
pub(super) use forecast::{Ending, Forecast};
pub(super) use movement::{Movement, MovementKind, PointsNeed, leads_into};
pub(super) use planner::{Closures, Planner};
pub(super) use position::{Choice, Position};
pub(super) use programme::{Programme, Rake, Step};
pub(super) use resources::Resources;
pub(super) use stand::Stand;
pub(super) use starting::{candidate_tracks, starting_tracks};
pub(super) use stop_signals::{main_signal_at, stop_signal_at};
pub(super) use witness::{PlacedTrain, TrainRef, stranded};
pub(super) use working::WorkingPlanner;
