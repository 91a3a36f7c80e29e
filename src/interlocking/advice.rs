//! What an attentive signaller can tell from the lamps before pressing anything.

use super::Interlocking;
use super::claims::{Purpose, Stage, Waivers};
use crate::indications::TrainNumber;
use crate::layout::{DwarfId, Flow, RouteId, SectionId, SignalId};

impl Interlocking {
    /// Whether a route could be set now, over clear track, and its signals would clear.
    pub fn is_available(&self, id: RouteId) -> bool {
        let route = &self.layout.routes[id];
        let beyond = self.layout.following(route).and_then(|next| self.layout.routes[next].line);
        let has_direction = route.line.into_iter().chain(beyond).all(|line| {
            let block = &self.blocks[line];
            !block.far.disturbed && (block.flow == Flow::Out || self.can_turn_out(line))
        });
        let lamps_work = route.signal().is_none_or(|signal| self.signal_defects[signal].is_none())
            && route.steps.iter().filter_map(|step| step.dwarf).all(|dwarf| self.dwarf_defects[dwarf].is_none());
        let mut stored = self.store.waiting.iter().map(|stored| &self.layout.routes[stored.route]);
        self.check_clear(id, Waivers::default()).is_ok()
            && has_direction
            && lamps_work
            && self.check_claimable(id, &[]).is_ok()
            && !stored.any(|other| other.excludes(route))
    }

    /// The route that is stored or set for the next train at this signal.
    pub fn route_from(&self, signal: SignalId) -> Option<RouteId> {
        let unused = self.claims.iter().filter(|claim| claim.entered.is_none()).map(|claim| claim.route);
        let mut routes = unused.chain(self.store.waiting.iter().map(|stored| stored.route));
        routes.find(|route| self.layout.routes[*route].signal() == Some(signal))
    }

    pub fn is_proved_clear(&self, section: SectionId) -> bool {
        self.layout.sections[section].circuit && !self.occupied[section]
    }

    pub fn is_set(&self, route: RouteId) -> bool {
        self.unused_claim(route).is_some()
    }

    /// A set route whose signal has fallen and could clear again.
    pub fn fallen_route(&self) -> Option<RouteId> {
        let fallen = |stage| matches!(stage, Stage::Fallen | Stage::Failed);
        let mut claims = self.claims.iter().filter(|claim| matches!(claim.purpose, Purpose::Train(_)));
        let claim =
            claims.find(|claim| fallen(claim.stage) && claim.entered.is_none() && self.check_signal(claim).is_ok());
        claim.map(|claim| claim.route)
    }

    /// A signal whose route waits to be released by hand behind its train.
    pub fn spent_route(&self) -> Option<SignalId> {
        self.claims.iter().find(|claim| claim.spent).and_then(|claim| self.route_of(claim).signal())
    }

    /// A dwarf whose key releases what a movement has left behind of its route.
    pub fn left_over(&self) -> Option<DwarfId> {
        let mut spent = self.claims.iter().filter(|claim| claim.released > 0);
        spent.find_map(|claim| {
            let steps = &self.route_of(claim).steps;
            let is_empty = steps[claim.released..].iter().all(|step| !self.occupied[step.section]);
            let dwarf = steps.iter().rev().find_map(|step| step.dwarf);
            dwarf.filter(|_| is_empty && (claim.is_shunt() || self.is_past_innermost_points(claim)))
        })
    }

    /// Whether a movement stands astride a dwarf, in a route from there that the dwarf's key can release.
    pub fn is_drawn_past(&self, dwarf: DwarfId) -> bool {
        let mut entered = self.claims.iter().filter(|claim| claim.entered.is_some() && claim.released == 0);
        entered.any(|claim| {
            self.route_of(claim).steps[0].dwarf == Some(dwarf)
                && (claim.is_shunt() || self.is_past_innermost_points(claim))
        })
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
