//! The movements that a train can make from where it stands, on an empty station.

use std::collections::BTreeMap;

use super::ending::{Run, is_inside};
use super::{Movement, PointsNeed, Resources, Stand};
use crate::layout::{Apparatus, Exit, Inner, Layout, Lie, NodeId, PointsId, RouteId, ShuntingSignal, SignalKind};
use crate::railway::field::Service;

/// No way through a station has more routes than this.
const MAX_ROUTES: usize = 24;

pub(super) struct Search<'a> {
    pub layout: &'a Layout,
    pub service: &'a Service,
    pub stand: &'a Stand,
    /// The sections and lies that this train cannot have.
    pub denied: Resources,
}

/// Whether a train heeds something at the end of this node. At a frame it heeds no shunting signal.
pub(crate) fn is_post(layout: &Layout, movement: &Movement, node: NodeId) -> bool {
    let node = &layout.nodes[node];
    let has_dwarf = node.dwarf[movement.direction].is_some() && layout.apparatus == Apparatus::Desk;
    let has_signal = node.signal[movement.direction].is_some_and(|it| layout.signals[it].kind == SignalKind::Main);
    has_dwarf || (has_signal && !movement.is_shunting)
}

/// A movement drawn up to the next post. None where points, or the end of its track, come first.
pub(crate) fn drawn_up(layout: &Layout, mut movement: Movement) -> Option<Movement> {
    let direction = movement.direction;
    // Operator points on the line are locked in their normal lie.
    let is_fixed = |points: PointsId| {
        let points = &layout.points[points];
        points.by_hand && layout.sections[points.section].line.is_some()
    };
    while !is_post(layout, &movement, movement.end()) {
        let node = &layout.nodes[movement.end()];
        let next = node.next(direction, |points| layout.points[points].normal)?;
        let is_on_facing_points = matches!(node.exits[direction], Exit::Fork(points, _) if !is_fixed(points));
        let is_off_limits = movement.is_shunting && layout.section_of(next).line.is_some();
        let meets_points =
            layout.nodes[next].points().is_some_and(|points| !is_fixed(points)) || layout.nodes[next].twin.is_some();
        if is_on_facing_points || meets_points || is_off_limits || movement.nodes.len() > layout.nodes.len() {
            return None;
        }
        movement.nodes.push(next);
    }
    Some(movement)
}

/// The routes that a movement could take from the post at the end of a node.
pub(crate) fn routes_from<'a>(layout: &'a Layout, movement: &Movement, post: NodeId) -> &'a [RouteId] {
    let node = &layout.nodes[post];
    match (node.signal[movement.direction], node.dwarf[movement.direction]) {
        (Some(signal), _) if !movement.is_shunting => &layout.signals[signal].routes,
        (_, Some(dwarf)) => &layout.dwarfs[dwarf].routes,
        _ => &[],
    }
}

impl Search<'_> {
    /// The movements under main signals: in to the train's track, or out to its line.
    pub fn train_movements(&self) -> Vec<Movement> {
        let mut found = Vec::new();
        if let Some((movement, post)) = self.first_post(false) {
            self.signal_on(&movement, post, &mut found);
        }
        found
    }

    /// The straightest shunting movement to each place where one can end.
    pub fn shunting_movements(&self) -> Vec<Movement> {
        let mut best = BTreeMap::new();
        if self.layout.apparatus == Apparatus::Frame {
            self.shunt_by_levers(Movement::from(self.stand, true), &mut best);
        } else if let Some((movement, post)) = self.first_post(true) {
            self.shunt_by_dwarfs(movement, post, &mut best);
        }
        let section_of = |node: NodeId| self.layout.nodes[node].section;
        let gets_anywhere =
            |movement: &Movement| section_of(movement.end()) != section_of(movement.nodes[movement.start]);
        best.into_values().filter(gets_anywhere).collect()
    }

    /// The post that governs the train: the next one, or where points come first, the last one that it stands astride.
    fn first_post(&self, is_shunting: bool) -> Option<(Movement, NodeId)> {
        let movement = Movement::from(self.stand, is_shunting);
        if let Some(drawn_up) = drawn_up(self.layout, movement.clone()) {
            let post = drawn_up.end();
            return (!drawn_up.uses(self.layout).meets(&self.denied)).then_some((drawn_up, post));
        }
        let post = self.stand.nodes.iter().rev().find(|node| is_post(self.layout, &movement, **node))?;
        Some((movement, *post))
    }

    fn onward<'a>(&'a self, movement: &'a Movement, post: NodeId) -> impl Iterator<Item = Movement> + 'a {
        let routes = routes_from(self.layout, movement, post).iter().filter(|route| self.is_usable(**route));
        routes.filter_map(|route| movement.over(self.layout, *route)).filter(|longer| longer.routes.len() <= MAX_ROUTES)
    }

    /// A route that two keys set, and that needs nothing which is denied to the train.
    fn is_usable(&self, id: RouteId) -> bool {
        let layout = self.layout;
        let route = &layout.routes[id];
        let is_barred = |section| self.denied.has_section(section) || layout.sections[section].on_request;
        route.preferred
            && !route.sections().any(is_barred)
            && !route.all_points().any(|(points, lie)| self.denied.has_lie(points, lie))
    }

    fn signal_on(&self, movement: &Movement, post: NodeId, found: &mut Vec<Movement>) {
        let layout = self.layout;
        for longer in self.onward(movement, post) {
            let id = longer.routes[longer.routes.len() - 1];
            let route = &layout.routes[id];
            if movement.routes.is_empty() && !self.can_start_by(id) {
                continue;
            }
            let run = Run { layout, service: self.service, from: self.stand, movement: &longer };
            let has_arrived = if self.service.must_call(layout) {
                run.calling_place().is_some()
            } else {
                !self.stand.has_called && is_inside(layout, self.service, &longer.nodes, longer.direction)
            };
            // An inner exit signal clears only together with the outer one.
            let is_inner_exit = layout.frame.routes.get(id).is_some_and(|rules| rules.inner == Some(Inner::Exit));
            let is_before_signal = route.is_train() || layout.nodes[longer.end()].signal[longer.direction].is_some();

            if let Some(line) = route.line {
                let is_done = self.stand.has_called || has_arrived || !self.service.must_call(layout);
                if is_done && Some(layout.lines[line].neighbour) == self.service.to {
                    found.extend(self.out_to_neighbour(longer));
                }
            } else if has_arrived && is_before_signal && !is_inner_exit {
                found.push(longer);
            } else if is_post(layout, &longer, longer.end()) {
                self.signal_on(&longer, longer.end(), found);
            }
        }
    }

    /// DV 665b §24: without the outer entry, an inner entry signal clears only for a train on the track before it.
    fn can_start_by(&self, id: RouteId) -> bool {
        let layout = self.layout;
        let is_inner_entry = layout.frame.routes.get(id).is_some_and(|rules| rules.inner == Some(Inner::Entry));
        !is_inner_entry || Resources::under(layout, &self.stand.nodes).has_section(layout.routes[id].approach)
    }

    /// An exit with the route that the apparatus sets after it, where the lines are open.
    fn out_to_neighbour(&self, exit: Movement) -> Option<Movement> {
        let layout = self.layout;
        let whole = match layout.following(&layout.routes[*exit.routes.last()?]) {
            Some(next) => exit.over(layout, next)?,
            None => exit,
        };
        (!whole.needs(layout).meets(&self.denied)).then_some(whole)
    }

    fn shunt_by_dwarfs(&self, movement: Movement, post: NodeId, best: &mut BTreeMap<NodeId, Movement>) {
        let is_at_end = post == movement.end() || !movement.routes.is_empty();
        if is_at_end && !self.keep_if_best(&movement, best) {
            return;
        }
        if !is_post(self.layout, &movement, post) || self.is_past_call(&movement) {
            return;
        }
        for longer in self.onward(&movement, post) {
            let end = longer.end();
            self.shunt_by_dwarfs(longer, end, best);
        }
    }

    /// Whether the train makes its call within this movement, so that a longer one would be of no use.
    fn is_past_call(&self, movement: &Movement) -> bool {
        let run = Run { layout: self.layout, service: self.service, from: self.stand, movement };
        run.calling_place().is_some_and(|place| {
            let track = self.layout.section_of(movement.nodes[place]);
            let room = track.length + movement.distance(self.layout, place, movement.nodes.len() - 1);
            room > self.service.length() || self.layout.nodes[movement.end()].signal[movement.direction].is_some()
        })
    }

    /// A frame has no shunting routes. A movement runs to a Vorrücksignal, a buffer stop or the shunting limit.
    fn shunt_by_levers(&self, movement: Movement, best: &mut BTreeMap<NodeId, Movement>) {
        let layout = self.layout;
        let direction = movement.direction;
        let node = &layout.nodes[movement.end()];
        let in_station = node.arms(direction).iter().filter(|arm| layout.section_of(arm.to).line.is_none());
        let onward: Vec<NodeId> = in_station.map(|arm| arm.to).collect();
        let is_advance = |dwarf| matches!(layout.frame.shunting[dwarf], ShuntingSignal::Advance { .. });
        let can_end_here = onward.is_empty() || node.dwarf[direction].is_some_and(is_advance);
        if (can_end_here && !self.keep_if_best(&movement, best)) || movement.nodes.len() > layout.nodes.len() {
            return;
        }
        for next in onward {
            if let Some(longer) = self.on_to_node(&movement, next) {
                self.shunt_by_levers(longer, best);
            }
        }
    }

    fn on_to_node(&self, movement: &Movement, next: NodeId) -> Option<Movement> {
        let layout = self.layout;
        let section = layout.nodes[next].section;
        let facing = layout.nodes[movement.end()].lie_towards(movement.direction, next);
        let trailing = layout.nodes[next].lie_towards(movement.direction.opposite(), movement.end());
        let mut longer = movement.clone();
        longer.nodes.push(next);
        for (points, lie) in facing.into_iter().chain(trailing).flat_map(|need| layout.with_coupled(need)) {
            let is_torn = longer.points.iter().any(|need| (need.points, need.lie) == (points, lie.other()));
            if is_torn || self.denied.has_lie(points, lie) {
                return None;
            }
            longer.points.push(PointsNeed { section, points, lie });
        }
        (!self.denied.has_section(section)).then_some(longer)
    }

    /// Returns whether no way to the same place is as straight.
    fn keep_if_best(&self, movement: &Movement, best: &mut BTreeMap<NodeId, Movement>) -> bool {
        let is_better =
            best.get(&movement.end()).is_none_or(|known| turns(self.layout, movement) < turns(self.layout, known));
        if is_better {
            best.insert(movement.end(), movement.clone());
        }
        is_better
    }
}

/// How many points a movement takes by the diverging leg.
pub(super) fn turns(layout: &Layout, movement: &Movement) -> usize {
    let is_diverging = |points: PointsId, lie: Lie| lie != layout.points[points].normal;
    movement.points_beyond(layout, movement.start).filter(|need| is_diverging(need.points, need.lie)).count()
}
