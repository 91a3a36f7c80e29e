//! Where the rules differ at a frame: what its regulations allow, and what they leave to the signaller's care.

use std::collections::BTreeSet;

use super::excuses::Unproved;
use super::ways::{Way, is_open};
use super::{Change, Violation};
use crate::layout::{Apparatus, ControlKind, Element, KeyId, ShuntingSignal, SignalId};
use crate::railway::indications::{DwarfAspect, Lamp};
use crate::simulation::{Event, Input, Operator};

#[derive(Clone, Debug, Default)]
pub(super) struct FrameWatch {
    /// Open signals that a vehicle has passed. Many fall only behind the last axle, or by their crank.
    passed: BTreeSet<SignalId>,
    /// Controls whose last throw was made with an override.
    overridden: BTreeSet<KeyId>,
}

impl Change<'_> {
    /// The controls of a frame that have just been reversed or put back.
    fn thrown(&self) -> impl Iterator<Item = (KeyId, ControlKind)> + '_ {
        let tried = self.events().filter_map(|event| match event {
            Event::Input(_, Input::Turn(key)) => Some(*key),
            _ => None,
        });
        let moved = tried.filter(|key| self.before.shown.keys[*key].turned != self.now.shown.keys[*key].turned);
        moved.filter_map(|key| Some((key, self.layout.frame.controls.get(&key)?.part)))
    }

    /// An arm that nothing but its crank can move (DV 899 §20).
    fn is_held_by_wire(&self, signal: SignalId) -> bool {
        self.layout.frame.mechanical && self.layout.is_entry(signal) && self.was_open(signal)
    }
}

impl FrameWatch {
    /// Takes note of a change, and returns what only a frame can get wrong.
    pub fn note(&mut self, change: &Change, ways: &[Way]) -> Vec<Violation> {
        let (layout, now, mut found) = (change.layout, change.now, Vec::new());
        if layout.apparatus == Apparatus::Desk {
            return found;
        }
        for (key, _) in change.thrown() {
            let mut lamps = layout.controls_for(ControlKind::Override, key).map(|it| layout.frame.controls[&it].lamp);
            let pressed = |event: &Event| matches!(event, Event::Input(_, Input::Down(it)) if layout.keys[*it].on.contains(&key.into()));
            if lamps.any(|lamp| change.before.shown.windows[lamp] != Lamp::Dark) || change.events().any(pressed) {
                self.overridden.insert(key);
            } else {
                self.overridden.remove(&key);
            }
        }
        self.passed.retain(|signal| is_open(now.shown.signals[*signal].aspect));
        for way in ways {
            let Element::Signal(signal) = way.from else { continue };
            let sections = way.sections(layout);
            let first = sections.iter().find(|section| layout.sections[**section].circuit);
            if change.was_open(signal) {
                self.passed.extend(first.filter(|first| now.is_taken(layout, **first)).map(|_| signal));
                continue;
            }
            let on_line = sections.into_iter().filter(|section| layout.sections[*section].line.is_some());
            let taken = on_line.filter(|section| now.has_vehicles(layout, *section));
            found.extend(taken.map(|section| Violation::TrainAhead(signal, section)));
        }
        for (id, dwarf) in layout.dwarfs.iter_enumerated() {
            let is_lit = now.shown.dwarfs[id].aspect != DwarfAspect::Stop;
            let next = layout.nodes[dwarf.node].arms(dwarf.facing).first().map(|arm| layout.nodes[arm.to].section);
            if is_lit && matches!(layout.frame.shunting[id], ShuntingSignal::Advance { .. }) {
                let fouled = ways.iter().filter(|way| next.is_some_and(|next| way.sections(layout).contains(&next)));
                found.extend(fouled.filter_map(|way| Some(Violation::Conflict(way.from, id.into(), next?))));
            }
        }
        found
    }

    /// Whether something that would be wrong at a desk is right at this frame.
    pub fn allows(&self, change: &Change, violation: &Violation) -> bool {
        let layout = change.layout;
        let is_overridden = |part, on: Element| layout.controls_for(part, on).any(|key| self.overridden.contains(&key));
        match *violation {
            Violation::TrackTaken(signal, _) => {
                self.passed.contains(&signal)
                    || change.is_held_by_wire(signal)
                    || is_overridden(ControlKind::Crank, signal.into())
            }
            Violation::PointsUndetected(Element::Signal(signal), _)
            | Violation::FlankOpen(Element::Signal(signal), _) => change.is_held_by_wire(signal),
            Violation::AspectTooFast(signal, _) | Violation::Unannounced(signal, _) => self.passed.contains(&signal),
            Violation::MovedUnderVehicle(points) => {
                let by_person = layout
                    .controls_for(ControlKind::Points, points)
                    .any(|key| change.hands.of(key) == Operator::Person);
                is_overridden(ControlKind::Points, points.into()) && (by_person || !change.has_vehicle_on(points))
            }
            Violation::ClearedByItself(_) => {
                change.thrown().any(|(_, it)| matches!(it, ControlKind::Crank | ControlKind::RouteSwitch))
            }
            _ => false,
        }
    }

    /// Whether the signal of this way has just opened. Not all track has a circuit, so the signaller must look.
    pub fn unproved(&self, change: &Change, way: &Way) -> Option<Unproved> {
        let layout = change.layout;
        let Element::Signal(signal) = way.from else { return None };
        if layout.apparatus == Apparatus::Desk || change.was_open(signal) {
            return None;
        }
        let switches =
            layout.signals[signal].routes.iter().filter_map(|it| layout.control_for(ControlKind::RouteSwitch, *it));
        let mut controls = layout.controls_for(ControlKind::Crank, signal).chain(switches);
        let control = controls.find(|key| change.now.shown.keys[*key].turned)?;
        Some(Unproved { hand: change.hands.of(control), without_block: self.overridden.contains(&control) })
    }
}
