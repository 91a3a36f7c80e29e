//! The reasons why a train is kept waiting.

use crate::layout::{KeyId, RouteId};
use crate::railway::field::TrainId;

/// Why a train is not signalled on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum WaitReason {
    /// This other train, or these vehicles, are in its way.
    TrainInTheWay(TrainId),
    /// This route is in its way, or cannot be had.
    RouteInTheWay(RouteId),
    /// To move it would shut this train in.
    WouldJam(TrainId),
    /// A fault has to be worked round first.
    Fault,
    /// No way leads from where it stands to where it is bound.
    NoWay,
    /// Its neighbour has an earlier train to send first.
    NotItsTurn,
    /// It has been told to stay where it is.
    Halted,
    /// This key, which its way needs, has a cap.
    Capped(KeyId),
    /// It shares its vehicles with this train, which has to arrive first.
    AwaitsVehicles(TrainId),
}
