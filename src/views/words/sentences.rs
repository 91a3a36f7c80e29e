//! The railway's sentences as the window says them: with the names that are on the desk.

use crate::base::Language;
use crate::layout::{Element, Layout, LineId};
use crate::railway::field::{Accident, Fault, Happening, Helper, Part, Reply};
use crate::railway::indications::Refusal;
use crate::simulation::Event;
use crate::simulation::signaller::WaitReason;
use crate::training::engravings::{element_phrase, sentence};
use crate::training::spoken::{fault_text, message_id, part_text};

pub fn refusal_text(language: Language, layout: &Layout, refusal: &Refusal) -> String {
    sentence(language, layout, &format!("refusal-{}", refusal.reason.word()), &refusal.elements, &[])
}

/// None for an event that has no words.
pub fn event_text(language: Language, layout: &Layout, event: &Event) -> Option<String> {
    let about = |id: &str, elements: &[Element]| sentence(language, layout, id, elements, &[]);
    let about_line = |id: &str, line: LineId| about(id, &[layout.lines[line].neighbour.into(), line.into()]);
    let about_fault =
        |id: &str, fault: Fault| language.text_with(id, &[("fault", &fault_text(language, layout, fault))]);
    let text = match event {
        Event::Refused(refusal) => refusal_text(language, layout, refusal),
        Event::Printed(print) if let Some(element) = print.element => {
            let id = if layout.has_printer() { "event-printed" } else { "event-emergency-key" };
            about(id, &[print.key.into(), element])
        }
        Event::Train(train, Happening::Accident(Accident::OpenCrossing(switch))) => {
            sentence(language, layout, "train-open-crossing", &[(*switch).into()], &[("train", train)])
        }
        Event::Failed(fault) => about_fault("event-failed", *fault),
        Event::Repaired(fault) => about_fault("event-repaired", *fault),
        Event::Answered(line, true) => about_line("event-line-clear", *line),
        Event::Answered(line, false) => about_line("event-line-not-clear", *line),
        Event::Replied(Reply::AsksForLine(line)) => about_line("reply-asks-for-line", *line),
        Event::Replied(Reply::Granted(line)) => about_line("reply-granted", *line),
        Event::Replied(Reply::Incident(report)) => {
            report.phrase(layout).say(|id, elements, more| sentence(language, layout, id, elements, more))
        }
        Event::Replied(Reply::Inspecting(place)) => about("reply-inspecting", &[*place]),
        Event::Replied(Reply::Inspected(place, true)) => about("reply-clear", &[*place]),
        Event::Replied(Reply::Inspected(place, false)) => about("reply-not-clear", &[*place]),
        Event::Replied(Reply::Coming(helper, part)) => helpers_reply(language, layout, *helper, "coming", *part),
        Event::Replied(Reply::NothingFound(helper, part)) => helpers_reply(language, layout, *helper, "nothing", *part),
        Event::Train(train, Happening::Accident(Accident::Collided(section))) => {
            sentence(language, layout, "train-collided", &[(*section).into()], &[("train", train)])
        }
        _ => return language.event(layout, event),
    };
    Some(text)
}

/// The message `reply-WHO-WHAT`.
fn helpers_reply(language: Language, layout: &Layout, helper: Helper, what: &str, part: Part) -> String {
    let id = format!("{}-{what}", message_id("reply", helper));
    let minutes = helper.repair_time().as_secs() / 60;
    language.text_with(&id, &[("part", &part_text(language, layout, part)), ("minutes", &minutes)])
}

/// Why a train is not signalled on. No reason at all means that it could be. None where its own state says it all.
pub fn wait_text(language: Language, layout: &Layout, reason: Option<WaitReason>) -> Option<String> {
    let text = match reason {
        None => language.text("waits-for-signaller"),
        Some(WaitReason::TrainInTheWay(train)) => language.text_with("waits-for-train", &[("train", &train)]),
        Some(WaitReason::RouteInTheWay(route)) => {
            language.text_with("waits-for-route", &[("route", &element_phrase(language, layout, route.into()))])
        }
        Some(WaitReason::WouldJam(train)) => language.text_with("waits-would-jam", &[("train", &train)]),
        Some(WaitReason::AwaitsVehicles(train)) => language.text_with("waits-for-vehicles", &[("train", &train)]),
        Some(WaitReason::Fault) => language.text("waits-fault"),
        Some(WaitReason::NoWay) => language.text("waits-no-way"),
        Some(WaitReason::NotItsTurn) => language.text("waits-its-turn"),
        Some(WaitReason::Capped(key)) => {
            language.text_with("waits-capped", &[("key", &element_phrase(language, layout, key.into()))])
        }
        Some(WaitReason::Halted) => return None,
    };
    Some(text)
}
