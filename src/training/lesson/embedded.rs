//! The files within a lesson's file: the situation is a scenario, the timetable a CSV table, and the solution a drill.
//!
//! Each is handed to its own reader with blank space before it, so that it stands at the same line and column as in
//! the lesson's file. That reader's errors then name the right place.

use std::path::Path;

use super::file::LessonFile;
use crate::base::{Error, Source};
use crate::layout::Station;
use crate::simulation::Scenario;

/// The format version of the scenario that a situation is turned into.
const SCENARIO_VERSION: u32 = 1;

/// The situation as a scenario file of its own, which is also what a recording of the lesson keeps.
pub(super) fn scenario(file: &LessonFile, source: &Source) -> Result<Source, Error> {
    let situation = file.situation.as_ref().map_or("()", |raw| raw.trim().get_ron());
    let Some(fields) = situation.strip_prefix('(') else {
        return Err(source.problem_near(&["situation:"], "a situation is a list of fields in round brackets").into());
    };
    if fields.contains("timetable:") {
        let cause = "a lesson has its timetable beside the situation, and not in it";
        return Err(source.problem_near(&["situation:", "timetable:"], cause).into());
    }

    let title = ron::to_string(&file.title).map_err(|cause| Error::in_file(&source.name, cause))?;
    let head = format!("Scenario(version: {SCENARIO_VERSION}, station: {:?}, title: {title},", file.station);
    let rest = in_place(source, "situation:", fields);
    Ok(Source::new(&source.name, head + &rest.text))
}

/// The scenario as it begins in the lesson's state, if that has one.
pub(super) fn with_state(scenario: Scenario, file: &LessonFile, source: &Source) -> Result<Scenario, Error> {
    let Some(text) = &file.state else { return Ok(scenario) };
    let problem = |cause: String| Error::from(source.problem_near(&["state:"], cause));
    if file.version == 1 {
        return Err(problem("a lesson with a `state` needs `version: 2`".to_owned()));
    }
    if file.situation.is_some() || file.timetable.is_some() {
        return Err(problem(
            "a state has its own trains and faults, so leave out `situation` and `timetable`".to_owned(),
        ));
    }
    let opened = text.read(&scenario.station).and_then(|state| scenario.opening_with(state));
    opened.map_err(|cause| problem(format!("this state cannot be used: {cause}")))
}

/// The station that the lesson at `path` holds, or else the one that it names.
pub(super) fn station(file: &LessonFile, source: &Source, path: &Path) -> Result<Station, Error> {
    match &file.layout {
        Some(text) => Station::from_source(in_place(source, "layout:", text)),
        None => Station::named_in(source, path, &file.station),
    }
}

pub(super) fn timetable(file: &LessonFile, source: &Source) -> Option<Source> {
    let table = file.timetable.as_ref()?;
    Some(in_place(source, "timetable:", table))
}

/// The station with the timetable that the lesson at `path` names. None where it has its rows written out, or has none.
pub(super) fn named_timetable(
    file: &LessonFile,
    source: &Source,
    path: &Path,
    station: &Station,
) -> Result<Option<Scenario>, Error> {
    let name = file.timetable.as_ref().filter(|text| text.contains('.') && !text.contains('\n'));
    name.map(|name| Scenario::with_timetable_named_in(source, path, name, station.clone())).transpose()
}

/// The lesson's text with the rows of its timetable in place of the name. A recording then needs no other file.
pub(super) fn with_timetable_written_out(
    file: &LessonFile,
    source: &Source,
    traffic: &Scenario,
) -> Result<Source, Error> {
    let unreplaced = || Error::from(source.problem_near(&["timetable:"], "write the file's name in plain quotes"));
    let name = format!("{:?}", file.timetable.as_deref().unwrap_or_default());
    let rows =
        traffic.timetable.as_ref().and_then(|timetable| ron::to_string(&timetable.text).ok()).ok_or_else(unreplaced)?;
    let is_the_value = |(at, _): &(usize, &str)| source.text[..*at].trim_end().ends_with("timetable:");
    let (at, _) = source.text.rmatch_indices(&name).find(is_the_value).ok_or_else(unreplaced)?;

    let mut text = source.text.clone();
    text.replace_range(at..at + name.len(), &rows);
    Ok(Source::new(&source.name, text))
}

pub(super) fn solution(file: &LessonFile, source: &Source) -> Source {
    in_place(source, "solution:", &file.solution)
}

/// The value of a field, moved down and right to where it stands in the file.
fn in_place(source: &Source, field: &str, value: &str) -> Source {
    let field_start = source.text.find(field).unwrap_or(0);
    let value_start = field_start + source.text[field_start..].find(value).unwrap_or(0);
    let text_before = &source.text[..value_start];

    let mut margin = "\n".repeat(text_before.matches('\n').count());
    if !value.starts_with('\n') {
        let line_before = text_before.rsplit('\n').next().unwrap_or_default();
        margin += &" ".repeat(line_before.chars().count());
    }
    Source::new(&source.name, margin + value)
}
