//! Tests of the whole course, from a lesson's file to the trainee's progress.

mod course;
mod debrief;
mod findings;
mod format;
mod marking;
mod orders;
mod progress;
mod written_orders;

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use super::{Attempt, Lesson, Script};
use crate::base::{Error, Source};

type Outcome = Result<(), Box<dyn std::error::Error>>;

/// Reads the text of a lesson's file.
fn read(text: &str) -> Result<Arc<Lesson>, Error> {
    Lesson::from_source(&Source::new("test.ron", text), Path::new("test.ron"))
}

/// A lesson of the Oerlikon course.
fn built_in(name: &str) -> Arc<Lesson> {
    Lesson::load(format!("oerlikon-{name}")).expect("a built-in lesson")
}

/// Plays a drill whose commands are parted by semicolons. Its expectations must hold.
fn play(lesson: &Arc<Lesson>, drill: &str) -> Attempt {
    let mut attempt = Attempt::begin(lesson.clone());
    let source = Source::new("drill", drill.replace(';', "\n"));
    let script = Script::read(attempt.simulation(), source).expect("a sound drill");
    let unmet = attempt.play(&script, Duration::ZERO);
    assert_eq!(unmet, [], "{drill}");
    attempt
}
