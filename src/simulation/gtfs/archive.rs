//! The files of a feed, in a zip or in a folder, and at its top or further down.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{BufReader, Read};
use std::path::{Path, PathBuf};

use zip::ZipArchive;

use super::error::FeedError;
use crate::simulation::scenario::timetable::Message;

/// The most that the files which are read may hold together, unpacked.
const MAX_GIGABYTES: u64 = 6;
const GIGABYTE: u64 = 1_000_000_000;

pub(super) const STOPS: &str = "stops.txt";
pub(super) const ROUTES: &str = "routes.txt";
pub(super) const TRIPS: &str = "trips.txt";
pub(super) const STOP_TIMES: &str = "stop_times.txt";
pub(super) const CALENDAR: &str = "calendar.txt";
pub(super) const CALENDAR_DATES: &str = "calendar_dates.txt";
pub(super) const FREQUENCIES: &str = "frequencies.txt";
pub(super) const TRANSFERS: &str = "transfers.txt";

const REQUIRED: [&str; 4] = [STOP_TIMES, STOPS, ROUTES, TRIPS];
const OPTIONAL: [&str; 4] = [CALENDAR, CALENDAR_DATES, FREQUENCIES, TRANSFERS];

/// macOS adds this folder to a zip, with a namesake of each file.
const MAC_METADATA: &str = "__MACOSX";

type Zip = ZipArchive<BufReader<File>>;

pub(super) struct Archive {
    store: Store,
    /// The unpacked bytes of each file that is there.
    sizes: BTreeMap<&'static str, u64>,
}

enum Store {
    Folder(PathBuf),
    Zip { zip: Zip, indices: BTreeMap<&'static str, usize> },
}

impl Archive {
    pub fn open(path: &Path) -> Result<Self, FeedError> {
        let archive = match unpacked_folder(path) {
            Some(folder) => Self::of_folder(&folder),
            None if path.is_dir() => Self::of_folder(&only_subfolder_with_feed(path).unwrap_or(path.to_owned())),
            None => Self::of_zip(path)?,
        };
        archive.check()?;
        Ok(archive)
    }

    /// Whether the path is meant as a feed, be it a sound one or not.
    pub fn is_at(path: &Path) -> bool {
        let is_zip = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip"));
        (is_zip && path.is_file()) || unpacked_folder(path).is_some()
    }

    fn of_folder(folder: &Path) -> Self {
        let size_of = |name| Some((name, folder.join(name).metadata().ok()?.len()));
        Self { sizes: used_files().filter_map(size_of).collect(), store: Store::Folder(folder.to_owned()) }
    }

    fn of_zip(path: &Path) -> Result<Self, FeedError> {
        let file = File::open(path).map_err(FeedError::unreadable)?;
        let mut zip = ZipArchive::new(BufReader::new(file)).map_err(|_| Message::new("gtfs-no-zip"))?;
        let paths: Vec<String> = zip.file_names().map(|name| name.unwrap_or_default().replace('\\', "/")).collect();
        let folder = folder_of_feed(&paths)?;

        let mut indices = BTreeMap::new();
        let mut sizes = BTreeMap::new();
        for name in used_files() {
            let wanted = format!("{folder}{name}");
            if let Some(index) = paths.iter().position(|path| path.eq_ignore_ascii_case(&wanted)) {
                indices.insert(name, index);
                sizes.insert(name, zip.by_index_raw(index).map_err(FeedError::unreadable)?.size());
            }
        }
        Ok(Self { store: Store::Zip { zip, indices }, sizes })
    }

    fn check(&self) -> Result<(), Message> {
        let bytes = self.sizes.values().fold(0, |sum: u64, size| sum.saturating_add(*size));
        if bytes > MAX_GIGABYTES * GIGABYTE {
            let size = format!("{:.1}", bytes as f64 / GIGABYTE as f64);
            return Err(Message::new("gtfs-too-large").with("size", size).with("most", MAX_GIGABYTES));
        }
        if let Some(missing) = REQUIRED.into_iter().find(|name| self.size_of(name) == 0) {
            return Err(Message::new("gtfs-no-file").with("file", missing));
        }
        if self.size_of(CALENDAR) == 0 && self.size_of(CALENDAR_DATES) == 0 {
            return Err(Message::new("gtfs-no-calendar"));
        }
        Ok(())
    }

    /// The unpacked bytes that a file is said to have. One that is missing has none.
    pub fn size_of(&self, name: &str) -> u64 {
        self.sizes.get(name).copied().unwrap_or(0)
    }

    /// The unpacked bytes of a file that is there.
    pub fn stream(&mut self, name: &str) -> Result<Box<dyn Read + '_>, FeedError> {
        Ok(match &mut self.store {
            Store::Folder(folder) => Box::new(File::open(folder.join(name)).map_err(FeedError::unreadable)?),
            Store::Zip { zip, indices } => Box::new(zip.by_index(indices[name]).map_err(FeedError::unreadable)?),
        })
    }
}

fn used_files() -> impl Iterator<Item = &'static str> {
    REQUIRED.into_iter().chain(OPTIONAL)
}

/// The folder of an unpacked feed, given that folder or one of the feed's files.
fn unpacked_folder(path: &Path) -> Option<PathBuf> {
    let is_one_file = path.file_name().is_some_and(|name| used_files().any(|used| name == used));
    let folder = if is_one_file { path.parent()? } else { path };
    folder.join(STOP_TIMES).is_file().then(|| folder.to_owned())
}

fn only_subfolder_with_feed(folder: &Path) -> Option<PathBuf> {
    let mut feeds = folder.read_dir().ok()?.filter_map(|entry| unpacked_folder(&entry.ok()?.path()));
    feeds.next().filter(|_| feeds.next().is_none())
}

/// The topmost folder of a zip that has stop times, with its closing slash. Empty where that is the top itself.
fn folder_of_feed(paths: &[String]) -> Result<&str, Message> {
    let depth = |folder: &str| folder.matches('/').count();
    let mut folders: Vec<&str> = paths.iter().filter_map(|path| folder_of_stop_times(path)).collect();
    folders.sort_by_key(|folder| depth(folder));
    match folders[..] {
        [first, second, ..] if depth(first) == depth(second) => {
            Err(Message::new("gtfs-several-feeds").with("first", first).with("second", second))
        }
        [first, ..] => Ok(first),
        [] => Err(Message::new("gtfs-no-file").with("file", STOP_TIMES)),
    }
}

fn folder_of_stop_times(path: &str) -> Option<&str> {
    let (folder, name) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
    (name.eq_ignore_ascii_case(STOP_TIMES) && !folder.contains(MAC_METADATA)).then_some(folder)
}
