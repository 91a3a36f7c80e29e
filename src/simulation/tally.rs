//! How well a timetable was worked.

use std::collections::BTreeMap;
use std::time::Duration;

use super::Event;
use crate::base::Time;
use crate::layout::{Layout, SectionId};
use crate::railway::field::{Happening, Service, TrainId};

/// The record of one train.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Run {
    pub service: Service,
    pub track: Option<SectionId>,
    pub arrived: Option<Time>,
    pub departed: Option<Time>,
    /// When it left the desk's district or was put away, and whether that was where it should have gone.
    pub ended: Option<(Time, bool)>,
}

impl Run {
    /// How late it left the platform, or arrived if it ends here. Being early counts as nothing.
    pub fn delay(&self) -> Option<Duration> {
        let service = &self.service;
        match service.to {
            Some(_) => {
                Some(self.departed.or(self.ended.map(|(time, _)| time))? - service.departure.or(service.arrival)?)
            }
            None => Some(self.arrived? - service.due()),
        }
    }

    pub fn is_completed(&self) -> bool {
        self.ended.is_some_and(|(_, right)| right)
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Tally {
    pub runs: Vec<Run>,
    /// The runs of each name that have not ended, the earliest last.
    open: BTreeMap<TrainId, Vec<usize>>,
    pub emergency_keys: usize,
    pub accidents: usize,
}

impl Tally {
    pub fn new(services: &[Service]) -> Self {
        let run = |service: &Service| Run {
            service: service.clone(),
            track: None,
            arrived: None,
            departed: None,
            ended: None,
        };
        let mut runs: Vec<Run> = services.iter().map(run).collect();
        runs.sort_by_key(|run| run.service.due());
        let mut open: BTreeMap<TrainId, Vec<usize>> = BTreeMap::new();
        for (index, run) in runs.iter().enumerate().rev() {
            open.entry(run.service.id.clone()).or_default().push(index);
        }
        Self { runs, open, ..Self::default() }
    }

    pub fn note(&mut self, layout: &Layout, time: Time, event: &Event) {
        match event {
            Event::Printed(print) if print.element.is_some() => self.emergency_keys += 1,
            Event::Train(_, Happening::Accident(_)) => self.accidents += 1,
            Event::Train(name, happening) => self.follow(layout, time, name, *happening),
            _ => {}
        }
    }

    fn follow(&mut self, layout: &Layout, time: Time, name: &TrainId, happening: Happening) {
        let Some(open) = self.open.get_mut(name) else { return };
        // Where trains share a name, this concerns the first that it can apply to.
        let applies = |run: &Run| match happening {
            Happening::Arrived(_) => run.arrived.is_none() && run.departed.is_none(),
            Happening::Departed(_) => run.departed.is_none() && run.service.to.is_some(),
            Happening::Left(line) => run.service.to == Some(layout.lines[line].neighbour),
            _ => run.service.to.is_none(),
        };
        let Some(place) = open.iter().rposition(|run| applies(&self.runs[*run])).or(open.len().checked_sub(1)) else {
            return;
        };
        let run = &mut self.runs[open[place]];
        match happening {
            Happening::Arrived(track) => (run.track, run.arrived) = (Some(track), Some(time)),
            Happening::Departed(track) => (run.track, run.departed) = (run.track.or(Some(track)), Some(time)),
            Happening::Left(_) | Happening::Stabled(_) => {
                run.ended = Some((time, applies(run)));
                open.remove(place);
            }
            _ => {}
        }
    }

    pub fn completed(&self) -> usize {
        self.runs.iter().filter(|run| run.is_completed()).count()
    }

    /// The mean and the greatest delay of the trains that have one.
    pub fn delays(&self) -> (Duration, Duration) {
        let delays: Vec<Duration> = self.runs.iter().filter_map(Run::delay).collect();
        let mean = delays.iter().sum::<Duration>().checked_div(delays.len() as u32);
        (mean.unwrap_or_default(), delays.into_iter().max().unwrap_or_default())
    }
}
