//! The route store, where train routes wait until nothing is in their way (Z 9/69 §24).

use std::sync::Arc;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::base::{Time, saved};
use crate::layout::{RouteId, SetBy, SignalId};
use crate::railway::indications::{Lamp, Reason};
use crate::railway::interlocking::core::{Core, WaivedChecks};
use crate::railway::interlocking::desk::DeskLogic;
use crate::railway::interlocking::{Outcome, require};

/// How long the store takes over a route, during which no other can be set.
const BUSY_TIME: Duration = Duration::from_millis(900);
/// How long the window Zugfahrstrasse acknowledges a route that has been set.
const ACKNOWLEDGEMENT_TIME: Duration = Duration::from_secs(3);

#[derive(Clone, Debug, Default)]
pub(crate) struct Store {
    /// The oldest comes first, and is tried first.
    waiting: Vec<StoredRoute>,
    busy_until: Time,
    acknowledgement: Lamp,
    acknowledges_until: Time,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct StoredRoute {
    pub route: RouteId,
    pub caller: RouteCaller,
}

/// Who has put a route into the store.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum RouteCaller {
    Signaller,
    AutomaticWorking,
    /// The junction on the line: for a neighbour, or to follow the route before.
    Junction,
}

impl Store {
    pub fn waiting(&self) -> &[StoredRoute] {
        &self.waiting
    }

    pub fn routes(&self) -> impl Iterator<Item = RouteId> {
        self.waiting.iter().map(|stored| stored.route)
    }

    pub fn has(&self, route: RouteId) -> bool {
        self.routes().any(|stored| stored == route)
    }

    /// Stores a route, unless it is waiting already.
    pub fn add(&mut self, route: RouteId, caller: RouteCaller) {
        if !self.has(route) {
            self.waiting.push(StoredRoute { route, caller });
        }
    }

    pub fn remove(&mut self, route: RouteId) {
        self.waiting.retain(|stored| stored.route != route);
    }

    /// Takes out the routes that start at a signal. Returns whether there were any.
    pub fn remove_from(&mut self, core: &Core, signal: SignalId) -> bool {
        let count_before = self.waiting.len();
        self.waiting.retain(|stored| core.layout.routes[stored.route].start_signal() != Some(signal));
        self.waiting.len() < count_before
    }

    /// Keeps exactly these routes stored for automatic working. Those that wait already keep their place.
    pub(super) fn replace_automatic_calls(&mut self, called: &[RouteId]) {
        self.waiting.retain(|stored| stored.caller != RouteCaller::AutomaticWorking || called.contains(&stored.route));
        for &route in called {
            self.add(route, RouteCaller::AutomaticWorking);
        }
    }

    /// The routes that the signaller has stored.
    pub(super) fn signallers_routes(&self) -> impl Iterator<Item = RouteId> {
        self.waiting.iter().filter(|stored| stored.caller == RouteCaller::Signaller).map(|stored| stored.route)
    }

    pub fn is_busy(&self, now: Time) -> bool {
        now < self.busy_until
    }

    /// Lights the window Zugfahrstrasse. It flashes for a route that has bypassed the block.
    pub(super) fn acknowledge(&mut self, waivers: WaivedChecks, now: Time) {
        self.acknowledgement = if waivers.block { Lamp::Flashing } else { Lamp::Steady };
        self.acknowledges_until = now + ACKNOWLEDGEMENT_TIME;
    }

    /// What the window Zugfahrstrasse shows.
    pub fn acknowledgement(&self, now: Time) -> Lamp {
        if now < self.acknowledges_until { self.acknowledgement } else { Lamp::Dark }
    }

    pub fn timers(&self) -> [Time; 2] {
        [self.busy_until, self.acknowledges_until]
    }
}

impl DeskLogic {
    /// Stores a route for the signaller, in place of any other from its signal.
    pub(super) fn put_in_store(&mut self, core: &Core, signal: SignalId, id: RouteId) -> Outcome {
        let route = &core.layout.routes[id];
        core.check_not_barred(route)?;
        if let Some(line) = route.exit_line {
            core.check_may_leave_by(line)?;
        }
        self.check_train_has_number(core, signal)?;
        for stored in self.store.signallers_routes() {
            require(!core.layout.routes[stored].excludes(route), || Reason::AlreadyStored.on(stored))?;
        }

        self.store.remove_from(core, signal);
        self.store.add(id, RouteCaller::Signaller);
        Ok(())
    }

    /// §24.5: some signals need a train number in the field behind them. §28.2: not while the station is unstaffed.
    fn check_train_has_number(&self, core: &Core, signal: SignalId) -> Outcome {
        let platform = core.layout.approach_of(signal);
        let needs_number = core.layout.signals[signal].needs_number && self.is_lit(core);
        require(!needs_number || core.describer.number_in(platform).is_some(), || Reason::NoNumber.on(platform))
    }

    /// Sets the first stored route that has nothing in its way.
    pub fn run_store(&mut self, core: &mut Core) {
        if self.store.is_busy(core.now) {
            return;
        }
        let Some(&stored) = self.store.waiting.iter().find(|stored| self.check_stored(core, **stored).is_ok()) else {
            return;
        };

        let layout = Arc::clone(&core.layout);
        let waivers = self.waivers_of_stored(core, stored);
        self.obtain_direction(core, &layout.routes[stored.route], waivers);
        self.set_train_route(core, stored.route, waivers);
        self.store.busy_until = core.now + BUSY_TIME;
    }

    /// Checks that a stored route can be set now.
    pub fn check_stored(&self, core: &Core, stored: StoredRoute) -> Outcome {
        let route = &core.layout.routes[stored.route];
        let Some(signal) = route.start_signal() else { return Ok(()) };
        match stored.caller {
            RouteCaller::Signaller => self.check_train_is_near(core, signal)?,
            RouteCaller::AutomaticWorking => self.check_train_has_number(core, signal)?,
            RouteCaller::Junction => {}
        }

        let waivers = self.waivers_of_stored(core, stored);
        self.check_claimable(core, stored.route)?;
        self.check_lead_in_claimable(core, stored.route)?;
        core.check_block(route, waivers)?;
        self.check_track_clear(core, stored.route, waivers)
    }

    /// §56.6, §56.8: only a route without keys of its own remembers an emergency key while it is stored.
    fn waivers_of_stored(&self, core: &Core, stored: StoredRoute) -> WaivedChecks {
        if stored.caller == RouteCaller::Junction
            && let Some(signal) = core.layout.routes[stored.route].start_signal()
            && self.check_bypassed_line(core, signal, stored.route).is_ok()
        {
            return core.latches[signal].waivers;
        }
        WaivedChecks::NONE
    }

    /// Whether another route that excludes this one is waiting in the store.
    pub fn is_shut_out_by_store(&self, core: &Core, route: RouteId) -> bool {
        let routes = &core.layout.routes;
        self.store.routes().any(|other| other != route && routes[other].excludes(&routes[route]))
    }

    /// Whether the apparatus has stored a route by itself. A route with consent is there by the signaller's key.
    pub fn is_called_automatically(&self, core: &Core, route: RouteId) -> bool {
        let needs_consent = core.layout.routes[route].set_by == SetBy::Consent;
        let mut waiting = self.store.waiting.iter();
        !needs_consent && waiting.any(|stored| stored.route == route && stored.caller != RouteCaller::Signaller)
    }

    /// Whether a route is stored or set for the next train at a signal.
    pub fn has_route_from(&self, core: &Core, signal: SignalId) -> bool {
        let unused = core.claims.iter().filter(|claim| !claim.is_entered()).map(|claim| claim.route);
        unused.chain(self.store.routes()).any(|route| core.layout.routes[route].start_signal() == Some(signal))
    }
}

saved! {
    #[derive(Default)]
    pub(crate) struct SavedStore {} with defaults {
        waiting: Vec<StoredRoute>,
        busy_until: Time,
        lamp: Lamp,
        lit_until: Time,
    }
}

impl Store {
    pub fn save(&self) -> SavedStore {
        let Self { waiting, busy_until, acknowledgement, acknowledges_until } = self.clone();
        SavedStore { waiting, busy_until, lamp: acknowledgement, lit_until: acknowledges_until }
    }

    pub fn restore(saved: SavedStore) -> Self {
        let SavedStore { waiting, busy_until, lamp, lit_until } = saved;
        Self { waiting, busy_until, acknowledgement: lamp, acknowledges_until: lit_until }
    }
}
