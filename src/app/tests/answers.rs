//! What the window answers beside a key, and the names that it gives to keys.

use std::collections::BTreeSet;
use std::time::Duration;

use egui::{Key, PointerButton, Rect};
use egui_kittest::kittest::Queryable;

use super::{TestWindow, station};
use crate::base::Language;
use crate::layout::{Element, KeyRole, Layout};
use crate::railway::indications::Reason;
use crate::simulation::Scenario;
use crate::views::words::{element_title, key_title, refusal_text};

const NO_ROUTE: &str = "No route leads from A32 to D2.";

impl TestWindow {
    fn operate(&mut self, keys: &str) {
        self.click(keys);
        self.wait(2.0);
    }

    /// The place of the one widget that says these words.
    fn place_of_words(&self, words: &str) -> Rect {
        self.harness.get_by_label_contains(words).rect()
    }

    fn assert_answer_beside(&self, words: &str, key: &str) {
        let bubble = self.place_of_words(words);
        assert!(bubble.distance_to_pos(self.place_of(key)) < 110.0);
        assert!(!bubble.intersects(self.key(key).rect()));
    }
}

#[test]
fn a_refusal_stands_beside_the_key_until_the_next_press() {
    let mut window = TestWindow::empty();
    window.operate("A32 D2");
    window.assert_answer_beside(NO_ROUTE, "D2");
    window.click("A32");
    assert!(!window.says(NO_ROUTE));
}

#[test]
fn the_bubble_fades_and_the_desk_comes_to_rest() {
    let mut window = TestWindow::empty();
    window.operate("A32 D2");
    window.workplace_mut().messages.age(Duration::from_secs(10));
    window.wait(0.1);
    assert!(!window.says(NO_ROUTE));
    assert!(window.marks().obstacles.is_empty());
    assert_eq!(window.workplace().messages.time_to_next_fading(), None);
}

#[test]
fn a_click_goes_through_the_bubble() {
    let mut window = TestWindow::empty();
    window.click("A32_W");
    let bubble = window.place_of_words("This is the repeat key").center();
    window.mouse_button(bubble, PointerButton::Primary, true);
    window.mouse_button(bubble, PointerButton::Primary, false);
    // A click on the desk beside the keys lets go.
    assert!(window.keys_down().is_empty());
}

#[test]
fn the_keyboard_is_answered_too() {
    let mut window = TestWindow::empty();
    window.click("BAT");
    window.press(&[Key::ArrowUp, Key::Enter]);
    window.wait(2.0);
    assert!(window.workplace().messages.answer_at_key().is_some());
}

#[test]
fn a_frame_answers_at_its_lever() {
    let mut window = TestWindow::with(Scenario::empty(station("altdorf")));
    window.operate("A1");
    window.assert_answer_beside("Lever “a 3” must be reversed first.", "A1");
}

#[test]
fn an_examination_gives_no_answer() {
    let mut window = TestWindow::in_examination("entry");
    window.operate("A32 D2");
    window.click("A32_W");
    assert!(window.workplace().messages.answer_at_key().is_none());
    assert!(window.hinted_keys().is_empty());
}

#[test]
fn a_refused_order_stays_in_the_bar() {
    let mut window = TestWindow::empty();
    window.operate("A32 D2");
    window.run_line("throw W1");
    window.wait(1.0);
    assert!(window.workplace().messages.answer_at_key().is_none());
    assert!(window.workplace().messages.news().is_some());
}

#[test]
fn keys_too_far_apart_are_told_the_signal_between() {
    for keys in ["A32 P82", "P82 A32"] {
        let mut window = TestWindow::empty();
        window.operate(keys);
        assert_eq!(window.hinted_keys(), ["E2"]);
        assert!(window.says("signal E2 stands in between"));

        window.click("A32 E2 E2 P82");
        window.wait(30.0);
        assert!(window.aspect("A32").is_clear() && window.is_locked("82"));
    }
}

#[test]
fn a_repeat_key_explains_itself_and_rings_the_signals_own_key() {
    let mut window = TestWindow::empty();
    window.click("A32_W");
    window.assert_answer_beside("This is the repeat key of A32", "A32_W");
    assert_eq!(window.hinted_keys(), ["A32"]);

    window.operate("E2");
    window.assert_answer_beside("This is the repeat key of A32", "A32_W");
    assert_eq!(window.hinted_keys(), ["A32"]);

    window.click("HILFSSIGNAL A32_W");
    assert!(!window.says("This is the repeat key"));
}

/// The names in the layout file of those keys that are not engraved with them.
fn identifiers(layout: &Layout) -> Vec<&str> {
    let is_word = |name: &str| name.len() > 1 && name.chars().all(|letter| letter.is_ascii_uppercase());
    let mut names = Vec::new();
    for key in &layout.keys {
        let is_identifier = match key.role {
            KeyRole::Group(_) | KeyRole::Frame(..) => is_word(&key.name),
            KeyRole::Digit(_) | KeyRole::NumberField(_) | KeyRole::KeypadField => true,
            _ => false,
        };
        if is_identifier && !layout.keys.iter().any(|other| other.label.contains(&key.name)) {
            names.push(key.name.as_str());
        }
    }
    names
}

#[test]
fn no_key_or_line_is_called_by_its_identifier_and_no_two_keys_alike() {
    for name in ["oerlikon", "sulgen", "gexi", "altdorf", "zug"] {
        let station = station(name);
        let layout = station.layout();
        let identifiers = identifiers(layout);
        for language in Language::all() {
            let titles: Vec<String> = layout.keys.indices().map(|key| key_title(language, layout, key)).collect();
            let mut seen = BTreeSet::new();
            let repeated: Vec<&String> = titles.iter().filter(|title| !seen.insert(*title)).collect();
            assert!(repeated.is_empty(), "{name}: {repeated:?}");

            let mut texts = titles.clone();
            for element in layout.keys.indices().map(Element::from).chain(layout.lines.indices().map(Element::from)) {
                texts.push(element_title(language, layout, element));
                for reason in [Reason::NoRoute, Reason::OtherKey, Reason::BarrierOpen] {
                    texts.push(refusal_text(language, layout, &reason.on_both(element, element)));
                }
            }
            for text in texts {
                let mut words = text.split(|letter: char| !letter.is_alphanumeric());
                assert!(!text.contains('_') && !words.any(|word| identifiers.contains(&word)), "{name}: {text}");
            }
        }
    }
}
