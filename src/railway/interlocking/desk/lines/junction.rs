//! A junction out on the line that is shared with a neighbour (Z 9/69 §52 to §56).
//!
//! Its routes are in this interlocking, but three kinds of them are not set with start and destination keys:
//!
//! - A *following* route is called by the route before it, so that a train which has left the station can go on.
//! - A route *with consent* is stored by the signaller's consent key, and cleared by the neighbour.
//! - A *neighbour's* route is called by a train that runs past the station, from one neighbour to another.

use std::sync::Arc;

use crate::layout::{KeyId, LineId, RouteId, SetBy, SignalId};
use crate::railway::indications::Reason;
use crate::railway::interlocking::core::{Claim, Core, SignalStage, WaivedChecks};
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::desk::routes::RouteCaller;
use crate::railway::interlocking::{Outcome, require};
use crate::railway::wiring::ConsentRequest;

/// Following routes.
impl DeskLogic {
    /// Stores the route that follows one which has just been claimed.
    pub fn call_following(&mut self, core: &Core, route: RouteId) {
        if let Some(following) = core.layout.following_route(&core.layout.routes[route])
            && core.unused_claim(following).is_none()
        {
            self.store.add(following, RouteCaller::Junction);
        }
    }

    /// Takes back the route that follows one which has been cancelled, unless an earlier train is running up to it.
    pub fn cancel_following(&mut self, core: &mut Core, route: RouteId) {
        let Some(following) = core.layout.following_route(&core.layout.routes[route]) else { return };
        let approach = core.layout.routes[following].approach;
        if core.describer.heading_in(approach).is_none() {
            self.store.remove(following);
            core.drop_unused_claims(|route| route == following);
        }
    }
}

/// Routes with consent.
impl DeskLogic {
    pub fn note_request(&mut self, route: RouteId, request: Option<ConsentRequest>) {
        match request {
            Some(request) => self.requests.insert(route, request),
            None => self.requests.remove(&route),
        };
    }

    fn has_request(&self, route: RouteId, request: ConsentRequest) -> bool {
        self.requests.get(&route) == Some(&request)
    }

    /// Whether a neighbour is waiting for the consent to a route, for a train or for its key.
    pub fn is_consent_asked(&self, core: &Core, route: RouteId) -> bool {
        if self.store.has(route) || core.unused_claim(route).is_some() {
            return false;
        }
        match self.loan_for(route) {
            Some(loan) => !loan.is_key_out,
            None => self.has_request(route, ConsentRequest::Asking),
        }
    }

    pub fn is_any_consent_asked(&self, core: &Core) -> bool {
        let for_trains = self.requests.keys().copied();
        let for_keys = self.loans.iter().map(|loan| loan.route);
        for_trains.chain(for_keys).any(|route| self.is_consent_asked(core, route))
    }

    pub fn is_consent_given(&self, core: &Core, route: RouteId) -> bool {
        self.store.has(route) || core.is_claimed(route) || self.has_lent_key_for(route)
    }

    /// Whether the signal of a route with consent waits for the neighbour to clear it.
    pub fn waits_for_neighbour(&self, core: &Core, route: RouteId) -> bool {
        core.layout.routes[route].set_by == SetBy::Consent && !self.has_request(route, ConsentRequest::Using)
    }

    /// Zustimmung: stores each route of the key. Where one is set already, its signal may clear again.
    pub fn give_consents(&mut self, core: &mut Core, key: KeyId) -> Outcome {
        let layout = Arc::clone(&core.layout);
        for route in layout.keys[key].targets_of_kind() {
            if core.unused_claim(route).is_some() {
                self.clear_again(core, route, WaivedChecks::NONE)?;
            } else {
                self.store.add(route, RouteCaller::Junction);
            }
        }
        Ok(())
    }

    /// Takes back the consent to each route of the key.
    pub fn withdraw_consents(&mut self, core: &mut Core, key: KeyId) -> Outcome {
        let layout = Arc::clone(&core.layout);
        for route in layout.keys[key].targets_of_kind() {
            self.withdraw_consent(core, route)?;
        }
        Ok(())
    }

    fn withdraw_consent(&mut self, core: &mut Core, route: RouteId) -> Outcome {
        if self.store.has(route) {
            self.store.remove(route);
            return Ok(());
        }
        require(!self.has_lent_key_for(route), || Reason::ConsentUsed.on(route))?;
        let Some(index) = core.newest_claim_on(route) else { return Err(Reason::NothingSet.on(route)) };
        require(!is_consent_in_use(core, &core.claims[index]), || Reason::ConsentUsed.on(route))?;
        self.cancel_claim(core, index);
        Ok(())
    }

    /// Tells the neighbours which of their routes stand ready.
    pub fn tell_consents(&self, core: &mut Core) {
        let ready = core.claims.iter().filter(|claim| claim.is_locked && !claim.is_entered());
        let consented = ready.filter(|claim| core.route_of(claim).set_by == SetBy::Consent);
        core.controls.consented = consented.map(|claim| claim.route).collect();
    }
}

/// Whether a train may be relying on a route with consent.
fn is_consent_in_use(core: &Core, claim: &Claim) -> bool {
    if claim.is_entered() {
        return true;
    }
    match claim.stage {
        SignalStage::Waiting => false,
        SignalStage::Fallen | SignalStage::Failed => core.occupied[core.route_of(claim).approach],
        SignalStage::Clear | SignalStage::Auxiliary => true,
    }
}

/// Neighbours' routes.
impl DeskLogic {
    /// §55.5: a train that runs past the station is signalled by the neighbour that it is bound for.
    pub fn call_neighbours_routes(&mut self, core: &mut Core) {
        let layout = &*core.layout;
        for line in layout.lines.indices() {
            let Some(signal) = layout.lines[line].first_signal else { continue };
            for &route in &layout.signals[signal].routes {
                if layout.routes[route].set_by != SetBy::Neighbour {
                    continue;
                }
                if !has_train_bound_past(core, line, signal) {
                    self.store.remove(route);
                    core.latches[signal].held_at_stop = false;
                } else if core.claim_from(signal).is_none() && !core.latches[signal].held_at_stop {
                    self.store.add(route, RouteCaller::Junction);
                }
            }
        }
    }
}

/// Whether a train that will turn off at the junction is coming to the first signal of a line.
fn has_train_bound_past(core: &Core, line: LineId, signal: SignalId) -> bool {
    let heading = core.describer.heading_in(core.layout.approach_of(signal));
    heading == Some(core.layout.signals[signal].facing) && core.blocks[line].far_end.train_runs_past_station
}
