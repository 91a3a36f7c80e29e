//! The sheet that opens a lesson: what it is about, and its goals.

use egui::{Label, Popup, RichText, Ui};

use super::goal_ui;
use super::sitting::Sitting;
use crate::app::command::{CourseCommand, LessonCommand};
use crate::app::env::Env;
use crate::app::widgets::{focus, sheet};
use crate::training::Attempt;
use crate::views::style;

/// The share of the sheet's width that the text has. The goals have the rest.
const TEXT_SHARE: f32 = 0.62;

pub fn show(env: Env<'_>, sitting: &Sitting) {
    sheet::over_desk(env.ctx, "briefing", |ui| {
        ui.label(style::overline(sitting.attempt.lesson().scenario.station.name()));
        ui.label(style::title(sitting.attempt.lesson().title().get(env.language)));
        sheet::body(ui, 0.0, |ui| {
            ui.horizontal_top(|ui| text_and_goals_ui(ui, env, &sitting.attempt));
        });
        ui.horizontal(|ui| buttons_ui(ui, env, sitting));
    });
}

fn text_and_goals_ui(ui: &mut Ui, env: Env<'_>, attempt: &Attempt) {
    let lesson = attempt.lesson();
    ui.vertical(|ui| {
        ui.set_width(ui.available_width() * TEXT_SHARE);
        for paragraph in lesson.briefing.get(env.language).lines() {
            ui.label(RichText::new(paragraph).size(16.5));
        }
    });
    ui.add_space(12.0);
    ui.vertical(|ui| {
        for (goal, state) in lesson.goals.iter().zip(attempt.goals()) {
            goal_ui(ui, (*state).into(), goal.text.get(env.language));
        }
    });
}

fn buttons_ui(ui: &mut Ui, env: Env<'_>, sitting: &Sitting) {
    let has_begun = sitting.attempt.now() != sitting.attempt.lesson().handover;
    let to_desk = env.text(if has_begun { "briefing-go-on" } else { "briefing-begin" });
    let to_desk = env.add(ui, style::main_button(to_desk), LessonCommand::CloseSheet);
    if !Popup::is_any_open(env.ctx) {
        focus::take_if_free(&to_desk);
    }
    env.button(ui, "course-open", CourseCommand::Open);

    let help = env.text(if sitting.is_examination { "briefing-examination" } else { "briefing-help" });
    ui.add(Label::new(RichText::new(help).weak()).truncate());
}
