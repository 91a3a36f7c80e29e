//! What the start and destination keys of a train route do (Z 9/69 §24, §25, §27).

use std::sync::Arc;

use crate::layout::{KeyId, RouteId, SetBy, SignalId, SignalKind};
use crate::railway::indications::Reason;
use crate::railway::interlocking::core::{ClaimPurpose, Core, SignalStage, WaivedChecks};
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::{Outcome, require};

/// The train routes that the signaller can set between two keys, the preferred one first.
pub fn train_routes_between(core: &Core, signal: SignalId, destination: KeyId) -> Vec<RouteId> {
    let layout = &*core.layout;
    let signal = &layout.signals[signal];
    if signal.kind != SignalKind::Main {
        return Vec::new();
    }
    let is_meant = |route: &RouteId| {
        let route = &layout.routes[*route];
        matches!(route.set_by, SetBy::Keys | SetBy::Following) && layout.is_destination_key(route, destination)
    };
    signal.routes.iter().copied().filter(is_meant).collect()
}

/// Whether shunting routes stand unused over the whole of a train route.
pub fn has_shunting_routes(core: &Core, route: RouteId) -> bool {
    let legs = &core.layout.routes[route].legs;
    !legs.is_empty() && legs.iter().all(|leg| core.unused_claim(*leg).is_some())
}

impl DeskLogic {
    /// The start and destination key of `routes` have been pressed. The first of them is the preferred one.
    pub fn ask_for_train_route(&mut self, core: &mut Core, signal: SignalId, routes: &[RouteId]) -> Outcome {
        let preferred = routes[0];
        self.check_bypassed_line(core, signal, preferred)?;
        let waivers = core.latches[signal].waivers;

        if let Some(set) = routes.iter().copied().find(|route| is_set_for_train(core, *route)) {
            return self.clear_again(core, set, waivers);
        }
        // §25.1: shunting routes over the whole way choose a detour.
        if let Some(prepared) = routes.iter().copied().find(|route| has_shunting_routes(core, *route)) {
            return self.set_at_once(core, prepared, waivers);
        }
        // The store takes no route that needs an emergency key.
        if waivers.any() || !core.layout.rules.store {
            return self.set_at_once(core, preferred, waivers);
        }
        self.put_in_store(core, signal, preferred)
    }

    /// Sets a route past the store, taking over the shunting routes that were laid for it.
    pub fn set_at_once(&mut self, core: &mut Core, id: RouteId, waivers: WaivedChecks) -> Outcome {
        let layout = Arc::clone(&core.layout);
        let route = &layout.routes[id];
        let mut taken_over = Vec::new();
        if has_shunting_routes(core, id) {
            taken_over.extend(&route.legs);
            taken_over.push(id);
        }

        check_berth_may_be_waived(core, id, waivers)?;
        self.check_claimable_beside(core, id, &taken_over)?;
        self.check_lead_in_claimable(core, id)?;
        self.check_track_clear(core, id, waivers)?;
        self.obtain_direction(core, route, waivers);
        core.check_block(route, waivers)?;

        core.drop_unused_claims(|other| taken_over.contains(&other));
        self.set_train_route(core, id, waivers);
        Ok(())
    }

    /// Sets a train route that has passed its checks.
    pub(super) fn set_train_route(&mut self, core: &mut Core, route: RouteId, waivers: WaivedChecks) {
        if let Some(signal) = core.layout.routes[route].start_signal() {
            self.store.remove_from(core, signal);
            core.latches[signal].waivers = WaivedChecks::NONE;
        }
        let index = self.claim(core, route, ClaimPurpose::Train(waivers));
        self.take_lead_in(core, index);
        self.store.acknowledge(waivers, core.now);
    }

    /// Clears the signal of a route that is still set. `waivers` take the place of those that it was set with.
    pub fn clear_again(&mut self, core: &mut Core, route: RouteId, waivers: WaivedChecks) -> Outcome {
        let Some(index) = core.newest_claim_on(route) else { return Ok(()) };
        let claim = &core.claims[index];
        require(claim.is_locked && claim.stage != SignalStage::Clear, || Reason::AlreadySet.on(route))?;
        check_berth_may_be_waived(core, route, waivers)?;

        let mut renewed = claim.clone();
        renewed.purpose = ClaimPurpose::Train(waivers);
        renewed.stopped_dwarfs.clear();
        renewed.stage = SignalStage::Waiting;
        self.check_signal(core, &renewed)?;
        self.check_lead_in_claimable(core, route)?;

        core.claims[index] = renewed;
        self.take_lead_in(core, index);
        self.store.acknowledge(waivers, core.now);
        Ok(())
    }
}

/// Whether a route is set, and not merely held for an auxiliary signal, for a train that has yet to come.
fn is_set_for_train(core: &Core, route: RouteId) -> bool {
    core.unused_claim(route).is_some_and(|claim| claim.purpose != ClaimPurpose::Auxiliary)
}

/// §27: only some tracks take a train while they are partly occupied.
fn check_berth_may_be_waived(core: &Core, route: RouteId, waivers: WaivedChecks) -> Outcome {
    let berth = core.layout.berth_of(route);
    require(!waivers.berth || core.layout.sections[berth].allows_occupied_entry, || Reason::NotOccupiedEntry.on(berth))
}
