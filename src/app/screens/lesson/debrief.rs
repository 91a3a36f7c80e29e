//! The sheet that ends a lesson: its debrief, and the ways on from there.

use egui::Ui;

use super::place_in_course;
use super::sitting::Sitting;
use crate::app::command::{Command, CourseCommand, FileCommand, LessonCommand, RecordingCommand, ScreenCommand};
use crate::app::course;
use crate::app::debrief::DebriefView;
use crate::app::env::Env;
use crate::app::widgets::{Remark, progress_notice, sheet};
use crate::training::practice::{Practice, PracticeTopic};
use crate::views::style;

pub fn show(ui: &mut Ui, env: Env<'_>, sitting: &Sitting, view: &mut DebriefView, remark: Option<&Remark>) {
    let overline = format!("{} · {}", place_in_course(sitting.attempt.lesson(), env), view.debrief.title);
    let body_ui = |ui: &mut Ui| {
        progress_notice::show(ui, env);
        view.body_ui(ui, env, &overline, |time| RecordingCommand::WatchRunning(Some(time)).into());
    };
    let mut toggles_ways = false;
    sheet::below_desk(ui, "debrief", body_ui, |ui| {
        ways_on_ui(ui, env, sitting);
        toggles_ways = view.ways_button(ui, env);
        env.button(ui, "course-open", CourseCommand::Open);
        env.button(ui, "debrief-save", FileCommand::SaveDebrief);
        env.button(ui, "debrief-close", LessonCommand::CloseSheet);
        if let Some(remark) = remark {
            ui.colored_label(remark.colour(), remark.text());
        }
    });
    if toggles_ways {
        view.toggle_ways(env);
    }
}

/// What the lit button does: it begins what comes next after a pass, and otherwise this lesson again.
pub fn way_on(sitting: &Sitting) -> Command {
    what_follows(sitting).map_or(ScreenCommand::RepeatLesson.into(), |(_, command)| command)
}

/// After a pass, the next lesson or another exercise, with the message for its button.
fn what_follows(sitting: &Sitting) -> Option<(&'static str, Command)> {
    let lesson = Some(sitting.attempt.lesson()).filter(|_| sitting.attempt.is_passed())?;
    if let Some(topic) = PracticeTopic::of_id(&lesson.id) {
        let practice = Practice { station: lesson.scenario.station.clone(), topic, number: Practice::any_number() };
        return Some(("practice-next", CourseCommand::Practise(practice).into()));
    }
    Some(("debrief-next", ScreenCommand::BeginLesson(course::lesson_after(lesson)?.clone()).into()))
}

fn ways_on_ui(ui: &mut Ui, env: Env<'_>, sitting: &Sitting) {
    if let Some((id, command)) = what_follows(sitting) {
        env.add(ui, style::main_button(env.text(id)), command);
        env.button(ui, "lesson-repeat", ScreenCommand::RepeatLesson);
    } else {
        env.add(ui, style::main_button(env.text("lesson-repeat")), ScreenCommand::RepeatLesson);
    }

    let gets_help = !sitting.is_examination && !env.course.examination;
    if let Some(dead_end) = sitting.dead_end().filter(|_| gets_help) {
        let text = env.text_with("lesson-go-back-to", &[("time", &dead_end.way_back.time)]);
        env.add(ui, egui::Button::new(text), ScreenCommand::UndoWrongMove);
    }
    if !sitting.attempt.is_passed() && gets_help && ui.button(env.text("lesson-show")).clicked() {
        // A fresh attempt waits behind the solution.
        env.send(ScreenCommand::RepeatLesson);
        env.send(ScreenCommand::ShowSolution);
    }
}
