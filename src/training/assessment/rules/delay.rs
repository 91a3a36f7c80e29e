//! Trains that are kept waiting although their way is free.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use crate::layout::{Element, Flow, LineId, Route, RouteId, SectionId, SignalId};
use crate::railway::field::{CallProgress, Doing, Service, TrainId, TrainView, Worksite};
use crate::simulation::signaller::WaitReason;
use crate::training::assessment::scene::Scene;
use crate::training::assessment::watched_step::WatchedStep;
use crate::training::finding::{Breach, Finding};

/// How long, in all, a train may be kept waiting without cause.
const ALLOWED: Duration = Duration::from_mins(2);
#[derive(Clone, Debug, Default)]
pub(crate) struct DelayWatch {
    /// How long each train has waited without cause.
    pub waited: BTreeMap<TrainId, Duration>,
}

impl DelayWatch {
    pub(super) fn watch(&mut self, step: &WatchedStep<'_>, findings: &mut Vec<Finding>) {
        let span = step.after.time - step.before.time;
        if span.is_zero() {
            return;
        }
        for train in &step.before.trains {
            let Some(place) = place_of_needless_wait(step, train) else { continue };
            let waited = self.waited.entry(train.id.clone()).or_default();

            // The finding is dated to the instant within the step at which the allowance ran out.
            if let Some(allowance_left) = ALLOWED.checked_sub(*waited)
                && allowance_left < span
            {
                let time = step.before.time + allowance_left;
                findings.push(Finding { time, ..step.finding_for(&train.id, Breach::Delay, place) });
            }
            *waited += span;
        }
    }
}

/// Where a train of the timetable waits, if it is only the signaller who keeps it there.
fn place_of_needless_wait(step: &WatchedStep<'_>, train: &TrainView) -> Option<Element> {
    if train.is_detained {
        return None;
    }
    let search = FreeWaySearch { step, scene: step.before, train, service: train.service.as_ref()? };
    let place = search.place_with_free_way()?;

    // The automatic signaller's plan knows when letting a train go would jam the station. A route or a cap in the way
    // is the signaller's own doing, but all else that the plan objects to is a cause.
    match step.simulation.reason_for_wait(&train.id) {
        Some(WaitReason::Capped(_)) if step.before.incidents.worksites.iter().any(Worksite::is_closed) => None,
        None | Some(WaitReason::RouteInTheWay(_) | WaitReason::Capped(_)) => Some(place),
        Some(_) => None,
    }
}

/// The search for a way that a waiting train could have been given.
struct FreeWaySearch<'a> {
    step: &'a WatchedStep<'a>,
    /// The scene in which the train waited.
    scene: &'a Scene,
    train: &'a TrainView,
    service: &'a Service,
}

impl FreeWaySearch<'_> {
    /// The signal or the neighbour at which the train waits, if a free way leads on from there.
    fn place_with_free_way(&self) -> Option<Element> {
        let is_with_neighbour = self.train.nodes.is_empty();
        match self.train.doing {
            Doing::WaitingForDeparture(signal) => Some(signal.into()),
            Doing::AtSignal(signal) if self.has_way_from(signal, &mut BTreeSet::new()) => Some(signal.into()),
            Doing::WaitingForLine(line) if is_with_neighbour && self.is_kept_off(line) => {
                Some(self.scene.layout.lines[line].neighbour.into())
            }
            _ => None,
        }
    }

    /// Whether the signaller keeps the neighbour from sending the train on to an empty line: by holding the line's
    /// direction, or by not consenting to a route that is free.
    fn is_kept_off(&self, line: LineId) -> bool {
        let Some(from) = self.service.from else { return false };
        let ways_in = self.scene.layout.ways_in(from, self.service.to);
        let Some(way) = ways_in.iter().find(|way| way.line == line) else { return false };
        let is_withheld = match way.consent {
            Some(route) => self.has_way_over(route, &mut BTreeSet::new()),
            None => self.scene.shown.lines[line].held,
        };
        is_withheld && !self.has_trains_on(line)
    }

    /// `tried` are the signals that the search has been at, and need not go on from again.
    fn has_way_from(&self, signal: SignalId, tried: &mut BTreeSet<SignalId>) -> bool {
        if !tried.insert(signal) {
            return false;
        }
        let layout = &self.scene.layout;
        let mut preferred = layout.signals[signal].routes.iter().filter(|route| layout.routes[**route].is_preferred);
        preferred.any(|route| self.has_way_over(*route, tried))
    }

    /// Whether a free way over this route leads to the train's platform, or to its neighbour.
    fn has_way_over(&self, id: RouteId, tried: &mut BTreeSet<SignalId>) -> bool {
        let layout = &self.scene.layout;
        let route = &layout.routes[id];
        if self.scene.is_faulty(id) || !self.is_free(route) {
            return false;
        }
        if let Some(line) = route.exit_line {
            return self.service.to == Some(layout.lines[line].neighbour);
        }
        if self.train.progress == CallProgress::Coming && self.can_call_at(layout.berth_of(id)) {
            return true;
        }
        route.end_signal().is_some_and(|next| self.has_way_from(next, tried))
    }

    /// Whether this is the train's booked track, or any platform where it has none.
    fn can_call_at(&self, track: SectionId) -> bool {
        match self.service.track {
            Some(booked) => booked == track,
            None => self.scene.layout.sections[track].has_platform,
        }
    }

    fn is_free(&self, route: &Route) -> bool {
        !route.sections().any(|section| self.is_taken(section))
            && !self.needs_a_neighbours_line(route)
            && !self.conflicts_with_route_in_use(route)
    }

    fn is_taken(&self, section: SectionId) -> bool {
        self.step.is_closed(section)
            || self.scene.shown.sections[section].time_lock
            || self.scene.trains_in(section).any(|other| other.id != self.train.id)
    }

    /// Whether a route, or the one that follows it by itself, leads on to a line that the neighbour is using.
    fn needs_a_neighbours_line(&self, route: &Route) -> bool {
        let layout = &self.scene.layout;
        let line_beyond = layout.following_route(route).and_then(|next| layout.routes[next].exit_line);
        let is_in_use = |line: LineId| self.is_used_by_neighbour(line);
        route.exit_line.is_some_and(is_in_use) || line_beyond.is_some_and(is_in_use)
    }

    fn is_used_by_neighbour(&self, line: LineId) -> bool {
        let shown = self.scene.shown.lines[line];
        shown.flow == Flow::In && (shown.asked || self.has_trains_on(line))
    }

    /// A route that is in the way counts only where another train is using it, since the signaller set it.
    fn conflicts_with_route_in_use(&self, route: &Route) -> bool {
        let mut set_routes = self.scene.set_routes().map(|id| &self.scene.layout.routes[id]);
        set_routes.any(|set| set.excludes(route) && self.is_used_by_another_train(set))
    }

    fn is_used_by_another_train(&self, route: &Route) -> bool {
        self.scene.trains.iter().any(|other| other.id != self.train.id && self.scene.is_bound_for(other, route))
    }

    fn has_trains_on(&self, line: LineId) -> bool {
        let sections = &self.scene.layout.lines[line].sections;
        sections.iter().any(|section| self.scene.trains_in(*section).next().is_some())
    }
}
