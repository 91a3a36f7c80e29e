//! Checks a goal's question, and looks up what it is about.

use super::LessonReader;
use crate::base::window_only;
use crate::layout::{DwarfId, LineId, PointsId, SectionId, SignalId, WindowId};
use crate::simulation::AnswerChoice;
use crate::training::lesson::file::{AskedDef, GoalDef, QuestionDef};
use crate::training::lesson::question::{Asked, Question};
use crate::training::lesson::with_text::WithText;

impl LessonReader<'_> {
    pub(super) fn question(&mut self, goal: &GoalDef, entry: &WithText<QuestionDef>) -> Option<Question> {
        self.require_version_2("ask");
        if goal.until.is_some() || goal.lasts {
            self.report("ask", "an answer is given once, so a goal with `ask` has neither `until` nor `lasts`");
        }
        let def = &entry.fields;
        let text = self.text("ask", &entry.texts);
        let why = self.text("why", &def.why.texts);
        for choice in &def.choices {
            self.require_text("choices", choice);
        }
        let right = self.right_choice(def);
        let about = self.asked(&def.about);
        Some(Question {
            text,
            about: window_only(about?),
            choices: def.choices.clone(),
            right: right?,
            why: window_only(why),
        })
    }

    fn right_choice(&mut self, def: &QuestionDef) -> Option<AnswerChoice> {
        let count = def.choices.len();
        let most = *AnswerChoice::NUMBERS.end();
        if !(2..=usize::from(most)).contains(&count) {
            self.report("choices", format!("a question has 2 to {most} choices"));
            return None;
        }
        if !(1..=count).contains(&usize::from(def.right)) {
            self.report("right", format!("`right` is the number of a choice, from 1 to {count}"));
            return None;
        }
        Some(AnswerChoice(def.right))
    }

    fn asked(&mut self, def: &AskedDef) -> Option<Asked> {
        Some(match def {
            AskedDef::Signal(name) => Asked::Signal(self.element(name)?),
            AskedDef::Distant(name) => Asked::Distant(self.signal_with_own_distant(name)?),
            AskedDef::Dwarf(name) => Asked::Dwarf(self.element(name)?),
            AskedDef::SignalLamp(name) => Asked::Lamp(self.element::<SignalId>(name)?.into()),
            AskedDef::DwarfLamp(name) => Asked::Lamp(self.element::<DwarfId>(name)?.into()),
            AskedDef::TrackLamp(name) => Asked::Lamp(self.element::<SectionId>(name)?.into()),
            AskedDef::PointsLamp(name) => Asked::Lamp(self.element::<PointsId>(name)?.into()),
            AskedDef::Arrows(name) => Asked::Lamp(self.element::<LineId>(name)?.into()),
            AskedDef::Window(name) => Asked::Lamp(self.element::<WindowId>(name)?.into()),
        })
    }

    fn signal_with_own_distant(&mut self, name: &str) -> Option<SignalId> {
        let signal: SignalId = self.element(name)?;
        let distance = self.simulation.layout().signals[signal].warning_distance;
        let cause =
            format!("signal `{name}` has no distant on a mast of its own; ask about the signal that carries it");
        self.accept(name, distance.map(|_| signal).ok_or(cause))
    }
}
