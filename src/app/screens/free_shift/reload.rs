//! Notices when the file of the open layout is saved, so that whoever writes a station sees each change at once.

use egui::{Align2, Context, Label, RichText, ScrollArea, vec2};

use super::file_watch::FileWatch;
use crate::app::command::ScreenCommand;
use crate::app::env::Env;
use crate::base::Error;
use crate::layout::{Layout, Station};
use crate::simulation::Scenario;
use crate::views::style::{self, TROUBLE};

enum ReloadProblem {
    /// The saved file has a mistake, so the last good desk stays up.
    BadLayout(Error),
    /// The layout is loaded, but the timetable or the scenario does not fit it.
    TrafficDoesNotFit(Error),
}

pub struct LayoutWatch {
    /// The shift as it was opened, so that its traffic returns once the layout fits it again.
    opened: Scenario,
    saved: FileWatch<Result<Station, Error>>,
    problem: Option<ReloadProblem>,
}

impl LayoutWatch {
    /// None for a station that was not read from a file.
    pub fn over(ctx: &Context, scenario: &Scenario) -> Option<Self> {
        let saved = FileWatch::over(ctx, scenario.station.layout().file.as_ref()?, Station::from_file)?;
        Some(Self { opened: scenario.clone(), saved, problem: None })
    }

    /// The traffic that was opened, at the station as it has been saved. Where it does not fit, the station is empty.
    pub fn scenario_at(&mut self, station: Station) -> Scenario {
        self.problem = None;
        let usual = Scenario::with_usual_traffic(self.opened.station.clone());
        if usual.file == self.opened.file && usual.timetable == self.opened.timetable {
            return Scenario::with_usual_traffic(station);
        }
        match Scenario::from_sources(station.clone(), self.opened.file.clone(), self.opened.timetable.clone()) {
            Ok(scenario) => scenario,
            Err(error) => {
                log::warn!("the traffic does not fit the saved layout: {error}");
                self.problem = Some(ReloadProblem::TrafficDoesNotFit(error));
                Scenario::empty(station)
            }
        }
    }

    /// Has a saved layout loaded if it differs from the `current` one, and shows what is wrong with a bad one.
    pub fn ui(&mut self, env: Env<'_>, current: &Layout) {
        match self.saved.latest() {
            Some(Ok(station)) if station.layout().source == current.source => {
                // A mistake has been taken back.
                self.problem.take_if(|problem| matches!(problem, ReloadProblem::BadLayout(_)));
            }
            Some(Ok(station)) => env.send(ScreenCommand::ReloadLayout(station)),
            Some(Err(error)) => {
                log::warn!("the saved layout has a mistake: {error}");
                self.problem = Some(ReloadProblem::BadLayout(error));
            }
            None => {}
        }
        self.problem_window(env);
    }

    fn problem_window(&mut self, env: Env<'_>) {
        let (title, error) = match &self.problem {
            Some(ReloadProblem::BadLayout(error)) => ("reload-failed", error),
            Some(ReloadProblem::TrafficDoesNotFit(error)) => ("reload-no-traffic", error),
            None => return,
        };
        let mut stays_open = true;
        let window = style::window("reload", env.text(title)).anchor(Align2::CENTER_BOTTOM, vec2(0.0, -44.0));
        window.open(&mut stays_open).show(env.ctx, |ui| {
            ui.set_width(820.0);
            let text = Label::new(RichText::new(error.to_string()).monospace().color(TROUBLE)).selectable(true);
            ScrollArea::both().max_height(180.0).show(ui, |ui| ui.add(text.extend()));
        });
        if !stays_open {
            self.problem = None;
        }
    }
}
