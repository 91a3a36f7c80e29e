//! Which moves of a frame's controls are still needed for a duty or a route.

use crate::layout::{ControlKind, Flow, FrameMove, KeyId, PointsId, RouteId};
use crate::railway::field::{Doing, TrainView};
use crate::railway::indications::Lamp;
use crate::simulation::signaller::duty::Duty;
use crate::simulation::signaller::work::Work;

impl Work<'_> {
    /// The moves that come next for a duty. The frame may still refuse them.
    pub(super) fn moves_for(&self, duty: &Duty) -> Vec<FrameMove> {
        let layout = self.layout;
        if duty.movement.is_shunting() {
            if !duty.has_started && self.must_shunting_give_way(duty) {
                return Vec::new();
            }
            let lies = duty.points_ahead(layout).map(|need| (need.points, need.lie));
            return self.next_moves_of(layout.moves_for_points(lies));
        }

        let mut moves = Vec::new();
        for route in duty.routes_ahead(layout).filter(|route| !self.is_out_of_turn(duty, *route)) {
            if self.leads_to_rake(duty, route) {
                moves.extend(self.moves_for_points_of(route));
                continue;
            }
            moves.extend(self.moves_for_route(route));
            if let Some(key) = self.key_to_ask_for_direction(route) {
                moves.push(FrameMove::Press(key));
            }
        }
        moves
    }

    /// Whether any of the next moves for a duty can be made now.
    pub(super) fn can_move_for(&self, duty: &Duty) -> bool {
        self.moves_for(duty).into_iter().any(|next| self.can_make(next))
    }

    pub(super) fn can_make(&self, next: FrameMove) -> bool {
        match next {
            FrameMove::Press(key) | FrameMove::Put { key, .. } => self.interlocking.would_accept(key),
            FrameMove::Throw(points, _) => {
                self.interlocking.controls().frame.free_hand_points.contains(&points) && !self.view.is_wedged(points)
            }
        }
    }

    /// The moves that come next for one route.
    pub(super) fn moves_for_route(&self, route: RouteId) -> Vec<FrameMove> {
        let recipe = self.layout.recipe(route);
        if let Some(setting) = self.interlocking.settings().iter().find(|setting| setting.route == route) {
            let is_complete = recipe.last().is_some_and(|last| self.is_made(*last));
            if setting.is_used || is_complete {
                return Vec::new();
            }
        }
        // Not every track has a circuit, so the signaller looks out of the window.
        if self.view.is_obstructed(route) || self.must_route_give_way(route) {
            return Vec::new();
        }
        self.next_moves_of(recipe)
    }

    /// The points alone, for a train that is ordered into a route whose signal must stay at stop.
    fn moves_for_points_of(&self, route: RouteId) -> Vec<FrameMove> {
        if self.must_route_give_way(route) {
            return Vec::new();
        }
        self.next_moves_of(self.layout.moves_for_points(self.layout.routes[route].locked_points()))
    }

    /// What comes next of a row of moves: all the points at its front at once, and otherwise just one move.
    fn next_moves_of(&self, mut moves: Vec<FrameMove>) -> Vec<FrameMove> {
        moves.retain(|planned| !self.is_made(*planned));
        let points_moves = moves.iter().take_while(|planned| !self.points_of(**planned).is_empty()).count();
        moves.truncate(points_moves.max(1));
        moves.retain(|planned| !self.would_throw_under_vehicles(*planned));

        // While a post is switched out, another lever may stand in for one of its own.
        for planned in &mut moves {
            if let FrameMove::Put { key, .. } = planned
                && let Some(in_service) = self.interlocking.lever_in_service(*key)
            {
                *key = in_service;
            }
        }
        moves
    }

    /// Whether a move has been made already, or is not needed.
    fn is_made(&self, planned: FrameMove) -> bool {
        let interlocking = self.interlocking;
        match planned {
            FrameMove::Press(key) => interlocking.lamp_of_control(key) == Lamp::Steady,
            FrameMove::Put { key, reversed: to_be_reversed }
                if self.layout.frame.controls[&key].kind == ControlKind::Points =>
            {
                let is_reversed =
                    interlocking.lever_in_service(key).is_some_and(|lever| interlocking.is_reversed(lever));
                is_reversed == to_be_reversed
            }
            FrameMove::Put { key, .. } => interlocking.is_reversed(key) || interlocking.is_switched_out(key),
            FrameMove::Throw(points, lie) => interlocking.lever_lie(points) == lie,
        }
    }

    fn would_throw_under_vehicles(&self, planned: FrameMove) -> bool {
        self.points_of(planned).iter().any(|points| self.view.has_vehicles(self.layout.points[*points].section))
    }

    /// The points that a move throws.
    pub(super) fn points_of(&self, planned: FrameMove) -> Vec<PointsId> {
        match planned {
            FrameMove::Put { key, .. } | FrameMove::Press(key) => self.layout.keys[key].targets_of_kind().collect(),
            FrameMove::Throw(points, _) => vec![points],
        }
    }

    /// Whether a route lies ahead of a duty's train, but must wait for an earlier one of the same duty.
    ///
    /// DV 899 §21: at a mechanical frame an exit lever locks the entries to its track, so the entry comes first.
    pub(super) fn is_out_of_turn(&self, duty: &Duty, route: RouteId) -> bool {
        if !self.layout.frame.is_mechanical || !duty.has_route_ahead(self.layout, route) {
            return false;
        }
        let mut earlier = duty.routes_ahead(self.layout).take_while(|ahead| *ahead != route);
        !earlier.all(|ahead| self.is_set(ahead))
    }

    /// Whether a route's lever or switch has locked it.
    pub fn is_set(&self, route: RouteId) -> bool {
        self.interlocking.settings().iter().any(|setting| setting.route == route)
    }

    /// Whether it is a person who has the release key of a route.
    pub(super) fn is_released_by_a_person(&self, route: RouteId) -> bool {
        let release_key = self.layout.control_for(ControlKind::Release, route);
        release_key.is_some_and(|key| self.interlocking.is_worked_by_person(key))
    }

    /// The key that asks the neighbour for the line of an exit, where that is needed and has not been done.
    fn key_to_ask_for_direction(&self, route: RouteId) -> Option<KeyId> {
        let line = self.layout.routes[route].exit_line?;
        if self.interlocking.flow_of(line) != Flow::In {
            return None;
        }
        self.layout.control_for(ControlKind::AskDirection, line).filter(|key| self.is_dark(*key))
    }

    /// DV 665b §34: for a departure the direction key is pressed first, and then the departure key.
    pub(super) fn next_departure_key(&self, train: &TrainView) -> Option<KeyId> {
        let Doing::WaitingForDeparture(signal) = train.doing else { return None };
        let track = self.interlocking.controls().frame.cleared_track(signal)?;
        let keys = self.layout.departure_keys(signal, track)?;
        [keys.direction, keys.departure].into_iter().find(|key| self.is_dark(*key))
    }

    fn is_dark(&self, key: KeyId) -> bool {
        self.interlocking.lamp_of_control(key) == Lamp::Dark
    }
}
