//! Keeps the running shift in a file, and offers to go on with one that was broken off.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use egui::{Context, Id, Modal, RichText, Ui};

use crate::app::{App, style};
use crate::shift::{Archive, Summary};

/// How soon a folder that could not be written is tried again.
const RETRY: Duration = Duration::from_secs(5);

#[derive(Default)]
pub struct Keeping {
    pub offer: Option<(PathBuf, Summary)>,
    /// Why the shift has no file, and when that was found.
    failure: Option<(String, Instant)>,
}

impl App {
    pub(in crate::app) fn record_into(&mut self, archive: Option<Archive>) {
        self.shifts.keeping.offer =
            archive.as_ref().filter(|_| !self.shifts.is_playing()).and_then(Archive::broken_off);
        self.shifts.archive = archive;
    }

    /// A shift gets its file once its clock runs, so that merely watching a recording leaves none behind.
    pub(in crate::app) fn keep_shift(&mut self) {
        let (shifts, Some(recorder)) = (&mut self.shifts, &mut self.live.recorder) else { return };
        recorder.name_trainee(&self.settings.trainee);
        let is_due = shifts.keeping.failure.as_ref().is_none_or(|(_, since)| since.elapsed() >= RETRY);
        if let Some(archive) = shifts.archive.as_ref().filter(|_| recorder.path().is_none() && is_due) {
            let failure = archive.file(recorder).err();
            shifts.keeping.failure =
                failure.map(|cause| (format!("{}: {cause}", archive.folder.display()), Instant::now()));
        }
    }

    /// Stays in the bar for as long as the shift is not being written.
    pub(in crate::app) fn recording_warning_ui(&self, ui: &mut Ui) {
        let failure = self.shifts.keeping.failure.as_ref().map(|(cause, _)| cause.as_str());
        if let Some(cause) = failure.or_else(|| self.live.recorder.as_ref()?.trouble()) {
            let help = self.settings.language.text_with("recording-fails-help", &[("cause", &cause)]);
            ui.label(RichText::new(self.text("recording-fails")).color(style::TROUBLE)).on_hover_text(help);
        }
    }

    pub(super) fn offer_ui(&mut self, ctx: &Context) {
        let Some((path, summary)) = self.shifts.keeping.offer.clone() else { return };
        let (language, about) = (self.settings.language, &summary.about);
        let modal = Modal::new(Id::unique("offer")).frame(style::dialog(ctx)).show(ctx, |ui| {
            ui.set_width(460.0);
            ui.heading(language.text("offer-title"));
            let (date, time) = (super::list::date(language, &about.recorded), summary.end.to_string());
            ui.label(
                language.text_with("offer-text", &[("station", &about.station), ("date", &date), ("time", &time)]),
            );
            ui.add_space(6.0);
            ui.horizontal(|ui| {
                ["offer-go-on", "offer-watch", "offer-new"].map(|id| ui.button(language.text(id)).clicked())
            })
            .inner
        });
        let [go_on, watch, new] = modal.inner;
        if go_on || watch || new || modal.should_close() {
            self.shifts.keeping.offer = None;
            ctx.request_repaint();
        }
        if go_on {
            self.go_on_with(ctx, &path);
        } else if watch {
            self.open_path(ctx, &path);
        }
    }
}
