//! A lesson as it is written. `docs/training.md` is the reference for these fields.
//!
//! The situation, the timetable and the solution are a scenario, a CSV table and a drill. Each is handed to its
//! own reader at the place that it has in the lesson's file, so that their errors name the right line.

use std::collections::BTreeMap;
use std::time::Duration;

use ron::value::RawValue;
use serde::Deserialize;

use super::condition::Condition;
use super::finding::Breach;
use super::lesson::{Goal, Hint, Part};
use super::{Lesson, Script};
use crate::base::{Error, Language, Problem, Source, Time, Translated, same_name, unknown};
use crate::layout::{Layout, Named, Seat, Station};
use crate::railway::field::{Order, TrainId};
use crate::simulation::drill::{Command, Expectation};
use crate::simulation::{Input, Scenario, Simulation};

const VERSION: u32 = 1;
const MAX_MINUTES: u32 = 12 * 60;
/// How long the scenario may run before the handover.
const MAX_PROLOGUE: Duration = Duration::from_secs(3600);
const MAX_GOALS: usize = 100;

#[derive(Debug, Deserialize)]
#[serde(rename = "Lesson", deny_unknown_fields)]
pub(super) struct LessonFile {
    #[expect(dead_code, reason = "checked before the file is parsed")]
    version: u32,
    pub station: String,
    #[serde(default)]
    part: Part,
    title: Translated,
    briefing: Translated,
    situation: Option<Box<RawValue>>,
    timetable: Option<String>,
    handover: Option<String>,
    minutes: u32,
    goals: Vec<GoalDef>,
    #[serde(default)]
    forbidden: Vec<ForbiddenDef>,
    tolerated: Option<Vec<Breach>>,
    #[serde(default)]
    paragraphs: BTreeMap<Breach, String>,
    solution: String,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct GoalDef {
    #[serde(default)]
    de: String,
    #[serde(default)]
    en: String,
    when: ConditionDef,
    before: Option<ConditionDef>,
    #[serde(default)]
    then: bool,
    #[serde(default)]
    hints: Vec<HintDef>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct HintDef {
    de: String,
    en: String,
    keys: Vec<String>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct ForbiddenDef {
    #[serde(default)]
    de: String,
    #[serde(default)]
    en: String,
    when: ConditionDef,
}

#[derive(Debug, Deserialize)]
enum ConditionDef {
    Arrives(String),
    ArrivesOn(String, String),
    Reaches(String, String),
    Completes(String),
    RunsThrough(String),
    Stands(String, String),
    Shows(String),
    Does(String),
    All(Vec<Self>),
    Any(Vec<Self>),
    Not(Box<Self>),
}

/// Where a station's regulation deals with each breach.
#[derive(Debug, Deserialize)]
#[serde(rename = "Paragraphs", deny_unknown_fields)]
struct ParagraphsFile {
    #[expect(dead_code, reason = "checked before the file is parsed")]
    version: u32,
    paragraphs: BTreeMap<Breach, String>,
}

pub(super) fn parse(source: &Source) -> Result<LessonFile, Error> {
    source.parse_ron(VERSION)
}

impl LessonFile {
    /// `regulation` is the station's list of paragraphs, where it has one.
    pub fn build(
        self,
        id: String,
        source: &Source,
        station: Station,
        regulation: Option<Source>,
    ) -> Result<Lesson, Error> {
        let timetable = self.timetable.as_ref().map(|text| in_place(source, "timetable:", text));
        let scenario = Scenario::from_sources(station, Some(self.scenario_source(source)?), timetable)?;
        let simulation = Simulation::start(scenario.clone());
        let mut reader = Reader { source, simulation: &simulation, trail: Vec::new(), problems: Vec::new() };
        reader.text("title:", self.title.get(Language::GERMAN), self.title.get(Language::ENGLISH));
        let briefing =
            reader.text("briefing:", self.briefing.get(Language::GERMAN), self.briefing.get(Language::ENGLISH));
        let handover = reader.handover(self.handover.as_deref());
        reader.require(
            "minutes:",
            (1..=MAX_MINUTES).contains(&self.minutes),
            format!("a lesson lasts 1 to {MAX_MINUTES} minutes"),
        );
        reader.require(
            "goals:",
            (1..=MAX_GOALS).contains(&self.goals.len()),
            format!("a lesson has 1 to {MAX_GOALS} goals"),
        );
        reader.trail = vec!["goals:"];
        let goals = self.goals.iter().take(MAX_GOALS).filter_map(|goal| reader.goal(goal)).collect();
        reader.trail = vec!["forbidden:"];
        let forbidden = self.forbidden.iter().take(MAX_GOALS).filter_map(|def| reader.forbidden(def)).collect();
        Error::unless_empty(reader.problems)?;

        let regulation = regulation.map(|source| source.parse_ron::<ParagraphsFile>(VERSION)).transpose()?;
        Ok(Lesson {
            id,
            solution: Script::read(&simulation, in_place(source, "solution:", &self.solution))?,
            station: self.station,
            part: self.part,
            briefing,
            scenario,
            handover,
            deadline: handover + Duration::from_secs(60 * u64::from(self.minutes)),
            goals,
            forbidden,
            tolerated: self.tolerated.unwrap_or(vec![Breach::Delay]),
            paragraphs: regulation.into_iter().flat_map(|file| file.paragraphs).chain(self.paragraphs).collect(),
        })
    }

    /// The situation as a scenario file of its own, which is also what a recording keeps.
    fn scenario_source(&self, source: &Source) -> Result<Source, Error> {
        let situation = self.situation.as_ref().map_or("()", |raw| raw.trim().get_ron());
        let misshapen = || source.problem_near(&["situation:"], "a situation is a list of fields in round brackets");
        let fields = situation.strip_prefix('(').ok_or_else(misshapen)?;
        if fields.contains("timetable:") {
            let cause = "a lesson has its timetable beside the situation, written out as CSV";
            return Err(source.problem_near(&["situation:", "timetable:"], cause).into());
        }
        let texts = Language::all().map(|language| format!("{}:{:?}", language.tag(), self.title.get(language)));
        let title = format!("({})", texts.collect::<Vec<_>>().join(","));
        let head = format!("Scenario(version: {VERSION}, station: {:?}, title: {title},", self.station);
        Ok(Source::new(&source.name, head + &in_place(source, "situation:", fields).text))
    }
}

/// The value of a field, moved down and right to where it stands in the file.
fn in_place(source: &Source, field: &str, value: &str) -> Source {
    let from = source.text.find(field).unwrap_or(0);
    let before = &source.text[..from + source.text[from..].find(value).unwrap_or(0)];
    let column = before.rsplit('\n').next().unwrap_or_default().chars().count();
    let margin =
        "\n".repeat(before.matches('\n').count()) + &" ".repeat(if value.starts_with('\n') { 0 } else { column });
    Source::new(&source.name, margin + value)
}

struct Reader<'a> {
    source: &'a Source,
    /// At the scenario's start.
    simulation: &'a Simulation,
    /// What leads to the entry that is being read.
    trail: Vec<&'static str>,
    problems: Vec<Problem>,
}

impl Reader<'_> {
    fn require(&mut self, near: &str, holds: bool, cause: impl Into<String>) {
        self.problems.extend((!holds).then(|| self.source.problem_near(&[&self.trail[..], &[near]].concat(), cause)));
    }

    /// Notes the cause of a failure at the quoted `text`.
    fn check<T>(&mut self, text: &str, result: Result<T, impl ToString>) -> Option<T> {
        result.map_err(|cause| self.require(&format!("\"{text}\""), false, cause.to_string())).ok()
    }

    fn layout(&self) -> &Layout {
        self.simulation.layout()
    }

    fn find<I: Named>(&mut self, name: &str) -> Option<I> {
        self.check(name, self.layout().find(name))
    }

    fn text(&mut self, near: &str, de: &str, en: &str) -> Translated {
        self.require(near, !de.trim().is_empty() || !en.trim().is_empty(), "a text needs `de` or `en`, and best both");
        // Lines are joined, so that a text can be wrapped in the file. An empty line parts paragraphs.
        let reflow = |text: &str| {
            let lines: Vec<&str> = text.trim().lines().map(str::trim).collect();
            let paragraphs = lines.split(|line| line.is_empty()).map(|lines| lines.join(" "));
            paragraphs.filter(|paragraph| !paragraph.is_empty()).collect::<Vec<_>>().join("\n")
        };
        [("de".to_owned(), reflow(de)), ("en".to_owned(), reflow(en))].into_iter().collect()
    }

    fn handover(&mut self, text: Option<&str>) -> Time {
        let start = self.simulation.scenario().start;
        self.trail = vec!["handover:"];
        let time = text.and_then(|text| self.check(text, text.parse::<Time>())).unwrap_or(start);
        let time = if time < start { time + Time::DAY } else { time };
        self.trail.clear();
        let cause = format!("the handover comes within an hour after the situation's start, which is {start}");
        self.require("handover:", time - start <= MAX_PROLOGUE, cause);
        time
    }

    fn goal(&mut self, def: &GoalDef) -> Option<Goal> {
        self.trail.push("when:");
        let text = self.text("", &def.de, &def.en);
        let when = self.condition(&def.when);
        let before = def.before.as_ref().and_then(|def| self.condition(def));
        let hint = |hint: &HintDef| Hint {
            text: self.text("hints:", &hint.de, &hint.en),
            keys: hint.keys.iter().filter_map(|key| self.find(key)).collect(),
        };
        let hints = def.hints.iter().map(hint).collect();
        Some(Goal { text, when: when?, before, then: def.then, hints })
    }

    fn forbidden(&mut self, def: &ForbiddenDef) -> Option<(Translated, Condition)> {
        self.trail.push("when:");
        Some((self.text("", &def.de, &def.en), self.condition(&def.when)?))
    }

    fn condition(&mut self, def: &ConditionDef) -> Option<Condition> {
        Some(match def {
            ConditionDef::Arrives(train) => Condition::Arrives(self.train(train)?, None),
            ConditionDef::ArrivesOn(train, track) => Condition::Arrives(self.train(train)?, Some(self.find(track)?)),
            ConditionDef::Reaches(train, section) => Condition::Reaches(self.train(train)?, self.find(section)?),
            ConditionDef::Completes(train) => Condition::Completes(self.train(train)?),
            ConditionDef::RunsThrough(train) => Condition::RunsThrough(self.train(train)?),
            ConditionDef::Stands(train, track) => Condition::Stands(self.train(train)?, self.find(track)?),
            ConditionDef::Shows(text) => self.check(text, self.expectation(text))?,
            ConditionDef::Does(line) => self.check(line, self.act(line))?,
            ConditionDef::All(parts) => Condition::All(self.conditions("All(", parts)?),
            ConditionDef::Any(parts) => Condition::Any(self.conditions("Any(", parts)?),
            ConditionDef::Not(inner) => Condition::Not(Box::new(self.condition(inner)?)),
        })
    }

    fn conditions(&mut self, near: &str, defs: &[ConditionDef]) -> Option<Vec<Condition>> {
        self.require(near, !defs.is_empty(), "this list is empty");
        defs.iter().map(|def| self.condition(def)).collect::<Vec<_>>().into_iter().collect()
    }

    fn train(&mut self, name: &str) -> Option<TrainId> {
        self.check(name, self.known_train(name)).map(|()| TrainId::new(name))
    }

    /// What is uncoupled from `NAME` is called `NAME-2`, `NAME-3` and so on.
    fn known_train(&self, name: &str) -> Result<(), String> {
        let scenario = self.simulation.scenario();
        let placed = scenario.script.iter().filter_map(|(_, input)| match input {
            Input::Order(Order::Place { id: name, .. } | Order::Train { id: name, .. }) => Some(name.name()),
            _ => None,
        });
        let known = scenario.services.iter().map(|service| service.id.name()).chain(placed);
        let whole =
            name.rsplit_once('-').filter(|(_, part)| part.parse::<u8>().is_ok()).map_or(name, |(whole, _)| whole);
        let is_known = known.clone().any(|known| same_name(known, name) || same_name(known, whole));
        if is_known { Ok(()) } else { Err(unknown("train", name, known)) }
    }

    fn expectation(&self, text: &str) -> Result<Condition, String> {
        let expectation = Expectation::after_command(self.layout(), &format!("expect {text}")).map_err(|m| m.cause)?;
        expectation.check(self.simulation).map_err(|mistake| mistake.cause)?;
        expectation.train().map_or(Ok(()), |train| self.known_train(train))?;
        Ok(Condition::Shows(expectation))
    }

    fn act(&self, line: &str) -> Result<Condition, String> {
        let cause = || "`Does` takes `press`, `turn`, `unseal` or an order that a signaller can give".to_owned();
        let Some(Command::Do(keying)) = Command::parse(self.layout(), line).map_err(|mistake| mistake.cause)? else {
            return Err(cause());
        };
        let at_once = keying.inputs.iter().take_while(|(after, _)| after.is_zero()).map(|(_, input)| input);
        let keys: Vec<_> =
            at_once.filter_map(|input| if let Input::Down(key) = input { Some(*key) } else { None }).collect();
        match &keying.inputs[..] {
            [(_, Input::Down(_) | Input::Up(_))] => Err(cause()),
            [(_, input)] if input.seat() == Seat::Signaller => {
                if let Input::Order(Order::Tell(train, _)) = input {
                    self.known_train(train)?;
                }
                Ok(Condition::Gives(input.clone()))
            }
            inputs if inputs.len() == 2 * keys.len() => Ok(Condition::Presses(keys)),
            _ => Err(cause()),
        }
    }
}
