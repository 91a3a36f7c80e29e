//! `stelltisch verify`

use std::io::Write;
use std::path::PathBuf;

use indicatif::ProgressBar;
use serde_json::json;

use super::Failure;
use crate::layout::Station;
use crate::safety::verify::verify;

#[derive(Debug, clap::Args)]
pub(super) struct Options {
    /// A built-in station, or a layout file
    station: PathBuf,
    /// Prints the result as JSON
    #[arg(long)]
    json: bool,
}

impl Options {
    pub fn run(self, out: &mut impl Write) -> Result<(), Failure> {
        let station = Station::load(&self.station)?;
        let bar = ProgressBar::no_length();
        let verdict = verify(&station, &|done, of| {
            bar.set_length(of.unwrap_or(done) as u64);
            bar.set_position(done as u64);
        });
        bar.finish_and_clear();
        let found = verdict.counter_example.as_ref();
        if self.json {
            let result = json!({
                "station": station.name(),
                "safe": found.is_none(),
                "pairs": verdict.pairs,
                "attempts": verdict.attempts,
                "states": verdict.states.map(|(states, _)| states),
                "steps": verdict.states.map(|(_, steps)| steps),
                "covered": verdict.covered,
                "not_covered": verdict.not_covered,
                "violation": found.map(|example| &example.violation),
                "drill": found.map(|example| &example.drill),
            });
            writeln!(out, "{result}")?;
        } else if let Some(example) = found {
            writeln!(
                out,
                "# {} is unsafe: {}\n{}\nstate",
                station.name(),
                example.violation,
                example.drill.join("\n")
            )?;
        } else {
            writeln!(out, "{}: no unsafe state found", station.name())?;
            for (title, lines) in [("covered", &verdict.covered), ("not covered", &verdict.not_covered)] {
                lines.iter().try_for_each(|line| writeln!(out, "{title}: {line}"))?;
            }
        }
        if found.is_none() { Ok(()) } else { Err(Failure::Unmet) }
    }
}
