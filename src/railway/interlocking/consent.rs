//! A junction out on the line that is shared with a neighbour (Z 9/69 §52 to §56).

use super::claims::{Stage, Waivers};
use super::store::Caller;
use super::{Interlocking, Outcome, require};
use crate::layout::{RouteId, SignalId, SignalKind, Working};
use crate::railway::indications::Reason;
use crate::railway::wiring::Request;

/// What the neighbours are doing about the routes that need consent.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Requests(Vec<(RouteId, Request)>);

impl Requests {
    pub fn note(&mut self, route: RouteId, request: Option<Request>) {
        self.0.retain(|(known, _)| *known != route);
        self.0.extend(request.map(|request| (route, request)));
    }
}

impl Interlocking {
    pub(super) fn is_consented(&self, route: RouteId) -> bool {
        self.store.has(route)
            || self.claims.iter().any(|claim| claim.route == route)
            || self.is_key_out_for(route) == Some(true)
    }

    /// Whether a neighbour is waiting for this consent.
    pub(super) fn is_asked_for(&self, route: RouteId) -> bool {
        let given = self.store.has(route) || self.unused_claim(route).is_some();
        !given && self.is_key_out_for(route).map_or(self.requests.0.contains(&(route, Request::Asking)), |out| !out)
    }

    pub(super) fn is_any_consent_asked(&self) -> bool {
        let routes = self.requests.0.iter().map(|(route, _)| *route);
        routes.chain(self.loans.iter().map(|loan| loan.route)).any(|route| self.is_asked_for(route))
    }

    /// A neighbour's signal clears only when the neighbour works it.
    pub(super) fn is_wanted_clear(&self, route: RouteId) -> bool {
        self.layout.routes[route].working != Working::Consent || self.requests.0.contains(&(route, Request::Using))
    }

    pub(super) fn give_consent(&mut self, route: RouteId) -> Outcome {
        if self.unused_claim(route).is_some() {
            return self.clear_again(route, Waivers::default());
        }
        self.store.add(route, Caller::Apparatus);
        Ok(())
    }

    pub(super) fn withdraw_consent(&mut self, id: RouteId) -> Outcome {
        if self.store.remove(|stored| stored.route == id) {
            return Ok(());
        }
        require(self.is_key_out_for(id) != Some(true), || Reason::ConsentUsed.on(id))?;
        let index = self.claims.iter().rposition(|claim| claim.route == id).ok_or_else(|| Reason::NothingSet.on(id))?;
        let claim = &self.claims[index];
        let unused = match claim.stage {
            Stage::Waiting => true,
            Stage::Fallen | Stage::Failed => !self.occupied[self.route_of(claim).approach],
            Stage::Clear | Stage::Auxiliary => false,
        };
        require(unused && claim.entered.is_none(), || Reason::ConsentUsed.on(id))?;
        self.cancel_claim(index);
        Ok(())
    }

    pub(super) fn call_following(&mut self, route: RouteId) {
        if let Some(next) = self.layout.following(&self.layout.routes[route])
            && self.unused_claim(next).is_none()
        {
            self.store.add(next, Caller::Apparatus);
        }
    }

    pub(super) fn cancel_following(&mut self, route: RouteId) {
        let next = self.layout.following(&self.layout.routes[route]);
        if let Some(next) = next.filter(|next| self.describer.heading_in(self.layout.routes[*next].approach).is_none())
        {
            self.store.remove(|stored| stored.route == next);
            self.claims.retain(|claim| claim.route != next || claim.entered.is_some());
        }
    }

    /// §55.5: a train that runs past the station is signalled by the neighbour that it is bound for.
    pub(super) fn call_neighbours_routes(&mut self) {
        let layout = self.layout.clone();
        for (id, line) in layout.lines.iter_enumerated() {
            let Some(signal) = line.first_signal else { continue };
            let routes = layout.signals[signal].routes.iter().copied();
            for route in routes.filter(|route| layout.routes[*route].working == Working::Neighbour) {
                let coming =
                    self.describer.heading_in(layout.approach_of(signal)) == Some(layout.signals[signal].facing);
                if !(coming && self.blocks[id].far.bound_past) {
                    self.store.remove(|stored| stored.route == route);
                    self.latches[signal].stopped = false;
                } else if self.claim_from(signal).is_none() && !self.latches[signal].stopped {
                    self.store.add(route, Caller::Apparatus);
                }
            }
        }
    }

    pub(super) fn tell_neighbours(&mut self) {
        self.grant_lines();
        let ready = self.claims.iter().filter(|claim| claim.locked && claim.entered.is_none()).map(|claim| claim.route);
        let consented = ready.filter(|route| self.layout.routes[*route].working == Working::Consent).collect();
        self.controls.consented = consented;
    }

    /// An emergency key with a signal's key. For most signals it waits for the destination key.
    pub(super) fn waive(&mut self, id: SignalId, add: impl Fn(&mut Waivers)) -> Outcome {
        let layout = self.layout.clone();
        let signal = &layout.signals[id];
        add(&mut self.latches[id].waivers);
        let waivers = self.latches[id].waivers;
        if signal.kind == SignalKind::Block {
            self.latches[id].stopped = false;
            return Ok(());
        }
        let keyless = signal.routes.iter().all(|route| layout.routes[*route].working != Working::Keys);
        if !keyless && !waivers.track {
            return Ok(());
        }
        let set = signal.routes.iter().copied().find(|route| self.unused_claim(*route).is_some());
        let stored = signal.routes.iter().copied().find(|route| self.store.has(*route));
        let following = signal.routes.iter().copied().find(|route| layout.routes[*route].working == Working::Following);
        match (set, stored, following) {
            (Some(route), ..) => {
                self.latches[id].waivers = Waivers::default();
                self.clear_again(route, waivers)
            }
            (_, Some(route), _) if !keyless => self.set_at_once(route, waivers),
            (_, None, Some(route)) => {
                self.store.add(route, Caller::Apparatus);
                Ok(())
            }
            _ => Ok(()),
        }
    }
}
