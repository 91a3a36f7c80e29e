//! What is kept of attempts, and what becomes of a progress file that cannot be read.

use std::fs;
use std::time::Duration;

use super::{Outcome, built_in, play};
use crate::railway::field::Order;
use crate::simulation::Input;
use crate::training::{Attempt, AttemptMode, LessonRecord, Progress};

const CUT_OFF: &str = "(version: 1, trainees: {";

#[test]
fn progress_is_kept_by_name_and_a_pass_is_never_lost() -> Outcome {
    let lesson = built_in("entry");
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("new/progress.ron");
    Progress::add(&path, "Schüler 1", &play(&lesson, "press A32 E2"), AttemptMode::Practice)?;
    Progress::add(&path, " SCHÜLER 1", &play(&lesson, ""), AttemptMode::Examination)?;

    let progress = Progress::load(&path)?;
    assert_eq!(progress.record("Schüler 1", &lesson.id), LessonRecord { attempts: 2, passed: true, examined: false });
    assert_eq!(progress.record("Schüler 2", &lesson.id).attempts, 0);
    Ok(())
}

#[test]
fn an_attempt_that_the_instructor_made_easy_does_not_count() -> Outcome {
    let lesson = built_in("detour");
    let mut attempt = Attempt::begin(lesson.clone());
    attempt.input(attempt.now(), Input::Order(Order::Clear(lesson.layout().find("12")?)));
    attempt.play(&lesson.solution, Duration::ZERO);
    assert!(attempt.is_passed());

    let folder = tempfile::tempdir()?;
    let progress = Progress::add(&folder.path().join("progress.ron"), "A", &attempt, AttemptMode::Practice)?;
    assert!(!progress.record("A", &lesson.id).passed);
    Ok(())
}

#[test]
fn the_first_version_still_reads() -> Outcome {
    let progress = Progress::load(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples/progress-1.ron").as_ref())?;
    assert_eq!(progress.record("Kurs A", "oerlikon-entry"), LessonRecord { attempts: 3, passed: true, examined: true });
    Ok(())
}

#[test]
fn a_damaged_file_is_reported_and_left_alone() -> Outcome {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("progress.ron");
    fs::write(&path, CUT_OFF)?;
    assert!(Progress::add(&path, "A", &play(&built_in("desk"), ""), AttemptMode::Practice).is_err());
    assert_eq!(fs::read_to_string(&path)?, CUT_OFF);
    Ok(())
}

#[test]
fn each_damaged_file_is_set_aside_under_a_name_of_its_own() -> Outcome {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("progress.ron");
    let damages = [CUT_OFF, "", "\0\0\0\0"];

    let mut kept = Vec::new();
    for damage in damages {
        fs::write(&path, damage)?;
        assert!(Progress::is_damaged(&path));
        kept.push(Progress::set_aside(&path)?);
        assert_eq!(Progress::load(&path)?, Progress::default());
    }
    for (new_path, damage) in kept.iter().zip(damages) {
        assert_eq!(fs::read_to_string(new_path)?, damage);
    }
    Ok(())
}

#[test]
fn a_file_that_is_not_damaged_is_not_set_aside() -> Outcome {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("progress.ron");
    assert!(Progress::set_aside(&path).is_err(), "there is no file");

    fs::create_dir(&path)?;
    assert!(Progress::set_aside(&path).is_err(), "it is a folder");
    fs::remove_dir(&path)?;

    for (text, cause) in
        [("(version: 1, trainees: {})", "is not damaged"), ("(classes: [], version: 2)", "newer release")]
    {
        fs::write(&path, text)?;
        assert!(!Progress::is_damaged(&path));
        let error = Progress::set_aside(&path).expect_err(text).to_string();
        assert!(error.contains(cause), "{error}");
        assert_eq!(fs::read_to_string(&path)?, text);
    }
    Ok(())
}

#[cfg(unix)]
#[test]
fn through_a_link_the_real_file_is_set_aside_and_begun_anew() -> Outcome {
    let folder = tempfile::tempdir()?;
    let link = folder.path().join("link.ron");
    let real = folder.path().join("real.ron");
    std::os::unix::fs::symlink("real.ron", &link)?;
    fs::write(&real, CUT_OFF)?;

    assert!(Progress::set_aside(&link)?.ends_with("real.ron.damaged-1"));
    Progress::add(&link, "A", &play(&built_in("desk"), ""), AttemptMode::Practice)?;
    assert!(link.is_symlink());
    assert_eq!(Progress::load(&real)?.names().count(), 1);
    Ok(())
}
