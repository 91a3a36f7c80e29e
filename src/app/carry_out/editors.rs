//! Opening and leaving the editors, so that no unsaved work is lost without a question.
//!
//! An editor is either the current screen or *set aside*, with all its state, until it is brought back. There is at
//! most one of each mode.

use egui::ViewportCommand;

use super::CommandResult;
use crate::app::App;
use crate::app::command::{Command, ScreenCommand, UnsavedAnswer, WindowCommand};
use crate::app::dialogs::UnsavedQuestion;
use crate::app::permissions::Mode;
use crate::app::screens::{Editor, Screen};
use crate::layout::Seat;

/// The editor that a command opens anew, in place of the one that is there.
fn editor_replaced_by(command: &Command) -> Option<Mode> {
    match command {
        Command::Screen(ScreenCommand::EditTimetable(_)) => Some(Mode::TimetableEditor),
        Command::Screen(ScreenCommand::EditLayout(_)) => Some(Mode::LayoutEditor),
        _ => None,
    }
}

/// Whether a command puts another screen in place of an editor.
fn leaves_editor(command: &Command) -> bool {
    match command {
        Command::Screen(ScreenCommand::TryOut(_) | ScreenCommand::BackToTimetable | ScreenCommand::BackToLayout) => {
            false
        }
        Command::Screen(_) | Command::Recording(_) => true,
        _ => false,
    }
}

impl App {
    fn editors(&self) -> impl Iterator<Item = (Mode, &dyn Editor)> {
        let screens = self.set_aside.iter().chain([self.screens.current()]);
        screens.filter_map(|screen| Some((screen.mode(), screen.editor()?)))
    }

    fn editor(&self, mode: Mode) -> Option<&dyn Editor> {
        self.editors().find_map(|(own_mode, editor)| (own_mode == mode).then_some(editor))
    }

    fn editor_mut(&mut self, mode: Mode) -> Option<&mut dyn Editor> {
        let mut screens = self.set_aside.iter_mut().chain([self.screens.current_mut()]);
        screens.find(|screen| screen.mode() == mode)?.editor_mut()
    }

    /// Whether a command ends the editor of this mode.
    fn ends_editor(&self, command: &Command, mode: Mode) -> bool {
        let is_quit = matches!(command, Command::Window(WindowCommand::Quit));
        let closes_on_leaving = mode == Mode::TimetableEditor && self.screens.current().mode() == mode;
        is_quit || editor_replaced_by(command) == Some(mode) || (closes_on_leaving && leaves_editor(command))
    }

    /// The editor whose unsaved work a command would lose, and the name of that work.
    fn work_at_stake(&self, command: &Command) -> Option<(Mode, String)> {
        let mut ended = self.editors().filter(|(mode, _)| self.ends_editor(command, *mode));
        ended.find_map(|(mode, editor)| Some((mode, editor.unsaved_work(self.settings.language)?)))
    }

    /// Does a command that is permitted, unless it must first wait for an answer about unsaved work.
    pub(super) fn do_unless_work_is_lost(&mut self, seat: Seat, command: Command) -> CommandResult {
        if let Some((editor, document)) = self.work_at_stake(&command) {
            self.dialogs.unsaved = Some(UnsavedQuestion::new(editor, document, command));
            return Ok(());
        }
        if self.screens.current().editor().is_some() && leaves_editor(&command) {
            self.leave_editor();
            if matches!(command, Command::Screen(ScreenCommand::GoBack)) {
                return Ok(());
            }
        }
        self.do_command(seat, command)
    }

    /// The timetable editor closes. Any other waits until it is wanted again.
    fn leave_editor(&mut self) {
        if self.screens.current().mode() == Mode::TimetableEditor {
            self.screens.pop();
        } else {
            self.set_editor_aside();
        }
        self.note_new_screen();
    }

    pub(super) fn set_editor_aside(&mut self) {
        if self.screens.current().editor().is_some() {
            self.set_aside.extend(self.screens.pop());
        }
    }

    /// Shows an editor while the current screen waits. It takes the place of any other of its mode.
    pub(super) fn open_editor(&mut self, screen: Screen) {
        self.set_editor_aside();
        self.set_aside.retain(|other| other.mode() != screen.mode());
        self.cover_with(screen);
    }

    pub(super) fn bring_editor_back(&mut self, mode: Mode) {
        if let Some(index) = self.set_aside.iter().position(|screen| screen.mode() == mode) {
            let screen = self.set_aside.remove(index);
            self.open_editor(screen);
        }
    }

    pub(super) fn answer_unsaved(&mut self, answer: UnsavedAnswer) {
        let Some(question) = &mut self.dialogs.unsaved else { return };
        question.waits_for_saving = true;
        let mode = question.editor;
        match answer {
            UnsavedAnswer::Save => self.save_for_question(mode),
            UnsavedAnswer::GiveUp => {
                if let Some(editor) = self.editor_mut(mode) {
                    editor.give_up();
                }
            }
        }
        self.follow_up_unsaved();
    }

    /// An editor saves only on the screen, since it may have to ask where. The PIN may keep it from coming back.
    fn save_for_question(&mut self, mode: Mode) {
        if self.screens.current().mode() != mode {
            let way_back = Command::from(ScreenCommand::BackToTimetable);
            if mode == Mode::TimetableEditor && self.permissions(Seat::Signaller).check(&way_back).is_err() {
                return self.carry_out(Seat::Signaller, way_back);
            }
            self.bring_editor_back(mode);
        }
        if let Some(editor) = self.editor_mut(mode) {
            editor.begin_saving();
        }
    }

    /// Carries out the command that has waited, once the work is safe. It is dropped if the saving was called off.
    pub(in crate::app) fn follow_up_unsaved(&mut self) {
        let Some(question) = self.dialogs.unsaved.as_ref().filter(|question| question.waits_for_saving) else { return };
        let editor = self.editor(question.editor);
        if editor.is_some_and(Editor::is_saving) {
            return;
        }
        let is_safe = editor.is_none_or(|editor| editor.unsaved_work(self.settings.language).is_none());
        if let Some(question) = self.dialogs.unsaved.take()
            && is_safe
        {
            let outcome = self.do_unless_work_is_lost(Seat::Signaller, question.held);
            self.conclude(outcome);
        }
    }

    /// The window's own button for closing asks like the menu's entry.
    pub(in crate::app) fn ask_before_closing(&mut self) {
        let quit = Command::from(WindowCommand::Quit);
        if self.ctx.input(|input| input.viewport().close_requested())
            && let Some((editor, document)) = self.work_at_stake(&quit)
        {
            self.ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            self.dialogs.unsaved = Some(UnsavedQuestion::new(editor, document, quit));
            self.ctx.request_repaint();
        }
    }
}
