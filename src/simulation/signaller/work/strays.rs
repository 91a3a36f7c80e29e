//! *Stray* routes: those that someone else has set, and that are for no train of the timetable.
//!
//! The person may have had a reason, so such a route is left standing until it has been in the way for a while.

use std::time::Duration;

use super::Work;
use crate::layout::RouteId;
use crate::railway::field::{CallProgress, TrainView};
use crate::simulation::signaller::view::{is_on, service_of};

/// How long a stray route is left standing while trains wait.
const GRACE: Duration = Duration::from_secs(120);

impl Work<'_> {
    /// Keeps track of since when each stray route has stood.
    pub(super) fn note_stray_routes(&mut self) {
        let standing = self.interlocking.standing_routes();
        let strays: Vec<RouteId> = standing.filter(|route| !self.duties.is_own_route(self.layout, *route)).collect();
        self.notes.stray_routes.retain(|route, _| strays.contains(route));
        for route in strays {
            self.notes.stray_routes.entry(route).or_insert(self.view.now);
        }
    }

    /// Whether a route that no duty needs may be taken back.
    pub(super) fn is_disposable(&self, route: RouteId) -> bool {
        let Some(&since) = self.notes.stray_routes.get(&route) else { return true };
        if self.is_for_other_vehicles(route) {
            return false;
        }
        let is_used_up = !self.interlocking.awaits_train(route);
        let is_in_the_way =
            since + GRACE <= self.view.now && self.view.trains.iter().any(|train| self.is_waiting(train));
        is_used_up || is_in_the_way
    }

    /// Whether an engine outside the timetable is before a route, in it, or free to run into it.
    fn is_for_other_vehicles(&self, id: RouteId) -> bool {
        let route = &self.layout.routes[id];
        let mut engines = self.view.trains.iter().filter(|train| train.service.is_none() && train.has_engine);
        engines.any(|engine| {
            is_on(self.layout, engine, route.approach)
                || engine.nodes.iter().any(|node| route.nodes.contains(node))
                || self.view.open_way_of(engine).iter().any(|node| route.nodes.contains(node))
        })
    }

    /// Whether a train of the timetable stands although its time has come.
    fn is_waiting(&self, train: &TrainView) -> bool {
        let has_time = matches!(train.progress, CallProgress::Calling { until } if until > self.view.now);
        service_of(train).is_some() && train.kmh == 0 && !has_time
    }
}
