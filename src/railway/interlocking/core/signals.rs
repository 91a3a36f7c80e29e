//! What is remembered for each main signal, and whether signals are in working order.
//!
//! A *main signal* governs trains. A *dwarf* is the low signal that governs shunting.

use super::Core;
use super::claims::{Claim, WaivedChecks};
use super::describer::Description;
use crate::layout::{DwarfId, LineId, SignalId};
use crate::railway::indications::Reason;
use crate::railway::interlocking::{Outcome, require};
use crate::railway::wiring::SignalDefect;

/// What the interlocking remembers for one main signal, apart from its routes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Latches {
    /// The signal is in automatic working.
    pub automatic: bool,
    /// The train whose automatic call of a route the signaller has cancelled.
    pub cancelled_call: Option<Description>,
    /// The signaller has thrown the signal to stop, although the block or a neighbour works it.
    pub held_at_stop: bool,
    /// Emergency keys that wait for the route that they are meant for.
    pub waivers: WaivedChecks,
    /// The line whose own key has bypassed the block. None for the general key, which serves any line.
    pub bypassed_line: Option<LineId>,
    /// The departure signal is lit.
    pub departure: bool,
    /// The departure signal is lit by the emergency key, for as long as that is held.
    pub forced_departure: bool,
    /// The guard has reported the train ready to start.
    pub ready: bool,
}

impl Core {
    /// Whether a main signal has current, from the station's supply or from a neighbour's.
    pub fn is_signal_fed(&self, signal: SignalId) -> bool {
        self.has_power() || self.layout.signals[signal].remote_supply
    }

    /// Whether a dwarf has both its lamps and its current.
    pub fn dwarf_works(&self, dwarf: DwarfId) -> bool {
        self.dwarf_defects[dwarf].is_none() && self.has_power()
    }

    /// Checks that a dwarf has no defect of its own.
    pub fn check_dwarf_sound(&self, dwarf: DwarfId) -> Outcome {
        require(self.dwarf_defects[dwarf].is_none(), || Reason::SignalFault.on(dwarf))
    }

    /// §21.3: the dwarfs with a defect of their own, and those that failed points keep at stop.
    pub fn disturbed_dwarfs(&self) -> impl Iterator<Item = DwarfId> {
        let defective = self.dwarf_defects.indices().filter(|dwarf| self.dwarf_defects[*dwarf].is_some());
        let failed_routes = self.claims.iter().filter(|claim| self.is_failed_shunting_route(claim));
        defective.chain(failed_routes.flat_map(|claim| claim.stopped_dwarfs.iter().copied()))
    }

    /// Checks that no fault has befallen the points or the barriers in what is left of a claim's route.
    pub fn check_way_sound(&self, claim: &Claim) -> Outcome {
        let steps = self.unreleased_steps(claim);
        self.check_detected(steps)?;
        self.check_barriers_sound(self.crossings_in(self.route_of(claim), steps))
    }

    /// Whether a shunting route has lost its points or its barriers before its movement has come.
    fn is_failed_shunting_route(&self, claim: &Claim) -> bool {
        let awaits_movement = claim.is_shunting() && claim.is_locked && !claim.is_entered();
        awaits_movement && self.check_way_sound(claim).is_err()
    }

    /// Whether a signal's fuse has blown in this box. A signal that a neighbour feeds has its fuse there.
    pub fn has_blown_fuse(&self) -> bool {
        let mut signals = self.layout.signals.iter().zip(&self.signal_defects);
        signals.any(|(signal, defect)| *defect == Some(SignalDefect::Fuse) && !signal.remote_supply)
            || self.dwarf_defects.iter().any(|defect| *defect == Some(SignalDefect::Fuse))
    }
}
