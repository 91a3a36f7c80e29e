//! The keys of hand-worked points on the line: one in the desk, and one with a neighbour (Z 9/69 §53).

use super::claims::Stage;
use super::{Interlocking, Outcome, all, require};
use crate::layout::{Flow, Lie, LineId, PointsId, Route, RouteId, Working};
use crate::railway::indications::Reason;

/// A neighbour's key that is asked for, or is out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Loan {
    points: PointsId,
    /// The route whose consent frees it.
    pub route: RouteId,
    is_out: bool,
}

/// The hand-worked points whose key is away with a trip, and so cannot go back into its switch.
#[derive(Clone, Debug, Default)]
pub(super) struct KeysAway(Vec<PointsId>);

impl KeysAway {
    pub fn note(&mut self, points: PointsId, is_away: bool) {
        self.0.retain(|other| *other != points);
        self.0.extend(is_away.then_some(points));
    }

    pub fn check_is_back(&self, points: PointsId) -> Outcome {
        require(!self.0.contains(&points), || Reason::KeyWithTrip.on(points))
    }
}

impl Interlocking {
    pub(super) fn line_of_hand_points(&self, hand: PointsId) -> Option<LineId> {
        self.layout.sections[self.layout.points[hand].section].line
    }

    /// The route that a trip to hand-worked points follows: the neighbour's while its key is out.
    fn trip_route(&self, hand: PointsId) -> Option<&Route> {
        let working = if self.is_on_loan(hand) { Working::Consent } else { Working::Following };
        self.layout.route_over(hand, working).map(|route| &self.layout.routes[route])
    }

    /// How the points on the way to hand-worked points must lie.
    pub(super) fn way_to(&self, hand: PointsId) -> impl Iterator<Item = (PointsId, Lie)> + '_ {
        let over = self.trip_route(hand);
        let start = over.and_then(Route::signal);
        let before = self.layout.routes.iter().find(|route| start.is_some() && route.end_signal() == start);
        before.into_iter().chain(over).flat_map(Route::points).filter(move |(points, _)| *points != hand)
    }

    /// §53.2, §53.3: the station has the direction, and no train is on the line.
    fn check_pause(&self, hand: PointsId) -> Outcome {
        all(self.line_of_hand_points(hand), |line| {
            require(self.blocks[line].flow == Flow::Out, || Reason::NoDirection.on(line))?;
            all(&self.layout.lines[line].sections, |at| require(!self.occupied[*at], || Reason::Occupied.on(*at)))
        })
    }

    /// §53.2: takes the desk's key out, or puts it back.
    pub(super) fn turn_key_lock(&mut self, hand: PointsId) -> Outcome {
        require(!self.is_on_loan(hand), || Reason::KeyOut.on(hand))?;
        if self.controls.keys_out.contains(&hand) {
            let normal = self.points.detected(hand) == Some(self.layout.points[hand].normal);
            require(normal, || Reason::PointsWrong.on(hand))?;
            self.keys_away.check_is_back(hand)?;
            self.controls.keys_out.retain(|out| *out != hand);
            return Ok(());
        }
        self.check_pause(hand)?;
        for points in self.trip_route(hand).into_iter().flat_map(Route::points).map(|(points, _)| points).chain([hand])
        {
            all(self.holder_of(points), |route| Err(Reason::PointsLocked.on_both(points, route)))?;
        }
        all(self.way_to(hand), |(points, lie)| {
            require(self.points.detected(points) == Some(lie), || Reason::PointsWrong.on(points))
        })?;
        self.controls.keys_out.push(hand);
        Ok(())
    }

    fn is_on_loan(&self, hand: PointsId) -> bool {
        self.loans.iter().any(|loan| loan.points == hand && loan.is_out)
    }

    /// Whether the neighbour's key that goes with this consent is out. None where it is not wanted.
    pub(super) fn is_key_out_for(&self, route: RouteId) -> Option<bool> {
        self.loans.iter().find(|loan| loan.route == route).map(|loan| loan.is_out)
    }

    /// The neighbour asks for its key, or has put it back.
    pub(super) fn note_key_wish(&mut self, points: PointsId, wanted: bool) {
        if !wanted {
            if self.is_on_loan(points) {
                self.controls.keys_out.retain(|out| *out != points);
            }
            self.loans.retain(|loan| loan.points != points);
        } else if self.loans.iter().all(|loan| loan.points != points) {
            let route = self.layout.route_over(points, Working::Consent);
            self.loans.extend(route.map(|route| Loan { points, route, is_out: false }));
        }
    }

    /// §53.2: once a consent has brought the direction and the points, it frees the key instead of clearing the signal.
    pub(super) fn lend_keys(&mut self) {
        for place in 0..self.loans.len() {
            let Loan { points, route, .. } = self.loans[place];
            let ready = self.claims.iter().position(|claim| {
                claim.route == route && claim.locked && claim.stage == Stage::Waiting && claim.entered.is_none()
            });
            if let Some(index) = ready.filter(|_| self.check_pause(points).is_ok()) {
                self.cancel_claim(index);
                self.loans[place].is_out = true;
                self.controls.keys_out.push(points);
            }
        }
    }
}
