//! Setting train routes, through the route store or past it (Z 9/69 §24, §25, §27).

use std::time::Duration;

use super::claims::{Purpose, Stage, Waivers};
use super::{Interlocking, Outcome, all, require};
use crate::base::Time;
use crate::layout::{KeyId, RouteId, SignalId, SignalKind, Working};
use crate::railway::indications::{Lamp, Reason};

/// How long the store takes over a route, during which no other can be set.
const BUSY: Duration = Duration::from_millis(900);
/// How long the window Zugfahrstrasse acknowledges a route.
const ACKNOWLEDGED: Duration = Duration::from_secs(3);

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Store {
    pub waiting: Vec<Stored>,
    busy_until: Time,
    acknowledged: (Lamp, Time),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Stored {
    pub route: RouteId,
    pub caller: Caller,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Caller {
    Signaller,
    AutomaticWorking,
    /// A neighbour, or the route before.
    Apparatus,
}

impl Store {
    pub fn timers(&self) -> [Time; 2] {
        [self.busy_until, self.acknowledged.1]
    }

    pub fn is_busy(&self, now: Time) -> bool {
        now < self.busy_until
    }

    pub fn train_route_lamp(&self, now: Time) -> Lamp {
        if now < self.acknowledged.1 { self.acknowledged.0 } else { Lamp::Dark }
    }

    pub fn has(&self, route: RouteId) -> bool {
        self.waiting.iter().any(|stored| stored.route == route)
    }

    pub fn add(&mut self, route: RouteId, caller: Caller) {
        if !self.has(route) {
            self.waiting.push(Stored { route, caller });
        }
    }

    /// Whether any was there to remove.
    pub fn remove(&mut self, unwanted: impl Fn(&Stored) -> bool) -> bool {
        let before = self.waiting.len();
        self.waiting.retain(|stored| !unwanted(stored));
        self.waiting.len() < before
    }
}

impl Interlocking {
    /// The train routes between two keys, the preferred one first.
    pub(super) fn routes_between(&self, signal: SignalId, destination: KeyId) -> Vec<RouteId> {
        let signal = &self.layout.signals[signal];
        let meant = |id: &RouteId| {
            let route = &self.layout.routes[*id];
            matches!(route.working, Working::Keys | Working::Following) && self.layout.ends_at(route, destination)
        };
        signal.routes.iter().copied().filter(|_| signal.kind == SignalKind::Main).filter(meant).collect()
    }

    /// Start and destination key of `routes` have been pressed.
    pub(super) fn ask_for_train_route(&mut self, signal: SignalId, routes: &[RouteId]) -> Outcome {
        self.check_bypassed_line(signal, routes[0])?;
        let waivers = self.latches[signal].waivers;
        let is_set = |id: &RouteId| self.unused_claim(*id).is_some_and(|claim| claim.purpose != Purpose::Cover);
        if let Some(route) = routes.iter().copied().find(is_set) {
            return self.clear_again(route, waivers);
        }
        let prepared = routes.iter().copied().find(|route| self.has_shunting_routes(*route));
        match prepared.or((waivers.any() || !self.layout.rules.store).then_some(routes[0])) {
            Some(route) => self.set_at_once(route, waivers),
            None => self.put_in_store(signal, routes[0]),
        }
    }

    /// Whether shunting routes stand unused over the whole of a train route.
    pub(super) fn has_shunting_routes(&self, route: RouteId) -> bool {
        let legs = &self.layout.routes[route].legs;
        !legs.is_empty() && legs.iter().all(|leg| self.unused_claim(*leg).is_some())
    }

    fn put_in_store(&mut self, signal: SignalId, id: RouteId) -> Outcome {
        let layout = self.layout.clone();
        let route = &layout.routes[id];
        all(&self.restrictions.barred, |barred| require(!route.uses(*barred), || Reason::SectionClosed.on(*barred)))?;
        self.check_two_way(route)?;
        self.check_numbered(signal)?;
        for stored in self.store.waiting.iter().filter(|stored| stored.caller == Caller::Signaller) {
            require(!layout.routes[stored.route].excludes(route), || Reason::AlreadyStored.on(stored.route))?;
        }
        self.cancel_stored_from(signal);
        self.store.add(id, Caller::Signaller);
        Ok(())
    }

    /// §24.5, and §28.2 for the unstaffed station.
    fn check_numbered(&self, signal: SignalId) -> Outcome {
        let platform = self.layout.approach_of(signal);
        let needed = self.layout.signals[signal].needs_number && self.is_desk_lit();
        require(!needed || self.describer.number_in(platform).is_some(), || Reason::NoNumber.on(platform))
    }

    pub(super) fn cancel_stored_from(&mut self, signal: SignalId) -> bool {
        let layout = &self.layout;
        self.store.remove(|stored| layout.routes[stored.route].signal() == Some(signal))
    }

    /// Sets a route past the store, taking over the shunting routes that were laid for it.
    pub(super) fn set_at_once(&mut self, id: RouteId, waivers: Waivers) -> Outcome {
        let layout = self.layout.clone();
        let route = &layout.routes[id];
        let berth = layout.berth_of(id);
        require(!waivers.berth || layout.sections[berth].occupied_entry, || Reason::NotOccupiedEntry.on(berth))?;
        let own = if self.has_shunting_routes(id) { [&route.legs[..], &[id]].concat() } else { Vec::new() };
        self.check_claimable(id, &own)?;
        self.check_lead_in_claimable(id)?;
        self.check_clear(id, waivers)?;
        self.obtain_direction(route, waivers.block);
        self.check_block(route, waivers)?;
        self.claims.retain(|claim| claim.entered.is_some() || !own.contains(&claim.route));
        self.set_train_route(id, waivers);
        Ok(())
    }

    fn set_train_route(&mut self, route: RouteId, waivers: Waivers) {
        if let Some(signal) = self.layout.routes[route].signal() {
            self.cancel_stored_from(signal);
            self.latches[signal].waivers = Waivers::default();
        }
        let index = self.claims.len();
        self.claim(route, Purpose::Train(waivers));
        self.take_lead_in(index);
        self.acknowledge(waivers);
    }

    fn acknowledge(&mut self, waivers: Waivers) {
        let lamp = if waivers.block { Lamp::Flashing } else { Lamp::Steady };
        self.store.acknowledged = (lamp, self.now + ACKNOWLEDGED);
    }

    /// Clears the signal of a route that is still set.
    pub(super) fn clear_again(&mut self, route: RouteId, more: Waivers) -> Outcome {
        let Some(index) = self.claims.iter().rposition(|claim| claim.route == route) else { return Ok(()) };
        let mut claim = self.claims[index].clone();
        require(claim.locked && claim.stage != Stage::Clear, || Reason::AlreadySet.on(route))?;
        let berth = self.layout.berth_of(route);
        require(!more.berth || self.layout.sections[berth].occupied_entry, || Reason::NotOccupiedEntry.on(berth))?;
        claim.purpose = Purpose::Train(more);
        claim.stopped.clear();
        claim.stage = Stage::Waiting;
        self.check_signal(&claim)?;
        self.check_lead_in_claimable(route)?;
        self.claims[index] = claim;
        self.take_lead_in(index);
        self.acknowledge(more);
        Ok(())
    }

    /// Checks whether a stored route can be set now.
    pub(super) fn check_stored(&self, stored: Stored) -> Outcome {
        let route = &self.layout.routes[stored.route];
        let Some(signal) = route.signal() else { return Ok(()) };
        match stored.caller {
            Caller::Signaller => self.check_triggered(signal)?,
            Caller::AutomaticWorking => self.check_numbered(signal)?,
            Caller::Apparatus => {}
        }
        let waivers = self.stored_waivers(stored);
        self.check_claimable(stored.route, &[])?;
        self.check_lead_in_claimable(stored.route)?;
        self.check_block(route, waivers)?;
        self.check_clear(stored.route, waivers)
    }

    /// Only a route without keys of its own remembers an emergency key (§56.6, §56.8).
    fn stored_waivers(&self, stored: Stored) -> Waivers {
        let signal = self.layout.routes[stored.route].signal().filter(|_| stored.caller == Caller::Apparatus);
        let signal = signal.filter(|signal| self.check_bypassed_line(*signal, stored.route).is_ok());
        signal.map(|signal| self.latches[signal].waivers).unwrap_or_default()
    }

    /// Sets the first stored route that has nothing in its way.
    pub(super) fn run_store(&mut self) {
        if self.store.is_busy(self.now) {
            return;
        }
        if let Some(stored) = self.store.waiting.iter().copied().find(|stored| self.check_stored(*stored).is_ok()) {
            let waivers = self.stored_waivers(stored);
            self.obtain_direction(&self.layout.clone().routes[stored.route], waivers.block);
            self.set_train_route(stored.route, waivers);
            self.store.busy_until = self.now + BUSY;
        }
    }
}
