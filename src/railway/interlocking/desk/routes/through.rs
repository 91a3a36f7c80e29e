//! Through working: with the signal box unstaffed, some routes stay locked and their signals work as block signals.

use crate::layout::{GroupFunction, KeyId, KeyRole, RouteId};
use crate::railway::indications::Reason;
use crate::railway::interlocking::core::{Claim, ClaimPurpose, Core, WaivedChecks};
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::{Outcome, require};

impl DeskLogic {
    /// The key of through working, while it is turned.
    pub fn through_key(&self, core: &Core) -> Option<KeyId> {
        core.turned_key(KeyRole::Group(GroupFunction::ThroughWorking))
    }

    /// Whether through working is on, and this is one of its routes.
    pub fn works_through(&self, core: &Core, route: RouteId) -> bool {
        self.through_key(core).is_some_and(|key| core.layout.keys[key].targets.contains(&route.into()))
    }

    pub(super) fn check_not_through_working(&self, core: &Core) -> Outcome {
        require(self.through_key(core).is_none(), || Reason::ThroughWorking.into())
    }

    /// The key of through working is about to be turned, one way or the other.
    pub fn switch_through_working(&mut self, core: &mut Core, key: KeyId) -> Outcome {
        if core.is_turned(key) {
            end_through_working(core, key);
            Ok(())
        } else {
            self.begin_through_working(core, key)
        }
    }

    /// Sets those of the key's routes that are not set yet: all of them, or none.
    fn begin_through_working(&mut self, core: &mut Core, key: KeyId) -> Outcome {
        let missing: Vec<RouteId> =
            core.layout.keys[key].targets_of_kind().filter(|route| !core.is_claimed(*route)).collect();
        for &route in &missing {
            self.check_claimable(core, route)?;
        }
        for route in missing {
            self.claim(core, route, ClaimPurpose::Train(WaivedChecks::NONE));
        }
        Ok(())
    }

    /// Behind each train the route stands ready for the next.
    pub fn renew_through_routes(&self, core: &mut Core) {
        for index in 0..core.claims.len() {
            let claim = &core.claims[index];
            if claim.is_spent && self.works_through(core, claim.route) {
                core.claims[index] = Claim::new(claim.route, ClaimPurpose::Train(WaivedChecks::NONE));
            }
        }
    }
}

/// Releases those of the key's routes that no train is coming to.
fn end_through_working(core: &mut Core, key: KeyId) {
    let idle: Vec<RouteId> =
        core.layout.keys[key].targets_of_kind().filter(|route| !is_approached(core, *route)).collect();
    core.drop_unused_claims(|route| idle.contains(&route));
}

/// Whether a train is on the line that leads up to a route.
fn is_approached(core: &Core, route: RouteId) -> bool {
    let approach = core.layout.routes[route].approach;
    core.layout.sections[approach].line.is_some_and(|line| !core.is_line_clear(line))
}
