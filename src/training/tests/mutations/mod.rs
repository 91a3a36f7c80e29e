//! The marking of every built-in lesson, tried with each small mistake in its model solution.
//!
//! Each [variant](variants) must fail, unless it leaves the same [trace](trace) as the model, or is listed as harmless
//! in `tests/marking/ID.ron`. That file also has other correct ways, which must pass without a warning.
//!
//! Lessons and lists are read from their files, so an edit needs no new build. `LESSON=ID` tries only that lesson.

mod trace;
mod variants;

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use serde::Deserialize;

use super::first_dead_end;
use crate::base::Source;
use crate::training::{Attempt, CoursePart, GoalState, Lesson, Script};
use trace::Trace;
use variants::Variant;

/// A variant is given up once it has failed, which is looked for this often.
const GLANCE: Duration = Duration::from_secs(10);

/// What is known of a lesson's marking beyond its model solution.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Marking {
    /// Correct drills, with semicolons between their commands.
    other_ways: Vec<String>,
    /// The names of variants that rightly pass, each with the reason. A `*` stands for any text.
    #[serde(default)]
    harmless: Vec<(String, String)>,
}

#[test]
fn each_mistake_in_a_solution_fails_and_other_correct_ways_pass() {
    let only = std::env::var("LESSON").ok();
    let mut lessons = Lesson::built_in().expect("they read");
    lessons.retain(|lesson| only.as_ref().is_none_or(|id| lesson.id.starts_with(id)));
    assert!(!lessons.is_empty());
    // The longest is taken first, so that the threads finish together.
    lessons.sort_by_key(|lesson| lesson.solution.lines().len());

    let waiting = Mutex::new(lessons);
    let next = || waiting.lock().expect("no thread has failed").pop();
    let work = || std::iter::from_fn(next).flat_map(|lesson| complaints_about(&lesson)).collect::<Vec<String>>();
    let complaints = std::thread::scope(|scope| {
        let other_thread = scope.spawn(work);
        [work(), other_thread.join().expect("it has not failed")].concat()
    });
    assert!(complaints.is_empty(), "\n{}", complaints.join("\n"));
}

fn complaints_about(built_in: &Lesson) -> Vec<String> {
    let name = &built_in.id[built_in.station.len() + 1..];
    let lesson = Lesson::load(in_project(&format!("assets/lessons/{}/{name}.ron", built_in.station)));
    let mut complaints = Vec::new();
    let marking = read_marking(&built_in.id).unwrap_or_else(|cause| {
        complaints.push(cause);
        Marking { other_ways: Vec::new(), harmless: Vec::new() }
    });
    match lesson.and_then(|lesson| lesson.solve()) {
        Ok(model) => {
            complaints.extend(try_variants(&model, &marking));
            complaints.extend(try_other_ways(&model, &marking));
        }
        Err(error) => complaints.push(error.to_string()),
    }
    complaints.iter().map(|complaint| format!("{}: {complaint}", built_in.id)).collect()
}

fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn read_marking(id: &str) -> Result<Marking, String> {
    let name = format!("tests/marking/{id}.ron");
    let text = std::fs::read_to_string(in_project(&name)).map_err(|cause| format!("{name}: {cause}"))?;
    ron::from_str(&text).map_err(|cause| format!("{name}: {cause}"))
}

fn try_variants(model: &Attempt, marking: &Marking) -> Vec<String> {
    let lesson = model.lesson();
    let model_trace = Trace::of(model);
    let before_step = attempts_before_each_step(lesson);
    let mut passing = Vec::new();
    for variant in variants::of(lesson) {
        let played = play_variant(&before_step[variant.first_change], &variant);
        if played.is_some_and(|attempt| attempt.is_passed() && Trace::of(&attempt) != model_trace) {
            passing.push(variant.name);
        }
    }

    let is_listed = |name: &&String| marking.harmless.iter().any(|(pattern, _)| matches(pattern, name));
    let mut complaints: Vec<String> =
        passing.iter().filter(|name| !is_listed(name)).map(|name| format!("this passes: {name}")).collect();
    for (pattern, reason) in &marking.harmless {
        if !passing.iter().any(|name| matches(pattern, name)) {
            complaints.push(format!("this need not be listed: {pattern}"));
        }
        if reason.trim().is_empty() {
            complaints.push(format!("this needs a reason: {pattern}"));
        }
    }
    complaints
}

/// A variant need not repeat the steps that it has in common with the model.
fn attempts_before_each_step(lesson: &Arc<Lesson>) -> Vec<Attempt> {
    let mut attempt = Attempt::begin(lesson.clone());
    let mut attempts = vec![attempt.clone()];
    for line in lesson.solution.lines() {
        attempt.play_lines(&lesson.solution, [line], Script::MODEL_PAUSE);
        attempts.push(attempt.clone());
    }
    attempts
}

/// None where the variant is no drill, as when it names a signal in the place of a line.
fn play_variant(start: &Attempt, variant: &Variant) -> Option<Attempt> {
    let rest = Source::new("variant", variant.lines[variant.first_change..].join("\n"));
    let script = Script::read(start.simulation(), rest).ok()?;
    let has_failed =
        |attempt: &Attempt| attempt.failing_finding().is_some() || attempt.goals().contains(&GoalState::Missed);

    let mut attempt = start.clone();
    for line in script.lines() {
        if !has_failed(&attempt) {
            attempt.play_lines(&script, [line], Script::MODEL_PAUSE);
        }
    }
    while attempt.ending().is_none() && !has_failed(&attempt) {
        attempt.advance_to(attempt.now() + GLANCE);
    }
    Some(attempt)
}

fn try_other_ways(model: &Attempt, marking: &Marking) -> Vec<String> {
    let mut complaints: Vec<String> = false_warning(model).into_iter().collect();
    if marking.other_ways.is_empty() {
        complaints.push("it needs another correct way".to_owned());
    }
    for drill in &marking.other_ways {
        if let Err(complaint) = try_other_way(model, drill) {
            complaints.push(format!("`{drill}` {complaint}"));
        }
    }
    complaints
}

fn try_other_way(model: &Attempt, drill: &str) -> Result<(), String> {
    let mut attempt = Attempt::begin(model.lesson().clone());
    let source = Source::new("way", drill.replace(';', "\n"));
    let script = Script::read(attempt.simulation(), source).map_err(|error| error.to_string())?;
    let unmet = attempt.play(&script, Script::MODEL_PAUSE);
    if !attempt.is_passed() || !unmet.is_empty() {
        let findings: Vec<_> = attempt.findings().iter().map(|finding| (finding.time, finding.breach)).collect();
        return Err(format!("fails: {:?} {findings:?} {unmet:?}", attempt.goals()));
    }
    let steps_of = |attempt: &Attempt| attempt.inputs().iter().map(|(_, input)| input.clone()).collect::<Vec<_>>();
    if steps_of(&attempt) == steps_of(model) {
        return Err("is the model's own way".to_owned());
    }
    false_warning(&attempt).map_or(Ok(()), Err)
}

/// A correct attempt is never told that it is in a dead end. An examination tells nothing anyway.
fn false_warning(attempt: &Attempt) -> Option<String> {
    if attempt.lesson().part == CoursePart::Examination {
        return None;
    }
    first_dead_end(attempt).map(|(time, dead_end)| format!("is warned at {time} of {dead_end:?}"))
}

/// Whether a name fits a pattern in which `*` stands for any text.
fn matches(pattern: &str, name: &str) -> bool {
    let Some((head, tail)) = pattern.split_once('*') else { return pattern == name };
    let Some(rest) = name.strip_prefix(head) else { return false };
    (0..=rest.len()).filter_map(|skipped| rest.get(skipped..)).any(|rest| matches(tail, rest))
}
