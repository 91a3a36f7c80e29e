//! Findings and debriefs of any shift, whose name a recording gets, and lessons that go on after an interruption.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};
use tempfile::TempDir;

use super::{TestWindow, english, station};
use crate::app::arrangement::{DockCommand, Pane};
use crate::app::command::{CourseCommand, FileCommand, PlayerCommand, RecordingCommand, ScreenCommand, WindowCommand};
use crate::app::permissions::Mode;
use crate::app::screens::{LessonScreen, Screen, ScreenStack};
use crate::app::settings::{SettingChange, Settings};
use crate::app::sound::Speaker;
use crate::app::{App, UserFiles};
use crate::base::{Language, Time};
use crate::shift::{Archive, Recording};
use crate::simulation::Scenario;
use crate::training::{Debrief, Lesson, LessonRecord};

/// A data folder that several windows use, one after another.
struct Classroom {
    folder: TempDir,
}

impl Classroom {
    fn new() -> Self {
        Self { folder: tempfile::tempdir().expect("there is a folder") }
    }

    fn files(&self) -> UserFiles {
        let archive = Some(Archive { folder: self.folder.path().join("shifts") });
        UserFiles { archive, progress: Some(self.folder.path().join("progress.ron")), data_folder: None }
    }

    fn window_for(&self, trainee: &str) -> TestWindow {
        let settings = Settings { trainee: trainee.to_owned(), ..english() };
        TestWindow::of_shift(Scenario::empty(station("oerlikon")), settings, self.files())
    }

    /// Anna's examination, in which the program is killed after ten seconds.
    fn killed_examination(&self) -> PathBuf {
        let mut window = self.window_for("Anna");
        window.send(CourseCommand::SetExamination(true));
        window.take_lesson("entry");
        window.run_line("press A32");
        window.wait(10.0);
        let file = window.file();
        window.workplace_mut().live.abandon_recording();
        file
    }
}

impl TestWindow {
    fn file(&self) -> PathBuf {
        self.app().recording_path().expect("the shift has a file").to_owned()
    }

    fn change_name_at_home(&mut self, name: &str) {
        self.send(ScreenCommand::GoHome);
        self.send(WindowCommand::Set(SettingChange::Trainee(name.to_owned())));
        self.send(ScreenCommand::GoBack);
    }

    /// Releases a route in emergency before its train.
    fn break_a_rule(&mut self) {
        for line in ["train 1 from \"Zürich HB\" to Wallisellen", "press A32 E2"] {
            self.run_line(line);
        }
        self.wait(60.0);
        for line in ["unseal NA", "press NA A32"] {
            self.run_line(line);
        }
        self.wait(5.0);
    }

    fn go_on_with(&mut self, file: &Path) {
        self.send(RecordingCommand::Resume(file.to_owned()));
        self.await_restored_shift();
    }

    fn pass_entry_lesson(&mut self) {
        self.run_line("press A32 E2");
        self.wait(600.0);
    }

    fn entry_record_of(&self, trainee: &str) -> LessonRecord {
        self.app().course.record(trainee, &Lesson::load("oerlikon-entry").expect("it is built in"))
    }
}

fn debrief_in(file: &Path) -> Value {
    json!(Debrief::of_recording(&Recording::open(file).expect("it opens"), Language::ENGLISH))
}

#[test]
fn a_free_shift_has_findings_while_it_runs_and_a_debrief_when_it_is_ended() {
    let classroom = Classroom::new();
    let mut window = classroom.window_for("Anna");
    window.send(DockCommand::Show(Pane::Findings));
    assert!(window.says("Nothing has been found"));
    window.break_a_rule();
    assert!(window.says("was released while train 1"));

    window.choose_in_turn(&["Shift", "End the shift"]);
    assert!(window.says("One finding") && window.says("Trainee: Anna"));
    window.choose("Replay at 06:01");
    assert!(window.player().head.time() < window.player().recording().end());
    window.choose("Save for printing");
    assert!(window.app().dialogs.save_file.is_asking());
}

#[test]
fn the_instructors_desk_keeps_findings_and_debrief_from_the_trainee() {
    let mut window = TestWindow::empty();
    window.break_a_rule();
    window.send(WindowCommand::OpenInstructorsDesk);
    window.send(DockCommand::Show(Pane::Findings));
    assert!(window.says("on the instructor's desk") && !window.says("Put the signal to stop first"));
    window.send(RecordingCommand::DebriefSoFar);
    window.send(RecordingCommand::EndShift);
    assert!(!window.is_replaying());
}

#[test]
fn a_name_that_is_changed_at_home_gets_only_what_is_done_under_it() {
    let classroom = Classroom::new();
    let mut window = classroom.window_for("Nobody yet");
    window.change_name_at_home("Anna");
    window.break_a_rule();
    let file = window.file();

    window.change_name_at_home("Beat");
    window.wait(1.0);
    assert_eq!(debrief_in(&file)["trainees"], json!(["Anna"]), "Beat has only looked");

    window.run_line("unseal ISO");
    let debrief = debrief_in(&file);
    assert_eq!(debrief["trainees"], json!(["Anna", "Beat"]));
    assert_eq!([&debrief["findings"][0]["trainee"], &debrief["findings"][1]["trainee"]], ["Anna", "Beat"]);
}

#[test]
fn a_finished_lesson_stays_with_its_trainee_and_the_next_attempt_is_the_newcomers() {
    let classroom = Classroom::new();
    let mut window = classroom.window_for("Anna");
    window.take_lesson("entry");
    window.pass_entry_lesson();
    let annas = window.file();
    window.change_name_at_home("Beat");
    assert!(window.says("Trainee: Anna"));

    window.send(ScreenCommand::RepeatLesson);
    assert_eq!([&debrief_in(&annas)["trainee"], &debrief_in(&window.file())["trainee"]], ["Anna", "Beat"]);
}

#[test]
fn a_lesson_that_two_have_worked_is_passed_by_neither() {
    let classroom = Classroom::new();
    let mut window = classroom.window_for("Anna");
    window.take_lesson("entry");
    window.run_line("press A32 E2");
    window.change_name_at_home("Beat");
    window.run_line("press E3");
    window.wait(600.0);
    assert!(window.says("More than one person"));
    assert!(!window.entry_record_of("Anna").passed && !window.entry_record_of("Beat").passed);
}

#[test]
fn a_remembered_name_is_asked_about_only_where_others_use_the_folder() {
    let classroom = Classroom::new();
    drop(classroom.window_for("Anna"));
    for (name, is_asked) in [("Anna", false), ("Beat", true)] {
        let mut window = classroom.window_for(name);
        window.workplace_mut().live.end_recording();
        window.app_mut().doubt_remembered_name();
        window.settle();
        assert_eq!(window.says("Who is at the desk?"), is_asked, "{name}");
    }
}

#[test]
fn a_killed_examination_goes_on_as_one_and_counts_once() {
    let classroom = Classroom::new();
    let killed = classroom.killed_examination();
    let stopped_at = Recording::open(&killed).expect("it opens").end();
    assert_eq!(debrief_in(&killed)["ending"], "unfinished");

    let mut window = classroom.window_for("Anna");
    window.go_on_with(&killed);
    assert_eq!((window.app().screens.current().mode(), window.live().now()), (Mode::Examination, stopped_at));
    window.pass_entry_lesson();
    assert!(window.says("Interrupted at"));
    let debrief = debrief_in(&window.file());
    assert_eq!([&debrief["passed"], &debrief["examination"], &debrief["interrupted"]], [true; 3]);
    assert!(window.entry_record_of("Anna").examined);

    window.go_on_with(&killed);
    window.pass_entry_lesson();
    assert!(window.says("does not count as an examination"), "the second time, all is known");
}

#[test]
fn an_examination_that_was_watched_or_wound_back_goes_on_but_does_not_count_as_one() {
    for winds_back in [false, true] {
        let classroom = Classroom::new();
        let killed = classroom.killed_examination();
        let mut window = classroom.window_for("Anna");
        window.send(FileCommand::Open(killed.clone()));
        if winds_back {
            window.send(PlayerCommand::StopAt(Time::default()));
            window.send(RecordingCommand::TakeOver);
            window.await_restored_shift();
        } else {
            window.send(ScreenCommand::GoBack);
            window.go_on_with(&killed);
        }
        assert_eq!(window.app().screens.current().mode(), Mode::Examination);
        window.pass_entry_lesson();
        let record = window.entry_record_of("Anna");
        assert!(record.passed && !record.examined);
    }
}

#[test]
fn an_examination_cannot_be_replayed_from_a_second_window() {
    let classroom = Classroom::new();
    let mut examined = classroom.window_for("Anna");
    examined.send(CourseCommand::SetExamination(true));
    examined.take_lesson("entry");

    let mut second = classroom.window_for("Anna");
    second.send(FileCommand::Open(examined.file()));
    assert!(!second.is_replaying() && second.says("still being taken"));
}

#[test]
fn a_shift_that_is_taken_over_keeps_its_findings_with_their_trainee() {
    let classroom = Classroom::new();
    let mut window = classroom.window_for("Anna");
    window.break_a_rule();
    window.change_name_at_home("Beat");
    window.send(RecordingCommand::WatchRunning(None));
    window.send(RecordingCommand::TakeOver);
    window.await_restored_shift();

    let debrief = debrief_in(&window.file());
    assert_eq!([&debrief["trainee"], &debrief["findings"][0]["trainee"]], ["Beat", "Anna"]);
    assert_eq!(debrief["findings"].as_array().map(Vec::len), Some(1));
}

#[test]
fn opening_a_lesson_first_offers_the_examination_that_was_killed() {
    let classroom = Classroom::new();
    let killed = classroom.killed_examination();
    for other in classroom.files().archive.iter().flat_map(Archive::files).filter(|file| *file != killed) {
        std::fs::remove_file(other).expect("it is removed");
    }
    let files = classroom.files();
    let mut window = TestWindow::new(egui::vec2(1366.0, 768.0), 0.02, |ctx| {
        let lesson = LessonScreen::begin(Lesson::load("oerlikon-exit").expect("it is built in"));
        App::new(ctx, ScreenStack::new(Screen::Lesson(Box::new(lesson))), english(), files, Speaker::default())
    });
    assert!(window.says("Anna was at the desk") && window.says("Leave it unfinished"));
    window.go_on_with(&killed);
    assert_eq!(window.app().screens.current().mode(), Mode::Examination);
}

#[test]
fn the_question_of_who_is_at_the_desk_has_the_keyboard_over_a_briefing() {
    let mut window = TestWindow::new(egui::vec2(1366.0, 768.0), 0.02, |ctx| {
        let lesson = LessonScreen::begin(Lesson::load("oerlikon-entry").expect("it is built in"));
        let screens = ScreenStack::new(Screen::Lesson(Box::new(lesson)));
        let mut app = App::new(ctx, screens, english(), UserFiles::default(), Speaker::default());
        app.dialogs.ask_who_is_at_the_desk("Anna");
        app
    });
    window.enter("Beat");
    assert_eq!(window.live().logbook.trainee(), "Beat");
}
