//! The circumstances of a shift that has no scenario file, such as one that was taken over from a recording.

use super::{Circumstances, PlannedFault, PlannedWorks};
use crate::base::Time;
use crate::layout::{Element, Layout};
use crate::railway::field::{Fault, Order};
use crate::simulation::input::Input;
use crate::simulation::scenario::Scenario;
use crate::simulation::scenario::file::VehiclesDef;
use crate::simulation::scenario::timetable::time_text;

impl Circumstances {
    /// Of the script, only the faults, the vehicles and the gangs are recovered.
    pub fn recovered_from(scenario: &Scenario) -> Self {
        let layout = scenario.station.layout();
        let barred = &scenario.restrictions.barred;
        let closed: Vec<_> = scenario.conditions.closed.iter().copied().filter(|id| !barred.contains(id)).collect();
        let mut circumstances = Self {
            title: scenario.title.clone(),
            about: scenario.about.clone(),
            start: time_text(scenario.start),
            seed: scenario.conditions.seed,
            delays: scenario.delays,
            reluctance: scenario.conditions.reluctance,
            signaller: scenario.starts_with_signaller,
            closed: names(layout, &closed),
            barred: names(layout, barred),
            one_way: names(layout, &scenario.restrictions.one_way),
            ..Self::default()
        };
        for (time, order) in orders(scenario) {
            circumstances.recover_order(scenario, time, order);
        }
        circumstances
    }

    fn recover_order(&mut self, scenario: &Scenario, time: Time, order: &Order) {
        let layout = scenario.station.layout();
        match order {
            Order::Fault(fault) => self.faults.push(PlannedFault {
                from: time_text(time),
                until: repair_time(scenario, *fault, time).map(time_text).unwrap_or_default(),
                ..PlannedFault::of(layout, *fault)
            }),
            Order::Works(track, minutes) => self.works.push(PlannedWorks {
                track: layout.name_of(*track).to_owned(),
                from: time_text(time),
                minutes: *minutes,
            }),
            Order::Place { id, track, metres, engine } => self.vehicles.push(VehiclesDef {
                name: id.name().to_owned(),
                track: layout.name_of(*track).to_owned(),
                length: *metres,
                engine: *engine,
            }),
            _ => {}
        }
    }
}

impl PlannedFault {
    /// A fault that lasts the whole shift.
    pub fn of(layout: &Layout, fault: Fault) -> Self {
        let on = fault.on.map_or("", |element| layout.name_of(element));
        Self { kind: fault.kind.word().to_owned(), on: on.to_owned(), ..Self::default() }
    }
}

fn orders(scenario: &Scenario) -> impl Iterator<Item = (Time, &Order)> {
    scenario.script.iter().filter_map(|(time, input)| match input {
        Input::Order(order) => Some((*time, order)),
        _ => None,
    })
}

fn repair_time(scenario: &Scenario, fault: Fault, begun: Time) -> Option<Time> {
    let repair = Order::Repair(fault.part(scenario.station.layout()));
    orders(scenario).filter(|(time, order)| *time > begun && **order == repair).map(|(time, _)| time).min()
}

fn names(layout: &Layout, elements: &[impl Copy + Into<Element>]) -> Vec<String> {
    elements.iter().map(|element| layout.name_of(*element).to_owned()).collect()
}
