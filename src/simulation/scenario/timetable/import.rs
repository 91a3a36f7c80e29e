//! Taking a book through every step to its trains, with the user's answers.

use std::path::Path;

use super::answers::{Answers, StationAnswers};
use super::arrange::{Arranged, Arranger};
use super::book::Book;
use super::cause::{Cause, Doubt, Mistake};
use super::column::Column;
use super::heading::Heading;
use super::questions::{self, Question};
use super::reading::{Finding, Reading};
use super::remark::{Origin, Remark};
use super::selection::Selection;
use super::sheet::Shape;
use super::table::{Row, Table};
use crate::base::{Error, Problem, Source};
use crate::layout::Layout;
use crate::railway::field::Service;

/// All that comes of reading a book. It is there whether or not the timetable can be run.
#[derive(Clone, Debug, Default)]
pub(crate) struct Import {
    /// The index of each sheet that is read, with its header where it has one.
    pub sheets: Vec<(usize, Option<Heading>)>,
    /// With the answers written in, and the rows that are left out turned into comments.
    pub table: Table,
    pub services: Vec<Service>,
    /// The errors and the remarks, in the order of the file.
    pub remarks: Vec<Remark>,
    /// The names that the station does not know, whether or not they have been explained.
    pub questions: Vec<Question>,
    pub bad_rows: Vec<BadRow>,
    /// The table without the cells that are passed over.
    runnable: Table,
}

#[derive(Clone, Debug)]
pub(crate) struct BadRow {
    pub origin: Origin,
    /// What [`StationAnswers::left_out`] knows it by.
    pub summary: String,
    pub is_left_out: bool,
}

impl Import {
    pub fn of(book: &Book, layout: &Layout, answers: &Answers) -> Self {
        let mut import = Self::default();
        if let Some(flaw) = &book.flaw {
            import.remarks.push(Remark::on_file(&book.name, Mistake::Other(flaw.clone())));
            return import;
        }
        let selection = Selection::of(book, layout, answers);
        import.remarks.extend(selection.causes.into_iter().map(|cause| Remark::on_file(&book.name, cause)));

        let mut arranger = Arranger::new(&book.name, layout);
        for index in selection.sheets {
            let heading = Heading::find(&book.sheets[index], answers);
            if let Shape::List { elsewhere } | Shape::Line { elsewhere } = book.sheets[index].shape {
                import.remarks.push(Remark::on_file(&book.name, Doubt::OnlyCallsHere { elsewhere }));
            }
            import.remarks.extend(remark_on_heading(book, index, heading.as_ref()));
            if let Some(heading) = heading.as_ref().filter(|heading| heading.mistake().is_none()) {
                arranger.add(&book.sheets[index], heading);
            }
            import.sheets.push((index, heading));
        }
        import.read(book, arranger.finish(), layout, answers.at(layout));

        if import.services.is_empty() && import.errors().next().is_none() {
            import.remarks.push(Remark::on_file(&book.name, Mistake::NoTrains));
        }
        let position = |origin: &Origin| (origin.sheet.as_ref().and_then(|name| book.sheet_named(name)), origin.line);
        import.remarks.sort_by_cached_key(|remark| remark.origin.as_ref().map(position));
        import
    }

    pub fn errors(&self) -> impl Iterator<Item = &Remark> {
        self.remarks.iter().filter(|remark| remark.cause.is_error())
    }

    /// Fails with a problem for each error. The rows do not matter yet where the file as a whole has one.
    pub fn check(&self) -> Result<(), Error> {
        let has_error_as_a_whole = self.errors().any(|error| error.origin.is_none());
        let errors = self.errors().filter(|error| error.origin.is_none() || !has_error_as_a_whole);
        Error::unless_empty(errors.cloned().map(Problem::from).collect())
    }

    /// A text that gives the same trains without the workbook and without the answers.
    pub(in crate::simulation::scenario) fn source(&self, book: &Book) -> Source {
        let owes_to_answers = self.remarks.iter().any(|remark| remark.cause.is_answer());
        let own = book.source.clone().filter(|_| !owes_to_answers);
        own.unwrap_or_else(|| self.runnable.to_source(&*book.name))
    }

    fn read(&mut self, book: &Book, arranged: Arranged, layout: &Layout, answers: &StationAnswers) {
        let Arranged { table, findings, remarks } = arranged;
        self.remarks.extend(remarks);
        self.table = table.clone();
        let mut draft = Draft { reading: table.read(layout), table, settled: findings, layout };

        self.questions = questions::raised_by(&draft.reading.findings);
        let summaries: Vec<String> = draft.table.rows.iter().map(Row::summary).collect();
        let answered = questions::apply(answers, &draft.reading.findings, &mut draft.table);
        if !answered.is_empty() {
            self.table = draft.table.clone();
            draft.settle(answered);
        }
        let headings = || self.sheets.iter().filter_map(|(_, heading)| heading.as_ref());
        draft.pass_over(&Vec::from_iter(headings().flat_map(|heading| heading.tentative.clone())));
        let left_out = draft.leave_out(|row| answers.left_out.contains(&summaries[row]));

        let mut bad_rows = Vec::from_iter(draft.errors().map(|error| error.row).chain(left_out.iter().copied()));
        bad_rows.sort_unstable();
        bad_rows.dedup();
        let origin = |row: usize| self.table.rows[row].origin.clone().unwrap_or_default();
        for row in bad_rows {
            let is_left_out = left_out.binary_search(&row).is_ok();
            self.bad_rows.push(BadRow { origin: origin(row), summary: summaries[row].clone(), is_left_out });
        }
        self.services = draft.reading.services();
        for Finding { row, column, cause } in draft.settled.into_iter().chain(draft.reading.findings) {
            self.remarks.push(Remark::on_cell(&book.name, &origin(row), column, cause));
        }

        self.runnable = draft.table;
        for table in [&mut self.table, &mut self.runnable] {
            turn_into_comments(table, &left_out, &summaries);
        }
    }
}

/// A table whose errors are being cleared away.
struct Draft<'a> {
    table: Table,
    layout: &'a Layout,
    reading: Reading,
    /// What has been found earlier, and would not be found again.
    settled: Vec<Finding>,
}

impl Draft<'_> {
    fn errors(&self) -> impl Iterator<Item = &Finding> {
        self.settled.iter().chain(&self.reading.findings).filter(|finding| finding.cause.is_error())
    }

    /// Reads the table again after a change that these remarks tell of.
    fn settle(&mut self, remarks: Vec<Finding>) {
        self.settled.extend(remarks);
        self.reading = self.table.read(self.layout);
    }

    /// The errors that `is_meant` picks, as remarks.
    fn excuse(&self, is_meant: impl Fn(&Finding) -> bool, excuse: fn(Mistake) -> Doubt) -> Vec<Finding> {
        let excused = |finding: &Finding| match &finding.cause {
            Cause::Error(mistake) => Some(Finding { cause: excuse(mistake.clone()).into(), ..*finding }),
            Cause::Remark(_) => None,
        };
        self.errors().filter(|error| is_meant(error)).filter_map(excused).collect()
    }

    /// Empties the bad cells of these columns.
    fn pass_over(&mut self, columns: &[Column]) {
        // What only the rows together can show is found once their own cells are good.
        loop {
            let is_meant =
                |it: &Finding| columns.contains(&it.column) && !self.table.rows[it.row][it.column].is_empty();
            let remarks = self.excuse(is_meant, Doubt::UnusedCell);
            if remarks.is_empty() {
                return;
            }
            for Finding { row, column, .. } in &remarks {
                self.table.rows[*row][*column].clear();
            }
            self.settle(remarks);
        }
    }

    /// Empties those of the bad rows that the user does without. Returns their indices in order.
    fn leave_out(&mut self, is_unwanted: impl Fn(usize) -> bool) -> Vec<usize> {
        let mut left_out = Vec::new();
        // A row that needs one which is left out goes bad in its turn.
        loop {
            let remarks = self.excuse(|error| is_unwanted(error.row), Doubt::LeftOut);
            if remarks.is_empty() {
                return left_out;
            }
            for Finding { row, .. } in &remarks {
                let comments = std::mem::take(&mut self.table.rows[*row].comments);
                self.table.rows[*row] = Row::default();
                self.table.rows[*row].comments = comments;
                left_out.push(*row);
            }
            left_out.sort_unstable();
            left_out.dedup();
            self.settled.retain(|it| {
                matches!(it.cause, Cause::Remark(Doubt::LeftOut(_))) || left_out.binary_search(&it.row).is_err()
            });
            self.settle(remarks);
        }
    }
}

fn remark_on_heading(book: &Book, index: usize, heading: Option<&Heading>) -> Option<Remark> {
    let sheet = &book.sheets[index];
    let cause: Cause = match heading {
        None => Mistake::NoHeader.into(),
        Some(heading) => {
            heading.mistake().map(Cause::from).or(heading.is_answered.then_some(Doubt::AnsweredColumns.into()))?
        }
    };
    Some(match sheet.lines.get(heading.map_or(0, |heading| heading.lines.start)) {
        Some(line) => Remark::on_row(&book.name, &sheet.origin_of(line, &[].into()), cause),
        None => Remark::on_file(&book.name, cause),
    })
}

fn turn_into_comments(table: &mut Table, rows: &[usize], summaries: &[String]) {
    let mut comments = Vec::new();
    for (index, mut row) in std::mem::take(&mut table.rows).into_iter().enumerate() {
        comments.append(&mut row.comments);
        if rows.binary_search(&index).is_ok() {
            comments.push(summaries[index].clone());
        } else {
            row.comments = std::mem::take(&mut comments);
            table.rows.push(row);
        }
    }
    table.closing_comments.splice(..0, comments);
}

impl Table {
    /// The table of a CSV file or a workbook, with its bad cells. Fails only where its rows cannot be found.
    pub fn load(path: &Path, layout: &Layout) -> Result<Self, Error> {
        Self::of_import(Import::of(&Book::open(path)?.reshaped_for(layout), layout, &Answers::load()))
    }

    pub fn from_source(source: &Source, layout: &Layout) -> Result<Self, Error> {
        Self::of_import(Import::of(&Book::of_text(source.clone()).reshaped_for(layout), layout, &Answers::default()))
    }

    fn of_import(import: Import) -> Result<Self, Error> {
        let is_in_the_way = |error: &&Remark| error.column.is_none() && error.cause != Mistake::NoTrains.into();
        Error::unless_empty(import.errors().filter(is_in_the_way).cloned().map(Problem::from).collect())?;
        Ok(import.table)
    }
}
