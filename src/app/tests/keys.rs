//! Working the desk with a mouse or fingers, and what the window says of it.

use egui::{Event, Key, Modifiers, PointerButton, TouchDeviceId, TouchId, TouchPhase};

use super::{TestWindow, station};
use crate::app::workplace::SAMPLES;
use crate::base::Language;
use crate::layout::{Element, KeyRole, Notice, PointsId, SectionId, SignalId, Station};
use crate::railway::field::FaultKind;
use crate::railway::indications::Aspect;
use crate::simulation::Scenario;
use crate::views::words::{capitalised, key_purpose_id, message_id};

#[test]
fn two_clicks_set_a_route_and_keep_both_keys_down_for_a_second() {
    let mut window = TestWindow::empty();
    window.click("A32");
    window.wait(30.0);
    assert_eq!(window.keys_down(), ["A32"]);
    assert!(window.marks().destinations.contains(&window.id("E2")));
    assert!(!window.marks().destinations.contains(&window.id("D2")));

    window.click("E2");
    window.wait(0.9);
    assert_eq!(window.keys_down(), ["A32", "E2"]);
    window.wait(9.0);
    assert!(window.keys_down().is_empty());
    assert_eq!(window.aspect("A32"), Aspect::One);
}

#[test]
fn quick_clicks_wait_their_turn() {
    let mut window = TestWindow::empty();
    window.click("A32 E2 E2 P82 P82 92");
    window.wait(20.0);
    assert!(["A32", "E2", "P82"].iter().all(|signal| window.aspect(signal).is_clear()));
}

#[test]
fn escape_or_a_second_click_lets_go() {
    let mut window = TestWindow::empty();
    window.click("A32 A32");
    assert!(window.keys_down().is_empty());
    window.click("A32");
    window.press(&[Key::Escape]);
    assert!(window.keys_down().is_empty());
}

#[test]
fn dragging_from_start_to_destination_sets_the_route() {
    let mut window = TestWindow::empty();
    window.mouse_button(window.place_of("A32"), PointerButton::Primary, true);
    window.mouse_button(window.place_of("E3"), PointerButton::Primary, false);
    window.wait(10.0);
    assert!(window.aspect("A32").is_clear());
    assert!(window.is_locked("3"));
}

#[test]
fn two_fingers_set_a_route() {
    let mut window = TestWindow::empty();
    for (phase, keys_down) in [(TouchPhase::Start, 2), (TouchPhase::End, 0)] {
        for (finger, key) in [(1, "A32"), (2, "E2")] {
            let pos = window.place_of(key);
            window.harness.event(Event::Touch {
                device_id: TouchDeviceId(0),
                id: TouchId(finger),
                phase,
                pos,
                force: None,
            });
        }
        window.settle();
        window.wait(5.0);
        assert_eq!(window.keys_down().len(), keys_down);
    }
    assert_eq!(window.aspect("A32"), Aspect::One);
}

#[test]
fn a_screen_reader_can_press_keys() {
    let mut window = TestWindow::empty();
    window.activate("Signal key A32");
    window.activate("Signal key E2");
    window.wait(10.0);
    assert_eq!(window.aspect("A32"), Aspect::One);
}

#[test]
fn three_keys_work_by_plain_clicks_and_with_shift() {
    for modifiers in [Modifiers::NONE, Modifiers::SHIFT] {
        let mut window = TestWindow::empty();
        window.run_line("occupy 2");
        for key in ["A32", "BESETZT"] {
            window.key(key).click_modifiers(modifiers);
            window.settle();
        }
        window.click("E2");
        window.wait(15.0);
        assert!(window.shown().signals[window.id::<SignalId>("A32")].occupied_track, "{modifiers:?}");
        assert!(window.keys_down().is_empty());
    }
}

#[test]
fn a_click_on_a_detour_key_holds_it_long_enough() {
    let mut window = TestWindow::empty();
    window.click("32A W5a 13A");
    window.wait(3.9);
    assert_eq!(window.keys_down(), ["W5a", "32A"]);
    window.wait(15.0);
    assert!(window.is_locked("13"));
    assert!(window.keys_down().is_empty());
}

#[test]
fn the_emergency_departure_order_lasts_as_long_as_the_button_is_held() {
    let is_lit = |window: &TestWindow| window.shown().signals[window.id::<SignalId>("E2")].departure;
    let mut window = TestWindow::empty();
    window.click("E2");
    let key = window.place_of("NOTABFAHRT");
    window.mouse_button(key, PointerButton::Primary, true);
    window.wait(20.0);
    assert!(is_lit(&window));
    window.mouse_button(key, PointerButton::Primary, false);
    assert!(!is_lit(&window));
}

#[test]
fn a_seal_is_broken_only_on_purpose() {
    let mut window = TestWindow::empty();
    window.click("A32 E2");
    window.wait(10.0);
    window.click("NA");
    assert!(window.key_shown("NA").sealed);
    assert!(window.keys_down().is_empty());

    window.choose("Break the seal");
    window.click("NA A32");
    window.wait(0.9);
    assert!(window.says("Printer gong"));
    assert_eq!(window.aspect("A32"), Aspect::Stop);
    assert!(!window.is_locked("2"));
    assert_eq!(window.shown().printer.len(), 1);
}

#[test]
fn secured_points_are_refused_in_words_and_marked() {
    let mut window = TestWindow::empty();
    window.key("W1").click_secondary();
    window.settle();
    window.choose("Secure");
    window.click("STEUERUNG W1");
    window.wait(2.0);

    let refusal = window.shown().refusal.as_ref().expect("secured points stay");
    assert!(window.says(&Language::ENGLISH.refusal(window.live().layout(), refusal)));
    assert_eq!(window.marks().obstacles, [Element::Points(window.id::<PointsId>("W1"))]);
}

#[test]
fn the_keypad_fills_a_number_field() {
    let mut window = TestWindow::empty();
    let track: SectionId = window.id("2");
    let layout = window.live().layout();
    let field = layout.key_with_role(KeyRole::NumberField(track)).expect("track 2 has a field");
    let keys = format!("ZIFFER2 ZIFFER1 ZIFFER1 ZN {}", layout.name_of(field));
    window.click(&keys);
    window.wait(2.0);
    assert_eq!(window.shown().sections[track].number.map(String::from).as_deref(), Some("211"));
}

#[test]
fn the_command_line_takes_drill_commands_and_tells_of_mistakes() {
    let mut window = TestWindow::empty();
    window.run_line("press A32 E2");
    window.wait(10.0);
    assert_eq!(window.aspect("A32"), Aspect::One);
    window.run_line("press A322 E2");
    assert!(window.says("`A32`"));
}

#[test]
fn a_fault_is_caused_and_repaired_from_the_menu() {
    let mut window = TestWindow::empty();
    window.choose_in_turn(&["Faults", &capitalised(&Language::ENGLISH.fault_kind(FaultKind::Charger))]);
    assert!(window.says("Fault bell rings"));
    window.choose_in_turn(&["Faults", "Repair: "]);
    assert!(window.live().simulation().faults().is_empty());
}

#[test]
fn wagons_on_a_siding_are_found_by_hovering_and_in_the_list() {
    let mut window = TestWindow::empty();
    window.right_click(window.siding());
    window.choose("Stand wagons here");
    window.hover(window.siding());
    assert!(window.says("Wagen1"));
    assert!(!window.marks().vehicles.is_empty());

    window.harness.remove_cursor();
    window.press(&[Key::T]);
    assert!(window.says("Wagen1") && window.says("track 7"));
}

#[test]
fn uncoupling_offers_lengths() {
    let mut window = TestWindow::empty();
    window.right_click(window.siding());
    window.choose("Stand an engine with wagons");
    window.right_click(window.siding());
    window.choose_in_turn(&["Ring the driver of Manöver1", "Uncouple", "The last 20 m"]);
    let lengths: Vec<u32> = window.live().trains.iter().map(|train| train.metres).collect();
    assert_eq!(lengths, [55, 20]);
}

#[test]
fn a_distant_on_its_own_mast_is_in_its_signals_tooltip() {
    let mut window = TestWindow::with(Scenario::empty(station("gexi")));
    window.click("A 157");
    window.wait(10.0);
    window.hover(window.place_of("A"));
    assert!(window.says("A* stands 800 m before it"));
    assert!(window.says("Distant: expect 40 km/h"));
}

#[test]
fn a_newcomer_is_shown_the_first_key() {
    let mut window = TestWindow::for_newcomer(Scenario::with_usual_traffic(station("oerlikon")));
    assert_eq!(window.hinted_keys(), ["A32"]);
    window.choose("Got it");
    assert!(!window.app().settings.welcome);

    let window = TestWindow::for_newcomer(Scenario::with_usual_traffic(station("gexi")));
    assert_eq!(window.hinted_keys(), ["A"]);
}

#[test]
fn everything_on_the_desk_has_its_words() {
    let mut ids: Vec<String> = SAMPLES.iter().map(|sample| message_id("legend", sample)).collect();
    for station in Station::built_in().map(station) {
        let layout = station.layout();
        ids.extend(layout.keys.iter().map(|key| key_purpose_id(key.role)));
        ids.extend(layout.windows.iter().map(|window| match window.shows {
            Notice::Frame(tell) => message_id("tells", tell),
            notice => message_id("shows", notice),
        }));
    }
    ids.retain(|id| Language::all().any(|language| language.text(id) == *id));
    assert!(ids.is_empty(), "{ids:?}");
}
