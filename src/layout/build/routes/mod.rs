//! Finds the routes of a desk. Every path from a signal or dwarf to the next is one, unless the file forbids it.
//!
//! | file | job |
//! | --- | --- |
//! | [`walk`] | goes along every path that leads away from a node |
//! | [`search`] | finds where those paths end as routes |
//! | [`path`] | makes a route of one path: its sections, points and speed |
//! | [`flank`] | finds the points that protect a route from the side |
//! | [`ranking`] | picks the preferred route between two keys, and names them all |
//!
//! A frame's routes are found with [`walk`] and [`path`] too.

mod flank;
pub(super) mod path;
mod ranking;
mod search;
pub(super) mod walk;

use super::problems::{definition_of, quoted};
use super::{Builder, Flaw};
use crate::base::same_name;
use crate::layout::written::RouteDef;
use crate::layout::{Flow, Layout, Route, RouteId, SectionId, SignalId, SignalKind};
use search::{MAX_ROUTES, TooManyPaths, find_all_routes};

impl Builder<'_> {
    pub(super) fn add_all_possible_routes(&mut self) {
        let mut routes = match find_all_routes(&self.layout) {
            Ok(routes) => routes,
            Err(too_many) => return self.report_too_many_paths(&too_many),
        };
        routes.retain(|route| !leaves_against_traffic(&self.layout, route));
        for (index, def) in self.file.routes.iter().enumerate() {
            self.amend_routes(index, def, &mut routes);
        }

        self.add_ranked_routes(routes);
        self.split_train_routes_into_legs();
        for signal in self.layout.signals.indices() {
            self.check_routes_of(signal);
        }
    }

    fn report_too_many_paths(&mut self, too_many: &TooManyPaths) {
        let name = self.layout.name_of_start(too_many.reached_at).to_owned();
        self.report_fatal_on(&name, Flaw::TooManyRoutes { name: name.clone(), limit: MAX_ROUTES });
    }

    /// Applies one entry of the file's `routes` to the routes that it means.
    fn amend_routes(&mut self, index: usize, def: &RouteDef, routes: &mut Vec<Route>) {
        let via: Vec<SectionId> = self.resolve_all("routes:", &def.via);
        let layout = &self.layout;
        let is_meant = |route: &Route| runs_between(layout, route, &def.from, &def.to) && uses_all(route, &via);
        if !routes.iter().any(is_meant) {
            let entry = format!("from:{},to:{}", quoted(&def.from), quoted(&def.to));
            self.report(&["routes:", &entry], Flaw::NoSuchRoute { index, from: def.from.clone(), to: def.to.clone() });
            return;
        }
        if def.forbidden {
            routes.retain(|route| !is_meant(route));
            return;
        }

        for route in routes.iter_mut().filter(|route| is_meant(route)) {
            if def.preferred {
                route.is_preferred = true;
            }
            if let Some(name) = &def.name {
                route.official_name = Some(name.clone());
            }
            if let Some(set_by) = def.working {
                route.set_by = set_by;
            }
        }
    }

    fn split_train_routes_into_legs(&mut self) {
        for id in self.layout.routes.indices() {
            let route = &self.layout.routes[id];
            if route.is_train_route() {
                self.layout.routes[id].legs = shunting_routes_along(&self.layout, route);
            }
        }
    }

    fn check_routes_of(&mut self, id: SignalId) {
        let signal = &self.layout.signals[id];
        let name = signal.name.clone();
        if signal.routes.is_empty() {
            self.report(&["signals:", &definition_of(&name)], Flaw::NoRouteFrom { name });
            return;
        }

        let block_can_work_it = signal.routes.len() == 1 && self.layout.is_on_line(self.layout.approach_of(id));
        if signal.kind == SignalKind::Block && !block_can_work_it {
            self.report_fatal_on(&name, Flaw::MisplacedBlockSignal { name: name.clone() });
        }
    }
}

/// Whether a route has the start and the destination with these names. An exit may be named by its line, or by the block
/// signal at which it ends.
pub(super) fn runs_between(layout: &Layout, route: &Route, from: &str, to: &str) -> bool {
    let block_signal = route.end_signal().filter(|signal| layout.signals[*signal].kind == SignalKind::Block);
    let is_its_end = same_name(layout.end_name(route), to)
        || block_signal.is_some_and(|signal| same_name(layout.name_of(signal), to));
    same_name(layout.start_name(route), from) && is_its_end
}

pub(super) fn uses_all(route: &Route, sections: &[SectionId]) -> bool {
    sections.iter().all(|section| route.uses(*section))
}

/// Whether a route leaves by a line on which trains only ever come in.
pub(super) fn leaves_against_traffic(layout: &Layout, route: &Route) -> bool {
    route.exit_line.is_some_and(|line| !layout.lines[line].allows(Flow::Out))
}

/// For each dwarf that a train route passes, the shunting route from there that keeps to the train's path.
fn shunting_routes_along(layout: &Layout, train_route: &Route) -> Vec<RouteId> {
    let keeps_to_path = |leg: &RouteId| layout.routes[*leg].nodes.iter().all(|node| train_route.nodes.contains(node));
    let mut legs = Vec::new();
    for dwarf in train_route.steps.iter().filter_map(|step| step.dwarf) {
        if let Some(leg) = layout.dwarfs[dwarf].routes.iter().copied().find(keeps_to_path) {
            legs.push(leg);
        }
    }
    legs
}
