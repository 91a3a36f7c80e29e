//! Taking over a recording of an earlier release, and making an exercise of one of its moments.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use egui_kittest::kittest::Queryable;

use super::TestWindow;
use crate::app::command::{FileCommand, PlayerCommand, RecordingCommand};
use crate::app::screens::Screen;
use crate::base::Time;
use crate::shift::IfExists;
use crate::training::Lesson;

/// Train 4711 is on its way from Kloten then, and its entry is set.
const MOMENT: Time = Time::hms(6, 1, 30);

impl TestWindow {
    fn replaying_old_shift() -> Self {
        let mut window = Self::empty();
        window.send(FileCommand::Open(PathBuf::from("tests/samples/shift-1.shift")));
        window.send(PlayerCommand::Seek(MOMENT));
        window
    }

    /// Runs frames until another thread has brought these words about.
    fn await_dialog_saying(&mut self, words: &str) {
        let began = Instant::now();
        while !self.says(words) {
            assert!(began.elapsed() < Duration::from_secs(120), "nothing says `{words}`");
            self.harness.step();
        }
        self.settle();
    }
}

#[test]
fn an_old_recording_is_taken_over_once_the_window_has_said_what_is_approximate() {
    let mut window = TestWindow::replaying_old_shift();
    window.choose("Take over here");
    window.await_dialog_saying("Approximate: the trains’ speeds");
    assert!(window.is_replaying());

    window.harness.get_by_label("Take over").click();
    window.settle();
    window.pause();
    assert!(!window.is_replaying());
    assert!(window.aspect("H").is_clear() && window.is_locked("3"));
    assert!(window.live().simulation().trains().iter().any(|train| train.id.name() == "4711"));
}

#[test]
fn a_moment_is_saved_as_an_exercise_and_tried_at_once() {
    let folder = tempfile::tempdir().expect("a folder");
    let path = folder.path().join("mine.ron");
    let mut window = TestWindow::replaying_old_shift();
    window.send(RecordingCommand::MakeExercise);
    window.await_dialog_saying("Send train 4711 on to Zürich HB.");

    window.choose("Save…");
    window.send(FileCommand::Write { path: path.clone(), existing: IfExists::Refuse });
    Lesson::load(&path).and_then(|lesson| lesson.prove()).expect("it is a sound lesson");

    window.choose("Try it now");
    let Screen::Lesson(screen) = window.app().screens.current() else { panic!("no lesson has begun") };
    assert_eq!(screen.lesson().handover, MOMENT);
    assert!(window.aspect("H").is_clear());
}
