//! Finding the way about a desk on a small screen: named views, the shelf, the minimap, markers and hints.

use std::fs;

use egui::{Key, PointerButton, Pos2, Rect, Vec2, vec2};
use egui_kittest::kittest::{NodeT, Queryable};

use super::{TestWindow, english, free_shift, station};
use crate::app::command::{CourseCommand, RecordingCommand};
use crate::app::sound::Speaker;
use crate::app::{App, UserFiles};
use crate::layout::{ControlShape, KeyId, PointsId, Station};
use crate::railway::indications::Aspect;
use crate::simulation::Scenario;
use crate::views::desk::{self, LEGIBLE_TILE};
use crate::views::words::key_title;

pub const LAPTOP: Vec2 = vec2(1366.0, 768.0);
/// What a dock leaves of it.
const BESIDE_DOCK: Vec2 = vec2(LAPTOP.x - 300.0, LAPTOP.y);

impl TestWindow {
    pub(super) fn sized(size: Vec2, scenario: Scenario) -> Self {
        Self::new(size, 0.02, |ctx| {
            App::new(ctx, free_shift(ctx, scenario), english(), UserFiles::default(), Speaker::default())
        })
    }

    /// Oerlikon without traffic.
    pub(super) fn on_laptop() -> Self {
        Self::sized(LAPTOP, Scenario::empty(station("oerlikon")))
    }

    /// Runs the frames of a glide.
    pub(super) fn let_glide(&mut self) {
        self.harness.run_steps(22);
    }

    pub(super) fn show_view(&mut self, name: &str) {
        self.activate(&format!("Show: {name}"));
        self.let_glide();
    }

    fn view_chips(&self) -> Vec<String> {
        let chips = self.harness.query_all_by_label_contains("Show: ");
        chips.filter_map(|chip| Some(chip.accesskit_node().label()?.strip_prefix("Show: ")?.to_owned())).collect()
    }

    /// Whether a key is on the screen, on the desk or on the shelf.
    pub(super) fn shows_key(&self, name: &str) -> bool {
        let title = key_title(self.app().settings.language, self.live().layout(), self.id(name));
        self.harness.query_by_label(&title).is_some()
    }

    fn desk_on_screen(&self) -> Rect {
        self.harness.get_by_role(egui::Role::Canvas).rect()
    }

    /// The size of a tile in points, as two keys in sight give it.
    pub(super) fn tile_size(&self, one: &str, other: &str) -> f32 {
        let column = |name: &str| self.live().layout().keys[self.id::<KeyId>(name)].at.x;
        (self.place_of(one).x - self.place_of(other).x) / (column(one) - column(other))
    }

    fn drag(&mut self, from: Pos2, to: Pos2) {
        self.mouse_button(from, PointerButton::Primary, true);
        self.harness.hover_at(to);
        self.settle();
        self.mouse_button(to, PointerButton::Primary, false);
    }
}

fn built_in_stations() -> impl Iterator<Item = Station> {
    Station::built_in().map(station)
}

#[test]
fn each_station_has_the_views_that_its_signallers_would_name() {
    let expected = [
        ("oerlikon", "West end|Platforms|East end|Zürich HB, Altstetten|Gleisdreieck|Group keys|Emergency keys"),
        ("zug", "West end|Platforms|East end|Stellwerk I|Befehlwerk|Stellwerk II"),
        ("altdorf", "West end|Platforms|East end|Levers west|Levers east"),
        ("gexi", ""),
    ];
    for (name, views) in expected {
        let window = TestWindow::sized(vec2(1920.0, 1080.0), Scenario::empty(station(name)));
        assert_eq!(window.view_chips().get(1..).unwrap_or_default().join("|"), views);
    }
}

#[test]
fn the_named_views_show_every_key_legibly_on_a_laptop_beside_a_dock() {
    for station in built_in_stations() {
        let layout = station.layout();
        let mut window = TestWindow::sized(BESIDE_DOCK, Scenario::empty(station.clone()));
        let mut areas: Vec<Rect> = desk::named_views(layout).iter().map(|view| view.area).collect();
        if areas.is_empty() {
            areas.push(desk::desk_rect(layout));
        }

        window.press(&[Key::Num1]);
        let room = window.desk_on_screen().size();
        for area in &areas {
            assert!((room / area.size()).min_elem() >= LEGIBLE_TILE, "{}: {area:?} in {room:?}", layout.name);
        }
        for key in &layout.keys {
            let place = Rect::from_center_size(Pos2::new(key.at.x, key.at.y), Vec2::splat(0.6));
            assert!(areas.iter().any(|area| area.contains_rect(place)), "{}: {}", layout.name, key.name);
        }
    }
}

#[test]
fn a_laptop_opens_on_the_platforms_and_the_digits_lead_to_the_other_views() {
    let mut window = TestWindow::on_laptop();
    assert!(window.tile_size("E2", "D2") >= LEGIBLE_TILE);
    assert!(!window.shows_key("A32"));

    window.press(&[Key::Num1]);
    window.let_glide();
    assert!(window.shows_key("A32") && !window.shows_key("P82"));

    window.press(&[Key::Num0]);
    window.let_glide();
    assert!(window.shows_key("A32") && window.shows_key("P82"));
    assert!(!window.says("Map of the desk"));
}

#[test]
fn nothing_round_the_desk_overlaps_it_in_any_window() {
    for size in [vec2(683.0, 384.0), vec2(960.0, 540.0), LAPTOP, vec2(200.0, 150.0)] {
        for name in ["oerlikon", "zug"] {
            let window = TestWindow::sized(size, Scenario::empty(station(name)));
            let desk = window.desk_on_screen().shrink(0.5);
            for words in ["Show: ", "Map of the desk", "Find on the desk", "Section names"] {
                for widget in window.harness.query_all_by_label_contains(words) {
                    assert!(!desk.is_positive() || !widget.rect().intersects(desk), "{name} {size:?}: {words}");
                }
            }
        }
    }
}

#[test]
fn a_route_is_set_across_two_views_by_the_marker_of_its_destination() {
    let mut window = TestWindow::sized(BESIDE_DOCK, Scenario::empty(station("oerlikon")));
    window.show_view("West end");
    let before = window.place_of("A32");
    window.click("A32");
    assert_eq!(window.place_of("A32"), before);

    window.choose("Signal key E2 can be the destination");
    window.let_glide();
    assert!(!window.says("Signal key E2 can be"));
    window.click("E2");
    window.wait(10.0);
    assert_eq!(window.aspect("A32"), Aspect::One);
}

#[test]
fn a_group_key_on_the_shelf_works_as_on_the_desk() {
    let mut window = TestWindow::on_laptop();
    assert!(window.place_of("STEUERUNG").y > window.desk_on_screen().bottom());
    let points = window.id::<PointsId>("W31");
    let lie = window.shown().points[points].lie;
    window.drag(window.place_of("STEUERUNG"), window.place_of("W31"));
    window.wait(10.0);
    assert_ne!(window.shown().points[points].lie, lie);

    window.click("BAT E2");
    window.wait(2.0);
    assert!(window.workplace().messages.answer_at_key().is_some());

    window.hover(window.place_of("NA"));
    assert!(window.says("seal"));
    window.click("NA");
    window.choose("Break the seal");
    assert!(!window.key_shown("NA").sealed);
}

#[test]
fn a_narrow_shelf_has_every_group_key_on_one_of_its_pages() {
    let mut window = TestWindow::sized(vec2(800.0, 500.0), Scenario::empty(station("oerlikon")));
    let keys = window.live().layout().keys.iter().filter(|key| desk::is_for_shelf(key.role));
    let mut unseen: Vec<String> = keys.map(|key| key.name.clone()).collect();
    for _ in 0..8 {
        unseen.retain(|name| !window.shows_key(name));
        window.activate("Further group keys");
    }
    assert_eq!(unseen, Vec::<String>::new());
}

#[test]
fn a_click_on_the_minimap_moves_the_view_there() {
    let mut window = TestWindow::on_laptop();
    let map = window.harness.get_by_label("Map of the desk").rect();
    let scale = window.tile_size("E2", "D2");
    window.drag(map.center(), map.left_center() + vec2(3.0, 0.0));
    assert!((window.tile_size("C12", "A32") - scale).abs() < 0.1);
}

#[test]
fn a_flashing_lamp_out_of_sight_gets_a_marker_that_moves_nothing() {
    let mut window = TestWindow::on_laptop();
    let before = window.place_of("E2");
    window.run_line("fault lamp A32");
    window.run_line("press A32 E2");
    window.wait(20.0);
    assert!(!window.harness.get_by_label("Signal A32 is flashing").rect().intersects(window.desk_on_screen()));
    assert_eq!(window.place_of("E2"), before);

    window.harness.get_by_label("Signal A32 is flashing").focus();
    window.settle();
    window.press(&[Key::Enter]);
    window.let_glide();
    assert!(window.shows_key("A32") && !window.says("Signal A32 is flashing"));
}

#[test]
fn a_waiting_train_gets_a_marker_live_and_in_replay_but_not_in_an_examination() {
    for is_examination in [false, true] {
        let mut window = TestWindow::on_laptop();
        window.send(CourseCommand::SetExamination(is_examination));
        window.take_lesson("entry");
        window.show_view("Gleisdreieck");
        for _ in 0..30 {
            window.wait(10.0);
        }
        assert_eq!(window.says("is waiting at signal A32"), !is_examination);
    }

    let mut window = TestWindow::sized(LAPTOP, Scenario::with_usual_traffic(station("oerlikon")));
    window.run_line("wait 300");
    window.send(RecordingCommand::WatchRunning(None));
    window.show_view("Gleisdreieck");
    assert!(window.is_replaying() && window.says("Train 1712 is waiting at signal"));
}

#[test]
fn a_hint_is_brought_into_view_once() {
    let mut window = TestWindow::on_laptop();
    window.show_view("Zürich HB, Altstetten");
    let repeat_key = window.place_of("A32_W");
    window.mouse_button(repeat_key, PointerButton::Primary, true);
    window.let_glide();
    assert_eq!(window.hinted_keys(), ["A32"]);
    assert_eq!(window.place_of("A32_W"), repeat_key, "nothing moves under a key that is held down");

    window.mouse_button(repeat_key, PointerButton::Primary, false);
    window.let_glide();
    assert!(window.tile_size("C12", "A32") >= LEGIBLE_TILE);

    window.show_view("East end");
    window.let_glide();
    assert!(!window.shows_key("A32") && window.says("Signal key A32 is ringed"));
}

#[test]
fn the_desk_stays_under_the_pointer_when_a_dock_opens_and_fits_once_the_pointer_has_left() {
    let mut window = TestWindow::empty();
    let before = window.place_of("E2");
    window.harness.hover_at(before);
    window.press(&[Key::T]);
    window.harness.run_steps(50);
    assert_eq!(window.place_of("E2"), before);
    assert!(!window.shows_key("KLOTEN") && window.says("Some keys are out of sight"));

    window.harness.hover_at(Pos2::ZERO);
    window.harness.run_steps(50);
    assert!(window.shows_key("A32") && window.shows_key("KLOTEN"));
    assert!(!window.says("Some keys are out of sight"));
}

#[test]
fn a_layout_of_ones_own_gets_views_once_it_is_too_large_for_a_laptop() {
    let folder = tempfile::tempdir().expect("a folder");
    let path = folder.path().join("mine.ron");
    let text = include_str!("../../../docs/passing-loop.ron");
    for (size, has_views) in [("(26, 12)", false), ("(120, 60)", true)] {
        fs::write(&path, text.replace("(26, 12)", size)).expect("written");
        let station = Station::load(&path).expect("it reads");
        let window = TestWindow::sized(LAPTOP, Scenario::empty(station.clone()));
        assert_eq!(window.says("Show: "), has_views);
        assert!(station.layout().keys.iter().all(|key| window.shows_key(&key.name)));
    }
}

#[test]
fn no_refusal_at_altdorf_covers_a_crank() {
    let station = station("altdorf");
    let layout = station.layout();
    let controls = layout.frame.controls.iter().filter(|(_, control)| control.shape == ControlShape::Crank);
    let cranks: Vec<&str> = controls.map(|(key, _)| layout.name_of(*key)).collect();
    for size in [LAPTOP, vec2(1920.0, 1080.0)] {
        let mut window = TestWindow::sized(size, Scenario::empty(station.clone()));
        window.show_view("Whole desk");
        for refused in &cranks {
            window.click(refused);
            window.wait(2.0);
            let answer = &window.workplace().messages.answer_at_key().expect("it is refused").answer;
            let words = answer.text(window.app().settings.language, layout);
            let labels = window.harness.query_all_by_label(&words);
            for bubble in labels.map(|label| label.rect()) {
                assert!(cranks.iter().all(|crank| !window.key(crank).rect().intersects(bubble)), "{refused}");
            }
        }
    }
}
