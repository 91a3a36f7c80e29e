//! Asks who is at the desk. Progress is kept under that name, and it goes into each recording.

use egui::{Margin, ScrollArea, TextEdit, Ui};

use super::DialogState;
use crate::app::command::WindowCommand;
use crate::app::env::Env;
use crate::app::settings::SettingChange;
use crate::app::widgets::{focus, roomy};
use crate::training::Progress;
use crate::views::style;

const WIDTH: f32 = 460.0;
/// More known names than fit into this height are scrolled.
const NAMES_HEIGHT: f32 = 160.0;

pub struct TraineeQuestion {
    /// The name as it is being typed.
    name: String,
}

impl TraineeQuestion {
    pub fn new(name: &str) -> Self {
        Self { name: name.to_owned() }
    }

    pub fn ui(&mut self, env: Env<'_>) -> DialogState {
        let modal = style::modal(env.ctx, "trainee question").show(env.ctx, |ui| {
            ui.set_width(WIDTH);
            roomy::space_out(ui);
            if let Some(name) = self.contents_ui(ui, env) {
                env.send(WindowCommand::Set(SettingChange::Trainee(name.trim().to_owned())));
                ui.close();
            }
        });
        DialogState::closed_if(modal.should_close())
    }

    /// Returns the name once it is settled.
    fn contents_ui(&mut self, ui: &mut Ui, env: Env<'_>) -> Option<String> {
        ui.label(style::title(env.text("trainee-title")));
        let label = ui.label(env.text("course-name-help"));
        let field = TextEdit::singleline(&mut self.name).char_limit(Progress::MAX_NAME_CHARS);
        let field = ui.add(field.desired_width(f32::INFINITY).margin(Margin::symmetric(10, 6))).labelled_by(label.id);
        let mut is_confirmed = focus::was_entered(&field);
        if !is_confirmed {
            focus::select_all_if_free(&field, &self.name);
        }

        let known = known_names_ui(ui, env);
        ui.horizontal(|ui| {
            is_confirmed |= ui.add(style::main_button(env.text("trainee-confirm"))).clicked();
            if ui.button(env.text("replay-cancel")).clicked() {
                ui.close();
            }
        });
        if is_confirmed { Some(self.name.clone()) } else { known }
    }
}

/// Returns the name that is clicked.
fn known_names_ui(ui: &mut Ui, env: Env<'_>) -> Option<String> {
    let known = env.course.known_trainees();
    if known.is_empty() {
        return None;
    }
    ui.weak(env.text("course-known"));
    let mut clicked = None;
    ScrollArea::vertical().max_height(NAMES_HEIGHT).show(ui, |ui| {
        ui.horizontal_wrapped(|ui| {
            for name in known {
                if ui.button(name).clicked() {
                    clicked = Some(name.to_owned());
                }
            }
        });
    });
    clicked
}
