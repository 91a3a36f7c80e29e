//! Examination mode under the instructor's PIN.

use egui::vec2;

use super::{TestWindow, english};
use crate::app::command::{CourseCommand, RecordingCommand};
use crate::app::permissions::Mode;
use crate::app::screens::{LessonScreen, Screen, ScreenStack};
use crate::app::sound::Speaker;
use crate::app::{App, UserFiles};
use crate::shift;
use crate::training::Lesson;

fn files_in(folder: &tempfile::TempDir) -> UserFiles {
    UserFiles { progress: Some(folder.path().join("progress.ron")), ..UserFiles::default() }
}

impl TestWindow {
    fn lock_with(&mut self, pin: &str, repeated: &str) {
        self.send(CourseCommand::Open);
        self.activate("Lock with a PIN…");
        self.enter(pin);
        self.enter(repeated);
    }

    fn is_examining(&self) -> bool {
        self.app().screens.current().mode() == Mode::Examination
    }
}

#[test]
fn a_locked_machine_examines_in_every_copy_and_after_a_restart() {
    let folder = tempfile::tempdir().expect("a folder");
    let mut other_copy = TestWindow::keeping(files_in(&folder));
    let mut window = TestWindow::keeping(files_in(&folder));
    window.lock_with("4711", "4711");
    assert!(window.says("Unlock…"));

    other_copy.send(CourseCommand::SetExamination(false));
    other_copy.take_lesson("entry");
    assert!(other_copy.is_examining());

    let files = files_in(&folder);
    let restarted = TestWindow::new(vec2(1366.0, 768.0), 0.02, |ctx| {
        let lesson = LessonScreen::begin(Lesson::load("oerlikon-entry").expect("it is built in"));
        App::new(ctx, ScreenStack::new(Screen::Lesson(Box::new(lesson))), english(), files, Speaker::default())
    });
    assert!(restarted.is_examining());
}

#[test]
fn recordings_and_the_instructors_desk_need_the_pin() {
    let folder = tempfile::tempdir().expect("a folder");
    let mut window = TestWindow::keeping(files_in(&folder));
    window.lock_with("4711", "4711");
    window.send(RecordingCommand::WatchFile(shift::DEMONSTRATION.into()));
    assert!(!window.is_replaying() && window.says("Examination mode is locked"));

    window.activate("Back to the shift");
    window.choose_in_turn(&["Training", "Instructor's desk"]);
    window.enter("1147");
    assert!(window.says("That is not the PIN") && window.app().instructor.is_none());
    window.enter("4711");
    assert!(window.app().instructor.is_some() && window.app().course.is_locked());
}

#[test]
fn a_slip_locks_nothing_and_guessing_has_to_wait() {
    let folder = tempfile::tempdir().expect("a folder");
    let mut window = TestWindow::keeping(files_in(&folder));
    window.lock_with("4711", "4712");
    assert!(window.says("The two entries differ") && !window.app().course.is_locked());
    window.enter("4711");
    window.enter("4711");

    window.activate("Unlock…");
    for guess in ["0000", "0001", "0002", "4711"] {
        window.enter(guess);
    }
    assert!(window.says("Too many wrong PINs") && window.app().course.is_locked());
}

#[test]
fn the_pin_unlocks() {
    let folder = tempfile::tempdir().expect("a folder");
    let mut window = TestWindow::keeping(files_in(&folder));
    window.lock_with("4711", "4711");
    window.activate("Unlock…");
    window.enter("4711");
    window.activate("Examination mode: no help");
    window.take_lesson("entry");
    assert!(!window.is_examining());
}
