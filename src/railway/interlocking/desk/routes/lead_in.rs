//! Signals whose train waits behind a dwarf, with points between the two (Z 9/69 §8.3, §11.2).
//!
//! The shunting route from that dwarf up to the signal is the *lead-in*. A train route takes it along, and its
//! signal clears only once the lead-in, or another route up to the signal, is locked.

use crate::layout::{LeadIn, RouteId, SectionId, SectionKind, SignalId};
use crate::railway::indications::Reason;
use crate::railway::interlocking::core::{Claim, ClaimPurpose, Core, SignalStage};
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::{Outcome, require};

impl DeskLogic {
    /// The lead-in that a train route would take along, if it were set now.
    fn lead_in_for(&self, core: &Core, train_route: RouteId) -> Option<RouteId> {
        let signal = core.layout.routes[train_route].start_signal()?;
        let awaited: Vec<RouteId> = awaited_lead_ins(core, signal).map(|lead_in| lead_in.route).collect();
        let lead_in = match awaited[..] {
            [only] => only,
            // With vehicles on several tracks, the points decide.
            _ => awaited.into_iter().find(|lead_in| core.is_laid(*lead_in))?,
        };

        let is_way_up_set = core.claims.iter().any(|claim| leads_up_to(core, claim, signal));
        let mut stored = self.store.routes().map(|route| &core.layout.routes[route]);
        let is_signal_for_other_train =
            stored.any(|route| route.end_signal() == Some(signal) && !route.legs.contains(&lead_in));
        if is_way_up_set || is_signal_for_other_train { None } else { Some(lead_in) }
    }

    /// Checks that the lead-in which a train route needs can be had.
    pub(super) fn check_lead_in_claimable(&self, core: &Core, train_route: RouteId) -> Outcome {
        let Some(lead_in) = self.lead_in_for(core, train_route) else { return Ok(()) };
        let routes = &core.layout.routes;
        require(!routes[lead_in].excludes(&routes[train_route]), || Reason::Conflict.on(lead_in))?;
        self.check_claimable(core, lead_in)
    }

    /// Sets the lead-in for the train route of a claim, where it needs one.
    pub(super) fn take_lead_in(&mut self, core: &mut Core, index: usize) {
        let Some(lead_in) = self.lead_in_for(core, core.claims[index].route) else { return };
        let Some(origin) = core.layout.routes[lead_in].steps[0].dwarf else { return };
        core.claims[index].lead_in = Some(lead_in);
        self.claim(core, lead_in, ClaimPurpose::Shunting { origin });
    }

    /// A vehicle that no route has brought may turn up behind a dwarf when the signal is clear already.
    /// It gets its lead-in at once. One that is being shunted waits for the signaller.
    pub fn lead_in_newcomer(&mut self, core: &mut Core, changed: SectionId) {
        if !core.occupied[changed] || self.traces.has_trace(changed) {
            return;
        }
        for index in 0..core.claims.len() {
            let claim = &core.claims[index];
            let Some(signal) = core.route_of(claim).start_signal() else { continue };
            if claim.stage == SignalStage::Clear
                && awaited_lead_ins(core, signal).any(|lead_in| core.layout.routes[lead_in.route].approach == changed)
                && self.check_lead_in_claimable(core, claim.route).is_ok()
            {
                self.take_lead_in(core, index);
            }
        }
    }

    /// Checks that the way up to a claim's signal is locked and open, where a vehicle waits behind a dwarf.
    pub fn check_lead_in(&self, core: &Core, claim: &Claim) -> Outcome {
        let Some(signal) = core.route_of(claim).start_signal() else { return Ok(()) };
        if !is_awaited_from_behind_dwarf(core, signal) {
            return Ok(());
        }
        let Some(way_up) = core.claims.iter().find(|other| other.is_locked && leads_up_to(core, other, signal)) else {
            return Err(Reason::NoShuntingRoute.on(signal));
        };

        let steps = core.unreleased_steps(way_up);
        core.check_detected(steps)?;
        for dwarf in steps.iter().filter_map(|step| step.dwarf) {
            core.check_dwarf_sound(dwarf)?;
            require(!way_up.stopped_dwarfs.contains(&dwarf), || Reason::EmergencyStop.on(dwarf))?;
        }
        Ok(())
    }

    /// Whether a signal that is to show proceed does so for a train behind a dwarf. The claim still has its old stage.
    pub fn is_led_in(&self, core: &Core, claim: &Claim) -> bool {
        let Some(signal) = core.route_of(claim).start_signal() else { return false };
        if !is_awaited_from_behind_dwarf(core, signal) {
            return false;
        }
        let is_only_now_clearing = claim.stage == SignalStage::Waiting;
        let has_locked_lead_in =
            core.claims.iter().any(|other| other.is_shunting() && other.is_locked && leads_up_to(core, other, signal));
        claim.is_led_in || is_only_now_clearing || has_locked_lead_in
    }
}

fn is_awaited_from_behind_dwarf(core: &Core, signal: SignalId) -> bool {
    awaited_lead_ins(core, signal).next().is_some()
}

/// The lead-ins of a signal that a vehicle is waiting for.
fn awaited_lead_ins(core: &Core, signal: SignalId) -> impl Iterator<Item = &LeadIn> {
    core.layout.signals[signal].lead_ins.iter().filter(move |lead_in| is_awaited(core, signal, lead_in))
}

/// Whether a vehicle waits at a lead-in's dwarf, none is on its way, and it can be meant for this signal.
fn is_awaited(core: &Core, signal: SignalId, lead_in: &LeadIn) -> bool {
    has_vehicle_behind_dwarf(core, signal, lead_in)
        && core.layout.routes[lead_in.route].sections().all(|section| !core.occupied[section])
        && (lead_in.is_only_way || core.is_laid(lead_in.route))
}

/// Looks back from the dwarf as far as the first track. A movement on a route to somewhere else does not count.
fn has_vehicle_behind_dwarf(core: &Core, signal: SignalId, lead_in: &LeadIn) -> bool {
    let layout = &*core.layout;
    let dwarf = &layout.dwarfs[lead_in.dwarf];
    for node in layout.nodes_from(dwarf.node, dwarf.facing.opposite(), |points| core.controls.points[points]) {
        let node = &layout.nodes[node];
        if node.signal[dwarf.facing].is_some() {
            break;
        }
        if core.occupied[node.section] {
            let is_bound_elsewhere =
                core.claims.iter().any(|claim| claim.holds(layout, node.section) && !leads_up_to(core, claim, signal));
            return !is_bound_elsewhere;
        }
        if layout.sections[node.section].kind != SectionKind::Junction {
            break;
        }
    }
    false
}

/// Whether the route of a claim ends at a signal.
fn leads_up_to(core: &Core, claim: &Claim, signal: SignalId) -> bool {
    let route = core.route_of(claim);
    let signal = &core.layout.signals[signal];
    route.direction == signal.facing && route.nodes.last() == Some(&signal.node)
}
