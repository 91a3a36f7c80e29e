//! Where the trains are, as far as the user may know: from the list of a live shift, or from a recording's events.

use std::collections::BTreeMap;

use crate::base::Time;
use crate::layout::{Element, Layout, NodeId, SectionId, SignalId};
use crate::railway::field::{Doing, Happening, TrainId, TrainView};
use crate::shift::Recording;
use crate::simulation::Event;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Whereabouts<'a> {
    NotYetHere,
    On(&'a [NodeId]),
    Gone,
    /// An examination does not say.
    Withheld,
}

/// What is known of one train.
#[derive(Clone, Copy)]
pub struct Sighting<'a> {
    pub id: &'a TrainId,
    pub whereabouts: Whereabouts<'a>,
    /// The signal or dwarf at which it waits for the signaller.
    pub waits_at: Option<Element>,
}

impl<'a> Sighting<'a> {
    pub fn of(train: &'a TrainView) -> Self {
        let waits_at = match train.doing {
            Doing::AtSignal(signal) | Doing::WaitingForDeparture(signal) | Doing::Overran(signal) => {
                Some(signal.into())
            }
            Doing::AtDwarf(dwarf) => Some(dwarf.into()),
            _ => None,
        };
        let whereabouts = if train.nodes.is_empty() { Whereabouts::NotYetHere } else { Whereabouts::On(&train.nodes) };
        Self { id: &train.id, whereabouts, waits_at }
    }

    pub fn withheld(train: &'a TrainView) -> Self {
        Self { id: &train.id, whereabouts: Whereabouts::Withheld, waits_at: None }
    }
}

/// What a recording says of a train from some time on.
#[derive(Clone, Copy)]
enum Report {
    HeadIn(SectionId),
    HeldAt(SignalId),
    Gone,
}

/// The reports of each train of a recording, the earliest first.
pub struct RecordedTrains {
    reports: BTreeMap<TrainId, Vec<(Time, Report)>>,
}

impl RecordedTrains {
    pub fn new(recording: &Recording) -> Self {
        let booked = recording.scenario.services.iter().map(|service| (service.id.clone(), Vec::new()));
        let mut reports: BTreeMap<TrainId, Vec<(Time, Report)>> = booked.collect();
        for (time, event) in recording.events() {
            if let Event::Train(train, happening) = event
                && let Some(report) = report_of(recording.layout(), *happening)
            {
                reports.entry(train.clone()).or_default().push((time, report));
            }
        }
        Self { reports }
    }

    /// A recording does not say when a train starts again, so one counts as waiting only while its signal is at stop.
    pub fn at<'a>(
        &'a self,
        layout: &'a Layout,
        time: Time,
        is_at_stop: impl Fn(SignalId) -> bool,
    ) -> Vec<Sighting<'a>> {
        let on = |section: SectionId| Whereabouts::On(&layout.sections[section].nodes);
        let mut sightings = Vec::new();
        for (id, reports) in &self.reports {
            let so_far = &reports[..reports.partition_point(|(reported_at, _)| *reported_at <= time)];
            let mut waits_at = None;
            let whereabouts = match so_far.last() {
                None => Whereabouts::NotYetHere,
                Some((_, Report::Gone)) => Whereabouts::Gone,
                Some((_, Report::HeadIn(section))) => on(*section),
                Some((_, Report::HeldAt(signal))) => {
                    waits_at = is_at_stop(*signal).then_some(Element::Signal(*signal));
                    on(layout.approach_of(*signal))
                }
            };
            sightings.push(Sighting { id, whereabouts, waits_at });
        }
        sightings
    }
}

fn report_of(layout: &Layout, happening: Happening) -> Option<Report> {
    match happening {
        Happening::Entered(line) => layout.lines[line].sections.last().copied().map(Report::HeadIn),
        Happening::Reached(section) | Happening::Arrived(section) => Some(Report::HeadIn(section)),
        Happening::Held(signal) => Some(Report::HeldAt(signal)),
        Happening::Left(_) | Happening::Stabled(_) => Some(Report::Gone),
        _ => None,
    }
}
