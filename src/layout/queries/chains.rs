//! Chains of shunting routes.
//!
//! A shunting route leads only from one dwarf to the next. When the signaller presses a dwarf's key together with a key
//! further away, the desk sets a *chain* of such routes, each of which is a *leg*. To make the chain go another way
//! than the usual one, the signaller also holds *detour keys*: the keys of points or dwarfs that it is to pass.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use crate::layout::{
    DwarfId, KeyId, KeyRole, Layout, NodeId, Route, RouteEnd, RouteId, RouteStart, SectionId, SignalId,
};

/// More detour keys than this are never needed to tell two paths apart.
const MAX_VIAS: usize = 8;
/// The cost of taking one set of points by the diverging leg. Each km/h that a leg is slower than the line costs 1, so
/// of two chains that are otherwise equal the faster wins, since the train route goes that way.
const TURN_COST: u32 = 1000;
/// The cost of a leg that is itself a detour.
const DETOUR_COST: u32 = 1000 * TURN_COST;

/// A chain that the search has begun. The order of the fields makes the cheapest one the least.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct PartialChain {
    cost: u32,
    legs: Vec<RouteId>,
    /// One bit for each place in the search's `via` that the legs run over.
    passed_vias: u32,
}

impl Layout {
    /// The best chain from a dwarf to a destination key that runs over all of `via`.
    ///
    /// Unless the rules allow it, the chain passes no main signal of its own direction. It runs through a track that is
    /// entered on request only if `via` asks for that.
    pub fn shunt_chain(&self, from: DwarfId, to: KeyId, via: &[NodeId]) -> Option<Vec<RouteId>> {
        self.shunt_chain_where(from, to, via, |_| true)
    }

    /// Like [`Self::shunt_chain`], with only the legs that `is_usable` accepts.
    pub fn shunt_chain_where(
        &self,
        from: DwarfId,
        to: KeyId,
        via: &[NodeId],
        is_usable: impl Fn(RouteId) -> bool,
    ) -> Option<Vec<RouteId>> {
        let may_go_on_after = |leg: &Route| self.rules.shunt_past_signals || self.main_signal_after(leg).is_none();
        self.cheapest_chain(from, to, via, is_usable, may_go_on_after)
    }

    /// The main signal that keeps a chain from being set in one go.
    pub fn main_signal_between(&self, from: DwarfId, to: KeyId) -> Option<SignalId> {
        let chain_past_signals = self.cheapest_chain(from, to, &[], |_| true, |_| true)?;
        let (_last_leg, earlier_legs) = chain_past_signals.split_last()?;
        earlier_legs.iter().find_map(|leg| self.main_signal_after(&self.routes[*leg]))
    }

    /// The main signal at the end of a shunting route.
    fn main_signal_after(&self, leg: &Route) -> Option<SignalId> {
        let last_node = *leg.nodes.last()?;
        self.nodes[last_node].signal[leg.direction]
    }

    /// Dijkstra's search from dwarf to dwarf. A dwarf is visited once for each set of vias that has been passed.
    fn cheapest_chain(
        &self,
        from: DwarfId,
        to: KeyId,
        via: &[NodeId],
        is_usable: impl Fn(RouteId) -> bool,
        may_go_on_after: impl Fn(&Route) -> bool,
    ) -> Option<Vec<RouteId>> {
        let via = &via[..via.len().min(MAX_VIAS)];
        let all_vias = (1_u32 << via.len()) - 1;

        let mut open = BinaryHeap::from([Reverse(PartialChain::default())]);
        let mut visited = BTreeSet::new();
        while let Some(Reverse(chain)) = open.pop() {
            let mut dwarf = from;
            if let Some(&last_leg) = chain.legs.last() {
                let last_leg = &self.routes[last_leg];
                if self.is_destination_key(last_leg, to) && chain.passed_vias == all_vias {
                    return Some(chain.legs);
                }
                let RouteEnd::Dwarf(next_dwarf) = last_leg.end else { continue };
                if !may_go_on_after(last_leg) || self.enters_track_unasked(last_leg, via) {
                    continue;
                }
                dwarf = next_dwarf;
            }

            let is_first_visit = visited.insert((dwarf, chain.passed_vias));
            if !is_first_visit {
                continue;
            }
            for &leg in &self.dwarfs[dwarf].routes {
                if is_usable(leg) {
                    open.push(Reverse(self.chain_with_leg(&chain, leg, via)));
                }
            }
        }
        None
    }

    /// Whether a leg runs over a track that is entered on request only, and on which no place of `via` lies.
    fn enters_track_unasked(&self, leg: &Route, via: &[NodeId]) -> bool {
        let is_asked_for = |section: SectionId| via.iter().any(|node| self.nodes[*node].section == section);
        leg.sections().any(|section| self.sections[section].on_request && !is_asked_for(section))
    }

    fn chain_with_leg(&self, chain: &PartialChain, id: RouteId, via: &[NodeId]) -> PartialChain {
        let leg = &self.routes[id];
        let mut passed_vias = chain.passed_vias;
        for (bit, node) in via.iter().enumerate() {
            if leg.nodes.contains(node) {
                passed_vias |= 1 << bit;
            }
        }
        PartialChain {
            cost: chain.cost.saturating_add(self.cost_of_leg(leg)),
            legs: [chain.legs.as_slice(), &[id]].concat(),
            passed_vias,
        }
    }

    fn cost_of_leg(&self, leg: &Route) -> u32 {
        let for_turns = u32::from(leg.diverging_points) * TURN_COST;
        let for_slowness = u32::from(self.rules.speed - leg.speed);
        let for_detour = if leg.is_preferred { 0 } else { DETOUR_COST };
        for_turns + for_slowness + for_detour
    }

    /// The place that a chain must pass where this key is held as a detour key.
    pub fn detour_place(&self, key: KeyId) -> Option<NodeId> {
        match self.keys[key].role {
            KeyRole::Points(points) => Some(self.points[points].node),
            KeyRole::Dwarf(dwarf) => Some(self.dwarfs[dwarf].node),
            _ => None,
        }
    }

    /// The points keys that, held as detour keys, pick this shunting route from those beside it.
    pub fn detour_keys(&self, id: RouteId) -> Vec<KeyId> {
        let wanted = &self.routes[id];
        let Some(to) = self.end_key(wanted) else { return Vec::new() };
        let RouteStart::Dwarf(from) = wanted.start else { return Vec::new() };

        // As long as the keys so far set another chain, add the first points that only the wanted route runs over.
        let mut keys = Vec::new();
        let mut via = Vec::new();
        while let Some(chain) = self.shunt_chain(from, to, &via)
            && chain != [id]
        {
            let is_on_chain = |node: NodeId| chain.iter().any(|leg| self.routes[*leg].nodes.contains(&node));
            let tells_apart = |node: NodeId| !via.contains(&node) && !is_on_chain(node);
            let Some((points, _)) = wanted.points().find(|(points, _)| tells_apart(self.points[*points].node)) else {
                break;
            };
            via.push(self.points[points].node);
            if let Some(key) = self.key_with_role(KeyRole::Points(points)) {
                keys.push(key);
            }
        }
        keys
    }
}
