//! A trial run: the automatic signaller works the plan, and each train's delay is put down to its greatest cause.

use std::collections::{BTreeMap, HashMap};
use std::ops::ControlFlow;
use std::sync::Arc;
use std::time::Duration;

use super::sheet::ShiftPlan;
use super::survey::Survey;
use crate::base::Time;
use crate::layout::SectionId;
use crate::railway::field::{Doing, Happening, Service, TrainId, TrainView};
use crate::shift::window::TrafficLog;
use crate::simulation::signaller::WaitReason;
use crate::simulation::timetable::Row;
use crate::simulation::{Event, Scenario, Simulation, TrainRun};

/// After the last train is due, the run is given up once no train has got anywhere for this long.
const PATIENCE: Duration = Duration::from_hours(1);
/// How often the trains are asked what they wait for.
const ASKING_INTERVAL: Duration = Duration::from_secs(10);
/// In a jam, only so many of the trains that wait are asked each time.
const MOST_TRAINS_ASKED: usize = 16;
/// A train that is less late than this is on time.
const LEAST_DELAY: Duration = Duration::from_secs(60);

pub(crate) struct Trial {
    /// The plan that was tried.
    pub plan: ShiftPlan,
    pub traffic: TrafficLog,
    pub end: Time,
    /// By the address of the row in `plan`, which a row keeps until it is changed.
    results: HashMap<usize, TrialResult>,
}

/// How one train has fared.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TrialResult {
    pub is_completed: bool,
    pub delay: Duration,
    /// None for a train that was on time.
    pub cause: Option<DelayCause>,
    /// The track that it had, where that is not the booked one.
    pub other_track: Option<SectionId>,
}

impl TrialResult {
    pub fn is_off_plan(&self) -> bool {
        self.cause.is_some() || self.other_track.is_some()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum DelayCause {
    HandedOverLate,
    /// The train that brings its vehicles came late.
    Feeder(TrainId),
    /// This train, or these vehicles, had to make way first.
    Train(TrainId),
    Fault,
    Closure,
    /// The line was not free, or the neighbour did not give it.
    Line,
    /// Routes for other trains were in its way.
    Routes,
    /// It never stood waiting, but was slowed or had too little time.
    Running,
}

/// A train of the timetable. A name alone may be used twice.
type TrainKey = (TrainId, Time);

fn key_of(train: &Service) -> TrainKey {
    (train.id.clone(), train.first_booked_time())
}

impl Trial {
    /// `report` is told the share of the work that is done. None where it breaks the run off, or the plan has a mistake.
    pub fn run(plan: ShiftPlan, survey: &Survey, report: impl Fn(f32) -> ControlFlow<()>) -> Option<Self> {
        let mut scenario = survey.scenario.clone()?;
        scenario.starts_with_signaller = true;
        let start = scenario.start;
        let last_due = scenario.services.iter().filter_map(|train| train.departure.max(train.arrival)).max();
        let last_due = last_due.unwrap_or(start);
        let services = survey.trains.iter().flatten().filter(|train| train.first_booked_time() >= survey.start);
        let in_shift = Scenario { services: services.cloned().collect(), ..Scenario::empty(scenario.station.clone()) };
        let mut traffic = TrafficLog::new(&in_shift);
        let mut simulation = Simulation::start(scenario);
        let mut losses = Losses::default();

        let mut busy_until = last_due;
        while !simulation.is_finished() && simulation.now() < busy_until + PATIENCE {
            simulation.advance(ASKING_INTERVAL);
            for (time, event) in simulation.take_events() {
                traffic.note(time - survey.day_shift, &event);
                if let Event::Train(_, Happening::Left(_) | Happening::Arrived(_) | Happening::Stabled(_)) = event {
                    busy_until = busy_until.max(time);
                }
            }
            losses.ask_trains(&simulation, survey.day_shift);
            let share_done = (simulation.now() - start).div_duration_f32(last_due + ASKING_INTERVAL - start);
            report(share_done.min(1.0)).continue_value()?;
        }

        let end = simulation.now() - survey.day_shift;
        let results = results_by_row(&plan, survey, &traffic, &losses, end);
        Some(Self { plan, traffic, end, results })
    }

    /// None for a row that has been changed since, or whose train was not in the shift.
    pub fn result_of(&self, row: &Arc<Row>) -> Option<&TrialResult> {
        self.results.get(&Arc::as_ptr(row).addr())
    }

    pub fn results(&self) -> impl Iterator<Item = &TrialResult> {
        self.results.values()
    }
}

fn results_by_row(
    plan: &ShiftPlan,
    survey: &Survey,
    traffic: &TrafficLog,
    losses: &Losses,
    end: Time,
) -> HashMap<usize, TrialResult> {
    let runs: BTreeMap<TrainKey, &TrainRun> = traffic.runs().iter().map(|run| (key_of(&run.service), run)).collect();
    let mut results = HashMap::new();
    for (row, train) in plan.sheet.rows().iter().zip(&survey.trains) {
        let Some(run) = train.as_ref().and_then(|train| runs.get(&key_of(train))) else { continue };
        let delay = run.delay_by(end).unwrap_or_default();
        let is_late = delay >= LEAST_DELAY || !run.is_completed();
        let result = TrialResult {
            is_completed: run.is_completed(),
            delay,
            cause: is_late.then(|| losses.greatest_cause(run, &runs)),
            other_track: run.track.filter(|track| run.service.track.is_some_and(|booked| booked != *track)),
        };
        results.insert(Arc::as_ptr(row).addr(), result);
    }
    results
}

/// The time that each train has lost to each cause.
#[derive(Default)]
struct Losses(BTreeMap<TrainKey, Vec<(DelayCause, Duration)>>);

impl Losses {
    fn ask_trains(&mut self, simulation: &Simulation, day_shift: Duration) {
        let mut asked = 0;
        for train in simulation.trains() {
            let Some(service) = &train.service else { continue };
            // The lateness of a formed train is that of its feeders.
            let handed_over = if service.from.is_some() { service.lateness } else { Duration::ZERO };
            let key = (service.id.clone(), service.first_booked_time() - day_shift);
            let losses = self.0.entry(key).or_insert_with(|| vec![(DelayCause::HandedOverLate, handed_over)]);
            if asked < MOST_TRAINS_ASKED && is_held(&train) {
                asked += 1;
                let cause = cause_of_wait(simulation, &train);
                match losses.iter_mut().find(|(known, _)| *known == cause) {
                    Some((_, lost)) => *lost += ASKING_INTERVAL,
                    None => losses.push((cause, ASKING_INTERVAL)),
                }
            }
        }
    }

    fn greatest_cause(&self, run: &TrainRun, runs: &BTreeMap<TrainKey, &TrainRun>) -> DelayCause {
        let mut losses = self.0.get(&key_of(&run.service)).cloned().unwrap_or_default();
        for feeder in run.service.working.iter().flat_map(|working| working.feeders_of(&run.service.id)) {
            let lateness = runs.get(&key_of(feeder)).and_then(|feeder| feeder.delay());
            losses.push((DelayCause::Feeder(feeder.id.clone()), lateness.unwrap_or(Duration::MAX)));
        }
        let greatest = losses.into_iter().filter(|(_, lost)| !lost.is_zero()).max_by_key(|(_, lost)| *lost);
        greatest.map_or(DelayCause::Running, |(cause, _)| cause)
    }
}

fn is_held(train: &TrainView) -> bool {
    use Doing::*;
    matches!(train.doing, AtSignal(_) | AtDwarf(_) | WaitingForLine(_) | AtObstacle | BrokenDown | Overran(_) | Wrecked)
}

fn cause_of_wait(simulation: &Simulation, train: &TrainView) -> DelayCause {
    if matches!(train.doing, Doing::BrokenDown | Doing::Overran(_) | Doing::Wrecked) {
        return DelayCause::Fault;
    }
    match simulation.reason_for_wait(&train.id) {
        Some(WaitReason::TrainInTheWay(other) | WaitReason::WouldJam(other)) => DelayCause::Train(other),
        Some(WaitReason::AwaitsVehicles(feeder)) => DelayCause::Feeder(feeder),
        Some(WaitReason::Fault | WaitReason::Halted) => DelayCause::Fault,
        Some(WaitReason::Capped(_) | WaitReason::NoWay) => DelayCause::Closure,
        Some(WaitReason::RouteInTheWay(_)) => DelayCause::Routes,
        Some(WaitReason::NotItsTurn) | None => DelayCause::Line,
    }
}
