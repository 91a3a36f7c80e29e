//! Running the commands of a [drill](super::drill) on a simulation.

use std::time::Duration;

use serde_json::Value;

use super::clock::Simulation;
use super::drill::{CommandAnswer, DrillCommand, Expectation, Mistake};
use super::protection::Protection;
use super::state;
#[cfg(any(feature = "window", test))]
use crate::base::Error;

/// A command that has been started.
pub(crate) struct BegunCommand {
    pub answer: CommandAnswer,
    /// The time that the caller must let pass before the next command.
    pub duration: Duration,
}

impl DrillCommand {
    /// Starts the command, and lets no time pass.
    pub fn begin(self, simulation: &mut Simulation) -> Result<BegunCommand, Mistake> {
        let duration = self.duration();
        let answer = match self {
            Self::Perform(keying) => {
                simulation.perform(keying);
                CommandAnswer::Nothing
            }
            Self::Wait(_) => CommandAnswer::Nothing,
            Self::State => CommandAnswer::State(simulation.state_json()),
            Self::Expect(expectation) => expectation.check(simulation)?,
        };
        Ok(BegunCommand { answer, duration })
    }
}

impl Expectation {
    /// Holds the expectation against the simulation as it is. Fails where the path has a name that does not exist.
    pub fn check(&self, simulation: &Simulation) -> Result<CommandAnswer, Mistake> {
        let layout = simulation.layout();
        if self.field() == "trains" {
            return self
                .check_against(Value::from_iter([("trains", state::trains_to_json(layout, &simulation.trains()))]));
        }
        let shown = simulation.indications();
        if let Some(field) = state::field_to_json(layout, simulation.now(), &shown, self.field()) {
            return self.check_against(field);
        }
        let protection = Protection { layout, shown: &shown, wedges: &simulation.wedges() };
        if state::INCIDENT_FIELDS.contains(&self.field()) {
            let mut incidents = Value::Null;
            state::add_incidents(&mut incidents, simulation.incidents(), protection);
            return self.check_against(incidents);
        }
        // A path that is spelt otherwise needs the whole state, if only to offer the nearest name.
        let mut state = state::to_json(layout, simulation.now(), &shown);
        state["trains"] = state::trains_to_json(layout, &simulation.trains());
        state::add_incidents(&mut state, simulation.incidents(), protection);
        self.check_against(state)
    }

    pub fn holds(&self, simulation: &Simulation) -> bool {
        self.check(simulation) == Ok(CommandAnswer::Nothing)
    }
}

#[cfg(any(feature = "window", test))]
impl Simulation {
    /// Runs one line while the clock is live, and returns what it has to say.
    ///
    /// Its keys go down and come up as time passes. Only `wait` skips ahead.
    pub(crate) fn run_line(&mut self, line: &str) -> Result<Option<String>, Error> {
        let to_error = |mistake: Mistake| Error::plain(mistake.cause);
        let Some(command) = DrillCommand::parse(self.layout(), line).map_err(to_error)? else { return Ok(None) };
        if let DrillCommand::Wait(span) = command {
            self.advance(span);
            return Ok(None);
        }

        let begun = command.begin(self).map_err(to_error)?;
        match begun.answer {
            CommandAnswer::Nothing => Ok(None),
            CommandAnswer::State(text) | CommandAnswer::Unmet(text) => Ok(Some(text)),
        }
    }
}
