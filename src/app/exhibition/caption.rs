//! What is happening and why, in words for someone who has never seen a signal box.

use crate::app::tooltips::{capitalised, message_id};
use crate::base::{Arguments, Language, Translated};
use crate::layout::{Apparatus, Function, KeyId, Layout, Role, Route, SignalId};
use crate::railway::field::{Happening, TrainId};
use crate::simulation::Event;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Caption {
    pub what: Translated,
    pub why: Translated,
    /// The keys that it tells of.
    pub keys: Vec<KeyId>,
}

impl Caption {
    pub fn new(words: impl Fn(Language) -> [String; 2]) -> Self {
        let what = Translated::by(|language| words(language)[0].clone());
        let why = Translated::by(|language| words(language)[1].clone());
        Self { what, why, keys: Vec::new() }
    }

    /// The messages `ID` and `ID-why`.
    pub fn of(id: &str, values: &Arguments<'_>) -> Self {
        Self::new(|language| [language.text_with(id, values), language.text_with(&format!("{id}-why"), values)])
    }

    /// The same, with the reason that holds for this kind of apparatus.
    pub fn at(layout: &Layout, id: &str, values: &Arguments<'_>) -> Self {
        Self::new(|language| [language.text_with(id, values), language.text(&fitting(layout, format!("{id}-why")))])
    }

    /// For keys that the automatic signaller presses together on behalf of `train`.
    pub fn of_keys(layout: &Layout, keys: &[KeyId], train: Option<&TrainId>) -> Option<Self> {
        let (first, last) = (*keys.first()?, *keys.last()?);
        let (start, end) = (layout.name_of(first), layout.name_of(last));
        let about = |id, more: (&str, &str)| {
            Self::of(
                id,
                &[("start", &start), ("end", &end), ("train", &train.map_or("", TrainId::name)), (more.0, &more.1)],
            )
        };
        let roles = (layout.keys[first].role, layout.keys[last].role);
        let route = route_of(layout, keys).filter(|_| train.is_some());
        Some(match (roles, route) {
            (_, Some(route)) => match (route.line, layout.platform_of(route)) {
                (Some(line), _) => about("demo-exit", ("place", layout.name_of(layout.lines[line].neighbour))),
                (None, Some(track)) => about("demo-entry", ("track", layout.name_of(track))),
                (None, None) => about("demo-onward", Default::default()),
            },
            ((Role::Dwarf(_), _), _) => about("demo-shunt", Default::default()),
            (
                (Role::Digit(_) | Role::ControlField, _) | (Role::Group(Function::EraseNumber), Role::ControlField),
                _,
            ) => about("demo-number", Default::default()),
            ((Role::Frame(part, _), _), _) => Self::new(|language| {
                let control =
                    capitalised(&language.element(layout, first.into()).replace(start, &key_name(layout, first)));
                let what =
                    train.map(|train| language.text_with("demo-control", &[("control", &control), ("train", train)]));
                [what.unwrap_or(control), own_or(language, message_id("demo-part", part), &message_id("part", part))]
            }),
            ((role, _), _) => Self::new(|language| {
                let names: Vec<String> = keys.iter().map(|key| key_name(layout, *key)).collect();
                [names.join(" + "), purpose(language, role)]
            }),
        })
    }

    /// For the events that a visitor can see on the desk.
    pub fn of_event(layout: &Layout, event: &Event) -> Option<Self> {
        use Happening::{Arrived, Departed, Entered, Held, Left, Stabled};
        let why = match event {
            Event::Train(_, it @ (Entered(_) | Arrived(_) | Departed(_) | Held(_) | Left(_) | Stabled(_))) => {
                fitting(layout, message_id("demo-why", it))
            }
            Event::Failed(_) => "demo-why-failed".to_owned(),
            _ => return None,
        };
        let what = |language: Language| language.event(layout, event).unwrap_or_default();
        Some(Self::new(|language| [what(language).trim_end_matches('.').to_owned(), language.text(&why)]))
    }
}

fn route_of<'a>(layout: &'a Layout, keys: &[KeyId]) -> Option<&'a Route> {
    let [start, end] = *keys else { return None };
    let mut routes = layout.signals[signal_of(layout, start)?].routes.iter().map(|route| &layout.routes[*route]);
    routes.find(|route| route.preferred && layout.ends_at(route, end))
}

fn signal_of(layout: &Layout, key: KeyId) -> Option<SignalId> {
    if let Role::Signal(signal) = layout.keys[key].role { Some(signal) } else { None }
}

/// A key as a visitor can find it: by its engraving, where it has one.
pub fn key_name(layout: &Layout, key: KeyId) -> String {
    let engraving = layout.keys[key].engraving();
    if engraving.is_empty() { layout.name_of(key).to_owned() } else { format!("«{engraving}»") }
}

fn purpose(language: Language, role: Role) -> String {
    match role {
        Role::Group(function) => own_or(language, message_id("demo-why", function), &message_id("does", function)),
        _ => language.text(&message_id("use", role)),
    }
}

/// The exhibition's own words for a key where it has any, or else those of its tooltip.
fn own_or(language: Language, own: String, tooltip: &str) -> String {
    language.text(if exists(&own) { &own } else { tooltip })
}

/// A frame has the message `ID-frame` where the one for desks would not be true.
fn fitting(layout: &Layout, id: String) -> String {
    Some(format!("{id}-frame")).filter(|own| layout.apparatus == Apparatus::Frame && exists(own)).unwrap_or(id)
}

fn exists(id: &str) -> bool {
    Language::default().text(id) != id
}
