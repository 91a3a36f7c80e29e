//! `lessons`, `lesson` and `check`, as an instructor's script would use them.

#[expect(dead_code, reason = "each test program uses a part of it")]
mod common;

use common::{Outcome, path, stdout, stelltisch};
use serde_json::Value;

fn mark(arguments: &[&str], drill: &str) -> Outcome<(Option<i32>, Value)> {
    let output = stelltisch(&[&["lesson", "--json"], arguments].concat(), drill)?;
    Ok((output.status.code(), serde_json::from_slice(&output.stdout).unwrap_or_default()))
}

#[test]
fn the_oerlikon_course_has_twenty_lessons_and_ends_with_the_examination() -> Outcome {
    let list: Vec<Value> = serde_json::from_str(&stdout(&["lessons", "--json"], "")?)?;
    let course: Vec<&Value> = list.iter().filter(|lesson| lesson["station"] == "oerlikon").collect();
    assert!(course.len() >= 20);
    assert_eq!((&course[0]["id"], &course[0]["title"]), (&"oerlikon-desk".into(), &"Reading the desk".into()));
    assert_eq!(course[course.len() - 1]["part"], "examination");
    Ok(())
}

#[test]
fn the_status_tells_passed_from_failed_from_bad_input() -> Outcome {
    for (drill, status, passed) in
        [("press A32 E2", 0, true.into()), ("", 1, false.into()), ("press A99", 2, Value::Null)]
    {
        let (code, debrief) = mark(&["oerlikon-entry", "--drill", "-"], drill)?;
        assert_eq!((code, &debrief["passed"]), (Some(status), &passed), "{drill}");
    }
    assert_eq!(mark(&["oerlikon-entry", "--solution"], "")?.0, Some(0));
    assert_eq!(mark(&["oerlikon-entyr", "--solution"], "")?.0, Some(2));
    Ok(())
}

#[test]
fn an_instructors_own_lesson_is_checked_marked_and_credited() -> Outcome {
    let (lesson, folder) = (path("tests/samples/lesson-1.ron"), tempfile::tempdir()?);
    let (lesson, progress) = (lesson.to_string_lossy(), folder.path().join("progress.ron"));
    assert!(stdout(&["check", &lesson], "")?.starts_with("ok: lesson for Zürich Oerlikon"));
    assert_eq!(mark(&[&lesson, "--drill", "-"], "press A32 E3")?.1["lesson"], "lesson-1");

    let trainee = ["--trainee", "Kurs A", "--progress", &progress.to_string_lossy()].map(str::to_owned);
    let trainee: Vec<&str> = trainee.iter().map(String::as_str).collect();
    mark(&[&["oerlikon-entry", "--drill", "-"], &trainee[..]].concat(), "press A32 E2")?;
    let list = stdout(&[&["lessons"], &trainee[..]].concat(), "")?;
    assert!(list.contains("[x] oerlikon-entry") && list.contains("[ ] oerlikon-exit"));
    Ok(())
}
