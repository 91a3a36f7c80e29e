//! One sitting of a lesson: the attempt, and the help that the trainee has had with it.

use std::sync::Arc;

use super::first_open_goal;
use crate::base::Language;
use crate::layout::KeyId;
use crate::shift::{HelpHad, LogEntry, Logbook};
use crate::training::{Attempt, CoursePart, DeadEnd, DeadEndWatch, GoalState, Lesson};

#[derive(Clone)]
pub struct Sitting {
    pub attempt: Attempt,
    pub is_examination: bool,
    /// The goal that the trainee has picked to work on, in place of the first that is open.
    pub picked_goal: Option<usize>,
    /// For each goal, how many of its hints have been asked for.
    hints_given: Vec<usize>,
    pub has_seen_solution: bool,
    /// How often the trainee went back before the sitting was interrupted.
    gone_back_earlier: usize,
    dead_ends: DeadEndWatch,
}

impl Sitting {
    pub fn begin(lesson: Arc<Lesson>) -> Self {
        Self::go_on(Attempt::begin(lesson), &Logbook::default())
    }

    /// The sitting that a logbook tells of, in the same mode and with the help that was had.
    pub fn go_on(attempt: Attempt, logbook: &Logbook) -> Self {
        let lesson = attempt.lesson();
        let help = logbook.help();
        let counts = help.hints.iter().copied().chain(std::iter::repeat(0));
        Self {
            is_examination: lesson.part == CoursePart::Examination || logbook.is_examination(),
            picked_goal: None,
            hints_given: lesson.goals.iter().zip(counts).map(|(goal, count)| count.min(goal.hints.len())).collect(),
            has_seen_solution: help.has_seen_solution,
            gone_back_earlier: help.times_gone_back,
            dead_ends: DeadEndWatch::default(),
            attempt,
        }
    }

    /// The sitting goes on with an attempt that has been taken back to an earlier moment, and keeps the help it has had.
    pub fn gone_back(&self, mut attempt: Attempt) -> Self {
        for earlier in self.attempt.gone_back() {
            attempt.note_going_back(*earlier);
        }
        attempt.note_going_back(attempt.now());
        Self { dead_ends: DeadEndWatch::after(&attempt), picked_goal: None, attempt, ..self.clone() }
    }

    /// Looks whether the latest move was a wrong one. An examination tells nothing.
    pub fn look_for_dead_end(&mut self) {
        if !self.is_examination {
            self.dead_ends.follow(&self.attempt);
        }
    }

    pub fn dead_end(&self) -> Option<&DeadEnd> {
        self.dead_ends.dead_end()
    }

    pub fn is_over(&self) -> bool {
        self.attempt.ending().is_some()
    }

    /// The index of the goal that is being worked on.
    pub fn goal_in_hand(&self) -> Option<usize> {
        let picked = self.picked_goal.filter(|goal| self.attempt.goals().get(*goal) == Some(&GoalState::Open));
        picked.or_else(|| first_open_goal(&self.attempt))
    }

    /// How many hints have been given for the goal in hand.
    pub fn hints_given(&self) -> usize {
        self.goal_in_hand().map_or(0, |goal| self.hints_given[goal])
    }

    pub fn has_further_hint(&self) -> bool {
        self.goal_in_hand().is_some_and(|goal| self.hints_given[goal] < self.attempt.lesson().goals[goal].hints.len())
    }

    pub fn give_hint(&mut self) {
        if let Some(goal) = self.goal_in_hand()
            && self.has_further_hint()
        {
            self.hints_given[goal] += 1;
        }
    }

    /// The hints that have been given for the goal in hand.
    pub fn hint_texts(&self, language: Language) -> Vec<&str> {
        let Some(goal) = self.goal_in_hand() else { return Vec::new() };
        let hints = self.attempt.lesson().goals[goal].hints.iter().take(self.hints_given[goal]);
        hints.map(|hint| hint.text.get(language)).collect()
    }

    /// The keys that the latest hint points at.
    pub fn hinted_keys(&self) -> Vec<KeyId> {
        match self.goal_in_hand() {
            Some(goal) if self.hints_given[goal] > 0 && !self.is_over() => {
                let latest = self.hints_given[goal] - 1;
                self.attempt.lesson().goals[goal].hints[latest].keys.clone()
            }
            _ => Vec::new(),
        }
    }

    /// Adds to the shift's logbook whatever it does not yet hold of this sitting.
    pub fn write_to(&self, logbook: &mut Logbook) {
        if logbook.outcome().is_some() {
            return;
        }
        let now = self.attempt.now();
        if self.is_examination && !logbook.is_examination() {
            logbook.add(now, LogEntry::Examination);
        }
        let help = self.help_had();
        if help != *logbook.help() {
            logbook.add(now, LogEntry::Help(help));
        }
        self.attempt.write_to(logbook);
    }

    fn help_had(&self) -> HelpHad {
        let has_had_hints = self.hints_given.iter().any(|count| *count > 0);
        HelpHad {
            hints: if has_had_hints { self.hints_given.clone() } else { Vec::new() },
            has_seen_solution: self.has_seen_solution,
            times_gone_back: self.gone_back_earlier + self.attempt.gone_back().len(),
        }
    }
}
