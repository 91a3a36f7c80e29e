//! The bars at every width, and the text size.

use egui::{Key, Modifiers, Pos2, Rect, Role, vec2};
use egui_kittest::kittest::{NodeT, Queryable, by};

use super::TestWindow;
use crate::app::command::{DeskCommand, RecordingCommand, WindowCommand};
use crate::app::settings::SettingChange;
use crate::app::text_size::LEAST_WINDOW;
use crate::base::Language;
use crate::shift::DEMONSTRATION;
use crate::simulation::Input;
use crate::views::words::key_title;

/// The bars lie within this many points of the window's upper and lower edge.
const BAR_HEIGHT: f32 = 41.0;
const HEIGHT: f32 = 500.0;

impl TestWindow {
    /// The names and places of all that is in the bars.
    fn bar_widgets(&self) -> Vec<(String, Rect)> {
        let roles = [Role::Button, Role::Label, Role::TextInput, Role::CheckBox];
        let nodes = self.harness.query_all(by().predicate(move |node| roles.contains(&node.role())));
        let named = nodes.filter_map(|node| {
            let facts = node.accesskit_node();
            let has_place = facts.bounding_box().is_some();
            has_place.then(|| (facts.label().or(facts.value()).unwrap_or_default(), node.rect()))
        });
        // The desk's keys that are out of sight have places too.
        let layout = self.app().screens.current().station().layout();
        let language = self.app().settings.language;
        let keys: Vec<String> = layout.keys.indices().map(|key| key_title(language, layout, key)).collect();
        let is_in_bar = |rect: &Rect| rect.bottom() < BAR_HEIGHT || rect.top() > HEIGHT - BAR_HEIGHT;
        named.filter(|(name, rect)| is_in_bar(rect) && rect.is_positive() && !keys.contains(name)).collect()
    }

    fn assert_bars_fit_every_width(&mut self, screen: &str) {
        for language in Language::all() {
            self.send(WindowCommand::Set(SettingChange::Language(language)));
            for width in (LEAST_WINDOW.x as u16..1400).step_by(23).chain([1920]) {
                let size = vec2(width.into(), HEIGHT);
                self.harness.set_size(size);
                self.harness.run_steps(2);

                let widgets = self.bar_widgets();
                assert!(widgets.len() >= 6, "{screen} at {width}: {widgets:?}");
                for (index, (name, rect)) in widgets.iter().enumerate() {
                    let window = Rect::from_min_size(Pos2::ZERO, size);
                    assert!(window.contains_rect(*rect), "{screen} at {width}: {name} is cut off");
                    for (other, other_rect) in &widgets[..index] {
                        let overlaps = rect.shrink(0.25).intersects(*other_rect);
                        assert!(!overlaps, "{screen} at {width}: {name} lies over {other}");
                    }
                }
            }
        }
    }

    fn press_with_ctrl(&mut self, key: Key) {
        self.harness.key_press_modifiers(Modifiers::COMMAND, key);
        self.settle();
    }
}

/// The telephone and a bell are ringing, and the automatic signaller is on.
fn busy_shift() -> TestWindow {
    let mut window = TestWindow::empty();
    for line in ["fault block GG", "fault lamp A32", "train 2545 from Glattbrugg to Altstetten"] {
        window.run_line(line);
    }
    window.wait(5.0);
    window.send(DeskCommand::Input(Input::SwitchSignaller(true)));
    window
}

#[test]
fn nothing_in_the_bars_of_a_shift_overlaps_or_is_cut_off() {
    busy_shift().assert_bars_fit_every_width("a free shift");
}

#[test]
fn nothing_in_the_bars_of_a_lesson_overlaps_or_is_cut_off() {
    TestWindow::in_lesson("lamp").assert_bars_fit_every_width("a lesson");
}

#[test]
fn nothing_in_the_bars_of_a_replay_overlaps_or_is_cut_off() {
    let mut window = busy_shift();
    window.send(RecordingCommand::WatchRunning(None));
    window.assert_bars_fit_every_width("the running shift's replay");
    window.send(RecordingCommand::WatchFile(DEMONSTRATION.into()));
    window.assert_bars_fit_every_width("a file's replay");
}

#[test]
fn what_is_folded_away_in_the_least_window_still_works() {
    let mut window = TestWindow::with_standard_docks(LEAST_WINDOW, Language::GERMAN);
    window.choose_in_turn(&["Tempo: 1×", "30×"]);
    assert_eq!(window.workplace().clock.speed, 30);
    window.choose_in_turn(&["Mehr", "Einstellungen", "English"]);
    assert!(window.says("Speed: 30×"));
}

#[test]
fn the_text_size_follows_its_keys_and_stops_where_the_window_is_too_small() {
    let mut window = TestWindow::empty();
    window.press_with_ctrl(Key::Plus);
    window.press_with_ctrl(Key::Equals);
    assert_eq!(window.harness.ctx.zoom_factor(), 1.25);
    assert_eq!(window.app().settings.text_size.percent(), 125);
    window.press_with_ctrl(Key::Num0);
    window.press_with_ctrl(Key::Minus);
    assert_eq!(window.harness.ctx.zoom_factor(), 0.9);

    let mut window = TestWindow::with_standard_docks(LEAST_WINDOW, Language::ENGLISH);
    window.press_with_ctrl(Key::Plus);
    assert_eq!(window.harness.ctx.zoom_factor(), 1.0);
}
