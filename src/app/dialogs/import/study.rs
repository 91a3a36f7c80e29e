//! A file, the answers so far, and what comes of the two. Nothing here is worked out in a frame without a change.

use std::collections::HashMap;

use crate::layout::Layout;
use crate::simulation::TimetableFile;
use crate::simulation::timetable::{
    Answers, Book, Cause, Doubt, Heading, Import, Mistake, Origin, Remark, Role, Sheet, StationAnswers,
};

/// So many lines are looked at to find how wide a column must be.
const MEASURED_LINES: usize = 200;

pub struct Study {
    pub file: TimetableFile,
    pub answers: Answers,
    pub import: Import,
    /// The errors first, and then the remarks.
    pub findings: Vec<Listed>,
    pub shown: ShownSheet,
    /// The number of a line that the preview is to scroll to.
    pub wanted_line: Option<usize>,
    is_outdated: bool,
}

/// An entry of the list of findings.
pub struct Listed {
    pub remark: Remark,
    /// The index among the import's bad rows of the one that it is about.
    pub bad_row: Option<usize>,
}

/// The sheet in the preview.
pub struct ShownSheet {
    pub index: usize,
    /// The header that has been found, or else the one that is assumed until the user speaks.
    pub heading: Heading,
    /// Whether no header is found without the user's help.
    pub may_lack_header: bool,
    /// The length of the longest text in each column, in characters.
    pub widths: Vec<usize>,
    /// By the line's number. A line without an entry is no train.
    pub standings: HashMap<usize, Standing>,
    /// The index among the import's remarks, by the line's number and the cell's index.
    pub marks: HashMap<(usize, usize), usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Good,
    Bad,
    LeftOut,
}

impl Study {
    pub fn new(file: TimetableFile, answers: Answers) -> Self {
        Self::showing(file, answers, None)
    }

    fn showing(file: TimetableFile, answers: Answers, sheet: Option<usize>) -> Self {
        let import = Import::of(&file.book, file.station.layout(), &answers);
        let scenario = import.errors().next().is_none().then(|| file.scenario(&answers).ok()).flatten();
        let findings = list(&import, scenario.map(|scenario| scenario.remarks_on_working()).unwrap_or_default());
        let read = || import.sheets.iter().map(|(index, _)| *index);
        let index = sheet.filter(|sheet| read().any(|index| index == *sheet)).or(read().next()).unwrap_or(0);
        let shown = ShownSheet::of(&file.book, index, &import);
        Self { file, answers, import, findings, shown, wanted_line: None, is_outdated: false }
    }

    /// Reads the file anew if an answer has changed. Returns whether one has.
    pub fn catch_up(&mut self) -> bool {
        let was_outdated = self.is_outdated;
        if was_outdated {
            let wanted_line = self.wanted_line;
            let file = self.file.clone();
            *self = Self::showing(file, std::mem::take(&mut self.answers), Some(self.shown.index));
            self.wanted_line = wanted_line;
        }
        was_outdated
    }

    pub fn replace_book(&mut self, mut book: Book) {
        let old = &self.file.book;
        book.chosen = old.chosen.iter().filter_map(|index| book.sheet_named(&old.sheets[*index].title())).collect();
        self.file.book = book;
        self.is_outdated = true;
        self.catch_up();
    }

    pub fn layout(&self) -> &Layout {
        self.file.station.layout()
    }

    pub fn sheet(&self) -> &Sheet {
        &self.file.book.sheets[self.shown.index]
    }

    pub fn is_runnable(&self) -> bool {
        self.import.errors().next().is_none()
    }

    /// Whether the rows have been found, be they good or bad.
    pub fn has_table(&self) -> bool {
        self.import.errors().all(|error| error.column.is_some()) && !self.import.table.rows.is_empty()
    }

    /// Whether the user has yet to choose among several sheets.
    pub fn lacks_sheet(&self) -> bool {
        self.import.remarks.first().is_some_and(asks_for_sheet)
    }

    pub fn reads_sheet(&self, sheet: usize) -> bool {
        !self.lacks_sheet() && self.import.sheets.iter().any(|(index, _)| *index == sheet)
    }

    /// The last sheet cannot be given up.
    pub fn toggle_sheet(&mut self, sheet: usize) {
        let book = &self.file.book;
        let chosen: Vec<usize> = (0..book.sheets.len()).filter(|it| self.reads_sheet(*it) != (*it == sheet)).collect();
        if chosen.is_empty() {
            return;
        }
        let names = chosen.iter().map(|index| book.sheets[*index].title()).collect();
        self.answers.set_sheets_among(book.sheet_names(), Some(names));
        self.file.book.chosen = chosen;
        self.show_sheet(sheet);
    }

    pub fn show_sheet(&mut self, sheet: usize) {
        self.shown.index = sheet;
        self.is_outdated = true;
    }

    /// Brings a row into the preview.
    pub fn show_row(&mut self, origin: &Origin) {
        let sheet = origin.sheet.as_ref().and_then(|name| self.file.book.sheet_named(name));
        if let Some(sheet) = sheet.filter(|sheet| *sheet != self.shown.index) {
            self.show_sheet(sheet);
        }
        self.wanted_line = Some(origin.line);
    }

    pub fn choose_heading(&mut self, heading: &Heading) {
        self.forget_heading();
        self.answers.set_roles(&heading.headers, Some(&heading.roles));
    }

    pub fn forget_heading(&mut self) {
        self.answers.set_roles(&self.shown.heading.headers, None);
        self.is_outdated = true;
    }

    /// Any other column that had this role loses it.
    pub fn set_role(&mut self, column: usize, role: Role) {
        let mut roles = self.shown.heading.roles.to_vec();
        roles.resize(roles.len().max(column + 1), Role::Ignored);
        for rival in roles.iter_mut().filter(|other| **other == role) {
            *rival = Role::Ignored;
        }
        roles[column] = role;
        self.answers.set_roles(&self.shown.heading.headers, Some(&roles));
        self.is_outdated = true;
    }

    /// The answers for this station, to be changed.
    pub fn change_answers(&mut self) -> &mut StationAnswers {
        self.is_outdated = true;
        self.answers.at_mut(self.file.station.layout())
    }

    pub fn set_left_out(&mut self, bad_row: usize, is_left_out: bool) {
        let summary = self.import.bad_rows[bad_row].summary.clone();
        let left_out = &mut self.change_answers().left_out;
        if is_left_out {
            left_out.insert(summary)
        } else {
            left_out.remove(&summary)
        };
    }
}

fn asks_for_sheet(remark: &Remark) -> bool {
    matches!(remark.cause, Cause::Error(Mistake::SeveralSheets(_)))
}

/// A row that is left out keeps its place among the errors, so that the list does not move under the pointer.
fn list(import: &Import, on_working: Vec<Remark>) -> Vec<Listed> {
    let is_about_bad_row = |remark: &Remark| matches!(remark.cause, Cause::Error(_) | Cause::Remark(Doubt::LeftOut(_)));
    let (errors, remarks): (Vec<Remark>, Vec<Remark>) = import.remarks.iter().cloned().partition(is_about_bad_row);
    let place = |origin: &Origin| (origin.sheet.clone(), origin.line);
    let bad_rows: HashMap<_, _> = import.bad_rows.iter().map(|row| place(&row.origin)).zip(0..).collect();

    let errors = errors.into_iter().filter(|remark| !asks_for_sheet(remark)).map(|remark| {
        let bad_row = remark.origin.as_ref().and_then(|origin| bad_rows.get(&place(origin)).copied());
        Listed { remark, bad_row }
    });
    let remarks = Remark::condensed(remarks).into_iter().chain(on_working);
    errors.chain(remarks.map(|remark| Listed { remark, bad_row: None })).collect()
}

impl ShownSheet {
    fn of(book: &Book, index: usize, import: &Import) -> Self {
        let sheet = &book.sheets[index];
        let found = import.sheets.iter().find(|(read, _)| *read == index).and_then(|(_, heading)| heading.clone());
        let heading = found.unwrap_or_else(|| Heading::assumed(sheet));
        let is_here = |origin: &&Origin| origin.sheet == sheet.name;

        let trains = import.table.rows.iter().filter_map(|row| row.origin.as_ref()).filter(is_here);
        let mut standings: HashMap<_, _> = trains.map(|origin| (origin.line, Standing::Good)).collect();
        for row in import.bad_rows.iter().filter(|row| is_here(&&row.origin)) {
            standings.insert(row.origin.line, if row.is_left_out { Standing::LeftOut } else { Standing::Bad });
        }

        let mut marks = HashMap::new();
        for (position, remark) in import.remarks.iter().enumerate() {
            if let (Some(origin), Some(cell)) = (remark.origin.as_ref().filter(is_here), remark.cell) {
                let mark = marks.entry((origin.line, cell)).or_insert(position);
                if remark.cause.is_error() {
                    *mark = position;
                }
            }
        }
        let may_lack_header = Heading::find(sheet, &Answers::default()).is_none();
        Self { index, widths: widths(sheet, &heading), heading, may_lack_header, standings, marks }
    }
}

/// A line of one cell is a title or the like, and runs across the columns.
fn widths(sheet: &Sheet, heading: &Heading) -> Vec<usize> {
    let lines = || sheet.lines.iter().skip(heading.lines.start).take(MEASURED_LINES).filter(|line| !line.is_caption());
    let longest = |column| lines().map(|line| line.cell(column).chars().count()).max().unwrap_or(0);
    (0..sheet.width()).map(longest).collect()
}
