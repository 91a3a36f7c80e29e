//! What can stand over any screen that has menus. Several of these can be open at once.
//!
//! Each dialog owns what is being typed or chosen in it, and sends a command once that is settled.

mod drawing;
mod exercise;
mod feed;
mod file_picker;
mod import;
mod offer;
mod open_file;
mod pin;
mod restoring;
mod save_file;
pub mod save_path;
mod trainee;
mod unsaved;

use std::sync::Arc;

use drawing::Drawing;
pub use exercise::ExerciseDialog;
pub use feed::FeedDialog;
#[cfg(test)]
pub use file_picker::PickerAnswer;
pub use file_picker::SystemDialog;
pub use import::ImportDialog;
pub use offer::BrokenOffShift;
use open_file::OpenFileDialog;
use pin::PinDialog;
use restoring::Restoring;
use save_file::SaveQueue;
pub use save_file::{SavedKind, UnsavedFile};
pub use trainee::TraineeQuestion;
pub use unsaved::UnsavedQuestion;

use super::command::RestorePurpose;
use super::env::Env;
use crate::base::Time;
use crate::shift::{Archive, Recording};
use crate::training::practice::Practice;

/// What a dialog says of itself after a frame.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DialogState {
    Open,
    Closed,
}

impl DialogState {
    pub fn is_closed(self) -> bool {
        self == Self::Closed
    }

    pub fn closed_if(is_closed: bool) -> Self {
        if is_closed { Self::Closed } else { Self::Open }
    }
}

#[derive(Default)]
pub struct Dialogs {
    pub open_file: OpenFileDialog,
    pub save_file: SaveQueue,
    pub pin: PinDialog,
    pub exercise: Option<ExerciseDialog>,
    pub feed: Option<FeedDialog>,
    pub unsaved: Option<UnsavedQuestion>,
    pub import: Option<ImportDialog>,
    offer: Option<BrokenOffShift>,
    restoring: Option<Restoring>,
    trainee: Option<TraineeQuestion>,
    drawing: Option<Drawing>,
}

impl Dialogs {
    /// Has files chosen in this dialog. Until then their paths are typed.
    pub fn ask_for_files_by(&mut self, system: SystemDialog) {
        self.open_file.system = system.clone();
        self.save_file.system = system;
    }

    /// Whether a dialog is open that may end the running shift or says whose it is. The shift waits meanwhile.
    pub fn hold_clock(&self) -> bool {
        self.import.is_some()
            || self.feed.is_some()
            || self.offer.is_some()
            || self.restoring.is_some()
            || self.trainee.is_some()
            || self.drawing.is_some()
    }

    pub fn ui(&mut self, env: Env<'_>) {
        show(&mut self.unsaved, env, UnsavedQuestion::ui);
        if !env.permissions.has_menus() {
            return;
        }
        self.save_file.ui(env);
        // These wait out of sight while their file is being chosen.
        if !self.save_file.is_asking() {
            show(&mut self.exercise, env, ExerciseDialog::ui);
            show(&mut self.feed, env, FeedDialog::ui);
        }
        if self.trainee.is_none() {
            show(&mut self.offer, env, BrokenOffShift::ui);
        }
        show(&mut self.trainee, env, TraineeQuestion::ui);
        show(&mut self.restoring, env, Restoring::ui);
        show(&mut self.drawing, env, Drawing::ui);
        show(&mut self.import, env, ImportDialog::ui);
        self.open_file.ui(env);
        self.pin.ui(env);
    }

    pub fn draw_exercise(&mut self, ctx: &egui::Context, practice: Practice) {
        self.drawing = Some(Drawing::begin(ctx, practice));
    }

    /// Another screen has come up, which answers the question.
    pub fn withdraw_offer(&mut self) {
        self.offer = None;
        self.exercise = None;
        self.feed = None;
    }

    /// Offers to go on with the latest shift, if the program was stopped in the middle of it.
    pub fn offer_broken_off_shift(&mut self, archive: &Archive) {
        self.offer = BrokenOffShift::find(archive);
    }

    pub fn offer(&mut self, shift: BrokenOffShift) {
        self.offer = Some(shift);
    }

    pub fn ask_who_is_at_the_desk(&mut self, suggestion: &str) {
        self.trainee = Some(TraineeQuestion::new(suggestion));
    }

    /// Begins to simulate a recording again up to `time`, so that it can go on from there.
    pub fn restore(&mut self, ctx: &egui::Context, recording: Arc<Recording>, time: Time, purpose: RestorePurpose) {
        self.restoring = Some(Restoring::begin(ctx, recording, time, purpose));
    }

    #[cfg(test)]
    pub fn is_restoring(&self) -> bool {
        self.restoring.is_some()
    }
}

/// Draws a dialog if it is open, and drops it once it has closed.
fn show<Dialog>(slot: &mut Option<Dialog>, env: Env<'_>, ui: fn(&mut Dialog, Env<'_>) -> DialogState) {
    let Some(dialog) = slot else { return };
    if ui(dialog, env).is_closed() {
        *slot = None;
        env.ctx.request_repaint();
    }
}
