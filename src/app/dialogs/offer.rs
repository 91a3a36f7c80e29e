//! The offer to go on with a shift that a crash or a power cut has broken off.
//!
//! It is a card at home, and a question where the program starts at the desk.

use std::path::PathBuf;
use std::sync::Arc;

use egui::{Align, Layout, Margin, RichText, Stroke, Ui};

use super::DialogState;
use crate::app::command::{FileCommand, RecordingCommand, ScreenCommand};
use crate::app::env::Env;
use crate::app::widgets::roomy;
use crate::shift::{Archive, ShiftSummary};
use crate::training::Lesson;
use crate::views::style::{self, AMBER};
use crate::views::words::recording_date;

pub struct BrokenOffShift {
    path: PathBuf,
    summary: ShiftSummary,
    /// The lesson that begins if the offer is declined.
    alternative: Option<Arc<Lesson>>,
}

impl BrokenOffShift {
    pub fn find(archive: &Archive) -> Option<Self> {
        let (path, summary) = archive.latest_if_broken_off()?;
        Some(Self { path, summary, alternative: None })
    }

    pub fn in_place_of(self, lesson: Arc<Lesson>) -> Self {
        Self { alternative: Some(lesson), ..self }
    }

    pub fn is_examination(&self) -> bool {
        self.summary.logbook.is_unfinished_examination()
    }

    pub(super) fn ui(&mut self, env: Env<'_>) -> DialogState {
        let modal = style::modal(env.ctx, "offer").show(env.ctx, |ui| {
            ui.set_width(460.0);
            roomy::space_out(ui);
            ui.label(style::title(env.text("offer-title")));
            ui.label(self.text(env));
            ui.horizontal(|ui| {
                if self.is_accepted(ui, env) | self.is_declined(ui, env) {
                    ui.close();
                }
            });
        });
        DialogState::closed_if(modal.should_close())
    }

    /// Shows nothing while recordings are out of reach.
    pub fn card_ui(&self, ui: &mut Ui, env: Env<'_>) {
        if !env.allows(RecordingCommand::Resume(self.path.clone())) {
            return;
        }
        style::card().stroke(Stroke::new(1.0, AMBER)).inner_margin(Margin::same(14)).show(ui, |ui| {
            roomy::space_out(ui);
            ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
                ui.horizontal(|ui| self.is_accepted(ui, env));
                ui.vertical(|ui| {
                    ui.spacing_mut().item_spacing.y = 2.0;
                    ui.label(RichText::new(env.text("offer-title")).heading().color(AMBER));
                    ui.label(self.text(env));
                });
            });
        });
    }

    fn text(&self, env: Env<'_>) -> String {
        let about = &self.summary.header;
        let date = recording_date(env.language, &about.recorded);
        let end = self.summary.end;
        let mut sentences =
            vec![env.text_with("offer-text", &[("station", &about.station), ("date", &date), ("time", &end)])];
        let trainee = self.summary.logbook.trainee();
        if !trainee.is_empty() {
            sentences.push(env.text_with("offer-trainee", &[("name", &trainee)]));
        }
        if self.is_examination() {
            sentences.push(env.text("offer-examination"));
        }
        sentences.join(" ")
    }

    fn is_declined(&self, ui: &mut Ui, env: Env<'_>) -> bool {
        let button = match &self.alternative {
            Some(lesson) => env.button(ui, "offer-lesson", ScreenCommand::BeginLesson(lesson.clone())),
            None => ui.button(env.text("offer-new")),
        };
        button.clicked()
    }

    /// Adds the buttons that lead into the shift.
    fn is_accepted(&self, ui: &mut Ui, env: Env<'_>) -> bool {
        let go_on =
            env.add(ui, style::main_button(env.text("offer-go-on")), RecordingCommand::Resume(self.path.clone()));
        // A replay would give the examination away.
        let is_watched =
            !self.is_examination() && env.button(ui, "offer-watch", FileCommand::Open(self.path.clone())).clicked();
        go_on.clicked() || is_watched
    }
}
