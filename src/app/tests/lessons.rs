//! Taking lessons, and the telephone.

use egui::{Key, PointerButton, vec2};
use egui_kittest::kittest::Queryable;

use super::TestWindow;
use crate::app::UserFiles;
use crate::app::command::{CourseCommand, DeskCommand, LessonCommand, ScreenCommand, WindowCommand, Zoom};
use crate::app::settings::SettingChange;
use crate::railway::indications::Aspect;
use crate::training::{Lesson, Progress};

#[test]
fn a_lesson_from_the_list_is_passed_with_clicks_and_credited_to_the_name() {
    let folder = tempfile::tempdir().expect("a folder");
    let file = folder.path().join("progress.ron");
    let mut window = TestWindow::keeping(UserFiles { progress: Some(file.clone()), ..UserFiles::default() });
    window.send(WindowCommand::Set(SettingChange::Trainee("Kurs A".to_owned())));
    window.send(CourseCommand::Open);
    window.choose("2. An entry");
    window.wait(60.0);
    assert!(window.says("08:01:00"), "the clock stands during the briefing");

    window.activate("Take over the desk");
    window.click("A32 E2");
    window.wait(300.0);
    assert!(window.says("Passed") && window.says("Next lesson"));
    assert!(Progress::load(&file).expect("it reads").record("Kurs A", "oerlikon-entry").passed);
}

#[test]
fn hints_come_in_steps_and_the_last_marks_the_keys() {
    let mut window = TestWindow::in_lesson("entry");
    window.activate("Hint");
    assert!(window.says("The destination is the signal"));
    assert!(window.hinted_keys().is_empty());
    window.activate("Next hint");
    assert_eq!(window.hinted_keys(), ["A32", "E2"]);

    window.hand_in();
    assert!(window.says("2 hints were asked for."));
}

#[test]
fn show_me_plays_the_solution_and_gives_the_own_attempt_back() {
    let mut window = TestWindow::in_lesson("entry");
    window.click("A32 E3");
    window.wait(10.0);
    window.activate("Show me");
    assert_eq!(window.hinted_keys(), ["A32", "E2"]);
    window.wait(10.0);
    assert_eq!(window.aspect("A32"), Aspect::One);
    window.wait(300.0);
    assert!(window.says("That is how it is done") && !window.says("Passed"));

    window.activate("Your turn");
    assert_eq!(window.aspect("A32"), Aspect::Three);
}

#[test]
fn show_me_on_the_debrief_has_a_fresh_attempt_waiting() {
    let mut window = TestWindow::in_lesson("entry");
    window.hand_in();
    window.activate("Show me");
    assert!(window.says("Model solution"));
    window.activate("Your turn");
    assert!(window.says("Hand in") && !window.says("Not passed"));
}

#[test]
fn the_debrief_offers_no_solution_once_examination_mode_is_on() {
    let mut window = TestWindow::in_lesson("entry");
    window.hand_in();
    assert!(window.says("Show me"));
    window.send(CourseCommand::SetExamination(true));
    assert!(!window.says("Show me"));
}

#[test]
fn the_view_that_is_chosen_during_the_solution_stays() {
    let mut window = TestWindow::in_lesson("entry");
    let at_first = window.workplace().desk.view.camera;
    window.activate("Show me");
    window.send(DeskCommand::Zoom(Zoom::In));
    window.wait(1.0);
    window.let_glide();
    let chosen = window.workplace().desk.view.camera;
    assert_ne!(chosen, at_first);

    window.activate("Your turn");
    assert_eq!(window.workplace().desk.view.camera, chosen);
}

#[test]
fn in_examination_mode_the_desk_explains_nothing() {
    let lesson = TestWindow::in_lesson("occupied-platform");
    let examination = TestWindow::in_examination("occupied-platform");
    for (mut window, explains) in [(lesson, true), (examination, false)] {
        window.click("A32 E3");
        window.wait(2.0);
        assert_eq!(window.says("is occupied"), explains);
        window.click("A32 D1");
        window.wait(2.0);
        assert_eq!(window.says("No route leads"), explains);
        assert_eq!(window.says("Hint"), explains);
    }
}

#[test]
fn the_trainee_cannot_repair_by_command() {
    let mut window = TestWindow::in_lesson("lamp");
    window.run_line("repair A32");
    assert!(window.says("cannot be done"));
    assert_eq!(window.live().simulation().faults().len(), 1);
}

#[test]
fn a_neighbour_rings_for_a_line_whose_block_has_failed() {
    let mut window = TestWindow::empty();
    window.run_line("fault block GG");
    window.run_line("train 2545 from Glattbrugg to Altstetten");
    window.wait(5.0);
    window.activate("Telephone: Glattbrugg is ringing");

    window.activate("Give a line");
    window.activate("Line GG");
    window.wait(5.0);
    assert!(window.says("Glattbrugg has been given line GG"));
    assert!(window.live().trains.iter().any(|train| train.id.name() == "2545" && train.kmh > 0));
}

#[test]
fn a_driver_rings_in_and_the_telephone_gets_the_train_in() {
    let mut window = TestWindow::in_lesson("lamp");
    window.click("WECKER 32A 2A");
    window.wait(240.0);
    for label in ["Telephone: 1751 is ringing", "Hang up", "Station staff", "Report a fault", "Signal A32"] {
        window.activate(label);
    }
    window.activate("Track check");
    window.activate("Way from A32");
    window.wait(16.0);
    assert!(window.says("clear of vehicles"));
    window.click("A32 HILFSSIGNAL");
    window.wait(300.0);
    assert!(window.says("Passed"));
}

#[test]
fn a_finding_opens_the_replay_at_its_time() {
    let mut window = TestWindow::in_lesson("coupling");
    window.run_line("press 9A 7");
    window.wait(60.0);
    window.hand_in();
    assert!(window.says("Z 9/69 §22.4"));

    let time = window.live().logbook.found()[0].time;
    window.activate(&format!("Replay at {time}"));
    assert!(window.is_replaying() && window.says(&time.to_string()));
    window.activate("Back to the shift");
    assert!(window.says("Z 9/69 §22.4"), "the debrief is still there");
}

#[test]
fn the_operations_with_three_keys_go_as_the_hints_say() {
    for (lesson, lines, keys) in [
        ("occupied-platform", "", "A32 BESETZT E3"),
        ("block", "report 92;enquire 92;unseal BLOCKUMGEHUNG", "P82 BLOCKUMGEHUNG 92 E2 P82"),
        ("printer", "report printer;unseal NA;unseal DRUCKERUMGEHUNG", "DRUCKERPROBE DRUCKERUMGEHUNG NA B34"),
    ] {
        let mut window = TestWindow::in_lesson(lesson);
        for line in lines.split_terminator(';') {
            window.run_line(line);
        }
        window.click(keys);
        window.wait(400.0);
        assert!(window.says("Passed"), "{lesson}");
    }
}

#[test]
fn the_circle_before_a_title_begins_its_lesson() {
    let mut window = TestWindow::empty();
    window.send(CourseCommand::Open);
    let circle = window.harness.get_by_label_contains("2. An entry").rect().left_center() + vec2(30.0, 0.0);
    window.mouse_button(circle, PointerButton::Primary, true);
    window.mouse_button(circle, PointerButton::Primary, false);
    assert!(window.says("An entry") && window.says("Take over the desk"));
}

#[test]
fn enter_presses_the_main_button_of_each_sheet() {
    let mut window = TestWindow::in_lesson("entry");
    window.activate("Hand in");
    window.press(&[Key::Enter]);
    assert!(window.says("Not passed"));
    window.press(&[Key::Enter]);
    assert!(window.says("An entry") && window.says("Take over the desk"));
    window.press(&[Key::Enter]);
    assert!(!window.says("Take over the desk"));

    window.click("A32 E2");
    window.wait(300.0);
    window.press(&[Key::ArrowRight]);
    assert!(window.says("Next lesson"));
    window.press(&[Key::Enter]);
    assert!(!window.says("An entry") && window.says("Take over the desk"));
    window.press(&[Key::Enter]);
    assert!(!window.says("Take over the desk"));
}

#[test]
fn handing_in_asks_first_and_the_clock_stands_meanwhile() {
    let mut window = TestWindow::in_examination("entry");
    let before = window.live().now();
    window.activate("Hand in");
    window.wait(30.0);
    assert_eq!(window.live().now(), before);

    window.choose("Keep working");
    window.activate("Hand in");
    window.press(&[Key::Escape]);
    window.wait(30.0);
    assert!(window.live().now() > before);
    assert!(!window.says("End this attempt?") && !window.says("Not passed"));
}

#[test]
fn home_opens_at_every_stage_of_a_lesson() {
    fn look_at_home(window: &mut TestWindow, hidden: &str) {
        window.activate("Home");
        assert!(window.says("Back to the lesson") && !window.says(hidden));
        window.press(&[Key::Escape]);
        assert!(!window.says("Back to the lesson"));
    }

    for name in ["oerlikon-entry", "altdorf-barriers"] {
        let mut window = TestWindow::empty();
        window.send(ScreenCommand::BeginLesson(Lesson::load(name).expect("it is built in")));
        look_at_home(&mut window, "Take over the desk");
        window.activate("Take over the desk");
        window.hand_in();
        look_at_home(&mut window, "Save for printing");
        assert!(window.says("Save for printing"));
        window.send(LessonCommand::CloseSheet);
        look_at_home(&mut window, "Save for printing");
    }
}

#[test]
fn home_opens_while_a_key_is_held() {
    let mut window = TestWindow::in_lesson("entry");
    window.click("A32");
    window.press(&[Key::H]);
    window.activate("Back to the lesson");
    assert!(window.keys_down().is_empty());
}
