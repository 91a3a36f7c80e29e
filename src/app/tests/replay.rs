//! Recording, replaying and taking over. Shifts are recorded in a folder that goes with the test.

use std::fs;
use std::sync::{Mutex, mpsc};
use std::time::{Duration, Instant};

use egui::accesskit::Role;
use egui::{Key, Modifiers};
use egui_kittest::kittest::Queryable;
use serde_json::{Value, json};
use tempfile::TempDir;

use super::TestWindow;
use crate::app::UserFiles;
use crate::app::command::{FileCommand, RecordingCommand};
use crate::app::dialogs::{PickerAnswer, SystemDialog};
use crate::app::screens::{Player, Screen};
use crate::base::Time;
use crate::shift::{Archive, Note, Recording, ShiftTable, append_notes};

const SAMPLE: &[u8] = include_bytes!("../../../tests/samples/shift-1.shift");

fn archive_in(folder: &TempDir) -> Archive {
    Archive { folder: folder.path().join("shifts") }
}

impl TestWindow {
    pub(super) fn recording_into(archive: &Archive) -> Self {
        Self::keeping(UserFiles { archive: Some(archive.clone()), ..UserFiles::default() })
    }

    pub(super) fn player(&self) -> &Player {
        let Screen::Replay(player) = self.app().screens.current() else { panic!("no replay is open") };
        player
    }

    pub(super) fn await_restored_shift(&mut self) {
        while self.app().dialogs.is_restoring() {
            assert!(!self.says("works differently"));
            self.harness.step();
        }
        self.pause();
    }

    /// Runs frames until another thread has done its part.
    fn await_that(&mut self, is_so: impl Fn(&Self) -> bool) {
        let began = Instant::now();
        while !is_so(self) {
            assert!(began.elapsed() < Duration::from_secs(30), "it does not come about");
            self.harness.step();
        }
        self.settle();
    }

    /// The list of an archive with the running shift and two others, `first` and `second`. The second is Jürg's.
    fn listing(archive: &Archive) -> Self {
        let mut window = Self::recording_into(archive);
        fs::write(archive.folder.join("first.shift"), SAMPLE).expect("written");
        let second = archive.folder.join("second.shift");
        fs::write(&second, SAMPLE).expect("written");
        append_notes(&second, &[Note::Trainee("Jürg".to_owned())]).expect("written");
        window.send(RecordingCommand::List);
        window.await_whole_list();
        window
    }

    /// The rows arrive one by one.
    fn await_whole_list(&mut self) {
        self.await_that(|window| ["Rename first", "Rename second", "running"].iter().all(|words| window.says(words)));
    }

    fn search_for(&mut self, words: &str) {
        self.harness.get_by_role_and_label(Role::TextInput, "Search").focus();
        self.settle();
        self.harness.key_press_modifiers(Modifiers::COMMAND, Key::A);
        self.enter(words);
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
    window.choose("06:00:30 Keys “Steuerung” + W1");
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
    window.choose_in_turn(&["Home", "Recordings", "Demonstration shift"]);
    let recording = window.player().recording();
    assert_eq!(recording.warnings(), Vec::<String>::new());
    assert!(recording.runs().len() > 10);
    assert!(recording.runs().iter().all(|run| run.is_completed()));
    assert_eq!(recording.verify(drop).err(), None, "record it again, as docs/recording.md says");
}

#[test]
fn recordings_are_found_by_each_thing_that_the_list_shows() {
    let folder = tempfile::tempdir().expect("a folder");
    let archive = archive_in(&folder);
    let mut window = TestWindow::listing(&archive);
    let header = Recording::open(archive.folder.join("first.shift")).expect("it opens").header;
    let language = window.app().settings.language;

    for words in [&header.station, header.title.get(language), &header.recorded, "JÜRG", "second.shift"] {
        window.search_for(&format!("sec {words}"));
        assert!(window.says("Rename second") && !window.says("Rename first"), "{words}");
    }
    window.search_for("first jürg");
    assert!(window.says("No recording matches"));
}

#[test]
fn a_recording_is_renamed_but_replaces_no_other() {
    let folder = tempfile::tempdir().expect("a folder");
    let archive = archive_in(&folder);
    let mut window = TestWindow::listing(&archive);
    window.choose("Rename first");
    window.enter("second");
    assert!(window.says("Another file has this name"));
    window.enter("../first");
    assert!(window.says("A name cannot contain"));

    window.enter("Kurs 3");
    assert!(window.says("Rename Kurs 3") && !window.says("Rename first") && !window.says("New name"));
    assert_eq!(fs::read(archive.folder.join("Kurs 3.shift")).expect("it is there"), SAMPLE);
    assert_eq!(archive.files().len(), 3);
}

#[test]
fn a_recording_is_deleted_only_after_a_yes() {
    let folder = tempfile::tempdir().expect("a folder");
    let archive = archive_in(&folder);
    let mut window = TestWindow::listing(&archive);
    let path = archive.folder.join("first.shift");
    for no in [Key::Escape, Key::Enter] {
        window.choose("Delete first");
        assert!(window.says("Delete this recording?"));
        window.press(&[no]);
        assert!(path.exists() && !window.says("Delete this recording?"));
    }

    window.choose("Delete first");
    window.press(&[Key::ArrowLeft, Key::Enter]);
    assert!(!path.exists() && !window.says("Delete first") && window.says("Delete second"));
}

#[test]
fn a_recording_that_is_in_use_is_not_deleted() {
    let folder = tempfile::tempdir().expect("a folder");
    let archive = archive_in(&folder);
    let mut window = TestWindow::listing(&archive);
    assert_eq!(window.harness.query_all_by_label_contains("Delete ").count(), 2, "the running shift has no button");

    let other_copy = fs::File::open(archive.folder.join("first.shift")).expect("it opens");
    other_copy.lock().expect("it is free");
    window.choose("Delete first");
    window.activate("Delete");
    assert!(window.says("still being recorded"));

    window.send(FileCommand::Open(archive.folder.join("second.shift")));
    window.send(RecordingCommand::List);
    window.await_whole_list();
    window.activate("Delete second");
    window.activate("Delete");
    assert!(window.says("is being replayed"));
    assert_eq!(archive.files().len(), 3);
}

#[test]
fn a_second_save_waits_for_the_dialog_of_the_first() {
    let folder = tempfile::tempdir().expect("a folder");
    let mut window = TestWindow::empty();
    let (choose, chosen) = mpsc::channel();
    let chosen = Mutex::new(chosen);
    let await_choice = move |_| PickerAnswer::File(chosen.lock().expect("one dialog").recv().expect("a choice"));
    window.app_mut().dialogs.ask_for_files_by(SystemDialog::new(await_choice));

    window.press(&[Key::R]);
    window.send(RecordingCommand::SaveCopy);
    window.send(RecordingCommand::SaveCopy);
    window.send(RecordingCommand::SaveTable(ShiftTable::Register));
    assert!(window.says("A dialog for saving is still open"));

    let copy = folder.path().join("copy.shift");
    let table = folder.path().join("register.csv");
    for path in [&copy, &table] {
        choose.send(path.clone()).expect("the dialog listens");
        window.await_that(|_| path.exists());
    }
    assert!(Recording::open(&copy).is_ok());
    assert!(Recording::open(&table).is_err());
    assert!(!window.app().dialogs.save_file.is_asking());
}
