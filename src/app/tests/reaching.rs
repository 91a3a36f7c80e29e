//! The ways to the desk and its menus: keyboard, touch, start screen and files.

use super::*;

impl Desk {
    fn types(&mut self, keys: &[Key]) {
        for key in keys {
            self.0.key_press(*key);
            self.settle();
        }
    }

    /// Steers the keyboard's cursor to a key, as someone would who sees both.
    fn walk_to(&mut self, name: &str) {
        let goal = self.0.state().live.layout().keys[self.id::<KeyId>(name)].at;
        for _ in 0..60 {
            let way = Pos2::new(goal.x, goal.y) - self.0.state().panel.cursor_place().expect("it is on the desk");
            match (way.x, way.y) {
                _ if way.length() < 0.1 => return,
                (x, y) if x.abs() > y.abs() => self.types(&[if x > 0.0 { Key::ArrowRight } else { Key::ArrowLeft }]),
                (_, y) => self.types(&[if y > 0.0 { Key::ArrowDown } else { Key::ArrowUp }]),
            }
        }
        panic!("the cursor did not get to {name}");
    }
}

#[test]
fn the_keyboard_alone_sets_a_route_and_secures_points() {
    // The first-run card has a button that must not catch the focus.
    let mut desk = Desk::with(Scenario::empty(Station::load("oerlikon").expect("built in")), true);
    desk.types(&[Key::ArrowRight]);
    desk.walk_to("A32");
    desk.types(&[Key::Enter]);
    assert_eq!(desk.down(), ["A32"]);
    for _ in 0..desk.0.state_mut().marks().destinations.len() {
        if !desk.says("Oerlikon: Signal key E2") {
            desk.types(&[Key::N]);
        }
    }
    desk.types(&[Key::Enter]);
    desk.wait(10.0);
    assert_eq!((desk.aspect("A32"), desk.down().len()), (Aspect::One, 0));
    desk.walk_to("W47");
    desk.types(&[Key::C, Key::Enter]);
    assert!(desk.shown().keys[desk.id::<KeyId>("W47")].turned && desk.says("Oerlikon: Points key W47"));
}

#[test]
fn a_long_touch_opens_the_menu_of_a_key_or_a_track() {
    let mut desk = Desk::empty();
    let siding = desk.place("7").lerp(desk.place("7B"), 0.5);
    for (pos, entry) in [(desk.place("W47"), "Secure"), (siding, "Stand wagons here")] {
        for (phase, pressed) in [(TouchPhase::Start, true), (TouchPhase::End, false)] {
            let (device_id, id, modifiers) = (egui::TouchDeviceId(0), egui::TouchId(1), Modifiers::NONE);
            desk.0.input_mut().events.extend([
                UiEvent::Touch { device_id, id, phase, pos, force: None },
                UiEvent::PointerMoved(pos),
                UiEvent::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers },
            ]);
            desk.0.run_steps(if pressed { 50 } else { 3 });
        }
        assert!(desk.down().is_empty());
        desk.choose(entry);
    }
    assert!(desk.shown().keys[desk.id::<KeyId>("W47")].turned && desk.0.state().live.trains.len() == 1);
}

#[test]
fn uncoupling_offers_lengths() {
    let mut desk = Desk::empty();
    let siding = desk.place("7").lerp(desk.place("7B"), 0.5);
    for entries in [&["Stand an engine with wagons"][..], &["Manöver1", "Uncouple", "The last 20 m"]] {
        desk.button(siding, PointerButton::Secondary, true);
        desk.button(siding, PointerButton::Secondary, false);
        entries.iter().for_each(|entry| desk.choose(entry));
    }
    assert_eq!(desk.0.state().live.trains.iter().map(|train| train.metres).collect::<Vec<_>>(), [55, 20]);
}

#[test]
fn a_distant_on_its_own_mast_is_in_its_signals_tooltip() {
    let mut desk = Desk::with(Scenario::empty(Station::load("gexi").expect("built in")), false);
    desk.click("A 157");
    desk.wait(10.0);
    desk.0.hover_at(desk.place("A"));
    desk.0.run_steps(30);
    assert!(desk.says("A* stands 800 m before it") && desk.says("Distant: expect 40 km/h"));
}

#[test]
fn the_start_screen_leads_on_and_gives_way_to_the_first_key() {
    let mut desk = Desk::empty();
    let show = |desk: &mut Desk| ["Shift", "Start screen"].iter().for_each(|entry| desk.choose(entry));
    show(&mut desk);
    desk.choose("Demonstration");
    assert!(desk.says("Try it yourself") && !desk.says("Settings"));
    desk.types(&[Key::Escape]);
    show(&mut desk);
    desk.click("A32");
    assert!(desk.down() == ["A32"] && !desk.says("Free shift"));
    desk.types(&[Key::Escape]);
    show(&mut desk);
    desk.choose("Free shift");
    desk.choose("Morning peak");
    assert!(desk.says("1714") && !desk.says("Free shift"));
}

#[test]
fn the_menu_has_each_stations_scenarios() {
    let mut desk = Desk::empty();
    ["Shift", "Sulgen", "Day shift"].iter().for_each(|entry| desk.choose(entry));
    assert!(desk.says("Signal key A164") && desk.says("2812"));
}

#[test]
fn a_saved_layout_is_loaded_again_and_a_bad_one_leaves_the_desk_up() {
    let folder = tempfile::tempdir().expect("a folder");
    let (path, text) = (folder.path().join("mine.ron"), include_str!("../../../layouts/gexi.ron"));
    std::fs::write(&path, text).expect("written");
    let mut desk = Desk::with(Scenario::usual(Station::load(&path).expect("it reads")), false);
    let mut save_and_see = |text: String, words: &str| {
        std::fs::write(&path, text).expect("written");
        let seen = (0..600).any(|_| {
            std::thread::sleep(Duration::from_millis(50));
            desk.settle();
            desk.says(words)
        });
        assert!(seen, "{words}");
        (desk.says("Points key W1"), desk.says("last good desk"))
    };
    assert_eq!(save_and_see(text.replace("facing: East", "facing: Eest!"), "`East`"), (true, true));
    assert_eq!(save_and_see(text.replace("\"W1\"", "\"W7\""), "Points key W7"), (false, false));
}
