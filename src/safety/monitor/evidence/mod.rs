//! What the monitor can see, and what it works out from the track plan. Nothing here judges.
//!
//! The track plan is a graph of *nodes*, one for each tile of track. Nodes are grouped into *sections*, which the desk
//! shows as occupied or locked. A signal stands at the end of a node. It is *open* while a driver may pass it. A
//! *movement* is a train, or vehicles that are being shunted.
//!
//! | file | holds |
//! | --- | --- |
//! | `snapshot.rs` | [`Snapshot`]: the station at one moment |
//! | `observation.rs` | [`Observation`]: two snapshots, and the events between them |
//! | `inputs.rs` | who has worked which key, and who has given which order |
//! | `any_signal.rs` | [`AnySignal`]: a main signal or a dwarf |
//! | `way.rs` | [`Way`]: the track that an open signal offers |
//! | `stretch.rs` | [`Stretch`]: the track that a movement is about to run over |
//! | `driving.rs` | what a driver obeys, sees and can brake for |

mod any_signal;
mod driving;
mod inputs;
mod observation;
mod snapshot;
mod stretch;
mod way;

pub(crate) use any_signal::AnySignal;
pub(crate) use driving::{
    SIGHT_MM, braking_distance_mm, head_of, is_shunting_limit, signals_heeded_at, signals_in_reach,
};
pub(crate) use inputs::KeyOperators;
pub(crate) use observation::Observation;
pub(crate) use snapshot::Snapshot;
pub(crate) use stretch::Stretch;
pub(crate) use way::{PointsOnPath, Way};
