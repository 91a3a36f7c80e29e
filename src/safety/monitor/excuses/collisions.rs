//! How an excuse spreads: to what an excused movement hits or obstructs, and to what the instructor obstructs.

use super::Excuses;
use crate::railway::field::{Accident, TrainView};
use crate::safety::monitor::evidence::{Observation, Stretch};

impl Excuses {
    /// After an excused accident a movement is out of control, and so is whatever it has hit.
    pub(super) fn note_accidents(&mut self, seen: &Observation) {
        for train in &seen.now.trains {
            for accident in seen.accidents_of(train) {
                // Crossing a road with the barrier open does not throw a movement off its course.
                let is_harmless = matches!(accident, Accident::OpenCrossing(_));
                let is_excused_harm = self.is_accident_excused(&train.id, accident) && !is_harmless;
                if is_excused_harm || self.is_blow_from_excused_movement(seen, accident) {
                    let record = self.record_of(train);
                    record.is_excused = true;
                    record.is_out_of_control = true;
                }
            }
        }
    }

    /// A collision is reported for each movement in it, and last for the one that strikes.
    fn is_blow_from_excused_movement(&self, seen: &Observation, accident: Accident) -> bool {
        if !matches!(accident, Accident::Collided(_)) {
            return false;
        }
        let striker = seen.accidents().filter(|reported| reported.accident == accident).last();
        striker.is_some_and(|reported| self.is_excused(reported.train))
    }

    /// Vehicles that the instructor puts in a movement's way, or that stray into it while they are excused.
    pub(super) fn note_obstructions(&mut self, seen: &Observation) {
        let straying = seen.now.trains.iter().filter(|train| self.is_straying(seen, train));
        let obstructions: Vec<&TrainView> = straying.chain(seen.placed_vehicles()).collect();
        for obstruction in obstructions {
            self.note_obstruction(seen, obstruction);
        }
    }

    fn is_straying(&self, seen: &Observation, train: &TrainView) -> bool {
        self.is_excused(&train.id) && (train.kmh > 0 || seen.has_had_accident(train))
    }

    /// Excuses the movements that are bound for these vehicles, and those that an open signal will send there.
    fn note_obstruction(&mut self, seen: &Observation, obstruction: &TrainView) {
        let layout = seen.layout;
        for train in seen.now.trains_other_than(obstruction) {
            let stretch = Stretch::open_to(layout, seen.now, train);
            if obstruction.nodes.iter().any(|node| stretch.is_fouled_at(layout, *node)) {
                self.excuse(train);
            }
        }
        for (signal, way) in seen.open_main_signals() {
            if obstruction.nodes.iter().any(|node| way.uses_section_of(layout, *node)) {
                self.misleading_signals.push(signal);
            }
        }
    }
}
