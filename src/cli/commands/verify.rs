//! `stelltisch verify`: searches a station's interlocking for unsafe states.

use std::ops::ControlFlow;
use std::path::PathBuf;

use indicatif::ProgressBar;
use serde_json::{Value, json};

use crate::base::Error;
use crate::cli::Status;
use crate::cli::console::Console;
use crate::layout::Station;
use crate::safety::verify::{CounterExample, SearchDepth, SearchReport, verify};

/// The steps of the progress bar.
const PERCENT: f32 = 100.0;

#[derive(Debug, clap::Args)]
pub(super) struct VerifyArgs {
    /// A built-in station, or a layout file
    station: PathBuf,
    /// Prints the result as JSON
    #[arg(long)]
    json: bool,
    /// Tries only the pairs of routes, even at a station that is small enough for all its states to be visited
    #[arg(long)]
    pairs: bool,
}

impl VerifyArgs {
    pub fn run(self, console: &mut Console) -> Result<Status, Error> {
        let station = Station::load(&self.station)?;
        let depth = if self.pairs { SearchDepth::Pairs } else { SearchDepth::Full };
        let bar = ProgressBar::new(PERCENT as u64);
        let report = verify(&station, depth, &|progress| {
            bar.set_position((progress.share_done * PERCENT) as u64);
            ControlFlow::Continue(())
        });
        bar.finish_and_clear();
        let report = report.ok_or_else(|| Error::plain("the search was cancelled"))?;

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
        "violation": example.map(|example| example.violation.describe(station.layout())),
        "drill": example.map(|example| &example.drill),
    })
}

/// Prints the way to an unsafe state so that it can be handed to `stelltisch run`.
fn print_as_drill(station: &Station, example: &CounterExample, console: &mut Console) {
    let violation = example.violation.describe(station.layout());
    console.print_line(format!("# {} is unsafe: {violation}", station.name()));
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
