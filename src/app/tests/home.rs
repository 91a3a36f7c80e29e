//! Home: where it leads, what it keeps waiting, and how it fits the window.

use std::fs;

use egui::accesskit::Role;
use egui::{Key, Rect, Vec2, vec2};
use egui_kittest::kittest::{NodeT, Queryable};

use super::{TestWindow, english, station};
use crate::app::command::{FileCommand, ScreenCommand, WindowCommand};
use crate::app::course;
use crate::app::screens::{Home, Screen, ScreenStack};
use crate::app::settings::{SettingChange, Settings};
use crate::app::sound::Speaker;
use crate::app::{App, UserFiles};
use crate::base::Language;
use crate::layout::Seat;
use crate::railway::indications::Aspect;
use crate::shift::Archive;
use crate::training::Lesson;
use crate::views::words::key_title;

const LAPTOP: Vec2 = vec2(1366.0, 768.0);
const SIZES: [Vec2; 3] = [vec2(900.0, 520.0), LAPTOP, vec2(2560.0, 1440.0)];
const PAGES: [&str; 4] = ["course", "home-free-shift", "home-recordings", "home-exhibition"];

impl TestWindow {
    /// As `stelltisch` opens without arguments.
    fn at_home(size: Vec2, settings: Settings, files: UserFiles) -> Self {
        Self::new(size, 0.02, move |ctx| {
            let home = Screen::Home(Box::new(Home::at_start(&station("oerlikon"), &settings)));
            App::new(ctx, ScreenStack::new(home), settings, files, Speaker::default())
        })
    }

    fn turn_to(&mut self, page: &str) {
        let name = self.app().settings.language.text(page);
        self.harness.get_by_role_and_label(Role::Button, &name).click();
        self.settle();
    }

    /// The label and the place of each button.
    fn labelled_buttons(&self) -> Vec<(String, Rect)> {
        let buttons = self.harness.query_all_by_role(Role::Button);
        buttons.map(|node| (node.accesskit_node().label().unwrap_or_default(), node.rect())).collect()
    }

    fn assert_no_key_lies_below(&self, words: &str) {
        let top = self.harness.query_all_by_label_contains(words).next().expect("it is shown").rect().top();
        let layout = self.live().layout();
        let titles: Vec<String> = layout.keys.indices().map(|key| key_title(Language::ENGLISH, layout, key)).collect();
        let keys: Vec<_> = self.labelled_buttons().into_iter().filter(|(label, _)| titles.contains(label)).collect();
        assert!(!keys.is_empty());
        for (title, rect) in keys {
            assert!(rect.bottom() <= top, "{title} lies under “{words}”");
        }
    }
}

fn files_in(folder: &tempfile::TempDir) -> UserFiles {
    let archive = Archive { folder: folder.path().join("shifts") };
    UserFiles { archive: Some(archive), progress: Some(folder.path().join("progress.ron")), data_folder: None }
}

#[test]
fn three_clicks_take_a_newcomer_from_home_to_a_clear_signal() {
    let mut window = TestWindow::at_home(LAPTOP, Settings { welcome: true, ..english() }, UserFiles::default());
    window.choose("Signal a first train");
    window.pause();
    assert!(window.says("Click the red key A32"));
    assert_eq!(window.hinted_keys(), ["A32"]);
    window.click("A32 E2");
    window.wait(10.0);
    assert_eq!(window.aspect("A32"), Aspect::One);
}

#[test]
fn a_visit_to_every_page_leaves_no_file_behind() {
    let folder = tempfile::tempdir().expect("a folder");
    let mut window = TestWindow::at_home(LAPTOP, english(), files_in(&folder));
    for page in PAGES {
        window.turn_to(page);
    }
    window.choose("Start the exhibition");
    window.press(&[Key::Escape]);
    assert!(window.says("Start the exhibition"));
    drop(window);
    assert_eq!(fs::read_dir(folder.path()).expect("it is there").count(), 0);
}

#[test]
fn every_page_fits_every_width_with_all_its_buttons_named_and_apart() {
    for size in SIZES {
        let mut window = TestWindow::at_home(size, english(), UserFiles::default());
        for language in Language::all() {
            window.send(WindowCommand::Set(SettingChange::Language(language)));
            for page in PAGES {
                window.turn_to(page);
                let buttons = window.labelled_buttons();
                for (index, (label, rect)) in buttons.iter().enumerate() {
                    assert!(!label.is_empty() && rect.left() >= 0.0 && rect.right() <= size.x, "{size} {label}");
                    let other = buttons[..index].iter().find(|(_, other)| other.intersects(rect.shrink(0.5)));
                    assert_eq!(other, None, "{size} {label}");
                }
            }
        }
    }
}

#[test]
fn the_course_goes_on_where_each_trainee_has_got_to() {
    let folder = tempfile::tempdir().expect("a folder");
    let mut window = TestWindow::at_home(LAPTOP, english(), files_in(&folder));
    window.choose("At the desk");
    window.enter("  Änne Müller ");
    window.take_lesson("entry");
    window.click("A32 E2");
    window.wait(300.0);
    window.take_lesson("exit");
    window.hand_in();

    window.activate("Home");
    assert!(window.says("2. An entry: Passed") && window.says("3. An exit: One attempt"));
    let count = course::lessons_at(&station("oerlikon")).len();
    assert!(window.says(&format!("push buttons · 1 of {count}")) && window.says("NEXT · LESSON 1"));
    window.choose("At the desk: Änne Müller");
    window.enter("Beat");
    assert!(window.says("2. An entry: Not begun"));
    window.choose("At the desk: Beat");
    window.activate("Änne Müller");
    assert!(window.says("2. An entry: Passed"));

    window.choose("Altdorf");
    window.activate("Begin");
    assert!(window.says("Lever, lock, crank") && window.says("Take over the desk"));
}

#[test]
fn a_lesson_waits_behind_home_with_its_recordings_out_of_reach() {
    let mut window = TestWindow::in_examination("lamp");
    window.workplace_mut().clock.paused = false;
    window.app_mut().carry_out(Seat::Signaller, ScreenCommand::GoHome.into());
    let time_of_lesson = |window: &TestWindow| window.app().screens.running_shift().expect("it waits").now();
    let before = time_of_lesson(&window);
    window.pass_real_time(std::time::Duration::from_secs(60));
    window.settle();
    assert_eq!(time_of_lesson(&window), before);

    window.turn_to("home-recordings");
    assert!(window.says("until the lesson is over") && !window.says("Demonstration shift"));
    window.send(FileCommand::Open("tests/samples/shift-1.shift".into()));
    window.turn_to("home-exhibition");
    window.activate("Start the exhibition");
    assert!(window.says("until the examination is over"));

    window.turn_to("course");
    window.activate("Continue");
    assert!(window.says("Hand in") && !window.says("Take over the desk"));
}

#[test]
fn a_users_own_station_stays_on_offer_and_a_timetable_opens_at_the_chosen_one() {
    let folder = tempfile::tempdir().expect("a folder");
    let settings = Settings { recent: vec!["docs/passing-loop.ron".into(), "gone.ron".into()], ..english() };
    let mut window = TestWindow::at_home(LAPTOP, settings, UserFiles::default());
    assert!(!window.says("Kreuzweiler"), "it has no course");
    window.turn_to("home-free-shift");
    window.choose_in_turn(&["Kreuzweiler · push buttons", "Made-up traffic"]);
    assert_eq!(window.workplace().station().name(), "Kreuzweiler");

    let timetable = folder.path().join("trains.csv");
    fs::write(&timetable, "train,from,to,arrival,departure\n4711,Bürglen,Erlen,08:05,08:06\n").expect("written");
    window.choose_in_turn(&["Home", "Sulgen · push buttons"]);
    window.send(FileCommand::Open(timetable));
    assert_eq!(window.workplace().station().name(), "Sulgen");
}

#[test]
fn home_offers_to_go_on_with_a_broken_off_shift() {
    let folder = tempfile::tempdir().expect("a folder");
    let mut killed = TestWindow::keeping(files_in(&folder));
    killed.click("A32 E2");
    killed.wait(100.0);
    killed.workplace_mut().live.abandon_recording();

    let mut window = TestWindow::at_home(LAPTOP, english(), files_in(&folder));
    window.activate("Go on");
    while window.app().dialogs.is_restoring() {
        window.harness.step();
    }
    assert!(window.is_locked("2"));
}

#[test]
fn a_briefing_rings_what_it_names_except_in_an_examination() {
    let mut window = TestWindow::empty();
    for (lesson, keys) in [
        ("oerlikon-exit", vec!["92", "E2", "P82"]),
        ("oerlikon-desk", vec!["12A", "2A", "BAT", "STEUERUNG", "W41"]),
        ("altdorf-entry", vec!["A2", "ENDE_FL", "SPERRE_A", "a5"]),
        ("oerlikon-shunting", vec!["9"]),
        ("oerlikon-examination", vec![]),
    ] {
        window.send(ScreenCommand::BeginLesson(Lesson::load(lesson).expect("it is built in")));
        let mut ringed = window.hinted_keys();
        ringed.sort();
        assert_eq!(ringed, keys, "{lesson}");
        window.activate("Take over the desk");
        assert!(window.hinted_keys().is_empty());
    }
}

#[test]
fn no_sheet_or_strip_lies_over_a_key_or_leaves_the_window() {
    for size in SIZES {
        let mut window = TestWindow::at_home(size, Settings { welcome: true, ..english() }, UserFiles::default());
        window.activate("Signal a first train");
        window.assert_no_key_lies_below("YOU ARE THE SIGNALLER");

        window.send(ScreenCommand::BeginLesson(Lesson::load("altdorf-entry").expect("it is built in")));
        for (top, way_on) in [
            ("LESSON 1", "Take over the desk"),
            ("LESSON 1", "Show me"),
            ("LESSON 1", "Your turn"),
            ("LESSON 1", "Hand in"),
            ("HANDING IN", "Hand in now"),
            ("LESSON 1", "Look at the desk"),
        ] {
            window.assert_no_key_lies_below(top);
            let button = window.harness.get_by_label(way_on).rect();
            assert!(button.right() <= size.x && button.bottom() <= size.y, "{size} {way_on}");
            window.activate(way_on);
        }
    }
}

#[test]
fn a_replay_waits_behind_home_and_one_that_is_opened_there_closes_to_the_list() {
    let mut window = TestWindow::at_home(LAPTOP, english(), UserFiles::default());
    window.turn_to("home-recordings");
    window.activate("Demonstration shift");
    window.press(&[Key::H]);
    window.activate("Back to the replay");
    assert!(window.is_replaying());

    window.activate("Home");
    window.activate("Demonstration shift");
    window.activate("Close replay");
    assert!(window.says("No shift is recorded yet") && !window.says("Back to the"));
}
