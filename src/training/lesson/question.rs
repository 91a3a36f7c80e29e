//! A question that a lesson puts about a signal outside or a lamp on the desk.

use crate::base::{Translated, WindowOnly};
use crate::layout::{DwarfId, Element, SignalId};
use crate::simulation::AnswerChoice;

/// It belongs to a goal, and is put once that goal's condition holds. The goal is met by the right answer.
#[derive(Debug)]
pub(crate) struct Question {
    pub text: Translated,
    pub about: WindowOnly<Asked>,
    pub choices: Vec<Translated>,
    pub right: AnswerChoice,
    /// What the trainee is told once the answer is given.
    pub why: WindowOnly<Translated>,
}

impl Question {
    /// None for a choice that it does not offer.
    pub fn text_of(&self, choice: AnswerChoice) -> Option<&Translated> {
        self.choices.get(choice.index())
    }
}

/// What the trainee is to look at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Asked {
    /// A main signal, as its driver sees it.
    Signal(SignalId),
    /// The distant that announces this signal from a mast of its own.
    Distant(SignalId),
    Dwarf(DwarfId),
    /// The lamps that the desk has for this element.
    Lamp(Element),
}
