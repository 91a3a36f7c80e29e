//! `stelltisch run`: runs a drill, from a file or line by line from standard input. It begins on an empty
//! station, in a scenario, or at a moment of a recording.

use std::io::{self, BufRead, Read};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use super::inputs::{self, STANDARD_INPUT};
use super::record::{self, AssessedRecorder, RecordArgs};
use crate::base::{Error, Source, Time, decode};
use crate::cli::Status;
use crate::cli::console::{Console, say};
use crate::cli::used_files::UsedFiles;
use crate::layout::{KeyId, Station};
use crate::shift::{Recorder, Recording};
use crate::simulation::drill::{self, CommandAnswer, DrillCommand, DrillEntry, Mistake};
use crate::simulation::{BegunCommand, Input, Scenario, Simulation};

/// No more than this is read of one line of standard input.
const MAX_LINE_BYTES: u64 = 1 << 16;

/// Once nobody reads the results, standard input has to end within this time and this size. Else it counts as endless.
const MAX_WAIT_FOR_END: Duration = Duration::from_secs(3);
const MAX_BYTES_TO_END: u64 = 4 << 20;

#[derive(Debug, clap::Args)]
pub(super) struct RunArgs {
    /// A built-in station, or a layout file
    station: PathBuf,
    /// The drill, or - for standard input, which is run line by line
    drill: PathBuf,
    /// Starts from this scenario for the station, not from an empty one
    #[arg(long)]
    scenario: Option<PathBuf>,
    /// Takes over this recorded shift of the station, and runs the drill from there
    #[arg(long, value_name = "FILE", conflicts_with = "scenario")]
    from: Option<PathBuf>,
    /// The time at which the shift is taken over, in place of its end
    #[arg(long, value_name = "HH:MM:SS", requires = "from")]
    at: Option<Time>,
    #[command(flatten)]
    record: RecordArgs,
}

impl RunArgs {
    pub fn run(self, console: &mut Console) -> Result<Status, Error> {
        let mut used_files = UsedFiles::new();
        inputs::protect_drill(&self.drill, &mut used_files);
        let Beginning { mut simulation, past, held_keys } = match &self.from {
            Some(path) => self.take_over(path, &mut used_files)?,
            None => Beginning::of(Simulation::start(self.load_scenario(&mut used_files)?)),
        };

        // A file is read as a whole first, so that a mistake in it shows before anything is run or recorded.
        let whole_drill = if inputs::is_standard_input(&self.drill) {
            None
        } else {
            Some(WholeDrill::read(Source::read(&self.drill)?, &simulation)?)
        };

        let recorder = self.begin_recording(&mut simulation, past, &used_files)?;
        let mut runner = DrillRunner { simulation, recorder, held_keys, console, lines_read: 0, status: Status::Done };
        let outcome = match whole_drill {
            Some(drill) => runner.run_whole(drill),
            None => runner.run_standard_input(),
        };
        record::finish(runner.recorder.map(|assessed| assessed.recorder), &mut runner.simulation, runner.console);
        outcome?;
        Ok(runner.status)
    }

    fn begin_recording(
        &self,
        simulation: &mut Simulation,
        past: Option<Past>,
        used_files: &UsedFiles,
    ) -> Result<Option<AssessedRecorder>, Error> {
        let Some(Past { recorder, original }) = past else {
            let recorder = self.record.begin(simulation, used_files)?;
            return Ok(recorder.map(|recorder| AssessedRecorder::new(recorder, simulation, None)));
        };
        let recorder = self.record.go_on(recorder, used_files)?;
        Ok(recorder.map(|recorder| AssessedRecorder::new(recorder, simulation, Some(&original))))
    }

    fn take_over(&self, path: &Path, used_files: &mut UsedFiles) -> Result<Beginning, Error> {
        let station = Station::load(&self.station)?;
        used_files.add_station(&station);
        used_files.add("the shift that is taken over", path);
        let recording = Recording::open(path)?;
        inputs::warn_about(&recording);
        let recorded_at = recording.scenario.station.name();
        if recorded_at != station.name() {
            return Err(Error::in_file(
                &recording.name,
                format!("is a shift at {recorded_at}, not at {}", station.name()),
            ));
        }

        let cut = recording.cut_at_time_of_day(self.at)?;
        let held_keys = recording.keys_about_to_come_up(cut);
        if self.record.is_asked_for()
            && let Some(shift) = recording.take_over(cut, |_| ControlFlow::Continue(()))?
        {
            inputs::remark_on(&recording, shift.fidelity);
            let past = Past { recorder: shift.recorder, original: recording };
            return Ok(Beginning { simulation: shift.simulation, past: Some(past), held_keys });
        }
        let (simulation, fidelity) = recording.simulation_at(cut)?;
        inputs::remark_on(&recording, fidelity);
        Ok(Beginning { held_keys, ..Beginning::of(simulation) })
    }

    fn load_scenario(&self, used_files: &mut UsedFiles) -> Result<Scenario, Error> {
        let station = Station::load(&self.station)?;
        used_files.add_station(&station);
        let Some(name_or_path) = &self.scenario else { return Ok(Scenario::empty(station)) };

        let scenario = Scenario::load(name_or_path)?;
        used_files.add_scenario("the scenario", name_or_path, &scenario);
        inputs::say_remarks(&scenario);
        // The station that the command names takes the place of the scenario's own.
        Scenario::from_sources(station, scenario.file, scenario.timetable)
    }
}

/// What a drill begins with.
struct Beginning {
    simulation: Simulation,
    /// None unless a shift has been taken over and is to be recorded.
    past: Option<Past>,
    /// The keys that a person was in the middle of pressing.
    held_keys: Vec<KeyId>,
}

/// All of a shift up to where it has been taken over.
struct Past {
    recorder: Recorder,
    original: Recording,
}

impl Beginning {
    fn of(simulation: Simulation) -> Self {
        Self { simulation, past: None, held_keys: Vec::new() }
    }
}

/// A drill that has been read to its end and has no mistake in it.
struct WholeDrill {
    source: Source,
    entries: Vec<DrillEntry>,
}

impl WholeDrill {
    fn read(source: Source, simulation: &Simulation) -> Result<Self, Error> {
        let entries = drill::read(simulation.layout(), &source)?;
        Ok(Self { source, entries })
    }
}

/// The line that a command stands on, for messages.
#[derive(Clone, Copy)]
struct DrillLine<'a> {
    file: &'a str,
    /// Counts from 1.
    number: usize,
    text: &'a str,
}

impl DrillLine<'_> {
    fn error(self, mistake: Mistake) -> Error {
        mistake.into_problem(self.file, self.number, self.text).into()
    }
}

struct DrillRunner<'a> {
    simulation: Simulation,
    recorder: Option<AssessedRecorder>,
    /// The keys that come up as soon as the drill does more than look.
    held_keys: Vec<KeyId>,
    console: &'a mut Console,
    /// How many lines of standard input have been read.
    lines_read: usize,
    status: Status,
}

impl DrillRunner<'_> {
    fn run_whole(&mut self, drill: WholeDrill) -> Result<(), Error> {
        let lines: Vec<&str> = drill.source.text.lines().collect();
        for DrillEntry { line: number, command } in drill.entries {
            self.execute(command, DrillLine { file: &drill.source.name, number, text: lines[number - 1] })?;
        }
        Ok(())
    }

    /// Answers each line as it comes, so that another program can hold a conversation with this one.
    fn run_standard_input(&mut self) -> Result<(), Error> {
        let mut input = io::stdin().lock();
        if is_utf16(input.fill_buf().map_err(unreadable)?) {
            // UTF-16 cannot be cut into lines before it is decoded.
            let source = Source::read_from(STANDARD_INPUT.to_owned(), input)?;
            return self.run_whole(WholeDrill::read(source, &self.simulation)?);
        }
        while !self.console.is_closed() {
            let Some(line) = next_line(&mut input)? else { return Ok(()) };
            self.run_text(&line)?;
        }
        drop(input);
        self.run_rest_unread()
    }

    /// Goes on where nobody reads the results any more. A drill that ends still gets its true status and its whole
    /// recording. An endless one is broken off, and does not pass for done.
    fn run_rest_unread(&mut self) -> Result<(), Error> {
        let Some(rest) = rest_of_standard_input() else {
            if self.status == Status::Unmet {
                return Ok(());
            }
            let cause = format!("was broken off after line {}, since nobody reads the results", self.lines_read);
            return Err(Error::in_file(STANDARD_INPUT, cause));
        };
        let mut input = rest.as_slice();
        while let Some(line) = next_line(&mut input)? {
            self.run_text(&line)?;
        }
        Ok(())
    }

    /// Runs a piece of standard input. It is one line, unless its lines end in a bare carriage return.
    fn run_text(&mut self, text: &str) -> Result<(), Error> {
        for text in text.lines() {
            self.lines_read += 1;
            let line = DrillLine { file: STANDARD_INPUT, number: self.lines_read, text };
            let parsed = DrillCommand::parse(self.simulation.layout(), text).map_err(|mistake| line.error(mistake))?;
            if let Some(command) = parsed {
                self.execute(command, line)?;
            }
        }
        Ok(())
    }

    fn execute(&mut self, command: DrillCommand, line: DrillLine<'_>) -> Result<(), Error> {
        if !matches!(command, DrillCommand::State | DrillCommand::Expect(_)) {
            for key in self.held_keys.drain(..) {
                self.simulation.input(Input::KeyUp(key));
            }
        }
        let BegunCommand { answer, duration } =
            command.begin(&mut self.simulation).map_err(|mistake| line.error(mistake))?;
        self.simulation.advance(duration);

        // The recording comes first, so that whatever has been printed is also on the disk.
        if let Some(recorder) = &mut self.recorder {
            match answer {
                CommandAnswer::State(_) => recorder.record_printed(&mut self.simulation),
                _ => recorder.record(&mut self.simulation),
            }
        }

        match answer {
            CommandAnswer::Nothing => {}
            CommandAnswer::State(state) => self.console.print_line(state),
            CommandAnswer::Unmet(cause) => {
                say(format!("{}: line {}: at {}, {cause}", line.file, line.number, self.simulation.now()));
                self.status = Status::Unmet;
            }
        }
        Ok(())
    }
}

/// Whether a text begins with the byte-order mark of UTF-16, or with a letter that has a zero byte in it.
fn is_utf16(beginning: &[u8]) -> bool {
    matches!(beginning, [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [_, 0, ..] | [0, ..])
}

/// The input up to and with its next line feed, or none at its end.
fn next_line(input: &mut impl BufRead) -> Result<Option<String>, Error> {
    let mut bytes = Vec::new();
    input.take(MAX_LINE_BYTES).read_until(b'\n', &mut bytes).map_err(unreadable)?;
    Ok(if bytes.is_empty() { None } else { Some(decode(&bytes)) })
}

/// All that is still to come on standard input, or none where that does not end soon.
fn rest_of_standard_input() -> Option<Vec<u8>> {
    // A read cannot be given a time limit, so it has a thread that can be left behind.
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || {
        let mut rest = Vec::new();
        let read = io::stdin().take(MAX_BYTES_TO_END + 1).read_to_end(&mut rest);
        if read.is_ok_and(|length| length as u64 <= MAX_BYTES_TO_END) {
            sender.send(rest).ok();
        }
    });
    receiver.recv_timeout(MAX_WAIT_FOR_END).ok()
}

fn unreadable(cause: io::Error) -> Error {
    Error::in_file(STANDARD_INPUT, format!("cannot be read: {cause}"))
}
