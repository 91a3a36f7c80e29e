//! What can stand over any screen that has menus. Several of these can be open at once.
//!
//! Each dialog owns what is being typed or chosen in it, and sends a command once that is settled.

mod course;
mod file_picker;
mod offer;
mod open_file;
mod recordings;
mod restoring;
mod save_file;

use std::sync::Arc;

use egui::Context;

use course::CourseDialog;
#[cfg(test)]
pub use file_picker::PickerAnswer;
pub use file_picker::SystemDialog;
use offer::BrokenOffShift;
use open_file::OpenFileDialog;
use recordings::RecordingList;
use restoring::Restoring;
use save_file::SaveQueue;
pub use save_file::{SavedKind, UnsavedFile};

use super::command::{RecordingCommand, RestorePurpose};
use super::env::Env;
use super::settings::Settings;
use crate::base::{Language, Time};
use crate::layout::Station;
use crate::shift::{Archive, Recording};

/// What a dialog says of itself after a frame.
#[derive(Clone, Copy, PartialEq, Eq)]
enum DialogState {
    Open,
    Closed,
}

impl DialogState {
    fn closed_if(is_closed: bool) -> Self {
        if is_closed { Self::Closed } else { Self::Open }
    }
}

#[derive(Default)]
pub struct Dialogs {
    pub open_file: OpenFileDialog,
    pub save_file: SaveQueue,
    course: Option<CourseDialog>,
    recordings: Option<RecordingList>,
    offer: Option<BrokenOffShift>,
    restoring: Option<Restoring>,
}

impl Dialogs {
    /// Has files chosen in this dialog. Until then their paths are typed.
    pub fn ask_for_files_by(&mut self, system: SystemDialog) {
        self.open_file.system = system.clone();
        self.save_file.system = system;
    }

    /// Whether a dialog is open that may end the running shift, which therefore waits.
    pub fn hold_clock(&self) -> bool {
        self.course.is_some() || self.offer.is_some() || self.restoring.is_some()
    }

    pub fn ui(&mut self, env: Env<'_>) {
        if !env.permissions.has_menus() {
            return;
        }
        if !env.allows(RecordingCommand::List) {
            self.recordings = None;
        }
        show(&mut self.course, env, CourseDialog::ui);
        show(&mut self.recordings, env, RecordingList::ui);
        self.save_file.ui(env);
        show(&mut self.offer, env, BrokenOffShift::ui);
        show(&mut self.restoring, env, Restoring::ui);
        self.open_file.ui(env);
    }

    /// Another screen has come up, so the lists that it could be chosen from have served their purpose.
    pub fn close_those_that_lead_to_a_screen(&mut self) {
        self.course = None;
        self.recordings = None;
        self.offer = None;
    }

    /// Lists the lessons, beginning with those of `station`.
    pub fn open_course(&mut self, station: &Station) {
        self.course = Some(CourseDialog::new(station));
    }

    pub fn list_recordings(&mut self, ctx: &Context, archive: Option<&Archive>, settings: &Settings) {
        self.recordings = Some(RecordingList::new(ctx, archive.cloned(), &settings.trainee));
    }

    pub fn show_folder_of_recordings(&mut self) {
        if let Some(list) = &mut self.recordings {
            list.show_folder();
        }
    }

    /// The list of recordings, if it is open.
    pub fn recording_list(&mut self) -> Option<&mut RecordingList> {
        self.recordings.as_mut()
    }

    /// Offers to go on with the latest shift, if the program was stopped in the middle of it.
    pub fn offer_broken_off_shift(&mut self, archive: &Archive) {
        self.offer = BrokenOffShift::find(archive);
    }

    /// Begins to simulate a recording again up to `time`, so that it can go on from there.
    pub fn restore(&mut self, recording: Arc<Recording>, time: Time, purpose: RestorePurpose, language: Language) {
        self.restoring = Some(Restoring::begin(recording, time, purpose, language));
    }

    #[cfg(test)]
    pub fn is_restoring(&self) -> bool {
        self.restoring.is_some()
    }
}

/// Draws a dialog if it is open, and drops it once it has closed.
fn show<Dialog>(slot: &mut Option<Dialog>, env: Env<'_>, ui: fn(&mut Dialog, Env<'_>) -> DialogState) {
    let Some(dialog) = slot else { return };
    if ui(dialog, env) == DialogState::Closed {
        *slot = None;
        env.ctx.request_repaint();
    }
}
