//! The captions of a task: what it is about, what to do next, and what has come of it.

use crate::app::live::Live;
use crate::app::screens::exhibition::caption::{Caption, in_each_language};
use crate::app::screens::exhibition::operation;
use crate::app::screens::exhibition::task::{Actor, Cue, Danger, TaskKind};
use crate::base::Language;
use crate::layout::{Element, KeyId, KeyRole, Layout};
use crate::railway::field::{Fault, Instruction, Order, Reply, TrainId};
use crate::railway::indications::Refusal;
use crate::simulation::{Event, Input};
use crate::training::engravings::sentence;
use crate::views::words::{element_phrase, message_id, refusal_text};

pub(super) fn introduction(kind: TaskKind, live: &Live) -> Caption {
    let layout = live.layout();
    let services = &live.simulation().scenario().services;
    let origin = |index: usize| services.get(index).and_then(|service| service.from);
    let place = origin(0).map_or("", |neighbour| layout.name_of(neighbour));
    let other = origin(1).map_or("", |neighbour| layout.name_of(neighbour));
    let train = services.first().map(|service| &service.id);

    let id = message_id("demo-task", kind);
    Caption::of_message(&id, &[("place", &place), ("other", &other)]).about(train)
}

/// For a train that runs while there is nothing else to tell.
pub(super) fn under_way(train: &TrainId) -> Caption {
    Caption::of_message("demo-under-way", &[("train", train)]).about(Some(train))
}

pub(super) fn praise(kind: TaskKind) -> Caption {
    Caption::of_message(&message_id("demo-done", kind), &[])
}

/// Asks for the cue's input with this index.
pub(super) fn request(layout: &Layout, cue: &Cue, index: usize) -> Caption {
    let caption = description(layout, cue);
    let Some(key) = cue.key(index) else { return caption };
    let id = match cue.inputs[index] {
        Input::Unseal(_) => "demo-unseal",
        Input::Turn(_) => "demo-work",
        _ if index == 0 => "demo-press",
        _ => "demo-press-too",
    };
    let heading = |language: Language| language.text_with(id, &[("key", &key_phrase(language, layout, key))]);
    Caption { what: in_each_language(heading), keys: Vec::new(), ..caption }
}

/// The same after another key has been pressed, or a place without any key.
pub(super) fn correction(layout: &Layout, cue: &Cue, index: usize, pressed: Option<KeyId>) -> Caption {
    let advice = if cue.key(index).is_some() { "demo-find-ring" } else { "demo-find-button" };
    let why = |language: Language| {
        let touched = match pressed {
            Some(key) => language.text_with("demo-wrong-key", &[("key", &key_phrase(language, layout, key))]),
            None => language.text("demo-no-key"),
        };
        format!("{touched} {}", language.text(advice))
    };
    Caption { why: in_each_language(why), ..request(layout, cue, index) }
}

fn key_phrase(language: Language, layout: &Layout, key: KeyId) -> String {
    element_phrase(language, layout, key.into())
}

/// What is done at a cue, and why.
pub(super) fn description(layout: &Layout, cue: &Cue) -> Caption {
    let keys = cue.keys();
    let of_keys = || operation::caption(layout, &keys, cue.train.as_ref()).unwrap_or_default();
    match (&cue.actor, cue.inputs.as_slice()) {
        (Actor::Interlocking(danger, refusal), _) => explanation(layout, *danger, refusal),
        (Actor::Mishap(fault), _) => mishap(layout, *fault),
        (Actor::Saboteur(danger), _) => Caption { what: of_keys().what, keys, ..invitation(layout, *danger) },
        (Actor::Colleague(chore), _) => Caption { keys, ..Caption::of_message(&message_id("demo-chore", chore), &[]) },
        (_, [Input::Order(order)]) => telephone_call(order).about(cue.train.as_ref()),
        (_, [Input::Unseal(_)]) => Caption { keys, ..Caption::of_message("demo-unsealed", &[]) },
        (_, [Input::Turn(key)]) if matches!(layout.keys[*key].role, KeyRole::Points(_)) => {
            Caption { why: in_each_language(|language| language.text("demo-secure")), ..of_keys() }
        }
        _ => of_keys(),
    }
}

fn mishap(layout: &Layout, fault: Fault) -> Caption {
    let id = message_id("demo-mishap", fault.kind);
    let heading = |language: Language| sentence(language, layout, &id, fault.on.as_slice(), &[]);
    Caption::new(heading, |language| language.text(&format!("{id}-why"))).naming(fault.on)
}

/// What is said at the other end, as soon as the visitor has called. None for a cue that is no call.
pub(super) fn answer(cue: &Cue) -> Option<Caption> {
    let [Input::Order(order)] = cue.inputs.as_slice() else { return None };
    let id = match order {
        Order::SendHelper(..) => "demo-answer-helper",
        Order::Inspect(_) => "demo-answer-inspect",
        Order::Enquire(_) | Order::Grant(_) => "demo-answer-neighbour",
        Order::Throw(_) | Order::Wedge(..) => "demo-answer-points",
        Order::Tell(_, Instruction::Pass) => "demo-answer-pass",
        _ => "demo-answer-driver",
    };
    let call = telephone_call(order).about(cue.train.as_ref());
    Some(Caption { what: in_each_language(|language| language.text(id)), ..call })
}

/// The word that somebody has looked, and found the way clear.
pub(super) fn call_back(event: &Event) -> Option<Caption> {
    let place = match *event {
        Event::Replied(Reply::Inspected(place, true)) => place,
        Event::Answered(line, true) => line.into(),
        _ => return None,
    };
    Some(Caption::of_message("demo-answer-clear", &[]).naming([place]))
}

fn telephone_call(order: &Order) -> Caption {
    let message = |id: &str| Caption::of_message(id, &[]);
    match *order {
        Order::SendHelper(..) => message("demo-call-helper"),
        Order::Inspect(place) => message("demo-call-inspect").naming([place]),
        Order::Enquire(line) | Order::Grant(line) => message("demo-call-neighbour").naming([line]),
        Order::Throw(points) | Order::Wedge(points, _) => message("demo-call-points").naming([points]),
        Order::Tell(_, Instruction::Pass) => message("demo-call-pass"),
        _ => message("demo-call-driver"),
    }
}

/// Only its explanation and what it names are of use.
fn invitation(layout: &Layout, danger: Danger) -> Caption {
    let named: Vec<Element> = match danger {
        Danger::Collision(route) => vec![layout.routes[route].start.into()],
        Danger::Derailment(points) => vec![points.into()],
    };
    let id = message_id("demo-dare", danger);
    let why = |language: Language| language.text_with(&id, &[("a", &element_phrase(language, layout, named[0]))]);
    Caption { why: in_each_language(why), named, ..Caption::default() }
}

/// The interlocking's own reason, and then what that means.
fn explanation(layout: &Layout, danger: Danger, refusal: &Refusal) -> Caption {
    let id = message_id("demo-prevented", danger);
    let why = |language: Language| {
        language.text_with(&format!("{id}-why"), &[("reason", &refusal_text(language, layout, refusal))])
    };
    let caption = Caption::new(|language| language.text(&id), why);
    caption.naming(invitation(layout, danger).named).naming(refusal.elements.iter().copied())
}
