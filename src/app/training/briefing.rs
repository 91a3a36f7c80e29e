//! The sheet that opens a lesson.

use egui::{Color32, Context, Id, Label, Modal, ModalResponse, RichText, ScrollArea, Sense, Ui};

use super::sitting::Sheet;
use super::strip::mark_ui;
use crate::app::App;
use crate::app::style::{self, AMBER};

/// Shows a sheet over the desk, which stays visible round it. Its body scrolls where the window is low.
pub fn sheet<T>(ctx: &Context, id: &str, width: f32, contents: impl FnOnce(&mut Ui) -> T) -> ModalResponse<T> {
    let modal = Modal::new(Id::unique(id)).frame(style::dialog(ctx)).backdrop_color(Color32::from_black_alpha(60));
    modal.show(ctx, |ui| {
        ui.set_width(width.min(ctx.content_rect().width() - 60.0));
        contents(ui)
    })
}

pub fn body(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let room = ui.ctx().content_rect().height() - 200.0;
    ScrollArea::vertical().min_scrolled_height(room).max_height(room).auto_shrink([false, true]).show(ui, contents);
    ui.add_space(8.0);
}

/// The button that is most likely wanted.
pub fn main_button(ui: &mut Ui, text: String) -> bool {
    ui.add(egui::Button::new(RichText::new(text).color(style::SURROUND)).fill(AMBER)).clicked()
}

impl App {
    pub(super) fn briefing_ui(&mut self, ctx: &Context) {
        let Some(sitting) = self.training.sitting.as_ref().filter(|sitting| sitting.sheet == Some(Sheet::Briefing))
        else {
            return;
        };
        let (language, attempt, lesson) = (self.settings.language, &sitting.attempt, sitting.attempt.lesson());
        let modal = sheet(ctx, "briefing", 620.0, |ui| {
            ui.label(RichText::new(lesson.title().get(language)).size(22.0).color(AMBER));
            body(ui, |ui| {
                for paragraph in lesson.briefing.get(language).lines() {
                    ui.label(RichText::new(paragraph).size(16.5));
                    ui.add_space(3.0);
                }
                ui.separator();
                for (goal, state) in lesson.goals.iter().zip(attempt.goals()) {
                    ui.horizontal_top(|ui| {
                        mark_ui(ui, *state, Sense::hover());
                        ui.add(Label::new(goal.text.get(language)).wrap());
                    });
                }
                ui.separator();
                ui.weak(language.text(if sitting.examination { "briefing-examination" } else { "briefing-help" }));
            });
            let go = language.text(if attempt.now() == lesson.handover { "briefing-begin" } else { "briefing-go-on" });
            ui.horizontal(|ui| (main_button(ui, go), ui.button(language.text("course-open")).clicked())).inner
        });
        let (begins, to_course) = modal.inner;
        let is_entered =
            ctx.memory(|memory| memory.focused().is_none()) && ctx.input(|input| input.key_pressed(egui::Key::Enter));
        if to_course {
            self.open_course();
        } else if begins || is_entered || modal.should_close() {
            self.training.sitting.iter_mut().for_each(|sitting| sitting.sheet = None);
            ctx.request_repaint();
        }
    }
}
