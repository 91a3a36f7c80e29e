//! Opening the layout editor, and those of its commands that reach beyond its screen.

use std::path::Path;
use std::time::SystemTime;

use super::CommandResult;
use super::files::unopened;
use crate::app::App;
use crate::app::command::{LayoutCommand, LayoutSource, Printout, ScreenCommand};
use crate::app::dialogs::UnsavedFile;
use crate::app::screens::{HomePage, LayoutEditor, Screen, WaitingLayout};
use crate::app::widgets::Remark;
use crate::base::editing::AbandonedDraft;
use crate::base::{Error, Language, Source};
use crate::layout::editing::{Document, Template};
use crate::layout::{Seat, Station};
use crate::railway::locking_table;
use crate::simulation::{DocumentKind, Scenario};
use crate::views::portrait;

impl App {
    pub(super) fn edit_layout(&mut self, source: LayoutSource) -> CommandResult {
        let language = self.settings.language;
        let gone = || Error::plain(language.text("editor-draft-gone"));
        let document = match &source {
            LayoutSource::Template(template) => Document::from_template(*template, language),
            LayoutSource::NewFile(_) => Document::from_template(Template::Empty, language),
            LayoutSource::BuiltIn(name) => Document::from_built_in(name).ok_or_else(|| Error::plain(*name))?,
            LayoutSource::File(path) => Document::open(path).map_err(unopened(path))?,
            LayoutSource::Draft(changed) => Document::restore(self.layout_draft(*changed).ok_or_else(gone)?),
        };
        let mut editor = LayoutEditor::new(document);
        log::info!("the layout {} is edited", editor.title());
        editor.ask_for_files_by(self.dialogs.save_file.system.clone());
        if let Some(folder) = &self.data_folder {
            editor.keep_drafts_in(folder);
        }
        if let LayoutSource::NewFile(path) = &source {
            editor.intend_for(path.clone());
        }
        self.open_editor(Screen::LayoutEditor(Box::new(editor)));

        // Unsaved work on that very file is offered first.
        if matches!(&source, LayoutSource::File(path) | LayoutSource::NewFile(path) if self.has_layout_draft_of(path)) {
            self.check_and_do(Seat::Signaller, ScreenCommand::ChooseLayout.into())?;
        }
        Ok(())
    }

    /// A file that does not exist yet may be meant by any draft that has none.
    fn has_layout_draft_of(&self, path: &Path) -> bool {
        let file = path.canonicalize().ok();
        self.layout_drafts().iter().any(|draft| draft.path().and_then(|path| path.canonicalize().ok()) == file)
    }

    fn layout_drafts(&self) -> Vec<AbandonedDraft> {
        self.data_folder.as_deref().map(Document::abandoned_drafts).unwrap_or_default()
    }

    fn layout_draft(&self, changed: SystemTime) -> Option<AbandonedDraft> {
        self.layout_drafts().into_iter().find(|draft| draft.changed() == changed)
    }

    pub(super) fn discard_layout_draft(&mut self, changed: SystemTime) {
        if let Some(draft) = self.layout_draft(changed) {
            draft.discard();
        }
        self.tell_home_of_layouts();
    }

    /// Brings home's page for own stations up to date.
    pub(in crate::app) fn tell_home_of_layouts(&mut self) {
        let editor = self.set_aside.iter().find_map(Screen::layout_editor);
        let waiting =
            editor.map(|editor| WaitingLayout { title: editor.title(), is_modified: editor.has_unsaved_work() });
        if let Some(home) = self.screens.home_mut() {
            if waiting.is_some() {
                home.find_own_stations(&self.settings);
            }
            home.own_station.waiting = waiting;
            home.own_station.look_into(self.data_folder.as_deref());
        }
    }

    /// Whether a file that is opened just now is a layout that is meant for the editor, and not for a shift.
    pub(super) fn is_layout_to_edit(&self, path: &Path) -> bool {
        let is_editing = match self.screens.current() {
            Screen::LayoutEditor(_) => true,
            Screen::Home(home) => home.page() == HomePage::OwnStation,
            _ => false,
        };
        is_editing && Source::read(path).is_ok_and(|source| DocumentKind::of(&source) == DocumentKind::Layout)
    }

    pub(super) fn do_layout(&mut self, seat: Seat, command: LayoutCommand) -> CommandResult {
        let language = self.settings.language;
        let Screen::LayoutEditor(editor) = self.screens.current_mut() else { return Ok(()) };
        match command {
            LayoutCommand::Try => {
                if let Some(station) = editor.sound_station(language) {
                    self.try_station(seat, station)?;
                }
            }
            LayoutCommand::Print(printout) => {
                if let Some(file) = print(editor, printout, language)? {
                    self.ask_where_to_save(file);
                }
            }
            LayoutCommand::Save(_) | LayoutCommand::SaveAt(_) => {
                editor.carry_out(&self.ctx, command, language);
                if let Some(file) = editor.document().path().and_then(|path| path.canonicalize().ok()) {
                    self.settings.remember(file);
                }
            }
            _ => editor.carry_out(&self.ctx, command, language),
        }
        Ok(())
    }

    fn try_station(&mut self, seat: Seat, station: Station) -> CommandResult {
        let scenario = Scenario::with_usual_traffic(station);
        let has_trains = !scenario.services.is_empty();
        self.check_and_do(seat, ScreenCommand::TryOut(Box::new(scenario)).into())?;
        if !has_trains {
            self.tell(Remark::Trouble(self.settings.language.text("editor-no-traffic")));
        }
        Ok(())
    }
}

/// None where the layout has problems, since a locking table that leaves routes out would mislead.
fn print(editor: &mut LayoutEditor, printout: Printout, language: Language) -> Result<Option<UnsavedFile>, Error> {
    let name = |id: &str| format!("{}_{}", editor.file_stem(), language.text(id));
    Ok(match printout {
        Printout::Desk => {
            Some(UnsavedFile::picture(name("editor-file-desk"), portrait::for_printing(editor.station())?))
        }
        Printout::LockingTable => {
            let stem = name("editor-file-table");
            let station = editor.sound_station(language);
            station.map(|station| UnsavedFile::page(stem, locking_table::page(station.layout(), language)))
        }
    })
}
