//! What a train is.
//!
//! Here a [`Train`] is any group of coupled vehicles: a train of the timetable, an engine on its own or a single wagon.
//! It has a *head*, which is the end that leads, and a *tail*. To *change ends* is to swap the two.
//!
//! | module | holds |
//! | --- | --- |
//! | [`service`], [`class`] | a row of the timetable, and the sorts of train |
//! | [`working`] | the times and tracks of trains that share their vehicles |
//! | [`body`] | the stretch of track that a train covers |
//! | [`train`] | a train, with all that its driver has in mind |
//! | [`condition`], [`view`] | what others see of a train |
//! | [`placing`] | putting vehicles on the track and taking them off |
//! | [`coupling`] | joining and parting them |
//! | [`accidents`] | collisions, derailments and trailed points |
//! | [`saved`] | a train as it is saved |

mod accidents;
mod body;
mod class;
mod condition;
mod coupling;
mod placing;
mod saved;
mod service;
mod train;
mod view;
mod working;

pub(crate) use super::doing::Doing;
pub(super) use accidents::HARMLESS_SPEED;
pub(super) use body::Body;
pub(crate) use class::Class;
pub(crate) use condition::{Assistance, TrainCondition};
pub(super) use saved::LONGEST_METRES;
pub(crate) use saved::{SavedTrain, TrainMotion};
pub(crate) use service::{Aim, Service, Working};
pub(crate) use train::ON_SIGHT_KMH;
pub(super) use train::{Authority, CallStage, DrivingMode, HeldSpeed, ON_SIGHT_SPEED, Train};
pub(crate) use view::{CallProgress, TrainView};
pub(crate) use working::{LONG_LAY_OVER, TURNING_TIME};

use super::Field;
use super::train_id::TrainId;
use super::units::Millimetres;
use crate::layout::NodeId;

index_vec::define_index_type! {
    /// A train's place in the field's list. It holds only until a train is removed; a [`TrainId`] holds for good.
    pub(super) struct TrainIndex = usize;
}

/// Other vehicles in a train's way. Of two, the nearer is the lesser.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct VehiclesAhead {
    /// From the train's head to their near end.
    pub distance: Millimetres,
    pub train: TrainIndex,
}

impl Field {
    /// The train on the track that a person means by that name.
    pub(super) fn find_train(&self, typed: &TrainId) -> Option<TrainIndex> {
        self.trains.position(|train| train.id.answers_to(typed))
    }

    /// The nodes that a train would run over as the points lie, beginning with the one under its head.
    pub(super) fn way_ahead<'a>(&'a self, train: &Train) -> impl Iterator<Item = NodeId> + use<'a> {
        self.way_from(train.body.head_node(), train.body.direction)
    }

    /// The nearest vehicles on a node that are ahead of the train `own`, which covers `body`.
    ///
    /// The node begins `start` from the train's head, which is negative for the node that the head is on.
    pub(super) fn vehicles_ahead_on(
        &self,
        own: TrainIndex,
        body: &Body,
        node: NodeId,
        start: Millimetres,
    ) -> Option<VehiclesAhead> {
        let crossed_node = self.occupied_crossing_of(node);
        let own_count = u16::from(node == body.head_node());
        if self.circuits.trains_on(node) <= own_count && crossed_node.is_none() {
            return None;
        }

        let distance_to = |other: &Body| match other.span_on(&self.layout, node, body.direction) {
            Some(span) if start + span.end > 0 => Some((start + span.start).max(0)),
            None if start >= 0 && crossed_node.is_some_and(|crossed| other.covers(crossed)) => Some(start),
            _ => None,
        };
        let others = self.trains.iter_enumerated().filter(|(index, _)| *index != own);
        others.filter_map(|(train, other)| Some(VehiclesAhead { distance: distance_to(&other.body)?, train })).min()
    }

    /// Where a node is one track of a plain crossing: the other track, if vehicles are on it.
    fn occupied_crossing_of(&self, node: NodeId) -> Option<NodeId> {
        let node = &self.layout.nodes[node];
        node.twin.filter(|twin| node.points().is_none() && self.circuits.trains_on(*twin) > 0)
    }
}
