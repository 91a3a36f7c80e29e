//! Running the commands of a [drill](super::drill) on a simulation.

use std::time::Duration;

use super::clock::Simulation;
use super::drill::{Answer, Command, Expectation, Mistake};
use super::state;
use crate::base::Error;

impl Command {
    /// Starts the command. Returns its answer, and the time that the caller must let pass before the next command.
    pub fn begin(self, simulation: &mut Simulation) -> Result<(Answer, Duration), Mistake> {
        let duration = self.duration();
        let answer = match self {
            Self::Do(keying) => {
                simulation.perform(keying);
                Answer::Nothing
            }
            Self::Wait(_) => Answer::Nothing,
            Self::State => Answer::State(simulation.state_json()),
            Self::Expect(expectation) => expectation.check(simulation)?,
        };
        Ok((answer, duration))
    }
}

impl Expectation {
    /// Holds the expectation against the simulation as it is. Fails where the path has a name that does not exist.
    pub fn check(&self, simulation: &Simulation) -> Result<Answer, Mistake> {
        let layout = simulation.layout();
        let mut state = state::to_json(layout, simulation.now(), &simulation.indications());
        state["trains"] = state::trains_to_json(layout, &simulation.trains());
        self.check_against(state)
    }

    pub fn holds(&self, simulation: &Simulation) -> bool {
        self.check(simulation) == Ok(Answer::Nothing)
    }
}

impl Simulation {
    /// Runs one line while the clock is live, and returns what it has to say.
    ///
    /// Its keys go down and come up as time passes. Only `wait` skips ahead.
    pub(crate) fn command(&mut self, line: &str) -> Result<Option<String>, Error> {
        let to_error = |mistake: Mistake| Error::plain(mistake.cause);
        let Some(command) = Command::parse(self.layout(), line).map_err(to_error)? else { return Ok(None) };
        if let Command::Wait(span) = command {
            self.advance(span);
            return Ok(None);
        }

        let (answer, _) = command.begin(self).map_err(to_error)?;
        match answer {
            Answer::Nothing => Ok(None),
            Answer::State(text) | Answer::Unmet(text) => Ok(Some(text)),
        }
    }
}
