//! A *class*: how the trainees whose recordings lie in one folder have fared at their lessons.
//!
//! It is made from the recordings' logbooks alone, so it simulates nothing and needs no progress file.
//!
//! | file | holds |
//! | --- | --- |
//! | `folder` | finding and reading the recordings |
//! | `shift` | what one recording tells of the class |
//! | `table`, `page` | the class as rows for scripts and spreadsheets, and as a page to print |

mod folder;
mod page;
mod shift;
mod table;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

pub(crate) use folder::LeftOutFile;
pub(crate) use shift::{AttemptResult, ClassShift};

use super::lesson::Lesson;
use crate::base::{Language, Translated, fold};
use crate::shift::RecordedFinding;

#[derive(Debug, Default)]
pub(crate) struct Class {
    pub folder: PathBuf,
    /// In the order of the alphabet, each in the spelling that was used first. The empty name comes last.
    pub trainees: Vec<String>,
    /// Those that anyone has tried, station by station: the course's in its order, and then the others.
    pub lessons: Vec<ClassLesson>,
    /// The earliest first. A shift that is in several files is here once.
    pub shifts: Vec<ClassShift>,
    /// The commonest first.
    pub common_findings: Vec<CommonFinding>,
    pub left_out: Vec<LeftOutFile>,
    /// The indices of the shifts, by the indices of their trainee and their lesson.
    attempts: BTreeMap<(usize, usize), Vec<usize>>,
}

#[derive(Debug)]
pub(crate) struct ClassLesson {
    pub id: String,
    pub station: String,
    pub title: Translated,
}

/// One kind of finding, with every time that it was made.
#[derive(Debug)]
pub(crate) struct CommonFinding {
    /// The message `breach-KIND` is its heading.
    pub kind: String,
    pub cases: Vec<FindingCase>,
    /// How many people it was found against.
    pub trainees: usize,
}

#[derive(Debug)]
#[cfg_attr(not(feature = "window"), expect(dead_code, reason = "only the window leads to the replay"))]
pub(crate) struct FindingCase {
    /// The recording that shows it.
    pub path: PathBuf,
    pub title: Translated,
    pub finding: RecordedFinding,
}

/// One trainee's attempts at one lesson. There is at least one.
#[derive(Debug)]
pub(crate) struct ClassRow<'a> {
    pub trainee: &'a str,
    pub lesson: &'a ClassLesson,
    /// The earliest first.
    pub attempts: Vec<&'a ClassShift>,
}

impl Class {
    fn of(folder: PathBuf, shifts: Vec<ClassShift>, left_out: Vec<LeftOutFile>) -> Self {
        let shifts = each_attempt_once(shifts);
        let mut class = Self {
            folder,
            trainees: trainees_of(&shifts),
            lessons: lessons_of(&shifts),
            common_findings: common_findings_of(&shifts),
            shifts,
            left_out,
            attempts: BTreeMap::new(),
        };
        class.file_attempts();
        class
    }

    fn file_attempts(&mut self) {
        let columns: BTreeMap<String, usize> = self.trainees.iter().map(|name| fold(name)).zip(0..).collect();
        let rows: BTreeMap<&str, usize> = self.lessons.iter().map(|lesson| lesson.id.as_str()).zip(0..).collect();
        for (index, shift) in self.shifts.iter().enumerate() {
            let Some(attempt) = &shift.attempt else { continue };
            for trainee in &shift.trainees {
                let cell = (columns[&fold(trainee)], rows[attempt.lesson.as_str()]);
                self.attempts.entry(cell).or_default().push(index);
            }
        }
    }

    /// None where the trainee has not tried the lesson. Both are given by their indices.
    pub fn row(&self, trainee: usize, lesson: usize) -> Option<ClassRow<'_>> {
        let attempts = self.attempts.get(&(trainee, lesson))?.iter().map(|index| &self.shifts[*index]).collect();
        Some(ClassRow { trainee: &self.trainees[trainee], lesson: &self.lessons[lesson], attempts })
    }

    /// Trainee by trainee.
    pub fn rows(&self) -> impl Iterator<Item = ClassRow<'_>> {
        self.attempts.keys().filter_map(|(trainee, lesson)| self.row(*trainee, *lesson))
    }

    /// The rows of the lessons that a trainee has passed.
    pub fn passed_by(&self, trainee: usize) -> impl Iterator<Item = ClassRow<'_>> {
        (0..self.lessons.len()).filter_map(move |lesson| self.row(trainee, lesson)).filter(ClassRow::is_passed)
    }

    /// "12 recordings, 4 trainees and 3 lessons."
    pub fn summary(&self, language: Language) -> String {
        let shifts = self.shifts.len();
        let trainees = self.trainees.len();
        let lessons = self.lessons.len();
        language.text_with("class-summary", &[("shifts", &shifts), ("trainees", &trainees), ("lessons", &lessons)])
    }
}

/// A trainee's name, or the words for none.
pub(crate) fn name_in(language: Language, trainee: &str) -> String {
    if trainee.is_empty() { language.text("class-nameless") } else { trainee.to_owned() }
}

impl CommonFinding {
    pub fn heading(&self, language: Language) -> String {
        language.text(&format!("breach-{}", self.kind))
    }

    pub fn spread(&self, language: Language) -> String {
        language.text_with("class-spread", &[("count", &self.cases.len()), ("trainees", &self.trainees)])
    }
}

impl ClassRow<'_> {
    pub fn best(&self) -> AttemptResult {
        let results = self.attempts.iter().filter_map(|shift| shift.attempt.as_ref()).map(|attempt| attempt.result);
        results.max().unwrap_or(AttemptResult::Unfinished)
    }

    pub fn is_passed(&self) -> bool {
        self.best() >= AttemptResult::Passed
    }

    /// How many of the attempts were examinations that were interrupted, or never finished.
    pub fn interrupted(&self) -> usize {
        let attempts = self.attempts.iter().filter_map(|shift| shift.attempt.as_ref());
        attempts.filter(|attempt| attempt.is_interrupted_examination).count()
    }

    pub fn findings(&self) -> usize {
        self.attempts.iter().map(|shift| shift.findings.len()).sum()
    }

    /// "Passed, 2 attempts".
    pub fn standing(&self, language: Language) -> String {
        let result = self.best().text(language);
        language.text_with("class-standing", &[("result", &result), ("count", &self.attempts.len())])
    }
}

/// An attempt that was copied, or that went on in a second file, counts once: with the file in which it first ended,
/// or else with the latest.
fn each_attempt_once(mut shifts: Vec<ClassShift>) -> Vec<ClassShift> {
    shifts.sort_by(|first, second| (&first.recorded, &first.path).cmp(&(&second.recorded, &second.path)));
    let mut kept: Vec<ClassShift> = Vec::new();
    let mut places: BTreeMap<String, usize> = BTreeMap::new();
    for shift in shifts {
        let place = shift.attempt.as_ref().map(|attempt| *places.entry(attempt.id.clone()).or_insert(kept.len()));
        match place.and_then(|place| kept.get_mut(place)) {
            None => kept.push(shift),
            Some(earlier) if earlier.is_unfinished() => *earlier = shift,
            Some(_) => {}
        }
    }
    kept
}

fn trainees_of(shifts: &[ClassShift]) -> Vec<String> {
    let mut spellings: BTreeMap<String, &String> = BTreeMap::new();
    for name in shifts.iter().filter(|shift| shift.attempt.is_some()).flat_map(|shift| &shift.trainees) {
        spellings.entry(fold(name)).or_insert(name);
    }
    let mut names: Vec<String> = spellings.into_values().cloned().collect();
    names.sort_by_key(String::is_empty);
    names
}

fn lessons_of(shifts: &[ClassShift]) -> Vec<ClassLesson> {
    let mut by_id: BTreeMap<&str, ClassLesson> = BTreeMap::new();
    for shift in shifts {
        let Some(attempt) = &shift.attempt else { continue };
        let lesson =
            ClassLesson { id: attempt.lesson.clone(), station: shift.station.clone(), title: shift.title.clone() };
        by_id.insert(&attempt.lesson, lesson);
    }
    let mut lessons: Vec<ClassLesson> = by_id.into_values().collect();
    lessons.sort_by_key(|lesson| Lesson::place_among_built_in(&lesson.id).unwrap_or(usize::MAX));

    let stations: Vec<String> = lessons.iter().map(|lesson| lesson.station.clone()).collect();
    lessons.sort_by_cached_key(|lesson| stations.iter().position(|station| *station == lesson.station));
    lessons
}

fn common_findings_of(shifts: &[ClassShift]) -> Vec<CommonFinding> {
    let mut by_kind: BTreeMap<&str, Vec<FindingCase>> = BTreeMap::new();
    let mut seen = BTreeSet::new();
    for shift in shifts {
        let attempt = shift.attempt.as_ref().map(|attempt| &attempt.id);
        for finding in &shift.findings {
            // A free shift that was taken over repeats the findings of its past.
            let words = finding.drill_text.get(Language::ENGLISH);
            if seen.insert((attempt, &shift.station, fold(&finding.trainee), finding.time, words)) {
                let case =
                    FindingCase { path: shift.path.clone(), title: shift.title.clone(), finding: finding.clone() };
                by_kind.entry(&finding.kind).or_default().push(case);
            }
        }
    }

    let mut common = Vec::new();
    for (kind, cases) in by_kind {
        let trainees: BTreeSet<String> = cases.iter().map(|case| fold(&case.finding.trainee)).collect();
        common.push(CommonFinding { kind: kind.to_owned(), trainees: trainees.len(), cases });
    }
    common.sort_by_key(|finding| Reverse((finding.cases.len(), finding.trainees)));
    common
}
