//! Orders as someone would say them, for the telephone, the replay's list of events and the debrief.

use std::fmt::Debug;

use super::engravings::{capitalised, element_phrase, sentence};
use crate::base::{Arguments, Language};
use crate::layout::{Direction, Element, Layout, Lie, LineId};
use crate::railway::field::{Call, Fault, Helper, Instruction, Order, Part};

/// A whole sentence, with the names that are on the desk.
pub fn order_text(language: Language, layout: &Layout, order: &Order) -> String {
    let say = |id: &str, arguments: &Arguments<'_>| capitalised(&language.text_with(id, arguments));
    let phrase = |element: Element| element_phrase(language, layout, element);
    let about = |id: &str, element: Element| say(id, &[("a", &phrase(element))]);
    let about_part = |id: &str, part| say(id, &[("part", &part_text(language, layout, part))]);
    let to_neighbour = |id: &str, line: LineId| {
        say(id, &[("place", &layout.name_of(layout.lines[line].neighbour)), ("a", &phrase(line.into()))])
    };

    match *order {
        Order::Tell(ref train, instruction) => {
            say("said-tell", &[("train", train), ("what", &describe(instruction, language, layout))])
        }
        Order::Enquire(line) => to_neighbour("said-enquire", line),
        Order::Grant(line) => to_neighbour("said-grant", line),
        Order::Throw(points) => about("said-throw", points.into()),
        Order::Wedge(points, Some(Lie::Left)) => about("said-wedge-left", points.into()),
        Order::Wedge(points, Some(Lie::Right)) => about("said-wedge-right", points.into()),
        Order::Wedge(points, None) => about("said-unwedge", points.into()),
        Order::Inspect(signal @ Element::Signal(_)) => about("said-inspect-way", signal),
        Order::Inspect(place) => about("said-inspect", place),
        Order::SendHelper(Helper::Staff, part) => about_part("said-staff", part),
        Order::SendHelper(Helper::Technician, part) => about_part("said-technician", part),

        Order::Measure(ref measure) => {
            measure.phrase(layout).say(|id, elements, more| sentence(language, layout, id, elements, more))
        }
        Order::Form { ref vehicles, ref train, to: None } => {
            say("said-form", &[("vehicles", vehicles), ("train", train)])
        }
        Order::Form { ref vehicles, ref train, to: Some(to) } => {
            say("said-form-extra", &[("vehicles", vehicles), ("train", train), ("to", &layout.name_of(to))])
        }
        Order::Call(ref call) => call_text(language, layout, call),

        // The rest are the instructor's.
        Order::Mishearing(percent) => say("said-mishearing", &[("percent", &percent)]),
        Order::Works(track, minutes) => say("said-works", &[("a", &phrase(track.into())), ("minutes", &minutes)]),
        Order::Occupy(section) => about("said-occupy", section.into()),
        Order::Clear(section) => about("said-clear", section.into()),
        Order::Place { ref id, track, .. } => say("said-place", &[("train", id), ("a", &phrase(track.into()))]),
        Order::ExtraTrain { ref id, from, to } => {
            say("said-extra-train", &[("train", id), ("from", &layout.name_of(from)), ("to", &layout.name_of(to))])
        }
        Order::Delay(ref train, span) => say("said-delay", &[("train", train), ("seconds", &span.as_secs())]),
        Order::Detain(ref train, true) => say("said-detain", &[("train", train)]),
        Order::Detain(ref train, false) => say("said-let-go", &[("train", train)]),
        Order::Fault(fault) => say("said-fault", &[("fault", &fault_text(language, layout, fault))]),
        Order::Repair(part) => about_part("said-repair", part),
        Order::After(span, ref later) => {
            say("said-after", &[("seconds", &span.as_secs()), ("what", &order_text(language, layout, later))])
        }
        Order::Cancel(ref planned) => say("said-cancel", &[("what", &order_text(language, layout, planned))]),
        Order::FaultRate { per_hour, kind } => {
            let kind = kind.map_or_else(|| language.text("instructor-any"), |kind| language.fault_kind(kind));
            say("said-fault-rate", &[("count", &u64::from(per_hour)), ("kind", &kind)])
        }
        Order::NeighboursKey(points, true) => about("said-key-taken", points.into()),
        Order::NeighboursKey(points, false) => about("said-key-returned", points.into()),
    }
}

fn call_text(language: Language, layout: &Layout, call: &Call) -> String {
    let who = |party| language.party(layout, party);
    match call {
        Call::Ring(party) => language.text_with("said-ring", &[("who", &who(party))]),
        Call::Answer(party) => language.text_with("said-answer", &[("who", &who(party))]),
        Call::Misdirected(party, order) => language
            .text_with("said-misdirected", &[("who", &who(party)), ("what", &order_text(language, layout, order))]),
        Call::Dictate(form) => language.text_with("said-dictate", &[("dictated", &language.order_form(layout, form))]),
        Call::Confirm(train) => language.text_with("said-confirm", &[("train", train)]),
        Call::Correct(train, _) => language.text_with("said-correct", &[("train", train)]),
        Call::Withdraw(number) => language.text_with("said-withdraw", &[("number", number)]),
    }
}

/// What a driver is told.
pub fn describe(instruction: Instruction, language: Language, layout: &Layout) -> String {
    match instruction {
        Instruction::Shunt(Direction::West) => language.text("order-shunt-west"),
        Instruction::Shunt(Direction::East) => language.text("order-shunt-east"),
        Instruction::Slow(kmh) => language.text_with("order-slow", &[("kmh", &kmh)]),
        Instruction::Uncouple(Some(metres)) => language.text_with("order-uncouple-metres", &[("metres", &metres)]),
        Instruction::Cross(crossing) => language.text_with("order-cross", &[("name", &layout.name_of(crossing))]),
        Instruction::FlyShunt(track) => language.text_with("order-fly-shunt-to", &[("track", &layout.name_of(track))]),
        _ => language.text(&message_id("order", instruction)),
    }
}

/// The kind of a fault, with its element in brackets if it has one.
pub fn fault_text(language: Language, layout: &Layout, fault: Fault) -> String {
    let kind = language.fault_kind(fault.kind);
    match fault.on {
        Some(element) => format!("{kind} ({})", element_phrase(language, layout, element)),
        None => kind,
    }
}

/// What is repaired.
pub fn part_text(language: Language, layout: &Layout, part: Part) -> String {
    match part {
        Part::Element(element) => element_phrase(language, layout, element),
        Part::Equipment(_) => language.part(layout, part),
    }
}

/// The id of the message about an enum's variant: `does-emergency-stop` for the prefix `does` and `EmergencyStop`.
pub fn message_id(prefix: &str, variant: impl Debug) -> String {
    let mut id = prefix.to_owned();
    for letter in format!("{variant:?}").chars().take_while(char::is_ascii_alphanumeric) {
        if letter.is_uppercase() {
            id.push('-');
        }
        id.push(letter.to_ascii_lowercase());
    }
    id
}
