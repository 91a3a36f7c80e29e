//! Shunting routes strung together.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use super::{DwarfId, End, KeyId, Layout, PointsId, Route, RouteId};

/// More detour points than this are never needed to tell two paths apart.
const MAX_VIAS: usize = 8;

impl Layout {
    /// The best string of shunting routes from a dwarf to a destination key, over all of `via`.
    ///
    /// It passes no main signal of its own direction and no track that is entered on request only.
    pub fn shunt_chain(&self, from: DwarfId, to: KeyId, via: &[PointsId]) -> Option<Vec<RouteId>> {
        let via = &via[..via.len().min(MAX_VIAS)];
        let all_vias = (1_u32 << via.len()) - 1;
        let mut open = BinaryHeap::from([Reverse((0_u32, Vec::<RouteId>::new(), 0_u32))]);
        let mut reached = BTreeSet::new();
        while let Some(Reverse((cost, chain, passed))) = open.pop() {
            let dwarf = match chain.last().map(|leg| &self.routes[*leg]) {
                None => from,
                Some(leg) if self.ends_at(leg, to) && passed == all_vias => return Some(chain),
                Some(leg) => match self.chains_on(leg) {
                    Some(dwarf) => dwarf,
                    None => continue,
                },
            };
            if !reached.insert((dwarf, passed)) {
                continue;
            }
            for &id in &self.dwarfs[dwarf].routes {
                let leg = &self.routes[id];
                let on_leg = via.iter().enumerate().filter(|(_, via)| leg.points().any(|(points, _)| points == **via));
                let passed = on_leg.fold(passed, |passed, (bit, _)| passed | 1 << bit);
                let cost = cost + u32::from(leg.turns) + if leg.preferred { 0 } else { 1000 };
                open.push(Reverse((cost, [&chain[..], &[id]].concat(), passed)));
            }
        }
        None
    }

    /// The dwarf from which a chain may go on after this leg.
    fn chains_on(&self, leg: &Route) -> Option<DwarfId> {
        let End::Dwarf(dwarf) = leg.end else { return None };
        let at_main_signal = self.nodes[self.dwarfs[dwarf].node].signal[leg.direction].is_some();
        let on_request = leg.sections().any(|section| self.sections[section].on_request);
        (!at_main_signal && !on_request).then_some(dwarf)
    }

    /// The points whose keys, held as detour keys, pick this shunting route from those beside it.
    pub fn detour_points(&self, id: RouteId) -> Vec<PointsId> {
        let leg = &self.routes[id];
        let mut via = Vec::new();
        let (super::Start::Dwarf(from), Some(to)) = (leg.start, self.end_key(leg)) else { return via };
        while let Some(chain) = self.shunt_chain(from, to, &via).filter(|chain| chain != &[id]) {
            let on_chain = |points| chain.iter().any(|other| self.routes[*other].points().any(|(p, _)| p == points));
            match leg.points().find(|(points, _)| !on_chain(*points) && !via.contains(points)) {
                Some((points, _)) => via.push(points),
                None => break,
            }
        }
        via
    }
}
