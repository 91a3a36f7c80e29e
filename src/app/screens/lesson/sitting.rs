//! One sitting of a lesson: the attempt, and the help that the trainee has had with it.

use std::sync::Arc;

use super::first_open_goal;
use crate::base::Language;
use crate::layout::KeyId;
use crate::training::{Attempt, CoursePart, Debrief, GoalState, Lesson};

pub struct Sitting {
    pub attempt: Attempt,
    pub is_examination: bool,
    /// The goal that the trainee has picked to work on, in place of the first that is open.
    pub picked_goal: Option<usize>,
    /// For each goal, how many of its hints have been asked for.
    hints_given: Vec<usize>,
    pub has_seen_solution: bool,
}

impl Sitting {
    pub fn begin(lesson: Arc<Lesson>) -> Self {
        Self {
            is_examination: lesson.part == CoursePart::Examination,
            picked_goal: None,
            hints_given: vec![0; lesson.goals.len()],
            has_seen_solution: false,
            attempt: Attempt::begin(lesson),
        }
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

    /// The attempt's debrief, with notes on the help that was had.
    pub fn debrief(&self, language: Language, trainee: &str) -> Debrief {
        let trainee = Some(trainee.trim()).filter(|name| !name.is_empty());
        let mut debrief = Debrief::of(&self.attempt, language, trainee);
        if self.is_examination {
            debrief.notes.push(language.text("debrief-examination"));
        }
        let hints: usize = self.hints_given.iter().sum();
        if hints > 0 {
            debrief.notes.push(language.text_with("debrief-hints", &[("count", &hints)]));
        }
        if self.has_seen_solution {
            debrief.notes.push(language.text("debrief-shown"));
        }
        debrief
    }
}
