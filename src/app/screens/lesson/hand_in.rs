//! The question that comes before an attempt is handed in, since that cannot be undone.

use egui::Ui;

use crate::app::command::LessonCommand;
use crate::app::env::Env;
use crate::app::widgets::focus;
use crate::views::style;

pub fn show(env: Env<'_>) {
    let modal = style::modal(env.ctx, "hand in").show(env.ctx, |ui| contents_ui(ui, env));
    if modal.should_close() {
        env.send(LessonCommand::CloseSheet);
    }
}

fn contents_ui(ui: &mut Ui, env: Env<'_>) {
    ui.set_width(460.0);
    ui.heading(env.text("hand-in-title"));
    ui.label(env.text("hand-in-text"));
    ui.add_space(6.0);

    ui.horizontal(|ui| {
        let hand_in = env.add(ui, style::main_button(env.text("hand-in-confirm")), LessonCommand::HandIn);
        focus::take_if_free(&hand_in);
        env.button(ui, "hand-in-cancel", LessonCommand::CloseSheet);
    });
}
