//! A wrong move in a lesson is said at once, with an offer to go back.

use super::TestWindow;
use crate::app::command::ScreenCommand;
use crate::railway::indications::Aspect;
use crate::shift::Recording;

#[test]
fn a_wrong_entry_is_said_at_once_and_can_be_taken_back() {
    let mut window = TestWindow::in_lesson("entry");
    window.activate("Hint");
    window.wait(20.0);
    window.click("A32 E3");
    window.wait(2.0);
    assert!(window.says("That was a wrong move") && window.says("out of reach: Set the entry from A32"));

    let camera = window.workplace().desk.view.camera;
    window.activate("Go back");
    assert_eq!(window.workplace().desk.view.camera, camera);
    assert!(!window.says("That was a wrong move") && window.says("Next hint"));
    window.wait(10.0);
    assert_eq!(window.aspect("A32"), Aspect::Stop);

    window.click("A32 E2");
    window.wait(300.0);
    assert!(window.says("Passed") && window.says("went back once") && window.says("One hint was asked for"));
}

#[test]
fn the_recording_holds_the_moves_that_were_kept_and_not_the_wrong_one() {
    let mut window = TestWindow::in_lesson("exit");
    window.click("P82 92");
    window.wait(10.0);
    window.click("E2 F52");
    window.wait(2.0);
    window.activate("Go back");
    window.click("E2 P82");
    window.wait(400.0);
    assert!(window.says("Passed"));

    let bytes = window.workplace_mut().live.copy_recording().expect("it is recorded");
    let recording = Recording::from_bytes("", &bytes).expect("it reads");
    assert_eq!(recording.logbook.help().times_gone_back, 1);
    let text = String::from_utf8_lossy(&bytes);
    assert!(text.contains("hold 92") && !text.contains("hold F52"));
}

#[test]
fn the_debrief_of_a_lost_attempt_offers_to_go_back_too() {
    let mut window = TestWindow::in_lesson("entry");
    window.click("A32 E3");
    window.wait(300.0);
    assert!(window.says("Not passed"));
    window.activate("Go back to 08:01:00");
    assert!(window.says("Hand in") && !window.says("Not passed"));
}

#[test]
fn an_examination_says_nothing_and_has_no_way_back() {
    let mut window = TestWindow::in_examination("entry");
    window.click("A32 E3");
    window.wait(300.0);
    assert!(window.says("Not passed") && !window.says("Go back"));
    window.send(ScreenCommand::UndoWrongMove);
    assert!(window.says("Not passed"));
}
