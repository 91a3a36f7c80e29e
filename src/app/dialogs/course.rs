//! The list of lessons, with what the trainee has passed.

use std::sync::Arc;

use egui::{Button, Role, ScrollArea, Sense, Stroke, TextEdit, Ui, WidgetInfo};

use super::DialogState;
use crate::app::command::{CourseCommand, FileCommand, ScreenCommand, WindowCommand};
use crate::app::course::{self, filed_name};
use crate::app::env::Env;
use crate::app::settings::SettingChange;
use crate::app::widgets::{progress_notice, sheet};
use crate::layout::Station;
use crate::training::{CoursePart, Lesson, Progress};
use crate::views::style::{self, AMBER, TROUBLE};
use crate::views::symbols::CheckMark;

/// The lessons on normal working are set in columns of this many.
const LESSONS_PER_COLUMN: usize = 9;
/// A short course does not spread its one column over the whole sheet.
const LEAST_COLUMNS: usize = 2;

pub struct CourseDialog {
    /// The name of the station whose lessons are listed.
    station: String,
}

#[derive(Clone, Copy)]
struct NumberedLesson {
    /// Its place among the lessons of its station, from 1.
    number: usize,
    lesson: &'static Arc<Lesson>,
}

impl CourseDialog {
    /// A station without lessons of its own gets the first course.
    pub fn new(station: &Station) -> Self {
        let stations = stations_with_lessons();
        let name = stations.iter().find(|name| **name == station.name()).or(stations.first());
        Self { station: name.copied().unwrap_or_default().to_owned() }
    }

    pub(super) fn ui(&mut self, env: Env<'_>) -> DialogState {
        let modal = style::modal(env.ctx, "course").show(env.ctx, |ui| {
            sheet::set_width(ui);
            ui.horizontal(|ui| self.title_ui(ui, env));
            ui.horizontal(|ui| trainee_ui(ui, env));
            ui.separator();
            let notice_height = progress_notice::show(ui, env);

            let lessons = self.lessons();
            sheet::body(ui, notice_height, |ui| columns_ui(ui, env, &lessons));
            if let Err(error) = course::lessons() {
                ui.colored_label(TROUBLE, error.to_string());
            }
            ui.horizontal(|ui| buttons_ui(ui, env, &lessons));
        });
        DialogState::closed_if(modal.should_close())
    }

    fn lessons(&self) -> Vec<NumberedLesson> {
        let all = course::lessons().unwrap_or_default().iter();
        let of_station = all.filter(|lesson| lesson.layout().name == self.station);
        of_station.zip(1..).map(|(lesson, number)| NumberedLesson { number, lesson }).collect()
    }

    fn title_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        ui.label(style::title(env.text("course")).color(AMBER));
        for station in stations_with_lessons() {
            ui.selectable_value(&mut self.station, station.to_owned(), station);
        }
    }
}

fn stations_with_lessons() -> Vec<&'static str> {
    let lessons = course::lessons().unwrap_or_default();
    let mut names: Vec<&str> = lessons.iter().map(|lesson| lesson.layout().name.as_str()).collect();
    names.dedup();
    names
}

fn set_trainee(name: &str) -> WindowCommand {
    WindowCommand::Set(SettingChange::Trainee(name.to_owned()))
}

/// Who takes the lessons, and whether with help.
fn trainee_ui(ui: &mut Ui, env: Env<'_>) {
    let label = ui.label(env.text("trainee"));
    let mut name = env.settings.trainee.clone();
    let field =
        TextEdit::singleline(&mut name).char_limit(Progress::MAX_NAME_CHARS).hint_text(env.text("course-name-help"));
    if ui.add(field.desired_width(260.0)).labelled_by(label.id).changed() {
        env.send(set_trainee(&name));
    }

    let known = env.course.known_trainees();
    if !known.is_empty() {
        ui.menu_button(env.text("course-known"), |ui| {
            ScrollArea::vertical().max_height(300.0).show(ui, |ui| {
                for name in known {
                    env.add(ui, Button::new(name), set_trainee(name));
                }
            });
        });
    }

    ui.add_space(12.0);
    env.checkbox(ui, env.text("course-examination-mode"), env.course.examination, CourseCommand::SetExamination)
        .on_hover_text(env.text("briefing-examination"));
}

/// Normal working takes as many columns as it needs. The faults have one, with the examination below them.
fn split_into_columns(lessons: &[NumberedLesson]) -> Vec<&[NumberedLesson]> {
    let is_working = |listed: &NumberedLesson| listed.lesson.part == CoursePart::Working;
    let mut columns = Vec::new();
    for group in lessons.chunk_by(|first, second| is_working(first) == is_working(second)) {
        if group.iter().all(is_working) {
            columns.extend(group.chunks(LESSONS_PER_COLUMN));
        } else {
            columns.push(group);
        }
    }
    columns
}

fn columns_ui(ui: &mut Ui, env: Env<'_>, lessons: &[NumberedLesson]) {
    let columns = split_into_columns(lessons);
    let mut previous_part = None;
    ui.columns(columns.len().max(LEAST_COLUMNS), |uis| {
        for (ui, column) in uis.iter_mut().zip(columns) {
            for (row, listed) in column.iter().enumerate() {
                let part = listed.lesson.part;
                if previous_part != Some(part) {
                    ui.weak(env.text(&format!("course-{}", part.word())));
                } else if row == 0 {
                    // An empty heading keeps the rows of a continued part level with those beside them.
                    ui.weak(" ");
                }
                previous_part = Some(part);
                ui.horizontal(|ui| lesson_ui(ui, env, *listed));
            }
        }
    });
}

fn lesson_ui(ui: &mut Ui, env: Env<'_>, NumberedLesson { number, lesson }: NumberedLesson) {
    let record = env.course.progress().record(filed_name(&env.settings.trainee), &lesson.id);
    ui.spacing_mut().item_spacing.x = 0.0;
    let mark = if record.passed { CheckMark::Tick } else { CheckMark::Ring };
    // The keyboard stops only at the title, which does the same.
    let mark = mark.ui(ui, Sense::CLICK);
    if record.examined {
        ui.painter().circle_stroke(mark.rect.center(), 9.5, Stroke::new(1.2, AMBER));
    }

    let standing = if record.examined {
        "course-examined"
    } else if record.passed {
        "course-passed"
    } else {
        "course-not-passed"
    };
    let standing = env.text_with(standing, &[("count", &record.attempts)]);
    mark.widget_info(|| WidgetInfo::labeled(Role::Image, true, &standing));
    if mark.on_hover_text(&standing).clicked() {
        env.send(ScreenCommand::BeginLesson(lesson.clone()));
    }

    let title = Button::new(format!("{number}  {}", lesson.title().get(env.language))).frame_when_inactive(false);
    env.add(ui, title.truncate(), ScreenCommand::BeginLesson(lesson.clone())).on_hover_text(standing);
}

fn buttons_ui(ui: &mut Ui, env: Env<'_>, lessons: &[NumberedLesson]) {
    let trainee = filed_name(&env.settings.trainee);
    let first_not_passed =
        lessons.iter().find(|listed| !env.course.progress().record(trainee, &listed.lesson.id).passed);
    if let Some(NumberedLesson { lesson, .. }) = first_not_passed {
        let text = env.text_with("course-go-on", &[("title", &lesson.title().get(env.language))]);
        env.add(ui, style::main_button(text), ScreenCommand::BeginLesson(Arc::clone(lesson)));
    }
    let open_own = env.button(ui, "course-own", FileCommand::Browse);
    let close = ui.button(env.text("course-close"));
    if open_own.clicked() || close.clicked() {
        ui.close();
    }
}
