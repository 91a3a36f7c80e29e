//! Through working: with the signal box unstaffed, some routes stay locked and their signals work as block signals.

use super::claims::{Claim, Purpose, Waivers};
use super::{Interlocking, Outcome, all, require};
use crate::layout::{Function, KeyId, Role, RouteId};
use crate::railway::indications::Reason;

impl Interlocking {
    pub fn through_key(&self) -> Option<KeyId> {
        self.keyboard.turned().find(|key| self.layout.keys[*key].role == Role::Group(Function::ThroughWorking))
    }

    pub(super) fn works_through(&self, route: RouteId) -> bool {
        self.through_key().is_some_and(|key| self.layout.keys[key].on.contains(&route.into()))
    }

    pub(super) fn check_not_through_working(&self) -> Outcome {
        require(self.through_key().is_none(), || Reason::ThroughWorking.into())
    }

    /// Switching on sets the routes. Switching off releases those that no train is coming to.
    pub(super) fn turn_through_working(&mut self, key: KeyId) -> Outcome {
        let layout = self.layout.clone();
        let routes = || layout.keys[key].targets::<RouteId>();
        if self.is_turned(key) {
            let is_idle = |route: RouteId| {
                layout.sections[layout.routes[route].approach].line.is_none_or(|line| self.is_line_clear(line))
            };
            let idle: Vec<RouteId> = routes().filter(|route| is_idle(*route)).collect();
            self.claims.retain(|claim| claim.entered.is_some() || !idle.contains(&claim.route));
            return Ok(());
        }
        let missing: Vec<RouteId> =
            routes().filter(|route| self.claims.iter().all(|claim| claim.route != *route)).collect();
        all(&missing, |route| self.check_claimable(*route, &[]))?;
        missing.into_iter().for_each(|route| self.claim(route, Purpose::Train(Waivers::default())));
        Ok(())
    }

    /// Behind each train the route stands ready for the next.
    pub(super) fn renew_through_routes(&mut self) {
        for index in 0..self.claims.len() {
            let claim = &self.claims[index];
            if claim.spent && self.works_through(claim.route) {
                self.claims[index] = Claim::new(claim.route, Purpose::Train(Waivers::default()));
            }
        }
    }
}
