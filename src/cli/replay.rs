//! `stelltisch replay`, and the `--record` of other commands.

use std::io::Write;
use std::path::{Path, PathBuf};

use indicatif::ProgressBar;

use super::{Failure, say};
use crate::base::{Error, Language, Time};
use crate::railway::indications::{Aspect, Indications};
use crate::shift::{Existing, Flaw, Recorder, Recording, Sheet};
use crate::simulation::{Simulation, state};

/// Shorter shifts are verified before a progress bar could be read.
const LONG_SHIFT_S: u64 = 4 * 3600;

#[derive(Debug, clap::Args)]
pub(super) struct Options {
    /// The recorded shift, or `demonstration`
    file: PathBuf,
    /// The time whose state is shown, in place of the end
    #[arg(long, value_name = "HH:MM:SS")]
    at: Option<Time>,
    /// Prints the state as JSON, as a drill's `state` does
    #[arg(long)]
    json: bool,
    /// Simulates the inputs again and compares
    #[arg(long, conflicts_with = "at")]
    verify: bool,
    /// Prints a table of the whole shift as CSV
    #[arg(long, value_name = "TABLE", conflicts_with_all = ["at", "json", "verify"])]
    csv: Option<Sheet>,
}

#[derive(Debug, clap::Args)]
pub(super) struct Record {
    /// Records the shift in this file
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,
    /// Lets the recording replace a file that exists
    #[arg(long, requires = "record")]
    overwrite: bool,
}

impl Record {
    pub fn begin(&self, simulation: &mut Simulation) -> Result<Option<Recorder>, Error> {
        let existing = if self.overwrite { Existing::Replace } else { Existing::Refuse };
        self.record.as_ref().map(|path| Recorder::create(path, existing, simulation)).transpose()
    }
}

fn warn(recording: &Recording) {
    for warning in recording.warnings() {
        say(&format!("warning: {}: {warning}", recording.name));
    }
}

/// `stelltisch check` for a recording. One that was merely never closed passes.
pub(super) fn check(file: &Path, out: &mut impl Write) -> Result<(), Failure> {
    let recording = Recording::open(file)?;
    if let Some(flaw) = recording.flaw.filter(|flaw| *flaw != Flaw::Unfinished) {
        return Err(Error::in_file(&recording.name, flaw.text(Language::ENGLISH, recording.end())).into());
    }
    warn(&recording);
    Ok(writeln!(out, "ok: {}", heading(&recording))?)
}

/// The station and the times, for people.
fn heading(recording: &Recording) -> String {
    let (about, start, end) = (&recording.about, recording.start(), recording.end());
    let length = crate::shift::length(start, end);
    format!("shift at {} from {start} to {end} ({length} long), recorded {}", about.station, about.recorded)
}

impl Options {
    pub fn run(self, out: &mut impl Write) -> Result<(), Failure> {
        let recording = Recording::open(&self.file)?;
        warn(&recording);
        if self.verify {
            return self.verify(&recording, out);
        } else if let Some(sheet) = self.csv {
            return Ok(out.write_all(&recording.to_csv(sheet, Language::ENGLISH).map_err(std::io::Error::from)?)?);
        }
        let (start, end) = (recording.start(), recording.end());
        let (time, shown) = match self.at {
            None => (end, recording.shown_at(end)),
            Some(at) => recording.shown_by_the_clock(at).ok_or_else(|| {
                Error::in_file(&recording.name, format!("{at} is outside the shift, which runs from {start} to {end}"))
            })?,
        };
        if self.json {
            writeln!(out, "{}", state::to_json(recording.layout(), time, &shown))?;
        } else {
            describe(&recording, time, &shown, out)?;
        }
        Ok(())
    }

    fn verify(&self, recording: &Recording, out: &mut impl Write) -> Result<(), Failure> {
        let seconds = |time: Time| (time - recording.start()).as_secs();
        let length = seconds(recording.end());
        let bar = if length < LONG_SHIFT_S { ProgressBar::hidden() } else { ProgressBar::new(length) };
        let outcome = recording.verify(|time| bar.set_position(seconds(time)));
        bar.finish_and_clear();
        let verified = outcome.is_ok() && !recording.flaw.is_some_and(Flaw::hides_records);
        if self.json {
            let (digest, parts) = (outcome.as_ref().ok().map(Simulation::digest), outcome.as_ref().err());
            let parts_at = parts.map(|parting| parting.at.to_string());
            writeln!(out, "{}", serde_json::json!({"verified": verified, "digest": digest, "parts_at": parts_at}))?;
        }
        match outcome {
            Err(parting) => say(&format!("{}: {}", recording.name, parting.text(Language::ENGLISH))),
            Ok(_) if !verified => say(&format!("{}: only the part up to {} agrees", recording.name, recording.end())),
            Ok(_) if self.json => {}
            Ok(simulation) => {
                writeln!(out, "ok: simulating again agrees up to {}\ndigest: {}", recording.end(), simulation.digest())?
            }
        }
        if verified { Ok(()) } else { Err(Failure::Unmet) }
    }
}

/// What is not at rest on the desk.
fn describe(recording: &Recording, time: Time, shown: &Indications, out: &mut impl Write) -> std::io::Result<()> {
    let layout = recording.layout();
    writeln!(out, "{}\nat {time}", heading(recording))?;
    let cleared = shown.signals.iter_enumerated().filter(|(_, signal)| signal.aspect != Aspect::Stop);
    let occupied = shown.sections.iter_enumerated().filter(|(_, section)| section.occupied);
    let numbers = shown.sections.iter_enumerated().filter_map(|(id, section)| Some((id, section.number?)));
    let routes = shown.routes.iter().filter(|shown| layout.is_keyed(&layout.routes[shown.route]));
    let lists: [(&str, Vec<String>); 7] = [
        ("signals", cleared.map(|(id, signal)| format!("{} {}", layout.name_of(id), signal.aspect.word())).collect()),
        ("routes", routes.map(|shown| format!("{} {}", layout.name_of(shown.route), shown.state.word())).collect()),
        ("occupied", occupied.map(|(id, _)| layout.name_of(id).to_owned()).collect()),
        ("numbers", numbers.map(|(id, number)| format!("{number} on {}", layout.name_of(id))).collect()),
        (
            "printer",
            shown.printer.iter().map(|print| format!("{} {}", print.time, layout.name_of(print.key))).collect(),
        ),
        ("refusal", shown.refusal.iter().map(|refusal| Language::ENGLISH.refusal(layout, refusal)).collect()),
        ("bookmarks", recording.bookmarks.iter().map(|(time, note)| format!("{time} {note:?}")).collect()),
    ];
    let mut filled = lists.iter().filter(|(_, entries)| !entries.is_empty());
    filled.try_for_each(|(name, entries)| writeln!(out, "{name}: {}", entries.join("; ")))
}
