//! The auxiliary signal, which lets a train pass a signal that cannot clear (Z 9/69 §26).
//!
//! It proves the points but not the track: the signaller must know that the way is clear.

use super::claims::{Claim, Purpose, Stage, Waivers};
use super::{Interlocking, Outcome, all, require};
use crate::layout::{RouteId, SignalId};
use crate::railway::indications::Reason;

impl Interlocking {
    pub(super) fn light_auxiliary(&mut self, signal: SignalId) -> Outcome {
        let layout = self.layout.clone();
        let routes = &layout.signals[signal].routes;
        let has_dwarfs = routes.iter().any(|route| !layout.routes[*route].legs.is_empty());
        require(has_dwarfs, || Reason::NotApplicable.on(signal))?;
        require(!self.controls.signals[signal].aspect.is_clear(), || Reason::SignalClear.on(signal))?;
        require(self.supply.equipment.has_power(), || Reason::NoPower.into())?;
        let standing = self.claim_from(signal).filter(|index| self.claims[*index].released == 0);
        let id = match standing {
            Some(index) => self.claims[index].route,
            None => self.prepared_route(routes).ok_or_else(|| Reason::NoShuntingRoute.on(signal))?,
        };
        let route = &layout.routes[id];
        match standing {
            Some(index) => self.check_auxiliary(&self.claims[index])?,
            None => self.check_claimable(id, &route.legs)?,
        }
        self.check_detected(&route.steps)?;
        // §26.2: without the bypass, the direction must be there already.
        if self.latches[signal].waivers.block {
            self.check_bypassed_line(signal, id)?;
            self.obtain_direction(route, true);
        } else {
            self.check_block(route, Waivers::default())?;
            let on_line = route.sections().filter(|section| layout.sections[*section].line.is_some());
            all(on_line, |section| require(!self.occupied[section], || Reason::Occupied.on(section)))?;
        }
        self.cancel_stored_from(signal);
        let index = standing.unwrap_or_else(|| {
            self.claim(id, Purpose::Cover);
            self.claims.len() - 1
        });
        let claim = &mut self.claims[index];
        (claim.locked, claim.stage) = (true, Stage::Auxiliary);
        Ok(())
    }

    /// The train route over which shunting routes stand. Beyond the dwarfs, the lie of the points decides.
    fn prepared_route(&self, routes: &[RouteId]) -> Option<RouteId> {
        let lies_right = |id: &RouteId| self.layout.routes[*id].points().all(|(p, lie)| self.controls.points[p] == lie);
        routes.iter().copied().filter(|route| self.has_shunting_routes(*route)).find(lies_right)
    }

    /// Checks what a lit auxiliary signal goes on depending on.
    pub(super) fn check_auxiliary(&self, claim: &Claim) -> Outcome {
        let route = self.route_of(claim);
        require(self.supply.equipment.has_power(), || Reason::NoPower.into())?;
        self.check_detected(&route.steps)?;
        let legs = if claim.purpose == Purpose::Cover { &route.legs[..] } else { &[] };
        let stands = |leg: &RouteId| self.claims.iter().any(|other| other.route == *leg && other.released == 0);
        all(route.signal(), |signal| require(legs.iter().all(stands), || Reason::NoShuntingRoute.on(signal)))
    }
}
