//! Drills that are attempts at a lesson: model solutions, and those that are handed in to be marked.

use std::time::Duration;

use crate::base::{Error, Problem, Source, same_name};
use crate::layout::Layout;
use crate::simulation::Simulation;
use crate::simulation::drill::{DrillCommand, Expectation, Mistake};

/// Reading stops once more lines than this are wrong.
const MAX_PROBLEMS: usize = 100;

/// A drill that has been read for a lesson. Beyond a plain drill's commands it may use `until`.
#[derive(Clone, Debug)]
pub(crate) struct Script {
    source: Source,
    lines: Vec<ScriptLine>,
}

/// A line of a script that is neither empty nor a comment.
#[derive(Clone, Debug)]
pub(crate) struct ScriptLine {
    /// Counts from 1.
    number: usize,
    pub step: ScriptStep,
}

#[derive(Clone, Debug)]
pub(crate) enum ScriptStep {
    Command(DrillCommand),
    /// `until PATH VALUE` lets time pass until the expectation holds.
    Until(Expectation),
}

impl Script {
    /// How long a model solution takes to reach for the keys of each operation.
    pub const MODEL_PAUSE: Duration = Duration::from_secs(3);

    /// Reads a drill for the station of `simulation`, or gives all that is wrong with it.
    pub fn read(simulation: &Simulation, source: Source) -> Result<Self, Error> {
        let mut lines = Vec::new();
        let mut problems = Vec::new();
        for (number, text) in (1..).zip(source.text.lines()) {
            match ScriptStep::read(simulation, text) {
                Ok(Some(step)) => lines.push(ScriptLine { number, step }),
                Ok(None) => {}
                Err(_) if problems.len() > MAX_PROBLEMS => break,
                Err(mistake) => problems.push(mistake.into_problem(&source.name, number, text)),
            }
        }
        Error::unless_empty(problems)?;
        Ok(Self { source, lines })
    }

    pub fn lines(&self) -> &[ScriptLine] {
        &self.lines
    }

    /// A line as it is written, without the spaces round it.
    pub fn text_of(&self, line: &ScriptLine) -> &str {
        self.source_line(line.number).trim()
    }

    /// A problem with one line.
    pub fn problem_in(&self, line: &ScriptLine, cause: impl Into<String>) -> Problem {
        self.problem_at(line.number, cause)
    }

    /// A problem with the script as a whole. It points at the first command, or at the end where there is none.
    pub fn problem(&self, cause: impl Into<String>) -> Problem {
        match self.lines.first() {
            Some(first) => self.problem_in(first, cause),
            None => self.problem_at(self.source.text.lines().count(), cause),
        }
    }

    fn problem_at(&self, number: usize, cause: impl Into<String>) -> Problem {
        let indent = self.source_line(number).chars().take_while(|letter| letter.is_whitespace()).count();
        self.source.problem_at(number, indent + 1, cause)
    }

    fn source_line(&self, number: usize) -> &str {
        self.source.text.lines().nth(number.saturating_sub(1)).unwrap_or_default()
    }
}

impl ScriptStep {
    /// The step on a line, or none where the line is empty or a comment.
    fn read(simulation: &Simulation, line: &str) -> Result<Option<Self>, Mistake> {
        let step = Self::parse(simulation.layout(), line)?;
        if let Some(Self::Until(expectation) | Self::Command(DrillCommand::Expect(expectation))) = &step {
            // A path that the state does not have shows only when it is looked up.
            expectation.check(simulation)?;
        }
        Ok(step)
    }

    fn parse(layout: &Layout, line: &str) -> Result<Option<Self>, Mistake> {
        let first_word = line.split_whitespace().next().unwrap_or_default();
        if same_name(first_word, "until") {
            let expectation = Expectation::parse_line(layout, line)?;
            return Ok(Some(Self::Until(expectation)));
        }
        Ok(DrillCommand::parse(layout, line)?.map(Self::Command))
    }
}
