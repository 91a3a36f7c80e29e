//! How well a timetable was worked: when each train really came and went.

use std::collections::BTreeMap;
use std::time::Duration;

use super::event::Event;
use crate::base::Time;
use crate::layout::{Layout, SectionId};
use crate::railway::field::{Happening, Service, TrainId};

/// What became of one train of the timetable.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TrainRun {
    pub service: Service,
    /// The track on which it called or ran through.
    pub track: Option<SectionId>,
    pub arrived: Option<Time>,
    pub departed: Option<Time>,
    pub ended: Option<RunEnd>,
}

/// A train has reached a neighbour, or has been put away.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct RunEnd {
    pub time: Time,
    /// That is where the timetable wanted it to go.
    pub is_as_booked: bool,
}

impl TrainRun {
    fn new(service: &Service) -> Self {
        Self { service: service.clone(), track: None, arrived: None, departed: None, ended: None }
    }

    /// How late the train left its platform, or how late it arrived if it ends here. Being early counts as nothing.
    pub fn delay(&self) -> Option<Duration> {
        if self.service.to.is_none() {
            return Some(self.arrived? - self.service.first_booked_time());
        }
        let ended = self.ended.map(|end| end.time);
        let left = self.departed.or(ended)?;
        let booked = self.service.departure.or(self.service.arrival)?;
        Some(left - booked)
    }

    /// Whether the train has got to where it was bound.
    pub fn is_completed(&self) -> bool {
        self.ended.is_some_and(|end| end.is_as_booked)
    }

    /// Whether the timetable still has this in store for the train.
    fn expects(&self, layout: &Layout, happening: Happening) -> bool {
        match happening {
            Happening::Arrived(_) => self.arrived.is_none() && self.departed.is_none(),
            Happening::Departed(_) => self.departed.is_none() && self.service.to.is_some(),
            Happening::Left(line) => self.service.to == Some(layout.lines[line].neighbour),
            Happening::Stabled(_) => self.service.to.is_none(),
            _ => false,
        }
    }

    fn note(&mut self, layout: &Layout, time: Time, happening: Happening) {
        match happening {
            Happening::Arrived(track) => {
                self.track = Some(track);
                self.arrived = Some(time);
            }
            Happening::Departed(track) => {
                self.track.get_or_insert(track);
                self.departed = Some(time);
            }
            Happening::Left(_) | Happening::Stabled(_) => {
                self.ended = Some(RunEnd { time, is_as_booked: self.expects(layout, happening) });
            }
            _ => {}
        }
    }
}

/// The runs of a whole shift, gathered from its events.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tally {
    /// In the order in which the trains are due.
    pub runs: Vec<TrainRun>,
    /// The indices of the runs that have not ended, the earliest first. A timetable may use one name several times.
    unfinished: BTreeMap<TrainId, Vec<usize>>,
    pub emergency_keys: usize,
    pub accidents: usize,
}

impl Tally {
    pub fn new(services: &[Service]) -> Self {
        let mut in_order: Vec<&Service> = services.iter().collect();
        in_order.sort_by_key(|service| service.first_booked_time());

        let mut tally = Self::default();
        for service in in_order {
            tally.add(service);
        }
        tally
    }

    /// Adds a train after all the others.
    pub fn add(&mut self, service: &Service) {
        self.unfinished.entry(service.id.clone()).or_default().push(self.runs.len());
        self.runs.push(TrainRun::new(service));
    }

    pub fn note(&mut self, layout: &Layout, time: Time, event: &Event) {
        match event {
            Event::Printed(print) if print.element.is_some() => self.emergency_keys += 1,
            Event::Train(_, Happening::Accident(_)) => self.accidents += 1,
            Event::Train(
                train,
                happening @ (Happening::Arrived(_)
                | Happening::Departed(_)
                | Happening::Left(_)
                | Happening::Stabled(_)),
            ) => self.note_progress(layout, time, train, *happening),
            _ => {}
        }
    }

    /// Where runs share a name, a happening counts for the earliest that expects it, or else for the earliest of all.
    fn note_progress(&mut self, layout: &Layout, time: Time, train: &TrainId, happening: Happening) {
        let Some(unfinished) = self.unfinished.get_mut(train) else { return };
        let expecting = unfinished.iter().find(|index| self.runs[**index].expects(layout, happening));
        let Some(&index) = expecting.or(unfinished.first()) else { return };

        let run = &mut self.runs[index];
        run.note(layout, time, happening);
        if run.ended.is_some() {
            unfinished.retain(|other| *other != index);
        }
    }

    /// How many trains have got to where they were bound.
    pub fn completed_count(&self) -> usize {
        self.runs.iter().filter(|run| run.is_completed()).count()
    }

    pub fn delays(&self) -> Delays {
        let delays: Vec<Duration> = self.runs.iter().filter_map(TrainRun::delay).collect();
        let total: Duration = delays.iter().sum();
        let mean = total.checked_div(delays.len() as u32).unwrap_or_default();
        let greatest = delays.into_iter().max().unwrap_or_default();
        Delays { mean, greatest }
    }
}

/// The delays of those trains that have come far enough to have one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Delays {
    pub mean: Duration,
    pub greatest: Duration,
}
