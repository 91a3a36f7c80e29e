//! The question that comes before an attempt is handed in, since that cannot be undone. It takes the strip's place.

use egui::{Label, Ui};

use crate::app::command::LessonCommand;
use crate::app::env::Env;
use crate::app::widgets::focus;
use crate::app::widgets::strip::{self, ButtonLook, StripButton, StripSize};
use crate::views::style;

pub fn show(ui: &mut Ui, env: Env<'_>, size: StripSize) {
    let buttons = vec![
        StripButton::new("hand-in-confirm", ButtonLook::Answer, LessonCommand::HandIn),
        StripButton::new("hand-in-cancel", ButtonLook::Plain, LessonCommand::CloseSheet),
    ];
    strip::show(ui, env, size, buttons, |ui| match size {
        StripSize::Full => {
            ui.label(style::overline(&env.text("hand-in-overline")));
            strip::headline(ui, env, &env.text("hand-in-title"));
            ui.label(env.text("hand-in-text"));
        }
        StripSize::Slim => {
            ui.horizontal(|ui| {
                strip::headline(ui, env, &env.text("hand-in-title"));
                ui.add(Label::new(env.text("hand-in-text")).truncate());
            });
        }
    });
    if focus::escape_pressed(env.ctx) {
        env.send(LessonCommand::CloseSheet);
    }
}
