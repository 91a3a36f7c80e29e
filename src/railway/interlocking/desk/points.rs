//! When the points of a desk may move: for a route, singly, or back by themselves (Z 9/69 §11, §13, §23).

use super::DeskLogic;
use crate::layout::{GroupFunction, Layout, Lie, PointsId, SetBy};
use crate::railway::indications::{Detection, Reason};
use crate::railway::interlocking::core::Core;
use crate::railway::interlocking::{Outcome, require};

/// Points that run back to their normal lie after each movement.
#[derive(Clone, Copy, Debug, Hash)]
pub(super) struct SelfRestoring {
    pub(super) points: PointsId,
    /// A route or a vehicle has used the points since they last lay normal.
    pub(super) is_due_back: bool,
}

impl SelfRestoring {
    pub fn all_in(layout: &Layout) -> Vec<Self> {
        let self_restoring = layout.points.indices().filter(|points| layout.points[*points].self_restoring);
        self_restoring.map(|points| Self { points, is_due_back: false }).collect()
    }
}

impl DeskLogic {
    /// Checks that points lie the way that a route needs, or can be put so. `set_by` says who sets the route.
    pub(super) fn check_attainable(&self, core: &Core, points: PointsId, lie: Lie, set_by: SetBy) -> Outcome {
        self.check_keys_in(core, points, lie)?;
        if core.controls.points[points] == lie {
            return require(core.detection(points) != Detection::Lost, || Reason::PointsLost.on(points));
        }
        if matches!(set_by, SetBy::Consent | SetBy::Neighbour) {
            require(!is_reserved(core, points), || Reason::PointsSecured.on(points))?;
        }
        self.check_movable(core, points)?;
        check_no_vehicle_on(core, points)
    }

    /// Checks all that lets points move, apart from their track circuit.
    fn check_movable(&self, core: &Core, id: PointsId) -> Outcome {
        let points = &core.layout.points[id];
        require(!points.by_hand, || Reason::HandPoints.on(id))?;
        core.check_not_held(id)?;
        self.check_keys_in(core, id, core.controls.points[id].other())?;
        require(!core.is_secured(id), || Reason::PointsSecured.on(id))?;
        require(core.has_power() || points.remote_supply, || Reason::NoPower.into())
    }

    /// Steuerung: throws points singly.
    pub(super) fn throw_points(&self, core: &mut Core, points: PointsId) -> Outcome {
        self.check_movable(core, points)?;
        check_no_vehicle_on(core, points)?;
        core.drive(points, core.controls.points[points].other());
        Ok(())
    }

    /// Isolier-Umgehung: throws points whatever their track circuit shows. It sets nothing else aside.
    pub(super) fn throw_occupied_points(&self, core: &mut Core, points: PointsId) -> Outcome {
        self.check_movable(core, points)?;
        core.drive(points, core.controls.points[points].other());
        Ok(())
    }

    /// Self-restoring points run back as soon as a route or a vehicle has left them.
    pub fn restore_points(&mut self, core: &mut Core) {
        for index in 0..self.self_restoring.len() {
            let SelfRestoring { points, is_due_back } = self.self_restoring[index];
            let is_in_use = core.holder_of(points).is_some() || check_no_vehicle_on(core, points).is_err();
            if is_due_back && !is_in_use && self.check_movable(core, points).is_ok() {
                core.drive(points, core.layout.points[points].normal);
            }
            self.self_restoring[index].is_due_back = (is_due_back || is_in_use) && !core.is_detected_normal(points);
        }
    }

    /// Whether any self-restoring points have stayed away from their normal lie after their route was released.
    pub fn fails_to_restore(&self, core: &Core) -> bool {
        let mut due_back = self.self_restoring.iter().filter(|each| each.is_due_back).map(|each| each.points);
        due_back.any(|points| core.holder_of(points).is_none() && core.detection(points) != Detection::Moving)
    }
}

fn check_no_vehicle_on(core: &Core, points: PointsId) -> Outcome {
    core.check_vacant(core.layout.points[points].section)
}

/// Whether the signaller has turned the key that keeps a neighbour's routes from moving these points.
fn is_reserved(core: &Core, points: PointsId) -> bool {
    core.layout.group_key(GroupFunction::ReservePoints, points).is_some_and(|key| core.is_turned(key))
}
