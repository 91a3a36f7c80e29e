//! The import window, which asks about whatever is unclear in a timetable's file.
//!
//! It changes only the [`Answers`]. After each change the file is read anew with them, so that the [`preview`] and the
//! [`findings`] show just what the shift would get. [`source`] asks for the sheet and the header, and [`names`] for
//! the places, tracks and classes.

mod findings;
mod names;
mod preview;
mod source;
mod study;

use std::path::{Path, PathBuf};

use egui::{Align, Button, Label, Layout, RichText, Ui, UiBuilder, Vec2, vec2};

use super::DialogState;
use crate::app::command::{FileCommand, ImportEnd, ScreenCommand};
use crate::app::env::Env;
use crate::app::permissions::Denial;
use crate::app::widgets::roomy;
use crate::base::{Error, Language};
use crate::simulation::TimetableFile;
use crate::simulation::timetable::{Answers, Book, Table};
use crate::views::style::{self, GOOD, TROUBLE};
use study::Study;

/// In points, like the other sizes.
const LARGEST: Vec2 = vec2(1500.0, 900.0);
/// What stays free round the window.
const MARGIN: Vec2 = vec2(72.0, 72.0);
const NAMES_WIDTH: f32 = 340.0;
/// The share of the height between title and buttons that the findings take.
const FINDINGS_SHARE: f32 = 0.3;

pub struct ImportDialog {
    /// What was opened: the timetable, or a scenario that names it.
    path: PathBuf,
    study: Study,
    /// Why the last button has come to nothing.
    problem: Option<String>,
}

impl ImportDialog {
    pub fn new(path: &Path, file: TimetableFile, answers: Answers) -> Self {
        Self { path: path.to_owned(), study: Study::new(file, answers), problem: None }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn file(&self) -> &TimetableFile {
        &self.study.file
    }

    pub fn answers(&self) -> &Answers {
        &self.study.answers
    }

    pub fn table(&self) -> &Table {
        &self.study.import.table
    }

    pub fn show_problem(&mut self, problem: String) {
        self.problem = Some(problem);
    }

    /// Takes the file as it has been saved meanwhile, with the answers so far.
    pub fn read_again(&mut self, language: Language) -> Result<(), Error> {
        let book = Book::open(Path::new(&*self.study.file.book.name))?.reshaped_for(self.study.layout());
        book.check_readable(language)?;
        self.study.replace_book(book);
        self.problem = None;
        Ok(())
    }

    pub fn ui(&mut self, env: Env<'_>) -> DialogState {
        let mut is_cancelled = false;
        let modal = style::modal(env.ctx, "import").show(env.ctx, |ui| {
            let size = (env.ctx.content_rect().size() - MARGIN).min(LARGEST);
            ui.set_width(size.x);
            let bottom = ui.cursor().top() + size.y;
            self.title_ui(ui, env);
            source::ui(ui, env, &mut self.study);

            let room = bottom - ui.cursor().top() - roomy::BUTTON_HEIGHT - 3.0 * roomy::GAP;
            area(ui, vec2(size.x, room * (1.0 - FINDINGS_SHARE)), |ui| self.table_and_names_ui(ui, env));
            area(ui, vec2(size.x, room * FINDINGS_SHARE), |ui| findings::ui(ui, env, &mut self.study));
            ui.add_space(roomy::GAP);
            is_cancelled = self.buttons_ui(ui, env);
        });
        // A click beside the window must not throw the answers away.
        let is_escaped = modal.should_close() && !modal.backdrop_response.clicked();
        if self.study.catch_up() {
            self.problem = None;
            env.ctx.request_repaint();
        }
        DialogState::closed_if(is_cancelled || is_escaped)
    }

    fn title_ui(&self, ui: &mut Ui, env: Env<'_>) {
        let TimetableFile { station, book, .. } = &self.study.file;
        ui.label(style::overline(&env.text_with("import-title", &[("station", &station.name())])));
        ui.add(Label::new(style::title(book.file_name())).truncate());
    }

    fn table_and_names_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let size = ui.available_size();
        let has_names = !self.study.import.questions.is_empty();
        let table_width = if has_names { size.x - NAMES_WIDTH - roomy::GAP } else { size.x };
        ui.horizontal_top(|ui| {
            area(ui, vec2(table_width, size.y), |ui| preview::ui(ui, env, &mut self.study));
            if has_names {
                area(ui, vec2(NAMES_WIDTH, size.y), |ui| names::ui(ui, env, &mut self.study));
            }
        });
    }

    /// Returns whether the import is called off.
    fn buttons_ui(&mut self, ui: &mut Ui, env: Env<'_>) -> bool {
        let buttons = ui.horizontal(|ui| {
            roomy::space_out(ui);
            ui.add_enabled_ui(self.study.is_runnable(), |ui| {
                env.add(ui, style::main_button(env.text("import-run")), FileCommand::EndImport(ImportEnd::Run));
            });
            self.edit_button_ui(ui, env);
            env.button(ui, "import-read-again", FileCommand::EndImport(ImportEnd::ReadAgain));
            let is_cancelled = ui.button(env.text("replay-cancel")).clicked();
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| ui.add(Label::new(self.verdict(env)).truncate()));
            is_cancelled
        });
        buttons.inner
    }

    /// The editor takes bad rows too. It is out of reach wherever its own command is.
    fn edit_button_ui(&self, ui: &mut Ui, env: Env<'_>) {
        let denial = env.permissions.check(&ScreenCommand::BackToTimetable.into()).err();
        let denial = denial.filter(|denial| *denial != Denial::NeedsPin);
        let button = ui.add_enabled(denial.is_none() && self.study.has_table(), Button::new(env.text("import-edit")));
        if let Some(denial) = denial {
            button.on_disabled_hover_text(env.text(denial.message_id()));
        } else if button.clicked() {
            env.send(FileCommand::EndImport(ImportEnd::Edit));
        }
    }

    fn verdict(&self, env: Env<'_>) -> RichText {
        if let Some(problem) = &self.problem {
            return RichText::new(problem).color(TROUBLE);
        }
        let trains = self.study.import.services.len();
        let left_out = self.study.import.bad_rows.iter().filter(|row| row.is_left_out).count();
        let bad = self.study.import.bad_rows.len() - left_out;
        let counts = [("trains", &trains as _), ("left", &left_out as _), ("bad", &bad as _)];
        match (self.study.is_runnable(), bad) {
            (true, _) => RichText::new(env.text_with("import-ready", &counts)).color(GOOD),
            _ if self.study.lacks_sheet() => RichText::new(env.text("import-choose-sheet")).color(TROUBLE),
            (false, 0) => RichText::new(env.text("import-unclear")).color(TROUBLE),
            (false, _) => RichText::new(env.text_with("import-bad-rows", &counts)).color(TROUBLE),
        }
    }
}

/// Gives the contents just so much room, whether they need more or less.
fn area(ui: &mut Ui, size: Vec2, contents: impl FnOnce(&mut Ui)) {
    let (_, rect) = ui.allocate_space(size.max(Vec2::ZERO));
    contents(&mut ui.new_child(UiBuilder::new().max_rect(rect).layout(Layout::top_down(Align::Min))));
}
