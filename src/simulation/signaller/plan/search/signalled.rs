//! Finding the movements under main signals: in to a train's track, or out to its line.

use std::collections::BTreeMap;

use super::{AtStopSignal, MovementSearch};
use crate::layout::{InnerSignal, Layout, LineId, NodeId, RouteId};
use crate::simulation::signaller::plan::calling::has_run_in;
use crate::simulation::signaller::plan::movement::{Movement, MovementKind};
use crate::simulation::signaller::plan::resources::Resources;

/// Each loop in a row doubles the ways through a station. Once this many have been followed past one stop signal, only
/// straighter ones are.
const MAX_WAYS_PAST_SIGNAL: usize = 32;

/// What the search has found so far.
#[derive(Default)]
struct Findings {
    movements: Vec<Movement>,
    ways_past: BTreeMap<NodeId, WaysPast>,
}

/// The ways that have been followed past one stop signal.
struct WaysPast {
    count: usize,
    fewest_turns: usize,
}

impl Findings {
    /// Notes a movement that has come to a stop signal. Returns whether it is worth following further.
    fn admit(&mut self, layout: &Layout, movement: &Movement) -> bool {
        let turns = movement.turns(layout);
        let ways = self.ways_past.entry(movement.end()).or_insert(WaysPast { count: 0, fewest_turns: turns });
        let is_worth_following = ways.count < MAX_WAYS_PAST_SIGNAL || turns < ways.fewest_turns;
        ways.count += 1;
        ways.fewest_turns = ways.fewest_turns.min(turns);
        is_worth_following
    }
}

impl MovementSearch<'_> {
    pub fn train_movements(&self) -> Vec<Movement> {
        let mut found = Findings::default();
        if let Some(at_stop_signal) = self.first_stop_signal(MovementKind::Train) {
            self.signal_on(&at_stop_signal, &mut found);
        }
        found.movements
    }

    /// Follows each route from a stop signal, and those after it, until the train has arrived or is on its line.
    fn signal_on(&self, at_stop_signal: &AtStopSignal, found: &mut Findings) {
        let is_first_route = at_stop_signal.movement.routes.is_empty();
        for route in self.usable_routes(at_stop_signal) {
            let Some(longer) = self.extend(&at_stop_signal.movement, route) else { continue };
            if is_first_route && !self.can_start_by(route) {
                continue;
            }

            if let Some(line) = self.layout.routes[route].exit_line {
                if self.may_leave_by(line, &longer)
                    && let Some(whole) = self.out_to_neighbour(longer, route)
                {
                    found.movements.push(whole);
                }
            } else if self.arrives_by(&longer) && self.can_wait_after(route, &longer) {
                found.movements.push(longer);
            } else if longer.has_stop_signal_at(self.layout, longer.end()) && found.admit(self.layout, &longer) {
                self.signal_on(&AtStopSignal::end_of(longer), found);
            }
        }
    }

    /// DV 665b §24: without the outer entry, an inner entry signal clears only for a train on the track before it.
    fn can_start_by(&self, route: RouteId) -> bool {
        if self.inner_rule(route) != Some(InnerSignal::Entry) {
            return true;
        }
        Resources::under(self.layout, &self.stand.nodes).has_section(self.layout.routes[route].approach)
    }

    /// Whether the train does its business at the station within this movement.
    fn arrives_by(&self, movement: &Movement) -> bool {
        if self.service.must_call(self.layout) {
            self.forecast(movement).end_of_calling_track().is_some()
        } else {
            !self.stand.has_called && has_run_in(self.layout, self.service, &movement.nodes, movement.direction)
        }
    }

    /// Whether a movement can end with this route. An inner exit signal clears only together with the outer one.
    fn can_wait_after(&self, route: RouteId, movement: &Movement) -> bool {
        let is_before_signal = self.layout.routes[route].is_train_route() || movement.ends_at_signal(self.layout);
        is_before_signal && self.inner_rule(route) != Some(InnerSignal::Exit)
    }

    /// Whether a line leads to the train's neighbour, and the train has no call left to make when it gets there.
    fn may_leave_by(&self, line: LineId, movement: &Movement) -> bool {
        let is_its_line = self.service.to == Some(self.layout.lines[line].neighbour);
        is_its_line && (self.stand.has_called || !self.service.must_call(self.layout) || self.arrives_by(movement))
    }

    /// A movement that ends with an exit route, with any route that the apparatus sets after that by itself.
    /// None where its lines are not open.
    fn out_to_neighbour(&self, movement: Movement, exit: RouteId) -> Option<Movement> {
        let layout = self.layout;
        let whole = match layout.following_route(&layout.routes[exit]) {
            Some(following) => movement.over(layout, following)?,
            None => movement,
        };
        if whole.needs(layout).meets(self.denied) { None } else { Some(whole) }
    }

    /// How a route's signal depends on an outer one, at a frame that has two in a row.
    fn inner_rule(&self, route: RouteId) -> Option<InnerSignal> {
        self.layout.frame.route_rules.get(route)?.inner
    }
}
