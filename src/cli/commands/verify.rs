//! `stelltisch verify`: searches a station's interlocking for unsafe states.

use std::path::PathBuf;

use indicatif::ProgressBar;
use serde_json::{Value, json};

use crate::base::Error;
use crate::cli::Status;
use crate::cli::console::Console;
use crate::layout::Station;
use crate::safety::verify::{CounterExample, SearchReport, verify};

#[derive(Debug, clap::Args)]
pub(super) struct VerifyArgs {
    /// A built-in station, or a layout file
    station: PathBuf,
    /// Prints the result as JSON
    #[arg(long)]
    json: bool,
}

impl VerifyArgs {
    pub fn run(self, console: &mut Console) -> Result<Status, Error> {
        let station = Station::load(&self.station)?;
        let bar = ProgressBar::no_length();
        let report = verify(&station, &|done, total| {
            bar.set_length(total.unwrap_or(done) as u64);
            bar.set_position(done as u64);
        });
        bar.finish_and_clear();

        if self.json {
            console.print_line(to_json(&station, &report));
        } else if let Some(example) = &report.counter_example {
            print_as_drill(&station, example, console);
        } else {
            print_coverage(&station, &report, console);
        }
        Ok(Status::done_if(report.counter_example.is_none()))
    }
}

fn to_json(station: &Station, report: &SearchReport) -> Value {
    let example = report.counter_example.as_ref();
    json!({
        "station": station.name(),
        "safe": example.is_none(),
        "pairs": report.pairs,
        "attempts": report.attempts,
        "states": report.state_count.map(|count| count.states),
        "steps": report.state_count.map(|count| count.steps),
        "covered": report.covered,
        "not_covered": report.not_covered,
        "violation": example.map(|example| &example.violation),
        "drill": example.map(|example| &example.drill),
    })
}

/// Prints the way to an unsafe state so that it can be handed to `stelltisch run`.
fn print_as_drill(station: &Station, example: &CounterExample, console: &mut Console) {
    console.print_line(format!("# {} is unsafe: {}", station.name(), example.violation));
    console.print_line(example.drill.join("\n"));
    console.print_line("state");
}

fn print_coverage(station: &Station, report: &SearchReport, console: &mut Console) {
    console.print_line(format!("{}: no unsafe state found", station.name()));
    for line in &report.covered {
        console.print_line(format!("covered: {line}"));
    }
    for line in &report.not_covered {
        console.print_line(format!("not covered: {line}"));
    }
}
