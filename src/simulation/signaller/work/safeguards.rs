//! Making points safe for a train where no route locks them, and undoing that behind it (Z 9/69 §56.9).
//!
//! Points are *secured* by turning their key, so that nothing can throw them. Points that are not detected are *wedged*
//! on the spot, and the driver gets a speed order for them.

use super::Work;
use super::procedure::{DONE, StepOutcome, WAIT, act, act_if_any};
use crate::layout::{KeyRole, PointsId};
use crate::railway::field::{Instruction, ON_SIGHT_KMH, Order, TrainId, TrainView};
use crate::railway::indications::Detection;
use crate::simulation::signaller::action::Action;
use crate::simulation::signaller::duty::Duties;
use crate::simulation::signaller::notes::PointsWedge;
use crate::simulation::signaller::plan::PointsNeed;
use crate::simulation::signaller::view::{StationView, may_be_moving};

/// Z 9/69 §56.9 f
const KMH_OVER_WEDGES: u16 = 10;

impl Work<'_> {
    /// Wedges the points that are not detected as the train needs them, and has it go slowly over them.
    pub(super) fn wedge(&mut self, train: &TrainView, needs: &[PointsNeed]) -> StepOutcome {
        if needs.iter().any(|need| self.must_wait_to_wedge(need)) {
            return WAIT;
        }

        let mut actions = Vec::new();
        let mut newly_wedged = Vec::new();
        for need in needs {
            let wedge = PointsWedge { lie: need.lie, train: train.id.clone() };
            if self.is_detected(need) || self.notes.wedged.get(&need.points) == Some(&wedge) {
                continue;
            }
            self.notes.wedged.insert(need.points, wedge);
            actions.push(Action::Order(Order::Wedge(need.points, Some(need.lie))));
            newly_wedged.push(need.points);
        }
        if actions.is_empty() {
            return DONE;
        }
        actions.push(self.speed_order(train, KMH_OVER_WEDGES, newly_wedged));
        act(actions)
    }

    /// Whether points are detected in the lie that is needed.
    pub(super) fn is_detected(&self, need: &PointsNeed) -> bool {
        self.interlocking.detected_lie(need.points) == Some(need.lie)
    }

    /// Whether points are still running, or would have to be moved under a vehicle.
    fn must_wait_to_wedge(&self, need: &PointsNeed) -> bool {
        let is_running = self.interlocking.detection(need.points) == Detection::Moving;
        let is_covered = self.view.has_vehicles(self.layout.points[need.points].section);
        let must_move = self.view.lie_of_blades(need.points) != need.lie;
        is_running || (is_covered && must_move)
    }

    /// Notes and returns a speed order, which is lifted once the train has left these points. A lower one stays.
    pub(super) fn speed_order(&mut self, train: &TrainView, kmh: u16, points: Vec<PointsId>) -> Action {
        self.notes.slowed.entry(train.id.clone()).or_default().extend(points);
        let lowest = train.ordered_kmh.map_or(kmh, |ordered| ordered.min(kmh));
        Action::tell(train, Instruction::Slow(lowest))
    }

    /// Secures points by their keys. A frame has no such keys, and there the signaller just leaves the levers alone.
    pub(super) fn secure(&mut self, train: &TrainView, all_points: &[PointsId]) -> StepOutcome {
        let mut actions = Vec::new();
        for &points in all_points {
            if !self.interlocking.is_secured(points)
                && let Some(key) = self.layout.key_with_role(KeyRole::Points(points))
            {
                self.notes.secured.insert(points, train.id.clone());
                actions.push(Action::Turn(key));
            }
        }
        act_if_any(actions)
    }

    /// Frees the keys, takes out the wedges and lifts the speed orders that have served their train.
    pub(super) fn withdraw_safeguards(&mut self) -> StepOutcome {
        let mut actions = Vec::new();
        self.free_secured_points(&mut actions);
        self.take_out_wedges(&mut actions);
        self.lift_speed_orders(&mut actions);
        act_if_any(actions)
    }

    fn free_secured_points(&mut self, actions: &mut Vec<Action>) {
        let served =
            self.notes.secured.extract_if(.., |points, train| has_served(self.view, self.duties, *points, train));
        for (points, _) in served {
            // A person may have turned the key back already.
            if self.interlocking.is_secured(points)
                && let Some(key) = self.layout.key_with_role(KeyRole::Points(points))
            {
                actions.push(Action::Turn(key));
            }
        }
    }

    fn take_out_wedges(&mut self, actions: &mut Vec<Action>) {
        let served =
            self.notes.wedged.extract_if(.., |points, wedge| has_served(self.view, self.duties, *points, &wedge.train));
        for (points, _) in served {
            actions.push(Action::Order(Order::Wedge(points, None)));
        }
    }

    fn lift_speed_orders(&mut self, actions: &mut Vec<Action>) {
        let mut lifted = Vec::new();
        for (id, all_points) in &self.notes.slowed {
            let Some(train) = self.view.train(id).filter(|train| train.ordered_kmh.is_some()) else {
                lifted.push(id.clone());
                continue;
            };
            let is_clear_of_points = all_points.iter().all(|points| has_served(self.view, self.duties, *points, id));
            if train.kmh == 0 || !is_clear_of_points || self.is_near_restriction(train) {
                continue;
            }

            // Dispatching lifts the order, but would make a train of a shunt. So a shunt only has its order eased.
            if !train.is_shunting {
                actions.push(Action::tell(train, Instruction::Dispatch));
                lifted.push(id.clone());
            } else if train.ordered_kmh != Some(ON_SIGHT_KMH) {
                actions.push(Action::tell(train, Instruction::Slow(ON_SIGHT_KMH)));
            }
        }
        for id in lifted {
            self.notes.slowed.remove(&id);
        }
    }
}

/// Whether a safeguard on points has served its train: no vehicle is on them, and the train is not going to be.
fn has_served(view: &StationView<'_>, duties: &Duties, points: PointsId, train: &TrainId) -> bool {
    let section = view.layout.points[points].section;
    if view.has_vehicles(section) {
        return false;
    }
    let Some(train) = view.train(train) else { return true };
    match duties.of(train) {
        Some(duty) => !duty.reserves(view.layout).has_section(section),
        // A train goes on by its order even if its duty has lapsed, as when a person has had the desk meanwhile.
        None => !may_be_moving(train) || !view.open_way_of(train).contains(&view.layout.points[points].node),
    }
}
