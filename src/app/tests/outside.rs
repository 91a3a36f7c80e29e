//! The outside view as a pane, beside the desk.

use std::time::Duration;

use egui::{Key, Pos2, Rect, Shape, ViewportId, vec2};
use egui_kittest::kittest::Queryable;

use super::{TestWindow, english, free_shift, station};
use crate::app::arrangement::{Arrangements, DockCommand, Pane};
use crate::app::command::{DeskCommand, PlayerCommand, RecordingCommand, WindowCommand};
use crate::app::settings::Settings;
use crate::app::sound::Speaker;
use crate::app::{App, UserFiles};
use crate::base::Time;
use crate::layout::{Element, PointsId, SectionId, SignalId, Station};
use crate::railway::field::Order;
use crate::simulation::{Input, Scenario};
use crate::training::Lesson;
use crate::views::outside::Aim;

const VIEW: &str = "View from the signal box";
const WAGONS: &str = "Outside: Vehicles without an engine";

impl TestWindow {
    fn looking_out(mut self) -> Self {
        self.send(DockCommand::Show(Pane::Outside));
        self
    }

    fn drill(&mut self, lines: &[&str]) {
        for line in lines {
            self.workplace_mut().live.run_line(line).expect("it is a command");
            self.wait(1.5);
        }
    }

    fn let_camera_arrive(&mut self) {
        self.harness.run_steps(45);
    }

    fn look_at(&mut self, element: impl Into<Element>) {
        self.workplace_mut().outside.view.camera.aim = Aim::Element(element.into());
        self.let_camera_arrive();
    }

    fn area_of(&self, words: &str) -> Rect {
        self.harness.get_by_label_contains(words).rect()
    }

    fn delay_of_next_frame(&self) -> Duration {
        self.harness.output().viewport_output[&ViewportId::ROOT].repaint_delay
    }

    /// Oerlikon, with a train that is rolling into track 2.
    fn with_arriving_train() -> Self {
        let mut window = Self::empty().looking_out();
        window.drill(&["press A32 E2", r#"train 1712 from "Zürich HB" to Wallisellen"#]);
        let track: SectionId = window.id("2");
        while !window.shown().sections[track].occupied {
            window.wait(8.0);
        }
        window.let_camera_arrive();
        window
    }
}

#[test]
fn the_view_is_open_at_first_only_where_there_is_room() {
    for (size, is_open) in [(vec2(1920.0, 1080.0), true), (vec2(1366.0, 768.0), false)] {
        let settings = Settings { docks: Arrangements::default(), ..english() };
        let mut window = TestWindow::new(size, 0.02, |ctx| {
            let screens = free_shift(ctx, Scenario::empty(station("oerlikon")));
            App::new(ctx, screens, settings, UserFiles::default(), Speaker::default())
        });
        assert_eq!(window.says(VIEW), is_open);
        window.press(&[Key::O]);
        assert_eq!(window.says(VIEW), !is_open);
    }
}

#[test]
fn every_station_shows_its_first_signal_at_stop() {
    for name in Station::built_in().chain(["docs/passing-loop.ron", "docs/level-crossings.ron"]) {
        let mut window = TestWindow::with(Scenario::empty(station(name))).looking_out();
        let signal = SignalId::new(0);
        window.look_at(signal);
        let title = format!("Outside: Signal {} · Stop", window.live().layout().name_of(signal));
        assert!(window.says(&title), "{name}");
    }
}

#[test]
fn a_signal_shows_what_its_keys_have_set_and_goes_dark_with_its_fuse() {
    let mut window = TestWindow::empty().looking_out();
    window.look_at(window.id::<SignalId>("A32"));
    window.click("A32 E2");
    window.wait(8.0);
    assert!(window.says("Outside: Signal A32 · Aspect 1"));
    window.drill(&["fault fuse A32"]);
    assert!(window.says("Outside: Signal A32 · Dark"));
}

#[test]
fn the_camera_follows_a_train_until_it_is_sent_elsewhere() {
    let mut window = TestWindow::with_arriving_train();
    assert!(window.says("Follow 1712") && window.says("Outside: 1712"));
    window.wait(20.0);
    assert!(window.says("Outside: 1712"));

    window.activate("Look at: East end");
    window.let_camera_arrive();
    assert!(!window.says("Outside: 1712") && window.says("Outside: Points"));

    window.activate("Follow trains");
    window.let_camera_arrive();
    assert!(window.says("Outside: 1712"));
}

#[test]
fn a_still_scene_asks_for_no_frames() {
    let mut window = TestWindow::empty().looking_out();
    window.activate("Look at: West end");
    window.let_camera_arrive();
    assert_eq!(window.delay_of_next_frame(), Duration::MAX);
}

#[test]
fn frames_are_asked_for_only_while_something_in_view_moves() {
    let mut window = TestWindow::with_arriving_train();
    // The message about the train has yet to fade.
    assert!(window.delay_of_next_frame() > Duration::from_millis(250));

    window.send(DeskCommand::RunAt(1));
    window.pass_real_time(Duration::from_millis(20));
    window.harness.step();
    assert!(window.delay_of_next_frame() <= Duration::from_millis(16));

    // Once all have got on, the train stands at its red signal.
    window.wait(200.0);
    window.let_camera_arrive();
    window.send(DeskCommand::RunAt(60));
    let mut longest = Duration::ZERO;
    for _ in 0..10 {
        window.pass_real_time(Duration::from_millis(20));
        window.harness.step();
        longest = longest.max(window.delay_of_next_frame());
    }
    assert!(longest >= Duration::from_millis(250), "{longest:?}");
}

#[test]
fn what_is_pointed_at_outside_is_ringed_on_the_desk() {
    let mut window = TestWindow::with_arriving_train();
    window.hover(window.area_of("Outside: 1712").center());
    assert_eq!(window.marks().vehicles, window.live().trains[0].nodes);

    let signal = window.id::<SignalId>("E2");
    window.look_at(signal);
    window.hover(window.area_of("Outside: Signal E2 ").center());
    assert_eq!(window.marks().pointed, Some(signal.into()));

    window.hover(Pos2::new(900.0, 5.0));
    assert_eq!(window.marks().pointed, None);
}

#[test]
fn a_signal_that_is_pointed_at_on_the_desk_is_shown_close_up() {
    let mut window = TestWindow::empty().looking_out();
    let has_close_up = |window: &TestWindow| {
        let mut shapes = window.harness.output().shapes.iter();
        shapes.any(|clipped| matches!(&clipped.shape, Shape::Text(text) if text.galley.text() == "No train may pass."))
    };
    assert!(!has_close_up(&window));
    window.hover(window.place_of("E2"));
    assert!(has_close_up(&window));
}

#[test]
fn the_keyboard_steps_through_what_is_in_view_and_pans() {
    let mut window = TestWindow::empty().looking_out();
    window.look_at(window.id::<SignalId>("E2"));
    window.harness.get_by_label(VIEW).focus();
    window.settle();

    window.press(&[Key::ArrowDown]);
    let first = window.marks().pointed;
    assert!(first.is_some() && window.says(&format!("{VIEW}: ")));
    window.press(&[Key::ArrowDown]);
    assert_ne!(window.marks().pointed, first);
    window.press(&[Key::ArrowUp]);
    assert_eq!(window.marks().pointed, first);

    let before = window.area_of("Outside: Signal E2 ");
    window.press(&[Key::ArrowLeft]);
    assert!(window.area_of("Outside: Signal E2 ").left() > before.left() + 100.0);
}

#[test]
fn a_replay_shows_the_same_picture_forwards_and_backwards() {
    let mut window = TestWindow::with_arriving_train();
    window.activate("Look at: Platforms");
    window.wait(15.0);
    let then = window.live().now();
    window.wait(10.0);
    window.send(RecordingCommand::WatchRunning(Some(then)));
    window.send(DockCommand::Show(Pane::Outside));
    window.activate("Look at: Platforms");

    let mut area_at = |time: Time| {
        window.send(PlayerCommand::StopAt(time));
        window.let_camera_arrive();
        window.area_of("Outside: 1712")
    };
    let first = area_at(then);
    assert!(area_at(then + Duration::from_secs(5)).right() > first.right());
    assert_eq!(area_at(then), first);
}

#[test]
fn a_wagon_and_a_stone_in_the_blades_are_seen_unless_an_instructor_hides_them() {
    let mut window = TestWindow::empty().looking_out();
    window.drill(&["occupy W33", "fault obstruction W36", "press STEUERUNG W36", "wait 5"]);
    window.look_at(window.id::<PointsId>("W33a"));
    assert!(window.says(WAGONS) && window.says("a blade does not close"));

    window.send(WindowCommand::OpenInstructorsDesk);
    assert!(!window.says(WAGONS) && !window.says("a blade does not close") && !window.says("Outside: Dwarf"));
}

#[test]
fn every_lesson_that_hides_something_lies_in_fog_and_so_does_every_examination() {
    let mut foggy_lessons = 0;
    for lesson in Lesson::built_in().expect("they are sound") {
        let is_hidden = |(_, input): &(Time, Input)| matches!(input, Input::Order(Order::Fault(_) | Order::Occupy(_)));
        // A lesson that asks what signals and lamps mean has its fault to be looked at, not to be found.
        let shows_on_purpose = lesson.goals.iter().all(|goal| goal.question().is_some());
        let hides_something = !shows_on_purpose && lesson.scenario.script.iter().any(is_hidden);
        assert!(lesson.sight.has_fog || !hides_something, "{}", lesson.id);
        foggy_lessons += usize::from(lesson.sight.has_fog);
    }
    assert!(foggy_lessons >= 10);

    assert!(!TestWindow::in_lesson("coupling").looking_out().says("box, in fog"));
    assert!(TestWindow::in_lesson("track-circuit").looking_out().says("box, in fog"));
    assert!(TestWindow::in_examination("entry").looking_out().says("box, in fog"));
}

#[test]
fn nothing_beyond_the_limit_of_sight_is_shown() {
    let mut window = TestWindow::empty().looking_out();
    window.workplace_mut().outside.sight.metres = Some(150);
    window.look_at(window.id::<SignalId>("A32"));
    assert!(window.says(VIEW) && !window.says("Outside: Signal A32"));
}
