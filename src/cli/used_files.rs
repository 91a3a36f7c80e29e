//! Keeps a command from writing over a file that it reads, or over another that it writes.
//!
//! No option allows that, since it can only be a slip. Files are compared by what they are and not by how they are
//! named, so that neither a link nor a roundabout path gets past.

use std::fs;
use std::path::{Component, Path, PathBuf};

use same_file::Handle;

use crate::base::{Error, Source};
use crate::layout::Station;
use crate::simulation::Scenario;
use crate::simulation::timetable::Book;

/// The most symbolic links that are followed in one path, as on Linux.
const MAX_LINKS: usize = 40;

/// The files that one command reads or writes.
#[derive(Debug)]
pub(super) struct UsedFiles {
    files: Vec<UsedFile>,
}

#[derive(Debug)]
struct UsedFile {
    /// What the file is to the command, such as "the drill".
    purpose: &'static str,
    identity: FileIdentity,
}

#[derive(Debug)]
enum FileIdentity {
    /// The file at this path, which need not exist yet.
    Named(PathBuf),
    /// Whatever the shell has connected a standard stream to.
    Stream(Handle),
}

impl UsedFiles {
    /// Every command uses the files that its results and its messages are redirected to.
    pub fn new() -> Self {
        let mut used = Self { files: Vec::new() };
        used.add_stream("the standard output", Handle::stdout());
        used.add_stream("the standard error", Handle::stderr());
        used
    }

    pub fn add(&mut self, purpose: &'static str, path: &Path) {
        self.files.push(UsedFile { purpose, identity: FileIdentity::Named(path.to_owned()) });
    }

    pub fn add_standard_input(&mut self, purpose: &'static str) {
        self.add_stream(purpose, Handle::stdin());
    }

    fn add_stream(&mut self, purpose: &'static str, stream: std::io::Result<Handle>) {
        // A stream that is closed has no file to protect.
        if let Ok(handle) = stream {
            self.files.push(UsedFile { purpose, identity: FileIdentity::Stream(handle) });
        }
    }

    /// Adds a station's layout file. A built-in station has none.
    pub fn add_station(&mut self, station: &Station) {
        if let Some(path) = &station.layout().file {
            self.add("the layout", path);
        }
    }

    /// Adds the files behind a scenario that was loaded from `argument`, which is a path or a built-in name.
    pub fn add_scenario(&mut self, purpose: &'static str, argument: &Path, scenario: &Scenario) {
        self.add_station(&scenario.station);

        let argument = &Book::file_of(argument);
        let is_argument = |source: &Source| source.name == argument.to_string_lossy();
        if scenario.file.as_ref().is_some_and(is_argument) {
            self.add(purpose, argument);
            if let Some(timetable) = &scenario.timetable {
                self.add("the timetable", &path_beside(argument, timetable));
            }
        } else if scenario.timetable.as_ref().is_some_and(is_argument) {
            self.add("the timetable", argument);
        }
    }

    /// Fails where writing `purpose` to `path` would write over one of the files that are in use.
    pub fn check_output(&self, purpose: &str, path: &Path) -> Result<(), Error> {
        // A terminal, a pipe or `/dev/null` keeps nothing that could be lost.
        if path.exists() && !path.is_file() {
            return Ok(());
        }
        let Some(used) = self.files.iter().find(|used| used.identity.is_at(path)) else { return Ok(()) };
        let cause = format!("is {} of this command, and cannot also be {purpose}; choose another name", used.purpose);
        Err(Error::in_file(path.display(), cause))
    }
}

impl FileIdentity {
    /// Whether this is the file at `path`, which is an ordinary file or does not exist yet.
    fn is_at(&self, path: &Path) -> bool {
        match self {
            Self::Stream(handle) => Handle::from_path(path).is_ok_and(|other| other == *handle),
            Self::Named(own_path) => {
                // Only opening both files shows that they are hard links. A named pipe would block on being opened.
                let is_hard_link = own_path.is_file() && same_file::is_same_file(own_path, path).unwrap_or(false);
                is_hard_link || real_path(own_path) == real_path(path)
            }
        }
    }
}

/// The path that a timetable was read from, for the scenario at `scenario_path` that names it.
///
/// A source's name is only text, which spoils the name of a folder that is not Unicode.
fn path_beside(scenario_path: &Path, timetable: &Source) -> PathBuf {
    let folder = scenario_path.parent().unwrap_or(Path::new(""));
    let named = Path::new(&timetable.name);
    match named.strip_prefix(&*folder.to_string_lossy()) {
        Ok(within_folder) => folder.join(within_folder),
        Err(_) => named.to_owned(),
    }
}

/// An absolute path without symbolic links and `..`. Unlike `fs::canonicalize` this works for a file yet to be made.
fn real_path(path: &Path) -> PathBuf {
    let mut real = PathBuf::new();
    let mut links_left = MAX_LINKS;
    walk(&mut real, &std::path::absolute(path).unwrap_or(path.to_owned()), &mut links_left);
    real
}

/// Moves `place` along a path, as the system would.
fn walk(place: &mut PathBuf, path: &Path, links_left: &mut usize) {
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir => {
                place.pop();
            }
            _ => place.push(component),
        }
        if *links_left > 0
            && let Ok(target) = fs::read_link(&*place)
        {
            *links_left -= 1;
            place.pop();
            walk(place, &target, links_left);
        }
    }
}
