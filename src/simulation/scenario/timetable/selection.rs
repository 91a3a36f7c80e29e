//! Finding the sheets of a workbook that hold its timetable.

use std::collections::HashSet;
use std::hash::Hash;

use super::answers::Answers;
use super::arrange::Arranger;
use super::book::Book;
use super::cause::{Cause, Doubt, Mistake};
use super::heading::Heading;
use crate::layout::Layout;
use crate::railway::field::Service;

/// The sheets to read, and what is to be said about that.
pub(super) struct Selection {
    pub sheets: Vec<usize>,
    pub causes: Vec<Cause>,
}

/// A sheet with the header of a timetable.
struct Candidate {
    index: usize,
    is_hidden: bool,
    rows: usize,
    trains: Vec<Service>,
}

impl Selection {
    pub fn of(book: &Book, layout: &Layout, answers: &Answers) -> Self {
        if !book.chosen.is_empty() {
            return Self { sheets: book.chosen.clone(), causes: Vec::new() };
        }
        if book.sheets.len() <= 1 {
            return Self { sheets: (0..book.sheets.len()).collect(), causes: Vec::new() };
        }

        let mut selection = Self::among(&candidates(book, layout, answers), book, answers);
        let others = (0..book.sheets.len()).filter(|index| !selection.sheets.contains(index));
        let with_content = others.map(|index| &book.sheets[index]).filter(|sheet| !sheet.lines.is_empty());
        let remarks: Vec<Cause> = with_content.map(|sheet| Doubt::IgnoredSheet(sheet.title()).into()).collect();
        if !selection.causes.iter().any(Cause::is_error) {
            selection.causes.extend(remarks);
        }
        selection
    }

    fn among(candidates: &[Candidate], book: &Book, answers: &Answers) -> Self {
        let all: Vec<usize> = candidates.iter().map(|candidate| candidate.index).collect();
        let names = || all.iter().map(|index| book.sheets[*index].title()).collect();
        match all[..] {
            [] => return Self { sheets: Vec::from_iter(likeliest(book, answers)), causes: Vec::new() },
            [_] => return Self { sheets: all, causes: Vec::new() },
            _ => {}
        }
        let answered = answers.sheets_among(&book.sheet_names()).unwrap_or_default();
        let answered: Vec<usize> = answered.iter().filter_map(|name| book.sheet_named(name)).collect();
        if !answered.is_empty() {
            return Self { sheets: answered, causes: Vec::new() };
        }
        if belong_together(candidates) {
            return Self { causes: vec![Doubt::JoinedSheets(names()).into()], sheets: all };
        }
        Self { causes: vec![Mistake::SeveralSheets(names()).into()], sheets: vec![all[0]] }
    }
}

/// A sheet that is empty, hidden or for another station counts only where all are.
fn candidates(book: &Book, layout: &Layout, answers: &Answers) -> Vec<Candidate> {
    let candidate = |index: usize| {
        let sheet = &book.sheets[index];
        let heading = Heading::find(sheet, answers).filter(|heading| heading.mistake().is_none())?;
        let mut arranger = Arranger::new(&book.name, layout);
        arranger.add(sheet, &heading);
        let table = arranger.finish().table;
        Some(Candidate {
            index,
            is_hidden: sheet.is_hidden,
            rows: table.rows.len(),
            trains: table.read(layout).services(),
        })
    };
    let mut candidates: Vec<Candidate> = (0..book.sheets.len()).filter_map(candidate).collect();
    let preferences: [fn(&Candidate) -> bool; 3] = [|it| it.rows > 0, |it| !it.is_hidden, |it| !it.trains.is_empty()];
    for is_preferred in preferences {
        if candidates.iter().any(is_preferred) {
            candidates.retain(is_preferred);
        }
    }
    candidates
}

/// The sheet whose header names the most columns, or else the longest.
fn likeliest(book: &Book, answers: &Answers) -> Option<usize> {
    (0..book.sheets.len()).rev().max_by_key(|index| {
        let sheet = &book.sheets[*index];
        (Heading::find(sheet, answers).map(|heading| heading.named()), !sheet.is_hidden, sheet.lines.len())
    })
}

/// Sheets are one timetable where they share no train, and each has its own directions or its own part of the day.
/// Two days of the week have neither.
fn belong_together(candidates: &[Candidate]) -> bool {
    let span = |candidate: &Candidate| {
        let times = || candidate.trains.iter().map(Service::first_booked_time);
        times().min().zip(times().max())
    };
    let Some(mut spans) = candidates.iter().map(span).collect::<Option<Vec<_>>>() else { return false };
    spans.sort_unstable();
    let follow_each_other = spans.array_windows().all(|[(_, end), (start, _)]| end < start);
    let have_own_directions = share_nothing(candidates, |train| (train.from, train.to));
    share_nothing(candidates, |train| train.id.clone()) && (follow_each_other || have_own_directions)
}

fn share_nothing<T: Eq + Hash>(candidates: &[Candidate], of_train: impl Fn(&Service) -> T) -> bool {
    let mut seen = HashSet::new();
    candidates.iter().all(|candidate| {
        let own: HashSet<T> = candidate.trains.iter().map(&of_train).collect();
        own.into_iter().all(|value| seen.insert(value))
    })
}
