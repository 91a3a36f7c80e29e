//! `stelltisch open`, and `stelltisch` without a command: the ways to open the window.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::inputs::{self, MAIN_STATION};
use crate::base::{Error, Language};
use crate::cli::{Status, window};
use crate::layout::Station;
use crate::shift::{self, Recording};
use crate::simulation::Scenario;
use crate::training::Lesson;
use crate::training::tour::{Attendance, Tour};

#[derive(Debug, clap::Args)]
pub(super) struct OpenArgs {
    /// A built-in station or scenario, or a file
    #[arg(value_name = "STATION|FILE")]
    what: PathBuf,
    /// Works this timetable at the station: CSV or a workbook, or FILE#SHEET
    #[arg(long, value_name = "FILE")]
    timetable: Option<PathBuf>,
    /// Shows the outside view, however small the window is
    #[arg(long)]
    outside: bool,
    /// Runs the exhibition on the full screen; hold Ctrl+Shift+Q for three seconds to end it
    #[arg(long)]
    demo: bool,
    /// Gives the exhibition this guided tour
    #[arg(long, value_name = "FILE", requires = "demo")]
    tour: Option<PathBuf>,
    /// Has the exhibition begin in this language, and return to it
    #[arg(long, requires = "demo", value_parser = visitors_language_parser())]
    language: Option<Language>,
    /// Counts the exhibition's visits by day in this file
    #[arg(long, value_name = "CSV", requires = "demo")]
    count_visits: Option<PathBuf>,
}

/// Takes the tag of any language that the exhibition has, and offers them all in the help.
fn visitors_language_parser() -> impl TypedValueParser<Value = Language> {
    let find = |tag: String| Language::for_visitors().find(|language| language.tag() == tag).unwrap_or_default();
    PossibleValuesParser::new(Language::for_visitors().map(Language::tag)).map(find)
}

/// Opens the window at home, or at the main station with its usual traffic.
pub(super) fn start_screen() -> Result<Status, Error> {
    window::start(Scenario::with_usual_traffic(Station::load(MAIN_STATION)?))?;
    Ok(Status::Done)
}

impl OpenArgs {
    pub fn run(self) -> Result<Status, Error> {
        if self.demo {
            self.exhibit()?;
        } else if let Some((station, feed)) = self.feed()? {
            window::import(station, feed, self.outside)?;
        } else if self.timetable.is_none() && shift::is_recording(&self.what) {
            let recording = Recording::open(&self.what)?;
            #[cfg(feature = "window")]
            if recording.is_being_examined() {
                return Err(Error::in_file(self.what.display(), Language::ENGLISH.text("examination-running")));
            }
            let behind_the_replay = Scenario::with_usual_traffic(recording.scenario.station.clone());
            window::run(behind_the_replay, Some(recording), self.outside)?;
        } else if self.timetable.is_none() && Lesson::is_at(&self.what) {
            window::teach(Lesson::load(&self.what)?, self.outside)?;
        } else {
            self.work()?;
        }
        Ok(Status::Done)
    }

    /// A timetable that is unclear is asked about in the window.
    fn work(&self) -> Result<(), Error> {
        let error = match self.scenario() {
            Ok(scenario) => return window::run(scenario, None, self.outside),
            Err(error) => error,
        };
        #[cfg(feature = "window")]
        if let Some((station, path)) = self.unclear_timetable() {
            crate::cli::console::say(format!("error: {error}"));
            return window::import(station, path, self.outside);
        }
        Err(error)
    }

    #[cfg(feature = "window")]
    fn unclear_timetable(&self) -> Option<(Station, PathBuf)> {
        use crate::simulation::timetable::Answers;
        use crate::simulation::{Document, find};

        let (station, path) = match &self.timetable {
            Some(path) => (inputs::load_scenario(&self.what).ok()?.station, path),
            None => (Station::load(MAIN_STATION).ok()?, &self.what),
        };
        let Document::Timetable(file) = find(path, &station).ok()? else { return None };
        let can_be_asked = file.book.check_readable(Language::ENGLISH).is_ok() && file.is_unclear(&Answers::load());
        can_be_asked.then(|| (file.station, path.clone()))
    }

    /// The GTFS feed that is to be opened, with the station that is offered first.
    fn feed(&self) -> Result<Option<(Station, PathBuf)>, Error> {
        Ok(match &self.timetable {
            Some(path) if inputs::is_feed(path) => Some((inputs::load_scenario(&self.what)?.station, path.clone())),
            None if inputs::is_feed(&self.what) => Some((Station::load(MAIN_STATION)?, self.what.clone())),
            _ => None,
        })
    }

    fn exhibit(&self) -> Result<(), Error> {
        if shift::is_recording(&self.what) {
            let cause = "is a recorded shift; --demo needs a station or a scenario";
            return Err(Error::in_file(self.what.display(), cause));
        }
        let scenario = self.scenario()?;
        let layout = scenario.station.layout();
        let tour = match &self.tour {
            Some(path) => Tour::load(path, layout)?,
            None => Tour::built_in(layout)?,
        };
        let attendance = self.count_visits.as_deref().map(Attendance::open).transpose()?;
        window::exhibit(scenario, tour, self.language, attendance)
    }

    fn scenario(&self) -> Result<Scenario, Error> {
        let scenario = inputs::apply_timetable(inputs::load_scenario(&self.what)?, self.timetable.as_deref())?;
        inputs::say_remarks(&scenario);
        Ok(scenario)
    }
}
