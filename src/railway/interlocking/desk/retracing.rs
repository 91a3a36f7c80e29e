//! Setting what a desk remembers to what the lamps of a recording show.

use super::DeskLogic;
use super::routes::RouteCaller;
use crate::layout::{Route, RouteId, SetBy};
use crate::railway::indications::{Indications, RouteState};
use crate::railway::interlocking::core::Core;

impl DeskLogic {
    pub fn conform_to(&mut self, core: &Core, shown: &Indications) {
        let layout = &*core.layout;
        let listed = shown.routes.iter().filter(|listed| listed.state == RouteState::Stored);
        let stored: Vec<RouteId> = listed.map(|listed| listed.route).collect();

        let unlisted: Vec<RouteId> = self.store.routes().filter(|route| !stored.contains(route)).collect();
        for route in unlisted {
            self.store.remove(route);
        }
        for &route in stored.iter().filter(|route| layout.routes[**route].is_train_route()) {
            self.store.add(route, likely_caller(core, &layout.routes[route]));
        }
        self.returns.retain(|movement| movement.legs.iter().all(|leg| stored.contains(leg)));
        self.time_locks.retain(|lock| shown.sections[layout.berth_of(lock.route)].time_lock);
        self.printer.set_counter(shown.desk.counter);
    }
}

fn likely_caller(core: &Core, route: &Route) -> RouteCaller {
    if route.set_by != SetBy::Keys {
        RouteCaller::Junction
    } else if route.start_signal().is_some_and(|signal| core.latches[signal].automatic) {
        RouteCaller::AutomaticWorking
    } else {
        RouteCaller::Signaller
    }
}
