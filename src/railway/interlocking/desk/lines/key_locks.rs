//! The keys of hand points that lie in a line (Z 9/69 §53).
//!
//! Such points lead to a siding, which a *trip* serves between two trains. They can be unlocked with either of two
//! keys. One is in the desk. The other is with a neighbour, who gets it *on loan* through the signaller's consent.
//! While either is out, the way to the points stays as it lies and no route leads over them.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::layout::{KeyId, Lie, PointsId, Route, RouteId, SetBy};
use crate::railway::indications::Reason;
use crate::railway::interlocking::core::{Claim, Core, SignalStage};
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::{Outcome, require};

/// A neighbour's key that is asked for, or is out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Loan {
    points: PointsId,
    /// The route whose consent frees the key.
    pub route: RouteId,
    pub is_key_out: bool,
}

/// The desk's own key.
impl DeskLogic {
    /// §53.2: takes the key of a key lock out, or puts it back.
    pub fn turn_key_lock(&self, core: &mut Core, lock: KeyId) -> Outcome {
        let layout = Arc::clone(&core.layout);
        for hand_points in layout.keys[lock].targets_of_kind::<PointsId>() {
            require(!self.is_on_loan(hand_points), || Reason::KeyOut.on(hand_points))?;
            if core.is_key_out(hand_points) {
                require(core.is_detected_normal(hand_points), || Reason::PointsWrong.on(hand_points))?;
                core.put_key_back(hand_points)?;
            } else {
                self.check_key_may_be_taken(core, hand_points)?;
                core.controls.keys_out.push(hand_points);
            }
        }
        Ok(())
    }

    /// §53.2: the line is the station's, no route holds the trip's points, and they lie for the trip.
    fn check_key_may_be_taken(&self, core: &Core, hand_points: PointsId) -> Outcome {
        check_line_is_free(core, hand_points)?;
        if let Some(trip_route) = self.trip_route(core, hand_points) {
            for (points, _) in trip_route.points() {
                core.check_not_held(points)?;
            }
        }
        core.check_not_held(hand_points)?;
        for (points, lie) in self.way_to(core, hand_points) {
            require(core.points.detected(points) == Some(lie), || Reason::PointsWrong.on(points))?;
        }
        Ok(())
    }

    /// Checks that no key is out which keeps points from being used that way: their own key, or that of hand points
    /// whose way they would have to leave.
    pub fn check_keys_in(&self, core: &Core, points: PointsId, lie: Lie) -> Outcome {
        let must_move = core.controls.points[points] != lie;
        for &hand_points in &core.controls.keys_out {
            let would_leave_way = must_move && self.way_to(core, hand_points).any(|(on_way, _)| on_way == points);
            require(hand_points != points && !would_leave_way, || Reason::KeyOut.on(hand_points))?;
        }
        Ok(())
    }

    /// The route that a trip to hand points follows: the neighbour's while its key is out, and else the station's.
    fn trip_route<'a>(&self, core: &'a Core, hand_points: PointsId) -> Option<&'a Route> {
        let set_by = if self.is_on_loan(hand_points) { SetBy::Consent } else { SetBy::Following };
        let route = core.layout.route_over(hand_points, set_by)?;
        Some(&core.layout.routes[route])
    }

    /// How the points on the way to hand points must lie: those of the trip's route, and of the route before it.
    fn way_to(&self, core: &Core, hand_points: PointsId) -> impl Iterator<Item = (PointsId, Lie)> {
        let trip_route = self.trip_route(core, hand_points);
        let route_before = trip_route.and_then(|route| route_before(core, route));
        let routes = [route_before, trip_route].into_iter().flatten();
        routes.flat_map(Route::points).filter(move |(points, _)| *points != hand_points)
    }
}

/// The neighbour's key.
impl DeskLogic {
    fn is_on_loan(&self, hand_points: PointsId) -> bool {
        self.loans.iter().any(|loan| loan.points == hand_points && loan.is_key_out)
    }

    /// The loan that goes with the consent to a route, if the neighbour wants its key.
    pub(super) fn loan_for(&self, route: RouteId) -> Option<&Loan> {
        self.loans.iter().find(|loan| loan.route == route)
    }

    pub(super) fn has_lent_key_for(&self, route: RouteId) -> bool {
        self.loan_for(route).is_some_and(|loan| loan.is_key_out)
    }

    /// The neighbour asks for its key.
    pub fn note_key_wanted(&mut self, core: &Core, points: PointsId) {
        let is_known = self.loans.iter().any(|loan| loan.points == points);
        if !is_known && let Some(route) = core.layout.route_over(points, SetBy::Consent) {
            self.loans.push(Loan { points, route, is_key_out: false });
        }
    }

    /// The neighbour has put its key back, or no longer asks for it.
    pub fn note_key_put_back(&mut self, core: &mut Core, points: PointsId) {
        if self.is_on_loan(points) {
            core.controls.keys_out.retain(|out| *out != points);
        }
        self.loans.retain(|loan| loan.points != points);
    }

    /// §53.2: once a consent has brought the direction and the points, it frees the key and clears no signal.
    pub fn lend_keys(&mut self, core: &mut Core) {
        for loan_index in 0..self.loans.len() {
            let Loan { points, route, .. } = self.loans[loan_index];
            let Some(claim_index) = core.claims.iter().position(|claim| stands_ready(claim, route)) else { continue };
            if check_line_is_free(core, points).is_ok() {
                self.cancel_claim(core, claim_index);
                self.loans[loan_index].is_key_out = true;
                core.controls.keys_out.push(points);
            }
        }
    }
}

/// Whether a claim has locked this route, and its signal has not cleared.
fn stands_ready(claim: &Claim, route: RouteId) -> bool {
    claim.route == route && claim.is_locked && claim.stage == SignalStage::Waiting && !claim.is_entered()
}

/// The first route that leads up to the signal of this one.
fn route_before<'a>(core: &'a Core, route: &Route) -> Option<&'a Route> {
    let signal = route.start_signal()?;
    core.layout.routes.iter().find(|other| other.end_signal() == Some(signal))
}

/// §53.2, §53.3: the station has the direction of the line that hand points lie in, and no train is on it.
fn check_line_is_free(core: &Core, hand_points: PointsId) -> Outcome {
    let Some(line) = core.line_of_points(hand_points) else { return Ok(()) };
    core.check_has_direction(line)?;
    for &section in &core.layout.lines[line].sections {
        core.check_vacant(section)?;
    }
    Ok(())
}
