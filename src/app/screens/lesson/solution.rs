//! "Show me": the model solution is played on a desk of its own, while the trainee's attempt waits.
//!
//! The keys of each operation are ringed just before they go down, and the strip names them. Between operations the
//! clock hurries.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use egui::Ui;

use super::goals::GoalWords;
use super::screen::LessonScreen;
use super::{HURRIED_FRAME, HURRY, first_open_goal, quiz};
use crate::app::command::ScreenCommand;
use crate::app::env::Env;
use crate::app::live::Live;
use crate::app::sound::Speaker;
use crate::app::widgets::strip::{self, ButtonLook, StripButton, StripSize};
use crate::app::workplace::Workplace;
use crate::base::{Error, Language, Time};
use crate::layout::{KeyId, KeyRole, Layout};
use crate::simulation::Input;
use crate::training::spoken::order_text;
use crate::training::{Attempt, Lesson, Script};
use crate::views::style::AMBER;
use crate::views::words::key_title;

/// For this long after an operation the clock keeps its pace, so that the effect is seen.
const AFTERMATH: Duration = Duration::from_secs(6);

pub struct SolutionScreen {
    pub workplace: Workplace,
    /// The model's attempt, whose goals are ticked off as it goes.
    attempt: Attempt,
    /// The inputs that are still to be given, each with its time.
    coming: VecDeque<(Time, Input)>,
    /// The inputs that began the latest operation.
    latest_operation: Vec<Input>,
    latest_input_at: Time,
}

impl SolutionScreen {
    pub fn begin(trainee: &mut LessonScreen) -> Result<Self, Error> {
        let lesson = trainee.lesson().clone();
        let coming = lesson.solve()?.inputs().iter().cloned().collect();
        trainee.wait_for_solution();

        let mut live = Live::unrecorded(lesson.scenario.clone());
        live.skip_to(lesson.handover);
        let mut workplace = Workplace::new(live);
        workplace.outside.sight = lesson.sight;
        workplace.desk.view.camera = trainee.workplace.desk.view.camera;
        Ok(Self {
            workplace,
            coming,
            latest_operation: Vec::new(),
            latest_input_at: lesson.handover,
            attempt: Attempt::begin(lesson),
        })
    }

    pub fn lesson(&self) -> &Arc<Lesson> {
        self.attempt.lesson()
    }

    pub fn pass_time(&mut self, real: Duration, env: Env<'_>, speaker: &mut Speaker) {
        if self.attempt.ending().is_some() {
            self.release_keys();
        } else if !env.clock_is_held {
            let span = self.workplace.clock.simulated(real);
            let hurried = (span * HURRY).min(self.idle_time());
            self.play_until(self.workplace.live.now() + span.max(hurried));
        }

        let events = self.workplace.live.look();
        self.attempt.follow(&events, self.workplace.live.now());
        if self.is_hurrying() {
            env.ctx.request_repaint_after(HURRIED_FRAME);
        }
        self.workplace.take_in(events, env, speaker);
    }

    /// Keys that are down as the last goal is met still come up.
    fn release_keys(&mut self) {
        let live = &mut self.workplace.live;
        let down: Vec<KeyId> = live.shown.keys.indices().filter(|key| live.shown.keys[*key].down).collect();
        for key in down {
            live.input(Input::KeyUp(key));
        }
    }

    fn play_until(&mut self, end: Time) {
        while let Some((time, input)) = self.coming.pop_front_if(|(time, _)| *time <= end) {
            if begins_operation(&input) {
                if time != self.latest_input_at {
                    self.latest_operation.clear();
                }
                self.latest_operation.push(input.clone());
            }
            self.latest_input_at = time;
            self.workplace.live.advance_to(time);
            self.workplace.live.input(input);
        }
        self.workplace.live.advance_to(end);
    }

    /// For how long there is nothing to see but waiting.
    fn idle_time(&self) -> Duration {
        let now = self.attempt.now();
        if self.attempt.ending().is_some() || now < self.latest_input_at + AFTERMATH {
            return Duration::ZERO;
        }
        match self.coming.front() {
            Some((next, _)) => *next - Script::MODEL_PAUSE - now,
            None => self.attempt.lesson().deadline - now,
        }
    }

    fn is_hurrying(&self) -> bool {
        !self.idle_time().is_zero()
    }

    /// The inputs that begin the next operation, once the model is reaching for it.
    fn imminent_operation(&self) -> Vec<Input> {
        let Some((next, _)) = self.coming.front() else { return Vec::new() };
        if *next > self.attempt.now() + Script::MODEL_PAUSE {
            return Vec::new();
        }
        let together = self.coming.iter().take_while(|(time, _)| time == next).map(|(_, input)| input);
        together.filter(|input| begins_operation(input)).cloned().collect()
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let imminent = self.imminent_operation();
        self.workplace.bars_ui(ui, env);
        self.strip_ui(ui, env, &imminent);
        self.workplace.desk_ui(ui, env, imminent.iter().filter_map(key_of).collect());
    }

    /// The strip tells what is about to be done, or else what has just been done.
    fn strip_ui(&self, ui: &mut Ui, env: Env<'_>, imminent: &[Input]) {
        let operation = if imminent.is_empty() && !self.is_hurrying() { &self.latest_operation } else { imminent };
        let words = GoalWords {
            attempt: &self.attempt,
            goal_in_hand: first_open_goal(&self.attempt),
            dead_end: None,
            standing: env.text("lesson-showing"),
            last_words: "lesson-shown",
        };
        let caption = match operation {
            [Input::Choose(choice)] => {
                quiz::model_answer(&self.attempt, *choice, imminent.is_empty(), env.language).unwrap_or_default()
            }
            _ => describe(operation, env.language, self.workplace.live.layout()),
        };
        let buttons = vec![StripButton::new("lesson-own-turn", ButtonLook::Main, ScreenCommand::GoBack)];
        strip::show(ui, env, StripSize::Full, buttons, |ui| {
            words.ui(ui, env, |ui| {
                ui.colored_label(AMBER, caption);
            });
        });
    }
}

fn begins_operation(input: &Input) -> bool {
    !matches!(input, Input::KeyUp(_))
}

fn key_of(input: &Input) -> Option<KeyId> {
    match input {
        Input::KeyDown(key) | Input::Turn(key) | Input::Unseal(key) | Input::Cap(key, _) => Some(*key),
        _ => None,
    }
}

/// An operation in words. Without any input it is waiting.
pub(super) fn describe(operation: &[Input], language: Language, layout: &Layout) -> String {
    let caption = |id, what: String| language.text_with(id, &[("what", &what)]);
    match operation.first() {
        None => language.text("caption-wait"),
        Some(Input::Turn(key)) => caption("caption-turn", key_name(*key, language, layout)),
        Some(Input::Unseal(key)) => caption("caption-unseal", key_name(*key, language, layout)),
        Some(Input::Cap(key, true)) => caption("caption-cap", key_name(*key, language, layout)),
        Some(Input::Cap(key, false)) => caption("caption-uncap", key_name(*key, language, layout)),
        Some(Input::Order(order)) => caption("caption-telephone", order_text(language, layout, order)),
        Some(_) => {
            let mut names = Vec::new();
            for input in operation {
                if let Input::KeyDown(key) = input {
                    names.push(key_name(*key, language, layout));
                }
            }
            caption("caption-press", names.join(" + "))
        }
    }
}

/// A key as the trainee finds it on the desk.
fn key_name(key: KeyId, language: Language, layout: &Layout) -> String {
    match layout.keys[key].role {
        KeyRole::Group(_) => layout.keys[key].label_on_one_line(),
        KeyRole::Digit(digit) => digit.to_string(),
        _ => key_title(language, layout, key),
    }
}
