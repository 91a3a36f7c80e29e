//! Checks a lesson as it is written, and looks up its names.
//!
//! Reading goes on after a mistake, so that the author is told of all of them at once. A method that returns `None`
//! has noted a problem.

mod question;

use std::sync::Arc;
use std::time::Duration;

use super::condition::Condition;
use super::file::{ConditionDef, ForbiddenDef, GoalDef, HintDef, LessonFile};
use super::script::Script;
use super::with_text::WithText;
use super::{Goal, GoalSpan, Hint, Lesson, Prohibition, embedded};
use crate::base::{Error, Problem, Source, TextsByTag, Time, Translated, same_name, unknown, window_only};
use crate::layout::{ElementId, KeyId, Seat, Station};
use crate::railway::field::{Order, TrainId};
use crate::simulation::drill::{DrillCommand, Expectation};
use crate::simulation::{Input, Keying, Scenario, Simulation};
use crate::training::finding::Breach;
use crate::training::sight::Sight;

const MAX_MINUTES: u32 = 12 * 60;
/// How long the scenario may run before the handover.
const MAX_PROLOGUE: Duration = Duration::from_secs(3600);
/// The most goals in a lesson, and the most entries of `forbidden` that are read.
const MAX_GOALS: usize = 100;

/// The lesson in `file`, which was parsed from `source`, or all that is wrong with it.
pub(super) fn read(id: &str, file: LessonFile, source: &Source, station: Station) -> Result<Lesson, Error> {
    let situation = embedded::scenario(&file, source)?;
    let scenario = Scenario::from_sources(station, Some(situation), embedded::timetable(&file, source))?;
    let scenario = embedded::with_state(scenario, &file, source)?;
    let simulation = Simulation::start(scenario.clone());

    let version = file.version;
    let mut reader = LessonReader { source, version, simulation: &simulation, trail: Vec::new(), problems: Vec::new() };
    reader.require_text("title:", &file.title);
    let briefing = reader.text("briefing:", &file.briefing.texts);
    let handover = reader.handover(file.handover.as_deref());
    let time_allowed = reader.time_allowed(file.minutes);
    let goals = reader.goals(&file.goals);
    let forbidden = reader.prohibitions(&file.forbidden);
    Error::unless_empty(reader.problems)?;

    let solution = Script::read(&simulation, embedded::solution(&file, source))?;
    let has_fog = file.fog.unwrap_or_else(|| scenario.script.iter().any(|(_, input)| hides_something(input)));
    Ok(Lesson {
        id: id.to_owned(),
        version,
        station: file.station,
        part: file.part,
        briefing: window_only(briefing),
        scenario,
        handover,
        deadline: handover + time_allowed,
        sight: window_only(Sight { metres: file.sight, has_fog }),
        goals,
        forbidden,
        tolerated: tolerated_in(version, file.tolerated),
        paragraphs: file.paragraphs,
        solution,
        source: source.clone(),
    })
}

/// The breaches that are only remarks. A lesson is not failed for one that its author could not know of.
fn tolerated_in(version: u32, written: Option<Vec<Breach>>) -> Vec<Breach> {
    let mut tolerated = written.unwrap_or(vec![Breach::Delay]);
    if version == 1 {
        tolerated.extend(Breach::ALL.iter().filter(|breach| !breach.was_in_version_1()));
    }
    tolerated
}

/// Whether an input of a lesson's situation leaves the trainee something to find out.
pub(crate) fn hides_something(input: &Input) -> bool {
    fn is_hidden(order: &Order) -> bool {
        match order {
            Order::After(_, order) => is_hidden(order),
            _ => matches!(order, Order::Fault(_) | Order::FaultRate { .. } | Order::Occupy(_)),
        }
    }
    matches!(input, Input::Order(order) if is_hidden(order))
}

struct LessonReader<'a> {
    source: &'a Source,
    version: u32,
    /// The lesson's scenario at its start.
    simulation: &'a Simulation,
    /// The snippets that lead through the file to the entry that is being read. Parsed RON keeps no positions, so
    /// the third goal is found again as `goals:` and three times `when:`.
    trail: Vec<&'static str>,
    problems: Vec<Problem>,
}

impl LessonReader<'_> {
    /// Notes a problem at the first `snippet` after the trail.
    fn report(&mut self, snippet: &str, cause: impl Into<String>) {
        let mut trail: Vec<&str> = self.trail.clone();
        trail.push(snippet);
        self.problems.push(self.source.problem_near(&trail, cause));
    }

    /// What was made of a string in the file. Where that failed, the problem is noted at the string.
    fn accept<T>(&mut self, written: &str, result: Result<T, impl ToString>) -> Option<T> {
        match result {
            Ok(value) => Some(value),
            Err(cause) => {
                self.report(&format!("\"{written}\""), cause.to_string());
                None
            }
        }
    }

    /// Notes a problem where a file of version 1 has a word that came with version 2.
    fn require_version_2(&mut self, word: &str) {
        if self.version < 2 {
            self.report(word, format!("`{word}` needs `version: 2`"));
        }
    }

    fn require_text(&mut self, snippet: &str, text: &Translated) {
        if text.texts().all(|words| words.trim().is_empty()) {
            self.report(snippet, "a text needs `de` or `en`, and best both");
        }
    }

    fn text(&mut self, snippet: &str, texts: &TextsByTag) -> Translated {
        let text = texts.iter().map(|(tag, words)| (tag.clone(), join_lines(words))).collect();
        self.require_text(snippet, &text);
        text
    }

    fn handover(&mut self, written: Option<&str>) -> Time {
        let start = self.simulation.scenario().start;
        let Some(written) = written else { return start };

        self.trail = vec!["handover:"];
        let mut handover = self.accept(written, written.parse::<Time>()).unwrap_or(start);
        self.trail.clear();

        if handover < start {
            handover = handover + Time::DAY;
        }
        if handover - start > MAX_PROLOGUE {
            let cause = format!("the handover comes within an hour after the situation's start, which is {start}");
            self.report("handover:", cause);
        }
        handover
    }

    fn time_allowed(&mut self, minutes: u32) -> Duration {
        if !(1..=MAX_MINUTES).contains(&minutes) {
            self.report("minutes:", format!("a lesson lasts 1 to {MAX_MINUTES} minutes"));
        }
        Duration::from_mins(minutes.into())
    }

    fn goals(&mut self, entries: &[WithText<GoalDef>]) -> Vec<Goal> {
        if !(1..=MAX_GOALS).contains(&entries.len()) {
            self.report("goals:", format!("a lesson has 1 to {MAX_GOALS} goals"));
        }
        self.trail = vec!["goals:"];
        entries.iter().take(MAX_GOALS).enumerate().filter_map(|(index, entry)| self.goal(index, entry)).collect()
    }

    fn goal(&mut self, index: usize, entry: &WithText<GoalDef>) -> Option<Goal> {
        self.trail.push("when:");
        let def = &entry.fields;
        let text = self.text("", &entry.texts);
        let met_when = self.met_when(index, def);
        let missed_when = def.before.as_ref().and_then(|before| self.condition(before));
        let span = self.span(def);
        let hints = window_only(def.hints.iter().map(|hint| self.hint(hint)).collect());
        Some(Goal { text, met_when: met_when?, span: span?, missed_when, waits_for_previous: def.then, hints })
    }

    /// A goal with a question is met by the answer. Its `when` says only when the question is put.
    fn met_when(&mut self, goal: usize, def: &GoalDef) -> Option<Condition> {
        let when = self.condition(&def.when);
        let Some(ask) = &def.ask else { return when };
        let question = Arc::new(self.question(def, ask)?);
        Some(Condition::Answers { goal, given: Box::new(when?), question })
    }

    fn span(&mut self, def: &GoalDef) -> Option<GoalSpan> {
        match &def.until {
            Some(_) if def.lasts => {
                self.report("until", "a goal has `until` or `lasts`, but not both");
                None
            }
            Some(until) => {
                self.require_version_2("until");
                self.condition(until).map(GoalSpan::Until)
            }
            None if def.lasts => {
                self.require_version_2("lasts");
                Some(GoalSpan::ToTheEnd)
            }
            None => Some(GoalSpan::Once),
        }
    }

    fn hint(&mut self, entry: &WithText<HintDef>) -> Hint {
        let text = self.text("hints:", &entry.texts);
        let keys = entry.fields.keys.iter().filter_map(|name| self.element(name)).collect();
        Hint { text: window_only(text), keys: window_only(keys) }
    }

    fn prohibitions(&mut self, entries: &[WithText<ForbiddenDef>]) -> Vec<Prohibition> {
        self.trail = vec!["forbidden:"];
        entries.iter().take(MAX_GOALS).filter_map(|entry| self.prohibition(entry)).collect()
    }

    fn prohibition(&mut self, entry: &WithText<ForbiddenDef>) -> Option<Prohibition> {
        self.trail.push("when:");
        let text = self.text("", &entry.texts);
        let broken_when = self.condition(&entry.fields.when)?;
        Some(Prohibition { text, broken_when })
    }

    fn condition(&mut self, def: &ConditionDef) -> Option<Condition> {
        if let Some(name) = def.name_if_new() {
            self.require_version_2(name);
        }
        Some(match def {
            ConditionDef::Arrives(train) => Condition::Arrives(self.train(train)?, None),
            ConditionDef::ArrivesOn(train, track) => Condition::Arrives(self.train(train)?, Some(self.element(track)?)),
            ConditionDef::Reaches(train, section) => Condition::Reaches(self.train(train)?, self.element(section)?),
            ConditionDef::Completes(train) => Condition::Completes(self.train(train)?),
            ConditionDef::RunsThrough(train) => Condition::RunsThrough(self.train(train)?),
            ConditionDef::Stands(train, track) => Condition::Stands(self.train(train)?, self.element(track)?),
            ConditionDef::Clears(train, section) => Condition::Clears(self.train(train)?, self.element(section)?),
            ConditionDef::Passes(train, signal) => Condition::Passes(self.train(train)?, self.element(signal)?),
            ConditionDef::OpenTo(signal, section) => Condition::OpenTo(self.element(signal)?, self.element(section)?),
            ConditionDef::Turned(key) => Condition::Turned(self.element(key)?),
            ConditionDef::Slowed(train, kmh) => Condition::Slowed(self.train(train)?, *kmh),
            ConditionDef::RungOut(train) => Condition::RungOut(self.train(train)?),
            ConditionDef::Numbered(train) => Condition::Numbered(self.train(train)?),
            ConditionDef::Shows(text) => self.accept(text, read_shows(self.simulation, text))?,
            ConditionDef::Does(line) => self.accept(line, read_does(self.simulation, line))?,
            ConditionDef::All(parts) => Condition::All(self.conditions("All(", parts)?),
            ConditionDef::Any(parts) => Condition::Any(self.conditions("Any(", parts)?),
            ConditionDef::Not(inner) => Condition::Not(Box::new(self.condition(inner)?)),
        })
    }

    fn conditions(&mut self, snippet: &str, defs: &[ConditionDef]) -> Option<Vec<Condition>> {
        if defs.is_empty() {
            self.report(snippet, "this list is empty");
        }
        let sound: Vec<Condition> = defs.iter().filter_map(|def| self.condition(def)).collect();
        if sound.len() == defs.len() { Some(sound) } else { None }
    }

    fn element<I: ElementId>(&mut self, name: &str) -> Option<I> {
        self.accept(name, self.simulation.layout().find(name))
    }

    fn train(&mut self, name: &str) -> Option<TrainId> {
        self.accept(name, check_train(self.simulation.scenario(), name))?;
        Some(TrainId::new(name))
    }
}

/// Joins the lines of each paragraph, so that a text can be wrapped in the file. An empty line parts paragraphs.
fn join_lines(text: &str) -> String {
    let lines: Vec<&str> = text.lines().map(str::trim).collect();
    let mut paragraphs = Vec::new();
    for paragraph in lines.split(|line| line.is_empty()) {
        if !paragraph.is_empty() {
            paragraphs.push(paragraph.join(" "));
        }
    }
    paragraphs.join("\n")
}

/// The condition `Shows("PATH VALUE")`.
fn read_shows(simulation: &Simulation, text: &str) -> Result<Condition, String> {
    let line = format!("expect {text}");
    let expectation = Expectation::parse_line(simulation.layout(), &line).map_err(|mistake| mistake.cause)?;
    // A path that the state does not have shows only when it is looked up.
    expectation.check(simulation).map_err(|mistake| mistake.cause)?;
    if let Some(name) = expectation.train_name() {
        check_train(simulation.scenario(), name)?;
    }
    Ok(Condition::Shows(expectation))
}

/// The condition `Does("A LINE OF A DRILL")`.
fn read_does(simulation: &Simulation, line: &str) -> Result<Condition, String> {
    const UNFIT: &str = "`Does` takes `press`, `turn`, `unseal` or an order that a signaller can give";

    let command = DrillCommand::parse(simulation.layout(), line).map_err(|mistake| mistake.cause)?;
    let Some(DrillCommand::Perform(keying)) = command else { return Err(UNFIT.to_owned()) };
    match &keying.inputs[..] {
        // `hold` or `release`.
        [(_, Input::KeyDown(_) | Input::KeyUp(_))] => Err(UNFIT.to_owned()),
        [(_, input)] if input.seat() == Seat::Signaller => {
            if let Input::Order(Order::Tell(train, _)) = input {
                check_train(simulation.scenario(), train.name())?;
            }
            Ok(Condition::Gives(input.clone()))
        }
        _ => keys_of_one_press(&keying).map(Condition::Presses).ok_or_else(|| UNFIT.to_owned()),
    }
}

/// The keys of an operation that is a single press: all go down at once, and come up again.
fn keys_of_one_press(keying: &Keying) -> Option<Vec<KeyId>> {
    let mut keys = Vec::new();
    for (_, input) in keying.inputs.iter().take_while(|(after, _)| after.is_zero()) {
        if let Input::KeyDown(key) = input {
            keys.push(*key);
        }
    }
    if keying.inputs.len() == 2 * keys.len() { Some(keys) } else { None }
}

/// Fails unless the scenario has, or can come to have, a train of that name.
fn check_train(scenario: &Scenario, name: &str) -> Result<(), String> {
    // What is uncoupled from `NAME` is called `NAME-2`, `NAME-3` and so on.
    let uncoupled_from = match name.rsplit_once('-') {
        Some((whole, number)) if number.parse::<u8>().is_ok() => whole,
        _ => name,
    };
    let known = train_names(scenario);
    let is_helper = known.iter().any(|known| same_name(TrainId::new(known).helper().name(), name));
    if is_helper || known.iter().any(|known| same_name(known, name) || same_name(known, uncoupled_from)) {
        Ok(())
    } else {
        Err(unknown("train", name, known))
    }
}

/// The trains of the timetable, and those that the scenario's script brings in.
fn train_names(scenario: &Scenario) -> Vec<&str> {
    let mut names: Vec<&str> = scenario.services.iter().map(|service| service.id.name()).collect();
    for (_, input) in &scenario.script {
        if let Input::Order(Order::Place { id, .. } | Order::ExtraTrain { id, .. }) = input {
            names.push(id.name());
        }
    }
    names
}
