//! The system's dialog for choosing a file. It runs on a thread of its own, so that the clock goes on meanwhile.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, TryRecvError};

use egui::{Context, Ui};

/// In points.
const FORM_WIDTH: f32 = 620.0;
const FORM_MARGINS: f32 = 60.0;

/// What the user is asked to choose.
pub enum FileQuestion {
    Open { title: String, filter_name: String, extensions: &'static [&'static str] },
    Folder { title: String },
    Save { title: String, name: String, extension: &'static str },
}

pub enum PickerAnswer {
    File(PathBuf),
    Cancelled,
    /// The system has no such dialog, so the path must be typed.
    Unavailable,
}

/// A way to ask for a file, and to wait for the answer. The default has no dialog.
#[derive(Clone)]
pub struct SystemDialog(Arc<dyn Fn(FileQuestion) -> PickerAnswer + Send + Sync>);

impl Default for SystemDialog {
    fn default() -> Self {
        Self::new(|_| PickerAnswer::Unavailable)
    }
}

impl SystemDialog {
    pub fn new(ask: impl Fn(FileQuestion) -> PickerAnswer + Send + Sync + 'static) -> Self {
        Self(Arc::new(ask))
    }

    /// The system's own dialog. It belongs to the window, and so stays in front of it.
    pub fn of_window(window: &eframe::CreationContext<'_>) -> Self {
        let blank = rfd::FileDialog::new().set_parent(window);
        Self::new(move |question| ask_system(blank.clone(), question))
    }
}

fn ask_system(dialog: rfd::FileDialog, question: FileQuestion) -> PickerAnswer {
    // A dialog that cannot open answers as if it had been cancelled, so that is found out first.
    #[cfg(all(unix, not(target_os = "macos")))]
    if !free_desktop::has_file_dialog() {
        return PickerAnswer::Unavailable;
    }
    let file = match question {
        FileQuestion::Open { title, filter_name, extensions } => {
            dialog.set_title(title).add_filter(filter_name, extensions).pick_file()
        }
        FileQuestion::Folder { title } => dialog.set_title(title).pick_folder(),
        FileQuestion::Save { title, name, extension } => {
            dialog.set_title(title).set_file_name(name).add_filter(extension, &[extension]).save_file()
        }
    };
    file.map_or(PickerAnswer::Cancelled, PickerAnswer::File)
}

/// On Linux a file dialog is a service of the desktop, which may be missing.
#[cfg(all(unix, not(target_os = "macos")))]
mod free_desktop {
    use std::process::Command;

    /// Whether either of the two is there that `rfd` tries.
    pub fn has_file_dialog() -> bool {
        pollster::block_on(portal_version()).is_ok() || has_zenity()
    }

    async fn portal_version() -> zbus::Result<u32> {
        let bus = zbus::Connection::session().await?;
        let service = "org.freedesktop.portal.Desktop";
        let path = "/org/freedesktop/portal/desktop";
        let file_chooser = zbus::Proxy::new(&bus, service, path, "org.freedesktop.portal.FileChooser").await?;
        file_chooser.get_property("version").await
    }

    fn has_zenity() -> bool {
        Command::new("zenity").arg("--version").output().is_ok_and(|output| output.status.success())
    }
}

/// A dialog that is open.
pub struct FilePicker {
    answer: Receiver<PickerAnswer>,
}

impl FilePicker {
    pub fn show(ctx: &Context, dialog: &SystemDialog, question: FileQuestion) -> Self {
        let (sender, answer) = mpsc::channel();
        let ctx = ctx.clone();
        let SystemDialog(ask) = dialog.clone();
        std::thread::spawn(move || {
            // The window may have stopped waiting for the answer.
            sender.send(ask(question)).ok();
            ctx.request_repaint();
        });
        Self { answer }
    }

    /// None while the dialog is still open.
    pub fn answer(&self) -> Option<PickerAnswer> {
        match self.answer.try_recv() {
            Ok(answer) => Some(answer),
            Err(TryRecvError::Empty) => None,
            Err(TryRecvError::Disconnected) => Some(PickerAnswer::Cancelled),
        }
    }
}

/// A path as a person types or pastes it. Windows puts quotation marks round one that is copied.
pub fn typed_path(text: &str) -> PathBuf {
    PathBuf::from(text.trim().trim_matches('"'))
}

/// Makes a form in which a path is typed as wide as a long path, where the window has the room.
pub fn fit_form_to_window(ui: &mut Ui) {
    ui.set_width(FORM_WIDTH.min(ui.ctx().content_rect().width() - FORM_MARGINS));
}
