//! What the window answers to keys that have done nothing: why, and which keys would do better.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use crate::base::Language;
use crate::layout::{DwarfId, Element, KeyId, KeyRole, Layout, SignalId};
use crate::railway::indications::{Reason, Refusal};
use crate::simulation::Input;
use crate::views::words::{element_phrase, refusal_text};

/// It is worked out once, since that may take a search, and put into words whenever it is shown.
#[derive(Clone)]
pub enum Answer {
    /// The interlocking's own reason says it all.
    Refused(Refusal),
    /// No single route joins two keys, but several in a row do.
    TooFar { start: KeyId, between: Vec<KeyId>, end: KeyId },
    /// The repeat key of this signal has been taken for the signal's own.
    RepeatKey(SignalId),
}

impl Answer {
    pub fn to_refusal(layout: &Layout, refusal: Refusal) -> Self {
        match (refusal.reason, refusal.elements.as_slice()) {
            (Reason::RepeatKey, &[Element::Signal(signal)]) => Self::RepeatKey(signal),
            // The desk takes the two keys of a route in either order.
            (Reason::NoRoute, &[Element::Key(first), Element::Key(second)]) => Self::too_far(layout, first, second)
                .or_else(|| Self::too_far(layout, second, first))
                .unwrap_or(Self::Refused(refusal)),
            _ => Self::Refused(refusal),
        }
    }

    fn too_far(layout: &Layout, start: KeyId, end: KeyId) -> Option<Self> {
        let between = match layout.keys[start].role {
            KeyRole::Signal(_) => signals_between(layout, start, end)?,
            KeyRole::Dwarf(dwarf) => vec![dwarf_between(layout, dwarf, end)?],
            _ => return None,
        };
        Some(Self::TooFar { start, between, end })
    }

    pub fn text(&self, language: Language, layout: &Layout) -> String {
        match self {
            Self::Refused(refusal) => refusal_text(language, layout, refusal),
            Self::TooFar { start, between, end } => too_far_text(language, layout, *start, between, *end),
            Self::RepeatKey(signal) => language.text_with("answer-repeat-key", &[("name", &layout.name_of(*signal))]),
        }
    }

    pub fn reason(&self) -> Reason {
        match self {
            Self::Refused(refusal) => refusal.reason,
            Self::TooFar { .. } => Reason::NoRoute,
            Self::RepeatKey(_) => Reason::RepeatKey,
        }
    }

    /// What stood in the way.
    pub fn obstacles(&self) -> &[Element] {
        match self {
            Self::Refused(refusal) => &refusal.elements,
            Self::TooFar { .. } | Self::RepeatKey(_) => &[],
        }
    }

    /// The keys that the answer sends the signaller to.
    pub fn better_keys(&self, layout: &Layout) -> Vec<KeyId> {
        match self {
            Self::Refused(_) => Vec::new(),
            Self::TooFar { between, .. } => between.clone(),
            Self::RepeatKey(signal) => Vec::from_iter(layout.signals[*signal].key),
        }
    }
}

fn too_far_text(language: Language, layout: &Layout, start: KeyId, between: &[KeyId], end: KeyId) -> String {
    let posts: Vec<String> =
        between.iter().map(|key| element_phrase(language, layout, layout.element_of(*key))).collect();
    let keys = [&[start], between, &[end]].concat();
    let mut pairs = Vec::new();
    for (from, to) in keys.iter().zip(&keys[1..]) {
        // A pair is not broken at the end of a line.
        pairs.push(format!("{}\u{a0}+\u{a0}{}", layout.name_of(*from), layout.name_of(*to)));
    }
    language.text_with(
        "answer-too-far",
        &[("between", &posts.join(", ")), ("count", &between.len()), ("pairs", &pairs.join(", "))],
    )
}

/// Train routes in a row that the search has begun. The order of the fields makes the straightest the least.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct PartialWay {
    diverging_points: u32,
    /// The destination key of each route.
    keys: Vec<KeyId>,
}

/// The keys of the signals on the straightest way from `start` to `end`.
fn signals_between(layout: &Layout, start: KeyId, end: KeyId) -> Option<Vec<KeyId>> {
    let mut visited = BTreeSet::new();
    let mut open = BinaryHeap::from([Reverse(PartialWay { diverging_points: 0, keys: Vec::new() })]);
    while let Some(Reverse(mut way)) = open.pop() {
        let from = way.keys.last().copied().unwrap_or(start);
        if from == end && way.keys.len() > 1 {
            way.keys.pop();
            return Some(way.keys);
        }
        let KeyRole::Signal(signal) = layout.keys[from].role else { continue };
        let is_first_visit = visited.insert(signal);
        if !is_first_visit {
            continue;
        }
        for route in &layout.signals[signal].routes {
            let route = &layout.routes[*route];
            if route.is_preferred
                && layout.is_set_by_signaller(route)
                && let Some(next) = layout.end_key(route)
            {
                let diverging_points = way.diverging_points + u32::from(route.diverging_points);
                open.push(Reverse(PartialWay { diverging_points, keys: [way.keys.as_slice(), &[next]].concat() }));
            }
        }
    }
    None
}

/// The key of a dwarf at which a shunting route to `end` can be set in two parts, with the fewest legs in all.
fn dwarf_between(layout: &Layout, start: DwarfId, end: KeyId) -> Option<KeyId> {
    let mut best = None;
    let mut fewest_legs = usize::MAX;
    for (id, dwarf) in layout.dwarfs.iter_enumerated() {
        let Some(first_part) = layout.shunt_chain(start, dwarf.key, &[]) else { continue };
        let Some(second_part) = layout.shunt_chain(id, end, &[]) else { continue };
        let legs = first_part.len() + second_part.len();
        if legs < fewest_legs {
            best = Some(dwarf.key);
            fewest_legs = legs;
        }
    }
    best
}

/// Follows the user's inputs, to know which keys a refusal is the answer to.
#[derive(Default)]
pub struct LatestOperation {
    /// In the order in which they went down. They stay here after they have come up, since that may be refused too.
    keys: Vec<KeyId>,
    down: Vec<KeyId>,
}

impl LatestOperation {
    pub fn note(&mut self, input: &Input) {
        match *input {
            Input::KeyDown(key) => {
                self.down.push(key);
                self.keys.clone_from(&self.down);
            }
            Input::KeyUp(key) => self.down.retain(|down| *down != key),
            Input::Turn(key) | Input::Unseal(key) | Input::Cap(key, _) => self.keys = vec![key],
            Input::Order(_) | Input::SwitchSignaller(_) | Input::Choose(_) => self.keys.clear(),
        }
    }

    /// Empty after an input that takes no key.
    pub fn keys(&self) -> &[KeyId] {
        &self.keys
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::layout::Station;

    fn keys_between(start: &str, end: &str) -> Vec<String> {
        let station = Station::load("oerlikon").expect("it is built in");
        let layout = station.layout();
        let key = |name: &str| -> KeyId { layout.find(name).expect("a known name") };
        let answer = Answer::to_refusal(layout, Reason::NoRoute.on_both(key(start), key(end)));
        answer.better_keys(layout).into_iter().map(|key| layout.name_of(key).to_owned()).collect()
    }

    #[test]
    fn the_straightest_way_is_offered() {
        assert_eq!(keys_between("A32", "92"), ["E2", "P82"]);
        assert_eq!(keys_between("31A", "1A"), ["11A"]);
        assert!(keys_between("A32", "D2").is_empty());
    }
}
