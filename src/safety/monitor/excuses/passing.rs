//! What it means for a movement to pass a signal or the shunting limit.
//!
//! An open signal ends an excuse. A signal begins one if it misleads, if it was put back too late, if the driver
//! misses it, or if a person's order takes the movement past it into danger.

use super::{Excuses, hazards};
use crate::layout::{ControlKind, NodeId, SectionId, SignalId};
use crate::railway::field::{Accident, FaultKind, Happening, TrainView};
use crate::railway::indications::Aspect;
use crate::safety::monitor::evidence::{Observation, Stretch, is_shunting_limit, signals_heeded_at};
use crate::safety::practice::SafetyPractice;
use crate::simulation::{Event, Operator};

/// The place where the head of a movement has just passed a signal or the shunting limit.
struct PassedPlace {
    /// The last node before the place.
    behind: NodeId,
    /// The first node beyond it.
    beyond: NodeId,
    /// The main signal there, if the movement had to obey one.
    main_signal: Option<SignalId>,
    /// The movement had to stop there, unless it had an order to pass.
    was_closed: bool,
}

impl Excuses {
    /// Judges each movement whose head has entered a section, since signals stand where sections meet.
    pub(super) fn note_sections_reached(&mut self, seen: &Observation) {
        for event in seen.events() {
            let Event::Train(id, Happening::Reached(section)) = event else { continue };
            let Some(train) = seen.now.train(id) else { continue };

            // An overrun ends the shunting, so the signals that it had to obey are known from the snapshot before.
            let was_shunting = seen.before.train(id).is_some_and(|before| before.is_shunting);
            if was_shunting && seen.has_had_accident(train) {
                let still_shunting = TrainView { is_shunting: true, ..train.clone() };
                self.note_passing(seen, &still_shunting, *section);
            } else {
                self.note_passing(seen, train, *section);
            }
        }
    }

    /// The head of a movement has entered a section, past whatever stands at its start.
    fn note_passing(&mut self, seen: &Observation, train: &TrainView, section: SectionId) {
        let Some(place) = PassedPlace::at_start_of(seen, train, section) else { return };
        let is_misled = place.main_signal.is_some_and(|signal| self.misleading_signals.contains(&signal));
        let is_missed = place.main_signal.is_some_and(|signal| seen.before.has_fault(FaultKind::Driver, signal));

        let record = self.record_of(train);
        let is_under_control = !record.is_out_of_control && train.fly_shunted_to.is_none();
        if place.gave_route(seen, train) && is_under_control {
            record.is_excused = false;
            record.sent_by = None;
        }
        if place.is_called_on_by_person(seen, train) {
            record.sent_by = Some(Operator::Person);
        }

        let mut signals = signals_heeded_at(seen.layout, train, place.behind);
        let was_put_back = signals.any(|heeded| record.signals_put_back.contains(&heeded.signal));
        if is_misled || (place.called_for_braking(seen) && (was_put_back || is_missed)) {
            record.is_excused = true;
        }

        if !place.was_closed {
            return;
        }
        match record.order_to_pass_from {
            Some(operator) if !has_overrun(seen, train) => self.note_order_to_pass_used(seen, train, &place, operator),
            _ => record.is_out_of_control |= record.is_excused,
        }
    }

    /// An order to pass is judged by the track beyond the signal, at the moment that the driver acts on it.
    fn note_order_to_pass_used(
        &mut self,
        seen: &Observation,
        train: &TrainView,
        place: &PassedPlace,
        operator: Operator,
    ) {
        let stretch = Stretch::beyond(seen.layout, seen.before, train, place.behind, place.beyond);
        let is_forbidden = hazards::is_unfit(seen, seen.before, train, &stretch, &self.line_clear)
            || self.line_clear.is_missing_for(seen, stretch.nodes_ahead(), train.direction);

        let record = self.record_of(train);
        record.order_to_pass_from = None;
        record.sent_by = Some(operator);
        if operator == Operator::Person && is_forbidden {
            record.is_excused = true;
        }
    }
}

impl PassedPlace {
    /// None where nothing that this movement obeys stands at the start of the section that it has reached.
    fn at_start_of(seen: &Observation, train: &TrainView, section: SectionId) -> Option<Self> {
        let layout = seen.layout;
        let index = train.nodes.iter().position(|node| layout.nodes[*node].section == section)?;
        let beyond = train.nodes[index];
        let behind = if index > 0 {
            train.nodes[index - 1]
        } else {
            // The whole movement is in the section already.
            seen.now.nodes_from(layout, beyond, train.direction.opposite()).nth(1)?
        };

        let signals: Vec<_> = signals_heeded_at(layout, train, behind).collect();
        let is_limit = is_shunting_limit(layout, train, behind, beyond);
        if signals.is_empty() && !is_limit {
            return None;
        }
        let main_signal = signals.iter().find_map(|heeded| heeded.signal.as_main());
        let was_closed = is_limit || signals.iter().any(|heeded| !heeded.is_open(layout, seen.before));
        Some(Self { behind, beyond, main_signal, was_closed })
    }

    /// Whether the movement has come under the protection of a route of its own here.
    fn gave_route(&self, seen: &Observation, train: &TrainView) -> bool {
        let is_shunting_route = train.is_shunting && SafetyPractice::of(seen.layout).has_shunting_routes;
        !self.was_closed && (self.main_signal.is_some() || is_shunting_route)
    }

    /// DV 665b §28: an advance signal is an order to draw ahead, and whoever lights it answers for the points beyond.
    fn is_called_on_by_person(&self, seen: &Observation, train: &TrainView) -> bool {
        let Some(dwarf) = seen.layout.nodes[self.behind].dwarf[train.direction] else { return false };
        let Some(key) = seen.layout.control_for(ControlKind::Advance, dwarf) else { return false };
        train.is_shunting && !self.was_closed && seen.operators.of(key) == Operator::Person
    }

    /// Whether the driver had to stop here, or to come down from line speed.
    fn called_for_braking(&self, seen: &Observation) -> bool {
        let signals = &seen.before.shown.signals;
        self.was_closed || self.main_signal.is_some_and(|signal| signals[signal].aspect != Aspect::One)
    }
}

fn has_overrun(seen: &Observation, train: &TrainView) -> bool {
    seen.accidents_of(train).any(|accident| matches!(accident, Accident::PassedAtStop(_) | Accident::PassedDwarf(_)))
}
