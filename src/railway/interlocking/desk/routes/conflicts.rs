//! What stands in the way of a route, and making its claim once nothing does.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::base::Time;
use crate::layout::{LineDetection, Route, RouteId, SectionId};
use crate::railway::indications::{Reason, Sound};
use crate::railway::interlocking::core::{Claim, ClaimPurpose, Core, WaivedChecks};
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::{Outcome, require};

/// §30: keeps other trains out of a route's *overlap* while a train that is to stop before it slows down. The overlap
/// is the section beyond the destination signal, into which the train would run if it slid past.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct TimeLock {
    pub route: RouteId,
    pub until: Time,
}

impl DeskLogic {
    /// Checks that a route's sections and points can be had.
    pub fn check_claimable(&self, core: &Core, route: RouteId) -> Outcome {
        self.check_claimable_beside(core, route, &[])
    }

    /// Checks that a route's sections and points can be had, where unused claims on the routes in `own` do not count.
    pub fn check_claimable_beside(&self, core: &Core, id: RouteId, own: &[RouteId]) -> Outcome {
        let route = &core.layout.routes[id];
        self.check_unopposed(core, route, own)?;
        for (points, lie) in route.locked_points() {
            self.check_attainable(core, points, lie, route.set_by)?;
        }
        Ok(())
    }

    /// Checks a route against closures, the other claims and time locks.
    fn check_unopposed(&self, core: &Core, route: &Route, own: &[RouteId]) -> Outcome {
        core.check_not_barred(route)?;
        for claim in &core.claims {
            if claim.is_entered() || !own.contains(&claim.route) {
                check_no_conflict(core, route, claim)?;
            }
        }
        if route.is_train_route() {
            check_overlaps(core, route)?;
            self.check_time_locks(core, route)?;
        }
        Ok(())
    }

    /// §30: a train route may not cross an overlap that a time lock still guards.
    fn check_time_locks(&self, core: &Core, route: &Route) -> Outcome {
        for lock in &self.time_locks {
            let crossed = crossed_overlap(&core.layout.routes[lock.route], route);
            require(crossed.is_none(), || Reason::TimeLock.on(core.layout.berth_of(lock.route)))?;
        }
        Ok(())
    }

    pub fn expire_time_locks(&mut self, now: Time) {
        self.time_locks.retain(|lock| lock.until > now);
    }

    /// Whether a closure, a time lock, or another route that is set or stored keeps a route from being set.
    pub fn is_locked_out(&self, core: &Core, route: RouteId) -> bool {
        self.check_unopposed(core, &core.layout.routes[route], &[]).is_err() || self.is_shut_out_by_store(core, route)
    }

    /// Checks that a train route's track is clear, apart from the train that it is for.
    pub fn check_track_clear(&self, core: &Core, id: RouteId, waivers: WaivedChecks) -> Outcome {
        let route = &core.layout.routes[id];
        for section in route.sections().skip(self.traces.steps_under_train(core, route)) {
            if core.occupied[section] && !is_circuit_waived(core, id, section, waivers) {
                return Err(Reason::Occupied.on(section));
            }
        }
        Ok(())
    }

    /// Claims a route that has passed its checks, and starts its points. Returns the index of the claim.
    pub fn claim(&mut self, core: &mut Core, route: RouteId, purpose: ClaimPurpose) -> usize {
        let layout = Arc::clone(&core.layout);
        for (points, lie) in layout.routes[route].locked_points() {
            core.drive(points, lie);
        }
        let index = core.claims.len();
        core.claims.push(Claim::new(route, purpose));
        self.call_following(core, route);
        core.sound(Sound::Relay);
        index
    }
}

/// Checks that a route needs no section that a claim holds, and none of its points the other way.
fn check_no_conflict(core: &Core, route: &Route, claim: &Claim) -> Outcome {
    for &points in &claim.inherited_locks {
        let is_needed_other_way =
            route.locked_points().any(|need| need == (points, core.controls.points[points].other()));
        require(!is_needed_other_way, || Reason::Conflict.on_both(claim.route, points))?;
    }
    for step in claim.held_steps(&core.layout) {
        require(!route.uses(step.section), || Reason::Conflict.on_both(claim.route, step.section))?;
        for (points, lie) in step.locked_points() {
            let is_needed_other_way = route.locked_points().any(|need| need == (points, lie.other()));
            require(!is_needed_other_way, || Reason::Conflict.on_both(claim.route, points))?;
        }
    }
    Ok(())
}

/// §30: no train may cross the way that another would take if it slid past its signal.
fn check_overlaps(core: &Core, route: &Route) -> Outcome {
    for claim in core.claims.iter().filter(|claim| !claim.is_shunting()) {
        let other = core.route_of(claim);
        if let Some(own_overlap) = crossed_overlap(route, other)
            && claim.holds(&core.layout, own_overlap)
        {
            return Err(Reason::Conflict.on_both(claim.route, own_overlap));
        }
        if let Some(others_overlap) = crossed_overlap(other, route) {
            return Err(Reason::Conflict.on_both(claim.route, others_overlap));
        }
    }
    Ok(())
}

/// The overlap of `guarded`, if it has one and the train route `other` crosses it.
fn crossed_overlap(guarded: &Route, other: &Route) -> Option<SectionId> {
    guarded.overlap.filter(|overlap| guarded.is_crossed_at(*overlap, other))
}

/// Whether an emergency key has set aside what one section of a route shows.
fn is_circuit_waived(core: &Core, route: RouteId, section: SectionId, waivers: WaivedChecks) -> bool {
    let layout = &*core.layout;
    let line = layout.sections[section].line;
    let has_axle_counter = line.is_some_and(|line| layout.lines[line].detection == LineDetection::Axles);
    (waivers.track && !has_axle_counter)
        || (waivers.block && line.is_some())
        || (waivers.berth && section == layout.berth_of(route))
}
