//! The sheet that opens a lesson.

use egui::{Align2, Area, Context, Id, Label, Response, RichText, ScrollArea, Sense, Ui, vec2};

use super::sitting::Sheet;
use super::strip::mark_ui;
use crate::app::App;
use crate::app::style::{self, AMBER};
use crate::training::GoalState;

const WIDTH: f32 = 980.0;

/// A sheet lies over the foot of the desk. The tracks that it speaks of stay in view, and the menus in reach.
pub fn sheet<T>(ctx: &Context, id: &str, contents: impl FnOnce(&mut Ui) -> T) -> T {
    let screen = ctx.content_rect();
    let area = Area::new(Id::unique(id)).anchor(Align2::CENTER_BOTTOM, vec2(0.0, -36.0));
    let shown = area.show(ctx, |ui| {
        style::dialog(ctx).show(ui, |ui| {
            ui.set_width(WIDTH.min(screen.width() - 60.0));
            contents(ui)
        })
    });
    shown.inner.inner
}

/// The part of a sheet that scrolls where the window is low.
pub fn body(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let room = ui.ctx().content_rect().height() - 200.0;
    ScrollArea::vertical().min_scrolled_height(room).max_height(room).auto_shrink([false, true]).show(ui, contents);
    ui.add_space(8.0);
}

/// The button that is most likely wanted.
pub fn main_button(ui: &mut Ui, text: String) -> Response {
    ui.add(egui::Button::new(RichText::new(text).color(style::SURROUND)).fill(AMBER))
}

impl App {
    pub(super) fn briefing_ui(&mut self, ctx: &Context) {
        let sitting = self.training.sitting.as_ref().filter(|sitting| sitting.sheet == Some(Sheet::Briefing));
        let Some(sitting) = sitting else { return };
        let (language, attempt, lesson) = (self.settings.language, &sitting.attempt, sitting.attempt.lesson());
        let (begins, to_course) = sheet(ctx, "briefing", |ui| {
            ui.label(RichText::new(lesson.title().get(language)).size(22.0).color(AMBER));
            body(ui, |ui| {
                ui.horizontal_top(|ui| {
                    ui.vertical(|ui| {
                        ui.set_width(ui.available_width() * 0.62);
                        for paragraph in lesson.briefing.get(language).lines() {
                            ui.label(RichText::new(paragraph).size(16.5));
                        }
                    });
                    ui.add_space(12.0);
                    ui.vertical(|ui| {
                        for (goal, state) in lesson.goals.iter().zip(attempt.goals()) {
                            goal_ui(ui, *state, goal.text.get(language));
                        }
                    });
                });
            });
            let buttons = ui.horizontal(|ui| {
                let is_new = attempt.now() == lesson.handover;
                let begin = main_button(ui, language.text(if is_new { "briefing-begin" } else { "briefing-go-on" }));
                if ui.memory(|memory| memory.focused().is_none()) && !egui::Popup::is_any_open(ctx) {
                    begin.request_focus();
                }
                let to_course = ui.button(language.text("course-open")).clicked();
                let help = language.text(if sitting.examination { "briefing-examination" } else { "briefing-help" });
                ui.add(Label::new(RichText::new(help).weak()).truncate());
                (begin.clicked(), to_course)
            });
            buttons.inner
        });
        if to_course {
            self.open_course();
        } else if begins {
            self.training.close_briefing();
            ctx.request_repaint();
        }
    }
}

pub fn goal_ui(ui: &mut Ui, state: GoalState, text: &str) {
    ui.horizontal_top(|ui| {
        mark_ui(ui, state, Sense::hover());
        ui.add(Label::new(text).wrap());
    });
}
