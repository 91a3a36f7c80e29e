//! From the bytes of a file to a [`Recording`], as far as they are sound.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::Recording;
use super::line::{Chain, Line, parse};
use super::records::{About, Note, Record, VERSION};
use crate::base::{Error, Language, Time};
use crate::layout::{Station, read_names};

/// The largest recording, which is about three weeks of a busy station.
pub(super) const MAX_BYTES: u64 = 256 << 20;
/// No time in a recording lies beyond ten years.
const LATEST: Time = Time::hms(10 * 366 * 24, 0, 0);
pub(crate) const EXTENSION: &str = "shift";
/// The name of the shift that is compiled in.
pub(crate) const DEMONSTRATION: &str = "demonstration";
const BEGINNING: &str = "Shift(version:";

/// Why a recording does not end as one that was closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flaw {
    /// The program was stopped, or is still writing.
    Unfinished,
    /// The file ends within this line.
    CutOff(usize),
    /// This line is not as it was written, or one before it is missing.
    Damaged(usize),
    /// This line is as it was written, but means nothing to this program.
    Foreign(usize),
}

impl Flaw {
    /// Whether the file holds more than can be read.
    pub fn hides_records(self) -> bool {
        matches!(self, Self::Damaged(_) | Self::Foreign(_))
    }

    pub fn text(self, language: Language, end: Time) -> String {
        let (id, line) = match self {
            Self::Unfinished => ("flaw-unfinished", 0),
            Self::CutOff(line) => ("flaw-cut-off", line),
            Self::Damaged(line) => ("flaw-damaged", line),
            Self::Foreign(line) => ("flaw-foreign", line),
        };
        language.text_with(id, &[("line", &line.to_string()), ("time", &end.to_string())])
    }
}

/// Whether a file is meant to be a recording, by its name or by how it begins.
pub(crate) fn is_recording(path: &Path) -> bool {
    let mut beginning = Vec::new();
    // A pipe can be read only once.
    let read = path.is_file() && File::open(path).and_then(|file| file.take(64).read_to_end(&mut beginning)).is_ok();
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(EXTENSION))
        || is_demonstration(path)
        || read && Line::all(&beginning).next().and_then(stated_version).is_some()
}

fn is_demonstration(path: &Path) -> bool {
    path.as_os_str().eq_ignore_ascii_case(DEMONSTRATION) && !path.is_file()
}

pub(super) fn read_bytes(path: &Path) -> Result<Vec<u8>, Error> {
    if is_demonstration(path) {
        return Ok(include_bytes!("../../assets/shifts/demonstration.shift").to_vec());
    }
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(MAX_BYTES + 1).read_to_end(&mut bytes));
    match read {
        Err(cause) => Err(Error::in_file(path.display(), format!("cannot be read: {cause}"))),
        Ok(length) if length as u64 > MAX_BYTES => {
            Err(Error::in_file(path.display(), format!("is larger than the limit of {} MB", MAX_BYTES >> 20)))
        }
        Ok(_) => Ok(bytes),
    }
}

/// Read before anything else, since a newer file may differ in all the rest.
fn stated_version(first: Line<'_>) -> Option<u64> {
    let packed: String = first.bytes.iter().take(64).map(|byte| char::from(*byte)).filter(|c| *c != ' ').collect();
    packed.strip_prefix(BEGINNING)?.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
}

/// The first line, which starts the chain.
pub(super) fn about(first: Option<Line<'_>>, chain: &mut Chain) -> Result<About, String> {
    match first.and_then(stated_version) {
        None => {
            return Err(
                "is not a recorded shift: that would be UTF-8 text that begins with `Shift(version:`".to_owned()
            );
        }
        Some(version) if !(1..=VERSION.into()).contains(&version) => {
            return Err(format!(
                "this recording has format version {version}, and this program reads versions 1 to {VERSION}"
            ));
        }
        Some(_) => {}
    }
    match first.and_then(|line| parse(chain.accept(line)?).ok()) {
        Some(Record::Shift(about)) if about.start <= LATEST => Ok(about),
        _ => Err(lacks("heading")),
    }
}

fn lacks(part: &str) -> String {
    format!("is cut off or damaged in its {part}, before anything was recorded")
}

pub(super) fn read(name: &str, bytes: &[u8]) -> Result<Recording, Error> {
    let (mut lines, mut chain) = (Line::all(bytes), Chain::default());
    let in_file = |cause| Error::in_file(name, cause);
    let about = about(lines.next(), &mut chain).map_err(in_file)?;
    let Some(Record::Layout(source)) = lines.next().and_then(|line| parse(chain.accept(line)?).ok()) else {
        return Err(in_file(lacks("layout")));
    };
    let station = Station::from_source(source).map_err(|error| in_file(format!("its layout is refused:\n{error}")))?;
    let setting = lines.next().and_then(|line| named_record(&station, chain.accept(line)?));
    let Some((Record::Scenario(setting), left_out)) = setting else { return Err(in_file(lacks("scenario"))) };

    let mut recording = Recording::empty(name, setting.into_scenario(station.clone(), &about), about);
    recording.left_out = left_out;
    for line in lines {
        let goes_on = recording.flaw == Some(Flaw::Unfinished);
        if let Some(text) = goes_on.then(|| chain.accept(line)).flatten() {
            let taken = named_record(&station, text).and_then(|(record, left_out)| recording.take(record, left_out));
            if taken.is_none() {
                recording.flaw = Some(Flaw::Foreign(line.number));
            }
        } else if let Some(note) = line.note() {
            recording.note(note);
        } else {
            recording.flaw = Some(match recording.flaw {
                None | Some(Flaw::Unfinished) if !line.is_complete() => Flaw::CutOff(line.number),
                None | Some(Flaw::Unfinished) => Flaw::Damaged(line.number),
                // More follows, so the file was not merely cut there.
                Some(Flaw::CutOff(first)) => Flaw::Damaged(first),
                Some(flaw) => flaw,
            });
        }
    }
    recording.index();
    Ok(recording)
}

fn named_record(station: &Station, text: &str) -> Option<(Record, usize)> {
    let (record, left_out) = read_names(station, || parse(text))?;
    Some((record.ok()?, left_out))
}

impl Record {
    /// None for the records at the head of a file.
    pub(super) fn time(&self) -> Option<Time> {
        match self {
            Self::Moment(moment) => Some(moment.at),
            Self::Clock(time) | Self::Printed(time) | Self::TakenOver(time, _) | Self::End(time) => Some(*time),
            Self::Shift(_) | Self::Layout(_) | Self::Scenario(_) => None,
        }
    }
}

impl Recording {
    /// None where the record cannot come here.
    fn take(&mut self, record: Record, left_out: usize) -> Option<()> {
        self.end = record.time().filter(|time| (self.end..=LATEST).contains(time))?;
        self.left_out += left_out;
        match record {
            Record::Moment(moment) => self.moments.push(moment),
            Record::Printed(time) => self.printed.push((time, self.moments.len())),
            Record::TakenOver(time, from) => self.taken_over = Some((time, from)),
            Record::End(_) => self.flaw = None,
            _ => {}
        }
        Some(())
    }

    pub(crate) fn note(&mut self, note: Note) {
        match note {
            Note::Bookmark(time, text) => drop(self.bookmarks.insert(time, text)),
            Note::NoBookmark(time) => drop(self.bookmarks.remove(&time)),
            Note::Trainee(name) => self.trainee = name,
        }
    }
}
