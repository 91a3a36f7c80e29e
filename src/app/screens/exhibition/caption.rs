//! What is happening and why, in words for someone who has never seen a signal box.
//!
//! A caption is made in every language at once, since a visitor may change the language while it is shown.

use crate::app::apparatus::Introduction;
use crate::base::{Arguments, Language, Translated};
use crate::layout::{GroupFunction, KeyId, KeyRole, Layout, Route};
use crate::railway::field::{Happening, TrainId};
use crate::simulation::Event;
use crate::views::words::{bare_name, event_text, key_purpose_id, key_title, message_id};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Caption {
    /// The heading.
    pub what: Translated,
    /// The explanation below it.
    pub why: Translated,
    /// The keys that it tells of.
    pub keys: Vec<KeyId>,
}

impl Caption {
    pub fn new(what: impl Fn(Language) -> String, why: impl Fn(Language) -> String) -> Self {
        Self { what: Translated::by(what), why: Translated::by(why), keys: Vec::new() }
    }

    /// The messages `ID` and `ID-why`.
    pub fn of_message(id: &str, arguments: &Arguments<'_>) -> Self {
        let why = format!("{id}-why");
        Self::new(|language| language.text_with(id, arguments), |language| language.text_with(&why, arguments))
    }

    /// The same, with the explanation that is true of this station's apparatus.
    pub fn of_message_at(layout: &Layout, id: &str, arguments: &Arguments<'_>) -> Self {
        let why = id_for_apparatus(layout, format!("{id}-why"));
        Self::new(|language| language.text_with(id, arguments), |language| language.text(&why))
    }

    /// For keys that the automatic signaller presses together on behalf of `train`. None without any key.
    pub fn of_keys(layout: &Layout, keys: &[KeyId], train: Option<&TrainId>) -> Option<Self> {
        let operation = CaptionedOperation { layout, keys, first: *keys.first()?, last: *keys.last()?, train };
        Some(Self { keys: keys.to_vec(), ..operation.caption() })
    }

    /// None for an event that a visitor cannot see on the desk.
    pub fn of_event(layout: &Layout, event: &Event) -> Option<Self> {
        use Happening::{Arrived, Departed, Entered, Held, Left, Stabled};
        let why = match event {
            Event::Train(_, happening @ (Entered(_) | Arrived(_) | Departed(_) | Held(_) | Left(_) | Stabled(_))) => {
                id_for_apparatus(layout, message_id("demo-why", happening))
            }
            Event::Failed(_) => "demo-why-failed".to_owned(),
            _ => return None,
        };
        let heading = |language: Language| {
            let sentence = event_text(language, layout, event).unwrap_or_default();
            sentence.trim_end_matches('.').to_owned()
        };
        Some(Self::new(heading, |language| language.text(&why)))
    }
}

/// Keys that have gone down together.
struct CaptionedOperation<'a> {
    layout: &'a Layout,
    keys: &'a [KeyId],
    first: KeyId,
    last: KeyId,
    train: Option<&'a TrainId>,
}

impl CaptionedOperation<'_> {
    fn caption(&self) -> Caption {
        if self.train.is_some()
            && let Some(route) = self.train_route()
        {
            return self.route_caption(route);
        }
        let first_role = self.layout.keys[self.first].role;
        match (first_role, self.layout.keys[self.last].role) {
            (KeyRole::Dwarf(_), _) => self.message("demo-shunt", &[]),
            (KeyRole::Digit(_) | KeyRole::KeypadField, _)
            | (KeyRole::Group(GroupFunction::EraseNumber), KeyRole::KeypadField) => self.message("demo-number", &[]),
            (KeyRole::Frame(..), _) => {
                Caption::new(|language| self.control_heading(language), |language| purpose(language, first_role))
            }
            _ => {
                let names: Vec<String> = self.keys.iter().map(|key| key_name(self.layout, *key)).collect();
                Caption::new(|_| names.join(" + "), |language| purpose(language, first_role))
            }
        }
    }

    /// The route that a signal's key and one other key set.
    fn train_route(&self) -> Option<&Route> {
        let [start, end] = *self.keys else { return None };
        let KeyRole::Signal(signal) = self.layout.keys[start].role else { return None };
        let mut routes = self.layout.signals[signal].routes.iter().map(|route| &self.layout.routes[*route]);
        routes.find(|route| route.is_preferred && self.layout.is_destination_key(route, end))
    }

    fn route_caption(&self, route: &Route) -> Caption {
        let layout = self.layout;
        if let Some(line) = route.exit_line {
            self.message("demo-exit", &[("place", &layout.name_of(layout.lines[line].neighbour))])
        } else if let Some(track) = layout.platform_of(route) {
            self.message("demo-entry", &[("track", &layout.name_of(track))])
        } else {
            self.message("demo-onward", &[])
        }
    }

    /// A caption whose messages may name the first key, the last key and the train, and `further` things.
    fn message(&self, id: &str, further: &Arguments<'_>) -> Caption {
        let start = self.layout.name_of(self.first);
        let end = self.layout.name_of(self.last);
        let train = self.train.map_or("", TrainId::name);
        let common: &Arguments<'_> = &[("start", &start), ("end", &end), ("train", &train)];
        Caption::of_message(id, &[common, further].concat())
    }

    /// A frame's lever or switch by its kind and the words on its plate, and the train that it is worked for.
    fn control_heading(&self, language: Language) -> String {
        let control = key_title(language, self.layout, self.first);
        match self.train {
            Some(train) => language.text_with("demo-control", &[("control", &control), ("train", train)]),
            None => control,
        }
    }
}

/// A key as a visitor can find it: by its engraving, where it has one. The desks are lettered in German.
pub fn key_name(layout: &Layout, key: KeyId) -> String {
    let engraving = layout.keys[key].label_on_one_line();
    if engraving.is_empty() { bare_name(Language::GERMAN, layout, key.into()) } else { format!("«{engraving}»") }
}

/// What a key is for: in the exhibition's own words where it has any, or else in those of the key's tooltip.
fn purpose(language: Language, role: KeyRole) -> String {
    let own_id = match role {
        KeyRole::Group(function) => Some(message_id("demo-why", function)),
        KeyRole::Frame(control, _) => Some(message_id("demo-part", control)),
        _ => None,
    };
    match own_id {
        Some(id) if message_exists(&id) => language.text(&id),
        _ => language.text(&key_purpose_id(role)),
    }
}

/// The id of the message that stands in for `id` at this station's apparatus, or else `id` itself.
fn id_for_apparatus(layout: &Layout, id: String) -> String {
    let Some(suffix) = Introduction::to(layout).caption_suffix else { return id };
    let special = format!("{id}{suffix}");
    if message_exists(&special) { special } else { id }
}

fn message_exists(id: &str) -> bool {
    Language::default().text(id) != id
}
