//! Asks what is to become of unsaved work, before a command is carried out that would lose it.

use egui::Ui;

use super::DialogState;
use crate::app::command::{Command, UnsavedAnswer, WindowCommand};
use crate::app::env::Env;
use crate::app::permissions::Mode;
use crate::app::widgets::{focus, roomy};
use crate::views::style;

/// In points.
const WIDTH: f32 = 480.0;

pub struct UnsavedQuestion {
    /// The mode of the editor that has the work.
    pub editor: Mode,
    /// It is carried out once the work is saved or given up.
    pub held: Command,
    /// The user has chosen to save, and the editor is still busy with that.
    pub waits_for_saving: bool,
    document: String,
}

impl UnsavedQuestion {
    pub fn new(editor: Mode, document: String, held: Command) -> Self {
        Self { editor, held, waits_for_saving: false, document }
    }

    pub(super) fn ui(&mut self, env: Env<'_>) -> DialogState {
        if self.waits_for_saving {
            return DialogState::Open;
        }
        let modal = style::modal(env.ctx, "unsaved").show(env.ctx, |ui| self.contents_ui(ui, env));
        DialogState::closed_if(modal.should_close())
    }

    fn contents_ui(&self, ui: &mut Ui, env: Env<'_>) {
        ui.set_width(WIDTH);
        roomy::space_out(ui);
        ui.label(style::title(env.text("unsaved-title")));
        ui.label(env.text_with("unsaved-help", &[("document", &self.document)]));
        ui.horizontal(|ui| {
            let save = style::main_button(env.text("save-button"));
            focus::take_if_free(&env.add(ui, save, WindowCommand::AnswerUnsaved(UnsavedAnswer::Save)));
            env.button(ui, "unsaved-give-up", WindowCommand::AnswerUnsaved(UnsavedAnswer::GiveUp));
            if ui.button(env.text("replay-cancel")).clicked() {
                ui.close();
            }
        });
    }
}
