//! Drills that are attempts at a lesson: model solutions, and those that are handed in to be marked.

use std::time::Duration;

use super::{Attempt, Ending};
use crate::base::{Error, Problem, Source, same_name};
use crate::layout::{Layout, Seat};
use crate::simulation::drill::{Answer, Command, Expectation, Mistake};
use crate::simulation::{Input, Simulation};

const MAX_PROBLEMS: usize = 100;

#[derive(Clone, Debug)]
pub(crate) struct Script {
    source: Source,
    /// Each with its line.
    steps: Vec<(usize, Step)>,
}

#[derive(Clone, Debug)]
enum Step {
    Command(Command),
    /// `until PATH VALUE` lets time pass until the expectation holds.
    Until(Expectation),
}

impl Step {
    fn parse(layout: &Layout, line: &str) -> Result<Option<Self>, Mistake> {
        if line.split_whitespace().next().is_some_and(|word| same_name(word, "until")) {
            return Expectation::after_command(layout, line).map(|expectation| Some(Self::Until(expectation)));
        }
        Ok(Command::parse(layout, line)?.map(Self::Command))
    }

    /// A path that the state does not have shows only when it is looked up.
    fn check(self, simulation: &Simulation) -> Result<Self, Mistake> {
        if let Self::Until(expectation) | Self::Command(Command::Expect(expectation)) = &self {
            expectation.check(simulation)?;
        }
        Ok(self)
    }
}

impl Script {
    /// How long a model solution takes to reach for the keys of each operation.
    pub const MODEL_PAUSE: Duration = Duration::from_secs(3);

    /// Reads a drill for the station of `simulation`, or gives all that is wrong with it.
    pub fn read(simulation: &Simulation, source: Source) -> Result<Self, Error> {
        let (mut steps, mut problems) = (Vec::new(), Vec::new());
        for (line, text) in (1..).zip(source.text.lines()) {
            let step = Step::parse(simulation.layout(), text);
            match step.and_then(|step| step.map(|step| step.check(simulation)).transpose()) {
                Ok(step) => steps.extend(step.map(|step| (line, step))),
                Err(_) if problems.len() > MAX_PROBLEMS => break,
                Err(mistake) => problems.push(mistake.at(&source.name, line, text)),
            }
        }
        Error::unless_empty(problems)?;
        Ok(Self { source, steps })
    }

    /// A problem with the drill as a whole, at its first command.
    pub(super) fn problem(&self, cause: impl Into<String>) -> Problem {
        self.problem_in(self.steps.first().map_or(self.source.text.lines().count(), |(line, _)| *line), cause)
    }

    fn line(&self, line: usize) -> &str {
        self.source.text.lines().nth(line.saturating_sub(1)).unwrap_or_default()
    }

    fn problem_in(&self, line: usize, cause: impl Into<String>) -> Problem {
        self.source.problem_at(line, 1 + self.line(line).chars().take_while(|c| c.is_whitespace()).count(), cause)
    }

    /// Plays the drill, and then lets time run on to the attempt's end. Before each operation there is a `pause`.
    /// Returns the expectations that did not hold.
    pub fn play(&self, attempt: &mut Attempt, pause: Duration) -> Vec<Problem> {
        let (mut unmet, deadline) = (Vec::new(), attempt.lesson().deadline);
        let mut keys_down = 0_usize;
        for (line, step) in &self.steps {
            let mut fail = |cause: String| unmet.push(self.problem_in(*line, cause));
            match step {
                _ if attempt.ending().is_some() => break,
                Step::Command(Command::Do(keying))
                    if keying.inputs.iter().any(|(_, input)| input.seat() == Seat::Instructor) =>
                {
                    attempt.disqualify(self.line(*line).trim());
                }
                Step::Command(Command::Do(keying)) => {
                    let start = attempt.now() + if keys_down == 0 { pause } else { Duration::ZERO };
                    for (after, input) in &keying.inputs {
                        keys_down += usize::from(matches!(input, Input::Down(_)));
                        keys_down = keys_down.saturating_sub(matches!(input, Input::Up(_)).into());
                        attempt.input(start + *after, input.clone());
                    }
                }
                Step::Command(Command::Wait(span)) => attempt.advance_to(attempt.now() + *span),
                Step::Command(Command::State) => {}
                Step::Command(Command::Expect(expectation)) => match expectation.check(attempt.simulation()) {
                    Ok(Answer::Unmet(cause)) | Err(Mistake { cause, .. }) => {
                        fail(format!("at {}, {cause}", attempt.now()))
                    }
                    Ok(_) => {}
                },
                Step::Until(expectation) => {
                    while !expectation.holds(attempt.simulation()) && attempt.step(deadline) {}
                    if attempt.ending() == Some(Ending::TimeUp) {
                        fail("this never came true".to_owned());
                    }
                }
            }
        }
        attempt.advance_to(deadline);
        unmet
    }
}
