//! Forbidden acts, and the movements that each of them endangers.
//!
//! No interlocking can stop a signaller from ordering a train past a signal, or the instructor from putting a wagon
//! before it. A movement that such an act endangers is *excused*: harm to it, and to what it hits, is no violation.
//! The excuse lasts until the movement passes its next open signal, or is sent off again from a stand.
//!
//! | the act | noted by | in |
//! | --- | --- | --- |
//! | a signal put to stop before a movement | `note_signals_put_back` | `protection.rs` |
//! | a route released before a movement | `note_routes_released` | `protection.rs` |
//! | an unproved signal opened into danger | `note_signals_opened_into_danger` | `protection.rs` |
//! | the key of a barrier taken, or barriers forced open | `note_barrier_keys_taken` | `protection.rs` |
//! | a line given back with its entry signal still open | `note_lines_given_back_early` | `following.rs` |
//! | a movement called on by an advance signal | `note_passing` | `passing.rs` |
//! | an order to pass a signal into danger | `note_order_to_pass_used` | `passing.rs` |
//! | a signal missed by the driver | `note_passing` | `passing.rs` |
//! | an order to move over unfit track | `note_sent_off` | `orders.rs` |
//! | a movement without a route left in danger | `note_movements_left_exposed` | `orders.rs` |
//! | points thrown under a movement or ahead of it | `note_points_thrown` | `thrown_points.rs` |
//! | vehicles put in a movement's way, or straying into it | `note_obstructions` | `collisions.rs` |
//! | a blow from a movement that is excused | `note_accidents` | `collisions.rs` |
//!
//! `hazards.rs` says what makes track unfit, and `line_clear.rs` keeps the neighbours' word that a line is clear.

mod collisions;
mod following;
mod hazards;
mod line_clear;
mod orders;
mod passing;
mod protection;
mod thrown_points;

use std::collections::{BTreeMap, BTreeSet};

use line_clear::LineClearAnswers;
#[cfg(test)]
pub(super) use protection::can_stop_a_train;

use super::allowances::Allowances;
use super::evidence::{AnySignal, Observation};
use crate::layout::{PointsId, SignalId};
use crate::railway::field::{Accident, TrainId, TrainView};
use crate::simulation::Operator;

/// Which movements are excused, and what may yet excuse one.
#[derive(Clone, Debug, Default)]
pub(super) struct Excuses {
    records: BTreeMap<TrainId, MovementRecord>,
    /// Open signals that lead into danger by a forbidden act. Whoever passes one is excused.
    misleading_signals: Vec<SignalId>,
    /// The entry signals of lines that a person has given back before the last train was behind a signal at stop.
    unguarded_entries: BTreeSet<SignalId>,
    line_clear: LineClearAnswers,
}

/// What has been done to one train or group of vehicles.
#[derive(Clone, Debug, Default)]
struct MovementRecord {
    is_excused: bool,
    /// It has overrun a signal or had an accident while excused, and has not yet come to a stand. Until then, not
    /// even an open signal ends the excuse.
    is_out_of_control: bool,
    /// Signals ahead that were put to stop while it was running up to them.
    signals_put_back: Vec<AnySignal>,
    /// A person has put back the control of the route that it is running in. That route may be released only later.
    is_route_put_back: bool,
    /// Who has sent it off by an order, where no signal has given it a route.
    sent_by: Option<Operator>,
    /// Who has given it an order to pass a signal at stop, if it has not yet used that order.
    order_to_pass_from: Option<Operator>,
    /// Points that a person has thrown under it.
    points_thrown_under: Vec<PointsId>,
    /// While it was about, a person has had the key of a frame's barrier, or has forced those of a desk open.
    was_barrier_key_taken: bool,
}

impl MovementRecord {
    fn is_sent_by_person(&self) -> bool {
        self.sent_by == Some(Operator::Person)
    }
}

impl Excuses {
    pub fn is_excused(&self, train: &TrainId) -> bool {
        self.records.get(train).is_some_and(|record| record.is_excused)
    }

    /// Some acts excuse only the one accident that they lead to.
    pub fn is_accident_excused(&self, train: &TrainId, accident: Accident) -> bool {
        let Some(record) = self.records.get(train) else { return false };
        if record.is_excused {
            return true;
        }
        match accident {
            Accident::Derailed(points) => record.points_thrown_under.contains(&points),
            Accident::OpenCrossing(_) => record.was_barrier_key_taken || record.is_sent_by_person(),
            _ => false,
        }
    }

    /// Takes note of all that has happened. The order matters: each step sees the excuses that those before it gave.
    pub fn update(&mut self, seen: &Observation, allowances: &Allowances) {
        self.records.retain(|id, _| seen.now.train(id).is_some());

        // A train that enters a line uses up the neighbour's word, so it is judged while that word still stands.
        self.note_sections_reached(seen);
        self.line_clear.update(seen);

        self.note_instructions(seen);
        self.note_points_thrown(seen, allowances);
        self.note_movements_left_exposed(seen);
        self.note_accidents(seen);
        self.note_protection_taken_away(seen);
        self.note_obstructions(seen);
        self.note_barrier_keys_taken(seen);
        self.note_signals_opened_into_danger(seen, allowances);
        self.note_lines_given_back_early(seen);

        self.forget_what_is_over(seen);
    }

    fn forget_what_is_over(&mut self, seen: &Observation) {
        self.misleading_signals.retain(|signal| seen.is_open(*signal));

        for train in &seen.now.trains {
            let Some(record) = self.records.get_mut(&train.id) else { continue };
            if !train.has_order_to_pass() {
                record.order_to_pass_from = None;
            }
            if train.kmh == 0 {
                record.is_out_of_control = false;
                record.signals_put_back.clear();
                record.is_route_put_back = false;
            }
        }
    }

    fn record_of(&mut self, train: &TrainView) -> &mut MovementRecord {
        self.records.entry(train.id.clone()).or_default()
    }

    fn excuse(&mut self, train: &TrainView) {
        self.record_of(train).is_excused = true;
    }
}
