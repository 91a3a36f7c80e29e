//! `stelltisch check`: validates a file of any kind, and sums it up in one line.

use std::path::PathBuf;

use super::inputs::{self, MAIN_STATION};
use crate::base::{Error, Language, Source};
use crate::cli::Status;
use crate::cli::console::Console;
use crate::layout::{Layout, Station};
use crate::shift::{self, Flaw, Recording};
use crate::simulation::timetable::Book;
use crate::simulation::{self, DocumentKind, Scenario};
use crate::training::Lesson;
use crate::training::tour::Tour;

#[derive(Debug, clap::Args)]
pub(super) struct CheckArgs {
    /// The file, or the name of a built-in station, scenario or lesson
    file: PathBuf,
    /// The station that a timetable or a tour is for
    #[arg(long, default_value = MAIN_STATION)]
    station: PathBuf,
}

impl CheckArgs {
    pub fn run(self, console: &mut Console) -> Result<Status, Error> {
        inputs::refuse_feed(&self.file)?;
        let summary = if shift::is_recording(&self.file) {
            self.check_recording()?
        } else if Lesson::is_at(&self.file) {
            self.check_lesson()?
        } else if Tour::is_at(&self.file) {
            self.check_tour()?
        } else {
            self.check_station_or_traffic()?
        };
        console.print_line(format!("ok: {summary}"));
        Ok(Status::Done)
    }

    /// A recording that was merely never closed passes.
    fn check_recording(&self) -> Result<String, Error> {
        let recording = Recording::open(&self.file)?;
        if let Some(flaw) = recording.flaw
            && flaw != Flaw::Unfinished
        {
            return Err(Error::in_file(&recording.name, flaw.text(Language::ENGLISH, recording.end())));
        }
        inputs::warn_about(&recording);
        Ok(inputs::heading_of(&recording))
    }

    /// Checking a lesson includes playing it.
    fn check_lesson(&self) -> Result<String, Error> {
        let lesson = Lesson::load(&self.file)?;
        inputs::say_remarks(&lesson.scenario);
        let solved_at = lesson.prove()?.now();

        let station = &lesson.layout().name;
        let times = format!("from {} to {}", lesson.handover, lesson.deadline);
        let goals = lesson.goals.len();
        let plural = if goals == 1 { "" } else { "s" };
        Ok(format!("lesson for {station} {times} with {goals} goal{plural}; its solution passes at {solved_at}"))
    }

    fn check_tour(&self) -> Result<String, Error> {
        let station = Station::load(&self.station)?;
        let tour = Tour::load(&self.file, station.layout())?;
        Ok(format!("tour of {} with {} stops, {} s long", station.name(), tour.stops.len(), tour.duration().as_secs()))
    }

    /// A layout, a scenario and a timetable all load as a scenario.
    fn check_station_or_traffic(&self) -> Result<String, Error> {
        let scenario = simulation::open(&self.file, &Station::load(&self.station)?)?;
        inputs::check_workable(&scenario)?;
        Ok(match self.document() {
            DocumentKind::Layout => sum_up_layout(scenario.station.layout()),
            DocumentKind::Scenario => sum_up_scenario(&scenario),
            DocumentKind::Timetable => sum_up_timetable(&scenario),
        })
    }

    fn document(&self) -> DocumentKind {
        if Book::is_packed_at(&self.file) {
            return DocumentKind::Timetable;
        }
        if let Ok(source) = Source::read(&self.file) {
            return DocumentKind::of(&source);
        }
        // It has loaded although it is no file, so it is built in.
        let is_station = Station::built_in().any(|name| self.file.as_os_str().eq_ignore_ascii_case(name));
        if is_station { DocumentKind::Layout } else { DocumentKind::Scenario }
    }
}

fn sum_up_layout(layout: &Layout) -> String {
    let keyed_routes = || layout.routes.iter().filter(|route| layout.is_set_by_signaller(route));
    let train_routes = keyed_routes().filter(|route| route.is_train_route()).count();
    let shunting_routes = keyed_routes().count() - train_routes;
    let counts = [
        format!("{} signals", layout.signals.len()),
        format!("{} dwarfs", layout.dwarfs.len()),
        format!("{} points", layout.points.len()),
        format!("{train_routes} train routes"),
        format!("{shunting_routes} shunting routes"),
    ];
    format!("layout of {} with {}", layout.name, counts.join(", "))
}

fn sum_up_scenario(scenario: &Scenario) -> String {
    format!("scenario for {} from {} with {} trains", scenario.station.name(), scenario.start, scenario.services.len())
}

fn sum_up_timetable(scenario: &Scenario) -> String {
    let times = || scenario.services.iter().map(|service| service.first_booked_time());
    let first = times().min().unwrap_or_default();
    let last = times().max().unwrap_or_default();
    format!("timetable for {} with {} trains from {first} to {last}", scenario.station.name(), scenario.services.len())
}
