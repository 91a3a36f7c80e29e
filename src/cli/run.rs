//! `stelltisch run`

use std::io::{BufRead, Read, Write};
use std::path::PathBuf;

use super::replay::Record;
use super::{Failure, say};
use crate::base::{Error, Source, decode};
use crate::layout::Station;
use crate::shift::Recorder;
use crate::simulation::drill::{self, Answer, Command};
use crate::simulation::{Scenario, Simulation};

const STANDARD_INPUT: &str = "standard input";
/// No more than this is read of one line of standard input.
const MAX_READ: u64 = 1 << 16;

#[derive(Debug, clap::Args)]
pub(super) struct Options {
    /// A built-in station, or a layout file
    station: PathBuf,
    /// The drill, or - for standard input, which is run line by line
    drill: PathBuf,
    /// Starts from this scenario for the station, not from an empty one
    #[arg(long)]
    scenario: Option<PathBuf>,
    #[command(flatten)]
    record: Record,
}

impl Options {
    pub fn run(self, out: &mut impl Write) -> Result<(), Failure> {
        let station = Station::load(&self.station)?;
        let scenario = match &self.scenario {
            Some(name) => Scenario::load(name).and_then(|s| Scenario::from_sources(station, s.file, s.timetable))?,
            None => Scenario::empty(station),
        };
        let mut simulation = Simulation::start(scenario);
        let source = (self.drill.as_os_str() != "-").then(|| Source::read(&self.drill)).transpose()?;
        // A drill with a mistake in it leaves no recording behind.
        source.iter().try_for_each(|source| drill::read(simulation.layout(), source).map(drop))?;
        let recorder = self.record.begin(&mut simulation)?;
        let mut runner = Runner { simulation, recorder, out, unmet: false };
        let ran = match &source {
            Some(source) => runner.run_source(source),
            None => runner.run_lines(std::io::stdin().lock()),
        };
        let recorded = runner.recorder.map(|recorder| recorder.finish(&mut runner.simulation));
        ran?;
        recorded.transpose()?;
        if runner.unmet { Err(Failure::Unmet) } else { Ok(()) }
    }
}

struct Runner<'a, W> {
    simulation: Simulation,
    recorder: Option<Recorder>,
    out: &'a mut W,
    unmet: bool,
}

impl<W: Write> Runner<'_, W> {
    /// A file is read as a whole first, so that a mistake in it shows before anything has run.
    fn run_source(&mut self, source: &Source) -> Result<(), Failure> {
        let lines: Vec<&str> = source.text.lines().collect();
        for (line, command) in drill::read(self.simulation.layout(), source)? {
            self.execute(command, &source.name, line, lines[line - 1])?;
        }
        Ok(())
    }

    fn run_lines(&mut self, mut input: impl BufRead) -> Result<(), Failure> {
        let unreadable = |cause| Error::in_file(STANDARD_INPUT, format!("cannot be read: {cause}"));
        // UTF-16 cannot be cut into lines before it is decoded.
        if matches!(input.fill_buf().map_err(unreadable)?, [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [_, 0, ..] | [0, ..]) {
            return self.run_source(&Source::read_from(STANDARD_INPUT.to_owned(), input)?);
        }
        let (mut bytes, mut line) = (Vec::new(), 0);
        while input.by_ref().take(MAX_READ).read_until(b'\n', &mut bytes).map_err(unreadable)? > 0 {
            for text in decode(&std::mem::take(&mut bytes)).lines() {
                line += 1;
                let command = Command::parse(self.simulation.layout(), text);
                if let Some(command) = command.map_err(|mistake| Error::from(mistake.at(STANDARD_INPUT, line, text)))? {
                    self.execute(command, STANDARD_INPUT, line, text)?;
                }
            }
        }
        Ok(())
    }

    fn execute(&mut self, command: Command, file: &str, line: usize, text: &str) -> Result<(), Failure> {
        let begun = command.begin(&mut self.simulation);
        let (answer, duration) = begun.map_err(|mistake| Error::from(mistake.at(file, line, text)))?;
        self.simulation.advance(duration);
        match (&mut self.recorder, &answer) {
            (Some(recorder), Answer::State(_)) => recorder.record_printed(&mut self.simulation),
            (Some(recorder), _) => recorder.record(&mut self.simulation),
            (None, _) => {}
        }
        match answer {
            Answer::Nothing => {}
            Answer::State(state) => {
                writeln!(self.out, "{state}")?;
                self.out.flush()?;
            }
            Answer::Unmet(what) => {
                say(&format!("{file}: line {line}: at {}, {what}", self.simulation.now()));
                self.unmet = true;
            }
        }
        Ok(())
    }
}
