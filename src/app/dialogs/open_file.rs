//! The three ways to name a file that is to be opened: the system's dialog, a typed path, or dropping it on the window.

use egui::{Align2, Context, Label, RichText, ScrollArea, TextEdit, Ui, Vec2};

use super::file_picker::{FilePicker, PickerAnswer, typed_path};
use crate::app::command::FileCommand;
use crate::app::env::Env;
use crate::app::widgets::focus;
use crate::base::Language;
use crate::shift;
use crate::views::style::{self, TROUBLE};

const EXTENSIONS: [&str; 5] = ["ron", "csv", "tsv", "txt", shift::EXTENSION];

#[derive(Default)]
pub struct OpenFileDialog {
    picker: Option<FilePicker>,
    form: Option<PathForm>,
}

/// The window in which a path is typed.
#[derive(Default)]
struct PathForm {
    path: String,
    /// What is wrong with the file that was tried last.
    problem: Option<String>,
}

impl OpenFileDialog {
    pub fn browse(&mut self, ctx: &Context, language: Language) {
        if self.picker.is_none() {
            let filter_name = language.text("open-filter");
            let ask = move || rfd::FileDialog::new().add_filter(filter_name, &EXTENSIONS).pick_file();
            self.picker = Some(FilePicker::show(ctx, ask));
        }
    }

    pub fn ask_for_path(&mut self) {
        self.form = Some(PathForm::default());
    }

    /// Says what is wrong with a file, and lets its path be corrected or tried again.
    pub fn show_problem(&mut self, path: String, problem: String) {
        self.form = Some(PathForm { path, problem: Some(problem) });
    }

    pub fn close(&mut self) {
        self.form = None;
    }

    pub fn ui(&mut self, env: Env<'_>) {
        let dropped = env.ctx.input(|input| input.raw.dropped_files.first().map(|file| file.path().to_owned()));
        if let Some(path) = dropped {
            env.send(FileCommand::Open(path));
        }

        if let Some(answer) = self.picker.as_ref().and_then(FilePicker::answer) {
            self.picker = None;
            match answer {
                PickerAnswer::File(path) => env.send(FileCommand::Open(path)),
                PickerAnswer::Unavailable => self.ask_for_path(),
                PickerAnswer::Cancelled => {}
            }
        }

        let Some(form) = &mut self.form else { return };
        let mut stays_open = !focus::escape_pressed(env.ctx);
        let window = style::window("open", env.text("open-title")).anchor(Align2::CENTER_CENTER, Vec2::ZERO);
        window.open(&mut stays_open).show(env.ctx, |ui| form.ui(ui, env));
        if !stays_open {
            self.close();
        }
    }
}

impl PathForm {
    fn ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        ui.set_width(620.0);
        let label = ui.label(env.text("open-help"));
        ui.horizontal(|ui| {
            let field = ui.add(TextEdit::singleline(&mut self.path).desired_width(530.0)).labelled_by(label.id);
            let is_confirmed = ui.button(env.text("open-button")).clicked() || focus::was_entered(&field);
            if is_confirmed && !self.path.trim().is_empty() {
                env.send(FileCommand::Open(typed_path(&self.path)));
            }
            focus::take_if_free(&field);
        });
        if let Some(problem) = &self.problem {
            let text = Label::new(RichText::new(problem).monospace().color(TROUBLE)).selectable(true);
            ScrollArea::vertical().max_height(300.0).show(ui, |ui| ui.add(text));
        }
    }
}
