//! Puts a topic's fault or closure where the first train would run.

use std::collections::BTreeSet;
use std::time::Duration;

use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

use super::topic::PracticeTopic;
use crate::layout::{Element, SectionId};
use crate::railway::field::{Fault, Happening, Order};
use crate::railway::indications::Aspect;
use crate::simulation::{Event, Input, Scenario, Simulation};

/// A rehearsal looks at the signals this often, and lasts no longer than that.
const GLANCE: Duration = Duration::from_secs(5);
const LONGEST_REHEARSAL: Duration = Duration::from_mins(30);

/// None where the first train's way has no place for it.
pub(super) fn add_to(scenario: &mut Scenario, topic: PracticeTopic, random: &mut ChaCha8Rng) -> Option<()> {
    if topic == PracticeTopic::Closure {
        let track = Way::of_first_train(scenario).track?;
        scenario.conditions.closed.push(track);
    } else if let Some(kind) = topic.fault_kinds().choose(random) {
        let way = Way::of_first_train(scenario);
        let on_its_way = |fault: &Fault| fault.on.is_some_and(|element| way.elements.contains(&element));
        let faults: Vec<Fault> = Fault::all_of(*kind, scenario.station.layout()).filter(on_its_way).collect();
        scenario.script.push((scenario.start, Input::Order(Order::Fault(*faults.choose(random)?))));
    }
    Some(())
}

/// What a train uses when the automatic signaller works it alone.
#[derive(Default)]
struct Way {
    /// Its lines, sections, points and signals.
    elements: BTreeSet<Element>,
    track: Option<SectionId>,
}

impl Way {
    fn of_first_train(scenario: &Scenario) -> Self {
        let services = scenario.services[..1].to_vec();
        let mut rehearsal = Simulation::start(Scenario { services, starts_with_signaller: true, ..scenario.clone() });
        let mut way = Self::default();
        while !rehearsal.is_finished() && rehearsal.now() < scenario.start + LONGEST_REHEARSAL {
            rehearsal.advance(GLANCE);
            way.note(&mut rehearsal);
        }
        for (id, points) in scenario.station.layout().points.iter_enumerated() {
            if way.elements.contains(&points.section.into()) {
                way.elements.insert(id.into());
            }
        }
        way
    }

    fn note(&mut self, rehearsal: &mut Simulation) {
        let signals = rehearsal.indications().signals.into_iter_enumerated();
        let cleared = signals.filter(|(_, shown)| shown.aspect != Aspect::Stop);
        self.elements.extend(cleared.map(|(signal, _)| Element::from(signal)));

        for (_, event) in rehearsal.take_events() {
            let Event::Train(_, happening) = event else { continue };
            match happening {
                Happening::Entered(line) | Happening::Left(line) => self.elements.extend([Element::from(line)]),
                Happening::Reached(section) => self.elements.extend([Element::from(section)]),
                Happening::Arrived(track) => self.track = Some(track),
                _ => {}
            }
        }
    }
}
