//! The ways to the desk and its menus: keyboard, touch, home and files.

use std::fs;
use std::time::Duration;

use egui::{Event, Key, Modifiers, PointerButton, Pos2, TouchDeviceId, TouchId, TouchPhase};

use super::{TestWindow, station};
use crate::base::Language;
use crate::layout::{KeyId, Station};
use crate::railway::indications::Aspect;
use crate::simulation::Scenario;

impl TestWindow {
    /// Steers the keyboard's cursor to a key, as someone would who sees both.
    fn walk_to(&mut self, name: &str) {
        let goal = self.live().layout().keys[self.id::<KeyId>(name)].at;
        for _ in 0..60 {
            let cursor = self.workplace().desk.view.cursor_place().expect("it is on the desk");
            let way = Pos2::new(goal.x, goal.y) - cursor;
            if way.length() < 0.1 {
                return;
            }
            let across = if way.x > 0.0 { Key::ArrowRight } else { Key::ArrowLeft };
            let up_or_down = if way.y > 0.0 { Key::ArrowDown } else { Key::ArrowUp };
            self.press(&[if way.x.abs() > way.y.abs() { across } else { up_or_down }]);
        }
        panic!("the cursor did not get to {name}");
    }

    /// A touch screen sends the first finger as the mouse too.
    fn touch(&mut self, pos: Pos2, phase: TouchPhase) {
        let pressed = phase == TouchPhase::Start;
        self.harness.input_mut().events.extend([
            Event::Touch { device_id: TouchDeviceId(0), id: TouchId(1), phase, pos, force: None },
            Event::PointerMoved(pos),
            Event::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers: Modifiers::NONE },
        ]);
    }

    /// Runs in real time, for up to half a minute, until the window says these words.
    fn wait_until_it_says(&mut self, words: &str) {
        for _ in 0..600 {
            std::thread::sleep(Duration::from_millis(50));
            self.settle();
            if self.says(words) {
                return;
            }
        }
        panic!("the window never said `{words}`");
    }
}

#[test]
fn the_keyboard_alone_sets_a_route_and_secures_points() {
    // The newcomer's card has a button that must not catch the focus.
    let mut window = TestWindow::for_newcomer(Scenario::empty(station("oerlikon")));
    window.press(&[Key::ArrowRight]);
    window.walk_to("A32");
    window.press(&[Key::Enter]);
    assert_eq!(window.keys_down(), ["A32"]);

    for _ in 0..window.marks().destinations.len() {
        if !window.says("Oerlikon: Signal key E2") {
            window.press(&[Key::N]);
        }
    }
    window.press(&[Key::Enter]);
    window.wait(10.0);
    assert_eq!(window.aspect("A32"), Aspect::One);
    assert!(window.keys_down().is_empty());

    window.walk_to("W47");
    window.press(&[Key::C, Key::Enter]);
    assert!(window.key_shown("W47").turned);
    assert!(window.says("Oerlikon: Points key W47"));
}

#[test]
fn a_long_touch_opens_the_menu_of_a_key_or_a_track() {
    let mut window = TestWindow::empty();
    for (pos, entry) in [(window.place_of("W47"), "Secure"), (window.siding(), "Stand wagons here")] {
        window.touch(pos, TouchPhase::Start);
        window.harness.run_steps(50);
        window.touch(pos, TouchPhase::End);
        window.settle();
        assert!(window.keys_down().is_empty());
        window.choose(entry);
    }
    assert!(window.key_shown("W47").turned);
    assert_eq!(window.live().trains.len(), 1);
}

#[test]
fn home_leads_on_and_back_to_a_desk_that_works() {
    let mut window = TestWindow::empty();
    window.choose_in_turn(&["Home", "Exhibition", "Start the exhibition"]);
    assert!(window.says("Try it yourself") && !window.says("Settings"));
    window.press(&[Key::Escape]);

    window.choose("Back to the shift");
    window.click("A32");
    assert_eq!(window.keys_down(), ["A32"]);
    assert!(!window.says("Free shift"));
    window.press(&[Key::Escape]);

    window.choose_in_turn(&["Home", "Free shift", "Morning peak"]);
    window.press(&[Key::T]);
    assert!(window.says("1714") && !window.says("Free shift"));
}

#[test]
fn the_menu_has_each_stations_scenarios() {
    let mut window = TestWindow::empty();
    window.choose_in_turn(&["Shift", "Sulgen", "Day shift"]);
    window.press(&[Key::T]);
    assert!(window.says("Signal key A164") && window.says("2812"));
}

#[test]
fn the_language_changes_from_the_menu() {
    let mut window = TestWindow::empty();
    window.choose("Settings");
    assert!(Language::all().all(|language| window.says(&language.text("language-name"))));
    window.choose("Deutsch");
    assert!(window.says("Signaltaste A32") && window.says("Einstellungen"));
}

#[test]
fn a_timetable_opens_by_its_path_and_a_bad_one_leaves_the_shift_running() {
    let folder = tempfile::tempdir().expect("a folder");
    let path = folder.path().join("trains.csv");
    let write_train_from = |from| {
        let rows = format!("train,from,to,arrival,departure\n4711,{from},Kloten,08:05,08:06\n");
        fs::write(&path, rows).expect("written");
    };
    let mut window = TestWindow::empty();
    window.choose_in_turn(&["Shift", "Open by path"]);

    write_train_from("Walisellen");
    window.enter(&path.to_string_lossy());
    assert!(window.says("did you mean “Wallisellen”"));
    assert!(window.live().trains.is_empty());

    write_train_from("Zürich HB");
    window.choose_in_turn(&["Read the file again", "Start shift"]);
    window.press(&[Key::T]);
    assert!(window.says("4711"));
    assert_eq!(window.app().settings.recent.len(), 1);
}

#[test]
fn a_saved_layout_is_loaded_again_and_a_bad_one_leaves_the_desk_up() {
    let folder = tempfile::tempdir().expect("a folder");
    let path = folder.path().join("mine.ron");
    let text = include_str!("../../../layouts/gexi.ron");
    fs::write(&path, text).expect("written");
    let mut window = TestWindow::with(Scenario::with_usual_traffic(Station::load(&path).expect("it reads")));

    fs::write(&path, text.replace("facing: East", "facing: Eest!")).expect("written");
    window.wait_until_it_says("`East`");
    assert!(window.says("Points key W1") && window.says("last good desk"));

    fs::write(&path, text.replace("\"W1\"", "\"W7\"")).expect("written");
    window.wait_until_it_says("Points key W7");
    assert!(!window.says("Points key W1") && !window.says("last good desk"));
}
