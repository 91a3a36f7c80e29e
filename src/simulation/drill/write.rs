//! From inputs back to the lines of a drill. A recording keeps its inputs as these lines.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::command::DrillCommand;
use super::words::QUOTES;
use crate::layout::{Direction, Element, KeyId, Layout, SectionId, deserialize_by_name, serialize_by_name};
use crate::railway::field::{Call, Helper, Instruction, Measure, Order, OrderContent, Party, Post, TrainId};
use crate::railway::indications::TrainNumber;
use crate::simulation::input::Input;

impl Input {
    /// The line of a drill that gives this input and nothing else.
    pub fn to_line(&self, layout: &Layout) -> String {
        match self {
            Self::KeyDown(key) => format!("hold {}", name(layout, *key)),
            Self::KeyUp(key) => format!("release {}", name(layout, *key)),
            Self::Turn(key) => format!("turn {}", name(layout, *key)),
            Self::Unseal(key) => format!("unseal {}", name(layout, *key)),
            Self::Cap(key, true) => format!("cap {}", name(layout, *key)),
            Self::Cap(key, false) => format!("uncap {}", name(layout, *key)),
            Self::Choose(choice) => format!("choose {}", choice.0),
            Self::SwitchSignaller(true) => "signaller on".to_owned(),
            Self::SwitchSignaller(false) => "signaller off".to_owned(),
            Self::Order(order) => order_line(layout, order),
        }
    }

    /// The input that a line gives. None unless it gives exactly one.
    pub(super) fn from_line(layout: &Layout, line: &str) -> Option<Self> {
        let Ok(Some(DrillCommand::Perform(keying))) = DrillCommand::parse(layout, line) else { return None };
        match keying.inputs.as_slice() {
            [(_, input)] => Some(input.clone()),
            _ => None,
        }
    }
}

pub(crate) fn press_line(layout: &Layout, keys: &[KeyId]) -> String {
    let names: Vec<String> = keys.iter().map(|key| name(layout, *key)).collect();
    format!("press {}", names.join(" "))
}

pub(crate) fn number_line(layout: &Layout, number: TrainNumber, track: SectionId) -> String {
    format!("number {number} {}", name(layout, track))
}

fn order_line(layout: &Layout, order: &Order) -> String {
    match order {
        Order::Occupy(section) => format!("occupy {}", name(layout, *section)),
        Order::Clear(section) => format!("clear {}", name(layout, *section)),
        Order::Enquire(line) => format!("enquire {}", name(layout, *line)),
        Order::Grant(line) => format!("grant {}", name(layout, *line)),
        Order::Throw(points) => format!("throw {}", name(layout, *points)),
        Order::Wedge(points, Some(lie)) => format!("wedge {} {}", name(layout, *points), lie.word()),
        Order::Wedge(points, None) => format!("unwedge {}", name(layout, *points)),
        Order::NeighboursKey(points, true) => format!("borrow {}", name(layout, *points)),
        Order::NeighboursKey(points, false) => format!("return {}", name(layout, *points)),
        Order::Works(track, minutes) => format!("works {} {minutes}", name(layout, *track)),
        Order::Measure(measure) => measure_line(layout, measure),
        Order::Repair(part) => format!("repair {}", word(part.name(layout))),
        Order::ExtraTrain { id, from, to } => {
            format!("train {} from {} to {}", word(id.name()), name(layout, *from), name(layout, *to))
        }
        Order::Form { vehicles, train, to } => {
            let destination = to.map(|to| format!(" to {}", name(layout, to))).unwrap_or_default();
            format!("form {} as {}{destination}", word(vehicles.name()), word(train.name()))
        }
        Order::Place { id, track, metres, engine } => {
            let command = if *engine { "engine" } else { "vehicles" };
            format!("{command} {} on {} {metres}", word(id.name()), name(layout, *track))
        }
        Order::Fault(fault) => match fault.on {
            Some(element) => format!("fault {} {}", fault.kind.word(), name(layout, element)),
            None => format!("fault {}", fault.kind.word()),
        },
        Order::Call(call) => call_line(layout, call),
        Order::Mishearing(percent) => format!("mishear {percent}"),
        Order::Tell(train, instruction) => instruction_line(layout, train, *instruction),
        Order::Inspect(place @ (Element::Points(_) | Element::Signal(_))) => {
            format!("inspect {} {}", place.kind().noun(), name(layout, *place))
        }
        Order::Inspect(place) => format!("inspect {}", name(layout, *place)),
        Order::SendHelper(Helper::Technician, part) => format!("report {}", word(part.name(layout))),
        Order::SendHelper(Helper::Staff, part) => format!("relamp {}", word(part.name(layout))),
        Order::Delay(train, span) => format!("delay {} {}", word(train.name()), span.as_secs_f64()),
        Order::Detain(train, true) => format!("detain {}", word(train.name())),
        Order::Detain(train, false) => format!("resume {}", word(train.name())),
        Order::After(span, later) => format!("after {} {}", span.as_secs_f64(), order_line(layout, later)),
        Order::Cancel(order) => format!("cancel {}", order_line(layout, order)),
        Order::FaultRate { per_hour, kind: Some(kind) } => format!("faults {per_hour} {}", kind.word()),
        Order::FaultRate { per_hour, kind: None } => format!("faults {per_hour}"),
    }
}

fn measure_line(layout: &Layout, measure: &Measure) -> String {
    let subject = match measure {
        Measure::Close(track) | Measure::Reopen(track) => name(layout, *track),
        Measure::Guard(crossing) | Measure::Unguard(crossing) => name(layout, *crossing),
        Measure::Assist(train) | Measure::Count(train) => word(train.name()),
        Measure::Warn(line) | Measure::Fetch(line) | Measure::Free(line) => name(layout, *line),
    };
    format!("{} {subject}", measure.word())
}

fn instruction_line(layout: &Layout, train: &TrainId, instruction: Instruction) -> String {
    let train = word(train.name());
    match instruction {
        Instruction::Shunt(Direction::East) => format!("shunt {train} east"),
        Instruction::Shunt(Direction::West) => format!("shunt {train} west"),
        Instruction::Reverse => format!("reverse {train}"),
        Instruction::Halt => format!("halt {train}"),
        Instruction::Couple => format!("couple {train}"),
        Instruction::Uncouple(Some(metres)) => format!("uncouple {train} {metres}"),
        Instruction::Uncouple(None) => format!("uncouple {train}"),
        Instruction::Pass => format!("pass {train}"),
        Instruction::Slow(kmh) => format!("slow {train} {kmh}"),
        Instruction::Cross(crossing) => format!("cross {train} {}", name(layout, crossing)),
        Instruction::SetBack => format!("setback {train}"),
        Instruction::FlyShunt(track) => format!("kick {train} {}", name(layout, track)),
        Instruction::Dispatch => format!("dispatch {train}"),
        Instruction::Stable => format!("stable {train}"),
        Instruction::Remove => format!("remove {train}"),
    }
}

fn call_line(layout: &Layout, call: &Call) -> String {
    match call {
        Call::Ring(party) => format!("ring {}", party_words(layout, party)),
        Call::Answer(party) => format!("answer {}", party_words(layout, party)),
        Call::Misdirected(party, order) => format!("ask {} {}", party_words(layout, party), order_line(layout, order)),
        Call::Dictate(form) => format!("order {} {}", word(form.train.name()), content_words(layout, form.content)),
        Call::Confirm(train) => format!("confirm {}", word(train.name())),
        Call::Correct(train, Some(field)) => format!("correct {} {}", word(train.name()), field.word()),
        Call::Correct(train, None) => format!("correct {}", word(train.name())),
        Call::Withdraw(number) => format!("withdraw {number}"),
    }
}

fn party_words(layout: &Layout, party: &Party) -> String {
    match party {
        Party::Driver(train) => format!("driver {}", word(train.name())),
        Party::Neighbour(neighbour) => format!("neighbour {}", name(layout, *neighbour)),
        Party::Staff => "staff".to_owned(),
        Party::Technician => "technician".to_owned(),
        Party::Foreman => "foreman".to_owned(),
        Party::Control => "control".to_owned(),
    }
}

fn content_words(layout: &Layout, content: OrderContent) -> String {
    match content {
        OrderContent::Pass(Post::Signal(signal)) => format!("pass signal {}", name(layout, signal)),
        OrderContent::Pass(Post::Dwarf(dwarf)) => format!("pass dwarf {}", name(layout, dwarf)),
        OrderContent::Pass(Post::Limit) => "pass limit".to_owned(),
        OrderContent::Pass(Post::Next) => "pass".to_owned(),
        OrderContent::Slow(kmh) => format!("slow {kmh}"),
        OrderContent::Cross(crossing) => format!("cross {}", name(layout, crossing)),
        OrderContent::SetBack => "setback".to_owned(),
    }
}

/// The name of an element, as one word.
fn name(layout: &Layout, element: impl Into<Element>) -> String {
    word(layout.name_of(element))
}

/// A text as one word: in quotes where it would not be read as one without them.
pub(in crate::simulation) fn word(text: &str) -> String {
    let would_be_split = text.contains(|character: char| character.is_whitespace() || character == '#');
    if !would_be_split && !text.starts_with(QUOTES) {
        text.to_owned()
    } else if text.contains('\'') {
        format!("\"{text}\"")
    } else {
        format!("'{text}'")
    }
}

impl Serialize for Input {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize_by_name(serializer, |layout| self.to_line(layout))
    }
}

impl<'de> Deserialize<'de> for Input {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // It takes the place of a line that cannot be read, whose event is then left out.
        let placeholder = Self::SwitchSignaller(false);
        deserialize_by_name(deserializer, placeholder, Self::from_line)
    }
}

/// An order is stored as the input that gives it.
impl Serialize for Order {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize_by_name(serializer, |layout| order_line(layout, self))
    }
}

impl<'de> Deserialize<'de> for Order {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let placeholder = Self::FaultRate { per_hour: 0, kind: None };
        deserialize_by_name(deserializer, placeholder, |layout, line| match Input::from_line(layout, line)? {
            Input::Order(order) => Some(order),
            _ => None,
        })
    }
}
