//! The order in which a frame is worked to clear a signal.
//!
//! A route's *recipe* is that order: get the release, set the points, give the consent, lock the route, and clear the
//! signal. A frame has only some of these steps.

use crate::layout::{ControlKind, InnerSignal, KeyId, Layout, Lie, PointsId, PointsSetting, Route, RouteId};

/// One step towards a clear signal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FrameMove {
    Press(KeyId),
    /// A control is to be reversed, or else normal.
    Put {
        key: KeyId,
        reversed: bool,
    },
    /// Hand points are to lie so.
    Throw(PointsId, Lie),
}

impl Layout {
    /// Every step for one route, whatever is done already. Points come before anything that locks them.
    pub fn recipe(&self, id: RouteId) -> Vec<FrameMove> {
        let route = &self.routes[id];
        let mut moves = Vec::new();
        if let Some(release) = self.control_for(ControlKind::Release, id) {
            moves.push(FrameMove::Press(release));
        }
        moves.extend(self.moves_for_points(route.locked_points()));

        for lever in self.levers_to_reverse(id) {
            if self.frame.controls[&lever].kind == ControlKind::Crank
                && let Some(signal) = route.start_signal()
                && let Some(crank_lock) = self.control_for(ControlKind::CrankLock, signal)
            {
                moves.push(FrameMove::Press(crank_lock));
            }
            moves.push(FrameMove::Put { key: lever, reversed: true });
        }
        moves
    }

    /// The controls that lock a route and clear its signal, in the order in which they are reversed.
    fn levers_to_reverse(&self, route: RouteId) -> Vec<KeyId> {
        let mut levers = Vec::new();
        if let Some(consent) = self.control_for(ControlKind::Consent, route) {
            levers.push(consent);
        }
        if let Some(route_lever) = self.lever_of_route(route) {
            levers.push(route_lever);
            levers.extend(self.chain_to_crank(route_lever));
        }
        levers
    }

    /// The steps that put points into these lies, with each lever only once.
    pub fn moves_for_points(&self, settings: impl Iterator<Item = PointsSetting>) -> Vec<FrameMove> {
        let mut moves = Vec::new();
        for (points, lie) in settings {
            let step = match self.lever_of_points(points) {
                Some(lever) => FrameMove::Put { key: lever, reversed: lie != self.points[points].normal },
                None => FrameMove::Throw(points, lie),
            };
            if !moves.contains(&step) {
                moves.push(step);
            }
        }
        moves
    }

    /// The lines of a drill that clears a route's signal at an idle station.
    pub fn drill_to_set(&self, id: RouteId) -> Vec<String> {
        self.drill_to_set_from(id, |_| false)
    }

    /// Like [`Self::drill_to_set`], where some controls are reversed already. The drill puts back none but points
    /// levers.
    pub fn drill_to_set_from(&self, id: RouteId, is_reversed: impl Fn(KeyId) -> bool) -> Vec<String> {
        let mut drill = Vec::new();
        // All levers run at the same time, but each one moves its own points one after the other.
        let mut seconds_to_run = 0;

        for step in self.moves_left(id, is_reversed) {
            let line = self.drill_line(step);
            match step {
                FrameMove::Throw(..) => {}
                FrameMove::Put { key: lever, .. } if self.frame.controls[&lever].kind == ControlKind::Points => {
                    let seconds = self.keys[lever].targets.len() * usize::from(self.rules.points_time);
                    seconds_to_run = seconds_to_run.max(seconds);
                }
                FrameMove::Put { .. } | FrameMove::Press(_) => {
                    if seconds_to_run > 0 {
                        drill.push(format!("wait {seconds_to_run}"));
                    }
                    seconds_to_run = 0;
                }
            }
            drill.push(line);
        }
        drill
    }

    /// The steps of a route and of the outer route that it needs, each once, without those that would change nothing.
    fn moves_left(&self, id: RouteId, is_reversed: impl Fn(KeyId) -> bool) -> Vec<FrameMove> {
        let mut all_moves = match self.outer_route(id) {
            Some(outer_route) => self.recipe(outer_route),
            None => Vec::new(),
        };
        all_moves.extend(self.recipe(id));

        let mut moves_left = Vec::new();
        for step in all_moves {
            let changes_something = match step {
                FrameMove::Press(_) => true,
                FrameMove::Put { key, reversed } => is_reversed(key) != reversed,
                FrameMove::Throw(points, lie) => lie != self.points[points].normal,
            };
            if changes_something && !moves_left.contains(&step) {
                moves_left.push(step);
            }
        }
        moves_left
    }

    fn drill_line(&self, step: FrameMove) -> String {
        match step {
            FrameMove::Press(key) => format!("press {}", self.name_of(key)),
            FrameMove::Put { key, .. } => format!("turn {}", self.name_of(key)),
            FrameMove::Throw(points, _) => format!("throw {}", self.name_of(points)),
        }
    }

    /// The straightest of the outer routes without which an inner signal does not clear at an idle station.
    fn outer_route(&self, id: RouteId) -> Option<RouteId> {
        let inner_route = &self.routes[id];
        let dependence = self.frame.route_rules[id].inner?;
        let adjoins = |outer_route: &Route| match dependence {
            InnerSignal::Entry => outer_route.end_signal() == inner_route.start_signal(),
            InnerSignal::Exit => outer_route.start_signal() == inner_route.end_signal(),
        };
        let candidates = self.routes.indices().filter(|route| adjoins(&self.routes[*route]));
        candidates.min_by_key(|route| self.routes[*route].diverging_points)
    }
}
