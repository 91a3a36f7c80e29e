//! A frame has only the routes that it names. The graph still gives their points, flanks and aspects.

use std::cmp::Reverse;

use crate::layout::build::Builder;
use crate::layout::build::search::Search;
use crate::layout::frame::written::NamedRouteDef;
use crate::layout::{
    Contact, ControlKind, End, Flow, Layout, Lie, LineId, NodeId, PointsId, Route, RouteId, RouteRules, SectionId,
    SignalId, Start,
};

/// Nodes that the search for one route may visit.
const MAX_VISITS: usize = 100_000;

impl Builder<'_> {
    pub(in crate::layout::build) fn find_frame_routes(&mut self) {
        for def in self.frame_def().into_iter().flat_map(|frame| &frame.routes) {
            self.broken |= self.add_named_routes(def).is_none();
        }
    }

    fn add_named_routes(&mut self, def: &NamedRouteDef) -> Option<()> {
        let list = format!("name:\"{}\"", def.name);
        let signal: SignalId = self.resolve(&list, &def.signal)?;
        let to: SectionId = self.resolve(&list, &def.to)?;
        let via: Vec<SectionId> = def.via.iter().filter_map(|name| self.resolve(&list, name)).collect();
        let mut tracks: Vec<SectionId> = def.from.iter().filter_map(|name| self.resolve(&list, name)).collect();
        if def.from.is_empty() {
            tracks.push(self.layout.approach_of(signal));
        }
        for &track in &tracks {
            let Some(mut route) = best_route(&self.layout, signal, track, to, &via) else {
                let (signal, track) = (&def.signal, self.layout.name_of(track));
                self.report(&[&list], format!("no way leads from `{track}` past signal `{signal}` to `{}`", def.to));
                continue;
            };
            let suffix = if tracks.len() > 1 { format!("@{}", self.layout.name_of(track)) } else { String::new() };
            (route.id, route.name, route.preferred) = (format!("{}{suffix}", def.name), Some(def.name.clone()), true);
            let rules = RouteRules {
                falls: def.falls.as_ref().and_then(|contact| self.contact(&list, contact, &route)),
                released: def.released.as_ref().and_then(|contact| self.contact(&list, contact, &route)),
                by_key: def.by_key,
                inner: def.inner,
            };
            let name = route.id.clone();
            let id = self.layout.routes.push(route);
            self.register(&name, id);
            self.layout.signals[signal].routes.push(id);
            self.layout.frame.routes.push(rules);
        }
        Some(())
    }

    fn contact(&mut self, list: &str, def: &Contact<String>, route: &Route) -> Option<Contact> {
        let (Contact::First(name) | Contact::Last(name)) = def;
        let section: SectionId = self.resolve(list, name)?;
        if !self.layout.sections[section].circuit || !(route.uses(section) || route.approach == section) {
            self.report(&[list, &format!("\"{name}\"")], format!("`{name}` is no track circuit of this route"));
        }
        Some(if matches!(def, Contact::First(_)) { Contact::First(section) } else { Contact::Last(section) })
    }

    /// A route locks levers, and so both ends of a coupled pair. Flank points give way to those on the path.
    pub(super) fn lock_by_levers(&mut self, id: RouteId) {
        let layout = &self.layout;
        let mut route = layout.routes[id].clone();
        let mut locked: Vec<(PointsId, Lie)> = route.points().collect();
        let mut torn = None;
        let flanks: Vec<_> = route.steps.iter_mut().map(|step| std::mem::take(&mut step.flank)).collect();
        let on_path: Vec<_> = route.steps.iter().map(|step| step.points.clone()).collect();
        for (needs, must) in [(on_path, true), (flanks, false)] {
            for (step, needs) in route.steps.iter_mut().zip(needs) {
                for group in needs.into_iter().map(|need| layout.with_coupled(need)) {
                    match group.iter().find(|(points, lie)| locked.contains(&(*points, lie.other()))) {
                        Some((points, _)) => torn = torn.or(must.then_some(*points)),
                        None => {
                            let added: Vec<_> = group.into_iter().filter(|need| !locked.contains(need)).collect();
                            step.flank.extend(&added);
                            locked.extend(added);
                        }
                    }
                }
            }
        }
        let name = route.name.clone().unwrap_or_default();
        if let Some(points) = torn {
            let cause = format!("route `{name}` needs the lever of `{}` both ways", layout.name_of(points));
            self.report_on(&name, cause);
        }
        self.layout.routes[id] = route;
        let lever = self.layout.lever_of_route(id);
        let clears = |lever| {
            let last = self.layout.chain_to_crank(lever).last().copied().unwrap_or(lever);
            let control = self.layout.frame.controls[&last].part;
            let signal = self.layout.routes[id].signal();
            control == ControlKind::RouteSwitch
                || (control == ControlKind::Crank && self.layout.target_of(last) == signal)
        };
        if !lever.is_some_and(clears) {
            self.report_on(&name, format!("route `{name}` needs a `RouteSwitch`, or a `Route` lever and a `Crank`"));
        }
    }
}

/// The fastest and then the straightest way from the end of `track` to the end of `to`, past no other signal.
fn best_route(layout: &Layout, signal: SignalId, track: SectionId, to: SectionId, via: &[SectionId]) -> Option<Route> {
    let (nodes, direction) = (&layout.nodes, layout.signals[signal].facing);
    let origin =
        layout.sections[track].nodes.iter().copied().find(|id| nodes[*id].signal[direction] == Some(signal))?;
    let (mut path, mut found) = (Vec::new(), Vec::new());
    let mut open: Vec<(usize, NodeId)> = nodes[origin].arms(direction).iter().map(|arm| (0, arm.to)).collect();
    for _ in 0..MAX_VISITS {
        let Some((depth, id)) = open.pop() else { break };
        path.truncate(depth);
        path.push(id);
        let (node, arms) = (&nodes[id], nodes[id].arms(direction));
        if node.section == to && arms.iter().all(|arm| nodes[arm.to].section != to) {
            let line = || layout.lines.position(|line| line.end == Some(id)).map(End::Open);
            let end = node.signal[direction].map(End::Signal).or_else(line).unwrap_or(End::Buffer(to));
            found.extend(Search::new(layout).route(Start::Signal(signal), end, origin, &path, direction));
        } else if node.signal[direction].is_none() {
            open.extend(arms.iter().map(|arm| (depth + 1, arm.to)));
        }
    }
    let admits = |line: LineId| layout.lines[line].two_way || layout.lines[line].usual == Flow::Out;
    found.retain(|route| route.line.is_none_or(admits) && via.iter().all(|section| route.uses(*section)));
    found.into_iter().min_by_key(|route| (Reverse(route.speed), route.turns))
}
