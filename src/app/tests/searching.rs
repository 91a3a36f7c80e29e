//! The search box, and the names of sections on the desk.

use egui::{Event, Key, Modifiers};
use egui_kittest::kittest::Queryable;

use super::navigation::LAPTOP;
use super::{TestWindow, station};
use crate::app::command::RecordingCommand;
use crate::simulation::Scenario;
use crate::views::desk::LEGIBLE_TILE;

impl TestWindow {
    fn search_desk_for(&mut self, words: &str) {
        self.press(&[Key::Escape]);
        self.harness.key_press_modifiers(Modifiers::COMMAND, Key::F);
        self.settle();
        self.harness.event(Event::Text(words.to_owned()));
        self.settle();
    }

    fn go_to_result_for(&mut self, words: &str) {
        self.search_desk_for(words);
        self.press(&[Key::Enter]);
        self.let_glide();
    }
}

#[test]
fn the_search_brings_a_signal_into_view_and_the_keyboard_goes_on_from_there() {
    let mut window = TestWindow::on_laptop();
    window.show_view("Whole desk");
    window.go_to_result_for(" a 32");
    assert!(window.tile_size("C12", "A32") >= LEGIBLE_TILE);

    window.press(&[Key::ArrowRight, Key::Enter]);
    assert_eq!(window.keys_down(), ["A32"]);
}

#[test]
fn the_search_knows_engravings_and_identifiers_and_answers_in_engravings() {
    let mut window = TestWindow::on_laptop();
    for (typed, title) in [("weiche", "Lamp “Weichen”"), ("points 47", "Points W47"), ("zuerich", "Line 31")] {
        window.search_desk_for(typed);
        assert!(window.harness.query_by_label(title).is_some(), "{typed}");
    }
    window.search_desk_for("schluessel_w100");
    window.choose("Key “Schlüssel W100”");
    window.let_glide();
    assert!(window.shows_key("SCHLUESSEL_W100"));

    window.search_desk_for("?!");
    assert!(window.says("Nothing here has that name."));
}

#[test]
fn the_slash_opens_the_search_and_digits_typed_there_change_no_view() {
    let mut window = TestWindow::on_laptop();
    let before = window.place_of("E2");
    window.press(&[Key::Slash, Key::Num1]);
    window.let_glide();
    assert!(window.harness.get_by_label("Find on the desk").is_focused());
    assert_eq!(window.place_of("E2"), before);
}

#[test]
fn trains_are_found_live_and_in_replay_and_those_to_come_say_so() {
    let mut window = TestWindow::sized(LAPTOP, Scenario::with_usual_traffic(station("oerlikon")));
    window.run_line("wait 300");
    for is_replay in [false, true] {
        if is_replay {
            window.send(RecordingCommand::WatchRunning(None));
        }
        window.show_view("Gleisdreieck");
        window.go_to_result_for("1712");
        assert!(!window.says("Line key KLOTEN"));

        window.search_desk_for("3113");
        window.press(&[Key::Enter]);
        assert!(window.says("not in the station yet"));
        window.press(&[Key::Escape]);
    }
}

#[test]
fn an_examination_does_not_say_where_a_train_is() {
    let mut window = TestWindow::in_examination("entry");
    window.search_desk_for("train");
    assert!(window.says("not shown in an examination"));
}

#[test]
fn the_section_names_are_a_setting() {
    let mut window = TestWindow::on_laptop();
    window.activate("Section names");
    assert!(window.app().settings.section_names);
    assert!(window.workplace().desk.view.shows_section_names);
}
