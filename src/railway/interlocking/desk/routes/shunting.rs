//! Setting shunting routes, and releasing them by hand (Z 9/69 §22).
//!
//! One operation sets a *chain*: all the legs from the start dwarf to the destination. Each leg is a claim of its own.

use crate::layout::{DwarfId, KeyId, NodeId, RouteEnd, RouteId, RouteStart};
use crate::railway::indications::{Reason, Refusal};
use crate::railway::interlocking::core::{Claim, ClaimPurpose, Core};
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::require;

impl DeskLogic {
    /// Sets the chain from a dwarf to a key, by way of the places in `detour`.
    ///
    /// `earlier` are the legs that have been set since the start key went down. They give way where the new destination
    /// needs another path. Returns the legs that now stand by this start key.
    pub fn set_shunting_routes(
        &mut self,
        core: &mut Core,
        from: DwarfId,
        destination: KeyId,
        detour: &[NodeId],
        earlier: &[RouteId],
    ) -> Result<Vec<RouteId>, Refusal> {
        let chain = find_chain(core, from, destination, detour)?;

        let claims_before = core.claims.clone();
        core.drop_unused_claims(|leg| earlier.contains(&leg) && !chain.contains(&leg));
        let new_legs = match self.legs_to_set(core, &chain) {
            Ok(new_legs) => new_legs,
            Err(refusal) => {
                core.claims = claims_before;
                if !self.is_return_movement(core, from, &chain) {
                    return Err(refusal);
                }
                self.store_return(core, from, chain)?;
                return Ok(Vec::new());
            }
        };

        // The keys also open the dwarfs again of legs that were set already.
        for claim in core.claims.iter_mut().filter(|claim| chain.contains(&claim.route)) {
            claim.stopped_dwarfs.clear();
        }
        for &leg in &new_legs {
            self.claim(core, leg, ClaimPurpose::Shunting { origin: from });
        }
        Ok(chain.into_iter().filter(|leg| new_legs.contains(leg) || earlier.contains(leg)).collect())
    }

    /// The legs of a chain that are still to be set, if all of them can be.
    pub(super) fn legs_to_set(&self, core: &Core, chain: &[RouteId]) -> Result<Vec<RouteId>, Refusal> {
        let new_legs: Vec<RouteId> = chain.iter().copied().filter(|leg| core.unused_claim(*leg).is_none()).collect();
        let has_stopped_dwarf =
            core.claims.iter().any(|claim| chain.contains(&claim.route) && !claim.stopped_dwarfs.is_empty());
        require(has_stopped_dwarf || !new_legs.is_empty(), || Reason::AlreadySet.on(chain[0]))?;

        let routes = &core.layout.routes;
        for (index, &leg) in new_legs.iter().enumerate() {
            self.check_claimable(core, leg)?;
            for &earlier_leg in &new_legs[..index] {
                require(!routes[leg].excludes(&routes[earlier_leg]), || Reason::Conflict.on(earlier_leg))?;
            }
        }
        Ok(new_legs)
    }

    /// Releases the chain from a dwarf on, with any auxiliary signal that rests on it. Returns whether anything stood.
    pub(super) fn release_shunting_routes(&mut self, core: &mut Core, dwarf: DwarfId) -> bool {
        let legs = match leg_from(core, dwarf) {
            Some(first) => rest_of_chain(core, first),
            // The movement has released the first leg already.
            None => legs_set_from(core, dwarf),
        };

        let mut has_released = false;
        while let Some(index) = core.claims.iter().position(|claim| goes_with_chain(core, claim, dwarf, &legs)) {
            self.cancel_claim(core, index);
            has_released = true;
        }
        has_released
    }
}

/// The way from a dwarf to a key. One over a closed section is taken only if there is no other, so as to name the
/// closure in the refusal.
fn find_chain(core: &Core, from: DwarfId, destination: KeyId, detour: &[NodeId]) -> Result<Vec<RouteId>, Refusal> {
    let layout = &*core.layout;
    let is_open = |leg: RouteId| core.check_not_barred(&layout.routes[leg]).is_ok();
    let open_chain = layout.shunt_chain_where(from, destination, detour, is_open);
    if let Some(chain) = open_chain.or_else(|| layout.shunt_chain(from, destination, detour)) {
        return Ok(chain);
    }
    match layout.main_signal_between(from, destination) {
        Some(signal) => Err(Reason::MainSignalBetween.on(signal)),
        None => Err(Reason::NoRoute.on_both(layout.dwarfs[from].key, destination)),
    }
}

/// The newest claim that starts at a dwarf.
fn leg_from(core: &Core, dwarf: DwarfId) -> Option<&Claim> {
    core.claims.iter().rfind(|claim| core.route_of(claim).start == RouteStart::Dwarf(dwarf))
}

/// The legs that still stand of all the chains that were set from a dwarf.
fn legs_set_from(core: &Core, origin: DwarfId) -> Vec<RouteId> {
    let claims = core.claims.iter().filter(|claim| claim.purpose == ClaimPurpose::Shunting { origin });
    claims.map(|claim| claim.route).collect()
}

/// A leg, and those beyond it that were set together with it.
pub(super) fn rest_of_chain(core: &Core, first: &Claim) -> Vec<RouteId> {
    let mut legs = vec![first.route];
    let mut last = first;
    // The count ends a chain that runs round a loop.
    while legs.len() < core.claims.len()
        && let RouteEnd::Dwarf(dwarf) = core.route_of(last).end
        && let Some(next) = leg_from(core, dwarf)
        && next.purpose == first.purpose
    {
        legs.push(next.route);
        last = next;
    }
    legs
}

/// Whether a claim is given up when these legs are released with the key of this dwarf.
fn goes_with_chain(core: &Core, claim: &Claim, dwarf: DwarfId, legs: &[RouteId]) -> bool {
    let route = core.route_of(claim);
    match claim.purpose {
        ClaimPurpose::Shunting { .. } => legs.contains(&claim.route),
        ClaimPurpose::Auxiliary => {
            route.legs.iter().any(|leg| legs.contains(leg)) || route.steps.iter().any(|step| step.dwarf == Some(dwarf))
        }
        ClaimPurpose::Train(_) => false,
    }
}
