//! Notices what the apparatus allows but the rules forbid.
//!
//! It compares the scene before each event with the scene after it, and so knows nothing of how an apparatus is
//! worked beyond what its keys are for.

mod delay;
mod frame;
mod overrides;
mod releases;
mod seals;
mod shunting;
mod traffic;

use std::time::Duration;

use super::finding::{Breach, Finding};
use super::scene::Scene;
use crate::base::Translated;
use crate::layout::{Element, Function, Instrument, KeyId, Role, SectionId};
use crate::simulation::{Event, Input, Operator, Simulation};

/// The same finding within this time is one act, and is listed once.
const ONE_ACT: Duration = Duration::from_secs(30);

/// One step of the simulation.
pub(super) struct Moment<'a> {
    pub before: &'a Scene,
    pub after: &'a Scene,
    pub events: &'a [Event],
    /// As it stands afterwards.
    pub simulation: &'a Simulation,
    /// Whose work is assessed.
    pub hand: Operator,
}

/// An emergency key that has been used on an element.
#[derive(Clone, Copy, Debug)]
struct Act {
    key: KeyId,
    function: Function,
    on: Element,
}

impl Moment<'_> {
    /// A finding of this moment, about an element and a train.
    fn finding(&self, breach: Breach, element: impl Into<Element>, train: &str) -> Finding {
        let (id, elements) = (format!("found-{}", breach.word()), [element.into()]);
        let text = Translated::by(|language| language.about(&self.after.layout, &id, &elements, &[("train", &train)]));
        Finding { time: self.after.time, breach, text }
    }

    fn inputs(&self) -> impl Iterator<Item = &Input> {
        self.events.iter().filter_map(|event| match event {
            Event::Input(hand, input) if *hand == self.hand => Some(input),
            _ => None,
        })
    }

    fn is_closed(&self, section: SectionId) -> bool {
        self.simulation.scenario().conditions.closed.contains(&section)
    }

    /// An emergency key acts when it is printed, or at once where the printer is bypassed or there is none.
    fn acts(&self) -> Vec<Act> {
        let (scene, layout) = (self.after, &self.after.layout);
        let act = |key: KeyId, on| match layout.keys[key].role {
            Role::Group(function) if function.is_emergency() => Some(Act { key, function, on }),
            _ => None,
        };
        let has_printer = layout.instruments.iter().any(|(instrument, _)| *instrument == Instrument::Printer);
        let is_counted = scene.shown.desk.counter != self.before.shown.desk.counter;
        if is_counted || (!has_printer && self.inputs().any(|input| matches!(input, Input::Down(_)))) {
            let on = scene.keys_down().map(|key| layout.element_of(key)).find(|on| !matches!(on, Element::Key(_)));
            return scene.keys_down().filter_map(|key| act(key, on?)).collect();
        }
        let printed =
            |event: &Event| if let Event::Printed(print) = event { act(print.key, print.element?) } else { None };
        self.events.iter().filter_map(printed).collect()
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Assessment {
    /// The scenario's script pressed the latest key, so what follows from it is not the trainee's doing.
    scripted: bool,
    assurances: overrides::Assurances,
    seals: seals::Seals,
    traffic: traffic::Traffic,
    delays: delay::Delays,
    recent: Vec<Finding>,
}

impl Assessment {
    pub fn watch(&mut self, moment: &Moment<'_>) -> Vec<Finding> {
        for event in moment.events {
            if let Event::Input(hand, Input::Down(_) | Input::Turn(_)) = event {
                self.scripted = *hand != moment.hand;
            }
        }
        let mut found = Vec::new();
        let acts = if self.scripted { Vec::new() } else { moment.acts() };
        if !self.scripted && moment.before.revision != moment.after.revision {
            found.extend(releases::watch(moment, &acts));
            found.extend(shunting::watch(moment));
            found.extend(frame::watch(moment, &self.assurances));
            found.extend(self.assurances.watch_desk(moment, &acts));
        }
        found.extend(self.assurances.watch_telephone(moment));
        found.extend(self.traffic.watch(moment));
        found.extend(self.delays.watch(moment));
        self.seals.watch(moment, &acts);

        self.recent.retain(|earlier| moment.after.time - earlier.time < ONE_ACT);
        found.retain(|finding| {
            let is_new = self.recent.iter().all(|earlier| earlier.text != finding.text);
            self.recent.extend(is_new.then(|| finding.clone()));
            is_new
        });
        found
    }

    /// What can be said only once the attempt is over.
    pub fn conclude(&self, moment: &Moment<'_>) -> Vec<Finding> {
        self.seals.needless(moment).chain(self.traffic.left_on(moment)).collect()
    }
}
