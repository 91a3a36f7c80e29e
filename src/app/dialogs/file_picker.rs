//! The system's dialog for choosing a file. It runs on a thread of its own, so that the clock goes on meanwhile.

use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::time::{Duration, Instant};

use egui::Context;

/// A dialog that cannot open, as on Linux without a portal, answers as if it had been cancelled. No person cancels it
/// as quickly as this.
const QUICKEST_CANCEL: Duration = Duration::from_millis(700);

pub enum PickerAnswer {
    File(PathBuf),
    Cancelled,
    /// The system has no such dialog, so the path must be typed.
    Unavailable,
}

pub struct FilePicker {
    answer: Receiver<PickerAnswer>,
}

impl FilePicker {
    /// `ask` shows the dialog and waits for it.
    pub fn show(ctx: &Context, ask: impl FnOnce() -> Option<PathBuf> + Send + 'static) -> Self {
        let (sender, answer) = mpsc::channel();
        let ctx = ctx.clone();
        std::thread::spawn(move || {
            let began = Instant::now();
            let answer = match ask() {
                Some(file) => PickerAnswer::File(file),
                None if began.elapsed() < QUICKEST_CANCEL => PickerAnswer::Unavailable,
                None => PickerAnswer::Cancelled,
            };
            // The window may have stopped waiting for it.
            sender.send(answer).ok();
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
