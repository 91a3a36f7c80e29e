//! These tests work the player's real widgets. Shifts are recorded in a folder that goes with the test.

use std::fs;
use std::time::Duration;

use egui::{Key, Modifiers};
use egui_kittest::kittest::Queryable;
use tempfile::TempDir;

use super::player::Player;
use super::playhead::{Motion, Playhead};
use crate::app::tests::Desk;
use crate::base::Time;
use crate::shift::{Archive, Recording};

const SAMPLE: &[u8] = include_bytes!("../../../tests/samples/shift-1.shift");

fn folder() -> (TempDir, Archive) {
    let folder = tempfile::tempdir().expect("there is a folder");
    let archive = Archive { folder: folder.path().join("shifts") };
    (folder, archive)
}

impl Desk {
    fn recording_into(archive: &Archive) -> Self {
        let mut desk = Self::empty();
        desk.0.state_mut().record_into(Some(archive.clone()));
        desk.settle();
        desk
    }

    fn open(&mut self, path: &std::path::Path) {
        let ctx = self.0.ctx.clone();
        self.0.state_mut().open_path(&ctx, path);
        self.settle();
    }

    fn player(&self) -> &Player {
        self.0.state().shifts.player.as_ref().expect("the player is open")
    }

    fn press(&mut self, keys: &[Key]) {
        for key in keys {
            self.0.key_press(*key);
            self.settle();
        }
    }

    fn await_take_over(&mut self) {
        while self.0.state().shifts.taking_over.is_some() {
            assert!(self.0.query_by_label_contains("cannot be taken over").is_none());
            self.0.step();
        }
        self.0.state_mut().clock.paused = true;
    }

    fn state(&self) -> serde_json::Value {
        serde_json::from_str(&self.0.state().live.simulation().state_json()).expect("it is JSON")
    }
}

#[test]
fn the_playhead_goes_both_ways_at_its_speed_and_stops_at_the_ends() {
    let mut head = Playhead::new(Time::hms(6, 0, 0), Time::hms(7, 0, 0));
    head.shift(-9);
    head.toggle(Motion::Forward);
    (0..4000).for_each(|_| head.pass(Duration::from_millis(1)));
    assert_eq!((head.time(), head.is_audible()), (Time::hms(6, 0, 1), false));
    head.shift(99);
    head.pass(Duration::from_secs(1));
    assert_eq!(head.time(), Time::hms(6, 10, 1));
    head.toggle(Motion::Backward);
    head.pass(Duration::from_secs(2));
    assert_eq!((head.time(), head.motion), (head.start, Motion::Still));
}

#[test]
fn a_shift_is_taken_over_before_its_mistake_and_the_original_stays() {
    let (_folder, archive) = folder();
    let mut desk = Desk::recording_into(&archive);
    desk.wait(10.0);
    desk.click("A32 E2");
    desk.wait(20.0);
    desk.click("STEUERUNG W1");
    desk.wait(20.0);
    desk.press(&[Key::R, Key::E]);
    desk.choose("06:00:30 Keys STEUERUNG + W1");
    assert!(desk.player().shown.1.refusal.is_some() && desk.player().shown.1.keys.iter().any(|key| key.down));
    desk.choose("Previous event");
    assert_eq!(desk.player().head.time(), Time::hms(6, 0, 10));
    let original = archive.files().remove(0);
    desk.choose("Take over here");
    desk.await_take_over();
    desk.wait(30.0);
    let state = desk.state();
    assert_eq!((&state["signals"]["A32"], &state["keys"]["down"]), (&"1".into(), &serde_json::json!([])));
    assert!(state["refusal"].is_null());

    let first = Recording::open(&original).expect("it opens");
    assert_eq!((first.end(), first.flaw), (Time::hms(6, 0, 50), None));
    drop(desk);
    let second = Recording::open(archive.files().iter().find(|path| **path != original).expect("it is a new file"));
    let second = second.expect("it opens");
    assert_eq!((second.taken_over.as_ref().map(|(at, _)| *at), second.flaw), (Some(Time::hms(6, 0, 10)), None));
    assert_eq!(second.verify(drop).err(), None);
}

#[test]
fn after_a_kill_the_next_start_offers_to_go_on() {
    let (_folder, archive) = folder();
    let mut killed = Desk::recording_into(&archive);
    killed.click("A32 E2");
    killed.wait(100.0);
    killed.0.state_mut().live.recorder = None;
    let mut desk = Desk::recording_into(&archive);
    assert_eq!(archive.files().len(), 1, "no shift begins before the offer is answered");
    desk.0.get_by_label("Go on").click();
    desk.settle();
    desk.await_take_over();
    assert_eq!(desk.state()["routes"][0]["id"], "A32-E2");
    assert!(desk.0.state().live.simulation().now() >= Time::hms(6, 1, 40));
}

#[test]
fn an_unwritable_folder_gives_a_warning_and_the_desk_works_on() {
    let (_folder, archive) = folder();
    fs::write(&archive.folder, "a file is in the way").expect("it is written");
    let mut desk = Desk::recording_into(&archive);
    desk.click("A32 E2");
    desk.wait(10.0);
    desk.0.get_by_label("The shift is not being saved");
    assert_eq!(desk.state()["signals"]["A32"], "1");
    desk.press(&[Key::R]);
    assert_eq!(desk.player().recording.end(), Time::hms(6, 0, 10));
}

#[test]
fn a_bookmark_is_kept_in_the_file_and_the_charts_open() {
    let (folder, _) = folder();
    let path = folder.path().join("sample.shift");
    fs::write(&path, SAMPLE).expect("it is written");
    let mut desk = Desk::empty();
    desk.open(&path);
    desk.press(&[Key::PageDown, Key::G, Key::P, Key::B]);
    desk.enter("Too late");
    desk.0.key_press_modifiers(Modifiers::SHIFT, Key::ArrowLeft);
    desk.settle();
    assert_eq!(desk.player().head.time(), Time::hms(6, 0, 59));
    assert!(desk.player().pictures.is_some());
    assert!(fs::read(&path).expect("it is there").starts_with(SAMPLE));
    let bookmarks = Recording::open(&path).expect("it opens").bookmarks;
    assert_eq!(Vec::from_iter(bookmarks), [(Time::hms(6, 1, 0), "Too late".to_owned())]);
}

#[test]
fn the_demonstration_is_whole() {
    let mut desk = Desk::empty();
    ["Shift", "Start screen", "Replay", "Demonstration shift"].iter().for_each(|entry| desk.choose(entry));
    let recording = &desk.player().recording;
    assert_eq!(recording.warnings(), Vec::<String>::new());
    assert!(recording.runs().iter().all(|run| run.is_completed()) && recording.runs().len() > 10);
    assert_eq!(recording.verify(drop).err(), None, "record it again, as docs/recording.md says");
}
