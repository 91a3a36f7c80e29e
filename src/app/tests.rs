//! These tests work the real widgets, which they find by their accessible names. The clock is paused,
//! and each test lets simulated time pass itself.

mod frames;
mod reaching;

use egui::{Event as UiEvent, Key, Modifiers, PointerButton, Pos2, TouchPhase};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;

use super::tooltips::{key_title, message_id};
use super::*;
use crate::base::Language;
use crate::layout::{Element, KeyId, Named, PointsId, Role, SectionId, SignalId, Station};
use crate::railway::indications::{Aspect, Indications};

pub(super) struct Desk(pub Harness<'static, App>);

impl Desk {
    pub fn empty() -> Self {
        Self::with(Scenario::empty(Station::load("oerlikon").expect("built in")), false)
    }

    fn with(scenario: Scenario, welcome: bool) -> Self {
        let settings = Settings { language: Language::ENGLISH, welcome, ..Settings::default() };
        let builder = Harness::builder().with_size([1920.0, 1080.0]).with_step_dt(0.02);
        let mut desk = Self(builder.build_eframe(|creation| {
            let mut app = App::new(&creation.egui_ctx, scenario, settings, Speaker::default());
            app.clock.paused = true;
            app
        }));
        desk.settle();
        desk
    }

    pub fn settle(&mut self) {
        self.0.run_steps(3);
    }

    pub fn wait(&mut self, seconds: f32) {
        self.0.state_mut().live.advance(Duration::from_secs_f32(seconds));
        self.settle();
    }

    fn id<I: Named>(&self, name: &str) -> I {
        self.0.state().live.layout().find(name).expect("a known name")
    }

    fn key(&self, name: &str) -> egui_kittest::Node<'_> {
        let app = self.0.state();
        let title = key_title(app.settings.language, app.live.layout(), self.id(name));
        self.0.get(egui_kittest::kittest::by().predicate(move |node| node.label().as_ref() == Some(&title)))
    }

    fn place(&self, key: &str) -> Pos2 {
        self.key(key).rect().center()
    }

    pub fn click(&mut self, keys: &str) {
        for name in keys.split(' ') {
            self.key(name).click();
            self.settle();
        }
    }

    pub fn choose(&mut self, label: &str) {
        self.0.get_by_label_contains(label).click();
        self.settle();
    }

    pub fn button(&mut self, pos: Pos2, button: PointerButton, pressed: bool) {
        self.0.event(UiEvent::PointerMoved(pos));
        self.0.event(UiEvent::PointerButton { pos, button, pressed, modifiers: Modifiers::NONE });
        self.settle();
    }

    pub fn enter(&mut self, text: &str) {
        self.0.event(UiEvent::Text(text.to_owned()));
        self.0.key_press(Key::Enter);
        self.settle();
    }

    pub fn command(&mut self, line: &str) {
        self.0.get_by_label("Command").focus();
        self.settle();
        self.enter(line);
    }

    fn shown(&self) -> &Indications {
        &self.0.state().live.shown
    }

    pub fn aspect(&self, signal: &str) -> Aspect {
        self.shown().signals[self.id::<SignalId>(signal)].aspect
    }

    fn locked(&self, section: &str) -> bool {
        self.shown().sections[self.id::<SectionId>(section)].locked
    }

    fn down(&self) -> Vec<&str> {
        let keys = self.0.state().live.layout().keys.iter().zip(&self.shown().keys);
        keys.filter(|(_, shown)| shown.down).map(|(key, _)| key.name.as_str()).collect()
    }

    pub fn says(&self, words: &str) -> bool {
        self.0.query_all_by_label_contains(words).next().is_some()
    }
}

#[test]
fn two_clicks_set_a_route_and_keep_both_keys_down_for_a_second() {
    let mut desk = Desk::empty();
    desk.click("A32");
    desk.wait(30.0);
    assert_eq!(desk.down(), ["A32"]);
    let marked = desk.0.state_mut().marks().destinations;
    assert!(marked.contains(&desk.id("E2")) && !marked.contains(&desk.id("D2")));
    desk.click("E2");
    desk.wait(0.9);
    assert_eq!(desk.down(), ["A32", "E2"]);
    desk.wait(9.0);
    assert!(desk.down().is_empty());
    assert_eq!(desk.aspect("A32"), Aspect::One);
}

#[test]
fn quick_clicks_wait_their_turn() {
    let mut desk = Desk::empty();
    desk.click("A32 E2 E2 P82 P82 92");
    desk.wait(20.0);
    assert!(["A32", "E2", "P82"].iter().all(|signal| desk.aspect(signal).is_clear()));
}

#[test]
fn escape_or_a_second_click_lets_go() {
    let mut desk = Desk::empty();
    desk.click("A32 A32");
    assert!(desk.down().is_empty());
    desk.click("A32");
    desk.0.key_press(Key::Escape);
    desk.settle();
    assert!(desk.down().is_empty());
}

#[test]
fn dragging_from_start_to_destination_sets_the_route() {
    let mut desk = Desk::empty();
    let (from, to) = (desk.place("A32"), desk.place("E3"));
    desk.button(from, PointerButton::Primary, true);
    desk.button(to, PointerButton::Primary, false);
    desk.wait(10.0);
    assert!(desk.aspect("A32").is_clear() && desk.locked("3"));
}

#[test]
fn two_fingers_set_a_route() {
    let mut desk = Desk::empty();
    for phase in [TouchPhase::Start, TouchPhase::End] {
        for (finger, key) in [(1, "A32"), (2, "E2")] {
            let (device_id, id, pos) = (egui::TouchDeviceId(0), egui::TouchId(finger), desk.place(key));
            desk.0.event(UiEvent::Touch { device_id, id, phase, pos, force: None });
        }
        desk.settle();
        desk.wait(5.0);
        assert_eq!(desk.down().len(), if phase == TouchPhase::Start { 2 } else { 0 });
    }
    assert_eq!(desk.aspect("A32"), Aspect::One);
}

#[test]
fn a_screen_reader_can_press_keys() {
    let mut desk = Desk::empty();
    for key in ["A32", "E2"] {
        desk.key(key).click_accesskit();
        desk.settle();
    }
    desk.wait(10.0);
    assert_eq!(desk.aspect("A32"), Aspect::One);
}

#[test]
fn three_keys_work_by_plain_clicks_and_with_shift() {
    for modifiers in [Modifiers::NONE, Modifiers::SHIFT] {
        let mut desk = Desk::empty();
        desk.command("occupy 2");
        for key in ["A32", "BESETZT"] {
            desk.key(key).click_modifiers(modifiers);
            desk.settle();
        }
        desk.click("E2");
        desk.wait(15.0);
        assert!(desk.shown().signals[desk.id::<SignalId>("A32")].occupied_track, "{modifiers:?}");
        assert!(desk.down().is_empty());
    }
}

#[test]
fn a_click_on_a_detour_key_holds_it_long_enough() {
    let mut desk = Desk::empty();
    desk.click("32A W5a 13A");
    desk.wait(3.9);
    assert_eq!(desk.down(), ["W5a", "32A"]);
    desk.wait(15.0);
    assert!(desk.locked("13") && desk.down().is_empty());
}

#[test]
fn the_emergency_departure_order_lasts_as_long_as_the_button_is_held() {
    let mut desk = Desk::empty();
    let lit = |desk: &Desk| desk.shown().signals[desk.id::<SignalId>("E2")].departure;
    desk.click("E2");
    let key = desk.place("NOTABFAHRT");
    desk.button(key, PointerButton::Primary, true);
    desk.wait(20.0);
    assert!(lit(&desk));
    desk.button(key, PointerButton::Primary, false);
    assert!(!lit(&desk));
}

#[test]
fn a_seal_is_broken_only_on_purpose() {
    let mut desk = Desk::empty();
    desk.click("A32 E2");
    desk.wait(10.0);
    desk.click("NA");
    assert!(desk.shown().keys[desk.id::<KeyId>("NA")].sealed && desk.down().is_empty());
    desk.choose("Break the seal");
    desk.click("NA A32");
    desk.wait(0.9);
    assert!(desk.says("Printer gong"));
    assert_eq!((desk.aspect("A32"), desk.locked("2"), desk.shown().printer.len()), (Aspect::Stop, false, 1));
}

#[test]
fn secured_points_are_refused_in_words_and_marked() {
    let mut desk = Desk::empty();
    desk.key("W1").click_secondary();
    desk.settle();
    desk.choose("Secure");
    desk.click("STEUERUNG W1");
    desk.wait(2.0);
    let refusal = desk.shown().refusal.clone().expect("secured points stay");
    assert!(desk.says(&Language::ENGLISH.refusal(desk.0.state().live.layout(), &refusal)));
    let points = Element::Points(desk.id::<PointsId>("W1"));
    assert_eq!(desk.0.state_mut().marks().obstacles, [points]);
}

#[test]
fn the_keypad_fills_a_number_field() {
    let mut desk = Desk::empty();
    let field = desk.0.state().live.layout().key_with(Role::Field(desk.id("2"))).expect("track 2 has a field");
    let field = desk.0.state().live.layout().name_of(field).to_owned();
    desk.click(&format!("ZIFFER2 ZIFFER1 ZIFFER1 ZN {field}"));
    desk.wait(2.0);
    assert_eq!(desk.shown().sections[desk.id::<SectionId>("2")].number.map(String::from).as_deref(), Some("211"));
}

#[test]
fn the_command_line_takes_drill_commands_and_tells_of_mistakes() {
    let mut desk = Desk::empty();
    desk.command("press A32 E2");
    desk.wait(10.0);
    assert_eq!(desk.aspect("A32"), Aspect::One);
    desk.command("press A322 E2");
    assert!(desk.says("`A32`"));
}

#[test]
fn a_fault_is_caused_and_repaired_from_the_menu() {
    let mut desk = Desk::empty();
    desk.choose("Faults");
    desk.choose(&tooltips::capitalised(&Language::ENGLISH.fault_kind(crate::railway::field::FaultKind::Charger)));
    assert!(desk.says("Fault bell rings"));
    desk.choose("Faults");
    desk.choose("Repair: ");
    assert!(desk.0.state().live.simulation().faults().is_empty());
}

#[test]
fn wagons_on_a_siding_are_found_by_hovering_and_in_the_list() {
    let mut desk = Desk::empty();
    let siding = desk.place("7").lerp(desk.place("7B"), 0.5);
    desk.button(siding, PointerButton::Secondary, true);
    desk.button(siding, PointerButton::Secondary, false);
    desk.choose("Stand wagons here");
    desk.0.hover_at(siding);
    desk.0.run_steps(30);
    assert!(desk.says("Wagen1") && !desk.0.state().desk.marked_out.is_empty());
    desk.0.remove_cursor();
    desk.0.key_press(Key::T);
    desk.settle();
    assert!(desk.says("Wagen1") && desk.says("Now on"));
}

#[test]
fn a_timetable_opens_by_its_path_and_a_bad_one_leaves_the_shift_running() {
    let folder = tempfile::tempdir().expect("a folder");
    let path = folder.path().join("trains.csv");
    let write = |from| {
        let rows = format!("train,from,to,arrival,departure\n4711,{from},Kloten,08:05,08:06\n");
        std::fs::write(&path, rows).expect("written");
    };
    let mut desk = Desk::empty();
    desk.choose("Shift");
    desk.choose("Open by path");
    write("Walisellen");
    desk.enter(&path.to_string_lossy());
    assert!(desk.says("Wallisellen`") && desk.0.state().live.trains.is_empty());
    write("Zürich HB");
    desk.choose("Open file");
    assert!(desk.says("4711"));
    assert_eq!(desk.0.state().settings.recent.len(), 1);
}

#[test]
fn a_newcomer_is_shown_the_first_key() {
    let mut desk = Desk::with(Scenario::usual(Station::load("oerlikon").expect("built in")), true);
    assert_eq!(desk.0.state_mut().marks().hints, [desk.id::<KeyId>("A32")]);
    desk.choose("Got it");
    assert!(!desk.0.state().settings.welcome);
    let mut desk = Desk::with(Scenario::usual(Station::load("gexi").expect("built in")), true);
    assert_eq!(desk.0.state_mut().marks().hints, [desk.id::<KeyId>("A")]);
}

#[test]
fn the_language_changes_from_the_menu() {
    let mut desk = Desk::empty();
    desk.choose("Settings");
    desk.choose("Deutsch");
    assert!(desk.says("Signaltaste A32") && desk.says("Einstellungen"));
}

#[test]
fn everything_on_the_desk_has_its_words() {
    let mut ids: Vec<String> = help::SAMPLES.iter().map(|sample| message_id("legend", sample)).collect();
    for Station(layout) in Station::built_in().map(|name| Station::load(name).expect("built in")) {
        ids.extend(layout.windows.iter().map(|window| match window.shows {
            crate::layout::Notice::Frame(tell) => message_id("tells", tell),
            notice => message_id("shows", notice),
        }));
        ids.extend(layout.keys.iter().map(|key| match key.role {
            Role::Group(function) => message_id("does", function),
            Role::Frame(part, _) => message_id("part", part),
            role => message_id("use", role),
        }));
    }
    ids.retain(|id| Language::GERMAN.text(id) == *id);
    assert!(ids.is_empty(), "{ids:?}");
}
