//! The three ways to name a file that is to be opened: the system's dialog, a typed path, or dropping it on the window.

use egui::{Context, Label, RichText, ScrollArea, TextEdit, Ui};

use super::file_picker::{FilePicker, FileQuestion, PickerAnswer, SystemDialog, fit_form_to_window, typed_path};
use crate::app::command::FileCommand;
use crate::app::env::Env;
use crate::app::widgets::focus;
use crate::base::Language;
use crate::shift;
use crate::views::style::{self, TROUBLE};

const EXTENSIONS: [&str; 10] = ["ron", "csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods", "zip", shift::EXTENSION];
/// The share of the window's height that a file's problem may take before it scrolls.
const PROBLEM_SHARE: f32 = 0.4;

#[derive(Default)]
pub struct OpenFileDialog {
    pub system: SystemDialog,
    picker: Option<FilePicker>,
    form: Option<PathForm>,
    wanted: Wanted,
}

/// What the user was last asked for.
#[derive(Clone, Copy, Default)]
enum Wanted {
    #[default]
    File,
    ClassFolder,
    Feed,
}

impl Wanted {
    /// The form has the messages `PREFIX-title`, `PREFIX-help` and `PREFIX-button`.
    fn text(self, env: Env<'_>, part: &str) -> String {
        match self {
            Self::File => env.text(&format!("open-{part}")),
            Self::ClassFolder => env.text(&format!("class-choose-{part}")),
            Self::Feed => env.text(&format!("gtfs-choose-{part}")),
        }
    }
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
            let question = FileQuestion::Open {
                title: language.text("open-title"),
                filter_name: language.text("open-filter"),
                extensions: &EXTENSIONS,
            };
            self.picker = Some(FilePicker::show(ctx, &self.system, question));
            self.wanted = Wanted::File;
        }
    }

    pub fn browse_for_folder(&mut self, ctx: &Context, language: Language) {
        if self.picker.is_none() {
            let question = FileQuestion::Folder { title: language.text("class-choose-title") };
            self.picker = Some(FilePicker::show(ctx, &self.system, question));
            self.wanted = Wanted::ClassFolder;
        }
    }

    pub fn browse_for_feed(&mut self, ctx: &Context, language: Language) {
        if self.picker.is_none() {
            let title = language.text("gtfs-choose-title");
            let question = FileQuestion::Open { title, filter_name: "GTFS".to_owned(), extensions: &["zip"] };
            self.picker = Some(FilePicker::show(ctx, &self.system, question));
            self.wanted = Wanted::Feed;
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
        self.wanted = Wanted::File;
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
                PickerAnswer::Cancelled => self.wanted = Wanted::File,
            }
        }

        let Some(form) = &mut self.form else { return };
        let modal = style::modal(env.ctx, "open").show(env.ctx, |ui| form.ui(ui, env, self.wanted));
        if modal.should_close() {
            self.close();
        }
    }
}

impl PathForm {
    fn ui(&mut self, ui: &mut Ui, env: Env<'_>, wanted: Wanted) {
        fit_form_to_window(ui);
        ui.heading(wanted.text(env, "title"));
        let label = ui.label(wanted.text(env, "help"));
        let field = ui.add(TextEdit::singleline(&mut self.path).desired_width(f32::INFINITY)).labelled_by(label.id);
        let is_entered = focus::was_entered(&field);
        focus::take_if_free(&field);

        if let Some(problem) = &self.problem {
            let text = Label::new(RichText::new(problem).monospace().color(TROUBLE)).selectable(true);
            let room = env.ctx.content_rect().height() * PROBLEM_SHARE;
            ScrollArea::vertical().max_height(room).show(ui, |ui| ui.add(text));
        }
        ui.horizontal(|ui| {
            let has_path = !self.path.trim().is_empty();
            let open = ui.add_enabled(has_path, style::main_button(wanted.text(env, "button")));
            if open.clicked() || (is_entered && has_path) {
                env.send(FileCommand::Open(typed_path(&self.path)));
            }
            if ui.button(env.text("replay-cancel")).clicked() {
                ui.close();
            }
        });
    }
}
