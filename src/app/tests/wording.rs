//! No name that only the layout file has reaches the telephone, the messages or the replay.

use std::time::Duration;

use egui::{Key, Role};
use egui_kittest::kittest::{NodeT, Queryable};

use super::{TestWindow, station};
use crate::app::arrangement::{DockCommand, Pane};
use crate::app::command::PlayerCommand;
use crate::app::live::Live;
use crate::app::screens::DeskWording;
use crate::base::Language;
use crate::layout::{Element, KeyRole, Layout, Station};
use crate::railway::field::{Helper, Order, Part};
use crate::shift::Recording;
use crate::simulation::{Input, Scenario};

/// The names of keys that are engraved otherwise, and any other name that reads like a constant.
fn identifiers(layout: &Layout) -> Vec<&str> {
    let is_engraved = |role| matches!(role, KeyRole::Group(_) | KeyRole::Frame(..));
    let is_constant = |name: &str| name.contains('_') || name.bytes().filter(u8::is_ascii_uppercase).count() >= 4;
    let has_three_capitals = |name: &str| name.bytes().filter(u8::is_ascii_uppercase).count() >= 3;

    let mut names: Vec<&str> = Vec::new();
    let engraved = layout.keys.iter().filter(|key| is_engraved(key.role) && !key.label.contains(&key.name));
    names.extend(engraved.map(|key| key.name.as_str()).filter(|name| is_constant(name) || has_three_capitals(name)));
    names.extend(layout.lines.iter().map(|line| line.name.as_str()).filter(|name| is_constant(name)));
    names.extend(layout.sections.iter().map(|section| section.name.as_str()).filter(|name| is_constant(name)));
    // The key of a line is engraved with its name.
    names.retain(|name| !layout.keys.iter().any(|key| matches!(key.role, KeyRole::Line(_)) && key.name == *name));
    names
}

fn identifier_in<'a>(text: &str, identifiers: &[&'a str]) -> Option<&'a str> {
    let words = || text.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
    identifiers.iter().copied().find(|name| words().any(|word| word == *name))
}

/// Someone rings everybody about everything, and then tries every key.
fn meddled_shift(station: Station) -> Recording {
    let layout = station.layout();
    let mut live = Live::recorded(Scenario::with_usual_traffic(station.clone()));
    let sections = layout.sections.indices().map(Element::from);
    let mut orders: Vec<Order> = layout.lines.indices().flat_map(|id| [Order::Enquire(id), Order::Grant(id)]).collect();
    orders.extend(sections.clone().map(Order::Inspect));
    for element in sections.chain(layout.lines.indices().map(Element::from)) {
        orders.push(Order::SendHelper(Helper::Technician, Part::of(layout, element)));
    }
    for order in orders {
        live.input(Input::Order(order));
    }
    for key in layout.keys.indices() {
        for input in [Input::Unseal(key), Input::Turn(key), Input::KeyDown(key), Input::KeyUp(key)] {
            live.input(input);
        }
        live.advance(Duration::from_secs(10));
        live.look();
    }
    Recording::from_bytes("meddled", &live.copy_recording().expect("it is recorded")).expect("it opens")
}

#[test]
fn no_event_at_any_station_is_told_with_an_identifier() {
    let own = Station::load(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/passing-loop.ron")).expect("it reads");
    let mut leaks = Vec::new();
    for station in Station::built_in().map(station).chain([own]) {
        let recording = meddled_shift(station);
        let layout = recording.layout();
        let identifiers = identifiers(layout);
        for language in Language::all() {
            let entries = recording.chronicle(language, &DeskWording { language, layout });
            let texts = entries.into_iter().map(|entry| entry.text);
            leaks.extend(texts.filter(|text| identifier_in(text, &identifiers).is_some()));
        }
    }
    assert!(leaks.is_empty(), "{leaks:#?}");
}

#[test]
fn the_telephone_offers_places_by_their_names_on_the_desk() {
    for name in Station::built_in() {
        let mut window = TestWindow::with(Scenario::empty(station(name)));
        window.send(DockCommand::Show(Pane::Telephone));
        window.activate("Technician");
        window.activate("Report a fault");
        // A small station has all its places on one page.
        for heading in ["Lines", "Tracks", "Points"] {
            if let Some(tab) = window.harness.query_by_role_and_label(Role::Button, heading) {
                tab.click_accesskit();
            }
            window.settle();
            let identifiers = identifiers(window.live().layout());
            for button in window.harness.query_all_by_role(Role::Button) {
                let label = button.accesskit_node().label().unwrap_or_default();
                assert_eq!(identifier_in(&label, &identifiers), None, "{label} at {name}");
            }
        }
    }
}

#[test]
fn an_identifier_still_finds_its_events() {
    let mut window = TestWindow::empty();
    window.click("BAT A32");
    window.wait(2.0);
    window.click("STEUERUNG W1");
    window.wait(2.0);
    window.press(&[Key::R, Key::E]);
    window.harness.get_by_label("Train or element").focus();
    window.settle();
    window.enter("BAT");
    assert!(window.says("06:00:00 Keys “Betriebsauflösung” + A32") && !window.says("06:00:02 Keys"));

    window.send(PlayerCommand::LookFor("STEUERUNG".to_owned()));
    assert!(window.says("06:00:02 Keys “Steuerung” + W1") && !window.says("06:00:00 Keys"));
    assert_eq!(window.harness.get_by_label("Train or element").value().as_deref(), Some("“Steuerung”"));
}
