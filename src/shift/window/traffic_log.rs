//! The trains of a shift against their timetable. The charts draw this, of a running shift as of a recorded one.

use super::graph::TimeDistanceGraph;
use crate::base::Time;
use crate::layout::{Layout, Station};
use crate::railway::field::{IncidentReport, Instruction, Order, Reply, Service};
use crate::shift::recording::Recording;
use crate::simulation::{Event, Input, Scenario, Tally, TrainRun};

/// What has become of each train, gathered from the events as they come.
pub(crate) struct TrafficLog {
    station: Station,
    tally: Tally,
    graph: TimeDistanceGraph,
}

impl TrafficLog {
    /// The log before anything has happened.
    pub fn new(scenario: &Scenario) -> Self {
        Self {
            station: scenario.station.clone(),
            tally: Tally::new(&scenario.services),
            graph: TimeDistanceGraph::new(scenario.station.layout(), &scenario.services),
        }
    }

    pub fn note(&mut self, time: Time, event: &Event) {
        let layout = self.station.layout();
        self.tally.note_any_train(layout, time, event);
        match event {
            Event::Train(train, happening) => self.graph.note(layout, time, train, *happening),
            Event::Input(_, Input::Order(Order::Tell(train, Instruction::Remove))) => self.graph.end_path(train),
            Event::Replied(Reply::Incident(IncidentReport::HelperCoupled(train))) => {
                self.graph.end_path(&train.helper())
            }
            _ => {}
        }
    }

    pub fn layout(&self) -> &Layout {
        self.station.layout()
    }

    /// One for each row of the timetable and each added train, whether or not it has come yet.
    pub fn runs(&self) -> &[TrainRun] {
        &self.tally.runs
    }

    pub fn run_of(&self, service: &Service) -> Option<&TrainRun> {
        let is_its_own = |run: &&TrainRun| {
            run.service.id == service.id && run.service.first_booked_time() == service.first_booked_time()
        };
        self.runs().iter().find(is_its_own)
    }

    pub fn graph(&self) -> &TimeDistanceGraph {
        &self.graph
    }
}

impl Recording {
    pub(crate) fn traffic_until(&self, end: Time) -> TrafficLog {
        let mut traffic = TrafficLog::new(&self.scenario);
        for (time, event) in self.events().take_while(|(time, _)| *time <= end) {
            traffic.note(time, event);
        }
        traffic
    }
}
