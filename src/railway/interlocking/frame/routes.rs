//! Route levers and route switches, which lock a route (DV 899 §21; DV 665b §15, §17, §24).
//!
//! At a mechanical frame a *route lever* locks the points, and a crank then clears the signal. At an electric frame one
//! *route switch* does both. Either can serve several routes, among which the lie of the points chooses.

use super::levers::{Levers, check_levers, nearest_route};
use super::posts::can_work_levers_for;
use super::release::awaits_release;
use super::{FrameLogic, RouteSetting};
use crate::layout::{ControlKind, InnerSignal, KeyId, RouteId};
use crate::railway::indications::Reason;
use crate::railway::interlocking::core::{Claim, ClaimPurpose, Core, WaivedChecks};
use crate::railway::interlocking::{Outcome, require};

impl FrameLogic {
    /// A route lever locks the route that the points lie for. It proves neither their detection nor the track.
    pub(super) fn pull_route_lever(&mut self, core: &mut Core, lever: KeyId) -> Outcome {
        let Some(route) = nearest_route(core, core.layout.keys[lever].targets_of_kind(), Levers::All) else {
            return Err(Reason::NotApplicable.on(lever));
        };
        check_levers(core, route, Levers::All)?;
        self.check_settable(core, route)?;
        self.lock_route(core, route, lever, WaivedChecks::NONE);
        Ok(())
    }

    /// A route switch turns only if its signal can clear, too. Its override sets a failed block aside.
    pub(super) fn turn_route_switch(&mut self, core: &mut Core, switch: KeyId) -> Outcome {
        let waivers = WaivedChecks { block: self.is_overridden(core, switch), ..WaivedChecks::NONE };
        if let Some(setting) = self.setting_of(switch) {
            return self.turn_switch_again(core, setting, waivers);
        }

        let route = self.released_route_of(core, switch, Levers::All)?;
        self.check_consents(core, route)?;
        self.check_settable(core, route)?;
        self.check_clearable(core, route, waivers)?;
        self.check_inner_entry(core, route)?;
        self.lock_route(core, route, switch, waivers);
        Ok(())
    }

    /// The switch was put back over a route that is still locked. Its signal may clear again if no train has come.
    fn turn_switch_again(&self, core: &mut Core, setting: RouteSetting, waivers: WaivedChecks) -> Outcome {
        require(!setting.is_used, || Reason::RouteUsed.on(setting.route))?;
        self.check_clearable(core, setting.route, waivers)?;
        self.check_inner_entry(core, setting.route)?;
        if let Some(index) = core.claim_on(setting.route) {
            core.claims[index].purpose = ClaimPurpose::Train(waivers);
        }
        Ok(())
    }

    /// Checks a route against closures, the other routes, the advance signals and the sequence lock.
    fn check_settable(&self, core: &Core, id: RouteId) -> Outcome {
        let layout = &*core.layout;
        let route = &layout.routes[id];
        core.check_not_barred(route)?;
        for other in &self.settings {
            require(!layout.routes[other.route].excludes(route), || Reason::Conflict.on(other.route))?;
        }
        self.check_no_advance_into(core, id)?;
        self.check_sequence_lock(core, id)
    }

    /// DV 665b §24: an inner entry can be set only for a train that is before its signal, or is signalled up to it.
    fn check_inner_entry(&self, core: &Core, id: RouteId) -> Outcome {
        if core.layout.frame.route_rules[id].inner != Some(InnerSignal::Entry) {
            return Ok(());
        }
        let route = &core.layout.routes[id];
        let mut outer_entries =
            self.settings.iter().filter(|other| core.layout.routes[other.route].end_signal() == route.start_signal());
        let has_train = core.occupied[route.approach] || outer_entries.any(|outer| is_bringing_train(core, outer));
        require(has_train, || Reason::OuterFirst.on(route.approach))
    }

    fn lock_route(&mut self, core: &mut Core, route: RouteId, lever: KeyId, waivers: WaivedChecks) {
        self.settings.push(RouteSetting {
            route,
            lever,
            has_cleared: false,
            is_used: false,
            has_passed_contact: false,
        });
        core.claims.push(Claim::new(route, ClaimPurpose::Train(waivers)));
    }

    fn setting_of(&self, lever: KeyId) -> Option<RouteSetting> {
        self.settings.iter().find(|setting| setting.lever == lever).copied()
    }

    /// A route lever or switch is put back, which ends its setting.
    /// A route that still awaits its release stays locked, although its signal goes to stop.
    pub(super) fn restore_route_lever(&mut self, core: &mut Core, lever: KeyId) {
        let Some(setting) = self.setting_of(lever) else { return };
        if awaits_release(core, setting.route) {
            return;
        }
        core.claims.retain(|claim| claim.route != setting.route);
        self.settings.retain(|other| other.lever != lever);

        self.unmark_track_before(core, setting.route);
        if let Some(signal) = core.layout.routes[setting.route].start_signal()
            && let Some(crank_lock) = core.layout.control_for(ControlKind::CrankLock, signal)
        {
            self.armed.remove(&crank_lock);
        }
    }

    /// Whether other routes or releases, the sequence lock or a post that is switched out keep a route from being set.
    pub fn is_locked_out(&self, core: &Core, route: RouteId) -> bool {
        let routes = &core.layout.routes;
        self.check_settable(core, route).is_err()
            || !can_work_levers_for(core, route)
            || self.released_routes().any(|other| other != route && routes[other].excludes(&routes[route]))
    }
}

/// Whether a setting has signalled a train, which has yet to come or is still on its way through the route.
fn is_bringing_train(core: &Core, setting: &RouteSetting) -> bool {
    if !setting.has_cleared {
        return false;
    }
    if !setting.is_used {
        return core.is_turned(setting.lever);
    }
    core.is_claimed(setting.route) || core.layout.routes[setting.route].sections().any(|section| core.occupied[section])
}
