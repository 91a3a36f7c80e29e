//! Letting a second train follow before the first is behind a signal at stop (DV 899 §20, §22).
//!
//! An entry semaphore stays clear behind its train until its crank goes back. The block gives the line back to the
//! neighbour only after that. Whoever does so by telephone or by a sealed key must wait just as long, or the next train
//! runs in on the signal of the first.

use super::Excuses;
use crate::layout::{ControlKind, Element, Layout, LineId, SignalId};
use crate::railway::field::Order;
use crate::safety::monitor::evidence::{Observation, Snapshot};
use crate::safety::practice::SafetyPractice;
use crate::simulation::{Event, Operator};

impl Excuses {
    /// The entry signal of such a line misleads the next train for as long as it stays open behind the first.
    pub(super) fn note_lines_given_back_early(&mut self, seen: &Observation) {
        if !SafetyPractice::of(seen.layout).works_signals_by_hand {
            return;
        }
        let entry_of = |line: LineId| seen.layout.lines[line].first_signal;

        let by_telephone = lines_given_by_telephone(seen).filter_map(entry_of);
        self.unguarded_entries.extend(by_telephone.filter(|entry| is_open_behind_train(seen, *entry)));
        let by_sealed_key =
            lines_freed_by_sealed_key(seen).filter(|line| has_vehicles(seen.layout, seen.before, *line));
        self.unguarded_entries.extend(by_sealed_key.filter_map(entry_of));

        for &entry in &self.unguarded_entries {
            if is_open_behind_train(seen, entry) && !self.misleading_signals.contains(&entry) {
                self.misleading_signals.push(entry);
            }
        }
        self.unguarded_entries.retain(|entry| seen.is_open(*entry) || !self.misleading_signals.contains(entry));
    }
}

/// The lines that a person has just given to the neighbour. On a line that only brings trains in, an enquiry does that.
fn lines_given_by_telephone(seen: &Observation) -> impl Iterator<Item = LineId> {
    let by_person = seen.orders().filter(|accepted| accepted.operator == Operator::Person);
    by_person.filter_map(|accepted| match *accepted.order {
        Order::Grant(line) => Some(line),
        Order::Enquire(line) if !seen.layout.lines[line].two_way && !has_vehicles(seen.layout, seen.before, line) => {
            Some(line)
        }
        _ => None,
    })
}

/// The lines whose end field a person has just worked under its override.
fn lines_freed_by_sealed_key(seen: &Observation) -> impl Iterator<Item = LineId> {
    seen.events().filter_map(|event| {
        let Event::Printed(print) = event else { return None };
        let Some(Element::Key(field)) = print.element else { return None };
        let is_end_field = seen.layout.frame.controls.get(&field)?.kind == ControlKind::EndField;
        if is_end_field && seen.operators.of(field) == Operator::Person { seen.layout.target_of(field) } else { None }
    })
}

fn has_vehicles(layout: &Layout, snapshot: &Snapshot, line: LineId) -> bool {
    layout.lines[line].sections.iter().any(|section| snapshot.has_vehicles(layout, *section))
}

fn is_open_behind_train(seen: &Observation, entry: SignalId) -> bool {
    seen.open_main_signals().any(|(signal, way)| signal == entry && seen.obstructed_nodes(way).next().is_some())
}
