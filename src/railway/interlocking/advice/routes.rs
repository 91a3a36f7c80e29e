//! Which routes stand, how far they have come, and which could be set.

use crate::layout::{Flow, KeyId, LineId, RouteId, SectionId, SignalId};
use crate::railway::interlocking::Interlocking;
use crate::railway::interlocking::core::WaivedChecks;

impl Interlocking {
    /// Every route that is set, stored, or released to another post. One that is set again behind its own train comes
    /// twice.
    pub fn standing_routes(&self) -> impl Iterator<Item = RouteId> + '_ {
        let claimed = self.desk_claims().iter().map(|claim| claim.route);
        let locked_by_levers = self.frame.settings().iter().map(|setting| setting.route);
        claimed.chain(self.desk.store.routes()).chain(locked_by_levers).chain(self.frame.released_routes())
    }

    /// The routes that a movement has run into.
    pub fn entered_routes(&self) -> impl Iterator<Item = RouteId> + '_ {
        let claims = self.desk_claims().iter().filter(|claim| claim.is_entered());
        let settings = self.frame.settings().iter().filter(|setting| setting.is_used);
        claims.map(|claim| claim.route).chain(settings.map(|setting| setting.route))
    }

    /// The first section that a route has yet to give up behind the movement in it.
    pub fn first_unreleased_section(&self, route: RouteId) -> Option<SectionId> {
        let claim = self.desk_claims().iter().find(|claim| claim.route == route && claim.is_entered())?;
        self.core.route_of(claim).sections().nth(claim.released_steps)
    }

    /// Whether a route is set, stored, or released to another post, for a train that has yet to come.
    pub fn awaits_train(&self, route: RouteId) -> bool {
        if let Some(setting) = self.frame.settings().iter().find(|setting| setting.route == route) {
            return !setting.is_used;
        }
        self.core.unused_claim(route).is_some() || self.is_stored(route) || self.frame.is_released(route)
    }

    pub fn is_stored(&self, route: RouteId) -> bool {
        self.desk.store.has(route)
    }

    /// Whether the apparatus has stored a route by itself, and would store it again.
    pub fn is_called_automatically(&self, route: RouteId) -> bool {
        self.desk.is_called_automatically(&self.core, route)
    }

    /// Whether a route could be set now, over clear track, and its signals would clear.
    pub fn is_available(&self, route: RouteId) -> bool {
        self.desk.check_track_clear(&self.core, route, WaivedChecks::NONE).is_ok() && self.could_signal(route)
    }

    /// Whether a route is available to a train whose head stands in it. A shunting route proves no track clear.
    pub fn is_available_astride(&self, route: RouteId) -> bool {
        if self.core.layout.routes[route].is_train_route() {
            self.is_available(route)
        } else {
            self.could_signal(route)
        }
    }

    /// Whether all but its track circuits would let a route be set and signalled.
    fn could_signal(&self, id: RouteId) -> bool {
        let core = &self.core;
        let route = &core.layout.routes[id];
        let can_have_direction = |line: LineId| core.blocks[line].flow == Flow::Out || self.can_turn_out(line);
        let signal_works = route.start_signal().is_none_or(|signal| core.signal_defects[signal].is_none());
        let mut dwarfs = route.steps.iter().filter_map(|step| step.dwarf);

        core.lines_left_by(route).all(can_have_direction)
            && core.layout.blocking_lines_of(route).all(|line| !self.is_block_disturbed(line))
            && signal_works
            && dwarfs.all(|dwarf| core.dwarf_defects[dwarf].is_none())
            && self.desk.check_claimable(core, id).is_ok()
            && !self.desk.is_shut_out_by_store(core, id)
    }

    /// Whether something other than a fault keeps a route from being set: another route, a time lock, a key that is
    /// out, or a neighbour who has the line.
    pub fn is_withheld(&self, id: RouteId) -> bool {
        let core = &self.core;
        let route = &core.layout.routes[id];
        let has_key_out =
            route.locked_points().any(|(points, lie)| self.desk.check_keys_in(core, points, lie).is_err());
        self.is_locked_out(id) || has_key_out || core.lines_left_by(route).any(|line| self.is_kept_by_neighbour(line))
    }

    fn is_kept_by_neighbour(&self, line: LineId) -> bool {
        let block = &self.core.blocks[line];
        block.flow == Flow::In
            && !block.far_end.is_disturbed
            && !self.core.neighbour_yields(line, self.priority_on(line))
    }

    /// Whether a set route's signal or dwarf has gone back to stop, and its keys would clear it again.
    pub fn can_clear_again(&self, route: RouteId) -> bool {
        match self.core.unused_claim(route) {
            Some(claim) if claim.is_locked && claim.is_shunting() => self.desk.can_reopen_dwarfs(&self.core, claim),
            Some(claim) if claim.is_locked => self.desk.can_clear_signal_again(&self.core, claim),
            _ => false,
        }
    }

    /// Whether a route only waits to be released by hand behind its train.
    pub fn is_spent(&self, route: RouteId) -> bool {
        self.core.claims.iter().any(|claim| claim.route == route && claim.is_spent)
    }

    /// The start signal of the first route that only waits to be released by hand.
    pub fn signal_of_spent_route(&self) -> Option<SignalId> {
        let claim = self.core.claims.iter().find(|claim| claim.is_spent)?;
        self.core.route_of(claim).start_signal()
    }

    /// The key of through working, while it is turned.
    pub fn turned_through_key(&self) -> Option<KeyId> {
        self.desk.through_key(&self.core)
    }

    /// Whether nothing is set and nothing rings.
    pub fn is_idle(&self) -> bool {
        self.core.claims.is_empty() && self.frame.is_at_rest() && !self.is_ringing()
    }
}
