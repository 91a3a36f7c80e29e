//! Recording, replaying and taking over. Shifts are recorded in a folder that goes with the test.

use std::fs;

use egui::{Key, Modifiers};
use egui_kittest::kittest::Queryable;
use serde_json::{Value, json};
use tempfile::TempDir;

use super::TestWindow;
use crate::app::UserFiles;
use crate::app::command::FileCommand;
use crate::app::screens::{Player, Screen};
use crate::base::Time;
use crate::shift::{Archive, Recording};

const SAMPLE: &[u8] = include_bytes!("../../../tests/samples/shift-1.shift");

fn archive_in(folder: &TempDir) -> Archive {
    Archive { folder: folder.path().join("shifts") }
}

impl TestWindow {
    pub(super) fn recording_into(archive: &Archive) -> Self {
        Self::keeping(UserFiles { archive: Some(archive.clone()), progress: None })
    }

    fn player(&self) -> &Player {
        let Screen::Replay(player) = self.app().screens.current() else { panic!("no replay is open") };
        player
    }

    fn await_restored_shift(&mut self) {
        while self.app().dialogs.is_restoring() {
            assert!(!self.says("cannot be taken over"));
            self.harness.step();
        }
        self.pause();
    }

    fn state(&self) -> Value {
        serde_json::from_str(&self.live().simulation().state_json()).expect("it is JSON")
    }
}

#[test]
fn a_shift_is_taken_over_before_its_mistake_and_the_original_stays() {
    let folder = tempfile::tempdir().expect("a folder");
    let archive = archive_in(&folder);
    let mut window = TestWindow::recording_into(&archive);
    window.wait(10.0);
    window.click("A32 E2");
    window.wait(20.0);
    window.click("STEUERUNG W1");
    window.wait(20.0);
    let original_path = window.app().recording_path().expect("it has a file").to_owned();

    window.press(&[Key::R, Key::E]);
    window.choose("06:00:30 Keys STEUERUNG + W1");
    let shown = &window.player().desk.shown;
    assert!(shown.refusal.is_some() && shown.keys.iter().any(|key| key.down));
    window.choose("Previous event");
    assert_eq!(window.player().head.time(), Time::hms(6, 0, 10));

    window.choose("Take over here");
    window.await_restored_shift();
    window.wait(30.0);
    let state = window.state();
    assert_eq!(state["signals"]["A32"], "1");
    assert_eq!(state["keys"]["down"], json!([]));
    assert!(state["refusal"].is_null());

    let original = Recording::open(&original_path).expect("it opens");
    assert_eq!(original.end(), Time::hms(6, 0, 50));
    assert_eq!(original.flaw, None);

    drop(window);
    let new_path = archive.files().into_iter().find(|path| *path != original_path).expect("it is a new file");
    let taken_over = Recording::open(new_path).expect("it opens");
    assert_eq!(taken_over.taken_over.as_ref().map(|take_over| take_over.at), Some(Time::hms(6, 0, 10)));
    assert_eq!(taken_over.flaw, None);
    assert_eq!(taken_over.verify(drop).err(), None);
}

#[test]
fn after_a_kill_the_next_start_offers_to_go_on() {
    let folder = tempfile::tempdir().expect("a folder");
    let archive = archive_in(&folder);
    let mut killed = TestWindow::recording_into(&archive);
    killed.click("A32 E2");
    killed.wait(100.0);
    killed.workplace_mut().live.abandon_recording();

    let mut window = TestWindow::recording_into(&archive);
    assert_eq!(archive.files().len(), 1, "no shift begins before the offer is answered");
    window.harness.get_by_label("Go on").click();
    window.settle();
    window.await_restored_shift();
    assert_eq!(window.state()["routes"][0]["id"], "A32-E2");
    assert!(window.live().now() >= Time::hms(6, 1, 40));
}

#[test]
fn an_unwritable_folder_gives_a_warning_and_the_desk_works_on() {
    let folder = tempfile::tempdir().expect("a folder");
    let archive = archive_in(&folder);
    fs::write(&archive.folder, "a file is in the way").expect("written");
    let mut window = TestWindow::recording_into(&archive);
    window.click("A32 E2");
    window.wait(10.0);
    assert!(window.says("The shift is not being saved"));
    assert_eq!(window.state()["signals"]["A32"], "1");
    window.press(&[Key::R]);
    assert_eq!(window.player().recording().end(), Time::hms(6, 0, 10));
}

#[test]
fn a_bookmark_is_kept_in_the_file_and_the_charts_open() {
    let folder = tempfile::tempdir().expect("a folder");
    let path = folder.path().join("sample.shift");
    fs::write(&path, SAMPLE).expect("written");
    let mut window = TestWindow::empty();
    window.send(FileCommand::Open(path.clone()));

    window.press(&[Key::PageDown, Key::G, Key::P, Key::B]);
    window.enter("Too late");
    window.harness.key_press_modifiers(Modifiers::SHIFT, Key::ArrowLeft);
    window.settle();
    assert_eq!(window.player().head.time(), Time::hms(6, 0, 59));
    assert!(window.player().traffic.is_some());

    assert!(fs::read(&path).expect("it is there").starts_with(SAMPLE));
    let bookmarks = Recording::open(&path).expect("it opens").bookmarks;
    assert_eq!(Vec::from_iter(bookmarks), [(Time::hms(6, 1, 0), "Too late".to_owned())]);
}

#[test]
fn a_bookmark_in_the_running_shift_goes_into_its_recording() {
    let folder = tempfile::tempdir().expect("a folder");
    let mut window = TestWindow::recording_into(&archive_in(&folder));
    window.wait(10.0);
    window.press(&[Key::R, Key::B]);
    window.enter("Here");

    // Its own file opens as the running shift, in place of the replay that is open.
    let own_file = window.app().recording_path().expect("it has a file").to_owned();
    window.send(FileCommand::Open(own_file));
    assert_eq!(window.player().recording().bookmarks[&Time::hms(6, 0, 10)], "Here");
    window.activate("Back to the shift");
    assert!(!window.is_replaying());
}

#[test]
fn the_demonstration_is_whole() {
    let mut window = TestWindow::empty();
    window.choose_in_turn(&["Shift", "Start screen", "Replay", "Demonstration shift"]);
    let recording = window.player().recording();
    assert_eq!(recording.warnings(), Vec::<String>::new());
    assert!(recording.runs().len() > 10);
    assert!(recording.runs().iter().all(|run| run.is_completed()));
    assert_eq!(recording.verify(drop).err(), None, "record it again, as docs/recording.md says");
}
