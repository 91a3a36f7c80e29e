//! Classes made from logbooks. `tests/class.rs` has whole folders.

use std::path::PathBuf;

use super::{AttemptResult, Class, ClassShift};
use crate::base::{Language, Source, Time, Translated};
use crate::layout::Station;
use crate::shift::{Interruption, LessonOutcome, LogEntry, Logbook, RecordedFinding, RecordedLesson, ShiftHeader};
use crate::simulation::Scenario;

fn lesson(id: &str, attempt: &str) -> LogEntry {
    LogEntry::Lesson(Box::new(RecordedLesson {
        id: id.to_owned(),
        attempt: attempt.to_owned(),
        title: Translated::same(id),
        handover: Time::default(),
        deadline: Time::default(),
        goals: Vec::new(),
        source: Source::new("lesson.ron", ""),
    }))
}

fn by(trainee: &str) -> LogEntry {
    LogEntry::AtDesk(trainee.to_owned())
}

fn ends(passed: bool) -> LogEntry {
    LogEntry::Outcome(Box::new(LessonOutcome { ending: "done".to_owned(), passed, helped: false, model: None }))
}

fn found(kind: &str, trainee: &str, minute: u64) -> LogEntry {
    LogEntry::Found(RecordedFinding {
        time: Time::from_millis(minute * 60_000),
        kind: kind.to_owned(),
        fails: true,
        trainee: trainee.to_owned(),
        text: Translated::same(kind),
        drill_text: Translated::same(kind),
        paragraph: None,
    })
}

fn goes_on(with_hindsight: bool) -> LogEntry {
    LogEntry::Interrupted(Interruption { gone_on: String::new(), had_reached: Time::default(), with_hindsight })
}

/// The files are recorded in this order.
fn class_of(files: Vec<Vec<LogEntry>>) -> Class {
    let scenario = Scenario::empty(Station::load("gexi").expect("it is built in"));
    let mut shifts = Vec::new();
    for (index, entries) in files.into_iter().enumerate() {
        let logbook: Logbook = entries.into_iter().map(|entry| (Time::default(), entry)).collect();
        let mut header = ShiftHeader::new(&scenario);
        header.recorded = format!("2026-03-14 09:00:{index:02}");
        shifts.push(ClassShift::new(PathBuf::from(format!("{index}.shift")), header, &logbook));
    }
    shifts.reverse();
    Class::of(PathBuf::new(), shifts, Vec::new())
}

fn rows_of(class: &Class) -> Vec<(&str, &str, usize, AttemptResult)> {
    class.rows().map(|row| (row.trainee, row.lesson.id.as_str(), row.attempts.len(), row.best())).collect()
}

#[test]
fn attempts_are_counted_by_trainee_and_lesson_however_the_name_is_typed() {
    let class = class_of(vec![
        vec![lesson("mine", "a"), by(""), ends(true)],
        vec![lesson("oerlikon-exit", "b"), by("Müller"), ends(false)],
        vec![lesson("oerlikon-exit", "c"), by("mueller"), ends(true)],
        vec![lesson("oerlikon-entry", "d"), by("Müller")],
        vec![lesson("oerlikon-desk", "only looked at"), LogEntry::Named("Müller".to_owned())],
        vec![by("Müller")],
    ]);
    let expected = [
        ("Müller", "oerlikon-entry", 1, AttemptResult::Unfinished),
        ("Müller", "oerlikon-exit", 2, AttemptResult::Passed),
        ("", "mine", 1, AttemptResult::Passed),
    ];
    assert_eq!(rows_of(&class), expected);
}

#[test]
fn an_examination_that_went_on_in_a_second_file_is_one_interrupted_attempt() {
    let begun = vec![lesson("exam", "a"), LogEntry::Examination, by("A"), found("delay", "A", 1)];
    let finished = [begun.clone(), vec![goes_on(false), ends(true)]].concat();
    let class = class_of(vec![begun, finished.clone(), finished]);
    assert_eq!(rows_of(&class), [("A", "exam", 1, AttemptResult::Examined)]);
    assert_eq!(class.row(0, 0).map(|row| row.interrupted()), Some(1));
    assert_eq!(class.common_findings[0].cases.len(), 1);
}

#[test]
fn a_pass_counts_less_with_hindsight_or_a_second_pair_of_hands() {
    let class = class_of(vec![
        vec![lesson("exam", "a"), LogEntry::Examination, by("A"), goes_on(true), ends(true)],
        vec![lesson("exam", "b"), by("B"), by("C"), ends(true)],
    ]);
    let results: Vec<AttemptResult> = class.rows().map(|row| row.best()).collect();
    assert_eq!(results, [AttemptResult::Passed, AttemptResult::Helped, AttemptResult::Helped]);
}

#[test]
fn the_commonest_finding_comes_first_and_free_shifts_count() {
    let class = class_of(vec![
        vec![lesson("one", "a"), by("A"), found("accident", "A", 1), found("delay", "A", 2), ends(false)],
        vec![by("B"), found("delay", "B", 2)],
        // The same free shift, taken over.
        vec![by("B"), found("delay", "B", 2), found("delay", "B", 9)],
    ]);
    let counts: Vec<(&str, usize, usize)> = class
        .common_findings
        .iter()
        .map(|common| (common.kind.as_str(), common.cases.len(), common.trainees))
        .collect();
    assert_eq!(counts, [("delay", 3, 2), ("accident", 1, 1)]);
}

#[test]
fn names_stay_text_in_the_page_and_in_the_spreadsheet() {
    let class = class_of(vec![vec![lesson("@SUM(<i>)", "a"), by("=<script>"), found("<b>", "", 1), ends(true)]]);
    let page = class.html(Language::ENGLISH);
    assert!(page.contains("=&#60;script&#62;") && Class::is_html_page(&page));
    assert!(!page.contains("<script") && !page.contains("<b>") && !page.contains("<i>"));

    let csv = String::from_utf8(class.to_csv(Language::ENGLISH).expect("it is written")).expect("it is UTF-8");
    assert!(csv.contains("\r\n'=<script>,'@SUM(<i>),"), "{csv}");
}
