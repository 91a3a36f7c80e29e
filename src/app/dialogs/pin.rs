//! Asks for the instructor's PIN: twice for a new one, and once for what the lock keeps shut.

use std::time::{Duration, Instant};

use egui::{Margin, Response, TextEdit, Ui};

use super::DialogState;
use crate::app::command::{Command, CourseCommand, PinPurpose};
use crate::app::env::Env;
use crate::app::widgets::{focus, roomy};
use crate::base::Language;
use crate::training::{ExaminationLock, LockFailure};
use crate::views::style::{self, TROUBLE};

const WIDTH: f32 = 460.0;
/// After this many wrong PINs in a row, each further one is followed by a wait.
const FREE_TRIES: u32 = 3;
const WAIT: Duration = Duration::from_secs(30);

#[derive(Default)]
pub struct PinDialog {
    form: Option<PinForm>,
    wrong_tries: u32,
    last_wrong_try: Option<Instant>,
}

struct PinForm {
    purpose: PinPurpose,
    pin: String,
    repeated: String,
    problem: Option<String>,
    /// It is carried out once the PIN is right.
    held: Option<Command>,
}

impl PinDialog {
    pub fn ask(&mut self, purpose: PinPurpose) {
        self.form = Some(PinForm { purpose, pin: String::new(), repeated: String::new(), problem: None, held: None });
    }

    /// Asks for the PIN that a command needs.
    pub fn ask_before(&mut self, command: Command) {
        self.ask(PinPurpose::Editor);
        if let Some(form) = &mut self.form {
            form.held = Some(command);
        }
    }

    /// Returns the command that has waited for the PIN.
    pub fn note_success(&mut self) -> Option<Command> {
        std::mem::take(self).form?.held
    }

    pub fn note_failure(&mut self, failure: &LockFailure, language: Language) {
        if matches!(failure, LockFailure::WrongPin) {
            self.wrong_tries += 1;
            self.last_wrong_try = Some(Instant::now());
        }
        if let Some(form) = &mut self.form {
            form.begin_again(failure_text(failure, language));
        }
    }

    /// How long it is until the next PIN is taken. None if it is taken now.
    fn time_to_wait(&self) -> Option<Duration> {
        let since = self.last_wrong_try.filter(|_| self.wrong_tries >= FREE_TRIES)?.elapsed();
        WAIT.checked_sub(since)
    }

    pub(super) fn ui(&mut self, env: Env<'_>) {
        let wait = self.time_to_wait();
        self.form.take_if(|form| form.ui(env, wait).is_closed());
    }
}

fn failure_text(failure: &LockFailure, language: Language) -> String {
    let lengths = ExaminationLock::PIN_LENGTHS;
    match failure {
        LockFailure::UnfitPin => {
            language.text_with("pin-unfit", &[("least", lengths.start()), ("most", lengths.end())])
        }
        LockFailure::WrongPin => language.text("pin-wrong"),
        LockFailure::AlreadyClosed => language.text("pin-already-locked"),
        LockFailure::File(error) => error.to_string(),
    }
}

impl PinForm {
    fn begin_again(&mut self, problem: String) {
        self.pin.clear();
        self.repeated.clear();
        self.problem = Some(problem);
    }

    fn ui(&mut self, env: Env<'_>, wait: Option<Duration>) -> DialogState {
        let modal = style::modal(env.ctx, "pin").show(env.ctx, |ui| {
            ui.set_width(WIDTH);
            roomy::space_out(ui);
            self.contents_ui(ui, env, wait);
        });
        DialogState::closed_if(modal.should_close())
    }

    fn contents_ui(&mut self, ui: &mut Ui, env: Env<'_>, wait: Option<Duration>) {
        let id = match self.purpose {
            PinPurpose::Lock => "pin-lock",
            PinPurpose::Unlock => "pin-unlock",
            PinPurpose::InstructorsDesk => "pin-instructor",
            PinPurpose::Editor => "pin-editor",
        };
        ui.label(style::title(env.text(&format!("{id}-title"))));
        ui.label(env.text(&format!("{id}-help")));
        let is_entered = self.fields_ui(ui, env);

        if let Some(wait) = wait {
            ui.colored_label(TROUBLE, env.text_with("pin-wait", &[("seconds", &(wait.as_secs() + 1))]));
            env.ctx.request_repaint_after(Duration::from_secs(1));
        } else if let Some(problem) = &self.problem {
            ui.colored_label(TROUBLE, problem);
        }
        ui.horizontal(|ui| {
            let is_ready = wait.is_none() && !self.pin.is_empty();
            let button = ui.add_enabled(is_ready, style::main_button(env.text(&format!("{id}-button"))));
            if button.clicked() || (is_entered && is_ready) {
                self.submit(env);
            }
            if ui.button(env.text("replay-cancel")).clicked() {
                ui.close();
            }
        });
    }

    /// Returns whether Enter was pressed in the last field.
    fn fields_ui(&mut self, ui: &mut Ui, env: Env<'_>) -> bool {
        let first = field_ui(ui, env.text("pin"), &mut self.pin);
        let mut last = first.clone();
        if self.purpose == PinPurpose::Lock {
            last = field_ui(ui, env.text("pin-again"), &mut self.repeated);
            if focus::was_entered(&first) {
                last.request_focus();
                return false;
            }
        }
        let is_entered = focus::was_entered(&last);
        focus::take_if_free(&first);
        is_entered
    }

    fn submit(&mut self, env: Env<'_>) {
        if self.purpose == PinPurpose::Lock && self.pin != self.repeated {
            self.begin_again(env.text("pin-differs"));
        } else {
            env.send(CourseCommand::GivePin { purpose: self.purpose, pin: self.pin.clone() });
        }
    }
}

fn field_ui(ui: &mut Ui, name: String, text: &mut String) -> Response {
    let label = ui.weak(name);
    let field = TextEdit::singleline(text).password(true).desired_width(f32::INFINITY);
    ui.add(field.margin(Margin::symmetric(10, 6))).labelled_by(label.id)
}
