//! All that the search can find, and how well each thing answers to what is typed.

use egui::{Context, Rect};

use super::trains::{Sighting, Whereabouts};
use crate::base::{Language, fold};
use crate::layout::{Element, KeyRole, Layout, SectionKind};
use crate::railway::field::TrainId;
use crate::views::desk::{self, DeskView};
use crate::views::words::{bare_name, element_title, key_title};

#[derive(Clone, Debug, PartialEq)]
pub enum Found {
    Element(Element),
    Train(TrainId),
}

impl Found {
    /// Where it is now, in tiles.
    pub fn places(&self, ctx: &Context, layout: &Layout, view: &mut DeskView, trains: &[Sighting<'_>]) -> Vec<Rect> {
        match self {
            Self::Element(element) => view.places_of(ctx, *element),
            Self::Train(id) => match trains.iter().find(|train| train.id == id).map(|train| train.whereabouts) {
                Some(Whereabouts::On(nodes)) => desk::places_of_track(layout, nodes),
                _ => Vec::new(),
            },
        }
    }
}

/// One line of the results.
pub struct Hit {
    pub found: Found,
    pub title: String,
    /// The id of the message that says why it cannot be shown.
    pub absence: Option<&'static str>,
    fit: Fit,
}

/// From the best to the worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Exact,
    Beginning,
    Within,
}

struct Entry {
    element: Element,
    title: String,
    /// All that it answers to, each [`folded`].
    names: Vec<String>,
}

/// The elements of a layout, in one language.
pub struct Catalogue {
    pub language: Language,
    entries: Vec<Entry>,
}

impl Catalogue {
    pub fn new(language: Language, layout: &Layout) -> Self {
        let entries = elements_of(layout).into_iter().map(|element| entry_for(language, layout, element)).collect();
        Self { language, entries }
    }

    /// The best first. Of those that fit equally, trains come before signals, tracks, points and the rest.
    pub fn search(&self, typed: &str, trains: &[Sighting<'_>]) -> Vec<Hit> {
        let wanted = folded(typed);
        if wanted.is_empty() {
            return Vec::new();
        }
        let mut hits: Vec<Hit> = trains.iter().filter_map(|train| self.train_hit(&wanted, *train)).collect();
        for entry in &self.entries {
            if let Some(fit) = best_fit(&wanted, &entry.names) {
                hits.push(Hit { found: Found::Element(entry.element), title: entry.title.clone(), absence: None, fit });
            }
        }
        hits.sort_by_key(|hit| (hit.fit, hit.absence.is_some()));
        hits
    }

    fn train_hit(&self, wanted: &str, train: Sighting<'_>) -> Option<Hit> {
        let title = self.language.text_with("navigation-train", &[("train", &train.id.name())]);
        let fit = best_fit(wanted, &[folded(train.id.name()), folded(&title)])?;
        let absence = match train.whereabouts {
            Whereabouts::On(_) => None,
            Whereabouts::NotYetHere => Some("navigation-not-yet-here"),
            Whereabouts::Gone => Some("navigation-gone"),
            Whereabouts::Withheld => Some("navigation-withheld"),
        };
        Some(Hit { found: Found::Train(train.id.clone()), title, absence, fit })
    }
}

/// A key that stands for a signal, points or the like is found as that, and so is the section of points.
fn elements_of(layout: &Layout) -> Vec<Element> {
    let sections_of_kind = |kind: SectionKind| {
        let sections = layout.sections.iter_enumerated().filter(move |(_, section)| section.kind == kind);
        let is_no_points = |name: &str| layout.points.iter().all(|points| points.name != name);
        sections.filter(move |(_, section)| is_no_points(&section.name)).map(|(id, _)| Element::from(id))
    };
    let own_keys = layout.keys.iter_enumerated().filter(|(id, key)| {
        layout.element_of(*id) == Element::Key(*id)
            || matches!(key.role, KeyRole::SignalRepeat(_) | KeyRole::NumberField(_))
    });

    let mut elements: Vec<Element> = layout.signals.indices().map(Element::from).collect();
    elements.extend(sections_of_kind(SectionKind::Track));
    elements.extend(layout.points.indices().map(Element::from));
    elements.extend(layout.dwarfs.indices().map(Element::from));
    elements.extend(layout.lines.indices().map(Element::from));
    elements.extend(layout.automatic_crossings().map(Element::from));
    elements.extend(sections_of_kind(SectionKind::Plain));
    elements.extend(own_keys.map(|(id, _)| Element::from(id)));
    elements.extend(sections_of_kind(SectionKind::Junction));
    elements.extend(layout.windows.indices().filter(|id| layout.windows[*id].is_lettered()).map(Element::from));
    elements
}

fn entry_for(language: Language, layout: &Layout, element: Element) -> Entry {
    let title = title_of(language, layout, element);
    let identifier = layout.name_of(element);
    let mut names = vec![folded(&title), folded(identifier), folded(&short_name(language, layout, element))];
    match element {
        // Points are engraved with their number alone.
        Element::Points(_) => {
            let number = identifier.trim_start_matches(char::is_alphabetic);
            names.push(folded(number));
            names.push(folded(&title.replace(identifier, number)));
        }
        Element::Line(line) => names.push(folded(layout.name_of(layout.lines[line].neighbour))),
        _ => {}
    }
    let is_its_key = |key: &_| Element::Key(*key) != element && layout.element_of(*key) == element;
    names.extend(layout.keys.indices().find(is_its_key).map(|key| folded(&key_title(language, layout, key))));
    Entry { element, title, names }
}

/// An element's kind and name, as they are on the desk.
pub fn title_of(language: Language, layout: &Layout, element: Element) -> String {
    match element {
        Element::Key(key) => key_title(language, layout, key),
        Element::Window(_) => {
            language.text_with("navigation-window", &[("label", &short_name(language, layout, element))])
        }
        _ => element_title(language, layout, element),
    }
}

/// The least that names an element.
pub fn short_name(language: Language, layout: &Layout, element: Element) -> String {
    match element {
        Element::Window(window) => layout.windows[window].label.replace('\n', " "),
        Element::Key(key) if !layout.keys[key].label.is_empty() => layout.keys[key].label_on_one_line(),
        _ => bare_name(language, layout, element),
    }
}

fn best_fit(wanted: &str, names: &[String]) -> Option<Fit> {
    let fit_of = |name: &String| match name.find(wanted)? {
        0 if name.len() == wanted.len() => Some(Fit::Exact),
        0 => Some(Fit::Beginning),
        _ => Some(Fit::Within),
    };
    names.iter().filter_map(fit_of).min()
}

/// Only the letters and digits of a text, in small letters. "Zürich", "Zuerich" and "zurich" come out the same.
fn folded(text: &str) -> String {
    let mut folded = fold(text).replace("ae", "a").replace("oe", "o").replace("ue", "u");
    folded.retain(char::is_alphanumeric);
    folded
}
