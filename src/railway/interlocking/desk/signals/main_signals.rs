//! The conditions of a main signal (Z 9/69 §5).
//!
//! A signal clears once its route is locked. It falls at once when a condition is lost, and never clears again by
//! itself.

use crate::layout::{SetBy, SignalId, SignalKind};
use crate::railway::indications::Reason;
use crate::railway::interlocking::core::{Claim, ClaimPurpose, Core, SignalStage, WaivedChecks};
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::{Outcome, require};

impl DeskLogic {
    /// Checks every condition of a proceed aspect within the signal's own route, except that barriers may still be
    /// closing.
    pub fn check_signal(&self, core: &Core, claim: &Claim) -> Outcome {
        let route = core.route_of(claim);
        core.check_detected(&route.steps)?;
        self.check_track_clear(core, claim.route, claim.waivers())?;
        core.check_block(route, claim.waivers())?;
        core.check_barriers_sound(core.layout.level_crossings_of(route))?;
        if let Some(&dwarf) = claim.stopped_dwarfs.first() {
            return Err(Reason::EmergencyStop.on(dwarf));
        }
        if let Some(signal) = route.start_signal() {
            require(core.is_signal_fed(signal), || Reason::NoPower.into())?;
            require(core.signal_defects[signal].is_none(), || Reason::SignalFault.on(signal))?;
        }
        for dwarf in route.steps.iter().filter_map(|step| step.dwarf) {
            core.check_dwarf_sound(dwarf)?;
        }
        Ok(())
    }

    /// Moves the signal of each claim to the stage that its conditions allow.
    pub fn step_signals(&self, core: &mut Core) {
        for index in 0..core.claims.len() {
            let claim = &core.claims[index];
            let stage = self.next_stage(core, claim);
            let is_led_in = stage == SignalStage::Clear && self.is_led_in(core, claim);

            let claim = &mut core.claims[index];
            claim.stage = stage;
            claim.is_led_in = is_led_in;
        }
    }

    fn next_stage(&self, core: &Core, claim: &Claim) -> SignalStage {
        if claim.is_shunting() || !claim.is_locked {
            return claim.stage;
        }
        match claim.stage {
            SignalStage::Waiting => self.stage_after_waiting(core, claim),
            SignalStage::Clear => self.stage_after_clear(core, claim),
            SignalStage::Auxiliary => self.stage_after_auxiliary(core, claim),
            SignalStage::Fallen | SignalStage::Failed => claim.stage,
        }
    }

    fn stage_after_waiting(&self, core: &Core, claim: &Claim) -> SignalStage {
        if self.waits_for_neighbour(core, claim.route) {
            return SignalStage::Waiting;
        }
        if self.check_signal(core, claim).is_err() {
            // In through working the signal acts as a block signal, and simply waits for the train ahead.
            return if self.works_through(core, claim.route) { SignalStage::Waiting } else { SignalStage::Failed };
        }
        if self.check_lead_in(core, claim).is_err() || core.check_roads_closed(claim).is_err() {
            return SignalStage::Waiting;
        }
        SignalStage::Clear
    }

    fn stage_after_clear(&self, core: &Core, claim: &Claim) -> SignalStage {
        if self.check_signal(core, claim).is_err() {
            return SignalStage::Failed;
        }
        // Sound barriers open under a clear signal only in through working, when the train that called has gone.
        if core.check_roads_closed(claim).is_err() {
            return SignalStage::Waiting;
        }
        if claim.is_led_in && self.check_lead_in(core, claim).is_err() {
            return SignalStage::Fallen;
        }
        SignalStage::Clear
    }

    /// Whether the signal of a locked train route has fallen, and its keys would clear it again.
    pub fn can_clear_signal_again(&self, core: &Core, claim: &Claim) -> bool {
        if !claim.stage.has_fallen() || claim.purpose == ClaimPurpose::Auxiliary {
            return false;
        }
        let renewed =
            Claim { purpose: ClaimPurpose::Train(WaivedChecks::NONE), stopped_dwarfs: Vec::new(), ..claim.clone() };
        self.check_signal(core, &renewed).is_ok()
    }

    /// Signal-Not-Haltstellung: throws a main signal to stop. A train route stays locked, but a stored one is dropped.
    pub fn stop_signal(&mut self, core: &mut Core, signal: SignalId) -> Outcome {
        core.latches[signal].waivers = WaivedChecks::NONE;
        if core.layout.signals[signal].kind == SignalKind::Block {
            core.latches[signal].held_at_stop = true;
            return Ok(());
        }

        // A neighbour would only call its route again.
        if self.has_neighbour_stored_route(core, signal) {
            core.latches[signal].held_at_stop = true;
        }
        let was_stored = self.store.remove_from(core, signal);
        if was_stored || self.has_route_from(core, signal) {
            self.cancel_call(core, signal);
        }

        let Some(index) = core.claim_from(signal) else { return require(was_stored, || Reason::NothingSet.on(signal)) };
        let claim = &mut core.claims[index];
        claim.stage = SignalStage::Fallen;
        if claim.purpose == ClaimPurpose::Auxiliary && !claim.is_entered() {
            self.cancel_claim(core, index);
        }
        Ok(())
    }

    fn has_neighbour_stored_route(&self, core: &Core, signal: SignalId) -> bool {
        let mut routes = core.layout.signals[signal].routes.iter();
        routes.any(|route| core.layout.routes[*route].set_by == SetBy::Neighbour && self.store.has(*route))
    }
}
