//! What happens to a train that meets other vehicles, or points that are not right for it.

use super::TrainIndex;
use super::train::DrivingMode;
use crate::layout::NodeId;
use crate::railway::field::Field;
use crate::railway::field::doing::Doing;
use crate::railway::field::faults::{Fault, FaultKind};
use crate::railway::field::news::{Accident, Happening};
use crate::railway::field::units::Speed;

/// Buffers take up to this speed, about 7 km/h.
pub(in crate::railway::field) const HARMLESS_SPEED: Speed = Speed::from_mm_per_second(2000);

impl Field {
    /// The head of a train has gone from one node to the next. If points are there, they must be right for it.
    pub(in crate::railway::field) fn run_over_points(&mut self, index: TrainIndex, from: NodeId, next: NodeId) {
        let node = &self.layout.nodes[next];
        let Some(points) = node.points() else { return };
        let is_open = self.motors.is_open(points);

        let backwards = self.trains[index].body.direction.opposite();
        let Some((_, own_leg)) = node.lie_towards(backwards, from) else {
            // The train comes from the toe, and goes whichever way the blades lead.
            if is_open {
                self.wreck(index, Accident::Derailed(points));
            }
            return;
        };

        // The train comes from one of the legs, and its wheels force the blades over.
        if own_leg != self.motors.lie(points) || is_open {
            self.motors.force(points, own_leg);
            self.fail(Fault::of_element(FaultKind::Trailed, points));
            self.announce(index, Happening::Accident(Accident::Trailed(points)));
            self.trains[index].halt(Doing::Standing);
        }
    }

    /// A train has run into other vehicles, or with none into a buffer stop.
    pub(in crate::railway::field) fn run_into(&mut self, index: TrainIndex, other: Option<TrainIndex>) {
        if self.closing_speed(index, other) > HARMLESS_SPEED {
            let head = self.trains[index].body.head_node();
            let accident = Accident::Collided(self.layout.nodes[head].section);
            if let Some(other) = other {
                self.wreck(other, accident);
            }
            self.wreck(index, accident);
        }
        self.trains[index].speed = Speed::ZERO;
    }

    fn closing_speed(&self, index: TrainIndex, other: Option<TrainIndex>) -> Speed {
        let train = &self.trains[index];
        let Some(other) = other else { return train.speed };
        let other = &self.trains[other];
        if other.body.direction == train.body.direction { train.speed - other.speed } else { train.speed + other.speed }
    }

    /// Stops a train dead, for good.
    pub(in crate::railway::field) fn wreck(&mut self, index: TrainIndex, accident: Accident) {
        let train = &mut self.trains[index];
        train.speed = Speed::ZERO;
        train.mode = DrivingMode::Halted(Doing::Wrecked);
        train.doing = Doing::Wrecked;
        self.announce(index, Happening::Accident(accident));
    }
}
