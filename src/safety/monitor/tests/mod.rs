//! Tests of the monitor, and the monitored simulation that they all use.
//!
//! - `rules.rs`: each rule fires when it is broken.
//! - `excuses.rs`: what excuses a movement, and what does not.
//! - `taking_over.rs`: the automatic signaller is safe after a person's work, and beside it.
//! - `incidents.rs`: the automatic signaller works through each disturbance, and no rule fires.
//! - `level_crossings.rs`: no rule fires at desks with level crossings, and their trains get through.
//! - `workings.rs`: trains are turned, split and joined, and no rule fires.
//! - `random.rs`: no rule fires in random shifts, whose acts come from `random_acts.rs`.

mod excuses;
mod incidents;
mod level_crossings;
mod random;
mod random_acts;
mod rules;
mod taking_over;
mod workings;

use std::error::Error;

use super::Monitor;
use super::evidence::head_of;
use crate::layout::{ElementId, Layout, SectionId, Station};
use crate::railway::field::{Accident, Happening, TrainId};
use crate::simulation::drill::DrillCommand;
use crate::simulation::{Event, Operator, Simulation, Tally};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// What a list of findings is compared with where it must be empty.
const NOTHING: [&str; 0] = [];

/// A train that has not reached its section after ten minutes is taken never to get there.
const MAX_HALF_SECONDS: usize = 1200;

/// A simulation under the monitor's eye.
struct Watched {
    simulation: Simulation,
    monitor: Monitor,
    /// What the monitor has found, in words.
    found: Vec<String>,
    /// How often a train has passed from one section to the next.
    sections_reached: usize,
    accidents: Vec<Accident>,
    tally: Tally,
    /// If set, the monitor is told that this operator has given all inputs.
    pretended_operator: Option<Operator>,
}

impl Watched {
    fn new(station: &Station) -> Self {
        let simulation = Simulation::new(station);
        Self {
            monitor: Monitor::new(&simulation),
            simulation,
            found: Vec::new(),
            sections_reached: 0,
            accidents: Vec::new(),
            tally: Tally::default(),
            pretended_operator: None,
        }
    }

    /// A built-in station after a drill in which nothing was wrong.
    fn after(station: &str, drill: &str) -> Outcome<Self> {
        let mut watched = Self::new(&Station::load(station)?);
        watched.run(drill)?;
        assert_eq!(watched.found, NOTHING);
        Ok(watched)
    }

    fn layout(&self) -> &Layout {
        self.simulation.layout()
    }

    fn find<I: ElementId>(&self, name: &str) -> Outcome<I> {
        Ok(self.layout().find(name)?)
    }

    fn is_excused(&self, train: &str) -> bool {
        self.monitor.excuses.is_excused(&TrainId::new(train))
    }

    fn run(&mut self, drill: &str) -> Outcome {
        for line in drill.lines() {
            let command = DrillCommand::parse(self.layout(), line).map_err(|mistake| mistake.cause)?;
            let Some(command) = command else { continue };
            let duration = command.begin(&mut self.simulation).map_err(|mistake| mistake.cause)?.duration;

            let until = self.simulation.now() + duration;
            self.watch();
            while self.simulation.step(until) {
                self.watch();
            }
        }
        Ok(())
    }

    /// Lets time pass until the head of a train is in a section.
    fn run_until(&mut self, train: &str, section: &str) -> Outcome {
        let id = TrainId::new(train);
        let section: SectionId = self.find(section)?;
        for _ in 0..MAX_HALF_SECONDS {
            if self.section_of_head(&id) == Some(section) {
                return Ok(());
            }
            self.run("wait 0.5")?;
        }
        Err(format!("train {id} does not get there").into())
    }

    fn section_of_head(&self, id: &TrainId) -> Option<SectionId> {
        let trains = self.simulation.trains();
        let train = trains.iter().find(|train| train.id == *id && !train.nodes.is_empty())?;
        Some(self.layout().nodes[head_of(train)].section)
    }

    fn watch(&mut self) {
        let mut events = self.simulation.take_events();
        for (time, event) in &mut events {
            self.tally.note_any_train(self.simulation.layout(), *time, event);
            match event {
                Event::Input(operator, _) => *operator = self.pretended_operator.unwrap_or(*operator),
                Event::Train(_, Happening::Accident(accident)) => self.accidents.push(*accident),
                Event::Train(_, Happening::Reached(_)) => self.sections_reached += 1,
                _ => {}
            }
        }
        for violation in self.monitor.watch(&self.simulation, &events) {
            self.found.push(violation.describe(self.layout()));
        }
    }
}

#[track_caller]
fn assert_among(found: &[String], wanted: &str) {
    assert!(found.iter().any(|finding| finding == wanted), "`{wanted}` is not among {found:?}");
}
