//! Putting back the controls that have done their work, and releasing what a train has not (DV 665b §17; DV 899 §21).

use crate::layout::{ControlKind, KeyId, Move, RouteId, SectionId, SectionKind};
use crate::simulation::signaller::Action;
use crate::simulation::signaller::duty::Duty;
use crate::simulation::signaller::work::Work;

impl Work<'_> {
    pub(super) fn put_back(&self) -> Vec<Move> {
        let layout = self.layout;
        let desk = self.view.desk;
        let mut moves = Vec::new();
        for (id, _) in desk.settings() {
            let is_over = self.is_over(id);
            if is_over && desk.awaits_release_key(id) {
                // The release key acts on every route that waits for it.
                let all_are_over = desk.settings().all(|(it, _)| !desk.awaits_release_key(it) || self.is_over(it));
                moves.extend(layout.frame.all(ControlKind::ReleaseUsed).filter(|_| all_are_over).map(Move::Press));
            } else if is_over || desk.has_failed(id) || self.is_open_towards_vehicles(id) {
                moves.extend(self.last_reversed(id).map(|key| Move::Put(key, false)));
            }
        }
        let is_idle = |route: &RouteId| {
            let is_set = desk.settings().any(|(set, _)| set == *route);
            !is_set && !self.is_needed(*route) && !self.is_released_by_a_person_and_waiting(*route)
        };
        let releases = desk.released_routes().filter(is_idle);
        moves.extend(releases.filter_map(|route| layout.control_for(ControlKind::Release, route)).map(Move::Press));
        let consents = layout
            .frame
            .all(ControlKind::Consent)
            .filter(|key| desk.consented_route(*key).as_ref().is_some_and(is_idle));
        moves.extend(consents.map(|key| Move::Put(key, false)));
        moves
    }

    fn is_open_towards_vehicles(&self, id: RouteId) -> bool {
        let route = &self.layout.routes[id];
        let is_in_use = self.duties.iter().any(|duty| duty.needs(self.layout, id) && duty.has_entered(self.layout, id));
        let awaits_train = self.view.desk.awaits_train(id) && !is_in_use && !self.view.has_movement_on(&route.nodes);
        awaits_train && self.view.is_open(route.start) && self.view.is_obstructed(route)
    }

    fn is_released_by_a_person_and_waiting(&self, route: RouteId) -> bool {
        self.is_released_by_a_person(route) && self.view.desk.released_routes().any(|released| released == route)
    }

    /// The control at the far end of a route's locking, which is the first to go back.
    fn last_reversed(&self, id: RouteId) -> Option<KeyId> {
        let layout = self.layout;
        let lever = layout.lever_of_route(id)?;
        let chain = layout.chain_to_crank(lever);
        let follows = |key: &KeyId| chain.iter().any(|crank| layout.frame.controls[key].follows(*crank));
        let through = layout.frame.all(ControlKind::Through).filter(follows);
        let mut keys = through.chain(chain.iter().rev().copied()).chain([lever]);
        keys.find(|key| self.view.desk.is_reversed(*key))
    }

    /// Whether a train has yet to clear the last points of a route that it has been promised.
    fn is_needed(&self, id: RouteId) -> bool {
        let last = self.last_points_of(id);
        let has_points_left = |duty: &Duty| last.is_none_or(|last| duty.reserves(self.layout).has_section(last));
        self.duties.iter().any(|duty| duty.needs(self.layout, id) && has_points_left(duty))
    }

    /// Points on the line count while the route is locked, since its release would free them.
    fn last_points_of(&self, id: RouteId) -> Option<SectionId> {
        let is_stuck = self.view.desk.is_locked(id) && !self.view.desk.awaits_release_key(id);
        let is_points = |section: &SectionId| {
            let section = &self.layout.sections[*section];
            section.kind == SectionKind::Junction && (section.line.is_none() || is_stuck)
        };
        self.layout.routes[id].sections().rfind(is_points)
    }

    /// Whether a route that is set can be given up without danger to any train.
    fn is_over(&self, id: RouteId) -> bool {
        let layout = self.layout;
        let view = self.view;
        let route = &layout.routes[id];
        let is_unused = view.desk.awaits_train(id);
        if self.duties.iter().any(|duty| self.is_used_without_train(duty, id) || self.is_out_of_turn(duty, id)) {
            return !view.is_approached(id);
        } else if self.is_needed(id) || (is_unused && self.is_released_by_a_person(id)) {
            return false;
        }
        let last = self.last_points_of(id);
        let end = route.nodes.iter().rposition(|node| Some(layout.nodes[*node].section) == last);
        let is_in_use = view.has_movement_on(&route.nodes[..end.map_or(0, |end| end + 1)]);
        let is_locked = view.desk.is_locked(id);
        !is_in_use && !((is_unused || is_locked) && view.is_approached(id)) && (!is_locked || self.is_disposable(id))
    }

    /// Whether a track circuit that has since been repaired has spent a route before its train.
    fn is_used_without_train(&self, duty: &Duty, id: RouteId) -> bool {
        let view = self.view;
        duty.routes_ahead(self.layout).any(|route| route == id)
            && view.desk.entered_routes().any(|route| route == id)
            && !view.is_open(self.layout.routes[id].start)
            && !view.hinders_route(id)
            && view.train(&duty.train).is_some_and(|train| !train.may_pass())
    }

    pub(super) fn is_worth_setting_again(&self, duty: &Duty, id: RouteId) -> bool {
        self.view.desk.has_failed(id) || self.is_used_without_train(duty, id)
    }

    /// The emergency release acts on every locked route whose switch is back, so all of those must be over.
    pub(in crate::simulation::signaller) fn release_stuck_routes(&self) -> Option<Vec<Action>> {
        let desk = self.view.desk;
        let key = self.layout.frame.all(ControlKind::ReleaseUnused).find(|key| !desk.is_staffed(*key))?;
        let is_stuck = |id: &RouteId| desk.is_locked(*id) && self.last_reversed(*id).is_none();
        let stuck: Vec<RouteId> = desk.settings().map(|(id, _)| id).filter(is_stuck).collect();
        (!stuck.is_empty() && stuck.iter().all(|id| self.is_over(*id))).then(|| self.view.press(&[key]))
    }

    /// An empty track that the sequence lock takes for occupied is freed by pulling one of its exit levers.
    pub(super) fn unmark(&self) -> Vec<Move> {
        let layout = self.layout;
        let desk = self.view.desk;
        let reserved: Vec<_> = self.duties.iter().map(|duty| duty.reserves(layout)).collect();
        let is_stale = |track: &SectionId| {
            let concerns = |id: RouteId| layout.berth_of(id) == *track || layout.routes[id].approach == *track;
            let is_awaited = reserved.iter().any(|it| it.has_section(*track)) || desk.standing_routes().any(concerns);
            !self.view.has_vehicles(*track) && !is_awaited
        };
        let is_free = |id: &RouteId| {
            let route = &layout.routes[*id];
            let is_denied = |(points, lie)| reserved.iter().any(|it| it.has_lie(points, lie));
            let is_crossed = route.sections().any(|section| reserved.iter().any(|it| it.has_section(section)));
            !is_crossed && !route.all_points().any(is_denied) && !desk.is_withheld(*id)
        };
        let exits_of =
            |track: SectionId| layout.routes.indices().filter(move |id| layout.routes[*id].approach == track);
        let exit = desk.marked_tracks().filter(is_stale).flat_map(exits_of).find(is_free);
        exit.map(|id| self.moves_for_route(id)).unwrap_or_default()
    }
}
