//! Decides what the exhibition is doing: demonstration and tour take turns, and a visitor comes before both.

use std::cell::OnceCell;
use std::time::Duration;

use super::caption::Caption;
use super::demonstration::Demonstration;
use super::task::{self, Task};
use super::visit::Visit;
use crate::app::live::Live;
use crate::railway::indications::Sound;
use crate::simulation::Scenario;
use crate::training::tour::{Tour, TourStop};

/// How long the demonstration runs between two tours.
pub const WATCHING_LASTS: Duration = Duration::from_secs(5 * 60);
/// A visitor who has done nothing for this long has gone.
pub const PATIENCE: Duration = Duration::from_secs(60);
/// The real time between two frames of a visit.
const VISIT_FRAME: Duration = Duration::from_millis(240);

pub enum Act {
    /// The demonstration, with its captions.
    Watching,
    /// The tour is at the stop with this index. The demonstration's trains run on meanwhile.
    Touring(usize),
    /// The demonstration stands still meanwhile.
    Visited(Box<Visit>),
}

pub struct Director {
    pub demonstration: Demonstration,
    pub tour: Tour,
    pub act: Act,
    /// The real time until the act, or the tour's stop, ends by itself.
    time_left: Duration,
    /// They are found when the first visitor comes, and given in turn.
    tasks: OnceCell<Vec<Task>>,
    visit_count: usize,
}

impl Director {
    pub fn new(scenario: Scenario, tour: Tour) -> Self {
        Self {
            demonstration: Demonstration::start(Scenario { starts_with_signaller: true, ..scenario }),
            tour,
            act: Act::Watching,
            time_left: WATCHING_LASTS,
            tasks: OnceCell::new(),
            visit_count: 0,
        }
    }

    /// The shift that is on the desk.
    pub fn live(&self) -> &Live {
        match &self.act {
            Act::Visited(visit) => &visit.live,
            Act::Watching | Act::Touring(_) => &self.demonstration.live,
        }
    }

    pub fn visit_mut(&mut self) -> Option<&mut Visit> {
        match &mut self.act {
            Act::Visited(visit) => Some(visit),
            Act::Watching | Act::Touring(_) => None,
        }
    }

    /// The stop that the tour is at.
    pub fn stop(&self) -> Option<&TourStop> {
        match self.act {
            Act::Touring(index) => self.tour.stops.get(index),
            Act::Watching | Act::Visited(_) => None,
        }
    }

    pub fn caption(&self) -> Caption {
        if let Act::Visited(visit) = &self.act {
            visit.caption.clone()
        } else if let Some(stop) = self.stop() {
            Caption { what: stop.title.clone(), why: stop.text.clone(), keys: Vec::new() }
        } else {
            self.demonstration.caption.clone()
        }
    }

    /// Simulated seconds to a real one.
    pub fn speed(&self) -> f64 {
        match &self.act {
            Act::Visited(visit) => visit.speed(),
            Act::Watching | Act::Touring(_) => self.demonstration.speed(),
        }
    }

    /// The real time until there is something new to see.
    pub fn time_to_next_change(&self) -> Duration {
        match self.act {
            Act::Visited(_) => VISIT_FRAME,
            Act::Watching | Act::Touring(_) => self.demonstration.time_to_next_change(),
        }
    }

    /// Lets real time pass, and returns what is to be heard.
    pub fn run(&mut self, real: Duration) -> Vec<Sound> {
        let mut sounds = Vec::new();
        match &mut self.act {
            Act::Visited(visit) => visit.run(real, &mut sounds),
            Act::Watching | Act::Touring(_) => self.demonstration.run(real, &mut sounds),
        }
        self.time_left = self.time_left.saturating_sub(real);
        if self.time_left.is_zero() {
            self.move_on();
        }
        sounds
    }

    fn move_on(&mut self) {
        match self.act {
            Act::Visited(_) => self.watch(),
            // An operation is seen to its end.
            Act::Watching if self.demonstration.has_keys_down() => {}
            Act::Watching | Act::Touring(_) => self.tour_on(),
        }
    }

    pub fn watch(&mut self) {
        self.act = Act::Watching;
        self.time_left = WATCHING_LASTS;
        self.demonstration.set_captioned(true);
    }

    /// Begins the tour, or goes on to its next stop. After the last comes the demonstration.
    pub fn tour_on(&mut self) {
        let index = if let Act::Touring(index) = self.act { index + 1 } else { 0 };
        let Some(stop) = self.tour.stops.get(index) else {
            self.watch();
            return;
        };
        self.act = Act::Touring(index);
        self.time_left = stop.duration;
        self.demonstration.set_captioned(false);
    }

    /// Hands the desk to a visitor, with the next task.
    pub fn begin_task(&mut self) {
        let station = self.demonstration.live.simulation().station();
        let tasks = self.tasks.get_or_init(|| task::find(station));
        let task = if tasks.is_empty() { None } else { Some(tasks[self.visit_count % tasks.len()].clone()) };
        self.act = Act::Visited(Box::new(Visit::begin(station, task)));
        self.time_left = PATIENCE;
        self.visit_count += 1;
    }

    pub fn note_visitor_is_there(&mut self) {
        if matches!(self.act, Act::Visited(_)) {
            self.time_left = PATIENCE;
        }
    }
}
