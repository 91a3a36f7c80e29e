//! A cell while it is being typed in, and the choices that it offers.

use egui::text::{CCursor, CCursorRange};
use egui::text_edit::TextEditState;
use egui::{
    Align, Align2, Area, Button, Color32, Context, EventFilter, Frame, Id, Layout, Margin, Order, Rect, ScrollArea,
    TextEdit, Ui,
};

use crate::app::env::Env;
use crate::app::screens::timetable::document::Document;
use crate::base::{Language, fold};
use crate::shift::planning::Cell;
use crate::simulation::timetable::{Column, all_classes, class_word, running_tracks};
use crate::views::style::SURROUND;

/// Lengths in points.
const LEAST_LIST_WIDTH: f32 = 130.0;
const GREATEST_LIST_HEIGHT: f32 = 260.0;
/// How many of the trains that start later are offered under `forms`.
const MOST_FORMED_OFFERED: usize = 8;
const MOST_LETTERS: usize = 400;

/// How the typing in a cell was begun.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Beginning {
    /// By typing over the cell. The arrow keys go on to the next cell.
    Overtyping,
    /// By opening the cell with its text. The arrow keys move within that.
    Correcting,
}

pub struct Typing {
    pub cell: Cell,
    pub beginning: Beginning,
    text: String,
    /// Nothing has been typed yet, so all choices are offered.
    is_untouched: bool,
    choices: Vec<Choice>,
    /// The index of the choice that the cell would take.
    lit: Option<usize>,
    must_reveal_lit: bool,
}

struct Choice {
    label: String,
    /// What the cell holds for it.
    text: String,
}

impl Choice {
    fn plain(name: &str) -> Self {
        Self { label: name.to_owned(), text: name.to_owned() }
    }
}

pub fn has_choices(cell: Cell) -> bool {
    matches!(cell.meaning(), Some(Column::From | Column::To | Column::Track | Column::Class | Column::Forms))
}

/// A cell's text as it is shown: the program's own word for a class is put in the user's language.
pub fn shown_text(cell: Cell, text: &str, language: Language) -> String {
    let class = all_classes().find(|class| cell.meaning() == Some(Column::Class) && class_word(*class) == text);
    class.map_or_else(|| text.to_owned(), |class| language.text(&format!("class-{}", class_word(class))))
}

/// The id of the message that says what an empty cell of this column means.
pub fn meaning_of_empty(column: Column) -> Option<&'static str> {
    match column {
        Column::From => Some("timetable-starts-here"),
        Column::To => Some("timetable-ends-here"),
        Column::Track => Some("timetable-any-track"),
        _ => None,
    }
}

fn choices_for(cell: Cell, document: &Document, language: Language) -> Vec<Choice> {
    let layout = document.layout();
    let mut choices: Vec<Choice> = match cell.meaning() {
        Some(Column::From | Column::To) => {
            layout.neighbours.indices().map(|id| Choice::plain(layout.name_of(id))).collect()
        }
        Some(Column::Track) => {
            let mut names: Vec<&str> = running_tracks(layout).map(|track| layout.name_of(track)).collect();
            names.sort_by_key(|name| (name.len(), *name));
            names.into_iter().map(Choice::plain).collect()
        }
        Some(Column::Class) => {
            let choice = |word: &str| Choice { label: shown_text(cell, word, language), text: word.to_owned() };
            all_classes().map(class_word).map(choice).collect()
        }
        Some(Column::Forms) => trains_to_form(cell, document),
        _ => Vec::new(),
    };
    if let Some(id) = cell.meaning().and_then(meaning_of_empty) {
        choices.insert(0, Choice { label: language.text(id), text: String::new() });
    }
    choices
}

/// The next trains that start here, and that no other train forms yet.
fn trains_to_form(cell: Cell, document: &Document) -> Vec<Choice> {
    let arrival = document.survey.train(cell.row).map(|train| train.first_booked_time()).unwrap_or_default();
    let later = document.survey.traffic.runs().iter().filter(|run| run.due() > arrival);
    let free = later.filter(|run| run.service.from.is_none() && run.service.working.is_none());
    let choice = |name: &str, time: String| Choice { label: format!("{name} · {time}"), text: name.to_owned() };
    free.take(MOST_FORMED_OFFERED).map(|run| choice(run.service.id.name(), run.due().short())).collect()
}

impl Typing {
    /// `field` is the id that the text field is going to have.
    pub fn begin(cell: Cell, beginning: Beginning, document: &Document, env: Env<'_>, field: Id) -> Self {
        let present = document.sheet().text(cell);
        let choices = choices_for(cell, document, env.language);
        let mut typing = Self {
            cell,
            beginning,
            text: String::new(),
            is_untouched: true,
            choices,
            lit: None,
            must_reveal_lit: true,
        };
        if beginning == Beginning::Correcting {
            typing.text = shown_text(cell, present, env.language);
            typing.lit = typing.choices.iter().position(|choice| choice.text == present);
        }
        typing.place_cursor(env.ctx, field);
        typing
    }

    /// A cell with choices has its text selected, so that typing looks for another.
    fn place_cursor(&self, ctx: &Context, field: Id) {
        let end = CCursor::new(self.text.chars().count());
        let is_one_word = !self.choices.is_empty() && self.cell.meaning() != Some(Column::Forms);
        let mut state = TextEditState::default();
        state.cursor.set_char_range(Some(CCursorRange::two(if is_one_word { CCursor::new(0) } else { end }, end)));
        state.store(ctx, field);
    }

    /// What the cell would hold if the typing ended now.
    pub fn outcome(&self) -> String {
        self.lit.map_or(&self.text, |index| &self.choices[index].text).clone()
    }

    /// The indices of the choices that fit what has been typed. Names that begin with it come first.
    fn offered(&self) -> Vec<usize> {
        let typed = if self.is_untouched { String::new() } else { fold(&self.text) };
        let place_in = |index: usize| fold(&self.choices[index].label).find(&typed);
        let mut offered: Vec<usize> = (0..self.choices.len()).filter(|index| place_in(*index).is_some()).collect();
        let is_second_best =
            |index: usize| !typed.is_empty() && (place_in(index) != Some(0) || self.choices[index].text.is_empty());
        offered.sort_by_key(|index| is_second_best(*index));
        offered
    }

    /// Whether the arrow keys up and down belong to the list.
    pub fn is_choosing(&self) -> bool {
        !self.offered().is_empty() && (self.beginning == Beginning::Correcting || self.offered().len() > 1)
    }

    pub fn light_next(&mut self, step: isize) {
        let offered = self.offered();
        let place = offered.iter().position(|index| Some(*index) == self.lit);
        let next = place.map_or(0, |place| place.saturating_add_signed(step).min(offered.len() - 1));
        self.lit = offered.get(next).copied();
        self.must_reveal_lit = true;
    }

    /// A place or a class is completed. A number is not: track 3 is not the beginning of track 31.
    fn complete(&mut self) {
        self.is_untouched = false;
        let typed = fold(&self.text);
        let is_number = matches!(self.cell.meaning(), Some(Column::Track | Column::Forms));
        let label_of = |index: &usize| fold(&self.choices[*index].label);
        let exact = self.offered().into_iter().find(|index| label_of(index) == typed);
        let begun = self
            .offered()
            .into_iter()
            .find(|index| !is_number && !self.choices[*index].text.is_empty() && label_of(index).starts_with(&typed));
        // A class may also be written by its letter, such as `R` or `G`.
        let is_short_form = self.cell.meaning() == Some(Column::Class) && self.text.chars().all(char::is_uppercase);
        self.lit = exact.or(begun.filter(|_| !is_short_form)).filter(|_| !typed.is_empty());
    }

    /// The text field, in the place of the cell.
    pub fn field_ui(&mut self, ui: &mut Ui, rect: Rect, id: Id, name: String) {
        let keys = EventFilter { tab: true, horizontal_arrows: true, vertical_arrows: true, escape: true };
        let frame = Frame::new().fill(SURROUND).inner_margin(Margin::symmetric(6, 0));
        let field = TextEdit::singleline(&mut self.text).id(id).frame(frame).text_color(Color32::WHITE);
        let field = field.event_filter(keys).return_key(None).char_limit(MOST_LETTERS).align(Align2::LEFT_CENTER);
        if ui.place(rect, field.desired_width(rect.width()).min_size(rect.size())).accessible_name(name).changed() {
            self.complete();
        }
    }

    /// The list below the cell. Returns its place, and whether a choice has been clicked.
    pub fn choices_ui(&mut self, ctx: &Context, cell: Rect) -> (Rect, bool) {
        let offered = self.offered();
        if offered.is_empty() {
            return (Rect::NOTHING, false);
        }
        let is_low = cell.bottom() + GREATEST_LIST_HEIGHT > ctx.content_rect().bottom();
        let (pivot, corner) =
            if is_low { (Align2::LEFT_BOTTOM, cell.left_top()) } else { (Align2::LEFT_TOP, cell.left_bottom()) };
        let area =
            Area::new(Id::unique(("choices", offered.len()))).order(Order::Foreground).pivot(pivot).fixed_pos(corner);
        let list = area.show(ctx, |ui| {
            let frame = Frame::menu(ui.style()).inner_margin(Margin::same(4));
            frame.show(ui, |ui| self.list_ui(ui, &offered, cell.width().max(LEAST_LIST_WIDTH))).inner
        });
        (list.response.rect, list.inner)
    }

    fn list_ui(&mut self, ui: &mut Ui, offered: &[usize], width: f32) -> bool {
        ui.set_width(width);
        ui.spacing_mut().item_spacing.y = 0.0;
        let mut is_clicked = false;
        ScrollArea::vertical().max_height(GREATEST_LIST_HEIGHT).animated(false).show(ui, |ui| {
            ui.with_layout(Layout::top_down_justified(Align::Min), |ui| {
                for &index in offered {
                    let entry =
                        ui.add(Button::selectable(self.lit == Some(index), &self.choices[index].label).truncate());
                    if self.lit == Some(index) && std::mem::take(&mut self.must_reveal_lit) {
                        entry.scroll_to_me(None);
                    }
                    if entry.clicked() {
                        self.lit = Some(index);
                        is_clicked = true;
                    }
                }
            });
        });
        is_clicked
    }
}
