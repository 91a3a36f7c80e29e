//! Points levers, with their electric locks (DV 899 §8, §25 to §29; DV 665b §7 to §13).
//!
//! One lever can work several *coupled* points. They run one after the other.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::FrameLogic;
use super::levers::{Levers, lever_lie};
use crate::layout::{ControlKind, KeyId, PointsId, RouteId};
use crate::railway::indications::Reason;
use crate::railway::interlocking::core::Core;
use crate::railway::interlocking::{Outcome, require};

/// A lever that has been thrown, and whose points have not all been started yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(super) struct LeverThrow {
    pub(super) lever: KeyId,
    /// The lever was thrown with an override, so its points run whatever their track circuits show.
    is_overridden: bool,
}

impl FrameLogic {
    /// The route for which a setting, or a consent of their own post, locks these points.
    pub(super) fn route_locking(&self, core: &Core, points: PointsId) -> Option<RouteId> {
        let uses_points = |route: RouteId| core.layout.routes[route].locked_points().any(|(used, _)| used == points);
        for setting in &self.settings {
            if uses_points(setting.route) {
                return Some(setting.route);
            }
        }
        for (&switch, &route) in &self.consents {
            if Levers::AtPostOf(switch).include(core, points) && uses_points(route) {
                return Some(route);
            }
        }
        None
    }

    pub(super) fn check_points_unlocked(&self, core: &Core, points: PointsId) -> Outcome {
        match self.route_locking(core, points) {
            Some(route) => Err(Reason::PointsLocked.on_both(points, route)),
            None => Ok(()),
        }
    }

    /// A points lever is about to be thrown, one way or the other.
    pub(super) fn throw_lever(&mut self, core: &mut Core, lever: KeyId) -> Outcome {
        for points in core.layout.keys[lever].targets_of_kind() {
            self.check_points_unlocked(core, points)?;
        }
        require(can_move_points(core, lever), || Reason::NoPower.into())?;
        let is_overridden = self.is_overridden(core, lever);
        if !is_overridden {
            for section in core.layout.sections_locking(lever) {
                core.check_vacant(section)?;
            }
        }

        self.throws.retain(|throw| throw.lever != lever);
        self.throws.push(LeverThrow { lever, is_overridden });
        // The first of a pair starts whatever its partner is doing, so that a stuck one can always be sent back.
        if let Some(first) = core.layout.target_of::<PointsId>(lever) {
            let normal = core.layout.points[first].normal;
            let is_being_put_back = core.is_turned(lever);
            core.drive(first, if is_being_put_back { normal } else { normal.other() });
        }
        Ok(())
    }

    /// Starts the further points of each lever that has been thrown, as their turn comes.
    pub(super) fn run_coupled_points(&mut self, core: &mut Core) {
        for throw in std::mem::take(&mut self.throws) {
            if let Some(points) = next_to_start(core, throw) {
                core.drive(points, lever_lie(core, points));
            }
            if core.layout.keys[throw.lever].targets_of_kind().any(|points| lags_behind_lever(core, points)) {
                self.throws.push(throw);
            }
        }
    }

    /// Tells the field which hand points can be thrown on the spot: those that need no key, and that no route locks.
    pub(super) fn free_hand_points(&self, core: &mut Core) {
        let layout = Arc::clone(&core.layout);
        let hand_points = layout.points.indices().filter(|points| layout.points[*points].by_hand);
        let keyless = hand_points.filter(|points| layout.control_for(ControlKind::KeyLock, *points).is_none());
        core.controls.frame.free_hand_points =
            keyless.filter(|points| self.route_locking(core, *points).is_none()).collect();
    }
}

/// A lever works its points by wire, or else needs current.
fn can_move_points(core: &Core, lever: KeyId) -> bool {
    core.layout.frame.controls[&lever].is_wire_worked || core.has_power()
}

/// Whether points have not been started the way that their lever lies.
fn lags_behind_lever(core: &Core, points: PointsId) -> bool {
    core.controls.points[points] != lever_lie(core, points)
}

/// Coupled points start when those before them are detected, and nothing stands on them.
fn next_to_start(core: &Core, throw: LeverThrow) -> Option<PointsId> {
    for points in core.layout.keys[throw.lever].targets_of_kind() {
        if lags_behind_lever(core, points) {
            let is_free = throw.is_overridden || !core.occupied[core.layout.points[points].section];
            return if is_free && can_move_points(core, throw.lever) { Some(points) } else { None };
        }
        if core.points.detected(points).is_none() {
            break;
        }
    }
    None
}
