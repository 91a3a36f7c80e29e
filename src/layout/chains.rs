//! Shunting routes strung together.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use super::{DwarfId, End, KeyId, Layout, NodeId, Role, Route, RouteId, SectionId, SignalId, Start};

/// More detour keys than this are never needed to tell two paths apart.
const MAX_VIAS: usize = 8;
/// The cost of one set of diverging points, and of a leg that is itself a detour. Of two chains that are
/// otherwise equal the faster wins, since the train route goes that way.
const TURN_COST: u32 = 1000;
const DETOUR_COST: u32 = 1000 * TURN_COST;

impl Layout {
    /// The best string of shunting routes from a dwarf to a destination key, over all of `via`.
    ///
    /// It passes no main signal of its own direction, and no track that is entered on request only
    /// unless `via` asks for it.
    pub fn shunt_chain(&self, from: DwarfId, to: KeyId, via: &[NodeId]) -> Option<Vec<RouteId>> {
        self.shunt_chain_where(from, to, via, |_| true)
    }

    /// The same, of the legs that are `usable`.
    pub fn shunt_chain_where(
        &self,
        from: DwarfId,
        to: KeyId,
        via: &[NodeId],
        usable: impl Fn(RouteId) -> bool,
    ) -> Option<Vec<RouteId>> {
        self.search_chain(from, to, via, usable, |leg| self.chains_on_after(leg))
    }

    /// The main signal that keeps a chain from being set in one go.
    pub fn main_signal_between(&self, from: DwarfId, to: KeyId) -> Option<SignalId> {
        let chain = self.shunt_way(from, to)?;
        chain[..chain.len() - 1].iter().find_map(|leg| self.main_signal_after(&self.routes[*leg]))
    }

    /// The best chain that may pass main signals, and so is set in several parts.
    pub fn shunt_way(&self, from: DwarfId, to: KeyId) -> Option<Vec<RouteId>> {
        self.search_chain(from, to, &[], |_| true, |_| true)
    }

    /// Whether a chain that is set in one go may go on after this leg.
    pub fn chains_on_after(&self, leg: &Route) -> bool {
        self.rules.shunt_past_signals || self.main_signal_after(leg).is_none()
    }

    /// The main signal at the end of a shunting route.
    fn main_signal_after(&self, leg: &Route) -> Option<SignalId> {
        self.nodes[*leg.nodes.last()?].signal[leg.direction]
    }

    fn search_chain(
        &self,
        from: DwarfId,
        to: KeyId,
        via: &[NodeId],
        usable: impl Fn(RouteId) -> bool,
        goes_on_after: impl Fn(&Route) -> bool,
    ) -> Option<Vec<RouteId>> {
        let via = &via[..via.len().min(MAX_VIAS)];
        let all_vias = (1_u32 << via.len()) - 1;
        let unasked = |section: SectionId| {
            self.sections[section].on_request && !via.iter().any(|v| self.nodes[*v].section == section)
        };
        let mut open = BinaryHeap::from([Reverse((0_u32, Vec::<RouteId>::new(), 0_u32))]);
        let mut reached = BTreeSet::new();
        while let Some(Reverse((cost, chain, passed))) = open.pop() {
            let dwarf = match chain.last().map(|leg| (&self.routes[*leg], self.routes[*leg].end)) {
                None => from,
                Some((leg, _)) if self.ends_at(leg, to) && passed == all_vias => return Some(chain),
                Some((leg, End::Dwarf(next))) if goes_on_after(leg) && !leg.sections().any(unasked) => next,
                Some(_) => continue,
            };
            if !reached.insert((dwarf, passed)) {
                continue;
            }
            for &id in self.dwarfs[dwarf].routes.iter().filter(|id| usable(**id)) {
                let leg = &self.routes[id];
                let on_leg = via.iter().enumerate().filter(|(_, via)| leg.nodes.contains(via));
                let passed = on_leg.fold(passed, |passed, (bit, _)| passed | 1 << bit);
                let slowness = u32::from(self.rules.speed - leg.speed);
                let cost = cost.saturating_add(
                    u32::from(leg.turns) * TURN_COST + slowness + if leg.preferred { 0 } else { DETOUR_COST },
                );
                open.push(Reverse((cost, [&chain[..], &[id]].concat(), passed)));
            }
        }
        None
    }

    /// The place that a chain must pass where this key is held as a detour key.
    pub fn detour_place(&self, key: KeyId) -> Option<NodeId> {
        match self.keys[key].role {
            Role::Points(points) => Some(self.points[points].node),
            Role::Dwarf(dwarf) => Some(self.dwarfs[dwarf].node),
            _ => None,
        }
    }

    /// The points keys that, held as detour keys, pick this shunting route from those beside it.
    pub fn detour_keys(&self, id: RouteId) -> Vec<KeyId> {
        let leg = &self.routes[id];
        let (mut keys, mut via) = (Vec::new(), Vec::new());
        let (Start::Dwarf(from), Some(to)) = (leg.start, self.end_key(leg)) else { return keys };
        while let Some(chain) = self.shunt_chain(from, to, &via).filter(|chain| chain != &[id]) {
            let known =
                |node| via.contains(&node) || chain.iter().any(|other| self.routes[*other].nodes.contains(&node));
            let Some((points, _)) = leg.points().find(|(points, _)| !known(self.points[*points].node)) else { break };
            via.push(self.points[points].node);
            keys.extend(self.key_with(Role::Points(points)));
        }
        keys
    }

    /// The keys that complete a route from `start`.
    pub fn destinations(&self, start: KeyId) -> Vec<KeyId> {
        match self.keys[start].role {
            Role::Signal(signal) => {
                let routes = self.signals[signal].routes.iter().map(|route| &self.routes[*route]);
                routes.filter(|route| route.preferred && self.is_keyed(route)).filter_map(|r| self.end_key(r)).collect()
            }
            Role::Dwarf(dwarf) => {
                let is_end =
                    |key: &KeyId| matches!(self.keys[*key].role, Role::Dwarf(_) | Role::Buffer(_) | Role::Line(_));
                self.keys.indices().filter(is_end).filter(|key| self.shunt_chain(dwarf, *key, &[]).is_some()).collect()
            }
            _ => Vec::new(),
        }
    }
}
