//! Names and ranks the found routes, and strings them into the paths of automatic working.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::Builder;
use super::search::{MAX_ROUTES, Search};
use crate::base::same_name;
use crate::layout::file::{AutomaticDef, ReturnDef, RouteDef};
use crate::layout::{
    AutomaticPath, Flow, Layout, Lie, Line, PointsId, Return, Route, RouteId, SectionId, SignalId, SignalKind, Start,
};

impl Builder<'_> {
    pub(super) fn find_routes(&mut self) {
        let layout = &self.layout;
        let signals = layout.signals.iter_enumerated().map(|(id, s)| (Start::Signal(id), s.node, s.facing, &s.name));
        let dwarfs = layout.dwarfs.iter_enumerated().map(|(id, d)| (Start::Dwarf(id), d.node, d.facing, &d.name));
        let mut search = Search::new(layout);
        let exploded =
            signals.chain(dwarfs).find(|&(start, node, facing, _)| search.explore(start, node, facing).is_err());
        if let Some(name) = exploded.map(|(.., name)| name.clone()) {
            let cause = format!(
                "from `{name}` on, the paths exceed the limit of {MAX_ROUTES} routes; divide them with more signals"
            );
            return self.report_on(&name, cause);
        }
        let mut routes = search.found;
        let runs_against_traffic = |line: &Line| !line.two_way && line.usual == Flow::In;
        routes.retain(|route| !route.line.is_some_and(|line| runs_against_traffic(&self.layout.lines[line])));
        for def in &self.file.routes {
            self.apply(def, &mut routes);
        }
        self.rank_and_name(routes);
        self.split_into_legs();
        for id in self.layout.signals.indices() {
            let signal = &self.layout.signals[id];
            let name = signal.name.clone();
            let on_line = self.layout.section_of(signal.node).line.is_some();
            if signal.routes.is_empty() {
                let cause = format!("no route leads from signal `{name}` to another signal or a line");
                self.remark(&["signals:", &format!("name:\"{name}\"")], cause);
            } else if signal.kind == SignalKind::Block && (signal.routes.len() > 1 || !on_line) {
                self.report_on(&name, format!("block signal `{name}` must stand on a line, with one way on"));
            }
        }
    }

    fn apply(&mut self, def: &RouteDef, routes: &mut Vec<Route>) {
        let via: Vec<SectionId> = def.via.iter().filter_map(|name| self.resolve("routes:", name)).collect();
        let layout = &self.layout;
        let meant = |route: &Route| {
            between(layout, route, &def.from, &def.to) && via.iter().all(|section| route.uses(*section))
        };
        if !routes.iter().any(meant) {
            let trail = ["routes:", &format!("from:\"{}\",to:\"{}\"", def.from, def.to)];
            return self.remark(&trail, format!("no such route leads from `{}` to `{}`", def.from, def.to));
        }
        routes.retain(|route| !(def.forbidden && meant(route)));
        for route in routes.iter_mut().filter(|route| meant(route)) {
            route.preferred |= def.preferred;
            route.name = def.name.clone().or(route.name.take());
            route.working = def.working.unwrap_or(route.working);
        }
    }

    /// Of the routes between two keys the fastest is preferred, then the straightest, unless the layout
    /// says otherwise. The detours are numbered after it.
    fn rank_and_name(&mut self, routes: Vec<Route>) {
        let file = self.file;
        let no_detours: Vec<PointsId> =
            file.no_detours.iter().filter_map(|name| self.resolve("no_detours:", name)).collect();
        let mut groups: BTreeMap<(Start, String), Vec<Route>> = BTreeMap::new();
        for route in routes {
            groups.entry((route.start, self.layout.end_name(&route).to_owned())).or_default().push(route);
        }
        for ((start, end), mut group) in groups {
            group.sort_by_key(|route| {
                (!route.preferred, Reverse(if route.is_train() { route.speed } else { 0 }), route.turns)
            });
            let best: Vec<(PointsId, Lie)> = group[0].points().collect();
            let is_barred = |need: (PointsId, Lie)| {
                no_detours.contains(&need.0) && need.1 != self.layout.points[need.0].normal && !best.contains(&need)
            };
            group.retain(|route| !route.is_train() || !route.points().any(is_barred));
            for (rank, mut route) in group.into_iter().enumerate() {
                route.preferred = rank == 0;
                route.id = format!("{}-{end}", self.layout.start_name(&route));
                if rank > 0 {
                    route.id += &format!("/{}", rank + 1);
                }
                let id = self.layout.routes.next_idx();
                self.layout.names.insert(&route.id, id.into());
                self.layout.routes.push(route);
                match start {
                    Start::Signal(signal) => self.layout.signals[signal].routes.push(id),
                    Start::Dwarf(dwarf) => self.layout.dwarfs[dwarf].routes.push(id),
                }
            }
        }
    }

    fn split_into_legs(&mut self) {
        for id in self.layout.routes.indices() {
            let (layout, route) = (&self.layout, &self.layout.routes[id]);
            if !route.is_train() {
                continue;
            }
            let dwarfs = route.steps.iter().filter_map(|step| step.dwarf);
            let within = |leg: &RouteId| layout.routes[*leg].nodes.iter().all(|node| route.nodes.contains(node));
            let legs = dwarfs.filter_map(|dwarf| layout.dwarfs[dwarf].routes.iter().copied().find(within)).collect();
            self.layout.routes[id].legs = legs;
        }
    }

    pub(super) fn plan_returns(&mut self) {
        for def in &self.file.returns {
            let planned = self.plan_return(def);
            self.layout.returns.extend(planned);
        }
    }

    fn plan_return(&mut self, def: &ReturnDef) -> Option<Return> {
        let list = "returns:";
        Some(match def {
            ReturnDef::AtDwarf { dwarf, counter } => {
                Return::AtDwarf { dwarf: self.resolve(list, dwarf)?, counter: self.resolve(list, counter)? }
            }
            ReturnDef::Early { from, to, clear, occupied } => Return::Early {
                route: self.resolve(list, &format!("{from}-{to}"))?,
                clear: self.resolve(list, clear)?,
                occupied: occupied.as_ref().and_then(|name| self.resolve(list, name)),
            },
        })
    }

    pub(super) fn plan_automatic_working(&mut self) {
        for def in &self.file.automatic {
            match self.automatic_path(def) {
                Ok(path) => self.layout.automatic.push(path),
                Err(cause) => {
                    let names: Vec<String> = def.path.iter().map(|name| format!("\"{name}\"")).collect();
                    self.report(&["automatic:", &names.join(",")], cause);
                }
            }
        }
    }

    fn automatic_path(&self, def: &AutomaticDef) -> Result<AutomaticPath, String> {
        let layout = &self.layout;
        let routes = def.path.windows(2).map(|pair| {
            let found = layout
                .routes
                .position(|route| route.is_train() && route.preferred && between(layout, route, &pair[0], &pair[1]));
            found.ok_or_else(|| format!("no train route leads from `{}` to `{}`", pair[0], pair[1]))
        });
        let routes: Vec<RouteId> = routes.collect::<Result<_, _>>()?;
        let origin = routes.first().and_then(|route| layout.sections[layout.routes[*route].approach].line);
        let origin = origin.ok_or("an automatic path begins at an entry signal and has at least one route")?;
        if def.digit.is_some_and(|digit| digit > 9) {
            return Err("a first digit is 0 to 9".to_owned());
        }
        let mut approach = layout.lines[origin].sections.clone();
        if let Some(trigger) = &def.trigger {
            let before = layout.approach_of(layout.find::<SignalId>(trigger)?);
            let reach = approach.iter().position(|section| *section == before);
            approach
                .truncate(reach.ok_or_else(|| format!("`{trigger}` is not on the line that this path comes from"))?);
        }
        Ok(AutomaticPath { digit: def.digit, origin, approach, routes })
    }
}

fn between(layout: &Layout, route: &Route, from: &str, to: &str) -> bool {
    same_name(layout.start_name(route), from) && same_name(layout.end_name(route), to)
}
