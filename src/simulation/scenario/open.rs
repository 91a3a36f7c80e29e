//! Finding stations, scenarios and timetables: the built-in ones by name, and others by path.

use std::path::{Path, PathBuf};

use super::built_in::BuiltInScenario;
use super::timetable::{Answers, Book};
use super::{Scenario, file};
use crate::base::{Error, Source, same_name, unknown};
use crate::layout::Station;

/// What a file that a person has written is meant to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DocumentKind {
    Layout,
    Scenario,
    Timetable,
}

impl DocumentKind {
    /// Goes by the name before the opening bracket of a RON file. Without one, it guesses.
    pub fn of(source: &Source) -> Self {
        let is_ron = source.name.to_lowercase().ends_with(".ron");
        match source.ron_kind() {
            Some("Scenario") => Self::Scenario,
            Some("Layout") => Self::Layout,
            _ if is_ron && source.text.contains("station:") => Self::Scenario,
            _ if is_ron => Self::Layout,
            _ => Self::Timetable,
        }
    }
}

/// What a name or a path has led to.
pub(crate) enum Document {
    Scenario(Box<Scenario>),
    /// A timetable that has yet to be read.
    Timetable(TimetableFile),
}

/// A timetable's file, with all else that makes a scenario of it.
#[derive(Clone)]
pub(crate) struct TimetableFile {
    pub station: Station,
    /// The scenario file that names it.
    pub file: Option<Source>,
    pub book: Book,
}

impl Document {
    fn into_scenario(self) -> Result<Scenario, Error> {
        match self {
            Self::Scenario(scenario) => Ok(*scenario),
            Self::Timetable(timetable) => timetable.scenario(&Answers::load()),
        }
    }

    /// A scenario file that was read from `path`, together with the files that it names.
    fn of_scenario_file(source: Source, path: &Path) -> Result<Self, Error> {
        let file = file::parse(&source)?;
        let station = Station::named_in(&source, path, &file.station)?;
        let Some(name) = &file.timetable else {
            return Ok(Scenario::from_sources(station, Some(source), None)?.into());
        };
        let book = Book::open(&file_beside(&source, path, "timetable:", name)?)?;
        Ok(Self::Timetable(TimetableFile::new(station, Some(source), book)))
    }
}

impl From<Scenario> for Document {
    fn from(scenario: Scenario) -> Self {
        Self::Scenario(Box::new(scenario))
    }
}

impl TimetableFile {
    fn new(station: Station, file: Option<Source>, book: Book) -> Self {
        Self { book: book.reshaped_for(station.layout()), station, file }
    }

    pub fn scenario(&self, answers: &Answers) -> Result<Scenario, Error> {
        Scenario::from_book(self.station.clone(), self.file.clone(), &self.book, answers)
    }

    /// Whether the timetable itself has errors, and not only the scenario file that names it.
    #[cfg(feature = "window")]
    pub fn is_unclear(&self, answers: &Answers) -> bool {
        super::timetable::Import::of(&self.book, self.station.layout(), answers).errors().next().is_some()
    }
}

/// Opens a station, a scenario or a timetable, by name or path. A timetable is taken to be for the `current` station.
pub(crate) fn open(name_or_path: impl AsRef<Path>, current: &Station) -> Result<Scenario, Error> {
    find(name_or_path.as_ref(), current)?.into_scenario()
}

/// The first half of [`open`], after which a timetable can still be asked about.
pub(crate) fn find(path: &Path, current: &Station) -> Result<Document, Error> {
    let name = path.to_string_lossy();
    if Station::built_in().any(|known| same_name(known, &name)) {
        return Ok(Scenario::with_usual_traffic(Station::load(path)?).into());
    }
    if let Some(built_in) = BuiltInScenario::named(&name) {
        return Ok(built_in.load()?.into());
    }
    if is_meant_as_name(path) {
        let known = Station::built_in().chain(Scenario::built_in_names());
        return Err(Error::plain(unknown("station or scenario", &name, known)));
    }

    let timetable = |book| Ok(Document::Timetable(TimetableFile::new(current.clone(), None, book)));
    if Book::is_packed_at(path) || Book::file_of(path) != path {
        return timetable(Book::open(path)?);
    }
    let source = Source::read(path)?;
    if source.ron_kind() == Some("Tour") {
        return Err(Error::in_file(&source.name, "is a tour; give it to `open STATION --demo` with --tour"));
    }
    match DocumentKind::of(&source) {
        DocumentKind::Layout => Ok(Scenario::with_usual_traffic(Station::from_file(path)?).into()),
        DocumentKind::Scenario => Document::of_scenario_file(source, path),
        DocumentKind::Timetable => timetable(Book::of_text(source)),
    }
}

impl Scenario {
    /// Loads a built-in scenario by its name, or else a scenario file by its path.
    pub fn load(name_or_path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = name_or_path.as_ref();
        let name = path.to_string_lossy();
        if let Some(built_in) = BuiltInScenario::named(&name) {
            return built_in.load();
        }
        if is_meant_as_name(path) {
            return Err(Error::plain(unknown("scenario", &name, Self::built_in_names())));
        }
        Document::of_scenario_file(Source::read(path)?, path)?.into_scenario()
    }

    /// A station with the timetable at `path`.
    pub fn with_timetable(station: Station, path: &Path) -> Result<Self, Error> {
        TimetableFile::new(station, None, Book::open(path)?).scenario(&Answers::load())
    }

    /// A station with the timetable that the file at `path` names, and that lies beside it.
    pub fn with_timetable_named_in(source: &Source, path: &Path, name: &str, station: Station) -> Result<Self, Error> {
        Self::with_timetable(station, &file_beside(source, path, "timetable:", name)?)
    }

    /// The path that opens it anew, with the sheets that are read. None unless its timetable is in a file.
    #[cfg(feature = "window")]
    pub fn path(&self) -> Option<PathBuf> {
        let is_file = |source: &&Source| !BuiltInScenario::has(source) && Path::new(&source.name).is_file();
        let timetable = self.timetable.as_ref().filter(is_file)?;
        match &self.file {
            Some(file) => Some(file).filter(is_file).map(|file| file.name.clone().into()),
            None => Some(Book::path_with_sheets(&timetable.name, &self.table)),
        }
    }
}

impl Station {
    /// The station that the file at `path` names: a built-in one, or a layout that lies beside that file.
    pub(crate) fn named_in(source: &Source, path: &Path, name: &str) -> Result<Self, Error> {
        if let Some(built_in) = Self::built_in().find(|known| same_name(known, name)) {
            return Self::load(built_in);
        }
        let is_file_name = name.contains('.');
        if is_file_name {
            return Self::load(file_beside(source, path, "station:", name)?);
        }
        Err(source.problem_near(&["station:"], unknown("station", name, Self::built_in())).into())
    }
}

/// Whether a person who typed this has misspelt a built-in name, rather than named a file.
fn is_meant_as_name(path: &Path) -> bool {
    !Book::file_of(path).exists() && path.extension().is_none() && path.components().count() == 1
}

/// The file of that name beside the one at `path`. Where there is none, the error points at `field` in `source`.
fn file_beside(source: &Source, path: &Path, field: &str, name: &str) -> Result<PathBuf, Error> {
    let beside = path.with_file_name(name.replace('\\', "/"));
    if !Book::file_of(&beside).is_file() {
        let cause = format!("there is no file `{}`", beside.display());
        return Err(source.problem_near(&[field], cause).into());
    }
    Ok(beside)
}
