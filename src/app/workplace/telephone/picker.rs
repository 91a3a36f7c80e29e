//! The buttons with which a place is named on the telephone.

use egui::{CollapsingHeader, Ui, Vec2};

use crate::app::env::Env;
use crate::app::workplace::visible_shift::VisibleShift;
use crate::layout::{Element, Layout};
use crate::railway::indications::Detection;
use crate::views::words::{bare_name, capitalised};

/// Draws groups of buttons, and keeps the element whose button is clicked.
pub struct ElementPicker<'a> {
    env: Env<'a>,
    layout: &'a Layout,
    pub picked: Option<Element>,
}

impl<'a> ElementPicker<'a> {
    pub fn new(env: Env<'a>, layout: &'a Layout) -> Self {
        Self { env, layout, picked: None }
    }

    /// A button for each element, in the order of their names. `label` gives a button its text.
    pub fn buttons(&mut self, ui: &mut Ui, mut elements: Vec<Element>, label: impl Fn(Element) -> String) {
        if elements.is_empty() {
            return;
        }
        elements.sort_by_key(|element| NaturalOrder::of(self.layout.name_of(*element)));
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing = Vec2::splat(4.0);
            for element in elements {
                if ui.button(label(element)).clicked() {
                    self.picked = Some(element);
                }
            }
        });
    }

    /// The same with only their names, folded away under the message `heading`.
    pub fn group(&mut self, ui: &mut Ui, heading: &str, ids: impl Iterator<Item = impl Into<Element>>) {
        let elements: Vec<Element> = ids.map(Into::into).collect();
        if elements.is_empty() {
            return;
        }
        let layout = self.layout;
        let language = self.env.language;
        CollapsingHeader::new(self.env.text(heading)).id_salt(heading).show(ui, |ui| {
            self.buttons(ui, elements, |element| capitalised(&bare_name(language, layout, element)));
        });
    }
}

/// What the lamps of the desk draw attention to. In an examination the trainee must find it unaided.
pub fn conspicuous(env: Env<'_>, visible: VisibleShift<'_>) -> Vec<Element> {
    if !env.permissions.gets_help() {
        return Vec::new();
    }
    let VisibleShift { layout, shown, .. } = visible;
    let signals = layout.signals.indices().filter(|id| shown.signals[*id].disturbed);
    let dwarfs = layout.dwarfs.indices().filter(|id| shown.dwarfs[*id].disturbed);
    let points = layout.points.indices().filter(|id| shown.points[*id].detection == Detection::Lost);
    let lines = layout.lines.indices().filter(|id| shown.lines[*id].disturbed);
    let occupied = layout.sections.indices().filter(|id| shown.sections[*id].occupied);
    let occupied_without_train = occupied.filter(|id| visible.trains_on(*id).next().is_none());

    let mut elements = Vec::new();
    elements.extend(signals.map(Element::from));
    elements.extend(dwarfs.map(Element::from));
    elements.extend(points.map(Element::from));
    elements.extend(lines.map(Element::from));
    elements.extend(occupied_without_train.map(Element::from));
    elements
}

/// The order in which people count: W9 comes before W11.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct NaturalOrder<'a> {
    letters: &'a str,
    number: u32,
    rest: &'a str,
}

impl<'a> NaturalOrder<'a> {
    fn of(name: &'a str) -> Self {
        let first_digit = name.find(|letter: char| letter.is_ascii_digit()).unwrap_or(name.len());
        let (letters, from_digits) = name.split_at(first_digit);
        let digit_count = from_digits.find(|letter: char| !letter.is_ascii_digit()).unwrap_or(from_digits.len());
        let (digits, rest) = from_digits.split_at(digit_count);
        Self { letters, number: digits.parse().unwrap_or(0), rest }
    }
}
