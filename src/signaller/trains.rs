//! Signalling one train in or out.

use std::time::Duration;

use super::{Action, View};
use crate::field::{Doing, Progress, Service, TrainView};
use crate::indications::TrainNumber;
use crate::layout::{Bell, Function, NodeId, RouteId, SignalId, SignalKind, Working};

/// How near a train must be to a signal, at line speed, for its route to be set: in time for the distant.
const NEAR: Duration = Duration::from_secs(62);
/// The same for the way out of a train that runs through, whose distant is at the entry signal.
const NEAR_THROUGH: Duration = Duration::from_secs(91);
/// How long before its departure a train gets its way out.
const LEAD: Duration = Duration::from_secs(15);

/// The end of what is set for a train.
struct Frontier {
    signal: SignalId,
    /// In millimetres.
    distance: i64,
    /// The train is at a platform, or has its way to one.
    has_platform: bool,
}

impl View<'_> {
    pub(super) fn signal(&self, train: &TrainView) -> Option<Vec<Action>> {
        let service = train.service.as_ref().filter(|_| !train.shunting && train.doing != Doing::Standing)?;
        match train.progress {
            Progress::Calling { until } if until > self.now + LEAD => return None,
            Progress::Empty => return None,
            _ => {}
        }
        let Frontier { signal, distance, has_platform } = self.frontier(train, service)?;
        let away = Duration::from_millis(distance as u64 * 36 / (10 * u64::from(self.layout.rules.speed)));
        let turns = !self.runs_on(train, service);
        let calls_elsewhere = service.track.is_some_and(|track| !self.layout.sections[track].platform);

        if away > NEAR_THROUGH {
            return None;
        }
        let routes = match train.progress {
            Progress::Coming
                if !has_platform && self.layout.reaches_platform(signal) && !self.runs_past(signal, service) =>
            {
                (away <= NEAR && self.has_room_for(service)).then(|| self.way_in(signal, train, service))?
            }
            Progress::Coming if has_platform && (turns || (service.stops && !calls_elsewhere)) => None,
            _ => self.way_out(signal, service),
        }?;
        let mut actions = self.set(&routes, service)?;
        actions.splice(0..0, self.way_up_to(signal, train)?);
        Some(actions)
    }

    /// A train that has changed ends may have dwarfs between it and its signal, which need a shunting route.
    fn way_up_to(&self, signal: SignalId, train: &TrainView) -> Option<Vec<Action>> {
        let closed = train.nodes.last().and_then(|head| self.closed_dwarf(*head, train.direction));
        match (closed, self.layout.dwarf_at(signal)) {
            (Some(from), Some(to)) if from != to && train.has_called() => {
                self.keys_for_legs(&self.free_way(from, self.layout.dwarfs[to].key, train)?)
            }
            _ => Some(Vec::new()),
        }
    }

    /// Whether the train turns off to its neighbour at this signal, and never comes to the station.
    fn runs_past(&self, signal: SignalId, service: &Service) -> bool {
        let routes = self.layout.signals[signal].routes.iter().map(|route| &self.layout.routes[*route]);
        let mut lines = routes.filter(|route| route.working != Working::Keys).filter_map(|route| route.line);
        lines.any(|line| Some(self.layout.lines[line].neighbour) == service.to)
    }

    /// From the far end, so that the direction is secured first and each signal clears to its best aspect.
    fn set(&self, routes: &[RouteId], service: &Service) -> Option<Vec<Action>> {
        let mut actions = Vec::new();
        for &id in routes.iter().rev().filter(|route| !self.desk.is_set(**route)) {
            let route = &self.layout.routes[id];
            let number = service.own_number();
            let is_own = |shown: TrainNumber| shown.digits().ends_with(number.digits());
            let needs_number = route.signal().is_some_and(|signal| self.layout.signals[signal].needs_number);
            if needs_number && !self.desk.number_in(route.approach).is_some_and(is_own) {
                actions.push(Action::Number(number, route.approach));
            }
            actions.push(self.keys_for(id)?);
        }
        let exit =
            routes.last().map(|route| &self.layout.routes[*route]).filter(|route| route.working == Working::Keys);
        let neighbour = exit.and_then(|route| route.line).map(|line| self.layout.lines[line].neighbour);
        let rung_by_hand =
            neighbour.filter(|neighbour| self.layout.neighbours[*neighbour].bell == Some(Bell::OnApproach));
        let bell = rung_by_hand.and_then(|neighbour| self.layout.group_key(Function::Bell, neighbour));
        (!actions.is_empty()).then(|| actions.into_iter().chain(bell.map(|key| Action::Press(vec![key]))).collect())
    }

    /// Whether a train stands at a platform or has its way to one.
    pub(super) fn holds_platform(&self, train: &TrainView) -> bool {
        let on_platform = train.nodes.iter().any(|node| self.layout.section_of(*node).platform);
        let signalled = |service| self.frontier(train, service).is_some_and(|frontier| frontier.has_platform);
        let on_its_way = if train.shunting { train.kmh > 0 } else { train.service.as_ref().is_some_and(signalled) };
        on_platform || (train.progress == Progress::Coming && on_its_way)
    }

    /// The first signal ahead that has no route, unless another train will get there first.
    fn frontier(&self, train: &TrainView, service: &Service) -> Option<Frontier> {
        let (layout, direction) = (self.layout, train.direction);
        let mut from = train.nodes.last().copied().or_else(|| self.waiting_place(train, service))?;
        let (mut distance, mut has_platform) = (0, false);
        let is_taken = |node: NodeId| {
            let mut others = self.trains.iter().filter(|other| !std::ptr::eq(*other, train));
            !self.desk.is_proved_clear(layout.nodes[node].section) && others.any(|other| other.nodes.contains(&node))
        };
        for _ in 0..layout.signals.len() {
            let mut way = layout.way_from(from, direction, |points| self.desk.controls().points[points]);
            let signal = loop {
                let id = way.next()?;
                if id != from && is_taken(id) {
                    return None;
                }
                let node = &layout.nodes[id];
                distance += if id == from { 0 } else { node.length };
                has_platform |= layout.sections[node.section].platform;
                if let Some(signal) = node.signal[direction].filter(|s| layout.signals[*s].kind == SignalKind::Main) {
                    break signal;
                }
            };
            let Some(route) = self.desk.route_from(signal).map(|route| &layout.routes[route]) else {
                return Some(Frontier { signal, distance, has_platform });
            };
            distance += route.nodes.iter().map(|node| layout.nodes[*node].length).sum::<i64>();
            has_platform |= route.sections().any(|section| layout.sections[section].platform);
            from = *route.nodes.last()?;
            if route.line.is_some() || is_taken(from) {
                return None;
            }
        }
        None
    }

    /// Where a train stands that its neighbour cannot send without consent. It must be the first in its queue.
    fn waiting_place(&self, train: &TrainView, service: &Service) -> Option<NodeId> {
        let Doing::WaitingForLine(line) = train.doing else { return None };
        let first = self.trains.iter().find(|other| other.nodes.is_empty() && other.doing == train.doing)?;
        let mut ways = self.layout.ways_in(service.from?, service.to).into_iter();
        let needs_consent = ways.any(|way| way.line == line && way.consent.is_some());
        self.layout.lines[line].end.filter(|_| needs_consent && std::ptr::eq(first, train))
    }
}
