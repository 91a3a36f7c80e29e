//! Brings a recorded shift back to life at one of its moments.
//!
//! That is done on another thread, while this dialog shows how far it has got. Where the shift no longer simulates as
//! it was recorded, the dialog says how its state was found instead, and what is approximate, before the clock runs.

use std::sync::Arc;

use egui::{Context, ProgressBar, Ui};

use super::DialogState;
use crate::app::background::{Background, Outcome};
use crate::app::command::{RecordingCommand, RestorePurpose, RestoredShift};
use crate::app::env::Env;
use crate::base::{Error, Time};
use crate::shift::{Fidelity, Recording, TakenOverShift};
use crate::views::style;

/// Sizes in points.
const WIDTH: f32 = 520.0;
const GAP: f32 = 6.0;

pub struct Restoring {
    recording: Arc<Recording>,
    time: Time,
    purpose: RestorePurpose,
    answer: Background<Result<TakenOverShift, Error>>,
    /// None while the thread is at work.
    outcome: Option<Result<TakenOverShift, Error>>,
}

impl Restoring {
    pub fn begin(ctx: &Context, recording: Arc<Recording>, time: Time, purpose: RestorePurpose) -> Self {
        let original = recording.clone();
        let answer = Background::begin(ctx, move |progress| {
            let start = original.start();
            let whole = (time - start).as_secs_f32().max(1.0);
            let report = |reached: Time| progress.report((reached - start).as_secs_f32() / whole);
            original.take_over(original.cut_at(time), report).transpose()
        });
        Self { recording, time, purpose, answer, outcome: None }
    }

    pub(super) fn ui(&mut self, env: Env<'_>) -> DialogState {
        if self.outcome.is_none() {
            match self.answer.poll() {
                Outcome::Done(outcome) => self.outcome = Some(outcome),
                Outcome::UnderWay => {}
                Outcome::Nothing => return DialogState::Closed,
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
                ui.add(ProgressBar::new(self.answer.watch_progress(env.ctx)).desired_height(GAP));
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
}
