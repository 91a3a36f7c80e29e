//! Finds the routes that a frame lists. It has no others. Their points, flanks and speeds come from the track.

use std::cmp::Reverse;

use crate::base::same_name;
use crate::layout::build::Builder;
use crate::layout::build::flaw::FrameFlaw;
use crate::layout::build::problems::{definition_of, quoted};
use crate::layout::build::routes::path::TrackPath;
use crate::layout::build::routes::walk::PathWalk;
use crate::layout::build::routes::{leaves_against_traffic, uses_all};
use crate::layout::written::{ContactDef, NamedRouteDef};
use crate::layout::{
    AxleEvent, Direction, FrameRouteRules, Layout, NodeId, Route, RouteEnd, RouteId, RouteStart, SectionId, SignalId,
};

/// The nodes that the search for one route may visit.
const MAX_VISITS: usize = 100_000;

/// One entry of the frame's `routes`, with its names looked up.
struct ListedRoute {
    signal: SignalId,
    /// Each of these tracks gets a route of its own.
    from: Vec<SectionId>,
    to: SectionId,
    via: Vec<SectionId>,
}

impl Builder<'_> {
    pub(in crate::layout::build) fn add_listed_routes(&mut self) {
        let Some(frame) = &self.file.frame else { return };
        for def in &frame.routes {
            let Some(listed) = self.resolve_listed_route(def) else {
                self.has_fatal_problem = true;
                continue;
            };
            for &track in &listed.from {
                self.add_route_from_track(def, &listed, track);
            }
        }
    }

    fn resolve_listed_route(&mut self, def: &NamedRouteDef) -> Option<ListedRoute> {
        let entry = definition_of(&def.name);
        let signal = self.resolve(&entry, &def.signal)?;
        let to = self.resolve(&entry, &def.to)?;
        let via = self.resolve_all(&entry, def.via.as_slice());
        let from = match def.from.as_slice() {
            [] => vec![self.layout.approach_of(signal)],
            tracks => self.resolve_all(&entry, tracks),
        };
        Some(ListedRoute { signal, from, to, via })
    }

    fn add_route_from_track(&mut self, def: &NamedRouteDef, listed: &ListedRoute, track: SectionId) {
        let track_name = self.layout.name_of(track);
        let Some(mut route) = best_route(&self.layout, listed, track) else {
            let flaw = FrameFlaw::NoWay { from: track_name.to_owned(), signal: def.signal.clone(), to: def.to.clone() };
            self.report_fatal(&[&definition_of(&def.name)], flaw);
            return;
        };
        let unique_name = if listed.from.len() > 1 { format!("{}@{track_name}", def.name) } else { def.name.clone() };
        route.name = unique_name.clone();
        route.official_name = Some(def.name.clone());
        route.is_preferred = true;

        let rules = FrameRouteRules {
            signal_falls_at: def.falls.as_ref().and_then(|contact| self.resolve_contact(def, contact, &route)),
            released_at: def.released.as_ref().and_then(|contact| self.resolve_contact(def, contact, &route)),
            needs_release_key: def.by_key,
            inner: def.inner,
        };
        let id = self.layout.routes.push(route);
        self.register_name(&unique_name, id);
        self.layout.signals[listed.signal].routes.push(id);
        self.layout.frame.route_rules.push(rules);
    }

    /// Looks up a contact, and checks that a train on the route will work it.
    fn resolve_contact(&mut self, def: &NamedRouteDef, contact: &ContactDef, route: &Route) -> Option<AxleEvent> {
        let entry = definition_of(&def.name);
        let (ContactDef::First(name) | ContactDef::Last(name)) = contact;
        let section: SectionId = self.resolve(&entry, name)?;

        let is_on_route = route.uses(section) || route.approach == section;
        if !is_on_route || !self.layout.sections[section].has_circuit {
            self.report_fatal(&[&entry, &quoted(name)], FrameFlaw::NoCircuit { name: name.clone() });
        }
        match contact {
            ContactDef::First(_) => Some(AxleEvent::First(section)),
            ContactDef::Last(_) => Some(AxleEvent::Last(section)),
        }
    }

    /// Looks up the routes that the entry `owner` names. A listed name stands for its routes from all tracks, and
    /// `NAME@TRACK` for one of them.
    pub(super) fn resolve_route_names(&mut self, owner: &str, names: &[String]) -> Vec<RouteId> {
        let mut routes = Vec::new();
        for name in names {
            let listed_routes = routes_listed_as(&self.layout, name);
            if !listed_routes.is_empty() {
                routes.extend(listed_routes);
            } else if let Some(route) = self.resolve(&definition_of(owner), name) {
                routes.push(route);
            }
        }
        routes
    }
}

fn routes_listed_as(layout: &Layout, name: &str) -> Vec<RouteId> {
    let has_name = |route: &Route| route.official_name.as_ref().is_some_and(|own_name| same_name(own_name, name));
    layout.routes.indices().filter(|route| has_name(&layout.routes[*route])).collect()
}

/// The fastest and then the straightest route that fits the entry and starts from `track`.
fn best_route(layout: &Layout, listed: &ListedRoute, track: SectionId) -> Option<Route> {
    let mut routes = routes_between(layout, listed.signal, track, listed.to);
    routes.retain(|route| uses_all(route, &listed.via) && !leaves_against_traffic(layout, route));
    routes.into_iter().min_by_key(|route| (Reverse(route.speed), route.diverging_points))
}

/// Every route from the signal at the end of `track` to the far end of `to` that passes no other signal.
fn routes_between(layout: &Layout, signal: SignalId, track: SectionId, to: SectionId) -> Vec<Route> {
    let direction = layout.signals[signal].facing;
    let has_signal = |node: &NodeId| layout.nodes[*node].signal[direction] == Some(signal);
    let Some(origin) = layout.sections[track].nodes.iter().copied().find(has_signal) else { return Vec::new() };

    let mut routes = Vec::new();
    let mut walk = PathWalk::new(layout, origin, direction);
    for _ in 0..MAX_VISITS {
        let Some(node) = walk.step() else { break };
        if is_last_node_of(layout, to, node, direction) {
            let end = end_after(layout, node, direction);
            let path = TrackPath { start: RouteStart::Signal(signal), end, direction, origin, nodes: walk.path() };
            if let Some(route) = path.to_route(layout) {
                routes.push(route);
            }
        } else if layout.nodes[node].signal[direction].is_none() {
            walk.go_on_past(node);
        }
    }
    routes
}

fn is_last_node_of(layout: &Layout, section: SectionId, node: NodeId, direction: Direction) -> bool {
    let node = &layout.nodes[node];
    node.section == section && node.arms(direction).iter().all(|arm| layout.nodes[arm.to].section != section)
}

/// The end of a route whose last node this is. Without a signal or a neighbour there, it counts as a buffer stop.
fn end_after(layout: &Layout, node: NodeId, direction: Direction) -> RouteEnd {
    if let Some(signal) = layout.nodes[node].signal[direction] {
        RouteEnd::Signal(signal)
    } else if let Some(line) = layout.line_ending_at(node) {
        RouteEnd::OpenLine(line)
    } else {
        RouteEnd::BufferStop(layout.nodes[node].section)
    }
}
