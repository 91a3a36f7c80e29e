//! A lesson's questions in the window: which sheet is due, and where the desk and the outside view look meanwhile.

use std::sync::Arc;

use egui::Ui;

use super::question_sheet::QuestionSheet;
use crate::app::arrangement::{DockCommand, Pane};
use crate::app::env::Env;
use crate::app::workplace::{Spotlight, Workplace};
use crate::base::Language;
use crate::layout::Element;
use crate::simulation::{AnswerChoice, Simulation};
use crate::training::{Asked, Attempt, Question};
use crate::views::desk;
use crate::views::outside::Aim;

/// A question that is on the screen.
#[derive(Clone, Copy)]
pub struct OpenQuestion<'a> {
    pub goal: usize,
    pub question: &'a Question,
    /// None until the trainee has answered. From then on the sheet explains.
    pub given: Option<AnswerChoice>,
}

impl OpenQuestion<'_> {
    /// What the outside view is to look at. A lamp's meaning is guessed first, and looked at afterwards. A distant is
    /// followed by the signal that it announces.
    fn seen_outside(self) -> Option<Element> {
        match self.question.about {
            Asked::Signal(signal) => Some(signal.into()),
            Asked::Dwarf(dwarf) => Some(dwarf.into()),
            Asked::Distant(signal) => self.given.map(|_| signal.into()),
            Asked::Lamp(Element::Window(_)) => None,
            Asked::Lamp(element) => self.given.map(|_| element),
        }
    }

    fn spotlight(self) -> Spotlight {
        let element = match self.question.about {
            Asked::Signal(signal) | Asked::Distant(signal) => signal.into(),
            Asked::Dwarf(dwarf) => dwarf.into(),
            Asked::Lamp(element) => element,
        };
        Spotlight { element, is_explained: self.given.is_some() }
    }
}

/// What the model solution answers with `choice`: to the latest question once it `is_given`, and until then to the open one.
pub fn model_answer(attempt: &Attempt, choice: AnswerChoice, is_given: bool, language: Language) -> Option<String> {
    let question = if is_given { attempt.answers().last()?.question } else { attempt.question_put()?.1 };
    let answer = question.text_of(choice)?.get(language);
    Some(
        language
            .text_with("question-model-answers", &[("question", &question.text.get(language)), ("answer", &answer)]),
    )
}

#[derive(Default)]
pub struct Quiz {
    /// The goal whose answer is explained.
    explained: Option<usize>,
    /// What the outside view has been turned to for a question.
    looked_at: Option<Element>,
    /// The outside view was closed before the question, and is closed again after it.
    has_opened_outside: bool,
    /// The goal whose question is open, and the station as it was when that was put.
    pictured: Option<(usize, Arc<Simulation>)>,
}

impl Quiz {
    /// Has the answer to the question that is being put explained as soon as it is given, until the trainee goes on.
    pub fn expect_answer(&mut self, attempt: &Attempt) {
        self.explained = attempt.question_put().map(|(goal, _)| goal);
    }

    pub fn close_explanation(&mut self) {
        self.explained = None;
    }

    pub fn explanation<'a>(&self, attempt: &'a Attempt) -> Option<OpenQuestion<'a>> {
        let answered = attempt.answers().find(|answered| Some(answered.goal) == self.explained)?;
        Some(OpenQuestion { goal: answered.goal, question: answered.question, given: Some(answered.choice) })
    }

    /// The explanation of the latest answer, or else the question that is being put.
    pub fn open<'a>(&self, attempt: &'a Attempt) -> Option<OpenQuestion<'a>> {
        let asking = || attempt.question_put().map(|(goal, question)| OpenQuestion { goal, question, given: None });
        self.explanation(attempt).or_else(asking)
    }

    /// Shows the sheet of `open`, and has the workplace look at what it is about. Without one, undoes that.
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        env: Env<'_>,
        open: Option<OpenQuestion<'_>>,
        attempt: &Attempt,
        workplace: &mut Workplace,
    ) {
        workplace.spotlight = open.map(OpenQuestion::spotlight);
        self.look_at(open.and_then(OpenQuestion::seen_outside), env, workplace);
        self.pictured.take_if(|(goal, _)| open.is_none_or(|open| open.goal != *goal));
        let Some(open) = open else { return };
        let (_, pictured) = self.pictured.get_or_insert_with(|| {
            if let Asked::Lamp(element) = open.question.about {
                bring_into_view(element, env, workplace);
            }
            (open.goal, Arc::new(attempt.simulation().clone()))
        });
        let OpenQuestion { goal, question, given } = open;
        QuestionSheet { lesson: attempt.lesson(), goal, question, given, pictured }.show(ui, env, workplace);
    }

    fn look_at(&mut self, element: Option<Element>, env: Env<'_>, workplace: &mut Workplace) {
        if element == self.looked_at {
            return;
        }
        self.looked_at = element;
        workplace.outside.view.camera.aim = element.map_or(Aim::default(), Aim::Element);
        if element.is_some() && !env.docks.is_in_view(Pane::Outside) {
            self.has_opened_outside = true;
            env.send(DockCommand::Show(Pane::Outside));
        } else if element.is_none() && std::mem::take(&mut self.has_opened_outside) {
            env.send(DockCommand::Close(Pane::Outside));
        }
    }
}

/// A desk that is zoomed in goes to the element, and keeps it in the middle while the sheet and the docks take its room.
fn bring_into_view(element: Element, env: Env<'_>, workplace: &mut Workplace) {
    let view = &mut workplace.desk.view;
    if view.camera.aim() != desk::Aim::Whole
        && let Some(&area) = view.places_of(env.ctx, element).first()
    {
        view.camera.glide_to(desk::Aim::Part { area, largest_tile: desk::LEGIBLE_TILE });
    }
}
