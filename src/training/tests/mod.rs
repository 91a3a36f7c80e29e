mod course;
mod findings;
mod format;
mod marking;
mod orders;

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use super::{Attempt, Lesson, Script};
use crate::base::{Error, Source};

fn read(text: &str) -> Result<Arc<Lesson>, Error> {
    Lesson::from_source(&Source::new("test.ron", text), Path::new("test.ron"))
}

/// Plays a drill whose commands are parted by semicolons. Its expectations must hold.
fn play(lesson: &Arc<Lesson>, drill: &str) -> Attempt {
    let mut attempt = Attempt::begin(lesson.clone());
    let script = Script::read(attempt.simulation(), Source::new("drill", drill.replace(';', "\n")));
    assert_eq!(script.expect("a sound drill").play(&mut attempt, Duration::ZERO), [], "{drill}");
    attempt
}

fn built_in(name: &str) -> Arc<Lesson> {
    Lesson::load(format!("oerlikon-{name}")).expect("a built-in lesson")
}
