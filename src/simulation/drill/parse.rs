//! From the words of a line to its command.

use std::ops::RangeInclusive;
use std::time::Duration;

use super::command::DrillCommand;
use super::expectation::Expectation;
use super::values::{self, StandingVehicles};
use super::words::{LineWords, Mistake};
use crate::base::{Error, Source, fold, same_name, unknown};
use crate::layout::{Direction, Element, ElementId, ElementKind, Layout, Lie, NeighbourId, PointsId, SignalId};
use crate::railway::field::{Class, Helper, Instruction, Measure, Order, Part, TrainId};
use crate::railway::indications::TrainNumber;
use crate::simulation::input::{AnswerChoice, Input};
use crate::simulation::keying::Keying;

/// Reading a drill is given up once it has more mistakes than this.
const MAX_MISTAKES: usize = 100;
const FAULTS_PER_HOUR: RangeInclusive<u8> = 0..=60;
pub(crate) const MINUTES_OF_WORK: RangeInclusive<u16> = 1..=720;
const PERCENT: RangeInclusive<u8> = 0..=100;
const ORDERED_KMH: RangeInclusive<u16> = 5..=125;
/// The length of `vehicles` whose command gives none.
const USUAL_VEHICLE_METRES: u32 = 40;

/// Every command's word, so that the nearest can be offered for a misspelt one.
pub(super) const COMMANDS: &[&str] = &[
    "press",
    "hold",
    "release",
    "turn",
    "unseal",
    "number",
    "wait",
    "occupy",
    "clear",
    "train",
    "fault",
    "repair",
    "state",
    "expect",
    "vehicles",
    "engine",
    "shunt",
    "reverse",
    "halt",
    "couple",
    "uncouple",
    "pass",
    "dispatch",
    "remove",
    "enquire",
    "grant",
    "throw",
    "signaller",
    "choose",
    "slow",
    "setback",
    "kick",
    "inspect",
    "report",
    "relamp",
    "delay",
    "detain",
    "resume",
    "after",
    "cancel",
    "faults",
    "wedge",
    "unwedge",
    "borrow",
    "return",
    "cap",
    "uncap",
    "works",
    "close",
    "reopen",
    "assist",
    "warn",
    "count",
    "fetch",
    "free",
    "cross",
    "guard",
    "unguard",
    "ring",
    "answer",
    "ask",
    "order",
    "confirm",
    "correct",
    "withdraw",
    "mishear",
    "form",
    "stable",
];

/// A command, and where it stands in its drill.
pub(crate) struct DrillEntry {
    /// The number of its line, counting from 1.
    pub line: usize,
    pub command: DrillCommand,
}

/// The commands of a whole drill.
pub(crate) fn read(layout: &Layout, source: &Source) -> Result<Vec<DrillEntry>, Error> {
    let mut commands = Vec::new();
    let mut problems = Vec::new();
    for (line, text) in (1..).zip(source.text.lines()) {
        match DrillCommand::parse(layout, text) {
            Ok(Some(command)) => commands.push(DrillEntry { line, command }),
            Ok(None) => {}
            Err(_) if problems.len() > MAX_MISTAKES => break,
            Err(mistake) => problems.push(mistake.into_problem(&source.name, line, text)),
        }
    }
    Error::unless_empty(problems)?;
    Ok(commands)
}

impl DrillCommand {
    /// The command on one line. None for an empty line or a comment.
    pub fn parse(layout: &Layout, line: &str) -> Result<Option<Self>, Mistake> {
        let words = LineWords::split(line)?;
        if words.is_empty() {
            return Ok(None);
        }
        let mut parser = LineParser { layout, words };
        let command = parser.command()?;
        parser.words.finish()?;
        Ok(Some(command))
    }
}

/// Each method takes from the line the words of what it is named after.
pub(super) struct LineParser<'a> {
    pub layout: &'a Layout,
    pub words: LineWords,
}

/// Whole commands.
impl LineParser<'_> {
    fn command(&mut self) -> Result<DrillCommand, Mistake> {
        let typed = self.words.take("a command")?;
        let verb = fold(&typed);
        match verb.as_str() {
            "state" => Ok(DrillCommand::State),
            "wait" => Ok(DrillCommand::Wait(self.seconds()?)),
            "expect" => Ok(DrillCommand::Expect(Expectation::parse(self.layout, &mut self.words)?)),
            "press" => Ok(DrillCommand::Perform(self.press()?)),
            "number" => Ok(DrillCommand::Perform(self.number()?)),
            verb if COMMANDS.contains(&verb) => Ok(DrillCommand::Perform(self.input(verb)?.into())),
            _ => Err(self.unknown_command(&typed)),
        }
    }

    /// A command that is a single input.
    pub(super) fn input(&mut self, verb: &str) -> Result<Input, Mistake> {
        Ok(match verb {
            "hold" => Input::KeyDown(self.element()?),
            "release" => Input::KeyUp(self.element()?),
            "turn" => Input::Turn(self.element()?),
            "unseal" => Input::Unseal(self.element()?),
            "cap" => Input::Cap(self.element()?, true),
            "uncap" => Input::Cap(self.element()?, false),
            "choose" => Input::Choose(self.choice()?),
            "signaller" => Input::SwitchSignaller(self.one_of(&[("on", true), ("off", false)])?),
            _ => Input::Order(self.order(verb)?),
        })
    }

    /// A command that acts outside the signal box.
    fn order(&mut self, verb: &str) -> Result<Order, Mistake> {
        Ok(match verb {
            "occupy" => Order::Occupy(self.element()?),
            "clear" => Order::Clear(self.element()?),
            "vehicles" | "engine" => self.vehicles(verb)?,
            "train" => self.extra_train()?,
            "form" => self.form()?,
            "delay" => Order::Delay(self.train()?, self.seconds()?),
            "detain" => Order::Detain(self.train()?, true),
            "resume" => Order::Detain(self.train()?, false),

            "enquire" => Order::Enquire(self.element()?),
            "grant" => Order::Grant(self.element()?),
            "inspect" => Order::Inspect(self.place_to_inspect()?),

            "ask" => self.ask()?,
            "ring" | "answer" | "order" | "confirm" | "correct" | "withdraw" => Order::Call(self.call(verb)?),
            "mishear" => {
                Order::Mishearing(self.words.read("the percentage", |word| values::whole_number(word, PERCENT))?)
            }

            "throw" => Order::Throw(self.element()?),
            "wedge" => Order::Wedge(self.element()?, Some(self.lie()?)),
            "unwedge" => Order::Wedge(self.element()?, None),
            "borrow" => Order::NeighboursKey(self.element()?, true),
            "return" => Order::NeighboursKey(self.element()?, false),

            "fault" => self.fault()?,
            "faults" => self.fault_rate()?,
            "repair" => Order::Repair(self.part()?),
            "after" => Order::After(self.seconds()?, self.fault_or_repair()?),
            "cancel" => Order::Cancel(self.fault_or_repair()?),
            "report" => Order::SendHelper(Helper::Technician, self.part()?),
            "relamp" => Order::SendHelper(Helper::Staff, self.part()?),

            "works" => Order::Works(self.element()?, self.minutes_of_work()?),
            "close" => Order::Measure(Measure::Close(self.element()?)),
            "reopen" => Order::Measure(Measure::Reopen(self.element()?)),
            "assist" => Order::Measure(Measure::Assist(self.train()?)),
            "warn" => Order::Measure(Measure::Warn(self.element()?)),
            "count" => Order::Measure(Measure::Count(self.train()?)),
            "fetch" => Order::Measure(Measure::Fetch(self.element()?)),
            "free" => Order::Measure(Measure::Free(self.element()?)),
            "guard" => Order::Measure(Measure::Guard(self.element()?)),
            "unguard" => Order::Measure(Measure::Unguard(self.element()?)),
            _ => Order::Tell(self.train()?, self.instruction(verb)?),
        })
    }

    /// What a driver is told. The train's name has been taken already.
    fn instruction(&mut self, verb: &str) -> Result<Instruction, Mistake> {
        Ok(match verb {
            "shunt" => Instruction::Shunt(self.one_of(&[("east", Direction::East), ("west", Direction::West)])?),
            "reverse" => Instruction::Reverse,
            "halt" => Instruction::Halt,
            "couple" => Instruction::Couple,
            "uncouple" => Instruction::Uncouple(self.words.read_optional(values::metres)?),
            "pass" => Instruction::Pass,
            "slow" => Instruction::Slow(self.speed()?),
            "cross" => Instruction::Cross(self.element()?),
            "setback" => Instruction::SetBack,
            "kick" => Instruction::FlyShunt(self.element()?),
            "dispatch" => Instruction::Dispatch,
            "remove" => Instruction::Remove,
            "stable" => Instruction::Stable,
            _ => return Err(self.unknown_command(verb)),
        })
    }

    pub(super) fn unknown_command(&self, typed: &str) -> Mistake {
        self.words.mistake(unknown("command", typed, COMMANDS.iter().copied()))
    }

    /// `press KEY…`
    fn press(&mut self) -> Result<Keying, Mistake> {
        let mut keys = vec![self.element()?];
        while !self.words.is_empty() {
            keys.push(self.element()?);
        }
        Ok(Keying::press(&keys))
    }

    /// `number NUMBER TRACK`
    fn number(&mut self) -> Result<Keying, Mistake> {
        let number = self.words.read("the train number", |word| TrainNumber::try_from(word.to_owned()))?;
        let track = self.words.read("the track", |name| values::number_field(self.layout, name))?;
        Ok(Keying::number(self.layout, number, track))
    }

    /// `train NUMBER from PLACE to PLACE`
    fn extra_train(&mut self) -> Result<Order, Mistake> {
        let id = self.words.read("the train's number", values::train)?;

        self.words.require("from")?;
        let name = self.words.take_up_to("to", "the place")?;
        let from = self.neighbour_called(&name)?;

        self.words.require("to")?;
        let name = self.words.take_rest("the place")?;
        let to = self.neighbour_called(&name)?;

        Ok(Order::ExtraTrain { id, from, to })
    }

    /// `form VEHICLES as NUMBER [to PLACE]`
    fn form(&mut self) -> Result<Order, Mistake> {
        let vehicles = self.words.read("the vehicles", values::train)?;
        self.words.require("as")?;
        let train = self.words.read("the train's number", values::train)?;
        if self.words.is_empty() {
            return Ok(Order::Form { vehicles, train, to: None });
        }

        self.words.require("to")?;
        let name = self.words.take_rest("the place")?;
        Ok(Order::Form { vehicles, train, to: Some(self.neighbour_called(&name)?) })
    }

    /// `vehicles NAME on TRACK [METRES]`, or the same with `engine`.
    fn vehicles(&mut self, verb: &str) -> Result<Order, Mistake> {
        let name = self.words.take("a name")?;
        self.words.require("on")?;
        let track = self.words.take("the track")?;

        let has_engine = verb == "engine";
        let usual_metres = if has_engine { Class::Engine.usual_metres() } else { USUAL_VEHICLE_METRES };
        let metres = self.words.read_optional(values::metres)?.unwrap_or(usual_metres);

        let vehicles = StandingVehicles { name: &name, track: &track, metres, has_engine };
        vehicles.order(self.layout).map_err(|cause| self.words.mistake(cause))
    }

    /// `fault KIND [ELEMENT]`
    fn fault(&mut self) -> Result<Order, Mistake> {
        // The kind is checked before the next word is taken, so that a mistake in it gets its own column.
        let kind = self.words.read("the kind of fault", values::fault_kind)?;
        let element = self.words.take_optional();
        let fault = values::fault(self.layout, kind.word(), element.as_deref());
        fault.map(Order::Fault).map_err(|cause| self.words.mistake(cause))
    }

    /// `faults PER_HOUR [KIND]`
    fn fault_rate(&mut self) -> Result<Order, Mistake> {
        let per_hour = self.words.read("the number an hour", |word| values::whole_number(word, FAULTS_PER_HOUR))?;
        let kind = self.words.read_optional(values::fault_kind)?;
        Ok(Order::FaultRate { per_hour, kind })
    }

    /// `fault …` or `repair …`, as the end of another command.
    fn fault_or_repair(&mut self) -> Result<Box<Order>, Mistake> {
        let verb = self.one_of(&[("fault", "fault"), ("repair", "repair")])?;
        Ok(Box::new(self.order(verb)?))
    }
}

/// The parts of commands.
impl LineParser<'_> {
    /// An element of the layout, of whichever kind the caller needs.
    pub(super) fn element<I: ElementId>(&mut self) -> Result<I, Mistake> {
        let what = format!("the {}", I::KIND.noun());
        self.words.read(&what, |name| self.layout.find(name))
    }

    /// Points and signals can have the name of a section, so a word before the name may say which is meant.
    fn place_to_inspect(&mut self) -> Result<Element, Mistake> {
        if self.words.skip("points") {
            return Ok(self.element::<PointsId>()?.into());
        }
        if self.words.skip("signal") {
            return Ok(self.element::<SignalId>()?.into());
        }
        let kinds = [ElementKind::Section, ElementKind::Points, ElementKind::Route, ElementKind::Signal];
        self.words.read("the place", |name| self.layout.find_among(&kinds, name))
    }

    fn neighbour_called(&self, name: &str) -> Result<NeighbourId, Mistake> {
        self.layout.find(name).map_err(|cause| self.words.mistake(cause))
    }

    fn part(&mut self) -> Result<Part, Mistake> {
        self.words.read("the part", |name| Part::find(self.layout, name))
    }

    pub(super) fn train(&mut self) -> Result<TrainId, Mistake> {
        self.words.read("the train", values::train)
    }

    fn seconds(&mut self) -> Result<Duration, Mistake> {
        self.words.read("the number of seconds", values::seconds)
    }

    fn minutes_of_work(&mut self) -> Result<u16, Mistake> {
        self.words.read("the number of minutes", |word| values::whole_number(word, MINUTES_OF_WORK))
    }

    fn choice(&mut self) -> Result<AnswerChoice, Mistake> {
        self.words
            .read("the number of an answer", |word| values::whole_number(word, AnswerChoice::NUMBERS))
            .map(AnswerChoice)
    }

    pub(super) fn speed(&mut self) -> Result<u16, Mistake> {
        self.words.read("the speed in km/h", |word| values::whole_number(word, ORDERED_KMH))
    }

    fn lie(&mut self) -> Result<Lie, Mistake> {
        self.one_of(&[("left", Lie::Left), ("right", Lie::Right)])
    }

    /// One of a few keywords, each of which stands for a value.
    pub(super) fn one_of<T: Copy>(&mut self, choices: &[(&str, T)]) -> Result<T, Mistake> {
        let keywords: Vec<&str> = choices.iter().map(|(keyword, _)| *keyword).collect();
        let typed = self.words.take(&keywords.join(" or "))?;
        match choices.iter().find(|(keyword, _)| same_name(keyword, &typed)) {
            Some((_, value)) => Ok(*value),
            None => Err(self.words.mistake(unknown("word", &typed, keywords))),
        }
    }
}
