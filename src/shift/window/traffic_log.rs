//! The trains of a shift against their timetable. The charts draw this, of a running shift as of a recorded one.

use super::graph::TimeDistanceGraph;
use crate::base::Time;
use crate::layout::{Layout, Station};
use crate::railway::field::Service;
use crate::shift::recording::Recording;
use crate::simulation::{Event, Scenario, Tally, TrainRun};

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
        self.tally.note(layout, time, event);
        if let Event::Train(train, happening) = event {
            self.graph.note(layout, time, train, *happening);
        }
        if let Some(extra) = event.extra_service() {
            self.tally.add(&extra);
        }
    }

    pub fn layout(&self) -> &Layout {
        self.station.layout()
    }

    /// One for each row of the timetable and each extra train, whether or not it has come yet.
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
