//! A scenario as it is written. `docs/traffic.md` is the reference for these fields.

use std::time::Duration;

use serde::Deserialize;

use super::scenario::Delays;
use super::{Input, Scenario};
use crate::base::{Error, Problem, Source, Time, Translated};
use crate::layout::Named;
use crate::railway::field::Order;
use crate::simulation::drill::{self, Command};

const VERSION: u32 = 1;
const MAX_DELAY: u32 = 6 * 3600;
/// A time of day that is more than this before the start means the next day.
const LOOKS_BACK: Duration = Duration::from_secs(3600);

#[derive(Debug, Deserialize)]
#[serde(rename = "Scenario", deny_unknown_fields)]
pub(super) struct ScenarioFile {
    #[expect(dead_code, reason = "checked before the file is parsed")]
    version: u32,
    pub station: String,
    pub timetable: Option<String>,
    title: Option<Translated>,
    #[serde(default)]
    about: Translated,
    start: Option<String>,
    #[serde(default)]
    seed: u64,
    #[serde(default)]
    delays: Delays,
    #[serde(default)]
    reluctance: u8,
    #[serde(default)]
    signaller: bool,
    #[serde(default)]
    closed: Vec<String>,
    #[serde(default)]
    barred: Vec<String>,
    #[serde(default)]
    one_way: Vec<String>,
    #[serde(default)]
    vehicles: Vec<VehiclesDef>,
    #[serde(default)]
    faults: Vec<FaultDef>,
    #[serde(default)]
    script: Vec<(String, String)>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct VehiclesDef {
    name: String,
    track: String,
    length: u32,
    #[serde(default)]
    engine: bool,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct FaultDef {
    kind: String,
    on: Option<String>,
    from: Option<String>,
    until: Option<String>,
}

pub(super) fn parse(source: &Source) -> Result<ScenarioFile, Error> {
    source.parse_ron(VERSION)
}

/// Fills in a scenario that already has its station and timetable.
pub(super) fn apply(source: &Source, scenario: &mut Scenario) -> Result<(), Error> {
    let file = parse(source)?;
    let mut reader = Reader { source, scenario, problems: Vec::new() };
    reader.read_settings(&file);
    reader.read_script(&file);
    Error::unless_empty(reader.problems)
}

struct Reader<'a> {
    source: &'a Source,
    scenario: &'a mut Scenario,
    problems: Vec<Problem>,
}

impl Reader<'_> {
    /// Notes the cause of a failure at `text` in the field `list`.
    fn check<T>(&mut self, list: &str, text: &str, result: Result<T, impl ToString>) -> Option<T> {
        let trail = [list, &format!("\"{text}")];
        result.map_err(|cause| self.problems.push(self.source.problem_near(&trail, cause.to_string()))).ok()
    }

    fn find_all<I: Named>(&mut self, list: &str, names: &[String]) -> Vec<I> {
        let layout = self.scenario.station.0.clone();
        names.iter().filter_map(|name| self.check(list, name, layout.find(name))).collect()
    }

    fn time(&mut self, list: &str, text: &str) -> Option<Time> {
        let time: Time = self.check(list, text, text.parse::<Time>())?;
        Some(if time + LOOKS_BACK < self.scenario.start { time + Time::DAY } else { time })
    }

    fn read_settings(&mut self, file: &ScenarioFile) {
        if let Some(start) = file.start.as_ref().and_then(|start| self.check("start:", start, start.parse::<Time>())) {
            self.scenario.start = start;
            self.scenario.services.retain(|service| service.due() >= start);
        }
        for (field, fits) in [
            ("share:", file.delays.share <= 100),
            ("most:", file.delays.most <= MAX_DELAY),
            ("reluctance:", file.reluctance <= 100),
        ] {
            let cause = format!("a share is 0 to 100, and a delay at most {MAX_DELAY} seconds");
            self.problems.extend((!fits).then(|| self.source.problem_near(&[field], cause)));
        }
        let barred = self.find_all("barred:", &file.barred);
        let closed = [self.find_all("closed:", &file.closed), barred.clone()].concat();
        let one_way = self.find_all("one_way:", &file.one_way);
        let scenario = &mut *self.scenario;
        scenario.title = file.title.clone().unwrap_or(scenario.title.clone());
        (scenario.about, scenario.delays, scenario.signaller) = (file.about.clone(), file.delays, file.signaller);
        scenario.conditions =
            crate::railway::field::Conditions { seed: file.seed, reluctance: file.reluctance, closed };
        scenario.restrictions = crate::railway::interlocking::Restrictions { barred, one_way };
    }

    fn read_script(&mut self, file: &ScenarioFile) {
        let (layout, start) = (self.scenario.station.0.clone(), self.scenario.start);
        let mut script = Vec::new();
        for def in &file.vehicles {
            let order = drill::vehicles(&layout, &def.name, &def.track, def.length, def.engine);
            script.extend(self.check("vehicles:", &def.track, order).map(|order| (start, Input::Order(order))));
        }
        for def in &file.faults {
            let fault = drill::fault(&layout, &def.kind, def.on.as_deref());
            let from = def.from.as_ref().map_or(Some(start), |time| self.time("faults:", time));
            let until = def.until.as_ref().and_then(|time| Some((time, self.time("faults:", time)?)));
            let (Some(fault), Some(from)) = (self.check("faults:", def.on.as_ref().unwrap_or(&def.kind), fault), from)
            else {
                continue;
            };
            script.push((from, Input::Order(Order::Fault(fault))));
            if let Some((text, until)) = until {
                self.check(
                    "faults:",
                    text,
                    if until > from { Ok(()) } else { Err("a fault must end after it begins") },
                );
                script.push((until, Input::Order(Order::Repair(fault.part(&layout)))));
            }
        }
        // Lines with the same time follow one another.
        let mut free = Time::default();
        for (time, line) in &file.script {
            let keying =
                Command::parse(&layout, line).map_err(|mistake| mistake.cause).and_then(|command| match command {
                    Some(Command::Do(keying)) => Ok(keying),
                    _ => Err("a script has operations and orders only".to_owned()),
                });
            if let (Some(time), Some(keying)) = (self.time("script:", time), self.check("script:", line, keying)) {
                let time = if free > time && free < time + LOOKS_BACK { free } else { time };
                free = time + keying.duration;
                script.extend(keying.inputs.into_iter().map(|(after, input)| (time + after, input)));
            }
        }
        self.scenario.script = script;
    }
}
