//! What an attempt has brought about, without its times. Two attempts with the same trace are equally safe.

use std::collections::BTreeMap;

use crate::layout::{KeyId, KeyRole, SectionId};
use crate::railway::field::{Happening, Order, Reply, TrainId};
use crate::railway::indications::{Aspect, Indications, Sound};
use crate::simulation::{Event, Input, Simulation};
use crate::training::Attempt;

#[derive(Debug, Default, PartialEq)]
pub(super) struct Trace {
    /// All that has happened to each train, with the orders and safeguards in force.
    runs: BTreeMap<TrainId, Vec<String>>,
    /// In their order: what was made sure of, and what was done on the strength of it.
    procedure: Vec<String>,
    /// In any order: bells, calls for help, and findings.
    messages: Vec<String>,
    /// How the desk was left.
    desk: String,
}

impl Trace {
    pub fn of(attempt: &Attempt) -> Self {
        let mut trace = Self::default();
        let mut simulation = Simulation::start(attempt.lesson().scenario.clone());
        for (time, input) in attempt.inputs() {
            while simulation.step(*time) {
                trace.watch(&mut simulation);
            }
            simulation.input(input.clone());
            trace.watch(&mut simulation);
        }
        while simulation.step(attempt.now()) {
            trace.watch(&mut simulation);
        }

        trace.messages.extend(simulation.train_peals().map(|peals| format!("{peals:?}")));
        trace.messages.extend(attempt.findings().iter().map(|finding| format!("{:?}", finding.breach)));
        trace.messages.sort();
        trace.desk = as_left(&simulation.indications());
        trace
    }

    fn watch(&mut self, simulation: &mut Simulation) {
        let events = simulation.take_events();
        let was_refused = events.iter().any(|(_, event)| matches!(event, Event::Refused(_)));
        for (_, event) in events {
            match event {
                Event::Train(_, Happening::Warned(_)) => {}
                Event::Train(train, Happening::Reached(section)) => {
                    let reaching = reaching(simulation, &train, section);
                    self.runs.entry(train).or_default().push(reaching);
                }
                Event::Train(train, happening) => self.runs.entry(train).or_default().push(format!("{happening:?}")),
                Event::Replied(Reply::Coming(..)) | Event::Sound(Sound::LineBell(_)) => {
                    self.messages.push(format!("{event:?}"));
                }
                Event::Input(_, Input::Order(order)) if !was_refused && is_for_a_driver(&order) => {
                    self.procedure.push(format!("{order:?}"));
                }
                Event::Printed(line) => self.procedure.push(format!("{:?} {:?}", line.key, line.element)),
                Event::Replied(Reply::Inspecting(_)) => {}
                Event::Replied(_) | Event::Answered(..) => self.procedure.push(format!("{event:?}")),
                _ => {}
            }
        }
    }
}

fn is_for_a_driver(order: &Order) -> bool {
    matches!(order, Order::Tell(..))
}

/// A train's head has reached a section: how it is being driven, its number, and which points there are secured.
fn reaching(simulation: &Simulation, id: &TrainId, section: SectionId) -> String {
    let layout = simulation.layout();
    let shown = simulation.indications();
    let train = simulation.trains().into_iter().find(|train| train.id == *id);
    let driving = train.map(|train| (train.ordered_kmh, train.on_sight, train.is_shunting));
    let is_secured_here = |key: KeyId| {
        let is_here =
            matches!(layout.keys[key].role, KeyRole::Points(points) if layout.points[points].section == section);
        is_here && shown.keys[key].turned
    };
    let secured: Vec<_> = layout.keys.indices().filter(|key| is_secured_here(*key)).collect();
    format!("{section:?} {driving:?} {:?} {secured:?}", shown.sections[section].number)
}

fn as_left(shown: &Indications) -> String {
    let keys: Vec<_> = shown.keys.iter().map(|key| (key.turned, key.sealed)).collect();
    let signals: Vec<_> =
        shown.signals.iter().map(|signal| (signal.aspect == Aspect::Stop, signal.automatic)).collect();
    let numbers: Vec<_> = shown.sections.iter().map(|section| section.number).collect();
    let mut routes: Vec<_> = shown.routes.iter().map(|route| route.route).collect();
    routes.sort();
    format!("{keys:?} {signals:?} {numbers:?} {routes:?} {} {}", shown.desk.alarm_bell, shown.desk.points_bell)
}
