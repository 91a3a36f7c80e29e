//! The layout editor, worked by mouse and keyboard as a user would.

use std::fs;
use std::path::Path;
use std::time::Duration;

use egui::{Event, Key, Modifiers, PointerButton, Pos2, Role, pos2, vec2};
use egui_kittest::kittest::Queryable;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::{TestWindow, english, station};
use crate::app::command::{FileCommand, LayoutCommand, LayoutSource, ScreenCommand};
use crate::app::screens::{Home, LayoutEditor, Screen, ScreenStack};
use crate::app::sound::Speaker;
use crate::app::{App, UserFiles};
use crate::layout::editing::Template;
use crate::layout::{Direction, Layout, Seat, SectionId, SignalId, Tile};
use crate::shift::IfExists;
use crate::simulation::Scenario;

const LOOP: &str = include_str!("../../../docs/passing-loop.ron");

impl TestWindow {
    fn on_own_station_page(files: UserFiles) -> Self {
        let mut window = Self::new(vec2(1366.0, 768.0), 0.02, |ctx| {
            let home = Home::at_start(&station("gexi"), &english());
            App::new(ctx, ScreenStack::new(Screen::Home(Box::new(home))), english(), files, Speaker::default())
        });
        window.activate("Own station");
        window
    }

    /// It does not pass home, whose pictures take long to draw.
    fn editing_layout(source: LayoutSource, files: UserFiles) -> Self {
        let scenario = Scenario::empty(station("gexi"));
        let mut window = Self::new(vec2(1366.0, 768.0), 0.02, |ctx| {
            App::new(ctx, super::free_shift(ctx, scenario), english(), files, Speaker::default())
        });
        window.send(ScreenCommand::EditLayout(source));
        window.settle();
        window
    }

    fn on_empty_mosaic() -> Self {
        Self::editing_layout(LayoutSource::Template(Template::Empty), UserFiles::default())
    }

    fn editing_loop_in(folder: &Path) -> Self {
        fs::write(folder.join("loop.ron"), LOOP).expect("it is written");
        let files = UserFiles { data_folder: Some(folder.to_owned()), ..UserFiles::default() };
        Self::editing_layout(LayoutSource::File(folder.join("loop.ron")), files)
    }

    fn editor(&self) -> &LayoutEditor {
        self.app().screens.current().layout_editor().expect("the editor is shown")
    }

    fn edited(&self) -> &Layout {
        self.editor().station().layout()
    }

    fn edited_text(&self) -> String {
        self.editor().document().text().to_owned()
    }

    fn on_tile(&self, x: i32, y: i32) -> Pos2 {
        self.editor().screen_from_tile() * pos2(x as f32, y as f32)
    }

    fn drag_over(&mut self, tiles: &[(i32, i32)]) {
        let places: Vec<Pos2> = tiles.iter().map(|(x, y)| self.on_tile(*x, *y)).collect();
        self.drag_through(&places);
    }

    fn drag_through(&mut self, places: &[Pos2]) {
        self.mouse_button(places[0], PointerButton::Primary, true);
        for place in places {
            self.harness.event(Event::PointerMoved(*place));
        }
        self.mouse_button(places[places.len() - 1], PointerButton::Primary, false);
    }

    fn click_tile(&mut self, x: i32, y: i32) {
        self.drag_over(&[(x, y)]);
    }

    fn press_with(&mut self, modifiers: Modifiers, key: Key) {
        self.harness.key_press_modifiers(modifiers, key);
        self.settle();
    }

    fn signal_on(&self, x: i32, y: i32) -> Option<(&str, Direction)> {
        let layout = self.edited();
        let signal = layout.signals.iter().find(|signal| layout.nodes[signal.node].tile == Tile { x, y })?;
        Some((&signal.name, signal.facing))
    }
}

fn folder() -> tempfile::TempDir {
    tempfile::tempdir().expect("it is made")
}

#[test]
fn a_loop_is_built_by_mouse_and_tried_and_the_editor_has_lost_nothing() {
    let mut window = TestWindow::on_empty_mosaic();
    window.drag_over(&[(0, 7), (31, 7)]);
    window.drag_over(&[(8, 7), (10, 5), (21, 5), (23, 7)]);
    assert_eq!(window.edited().points.len(), 2);

    window.activate("Signal");
    for (x, y) in [(4, 7), (27, 7), (11, 7), (11, 5), (20, 7), (20, 5)] {
        window.click_tile(x, y);
    }
    window.activate("Line");
    window.click_tile(1, 7);
    window.click_tile(30, 7);
    let palette = window.harness.get_by_label("Level crossing").rect().center();
    window.drag_through(&[palette, palette + vec2(0.0, 60.0), window.on_tile(25, 7)]);
    assert_eq!(window.edited().level_crossings.len(), 1);
    assert!(window.says("Nothing is wrong"));
    assert!(window.says("Routes · 8"));

    let text = window.edited_text();
    window.activate("Try with trains");
    assert!(!window.live().simulation().scenario().services.is_empty());
    window.activate("Back to the editor");
    assert_eq!(window.edited_text(), text);
    window.activate("Undo");
    assert!(window.edited().level_crossings.is_empty());
}

#[test]
fn track_and_a_signal_are_laid_moved_and_renamed_without_the_mouse() {
    let mut window = TestWindow::on_empty_mosaic();
    window.press(&[Key::Enter]);
    window.press_with(Modifiers::COMMAND, Key::ArrowRight);
    window.press_with(Modifiers::COMMAND, Key::ArrowRight);
    window.press(&[Key::Enter, Key::Escape]);
    assert_eq!(window.edited().nodes.len(), 11);

    window.press_with(Modifiers::COMMAND, Key::ArrowLeft);
    window.press(&[Key::S, Key::R, Key::Enter]);
    assert_eq!(window.signal_on(5, 7).map(|(_, facing)| facing), Some(Direction::West));
    window.press_with(Modifiers::ALT, Key::ArrowRight);
    window.press(&[Key::M, Key::F2]);
    window.enter("Q");
    assert_eq!(window.signal_on(6, 7), Some(("Q", Direction::East)));
    assert!(window.says("Mosaic: Column 6, row 7 · Signal Q"));

    window.press(&[Key::I]);
    assert!(window.signal_on(7, 7).is_some());
    window.press_with(Modifiers::COMMAND, Key::Z);
    assert!(window.signal_on(6, 7).is_some());
}

#[test]
fn a_frame_selects_what_is_then_copied_pasted_and_deleted() {
    let folder = folder();
    let mut window = TestWindow::editing_loop_in(folder.path());
    window.drag_over(&[(11, 3), (8, 4)]);
    window.harness.event(Event::Copy);
    window.settle();
    window.harness.event(Event::Paste("something else".to_owned()));
    window.settle();
    window.click_tile(4, 2);
    assert_eq!(window.signal_on(4, 2).map(|(_, facing)| facing), Some(Direction::West));
    window.press(&[Key::Delete]);
    assert_eq!(window.edited().signals.len(), 6);
}

#[test]
fn a_value_that_will_not_do_is_answered_at_its_field_and_changes_nothing() {
    let folder = folder();
    let mut window = TestWindow::editing_loop_in(folder.path());
    window.click_tile(3, 6);
    window.press(&[Key::F2]);
    window.enter("D");
    assert_eq!(window.edited_text(), LOOP);

    window.click_tile(12, 6);
    window.harness.get_by_role_and_label(Role::TextInput, "Length").focus();
    window.settle();
    window.enter("long");
    assert!(window.says("This takes a whole number"));
    assert_eq!(window.edited_text(), LOOP);
}

#[test]
fn a_route_that_is_pointed_at_lights_its_path_and_the_signal_that_guards_its_flank() {
    let folder = folder();
    let mut window = TestWindow::editing_loop_in(folder.path());
    window.activate("Routes · 8");
    window.harness.get_by_label_contains("A-C2").hover();
    window.settle();

    let lighting = window.editor().lighting();
    let layout = window.edited();
    let is_lit = |name| lighting.shown.sections[layout.find::<SectionId>(name).expect("it exists")].locked;
    assert!(is_lit("2") && !is_lit("1"));
    assert!(lighting.shown.signals[layout.find::<SignalId>("A").expect("it exists")].aspect.is_clear());
    assert_eq!(lighting.flank, [Tile { x: 9, y: 6 }.into()]);
    assert!(window.says("Flank protection: B1"));

    // The last of the eight is out of sight at first.
    window.harness.hover_at(window.on_tile(0, 0));
    window.press(&[Key::F6]);
    window.press(&[Key::ArrowDown; 7]);
    assert!(window.harness.get_by_label_contains("C2-20").is_focused());
    assert!(window.says("Flank protection: C1"));
}

#[test]
fn an_unfinished_station_is_not_tried_and_its_fixes_can_be_taken_by_keyboard() {
    let folder = folder();
    let unnamed = LOOP.replace("(name: \"W1\", at: (6, 6), length: 200),", "");
    fs::write(folder.path().join("unnamed.ron"), unnamed).expect("it is written");
    let mut window =
        TestWindow::editing_layout(LayoutSource::File(folder.path().join("unnamed.ron")), UserFiles::default());
    window.press(&[Key::F5]);
    assert!(window.says("Column 6, row 6"));
    window.press(&[Key::F]);
    assert!(window.editor().document().sound_station().is_some());
}

#[test]
fn a_file_that_has_changed_on_disk_is_written_over_only_when_the_user_says_so() {
    let folder = folder();
    let file = folder.path().join("loop.ron");
    let mut window = TestWindow::editing_loop_in(folder.path());
    window.drag_over(&[(3, 6), (4, 6)]);
    fs::write(&file, "// theirs").expect("it is written");
    window.press_with(Modifiers::COMMAND, Key::S);
    assert_eq!(fs::read_to_string(&file).expect("it reads"), "// theirs");

    window.activate("Save over it");
    assert_eq!(fs::read_to_string(&file).expect("it reads"), LOOP.replace("at: (3, 6)", "at: (4, 6)"));
    assert_eq!(window.app().settings.recent, [file.canonicalize().expect("it exists")]);
}

#[test]
fn unsaved_work_is_asked_about_and_offered_again_after_a_kill() {
    let folder = folder();
    let mut window = TestWindow::editing_loop_in(folder.path());
    window.drag_over(&[(3, 6), (4, 6)]);
    window.send(FileCommand::Open("layouts/gexi.ron".into()));
    window.activate("Cancel");
    assert!(window.signal_on(4, 6).is_some());
    drop(window);

    let files = UserFiles { data_folder: Some(folder.path().to_owned()), ..UserFiles::default() };
    let mut window = TestWindow::on_own_station_page(files);
    window.activate("Go on with it");
    assert!(window.signal_on(4, 6).is_some());
    assert!(window.says("loop.ron · not saved"));
}

#[test]
fn the_desk_follows_the_text_and_outlasts_a_mistake_in_it() {
    let folder = folder();
    let mut window = TestWindow::editing_loop_in(folder.path());
    window.press_with(Modifiers::COMMAND, Key::E);
    window.harness.event(Event::Text("}".to_owned()));
    window.settle();
    assert!(window.says("The text of the file cannot be read"));
    assert_eq!(window.edited().signals.len(), 6);
    window.press(&[Key::Backspace]);
    assert_eq!(window.edited_text(), LOOP);
}

#[test]
fn the_locking_table_and_the_desk_are_saved_for_printing() {
    let folder = folder();
    let mut window = TestWindow::editing_loop_in(folder.path());
    for (entry, name) in [("Save the locking table", "table.html"), ("Save the desk", "desk.png")] {
        window.activate("File");
        window.choose(entry);
        let existing = IfExists::Refuse;
        window.send(FileCommand::Write { path: folder.path().join(name), existing });
    }
    assert!(fs::read_to_string(folder.path().join("table.html")).expect("it reads").contains("A-C2"));
    let picture = image::open(folder.path().join("desk.png")).expect("it is a picture");
    assert_eq!(picture.width() * 12, picture.height() * 26);
}

#[test]
fn verifying_ends_with_a_verdict_and_a_violation_is_played_to_its_end() {
    let folder = folder();
    let unwarned = LOOP.replace(", warned_at: 700, distant: []", ", warned_at: 700");
    fs::write(folder.path().join("unwarned.ron"), unwarned).expect("it is written");
    let mut window =
        TestWindow::editing_layout(LayoutSource::File(folder.path().join("unwarned.ron")), UserFiles::default());
    window.activate("Verify");
    while window.says("Searching for unsafe states") {
        std::thread::sleep(Duration::from_millis(20));
        window.harness.step();
    }
    window.pass_real_time(Duration::from_secs(20));
    window.settle();
    assert!(window.says("Unsafe at"));
    assert!(!window.editor().lighting().marks.obstacles.is_empty());
    window.activate("Close");
    assert!(window.editor().lighting().marks.obstacles.is_empty());
}

#[test]
fn a_still_editor_asks_for_no_frames() {
    let mut window = TestWindow::editing_layout(LayoutSource::Template(Template::PassingLoop), UserFiles::default());
    window.hover(window.on_tile(3, 3));
    assert_eq!(window.repaint_delay(), Duration::MAX);
}

/// `STELLTISCH_GESTURES` asks for more of them.
#[test]
fn random_gestures_never_panic_and_can_all_be_undone() {
    const KEYS: &str = "V T T T E S S D L P U G B X J O K W N A Y M I R F F8 Delete Enter Escape Left Right Up Down";
    let keys: Vec<Key> = KEYS.split(' ').filter_map(Key::from_name).collect();
    let count = std::env::var("STELLTISCH_GESTURES").ok().and_then(|count| count.parse().ok()).unwrap_or(60);
    for (seed, template) in (0..).zip([Template::Empty, Template::Junction]) {
        let mut random = ChaCha8Rng::seed_from_u64(seed + count);
        let mut window = TestWindow::editing_layout(LayoutSource::Template(template), UserFiles::default());
        let original = window.edited_text();
        for _ in 0..count {
            let mut tile = || (random.random_range(-1..24), random.random_range(3..11));
            let tiles = [tile(), tile(), tile()];
            let modifiers =
                [Modifiers::NONE, Modifiers::NONE, Modifiers::SHIFT, Modifiers::ALT][random.random_range(0..4)];
            match random.random_range(0..10) {
                0..4 => window.press_with(modifiers, keys[random.random_range(0..keys.len())]),
                4..9 => window.drag_over(&tiles[..random.random_range(1..=3)]),
                _ => window
                    .harness
                    .event([Event::Copy, Event::Cut, Event::Paste(String::new())][random.random_range(0..3)].clone()),
            }
        }
        while window.editor().document().can_undo() {
            window.app_mut().carry_out(Seat::Signaller, LayoutCommand::Undo.into());
        }
        assert_eq!(window.edited_text(), original);
    }
}
