//! A layout that is being edited: its text, with the history, the file and the draft of that text.

use std::path::Path;
use std::sync::Arc;

use super::edits::{self, Applied, Edit};
use super::pins::Pins;
use super::places::ORIGIN;
use super::problems::Problem;
use super::reading::Reading;
use super::refusal::{Reason, Refusal};
use super::sheet::Sheet;
use super::templates::Template;
use super::things::{Selection, Thing};
use crate::base::editing::{AbandonedDraft, Draft, DraftedFile, GuardedFile, History, Overwrite, SaveError};
use crate::base::{Error, Language, MAX_SOURCE_BYTES, Source, SyntaxError};
use crate::layout::Station;

const DRAFT_KIND: &str = "layout";
/// What messages call a layout that has no file yet.
const NAME_WITHOUT_FILE: &str = "layout.ron";

/// A layout in the editor.
#[derive(Debug)]
pub(crate) struct Document {
    history: History<Step>,
    /// The text that was opened or last saved. None after a draft was restored that had no file.
    saved_text: Option<Arc<str>>,
    file: Option<GuardedFile>,
    draft: Option<Draft>,
    /// That of the text, or else of the last text that parsed.
    pub(super) reading: Reading,
    syntax_error: Option<Box<SyntaxError>>,
    revision: u64,
}

/// One state of the history.
#[derive(Clone, Debug)]
struct Step {
    text: Arc<str>,
    /// None for a text that was opened or typed, in which all is pinned.
    pins: Option<Pins>,
}

/// An edit that leaves the text as it is takes no step.
impl PartialEq for Step {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Step {
    fn written(text: &str) -> Self {
        Self { text: text.into(), pins: None }
    }
}

impl Document {
    pub fn from_template(template: Template, language: Language) -> Self {
        Self::new(&template.text(language), None)
    }

    /// A copy of a built-in station. None where there is none of that name.
    pub fn from_built_in(name: &str) -> Option<Self> {
        Some(Self::new(Station::built_in_text(name)?, None))
    }

    /// Fails only where the file cannot be read as text. One that does not parse opens with its syntax error.
    pub fn open(path: &Path) -> Result<Self, Error> {
        let (file, source) = GuardedFile::open(path)?;
        Ok(Self::new(&source.text, Some(file)))
    }

    /// Goes on with the work of a program that has ended.
    pub fn restore(abandoned: AbandonedDraft) -> Self {
        let (draft, files) = abandoned.resume();
        let drafted = files.into_iter().next().unwrap_or_else(|| DraftedFile::new("", None));
        let file = drafted.guarded_file();
        let saved_text = file.as_ref().map(|file| file.saved_text().into());
        Self { saved_text, draft: Some(draft), ..Self::new(&drafted.text, file) }
    }

    fn new(text: &str, file: Option<GuardedFile>) -> Self {
        let empty = Source::new(NAME_WITHOUT_FILE, Template::Empty.text(Language::ENGLISH));
        let mut document = Self {
            history: History::new(Step::written(text)),
            saved_text: Some(text.into()),
            file,
            draft: None,
            reading: Reading::of(empty).expect("the empty template parses"),
            syntax_error: None,
            revision: 0,
        };
        document.read_text();
        document
    }

    /// The unsaved layouts of programs that have ended, the newest first.
    pub fn abandoned_drafts(data_folder: &Path) -> Vec<AbandonedDraft> {
        Draft::abandoned(data_folder, DRAFT_KIND)
    }

    /// From now on, unsaved work is kept as a draft.
    pub fn keep_drafts_in(&mut self, data_folder: &Path) {
        self.draft.get_or_insert_with(|| Draft::new(data_folder, DRAFT_KIND));
        self.update_draft();
    }

    /// For closing without saving. Merely dropping the document leaves its draft.
    pub fn discard_draft(&mut self) {
        if let Some(draft) = self.draft.take() {
            draft.discard();
        }
    }

    fn update_draft(&self) {
        let Some(draft) = &self.draft else { return };
        if self.is_modified() {
            draft.keep(&self.sheet().name(Thing::STATION), vec![DraftedFile::new(self.text(), self.file.as_ref())]);
        } else {
            draft.discard();
        }
    }

    pub fn text(&self) -> &str {
        &self.history.current().text
    }

    pub fn path(&self) -> Option<&Path> {
        self.file.as_ref().map(GuardedFile::path)
    }

    /// Whether the text differs from the one that was opened or last saved.
    pub fn is_modified(&self) -> bool {
        self.saved_text.as_deref() != Some(self.text())
    }

    /// A number that changes whenever the text does.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// As much of the station as can be built. While the text does not parse, it is that of the last text that did.
    pub fn station(&self) -> &Station {
        &self.reading.station
    }

    /// The station, where the builder has found nothing wrong with it.
    pub fn sound_station(&self) -> Option<&Station> {
        Some(self.station()).filter(|_| self.reading.is_sound && self.syntax_error.is_none())
    }

    pub fn syntax_error(&self) -> Option<&SyntaxError> {
        self.syntax_error.as_deref()
    }

    /// Errors first, and then remarks. There are none while the text does not parse.
    pub fn problems(&self) -> &[Problem] {
        if self.syntax_error.is_some() { &[] } else { &self.reading.problems }
    }

    pub(super) fn sheet(&self) -> &Sheet {
        &self.reading.surveyed.sheet
    }

    /// Makes an edit and all that follows from it, as one step.
    pub fn apply(&mut self, edit: Edit) -> Result<Applied, Refusal> {
        if let Edit::Text(text) = edit {
            check_size(&text)?;
            if self.history.record_typing(Step::written(&text)) {
                self.read_text();
            }
            return Ok(Applied { selection: Selection::default(), shift: ORIGIN });
        }
        if self.syntax_error.is_some() {
            return Err(Reason::BrokenText.into());
        }

        let pins = self.history.current().pins.clone().unwrap_or_else(|| Pins::all_of(self.sheet()));
        let edited = edits::make(edit, &self.reading.surveyed, self.station().layout(), pins)?;
        if edited.text != self.text() {
            check_size(&edited.text)?;
            // Only a figure beyond what the format can hold keeps an edited text from parsing.
            self.reading = Reading::of(self.source_with(&edited.text)).map_err(|_| Reason::TooLarge)?;
            self.history.record(Step { text: edited.text.into(), pins: Some(edited.pins) });
            self.note_change();
        }
        Ok(edited.applied)
    }

    /// Lets the next [`Edit::Text`] be a step of its own.
    pub fn end_typing(&mut self) {
        self.history.end_typing();
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    /// Returns false where there is nothing to undo.
    pub fn undo(&mut self) -> bool {
        let has_changed = self.history.undo();
        if has_changed {
            self.read_text();
        }
        has_changed
    }

    /// Returns false where there is nothing to redo.
    pub fn redo(&mut self) -> bool {
        let has_changed = self.history.redo();
        if has_changed {
            self.read_text();
        }
        has_changed
    }

    fn source_with(&self, text: &str) -> Source {
        Source::new(self.path().map_or(NAME_WITHOUT_FILE.into(), |path| path.display().to_string()), text)
    }

    fn read_text(&mut self) {
        self.syntax_error = None;
        match Reading::of(self.source_with(self.text())) {
            Ok(reading) => self.reading = reading,
            Err(error) => self.syntax_error = Some(error),
        }
        self.note_change();
    }

    fn note_change(&mut self) {
        self.revision += 1;
        self.update_draft();
    }

    pub fn save(&mut self, overwrite: Overwrite) -> Result<(), SaveError> {
        self.file.as_mut().ok_or(SaveError::NoFile)?.save(&self.history.current().text, overwrite)?;
        self.note_saved();
        Ok(())
    }

    /// Replaces any file that is at `path`.
    pub fn save_as(&mut self, path: &Path) -> Result<(), SaveError> {
        let text = &self.history.current().text;
        match &mut self.file {
            Some(file) => file.save_as(path, text)?,
            None => self.file = Some(GuardedFile::create(path, text)?),
        }
        self.note_saved();
        Ok(())
    }

    fn note_saved(&mut self) {
        self.saved_text = Some(Arc::clone(&self.history.current().text));
        self.history.end_typing();
        self.update_draft();
    }

    /// Takes the text that the file has now. That is a step, which can be undone.
    pub fn reload(&mut self) -> Result<(), Error> {
        let Some(path) = self.path() else { return Ok(()) };
        let (file, source) = GuardedFile::open(path)?;
        self.file = Some(file);
        self.history.record(Step::written(&source.text));
        self.note_saved();
        self.read_text();
        Ok(())
    }
}

/// A larger file could be saved, but not opened again.
fn check_size(text: &str) -> Result<(), Refusal> {
    if text.len() as u64 > MAX_SOURCE_BYTES { Err(Reason::TooLarge.into()) } else { Ok(()) }
}
