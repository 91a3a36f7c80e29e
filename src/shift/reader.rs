//! From the bytes of a file to a [`Recording`], as far as they are sound.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::flaw::Flaw;
use super::format::{
    Checksum, EXTENSION, FileLine, MAX_BYTES, MAX_MEGABYTES, Record, ShiftHeader, VERSION, VERSION_WITHIN_BYTES, parse,
    stated_version,
};
use super::recording::{Cut, Recording, Restoration, TakeOver};
use crate::base::{Error, Time};
use crate::layout::{Station, read_with_names_of};

/// No time in a recording lies beyond ten years.
const LATEST_TIME: Time = Time::hms(10 * 366 * 24, 0, 0);

/// The name of the shift that is compiled into the program.
pub(crate) const DEMONSTRATION: &str = "demonstration";
const DEMONSTRATION_BYTES: &[u8] = include_bytes!("../../assets/shifts/demonstration.shift");

/// Whether a file is meant to be a recording, by its name or by how it begins.
pub(crate) fn is_recording(path: &Path) -> bool {
    let has_extension = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(EXTENSION));
    has_extension || is_demonstration(path) || begins_like_a_recording(path)
}

/// A real file of that name goes before the shift that is compiled in.
fn is_demonstration(path: &Path) -> bool {
    path.as_os_str().eq_ignore_ascii_case(DEMONSTRATION) && !path.is_file()
}

fn begins_like_a_recording(path: &Path) -> bool {
    // A pipe can be read only once, so it must not be looked into.
    if !path.is_file() {
        return false;
    }
    read_at_most(path, VERSION_WITHIN_BYTES as u64).is_ok_and(|beginning| stated_version(&beginning).is_some())
}

fn read_at_most(path: &Path, limit: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(limit).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The contents of a recording's file, or of the demonstration.
pub(super) fn read_bytes(path: &Path) -> Result<Vec<u8>, Error> {
    if is_demonstration(path) {
        return Ok(DEMONSTRATION_BYTES.to_vec());
    }
    let bytes = read_at_most(path, MAX_BYTES + 1)
        .map_err(|cause| Error::in_file(path.display(), format!("cannot be read: {cause}")))?;
    if bytes.len() as u64 > MAX_BYTES {
        return Err(Error::in_file(path.display(), format!("is larger than the limit of {MAX_MEGABYTES} MB")));
    }
    Ok(bytes)
}

/// Refuses a file that is no recording, or whose format this program does not know.
pub(super) fn check_version(file: &[u8]) -> Result<(), String> {
    let Some(version) = stated_version(file) else {
        return Err("is not a recorded shift: that would be UTF-8 text that begins with `Shift(version:`".to_owned());
    };
    let is_known = (1..=u64::from(VERSION)).contains(&version);
    if !is_known {
        return Err(format!(
            "this recording has format version {version}, and this program reads versions 1 to {VERSION}"
        ));
    }
    Ok(())
}

/// Reads the first line of a file.
pub(super) fn read_header(line: Option<FileLine<'_>>, checksum: &mut Checksum) -> Result<ShiftHeader, String> {
    match read_plain_record(line, checksum) {
        Some(Record::Shift(header)) if header.start <= LATEST_TIME => Ok(header),
        _ => Err(damaged_in("heading")),
    }
}

/// Reads the second line of a file.
fn read_station(line: Option<FileLine<'_>>, checksum: &mut Checksum) -> Result<Station, String> {
    let Some(Record::Layout(source)) = read_plain_record(line, checksum) else { return Err(damaged_in("layout")) };
    Station::from_source(source).map_err(|error| format!("its layout is refused:\n{error}"))
}

/// Reads a record that names no element of the layout.
fn read_plain_record(line: Option<FileLine<'_>>, checksum: &mut Checksum) -> Option<Record> {
    let text = checksum.accept(line?)?;
    parse(text).ok()
}

fn damaged_in(part: &str) -> String {
    format!("is cut off or damaged in its {part}, before anything was recorded")
}

/// A record whose names of keys, signals and routes have been looked up in the layout.
struct ResolvedRecord {
    record: Record,
    /// How many of its entries were dropped, because they name something that the layout does not have.
    left_out: usize,
}

impl ResolvedRecord {
    fn parse(station: &Station, text: &str) -> Option<Self> {
        let read = read_with_names_of(station, || parse(text))?;
        Some(Self { record: read.value.ok()?, left_out: read.dropped_entries })
    }
}

impl Recording {
    /// Reads a file. One that is cut off or damaged is read up to that place, and [`Self::warnings`] says so.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let bytes = read_bytes(path)?;
        Self::from_bytes(&path.display().to_string(), &bytes)
    }

    /// `name` is what messages call the file.
    pub(crate) fn from_bytes(name: &str, bytes: &[u8]) -> Result<Self, Error> {
        let in_file = |cause: String| Error::in_file(name, cause);
        check_version(bytes).map_err(in_file)?;

        let mut lines = FileLine::all(bytes);
        let mut checksum = Checksum::default();
        let mut recording = Self::read_beginning(name, &mut lines, &mut checksum).map_err(in_file)?;
        for line in lines {
            recording.read_line(line, &mut checksum);
        }
        recording.make_keyframes();
        Ok(recording)
    }

    /// Reads the header, the layout and the scenario. Without all three there is nothing to show.
    fn read_beginning<'a>(
        name: &str,
        lines: &mut impl Iterator<Item = FileLine<'a>>,
        checksum: &mut Checksum,
    ) -> Result<Self, String> {
        let header = read_header(lines.next(), checksum)?;
        let station = read_station(lines.next(), checksum)?;

        let text = lines.next().and_then(|line| checksum.accept(line));
        let resolved = text.and_then(|text| ResolvedRecord::parse(&station, text));
        let Some(ResolvedRecord { record: Record::Scenario(stored), left_out }) = resolved else {
            return Err(damaged_in("scenario"));
        };

        let scenario = stored.into_scenario(station, &header);
        let mut recording = Self::empty(name, scenario, header);
        recording.left_out = left_out;
        Ok(recording)
    }

    /// Records count up to the shift's end or the first line that is wrong. Notes count wherever they stand.
    fn read_line(&mut self, line: FileLine<'_>, checksum: &mut Checksum) {
        let expects_records = self.flaw == Some(Flaw::Unfinished);
        if expects_records && let Some(text) = checksum.accept(line) {
            self.read_record(text, line.number);
        } else if let Some(note) = line.note() {
            self.apply_note(note);
        } else {
            self.flaw = Some(flaw_after_unreadable(line, self.flaw));
        }
    }

    fn read_record(&mut self, text: &str, line_number: usize) {
        let is_in_order = |time: Time| (self.end..=LATEST_TIME).contains(&time);
        let resolved = ResolvedRecord::parse(&self.scenario.station, text);
        if let Some(ResolvedRecord { record: Record::Log(time, entry), .. }) = resolved {
            self.logbook.add(time, entry);
        } else if let Some(ResolvedRecord { record, left_out }) = resolved
            && let Some(time) = record.time()
            && is_in_order(time)
        {
            self.end = time;
            self.left_out += left_out;
            self.add_record(record);
        } else {
            self.flaw = Some(Flaw::NotUnderstood(line_number));
        }
    }

    fn add_record(&mut self, record: Record) {
        match record {
            Record::Moment(moment) => self.moments.push(moment),
            Record::Printed(time) => self.printouts.push(Cut { time, moments: self.moments.len() }),
            Record::TakenOver(at, from_file) => self.taken_over = Some(TakeOver { at, from_file }),
            Record::Restored(time, state) => {
                self.restorations.push(Restoration { cut: Cut { time, moments: self.moments.len() }, state });
            }
            Record::End(_) => self.flaw = None,
            Record::Clock(_) | Record::Log(..) | Record::Shift(_) | Record::Layout(_) | Record::Scenario(_) => {}
        }
    }
}

/// What is wrong with a file in which `line` is neither the next record nor a note. The first fault is the one to tell.
fn flaw_after_unreadable(line: FileLine<'_>, so_far: Option<Flaw>) -> Flaw {
    match so_far {
        None | Some(Flaw::Unfinished) if line.is_complete() => Flaw::Damaged(line.number),
        None | Some(Flaw::Unfinished) => Flaw::CutOff(line.number),
        // More follows, so the file was not merely cut there.
        Some(Flaw::CutOff(earlier_line)) => Flaw::Damaged(earlier_line),
        Some(flaw) => flaw,
    }
}
