//! `class` and `practice`, as an instructor's script would use them.

#[expect(dead_code, reason = "each test program uses a part of it")]
mod common;

use std::fs;
use std::path::Path;

use common::{Outcome, json, stdout, stelltisch};
use serde_json::json;

fn text_of(path: &Path) -> String {
    path.to_string_lossy().into_owned()
}

/// Records an attempt at the lesson on entries as `file` in `folder`.
fn record_attempt(folder: &Path, file: &str, trainee: &str, drill: &str) -> Outcome {
    let progress = text_of(&folder.join("progress.ron"));
    let file = text_of(&folder.join(file));
    let options = ["--drill", "-", "--trainee", trainee, "--progress", &progress, "--record", &file];
    stelltisch(&[&["lesson", "oerlikon-entry"], &options[..]].concat(), drill)?;
    Ok(())
}

#[test]
fn a_class_has_a_row_for_each_trainee_and_lesson_and_names_what_it_cannot_read() -> Outcome {
    let folder = tempfile::tempdir()?;
    let root = folder.path();
    fs::create_dir(root.join("seat 2"))?;
    record_attempt(root, "first.shift", "A", "")?;
    record_attempt(root, "second.shift", "a", "press A32 E2")?;
    record_attempt(root, "seat 2/first.SHIFT", "B", "")?;
    fs::copy(root.join("second.shift"), root.join("seat 2/copy.shift"))?;
    fs::write(root.join("broken.shift"), "not a recording")?;
    fs::write(root.join("._first.shift"), "left by macOS")?;

    let output = stelltisch(&["class", &text_of(root), "--json"], "")?;
    let rows: Vec<serde_json::Value> = serde_json::from_slice(&output.stdout)?;
    let rows: Vec<_> =
        rows.iter().map(|row| json!([row["trainee"], row["lesson"], row["attempts"], row["passed"]])).collect();
    assert_eq!(rows, [json!(["A", "oerlikon-entry", 2, true]), json!(["B", "oerlikon-entry", 1, false])]);

    let warnings = String::from_utf8(output.stderr)?;
    assert!(warnings.contains("broken.shift") && warnings.lines().count() == 1, "{warnings}");
    Ok(())
}

#[test]
fn the_page_replaces_an_earlier_one_but_no_other_file() -> Outcome {
    let folder = tempfile::tempdir()?;
    record_attempt(folder.path(), "first.shift", "A", "")?;
    let write_page = |name: &str, options: &[&str]| -> Outcome<Option<i32>> {
        let page = text_of(&folder.path().join(name));
        Ok(stelltisch(&[&["class", &text_of(folder.path()), "--html", &page], options].concat(), "")?.status.code())
    };
    assert_eq!([write_page("class.html", &[])?, write_page("class.html", &[])?], [Some(0); 2]);
    assert_eq!([write_page("progress.ron", &[])?, write_page("first.shift", &["--overwrite"])?], [Some(2); 2]);
    Ok(())
}

#[test]
fn an_empty_folder_is_an_empty_class_and_a_missing_one_an_error() -> Outcome {
    let folder = tempfile::tempdir()?;
    assert_eq!(json(&["class", &text_of(folder.path()), "--json"])?, json!([]));

    let output = stelltisch(&["class", &text_of(&folder.path().join("missing"))], "")?;
    assert!(output.status.code() == Some(2) && String::from_utf8(output.stderr)?.contains("missing"));
    Ok(())
}

#[test]
fn a_drawn_exercise_is_a_lesson_that_check_accepts() -> Outcome {
    let folder = tempfile::tempdir()?;
    let file = folder.path().join("block.ron");
    fs::write(&file, stdout(&["practice", "sulgen", "block", "--seed", "12"], "")?)?;
    stdout(&["check", &text_of(&file)], "")?;

    let refusal = stelltisch(&["practice", "gexi", "shunting"], "")?;
    assert!(refusal.status.code() == Some(2) && String::from_utf8(refusal.stderr)?.contains("try trains"));
    Ok(())
}
