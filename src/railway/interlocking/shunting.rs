//! Setting shunting routes, and releasing them by hand (Z 9/69 §22).

use super::claims::{Claim, Purpose};
use super::{Interlocking, Outcome, all, require};
use crate::layout::{DwarfId, End, KeyId, NodeId, RouteId, Start};
use crate::railway::indications::{Reason, Refusal};

impl Interlocking {
    /// Sets the shunting routes from a dwarf to a key. `earlier` are those set since its key went down,
    /// which give way where the new destination needs another path. Returns all that were set for this key.
    pub(super) fn set_shunting_routes(
        &mut self,
        from: DwarfId,
        to: KeyId,
        via: &[NodeId],
        earlier: &[RouteId],
    ) -> Result<Vec<RouteId>, Refusal> {
        let layout = self.layout.clone();
        let barred = |leg: RouteId| self.restrictions.barred.iter().any(|section| layout.routes[leg].uses(*section));
        let chain = layout.shunt_chain_where(from, to, via, |leg| !barred(leg));
        let chain = chain.or_else(|| layout.shunt_chain(from, to, via)).ok_or_else(|| self.why_no_chain(from, to))?;
        let before = self.claims.clone();
        self.claims
            .retain(|claim| claim.entered.is_some() || !earlier.contains(&claim.route) || chain.contains(&claim.route));
        let checked = self.check_chain(&chain);
        if checked.is_err() {
            self.claims = before;
        }
        let new = match checked {
            Err(refusal) => {
                return self.store_return(from, &chain).map(|()| Vec::new()).map_err(|other| other.unwrap_or(refusal));
            }
            Ok(new) => new,
        };
        for claim in self.claims.iter_mut().filter(|claim| chain.contains(&claim.route)) {
            claim.stopped.clear();
        }
        for &leg in &new {
            self.claim(leg, Purpose::Shunt { origin: from });
        }
        Ok(chain.into_iter().filter(|leg| new.contains(leg) || earlier.contains(leg)).collect())
    }

    /// The legs of a chain that are still to be set, if all of them can be.
    pub(super) fn check_chain(&self, chain: &[RouteId]) -> Result<Vec<RouteId>, Refusal> {
        let new: Vec<RouteId> = chain.iter().copied().filter(|leg| self.unused_claim(*leg).is_none()).collect();
        let stopped = self.claims.iter().any(|claim| chain.contains(&claim.route) && !claim.stopped.is_empty());
        require(stopped || !new.is_empty(), || Reason::AlreadySet.on(chain[0]))?;
        let routes = &self.layout.routes;
        for (index, &leg) in new.iter().enumerate() {
            self.check_claimable(leg, &[])?;
            all(&new[..index], |other| {
                require(!routes[leg].excludes(&routes[*other]), || Reason::Conflict.on(*other))
            })?;
        }
        Ok(new)
    }

    fn why_no_chain(&self, from: DwarfId, to: KeyId) -> Refusal {
        match self.layout.main_signal_between(from, to) {
            Some(signal) => Reason::MainSignalBetween.on(signal),
            None => Reason::NoRoute.on_both(self.layout.dwarfs[from].key, to),
        }
    }

    fn leg_from(&self, dwarf: DwarfId) -> Option<&Claim> {
        self.claims.iter().rfind(|claim| self.route_of(claim).start == Start::Dwarf(dwarf))
    }

    /// A shunting route and those that were set together with it further on.
    pub(super) fn rest_of_chain(&self, first: &Claim) -> Vec<RouteId> {
        let legs = std::iter::successors(Some(first), |claim| match self.route_of(claim).end {
            End::Dwarf(next) => self.leg_from(next).filter(|next| next.purpose == first.purpose),
            _ => None,
        });
        legs.take(self.claims.len()).map(|claim| claim.route).collect()
    }

    /// Releases the shunting route from a dwarf with those that were set together with it further on.
    pub(super) fn release_shunting_routes(&mut self, dwarf: DwarfId) -> Outcome {
        let layout = self.layout.clone();
        let legs: Vec<RouteId> = match self.leg_from(dwarf) {
            Some(first) => self.rest_of_chain(first),
            None => {
                let rest = self.claims.iter().filter(|claim| claim.purpose == Purpose::Shunt { origin: dwarf });
                rest.map(|claim| claim.route).collect()
            }
        };
        let covers = |route: RouteId| {
            let route = &layout.routes[route];
            route.legs.iter().any(|leg| legs.contains(leg)) || route.steps.iter().any(|step| step.dwarf == Some(dwarf))
        };
        let goes = |claim: &Claim| match claim.purpose {
            Purpose::Shunt { .. } => legs.contains(&claim.route),
            Purpose::Cover => covers(claim.route),
            Purpose::Train(_) => false,
        };
        require(self.claims.iter().any(goes), || Reason::NothingSet.on(dwarf))?;
        while let Some(index) = self.claims.iter().position(goes) {
            self.cancel_claim(index);
        }
        Ok(())
    }
}
