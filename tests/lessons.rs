//! `lessons`, `lesson` and `check`, as an instructor's script would use them.

#[expect(dead_code, reason = "each test program uses a part of it")]
mod common;

use common::{Outcome, path, stdout, stelltisch};
use serde_json::Value;

/// What `stelltisch lesson` makes of an attempt.
struct Marked {
    status: Option<i32>,
    /// Null where the attempt could not be marked.
    debrief: Value,
}

fn mark(arguments: &[&str], drill: &str) -> Outcome<Marked> {
    let output = stelltisch(&[&["lesson", "--json"], arguments].concat(), drill)?;
    Ok(Marked { status: output.status.code(), debrief: serde_json::from_slice(&output.stdout).unwrap_or_default() })
}

#[test]
fn the_oerlikon_course_has_twenty_lessons_and_ends_with_the_examination() -> Outcome {
    let lessons: Vec<Value> = serde_json::from_str(&stdout(&["lessons", "--json"], "")?)?;
    let course: Vec<&Value> = lessons.iter().filter(|lesson| lesson["station"] == "oerlikon").collect();
    assert!(course.len() >= 20);
    assert_eq!(course[0]["id"], "oerlikon-desk");
    assert_eq!(course[0]["title"], "Reading the desk");
    assert_eq!(course[course.len() - 1]["part"], "examination");
    Ok(())
}

#[test]
fn the_status_tells_passed_from_failed_from_bad_input() -> Outcome {
    let attempt = ["oerlikon-entry", "--drill", "-"];

    let right_route = mark(&attempt, "press A32 E2")?;
    assert_eq!(right_route.status, Some(0));
    assert_eq!(right_route.debrief["passed"], true);

    let nothing_done = mark(&attempt, "")?;
    assert_eq!(nothing_done.status, Some(1));
    assert_eq!(nothing_done.debrief["passed"], false);

    let unknown_key = mark(&attempt, "press A99")?;
    assert_eq!(unknown_key.status, Some(2));
    assert_eq!(unknown_key.debrief["passed"], Value::Null);

    let solution = mark(&["oerlikon-entry", "--solution"], "")?;
    assert_eq!(solution.status, Some(0));

    let misspelt_lesson = mark(&["oerlikon-entyr", "--solution"], "")?;
    assert_eq!(misspelt_lesson.status, Some(2));
    Ok(())
}

#[test]
fn an_instructors_own_lesson_is_checked_marked_and_credited() -> Outcome {
    let lesson = path("tests/samples/lesson-1.ron").display().to_string();
    assert!(stdout(&["check", &lesson], "")?.starts_with("ok: lesson for Zürich Oerlikon"));
    let marked = mark(&[&lesson, "--drill", "-"], "press A32 E3")?;
    assert_eq!(marked.debrief["lesson"], "lesson-1");

    let folder = tempfile::tempdir()?;
    let progress = folder.path().join("progress.ron").display().to_string();
    mark(&["oerlikon-entry", "--drill", "-", "--trainee", "Kurs A", "--progress", &progress], "press A32 E2")?;
    let list = stdout(&["lessons", "--trainee", "Kurs A", "--progress", &progress], "")?;
    assert!(list.contains("[x] oerlikon-entry"));
    assert!(list.contains("[ ] oerlikon-exit"));
    Ok(())
}
