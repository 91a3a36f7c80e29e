//! Makes an exercise of a moment of the replay, shows it, and offers to save it and to try it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use egui::{Button, Context, RichText, Ui};

use super::DialogState;
use crate::app::background::{Background, Outcome};
use crate::app::command::{RecordingCommand, ScreenCommand};
use crate::app::env::Env;
use crate::base::Time;
use crate::shift::{Fidelity, Recording};
use crate::training::{Exercise, NoExercise};
use crate::views::style;

/// Sizes in points.
const WIDTH: f32 = 520.0;
const GAP: f32 = 6.0;

type Answer = Result<(Exercise, Fidelity), NoExercise>;

pub struct ExerciseDialog {
    time: Time,
    answer: Background<Answer>,
    /// None while another thread is working out the model solution.
    outcome: Option<Answer>,
    saved_as: Option<PathBuf>,
}

impl ExerciseDialog {
    pub fn begin(ctx: &Context, recording: Arc<Recording>, time: Time) -> Self {
        let answer =
            Background::begin(ctx, move |_| Some(Exercise::from_recording(&recording, recording.cut_at(time))));
        Self { time, answer, outcome: None, saved_as: None }
    }

    pub fn exercise(&self) -> Option<&Exercise> {
        let (exercise, _) = self.outcome.as_ref()?.as_ref().ok()?;
        Some(exercise)
    }

    pub fn note_saved(&mut self, path: &Path) {
        self.saved_as = Some(path.to_owned());
    }

    pub(super) fn ui(&mut self, env: Env<'_>) -> DialogState {
        if self.outcome.is_none() {
            match self.answer.poll() {
                Outcome::Done(outcome) => self.outcome = Some(outcome),
                Outcome::UnderWay => {}
                Outcome::Nothing => return DialogState::Closed,
            }
        }
        let modal = style::modal(env.ctx, "exercise").show(env.ctx, |ui| self.contents_ui(ui, env));
        DialogState::closed_if(modal.should_close())
    }

    fn contents_ui(&self, ui: &mut Ui, env: Env<'_>) {
        ui.set_width(WIDTH);
        ui.heading(env.text_with("exercise-heading", &[("time", &self.time)]));
        ui.add_space(GAP);
        match &self.outcome {
            None => {
                ui.label(env.text("exercise-working"));
            }
            Some(Ok((exercise, fidelity))) => self.summary_ui(ui, env, exercise, *fidelity),
            Some(Err(refusal)) => {
                ui.colored_label(style::TROUBLE, refusal.text(env.language));
            }
        }
        ui.add_space(2.0 * GAP);
        ui.horizontal(|ui| self.buttons_ui(ui, env));
    }

    fn summary_ui(&self, ui: &mut Ui, env: Env<'_>, exercise: &Exercise, fidelity: Fidelity) {
        let lesson = &exercise.lesson;
        let minutes = (lesson.deadline - lesson.handover).as_secs() as usize / 60;
        style::card().show(ui, |ui| {
            ui.set_width(ui.available_width());
            ui.label(RichText::new(lesson.title().get(env.language)).strong());
            for goal in &lesson.goals {
                ui.label(goal.text.get(env.language));
            }
            ui.weak(env.text_with("exercise-time-allowed", &[("minutes", &minutes)]));
        });
        if fidelity == Fidelity::Retraced {
            ui.add_space(GAP);
            ui.weak(env.text("retraced-cause"));
        }
        if let Some(path) = &self.saved_as {
            ui.add_space(GAP);
            ui.colored_label(style::GOOD, env.text_with("save-done", &[("file", &path.display().to_string())]));
        }
    }

    /// The main button is the one for the next step: first to save, and then to try.
    fn buttons_ui(&self, ui: &mut Ui, env: Env<'_>) {
        let is_saved = self.saved_as.is_some();
        let button = |id, is_main| if is_main { style::main_button(env.text(id)) } else { Button::new(env.text(id)) };
        if let Some(exercise) = self.exercise() {
            env.add(ui, button("exercise-save", !is_saved), RecordingCommand::SaveExercise);
            if env
                .add(ui, button("exercise-try", is_saved), ScreenCommand::BeginLesson(exercise.lesson.clone()))
                .clicked()
            {
                ui.close();
            }
        }
        if ui.button(env.text(if is_saved { "exercise-close" } else { "replay-cancel" })).clicked() {
            ui.close();
        }
    }
}
