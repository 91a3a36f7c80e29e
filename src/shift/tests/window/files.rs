//! The archive, notes and saved copies.

use std::fs;
use std::io::ErrorKind;
use std::time::Duration;

use tempfile::TempDir;

use crate::base::Time;
use crate::shift::tests::{Disk, UNLIMITED, empty_station, read, run_drill};
use crate::shift::{Archive, Flaw, IfExists, Note, Recorder, Recording, append_notes, save};
use crate::simulation::Simulation;

fn archive_in(folder: &TempDir) -> Archive {
    Archive { folder: folder.path().join("shifts") }
}

/// A shift in the archive that has been running for so many seconds.
fn begin_shift(archive: &Archive, seconds: u64) -> (Simulation, Recorder) {
    let mut simulation = empty_station();
    let mut recorder = Recorder::in_memory(&mut simulation);
    archive.give_file_to(&mut recorder).expect("the folder can be written");
    simulation.advance(Duration::from_secs(seconds));
    simulation.key_down("A32").expect("the key exists");
    recorder.record(&mut simulation);
    (simulation, recorder)
}

#[test]
fn only_a_shift_that_was_broken_off_is_offered() {
    let folder = tempfile::tempdir().expect("there is a folder");
    let archive = archive_in(&folder);
    let (_, mut killed) = begin_shift(&archive, 90);
    killed.add_note(&Note::Trainee("Kurs 3".to_owned()));
    assert!(archive.latest_if_broken_off().is_none(), "it is still running");

    let (mut simulation, later) = begin_shift(&archive, 5);
    assert_ne!(killed.path(), later.path());
    drop(killed);
    let (_, summary) = archive.latest_if_broken_off().expect("its writer is gone");
    assert_eq!(summary.end, Time::hms(6, 1, 30));
    assert_eq!(summary.logbook.trainee(), "Kurs 3");

    later.finish(&mut simulation).expect("it is written");
    assert!(archive.latest_if_broken_off().is_none(), "a later shift was closed in good order");
}

#[test]
fn the_archive_leaves_a_file_of_the_same_name_alone() {
    let folder = tempfile::tempdir().expect("there is a folder");
    let archive = Archive { folder: folder.path().to_owned() };
    let mut recorder = Recorder::in_memory(&mut empty_station());
    let stem = recorder.header.file_stem();
    let namesake = folder.path().join(format!("{stem}.shift"));
    fs::write(&namesake, "someone's own").expect("it is written");

    archive.give_file_to(&mut recorder).expect("the folder can be written");
    assert_eq!(recorder.path(), Some(folder.path().join(format!("{stem}_2.shift")).as_path()));
    assert_eq!(fs::read(&namesake).expect("it is there"), b"someone's own");
}

#[test]
fn an_archive_that_cannot_be_written_is_logged_once() {
    let folder = tempfile::tempdir().expect("there is a folder");
    let archive = archive_in(&folder);
    fs::write(&archive.folder, "a file where the folder should be").expect("it is written");

    let mut recorder = Recorder::in_memory(&mut empty_station());
    for _ in 0..3 {
        assert!(archive.give_file_to(&mut recorder).is_err());
    }
    assert_eq!(recorder.logged_failures.len(), 1);
}

#[test]
fn a_note_that_met_a_full_disk_is_written_once_there_is_room() {
    let mut simulation = empty_station();
    let disk = Disk::with_capacity(1000);
    let mut recorder = disk.recorder(&mut simulation);
    run_drill(&mut simulation, &["press A32 E2", "wait 9"]);
    recorder.add_note(&Note::Trainee("Lernende 1".to_owned()));
    recorder.record(&mut simulation);
    assert!(recorder.trouble().is_some());

    disk.set_capacity(UNLIMITED);
    recorder.record_end(&mut simulation);
    let recording = read(&disk.bytes());
    assert_eq!(recording.flaw, None);
    assert_eq!(recording.logbook.trainee(), "Lernende 1");
}

#[test]
fn bookmarks_are_kept_even_in_a_file_that_is_cut_off() {
    let removed = Time::hms(6, 0, 5);
    let kept = Time::hms(6, 0, 9);
    let awkward_text = "Zu früh!\n\"A32\" // 0";
    let notes =
        [Note::Bookmark(removed, "x".into()), Note::Bookmark(kept, awkward_text.into()), Note::NoBookmark(removed)];

    let folder = tempfile::tempdir().expect("there is a folder");
    let (_, recorder) = begin_shift(&archive_in(&folder), 30);
    let path = recorder.path().expect("it has a file").to_owned();
    assert!(append_notes(&path, &notes).is_err(), "it is being recorded");
    assert!(save(&path, IfExists::Replace, b"").is_err(), "it is being recorded");
    drop(recorder);

    let bytes = fs::read(&path).expect("it is there");
    assert!(save(&path, IfExists::Refuse, b"").is_err());
    save(&path, IfExists::Replace, &bytes[..bytes.len() - 20]).expect("it is replaced");
    append_notes(&path, &notes).expect("it is free");

    let recording = Recording::open(&path).expect("it opens");
    assert_eq!(Vec::from_iter(recording.bookmarks), [(kept, awkward_text.to_owned())]);
    assert!(matches!(recording.flaw, Some(Flaw::CutOff(_))));
}

#[test]
fn saving_replaces_a_file_only_when_asked_to() {
    let folder = tempfile::tempdir().expect("there is a folder");
    let path = folder.path().join("register.csv");
    save(&path, IfExists::Refuse, b"first").expect("it is new");

    let refusal = save(&path, IfExists::Refuse, b"second").expect_err("it exists");
    assert_eq!(refusal.kind(), ErrorKind::AlreadyExists);
    assert_eq!(fs::read(&path).expect("it is there"), b"first");

    save(&path, IfExists::Replace, b"2nd").expect("it is replaced");
    assert_eq!(fs::read(&path).expect("it is there"), b"2nd");
}

#[cfg(unix)]
#[test]
fn copies_and_notes_go_through_a_symbolic_link() {
    use crate::shift::tests::short_shift;

    let folder = tempfile::tempdir().expect("there is a folder");
    let link = folder.path().join("link.shift");
    let real = folder.path().join("real.shift");
    std::os::unix::fs::symlink(&real, &link).expect("the link is made");

    save(&link, IfExists::Refuse, b"first").expect("the link points to nothing yet");
    assert!(save(&link, IfExists::Refuse, b"second").is_err());
    save(&link, IfExists::Replace, &short_shift()).expect("it is replaced");
    append_notes(&link, &[Note::Trainee("Kurs 3".to_owned())]).expect("it is free");

    assert!(link.is_symlink());
    assert_eq!(Recording::open(&real).expect("it opens").logbook.trainee(), "Kurs 3");
}

#[cfg(unix)]
#[test]
fn the_archive_can_be_a_symbolic_link_to_another_folder() {
    let folder = tempfile::tempdir().expect("there is a folder");
    let elsewhere = tempfile::tempdir().expect("there is a folder");
    let archive = archive_in(&folder);
    std::os::unix::fs::symlink(elsewhere.path(), &archive.folder).expect("the link is made");

    begin_shift(&archive, 1);
    assert!(archive.folder.is_symlink());
    assert_eq!(Archive { folder: elsewhere.path().to_owned() }.files().len(), 1);
}
