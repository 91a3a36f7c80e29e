//! Picks the preferred route between two keys, and gives every route its id.
//!
//! The preferred route from `A` to `B` is `A-B`. The others are detours, and are numbered on as `A-B/2`, `A-B/3`.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crate::layout::build::Builder;
use crate::layout::{Layout, PointsId, PointsSetting, Route, RouteStart};

/// What the routes between two keys have in common. Its order is that of the layout's table of routes.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct RouteEnds {
    start: RouteStart,
    end_name: String,
}

impl Builder<'_> {
    pub(super) fn add_ranked_routes(&mut self, routes: Vec<Route>) {
        let no_detours: Vec<PointsId> = self.resolve_all("no_detours:", &self.file.no_detours);

        let mut groups: BTreeMap<RouteEnds, Vec<Route>> = BTreeMap::new();
        for route in routes {
            let ends = RouteEnds { start: route.start, end_name: self.layout.end_name(&route).to_owned() };
            groups.entry(ends).or_default().push(route);
        }

        for (ends, mut alternatives) in groups {
            sort_best_first(&mut alternatives);
            drop_barred_detours(&self.layout, &mut alternatives, &no_detours);

            let preferred_id = format!("{}-{}", self.layout.name_of_start(ends.start), ends.end_name);
            for (rank, mut route) in (1..).zip(alternatives) {
                route.is_preferred = rank == 1;
                route.name = if route.is_preferred { preferred_id.clone() } else { format!("{preferred_id}/{rank}") };
                self.add_route(route);
            }
        }
    }

    fn add_route(&mut self, route: Route) {
        let id = self.layout.routes.next_idx();
        self.layout.names.insert(&route.name, id.into());
        match route.start {
            RouteStart::Signal(signal) => self.layout.signals[signal].routes.push(id),
            RouteStart::Dwarf(dwarf) => self.layout.dwarfs[dwarf].routes.push(id),
        }
        self.layout.routes.push(route);
    }
}

/// The route that the file prefers comes first. Otherwise the fastest does, and then the straightest.
fn sort_best_first(alternatives: &mut [Route]) {
    alternatives.sort_by_key(|route| {
        // Shunting is slow whatever the points allow.
        let speed = if route.is_train_route() { route.speed } else { 0 };
        (Reverse(route.is_preferred), Reverse(speed), route.diverging_points)
    });
}

/// Drops the train routes that take any of `no_detours` by the diverging leg, unless the best route does so too.
fn drop_barred_detours(layout: &Layout, alternatives: &mut Vec<Route>, no_detours: &[PointsId]) {
    let Some(best_route) = alternatives.first() else { return };
    let on_best_route: Vec<PointsSetting> = best_route.points().collect();
    let is_barred = |(points, lie): PointsSetting| {
        let is_diverging = lie != layout.points[points].normal;
        is_diverging && no_detours.contains(&points) && !on_best_route.contains(&(points, lie))
    };
    alternatives.retain(|route| !route.is_train_route() || !route.points().any(is_barred));
}
