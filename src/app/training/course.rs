//! The list of lessons, with what the trainee has passed.

use std::cell::OnceCell;
use std::path::PathBuf;
use std::sync::Arc;

use egui::{Button, Context, Id, Modal, RichText, Sense, TextEdit, Ui};

use super::briefing::{body, main_button};
use super::sitting::Sitting;
use super::strip::mark_ui;
use crate::app::App;
use crate::app::style::{self, AMBER, TROUBLE};
use crate::base::{Error, Time};
use crate::training::{GoalState, Lesson, Part, Progress};

/// The name under which progress is kept while none is given.
const NAMELESS: &str = "-";
/// The lessons of a part are set in columns of this many.
const COLUMN: usize = 9;
const WIDTH: f32 = 980.0;

#[derive(Default)]
pub struct Course {
    pub open: bool,
    /// Lessons are taken without help.
    pub examination: bool,
    /// Without a file, progress is not kept.
    pub file: Option<PathBuf>,
    progress: Progress,
    problem: Option<String>,
    /// The name of the station whose lessons are listed.
    station: String,
    lessons: OnceCell<Result<Vec<Arc<Lesson>>, Error>>,
}

fn filed_as(trainee: &str) -> &str {
    Progress::checked_name(trainee).unwrap_or(NAMELESS)
}

impl Course {
    fn lessons(&self) -> &[Arc<Lesson>] {
        self.lessons.get_or_init(Lesson::built_in).as_deref().unwrap_or_default()
    }

    /// The next lesson of the same station.
    pub fn after(&self, lesson: &Lesson) -> Option<Arc<Lesson>> {
        let next = self.lessons().iter().skip_while(|other| other.id != lesson.id).nth(1);
        next.filter(|next| next.station == lesson.station).cloned()
    }

    /// Adds an attempt that has ended to the trainee's progress.
    pub fn credit(&mut self, trainee: &str, sitting: &mut Sitting) {
        let Some(file) = &self.file else { return };
        match Progress::add(file, filed_as(trainee), &sitting.attempt, sitting.examination) {
            Ok(progress) => self.progress = progress,
            Err(error) => sitting.notice = Some((error.to_string(), true)),
        }
    }
}

impl App {
    pub(in crate::app) fn open_course(&mut self) {
        let course = &mut self.training.course;
        let loaded = course.file.as_deref().map_or(Ok(Progress::default()), Progress::load);
        let station = &self.live.layout().name;
        let of_station = course.lessons().iter().find(|lesson| lesson.layout().name == *station);
        course.station =
            of_station.or(course.lessons().first()).map(|lesson| lesson.layout().name.clone()).unwrap_or_default();
        let unread = course.lessons.get().and_then(|lessons| lessons.as_ref().err());
        course.problem = loaded.as_ref().err().or(unread).map(Error::to_string);
        (course.progress, course.open) = (loaded.unwrap_or_default(), true);
    }

    pub(super) fn course_ui(&mut self, ctx: &Context) {
        let modal = Modal::new(Id::unique("course")).frame(style::dialog(ctx)).show(ctx, |ui| {
            ui.set_width(WIDTH.min(ctx.content_rect().width() - 60.0));
            self.course_head_ui(ui);
            ui.separator();
            let course = &self.training.course;
            let lessons: Vec<_> =
                course.lessons().iter().filter(|lesson| lesson.layout().name == course.station).cloned().collect();
            let mut chosen = None;
            body(ui, |ui| chosen = self.lessons_ui(ui, &lessons));
            chosen.or(self.course_foot_ui(ui, &lessons))
        });
        if let Some(lesson) = &modal.inner {
            self.begin_lesson(ctx, lesson.clone());
        } else if modal.should_close() {
            self.training.course.open = false;
            ctx.request_repaint();
        }
    }

    fn course_head_ui(&mut self, ui: &mut Ui) {
        let (language, course, trainee) =
            (self.settings.language, &mut self.training.course, &mut self.settings.trainee);
        ui.horizontal(|ui| {
            ui.label(RichText::new(language.text("course")).size(22.0).color(AMBER));
            let mut stations: Vec<String> =
                course.lessons().iter().map(|lesson| lesson.layout().name.clone()).collect();
            stations.dedup();
            for station in stations {
                ui.selectable_value(&mut course.station, station.clone(), station);
            }
        });
        ui.horizontal(|ui| {
            let label = ui.label(language.text("trainee"));
            let field = TextEdit::singleline(trainee)
                .char_limit(Progress::MAX_NAME)
                .hint_text(language.text("course-name-help"));
            ui.add(field.desired_width(260.0)).labelled_by(label.id);
            let known: Vec<&str> = course.progress.names().filter(|name| *name != NAMELESS).collect();
            if !known.is_empty() {
                ui.menu_button(language.text("course-known"), |ui| {
                    egui::ScrollArea::vertical().max_height(300.0).show(ui, |ui| {
                        known
                            .into_iter()
                            .filter(|name| ui.button(*name).clicked())
                            .for_each(|name| name.clone_into(trainee));
                    })
                });
            }
            ui.add_space(12.0);
            ui.checkbox(&mut course.examination, language.text("course-examination-mode"))
                .on_hover_text(language.text("briefing-examination"));
        });
    }

    fn lessons_ui(&self, ui: &mut Ui, lessons: &[Arc<Lesson>]) -> Option<Arc<Lesson>> {
        let numbered: Vec<(usize, &Arc<Lesson>)> = (1..).zip(lessons).collect();
        // The examination stands below the faults.
        let halves = numbered.chunk_by(|(_, a), (_, b)| (a.part == Part::Working) == (b.part == Part::Working));
        let columns: Vec<_> = halves
            .flat_map(|half| half.chunks(if half[0].1.part == Part::Working { COLUMN } else { half.len() }))
            .collect();
        let (mut chosen, mut part) = (None, None);
        ui.columns(columns.len().max(2), |uis| {
            for (ui, column) in uis.iter_mut().zip(columns) {
                for (place, (number, lesson)) in column.iter().enumerate() {
                    if part.replace(lesson.part) != Some(lesson.part) {
                        ui.weak(self.text(&format!("course-{}", lesson.part.word())));
                    } else if place == 0 {
                        ui.weak(" ");
                    }
                    if ui.horizontal(|ui| self.lesson_ui(ui, *number, lesson)).inner {
                        chosen = Some((*lesson).clone());
                    }
                }
            }
        });
        chosen
    }

    fn lesson_ui(&self, ui: &mut Ui, number: usize, lesson: &Lesson) -> bool {
        let language = self.settings.language;
        let record = self.training.course.progress.record(filed_as(&self.settings.trainee), &lesson.id);
        ui.spacing_mut().item_spacing.x = 0.0;
        let mark =
            mark_ui(ui, if record.passed { GoalState::Met(Time::default()) } else { GoalState::Open }, Sense::hover());
        if record.examined {
            ui.painter().circle_stroke(mark.rect.center(), 9.5, egui::Stroke::new(1.2, AMBER));
        }
        let id = match (record.examined, record.passed) {
            (true, _) => "course-examined",
            (_, true) => "course-passed",
            _ => "course-not-passed",
        };
        let title =
            Button::new(format!("{number}  {}", lesson.title().get(language))).frame_when_inactive(false).truncate();
        ui.add(title).on_hover_text(language.text_with(id, &[("count", &record.attempts.to_string())])).clicked()
    }

    fn course_foot_ui(&mut self, ui: &mut Ui, lessons: &[Arc<Lesson>]) -> Option<Arc<Lesson>> {
        let (language, course) = (self.settings.language, &self.training.course);
        let is_open =
            |lesson: &&Arc<Lesson>| !course.progress.record(filed_as(&self.settings.trainee), &lesson.id).passed;
        let next = lessons.iter().find(is_open).cloned();
        course.problem.iter().for_each(|problem| drop(ui.colored_label(TROUBLE, problem)));
        let foot = ui.horizontal(|ui| {
            let go_on = |lesson: &Arc<Lesson>| {
                main_button(ui, language.text_with("course-go-on", &[("title", &lesson.title().get(language))]))
                    .clicked()
            };
            let chosen = next.filter(go_on);
            if ui.button(language.text("course-own")).clicked() {
                self.opening.browse(ui.ctx(), language);
                ui.close();
            }
            if ui.button(language.text("course-close")).clicked() {
                ui.close();
            }
            chosen
        });
        foot.inner
    }
}
