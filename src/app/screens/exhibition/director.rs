//! Decides what the exhibition is doing: demonstration and tour take turns, and a visitor comes before both.

use std::time::Duration;

use super::caption::Caption;
use super::demonstration::Demonstration;
use super::showcase::Showcase;
use super::task::Preparation;
use super::visit::Visit;
use crate::app::live::Live;
use crate::layout::{Element, ElementId, KeyId, Station};
use crate::railway::indications::{Indications, Sound};
use crate::simulation::Scenario;
use crate::training::tour::{Sight, Tour, TourStop};

/// How long the demonstration runs between two tours.
pub const WATCHING_LASTS: Duration = Duration::from_secs(5 * 60);
/// A visitor who has been waited for this long has gone.
pub const PATIENCE: Duration = Duration::from_secs(60);
/// The real time between two frames of a visit or a showcase, where no train asks for more.
const BUSY_FRAME: Duration = Duration::from_millis(120);

pub enum Act {
    /// The demonstration, with its captions.
    Watching,
    /// The demonstration's trains run on meanwhile, unless the stop has a showcase.
    Touring(Box<Halt>),
    /// The demonstration stands still meanwhile.
    Visited(Box<Visit>),
}

/// Where the tour is.
pub struct Halt {
    /// That of the stop.
    pub index: usize,
    caption: Caption,
    pub showcase: Option<Showcase>,
}

pub struct Director {
    pub demonstration: Demonstration,
    pub tour: Tour,
    pub act: Act,
    /// The real time until the act, or the tour's stop, ends by itself.
    time_left: Duration,
    pub preparation: Preparation,
    /// What a visitor reads who has come before the tasks are ready. The act goes on meanwhile.
    apology: Option<Caption>,
    visit_count: usize,
}

impl Director {
    pub fn new(scenario: Scenario, tour: Tour) -> Self {
        Self {
            preparation: Preparation::of(scenario.station.clone()),
            demonstration: Demonstration::start(Scenario { starts_with_signaller: true, ..scenario }),
            tour,
            act: Act::Watching,
            time_left: WATCHING_LASTS,
            apology: None,
            visit_count: 0,
        }
    }

    pub fn station(&self) -> &Station {
        self.demonstration.live.simulation().station()
    }

    /// The shift that is on the desk.
    pub fn live(&self) -> &Live {
        match &self.act {
            Act::Visited(visit) => visit.live(),
            Act::Touring(halt) if let Some(showcase) = &halt.showcase => &showcase.live,
            Act::Watching | Act::Touring(_) => &self.demonstration.live,
        }
    }

    pub fn live_mut(&mut self) -> &mut Live {
        match &mut self.act {
            Act::Visited(visit) => visit.live_mut(),
            Act::Touring(halt) => match &mut halt.showcase {
                Some(showcase) => &mut showcase.live,
                None => &mut self.demonstration.live,
            },
            Act::Watching => &mut self.demonstration.live,
        }
    }

    /// The indications that the audience is to see.
    pub fn shown(&self) -> &Indications {
        match self.act {
            Act::Watching => self.demonstration.shown(),
            Act::Touring(_) | Act::Visited(_) => &self.live().shown,
        }
    }

    pub fn visit(&self) -> Option<&Visit> {
        match &self.act {
            Act::Visited(visit) => Some(visit),
            Act::Watching | Act::Touring(_) => None,
        }
    }

    pub fn visit_mut(&mut self) -> Option<&mut Visit> {
        match &mut self.act {
            Act::Visited(visit) => Some(visit),
            Act::Watching | Act::Touring(_) => None,
        }
    }

    /// The index of the stop that the tour is at.
    pub fn stop_index(&self) -> Option<usize> {
        match &self.act {
            Act::Touring(halt) => Some(halt.index),
            Act::Watching | Act::Visited(_) => None,
        }
    }

    pub fn stop(&self) -> Option<&TourStop> {
        self.tour.stops.get(self.stop_index()?)
    }

    pub fn caption(&self) -> &Caption {
        if let Some(apology) = &self.apology {
            return apology;
        }
        match &self.act {
            Act::Watching => &self.demonstration.caption,
            Act::Touring(halt) => &halt.caption,
            Act::Visited(visit) => visit.caption(),
        }
    }

    /// Simulated seconds to a real one.
    pub fn speed(&self) -> f64 {
        match &self.act {
            Act::Visited(visit) => visit.speed().into(),
            Act::Touring(halt) if halt.showcase.is_some() => 1.0,
            Act::Watching | Act::Touring(_) => self.demonstration.speed(),
        }
    }

    /// The real time until there is something new to see.
    pub fn time_to_next_change(&self) -> Duration {
        match &self.act {
            Act::Visited(_) => BUSY_FRAME,
            Act::Touring(halt) if halt.showcase.is_some() => BUSY_FRAME,
            Act::Watching | Act::Touring(_) => self.demonstration.time_to_next_change(),
        }
    }

    /// Lets real time pass, and returns what is to be heard.
    pub fn run(&mut self, real: Duration) -> Vec<Sound> {
        if self.apology.is_some() && !self.preparation.is_under_way() {
            self.begin_visit();
        }
        let mut sounds = Vec::new();
        match &mut self.act {
            Act::Visited(visit) => visit.run(real, &mut sounds),
            Act::Touring(halt) => match &mut halt.showcase {
                Some(showcase) => showcase.run(real, &mut sounds),
                None => self.demonstration.run(real, &mut sounds),
            },
            Act::Watching => self.demonstration.run(real, &mut sounds),
        }
        if !self.visit().is_some_and(Visit::is_under_way) {
            self.time_left = self.time_left.saturating_sub(real);
        }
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
        self.halt_at(self.stop_index().map_or(0, |index| index + 1));
    }

    pub fn tour_back(&mut self) {
        if let Some(index) = self.stop_index() {
            self.halt_at(index.saturating_sub(1));
        }
    }

    fn halt_at(&mut self, index: usize) {
        let Some(stop) = self.tour.stops.get(index) else {
            self.watch();
            return;
        };
        let named: Vec<Element> = stop.sights.iter().filter_map(Sight::element).collect();
        let keys: Vec<KeyId> = named.iter().filter_map(|element| KeyId::from_element(*element)).collect();
        let caption = Caption { what: stop.title.clone(), why: stop.text.clone(), named, ..Caption::default() };
        self.time_left = stop.duration;
        self.act = Act::Touring(Box::new(Halt { index, caption, showcase: Showcase::of(self.station(), &keys) }));
        self.demonstration.set_captioned(false);
    }

    /// Hands the desk to a visitor, with the first task, as soon as the tasks are ready.
    pub fn begin_visit(&mut self) {
        if self.preparation.is_under_way() {
            self.apology = Some(Caption::of_message("demo-preparing", &[]));
            return;
        }
        self.apology = None;
        let tasks = self.preparation.repertoire().for_visit(self.visit_count);
        self.act = Act::Visited(Box::new(Visit::begin(self.station(), tasks)));
        self.time_left = PATIENCE;
        self.visit_count += 1;
    }

    pub fn note_visitor_is_there(&mut self) {
        if matches!(self.act, Act::Visited(_)) {
            self.time_left = PATIENCE;
        }
    }
}
