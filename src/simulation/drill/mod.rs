//! Drills: the commands that scripts, tests and the window's command line share. See `docs/commands.md`.

mod expect;
mod parse;
mod setting;
mod words;
mod write;

use std::time::Duration;

pub(crate) use expect::Expectation;
pub(crate) use parse::{fault, vehicles};
pub(crate) use setting::set_by;

use crate::base::{Error, Problem, Source};
use crate::layout::Layout;
use crate::simulation::{Keying, Simulation};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Command {
    Do(Keying),
    Wait(Duration),
    State,
    Expect(Expectation),
}

/// What is wrong with a line, and in which column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Mistake {
    pub column: usize,
    pub cause: String,
}

impl Mistake {
    pub fn at(self, file: &str, line: usize, text: &str) -> Problem {
        Problem::at(file, line, self.column, text, self.cause)
    }
}

/// What a command has to say.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Answer {
    Nothing,
    State(String),
    /// An expectation that did not hold.
    Unmet(String),
}

/// The commands of a whole drill, each with its line.
pub(crate) fn read(layout: &Layout, source: &Source) -> Result<Vec<(usize, Command)>, Error> {
    let (mut commands, mut problems) = (Vec::new(), Vec::new());
    for (line, text) in (1..).zip(source.text.lines()) {
        match Command::parse(layout, text) {
            Ok(command) => commands.extend(command.map(|command| (line, command))),
            Err(_) if problems.len() > 100 => break,
            Err(mistake) => problems.push(mistake.at(&source.name, line, text)),
        }
    }
    Error::unless_empty(problems)?;
    Ok(commands)
}

impl Command {
    /// Starts the command. Returns its answer, and the time that must pass before the next.
    pub fn begin(self, simulation: &mut Simulation) -> Result<(Answer, Duration), Mistake> {
        Ok(match self {
            Self::Do(keying) => {
                let duration = keying.duration;
                simulation.perform(keying);
                (Answer::Nothing, duration)
            }
            Self::Wait(span) => (Answer::Nothing, span),
            Self::State => (Answer::State(simulation.state_json()), Duration::ZERO),
            Self::Expect(expectation) => (expectation.check(simulation)?, Duration::ZERO),
        })
    }
}

impl Simulation {
    /// Runs one line in live time: its keys go down and come up as time passes, and `wait` skips ahead.
    pub(crate) fn command(&mut self, line: &str) -> Result<Option<String>, Error> {
        let error = |mistake: Mistake| Error::plain(mistake.cause);
        let Some(command) = Command::parse(self.layout(), line).map_err(error)? else { return Ok(None) };
        if let Command::Wait(span) = command {
            self.advance(span);
            return Ok(None);
        }
        Ok(match command.begin(self).map_err(error)?.0 {
            Answer::Nothing => None,
            Answer::State(text) | Answer::Unmet(text) => Some(text),
        })
    }
}
