//! Unsaved work, kept in the data folder so that it survives the end of the program.
//!
//! Each open document has a draft of its own, `drafts/KIND-XXXXXX.ron`, and locks the file `KIND-XXXXXX.lock` beside
//! it. The system lifts that lock however the program ends. A draft whose lock can be taken is thus *abandoned*, and
//! copies of the program that run side by side never touch each other's.

use std::cmp::Reverse;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::{self, JoinHandle};
use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use super::GuardedFile;
use crate::base::{Error, Source, files};

const VERSION: u32 = 1;
const FOLDER: &str = "drafts";

/// The draft of one open document. Dropping it leaves the draft on disk.
#[derive(Debug)]
pub(crate) struct Draft {
    /// Takes what the draft is to hold, or `None` to remove it. Only dropping takes the sender away.
    to_writer: Option<Sender<Option<Contents>>>,
    writer: Option<JoinHandle<()>>,
}

/// The unsaved text of one file.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct DraftedFile {
    /// The file that it is to be saved to.
    path: Option<PathBuf>,
    /// The checksum of that file when it was read.
    checksum: Option<u32>,
    pub text: String,
}

/// A draft as it is stored.
#[derive(Debug, Serialize, Deserialize)]
#[serde(rename = "Draft", deny_unknown_fields)]
struct Contents {
    version: u32,
    title: String,
    files: Vec<DraftedFile>,
}

/// The draft of a program that has ended. No other copy of the program is offered it while this value lives.
#[derive(Debug)]
pub(crate) struct AbandonedDraft {
    slot: Slot,
    contents: Contents,
    changed: SystemTime,
}

/// The place of a draft, which belongs to whoever holds its lock.
#[derive(Debug)]
struct Slot {
    path: PathBuf,
    lock: File,
}

impl DraftedFile {
    pub fn new(text: impl Into<String>, file: Option<&GuardedFile>) -> Self {
        // A path that is no Unicode cannot be stored, and the text matters more.
        let file = file.filter(|file| file.path().to_str().is_some());
        Self {
            path: file.map(|file| file.path().to_owned()),
            checksum: file.map(GuardedFile::checksum),
            text: text.into(),
        }
    }

    /// The file that the text belongs to. It counts as changed if it has changed since the work on it began.
    pub fn guarded_file(&self) -> Option<GuardedFile> {
        Some(GuardedFile::resume(self.path.as_ref()?, self.checksum?))
    }
}

impl Draft {
    /// A draft that holds nothing yet. `kind` is a word for the editor, such as `layout`.
    pub fn new(data_folder: &Path, kind: &'static str) -> Self {
        let folder = data_folder.join(FOLDER);
        Self::written_by(Writer { folder, prefix: format!("{kind}-"), slot: None })
    }

    fn written_by(writer: Writer) -> Self {
        let (to_writer, orders) = mpsc::channel();
        Self { to_writer: Some(to_writer), writer: Some(thread::spawn(move || writer.run(&orders))) }
    }

    /// Returns at once, and leaves the waiting for the disk to another thread.
    pub fn keep(&self, title: &str, files: Vec<DraftedFile>) {
        self.order(Some(Contents { version: VERSION, title: title.to_owned(), files }));
    }

    /// Removes the draft, since the work is saved or no longer wanted.
    pub fn discard(&self) {
        self.order(None);
    }

    fn order(&self, contents: Option<Contents>) {
        if self.to_writer.as_ref().is_none_or(|sender| sender.send(contents).is_err()) {
            log::warn!("drafts are no longer written");
        }
    }

    /// The drafts of one kind that no running program has, the newest first. One that cannot be read is left alone.
    pub fn abandoned(data_folder: &Path, kind: &str) -> Vec<AbandonedDraft> {
        let entries = fs::read_dir(data_folder.join(FOLDER)).into_iter().flatten().flatten();
        let is_of_kind = |name: &str| name.starts_with(&format!("{kind}-")) && name.ends_with(".ron");
        let of_kind = entries.filter(|entry| is_of_kind(&entry.file_name().to_string_lossy()));
        let mut drafts: Vec<_> = of_kind.filter_map(|entry| AbandonedDraft::claim(entry.path())).collect();
        drafts.sort_by_key(|draft| Reverse(draft.changed));
        drafts
    }

    /// The files that the text of a stored draft holds.
    #[cfg(test)]
    pub fn files_in(source: &Source) -> Result<Vec<DraftedFile>, Error> {
        Ok(Contents::read(source)?.files)
    }
}

impl Drop for Draft {
    /// Waits until the last order is carried out.
    fn drop(&mut self) {
        self.to_writer = None;
        if self.writer.take().is_some_and(|writer| writer.join().is_err()) {
            log::warn!("the last draft was not written");
        }
    }
}

impl Contents {
    fn read(source: &Source) -> Result<Self, Error> {
        source.parse_ron(VERSION)
    }
}

impl AbandonedDraft {
    fn claim(path: PathBuf) -> Option<Self> {
        let lock = File::options().append(true).create(true).open(lock_beside(&path)).ok()?;
        lock.try_lock().ok()?;
        let changed = fs::metadata(&path).and_then(|metadata| metadata.modified()).ok()?;
        // With its escapes, the draft of a large file is over the limit of `Source::read`.
        let source = Source::new(path.display().to_string(), fs::read_to_string(&path).ok()?);
        let contents = Contents::read(&source).inspect_err(|error| log::warn!("{error}")).ok()?;
        Some(Self { slot: Slot { path, lock }, contents, changed })
    }

    pub fn title(&self) -> &str {
        &self.contents.title
    }

    /// The file that was being edited, where there was one.
    pub fn path(&self) -> Option<&Path> {
        self.contents.files.iter().find_map(|file| file.path.as_deref())
    }

    pub fn changed(&self) -> SystemTime {
        self.changed
    }

    pub fn discard(self) {
        self.slot.remove();
    }

    /// Goes on with the work. The draft stays on disk, and is now that of the running program.
    pub fn resume(self) -> (Draft, Vec<DraftedFile>) {
        let folder = self.slot.path.parent().map(Path::to_owned).unwrap_or_default();
        let name = self.slot.path.file_name().unwrap_or_default().to_string_lossy();
        let prefix = format!("{}-", name.rsplit_once('-').map_or("", |(kind, _random)| kind));
        (Draft::written_by(Writer { folder, prefix, slot: Some(self.slot) }), self.contents.files)
    }
}

impl Slot {
    fn create(folder: &Path, prefix: &str) -> io::Result<Self> {
        fs::create_dir_all(folder)?;
        let (lock, lock_path) = tempfile::Builder::new().prefix(prefix).suffix(".lock").tempfile_in(folder)?.keep()?;
        lock.lock()?;
        Ok(Self { path: lock_path.with_extension("ron"), lock })
    }

    /// The draft goes first, so that nobody finds it without its lock.
    fn remove(self) {
        let removed = fs::remove_file(&self.path);
        drop(self.lock);
        if let Err(cause) = removed.and(fs::remove_file(lock_beside(&self.path))) {
            log::warn!("{} cannot be removed: {cause}", self.path.display());
        }
    }
}

fn lock_beside(draft: &Path) -> PathBuf {
    draft.with_extension("lock")
}

/// Carries out the orders of a [`Draft`], on a thread of its own.
struct Writer {
    folder: PathBuf,
    prefix: String,
    slot: Option<Slot>,
}

impl Writer {
    fn run(mut self, orders: &Receiver<Option<Contents>>) {
        while let Ok(order) = orders.recv() {
            // Of the orders that have piled up, only the last matters.
            if let Some(contents) = orders.try_iter().last().unwrap_or(order) {
                if let Err(cause) = self.write(&contents) {
                    log::warn!("no draft can be kept in {}: {cause}", self.folder.display());
                }
            } else if let Some(slot) = self.slot.take() {
                slot.remove();
            }
        }
    }

    fn write(&mut self, contents: &Contents) -> io::Result<()> {
        let style = ron::ser::PrettyConfig::new().struct_names(true);
        let text = ron::ser::to_string_pretty(contents, style).map_err(io::Error::other)?;
        let slot = match &mut self.slot {
            Some(slot) => slot,
            none => none.insert(Slot::create(&self.folder, &self.prefix)?),
        };
        files::replace(&slot.path, text.as_bytes())
    }
}
