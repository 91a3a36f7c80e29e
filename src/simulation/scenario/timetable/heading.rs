//! Finding the header of a sheet, and what each column under it stands for.

use std::ops::Range;
use std::sync::Arc;

use super::answers::Answers;
use super::cause::Mistake;
use super::classes;
use super::column::{Column, Role};
use super::headers::{Certainty, named_by, names_the_line};
use super::sheet::{Line, MAX_LINES_TO_HEADER, Sheet};

/// A line that names fewer columns than this is no header.
const FEWEST_NAMED: usize = 2;
/// So many rows are looked at to learn what a column holds.
const SAMPLE_ROWS: usize = 5;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Heading {
    /// The indices of its one or two lines in the sheet. Empty where the user has said that there is no header.
    pub lines: Range<usize>,
    pub headers: Vec<String>,
    /// One for each header.
    pub roles: Arc<[Role]>,
    /// Whether it is the user who has said what the columns are.
    pub is_answered: bool,
    /// The columns whose header may mean something else, so that a bad cell there is only worth a remark.
    pub(super) tentative: Vec<Column>,
    twice: Option<Column>,
}

impl Heading {
    /// The header that the user has explained, or else the first complete one, or else the one that names the most.
    pub fn find(sheet: &Sheet, answers: &Answers) -> Option<Self> {
        let starts = || (0..sheet.lines.len()).filter(|index| !sheet.lines[*index].is_comment());
        if let Some(answered) = starts().take(MAX_LINES_TO_HEADER).find_map(|at| Self::answered_at(sheet, at, answers))
        {
            return Some(answered);
        }
        let mut best: Option<Self> = None;
        for start in starts().take(MAX_LINES_TO_HEADER) {
            let heading = Self::at(sheet, start);
            if heading.mistake().is_none() && !heading.is_outdone(sheet) {
                return Some(heading);
            }
            if heading.named() >= FEWEST_NAMED && best.as_ref().is_none_or(|best| heading.named() > best.named()) {
                best = Some(heading);
            }
        }
        best.or_else(|| Self::answered_without_header(sheet, answers))
    }

    /// The heading that begins at this line. It takes in the next line where the two say more than either.
    pub fn at(sheet: &Sheet, start: usize) -> Self {
        let line = &sheet.lines[start];
        let single = Self::guessed(sheet, start..start + 1, line.cells.clone());
        let Some(below) = sheet.lines.get(start + 1).filter(|below| could_be_header(below)) else { return single };
        let double = Self::guessed(sheet, start..start + 2, joined(line, below));
        let lower = Self::guessed(sheet, start + 1..start + 2, below.cells.clone());
        if double.named() > single.named().max(lower.named()) { double } else { single }
    }

    /// What is offered where no header is found: the first line that fills most columns, unless that is a train.
    #[cfg(feature = "window")]
    pub fn assumed(sheet: &Sheet) -> Self {
        let width = sheet.width();
        let is_wide = |line: &Line| !line.is_comment() && 2 * line.filled_cells().count() > width;
        match sheet.lines.iter().take(MAX_LINES_TO_HEADER).position(is_wide) {
            Some(start) if could_be_header(&sheet.lines[start]) => Self::at(sheet, start),
            _ => Self::without_header(sheet),
        }
    }

    /// For a sheet that begins with its first train.
    pub fn without_header(sheet: &Sheet) -> Self {
        let width = sheet.width();
        Self::guessed(sheet, 0..0, vec![String::new(); width])
    }

    /// Whether the next line is a better header, as under a line that only groups the columns.
    fn is_outdone(&self, sheet: &Sheet) -> bool {
        let below = self.lines.end;
        sheet.lines.get(below).is_some_and(could_be_header) && Self::at(sheet, below).named() > self.named()
    }

    fn answered_at(sheet: &Sheet, start: usize, answers: &Answers) -> Option<Self> {
        if !answers.has_headings() {
            return None;
        }
        let line = &sheet.lines[start];
        let explained = |lines, headers: Vec<String>| {
            let roles = answers.roles(&headers)?;
            Some(Self::guessed(sheet, lines, headers).with_roles(roles))
        };
        explained(start..start + 1, line.cells.clone())
            .or_else(|| explained(start..start + 2, joined(line, sheet.lines.get(start + 1)?)))
    }

    fn answered_without_header(sheet: &Sheet, answers: &Answers) -> Option<Self> {
        let heading = Self::without_header(sheet);
        let roles = answers.roles(&heading.headers)?;
        Some(heading.with_roles(roles))
    }

    /// The heading with the roles that the user has given its columns.
    pub fn with_roles(mut self, roles: &[Role]) -> Self {
        self.headers.resize(self.headers.len().max(roles.len()), String::new());
        let roles = (0..self.headers.len()).map(|index| roles.get(index).copied().unwrap_or(Role::Ignored)).collect();
        Self { roles, is_answered: true, tentative: Vec::new(), twice: None, ..self }
    }

    fn guessed(sheet: &Sheet, lines: Range<usize>, headers: Vec<String>) -> Self {
        let mut claims: Vec<Option<Claim>> = headers.iter().map(|header| named_by(header)).collect();
        let twice = drop_weaker_claims(&mut claims, &headers, &sheet.lines[lines.end..]);
        give_the_line_a_role(&mut claims, &headers);

        let is_standard = |column| claims.contains(&Some((Role::Is(column), Certainty::Standard)));
        let is_the_formats_own = Column::REQUIRED.into_iter().all(is_standard);
        let is_tentative = |column: &Column| {
            let is_claimed = |certainty| claims.contains(&Some((Role::Is(*column), certainty)));
            is_claimed(Certainty::Possible) || (is_the_formats_own && is_claimed(Certainty::Usual))
        };
        let tentative = Column::ALL.into_iter().filter(|column| !column.is_required()).filter(is_tentative).collect();
        let roles = claims.iter().map(|claim| claim.map_or(Role::Ignored, |(role, _)| role)).collect();
        Self { lines, headers, roles, is_answered: false, tentative, twice }
    }

    pub(super) fn named(&self) -> usize {
        self.roles.iter().filter(|role| **role != Role::Ignored).count()
    }

    pub(super) fn cell_of(&self, role: Role) -> Option<usize> {
        self.roles.iter().position(|own| *own == role)
    }

    /// Why no timetable can be read under it. The user may do without one of the places, or one of the times.
    pub(super) fn mistake(&self) -> Option<Mistake> {
        let has = |column| self.cell_of(Role::Is(column)).is_some();
        let is_there = |column| match column {
            _ if has(column) => true,
            Column::From | Column::To => self.is_answered && (has(Column::From) || has(Column::To)),
            Column::Arrival | Column::Departure => {
                self.cell_of(Role::Time).is_some() || (self.is_answered && Column::TIMES.into_iter().any(has))
            }
            _ => false,
        };
        let missing = Column::REQUIRED.into_iter().find(|column| !is_there(*column));
        self.twice.map(Mistake::ColumnTwice).or(missing.map(Mistake::MissingColumn))
    }
}

/// The role that a header asks for, and how surely.
type Claim = (Role, Certainty);

/// Leaves each role to its surest header. Returns a column that two headers have an equal right to.
fn drop_weaker_claims(claims: &mut [Option<Claim>], headers: &[String], body: &[Line]) -> Option<Column> {
    part_class_from_number(claims, body);
    let mut twice = None;
    for role in Role::all() {
        let claimants =
            (0..headers.len()).filter_map(|index| Some((claims[index].filter(|it| it.0 == role)?.1, index)));
        let mut claimants: Vec<(Certainty, usize)> = claimants.collect();
        claimants.sort_unstable();
        if let (Role::Is(column), [(first, _), (second, _), ..]) = (role, &claimants[..])
            && first == second
            && (column.is_required() || *first == Certainty::Standard)
        {
            twice.get_or_insert(column);
        }
        for (_, index) in claimants.into_iter().skip(1) {
            claims[index] = None;
        }
    }
    twice
}

/// Of "Zug" and "Nr." side by side, the first is the class where it has only words such as IR and S.
fn part_class_from_number(claims: &mut [Option<Claim>], body: &[Line]) {
    let is_for_train = |index: &usize| claims[*index].is_some_and(|(role, _)| role == Role::Is(Column::Train));
    let [first, second] = Vec::from_iter((0..claims.len()).filter(is_for_train))[..] else { return };
    let has_only_classes = |index: &usize| {
        let cells = body.iter().filter(|line| line.width() > second).take(SAMPLE_ROWS).map(|line| line.cell(*index));
        let cells: Vec<&str> = cells.collect();
        !cells.is_empty() && cells.iter().all(|cell| classes::is_class(cell))
    };
    if let Some(index) = [first, second].into_iter().find(has_only_classes) {
        claims[index] = Some((Role::Is(Column::Class), Certainty::Possible));
    }
}

/// A line such as S5 names the trains where nothing else does. Otherwise it tells their class.
fn give_the_line_a_role(claims: &mut [Option<Claim>], headers: &[String]) {
    let Some(index) = headers.iter().position(|header| names_the_line(header)) else { return };
    let is_free = |role: &Role| !claims.iter().flatten().any(|(claimed, _)| claimed == role);
    let role = [Role::Is(Column::Train), Role::Is(Column::Class)].into_iter().find(is_free);
    claims[index] = role.map(|role| (role, Certainty::Possible));
}

/// A header has words, where a train has numbers.
pub(super) fn could_be_header(line: &Line) -> bool {
    !line.is_comment() && !line.filled_cells().any(|cell| cell.starts_with(|letter: char| letter.is_ascii_digit()))
}

/// The headers of two lines, such as "Zeit" above "an" and "ab".
fn joined(upper: &Line, lower: &Line) -> Vec<String> {
    let header = |index| {
        let above = upper.cell(index);
        let below = lower.cell(index);
        let both = format!("{above} {below}").trim().to_owned();
        let is_telling = |header: &&str| named_by(header).is_some_and(|(role, _)| role != Role::Time);
        [both.as_str(), below, above].into_iter().find(is_telling).unwrap_or(&both).to_owned()
    };
    (0..upper.cells.len().max(lower.cells.len())).map(header).collect()
}
