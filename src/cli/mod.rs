//! The command line. `docs/commands.md` describes it.
//!
//! A command prints its results through the [`Console`], and returns a [`Status`] or an error. Only [`main`] turns
//! those into error messages and an exit status.
//!
//! | module | holds |
//! | --- | --- |
//! | `commands` | the list of commands, and a file for each |
//! | `console` | standard output and standard error |
//! | `used_files` | the guard that keeps a command from writing over its own inputs and outputs |
//! | `window` | the way into the window, and what stands in for it in a build without one |

mod commands;
mod console;
mod used_files;
mod window;

use std::process::ExitCode;

use clap::Parser;
use commands::CommandLine;
use console::{Console, say};

use crate::base::Error;

/// The exit status after bad input, or where an output could not be written.
const ERROR_STATUS: u8 = 2;

/// How a command ended that could do its work. The value is the exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Status {
    Done = 0,
    /// An expectation or a verification failed, and the command has said so.
    Unmet = 1,
}

impl Status {
    fn done_if(all_is_well: bool) -> Self {
        if all_is_well { Self::Done } else { Self::Unmet }
    }
}

/// Runs the `stelltisch` program with this process's arguments.
pub fn main() -> ExitCode {
    let mut console = Console::default();
    let outcome = run(&mut console);
    report(outcome, console)
}

fn run(console: &mut Console) -> Result<Status, Error> {
    match CommandLine::try_parse() {
        Ok(command_line) => command_line.run(console),
        Err(mistake) if mistake.use_stderr() => mistake.exit(),
        // Clap treats `--help` and `--version` as errors too.
        Err(help) => {
            console.print_with(|_| help.print());
            Ok(Status::Done)
        }
    }
}

/// Prints every error that a command has met, and gives the exit status.
fn report(outcome: Result<Status, Error>, console: Console) -> ExitCode {
    let mut errors = console.into_deferred_errors();
    match outcome {
        Ok(status) if errors.is_empty() => return ExitCode::from(status as u8),
        Ok(_) => {}
        Err(error) => errors.push(error),
    }
    for error in errors {
        log::error!("{error}");
        say(format!("error: {error}"));
    }
    ExitCode::from(ERROR_STATUS)
}
