//! The one place where commands are carried out, and where their failures are logged and shown.
//!
//! [`screens`] has the commands that change the screen, [`files`] those for files and recordings, and [`book`] those for
//! the rule book. [`going_on`] puts a recorded shift back on the desk, and [`editors`] guards unsaved work.
//! [`layouts`] opens the layout editor, and does what reaches beyond it.
//! [`importing`] leads a timetable through the import window, and [`timetable`] opens and saves for its editor.

mod book;
mod editors;
mod files;
mod going_on;
mod importing;
mod layouts;
mod screens;
mod timetable;

use std::path::PathBuf;

use egui::ViewportCommand;

use super::App;
use super::arrangement::DockCommand;
use super::command::{Command, CourseCommand, PinPurpose, TimetableCommand, WindowCommand};
use super::instructor::InstructorWindow;
use super::permissions::Denial;
use super::screens::HomePage;
use super::widgets::Remark;
use crate::base::{Error, Language};
use crate::layout::Seat;
use crate::shift::FilingError;

/// Why a command came to nothing.
enum CommandFailure {
    Denied(Denial),
    /// A file could not be opened. The path is offered again, to be corrected.
    Unopened {
        path: String,
        error: Error,
    },
    /// A recording could not be renamed or deleted. The list's question stays open, and says why.
    Unfiled {
        path: PathBuf,
        error: FilingError,
    },
    Other(Error),
}

impl From<Error> for CommandFailure {
    fn from(error: Error) -> Self {
        Self::Other(error)
    }
}

type CommandResult = Result<(), CommandFailure>;

impl App {
    /// Does what the person at `seat` asks for, if they may.
    pub(super) fn carry_out(&mut self, seat: Seat, command: Command) {
        let outcome = self.check_and_do(seat, command);
        self.conclude(outcome);
    }

    fn conclude(&mut self, outcome: CommandResult) {
        if let Err(failure) = outcome {
            self.report(failure);
        }
        self.ctx.request_repaint();
    }

    fn check_and_do(&mut self, seat: Seat, command: Command) -> CommandResult {
        if matches!(command, Command::Window(_) | Command::Screen(_) | Command::Recording(_) | Command::Course(_)) {
            self.course.look_at_lock();
        }
        match self.permissions(seat).check(&command) {
            Ok(()) => self.do_unless_work_is_lost(seat, command),
            Err(Denial::NeedsPin) => {
                self.dialogs.pin.ask_before(command);
                Ok(())
            }
            Err(denial) => Err(CommandFailure::Denied(denial)),
        }
    }

    fn do_command(&mut self, seat: Seat, command: Command) -> CommandResult {
        match command {
            Command::Window(command) => self.do_window(command),
            Command::Dock(command) => self.do_dock(command),
            Command::Screen(command) => self.do_screen(command)?,
            Command::File(command) => self.do_file(seat, command)?,
            Command::Recording(command) => self.do_recording(command)?,
            Command::Course(command) => self.do_course(command),
            Command::Layout(command) => self.do_layout(seat, command)?,
            Command::Book(command) => self.do_book(command),
            Command::Timetable(TimetableCommand::Save(request)) => self.save_timetable(request),
            for_the_screen => self.screens.current_mut().carry_out(seat, for_the_screen)?,
        }
        Ok(())
    }

    fn report(&mut self, failure: CommandFailure) {
        match failure {
            CommandFailure::Denied(denial) => {
                log::debug!("a command is denied: {denial:?}");
                self.tell(Remark::Trouble(self.settings.language.text(denial.message_id())));
            }
            CommandFailure::Unopened { path, error } => {
                log::warn!("a file cannot be opened: {error}");
                self.dialogs.open_file.show_problem(path, error.to_string());
            }
            CommandFailure::Unfiled { path, error } => {
                log::warn!("{} stays as it is: {}", path.display(), error.text(Language::ENGLISH));
                let problem = error.text(self.settings.language);
                match self.recording_list() {
                    Some(list) => list.show_problem(problem),
                    None => self.tell(Remark::Trouble(problem)),
                }
            }
            CommandFailure::Other(error) => {
                log::warn!("a command has failed: {error}");
                self.tell(Remark::Trouble(error.to_string()));
            }
        }
    }

    fn tell(&mut self, remark: Remark) {
        self.screens.current_mut().tell(remark);
    }

    fn do_window(&mut self, command: WindowCommand) {
        match command {
            WindowCommand::Quit => self.ctx.send_viewport_cmd(ViewportCommand::Close),
            WindowCommand::ToggleFullScreen => {
                let is_full = self.ctx.input(|input| input.viewport().fullscreen).unwrap_or(false);
                self.ctx.send_viewport_cmd(ViewportCommand::Fullscreen(!is_full));
            }
            WindowCommand::Set(change) => self.settings.apply(change),
            WindowCommand::OpenInstructorsDesk => self.instructor = Some(InstructorWindow::default()),
            WindowCommand::CloseInstructorsDesk => self.instructor = None,
            WindowCommand::AnswerUnsaved(answer) => self.answer_unsaved(answer),
        }
    }

    fn do_dock(&mut self, command: DockCommand) {
        let Some(workspace) = self.permissions(Seat::Signaller).workspace() else { return };
        let mut arrangement = self.arrangement(workspace);
        // A lost window stands in the dock, and keeps its place on the missing monitor until panes are moved.
        if matches!(command, DockCommand::Move(..)) {
            arrangement = arrangement.without_lost_windows(|window| self.monitors.have_lost(window));
        }
        arrangement.apply(command);
        self.settings.docks.set(workspace, arrangement);
    }

    fn do_course(&mut self, command: CourseCommand) {
        match command {
            CourseCommand::Open => self.go_home_to(HomePage::Course),
            CourseCommand::SetExamination(is_on) => self.course.examination = is_on,
            CourseCommand::Practise(practice) => self.dialogs.draw_exercise(&self.ctx, practice),
            CourseCommand::AskForPin(purpose) => self.dialogs.pin.ask(purpose),
            CourseCommand::GivePin { purpose, pin } => self.take_pin(purpose, &pin),
            CourseCommand::Credit(result) => self.course.credit(*result),
            CourseCommand::TryAgain => self.course.refresh(),
            CourseCommand::SetDamagedFileAside => self.course.set_damaged_file_aside(),
        }
    }

    fn take_pin(&mut self, purpose: PinPurpose, pin: &str) {
        let Some(lock) = self.course.lock() else { return };
        let outcome = match purpose {
            PinPurpose::Lock => lock.close(pin),
            PinPurpose::Unlock => lock.open(pin),
            PinPurpose::InstructorsDesk | PinPurpose::Editor => lock.check(pin),
        };
        self.course.look_at_lock();
        if let Err(failure) = outcome {
            log::warn!("a PIN for {purpose:?} is not taken: {failure:?}");
            return self.dialogs.pin.note_failure(&failure, self.settings.language);
        }
        if let Some(held) = self.dialogs.pin.note_success() {
            let outcome = self.do_unless_work_is_lost(Seat::Signaller, held);
            self.conclude(outcome);
        }
        if purpose == PinPurpose::InstructorsDesk {
            self.do_window(WindowCommand::OpenInstructorsDesk);
        }
    }
}
