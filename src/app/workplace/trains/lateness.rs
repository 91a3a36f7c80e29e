//! How a train stands against its timetable.

use std::time::Duration;

use egui::Color32;

use crate::base::{Language, Time};
use crate::railway::field::{CallProgress, TrainView};
use crate::simulation::TrainRun;
use crate::views::charts::LATE;
use crate::views::style::{QUIET, TEXT, TROUBLE};

/// The time that a train has lost for certain. It may lose more before it leaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lateness(Duration);

impl Lateness {
    /// None for a train that has no times.
    pub fn of(train: &TrainView, run: Option<&TrainRun>, now: Time) -> Option<Self> {
        let service = train.service.as_ref()?;
        let arrival = service.arrival.or(service.departure)?;
        let departure = service.departure.unwrap_or(arrival);

        let lost = match run.and_then(|run| delay_by(run, now)) {
            Some(delay) => delay,
            None => match train.progress {
                // The neighbour reports how late it will hand the train over.
                progress if progress == CallProgress::Coming || train.nodes.is_empty() => {
                    service.lateness.max(now - arrival)
                }
                CallProgress::Calling { until } => until.max(now) - departure,
                _ => now - departure,
            },
        };
        Some(Self(lost))
    }

    /// Lateness is told in whole minutes, and a part of one does not count.
    pub fn text(self, language: Language) -> String {
        language.text_with("trains-late", &[("minutes", &(self.0.as_secs() / 60))])
    }

    pub fn colour(self) -> Color32 {
        match self.0 {
            lost if lost > LATE => TROUBLE,
            lost if lost >= Duration::from_secs(60) => TEXT,
            _ => QUIET,
        }
    }
}

/// A train's final delay, if that is settled by now. The log of a recording knows what is still to come.
fn delay_by(run: &TrainRun, now: Time) -> Option<Duration> {
    let ends_here = run.service.to.is_none();
    let settled = if ends_here { run.arrived } else { run.departed.or(run.ended.map(|end| end.time)) };
    if settled? <= now { run.delay() } else { None }
}
