//! The pieces of the scenario's form: cards, fields for a time or an element, and the rows of a list.

use egui::{Align, Button, Color32, ComboBox, Margin, Response, RichText, TextEdit, Ui, vec2};

use crate::app::env::Env;
use crate::app::screens::timetable::words::weight_colour;
use crate::layout::{Element, Layout};
use crate::shift::planning::{Place, Survey, tidy_time};
use crate::simulation::Setting;
use crate::views::style::{self, QUIET, size};
use crate::views::words::element_title;

/// Lengths in points.
const TIME_WIDTH: f32 = 84.0;
pub const ELEMENT_WIDTH: f32 = 170.0;
const LIST_HEIGHT: f32 = 320.0;
pub const FIELD_MARGIN: Margin = Margin::symmetric(8, 3);

/// What each part of the form is given.
#[derive(Clone, Copy)]
pub struct Form<'a> {
    pub env: Env<'a>,
    pub layout: &'a Layout,
    pub survey: &'a Survey,
    /// The setting that is to be scrolled into sight.
    pub to_reveal: Option<Setting>,
}

impl Form<'_> {
    /// A card whose heading is the message `id`, with `ID-help` below it.
    pub fn card(self, ui: &mut Ui, id: &str, contents: impl FnOnce(&mut Ui)) {
        style::card().inner_margin(Margin::symmetric(14, 10)).show(ui, |ui| {
            ui.set_width(ui.available_width());
            ui.spacing_mut().item_spacing.y = 6.0;
            ui.spacing_mut().interact_size.y = 24.0;
            ui.label(RichText::new(self.env.text(id)).size(size::HEADING).color(Color32::WHITE));
            ui.label(RichText::new(self.env.text(&format!("{id}-help"))).small().weak());
            ui.push_id(id, contents);
        });
    }

    /// What is typed is tidied up when the field is left. `unsaid` is what an empty field stands for.
    pub fn time(self, ui: &mut Ui, text: &mut String, unsaid: String) -> Response {
        let field = ui.add(TextEdit::singleline(text).desired_width(TIME_WIDTH).margin(FIELD_MARGIN).hint_text(unsaid));
        if field.lost_focus() {
            *text = tidy_time(text);
        }
        field
    }

    /// The same after the word that is the message `id`.
    pub fn labelled_time(self, ui: &mut Ui, id: &str, text: &mut String, unsaid: String) {
        let label = ui.weak(self.env.text(id));
        self.time(ui, text, unsaid).labelled_by(label.id);
    }

    /// A choice among `elements`, of which `name` is the name. `present` is the element that it names now.
    pub fn element(
        self,
        ui: &mut Ui,
        label_id: &str,
        name: &mut String,
        present: Option<Element>,
        elements: impl FnOnce() -> Vec<Element>,
    ) {
        let title = |element| element_title(self.env.language, self.layout, element);
        let combo = ComboBox::from_id_salt(label_id).width(ELEMENT_WIDTH).height(LIST_HEIGHT).truncate();
        let combo = combo.selected_text(present.map_or_else(|| name.clone(), title));
        let list = |ui: &mut Ui| {
            let mut entries: Vec<(String, Element)> = elements().into_iter().map(|id| (title(id), id)).collect();
            entries.sort_by_cached_key(|(title, _)| in_natural_order(title));
            for (title, element) in entries {
                if ui.selectable_label(Some(element) == present, title).clicked() {
                    *name = self.layout.name_of(element).to_owned();
                }
            }
        };
        fixed_width(ui, ELEMENT_WIDTH, |ui| combo.show_ui(ui, list).response.accessible_name(self.env.text(label_id)));
    }

    /// A row for each entry, with a button that removes it and with what is wrong with it.
    pub fn list<T>(
        self,
        ui: &mut Ui,
        entries: &mut Vec<T>,
        setting: fn(usize) -> Setting,
        row_ui: impl Fn(&mut Ui, &mut T),
    ) {
        let mut removed = None;
        for (index, entry) in entries.iter_mut().enumerate() {
            let row = ui.push_id(setting(index), |ui| {
                ui.horizontal_wrapped(|ui| {
                    row_ui(ui, entry);
                    let remove = Button::new(RichText::new(self.env.text("setting-remove")).color(QUIET));
                    if ui.add(remove.frame_when_inactive(false)).clicked() {
                        removed = Some(index);
                    }
                });
            });
            self.flaw_ui(ui, setting(index), &row.response);
        }
        if let Some(index) = removed {
            entries.remove(index);
        }
    }

    /// Says what is wrong with the setting in `row`, if anything is.
    pub fn flaw_ui(self, ui: &mut Ui, setting: Setting, row: &Response) {
        if let Some(doubt) = self.survey.doubt_at(Place::Setting(setting)) {
            ui.colored_label(weight_colour(doubt.weight), doubt.text(self.env.language));
        }
        if self.to_reveal == Some(setting) {
            row.scroll_to_me(Some(Align::Center));
        }
    }

    /// A button that adds an entry. There is none where the station has nothing to make an entry of.
    pub fn adder<T>(self, ui: &mut Ui, id: &str, entries: &mut Vec<T>, entry: Option<T>) {
        if let Some(entry) = entry
            && ui.button(self.env.text(id)).clicked()
        {
            entries.push(entry);
        }
    }
}

/// Keeps a widget to a width, so that the rows of a list line up.
pub fn fixed_width<R>(ui: &mut Ui, width: f32, widget: impl FnOnce(&mut Ui) -> R) {
    let size = vec2(width, ui.spacing().interact_size.y);
    ui.allocate_ui_with_layout(size, egui::Layout::left_to_right(Align::Center), |ui| {
        ui.set_width(width);
        widget(ui);
    });
}

/// "Track 2" comes before "Track 10".
fn in_natural_order(title: &str) -> (String, u64, String) {
    let (words, rest) = title.split_at(title.find(|letter: char| letter.is_ascii_digit()).unwrap_or(title.len()));
    let (digits, ending) = rest.split_at(rest.find(|letter: char| !letter.is_ascii_digit()).unwrap_or(rest.len()));
    (words.to_owned(), digits.parse().unwrap_or_default(), ending.to_owned())
}
