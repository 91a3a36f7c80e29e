//! Every way by which a trainee might get at a hidden fault, tried through the real widgets.
//!
//! The table in `permissions` has the rule for each command. These tests show that the widgets go through it.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use egui::Key;
use egui_kittest::kittest::Queryable;

use super::{TestWindow, station};
use crate::app::command::{DeskCommand, RecordingCommand, TypedLine, WindowCommand};
use crate::base::Language;
use crate::layout::{Seat, SignalId};
use crate::railway::field::{Fault, FaultKind, Happening, Order, TrainId};
use crate::shift::Archive;
use crate::simulation::{Event, Input, Scenario};

/// A file as the system hands it over when it is dropped on the window.
#[derive(Debug)]
struct DroppedPath(PathBuf);

impl egui::DroppedFile for DroppedPath {
    fn path(&self) -> &Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        fs::read(&self.0).map_err(|cause| cause.to_string())
    }
}

impl TestWindow {
    fn open_instructors_desk(&mut self) {
        self.choose_in_turn(&["Training", "Instructor's desk"]);
        assert!(self.app().instructor.is_some());
    }

    fn order_as_instructor(&mut self, order: Order) {
        self.app_mut().carry_out(Seat::Instructor, DeskCommand::Input(Input::Order(order)).into());
        self.settle();
    }

    fn drop_file(&mut self, path: &Path) {
        self.harness.input_mut().dropped_files.push(std::sync::Arc::new(DroppedPath(path.to_owned())));
        self.settle();
    }

    /// Tries every way into a recording, and checks after each that the desk is still there. The window is to answer
    /// with `explanation`.
    fn try_every_way_to_a_replay(&mut self, explanation: &str) {
        self.press(&[Key::R]);
        assert!(!self.is_replaying() && self.says(explanation), "R");

        for entry in ["Replay this shift", "Recorded shifts", "Demonstration shift"] {
            self.harness.get_by_label("Shift").click_accesskit();
            self.settle();
            self.harness.get_by_label_contains(entry).click_accesskit();
            self.settle();
            assert!(!self.is_replaying() && !self.says("Open folder"), "{entry}");
            self.press(&[Key::Escape]);
        }

        let own_file = self.app().recording_path().expect("the shift has a file").to_owned();
        let disguised_copy = own_file.with_file_name("timetable.csv");
        fs::copy(&own_file, &disguised_copy).expect("copied");
        for file in [own_file, disguised_copy] {
            self.drop_file(&file);
            assert!(!self.is_replaying() && !self.says("Type the path"), "{file:?} is dropped");
            self.send(RecordingCommand::Resume(file));
            assert!(!self.app().dialogs.is_restoring() && !self.says("The desk is yours"));
        }
    }
}

fn recorded_window(folder: &tempfile::TempDir) -> TestWindow {
    TestWindow::recording_into(&Archive { folder: folder.path().to_owned() })
}

#[test]
fn the_instructors_fault_is_recorded_but_not_told_to_the_trainee() {
    let mut window = TestWindow::empty();
    window.open_instructors_desk();
    window.activate("+ 30 s");
    window.activate("Printer failed");
    window.wait(29.0);
    assert!(window.live().simulation().faults().is_empty());
    window.wait(2.0);
    assert_eq!(window.live().simulation().faults().len(), 1);
    assert!(window.workplace().messages.log.is_empty());

    let recording = window.workplace_mut().live.copy_recording().expect("it is recorded");
    assert!(String::from_utf8_lossy(&recording).contains("after 30 fault printer"));
}

#[test]
fn no_replay_opens_while_the_instructors_desk_is_open() {
    let folder = tempfile::tempdir().expect("a folder");
    let mut window = recorded_window(&folder);
    window.open_instructors_desk();
    window.activate("Printer failed");
    window.try_every_way_to_a_replay("until the instructor's desk is closed");
    assert!(window.app().instructor.is_some());

    window.activate("Close the instructor's desk");
    let own_file = window.app().recording_path().expect("the shift has a file").to_owned();
    window.drop_file(&own_file);
    assert!(window.is_replaying());
}

#[test]
fn no_replay_opens_before_a_lesson_is_over() {
    let folder = tempfile::tempdir().expect("a folder");
    let mut window = recorded_window(&folder);
    window.take_lesson("lamp");
    window.try_every_way_to_a_replay("until the lesson is over");

    window.activate("Show me");
    window.try_every_way_to_a_replay("until the lesson is over");
    window.activate("Your turn");

    window.hand_in();
    window.press(&[Key::R]);
    assert!(window.is_replaying());
}

#[test]
fn no_replay_opens_during_an_examination() {
    let folder = tempfile::tempdir().expect("a folder");
    let mut window = recorded_window(&folder);
    window.take_lesson("examination");
    window.try_every_way_to_a_replay("until the lesson is over");
}

#[test]
fn the_trainee_cannot_close_the_instructors_desk_or_list_recordings_at_home() {
    let mut window = TestWindow::empty();
    window.send(RecordingCommand::List);
    assert!(window.says("No shift is recorded yet"));
    window.activate("Back to the shift");

    window.send(WindowCommand::OpenInstructorsDesk);
    window.activate("Home");
    window.activate("Recordings");
    assert!(window.says("until the instructor's desk is closed") && !window.says("No shift is recorded yet"));
    assert!(window.says("Close the instructor's desk"), "its window stays open");

    window.activate("Back to the shift");
    window.activate("Training");
    window.activate("Instructor's desk");
    assert!(window.app().instructor.is_some());
}

#[test]
fn tooltips_and_menus_name_a_fault_only_in_a_free_shift() {
    let mut free_shift = TestWindow::empty();
    free_shift.run_line("fault lamp A32");
    // A key's going down clears the news of the fault from the bar.
    free_shift.click("E2 E2");

    for (mut window, is_named) in [(free_shift, true), (TestWindow::in_lesson("lamp"), false)] {
        let fault = window.live().simulation().faults()[0];
        let words = Language::ENGLISH.fault(window.live().layout(), fault);
        assert!(!window.says(&words));
        window.hover(window.place_of("A32"));
        assert!(window.says("Start or destination of a train route"), "the tooltip is open");
        assert_eq!(window.says(&words), is_named);

        window.right_click(window.place_of("A32"));
        assert_eq!(window.says("Faults"), is_named);
    }
}

#[test]
fn the_instructors_wagons_and_faults_are_not_in_the_signallers_widgets_or_command_line() {
    let mut window = TestWindow::empty();
    window.send(WindowCommand::OpenInstructorsDesk);
    window.order_as_instructor(Order::Occupy(window.id("7")));
    window.order_as_instructor(Order::Fault(Fault { kind: FaultKind::Printer, on: None }));

    let visible = window.workplace().visible(window.app().permissions(Seat::Signaller));
    assert!(visible.faults().is_empty() && visible.trains.is_empty() && visible.drivers().is_empty());

    window.send(DeskCommand::RunLine(TypedLine::new(window.live().layout(), "expect trains.length 0")));
    assert!(window.says("cannot be done") && !window.says("trains.length is 1"));
}

#[test]
fn a_drivers_report_of_an_overrun_does_not_name_the_hidden_fault() {
    for (mut window, is_named) in [(TestWindow::empty(), true), (TestWindow::in_lesson("entry"), false)] {
        let signal: SignalId = window.id("A32");
        let event = Event::Train(TrainId::new("1712"), Happening::CouldNotStop(signal.into()));
        let events = vec![(window.live().now(), event)];
        window.app_mut().with_env(|parts, env| {
            let workplace = parts.screens.current_mut().workplace_mut().expect("the screen has a workplace");
            workplace.take_in(events, env, parts.speaker);
        });
        window.settle();
        assert!(window.says("Train 1712 could not stop before signal A32"));
        assert_eq!(window.says("a fault had put to stop"), is_named);
    }
}

#[test]
fn the_bar_forgets_a_fault_once_it_is_hidden_and_refusals_do_not_name_it() {
    let mut window = TestWindow::empty();
    window.run_line("fault lamp A32");
    let words = Language::ENGLISH.fault_kind(FaultKind::Lamp);
    assert!(window.says(&words));

    window.send(WindowCommand::OpenInstructorsDesk);
    window.run_line("press A32 E2");
    window.wait(15.0);
    assert!(window.workplace().messages.log.iter().all(|logged| {
        logged.message.text(Language::ENGLISH, window.live().layout()).is_some_and(|text| !text.contains(&words))
    }));
    assert!(window.says("Look to the lamps") && !window.says("A32 has failed"));
}

#[test]
fn the_instructor_calls_off_a_fault_of_their_own_and_one_of_the_scenario() {
    let mut scenario = Scenario::empty(station("oerlikon"));
    let printer = Order::Fault(Fault { kind: FaultKind::Printer, on: None });
    scenario.script.push((scenario.start + Duration::from_secs(20), Input::Order(printer.clone())));
    let mut window = TestWindow::with(scenario);
    window.open_instructors_desk();
    window.activate("Call off");

    window.order_as_instructor(Order::After(Duration::from_secs(30), Box::new(printer)));
    window.activate("Call off");
    assert!(!window.says("Still to come"));
    window.wait(60.0);
    assert!(window.live().simulation().faults().is_empty());
}

#[test]
fn the_instructor_has_the_clock() {
    let mut window = TestWindow::empty();
    window.open_instructors_desk();
    window.harness.get_all_by_label("10×").last().expect("the instructor's").click_accesskit();
    window.settle();
    assert!(window.workplace().clock.speed == 10 && !window.workplace().clock.paused);

    window.harness.get_all_by_label("Pause").last().expect("the instructor's").click_accesskit();
    window.settle();
    assert!(window.workplace().clock.paused);
    assert_eq!(window.harness.get_all_by_label("Pause").count(), 2);
}
