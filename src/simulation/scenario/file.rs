//! Reading a scenario file. `docs/traffic.md` is the reference for its fields.

use std::time::Duration;

use serde::Deserialize;

use super::{Delays, Scenario};
use crate::base::{Error, Problem, Source, Time, Translated};
use crate::layout::{ElementId, Layout};
use crate::railway::field::{NeighbourConditions, Order};
use crate::railway::interlocking::Restrictions;
use crate::simulation::drill::{self, DrillCommand, StandingVehicles};
use crate::simulation::input::Input;
use crate::simulation::keying::Keying;

const VERSION: u32 = 1;
/// A time may lie this far before the one that it is held against, and still be meant as written. Further before the
/// start, it means the next day. Further before the script's previous line, it does not wait for that line.
const LOOK_BACK: Duration = Duration::from_secs(3600);

/// A scenario as it is written, with names and times still as text.
#[derive(Debug, Deserialize)]
#[serde(rename = "Scenario", deny_unknown_fields)]
pub(super) struct ScenarioFile {
    #[expect(dead_code, reason = "checked before the file is parsed")]
    version: u32,
    pub station: String,
    pub timetable: Option<String>,
    pub title: Option<Translated>,
    #[serde(default)]
    pub about: Translated,
    pub start: Option<String>,
    #[serde(default)]
    pub seed: u64,
    #[serde(default)]
    pub delays: Delays,
    #[serde(default)]
    pub reluctance: u8,
    #[serde(default)]
    pub signaller: bool,
    #[serde(default)]
    pub closed: Vec<String>,
    #[serde(default)]
    pub barred: Vec<String>,
    #[serde(default)]
    pub one_way: Vec<String>,
    #[serde(default)]
    pub vehicles: Vec<VehiclesDef>,
    #[serde(default)]
    pub faults: Vec<FaultDef>,
    /// Each entry is a time and a line of a drill.
    #[serde(default)]
    pub script: Vec<(String, String)>,
}

/// Vehicles that stand about at the start. Their length is in metres.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct VehiclesDef {
    pub name: String,
    pub track: String,
    pub length: u32,
    #[serde(default)]
    pub engine: bool,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct FaultDef {
    pub kind: String,
    pub on: Option<String>,
    pub from: Option<String>,
    pub until: Option<String>,
}

pub(super) fn parse(source: &Source) -> Result<ScenarioFile, Error> {
    source.parse_ron(VERSION)
}

/// Fills in a scenario that already has its station and timetable. Fails with every problem that the file has.
pub(super) fn apply(source: &Source, scenario: &mut Scenario) -> Result<(), Error> {
    let file = parse(source)?;
    let layout = scenario.station.shared_layout();
    let mut reader = ScenarioReader { source, layout: &layout, scenario, problems: Vec::new() };

    reader.read_start(&file);
    reader.check_ranges(&file);
    reader.read_settings(&file);
    for vehicles in &file.vehicles {
        reader.read_vehicles(vehicles);
    }
    for fault in &file.faults {
        reader.read_fault(fault);
    }
    reader.read_script(&file.script);
    if file.start.is_none() {
        reader.scenario.begin_on_the_eve_if_need_be();
    }
    Error::unless_empty(reader.problems)
}

/// Carries a file's fields over into a scenario, and gathers the problems on the way.
struct ScenarioReader<'a> {
    source: &'a Source,
    layout: &'a Layout,
    scenario: &'a mut Scenario,
    problems: Vec<Problem>,
}

impl ScenarioReader<'_> {
    /// Trains that are due before the start are left out, unless they all belong to the night that follows it.
    fn read_start(&mut self, file: &ScenarioFile) {
        let Some(text) = &file.start else { return };
        let Some(start) = self.check("start:", text, text.parse::<Time>()) else { return };
        self.scenario.start = start;
        if self.scenario.services.iter().all(|service| service.first_booked_time() + Time::DAY / 2 < start) {
            self.scenario.move_trains_to_next_day();
        }
        self.scenario.services.retain(|service| service.first_booked_time() >= start);
    }

    fn check_ranges(&mut self, file: &ScenarioFile) {
        let fields = [
            ("share:", file.delays.share <= 100),
            ("most:", file.delays.most <= Delays::MOST_SECONDS),
            ("reluctance:", file.reluctance <= 100),
        ];
        for (field, is_in_range) in fields {
            if !is_in_range {
                let cause = format!("a share is 0 to 100, and a delay at most {} seconds", Delays::MOST_SECONDS);
                self.problems.push(self.source.problem_near(&[field], cause));
            }
        }
    }

    fn read_settings(&mut self, file: &ScenarioFile) {
        let barred = self.find_all("barred:", &file.barred);
        let mut closed = self.find_all("closed:", &file.closed);
        // No train can use a section over which the apparatus sets no route.
        closed.extend_from_slice(&barred);
        let one_way = self.find_all("one_way:", &file.one_way);

        let scenario = &mut *self.scenario;
        if let Some(title) = &file.title {
            scenario.title = title.clone();
        }
        scenario.about = file.about.clone();
        scenario.delays = file.delays;
        scenario.starts_with_signaller = file.signaller;
        scenario.conditions = NeighbourConditions { seed: file.seed, reluctance: file.reluctance, closed };
        scenario.restrictions = Restrictions { barred, one_way };
    }

    fn read_vehicles(&mut self, written: &VehiclesDef) {
        let vehicles = StandingVehicles {
            name: &written.name,
            track: &written.track,
            metres: written.length,
            has_engine: written.engine,
        };
        if let Some(order) = self.check("vehicles:", &written.track, vehicles.order(self.layout)) {
            self.schedule(self.scenario.start, Input::Order(order));
        }
    }

    fn read_fault(&mut self, written: &FaultDef) {
        let from = match &written.from {
            Some(text) => self.time("faults:", text),
            None => Some(self.scenario.start),
        };
        let until = written.until.as_ref().and_then(|text| self.time("faults:", text));
        let fault = drill::fault(self.layout, &written.kind, written.on.as_deref());
        let fault = self.check("faults:", written.on.as_ref().unwrap_or(&written.kind), fault);

        let Some(fault) = fault else { return };
        let Some(from) = from else { return };
        self.schedule(from, Input::Order(Order::Fault(fault)));

        let Some(until_text) = &written.until else { return };
        let Some(until) = until else { return };
        if until <= from {
            self.report("faults:", until_text, "a fault must end after it begins");
        }
        self.schedule(until, Input::Order(Order::Repair(fault.part(self.layout))));
    }

    /// Lines with the same time follow one another, since keys that were down together would be one operation.
    fn read_script(&mut self, script: &[(String, String)]) {
        let mut previous_end = Time::default();
        for (time, line) in script {
            let time = self.time("script:", time);
            let keying = self.check("script:", line, keying_of(self.layout, line));
            let Some(time) = time else { continue };
            let Some(keying) = keying else { continue };

            let must_wait = time < previous_end && previous_end < time + LOOK_BACK;
            let start = if must_wait { previous_end } else { time };
            previous_end = start + keying.duration;
            for (after, input) in keying.inputs {
                self.schedule(start + after, input);
            }
        }
    }

    fn schedule(&mut self, time: Time, input: Input) {
        self.scenario.script.push((time, input));
    }

    /// The elements of these names, as far as they exist.
    fn find_all<I: ElementId>(&mut self, field: &str, names: &[String]) -> Vec<I> {
        names.iter().filter_map(|name| self.check(field, name, self.layout.find(name))).collect()
    }

    fn time(&mut self, field: &str, text: &str) -> Option<Time> {
        let time = self.check(field, text, text.parse::<Time>())?;
        Some(time_in_shift(time, self.scenario.start))
    }

    /// The value that was read from `text`. Where reading it failed, that is reported instead.
    fn check<T>(&mut self, field: &str, text: &str, result: Result<T, impl ToString>) -> Option<T> {
        match result {
            Ok(value) => Some(value),
            Err(cause) => {
                self.report(field, text, &cause.to_string());
                None
            }
        }
    }

    /// Notes a problem at the string `text` in a field of the file.
    fn report(&mut self, field: &str, text: &str, cause: &str) {
        let opening = format!("\"{text}");
        self.problems.push(self.source.problem_near(&[field, &opening], cause));
    }
}

/// A time of day, as a time of the shift that begins at `start`.
pub(super) fn time_in_shift(time: Time, start: Time) -> Time {
    let is_next_day = time + LOOK_BACK < start;
    if is_next_day { time + Time::DAY } else { time }
}

/// The inputs of one line of a script.
fn keying_of(layout: &Layout, line: &str) -> Result<Keying, String> {
    match DrillCommand::parse(layout, line) {
        Ok(Some(DrillCommand::Perform(keying))) => Ok(keying),
        Ok(_) => Err("a script has operations and orders only".to_owned()),
        Err(mistake) => Err(mistake.cause),
    }
}
