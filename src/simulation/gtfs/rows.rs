//! Streaming the rows of a feed's files, within limits and with word of the progress.

use std::hash::{DefaultHasher, Hasher};
use std::io::{self, Read};
use std::ops::ControlFlow;

use chrono::NaiveDate;
use csv::{ByteRecord, ReaderBuilder, Terminator};

use super::archive::{Archive, ROUTES, STOPS};
use super::error::FeedError;
use crate::base::{Time, decode};
use crate::simulation::scenario::timetable::Message;

const MAX_LINE_KILOBYTES: usize = 64;
const MAX_LINE_BYTES: usize = MAX_LINE_KILOBYTES * 1000;
const BUFFER_BYTES: usize = 1 << 16;
/// A name or an id is cut to this length where it is kept or quoted.
const MAX_TEXT_BYTES: usize = 120;
/// These have descriptions, which some feeds break into lines. Elsewhere a line break means a quote left open.
const FILES_WITH_PROSE: [&str; 2] = [STOPS, ROUTES];

/// Is told the share of the work that is done, from 0 to 1. It breaks to cancel the work.
pub(crate) type Watcher<'a> = &'a dyn Fn(f32) -> ControlFlow<()>;

/// The fingerprint of an id, which takes a tenth of the memory. Among two million ids, the chance that two have the
/// same is one in ten million.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Id(u64);

impl Id {
    pub fn of(id: &[u8]) -> Self {
        let mut hasher = DefaultHasher::new();
        hasher.write(id);
        Self(hasher.finish())
    }
}

/// Reads one file after another.
pub(super) struct Reader<'a> {
    archive: Archive,
    progress: Progress<'a>,
}

struct Progress<'a> {
    watcher: Watcher<'a>,
    bytes_done: u64,
    bytes_planned: u64,
}

impl<'a> Reader<'a> {
    /// `plan` names each file as often as it will be read.
    pub fn new(archive: Archive, plan: &[&str], watcher: Watcher<'a>) -> Self {
        let bytes_planned = plan.iter().map(|name| archive.size_of(name)).sum();
        Self { archive, progress: Progress { watcher, bytes_done: 0, bytes_planned } }
    }

    /// Hands over the cells of these columns in each row. A column whose name ends in `?` may be missing, and its cells
    /// are then empty. A file that is missing has no rows.
    pub fn each_row<const N: usize>(
        &mut self,
        file: &'static str,
        columns: [&'static str; N],
        mut take: impl FnMut([Cell<'_>; N]) -> Result<(), Message>,
    ) -> Result<(), FeedError> {
        let bytes_left = self.archive.size_of(file);
        if bytes_left == 0 {
            return Ok(());
        }
        let stream = self.archive.stream(file)?;
        let guard = Guard { stream, progress: &mut self.progress, bytes_left, bytes_of_line: 0, refusal: None };
        let mut lines = Lines::new(file, guard);
        if !lines.advance()? {
            return Ok(());
        }
        let places = places_of(columns, &lines.record).map_err(|cause| lines.error(cause))?;
        while lines.advance()? {
            let cells = std::array::from_fn(|index| {
                let bytes = places[index].and_then(|place| lines.record.get(place)).unwrap_or_default();
                Cell { column: columns[index], bytes: bytes.trim_ascii() }
            });
            take(cells).map_err(|cause| lines.error(cause))?;
        }
        Ok(())
    }
}

/// Where each column stands in the header.
fn places_of<const N: usize>(columns: [&str; N], header: &ByteRecord) -> Result<[Option<usize>; N], Message> {
    let mut places = [None; N];
    for (place, column) in places.iter_mut().zip(columns) {
        let name = column.trim_end_matches('?');
        *place = header.iter().position(|title| title.trim_ascii().eq_ignore_ascii_case(name.as_bytes()));
        if place.is_none() && name == column {
            return Err(Message::new("gtfs-no-column").with("column", name));
        }
    }
    Ok(places)
}

/// The lines of one file.
struct Lines<'file, 'a> {
    file: &'static str,
    csv: csv::Reader<Guard<'file, 'a>>,
    record: ByteRecord,
    may_break_values: bool,
}

impl<'file, 'a> Lines<'file, 'a> {
    fn new(file: &'static str, guard: Guard<'file, 'a>) -> Self {
        // With any other terminator, the lines of a file with CRLF are miscounted. The CR is trimmed like a space.
        let csv = ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .terminator(Terminator::Any(b'\n'))
            .buffer_capacity(BUFFER_BYTES)
            .from_reader(guard);
        Self { file, csv, record: ByteRecord::new(), may_break_values: FILES_WITH_PROSE.contains(&file) }
    }

    /// Reads the next line that is not blank. False at the end of the file.
    fn advance(&mut self) -> Result<bool, FeedError> {
        loop {
            let has_line = self.csv.read_byte_record(&mut self.record).map_err(|cause| self.failure(&cause))?;
            let text = self.record.as_slice();
            if text.len() > MAX_LINE_BYTES {
                return Err(self.error(line_too_long()));
            }
            if !self.may_break_values && text.contains(&b'\n') {
                return Err(self.error(Message::new("gtfs-open-quote")));
            }
            let is_blank = text.iter().all(|byte| byte.is_ascii_whitespace() || byte.is_ascii_control());
            if !has_line || !is_blank {
                self.csv.get_mut().bytes_of_line = 0;
                return Ok(has_line);
            }
        }
    }

    fn failure(&mut self, cause: &csv::Error) -> FeedError {
        let refusal = self.csv.get_mut().refusal.take();
        self.error(refusal.unwrap_or_else(|| Message::new("gtfs-damaged").with("cause", cause)))
    }

    fn error(&self, cause: Message) -> FeedError {
        FeedError::at(self.file, self.record.position().map_or(1, csv::Position::line), cause)
    }
}

fn line_too_long() -> Message {
    Message::new("gtfs-line-too-long").with("most", MAX_LINE_KILOBYTES)
}

/// Stands between the unpacking and the CSV reader, which would gather a line of any length.
struct Guard<'file, 'a> {
    stream: Box<dyn Read + 'file>,
    progress: &'file mut Progress<'a>,
    /// Of those that the file is said to have.
    bytes_left: u64,
    /// Those that have been read since the last row ended.
    bytes_of_line: usize,
    refusal: Option<Message>,
}

impl Guard<'_, '_> {
    fn count(&mut self, bytes: usize) -> Result<(), Message> {
        self.bytes_left = self.bytes_left.checked_sub(bytes as u64).ok_or_else(|| Message::new("gtfs-false-size"))?;
        self.bytes_of_line += bytes;
        if self.bytes_of_line > MAX_LINE_BYTES + BUFFER_BYTES {
            return Err(line_too_long());
        }

        self.progress.bytes_done += bytes as u64;
        let share_done = self.progress.bytes_done as f32 / self.progress.bytes_planned as f32;
        match (self.progress.watcher)(share_done.min(1.0)) {
            ControlFlow::Continue(()) => Ok(()),
            ControlFlow::Break(()) => Err(Message::new("gtfs-cancelled")),
        }
    }
}

impl Read for Guard<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let bytes = self.stream.read(buffer)?;
        self.refusal = self.count(bytes).err();
        if self.refusal.is_some() { Err(io::ErrorKind::InvalidData.into()) } else { Ok(bytes) }
    }
}

/// One value of a row, without the spaces round it.
#[derive(Clone, Copy)]
pub(super) struct Cell<'a> {
    column: &'static str,
    bytes: &'a [u8],
}

impl Cell<'_> {
    pub fn is_empty(self) -> bool {
        self.bytes.is_empty()
    }

    pub fn is(self, text: &str) -> bool {
        self.bytes == text.as_bytes()
    }

    pub fn id(self) -> Id {
        Id::of(self.bytes)
    }

    pub fn optional_id(self) -> Option<Id> {
        (!self.is_empty()).then(|| self.id())
    }

    /// Without the control characters that a terminal would obey.
    pub fn text(self) -> String {
        let mut text = decode(self.bytes).replace(char::is_control, " ");
        text.truncate(text.floor_char_boundary(MAX_TEXT_BYTES));
        text
    }

    pub fn number(self) -> Result<u32, Message> {
        whole_number(self.bytes).ok_or_else(|| self.mistake("gtfs-bad-number"))
    }

    /// None where it is no number. Only estimates rest on these.
    pub fn decimal(self) -> Option<f32> {
        str::from_utf8(self.bytes).ok()?.parse().ok().filter(|number: &f32| number.is_finite())
    }

    /// A date that is written as `20210616`.
    pub fn date(self) -> Result<NaiveDate, Message> {
        let digits = whole_number(self.bytes).filter(|_| self.bytes.len() == "20210616".len());
        let date = |digits: u32| NaiveDate::from_ymd_opt((digits / 10_000) as i32, digits / 100 % 100, digits % 100);
        digits.and_then(date).ok_or_else(|| self.mistake("gtfs-bad-date"))
    }

    /// A time of the service day, which goes on past 24:00.
    pub fn time(self) -> Result<Time, Message> {
        let parts: Option<Vec<u32>> = self.bytes.split(|byte| *byte == b':').map(whole_number).collect();
        match parts.as_deref() {
            Some(&[hours, minutes @ 0..60]) => Ok(Time::hms(hours.into(), minutes.into(), 0)),
            Some(&[hours, minutes @ 0..60, seconds @ 0..60]) => {
                Ok(Time::hms(hours.into(), minutes.into(), seconds.into()))
            }
            _ => Err(self.mistake("gtfs-bad-time")),
        }
    }

    pub fn optional_time(self) -> Result<Option<Time>, Message> {
        (!self.is_empty()).then(|| self.time()).transpose()
    }

    /// The message `id`, with this cell's `column` and `value`.
    pub fn mistake(self, id: &'static str) -> Message {
        Message::new(id).with("column", self.column.trim_end_matches('?')).with("value", self.text())
    }
}

fn whole_number(digits: &[u8]) -> Option<u32> {
    str::from_utf8(digits).ok()?.parse().ok()
}

/// Refuses a list that has grown past its limit. The message `id` says of what.
pub(super) fn check_limit(count: usize, most: usize, id: &'static str) -> Result<(), Message> {
    if count > most { Err(Message::new(id).with("most", most)) } else { Ok(()) }
}
