//! Files that are old, newer, cut off or damaged.

use std::fs;

use super::{forged, read, sample, short_shift};
use crate::base::Time;
use crate::shift::format::FileLine;
use crate::shift::{Flaw, Recording, is_recording};

fn refusal_of(file: &[u8]) -> String {
    Recording::from_bytes("test.shift", file).expect_err("it is refused").to_string()
}

#[test]
fn a_file_cut_anywhere_opens_up_to_the_cut() {
    let bytes = short_shift();
    let whole = read(&bytes);
    let line_ends: Vec<usize> = (0..bytes.len()).filter(|index| bytes[*index] == b'\n').collect();

    // Cuts all through the file, and on both sides of the end of each line.
    let mut lengths: Vec<usize> = (0..bytes.len()).step_by(997).collect();
    lengths.extend(line_ends.iter().flat_map(|end| [end - 1, *end, end + 1]));
    lengths.retain(|length| *length < bytes.len() - 1);

    for length in lengths {
        let whole_lines = line_ends.iter().filter(|end| **end <= length).count();
        let Ok(cut) = Recording::from_bytes("cut.shift", &bytes[..length]) else {
            assert!(whole_lines < 3, "{length} bytes hold the header, the layout and the scenario");
            continue;
        };

        let moments = FileLine::all(&bytes).take(whole_lines).filter(|line| line.bytes.starts_with(b"Moment")).count();
        assert_eq!(cut.moments, whole.moments[..moments]);

        let is_between_lines = line_ends.contains(&length) || line_ends.contains(&(length - 1));
        let flaw = if is_between_lines { Flaw::Unfinished } else { Flaw::CutOff(whole_lines + 1) };
        assert_eq!(cut.flaw, Some(flaw));
        assert_eq!(cut.verify(|_| {}).err(), None, "cut at {length}");
    }
}

#[test]
fn a_changed_or_missing_line_is_noticed() {
    let text = String::from_utf8(short_shift()).expect("it is UTF-8");
    let index = text.lines().position(|line| line.contains("fault track 12")).expect("the fault is there");
    let changed = text.replace("fault track 12", "fault track 13");
    let other_lines: Vec<&str> = text.lines().filter(|line| !line.contains("fault track 12")).collect();

    for damaged in [changed, other_lines.join("\n")] {
        let recording = read(damaged.as_bytes());
        assert_eq!(recording.flaw, Some(Flaw::Damaged(index + 1)));
        assert!(recording.end() <= Time::hms(6, 0, 10));
    }
}

#[test]
fn a_byte_order_mark_and_the_line_ends_of_windows_do_no_harm() {
    let text = String::from_utf8(short_shift()).expect("it is UTF-8");
    let saved_by_an_editor = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    assert_eq!(read(saved_by_an_editor.as_bytes()).flaw, None);
}

#[test]
fn a_newer_version_is_refused_by_its_number_whatever_else_has_changed() {
    let headers: [&[u8]; 6] = [
        b"Shift(version:12,@@@",
        b"Shift(version:12,\xff\xfe",
        b"Shift(\n\tversion:\n\t\t12,\n)",
        b"Shift(/* version:1 */ version:12)",
        b"Shift(program:\"version:1\",version:12)",
        b"Shift(engine:(version:1),seats:[Post(1),Desk],version:12) //another checksum",
    ];
    for header in headers {
        let refusal = refusal_of(header);
        assert!(refusal.contains("format version 12"), "{}: {refusal}", header.escape_ascii());
    }
    assert!(refusal_of(&forged(&short_shift(), "Shift(version:2", "Shift(version:3")).contains("format version 3"));
}

#[test]
fn a_version_in_a_comment_or_a_text_is_not_the_version() {
    for decoy in ["Shift(/* Shift(version:9 */", "Shift(remark:\"Shift(version:9\","] {
        let file = forged(&short_shift(), "Shift(", decoy);
        assert_eq!(read(&file).flaw, None, "{decoy}");
    }
}

#[test]
fn only_a_first_record_named_shift_makes_a_recording() {
    let folder = tempfile::tempdir().expect("there is a folder");
    let path = folder.path().join("no-extension");
    for other in ["Layout(version:1)", "(version:1)", "// Shift(version:1)", "Shift(program:\"version:1\")", ""] {
        fs::write(&path, other).expect("it is written");
        assert!(!is_recording(&path), "{other}");
        assert!(refusal_of(other.as_bytes()).contains("not a recorded shift"), "{other}");
    }
    fs::write(&path, short_shift()).expect("it is written");
    assert!(is_recording(&path));
}

#[test]
fn a_route_that_is_no_longer_found_is_left_out_and_the_lamps_stay() {
    let whole = short_shift();
    let time = Time::hms(6, 0, 9);
    let recording = read(&forged(&whole, "route:\"A32-E2\"", "route:\"A32-E2/9\""));
    assert_eq!(recording.flaw, None);
    assert_eq!(recording.warnings().len(), 1);
    assert_eq!(recording.shown_at(time).sections, read(&whole).shown_at(time).sections);
    assert!(!recording.state_json(time).contains("A32-E2"));
}

/// A sample is never made again: if this fails, users' files fail too.
#[test]
fn the_first_version_still_reads() {
    let recording = sample();
    assert_eq!(recording.warnings(), Vec::<String>::new());
    let state_at = |time| serde_json::from_str::<serde_json::Value>(&recording.state_json(time)).expect("it is JSON");
    assert_eq!(state_at(Time::hms(6, 0, 10))["routes"][0]["id"], "A32-E2");
    assert_eq!(state_at(recording.end())["printer"][0]["key"], "NA");
}

/// The window made this sample, and it too is never made again.
#[test]
fn a_shift_of_the_first_version_that_was_taken_over_still_reads() {
    let recording = read(include_bytes!("../../../tests/samples/shift-1-taken-over.shift"));
    assert_eq!(recording.warnings(), Vec::<String>::new());
    assert_eq!(recording.scenario.services.len(), 24);
    assert_eq!(recording.logbook.trainee(), "Kurs 3, Platz 2");
    assert_eq!(recording.bookmarks.len(), 1);
    let take_over = recording.taken_over.expect("it was taken over");
    assert_eq!(take_over.at.to_string(), "23:18:37");
}
