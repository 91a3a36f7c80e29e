//! The sheet that ends a lesson: the result, the goals, and each finding with a way to its moment in the replay.

use egui::{Button, Label, RichText, Sense, Ui};

use super::sitting::Sitting;
use super::{goal_ui, place_in_course, two_columns};
use crate::app::command::{CourseCommand, FileCommand, LessonCommand, RecordingCommand, ScreenCommand};
use crate::app::course;
use crate::app::env::Env;
use crate::app::widgets::{Remark, progress_notice, sheet};
use crate::training::{Debrief, FindingLine};
use crate::views::style::{self, AMBER, GOOD, TROUBLE};
use crate::views::symbols::CheckMark;

/// The share of the sheet's width that the result has. The findings have the rest, or the goals if there are none.
const RESULT_SHARE: f32 = 0.42;

pub fn show(ui: &mut Ui, env: Env<'_>, sitting: &Sitting, remark: Option<&Remark>) {
    let debrief = sitting.debrief(env.language, &env.settings.trainee);
    let body_ui = |ui: &mut Ui| {
        progress_notice::show(ui, env);
        two_columns(ui, RESULT_SHARE, |ui| result_ui(ui, env, sitting, &debrief), |ui| details_ui(ui, env, &debrief));
    };
    sheet::below_desk(ui, "debrief", body_ui, |ui| {
        buttons_ui(ui, env, sitting, &debrief);
        if let Some(remark) = remark {
            ui.colored_label(remark.colour(), remark.text());
        }
    });
}

fn result_ui(ui: &mut Ui, env: Env<'_>, sitting: &Sitting, debrief: &Debrief) {
    ui.label(style::overline(&format!("{} · {}", place_in_course(sitting.attempt.lesson(), env), debrief.title)));
    ui.label(style::title(debrief.result()).color(if debrief.passed { GOOD } else { TROUBLE }));
    ui.label(&debrief.summary);
    ui.weak(debrief.notes.join(" "));
    if !debrief.findings.is_empty() {
        ui.add_space(6.0);
        goals_ui(ui, env, debrief);
    }
}

fn details_ui(ui: &mut Ui, env: Env<'_>, debrief: &Debrief) {
    if debrief.findings.is_empty() {
        goals_ui(ui, env, debrief);
        return;
    }
    ui.label(style::overline(&env.text("debrief-findings")));
    for finding in &debrief.findings {
        style::card().fill(style::SURROUND).show(ui, |ui| {
            ui.set_width(ui.available_width());
            ui.horizontal_wrapped(|ui| finding_heading_ui(ui, env, finding));
            ui.label(&finding.text);
            ui.weak(&finding.rule);
        });
    }
}

fn goals_ui(ui: &mut Ui, env: Env<'_>, debrief: &Debrief) {
    ui.label(style::overline(&env.text("debrief-goals")));
    for goal in &debrief.goals {
        goal_ui(ui, if goal.met { CheckMark::Tick } else { CheckMark::Cross }, &goal.text);
    }
}

/// Both the button and the finding's name lead to the replay.
fn finding_heading_ui(ui: &mut Ui, env: Env<'_>, finding: &FindingLine) {
    let replay = || RecordingCommand::WatchRunning(Some(finding.time));
    let name = RichText::new(&finding.name).heading().color(if finding.fails { TROUBLE } else { AMBER });
    if ui.add(Label::new(name).sense(Sense::CLICK)).clicked() {
        env.send(replay());
    }
    if let Some(paragraph) = &finding.paragraph {
        ui.weak(paragraph);
    }
    env.add(ui, Button::new(env.text_with("debrief-review", &[("time", &finding.time)])), replay());
}

/// What the lit button does: it begins the next lesson after a pass, and otherwise this one again.
pub fn way_on(sitting: &Sitting) -> ScreenCommand {
    match course::lesson_after(sitting.attempt.lesson()) {
        Some(next) if sitting.attempt.is_passed() => ScreenCommand::BeginLesson(next.clone()),
        _ => ScreenCommand::RepeatLesson,
    }
}

fn buttons_ui(ui: &mut Ui, env: Env<'_>, sitting: &Sitting, debrief: &Debrief) {
    let way_on = way_on(sitting);
    if matches!(way_on, ScreenCommand::BeginLesson(_)) {
        env.add(ui, style::main_button(env.text("debrief-next")), way_on);
        env.button(ui, "lesson-repeat", ScreenCommand::RepeatLesson);
    } else {
        env.add(ui, style::main_button(env.text("lesson-repeat")), way_on);
    }

    let gets_help = !sitting.is_examination && !env.course.examination;
    if !debrief.passed && gets_help && ui.button(env.text("lesson-show")).clicked() {
        // A fresh attempt waits behind the solution.
        env.send(ScreenCommand::RepeatLesson);
        env.send(ScreenCommand::ShowSolution);
    }
    env.button(ui, "course-open", CourseCommand::Open);
    env.button(ui, "debrief-save", FileCommand::SaveDebrief);
    env.button(ui, "debrief-close", LessonCommand::CloseSheet);
}
