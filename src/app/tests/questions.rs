//! The questions of a lesson, answered in the window.

use egui::Key;
use egui_kittest::kittest::Queryable;

use super::TestWindow;
use crate::app::arrangement::{DockCommand, Pane};
use crate::app::command::{RecordingCommand, ScreenCommand};

impl TestWindow {
    fn is_outside_in_view(&self) -> bool {
        self.app().docks_on_screen().is_in_view(Pane::Outside)
    }
}

#[test]
fn a_signal_is_shown_without_its_meaning_until_the_trainee_has_answered() {
    let mut window = TestWindow::in_lesson("signals");
    assert!(window.says("two oranges side by side") && !window.says("Right:"));
    let before = window.live().now();
    window.wait(5.0);
    assert_eq!(window.live().now(), before, "the clock stands");

    window.choose("brakes to stop at the next signal");
    assert!(window.says("Right: Passes it") && window.says("stops nobody"));
    window.activate("Go on");
    assert!(!window.is_outside_in_view() && window.says("Set the entry from A32 to E2"));

    window.click("A32 E2");
    window.wait(6.0);
    assert!(window.says("one green; below, two oranges side by side") && window.is_outside_in_view());
    window.hover(window.place_of("A32"));
    assert!(!window.says("Aspect 1"), "neither a tooltip nor the outside view tells");

    window.press(&[Key::Num2]);
    assert!(window.says("You said: Run through") && window.says("The answer is: Come in at line speed"));
    window.hover(window.place_of("A32"));
    assert!(window.says("Aspect 1"));
    window.harness.get_by_label("§5.4").click();
    window.settle();
    assert!(window.says("known by its square board"));
}

#[test]
fn an_examination_takes_answers_and_says_nothing_of_them() {
    let mut window = TestWindow::in_examination("lesser-signals");
    assert!(window.says("red, with a slanting orange row") && !window.says("Rule book"));
    window.press(&[Key::Num1]);
    assert!(window.says("a level orange row") && !window.says("You said"));
}

#[test]
fn answers_are_in_the_replay() {
    let mut window = TestWindow::in_lesson("lamps");
    window.press(&[Key::Num2]);
    window.activate("Go on");
    window.wait(2.0);
    window.hand_in();
    window.send(RecordingCommand::WatchRunning(None));
    window.send(DockCommand::Show(Pane::Events));
    assert!(window.says("Answer 2 to the lesson’s question"));
}

#[test]
fn going_back_after_a_wrong_answer_puts_that_question_again() {
    let mut window = TestWindow::in_lesson("lesser-signals");
    window.press(&[Key::Num3, Key::Enter, Key::Num1, Key::Enter, Key::Num1]);
    assert!(window.says("You said: Proceed"));
    window.send(ScreenCommand::UndoWrongMove);
    assert!(window.says("What does the dwarf show outside?") && !window.says("You said"));
}
