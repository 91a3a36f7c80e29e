//! All that is known of a shift, from which each part of its debrief is written.

use std::time::Duration;

use crate::base::{Language, Time};
use crate::layout::Layout;
use crate::shift::{Logbook, ModelWay};
use crate::simulation::{Event, Moment, Scenario, Tally};
use crate::training::keeper::Basis;
use crate::training::operations::{Operation, operations_in};

pub(super) struct Case<'a> {
    pub scenario: &'a Scenario,
    pub moments: &'a [Moment],
    /// When the desk was taken over: at a lesson's handover, or else at the start.
    pub from: Time,
    pub to: Time,
    pub logbook: &'a Logbook,
    pub basis: Basis,
    pub operations: Vec<Operation>,
    pub tally: Tally,
    pub language: Language,
}

impl<'a> Case<'a> {
    pub fn new(
        scenario: &'a Scenario,
        moments: &'a [Moment],
        to: Time,
        logbook: &'a Logbook,
        basis: Basis,
        language: Language,
    ) -> Self {
        let from = logbook.lesson().map_or(scenario.start, |lesson| lesson.handover);
        let operations = operations_in(scenario.station.layout(), moments);
        Self { scenario, moments, from, to, logbook, basis, operations, tally: tally_of(scenario, moments), language }
    }

    pub fn layout(&self) -> &'a Layout {
        self.scenario.station.layout()
    }

    pub fn events(&self) -> impl Iterator<Item = &'a Event> {
        self.moments.iter().flat_map(|moment| &moment.events)
    }

    pub fn title(&self) -> String {
        match self.scenario.title.get(self.language) {
            title if title.is_empty() || title == self.layout().name => self.language.text("debrief-free-shift"),
            title => title.to_owned(),
        }
    }

    pub fn is_passed(&self) -> bool {
        self.logbook.outcome().is_some_and(|outcome| outcome.passed)
    }

    pub fn model(&self) -> Option<&'a ModelWay> {
        self.logbook.outcome()?.model.as_ref()
    }

    /// A length of time to the second, such as "2 min 5 s".
    pub fn span(&self, span: Duration) -> String {
        let minutes = span.as_secs() / 60;
        let seconds = span.as_secs() % 60;
        match (minutes, seconds) {
            (0, _) => format!("{seconds}\u{a0}s"),
            (_, 0) => format!("{minutes}\u{a0}min"),
            _ => format!("{minutes}\u{a0}min {seconds}\u{a0}s"),
        }
    }
}

fn tally_of(scenario: &Scenario, moments: &[Moment]) -> Tally {
    let mut tally = Tally::new(&scenario.services);
    for moment in moments {
        for event in &moment.events {
            tally.note_any_train(scenario.station.layout(), moment.at, event);
        }
    }
    tally
}
