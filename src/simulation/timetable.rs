//! Reading a timetable from CSV, as spreadsheets save it.

use std::time::Duration;

use crate::base::{Error, Problem, Source, Time, fold, unknown};
use crate::layout::{Layout, NeighbourId, SectionId, SectionKind};
use crate::railway::field::{Class, Service, TrainId};
use crate::railway::indications::TrainNumber;

const MAX_METRES: u32 = 750;
const MAX_NAME: usize = 40;
/// The header is looked for in this many lines from the top.
const MAX_PREAMBLE: usize = 50;
const HALF_DAY: Duration = Duration::from_secs(12 * 3600);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Column {
    Train,
    From,
    To,
    Arrival,
    Departure,
    Track,
    Length,
    Class,
}

/// The headers of each column, in the order of [`Column`]. The first five columns must be there.
const HEADERS: [&[&str]; 8] = [
    &["train", "zug", "zugnummer", "zugnr", "zug-nr", "nummer"],
    &["from", "von"],
    &["to", "nach"],
    &["arrival", "an", "ankunft"],
    &["departure", "ab", "abfahrt"],
    &["track", "gleis", "platform"],
    &["length", "laenge"],
    &["class", "gattung", "zuggattung", "art"],
];
const REQUIRED: usize = 5;

const CLASSES: [(Class, &[&str]); 4] = [
    (Class::Local, &["local", "passenger", "regional", "personenzug", "regionalzug", "p", "r", "s", "s-bahn"]),
    (Class::Express, &["express", "schnellzug", "eilzug", "ic", "ir", "ec", "re", "tee"]),
    (Class::Freight, &["freight", "goods", "gueterzug", "g"]),
    (Class::Engine, &["engine", "lok", "lokzug"]),
];

/// One row with its line in the file.
struct Row {
    line: usize,
    cells: csv::StringRecord,
}

struct Table<'a> {
    source: &'a Source,
    layout: &'a Layout,
    delimiter: u8,
    header: Row,
    places: [Option<usize>; 8],
}

/// What is wrong with a row, and where.
type Mistake = (Column, String);

pub(super) fn read(source: &Source, layout: &Layout) -> Result<Vec<Service>, Error> {
    let table = Table::find(source, layout)?;
    let (mut services, mut problems) = (Vec::new(), Vec::new());
    // A long printed table may repeat its header.
    let is_data = |row: &Row| row.line > table.header.line && row.cells != table.header.cells;
    for row in rows(source, table.delimiter).filter(is_data) {
        match table.service(&row) {
            Ok(service) => services.push(service),
            Err(_) if problems.len() > 100 => break,
            Err((column, cause)) => problems.push(table.problem(&row, column, &cause)),
        }
    }
    Error::unless_empty(problems)?;
    if services.is_empty() {
        return Err(source.problem_at(table.header.line, 1, "there is no train below this header").into());
    }
    carry_past_midnight(&mut services);
    Ok(services)
}

/// The rows that have anything in them and are no comment.
fn rows(source: &Source, delimiter: u8) -> impl Iterator<Item = Row> + '_ {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true).trim(csv::Trim::All);
    let records = builder.from_reader(source.text.as_bytes()).into_records().map_while(Result::ok);
    let rows = records.map(|cells| {
        // The reader gives a record the position of the empty lines before it.
        let (line, byte) = cells.position().map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        Row { line: line + source.text.as_bytes()[byte..].iter().take_while(|b| **b == b'\n').count(), cells }
    });
    // A spreadsheet's #N/A in the first cell must not pass for a comment.
    let is_comment = |row: &Row| {
        row.cells[0].starts_with("# ") || (row.cells[0].starts_with('#') && row.cells.iter().skip(1).all(str::is_empty))
    };
    rows.filter(move |row| row.cells.iter().any(|cell| !cell.is_empty()) && !is_comment(row))
}

/// Which column a header names. A unit in brackets and a closing dot or colon do not count.
fn column_of(header: &str) -> Option<usize> {
    let name = fold(header.split(['(', '[']).next().unwrap_or_default());
    HEADERS.iter().position(|names| names.contains(&name.trim_end_matches(['.', ':'])))
}

impl<'a> Table<'a> {
    /// The header is the row, under any delimiter, that names the most columns.
    fn find(source: &'a Source, layout: &'a Layout) -> Result<Self, Error> {
        let candidates = b",;\t|"
            .iter()
            .flat_map(|&delimiter| rows(source, delimiter).take(MAX_PREAMBLE).map(move |row| (delimiter, row)));
        let named = |row: &Row| row.cells.iter().filter_map(column_of).count();
        let best = candidates.filter(|(_, row)| named(row) > 1).min_by_key(|(_, row)| usize::MAX - named(row));
        let Some((delimiter, header)) = best else {
            let cause = "no header row names the columns train, from, to, arrival and departure";
            return Err(source.problem_at(1, 1, cause).into());
        };
        let mut places = [None; 8];
        for (place, column) in
            header.cells.iter().enumerate().filter_map(|(place, cell)| Some((place, column_of(cell)?)))
        {
            if places[column].replace(place).is_some() {
                return Err(source
                    .problem_at(header.line, 1, format!("the column `{}` is there twice", HEADERS[column][0]))
                    .into());
            }
        }
        if let Some(missing) = places[..REQUIRED].iter().position(Option::is_none) {
            let (english, german) = (HEADERS[missing][0], HEADERS[missing][1]);
            return Err(source
                .problem_at(header.line, 1, format!("the column `{english}` (or `{german}`) is missing"))
                .into());
        }
        Ok(Self { source, layout, delimiter, header, places })
    }

    fn problem(&self, row: &Row, column: Column, cause: &str) -> Problem {
        let line = self.source.text.lines().nth(row.line - 1).unwrap_or_default();
        let before = line.split(char::from(self.delimiter)).take(self.places[column as usize].unwrap_or(0));
        let offset: usize = before.map(|cell| cell.chars().count() + 1).sum();
        self.source.problem_at(
            row.line,
            offset + 1,
            format!("row {}, {}: {cause}", row.line, HEADERS[column as usize][0]),
        )
    }

    /// Reads a cell that may be empty, or hold a dash.
    fn cell<T>(
        &self,
        row: &Row,
        column: Column,
        read: impl FnOnce(&str) -> Result<T, String>,
    ) -> Result<Option<T>, Mistake> {
        let text = self.places[column as usize].and_then(|place| row.cells.get(place)).unwrap_or_default();
        let text = text.trim_matches(|c: char| c.is_whitespace() || "\"\u{200b}\u{feff}".contains(c));
        Some(text).filter(|text| !["", "-", "–"].contains(text)).map(read).transpose().map_err(|cause| (column, cause))
    }

    fn service(&self, row: &Row) -> Result<Service, Mistake> {
        let layout = self.layout;
        if row.cells.iter().skip(self.header.cells.len()).any(|cell| !cell.is_empty()) {
            return Err((Column::Train, "this row has more cells than the header".to_owned()));
        } else if self.places[..REQUIRED].iter().flatten().any(|place| *place > row.cells.len()) {
            return Err((Column::Train, "this row has fewer cells than the header".to_owned()));
        }
        let time = |column| self.cell(row, column, |text| text.parse::<Time>().map_err(|error| error.to_string()));
        let name =
            self.cell(row, Column::Train, read_name)?.ok_or((Column::Train, "a train needs a number".to_owned()))?;
        let from: Option<NeighbourId> = self.cell(row, Column::From, |name| layout.find(name))?;
        let to: Option<NeighbourId> = self.cell(row, Column::To, |name| layout.find(name))?;
        let (arrival, mut departure) = (time(Column::Arrival)?, time(Column::Departure)?);
        let track = self.cell(row, Column::Track, |name| read_track(layout, name))?;
        let class = self.cell(row, Column::Class, read_class)?.unwrap_or_default();
        let metres = self.cell(row, Column::Length, read_length)?.unwrap_or(class.usual_metres());
        match (arrival, &mut departure) {
            (None, None) => return Err((Column::Arrival, "a train needs an arrival or a departure".to_owned())),
            (Some(arrival), Some(departure)) if *departure + HALF_DAY < arrival => *departure = *departure + Time::DAY,
            (Some(arrival), Some(departure)) if *departure < arrival => {
                let cause = format!("it leaves before it arrives; the nearest valid time is {}", arrival.short());
                return Err((Column::Departure, cause));
            }
            _ => {}
        }
        match from {
            None if to.is_none() => return Err((Column::From, "a train needs a `from` or a `to`".to_owned())),
            Some(from) if layout.ways_in(from, to).is_empty() => {
                return Err((
                    Column::From,
                    format!("no way leads from `{}` to where this train is bound", layout.name_of(from)),
                ));
            }
            _ => {}
        }
        let stops = (arrival.is_some() && departure.is_some()) || from.is_none() || to.is_none();
        let lateness = Duration::ZERO;
        let service = Service {
            id: TrainId::new(&name),
            from,
            to,
            arrival,
            departure,
            track,
            metres,
            class,
            lateness,
            stops,
            number: None,
            row: row.line,
        };
        // The neighbour puts the routing digit before the number. One that sets no route is 0.
        let own = service.own_number();
        let digits = &own.digits()[own.digits().len().saturating_sub(TrainNumber::MAX_DIGITS - 1)..];
        let first = layout.digit_for(to).unwrap_or(0);
        Ok(Service { number: TrainNumber::from_digits([first].into_iter().chain(digits.iter().copied())), ..service })
    }
}

fn read_name(text: &str) -> Result<String, String> {
    // A spreadsheet marks a number that is to stay text with an apostrophe.
    let name = text.trim_start_matches('\'');
    if name.starts_with('#') {
        return Err(format!("`{name}` is a spreadsheet's error, not a train; a comment has a space after its #"));
    } else if !(1..=MAX_NAME).contains(&name.chars().count()) || name.contains(|c: char| c.is_control() || c == '"') {
        return Err(format!("a train's name is one line of at most {MAX_NAME} characters, without quotes"));
    }
    Ok(unformatted(name).unwrap_or_else(|| name.to_owned()))
}

/// A whole number that a spreadsheet has written in groups of three, with decimals or with an exponent.
fn unformatted(text: &str) -> Option<String> {
    let groups: Vec<&str> = text.split(|c: char| c.is_whitespace() || ",.'’".contains(c)).collect();
    let in_threes =
        groups.len() > 1 && (1..=3).contains(&groups[0].len()) && groups[1..].iter().all(|group| group.len() == 3);
    if in_threes && groups.concat().bytes().all(|byte| byte.is_ascii_digit()) {
        return Some(groups.concat());
    }
    let number = text.replace(',', ".").parse::<f64>().ok().filter(|_| groups.len() == 2)?;
    (number.fract() == 0.0 && (0.0..1e15).contains(&number)).then(|| format!("{number}"))
}

fn read_track(layout: &Layout, name: &str) -> Result<SectionId, String> {
    let is_track =
        |id: &SectionId| layout.sections[*id].kind == SectionKind::Track && layout.sections[*id].line.is_none();
    let runs_through = |id: &SectionId| {
        let mut train_routes = layout.routes.iter().filter(|route| route.is_train());
        is_track(id) && train_routes.any(|route| route.uses(*id) || route.approach == *id)
    };
    let found = layout.find(name.strip_suffix(".0").unwrap_or(name)).ok().filter(runs_through);
    found.ok_or_else(|| {
        unknown("running track", name, layout.sections.indices().filter(runs_through).map(|id| layout.name_of(id)))
    })
}

fn read_class(text: &str) -> Result<Class, String> {
    let found = CLASSES.iter().find(|(_, words)| words.contains(&fold(text).as_str())).map(|(class, _)| *class);
    found.ok_or_else(|| {
        unknown("class", text, CLASSES.iter().flat_map(|(_, words)| words.iter().copied().filter(|w| w.len() > 3)))
    })
}

fn read_length(text: &str) -> Result<u32, String> {
    let least = Class::Engine.usual_metres();
    let metres =
        text.trim_end_matches('m').trim().replace(',', ".").parse::<f64>().ok().filter(|metres| metres.is_finite());
    let metres = metres.ok_or_else(|| format!("`{text}` is not a length in metres"))?.round();
    let nearest = metres.clamp(least.into(), MAX_METRES.into());
    if nearest == metres {
        Ok(nearest as u32)
    } else {
        Err(format!("a train is {least} to {MAX_METRES} metres long; the nearest is {nearest}"))
    }
}

/// Where the times fall back by more than half a day from one row to the next, the timetable runs over midnight.
/// It then begins after its longest pause, and what comes earlier by the clock belongs to the next day.
fn carry_past_midnight(services: &mut [Service]) {
    if !services.windows(2).any(|pair| pair[1].due() + HALF_DAY < pair[0].due()) {
        return;
    }
    let mut times: Vec<Time> = services.iter().map(|service| service.due().of_day()).collect();
    times.sort_unstable();
    times.push(times[0] + Time::DAY);
    let pause = times.windows(2).max_by_key(|pair| pair[1] - pair[0]);
    let first = pause.map_or(Time::default(), |pair| pair[1].of_day());
    for service in services.iter_mut().filter(|service| service.due() < first) {
        [service.arrival, service.departure] = [service.arrival, service.departure].map(|time| Some(time? + Time::DAY));
    }
}
