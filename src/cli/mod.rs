//! The command line. `docs/commands.md` describes it.

mod check;
mod desktop;
mod install;
mod lesson;
mod replay;
mod routes;
mod run;
mod simulate;
mod verify;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

#[cfg(feature = "window")]
use crate::app;
use crate::base::Error;
use crate::layout::Station;
use crate::shift::Recording;
use crate::simulation::{self, Scenario};
use crate::training::Lesson;
use crate::training::tour::Tour;

/// The station that opens where none is named.
const MAIN_STATION: &str = "oerlikon";

/// An emulator of Swiss signal-box panels. Without a command it opens Zürich Oerlikon with traffic.
#[derive(Debug, Parser)]
#[command(version, after_help = "Exit status: 0 done, 1 an expectation or verification failed, 2 bad input.")]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Opens a station, a scenario, a lesson, a timetable or a recorded shift in the window
    Open {
        /// A built-in station or scenario, or a file
        #[arg(value_name = "STATION|FILE")]
        what: PathBuf,
        /// Works this timetable at the station
        #[arg(long, value_name = "CSV")]
        timetable: Option<PathBuf>,
        /// Runs the exhibition on the full screen; hold Ctrl+Shift+Q for three seconds to end it
        #[arg(long)]
        demo: bool,
        /// Gives the exhibition this guided tour
        #[arg(long, value_name = "FILE", requires = "demo")]
        tour: Option<PathBuf>,
    },
    /// Validates a layout, a scenario, a lesson, a tour, a timetable or a recorded shift
    Check(check::Options),
    /// Prints the route and locking table
    Routes(routes::Options),
    /// Runs a drill without a window
    Run(run::Options),
    /// Has the automatic signaller work a timetable without a window
    Simulate(simulate::Options),
    /// Shows the state at a time of a recorded shift, or verifies the recording
    Replay(replay::Options),
    /// Searches the interlocking for unsafe states
    Verify(verify::Options),
    /// Lists the lessons of the course
    Lessons(lesson::Shared),
    /// Marks an attempt at a lesson
    Lesson(lesson::Options),
    /// Prints a shell's completion script
    Completions {
        /// The shell that it is for
        shell: clap_complete::Shell,
    },
    /// Adds the program and its icon to your Linux desktop's list of applications
    DesktopEntry,
}

/// Why a command did not end with status 0.
#[derive(Debug, thiserror::Error)]
enum Failure {
    /// An expectation or a verification failed, and the command has said so.
    #[error("unmet")]
    Unmet,
    #[error(transparent)]
    Input(#[from] Error),
    #[error("cannot write the result: {0}")]
    Output(#[from] io::Error),
}

/// Runs the `stelltisch` program with this process's arguments.
pub fn main() -> ExitCode {
    let mut out = io::stdout().lock();
    let outcome = match Arguments::parse().command {
        None => start(),
        Some(Command::Open { what, timetable, demo: false, .. }) => open(what, timetable),
        Some(Command::Open { what, timetable, demo: true, tour }) => exhibit(what, timetable, tour),
        Some(Command::Completions { shell }) => install::completions(shell, &mut out),
        Some(Command::DesktopEntry) => install::desktop_entry(&mut out),
        Some(Command::Check(options)) => options.run(&mut out),
        Some(Command::Replay(options)) => options.run(&mut out),
        Some(Command::Routes(options)) => options.run(&mut out),
        Some(Command::Run(options)) => options.run(&mut out),
        Some(Command::Simulate(options)) => options.run(&mut out),
        Some(Command::Verify(options)) => options.run(&mut out),
        Some(Command::Lessons(options)) => options.list(&mut out),
        Some(Command::Lesson(options)) => options.run(&mut out),
    };
    match outcome.and_then(|()| Ok(out.flush()?)) {
        Ok(()) => ExitCode::SUCCESS,
        // Whoever reads the output has seen enough.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(Failure::Unmet) => ExitCode::from(1),
        Err(failure) => {
            say(&format!("error: {failure}"));
            ExitCode::from(2)
        }
    }
}

/// Writes a message to standard error, which may be closed.
fn say(message: &str) {
    writeln!(io::stderr(), "{message}").ok();
}

/// A station with its usual traffic or a scenario, or either one's station with another timetable.
fn scenario(what: PathBuf, timetable: Option<PathBuf>) -> Result<Scenario, Error> {
    if crate::shift::is_recording(&what) {
        return Err(Error::in_file(what.display(), "is a recorded shift, and no station or scenario; see `replay`"));
    }
    let scenario = simulation::open(what, &Station::load(MAIN_STATION)?)?;
    timetable.map_or(Ok(scenario.clone()), |path| Scenario::with_timetable(scenario.station, &path))
}

/// Refuses a timetable that no signaller could work, and says which trains will not get their booked track.
fn check_workable(scenario: &Scenario) -> Result<(), Error> {
    for remark in scenario.check_workable()? {
        say(&format!("note: {remark}"));
    }
    Ok(())
}

fn start() -> Result<(), Failure> {
    Ok(app::start(Scenario::usual(Station::load(MAIN_STATION)?))?)
}

fn open(what: PathBuf, timetable: Option<PathBuf>) -> Result<(), Failure> {
    if timetable.is_none() && crate::shift::is_recording(&what) {
        let recording = Recording::open(what)?;
        return Ok(app::run(Scenario::usual(recording.scenario.station.clone()), Some(recording))?);
    } else if timetable.is_none() && Lesson::is_at(&what) {
        return Ok(app::teach(Lesson::load(what)?)?);
    }
    Ok(app::run(scenario(what, timetable)?, None)?)
}

fn exhibit(what: PathBuf, timetable: Option<PathBuf>, tour: Option<PathBuf>) -> Result<(), Failure> {
    if crate::shift::is_recording(&what) {
        return Err(Error::in_file(what.display(), "is a recorded shift; --demo needs a station or a scenario").into());
    }
    let scenario = scenario(what, timetable)?;
    let layout = &scenario.station.0;
    let tour = tour.map_or_else(|| Tour::built_in(layout), |path| Tour::load(&path, layout))?;
    Ok(app::exhibit(scenario, tour)?)
}

#[cfg(not(feature = "window"))]
mod app {
    use super::{Error, Lesson, Recording, Scenario, Tour};

    pub fn start(_: Scenario) -> Result<(), Error> {
        Err(Error::plain("this program was built without its window; build it with the feature `window`"))
    }

    pub fn run(scenario: Scenario, _: Option<Recording>) -> Result<(), Error> {
        start(scenario)
    }

    pub fn teach(lesson: std::sync::Arc<Lesson>) -> Result<(), Error> {
        start(lesson.scenario.clone())
    }

    pub fn exhibit(scenario: Scenario, _: Tour) -> Result<(), Error> {
        start(scenario)
    }
}
