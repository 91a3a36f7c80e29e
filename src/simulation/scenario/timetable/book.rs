//! A timetable's file as sheets of cells. A text file is a book of one sheet.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::message::Message;
use super::sheet::{MAX_COLUMNS, Sheet};
use super::{delimited, workbook};
use crate::base::{Error, Source, quoted, same_name};

/// What stands between the name of a file and that of a sheet, as in `plan.xlsx#Monday`.
const BEFORE_SHEET: char = '#';

#[derive(Clone, Debug)]
pub(crate) struct Book {
    /// The path of the file, as messages give it.
    pub name: Arc<str>,
    pub sheets: Vec<Sheet>,
    /// The indices of the sheets that the user has asked for. Without any, the timetable is looked for.
    pub chosen: Vec<usize>,
    /// Why the file cannot be read at all.
    pub(super) flaw: Option<Message>,
    /// The text, where the sheet is just as that has it.
    pub(in crate::simulation::scenario) source: Option<Source>,
}

impl Book {
    /// Opens a text file or a workbook. The names of sheets may follow its path, each after a `#`.
    pub fn open(path: &Path) -> Result<Self, Error> {
        let (file, sheet_names) = split_path(path);
        let name = file.display().to_string();
        let mut bytes = Vec::new();
        let read = File::open(&file).and_then(|file| file.take(workbook::MAX_FILE_BYTES + 1).read_to_end(&mut bytes));
        read.map_err(|cause| Error::in_file(&name, format!("cannot be read: {cause}")))?;

        let mut book = Self::of_bytes(name, &bytes)?;
        for sheet_name in sheet_names {
            book.choose(&sheet_name);
        }
        Ok(book)
    }

    pub fn of_bytes(name: String, bytes: &[u8]) -> Result<Self, Error> {
        if !workbook::is_packed(bytes) {
            return Ok(Self::of_text(Source::read_from(name, bytes)?));
        }
        let unread = Self { name: name.into(), sheets: Vec::new(), chosen: Vec::new(), flaw: None, source: None };
        Ok(match workbook::read(bytes) {
            Ok(sheets) => Self { sheets: sheets.into_iter().map(delimited::unpacked).collect(), ..unread },
            Err(flaw) => Self { flaw: Some(flaw), ..unread },
        })
    }

    pub fn of_text(source: Source) -> Self {
        let sheets = vec![delimited::unpacked(delimited::read(&source.text))];
        let flaw = if is_markup(&source.text) {
            Some(Message::new("reading-markup"))
        } else {
            (sheets[0].width() > MAX_COLUMNS).then(|| Message::new("reading-too-wide").with("most", MAX_COLUMNS))
        };
        Self { name: source.name.as_str().into(), sheets, chosen: Vec::new(), flaw, source: Some(source) }
    }

    /// The file that a path leads to, without the names of sheets after it.
    pub fn file_of(path: &Path) -> PathBuf {
        split_path(path).0
    }

    /// Whether the file at `path` is packed as a workbook is, and so cannot be any of the program's text files.
    pub fn is_packed_at(path: &Path) -> bool {
        let mut start = [0; 4];
        let file = Self::file_of(path);
        // A pipe could not be read a second time.
        let is_read = file.is_file() && File::open(file).and_then(|mut file| file.read_exact(&mut start)).is_ok();
        is_read && workbook::is_packed(&start)
    }

    /// The path that names the sheets which a table was read from.
    #[cfg(feature = "window")]
    pub fn path_with_sheets(file: &str, table: &super::table::Table) -> PathBuf {
        let mut sheets: Vec<&str> = table.rows.iter().filter_map(|row| row.origin.as_ref()?.sheet.as_deref()).collect();
        sheets.dedup();
        sheets.iter().fold(file.to_owned(), |path, sheet| format!("{path}{BEFORE_SHEET}{sheet}")).into()
    }

    /// Without the folders before it.
    pub fn file_name(&self) -> &str {
        self.name.rsplit(['/', '\\']).next().unwrap_or_default()
    }

    /// Fails where there are no cells that a question could be about.
    #[cfg(feature = "window")]
    pub fn check_readable(&self, language: crate::base::Language) -> Result<(), Error> {
        let is_empty = self.sheets.iter().all(|sheet| sheet.lines.is_empty());
        let flaw = self.flaw.clone().or(is_empty.then(|| Message::new("reading-empty")));
        flaw.map_or(Ok(()), |flaw| Err(Error::in_file(&self.name, flaw.text(language))))
    }

    pub fn sheet_names(&self) -> Vec<String> {
        self.sheets.iter().map(Sheet::title).collect()
    }

    pub fn sheet_named(&self, name: &str) -> Option<usize> {
        self.sheets.iter().position(|sheet| same_name(&sheet.title(), name))
    }

    fn choose(&mut self, name: &str) {
        match self.sheet_named(name) {
            Some(index) if self.chosen.contains(&index) => {}
            Some(index) => self.chosen.push(index),
            None if self.source.is_some() => self.flaw = Some(Message::new("reading-text-has-no-sheets")),
            None => {
                let unknown = Message::new("reading-unknown-sheet").with("written", quoted(name));
                self.flaw.get_or_insert(unknown.with("sheets", self.sheet_names().join(", ")));
            }
        }
    }
}

/// Web sites hand out pages of HTML or XML under the name of a workbook.
fn is_markup(text: &str) -> bool {
    let start = quoted(text.trim_start()).to_lowercase();
    ["<?xml", "<!doctype", "<html", "<table", "<meta"].iter().any(|tag| start.starts_with(tag))
}

/// The file and the names of sheets. A file may itself have a `#` in its name, so the longest that exists is meant.
fn split_path(path: &Path) -> (PathBuf, Vec<String>) {
    let text = path.to_str().filter(|_| !path.exists()).unwrap_or_default();
    let mut splits = text.rmatch_indices(BEFORE_SHEET).map(|(at, _)| (Path::new(&text[..at]), &text[at + 1..]));
    match splits.find(|(file, _)| file.is_file()) {
        Some((file, sheets)) => (file.to_owned(), sheets.split(BEFORE_SHEET).map(str::to_owned).collect()),
        None => (path.to_owned(), Vec::new()),
    }
}
