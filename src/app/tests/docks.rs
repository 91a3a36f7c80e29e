//! The docks: arranging them by mouse and by keyboard, and that nothing in them covers the desk.

use std::cell::RefCell;
use std::rc::Rc;

use egui::{Context, Event, Key, Modifiers, PointerButton, Pos2, RawInput, Rect, Role, Vec2, pos2, vec2};
use egui_kittest::kittest::Queryable;

use super::{TestWindow, english, free_shift, station};
use crate::app::arrangement::{Arrangements, Destination, DockCommand, Pane, Place, Side, WindowPlace};
use crate::app::command::{CourseCommand, RecordingCommand};
use crate::app::monitors::Monitors;
use crate::app::settings::Settings;
use crate::app::sound::Speaker;
use crate::app::{App, UserFiles};
use crate::base::Language;
use crate::simulation::Scenario;
use crate::views::desk;

const LAPTOP: Vec2 = vec2(1366.0, 768.0);
const LARGE: Vec2 = vec2(1920.0, 1080.0);

impl TestWindow {
    /// Oerlikon without traffic, for someone who has not yet arranged anything.
    pub(super) fn with_standard_docks(size: Vec2, language: Language) -> Self {
        let settings = Settings { language, docks: Arrangements::default(), ..english() };
        Self::new(size, 0.02, move |ctx| {
            let screens = free_shift(ctx, Scenario::empty(station("oerlikon")));
            App::new(ctx, screens, settings, UserFiles::default(), Speaker::default())
        })
    }

    fn tab(&self, title: &str) -> Rect {
        self.harness.get_by_role_and_label(Role::Tab, title).rect()
    }

    fn desk_area(&self) -> Rect {
        self.harness.ctx.read_response(desk::desk_id()).expect("the desk is shown").rect
    }

    fn is_in_view(&self, pane: Pane) -> bool {
        self.app().docks_on_screen().is_in_view(pane)
    }

    fn place_of_pane(&self, pane: Pane) -> Option<Place> {
        self.app().docks_on_screen().group_of(pane).map(|group| group.place)
    }

    fn drag_between(&mut self, from: Pos2, to: Pos2) {
        self.mouse_button(from, PointerButton::Primary, true);
        for place in [from.lerp(to, 0.5), to] {
            self.harness.event(Event::PointerMoved(place));
            self.settle();
        }
        self.mouse_button(to, PointerButton::Primary, false);
    }

    fn drag_tab(&mut self, title: &str, to: Pos2) {
        self.drag_between(self.tab(title).center(), to);
    }
}

fn large() -> TestWindow {
    TestWindow::with_standard_docks(LARGE, Language::ENGLISH)
}

#[test]
fn no_pane_lies_over_the_desk_wherever_it_is_put() {
    for size in [vec2(640.0, 340.0), LAPTOP, LARGE] {
        let mut window = TestWindow::with_standard_docks(size, Language::GERMAN);
        for is_replay in [false, true] {
            if is_replay {
                window.send(RecordingCommand::WatchRunning(None));
            }
            for (pane, side) in Pane::ALL.iter().zip(Side::ALL.into_iter().cycle()) {
                window.send(DockCommand::Move(*pane, Destination::Dock(side)));
                let desk = window.desk_area();
                assert!(desk.is_positive(), "{pane:?} at {size}");
                let splitters = window.harness.query_all_by_role(Role::Splitter);
                for widget in splitters.chain(window.harness.query_all_by_role(Role::Tab)) {
                    assert!(!widget.rect().shrink(0.5).intersects(desk), "{pane:?} at {size}");
                }
            }
        }
    }
}

#[test]
fn a_tab_is_dragged_to_an_edge_into_another_group_and_out_of_the_window() {
    let mut window = large();
    window.drag_tab("Messages", window.desk_area().center_bottom() - vec2(0.0, 30.0));
    assert!(window.tab("Messages").top() > window.desk_area().bottom());

    window.drag_tab("Telephone", window.tab("Messages").center() + vec2(300.0, 0.0));
    assert_eq!(window.tab("Telephone").top(), window.tab("Messages").top());
    assert!(window.says("New call") && !window.says("Nothing has happened"));

    window.drag_tab("Telephone", window.desk_area().center());
    assert_eq!(window.place_of_pane(Pane::Telephone), Some(Place::Dock(Side::Bottom)));
    window.drag_tab("Trains", pos2(LARGE.x + 200.0, 300.0));
    assert!(matches!(window.place_of_pane(Pane::Trains), Some(Place::Window(_))));
}

#[test]
fn the_keyboard_moves_resizes_and_closes_a_pane() {
    let mut window = large();
    window.press(&[Key::F6, Key::Tab, Key::Enter, Key::ArrowDown, Key::Enter]);
    assert_eq!(window.place_of_pane(Pane::Trains), Some(Place::Dock(Side::Bottom)));
    assert!(window.harness.get_by_role_and_label(Role::Tab, "Trains").is_focused());

    let top_before = window.tab("Trains").top();
    window.harness.get_by_label("Height of the bottom dock").focus();
    window.settle();
    window.press(&[Key::ArrowUp, Key::ArrowUp]);
    assert_eq!(window.tab("Trains").top(), top_before - 40.0);

    window.press(&[Key::Tab, Key::Tab, Key::Tab, Key::Enter]);
    assert!(!window.is_in_view(Pane::Trains));
    window.press(&[Key::Escape, Key::T]);
    assert_eq!(window.tab("Trains").top(), top_before - 40.0);
}

#[test]
fn splitters_are_dragged_and_the_arrangement_is_reset_from_the_menu() {
    let mut window = large();
    let standard = window.tab("Telephone");
    for (splitter, way) in [("Width of the right dock", vec2(-100.0, 0.0)), ("Divider between", vec2(0.0, 150.0))] {
        let from = window.harness.get_by_label_contains(splitter).rect().center();
        window.drag_between(from, from + way);
    }
    assert_eq!(window.tab("Telephone"), standard.translate(vec2(-100.0, 150.0)));

    window.activate("View");
    window.choose("Reset the arrangement");
    assert_eq!(window.tab("Telephone"), standard);
}

#[test]
fn a_pane_goes_to_a_window_and_back_by_its_menu() {
    let mut window = large();
    window.choose_in_turn(&["Arrange: Telephone", "window of its own"]);
    assert_eq!(window.place_of_pane(Pane::Telephone), Some(Place::Window(None)));
    window.choose_in_turn(&["Arrange: Telephone", "tab beside “Trains”"]);
    assert_eq!(window.tab("Telephone").top(), window.tab("Trains").top());
}

#[test]
fn a_pane_whose_monitor_has_gone_waits_in_the_dock_until_that_is_back() {
    let first = Rect::from_min_size(Pos2::ZERO, LARGE);
    let second = first.translate(vec2(LARGE.x, 0.0));
    let on_second = WindowPlace::new(Some(second.center()), vec2(400.0, 300.0));
    let mut window = large();
    window.send(DockCommand::Move(Pane::Trains, Destination::Window));
    window.send(DockCommand::NoteWindow(Pane::Trains, on_second));

    window.app_mut().monitors = Monitors::new(vec![first]);
    window.settle();
    assert!(window.tab("Trains").left() > window.desk_area().right());
    window.activate("Messages");

    window.app_mut().monitors = Monitors::new(vec![first, second]);
    assert_eq!(window.place_of_pane(Pane::Trains), Some(Place::Window(Some(on_second))));
}

#[test]
fn a_replay_has_an_arrangement_of_its_own() {
    let mut window = large();
    window.send(DockCommand::Move(Pane::Graph, Destination::Dock(Side::Top)));
    window.press(&[Key::R]);
    assert!(window.is_in_view(Pane::Events) && !window.is_in_view(Pane::Graph));
    window.press(&[Key::F4]);
    window.activate("Back to the shift");
    assert!(window.is_in_view(Pane::Graph) && window.is_in_view(Pane::Trains));
}

#[test]
fn a_ringing_telephone_marks_its_tab_and_button_and_moves_nothing() {
    let mut window = TestWindow::with_standard_docks(LAPTOP, Language::ENGLISH);
    let places =
        |window: &TestWindow| [window.desk_area(), window.tab("Messages"), window.harness.get_by_label("Pause").rect()];
    let before = places(&window);
    window.run_line("fault block GG");
    window.run_line("train 2545 from Glattbrugg to Altstetten");
    window.wait(5.0);
    assert!(window.says("Telephone (someone is waiting)") && window.says("Glattbrugg is ringing"));
    assert!(!window.is_in_view(Pane::Telephone));
    assert_eq!(places(&window), before);

    window.choose_in_turn(&["someone is waiting", "Answer Glattbrugg"]);
    assert!(!window.says("is ringing"));
    window.activate("Give a line");
    window.activate("Line GG");
    let heard = window.harness.get_by_label_contains("I have a train to send").rect();
    let own = window.harness.get_by_label_contains("is clear for one train").rect();
    assert!(own.top() > heard.bottom() && own.right() > heard.right());
}

#[test]
fn an_examination_goes_without_the_legend_which_is_back_afterwards() {
    let mut window = TestWindow::empty();
    window.press(&[Key::F1]);
    assert!(window.says("The turned key of secured points"));
    window.send(CourseCommand::SetExamination(true));
    window.take_lesson("entry");
    window.press(&[Key::F1]);
    assert!(!window.says("The turned key of secured points"));
    window.hand_in();
    assert!(window.is_in_view(Pane::Legend));
}

/// Gives each group's window a pass of its own, as eframe does, with the events that are put into the returned list.
fn with_real_windows(ctx: &Context) -> Rc<RefCell<Vec<Event>>> {
    let events = Rc::new(RefCell::new(Vec::new()));
    let waiting = Rc::clone(&events);
    ctx.set_embed_viewports(false);
    Context::set_immediate_viewport_renderer(move |ctx, mut viewport| {
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, vec2(400.0, 300.0)));
        let mut input = RawInput { viewport_id: viewport.ids.this, screen_rect, ..RawInput::default() };
        input.viewports.entry(viewport.ids.this).or_default();
        input.events = waiting.take();
        ctx.run_ui(input, |ui| (viewport.viewport_ui_cb)(ui)).textures_delta.clear();
    });
    events
}

#[test]
fn shortcuts_and_escape_work_from_a_panes_own_window() {
    let mut window = large();
    let events = with_real_windows(&window.harness.ctx);
    window.send(DockCommand::Move(Pane::Trains, Destination::Window));
    let press_there = |window: &mut TestWindow, key| {
        let event =
            |pressed| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers: Modifiers::NONE };
        events.borrow_mut().extend([event(true), event(false)]);
        window.settle();
        window.settle();
    };

    window.click("E2");
    assert!(!window.marks().held.is_empty());
    press_there(&mut window, Key::Escape);
    assert!(window.marks().held.is_empty());

    press_there(&mut window, Key::F2);
    assert!(window.harness.get_by_label("Command").is_focused());
    press_there(&mut window, Key::Space);
    assert!(!window.workplace().clock.paused);
}
