//! The kinds of thing that a stop can show without naming them, so that one tour fits many stations.

use serde::Deserialize;

use super::Sight;
use crate::layout::{ControlKind, Element, GroupFunction, Instrument, Key, KeyId, KeyRole, Layout, Notice};

/// The most keys that a stop points out of those that a desk has many of.
const MAX_GROUP_KEYS: usize = 2;
const MAX_SEALED_KEYS: usize = 4;

/// What a stop's `any` field asks for.
#[derive(Clone, Copy, Debug, Deserialize)]
pub(super) enum Feature {
    Signal,
    /// The start and destination keys of a train route.
    Route,
    Points,
    Dwarf,
    /// Every track with a platform.
    Platform,
    /// A line that has direction arrows.
    Line,
    NumberField,
    /// The steering and release keys, which are pressed together with another key.
    GroupKeys,
    SealedKeys,
    Alarm,
    /// The voltmeters.
    Meter,
    /// All the levers or switches of a frame that are of this kind.
    Controls(ControlKind),
}

impl Feature {
    /// What a station has to show of this feature: mostly its first such thing, and nothing where it has none.
    pub fn examples(self, layout: &Layout) -> Vec<Sight> {
        match self {
            Self::Signal => sights(layout.signals.indices().take(1)),
            Self::Route => sights(keys_of_a_train_route(layout)),
            Self::Points => sights(keys(layout, |key| matches!(key.role, KeyRole::Points(_))).take(1)),
            Self::Dwarf => sights(layout.dwarfs.indices().take(1)),
            Self::Platform => sights(layout.sections.indices().filter(|id| layout.sections[*id].has_platform)),
            Self::Line => sights(layout.lines.position(|line| line.arrows.is_some())),
            Self::NumberField => sights(keys(layout, |key| matches!(key.role, KeyRole::NumberField(_))).take(1)),
            Self::GroupKeys => sights(keys(layout, is_everyday_group_key).take(MAX_GROUP_KEYS)),
            Self::SealedKeys => sights(keys(layout, |key| key.sealed).take(MAX_SEALED_KEYS)),
            Self::Alarm => sights(layout.windows.position(|window| window.shows == Notice::Alarm)),
            Self::Meter => voltmeters(layout),
            Self::Controls(wanted) => {
                sights(keys(layout, |key| matches!(key.role, KeyRole::Frame(kind, _) if kind == wanted)))
            }
        }
    }
}

fn sights(elements: impl IntoIterator<Item = impl Into<Element>>) -> Vec<Sight> {
    elements.into_iter().map(|element| Sight::Element(element.into())).collect()
}

fn keys(layout: &Layout, is_wanted: impl Fn(&Key) -> bool) -> impl Iterator<Item = KeyId> {
    layout.keys.indices().filter(move |id| is_wanted(&layout.keys[*id]))
}

fn is_everyday_group_key(key: &Key) -> bool {
    matches!(key.role, KeyRole::Group(GroupFunction::Steering | GroupFunction::Release))
}

fn keys_of_a_train_route(layout: &Layout) -> Vec<KeyId> {
    for route in layout.routes.iter().filter(|route| route.is_train_route() && layout.is_set_by_signaller(route)) {
        if let Some(start) = layout.start_key(route)
            && let Some(destination) = layout.end_key(route)
        {
            return vec![start, destination];
        }
    }
    Vec::new()
}

fn voltmeters(layout: &Layout) -> Vec<Sight> {
    let instruments = layout.instruments.iter().map(|fitted| fitted.kind);
    let meters =
        instruments.filter(|instrument| matches!(instrument, Instrument::Voltmeter12 | Instrument::Voltmeter36));
    meters.map(Sight::Instrument).collect()
}
