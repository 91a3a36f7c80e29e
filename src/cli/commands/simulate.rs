//! `stelltisch simulate`: has the automatic signaller work a timetable, and says how well that went.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use serde_json::{Value, json};

use super::inputs;
use super::record::{self, RecordArgs};
use crate::base::{Error, Language, Time};
use crate::cli::Status;
use crate::cli::console::{Console, say};
use crate::cli::used_files::UsedFiles;
use crate::layout::{Layout, SectionId};
use crate::railway::field::{Doing, TrainView};
use crate::safety::monitor::Monitor;
use crate::shift::Recorder;
use crate::simulation::signaller::WaitReason;
use crate::simulation::timetable::Book;
use crate::simulation::{Event, Operator, Scenario, Simulation, Tally};
use crate::training::{Examiner, Finding};

/// After the last train is due, the run is given up once no train has got anywhere for this long.
const PATIENCE: Duration = Duration::from_hours(3);
/// A run with fewer trains is over before a progress bar could be read.
const MIN_TRAINS_FOR_BAR: usize = 100;
/// A note names this many trains, and counts the others.
const MAX_TRAINS_NAMED: usize = 10;

#[derive(Debug, clap::Args)]
pub(super) struct SimulateArgs {
    /// A built-in station or scenario, or a layout or scenario file
    #[arg(value_name = "STATION|SCENARIO")]
    what: PathBuf,
    /// The timetable to work, in place of the usual one: CSV or a workbook, or FILE#SHEET
    #[arg(long, value_name = "FILE")]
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
    record: RecordArgs,
}

impl SimulateArgs {
    pub fn run(self, console: &mut Console) -> Result<Status, Error> {
        let mut used_files = UsedFiles::new();
        let scenario = self.load_scenario(&mut used_files)?;
        inputs::check_workable(&scenario)?;

        let mut simulation = Simulation::start(scenario);
        let mut recorder = self.record.begin(&mut simulation, &used_files)?;
        let mut onlookers = self.onlookers(&simulation);
        let tally = work_timetable(&mut simulation, &mut onlookers, recorder.as_mut());
        record::finish(recorder, &mut simulation, console);

        if self.json {
            console.print_line(result_to_json(&simulation, &tally));
        } else {
            print_result(&simulation, &tally, console);
        }
        for note in notes_on_tracks(simulation.layout(), &tally) {
            say(note);
        }
        for train in simulation.trains().iter().filter(|train| train.service.is_some()) {
            say(describe_left_over(&simulation, train));
        }

        let all_completed = tally.completed_count() == tally.runs.len();
        Ok(Status::done_if(all_completed && !onlookers.have_objected))
    }

    fn load_scenario(&self, used_files: &mut UsedFiles) -> Result<Scenario, Error> {
        let named = inputs::load_scenario(&self.what)?;
        used_files.add_scenario("the scenario", &self.what, &named);
        if let Some(path) = &self.timetable {
            used_files.add("the timetable", &Book::file_of(path));
        }

        let mut scenario = inputs::apply_timetable(named, self.timetable.as_deref())?;
        scenario.starts_with_signaller = true;
        if let Some(seed) = self.seed {
            scenario.conditions.seed = seed;
        }
        Ok(scenario)
    }

    fn onlookers(&self, simulation: &Simulation) -> Onlookers {
        let mut onlookers = Onlookers::default();
        if self.monitor {
            onlookers.monitor = Some(Monitor::new(simulation));
        }
        if self.assess {
            onlookers.examiner = Some(Examiner::new(simulation, Operator::Automatic));
        }
        onlookers
    }
}

/// Those who have been asked to look over the automatic signaller's shoulder.
#[derive(Default)]
struct Onlookers {
    monitor: Option<Monitor>,
    examiner: Option<Examiner>,
    have_objected: bool,
}

impl Onlookers {
    /// What they say against the latest step.
    fn watch(&mut self, simulation: &Simulation, events: &[(Time, Event)]) -> Vec<String> {
        let mut objections = Vec::new();
        if let Some(monitor) = &mut self.monitor {
            for violation in monitor.watch(simulation, events) {
                objections.push(format!("unsafe at {}: {}", simulation.now(), violation.describe(simulation.layout())));
            }
        }
        if let Some(examiner) = &mut self.examiner {
            let events: Vec<Event> = events.iter().map(|(_, event)| event.clone()).collect();
            objections.extend(examiner.watch(simulation, &events).iter().map(describe_finding));
        }
        self.have_objected |= !objections.is_empty();
        objections
    }

    /// What they can say only once the run is over.
    fn conclude(&mut self, simulation: &Simulation) -> Vec<String> {
        let Some(examiner) = &self.examiner else { return Vec::new() };
        let objections: Vec<String> = examiner.conclude(simulation).iter().map(describe_finding).collect();
        self.have_objected |= !objections.is_empty();
        objections
    }
}

fn describe_finding(finding: &Finding) -> String {
    format!("finding at {}: {}", finding.time, finding.drill_text.get(Language::ENGLISH))
}

/// Runs until every train is done with, or nothing more moves.
fn work_timetable(
    simulation: &mut Simulation,
    onlookers: &mut Onlookers,
    mut recorder: Option<&mut Recorder>,
) -> Tally {
    let mut tally = Tally::new(&simulation.scenario().services);
    let bar = progress_bar(tally.runs.len());
    let mut busy_until = last_planned_time(simulation.scenario());

    while !simulation.is_finished() && simulation.step(busy_until + PATIENCE) {
        let events = simulation.take_events();
        for objection in onlookers.watch(simulation, &events) {
            bar.suspend(|| say(objection));
        }
        for (time, event) in events {
            tally.note(simulation.layout(), time, &event);
            if matches!(event, Event::Train(_, happening) if happening.ends_run()) {
                busy_until = busy_until.max(time);
                bar.set_message(time.short());
                bar.inc(1);
                if let Some(recorder) = &mut recorder {
                    recorder.record(simulation);
                }
            }
        }
    }

    bar.finish_and_clear();
    for objection in onlookers.conclude(simulation) {
        say(objection);
    }
    tally
}

/// The latest time in a scenario's timetable and script.
fn last_planned_time(scenario: &Scenario) -> Time {
    let train_times = scenario.services.iter().map(|service| service.departure.unwrap_or(service.first_booked_time()));
    let script_times = scenario.script.iter().map(|(time, _)| *time);
    train_times.chain(script_times).max().unwrap_or_default()
}

fn progress_bar(trains: usize) -> ProgressBar {
    if trains < MIN_TRAINS_FOR_BAR {
        return ProgressBar::hidden();
    }
    let style = ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len} trains");
    ProgressBar::new(trains as u64).with_style(style.unwrap_or(ProgressStyle::default_bar()))
}

fn print_result(simulation: &Simulation, tally: &Tally, console: &mut Console) {
    let delays = tally.delays();
    console.print_line(format!(
        "{} of {} trains completed by {}",
        tally.completed_count(),
        tally.runs.len(),
        simulation.now()
    ));
    console.print_line(format!("delay: mean {} s, greatest {} s", delays.mean.as_secs(), delays.greatest.as_secs()));
    console.print_line(format!("emergency keys: {}, accidents: {}", tally.emergency_keys, tally.accidents));
    console.print_line(format!("digest: {}", simulation.digest()));
}

fn result_to_json(simulation: &Simulation, tally: &Tally) -> Value {
    let delays = tally.delays();
    let mean_delay_in_tenths = (delays.mean.as_secs_f64() * 10.0).round();
    json!({
        "trains": tally.runs.len(),
        "completed": tally.completed_count(),
        "mean_delay_s": mean_delay_in_tenths / 10.0,
        "max_delay_s": delays.greatest.as_secs(),
        "emergency_keys": tally.emergency_keys,
        "accidents": tally.accidents,
        "digest": simulation.digest(),
        "runs": runs_to_json(simulation.layout(), tally),
    })
}

fn runs_to_json(layout: &Layout, tally: &Tally) -> Vec<Value> {
    let mut runs = Vec::new();
    for run in &tally.runs {
        runs.push(json!({
            "train": run.service.id,
            "track": run.track.map(|track| layout.name_of(track)),
            "arrival": run.arrived.map(|time| time.to_string()),
            "departure": run.departed.map(|time| time.to_string()),
            "delay_s": run.delay().map(|delay| delay.as_secs()),
            "completed": run.is_completed(),
            "forms": run.service.forms,
            "formed_of": Vec::from_iter(run.service.feeders().map(|feeder| &feeder.id)),
        }));
    }
    runs
}

/// A note for each booked track at which trains did not call, with the first of those trains.
fn notes_on_tracks(layout: &Layout, tally: &Tally) -> Vec<String> {
    let mut moved: BTreeMap<SectionId, Vec<String>> = BTreeMap::new();
    for run in tally.runs.iter().filter(|run| run.arrived.is_some()) {
        if let Some(booked) = run.service.track
            && let Some(used) = run.track
            && used != booked
        {
            moved.entry(booked).or_default().push(format!("{} at {}", run.service.id, layout.name_of(used)));
        }
    }

    let mut notes = Vec::new();
    for (booked, mut trains) in moved {
        if trains.len() > MAX_TRAINS_NAMED {
            let more = trains.split_off(MAX_TRAINS_NAMED).len();
            trains.push(format!("and {more} more"));
        }
        let booked = layout.name_of(booked);
        notes.push(format!("note: booked for track {booked}, but called at another: {}", trains.join(", ")));
    }
    notes
}

/// Where a train is left at the end of the run, and what it waits for.
fn describe_left_over(simulation: &Simulation, train: &TrainView) -> String {
    let layout = simulation.layout();
    let sentence = format!("train {} is left {}", train.id, Language::ENGLISH.doing(layout, train.doing));
    match simulation.reason_for_wait(&train.id) {
        Some(wait) if train.doing != Doing::Wrecked => format!("{sentence}: {}", describe_wait(layout, wait)),
        _ => sentence,
    }
}

fn describe_wait(layout: &Layout, wait: WaitReason) -> String {
    match wait {
        WaitReason::TrainInTheWay(other) => format!("it waits for {other} to make way"),
        WaitReason::RouteInTheWay(route) => format!("it waits for route {}", layout.name_of(route)),
        WaitReason::WouldJam(other) => format!("to move it would shut in {other}"),
        WaitReason::Fault => "a fault is in its way".to_owned(),
        WaitReason::NoWay => "no way leads on from there".to_owned(),
        WaitReason::NotItsTurn => "an earlier train has yet to go".to_owned(),
        WaitReason::Capped(key) => format!("key {} has a cap", layout.name_of(key)),
        WaitReason::AwaitsVehicles(feeder) => format!("it waits for the vehicles of {feeder}"),
        WaitReason::Halted => "it has been told to stop".to_owned(),
    }
}
