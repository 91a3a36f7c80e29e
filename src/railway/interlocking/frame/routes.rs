//! Route levers and route switches, which lock a route (DV 899 §21; DV 665b §15, §17, §24).
//!
//! At a mechanical frame a *route lever* locks the points, and a crank then clears the signal. At an electric frame one
//! *route switch* does both. Either can serve several routes, among which the lie of the points chooses.
//!
//! A mechanical frame also has the *sequence lock*. It marks a track as occupied once an entry into it has been
//! signalled, and takes the mark off when the lever of an exit from it is put back.

use super::points::lever_lie;
use super::release::awaits_release;
use super::{FrameLogic, RouteSetting};
use crate::layout::{ControlKind, Inner, KeyId, PointsId, RouteId, SectionId};
use crate::railway::indications::{Reason, Refusal};
use crate::railway::interlocking::core::{Claim, ClaimPurpose, Core, WaivedChecks};
use crate::railway::interlocking::{Outcome, require};

/// Of several routes, the one that needs the fewest levers moved. Only the points for which `counts` holds are counted.
pub(super) fn nearest_route(
    core: &Core,
    routes: impl Iterator<Item = RouteId>,
    counts: impl Fn(PointsId) -> bool,
) -> Option<RouteId> {
    routes.min_by_key(|route| points_lying_wrong(core, *route).filter(|points| counts(*points)).count())
}

/// The points whose levers do not lie as a route needs them.
pub(super) fn points_lying_wrong(core: &Core, route: RouteId) -> impl Iterator<Item = PointsId> {
    let needs = core.layout.routes[route].all_points();
    needs.filter(|(points, lie)| lever_lie(core, *points) != *lie).map(|(points, _)| points)
}

/// Checks that the levers lie right for a route, as far as the points go for which `counts` holds.
pub(super) fn check_levers(core: &Core, route: RouteId, counts: impl Fn(PointsId) -> bool) -> Outcome {
    match points_lying_wrong(core, route).find(|points| counts(*points)) {
        Some(points) => Err(Reason::PointsWrong.on(points)),
        None => Ok(()),
    }
}

/// For [`nearest_route`] and [`check_levers`]: the points of every post count.
fn all_points(_: PointsId) -> bool {
    true
}

impl FrameLogic {
    pub(super) fn pull_route_lever(&mut self, core: &mut Core, lever: KeyId) -> Outcome {
        let Some(route) = nearest_route(core, core.layout.keys[lever].targets(), all_points) else {
            return Err(Reason::NotApplicable.on(lever));
        };
        check_levers(core, route, all_points)?;
        self.check_settable(core, route)?;
        self.lock_route(core, route, lever, WaivedChecks::NONE);
        Ok(())
    }

    pub(super) fn turn_route_switch(&mut self, core: &mut Core, switch: KeyId) -> Outcome {
        let waivers = WaivedChecks { block: self.is_overridden(core, switch), ..WaivedChecks::NONE };
        if let Some(setting) = self.setting_of(switch) {
            return self.turn_switch_again(core, setting, waivers);
        }

        let route = self.released_route_of(core, switch, all_points)?;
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

    /// The released route of a switch, if the points for which `counts` holds lie for it.
    /// Where they lie for none, the nearest miss says what is wrong.
    pub(super) fn released_route_of(
        &self,
        core: &Core,
        switch: KeyId,
        counts: impl Fn(PointsId) -> bool,
    ) -> Result<RouteId, Refusal> {
        let allowed = core.layout.keys[switch].targets().filter(|route| self.has_leave_for(core, *route));
        let route = nearest_route(core, allowed, &counts).ok_or_else(|| Reason::NoRelease.on(switch))?;
        check_levers(core, route, counts)?;
        Ok(route)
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
        match self.track_under_sequence_lock(core, id) {
            Some(track) => self.check_sequence_lock(core, track),
            None => Ok(()),
        }
    }

    /// The track that a route leads into, if the frame has a sequence lock and the route is an entry.
    pub(super) fn track_under_sequence_lock(&self, core: &Core, route: RouteId) -> Option<SectionId> {
        let layout = &*core.layout;
        let is_entry = layout.routes[route].line.is_none();
        if layout.frame.mechanical && is_entry { Some(layout.berth_of(route)) } else { None }
    }

    /// An entry must be set before the exit from its track, and the last train must have left that track.
    fn check_sequence_lock(&self, core: &Core, track: SectionId) -> Outcome {
        if let Some(exit) = self.settings.iter().find(|other| core.layout.routes[other.route].approach == track) {
            return Err(Reason::EntryFirst.on(exit.route));
        }
        require(!self.marked_tracks.contains(&track), || Reason::TrackMarked.on(track))
    }

    /// The tracks that the sequence lock takes to be occupied.
    pub fn marked_tracks(&self) -> impl Iterator<Item = SectionId> {
        self.marked_tracks.iter().copied()
    }

    /// DV 665b §24: an inner entry can be set only for a train that is before its signal, or is signalled up to it.
    fn check_inner_entry(&self, core: &Core, id: RouteId) -> Outcome {
        if core.layout.frame.routes[id].inner != Some(Inner::Entry) {
            return Ok(());
        }
        let route = &core.layout.routes[id];
        let mut outer_entries =
            self.settings.iter().filter(|other| core.layout.routes[other.route].end_signal() == route.signal());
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

        let route = &core.layout.routes[setting.route];
        self.marked_tracks.remove(&route.approach);
        if let Some(signal) = route.signal()
            && let Some(crank_lock) = core.layout.control_for(ControlKind::CrankLock, signal)
        {
            self.armed.remove(&crank_lock);
        }
    }

    /// Whether other routes or releases, the sequence lock or a post that is switched out keep a route from being set.
    pub fn is_locked_out(&self, core: &Core, route: RouteId) -> bool {
        let routes = &core.layout.routes;
        self.check_settable(core, route).is_err()
            || !self.can_work_levers_for(core, route)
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
