//! Tests of the whole course, from a lesson's file to the trainee's progress.

mod course;
mod dead_ends;
mod debrief;
mod duties;
mod exercises;
mod findings;
mod format;
mod incidents;
mod marking;
mod mutations;
mod orders;
mod progress;
mod questions;
mod written_orders;

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use super::{Attempt, DeadEnd, DeadEndWatch, Lesson, Script};
use crate::base::{Error, Source, Time};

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

/// The first dead end that the trainee of an attempt would have been told of, and when.
fn first_dead_end(attempt: &Attempt) -> Option<(Time, DeadEnd)> {
    let mut again = Attempt::begin(attempt.lesson().clone());
    let mut watch = DeadEndWatch::default();
    let mut inputs = attempt.inputs().iter().peekable();
    while again.ending().is_none() && watch.dead_end().is_none() {
        let next_time = inputs.peek().map_or(again.lesson().deadline, |(time, _)| *time);
        if !again.step(next_time)
            && let Some((time, input)) = inputs.next()
        {
            again.input(*time, input.clone());
        }
        watch.follow(&again);
    }
    Some((again.now(), watch.dead_end()?.clone()))
}
