//! The order in which a frame is worked to clear a signal.

use super::{ControlKind, Inner};
use crate::layout::{KeyId, Layout, Lie, PointsId, Route, RouteId};

/// One step towards a clear signal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    Press(KeyId),
    /// A control is to be reversed, or else normal.
    Put(KeyId, bool),
    /// Operator points are to lie so.
    Throw(PointsId, Lie),
}

impl Layout {
    /// Every step for one route, whatever is done already. Points come before anything that locks them.
    pub fn recipe(&self, id: RouteId) -> Vec<Move> {
        let route = &self.routes[id];
        let mut moves: Vec<Move> = self.control_for(ControlKind::Release, id).map(Move::Press).into_iter().collect();
        moves.extend(self.moves_for_points(route.all_points()));
        let lever = self.lever_of_route(id);
        let chain = lever.map(|lever| self.chain_to_crank(lever)).unwrap_or_default();
        for key in self.control_for(ControlKind::Consent, id).into_iter().chain(lever).chain(chain) {
            let lock = route.signal().and_then(|signal| self.control_for(ControlKind::CrankLock, signal));
            moves.extend(lock.filter(|_| self.frame.controls[&key].part == ControlKind::Crank).map(Move::Press));
            moves.push(Move::Put(key, true));
        }
        moves
    }

    /// The steps that put points into these lies, each lever once.
    pub fn moves_for_points(&self, needs: impl Iterator<Item = (PointsId, Lie)>) -> Vec<Move> {
        let mut moves = Vec::new();
        for (points, lie) in needs {
            let reversed = lie != self.points[points].normal;
            let step = self.lever_of_points(points).map_or(Move::Throw(points, lie), |key| Move::Put(key, reversed));
            if !moves.contains(&step) {
                moves.push(step);
            }
        }
        moves
    }

    /// The drill that clears a route's signal at an idle station.
    pub fn drill_for(&self, id: RouteId) -> Vec<String> {
        self.drill_from(id, |_| false)
    }

    /// The same where some controls are reversed already. It puts back none but points levers.
    pub fn drill_from(&self, id: RouteId, is_reversed: impl Fn(KeyId) -> bool) -> Vec<String> {
        let (mut drill, mut done, mut running) = (Vec::new(), Vec::new(), 0);
        for step in self.outer_route(id).into_iter().chain([id]).flat_map(|route| self.recipe(route)) {
            let line = match step {
                _ if done.contains(&step) => continue,
                Move::Put(key, reverse) if is_reversed(key) == reverse => continue,
                Move::Put(key, _) if self.frame.controls[&key].part == ControlKind::Points => {
                    running = running.max(self.keys[key].on.len());
                    format!("turn {}", self.name_of(key))
                }
                Move::Throw(points, lie) if lie != self.points[points].normal => {
                    format!("throw {}", self.name_of(points))
                }
                Move::Throw(..) => continue,
                Move::Put(key, _) | Move::Press(key) => {
                    let seconds = std::mem::take(&mut running) * usize::from(self.rules.points_time);
                    drill.extend((seconds > 0).then(|| format!("wait {seconds}")));
                    format!("{} {}", if step == Move::Press(key) { "press" } else { "turn" }, self.name_of(key))
                }
            };
            drill.push(line);
            done.push(step);
        }
        drill
    }

    /// The outer route without which an inner signal does not clear at an idle station.
    fn outer_route(&self, id: RouteId) -> Option<RouteId> {
        let (route, inner) = (&self.routes[id], self.frame.routes[id].inner?);
        let fits = |outer: &Route| match inner {
            Inner::Entry => outer.end_signal() == route.signal(),
            Inner::Exit => outer.signal() == route.end_signal(),
        };
        let outer = self.routes.iter_enumerated().filter(|(_, outer)| fits(outer));
        outer.min_by_key(|(_, outer)| outer.turns).map(|(id, _)| id)
    }
}
