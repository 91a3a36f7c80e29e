//! Several posts at one station: releases, consents, and a box that is switched out (DV 665b §4 to §6).
//!
//! A *post* is a group of controls that one person works. The office gives a box a *release*, which is leave to set one
//! route, and has nothing to do with the release that unlocks a route behind its train. Where the route runs over the
//! points of a second box, that box must lock them and give its *consent*.
//!
//! A box can be *switched out*. Its controls are then dead, and *stand-in* levers elsewhere work some of its points.

use super::FrameLogic;
use super::levers::{Levers, check_levers, nearest_route, points_lying_wrong};
use crate::layout::{ControlKind, KeyId, PointsId, RouteId};
use crate::railway::indications::{Reason, Refusal, Sound};
use crate::railway::interlocking::core::Core;
use crate::railway::interlocking::{Outcome, require};

/// Releases.
impl FrameLogic {
    pub fn released_routes(&self) -> impl Iterator<Item = RouteId> {
        self.releases.iter().copied()
    }

    pub fn is_released(&self, route: RouteId) -> bool {
        self.releases.contains(&route)
    }

    /// Whether a route has its release, or needs none.
    fn has_leave_for(&self, core: &Core, route: RouteId) -> bool {
        self.is_released(route) || core.layout.control_for(ControlKind::Release, route).is_none()
    }

    /// Of the routes of a switch that have leave to be set, the one that the levers lie for.
    pub(super) fn released_route_of(&self, core: &Core, switch: KeyId, levers: Levers) -> Result<RouteId, Refusal> {
        let allowed = core.layout.keys[switch].targets_of_kind().filter(|route| self.has_leave_for(core, *route));
        let Some(route) = nearest_route(core, allowed, levers) else { return Err(Reason::NoRelease.on(switch)) };
        check_levers(core, route, levers)?;
        Ok(route)
    }

    /// Gives a release, or takes back one that no box has used.
    pub(super) fn toggle_release(&mut self, core: &mut Core, route: RouteId) -> Outcome {
        if self.is_released(route) {
            require(!core.is_claimed(route), || Reason::AlreadySet.on(route))?;
            self.releases.remove(&route);
            return Ok(());
        }

        let routes = &core.layout.routes;
        for &other in &self.releases {
            require(!routes[other].excludes(&routes[route]), || Reason::AlreadyReleased.on(other))?;
        }
        self.releases.insert(route);
        core.sound(Sound::BlockBell);
        Ok(())
    }
}

/// Consents.
impl FrameLogic {
    /// A post consents to the released route that its own points lie for.
    pub(super) fn give_consent(&mut self, core: &Core, switch: KeyId) -> Outcome {
        let route = self.released_route_of(core, switch, Levers::AtPostOf(switch))?;
        self.consents.insert(switch, route);
        Ok(())
    }

    pub(super) fn take_back_consent(&mut self, core: &Core, switch: KeyId) -> Outcome {
        if let Some(route) = self.consented_route(switch) {
            require(!core.is_claimed(route), || Reason::ConsentUsed.on(route))?;
        }
        self.consents.remove(&switch);
        Ok(())
    }

    pub fn consented_route(&self, switch: KeyId) -> Option<RouteId> {
        self.consents.get(&switch).copied()
    }

    /// Checks that a route has every consent that it needs. It needs none from a post that is switched out.
    pub(super) fn check_consents(&self, core: &Core, route: RouteId) -> Outcome {
        for switch in core.layout.controls_for(ControlKind::Consent, route) {
            if !is_switched_out(core, switch) {
                require(self.consented_route(switch) == Some(route), || Reason::NoConsent.on(switch))?;
            }
        }
        Ok(())
    }
}

/// Switching a post out, and in again.
impl FrameLogic {
    /// Every control of the post must be at rest. Its name plate is no part of the locking.
    pub(super) fn check_may_switch_out(&self, core: &Core, switch: KeyId) -> Outcome {
        let controls = &core.layout.frame.controls;
        let post = controls[&switch].seat;
        for (&key, control) in controls {
            if key != switch && control.seat == post && control.kind != ControlKind::Staff {
                self.check_may_go_out_of_service(core, key)?;
            }
        }
        Ok(())
    }

    /// Every stand-in lever must be at rest.
    pub(super) fn check_may_switch_in(&self, core: &Core, switch: KeyId) -> Outcome {
        for (&key, control) in &core.layout.frame.controls {
            if key != switch && control.is_stand_in {
                self.check_may_go_out_of_service(core, key)?;
            }
        }
        Ok(())
    }

    /// A control that goes out of service must be normal, and no route may lie over its points.
    fn check_may_go_out_of_service(&self, core: &Core, key: KeyId) -> Outcome {
        require(!core.is_turned(key), || Reason::PutBackFirst.on(key))?;
        for points in core.layout.keys[key].targets_of_kind() {
            self.check_points_unlocked(core, points)?;
        }
        Ok(())
    }
}

/// Whether the post of a control is switched out.
pub fn is_switched_out(core: &Core, key: KeyId) -> bool {
    core.layout.frame.control_at_post_of(key, ControlKind::SwitchOut).is_some_and(|switch| core.is_turned(switch))
}

/// Whether a person has taken the post of a control from the automatic signaller.
pub fn is_staffed(core: &Core, key: KeyId) -> bool {
    core.layout.frame.control_at_post_of(key, ControlKind::Staff).is_some_and(|plate| core.is_turned(plate))
}

/// The points lever that does the work of `lever` at present: itself, or its stand-in.
pub fn lever_in_service(core: &Core, lever: KeyId) -> Option<KeyId> {
    let points = core.layout.target_of::<PointsId>(lever)?;
    core.layout.controls_for(ControlKind::Points, points).find(|lever| check_in_service(core, *lever).is_ok())
}

/// Whether every points lever that a route needs moved can be worked, itself or through a stand-in.
pub(super) fn can_work_levers_for(core: &Core, route: RouteId) -> bool {
    let to_be_moved = points_lying_wrong(core, route, Levers::All);
    let mut levers = to_be_moved.filter_map(|points| core.layout.lever_of_points(points));
    levers.all(|lever| lever_in_service(core, lever).is_some())
}

/// Checks that a control is not dead: a stand-in while no post is switched out, or any other at a post that is.
pub(super) fn check_in_service(core: &Core, key: KeyId) -> Outcome {
    let frame = &core.layout.frame;
    let control = &frame.controls[&key];
    if control.is_stand_in {
        let is_any_post_out = frame.controls_of_kind(ControlKind::SwitchOut).any(|switch| core.is_turned(switch));
        require(is_any_post_out, || Reason::SwitchedIn.on(key))?;
    }
    let always_works = matches!(control.kind, ControlKind::SwitchOut | ControlKind::Staff);
    require(always_works || !is_switched_out(core, key), || Reason::SwitchedOut.on(key))
}
