//! What the strip below the desk says during a lesson: how far the attempt has got, and the goal in hand or the wrong move.

use egui::{Label, RichText, Role, Sense, Ui, WidgetInfo};

use super::place_in_course;
use crate::app::command::LessonCommand;
use crate::app::env::Env;
use crate::app::widgets::{cited, strip};
use crate::training::rule_book::Reference;
use crate::training::{Attempt, DeadEnd, Loss};
use crate::views::style::{self, TEXT, TROUBLE};
use crate::views::symbols::CheckMark;

pub struct GoalWords<'a> {
    /// The trainee's attempt, or the model's.
    pub attempt: &'a Attempt,
    pub goal_in_hand: Option<usize>,
    pub dead_end: Option<&'a DeadEnd>,
    /// What stands after the lesson's title, such as the time that is left.
    pub standing: String,
    /// The id of the message that takes the place of the goal once the attempt is over.
    pub last_words: &'static str,
}

impl GoalWords<'_> {
    /// An examination's strip names no goal.
    pub fn slim_ui(&self, ui: &mut Ui, env: Env<'_>) {
        ui.horizontal(|ui| {
            strip::headline(ui, env, self.attempt.lesson().title().get(env.language));
            ui.weak(&self.standing);
        });
    }

    /// `advice_ui` adds what is to be said below the goal in hand.
    pub fn ui(&self, ui: &mut Ui, env: Env<'_>, advice_ui: impl FnOnce(&mut Ui)) {
        ui.horizontal_wrapped(|ui| self.overview_ui(ui, env));
        if let Some(dead_end) = self.dead_end {
            return self.dead_end_ui(ui, env, dead_end);
        }
        match self.open_goal() {
            Some(goal) => strip::headline(ui, env, self.goal_text(goal, env)),
            None => strip::headline(ui, env, &env.text(self.last_words)),
        };
        if self.open_goal().is_some() {
            advice_ui(ui);
        }
    }

    fn open_goal(&self) -> Option<usize> {
        self.goal_in_hand.filter(|_| self.attempt.ending().is_none())
    }

    fn overview_ui(&self, ui: &mut Ui, env: Env<'_>) {
        let lesson = self.attempt.lesson();
        let mut place = place_in_course(lesson, env);
        if let Some(goal) = self.open_goal() {
            let step = env.text_with("lesson-step", &[("number", &(goal + 1)), ("count", &lesson.goals.len())]);
            place = format!("{place} · {step}");
        }
        ui.spacing_mut().item_spacing.x = 2.0;
        ui.label(style::overline(&place));
        ui.add_space(8.0);
        self.marks_ui(ui, env);
        ui.add_space(8.0);
        // Below the finding there may be no room for the link.
        if let Some(DeadEnd { loss: Loss::Finding(finding), .. }) = self.dead_end {
            cited::link(ui, env, Reference::Finding(finding.breach));
            ui.add_space(8.0);
        }
        let about = format!("{} · {}", lesson.title().get(env.language), self.standing);
        ui.add(Label::new(RichText::new(about).small().weak()).truncate());
    }

    /// A mark for each goal. A click on one takes its goal in hand.
    fn marks_ui(&self, ui: &mut Ui, env: Env<'_>) {
        for (index, state) in self.attempt.goals().iter().enumerate() {
            let text = self.goal_text(index, env);
            let mark = CheckMark::from(*state).ui(ui, Sense::click());
            mark.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("{}. {text}", index + 1)));
            if self.open_goal() == Some(index) {
                ui.painter().circle_filled(mark.rect.center(), 3.2, TEXT);
            }
            if mark.on_hover_text(text).clicked() && env.allows(LessonCommand::PickGoal(index)) {
                env.send(LessonCommand::PickGoal(index));
            }
        }
    }

    fn goal_text(&self, index: usize, env: Env<'_>) -> &str {
        self.attempt.lesson().goals[index].text.get(env.language)
    }

    /// What has gone wrong, and the offer to go back.
    fn dead_end_ui(&self, ui: &mut Ui, env: Env<'_>, dead_end: &DeadEnd) {
        let about_goal = |message, goal: usize| env.text_with(message, &[("goal", &self.goal_text(goal, env))]);
        let cause = match &dead_end.loss {
            Loss::Finding(finding) => finding.text.get(env.language).to_owned(),
            Loss::Missed(goal) => about_goal("lesson-missed", *goal),
            Loss::Foreseen(goal) => about_goal("lesson-out-of-reach", *goal),
        };
        let is_certain = !matches!(dead_end.loss, Loss::Foreseen(_));
        let offer = if is_certain { "lesson-lost" } else { "lesson-wrong-move" };
        strip::headline(ui, env, &env.text_with(offer, &[("time", &dead_end.way_back.time)]));
        cited::label(ui, env, RichText::new(cause).color(TROUBLE));
    }
}
