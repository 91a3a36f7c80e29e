//! Trains that are kept waiting although their way is free.

use std::collections::BTreeMap;
use std::time::Duration;

use super::{Breach, Finding, Moment};
use crate::layout::{Element, Flow, LineId, Route, RouteId, SignalId};
use crate::railway::field::{Doing, Progress, Service, TrainId, TrainView};
use crate::simulation::signaller::Wait;

/// How long, in all, a train may be kept waiting without cause.
const ALLOWED: Duration = Duration::from_secs(2 * 60);
/// Routes in a row that are followed in search of a way.
const MAX_DEPTH: u8 = 6;

/// How long each train has waited without cause.
#[derive(Clone, Debug, Default)]
pub(super) struct Delays(BTreeMap<TrainId, Duration>);

impl Delays {
    pub fn watch(&mut self, moment: &Moment<'_>) -> Vec<Finding> {
        let (since, span) = (moment.before.time, moment.after.time - moment.before.time);
        let mut found = Vec::new();
        for train in moment.before.trains.iter().filter(|train| !train.detained && !span.is_zero()) {
            let Some(service) = &train.service else { continue };
            let Some(place) = (Waiting { moment, train, service }).without_cause() else { continue };
            // A route in the way is the signaller's own doing. All else that the plan objects to is a cause.
            if moment.simulation.wait_of(&train.id).is_some_and(|wait| !matches!(wait, Wait::Route(_))) {
                continue;
            }
            let waited = self.0.entry(train.id.clone()).or_default();
            if let Some(left) = ALLOWED.checked_sub(*waited).filter(|left| *left < span) {
                found.push(Finding { time: since + left, ..moment.finding(Breach::Delay, place, &train.id) });
            }
            *waited += span;
        }
        found
    }
}

struct Waiting<'a> {
    moment: &'a Moment<'a>,
    train: &'a TrainView,
    service: &'a Service,
}

impl Waiting<'_> {
    /// Where the train waits, if it is only the signaller who keeps it there.
    fn without_cause(&self) -> Option<Element> {
        let layout = &self.moment.before.layout;
        match self.train.doing {
            Doing::WaitingForDeparture(signal) => Some(signal.into()),
            Doing::AtSignal(signal) => self.has_way(signal, MAX_DEPTH).then_some(signal.into()),
            Doing::WaitingForLine(line) if self.train.nodes.is_empty() => {
                let way =
                    layout.ways_in(self.service.from?, self.service.to).into_iter().find(|way| way.line == line)?;
                let is_held = self.moment.before.shown.lines[line].held;
                let is_kept = way.consent.map_or(is_held, |route| self.leads_on(route, MAX_DEPTH));
                (is_kept && !self.has_trains_on(line)).then_some(layout.lines[line].neighbour.into())
            }
            _ => None,
        }
    }

    fn has_way(&self, signal: SignalId, depth: u8) -> bool {
        let layout = &self.moment.before.layout;
        let mut routes = layout.signals[signal].routes.iter().filter(|route| layout.routes[**route].preferred);
        depth > 0 && routes.any(|route| self.leads_on(*route, depth - 1))
    }

    /// Whether a free way over this route leads to the train's platform, or to its neighbour.
    fn leads_on(&self, id: RouteId, depth: u8) -> bool {
        let layout = &self.moment.before.layout;
        let route = &layout.routes[id];
        let berth = route.steps[layout.berth_step(route)].section;
        let is_platform = self.service.track.map_or(layout.sections[berth].platform, |track| track == berth);
        !self.moment.before.is_faulty(id)
            && self.is_free(route)
            && match route.line {
                Some(line) => Some(layout.lines[line].neighbour) == self.service.to,
                None if is_platform && self.train.progress == Progress::Coming => true,
                None => route.end_signal().is_some_and(|next| self.has_way(next, depth)),
            }
    }

    /// A route that is in the way counts only where another train is using it, since the signaller set it.
    fn is_free(&self, route: &Route) -> bool {
        let (scene, layout) = (self.moment.before, &self.moment.before.layout);
        let is_other = |train: &TrainView| train.id != self.train.id;
        let is_taken = |section| {
            self.moment.is_closed(section)
                || scene.shown.sections[section].time_lock
                || scene.trains_in(section).any(is_other)
        };
        let is_in_use =
            |other: &Route| scene.trains.iter().any(|train| is_other(train) && scene.is_bound_for(train, other));
        let is_withheld = |line: LineId| {
            let shown = scene.shown.lines[line];
            shown.flow == Flow::In && (shown.asked || self.has_trains_on(line))
        };
        let beyond = layout.following(route).and_then(|next| layout.routes[next].line);
        !route.sections().any(is_taken)
            && !route.line.into_iter().chain(beyond).any(is_withheld)
            && !scene.set_routes().map(|id| &layout.routes[id]).any(|other| other.excludes(route) && is_in_use(other))
    }

    fn has_trains_on(&self, line: LineId) -> bool {
        let scene = self.moment.before;
        scene.layout.lines[line].sections.iter().any(|section| scene.trains_in(*section).next().is_some())
    }
}
