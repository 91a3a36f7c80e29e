//! Trains that go where they must not, and accidents.
//!
//! A train must not run on to a closed track (Z 9/69 §28.5), leave towards the wrong neighbour, or reach the open line
//! by being shunted past its exit signal.

use std::collections::BTreeSet;

use crate::base::Translated;
use crate::layout::{Element, NeighbourId, NodeId, RouteStart, SectionId};
use crate::railway::field::{Accident, Fault, FaultKind, Happening, TrainId, TrainView};
use crate::simulation::Event;
use crate::training::assessment::watched_step::WatchedStep;
use crate::training::engravings;
use crate::training::finding::{Breach, Finding};

#[derive(Clone, Debug, Default)]
pub(super) struct TrafficWatch {
    /// The trains that have had their finding for taking a wrong line.
    astray: BTreeSet<TrainId>,
    /// The trains that have passed no main signal since they last shunted.
    shunted: BTreeSet<TrainId>,
    /// The trains that have had an order to pass a signal since they last shunted.
    ordered_to_pass: BTreeSet<TrainId>,
}

impl TrafficWatch {
    pub fn watch(&mut self, step: &WatchedStep<'_>, findings: &mut Vec<Finding>) {
        for train in &step.after.trains {
            if train.has_order_to_pass() && !train.is_shunting {
                self.ordered_to_pass.insert(train.id.clone());
            }
        }
        for event in step.events {
            match event {
                Event::Train(id, Happening::Reached(section)) => self.judge_reaching(step, id, *section, findings),
                Event::Train(_, Happening::Accident(accident)) if !is_drivers_fault(step, *accident) => {
                    findings.push(accident_finding(step, event));
                }
                _ => {}
            }
        }
    }

    /// Judges a train whose head has just reached a section.
    fn judge_reaching(
        &mut self,
        step: &WatchedStep<'_>,
        id: &TrainId,
        section: SectionId,
        findings: &mut Vec<Finding>,
    ) {
        let Some(train) = step.after.train(id) else { return };
        if train.is_shunting {
            self.ordered_to_pass.remove(id);
            self.shunted.insert(id.clone());
            return;
        }

        if self.has_been_signalled(step, id, train, section) {
            self.shunted.remove(id);
        }
        let layout = &step.after.layout;
        if let Some(line) = layout.sections[section].line
            && layout.lines[line].outward == train.direction
            && self.shunted.contains(id)
        {
            self.shunted.remove(id);
            findings.push(step.finding_for(id, Breach::Unsignalled, line));
        }

        if step.is_closed(section) {
            findings.push(step.finding_for(id, Breach::ClosedTrack, section));
        } else if let Some(neighbour) = wrong_neighbour(step, train, section)
            && !self.astray.contains(id)
        {
            self.astray.insert(id.clone());
            findings.push(step.finding_for(id, Breach::WrongLine, neighbour));
        }
    }

    /// Whether a train has come into a section by leave of a main signal.
    fn has_been_signalled(&self, step: &WatchedStep<'_>, id: &TrainId, train: &TrainView, section: SectionId) -> bool {
        let layout = &step.after.layout;
        let signal_at = |node: &NodeId| layout.nodes[*node].signal[train.direction];
        let mut behind_head = train.nodes.iter().rev().skip_while(|node| layout.nodes[**node].section == section);

        let has_just_passed_signal = behind_head.next().and_then(signal_at).is_some();
        if has_just_passed_signal {
            return true;
        }
        // §8.6.2: a train may start by the signal that it stands astride, or by an order in its place.
        let has_order = self.ordered_to_pass.contains(id);
        behind_head.filter_map(signal_at).any(|signal| has_order || step.before.is_open(RouteStart::Signal(signal)))
    }
}

/// The neighbour that a train is leaving towards in this section, where it is not bound for that one.
///
/// Lines may share their first sections, so a train is astray only once none of them is its own.
fn wrong_neighbour(step: &WatchedStep<'_>, train: &TrainView, section: SectionId) -> Option<NeighbourId> {
    let service = train.service.as_ref()?;
    let lines = step.after.layout.lines.iter();
    let mut ways_out = lines.filter(|line| line.outward == train.direction && line.sections.contains(&section));
    if ways_out.clone().any(|line| service.to == Some(line.neighbour)) {
        return None;
    }
    ways_out.next().map(|line| line.neighbour)
}

/// Whether the driver missed a signal through a fault that the signaller could not help.
fn is_drivers_fault(step: &WatchedStep<'_>, accident: Accident) -> bool {
    let Accident::PassedAtStop(signal) = accident else { return false };
    step.before.faults.contains(&Fault { kind: FaultKind::Driver, on: Some(signal.into()) })
}

/// The finding for an accident tells of it in the same words as the log.
fn accident_finding(step: &WatchedStep<'_>, event: &Event) -> Finding {
    let layout = &step.after.layout;
    let drill_text = Translated::by(|language| language.event(layout, event).unwrap_or_default());
    let on_the_desk = |message: &str, train: &TrainId, element: Element| {
        Translated::by(|language| engravings::sentence(language, layout, message, &[element], &[("train", train)]))
    };
    let text = match event {
        Event::Train(train, Happening::Accident(Accident::OpenCrossing(switch))) => {
            on_the_desk("train-open-crossing", train, (*switch).into())
        }
        Event::Train(train, Happening::Accident(Accident::Collided(section))) => {
            on_the_desk("train-collided", train, (*section).into())
        }
        // Signals, dwarfs and points have only one name.
        _ => drill_text.clone(),
    };
    Finding { time: step.after.time, breach: Breach::Accident, text, drill_text }
}
