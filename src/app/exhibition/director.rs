//! Decides what the exhibition is doing: demonstration and tour take turns, and a visitor comes before both.

use std::cell::OnceCell;
use std::time::Duration;

use super::caption::Caption;
use super::show::Show;
use super::task::{self, Task};
use super::visit::Visit;
use crate::app::live::Live;
use crate::railway::indications::Sound;
use crate::simulation::Scenario;
use crate::training::tour::{Stop, Tour};

/// The demonstration between two tours.
pub const WATCHING: Duration = Duration::from_secs(5 * 60);
/// A visitor who has done nothing for this long has gone.
pub const PATIENCE: Duration = Duration::from_secs(60);

pub enum Act {
    Watching,
    /// At the stop with this index.
    Touring(usize),
    Visited(Box<Visit>),
}

pub struct Director {
    pub show: Show,
    pub tour: Tour,
    pub act: Act,
    /// The real time until the act, or the tour's stop, ends by itself.
    pub left: Duration,
    tasks: OnceCell<Vec<Task>>,
    visits: usize,
}

impl Director {
    pub fn new(scenario: Scenario, tour: Tour) -> Self {
        let show = Show::start(Scenario { signaller: true, ..scenario });
        Self { show, tour, act: Act::Watching, left: WATCHING, tasks: OnceCell::new(), visits: 0 }
    }

    /// The shift that is on the desk.
    pub fn live(&self) -> &Live {
        if let Act::Visited(visit) = &self.act { &visit.live } else { &self.show.live }
    }

    pub fn stop(&self) -> Option<&Stop> {
        if let Act::Touring(index) = self.act { self.tour.stops.get(index) } else { None }
    }

    pub fn caption(&self) -> Caption {
        match (&self.act, self.stop()) {
            (Act::Visited(visit), _) => visit.caption.clone(),
            (_, Some(stop)) => Caption { what: stop.title.clone(), why: stop.text.clone(), keys: Vec::new() },
            _ => self.show.caption.clone(),
        }
    }

    /// Simulated seconds to a real one.
    pub fn speed(&self) -> f64 {
        if let Act::Visited(visit) = &self.act { visit.speed() } else { self.show.speed() }
    }

    /// Lets real time pass, and returns what is to be heard.
    pub fn run(&mut self, real: Duration) -> Vec<Sound> {
        let mut sounds = Vec::new();
        match &mut self.act {
            Act::Visited(visit) => visit.run(real, &mut sounds),
            _ => self.show.run(real, &mut sounds),
        }
        self.left = self.left.saturating_sub(real);
        match self.act {
            _ if !self.left.is_zero() => {}
            Act::Visited(_) => self.watch(),
            // An operation is seen to its end.
            Act::Watching if !self.show.pressed.is_empty() => {}
            Act::Watching | Act::Touring(_) => self.tour_on(),
        }
        sounds
    }

    pub fn watch(&mut self) {
        (self.act, self.left) = (Act::Watching, WATCHING);
        self.show.set_captioned(true);
    }

    /// Begins the tour, or goes on to its next stop.
    pub fn tour_on(&mut self) {
        let index = if let Act::Touring(index) = self.act { index + 1 } else { 0 };
        let Some(stop) = self.tour.stops.get(index) else { return self.watch() };
        (self.act, self.left) = (Act::Touring(index), stop.lasts);
        self.show.set_captioned(false);
    }

    /// Hands the desk over with the next task. The demonstration stands still meanwhile.
    pub fn welcome(&mut self) {
        let station = self.show.live.simulation().station();
        let tasks = self.tasks.get_or_init(|| task::find(station));
        let task = self.visits.checked_rem(tasks.len()).map(|index| tasks[index].clone());
        (self.act, self.left) = (Act::Visited(Box::new(Visit::begin(station, task))), PATIENCE);
        self.visits += 1;
    }

    /// Notes that someone is there.
    pub fn stir(&mut self) {
        if matches!(self.act, Act::Visited(_)) {
            self.left = PATIENCE;
        }
    }
}
