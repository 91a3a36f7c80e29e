//! The commands, each in the file of its name with its arguments and its work.
//!
//! Three files hold what several commands share: `inputs` loads scenarios and drills, `record` is the option
//! `--record`, and `course` has the options of `lessons` and `lesson`.

mod check;
mod class;
mod completions;
mod course;
mod debrief_page;
mod desktop_entry;
mod edit;
mod exercise;
mod import;
mod inputs;
mod lesson;
mod lessons;
mod open;
mod practice;
mod record;
mod replay;
mod routes;
mod run;
mod simulate;
mod verify;

use clap::{Parser, Subcommand};

use super::Status;
use super::console::Console;
use crate::base::Error;
use crate::base::logging::{self, LogDetail};

// Clap prints the doc comments of commands and arguments as the program's help.

/// An emulator of Swiss signal-box panels. Without a command it opens Zürich Oerlikon with traffic.
#[derive(Debug, Parser)]
#[command(version, after_help = "Exit status: 0 done, 1 an expectation or verification failed, 2 bad input.")]
pub(super) struct CommandLine {
    #[command(subcommand)]
    command: Option<CliCommand>,
}

#[derive(Debug, Subcommand)]
enum CliCommand {
    /// Opens a station, a scenario, a lesson, a timetable or a recorded shift in the window
    Open(open::OpenArgs),
    /// Opens the editor, in which a station is built from tiles
    Edit(edit::EditArgs),
    /// Validates a layout, a scenario, a lesson, a tour, a timetable or a recorded shift
    Check(check::CheckArgs),
    /// Prints the route and locking table
    Routes(routes::RoutesArgs),
    /// Runs a drill without a window
    Run(run::RunArgs),
    /// Has the automatic signaller work a timetable without a window
    Simulate(simulate::SimulateArgs),
    /// Prints the trains of one day in a GTFS feed as a timetable
    Import(import::ImportArgs),
    /// Shows the state at a time of a recorded shift, or verifies the recording
    Replay(replay::ReplayArgs),
    /// Prints a lesson that begins at a time of a recorded shift
    Exercise(exercise::ExerciseArgs),
    /// Searches the interlocking for unsafe states
    Verify(verify::VerifyArgs),
    /// Lists the lessons of the course
    Lessons(lessons::LessonsArgs),
    /// Marks an attempt at a lesson
    Lesson(lesson::LessonArgs),
    /// Prints a lesson that is drawn for a topic
    Practice(practice::PracticeArgs),
    /// Shows how the trainees have fared whose recordings lie in a folder
    Class(class::ClassArgs),
    /// Prints a shell's completion script
    Completions(completions::CompletionsArgs),
    /// Adds the program and its icon to your Linux desktop's list of applications
    DesktopEntry(desktop_entry::DesktopEntryArgs),
}

impl CommandLine {
    pub fn run(self, console: &mut Console) -> Result<Status, Error> {
        let opens_window = matches!(self.command, None | Some(CliCommand::Open(_) | CliCommand::Edit(_)));
        logging::start(if opens_window { LogDetail::Everything } else { LogDetail::PanicsOnly });

        let Some(command) = self.command else { return open::start_screen() };
        match command {
            CliCommand::Open(args) => args.run(),
            CliCommand::Edit(args) => args.run(),
            CliCommand::Check(args) => args.run(console),
            CliCommand::Routes(args) => args.run(console),
            CliCommand::Run(args) => args.run(console),
            CliCommand::Simulate(args) => args.run(console),
            CliCommand::Import(args) => args.run(console),
            CliCommand::Replay(args) => args.run(console),
            CliCommand::Exercise(args) => args.run(console),
            CliCommand::Verify(args) => args.run(console),
            CliCommand::Lessons(args) => args.run(console),
            CliCommand::Lesson(args) => args.run(console),
            CliCommand::Practice(args) => args.run(console),
            CliCommand::Class(args) => args.run(console),
            CliCommand::Completions(args) => args.run(console),
            CliCommand::DesktopEntry(args) => args.run(console),
        }
    }
}
