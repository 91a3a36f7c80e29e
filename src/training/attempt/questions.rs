//! The questions of an attempt: which one is being put, and what the trainee has answered.

use super::evidence::Evidence;
use super::{Attempt, GoalState};
use crate::base::Translated;
use crate::simulation::AnswerChoice;
use crate::training::finding::{Breach, Finding};
use crate::training::lesson::{Condition, Question};

/// A goal's question, with the answer that was given to it.
#[cfg(feature = "window")]
pub(crate) struct Answered<'a> {
    pub goal: usize,
    pub question: &'a Question,
    pub choice: AnswerChoice,
}

impl Attempt {
    /// The question that waits for an answer, with the index of its goal. That is the first goal which is open, and its
    /// condition holds.
    pub fn question_put(&self) -> Option<(usize, &Question)> {
        let goal = self.goals().iter().position(|state| *state == GoalState::Open)?;
        let Condition::Answers { given, question, .. } = &self.lesson.goals[goal].met_when else { return None };
        let examiner = &self.examiner;
        let evidence =
            Evidence { simulation: &self.simulation, examiner, scene: examiner.scene(), history: &self.history };
        (self.ending.is_none() && evidence.judge(given).is_met()).then_some((goal, question))
    }

    /// In the order in which they were given.
    #[cfg(feature = "window")]
    pub fn answers(&self) -> impl Iterator<Item = Answered<'_>> {
        self.history.answers().iter().filter_map(|&(goal, choice)| {
            Some(Answered { goal, question: self.lesson.goals[goal].question()?, choice })
        })
    }

    /// Takes a choice as the answer to the question that is being put. At any other time it means nothing.
    pub(super) fn note_choice(&mut self, choice: AnswerChoice) {
        let Some((goal, question)) = self.question_put() else { return };
        let Some(given) = question.text_of(choice) else { return };
        if let Some(right) = question.text_of(question.right).filter(|_| choice != question.right) {
            let text = Translated::by(|language| {
                let question = question.text.get(language);
                language.text_with(
                    "found-misread",
                    &[("question", &question), ("given", &given.get(language)), ("right", &right.get(language))],
                )
            });
            self.add_findings([Finding::saying(self.now(), Breach::Misread, text)]);
        }
        self.history.note_answer(goal, choice);
    }
}
