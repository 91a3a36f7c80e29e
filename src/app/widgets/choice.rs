//! Asking what a name in someone's file stands for: which place, which track or which class.

use egui::{ComboBox, Label, RichText, Ui};

use crate::base::Language;
use crate::layout::Layout;
use crate::simulation::timetable::Place;
use crate::views::style::{AMBER, TEXT};

/// In points.
const LIST_WIDTH: f32 = 180.0;
const LIST_HEIGHT: f32 = 320.0;

/// A name, and beside it the list of what it may stand for.
pub struct NameChoice<'a> {
    pub written: &'a str,
    /// A few words under the name, such as how many trains have it.
    pub note: String,
    /// What the list says while nothing is chosen.
    pub unanswered: String,
}

impl NameChoice<'_> {
    /// Takes the width that is left. Returns whether the answer has been changed.
    pub fn ui<T: Clone + PartialEq>(self, ui: &mut Ui, options: &[(T, String)], answer: &mut Option<T>) -> bool {
        let before = answer.clone();
        ui.horizontal(|ui| {
            let name = ui.vertical(|ui| {
                ui.set_width(ui.available_width() - LIST_WIDTH - ui.spacing().item_spacing.x);
                ui.spacing_mut().item_spacing.y = 0.0;
                let colour = if answer.is_some() { TEXT } else { AMBER };
                let name = ui.add(Label::new(RichText::new(self.written).color(colour)).truncate());
                ui.add(Label::new(RichText::new(&self.note).small().weak()).truncate());
                name
            });

            let chosen = options.iter().find(|(option, _)| Some(option) == answer.as_ref());
            let list = ComboBox::from_id_salt(name.inner.id).width(LIST_WIDTH).height(LIST_HEIGHT).truncate();
            let list = list.selected_text(chosen.map_or(&self.unanswered, |(_, text)| text)).show_ui(ui, |ui| {
                ui.selectable_value(answer, None, &self.unanswered);
                for (option, text) in options {
                    ui.selectable_value(answer, Some(option.clone()), text);
                }
            });
            list.response.labelled_by(name.inner.id);
        });
        *answer != before
    }
}

/// The neighbours that a place may lie beyond, and last the station itself.
pub fn place_options(language: Language, layout: &Layout) -> Vec<(Place, String)> {
    let neighbours = layout.neighbours.indices().map(Place::Neighbour);
    let named = neighbours.map(|place| (place, place.name(layout).to_owned()));
    named.chain([(Place::Here, language.text("import-place-here"))]).collect()
}
