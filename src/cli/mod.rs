//! The command line. `docs/commands.md` describes it.

mod check;
mod lesson;
mod replay;
mod routes;
mod run;
mod simulate;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::simulation::{self, Scenario};
use crate::{Error, Recording, Station};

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
    /// Opens a station, a scenario, a timetable or a recorded shift in the window
    Open {
        /// A built-in station or scenario, or a file
        #[arg(value_name = "STATION|FILE")]
        what: PathBuf,
        /// Works this timetable at the station
        #[arg(long, value_name = "CSV")]
        timetable: Option<PathBuf>,
    },
    /// Validates a layout, a scenario, a lesson, a timetable or a recorded shift
    Check(check::Options),
    /// Prints the route and locking table
    Routes(routes::Options),
    /// Runs a drill without a window
    Run(run::Options),
    /// Has the automatic signaller work a timetable without a window
    Simulate(simulate::Options),
    /// Shows the state at a time of a recorded shift, or verifies the recording
    Replay(replay::Options),
    /// Lists the lessons of the course
    Lessons(lesson::Shared),
    /// Marks an attempt at a lesson
    Lesson(lesson::Options),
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
        None => open(MAIN_STATION.into(), None),
        Some(Command::Open { what, timetable }) => open(what, timetable),
        Some(Command::Check(options)) => options.run(&mut out),
        Some(Command::Replay(options)) => options.run(&mut out),
        Some(Command::Routes(options)) => options.run(&mut out),
        Some(Command::Run(options)) => options.run(&mut out),
        Some(Command::Simulate(options)) => options.run(&mut out),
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
    let scenario = simulation::open(what, &Station::load(MAIN_STATION)?)?;
    timetable.map_or(Ok(scenario.clone()), |path| Scenario::with_timetable(scenario.station, &path))
}

fn open(what: PathBuf, timetable: Option<PathBuf>) -> Result<(), Failure> {
    if timetable.is_none() && crate::shift::is_recording(&what) {
        let recording = Recording::open(what)?;
        return Ok(show(Scenario::usual(recording.scenario.station.clone()), Some(recording))?);
    }
    Ok(show(scenario(what, timetable)?, None)?)
}

#[cfg(feature = "window")]
fn show(scenario: Scenario, recording: Option<Recording>) -> Result<(), Error> {
    crate::app::run(scenario, recording)
}

#[cfg(not(feature = "window"))]
fn show(_: Scenario, _: Option<Recording>) -> Result<(), Error> {
    Err(Error::plain("this program was built without its window; build it with the feature `window`"))
}
