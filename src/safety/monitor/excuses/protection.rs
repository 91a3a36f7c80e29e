//! Acts that take from a movement the protection that its driver relies on.
//!
//! A signal is put to stop or a route released before it (Z 9/69 §22.6, §22.7, §29), a signal is opened into danger
//! (§26, §46), or the key of a barrier is taken from its keeper.

use super::Excuses;
use crate::layout::{ControlKind, GroupFunction, KeyId, KeyRole, RouteId};
use crate::railway::field::{Fault, FaultKind, Happening, Instruction, Order, TrainView};
use crate::safety::monitor::allowances::{Allowances, UnprovedOpening};
use crate::safety::monitor::evidence::{AnySignal, Observation, Stretch, Way, head_of, signals_in_reach};
use crate::safety::practice::SafetyPractice;
use crate::simulation::{Event, Operator};

impl Excuses {
    pub(super) fn note_protection_taken_away(&mut self, seen: &Observation) {
        let is_deliberate = is_taken_away_by_order(seen) || is_taken_away_by_key(seen);
        let may_close_any_signal = is_deliberate || self.has_excused_movement_advanced(seen);
        self.note_signals_put_back(seen, may_close_any_signal);
        if is_deliberate {
            self.note_routes_put_back(seen);
        }
        self.note_routes_released(seen, is_deliberate);
    }

    /// An excused movement that runs on puts signals to stop by occupying their track.
    fn has_excused_movement_advanced(&self, seen: &Observation) -> bool {
        seen.events().any(|event| match event {
            Event::Train(id, Happening::Reached(_) | Happening::Accident(_)) => self.is_excused(id),
            _ => false,
        })
    }

    /// Remembers the signals that have closed before a driver who was relying on them, unless the interlocking or a
    /// fault has closed them. They excuse the movement only if it then fails to stop.
    fn note_signals_put_back(&mut self, seen: &Observation, may_close_any_signal: bool) {
        let Observation { layout, before, now, .. } = *seen;
        // Without shunting routes, no lock keeps a person from closing a signal before a shunting movement.
        let may_close_shunting_signal =
            !SafetyPractice::of(layout).has_shunting_routes && seen.has_worked_keys(Operator::Person);
        let has_fewer_faults = now.faults.len() < before.faults.len();
        let has_misleading_signal = !self.misleading_signals.is_empty();
        if !(may_close_any_signal || may_close_shunting_signal || has_fewer_faults || has_misleading_signal) {
            return;
        }

        for train in &now.trains {
            for heeded in signals_in_reach(layout, before, train) {
                let has_closed = heeded.is_open(layout, before) && !heeded.is_open(layout, now);
                let was_misleading = heeded.signal.as_main().is_some_and(|id| self.misleading_signals.contains(&id));
                let is_persons_fault =
                    may_close_any_signal || was_misleading || (may_close_shunting_signal && train.is_shunting);
                if (has_closed && is_persons_fault) || has_driver_just_noticed(seen, heeded.signal) {
                    self.record_of(train).signals_put_back.push(heeded.signal);
                }
            }
        }
    }

    /// DV 665b §17: a route whose switch is back is released at its contact, which may come before its last points.
    fn note_routes_put_back(&mut self, seen: &Observation) {
        let Observation { layout, before, now, .. } = *seen;
        let is_put_back = |key: &KeyId| before.shown.keys[*key].turned && !now.shown.keys[*key].turned;
        for key in seen.operators.keys_of_person().filter(is_put_back) {
            for route in layout.keys[key].targets_of_kind::<RouteId>() {
                let nodes = &layout.routes[route].nodes;
                for train in now.trains.iter().filter(|train| nodes.contains(&head_of(train))) {
                    self.record_of(train).is_route_put_back = true;
                }
            }
        }
    }

    fn note_routes_released(&mut self, seen: &Observation, is_deliberate: bool) {
        for train in &seen.now.trains {
            let is_put_back = self.records.get(&train.id).is_some_and(|record| record.is_route_put_back);
            if (is_deliberate || is_put_back) && has_lost_route(seen, train) {
                self.excuse(train);
            }
        }
    }

    /// A person who opens a signal without the interlocking's proof must first make sure of the track.
    pub(super) fn note_signals_opened_into_danger(&mut self, seen: &Observation, allowances: &Allowances) {
        for (signal, way) in seen.open_main_signals() {
            let Some(opening) = allowances.unproved_opening(seen, signal) else { continue };
            if opening.operator != Operator::Person || !self.leads_into_danger(seen, way, opening) {
                continue;
            }
            self.misleading_signals.push(signal);

            // The head of such a train is beyond the signal already, and so will never pass it.
            for train in seen.now.trains.iter().filter(|train| way.has_astride(train)) {
                self.excuse(train);
            }
        }
    }

    /// Whether a way leads on to a line without the neighbour's word, or towards vehicles that nobody answers for.
    /// These may stand in it, or be on their way there.
    fn leads_into_danger(&self, seen: &Observation, way: &Way, opening: UnprovedOpening) -> bool {
        if opening.bypasses_block && self.line_clear.is_missing_for(seen, way.nodes_beyond(), way.direction) {
            return true;
        }
        seen.obstructed_nodes(way).any(|node| !self.line_clear.vouches_for(seen, node))
            || seen.now.trains.iter().any(|train| self.is_let_go_across(seen, train, way))
    }

    /// Whether a movement that no route protects is under way towards a way that is not its own.
    fn is_let_go_across(&self, seen: &Observation, train: &TrainView, way: &Way) -> bool {
        let is_sent_off = self.records.get(&train.id).is_some_and(|record| record.sent_by.is_some());
        let is_under_way = train.kmh > 0 || train.has_order_to_pass();
        if !is_under_way || !(is_sent_off || train.is_shunting) {
            return false;
        }
        let stretch = Stretch::open_to(seen.layout, seen.now, train);
        let is_along = stretch.nodes.contains(&way.start()) || way.has_astride(train);
        let is_own_way = train.direction == way.direction && is_along;
        !is_own_way && way.nodes_beyond().iter().any(|node| stretch.is_fouled_at(seen.layout, *node))
    }

    pub(super) fn note_barrier_keys_taken(&mut self, seen: &Observation) {
        let mut keys = seen.layout.frame.controls_of_kind(ControlKind::BarrierKey);
        let is_taken = keys.any(|key| seen.now.shown.keys[key].turned && seen.operators.of(key) == Operator::Person);
        if is_taken || are_barriers_forced_open(seen) {
            for train in &seen.now.trains {
                self.record_of(train).was_barrier_key_taken = true;
            }
        }
    }
}

/// Whether the emergency key has unlocked barriers. Only a person uses it.
fn are_barriers_forced_open(seen: &Observation) -> bool {
    let is_emergency_key = |key: KeyId| seen.layout.keys[key].role == KeyRole::Group(GroupFunction::EmergencyOpen);
    let mut crossings = seen.before.shown.crossings.iter().zip(&seen.now.shown.crossings);
    crossings.any(|(before, now)| before.locked && !now.locked) && seen.operators.keys_of_person().any(is_emergency_key)
}

/// Whether a group key can take a signal or a route away from a movement.
pub(crate) fn can_stop_a_train(function: GroupFunction) -> bool {
    matches!(
        function,
        GroupFunction::EmergencyStop
            | GroupFunction::Release
            | GroupFunction::EmergencyRelease
            | GroupFunction::BlockReset
    )
}

/// Whether the instructor has put vehicles on the track or taken them off, or a person has had points moved by hand.
fn is_taken_away_by_order(seen: &Observation) -> bool {
    seen.orders().any(|accepted| match accepted.order {
        Order::Occupy(_) | Order::Clear(_) | Order::Place { .. } | Order::Tell(_, Instruction::Remove) => true,
        Order::Throw(_) | Order::Wedge(..) => accepted.operator == Operator::Person,
        _ => false,
    })
}

/// Whether a person has worked a key or lever that is meant to put signals back or to free points.
fn is_taken_away_by_key(seen: &Observation) -> bool {
    if !seen.has_worked_keys(Operator::Person) {
        return false;
    }
    seen.operators.keys_of_person().any(|key| withdraws_protection(seen, key))
}

fn withdraws_protection(seen: &Observation, key: KeyId) -> bool {
    let before = seen.before.shown.keys[key];
    let now = seen.now.shown.keys[key];
    let is_pressed = now.down || seen.pressed_keys().any(|pressed| pressed == key);
    let is_put_back = before.turned && !now.turned;

    match seen.layout.keys[key].role {
        KeyRole::Group(function) => is_pressed && can_stop_a_train(function),
        // Points are no longer secured.
        KeyRole::Points(_) => is_put_back,
        KeyRole::Frame(kind, _) => match kind {
            ControlKind::ReleaseUnused | ControlKind::AdvanceCancel => is_pressed,
            ControlKind::Crank | ControlKind::Through | ControlKind::Route | ControlKind::RouteSwitch => is_put_back,
            _ => false,
        },
        _ => false,
    }
}

/// Whether the instructor has just ended a driver's inattention to this signal. It may by then be too near to stop.
fn has_driver_just_noticed(seen: &Observation, signal: AnySignal) -> bool {
    let repair = Event::Repaired(Fault { kind: FaultKind::Driver, on: Some(signal.into()) });
    let is_repair_ordered = seen.orders().any(|accepted| matches!(accepted.order, Order::Repair(_)));
    is_repair_ordered && seen.events().any(|event| *event == repair)
}

/// Whether points ahead of a movement are no longer held, or sections ahead of a running one no longer locked.
fn has_lost_route(seen: &Observation, train: &TrainView) -> bool {
    let Observation { layout, before, now, .. } = *seen;
    let stretch = Stretch::ahead_of(layout, now, train);

    let are_points_freed =
        stretch.points_ahead(layout).any(|points| before.is_held(layout, points.id) && !now.is_held(layout, points.id));
    let is_section_released = stretch
        .sections_ahead(layout)
        .any(|section| before.shown.sections[section].locked && !now.shown.sections[section].locked);
    are_points_freed || (train.kmh > 0 && is_section_released)
}
