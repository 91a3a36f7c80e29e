//! The sheet that opens a lesson: what it is about, and its goals.

use egui::{Label, Popup, RichText, Ui};

use super::place_in_course;
use super::sitting::Sitting;
use crate::app::command::{CourseCommand, LessonCommand};
use crate::app::debrief::{marked_line_ui, two_columns};
use crate::app::env::Env;
use crate::app::widgets::{cited, focus, sheet};
use crate::training::{Attempt, Lesson};
use crate::views::style;
use crate::views::symbols::CheckMark;

/// The share of the sheet's width that the text has. The goals have the rest.
const TEXT_SHARE: f32 = 0.62;

pub fn show(ui: &mut Ui, env: Env<'_>, sitting: &Sitting) {
    let attempt = &sitting.attempt;
    let body_ui = |ui: &mut Ui| {
        two_columns(ui, TEXT_SHARE, |ui| text_ui(ui, env, attempt.lesson()), |ui| goals_ui(ui, env, attempt));
    };
    sheet::below_desk(ui, "briefing", body_ui, |ui| buttons_ui(ui, env, sitting));
}

fn text_ui(ui: &mut Ui, env: Env<'_>, lesson: &Lesson) {
    ui.label(style::overline(&format!("{} · {}", place_in_course(lesson, env), lesson.scenario.station.name())));
    ui.label(style::title(lesson.title().get(env.language)));
    for paragraph in lesson.briefing.get(env.language).lines().filter(|line| !line.is_empty()) {
        cited::label(ui, env, paragraph);
    }
}

fn goals_ui(ui: &mut Ui, env: Env<'_>, attempt: &Attempt) {
    ui.label(style::overline(&env.text("debrief-goals")));
    for (goal, state) in attempt.lesson().goals.iter().zip(attempt.goals()) {
        // An examination does not tell whether a move was right.
        let mark = if env.permissions.gets_help() { (*state).into() } else { CheckMark::Ring };
        marked_line_ui(ui, env, mark, goal.text.get(env.language));
    }
}

fn buttons_ui(ui: &mut Ui, env: Env<'_>, sitting: &Sitting) {
    let has_begun = sitting.attempt.now() != sitting.attempt.lesson().handover;
    let to_desk = env.text(if has_begun { "briefing-go-on" } else { "briefing-begin" });
    let to_desk = env.add(ui, style::main_button(to_desk), LessonCommand::CloseSheet);
    if !Popup::is_any_open(env.ctx) {
        // A question that holds the clock stands over the briefing, and needs the keyboard itself.
        if !env.clock_is_held {
            focus::take_if_free(&to_desk);
        }
    }
    env.button(ui, "course-open", CourseCommand::Open);

    let help = env.text(if sitting.is_examination { "briefing-examination" } else { "briefing-help" });
    ui.horizontal(|ui| ui.add(Label::new(RichText::new(help).small().weak()).wrap()));
}
