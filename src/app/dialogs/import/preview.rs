//! The sheet as the file has it, with its bad rows marked. Above each column the user says what that is.

use egui::{
    Align, Color32, ComboBox, Frame, Label, Layout, Margin, Rect, RichText, ScrollArea, Sense, Ui, UiBuilder, vec2,
};

use super::study::{Standing, Study};
use crate::app::env::Env;
use crate::simulation::timetable::{Line, Role, column_letters};
use crate::views::style::{AMBER, CARD, CARD_RADIUS, QUIET, SURROUND, TEXT, TROUBLE};

/// In points, like the other sizes.
const ROW_HEIGHT: f32 = 23.0;
const NUMBER_WIDTH: f32 = 52.0;
const NARROWEST_COLUMN: f32 = 116.0;
const WIDEST_COLUMN: f32 = 260.0;
const CHARACTER_WIDTH: f32 = 8.5;
const CELL_PADDING: f32 = 8.0;
const ROLE_LIST_HEIGHT: f32 = 360.0;
/// How strongly a bad row, and a cell with a finding, take on their colour.
const ROW_TINT: f32 = 0.08;
const CELL_TINT: f32 = 0.2;

pub fn ui(ui: &mut Ui, env: Env<'_>, study: &mut Study) {
    let width = |characters: &usize| *characters as f32 * CHARACTER_WIDTH + 2.0 * CELL_PADDING;
    let widths: Vec<f32> =
        study.shown.widths.iter().map(|it| width(it).clamp(NARROWEST_COLUMN, WIDEST_COLUMN)).collect();

    Frame::new().fill(SURROUND).corner_radius(CARD_RADIUS).inner_margin(Margin::same(8)).show(ui, |ui| {
        let table_width = (NUMBER_WIDTH + widths.iter().sum::<f32>()).max(ui.available_width());
        ScrollArea::horizontal().id_salt("columns").auto_shrink(false).show(ui, |ui| {
            ui.set_width(table_width);
            ui.horizontal(|ui| roles_ui(ui, env, study, &widths));
            ui.spacing_mut().item_spacing.y = 0.0;
            lines_ui(ui, env, study, &widths);
        });
    });
}

fn roles_ui(ui: &mut Ui, env: Env<'_>, study: &mut Study, widths: &[f32]) {
    ui.spacing_mut().item_spacing.x = 0.0;
    ui.add_space(NUMBER_WIDTH);
    for (column, width) in widths.iter().enumerate() {
        ui.vertical(|ui| {
            ui.set_width(width - CELL_PADDING / 2.0);
            ui.spacing_mut().item_spacing.y = 1.0;
            role_ui(ui, env, study, column);
        });
        ui.add_space(CELL_PADDING / 2.0);
    }
}

fn role_ui(ui: &mut Ui, env: Env<'_>, study: &mut Study, column: usize) {
    let name = env.text_with("import-column", &[("letter", &column_letters(column))]);
    let label = ui.label(RichText::new(name).small().weak());
    let present = study.shown.heading.roles.get(column).copied().unwrap_or(Role::Ignored);
    let colour = if present == Role::Ignored { QUIET } else { Color32::WHITE };

    let mut chosen = present;
    let list = ComboBox::from_id_salt(column).width(ui.available_width()).height(ROLE_LIST_HEIGHT).truncate();
    let list = list.selected_text(RichText::new(present.title(env.language)).color(colour)).show_ui(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        for role in Role::all() {
            ui.selectable_value(&mut chosen, role, role.title(env.language));
        }
    });
    if list.response.labelled_by(label.id).gained_focus() {
        ui.scroll_to_rect(ui.min_rect(), None);
    }
    if chosen != present {
        study.set_role(column, chosen);
    }
}

fn lines_ui(ui: &mut Ui, env: Env<'_>, study: &mut Study, widths: &[f32]) {
    let mut area = ScrollArea::vertical().id_salt("lines").auto_shrink(false).min_scrolled_height(0.0);
    if let Some(number) = study.wanted_line.take() {
        let index = study.sheet().lines.partition_point(|line| line.number < number);
        area = area.vertical_scroll_offset((index as f32 * ROW_HEIGHT - ui.available_height() / 2.0).max(0.0));
    }
    area.show_rows(ui, ROW_HEIGHT, study.sheet().lines.len(), |ui, indices| {
        for index in indices {
            let (_, rect) = ui.allocate_space(vec2(ui.available_width(), ROW_HEIGHT));
            LineView { study, index, line: &study.sheet().lines[index], rect }.ui(ui, env, widths);
        }
    });
}

struct LineView<'a> {
    study: &'a Study,
    index: usize,
    line: &'a Line,
    rect: Rect,
}

impl LineView<'_> {
    fn ui(&self, ui: &mut Ui, env: Env<'_>, widths: &[f32]) {
        ui.painter().rect_filled(self.rect, 0.0, self.fill(ui));
        let number_colour = if self.standing() == Some(Standing::Bad) { TROUBLE } else { QUIET };
        let number = RichText::new(self.line.number.to_string()).small().color(number_colour);
        let mut left = self.rect.left() + NUMBER_WIDTH;
        text_ui(ui, self.rect.with_max_x(left), number);
        if self.line.is_caption() {
            text_ui(ui, self.rect.with_min_x(left), self.styled(self.line.cell(0), 0));
            return;
        }
        for (column, width) in widths.iter().enumerate() {
            let rect = self.rect.with_min_x(left).with_max_x(left + width);
            left += width;
            if ui.is_rect_visible(rect) {
                self.cell_ui(ui, env, column, rect);
            }
        }
    }

    fn cell_ui(&self, ui: &mut Ui, env: Env<'_>, column: usize, rect: Rect) {
        let mark = self.study.shown.marks.get(&(self.line.number, column));
        let remark = mark.map(|index| &self.study.import.remarks[*index]);
        if let Some(remark) = remark {
            let colour = if remark.cause.is_error() { TROUBLE } else { AMBER };
            ui.painter().rect_filled(rect.shrink(1.0), 3.0, colour.gamma_multiply(CELL_TINT));
            let cell = ui.interact(rect, ui.auto_id_with((self.index, column)), Sense::hover());
            cell.on_hover_ui(|ui| {
                ui.label(remark.sentence(env.language));
            });
        }
        if !self.line.cell(column).is_empty() {
            text_ui(ui, rect, self.styled(self.line.cell(column), column));
        }
    }

    fn standing(&self) -> Option<Standing> {
        self.study.shown.standings.get(&self.line.number).copied()
    }

    fn is_header(&self) -> bool {
        self.study.shown.heading.lines.contains(&self.index)
    }

    fn fill(&self, ui: &Ui) -> Color32 {
        match self.standing() {
            _ if self.is_header() => CARD,
            Some(Standing::Bad) => TROUBLE.gamma_multiply(ROW_TINT),
            _ if self.index % 2 == 1 => ui.visuals().faint_bg_color,
            _ => Color32::TRANSPARENT,
        }
    }

    /// What is not read is pale.
    fn styled(&self, text: &str, column: usize) -> RichText {
        let text = RichText::new(text.replace(char::is_control, " "));
        let is_read = self.study.shown.heading.roles.get(column).is_some_and(|role| *role != Role::Ignored);
        match self.standing() {
            _ if self.is_header() => text.color(Color32::WHITE),
            Some(Standing::LeftOut) => text.color(QUIET).strikethrough(),
            Some(_) if is_read => text.color(TEXT),
            _ => text.color(QUIET),
        }
    }
}

fn text_ui(ui: &mut Ui, cell: Rect, text: RichText) {
    let room = UiBuilder::new().max_rect(cell.shrink2(vec2(CELL_PADDING, 0.0)));
    ui.new_child(room.layout(Layout::left_to_right(Align::Center))).add(Label::new(text).truncate());
}
