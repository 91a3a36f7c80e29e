//! From words to commands.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;
use std::time::Duration;

use super::expect::Expectation;
use super::words::Words;
use super::{Command, Mistake};
use crate::base::{fold, same_name, unknown};
use crate::layout::{Direction, Element, KeyId, Kind, Layout, Lie, Named, PointsId, SectionId, SectionKind, SignalId};
use crate::railway::field::{Class, Fault, FaultKind, Helper, Instruction, Order, Part, TrainId};
use crate::railway::indications::TrainNumber;
use crate::simulation::{Input, Keying};

const COMMANDS: &[&str] = &[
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
    "faults",
    "wedge",
    "unwedge",
    "borrow",
    "return",
];
const MAX_WAIT: Duration = Duration::from_secs(7 * 24 * 3600);
const MAX_NAME: usize = 40;
const MAX_FAULTS_PER_HOUR: u8 = 60;
const ORDERED_KMH: RangeInclusive<u16> = 5..=125;
const MIN_METRES: u32 = 12;

impl Command {
    /// None for an empty line or a comment.
    pub fn parse(layout: &Layout, line: &str) -> Result<Option<Self>, Mistake> {
        let mut parser = Parser { layout, words: Words::split(line)? };
        if parser.words.is_empty() {
            return Ok(None);
        }
        let command = parser.command()?;
        parser.words.finish()?;
        Ok(Some(command))
    }
}

struct Parser<'a> {
    layout: &'a Layout,
    words: Words,
}

impl Parser<'_> {
    fn command(&mut self) -> Result<Command, Mistake> {
        let word = self.words.next("a command")?;
        let input = match fold(&word).as_str() {
            "state" => return Ok(Command::State),
            "wait" => return self.words.read("the number of seconds", seconds).map(Command::Wait),
            "expect" => return Expectation::parse(self.layout, &mut self.words).map(Command::Expect),
            "press" => return self.keys().map(|keys| Command::Do(Keying::press(&keys))),
            "number" => return self.number().map(Command::Do),
            "hold" => Input::Down(self.element()?),
            "release" => Input::Up(self.element()?),
            "turn" => Input::Turn(self.element()?),
            "unseal" => Input::Unseal(self.element()?),
            "signaller" => Input::Signaller(self.choice(&[("on", true), ("off", false)])?),
            other => Input::Order(self.order(other, &word)?),
        };
        Ok(Command::Do(input.into()))
    }

    fn order(&mut self, command: &str, typed: &str) -> Result<Order, Mistake> {
        let layout = self.layout;
        Ok(match command {
            "occupy" => Order::Occupy(self.element()?),
            "clear" => Order::Clear(self.element()?),
            "enquire" => Order::Enquire(self.element()?),
            "grant" => Order::Grant(self.element()?),
            "throw" => Order::Throw(self.element()?),
            "wedge" => Order::Wedge(self.element()?, Some(self.choice(&[("left", Lie::Left), ("right", Lie::Right)])?)),
            "unwedge" => Order::Wedge(self.element()?, None),
            "borrow" | "return" => Order::Borrow(self.element()?, command == "borrow"),
            "repair" => Order::Repair(self.words.read("the part", |name| Part::find(layout, name))?),
            // Points and signals can have the name of a section.
            "inspect" if self.words.skip("points") => Order::Inspect(self.element::<PointsId>()?.into()),
            "inspect" if self.words.skip("signal") => Order::Inspect(self.element::<SignalId>()?.into()),
            "inspect" => Order::Inspect(self.words.read("the place", |name| {
                layout.find_among(&[Kind::Section, Kind::Points, Kind::Route, Kind::Signal], name)
            })?),
            "report" => Order::Send(Helper::Technician, self.words.read("the part", |name| Part::find(layout, name))?),
            "relamp" => Order::Send(Helper::Staff, self.words.read("the part", |name| Part::find(layout, name))?),
            "delay" => {
                Order::Delay(self.words.read("the train", name)?, self.words.read("the number of seconds", seconds)?)
            }
            "detain" | "resume" => Order::Detain(self.words.read("the train", name)?, command == "detain"),
            "after" => {
                let span = self.words.read("the number of seconds", seconds)?;
                let command = self.choice(&[("fault", "fault"), ("repair", "repair")])?;
                Order::After(span, Box::new(self.order(command, command)?))
            }
            "faults" => Order::FaultRate {
                per_hour: self.words.read("the number an hour", |word| whole(word, 0..=MAX_FAULTS_PER_HOUR))?,
                kind: (!self.words.is_empty()).then(|| self.words.read("", fault_kind)).transpose()?,
            },
            "train" => {
                let name = self.words.read("the train's number", name)?;
                self.words.keyword("from")?;
                let from = self.place("to")?;
                self.words.keyword("to")?;
                Order::Train { id: name, from, to: self.place("")? }
            }
            "fault" => {
                let kind = self.words.next("the kind of fault")?;
                fault_kind(&kind).map_err(|cause| self.words.mistake(cause))?;
                let on = self.words.next("").ok();
                Order::Fault(fault(layout, &kind, on.as_deref()).map_err(|cause| self.words.mistake(cause))?)
            }
            "vehicles" | "engine" => {
                let (name, engine) = (self.words.next("a name")?, command == "engine");
                self.words.keyword("on")?;
                let track = self.words.next("the track")?;
                let usual = if engine { Class::Engine.usual_metres() } else { 40 };
                let metres = self.metres()?.unwrap_or(usual);
                vehicles(layout, &name, &track, metres, engine).map_err(|cause| self.words.mistake(cause))?
            }
            _ if COMMANDS.contains(&command) => {
                Order::Tell(self.words.read("the train", name)?, self.instruction(command)?)
            }
            _ => return Err(self.words.mistake(unknown("command", typed, COMMANDS.iter().copied()))),
        })
    }

    fn instruction(&mut self, command: &str) -> Result<Instruction, Mistake> {
        Ok(match command {
            "shunt" => Instruction::Shunt(self.choice(&[("east", Direction::East), ("west", Direction::West)])?),
            "reverse" => Instruction::Reverse,
            "halt" => Instruction::Halt,
            "couple" => Instruction::Couple,
            "uncouple" => Instruction::Uncouple(self.metres()?),
            "pass" => Instruction::Pass,
            "slow" => Instruction::Slow(self.words.read("the speed in km/h", |word| whole(word, ORDERED_KMH))?),
            "setback" => Instruction::SetBack,
            "kick" => Instruction::Kick(self.element()?),
            "dispatch" => Instruction::Dispatch,
            _ => Instruction::Remove,
        })
    }

    fn element<I: Named>(&mut self) -> Result<I, Mistake> {
        self.words.read(&format!("the {}", I::KIND.noun()), |name| self.layout.find(name))
    }

    fn place<I: Named>(&mut self, end: &str) -> Result<I, Mistake> {
        let name = self.words.phrase("the place", end)?;
        self.layout.find(&name).map_err(|cause| self.words.mistake(cause))
    }

    fn keys(&mut self) -> Result<Vec<KeyId>, Mistake> {
        let mut keys = vec![self.element()?];
        while !self.words.is_empty() {
            keys.push(self.element()?);
        }
        Ok(keys)
    }

    fn number(&mut self) -> Result<Keying, Mistake> {
        let layout = self.layout;
        let number = self.words.read("the train number", |word| TrainNumber::try_from(word.to_owned()))?;
        let has_field = |id: &SectionId| layout.sections[*id].field.is_some();
        let field = self.words.read("the track", |name| {
            let fields = || layout.sections.indices().filter(has_field).map(|id| layout.name_of(id));
            layout.find(name).ok().filter(has_field).ok_or_else(|| unknown("number field", name, fields()))
        })?;
        Ok(Keying::number(layout, number, field))
    }

    fn metres(&mut self) -> Result<Option<u32>, Mistake> {
        let read = |word: &str| word.parse().map_err(|_| format!("`{word}` is not a whole number of metres"));
        (!self.words.is_empty()).then(|| self.words.read("", read)).transpose()
    }

    fn choice<T: Copy>(&mut self, choices: &[(&str, T)]) -> Result<T, Mistake> {
        let words = || choices.iter().map(|(word, _)| *word);
        self.words.read(&words().collect::<Vec<_>>().join(" or "), |typed| {
            let found = choices.iter().find(|(word, _)| same_name(word, typed));
            found.map(|(_, value)| *value).ok_or_else(|| unknown("word", typed, words()))
        })
    }
}

fn seconds(word: &str) -> Result<Duration, String> {
    // A comma before three digits could as well part thousands.
    let is_ambiguous = word.split_once(',').is_some_and(|(_, rest)| rest.len() == 3);
    let seconds = word.replace(',', ".").parse::<f64>().ok().filter(|_| !is_ambiguous);
    let span = seconds.filter(|seconds| (0.0..=MAX_WAIT.as_secs_f64()).contains(seconds));
    let span = span.map(|seconds| Duration::from_millis((seconds * 1000.0).round() as u64));
    span.ok_or_else(|| format!("`{word}` is not a number of seconds from 0 to {}", MAX_WAIT.as_secs()))
}

fn whole<T: FromStr + PartialOrd + Display>(word: &str, range: RangeInclusive<T>) -> Result<T, String> {
    let number = word.parse().ok().filter(|number| range.contains(number));
    number.ok_or_else(|| format!("`{word}` is not a whole number from {} to {}", range.start(), range.end()))
}

fn name(word: &str) -> Result<TrainId, String> {
    let fits = (1..=MAX_NAME).contains(&word.chars().count()) && !word.contains(|c: char| c.is_control() || c == '"');
    if fits { Ok(TrainId::new(word)) } else { Err(format!("a name has 1 to {MAX_NAME} characters, without quotes")) }
}

fn fault_kind(word: &str) -> Result<FaultKind, String> {
    let found = FaultKind::ALL.iter().find(|(_, known, _)| same_name(known, word));
    found.map(|(kind, ..)| *kind).ok_or_else(|| unknown("kind of fault", word, FaultKind::ALL.map(|(_, word, _)| word)))
}

/// A fault by the word for its kind and the name of what it befalls.
pub(crate) fn fault(layout: &Layout, kind: &str, on: Option<&str>) -> Result<Fault, String> {
    let kind = fault_kind(kind)?;
    let on = match (kind.befalls(), on) {
        ([], None) => None,
        ([], Some(_)) => return Err(format!("a `{}` fault befalls no single element", kind.word())),
        (kinds, None) => return Err(format!("the {} is missing", kinds[0].noun())),
        (kinds, Some(name)) => Some(layout.find_among(kinds, name)?),
    };
    match (kind, on) {
        (FaultKind::Track, Some(Element::Section(id))) if !layout.sections[id].circuit => {
            Err(format!("`{}` has no track circuit", layout.name_of(id)))
        }
        (FaultKind::Counter, Some(Element::Line(id)))
            if layout.lines[id].counting != crate::layout::Counting::Axles =>
        {
            Err(format!("line `{}` has no axle counter", layout.name_of(id)))
        }
        _ => Ok(Fault { kind, on }),
    }
}

/// The order that stands vehicles on a track.
pub(crate) fn vehicles(layout: &Layout, called: &str, track: &str, metres: u32, engine: bool) -> Result<Order, String> {
    let track: SectionId = layout.find(track)?;
    let section = &layout.sections[track];
    let most = if section.kind == SectionKind::Junction { 0 } else { (section.length / 1000 - 1) as u32 };
    if !(MIN_METRES..=most).contains(&metres) {
        return Err(format!(
            "vehicles are at least {MIN_METRES} metres long, and `{}` has room for {most}",
            section.name
        ));
    }
    Ok(Order::Place { id: name(called)?, track, metres, engine })
}
