//! The auxiliary signal, which lets a train pass a signal that cannot clear (Z 9/69 §26).
//!
//! It proves the points and the barriers but not the track: the signaller must know that the way is clear. It is lit
//! over a train route that still stands, or over shunting routes that the signaller has laid along the way.

use std::sync::Arc;

use crate::layout::{RouteId, SignalId};
use crate::railway::indications::{Reason, Refusal};
use crate::railway::interlocking::core::{Claim, ClaimPurpose, Core, SignalStage, WaivedChecks};
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::desk::routes::has_shunting_routes;
use crate::railway::interlocking::{Outcome, require};

impl DeskLogic {
    pub fn light_auxiliary(&mut self, core: &mut Core, signal: SignalId) -> Outcome {
        require(has_auxiliary_signal(core, signal), || Reason::NotApplicable.on(signal))?;
        require(!core.controls.signals[signal].aspect.is_clear(), || Reason::SignalClear.on(signal))?;
        core.check_power()?;

        let standing = core.claim_from(signal).filter(|index| core.claims[*index].released_steps == 0);
        let route = match standing {
            Some(index) => {
                check_auxiliary(core, &core.claims[index])?;
                core.claims[index].route
            }
            None => self.route_over_shunting_routes(core, signal)?,
        };
        self.secure_line(core, signal, route)?;

        self.store.remove_from(core, signal);
        let index = match standing {
            Some(index) => index,
            None => self.claim(core, route, ClaimPurpose::Auxiliary),
        };
        core.claims[index].is_locked = true;
        core.claims[index].stage = SignalStage::Auxiliary;
        Ok(())
    }

    /// The train route over which shunting routes stand, if the rest of it can be had and its points are detected.
    /// Beyond the last dwarf, the lie of the points decides which route it is.
    fn route_over_shunting_routes(&self, core: &Core, signal: SignalId) -> Result<RouteId, Refusal> {
        let mut routes = core.layout.signals[signal].routes.iter().copied();
        let Some(id) = routes.find(|route| has_shunting_routes(core, *route) && core.is_laid(*route)) else {
            return Err(Reason::NoShuntingRoute.on(signal));
        };
        let route = &core.layout.routes[id];
        self.check_claimable_beside(core, id, &route.legs)?;
        core.check_detected(&route.steps)?;
        core.check_barriers_closed(core.layout.level_crossings_of(route))?;
        Ok(id)
    }

    /// §26.2: the block bypass turns the direction. Without it, the direction must be there and the line clear.
    fn secure_line(&self, core: &mut Core, signal: SignalId, id: RouteId) -> Outcome {
        let layout = Arc::clone(&core.layout);
        let route = &layout.routes[id];
        let waivers = core.latches[signal].waivers;
        if waivers.block {
            self.check_bypassed_line(core, signal, id)?;
            self.obtain_direction(core, route, waivers);
            return Ok(());
        }

        core.check_block(route, WaivedChecks::NONE)?;
        for section in route.sections().filter(|section| layout.sections[*section].line.is_some()) {
            core.check_vacant(section)?;
        }
        Ok(())
    }

    /// An auxiliary signal goes out behind its train, or when it loses a condition.
    pub(super) fn stage_after_auxiliary(&self, core: &Core, claim: &Claim) -> SignalStage {
        if claim.released_steps > 0 || check_auxiliary(core, claim).is_err() {
            return SignalStage::Fallen;
        }
        SignalStage::Auxiliary
    }
}

/// A signal has an auxiliary signal where shunting routes can be laid along its routes.
fn has_auxiliary_signal(core: &Core, signal: SignalId) -> bool {
    core.layout.signals[signal].routes.iter().any(|route| !core.layout.routes[*route].legs.is_empty())
}

/// Checks what an auxiliary signal depends on for as long as it is lit.
fn check_auxiliary(core: &Core, claim: &Claim) -> Outcome {
    let route = core.route_of(claim);
    core.check_power()?;
    core.check_detected(&route.steps)?;
    core.check_roads_closed(claim)?;

    let Some(signal) = route.start_signal() else { return Ok(()) };
    for &leg in claim.supporting_legs(&core.layout) {
        let stands_whole = core.claims.iter().any(|other| other.route == leg && other.released_steps == 0);
        require(stands_whole, || Reason::NoShuntingRoute.on(signal))?;
    }
    Ok(())
}
