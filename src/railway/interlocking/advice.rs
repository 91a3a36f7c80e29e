//! What an attentive signaller can tell from the lamps before pressing anything.

use super::Interlocking;
use super::claims::{Claim, Purpose, Stage, Waivers};
use super::store::Caller;
use crate::layout::{
    Apparatus, DwarfId, Flow, KeyId, Lie, LineId, PointsId, Role, Route, RouteId, SectionId, SignalId, Working,
};
use crate::railway::indications::TrainNumber;
use crate::railway::wiring::{Defect, Equipment};

/// Routes.
impl Interlocking {
    /// Every route that is set, stored or released. One that is set behind its own train comes twice.
    pub fn standing_routes(&self) -> impl Iterator<Item = RouteId> + '_ {
        let claimed = self.claims.iter().map(|claim| claim.route).filter(|_| self.layout.apparatus == Apparatus::Desk);
        let stored = self.store.waiting.iter().map(|stored| stored.route);
        claimed.chain(stored).chain(self.settings().map(|(route, _)| route)).chain(self.released_routes())
    }

    /// The routes that a movement has run into.
    pub fn entered_routes(&self) -> impl Iterator<Item = RouteId> + '_ {
        let entered =
            self.claims.iter().filter(|claim| claim.entered.is_some() && self.layout.apparatus == Apparatus::Desk);
        let used = self.settings().filter(|(_, is_used)| *is_used);
        entered.map(|claim| claim.route).chain(used.map(|(route, _)| route))
    }

    /// The first section that a route has yet to give up behind the movement in it.
    pub fn first_unreleased(&self, route: RouteId) -> Option<SectionId> {
        let claim = self.claims.iter().find(|claim| claim.route == route && claim.entered.is_some())?;
        self.route_of(claim).sections().nth(claim.released).filter(|_| self.layout.apparatus == Apparatus::Desk)
    }

    /// Whether a route is set, stored or released for a train that has yet to come.
    pub fn awaits_train(&self, id: RouteId) -> bool {
        match self.settings().find(|(route, _)| *route == id) {
            Some((_, is_used)) => !is_used,
            None => self.unused_claim(id).is_some() || self.is_stored(id) || self.released_routes().any(|it| it == id),
        }
    }

    pub fn is_stored(&self, route: RouteId) -> bool {
        self.store.has(route)
    }

    /// Whether the apparatus has stored a route by itself, and would store it again.
    pub fn is_called_automatically(&self, id: RouteId) -> bool {
        let is_consent = self.layout.routes[id].working == Working::Consent;
        self.store.waiting.iter().any(|stored| stored.route == id && stored.caller != Caller::Signaller && !is_consent)
    }

    /// The route that is stored or set for the next train at this signal.
    pub fn route_from(&self, signal: SignalId) -> Option<RouteId> {
        let unused = self.claims.iter().filter(|claim| claim.entered.is_none()).map(|claim| claim.route);
        let mut routes = unused.chain(self.store.waiting.iter().map(|stored| stored.route));
        routes.find(|route| self.layout.routes[*route].signal() == Some(signal))
    }

    /// Whether a route could be set now, over clear track, and its signals would clear.
    pub fn is_available(&self, id: RouteId) -> bool {
        self.check_clear(id, Waivers::default()).is_ok() && self.could_signal(id)
    }

    /// The same for a train whose head stands in the route. A shunting route proves no track clear.
    pub fn is_available_astride(&self, id: RouteId) -> bool {
        if self.layout.routes[id].is_train() { self.is_available(id) } else { self.could_signal(id) }
    }

    fn could_signal(&self, id: RouteId) -> bool {
        let route = &self.layout.routes[id];
        let has_direction = |line: LineId| self.blocks[line].flow == Flow::Out || self.can_turn_out(line);
        let lamps_work = route.signal().is_none_or(|signal| self.signal_defects[signal].is_none())
            && route.steps.iter().filter_map(|step| step.dwarf).all(|dwarf| self.dwarf_defects[dwarf].is_none());
        self.lines_left_by(route).all(has_direction)
            && self.layout.blocks_of(route).all(|line| !self.is_disturbed(line))
            && lamps_work
            && self.check_claimable(id, &[]).is_ok()
            && !self.is_shut_out_by_store(id)
    }

    /// Whether something other than a fault keeps a route from being set: another route, a time lock, a key that is
    /// out, or a neighbour who has the line.
    pub fn is_withheld(&self, id: RouteId) -> bool {
        let route = &self.layout.routes[id];
        let is_kept_by_neighbour = |line: LineId| {
            let block = &self.blocks[line];
            block.flow == Flow::In && !block.far.disturbed && !self.yields_direction(line)
        };
        let has_key_out = route.all_points().any(|(points, lie)| self.check_keys_in(points, lie).is_err());
        let has_conflict = if self.layout.apparatus == Apparatus::Frame {
            self.is_withheld_at_frame(id)
        } else {
            self.check_unopposed(id, &[]).is_err() || self.is_shut_out_by_store(id)
        };
        has_conflict || has_key_out || self.lines_left_by(route).any(is_kept_by_neighbour)
    }

    fn is_shut_out_by_store(&self, id: RouteId) -> bool {
        let mut others = self.store.waiting.iter().filter(|stored| stored.route != id);
        others.any(|other| self.layout.routes[other.route].excludes(&self.layout.routes[id]))
    }

    fn lines_left_by(&self, route: &Route) -> impl Iterator<Item = LineId> {
        let beyond = self.layout.following(route).and_then(|next| self.layout.routes[next].line);
        route.line.into_iter().chain(beyond)
    }

    /// Whether a set route's signal or dwarf has gone back to stop, and its keys would open it again.
    pub fn can_clear_again(&self, id: RouteId) -> bool {
        let Some(claim) = self.unused_claim(id).filter(|claim| claim.locked) else { return false };
        if claim.is_shunt() {
            let steps = &self.route_of(claim).steps;
            let is_sound = claim.stopped.iter().all(|dwarf| self.dwarf_works(*dwarf));
            return !claim.stopped.is_empty() && is_sound && self.check_detected(steps).is_ok();
        }
        let afresh = Claim { purpose: Purpose::Train(Waivers::default()), stopped: Vec::new(), ..claim.clone() };
        let has_fallen = matches!(claim.stage, Stage::Fallen | Stage::Failed) && claim.purpose != Purpose::Cover;
        has_fallen && self.check_signal(&afresh).is_ok()
    }

    /// Whether a route only waits to be released by hand behind its train.
    pub fn is_spent(&self, route: RouteId) -> bool {
        self.claims.iter().any(|claim| claim.route == route && claim.spent)
    }

    /// The signal of such a route.
    pub fn spent_route(&self) -> Option<SignalId> {
        self.claims.iter().find(|claim| claim.spent).and_then(|claim| self.route_of(claim).signal())
    }
}

/// Points, track, lines and lamps.
impl Interlocking {
    /// The way that points are driven. Operator points lie as they are found.
    pub fn lie_of(&self, points: PointsId) -> Lie {
        if self.layout.points[points].by_hand { self.lever_lie(points) } else { self.controls.points[points] }
    }

    pub fn detected(&self, points: PointsId) -> Option<Lie> {
        self.points.detected(points)
    }

    pub fn is_secured(&self, points: PointsId) -> bool {
        self.keyboard.turned().any(|key| self.layout.keys[key].role == Role::Points(points))
    }

    pub fn is_held_by_route(&self, points: PointsId) -> bool {
        self.holder_of(points).is_some()
    }

    pub fn shows_occupied(&self, section: SectionId) -> bool {
        self.occupied[section]
    }

    pub fn is_bulb_out(&self, section: SectionId) -> bool {
        self.bulbs_out[section]
    }

    pub fn is_disturbed(&self, line: LineId) -> bool {
        self.blocks[line].far.disturbed
    }

    pub fn is_direction_held(&self, line: LineId) -> bool {
        self.blocks[line].is_held()
    }

    /// The lines that keep their usual direction.
    pub fn one_way(&self) -> &[LineId] {
        &self.restrictions.one_way
    }

    pub fn signal_defect(&self, signal: SignalId) -> Option<Defect> {
        self.signal_defects[signal]
    }

    pub fn dwarf_defect(&self, dwarf: DwarfId) -> Option<Defect> {
        self.dwarf_defects[dwarf]
    }

    pub fn equipment(&self) -> Equipment {
        self.supply.equipment
    }

    pub fn is_sealed(&self, key: KeyId) -> bool {
        self.keyboard.keys[key].sealed
    }

    pub fn number_in(&self, section: SectionId) -> Option<TrainNumber> {
        self.describer.number_in(section)
    }

    /// A field that shows the number of a train which is no longer there.
    pub fn stale_field(&self) -> Option<SectionId> {
        self.layout.sections.indices().find(|&section| {
            let description = self.describer.get(section);
            let abandoned = description.number.is_some() && description.heading.is_none() && !self.occupied[section];
            abandoned && self.layout.sections[section].field.is_some()
        })
    }

    /// Whether nothing is set and nothing rings.
    pub fn is_idle(&self) -> bool {
        self.claims.is_empty() && self.frame.is_at_rest() && !self.is_ringing()
    }

    pub fn is_ringing(&self) -> bool {
        self.alarms.rings(true) || self.alarms.rings(false)
    }
}
