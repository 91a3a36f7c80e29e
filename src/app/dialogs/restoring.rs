//! Brings a recorded shift back to life at one of its moments.
//!
//! That is done on another thread, while this dialog shows how far it has got. Where the shift no longer simulates as
//! it was recorded, the dialog says how its state was found instead, and what is approximate, before the clock runs.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::time::Duration;

use egui::{ProgressBar, Ui};

use super::DialogState;
use crate::app::command::{RecordingCommand, RestorePurpose, RestoredShift};
use crate::app::env::Env;
use crate::base::{Error, Time};
use crate::shift::{Fidelity, Recording, TakenOverShift};
use crate::views::style;

const PROGRESS_FRAME: Duration = Duration::from_millis(50);
/// Sizes in points.
const WIDTH: f32 = 520.0;
const GAP: f32 = 6.0;

pub struct Restoring {
    recording: Arc<Recording>,
    time: Time,
    purpose: RestorePurpose,
    /// The millisecond that the thread has got to. The thread gives up once this is dropped.
    reached: Arc<AtomicU64>,
    answer: Receiver<Result<TakenOverShift, Error>>,
    /// None while the thread is at work.
    outcome: Option<Result<TakenOverShift, Error>>,
}

impl Restoring {
    pub fn begin(recording: Arc<Recording>, time: Time, purpose: RestorePurpose) -> Self {
        let reached = Arc::new(AtomicU64::new(0));
        let progress = Arc::downgrade(&reached);
        let report_progress = move |time: Time| match progress.upgrade() {
            Some(reached) => {
                reached.store(time.millis(), Ordering::Relaxed);
                ControlFlow::Continue(())
            }
            None => ControlFlow::Break(()),
        };

        let (sender, answer) = mpsc::channel();
        let original = recording.clone();
        std::thread::spawn(move || {
            if let Some(outcome) = original.take_over(original.cut_at(time), report_progress).transpose() {
                // The dialog may have been cancelled.
                sender.send(outcome).ok();
            }
        });
        Self { recording, time, purpose, reached, answer, outcome: None }
    }

    pub(super) fn ui(&mut self, env: Env<'_>) -> DialogState {
        if self.outcome.is_none() {
            match self.answer.try_recv() {
                Ok(outcome) => self.outcome = Some(outcome),
                Err(TryRecvError::Empty) => env.ctx.request_repaint_after(PROGRESS_FRAME),
                Err(TryRecvError::Disconnected) => return DialogState::Closed,
            }
        }
        if matches!(&self.outcome, Some(Ok(shift)) if shift.fidelity == Fidelity::Repeated) {
            self.go_live(env);
            return DialogState::Closed;
        }

        let modal = style::modal(env.ctx, "take over").show(env.ctx, |ui| self.contents_ui(ui, env));
        DialogState::closed_if(modal.should_close())
    }

    fn contents_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        ui.set_width(WIDTH);
        ui.heading(env.text_with("restored-title", &[("time", &self.time)]));
        ui.add_space(GAP);
        match &self.outcome {
            None => {
                ui.label(env.text_with("take-over-running", &[("time", &self.time)]));
                ui.add(ProgressBar::new(self.share_done()).desired_height(GAP));
            }
            Some(Ok(shift)) => {
                for remark in shift.fidelity.remarks(env.language) {
                    ui.label(remark);
                    ui.add_space(GAP);
                }
            }
            Some(Err(error)) => {
                ui.colored_label(style::TROUBLE, error.to_string());
            }
        }
        ui.add_space(GAP);
        ui.horizontal(|ui| self.buttons_ui(ui, env));
    }

    fn buttons_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        if matches!(self.outcome, Some(Ok(_))) && ui.add(style::main_button(env.text("restored-go-on"))).clicked() {
            self.go_live(env);
            ui.close();
        }
        if ui.button(env.text("replay-cancel")).clicked() {
            ui.close();
        }
    }

    fn go_live(&mut self, env: Env<'_>) {
        let Some(Ok(TakenOverShift { simulation, recorder, .. })) = self.outcome.take() else { return };
        let restored = RestoredShift { simulation, recorder, original: self.recording.clone(), purpose: self.purpose };
        env.send(RecordingCommand::GoLive(Box::new(restored)));
    }

    fn share_done(&self) -> f32 {
        let start = self.recording.start();
        let done = Time::from_millis(self.reached.load(Ordering::Relaxed)) - start;
        done.as_secs_f32() / (self.time - start).as_secs_f32().max(1.0)
    }
}
