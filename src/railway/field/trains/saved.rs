//! A train as it is saved. Lengths are in millimetres, and speeds in millimetres to the second.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::body::Body;
use super::class::Class;
use super::condition::TrainCondition;
use super::service::Service;
use super::train::{Authority, CallStage, DrivingMode, HeldSpeed, Train};
use crate::base::{Misfit, Time, saved};
use crate::layout::{Direction, Layout, NodeId, PointsId, SectionId};
use crate::railway::field::doing::Doing;
use crate::railway::field::train_id::TrainId;
use crate::railway::field::units::{Millimetres, Speed, from_metres};
use crate::railway::indications::Aspect;

/// No train is longer, and none has either end further beyond the track.
pub(in crate::railway::field) const LONGEST_METRES: u32 = 10_000;
const SPEEDS: RangeInclusive<Speed> = Speed::ZERO..=Speed::from_kmh(u16::MAX);

/// Where a train is, and how fast it runs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct TrainMotion {
    pub direction: Direction,
    /// From tail to head.
    pub nodes: Vec<NodeId>,
    /// How far the tail has run into the first node.
    pub tail: Millimetres,
    /// How far the head has run into the last node.
    pub head: Millimetres,
    pub speed: i64,
}

saved! {
    pub(crate) struct SavedTrain {
        name: TrainId,
        class: Class,
        metres: u32,
        doing: Doing,
        mode: DrivingMode,
        call: CallStage,
        authority: Authority,
        speed_limit: Speed,
    } with defaults {
        /// None where it has been left out, since a recording holds it already.
        motion: Option<TrainMotion>,
        service: Option<Service>,
        engine: bool,
        cab: Option<Class>,
        shunting: bool,
        held_speeds: Vec<HeldSpeed>,
        on_sight: bool,
        expects: Option<Aspect>,
        order_to_pass: Option<NodeId>,
        ordered_speed: Option<Speed>,
        setting_back: bool,
        fly_shunted_to: Option<SectionId>,
        detained: bool,
        carried_key: Option<PointsId>,
        neighbour_ready_at: Time,
        points_moved_under: Option<PointsId>,
        condition: TrainCondition,
    }
}

impl SavedTrain {
    pub fn name(&self) -> &TrainId {
        &self.name
    }

    pub fn service(&self) -> Option<&Service> {
        self.service.as_ref()
    }

    pub fn lacks_motion(&self) -> bool {
        self.motion.is_none()
    }

    pub fn set_motion(&mut self, motion: TrainMotion) {
        self.motion = Some(motion);
    }

    /// A train that stands keeps its place.
    pub(in crate::railway::field) fn leave_out_motion(&mut self) {
        self.motion.take_if(|motion| motion.speed > 0);
    }
}

impl Train {
    pub fn save(&self) -> SavedTrain {
        let Self {
            ref id,
            class,
            ref service,
            metres,
            has_engine,
            cab,
            body: Body { direction, ref nodes, tail_offset, head_offset },
            speed,
            doing,
            mode,
            is_shunting,
            call,
            authority,
            speed_limit,
            ref held_speeds,
            on_sight,
            expected_aspect,
            order_to_pass,
            ordered_speed,
            is_setting_back,
            fly_shunted_to,
            is_detained,
            carried_key,
            neighbour_ready_at,
            points_moved_under,
            condition,
        } = *self;
        let nodes = nodes.iter().copied().collect();
        SavedTrain {
            name: id.clone(),
            class,
            metres,
            doing,
            mode,
            call,
            authority,
            speed_limit,
            motion: Some(TrainMotion {
                direction,
                nodes,
                tail: tail_offset,
                head: head_offset,
                speed: speed.mm_per_second(),
            }),
            service: service.as_ref().map(Service::without_row),
            engine: has_engine,
            cab,
            shunting: is_shunting,
            held_speeds: held_speeds.clone(),
            on_sight,
            expects: expected_aspect,
            order_to_pass,
            ordered_speed,
            setting_back: is_setting_back,
            fly_shunted_to,
            detained: is_detained,
            carried_key,
            neighbour_ready_at,
            points_moved_under,
            condition,
        }
    }

    pub fn restore(layout: &Layout, saved: SavedTrain) -> Result<Self, Misfit> {
        let motion = saved.motion.ok_or_else(|| format!("train {} has no place", saved.name))?;
        let TrainMotion { direction, nodes, tail, head, speed } = motion;
        let train = Self {
            id: saved.name,
            class: saved.class,
            service: saved.service,
            metres: saved.metres,
            has_engine: saved.engine,
            cab: saved.cab,
            body: Body { direction, nodes: nodes.into(), tail_offset: tail, head_offset: head },
            speed: Speed::from_mm_per_second(speed),
            doing: saved.doing,
            mode: saved.mode,
            is_shunting: saved.shunting,
            call: saved.call,
            authority: saved.authority,
            speed_limit: saved.speed_limit,
            held_speeds: saved.held_speeds,
            on_sight: saved.on_sight,
            expected_aspect: saved.expects,
            order_to_pass: saved.order_to_pass,
            ordered_speed: saved.ordered_speed,
            is_setting_back: saved.setting_back,
            fly_shunted_to: saved.fly_shunted_to,
            is_detained: saved.detained,
            carried_key: saved.carried_key,
            neighbour_ready_at: saved.neighbour_ready_at,
            points_moved_under: saved.points_moved_under,
            condition: saved.condition,
        };
        if !train.body.lies_along_track(layout) || train.metres > LONGEST_METRES {
            return Err(format!("train {} does not stand along the track", train.id));
        }
        if !train.speeds().all(|speed| SPEEDS.contains(&speed)) {
            return Err(format!("train {} has an impossible speed", train.id));
        }
        Ok(train)
    }

    /// Its speed, and every limit to that.
    fn speeds(&self) -> impl Iterator<Item = Speed> {
        let signalled = if let Authority::Signal { speed } = self.authority { speed } else { None };
        let held = self.held_speeds.iter().map(|held| held.limit);
        held.chain([self.speed, self.speed_limit]).chain(self.ordered_speed).chain(signalled)
    }
}

impl Body {
    fn lies_along_track(&self, layout: &Layout) -> bool {
        let leads_to =
            |from: &NodeId, to: &NodeId| layout.nodes[*from].arms(self.direction).iter().any(|arm| arm.to == *to);
        let is_unbroken = self.nodes.iter().zip(self.nodes.iter().skip(1)).all(|(from, to)| leads_to(from, to));
        let beyond = from_metres(LONGEST_METRES);
        let is_near = |offset, node: NodeId| (-beyond..=layout.nodes[node].length + beyond).contains(&offset);
        (1..=layout.nodes.len()).contains(&self.nodes.len())
            && is_unbroken
            && is_near(self.tail_offset, self.tail_node())
            && is_near(self.head_offset, self.head_node())
            && self.length(layout) >= 0
    }
}

impl Service {
    /// The row in the timetable's file is only for messages, and is not saved.
    pub fn without_row(&self) -> Self {
        Self { row: 0, ..self.clone() }
    }
}
