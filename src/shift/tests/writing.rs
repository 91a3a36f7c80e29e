//! The recorder and its file.

use std::path::Path;

use super::{Disk, UNLIMITED, empty_station, read, run_drill};
use crate::base::Error;
use crate::shift::{IfExists, Recorder, Recording};

fn create(path: &Path, existing: IfExists) -> Result<Recorder, Error> {
    Recorder::create(path, existing, &mut empty_station())
}

fn refusal_to_create(path: &Path, existing: IfExists) -> String {
    create(path, existing).expect_err("it is refused").to_string()
}

#[test]
fn a_full_disk_is_logged_once_and_loses_nothing_once_it_has_room_again() {
    let mut simulation = empty_station();
    let disk = Disk::with_capacity(1000);
    let mut recorder = disk.recorder(&mut simulation);
    for line in ["press A32 E2", "wait 4", "wait 5"] {
        run_drill(&mut simulation, &[line]);
        recorder.record(&mut simulation);
        assert!(recorder.trouble().is_some());
    }
    assert_eq!(recorder.logged_failures.len(), 1);

    disk.set_capacity(UNLIMITED);
    recorder.record_end(&mut simulation);
    assert_eq!(recorder.trouble(), None);
    let recording = read(&disk.bytes());
    assert_eq!(recording.flaw, None);
    assert_eq!(recording.shown_at(recording.end()), simulation.indications());
}

#[test]
fn a_file_has_one_writer_and_is_not_overwritten_unasked() {
    let folder = tempfile::tempdir().expect("there is a folder");
    let path = folder.path().join("a.shift");

    let first = create(&path, IfExists::Refuse).expect("it is new");
    assert!(refusal_to_create(&path, IfExists::Replace).contains("another running copy"));
    drop(first);

    assert!(refusal_to_create(&path, IfExists::Refuse).contains("exists already"));
    assert!(Recording::open(&path).is_ok());
    assert!(create(&path, IfExists::Replace).is_ok());
}

#[cfg(unix)]
#[test]
fn a_shift_is_recorded_through_a_symbolic_link() {
    let folder = tempfile::tempdir().expect("there is a folder");
    let link = folder.path().join("link.shift");
    let real = folder.path().join("real.shift");
    std::os::unix::fs::symlink(&real, &link).expect("the link is made");

    create(&link, IfExists::Refuse).expect("the link points to nothing yet");
    assert!(Recording::open(&real).is_ok());
    assert!(refusal_to_create(&link, IfExists::Refuse).contains("exists already"));

    std::fs::write(&real, "something else").expect("it is written");
    create(&link, IfExists::Replace).expect("it is replaced");
    assert!(link.is_symlink());
    assert!(Recording::open(&real).is_ok());
}
