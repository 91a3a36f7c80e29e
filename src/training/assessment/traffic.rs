//! Trains that go, or could go, where they must not (Z 9/69 §28.5), and accidents.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use super::{Breach, Finding, Moment};
use crate::base::{Time, Translated};
use crate::layout::{NodeId, Route, SectionId, SignalId, Start};
use crate::railway::field::{Accident, Fault, FaultKind, Happening, TrainId};
use crate::simulation::Event;

/// How long automatic working may stay on towards a closed track, so that there is time to switch it off.
const GRACE: Duration = Duration::from_secs(4 * 60);

#[derive(Clone, Debug, Default)]
pub(super) struct Traffic {
    /// Since when each signal has been in automatic working towards a closed track; none once that is listed.
    automatic: BTreeMap<SignalId, Option<Time>>,
    astray: BTreeSet<TrainId>,
    /// The trains that have passed no main signal since they last shunted.
    shunted: BTreeSet<TrainId>,
    /// The trains that have had an order to pass since then.
    ordered: BTreeSet<TrainId>,
}

impl Traffic {
    pub fn watch(&mut self, moment: &Moment<'_>) -> Vec<Finding> {
        let mut found = self.watch_automatic(moment);
        self.ordered
            .extend(moment.after.trains.iter().filter(|it| it.may_pass() && !it.shunting).map(|it| it.id.clone()));
        for event in moment.events {
            match event {
                Event::Train(name, Happening::Reached(section)) => found.extend(
                    self.unsignalled(moment, name, *section).into_iter().chain(self.reached(moment, name, *section)),
                ),
                Event::Train(_, Happening::Accident(accident)) if !is_drivers_fault(moment, *accident) => {
                    let text =
                        Translated::by(|language| language.event(&moment.after.layout, event).unwrap_or_default());
                    found.push(Finding { time: moment.after.time, breach: Breach::Accident, text });
                }
                _ => {}
            }
        }
        found
    }

    /// The signals that are still on at the end.
    pub fn left_on(&self, moment: &Moment<'_>) -> impl Iterator<Item = Finding> {
        let unlisted = self.automatic.iter().filter(|(_, since)| since.is_some());
        unlisted.map(|(signal, _)| moment.finding(Breach::AutomaticLeftOn, *signal, ""))
    }

    fn watch_automatic(&mut self, moment: &Moment<'_>) -> Vec<Finding> {
        let (scene, layout) = (moment.after, &moment.after.layout);
        let is_closed = |route: &Route| {
            let beyond = route.line.map_or(&[][..], |line| &layout.lines[line].sections);
            route.sections().chain(beyond.iter().copied()).any(|section| moment.is_closed(section))
        };
        let routes = layout.automatic.iter().flat_map(|path| &path.routes).filter(|id| is_closed(&layout.routes[**id]));
        let on = routes.filter_map(|id| Some((layout.routes[*id].signal()?, *id)));
        let on: Vec<_> = on.filter(|(signal, _)| scene.shown.signals[*signal].automatic).collect();
        let mut found = Vec::new();
        for (signal, since) in &mut self.automatic {
            let is_called = on.iter().any(|(from, route)| from == signal && scene.is_set(*route));
            if let Some(since) = since.take_if(|since| is_called || *since + GRACE <= scene.time) {
                let time = scene.time.min(since + GRACE);
                found.push(Finding { time, ..moment.finding(Breach::AutomaticLeftOn, *signal, "") });
            }
        }
        self.automatic.retain(|signal, _| on.iter().any(|(from, _)| from == signal));
        for (signal, _) in on {
            let was_on = moment.before.shown.signals[signal].automatic;
            self.automatic.entry(signal).or_insert(Some(if was_on { moment.before.time } else { scene.time }));
        }
        found
    }

    fn unsignalled(&mut self, moment: &Moment<'_>, name: &TrainId, section: SectionId) -> Option<Finding> {
        let (layout, train) = (&moment.after.layout, moment.after.train(name)?);
        let mut passed = train.nodes.iter().rev().skip_while(|node| layout.nodes[**node].section == section);
        let has_signal = |node: &NodeId| layout.nodes[*node].signal[train.direction].is_some();
        // §8.6.2: a train may start by the signal that it stands astride, or by an order in its place.
        let has_let_it_go = |node: &NodeId| {
            let signal = layout.nodes[*node].signal[train.direction];
            signal.is_some_and(|signal| moment.before.is_open(Start::Signal(signal)) || self.ordered.contains(name))
        };
        let is_signalled = passed.next().is_some_and(has_signal) || passed.any(has_let_it_go);
        if train.shunting {
            self.ordered.remove(name);
            self.shunted.insert(name.to_owned());
            return None;
        } else if is_signalled {
            self.shunted.remove(name);
        }
        let line = layout.sections[section].line.filter(|line| layout.lines[*line].outward == train.direction)?;
        self.shunted.remove(name).then(|| moment.finding(Breach::Unsignalled, line, name))
    }

    fn reached(&mut self, moment: &Moment<'_>, name: &TrainId, section: SectionId) -> Option<Finding> {
        let train = moment.after.train(name).filter(|train| !train.shunting)?;
        if moment.is_closed(section) {
            return Some(moment.finding(Breach::ClosedTrack, section, name));
        }
        // Lines may share their first sections, so a train is astray only once none of them is its own.
        let lines = moment.after.layout.lines.iter();
        let outward = lines.filter(|line| line.outward == train.direction && line.sections.contains(&section));
        let neighbours: Vec<_> = outward.map(|line| line.neighbour).collect();
        let is_right = train.service.as_ref()?.to.is_some_and(|to| neighbours.contains(&to));
        let wrong = *neighbours.first().filter(|_| !is_right)?;
        self.astray.insert(name.to_owned()).then(|| moment.finding(Breach::WrongLine, wrong, name))
    }
}

/// Whether the driver missed a signal through a fault that the signaller could not help.
fn is_drivers_fault(moment: &Moment<'_>, accident: Accident) -> bool {
    let missed = |signal: SignalId| Fault { kind: FaultKind::Driver, on: Some(signal.into()) };
    matches!(accident, Accident::PassedAtStop(signal) if moment.before.faults.contains(&missed(signal)))
}
