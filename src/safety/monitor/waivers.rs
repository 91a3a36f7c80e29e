//! Which checks a recorded emergency key has set aside, and for how long.

use super::Change;
use super::excuses::Unproved;
use super::ways::{Way, is_open};
use crate::layout::{Element, Function, KeyId, PointsId, Role, SignalKind};
use crate::railway::field::Happening;
use crate::simulation::{Event, Operator};

#[derive(Clone, Debug, Default)]
pub(super) struct Waivers(Vec<Waiver>);

#[derive(Clone, Copy, Debug)]
struct Waiver {
    key: Function,
    on: Element,
    hand: Operator,
    /// It has served for one clearing of a main signal, or for one train at a block signal.
    used: bool,
}

impl Waivers {
    pub fn has(&self, key: Function, on: impl Into<Element>) -> bool {
        let on = on.into();
        self.0.iter().any(|waiver| waiver.key == key && waiver.on == on)
    }

    pub fn points_bypassed_by_person(&self) -> Vec<PointsId> {
        let each = self.0.iter().filter_map(|waiver| match (waiver.key, waiver.on, waiver.hand) {
            (Function::PointsBypass, Element::Points(points), Operator::Person) => Some(points),
            _ => None,
        });
        each.collect()
    }

    /// Whether the signal of this way has just opened on the strength of a key that proves no track, or has been
    /// given one while it is open.
    pub fn unproved(&self, change: &Change, way: &Way) -> Option<Unproved> {
        let Element::Signal(signal) = way.from else { return None };
        let waiver = self.0.iter().rfind(|waiver| {
            waiver.on == way.from
                && matches!(waiver.key, Function::Auxiliary | Function::TrackBypass | Function::BlockBypass)
        })?;
        let is_new = !change.was_open(signal) || emergency_keys(change).iter().any(|it| it.on == way.from);
        is_new.then_some(Unproved { hand: waiver.hand, without_block: self.has(Function::BlockBypass, signal) })
    }

    pub fn note(&mut self, change: &Change) {
        for new in emergency_keys(change) {
            self.0.retain(|waiver| (waiver.key, waiver.on) != (new.key, new.on));
            self.0.push(new);
        }
    }

    /// A key that clears a signal holds until that signal has been used and is back at stop. Any other acts at once.
    pub fn expire(&mut self, change: &Change) {
        self.0.retain_mut(|waiver| {
            let Element::Signal(id) = waiver.on else { return false };
            let (signal, shown) = (&change.layout.signals[id], &change.now.shown);
            let open = is_open(shown.signals[id].aspect);
            waiver.used |= match signal.kind {
                SignalKind::Block => {
                    let beyond = Way::from_signal(change.layout, shown, id).sections(change.layout);
                    change.events().any(|e| matches!(e, Event::Train(_, Happening::Reached(at)) if beyond.contains(at)))
                }
                _ => open && !change.was_open(id),
            };
            let held = signal.key.is_some_and(|key| shown.keys[key].down);
            (waiver.key.prepares() || waiver.key == Function::Auxiliary) && (open || held || !waiver.used)
        });
    }
}

/// The emergency keys that the printer, or the counter of its bypass, has just recorded.
fn emergency_keys(change: &Change) -> Vec<Waiver> {
    let layout = change.layout;
    let shown = &change.now.shown;
    let waiver = |key: KeyId, on: Element| match layout.keys[key].role {
        Role::Group(function) if function.is_emergency() => {
            Some(Waiver { key: function, on, hand: change.hands.of(key), used: false })
        }
        _ => None,
    };
    let printed = change.events().filter_map(|event| match event {
        Event::Printed(print) => waiver(print.key, print.element?),
        _ => None,
    });
    let mut keys: Vec<Waiver> = printed.collect();
    if shown.desk.counter != change.before.shown.desk.counter {
        let down = || layout.keys.indices().filter(|key| shown.keys[*key].down);
        keys.extend(down().flat_map(|key| down().filter_map(move |on| waiver(key, layout.element_of(on)))));
    }
    keys
}
