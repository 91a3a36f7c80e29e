//! Notices when a file is saved.

use std::path::Path;
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Weak};
use std::time::{Duration, SystemTime};

use egui::Context;

/// How often the file is looked at. Unlike the system's notices, this works for network drives, and for editors that
/// save by renaming.
const POLL_INTERVAL: Duration = Duration::from_millis(250);

/// Has a thread load the file each time that it is saved, and wakes the window.
pub struct FileWatch<T> {
    saved: Receiver<T>,
    /// The thread ends once this is dropped.
    _is_wanted: Arc<()>,
}

impl<T: Send + 'static> FileWatch<T> {
    pub fn over(ctx: &Context, path: &Path, load: fn(&Path) -> T) -> Option<Self> {
        let path = path.to_owned();
        let loaded = FileStamp::of(&path);
        let (sender, saved) = mpsc::channel();
        let is_wanted = Arc::new(());

        let poller = Poller { load, sender, is_wanted: Arc::downgrade(&is_wanted), ctx: ctx.clone() };
        let thread = std::thread::Builder::new().name("watch".into()).spawn(move || poller.run(&path, loaded));
        if let Err(cause) = thread {
            log::warn!("a file cannot be watched: {cause}");
            return None;
        }
        Some(Self { saved, _is_wanted: is_wanted })
    }

    /// What has been loaded last, if the file has been saved since this was last asked.
    pub fn latest(&self) -> Option<T> {
        self.saved.try_iter().last()
    }
}

/// What changes about a file when it is saved.
#[derive(Clone, Copy, PartialEq, Eq)]
struct FileStamp {
    length: u64,
    modified: Option<SystemTime>,
}

impl FileStamp {
    fn of(path: &Path) -> Option<Self> {
        let metadata = path.metadata().ok()?;
        Some(Self { length: metadata.len(), modified: metadata.modified().ok() })
    }
}

/// The thread's side of a [`FileWatch`].
struct Poller<T> {
    load: fn(&Path) -> T,
    sender: Sender<T>,
    is_wanted: Weak<()>,
    ctx: Context,
}

impl<T> Poller<T> {
    fn run(&self, path: &Path, mut loaded: Option<FileStamp>) {
        let mut previous = loaded;
        while self.is_wanted.strong_count() > 0 {
            std::thread::sleep(POLL_INTERVAL);
            let stamp = FileStamp::of(path);
            // A file that is still changing may be half written.
            let is_at_rest = stamp == previous;
            previous = stamp;
            if is_at_rest && stamp != loaded {
                loaded = stamp;
                self.sender.send((self.load)(path)).ok();
                self.ctx.request_repaint();
            }
        }
    }
}
