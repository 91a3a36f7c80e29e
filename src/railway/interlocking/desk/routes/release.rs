//! Taking routes back by hand (Z 9/69 §22.6, §29).
//!
//! The everyday release key takes back only what no train can be relying on. A locked train route needs the emergency
//! release, which is sealed and printed.

use crate::layout::{DwarfId, SignalId, SignalKind};
use crate::railway::indications::{Reason, Sound};
use crate::railway::interlocking::core::{Claim, ClaimPurpose, Core};
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::{Outcome, require};

impl DeskLogic {
    /// Betriebsauflösung with a main signal's key. It undoes one thing: a stored route, an emergency stop, or a claim.
    pub fn release_at_signal(&mut self, core: &mut Core, signal: SignalId) -> Outcome {
        let was_stored = self.store.remove_from(core, signal);
        if was_stored {
            self.cancel_call(core, signal);
            return Ok(());
        }
        if core.latches[signal].held_at_stop {
            core.latches[signal].held_at_stop = false;
            self.cancel_call(core, signal);
            return Ok(());
        }

        let Some(index) = core.claim_from(signal) else { return Err(Reason::NothingSet.on(signal)) };
        let claim = &core.claims[index];
        let protects_train = claim.is_locked && claim.purpose != ClaimPurpose::Auxiliary && !claim.is_spent;
        require(!protects_train, || Reason::NeedsEmergencyRelease.on(claim.route))?;
        if self.has_route_from(core, signal) {
            self.cancel_call(core, signal);
        }
        self.cancel_claim(core, index);
        Ok(())
    }

    /// Betriebsauflösung with a dwarf's key: a stored return, shunting routes, or what a train has left of its route.
    pub fn release_at_dwarf(&mut self, core: &mut Core, dwarf: DwarfId) -> Outcome {
        let was_stored = self.cancel_return(core, dwarf);
        if was_stored {
            return Ok(());
        }
        let was_shunting = self.release_shunting_routes(core, dwarf);
        if was_shunting {
            return Ok(());
        }

        let Some(index) = core.claims.iter().position(|claim| is_train_route_at(core, claim, dwarf)) else {
            return Err(Reason::NothingSet.on(dwarf));
        };
        let claim = &core.claims[index];
        require(is_past_innermost_points(core, claim), || Reason::NeedsEmergencyRelease.on(claim.route))?;
        self.cancel_claim(core, index);
        Ok(())
    }

    /// Notauflösung: takes back the route from a signal, whatever its state.
    pub fn release_in_emergency(&mut self, core: &mut Core, signal: SignalId) -> Outcome {
        self.check_not_through_working(core)?;
        let was_held_at_stop =
            core.layout.signals[signal].kind == SignalKind::Main && core.latches[signal].held_at_stop;
        if was_held_at_stop {
            core.latches[signal].held_at_stop = false;
        }

        if let Some(index) = core.claim_from(signal) {
            if self.has_route_from(core, signal) {
                self.cancel_call(core, signal);
            }
            self.cancel_claim(core, index);
            return Ok(());
        }
        let was_stored = self.store.remove_from(core, signal);
        if was_stored {
            self.cancel_call(core, signal);
        }
        require(was_stored || was_held_at_stop, || Reason::NothingSet.on(signal))
    }

    /// Gives up a claim by hand, with the routes that the apparatus had added to it for the same train.
    pub fn cancel_claim(&mut self, core: &mut Core, index: usize) {
        let claim = core.claims.remove(index);
        self.time_lock_barriers(core, &claim);
        if !claim.is_entered() {
            self.cancel_following(core, claim.route);
            core.drop_unused_claims(|route| Some(route) == claim.lead_in);
        }
        core.sound(Sound::Relay);
    }
}

/// Whether a dwarf stands in what is left of a train's route, or is the last one before that.
fn is_train_route_at(core: &Core, claim: &Claim, dwarf: DwarfId) -> bool {
    if claim.is_shunting() {
        return false;
    }
    let layout = &*core.layout;
    let section_at_dwarf = layout.nodes[layout.dwarfs[dwarf].node].section;
    let stands_in_it =
        claim.held_steps(layout).any(|step| step.dwarf == Some(dwarf) || step.section == section_at_dwarf);

    let up_to_first_held = core.route_of(claim).steps.iter().take(claim.released_steps + 1);
    let last_dwarf_before = up_to_first_held.rev().find_map(|step| step.dwarf);
    stands_in_it || last_dwarf_before == Some(dwarf)
}

/// §29: the head of the train has run over the last points before its track. Where the route goes on over points
/// beyond a platform, it is enough that the train has come to the platform.
fn is_past_innermost_points(core: &Core, claim: &Claim) -> bool {
    let route = core.route_of(claim);
    let reached = &route.steps[..claim.reached_steps];
    let is_at_platform = reached.iter().any(|step| core.layout.sections[step.section].has_platform);

    let before_berth = &route.steps[..core.layout.berth_step(route)];
    let innermost_points = before_berth.iter().rposition(|step| !step.points.is_empty()).unwrap_or(0);
    is_at_platform || claim.reached_steps > innermost_points
}
