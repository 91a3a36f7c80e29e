//! Orders that send a movement where no signal does. Whoever gives one answers for the track ahead.

use super::{Excuses, hazards};
use crate::railway::field::{Instruction, Order, TrainView};
use crate::safety::monitor::evidence::{Observation, Stretch, signals_in_reach};
use crate::simulation::{Event, Operator};

impl Excuses {
    /// Judges each instruction that a driver has just been given.
    pub(super) fn note_instructions(&mut self, seen: &Observation) {
        for accepted in seen.orders() {
            if let Order::Tell(id, instruction) = accepted.order
                && let Some(train) = seen.now.train_answering_to(id)
            {
                self.note_instruction(seen, accepted.operator, train, *instruction);
            }
        }
        // The automatic signaller never dictates an order step by step.
        for order in seen.events().filter_map(Event::confirmed_order) {
            if let Order::Tell(id, instruction) = order
                && let Some(train) = seen.now.train_answering_to(&id)
            {
                self.note_instruction(seen, Operator::Person, train, instruction);
            }
        }
    }

    fn note_instruction(
        &mut self,
        seen: &Observation,
        operator: Operator,
        train: &TrainView,
        instruction: Instruction,
    ) {
        match instruction {
            Instruction::Pass => {
                self.note_sent_off(seen, operator, train);
                self.note_order_to_pass_given(seen, operator, train);
            }
            Instruction::Shunt(_) | Instruction::SetBack | Instruction::Reverse | Instruction::Dispatch => {
                self.note_sent_off(seen, operator, train);
            }
            Instruction::FlyShunt(_) => {
                let kicked = seen.now.trains.iter().filter(|wagons| wagons.fly_shunted_to.is_some());
                for wagons in kicked.filter(|wagons| seen.has_appeared(wagons)) {
                    self.note_sent_off(seen, operator, wagons);
                }
                self.note_sent_off(seen, operator, train);
            }
            // No other instruction sets anything in motion.
            _ => return,
        }

        let has_changed_kind =
            seen.before.train(&train.id).is_some_and(|before| before.is_shunting != train.is_shunting);
        if operator == Operator::Person && has_changed_kind {
            self.note_signals_newly_heeded(seen, train);
        }
    }

    /// An order to a movement that stands is judged by itself, whatever has brought the movement there.
    fn note_sent_off(&mut self, seen: &Observation, operator: Operator, train: &TrainView) {
        let stretch = Stretch::ahead_of(seen.layout, seen.now, train);
        let is_forbidden =
            operator == Operator::Person && hazards::is_unfit(seen, seen.now, train, &stretch, &self.line_clear);

        let record = self.record_of(train);
        let keeps_earlier_excuse = record.is_excused && train.kmh > 0;
        record.is_excused = is_forbidden || keeps_earlier_excuse;
        record.sent_by = Some(operator);
    }

    /// Remembers an order to pass until the movement comes to the signal.
    ///
    /// A train that stands beyond its exit signal uses the order without passing anything, so the neighbour's word is
    /// needed at once.
    fn note_order_to_pass_given(&mut self, seen: &Observation, operator: Operator, train: &TrainView) {
        self.record_of(train).order_to_pass_from = Some(operator);

        if operator == Operator::Person {
            let stretch = Stretch::ahead_of(seen.layout, seen.now, train);
            if self.line_clear.is_missing_for(seen, stretch.nodes_ahead(), train.direction) {
                self.excuse(train);
            }
        }
    }

    /// A train and a shunting movement obey different signals. When one is turned into the other, a signal at stop
    /// may face it as suddenly as one that is put back.
    fn note_signals_newly_heeded(&mut self, seen: &Observation, train: &TrainView) {
        for heeded in signals_in_reach(seen.layout, seen.now, train) {
            if !heeded.is_open(seen.layout, seen.now) {
                self.record_of(train).signals_put_back.push(heeded.signal);
            }
        }
    }

    /// A person who sends a movement off without a route must keep its way safe for as long as it runs.
    pub(super) fn note_movements_left_exposed(&mut self, seen: &Observation) {
        let is_automatic_signallers_doing =
            seen.has_worked_keys(Operator::Automatic) && !seen.has_worked_keys(Operator::Person);
        if is_automatic_signallers_doing {
            return;
        }

        for (id, record) in &mut self.records {
            if record.is_sent_by_person()
                && !record.is_excused
                && let Some(train) = seen.now.train(id)
            {
                record.is_excused = hazards::is_exposed(seen, train);
            }
        }
    }
}
