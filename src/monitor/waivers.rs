//! Which checks a recorded emergency key has set aside, and for how long.

use super::Change;
use super::ways::{Way, is_open};
use crate::field::Happening;
use crate::layout::{Element, Function, KeyId, Role, SignalKind};
use crate::simulation::Event;

#[derive(Clone, Debug, Default)]
pub(super) struct Waivers(Vec<Waiver>);

#[derive(Clone, Copy, Debug)]
struct Waiver {
    key: Function,
    on: Element,
    /// It has served for one clearing of a main signal, or for one train at a block signal.
    used: bool,
}

impl Waivers {
    pub fn has(&self, key: Function, on: impl Into<Element>) -> bool {
        let on = on.into();
        self.0.iter().any(|waiver| waiver.key == key && waiver.on == on)
    }

    /// Whether an emergency key has just acted, or a signal is open on the strength of one.
    pub fn any_at_work(&self, change: &Change) -> bool {
        self.0.iter().any(|waiver| match waiver.on {
            Element::Signal(signal) if is_open(change.now.shown.signals[signal].aspect) => true,
            _ => emergency_keys(change).contains(&(waiver.key, waiver.on)),
        })
    }

    pub fn note(&mut self, change: &Change) {
        for (key, on) in emergency_keys(change) {
            self.0.retain(|waiver| (waiver.key, waiver.on) != (key, on));
            self.0.push(Waiver { key, on, used: false });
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
                _ => open && !is_open(change.before.shown.signals[id].aspect),
            };
            let held = signal.key.is_some_and(|key| shown.keys[key].down);
            (waiver.key.prepares() || waiver.key == Function::Auxiliary) && (open || held || !waiver.used)
        });
    }
}

/// The emergency keys that the printer, or the counter of its bypass, has just recorded.
fn emergency_keys(change: &Change) -> Vec<(Function, Element)> {
    let (layout, shown) = (change.layout, &change.now.shown);
    let emergency = |key: KeyId| match layout.keys[key].role {
        Role::Group(function) if function.is_emergency() => Some(function),
        _ => None,
    };
    let printed = change.events().filter_map(|event| match event {
        Event::Printed(print) => emergency(print.key).zip(print.element),
        _ => None,
    });
    let mut keys: Vec<(Function, Element)> = printed.collect();
    if shown.desk.counter != change.before.shown.desk.counter {
        let down = || layout.keys.indices().filter(|key| shown.keys[*key].down);
        keys.extend(down().filter_map(emergency).flat_map(|key| down().map(move |on| (key, layout.element_of(on)))));
    }
    keys
}
