//! `stelltisch replay`: prints a state, a table or the debrief of a recorded shift, or verifies the recording.

use std::path::PathBuf;
use std::time::Duration;

use indicatif::ProgressBar;
use serde_json::json;

use super::course::language_parser;
use super::debrief_page::DebriefPage;
use super::inputs;
use crate::base::{Error, Language, Time};
use crate::cli::Status;
use crate::cli::console::{Console, say};
use crate::cli::used_files::UsedFiles;
use crate::layout::Layout;
use crate::railway::indications::{Aspect, Indications};
use crate::shift::{Flaw, Recording, ShiftTable};
use crate::simulation::{Simulation, state};
use crate::training::Debrief;

/// Shorter shifts are verified before a progress bar could be read.
const LONG_SHIFT: Duration = Duration::from_hours(4);

#[derive(Debug, clap::Args)]
pub(super) struct ReplayArgs {
    /// The recorded shift, or `demonstration`
    file: PathBuf,
    /// The time whose state is shown, in place of the end
    #[arg(long, value_name = "HH:MM:SS")]
    at: Option<Time>,
    /// Prints the state as JSON, as a drill's `state` does, together with the trains
    #[arg(long)]
    json: bool,
    /// Simulates the inputs again and compares
    #[arg(long, conflicts_with = "at")]
    verify: bool,
    /// Prints a table of the whole shift as CSV
    #[arg(long, value_name = "TABLE", conflicts_with_all = ["at", "json", "verify"])]
    csv: Option<ShiftTable>,
    /// Prints the findings, and for a lesson its goals and its result
    #[arg(long, conflicts_with_all = ["at", "verify", "csv"])]
    debrief: bool,
    /// Writes the debrief as a page to print
    #[arg(long, value_name = "FILE", requires = "debrief")]
    html: Option<PathBuf>,
    /// Lets the page replace a file that is no earlier debrief
    #[arg(long, requires = "html")]
    overwrite: bool,
    /// The language of the debrief
    #[arg(long, requires = "debrief", value_parser = language_parser())]
    language: Option<Language>,
}

impl ReplayArgs {
    pub fn run(self, console: &mut Console) -> Result<Status, Error> {
        let recording = Recording::open(&self.file)?;
        inputs::warn_about(&recording);
        if self.verify {
            return Ok(self.verify(&recording, console));
        }
        match self.csv {
            Some(sheet) => print_table(&recording, sheet, console)?,
            None if self.debrief => self.print_debrief(&recording, console)?,
            None => self.print_state(&recording, console)?,
        }
        Ok(Status::Done)
    }

    fn print_debrief(&self, recording: &Recording, console: &mut Console) -> Result<(), Error> {
        let mut used_files = UsedFiles::new();
        used_files.add("the recording", &self.file);
        let page = self.html.as_deref().map(|path| DebriefPage { path, may_overwrite: self.overwrite });
        if let Some(page) = page {
            page.check(&used_files)?;
        }

        let debrief = Debrief::of_recording(recording, self.language.unwrap_or_default());
        if let Some(page) = page
            && let Err(error) = page.write(&debrief, &used_files)
        {
            console.defer(error);
        }
        if self.json {
            console.print_line(json!(debrief));
        } else {
            console.print(debrief.to_string());
        }
        Ok(())
    }

    fn print_state(&self, recording: &Recording, console: &mut Console) -> Result<(), Error> {
        let (time, shown) = match self.at {
            Some(at) => recording.shown_at_time_of_day(at).ok_or_else(|| outside_the_shift(recording, at))?,
            None => (recording.end(), recording.shown_at(recording.end())),
        };
        if self.json {
            let mut state = state::to_json(recording.layout(), time, &shown);
            state["trains"] = recording.trains_json(time);
            console.print_line(state);
        } else {
            describe(recording, time, &shown, console);
        }
        Ok(())
    }

    fn verify(&self, recording: &Recording, console: &mut Console) -> Status {
        let length = recording.end() - recording.start();
        let bar = if length < LONG_SHIFT { ProgressBar::hidden() } else { ProgressBar::new(length.as_secs()) };
        let rerun = recording.verify(|time| bar.set_position((time - recording.start()).as_secs()));
        bar.finish_and_clear();

        let is_read_whole = !recording.flaw.is_some_and(Flaw::hides_records);
        let is_verified = rerun.is_ok() && is_read_whole;
        if self.json {
            console.print_line(json!({
                "verified": is_verified,
                "digest": rerun.as_ref().ok().map(Simulation::digest),
                "parts_at": rerun.as_ref().err().map(|divergence| divergence.at.to_string()),
            }));
        }
        match rerun {
            Err(divergence) => say(format!("{}: {}", recording.name, divergence.text(Language::ENGLISH))),
            Ok(_) if !is_read_whole => {
                say(format!("{}: only the part up to {} agrees", recording.name, recording.end()))
            }
            Ok(_) if self.json => {}
            Ok(simulation) => {
                let since = recording
                    .restored_at()
                    .map(|time| format!("from {time}, where it was taken over from its state, "));
                console.print_line(format!(
                    "ok: simulating again agrees {}up to {}",
                    since.unwrap_or_default(),
                    recording.end()
                ));
                console.print_line(format!("digest: {}", simulation.digest()));
            }
        }
        Status::done_if(is_verified)
    }
}

fn outside_the_shift(recording: &Recording, time: Time) -> Error {
    let cause = format!("{time} is outside the shift, which runs from {} to {}", recording.start(), recording.end());
    Error::in_file(&recording.name, cause)
}

fn print_table(recording: &Recording, sheet: ShiftTable, console: &mut Console) -> Result<(), Error> {
    let table = recording.to_csv(sheet, Language::ENGLISH);
    console.print(table.map_err(|cause| Error::plain(format!("cannot write the result: {cause}")))?);
    Ok(())
}

/// Prints, for people, all that is not at rest on the desk.
fn describe(recording: &Recording, time: Time, shown: &Indications, console: &mut Console) {
    console.print_line(inputs::heading_of(recording));
    console.print_line(format!("at {time}"));

    let layout = recording.layout();
    let lists = [
        ("signals", signals_not_at_stop(layout, shown)),
        ("routes", routes(layout, shown)),
        ("occupied", occupied_sections(layout, shown)),
        ("numbers", train_numbers(layout, shown)),
        ("printer", printer_strip(layout, shown)),
        ("refusal", refusal(layout, shown)),
        ("bookmarks", bookmarks(recording)),
    ];
    for (heading, entries) in lists {
        if !entries.is_empty() {
            console.print_line(format!("{heading}: {}", entries.join("; ")));
        }
    }
}

fn signals_not_at_stop(layout: &Layout, shown: &Indications) -> Vec<String> {
    let signals = shown.signals.iter_enumerated().filter(|(_, signal)| signal.aspect != Aspect::Stop);
    signals.map(|(id, signal)| format!("{} {}", layout.name_of(id), signal.aspect.word())).collect()
}

fn routes(layout: &Layout, shown: &Indications) -> Vec<String> {
    let keyed = shown.routes.iter().filter(|entry| layout.is_set_by_signaller(&layout.routes[entry.route]));
    keyed.map(|entry| format!("{} {}", layout.name_of(entry.route), entry.state.word())).collect()
}

fn occupied_sections(layout: &Layout, shown: &Indications) -> Vec<String> {
    let occupied = shown.sections.iter_enumerated().filter(|(_, section)| section.occupied);
    occupied.map(|(id, _)| layout.name_of(id).to_owned()).collect()
}

fn train_numbers(layout: &Layout, shown: &Indications) -> Vec<String> {
    let mut numbers = Vec::new();
    for (id, section) in shown.sections.iter_enumerated() {
        if let Some(number) = section.number {
            numbers.push(format!("{number} on {}", layout.name_of(id)));
        }
    }
    numbers
}

fn printer_strip(layout: &Layout, shown: &Indications) -> Vec<String> {
    shown.printer.iter().map(|print| format!("{} {}", print.time, layout.name_of(print.key))).collect()
}

fn refusal(layout: &Layout, shown: &Indications) -> Vec<String> {
    match &shown.refusal {
        Some(refusal) => vec![Language::ENGLISH.refusal(layout, refusal)],
        None => Vec::new(),
    }
}

fn bookmarks(recording: &Recording) -> Vec<String> {
    recording.bookmarks.iter().map(|(time, note)| format!("{time} {note:?}")).collect()
}
