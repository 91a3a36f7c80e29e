//! One step of the simulation, as the rules get to see it.

use super::scene::Scene;
use crate::base::{Arguments, Translated};
use crate::layout::{Element, GroupFunction, KeyId, KeyRole, NeighbourId, RouteId, SectionId, SignalId};
use crate::railway::field::{Happening, TrainId, TrainView};
use crate::simulation::{Event, Input, Operator, Simulation};
use crate::training::engravings;
use crate::training::finding::{Breach, Finding};

/// The scenes before and after a step, and the events in between.
pub(super) struct WatchedStep<'a> {
    pub before: &'a Scene,
    pub after: &'a Scene,
    pub events: &'a [Event],
    /// The simulation as it stands after the step.
    pub simulation: &'a Simulation,
    /// Whose work is assessed.
    pub operator: Operator,
}

/// An emergency key has been pressed together with the key of a signal, points or a line.
#[derive(Clone, Copy, Debug)]
pub(super) struct EmergencyUse {
    pub key: KeyId,
    pub function: GroupFunction,
    pub on: Element,
}

impl WatchedStep<'_> {
    /// A finding of this moment, about an element of the station.
    pub fn finding(&self, breach: Breach, element: impl Into<Element>) -> Finding {
        self.finding_with(breach, &[element.into()], &[])
    }

    /// A finding of this moment that also names a train.
    pub fn finding_for(&self, train: &TrainId, breach: Breach, element: impl Into<Element>) -> Finding {
        self.finding_with(breach, &[element.into()], &[("train", train)])
    }

    /// A finding of this moment, about two elements.
    pub fn finding_on_both(&self, breach: Breach, first: impl Into<Element>, second: impl Into<Element>) -> Finding {
        self.finding_with(breach, &[first.into(), second.into()], &[])
    }

    fn finding_with(&self, breach: Breach, elements: &[Element], arguments: &Arguments<'_>) -> Finding {
        let message = format!("found-{}", breach.word());
        let layout = &self.after.layout;
        Finding {
            time: self.after.time,
            breach,
            text: Translated::by(|language| engravings::sentence(language, layout, &message, elements, arguments)),
            drill_text: Translated::by(|language| language.sentence_about(layout, &message, elements, arguments)),
        }
    }

    /// The inputs of the operator whose work is assessed.
    pub fn inputs(&self) -> impl Iterator<Item = &Input> {
        self.events.iter().filter_map(|event| match event {
            Event::Input(operator, input) if *operator == self.operator => Some(input),
            _ => None,
        })
    }

    pub fn has_desk_changed(&self) -> bool {
        self.before.revision != self.after.revision
    }

    /// The routes that were set before the step, and are so no longer.
    pub fn released_routes(&self) -> impl Iterator<Item = RouteId> {
        self.before.set_routes().filter(|route| !self.after.is_set(*route))
    }

    /// The trains whose head has passed a main signal in this step, each with that signal.
    pub fn signals_passed(&self) -> impl Iterator<Item = (&TrainView, SignalId)> {
        self.events.iter().filter_map(|event| {
            let Event::Train(id, Happening::Reached(section)) = event else { return None };
            let train = self.after.train(id).filter(|train| !train.is_shunting)?;
            Some((train, self.after.signal_just_passed(train, *section)?))
        })
    }

    /// The trains that have left the station in this step, each with the neighbour that it is rightly making for.
    pub fn departures(&self) -> impl Iterator<Item = (&TrainView, NeighbourId)> {
        self.events.iter().filter_map(|event| {
            let Event::Train(id, Happening::Reached(section)) = event else { return None };
            let train = self.after.train(id).filter(|train| !train.is_shunting)?;
            let neighbour = train.service.as_ref()?.to?;
            let is_leaving = self.after.begins_line_to(neighbour, *section, train.direction);
            is_leaving.then_some((train, neighbour))
        })
    }

    /// Whether a section is closed to trains, for example for work on the track.
    pub fn is_closed(&self, section: SectionId) -> bool {
        self.after.incidents.is_closed(section)
    }

    /// The emergency keys that took effect in this step.
    ///
    /// Such a key acts when the printer has logged it. Where the printer is bypassed it is counted instead, and acts at
    /// once, as it does at a station without a printer.
    pub fn emergency_uses(&self) -> Vec<EmergencyUse> {
        let was_counted = self.after.shown.desk.counter != self.before.shown.desk.counter;
        let was_pressed = self.inputs().any(|input| matches!(input, Input::KeyDown(_)));
        if was_counted || (was_pressed && !self.after.layout.has_printer()) {
            self.held_emergency_keys()
        } else {
            self.printed_emergency_keys()
        }
    }

    fn held_emergency_keys(&self) -> Vec<EmergencyUse> {
        let scene = self.after;
        let mut elements =
            scene.keys_down().filter(|key| !self.is_destination(*key)).map(|key| scene.layout.element_of(key));
        let Some(on) = elements.find(|element| !matches!(element, Element::Key(_))) else { return Vec::new() };
        scene.keys_down().filter_map(|key| self.as_emergency_use(key, on)).collect()
    }

    /// Whether a key ends a route whose start key is down as well. An emergency key then acts on that start.
    fn is_destination(&self, key: KeyId) -> bool {
        let layout = &self.after.layout;
        self.after.keys_down().any(|start| {
            let KeyRole::Signal(signal) = layout.keys[start].role else { return false };
            layout.signals[signal].routes.iter().any(|route| layout.is_destination_key(&layout.routes[*route], key))
        })
    }

    fn printed_emergency_keys(&self) -> Vec<EmergencyUse> {
        let uses = self.events.iter().filter_map(|event| match event {
            Event::Printed(print) => self.as_emergency_use(print.key, print.element?),
            _ => None,
        });
        uses.collect()
    }

    /// None where the key is no emergency key.
    fn as_emergency_use(&self, key: KeyId, on: Element) -> Option<EmergencyUse> {
        match self.after.layout.keys[key].role {
            KeyRole::Group(function) if function.is_emergency() => Some(EmergencyUse { key, function, on }),
            _ => None,
        }
    }
}
