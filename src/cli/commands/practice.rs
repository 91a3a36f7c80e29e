//! `stelltisch practice`: prints an exercise that is drawn for a topic.

use std::path::PathBuf;

use crate::base::Error;
use crate::cli::Status;
use crate::cli::console::Console;
use crate::layout::Station;
use crate::training::practice::{Practice, PracticeTopic};

#[derive(Debug, clap::Args)]
pub(super) struct PracticeArgs {
    /// A built-in station, or a layout file
    station: PathBuf,
    /// What is to be practised
    topic: PracticeTopic,
    /// The exercise's number; without it, any is taken
    #[arg(long, value_parser = clap::value_parser!(u32).range(1..=i64::from(*Practice::NUMBERS.end())))]
    seed: Option<u32>,
}

impl PracticeArgs {
    pub fn run(self, console: &mut Console) -> Result<Status, Error> {
        let station = Station::load(&self.station)?;
        let practice = Practice { station, topic: self.topic, number: self.seed.unwrap_or_else(Practice::any_number) };
        let Some(exercise) = practice.draw() else {
            let topics =
                PracticeTopic::all().filter(|topic| *topic != self.topic && topic.suits(practice.station.layout()));
            let others: Vec<String> = topics.map(PracticeTopic::word).collect();
            let advice = if others.is_empty() { String::new() } else { format!("; try {}", others.join(", ")) };
            let cause = format!("has no place for an exercise on `{}`{advice}", self.topic.word());
            return Err(Error::in_file(self.station.display(), cause));
        };
        console.print(exercise.text);
        Ok(Status::Done)
    }
}
