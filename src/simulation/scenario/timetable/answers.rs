//! What the user has said about files that were unclear. It is kept, so that nothing is asked twice.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::column::Role;
use super::places::Place;
use crate::base::{Error, Source, files, fold};
use crate::layout::Layout;

const VERSION: u32 = 1;
const FILE_NAME: &str = "import-answers.ron";

#[cfg(test)]
thread_local! {
    static TEST_FOLDER: std::cell::RefCell<Option<PathBuf>> = const { std::cell::RefCell::new(None) };
}

static NONE_YET: StationAnswers = StationAnswers {
    places: BTreeMap::new(),
    tracks: BTreeMap::new(),
    classes: BTreeMap::new(),
    left_out: BTreeSet::new(),
};

/// Headers and names are kept as [`fold`] gives them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename = "ImportAnswers", deny_unknown_fields)]
pub(crate) struct Answers {
    version: u32,
    /// What the columns under these headers stand for.
    #[serde(default)]
    headings: BTreeMap<Vec<String>, Vec<Role>>,
    /// Which to read of a workbook that has these sheets.
    #[serde(default)]
    sheets: BTreeMap<Vec<String>, Vec<String>>,
    /// By the station's name.
    #[serde(default)]
    stations: BTreeMap<String, StationAnswers>,
}

/// Each name that a file had, with the text that is read in its place.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct StationAnswers {
    pub(super) places: BTreeMap<String, String>,
    pub(super) tracks: BTreeMap<String, String>,
    pub(super) classes: BTreeMap<String, String>,
    /// The summaries of the rows that are left out for as long as they are bad.
    pub left_out: BTreeSet<String>,
}

impl Default for Answers {
    fn default() -> Self {
        Self { version: VERSION, headings: BTreeMap::new(), sheets: BTreeMap::new(), stations: BTreeMap::new() }
    }
}

impl Answers {
    fn usual_path() -> Option<PathBuf> {
        #[cfg(test)]
        let data_folder = || TEST_FOLDER.with_borrow(|folder| folder.clone().filter(|folder| folder.exists()));
        #[cfg(not(test))]
        let data_folder = crate::base::data_folder;
        Some(data_folder()?.join(FILE_NAME))
    }

    /// Gives the test on this thread a user whose answers are kept, for as long as the folder is there.
    #[cfg(test)]
    pub fn keep_in(folder: &Path) {
        TEST_FOLDER.set(Some(folder.to_owned()));
    }

    /// The user's answers. Where their file is damaged there are none, and the questions come again.
    pub fn load() -> Self {
        let loaded = Self::usual_path().map(|path| Self::load_from(&path));
        loaded.and_then(|loaded| loaded.inspect_err(|error| log::warn!("{error}")).ok()).unwrap_or_default()
    }

    pub fn load_from(path: &Path) -> Result<Self, Error> {
        if path.exists() { Self::read(&Source::read(path)?) } else { Ok(Self::default()) }
    }

    pub fn read(source: &Source) -> Result<Self, Error> {
        source.parse_ron(VERSION)
    }

    pub fn save(&self) -> Result<(), Error> {
        Self::usual_path().map_or(Ok(()), |path| self.save_to(&path))
    }

    /// A file that cannot be read, as one from a newer release, is not written over.
    pub fn save_to(&self, path: &Path) -> Result<(), Error> {
        let unwritten =
            |cause: &dyn std::fmt::Display| Error::in_file(path.display(), format!("cannot be written: {cause}"));
        let _lock = files::Lock::take(path).map_err(|cause| unwritten(&cause))?;
        Self::load_from(path)?;
        let style = ron::ser::PrettyConfig::new().struct_names(false).compact_arrays(true);
        let fields = ron::ser::to_string_pretty(self, style).map_err(|cause| unwritten(&cause))?;
        files::replace(path, format!("ImportAnswers{fields}\n").as_bytes()).map_err(|cause| unwritten(&cause))
    }

    pub fn at(&self, layout: &Layout) -> &StationAnswers {
        self.stations.get(&layout.name).unwrap_or(&NONE_YET)
    }

    pub fn at_mut(&mut self, layout: &Layout) -> &mut StationAnswers {
        self.stations.entry(layout.name.clone()).or_default()
    }

    pub(super) fn has_headings(&self) -> bool {
        !self.headings.is_empty()
    }

    pub(super) fn roles(&self, headers: &[String]) -> Option<&[Role]> {
        self.headings.get(&signature(headers)).map(Vec::as_slice)
    }

    /// None forgets the answer.
    pub fn set_roles(&mut self, headers: &[String], roles: Option<&[Role]>) {
        set(&mut self.headings, signature(headers), roles.map(<[Role]>::to_vec));
    }

    pub(super) fn sheets_among(&self, all: &[String]) -> Option<&[String]> {
        self.sheets.get(all).map(Vec::as_slice)
    }

    pub fn set_sheets_among(&mut self, all: Vec<String>, chosen: Option<Vec<String>>) {
        set(&mut self.sheets, all, chosen);
    }
}

impl StationAnswers {
    pub fn place(&self, layout: &Layout, written: &str) -> Option<Place> {
        let meant = self.places.get(&fold(written))?;
        Place::all(layout).find(|place| place.name(layout) == meant)
    }

    /// None forgets the answer.
    pub fn set_place(&mut self, layout: &Layout, written: &str, place: Option<Place>) {
        set(&mut self.places, fold(written), place.map(|place| place.name(layout).to_owned()));
    }
}

pub(super) fn set<Key: Ord, Value>(answers: &mut BTreeMap<Key, Value>, key: Key, answer: Option<Value>) {
    match answer {
        Some(answer) => answers.insert(key, answer),
        None => answers.remove(&key),
    };
}

/// What a header is known again by. Empty cells at its end do not count, unless it has no others.
fn signature(headers: &[String]) -> Vec<String> {
    let width = headers.iter().rposition(|header| !header.is_empty()).map_or(headers.len(), |last| last + 1);
    headers[..width].iter().map(|header| fold(header)).collect()
}
