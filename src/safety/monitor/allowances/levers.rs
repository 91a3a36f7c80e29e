//! What the regulations of a lever frame allow, though it would be wrong at a desk.
//!
//! A frame's *controls* are its levers, switches and cranks; a *crank* works a signal. An *override* is a sealed key
//! that sets aside the electric lock of a control for one throw. A desk has none of these, so nothing here applies to
//! it.

use std::collections::BTreeSet;

use super::UnprovedOpening;
use crate::layout::{ControlKind, Element, KeyId, SignalId};
use crate::railway::indications::Lamp;
use crate::safety::monitor::evidence::{AnySignal, Observation, Way};
use crate::safety::monitor::violation::Violation;
use crate::safety::practice::SafetyPractice;
use crate::simulation::{Event, Input};

/// Remembers how the controls of a frame were worked, and which of its signals have been passed.
#[derive(Clone, Debug, Default)]
pub(crate) struct LeverWorking {
    /// Open signals that a vehicle has passed. Many go to stop only behind the last axle, or by their crank.
    passed_signals: BTreeSet<SignalId>,
    /// Controls whose last throw was made with an override.
    overridden: BTreeSet<KeyId>,
}

impl LeverWorking {
    pub(super) fn update(&mut self, seen: &Observation) {
        if !SafetyPractice::of(seen.layout).works_signals_by_hand {
            return;
        }

        for control in thrown_controls(seen) {
            if is_override_in_use(seen, control) {
                self.overridden.insert(control);
            } else {
                self.overridden.remove(&control);
            }
        }

        self.passed_signals.retain(|signal| seen.is_open(*signal));
        for (signal, way) in seen.open_main_signals() {
            if seen.was_open(signal) && is_first_circuit_occupied(seen, way) {
                self.passed_signals.insert(signal);
            }
        }
    }

    /// Whether something that would be wrong at a desk is right at this frame.
    pub fn allows(&self, seen: &Observation, violation: &Violation) -> bool {
        match *violation {
            Violation::TrackOccupied { signal, .. } => {
                self.passed_signals.contains(&signal)
                    || is_held_open_by_wire(seen, signal)
                    || self.is_overridden(seen, ControlKind::Crank, signal.into())
            }
            Violation::PointsUndetected { signal: AnySignal::Main(signal), .. }
            | Violation::FlankOpen { signal: AnySignal::Main(signal), .. } => is_held_open_by_wire(seen, signal),
            Violation::AspectTooFast { signal, .. } | Violation::Unannounced { signal, .. } => {
                self.passed_signals.contains(&signal)
            }
            // The automatic signaller may override the lock only where the points are really clear.
            Violation::MovedUnderVehicle { points } => {
                self.is_overridden(seen, ControlKind::Points, points.into())
                    && (seen.is_lever_worked_by_person(points) || !seen.now.has_vehicle_on(seen.layout, points))
            }
            Violation::ClearedByItself { .. } => thrown_controls(seen).any(|control| clears_signal(seen, control)),
            _ => false,
        }
    }

    /// Whether a control of this kind for `target` was last thrown with an override.
    fn is_overridden(&self, seen: &Observation, kind: ControlKind, target: Element) -> bool {
        seen.layout.controls_for(kind, target).any(|control| self.overridden.contains(&control))
    }

    /// Whether an open signal has just been cleared by hand. Not all track has a circuit, so the signaller must look.
    pub(super) fn unproved_opening(&self, seen: &Observation, signal: SignalId) -> Option<UnprovedOpening> {
        let layout = seen.layout;
        if !SafetyPractice::of(layout).works_signals_by_hand || seen.was_open(signal) {
            return None;
        }

        let cranks = layout.controls_for(ControlKind::Crank, signal);
        let routes = layout.signals[signal].routes.iter();
        let switches = routes.filter_map(|route| layout.control_for(ControlKind::RouteSwitch, *route));
        let control = cranks.chain(switches).find(|control| seen.now.shown.keys[*control].turned)?;
        Some(UnprovedOpening {
            operator: seen.operators.of(control),
            bypasses_block: self.overridden.contains(&control),
        })
    }
}

/// The controls that have just been reversed or put back.
fn thrown_controls(seen: &Observation) -> impl Iterator<Item = KeyId> {
    let tried = seen.events().filter_map(|event| match event {
        Event::Input(_, Input::Turn(key)) => Some(*key),
        _ => None,
    });
    tried.filter(|key| {
        let has_moved = seen.before.shown.keys[*key].turned != seen.now.shown.keys[*key].turned;
        has_moved && seen.layout.frame.controls.contains_key(key)
    })
}

fn clears_signal(seen: &Observation, control: KeyId) -> bool {
    matches!(seen.layout.frame.controls[&control].kind, ControlKind::Crank | ControlKind::RouteSwitch)
}

/// Whether the lamp of an override for this control was lit, or a key that acts on the control has just been pressed.
fn is_override_in_use(seen: &Observation, control: KeyId) -> bool {
    let layout = seen.layout;
    let was_lit = layout.controls_for(ControlKind::Override, control).any(|key| {
        let lamp = layout.frame.controls[&key].lamp;
        seen.before.shown.windows[lamp] != Lamp::Dark
    });
    was_lit || seen.pressed_keys().any(|key| layout.keys[key].targets.contains(&control.into()))
}

fn is_first_circuit_occupied(seen: &Observation, way: &Way) -> bool {
    let layout = seen.layout;
    let first_circuit = way.sections(layout).into_iter().find(|section| layout.sections[*section].has_circuit);
    first_circuit.is_some_and(|section| seen.now.is_occupied(layout, section))
}

/// Whether this is the raised arm of a semaphore that nothing but its crank can move (DV 899 §20).
fn is_held_open_by_wire(seen: &Observation, signal: SignalId) -> bool {
    seen.layout.frame.is_mechanical && seen.layout.is_entry_signal(signal) && seen.was_open(signal)
}
