//! From inputs back to words. A recording keeps its inputs as these lines.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Command;
use crate::layout::{Direction, Element, Layout, look_up, spell};
use crate::railway::field::{Helper, Instruction, Order};
use crate::simulation::Input;

impl Input {
    /// The line of a drill that gives this input and nothing else.
    pub fn to_line(&self, layout: &Layout) -> String {
        match self {
            Self::Down(key) => format!("hold {}", name(layout, *key)),
            Self::Up(key) => format!("release {}", name(layout, *key)),
            Self::Turn(key) => format!("turn {}", name(layout, *key)),
            Self::Unseal(key) => format!("unseal {}", name(layout, *key)),
            Self::Signaller(on) => format!("signaller {}", if *on { "on" } else { "off" }),
            Self::Order(given) => order(layout, given),
        }
    }

    fn from_line(layout: &Layout, line: &str) -> Option<Self> {
        let Ok(Some(Command::Do(keying))) = Command::parse(layout, line) else { return None };
        <[_; 1]>::try_from(keying.inputs).ok().map(|[(_, input)]| input)
    }
}

fn order(layout: &Layout, order: &Order) -> String {
    match order {
        Order::Occupy(section) => format!("occupy {}", name(layout, *section)),
        Order::Clear(section) => format!("clear {}", name(layout, *section)),
        Order::Enquire(line) => format!("enquire {}", name(layout, *line)),
        Order::Grant(line) => format!("grant {}", name(layout, *line)),
        Order::Throw(points) => format!("throw {}", name(layout, *points)),
        Order::Wedge(points, Some(lie)) => format!("wedge {} {}", name(layout, *points), lie.word()),
        Order::Wedge(points, None) => format!("unwedge {}", name(layout, *points)),
        Order::Borrow(points, true) => format!("borrow {}", name(layout, *points)),
        Order::Borrow(points, false) => format!("return {}", name(layout, *points)),
        Order::Repair(part) => format!("repair {}", word(part.name(layout))),
        Order::Train { id: train, from, to } => {
            format!("train {} from {} to {}", word(train), name(layout, *from), name(layout, *to))
        }
        Order::Place { id: called, track, metres, engine } => {
            let command = if *engine { "engine" } else { "vehicles" };
            format!("{command} {} on {} {metres}", word(called), name(layout, *track))
        }
        Order::Fault(fault) => match fault.on {
            Some(element) => format!("fault {} {}", fault.kind.word(), name(layout, element)),
            None => format!("fault {}", fault.kind.word()),
        },
        Order::Tell(train, told) => instruction(layout, &word(train), *told),
        Order::Inspect(place @ (Element::Points(_) | Element::Signal(_))) => {
            format!("inspect {} {}", place.kind().noun(), name(layout, *place))
        }
        Order::Inspect(place) => format!("inspect {}", name(layout, *place)),
        Order::Send(Helper::Technician, part) => format!("report {}", word(part.name(layout))),
        Order::Send(Helper::Staff, part) => format!("relamp {}", word(part.name(layout))),
        Order::Delay(train, span) => format!("delay {} {}", word(train), span.as_secs_f64()),
        Order::Detain(train, true) => format!("detain {}", word(train)),
        Order::Detain(train, false) => format!("resume {}", word(train)),
        Order::After(span, then) => format!("after {} {}", span.as_secs_f64(), self::order(layout, then)),
        Order::FaultRate { per_hour, kind: Some(kind) } => format!("faults {per_hour} {}", kind.word()),
        Order::FaultRate { per_hour, kind: None } => format!("faults {per_hour}"),
    }
}

fn instruction(layout: &Layout, train: &str, instruction: Instruction) -> String {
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
        Instruction::SetBack => format!("setback {train}"),
        Instruction::Kick(track) => format!("kick {train} {}", name(layout, track)),
        Instruction::Dispatch => format!("dispatch {train}"),
        Instruction::Remove => format!("remove {train}"),
    }
}

fn name(layout: &Layout, element: impl Into<Element>) -> String {
    word(layout.name_of(element))
}

/// In quotes where it would not be read as one word without.
fn word(text: &str) -> String {
    if !text.starts_with(super::words::QUOTES) && !text.contains(|c: char| c.is_whitespace() || c == '#') {
        text.to_owned()
    } else if text.contains('\'') {
        format!("\"{text}\"")
    } else {
        format!("'{text}'")
    }
}

impl Serialize for Input {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        spell(to, |layout| self.to_line(layout))
    }
}

impl<'de> Deserialize<'de> for Input {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        look_up(from, Self::Signaller(false), Self::from_line)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::layout::Station;

    /// One line for each kind of input.
    const LINES: &str = "hold E5,6
        release A32
        turn W47
        unseal NA
        signaller on
        signaller off
        occupy 12
        clear 12
        grant KLOTEN
        throw W47
        wedge W47 left
        unwedge W47
        borrow W100
        return W100
        repair A32
        repair printer
        train 4711 from 'Zürich HB' to Wallisellen
        train \"Joe's #1\" from Kloten to 'Zürich HB'
        engine '«Re 4/4»' on 7 16
        vehicles G1 on 7 120
        fault lamp A32
        fault mains
        shunt G1 east
        shunt G1 west
        reverse G1
        halt G1
        couple G1
        uncouple G1
        uncouple G1 40
        pass 4711
        dispatch 4711
        slow 4711 30
        setback 4711
        kick G1 7
        inspect 12
        inspect points W47
        inspect signal A32
        inspect A32-E2
        report W47
        relamp A32
        delay 4711 90.125
        detain 4711
        resume 4711
        after 60 fault track 12
        faults 6
        faults 2 lamp
        remove 4711";

    #[test]
    fn a_line_that_is_read_is_written_the_same() {
        let layout = Station::load("oerlikon").expect("it is built in").0;
        for line in LINES.lines().map(str::trim) {
            assert_eq!(Input::from_line(&layout, line).map(|input| input.to_line(&layout)).as_deref(), Some(line));
        }
    }

    #[test]
    fn every_key_and_line_of_every_station_comes_back() {
        for station in Station::built_in() {
            let layout = Station::load(station).expect("it is built in").0;
            let enquiries = layout.lines.indices().map(|line| Input::Order(Order::Enquire(line)));
            for input in layout.keys.indices().map(Input::Down).chain(enquiries) {
                assert_eq!(Input::from_line(&layout, &input.to_line(&layout)), Some(input));
            }
        }
    }
}
