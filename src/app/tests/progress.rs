//! A progress file that cannot be used: the window says so, and no result is lost.

use std::fs;
use std::path::Path;

use egui::Key;
use egui_kittest::kittest::Queryable;

use super::TestWindow;
use crate::app::UserFiles;
use crate::app::command::{CourseCommand, WindowCommand};
use crate::app::settings::SettingChange;
use crate::base::Language;
use crate::training::Progress;

const DAMAGED: &str = "Progress(version: 1, trainees: {";
const WARNING: &str = "Your results are not being saved";
const SET_ASIDE: &str = "Set the file aside and save";

impl TestWindow {
    fn keeping_progress_in(file: &Path) -> Self {
        let mut window = Self::keeping(UserFiles { progress: Some(file.to_owned()), ..UserFiles::default() });
        window.send(WindowCommand::Set(SettingChange::Trainee("Anna".to_owned())));
        window
    }

    fn pass_the_entry_lesson(&mut self) {
        self.take_lesson("entry");
        self.click("A32 E2");
        self.wait(300.0);
    }

    fn tab_to(&mut self, label: &str) {
        for _ in 0..60 {
            if self.harness.get_by_label(label).is_focused() {
                return;
            }
            self.press(&[Key::Tab]);
        }
        panic!("Tab does not lead to `{label}`");
    }
}

fn attempts_in(file: &Path) -> u32 {
    let record = Progress::load(file).expect("it reads").record("Anna", "oerlikon-entry");
    assert!(record.passed);
    record.attempts
}

#[test]
fn the_debrief_warns_of_a_damaged_file_and_setting_it_aside_saves_every_waiting_result() {
    let folder = tempfile::tempdir().expect("a folder");
    let file = folder.path().join("progress.ron");
    fs::write(&file, DAMAGED).expect("written");
    let mut window = TestWindow::keeping_progress_in(&file);

    window.pass_the_entry_lesson();
    assert!(window.says(WARNING) && window.says("One result is waiting"));
    window.take_lesson("entry");
    window.hand_in();
    assert!(window.says("2 results are waiting"));
    assert_eq!(fs::read_to_string(&file).expect("it is there"), DAMAGED);

    window.tab_to(SET_ASIDE);
    window.press(&[Key::Enter]);
    assert!(!window.says(WARNING) && window.says("Results are being saved again"));
    assert_eq!(attempts_in(&file), 2);
    let kept = window.app().course.set_aside_as().expect("it has been moved");
    assert_eq!(fs::read_to_string(kept).expect("it is there"), DAMAGED);
}

#[test]
fn the_course_warns_of_a_damaged_file_before_any_lesson_in_every_language() {
    for language in Language::all() {
        let folder = tempfile::tempdir().expect("a folder");
        let file = folder.path().join("progress.ron");
        fs::write(&file, DAMAGED).expect("written");
        let mut window = TestWindow::keeping_progress_in(&file);
        window.send(WindowCommand::Set(SettingChange::Language(language)));
        window.send(CourseCommand::Open);
        assert!(window.says(&language.text("progress-not-saved")));

        window.choose(&language.text("progress-set-aside"));
        assert!(!window.says(&language.text("progress-not-saved")));
        assert!(Progress::load(&file).is_ok());
    }
}

#[test]
fn an_unwritable_file_is_tried_again_on_request() {
    let folder = tempfile::tempdir().expect("a folder");
    let obstacle = folder.path().join("data");
    fs::write(&obstacle, "a file is where the folder should be").expect("written");
    let file = obstacle.join("progress.ron");
    let mut window = TestWindow::keeping_progress_in(&file);

    window.pass_the_entry_lesson();
    assert!(window.says(WARNING) && !window.says(SET_ASIDE));
    window.choose("All lessons");
    window.choose("Try again");
    assert!(window.says(WARNING), "the course says it too");

    fs::remove_file(&obstacle).expect("removed");
    window.choose("Try again");
    assert!(!window.says(WARNING));
    assert_eq!(attempts_in(&file), 1);
}
