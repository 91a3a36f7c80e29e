//! Putting back the controls that have done their work, and releasing what a train has not (DV 665b §17; DV 899 §21).

use crate::layout::{ControlKind, FrameMove, KeyId, NodeId, RouteId, SectionId, SectionKind};
use crate::simulation::signaller::action::Action;
use crate::simulation::signaller::duty::Duty;
use crate::simulation::signaller::plan::Resources;
use crate::simulation::signaller::work::Work;

/// With sealed keys.
impl Work<'_> {
    pub fn tidy_frame(&self) -> Option<Vec<Action>> {
        if let Some(actions) = self.release_stuck_routes() {
            return Some(actions);
        }
        self.layout.frame.controls_of_kind(ControlKind::EndField).find_map(|field| self.free_end_field(field))
    }

    /// The emergency release acts on every route that is still locked with its switch back, so all must be over.
    fn release_stuck_routes(&self) -> Option<Vec<Action>> {
        let interlocking = self.interlocking;
        let key = self
            .layout
            .frame
            .controls_of_kind(ControlKind::ReleaseUnused)
            .find(|key| !interlocking.is_worked_by_person(*key))?;
        let is_stuck = |route: &RouteId| interlocking.awaits_release(*route) && self.last_reversed(*route).is_none();
        let stuck: Vec<RouteId> = self.routes_set().filter(is_stuck).collect();
        if stuck.is_empty() || !stuck.iter().all(|route| self.is_over(*route)) {
            return None;
        }
        Some(self.view.press(&[key]))
    }
}

/// With ordinary moves.
impl Work<'_> {
    /// The next move back for each route that is no longer wanted, and for each release or consent that is left over.
    pub(super) fn moves_to_put_back(&self) -> Vec<FrameMove> {
        let layout = self.layout;
        let mut moves = Vec::new();
        for route in self.routes_set() {
            self.put_back_route(route, &mut moves);
        }
        for route in self.interlocking.routes_released_to_posts() {
            if self.is_idle(route)
                && let Some(key) = layout.control_for(ControlKind::Release, route)
            {
                moves.push(FrameMove::Press(key));
            }
        }
        for key in layout.frame.controls_of_kind(ControlKind::Consent) {
            if self.interlocking.consented_route(key).is_some_and(|route| self.is_idle(route)) {
                moves.push(FrameMove::Put { key, reversed: false });
            }
        }
        moves
    }

    fn put_back_route(&self, route: RouteId, moves: &mut Vec<FrameMove>) {
        let interlocking = self.interlocking;
        let is_over = self.is_over(route);
        if is_over && interlocking.awaits_release_key(route) {
            // The release key acts on every route that waits for it.
            let mut waiting = self.routes_set().filter(|other| interlocking.awaits_release_key(*other));
            if waiting.all(|other| self.is_over(other)) {
                moves.extend(self.layout.frame.controls_of_kind(ControlKind::ReleaseUsed).map(FrameMove::Press));
            }
            return;
        }

        let must_go_back = is_over
            || interlocking.can_clear_again_at_frame(route)
            || self.is_open_towards_vehicles(route)
            || self.would_clear_behind_train(route);
        if must_go_back && let Some(key) = self.last_reversed(route) {
            moves.push(FrameMove::Put { key, reversed: false });
        }
    }

    /// The control at the far end of a route's locking, which is the first to go back.
    fn last_reversed(&self, route: RouteId) -> Option<KeyId> {
        let frame = &self.layout.frame;
        let lever = self.layout.lever_of_route(route)?;
        let chain = self.layout.chain_to_crank(lever);

        let follows_chain = |key: &KeyId| chain.iter().any(|link| frame.controls[key].follows(*link));
        let through_signals = frame.controls_of_kind(ControlKind::Through).filter(follows_chain);
        let mut from_far_end = through_signals.chain(chain.iter().rev().copied()).chain([lever]);
        from_far_end.find(|key| self.interlocking.is_reversed(*key))
    }

    /// A frame's *sequence lock* marks a track as occupied from an entry until an exit. A mark on an empty track is
    /// lifted by setting one of its exits.
    pub(super) fn moves_to_unmark_track(&self) -> Vec<FrameMove> {
        let layout = self.layout;
        let mut reserved = Resources::default();
        for duty in self.duties.iter() {
            reserved.add_all(&duty.reserves(layout));
        }

        for track in self.interlocking.tracks_marked_occupied().filter(|track| self.is_unused(*track, &reserved)) {
            let mut exits = layout.routes.indices().filter(|route| layout.routes[*route].approach == track);
            if let Some(exit) = exits.find(|exit| self.is_in_nobodys_way(*exit, &reserved)) {
                return self.moves_for_route(exit);
            }
        }
        Vec::new()
    }

    /// Whether a track is empty, and neither a duty nor a route has to do with it.
    fn is_unused(&self, track: SectionId, reserved: &Resources) -> bool {
        let layout = self.layout;
        let concerns_track = |route: RouteId| layout.berth_of(route) == track || layout.routes[route].approach == track;
        !self.view.has_vehicles(track)
            && !reserved.has_section(track)
            && !self.interlocking.standing_routes().any(concerns_track)
    }

    fn is_in_nobodys_way(&self, id: RouteId, reserved: &Resources) -> bool {
        let route = &self.layout.routes[id];
        !route.sections().any(|section| reserved.has_section(section))
            && !route.locked_points().any(|(points, lie)| reserved.has_lie(points, lie))
            && !self.interlocking.is_withheld(id)
    }
}

/// Telling whether a route is still wanted.
impl Work<'_> {
    fn routes_set(&self) -> impl Iterator<Item = RouteId> {
        self.interlocking.settings().iter().map(|setting| setting.route)
    }

    /// Whether a route that is set can be given up without danger to any train.
    fn is_over(&self, route: RouteId) -> bool {
        let view = self.view;
        let must_be_set_again =
            self.duties.iter().any(|duty| self.is_used_without_train(duty, route) || self.is_out_of_turn(duty, route));
        if must_be_set_again {
            return !view.is_approached(route);
        }

        let awaits_train = self.interlocking.awaits_train(route);
        if self.is_needed(route) || (awaits_train && self.is_released_by_a_person(route)) {
            return false;
        }
        if view.has_movement_on(self.nodes_up_to_last_points(route)) {
            return false;
        }
        let is_locked = self.interlocking.awaits_release(route);
        if (awaits_train || is_locked) && view.is_approached(route) {
            return false;
        }
        !is_locked || self.is_disposable(route)
    }

    /// Whether a route that has only its release or its consent is not going to be set.
    fn is_idle(&self, route: RouteId) -> bool {
        if self.is_set(route) || self.is_needed(route) {
            return false;
        }
        let is_released = self.interlocking.routes_released_to_posts().any(|released| released == route);
        !(is_released && self.is_released_by_a_person(route))
    }

    /// Whether a train has yet to clear the last points of a route that it has been promised.
    fn is_needed(&self, route: RouteId) -> bool {
        let last_points = self.last_points_of(route);
        let mut needing = self.duties.iter().filter(|duty| duty.needs(self.layout, route));
        needing.any(|duty| last_points.is_none_or(|section| duty.reserves(self.layout).has_section(section)))
    }

    /// The section of a route's last points. Points on the line count only while the route is locked, since its
    /// release would free them.
    fn last_points_of(&self, route: RouteId) -> Option<SectionId> {
        let is_still_locked = self.interlocking.awaits_release(route) && !self.interlocking.awaits_release_key(route);
        self.layout.routes[route].sections().rfind(|id| {
            let section = &self.layout.sections[*id];
            section.kind == SectionKind::Junction && (section.line.is_none() || is_still_locked)
        })
    }

    fn nodes_up_to_last_points(&self, route: RouteId) -> &[NodeId] {
        let nodes = &self.layout.routes[route].nodes;
        let Some(last_points) = self.last_points_of(route) else { return &[] };
        match nodes.iter().rposition(|node| self.layout.nodes[*node].section == last_points) {
            Some(last) => &nodes[..=last],
            None => &[],
        }
    }

    /// Whether a signal stands clear although vehicles are in its route, or on their way there.
    ///
    /// Not every track has a circuit, and nothing locks a signal against shunting.
    fn is_open_towards_vehicles(&self, id: RouteId) -> bool {
        let layout = self.layout;
        let route = &layout.routes[id];
        if !self.interlocking.awaits_train(id) || !self.view.is_open(route.start) {
            return false;
        }
        if self.duties.iter().any(|duty| duty.needs(layout, id) && duty.has_entered(layout, id)) {
            return false;
        }
        self.must_route_give_way(id) || (self.view.is_obstructed(id) && !self.view.has_movement_on(&route.nodes))
    }

    /// Whether an inner exit signal would clear again with its outer one, although its train has passed it.
    ///
    /// A route learns of its train only at its first track circuit.
    fn would_clear_behind_train(&self, route: RouteId) -> bool {
        let layout = self.layout;
        let view = self.view;
        if !self.interlocking.awaits_train(route) || view.is_open(layout.routes[route].start) {
            return false;
        }
        let mut entered =
            self.duties.iter().filter(|duty| duty.needs(layout, route) && duty.has_entered(layout, route));
        entered
            .any(|duty| view.outer_exit(&duty.movement, route).is_some() && !view.hinders_signal(&duty.movement, route))
    }

    /// Whether a failed track circuit that has since been repaired made a route count as used before its train.
    pub(super) fn is_used_without_train(&self, duty: &Duty, route: RouteId) -> bool {
        let view = self.view;
        duty.has_route_ahead(self.layout, route)
            && self.interlocking.entered_routes().any(|entered| entered == route)
            && !view.is_open(self.layout.routes[route].start)
            && !view.hinders_route(route)
            && view.train(&duty.train).is_some_and(|train| !train.has_order_to_pass())
    }
}
