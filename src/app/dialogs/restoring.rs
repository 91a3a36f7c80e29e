//! Brings a recorded shift back to life at one of its moments.
//!
//! A recording holds what the desk showed, not the state of the railway. That state is found by simulating the
//! recorded inputs again, on another thread, while this dialog shows how far it has got.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::time::Duration;

use egui::{ProgressBar, Ui};

use super::DialogState;
use crate::app::command::{RecordingCommand, RestorePurpose, RestoredShift};
use crate::app::env::Env;
use crate::base::{Language, Time};
use crate::shift::{Divergence, Recording};
use crate::views::style;

const PROGRESS_FRAME: Duration = Duration::from_millis(50);

pub struct Restoring {
    recording: Arc<Recording>,
    time: Time,
    purpose: RestorePurpose,
    /// The millisecond that the thread has got to. The thread gives up once this is dropped.
    reached: Arc<AtomicU64>,
    outcome: Receiver<Result<RestoredShift, Divergence>>,
    /// Where the simulation has turned out to differ from the recording.
    divergence: Option<Divergence>,
}

impl Restoring {
    pub fn begin(recording: Arc<Recording>, time: Time, purpose: RestorePurpose, language: Language) -> Self {
        let reached = Arc::new(AtomicU64::new(0));
        let progress = Arc::downgrade(&reached);
        let report_progress = move |time: Time| match progress.upgrade() {
            Some(reached) => {
                reached.store(time.millis(), Ordering::Relaxed);
                ControlFlow::Continue(())
            }
            None => ControlFlow::Break(()),
        };

        let (sender, outcome) = mpsc::channel();
        let original = recording.clone();
        std::thread::spawn(move || {
            let Some(result) = original.take_over(time, language, report_progress) else { return };
            let restored =
                result.map(|(simulation, recorder)| RestoredShift { simulation, recorder, original, purpose });
            // The dialog may have been cancelled.
            sender.send(restored).ok();
        });
        Self { recording, time, purpose, reached, outcome, divergence: None }
    }

    pub(super) fn ui(&mut self, env: Env<'_>) -> DialogState {
        if self.divergence.is_none() {
            match self.outcome.try_recv() {
                Ok(Ok(restored)) => {
                    env.send(RecordingCommand::GoLive(Box::new(restored)));
                    return DialogState::Closed;
                }
                Ok(Err(divergence)) => {
                    log::warn!("{} cannot go on: {}", self.recording.name, divergence.text(Language::ENGLISH));
                    self.divergence = Some(divergence);
                }
                Err(TryRecvError::Empty) => env.ctx.request_repaint_after(PROGRESS_FRAME),
                Err(TryRecvError::Disconnected) => return DialogState::Closed,
            }
        }
        let modal = style::modal(env.ctx, "take over").show(env.ctx, |ui| self.contents_ui(ui, env));
        DialogState::closed_if(modal.should_close())
    }

    fn contents_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        ui.set_width(480.0);
        if let Some(divergence) = &self.divergence {
            ui.heading(env.text("divergence-title"));
            ui.label(divergence.text(env.language));
            ui.weak(env.text("divergence-help"));
        } else {
            ui.label(env.text_with("take-over-running", &[("time", &self.time)]));
            ui.add(ProgressBar::new(self.share_done()).desired_height(6.0));
        }

        ui.horizontal(|ui| {
            if let Some(time) = self.last_time_in_agreement()
                && ui.button(env.text_with("divergence-earlier", &[("time", &time)])).clicked()
            {
                *self = Self::begin(self.recording.clone(), time, self.purpose, env.language);
                env.ctx.request_repaint();
            }
            if ui.button(env.text("replay-cancel")).clicked() {
                ui.close();
            }
        });
    }

    fn share_done(&self) -> f32 {
        let start = self.recording.start();
        let done = Time::from_millis(self.reached.load(Ordering::Relaxed)) - start;
        done.as_secs_f32() / (self.time - start).as_secs_f32().max(1.0)
    }

    /// The moment just before the divergence, which can still be restored.
    fn last_time_in_agreement(&self) -> Option<Time> {
        let diverges_at = self.divergence.as_ref()?.at;
        if diverges_at > self.recording.start() { Some(diverges_at - Duration::from_millis(1)) } else { None }
    }
}
