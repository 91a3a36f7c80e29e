//! The pages of the class and of practice.

use std::path::Path;

use egui::Key;

use super::{TestWindow, station};
use crate::app::command::{CourseCommand, FileCommand, ScreenCommand, WindowCommand};
use crate::app::screens::Screen;
use crate::app::settings::SettingChange;
use crate::shift::Archive;
use crate::training::practice::{Practice, PracticeTopic};

impl TestWindow {
    /// Runs frames until another thread has brought these words on to the screen.
    fn await_words(&mut self, words: &str) {
        for _ in 0..6000 {
            if self.says(words) {
                return self.settle();
            }
            std::thread::sleep(std::time::Duration::from_millis(20));
            self.harness.step();
        }
        panic!("`{words}` never shows");
    }

    /// The trainee releases a route before its train in the lesson on entries, and hands in.
    fn after_a_mistake_by(trainee: &str, folder: &Path) -> Self {
        let mut window = Self::recording_into(&Archive { folder: folder.to_owned() });
        window.send(WindowCommand::Set(SettingChange::Trainee(trainee.to_owned())));
        window.take_lesson("entry");
        for line in ["press A32 E3", "wait 100", "unseal NA", "press NA A32"] {
            window.run_line(line);
            window.wait(5.0);
        }
        if window.says("Hand in") {
            window.hand_in();
        }
        window
    }
}

#[test]
fn a_finding_of_the_class_leads_to_its_moment_in_the_replay() {
    let folder = tempfile::tempdir().expect("a folder");
    let trainees_window = TestWindow::after_a_mistake_by("A", folder.path());
    let found_at = trainees_window.live().logbook.findings()[0].time;
    drop(trainees_window);

    let mut window = TestWindow::empty();
    window.send(FileCommand::Open(folder.path().to_owned()));
    window.await_words("A, An entry: Not passed, 1 attempt");
    window.choose("A, An entry");
    window.choose(&format!("Replay at {found_at}"));
    let Screen::Replay(player) = window.app().screens.current() else { panic!("no replay is open") };
    assert_eq!((found_at - player.head.time()).as_secs(), 5);

    window.send(ScreenCommand::GoBack);
    assert!(window.says("Replay at"), "the attempts are still listed");
}

#[test]
fn practice_suggests_the_topic_of_a_trainees_mistake_to_them_alone() {
    let folder = tempfile::tempdir().expect("a folder");
    let mut window = TestWindow::after_a_mistake_by("A", folder.path());
    window.send(CourseCommand::Open);
    window.activate("Practice");
    window.await_words("Entries and exits: 1 recent mistake");

    window.send(WindowCommand::Set(SettingChange::Trainee("B".to_owned())));
    assert!(!window.says("Suggested for you"));
}

#[test]
fn a_passed_exercise_is_followed_by_another() {
    let mut window = TestWindow::empty();
    window.send(CourseCommand::Practise(Practice {
        station: station("gexi"),
        topic: PracticeTopic::Trains,
        number: 5,
    }));
    window.await_words("This is exercise 5.");
    window.press(&[Key::Enter]);

    let Screen::Lesson(screen) = window.app().screens.current() else { panic!("no lesson is open") };
    let model = screen.lesson().solve().expect("its solution passes");
    for (time, input) in model.inputs() {
        window.workplace_mut().live.advance_to(*time);
        window.workplace_mut().live.input(input.clone());
    }
    window.workplace_mut().live.advance_to(model.now());
    window.settle();
    window.activate("Another exercise");
    window.await_words("This is exercise");
}
