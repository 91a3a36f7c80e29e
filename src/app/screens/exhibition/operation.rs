//! The captions for keys and levers.

use super::caption::{Caption, message_exists};
use crate::base::{Arguments, Language};
use crate::layout::{Element, GroupFunction, KeyId, KeyRole, Layout, Route};
use crate::railway::field::TrainId;
use crate::views::words::{bare_name, key_purpose_id, key_title, message_id};

/// For keys that go down together on behalf of `train`, or for a lever. None without any key.
pub fn caption(layout: &Layout, keys: &[KeyId], train: Option<&TrainId>) -> Option<Caption> {
    let operation = Operation { layout, keys, first: *keys.first()?, last: *keys.last()?, train };
    Some(Caption { keys: keys.to_vec(), ..operation.caption().about(train) })
}

struct Operation<'a> {
    layout: &'a Layout,
    keys: &'a [KeyId],
    first: KeyId,
    last: KeyId,
    train: Option<&'a TrainId>,
}

impl Operation<'_> {
    fn caption(&self) -> Caption {
        let caption_for_train = if self.train.is_some() { self.caption_for_train() } else { None };
        caption_for_train.unwrap_or_else(|| self.caption_by_purpose())
    }

    /// None where there is no more to say than what the keys are for.
    fn caption_for_train(&self) -> Option<Caption> {
        if let Some(route) = self.train_route() {
            return Some(self.with_barriers_explained(self.route_caption(route), route));
        }
        match (self.layout.keys[self.first].role, self.layout.keys[self.last].role) {
            (KeyRole::Dwarf(dwarf), _) => Some(self.message("demo-shunt", &[]).naming([dwarf])),
            (KeyRole::Digit(_) | KeyRole::KeypadField, _)
            | (KeyRole::Group(GroupFunction::EraseNumber), KeyRole::KeypadField) => {
                Some(self.message("demo-number", &[]))
            }
            _ => None,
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
        let start = route.start_signal();
        if let Some(line) = route.exit_line {
            let place = layout.name_of(layout.lines[line].neighbour);
            self.message("demo-exit", &[("place", &place)]).naming(start)
        } else if let Some(track) = layout.platform_of(route) {
            self.message("demo-entry", &[("track", &layout.name_of(track))]).naming(start).naming([track])
        } else {
            self.message("demo-onward", &[]).naming(start)
        }
    }

    /// The signal of a route over a level crossing takes its time, so the visitor is told why instead.
    fn with_barriers_explained(&self, caption: Caption, route: &Route) -> Caption {
        match self.layout.level_crossings_of(route).next() {
            Some(crossing) => {
                let barriers = Caption::of_barriers(self.layout, crossing);
                Caption { why: barriers.why, named: [barriers.named, caption.named].concat(), ..caption }
            }
            None => caption,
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

    /// Of several keys, a group key says what is done.
    fn caption_by_purpose(&self) -> Caption {
        let mut roles = self.keys.iter().map(|key| self.layout.keys[*key].role);
        let role = roles.rfind(|role| matches!(role, KeyRole::Group(_))).unwrap_or(self.layout.keys[self.first].role);
        let effect = self.keys.iter().find_map(|key| worked_by(self.layout, *key));
        Caption::new(|language| self.heading(language), |language| purpose(language, role)).naming(effect)
    }

    fn heading(&self, language: Language) -> String {
        if let [key] = *self.keys {
            return key_title(language, self.layout, key);
        }
        let names: Vec<String> = self.keys.iter().map(|key| bare_name(language, self.layout, (*key).into())).collect();
        language.text_with("demo-keys", &[("names", &names.join(" + "))])
    }
}

/// The thing outside that a key works. That of a route's lever is the route's signal.
pub fn worked_by(layout: &Layout, key: KeyId) -> Option<Element> {
    match layout.keys[key].role {
        KeyRole::Group(_) | KeyRole::Digit(_) | KeyRole::KeypadField => None,
        KeyRole::Frame(..) => match *layout.keys[key].targets.first()? {
            Element::Route(route) => Some(layout.routes[route].start.into()),
            Element::Key(_) => None,
            target => Some(target),
        },
        _ => Some(layout.element_of(key)),
    }
}

/// What a key is for: in the exhibition's own words where it has any, or else in those of the key's tooltip.
pub(super) fn purpose(language: Language, role: KeyRole) -> String {
    let own_id = match role {
        KeyRole::Group(function) => message_id("demo-why", function),
        KeyRole::Frame(control, _) => message_id("demo-part", control),
        _ => message_id("demo-use", role),
    };
    language.text(&if message_exists(&own_id) { own_id } else { key_purpose_id(role) })
}
