//! What the rest of the program sees of a train.

use serde::{Deserialize, Serialize};

use super::class::Class;
use super::condition::TrainCondition;
use super::service::Service;
use super::train::{CallStage, DrivingMode, Train};
use crate::base::Time;
use crate::layout::{Direction, NodeId, SectionId};
use crate::railway::field::doing::Doing;
use crate::railway::field::train_id::TrainId;
use crate::railway::field::units::Speed;

/// A train or a group of vehicles, as someone beside the track would see it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TrainView {
    pub id: TrainId,
    pub class: Class,
    /// None for vehicles that are no train of the timetable.
    pub service: Option<Service>,
    pub doing: Doing,
    pub direction: Direction,
    /// From tail to head; empty while the train is still with its neighbour.
    pub nodes: Vec<NodeId>,
    pub metres: u32,
    pub kmh: u32,
    /// Whether it has an engine. Vehicles without one take no instructions.
    pub has_engine: bool,
    /// Whether it is a shunting movement.
    pub is_shunting: bool,
    /// False while the rear of a long train that starts here has yet to come into view.
    pub is_made_up: bool,
    pub progress: CallProgress,
    /// The node whose signal or dwarf the driver has been ordered to pass, and has yet to.
    pub order_to_pass: Option<NodeId>,
    /// Whether the driver runs slowly enough to stop short of anything.
    pub on_sight: bool,
    /// The highest speed that the driver has been ordered to keep to.
    pub ordered_kmh: Option<u16>,
    /// The track that these wagons are to roll to in a fly shunt.
    pub fly_shunted_to: Option<SectionId>,
    /// Whether the instructor keeps it where it is.
    pub is_detained: bool,
    pub condition: TrainCondition,
}

impl TrainView {
    pub(in crate::railway::field) fn of(train: &Train) -> Self {
        let starts_here = train.service.as_ref().is_some_and(|service| service.from.is_none());
        Self {
            id: train.id.clone(),
            class: train.class,
            service: train.service.clone(),
            doing: train.doing,
            direction: train.body.direction,
            nodes: train.body.nodes.iter().copied().collect(),
            metres: train.metres,
            kmh: train.speed.kmh().into(),
            has_engine: train.has_engine,
            is_shunting: train.mode == DrivingMode::Shunt,
            is_made_up: train.body.is_tail_on_track() || !starts_here,
            progress: CallProgress::of(train.call),
            order_to_pass: train.order_to_pass,
            on_sight: train.on_sight,
            ordered_kmh: train.ordered_speed.map(Speed::kmh),
            fly_shunted_to: train.fly_shunted_to,
            is_detained: train.is_detained,
            condition: train.condition,
        }
    }

    /// A train of the timetable that is not on the track, and waits for no line.
    pub(in crate::railway::field) fn due(service: Service) -> Self {
        Self {
            id: service.id.clone(),
            class: service.class,
            doing: Doing::Due,
            direction: Direction::East,
            nodes: Vec::new(),
            metres: service.metres,
            kmh: 0,
            has_engine: true,
            is_shunting: false,
            is_made_up: true,
            progress: CallProgress::Coming,
            order_to_pass: None,
            on_sight: false,
            ordered_kmh: None,
            fly_shunted_to: None,
            is_detained: false,
            condition: TrainCondition::default(),
            service: Some(service),
        }
    }

    /// Whether the driver has an order to pass a signal or dwarf at stop.
    pub fn has_order_to_pass(&self) -> bool {
        self.order_to_pass.is_some()
    }

    /// Whether the train has arrived for its call, or has none ahead of it.
    pub fn has_called(&self) -> bool {
        self.progress != CallProgress::Coming
    }
}

/// How far a train has come with its call at the station.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum CallProgress {
    /// It has not reached its platform yet.
    Coming,
    /// It stands at its platform, and will be ready at this time.
    Calling { until: Time },
    /// It is ready to leave.
    Ready,
    /// It has ended here and is to be put away.
    Empty,
    /// It has left its platform, or has no business at one.
    Going,
    /// It has ended here, and its vehicles wait to become another train.
    Forming,
}

impl CallProgress {
    fn of(call: CallStage) -> Self {
        match call {
            CallStage::Fetching | CallStage::Approaching | CallStage::Passing => Self::Coming,
            CallStage::Dwelling { until } => Self::Calling { until },
            CallStage::Ready | CallStage::Starting { .. } => Self::Ready,
            CallStage::Forming => Self::Forming,
            CallStage::Empty => Self::Empty,
            CallStage::Done => Self::Going,
        }
    }
}
