//! `stelltisch simulate`

use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use serde_json::{Value, json};

use super::replay::Record;
use super::{Failure, say};
use crate::base::{Language, Time};
use crate::railway::field::{Doing, Happening, TrainView};
use crate::safety::monitor::Monitor;
use crate::shift::Recorder;
use crate::simulation::signaller::Wait;
use crate::simulation::{Event, Operator, Scenario, Simulation, Tally};
use crate::training::{Examiner, Finding};

/// After the last train is due, the run is given up once no train has got anywhere for this long.
const PATIENCE: Duration = Duration::from_secs(3 * 3600);
/// Shorter runs are over before a progress bar could be read.
const LONG_RUN: usize = 100;

#[derive(Debug, clap::Args)]
pub(super) struct Options {
    /// A built-in station or scenario, or a layout or scenario file
    #[arg(value_name = "STATION|SCENARIO")]
    what: PathBuf,
    /// The timetable to work, in place of the usual one
    #[arg(long, value_name = "CSV")]
    timetable: Option<PathBuf>,
    /// Decides the delays, and when the neighbours keep the station waiting
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Prints the result as JSON
    #[arg(long)]
    json: bool,
    /// Has the safety monitor watch the run, and fails if it finds anything
    #[arg(long)]
    monitor: bool,
    /// Marks the automatic signaller's work like a trainee's, and fails on any finding
    #[arg(long)]
    assess: bool,
    #[command(flatten)]
    record: Record,
}

impl Options {
    pub fn run(self, out: &mut impl Write) -> Result<(), Failure> {
        let mut scenario = Scenario { signaller: true, ..super::scenario(self.what, self.timetable)? };
        scenario.conditions.seed = self.seed.unwrap_or(scenario.conditions.seed);
        super::check_workable(&scenario)?;
        let mut simulation = Simulation::start(scenario);
        let mut recorder = self.record.begin(&mut simulation)?;
        let mut watchers = Watchers {
            monitor: self.monitor.then(|| Monitor::new(&simulation)),
            examiner: self.assess.then(|| Examiner::new(&simulation, Operator::Automatic)),
            have_objected: false,
        };
        let tally = work(&mut simulation, &mut watchers, recorder.as_mut());
        let recorded = recorder.map(|recorder| recorder.finish(&mut simulation));
        let (trains, completed) = (tally.runs.len(), tally.completed());
        let (mean, max) = tally.delays();
        if self.json {
            let result = json!({
                "trains": trains,
                "completed": completed,
                "mean_delay_s": (mean.as_secs_f64() * 10.0).round() / 10.0,
                "max_delay_s": max.as_secs(),
                "emergency_keys": tally.emergency_keys,
                "accidents": tally.accidents,
                "digest": simulation.digest(),
                "runs": runs_to_json(&simulation, &tally),
            });
            writeln!(out, "{result}")?;
        } else {
            writeln!(out, "{completed} of {trains} trains completed by {}", simulation.now())?;
            writeln!(out, "delay: mean {} s, greatest {} s", mean.as_secs(), max.as_secs())?;
            writeln!(out, "emergency keys: {}, accidents: {}", tally.emergency_keys, tally.accidents)?;
            writeln!(out, "digest: {}", simulation.digest())?;
        }
        for train in simulation.trains().iter().filter(|train| train.service.is_some()) {
            say(&left_over(&simulation, train));
        }
        recorded.transpose()?;
        if completed == trains && !watchers.have_objected { Ok(()) } else { Err(Failure::Unmet) }
    }
}

/// Where a train is left, and what it waits for.
fn left_over(simulation: &Simulation, train: &TrainView) -> String {
    let layout = simulation.layout();
    let cause = match simulation.wait_of(&train.id) {
        _ if train.doing == Doing::Wrecked => String::new(),
        Some(Wait::For(other)) => format!(": it waits for {other} to make way"),
        Some(Wait::Route(route)) => format!(": it waits for route {}", layout.name_of(route)),
        Some(Wait::WouldJam(other)) => format!(": to move it would shut in {other}"),
        Some(Wait::Fault) => ": a fault is in its way".to_owned(),
        Some(Wait::NoWay) => ": no way leads on from there".to_owned(),
        Some(Wait::Turn) => ": an earlier train has yet to go".to_owned(),
        Some(Wait::Halted) => ": it has been told to stop".to_owned(),
        None => String::new(),
    };
    format!("train {} is left {}{cause}", train.id, Language::ENGLISH.doing(layout, train.doing))
}

/// Those who have been asked to look over the signaller's shoulder.
struct Watchers {
    monitor: Option<Monitor>,
    examiner: Option<Examiner>,
    have_objected: bool,
}

impl Watchers {
    /// What they say against the latest step.
    fn watch(&mut self, simulation: &Simulation, events: &[(Time, Event)]) -> Vec<String> {
        let mut objections = Vec::new();
        for violation in self.monitor.iter_mut().flat_map(|monitor| monitor.watch(simulation, events)) {
            objections.push(format!("unsafe at {}: {}", simulation.now(), violation.describe(simulation.layout())));
        }
        if let Some(examiner) = &mut self.examiner {
            let events: Vec<Event> = events.iter().map(|(_, event)| event.clone()).collect();
            objections.extend(examiner.watch(simulation, &events).iter().map(describe));
        }
        self.have_objected |= !objections.is_empty();
        objections
    }

    fn conclude(&mut self, simulation: &Simulation) {
        for finding in self.examiner.iter().flat_map(|examiner| examiner.conclude(simulation)) {
            say(&describe(&finding));
            self.have_objected = true;
        }
    }
}

fn describe(finding: &Finding) -> String {
    format!("finding at {}: {}", finding.time, finding.text.get(Language::ENGLISH))
}

/// Runs until every train is done with, or nothing more moves.
fn work(simulation: &mut Simulation, watchers: &mut Watchers, mut recorder: Option<&mut Recorder>) -> Tally {
    let mut tally = Tally::new(&simulation.scenario().services);
    let trains = tally.runs.len();
    let bar = if trains < LONG_RUN { ProgressBar::hidden() } else { ProgressBar::new(trains as u64) };
    bar.set_style(
        ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len} trains").unwrap_or(ProgressStyle::default_bar()),
    );
    let times = tally.runs.iter().map(|run| run.service.departure.unwrap_or(run.service.due()));
    let mut busy_until =
        times.chain(simulation.scenario().script.iter().map(|(time, _)| *time)).max().unwrap_or_default();
    while !simulation.is_finished() && simulation.step(busy_until + PATIENCE) {
        let events = simulation.take_events();
        for objection in watchers.watch(simulation, &events) {
            bar.suspend(|| say(&objection));
        }
        for (time, event) in events {
            tally.note(simulation.layout(), time, &event);
            if let Event::Train(_, Happening::Left(_) | Happening::Stabled(_)) = event {
                busy_until = busy_until.max(time);
                bar.set_message(time.short());
                bar.inc(1);
                recorder.iter_mut().for_each(|recorder| recorder.record(simulation));
            }
        }
    }
    bar.finish_and_clear();
    watchers.conclude(simulation);
    tally
}

fn runs_to_json(simulation: &Simulation, tally: &Tally) -> Value {
    let clock = |time: Option<Time>| time.map(|time| time.to_string());
    let each = tally.runs.iter().map(|run| {
        json!({
            "train": run.service.id,
            "track": run.track.map(|track| simulation.layout().name_of(track)),
            "arrival": clock(run.arrived),
            "departure": clock(run.departed),
            "delay_s": run.delay().map(|delay| delay.as_secs()),
            "completed": run.is_completed(),
        })
    });
    each.collect()
}
