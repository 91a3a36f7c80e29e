//! What only a desk shows: stored routes, time locks, keys that are out, and why a route waits (Z 9/69 §21).

use super::DeskLogic;
use crate::layout::{KeyId, RouteId, SectionId, SetBy};
use crate::railway::indications::{Indications, Reason, Refusal, RouteShown, RouteState};
use crate::railway::interlocking::core::{Claim, ClaimPurpose, Core, SignalStage};

impl DeskLogic {
    /// Every route that is set or stored, with what it waits for.
    pub fn show_routes(&self, core: &Core) -> Vec<RouteShown> {
        let mut routes = Vec::new();
        for claim in core.claims.iter().filter(|claim| claim.purpose != ClaimPurpose::Auxiliary) {
            let state = if claim.is_locked { RouteState::Locked } else { RouteState::Setting };
            routes.push(RouteShown { route: claim.route, state, waiting_for: self.why_at_stop(core, claim) });
        }
        for &stored in self.store.waiting() {
            let waiting_for = self.check_stored(core, stored).err();
            routes.push(RouteShown { route: stored.route, state: RouteState::Stored, waiting_for });
        }
        for &leg in self.returns.iter().flat_map(|stored| &stored.legs) {
            let waiting_for = self.check_claimable(core, leg).err();
            routes.push(RouteShown { route: leg, state: RouteState::Stored, waiting_for });
        }
        routes
    }

    /// What keeps the main signal of a set route at stop. Of a dwarf, only barriers are told.
    fn why_at_stop(&self, core: &Core, claim: &Claim) -> Option<Refusal> {
        let Some(signal) = core.route_of(claim).start_signal() else {
            return if claim.is_entered() { None } else { core.check_roads_closed(claim).err() };
        };
        if claim.stage.has_fallen() && !claim.is_entered() {
            let conditions = self.check_signal(core, claim).and_then(|()| self.check_lead_in(core, claim));
            // With every condition met, the signal only waits for its keys.
            return Some(conditions.err().unwrap_or_else(|| Reason::EmergencyStop.on(signal)));
        }
        if claim.stage == SignalStage::Waiting && claim.is_locked {
            return self.check_lead_in(core, claim).and_then(|()| core.check_roads_closed(claim)).err();
        }
        None
    }

    pub fn show_time_locks(&self, core: &Core, shown: &mut Indications) {
        for lock in &self.time_locks {
            shown.sections[core.layout.berth_of(lock.route)].time_lock = true;
        }
    }

    /// §24: the start key and the destination key of a stored route flash.
    pub fn flash_keys_of_stored_routes(&self, core: &Core, shown: &mut Indications) {
        let layout = &*core.layout;
        let mut flash = |key: Option<KeyId>| {
            if let Some(key) = key {
                shown.keys[key].flashing = true;
            }
        };
        for route in self.store.routes().map(|route| &layout.routes[route]) {
            if route.set_by == SetBy::Keys {
                flash(layout.start_key(route));
                flash(layout.end_key(route));
            }
        }
        for stored in &self.returns {
            flash(stored.legs.first().and_then(|leg| layout.start_key(&layout.routes[*leg])));
            flash(stored.legs.last().and_then(|leg| layout.end_key(&layout.routes[*leg])));
        }
    }

    /// §53: the lie of hand points is unlit while a key of theirs is out.
    pub fn show_keys_out(&self, core: &Core, shown: &mut Indications) {
        for &points in &core.controls.keys_out {
            shown.points[points].key_out = true;
        }
    }

    /// §10: the cart crossing of a track may not be used from when a train passes the entry signal until its route
    /// and its time lock are gone.
    pub fn is_train_running_into(&self, core: &Core, track: SectionId) -> bool {
        let entered = core.claims.iter().filter(|claim| claim.is_entered()).map(|claim| claim.route);
        let time_locked = self.time_locks.iter().map(|lock| lock.route);
        entered.chain(time_locked).any(|route| is_entry_into(core, route, track))
    }
}

fn is_entry_into(core: &Core, route: RouteId, track: SectionId) -> bool {
    let layout = &*core.layout;
    let is_entry = layout.routes[route].start_signal().is_some_and(|signal| layout.is_entry_signal(signal));
    is_entry && layout.berth_of(route) == track
}
