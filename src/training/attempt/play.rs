//! Playing a script as an attempt, and proving a lesson by its model solution.

use std::sync::Arc;
use std::time::Duration;

use super::{Attempt, AttemptEnding};
use crate::base::{Error, Language, Problem};
use crate::layout::Seat;
use crate::simulation::drill::{CommandAnswer, DrillCommand, Expectation, Mistake};
use crate::simulation::{Input, Keying};
use crate::training::lesson::{Lesson, Script, ScriptLine, ScriptStep};

impl Attempt {
    /// Plays a script, and then lets time run on to the attempt's end. Before each operation there is a `pause`.
    ///
    /// Returns the script's expectations that did not hold.
    pub fn play(&mut self, script: &Script, pause: Duration) -> Vec<Problem> {
        let unmet = self.play_lines(script, script.lines(), pause);
        self.advance_to(self.deadline);
        unmet
    }

    /// Plays some of a script's lines, and lets no further time pass.
    pub fn play_lines<'a>(
        &mut self,
        script: &Script,
        lines: impl IntoIterator<Item = &'a ScriptLine>,
        pause: Duration,
    ) -> Vec<Problem> {
        let keys_down = self.keys_held();
        let mut player = ScriptPlayer { attempt: self, script, pause, keys_down, unmet: Vec::new() };
        for line in lines {
            if player.attempt.ending().is_some() {
                break;
            }
            player.play(line);
        }
        player.unmet
    }

    /// How many keys the trainee is holding down.
    pub(super) fn keys_held(&self) -> usize {
        self.examiner.scene().keys_down().filter(|key| self.history.is_holding(*key)).count()
    }

    /// The text of a goal that the situation meets by itself, in an attempt that has just begun.
    fn goal_met_at_handover(&self) -> Option<&str> {
        let mut judged = self.clone();
        judged.judge();
        let met = judged.goals().iter().position(|state| state.is_met())?;
        Some(self.lesson.goals[met].text.get(Language::ENGLISH))
    }

    /// The first reason why the attempt has not passed, worded to follow "the solution fails".
    fn failure(&self) -> Option<String> {
        if let Some(finding) = self.failing_finding() {
            return Some(format!("at {}: {}", finding.time, finding.drill_text.get(Language::ENGLISH)));
        }
        let unmet = self.goals().iter().position(|state| !state.is_met())?;
        Some(format!("to meet the goal `{}`", self.lesson.goals[unmet].text.get(Language::ENGLISH)))
    }
}

impl Lesson {
    /// The model solution, played to its end. It is an error where that does not pass.
    pub fn solve(self: &Arc<Self>) -> Result<Attempt, Error> {
        let mut attempt = Attempt::begin(self.clone());
        let unmet = attempt.play(&self.solution, Script::MODEL_PAUSE);
        Error::unless_empty(unmet)?;
        match attempt.failure() {
            Some(failure) => Err(self.solution.problem(format!("the solution fails {failure}")).into()),
            None => Ok(attempt),
        }
    }

    /// Checks that doing nothing fails, and that the model solution passes. Returns the solution's attempt.
    pub fn prove(self: &Arc<Self>) -> Result<Attempt, Error> {
        let mut idle = Attempt::begin(self.clone());
        if self.version > 1
            && let Some(goal) = idle.goal_met_at_handover()
        {
            return Err(self.solution.problem(format!("the goal `{goal}` is met already at the handover")).into());
        }
        idle.advance_to(self.deadline);
        if idle.is_passed() {
            return Err(self.solution.problem("the goals are met without this solution, by doing nothing").into());
        }
        self.solve()
    }
}

/// Stands in for the trainee while a script is played.
struct ScriptPlayer<'a> {
    attempt: &'a mut Attempt,
    script: &'a Script,
    pause: Duration,
    /// How many keys the script is holding down.
    keys_down: usize,
    unmet: Vec<Problem>,
}

impl ScriptPlayer<'_> {
    fn play(&mut self, line: &ScriptLine) {
        match &line.step {
            ScriptStep::Command(DrillCommand::Perform(keying)) if needs_instructor(keying) => {
                self.attempt.disqualify(self.script.text_of(line));
            }
            ScriptStep::Command(DrillCommand::Perform(keying)) => self.operate(keying),
            ScriptStep::Command(DrillCommand::Wait(span)) => self.attempt.advance_to(self.attempt.now() + *span),
            ScriptStep::Command(DrillCommand::State) => {}
            ScriptStep::Command(DrillCommand::Expect(expectation)) => self.expect(line, expectation),
            ScriptStep::Until(expectation) => self.wait_until(line, expectation),
        }
    }

    fn operate(&mut self, keying: &Keying) {
        // With a key still held, this is the same operation going on, and needs no pause.
        let pause = if self.keys_down == 0 { self.pause } else { Duration::ZERO };
        let start = self.attempt.now() + pause;
        for (after, input) in &keying.inputs {
            match input {
                Input::KeyDown(_) => self.keys_down += 1,
                Input::KeyUp(_) => self.keys_down = self.keys_down.saturating_sub(1),
                _ => {}
            }
            self.attempt.input(start + *after, input.clone());
        }
    }

    fn expect(&mut self, line: &ScriptLine, expectation: &Expectation) {
        let answer = expectation.check(self.attempt.simulation());
        if let Ok(CommandAnswer::Unmet(cause)) | Err(Mistake { cause, .. }) = answer {
            self.unmet.push(self.script.problem_in(line, format!("at {}, {cause}", self.attempt.now())));
        }
    }

    fn wait_until(&mut self, line: &ScriptLine, expectation: &Expectation) {
        let deadline = self.attempt.deadline;
        while !expectation.holds(self.attempt.simulation()) {
            let has_stepped = self.attempt.step(deadline);
            if !has_stepped {
                break;
            }
        }
        if self.attempt.ending() == Some(AttemptEnding::TimeUp) {
            self.unmet.push(self.script.problem_in(line, "this never came true"));
        }
    }
}

fn needs_instructor(keying: &Keying) -> bool {
    keying.inputs.iter().any(|(_, input)| input.seat() == Seat::Instructor)
}
