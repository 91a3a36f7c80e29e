//! Signals whose train waits behind a dwarf, with points between the two (Z 9/69 §8.3, §11.2).
//!
//! The shunting route from that dwarf up to the signal is the *lead-in*. A train route takes it along, and its
//! signal clears only once the lead-in, or another route up to the signal, is locked.

use super::claims::{Claim, Purpose, Stage};
use super::{Interlocking, Outcome, all, require};
use crate::layout::{LeadIn, RouteId, SectionId, SectionKind, SignalId};
use crate::railway::indications::Reason;

impl Interlocking {
    /// The lead-ins of a signal that have a vehicle waiting at their dwarf, and none on their way.
    fn awaited_lead_ins(&self, signal: SignalId) -> impl Iterator<Item = &LeadIn> {
        self.layout.signals[signal].lead_ins.iter().filter(move |lead_in| {
            let is_clear = || self.layout.routes[lead_in.route].sections().all(|section| !self.occupied[section]);
            self.has_vehicle_behind(signal, lead_in) && is_clear() && (lead_in.only_way || self.is_laid(lead_in.route))
        })
    }

    fn is_laid(&self, lead_in: RouteId) -> bool {
        self.layout.routes[lead_in].points().all(|(points, lie)| self.controls.points[points] == lie)
    }

    /// Looks back from the dwarf as far as the first track. A movement on a route to somewhere else does not count.
    fn has_vehicle_behind(&self, signal: SignalId, lead_in: &LeadIn) -> bool {
        let layout = &*self.layout;
        let dwarf = &layout.dwarfs[lead_in.dwarf];
        let is_bound_elsewhere = |section: SectionId| {
            self.claims.iter().any(|claim| claim.holds(layout, section) && !self.leads_up_to(claim, signal))
        };
        for node in layout.way_from(dwarf.node, dwarf.facing.opposite(), |points| self.controls.points[points]) {
            let node = &layout.nodes[node];
            if node.signal[dwarf.facing].is_some() {
                break;
            }
            if self.occupied[node.section] {
                return !is_bound_elsewhere(node.section);
            }
            if layout.sections[node.section].kind != SectionKind::Junction {
                break;
            }
        }
        false
    }

    fn leads_up_to(&self, claim: &Claim, signal: SignalId) -> bool {
        let route = self.route_of(claim);
        let signal = &self.layout.signals[signal];
        route.direction == signal.facing && route.nodes.last() == Some(&signal.node)
    }

    /// The lead-in that a train route from this signal would take along. Between several, the points decide.
    fn lead_in_for(&self, signal: SignalId) -> Option<RouteId> {
        let awaited: Vec<&LeadIn> = self.awaited_lead_ins(signal).collect();
        let lead_in = match awaited[..] {
            [only] => only,
            _ => awaited.into_iter().find(|lead_in| self.is_laid(lead_in.route))?,
        };
        let is_set = self.claims.iter().any(|claim| self.leads_up_to(claim, signal));
        let mut stored = self.store.waiting.iter().map(|stored| &self.layout.routes[stored.route]);
        let is_for_other_train =
            stored.any(|route| route.end_signal() == Some(signal) && !route.legs.contains(&lead_in.route));
        (!is_set && !is_for_other_train).then_some(lead_in.route)
    }

    /// Checks that the lead-in which a train route needs can be had.
    pub(super) fn check_lead_in_claimable(&self, id: RouteId) -> Outcome {
        let route = &self.layout.routes[id];
        let Some(lead_in) = route.signal().and_then(|signal| self.lead_in_for(signal)) else { return Ok(()) };
        require(!self.layout.routes[lead_in].excludes(route), || Reason::Conflict.on(lead_in))?;
        self.check_claimable(lead_in, &[])
    }

    /// Sets the lead-in for the train route of this claim, where it needs one.
    pub(super) fn take_lead_in(&mut self, index: usize) {
        let Some(signal) = self.route_of(&self.claims[index]).signal() else { return };
        let Some(route) = self.lead_in_for(signal) else { return };
        let Some(origin) = self.layout.routes[route].steps[0].dwarf else { return };
        self.claims[index].lead_in = Some(route);
        self.claim(route, Purpose::Shunt { origin });
    }

    /// A vehicle that no route has brought may turn up behind a dwarf when the signal is clear already.
    /// It gets its lead-in at once. One that is being shunted waits for the signaller.
    pub(super) fn lead_in_newcomer(&mut self, section: SectionId) {
        if !self.occupied[section] || self.traces.contains_key(&section) {
            return;
        }
        for index in 0..self.claims.len() {
            let claim = &self.claims[index];
            let Some(signal) = self.route_of(claim).signal().filter(|_| claim.stage == Stage::Clear) else { continue };
            let has_arrived = self.awaited_lead_ins(signal).any(|it| self.layout.routes[it.route].approach == section);
            if has_arrived && self.check_lead_in_claimable(claim.route).is_ok() {
                self.take_lead_in(index);
            }
        }
    }

    /// The stage of a claim whose signal has all its other conditions.
    pub(super) fn stage_by_lead_in(&self, claim: &Claim) -> Stage {
        match claim.stage {
            _ if self.check_lead_in(claim).is_ok() => Stage::Clear,
            Stage::Clear if claim.led_in => Stage::Fallen,
            stage => stage,
        }
    }

    /// Whether a signal that is to show proceed does so for a train behind a dwarf.
    pub(super) fn is_led_in(&self, claim: &Claim) -> bool {
        let Some(signal) = self.route_of(claim).signal() else { return false };
        let is_lead_in = |other: &Claim| other.is_shunt() && other.locked && self.leads_up_to(other, signal);
        self.awaited_lead_ins(signal).next().is_some()
            && (claim.led_in || claim.stage == Stage::Waiting || self.claims.iter().any(is_lead_in))
    }

    /// Checks that the way up to a claim's signal is locked and open, where a vehicle waits behind a dwarf.
    pub(super) fn check_lead_in(&self, claim: &Claim) -> Outcome {
        let Some(signal) = self.route_of(claim).signal() else { return Ok(()) };
        if self.awaited_lead_ins(signal).next().is_none() {
            return Ok(());
        }
        let way_up = self.claims.iter().find(|other| other.locked && self.leads_up_to(other, signal));
        let way_up = way_up.ok_or_else(|| Reason::NoShuntingRoute.on(signal))?;
        let steps = &self.route_of(way_up).steps[way_up.released..];
        self.check_detected(steps)?;
        all(steps.iter().filter_map(|step| step.dwarf), |dwarf| {
            require(self.dwarf_defects[dwarf].is_none(), || Reason::SignalFault.on(dwarf))?;
            require(!way_up.stopped.contains(&dwarf), || Reason::EmergencyStop.on(dwarf))
        })
    }
}
