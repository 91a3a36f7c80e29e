//! Points that a person throws under a movement or ahead of it, where no lock can prevent that (Z 9/69 §13).

use super::Excuses;
use crate::layout::PointsId;
use crate::railway::field::Order;
use crate::railway::indications::Detection;
use crate::safety::monitor::allowances::Allowances;
use crate::safety::monitor::evidence::{Observation, Stretch, head_of};
use crate::simulation::Operator;

/// How a person has thrown points.
#[derive(Clone, Copy, PartialEq, Eq)]
enum ThrownBy {
    /// By the points bypass, or by an order to someone on the spot.
    Force,
    /// By their lever at a frame, which a train's route would have locked.
    Lever,
}

impl Excuses {
    pub(super) fn note_points_thrown(&mut self, seen: &Observation, allowances: &Allowances) {
        for points in seen.layout.points.indices() {
            if !have_moved(seen, points) {
                continue;
            }
            let is_bypassed = allowances.waivers.points_bypassed_by(points) == Some(Operator::Person);
            if is_bypassed || are_thrown_on_the_spot(seen, points) {
                self.note_endangered_by_points(seen, points, ThrownBy::Force);
            } else if seen.is_lever_worked_by_person(points) {
                self.note_endangered_by_points(seen, points, ThrownBy::Lever);
            }
        }
    }

    fn note_endangered_by_points(&mut self, seen: &Observation, points: PointsId, thrown_by: ThrownBy) {
        let node = seen.layout.points[points].node;
        for train in &seen.now.trains {
            let record = self.record_of(train);
            if train.nodes.contains(&node) {
                record.points_thrown_under.push(points);
                continue;
            }

            // A lever that moves before a signalled train is the interlocking's fault, not the person's.
            let has_no_route = record.sent_by.is_some() || train.is_shunting;
            let is_persons_fault = thrown_by == ThrownBy::Force || has_no_route;
            let is_ahead = if thrown_by == ThrownBy::Lever && train.is_shunting {
                // A frame's shunting signals promise no points, and may open again over any that lie wrong.
                seen.now.nodes_from(seen.layout, head_of(train), train.direction).any(|ahead| ahead == node)
            } else {
                Stretch::open_to(seen.layout, seen.now, train).nodes.contains(&node)
            };
            if is_persons_fault && is_ahead {
                record.is_excused = true;
            }
        }
    }
}

/// Whether points lie the other way than before, or have started to run.
fn have_moved(seen: &Observation, points: PointsId) -> bool {
    let were_running = seen.before.shown.points[points].detection == Detection::Moving;
    let are_running = seen.now.shown.points[points].detection == Detection::Moving;
    seen.before.lie_of(points) != seen.now.lie_of(points) || (are_running && !were_running)
}

/// Whether a person has just had these points thrown or wedged by someone at the track.
fn are_thrown_on_the_spot(seen: &Observation, points: PointsId) -> bool {
    seen.orders().any(|accepted| match *accepted.order {
        Order::Throw(target) | Order::Wedge(target, _) => target == points && accepted.operator == Operator::Person,
        _ => false,
    })
}
