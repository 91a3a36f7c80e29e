//! When the barriers of a level crossing close and open. `docs/level-crossings.md` has the rules and what they assume.
//!
//! The barriers are closed for as long as anything *locks* them, or the signaller has closed them by hand. Like the
//! locks of points, theirs are worked out afresh each time.

use std::sync::Arc;
use std::time::Duration;

use super::DeskLogic;
use crate::layout::{LevelCrossingId, RouteId, SectionId, Table};
use crate::railway::indications::{CrossingShown, Reason, Refusal};
use crate::railway::interlocking::Outcome;
use crate::railway::interlocking::core::{Claim, Core};
use crate::railway::wiring::BarrierOrder;

/// What keeps barriers from being opened by hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum BarrierLock {
    /// Without current, the booms fall by their own weight.
    NoPower,
    Route(RouteId),
    /// A track circuit or the rail contacts show vehicles.
    Vehicles,
    Time,
}

impl BarrierLock {
    fn refusal(self, crossing: LevelCrossingId) -> Refusal {
        match self {
            Self::NoPower => Reason::NoPower.into(),
            Self::Route(route) => Reason::BarriersLocked.on_both(crossing, route),
            Self::Vehicles => Reason::BarriersHeld.on(crossing),
            Self::Time => Reason::BarriersTimeLock.on(crossing),
        }
    }
}

/// Ordering the barriers.
impl DeskLogic {
    /// Lets the time locks run out, and ends an emergency opening once it has nothing left to set aside.
    pub fn settle_level_crossings(&self, core: &mut Core) {
        for crossing in core.crossings.indices() {
            let is_over = !shows_vehicles(core, crossing) || self.locking_route(core, crossing).is_some();
            let relays = &mut core.crossings[crossing];
            relays.time_lock.take_if(|until| *until <= core.now);
            if is_over {
                relays.ignores_vehicles = false;
            }
        }
        self.order_barriers(core);
    }

    pub fn order_barriers(&self, core: &mut Core) {
        for crossing in core.crossings.indices() {
            let down = core.crossings[crossing].is_closed_by_hand || self.lock_on(core, crossing).is_some();
            core.controls.barriers[crossing] = BarrierOrder::Remote { down };
        }
    }

    /// Of several locks, the one that is hardest to set aside.
    fn lock_on(&self, core: &Core, crossing: LevelCrossingId) -> Option<BarrierLock> {
        let relays = core.crossings[crossing];
        if !core.has_power() {
            Some(BarrierLock::NoPower)
        } else if let Some(route) = self.locking_route(core, crossing) {
            Some(BarrierLock::Route(route))
        } else if shows_vehicles(core, crossing) && !relays.ignores_vehicles {
            Some(BarrierLock::Vehicles)
        } else {
            relays.time_lock.map(|_| BarrierLock::Time)
        }
    }

    /// A route that is set, that of a block signal with a train coming, or one whose overlap a time lock guards.
    fn locking_route(&self, core: &Core, crossing: LevelCrossingId) -> Option<RouteId> {
        let claim = core.claims.iter().find(|claim| self.locks_barriers(core, claim, crossing));
        let mut time_locked = self.time_locks.iter().map(|lock| lock.route);
        claim
            .map(|claim| claim.route)
            .or_else(|| core.called_block_route_over(crossing))
            .or_else(|| time_locked.find(|route| is_in_overlap(core, *route, crossing)))
    }

    fn locks_barriers(&self, core: &Core, claim: &Claim, crossing: LevelCrossingId) -> bool {
        let route = core.route_of(claim);
        let is_ahead = core.crossings_in(route, core.unreleased_steps(claim)).any(|ahead| ahead == crossing);
        // Vehicles that are to leave by the route may have the road between themselves and its signal.
        let is_before_start = core.occupied[route.approach] && lies_in_station_section(core, crossing, route.approach);
        let is_concerned = is_ahead || is_before_start || is_in_overlap(core, claim.route, crossing);
        is_concerned && !claim.is_spent && !self.lies_idle(core, claim)
    }

    /// In through working the routes stand all the time, and close the road only for a train that is coming.
    fn lies_idle(&self, core: &Core, claim: &Claim) -> bool {
        if claim.is_entered() || !self.works_through(core, claim.route) {
            return false;
        }
        let route = core.route_of(claim);
        let mut before = core.claims.iter().filter(|other| core.route_of(other).end_signal() == route.start_signal());
        let has_train =
            |other: &Claim| (other.is_entered() && !other.is_spent) || core.occupied[core.route_of(other).approach];
        !core.occupied[route.approach] && !before.any(has_train)
    }

    /// A claim is being taken back by hand. A train that was relying on it keeps its roads closed for a while.
    pub(super) fn time_lock_barriers(&self, core: &mut Core, claim: &Claim) {
        let layout = Arc::clone(&core.layout);
        let route = &layout.routes[claim.route];
        let has_train = claim.is_entered() || core.may_be_occupied(route.approach);
        if !route.is_train_route() || !claim.is_locked || claim.is_spent || !has_train {
            return;
        }
        let ahead: Vec<LevelCrossingId> = core.crossings_in(route, core.unreleased_steps(claim)).collect();
        for crossing in ahead {
            core.crossings[crossing].time_lock = Some(core.now + Duration::from_secs(layout.rules.time_lock.into()));
        }
    }

    pub fn show_level_crossings(&self, core: &Core) -> Table<LevelCrossingId, CrossingShown> {
        let show = |crossing: LevelCrossingId| {
            let relays = core.crossings[crossing];
            CrossingShown {
                barriers: relays.report.position,
                locked: self.lock_on(core, crossing).is_some(),
                by_hand: relays.is_closed_by_hand,
                disturbed: relays.report.is_disturbed,
            }
        };
        core.crossings.indices().map(show).collect()
    }
}

/// The keys.
impl DeskLogic {
    pub(super) fn close_barriers(&self, core: &mut Core, crossing: LevelCrossingId) -> Outcome {
        let relays = &mut core.crossings[crossing];
        relays.is_closed_by_hand = true;
        relays.ignores_vehicles = false;
        Ok(())
    }

    pub(super) fn open_barriers(&self, core: &mut Core, crossing: LevelCrossingId) -> Outcome {
        if let Some(lock) = self.lock_on(core, crossing) {
            return Err(lock.refusal(crossing));
        }
        core.crossings[crossing].is_closed_by_hand = false;
        Ok(())
    }

    /// The emergency key sets vehicles and the time lock aside, but never a route.
    pub(super) fn open_barriers_in_emergency(&self, core: &mut Core, crossing: LevelCrossingId) -> Outcome {
        if let Some(lock @ (BarrierLock::NoPower | BarrierLock::Route(_))) = self.lock_on(core, crossing) {
            return Err(lock.refusal(crossing));
        }
        let relays = &mut core.crossings[crossing];
        relays.is_closed_by_hand = false;
        relays.ignores_vehicles = true;
        relays.time_lock = None;
        Ok(())
    }
}

/// A section has become occupied. That is a new vehicle, which no emergency opening has set aside.
pub(super) fn note_occupation(core: &mut Core, section: SectionId) {
    for crossing in core.crossings.indices() {
        if lies_in_station_section(core, crossing, section) {
            core.crossings[crossing].ignores_vehicles = false;
        }
    }
}

/// On a line only the rail contacts count, since its sections are far longer than the road should wait for.
fn shows_vehicles(core: &Core, crossing: LevelCrossingId) -> bool {
    core.crossings[crossing].report.is_called
        || station_sections_of(core, crossing).any(|section| core.occupied[section])
}

fn station_sections_of(core: &Core, crossing: LevelCrossingId) -> impl Iterator<Item = SectionId> {
    let layout = &*core.layout;
    let sections = layout.level_crossings[crossing].nodes.iter().map(|node| layout.nodes[*node].section);
    sections.filter(|section| layout.sections[*section].line.is_none())
}

fn lies_in_station_section(core: &Core, crossing: LevelCrossingId, section: SectionId) -> bool {
    station_sections_of(core, crossing).any(|own| own == section)
}

fn is_in_overlap(core: &Core, route: RouteId, crossing: LevelCrossingId) -> bool {
    core.layout.routes[route].overlap.is_some_and(|overlap| lies_in_station_section(core, crossing, overlap))
}
