//! Drawing the table's header and the rows that are in sight, and noting what the pointer does on them.

use egui::text::{LayoutJob, TextWrapping};
use egui::{
    Align2, Color32, FontId, Id, PointerButton, Pos2, Rect, Response, Role, Sense, Shape, Stroke, Ui, WidgetInfo, vec2,
};

use super::geometry::{Geometry, HEADER_HEIGHT};
use super::selection::Selection;
use super::typing::{has_choices, meaning_of_empty, shown_text};
use crate::app::env::Env;
use crate::app::screens::timetable::action::Action;
use crate::app::screens::timetable::document::Document;
use crate::app::screens::timetable::words::{brief_result, result_colour, result_text, weight_colour};
use crate::app::widgets::bar;
use crate::shift::planning::{Cell, Doubt, Place, Trial, Weight};
use crate::simulation::timetable::{Column, class_word};
use crate::views::style::{ACCENT, CARD, QUIET, SURROUND, TEXT, size};
use crate::views::words::capitalised;

/// Between a cell's edge and its text, in points.
const PADDING: f32 = 6.0;
/// The width of the arrow that opens a cell's choices.
const ARROW_WIDTH: f32 = 18.0;
/// A narrower column for the trial run has only the delays, and leaves their causes to the tooltip and the list.
const LEAST_WIDTH_FOR_CAUSES: f32 = 170.0;
const STRIPE: Color32 = Color32::from_rgb(29, 34, 33);
const SELECTED_OPACITY: f32 = 0.35;
const DOUBT_OPACITY: f32 = 0.16;
/// For what an empty cell stands for.
const UNSAID_OPACITY: f32 = 0.72;
/// A cell takes clicks and drags, but Tab does not stop at it.
const POINTER_ONLY: Sense = Sense::CLICK.union(Sense::DRAG);

/// What the pointer has done on the rows.
#[derive(Clone, Copy)]
pub enum Pointing {
    Pressed(Cell),
    /// On the number of this row.
    PressedRow(usize),
    DraggedTo(Pos2),
    /// A double click, or a click on the arrow of a cell with choices.
    Opened(Cell),
    AskedForMenu(Cell),
}

pub struct Picture<'a> {
    pub env: Env<'a>,
    pub document: &'a Document,
    pub trial: Option<&'a Trial>,
    pub selection: &'a Selection,
    pub geometry: &'a Geometry,
}

impl Picture<'_> {
    pub fn header_text(&self, column: usize) -> String {
        match (Cell { row: 0, column }).meaning() {
            Some(meaning) => capitalised(&meaning.title(self.env.language)),
            None => self.document.sheet().other_headers()[column - Column::ALL.len()].clone(),
        }
    }

    /// What a screen reader says of a cell.
    pub fn cell_name(&self, cell: Cell) -> String {
        let row = self.env.text_with("timetable-row", &[("row", &(cell.row + 1))]);
        let text = shown_text(cell, self.document.sheet().text(cell), self.env.language);
        let doubts: String = self.doubts(cell).map(|doubt| format!(" – {}", doubt.text(self.env.language))).collect();
        format!("{row}, {}: {text}{doubts}", self.header_text(cell.column))
    }

    fn doubts(&self, cell: Cell) -> impl Iterator<Item = &Doubt> {
        let place = cell.meaning().map(|column| Place::Cell { row: cell.row, column });
        self.document.survey.doubts_in_row(cell.row).iter().filter(move |doubt| Some(doubt.place) == place)
    }

    /// It stays at the top of `view`. A click on a column sorts by it.
    pub fn header_ui(&self, ui: &Ui, view: Rect, actions: &mut Vec<Action>) {
        let band = view.with_max_y(view.top() + HEADER_HEIGHT);
        let in_band = |rect: Rect| Rect::from_x_y_ranges(rect.x_range(), band.y_range());
        ui.painter().rect_filled(band, 0.0, SURROUND);
        ui.painter().hline(self.geometry.row(0).x_range(), band.bottom() - 0.5, (1.0, QUIET.gamma_multiply(0.35)));
        for column in 0..self.document.sheet().width() {
            let rect = in_band(self.geometry.cell(Cell { row: 0, column }));
            let title = self.header_text(column);
            let name = || self.env.text_with("timetable-sort-by", &[("column", &title)]);
            let response = ui.interact(rect, Id::unique(("header", column)), Sense::CLICK);
            response.widget_info(|| WidgetInfo::labeled(Role::Button, true, name()));
            let is_lit = response.hovered() || self.selection.cursor.column == column;
            write(ui, rect, &title, size::SMALL, if is_lit { TEXT } else { QUIET });
            if response.on_hover_ui(|ui| self.header_help_ui(ui, column, name())).clicked() {
                actions.push(Action::SortBy(column));
            }
        }
        if let Some(rect) = self.geometry.trial(0) {
            write(ui, in_band(rect), &self.env.text("timetable-trial"), size::SMALL, QUIET);
        }
    }

    fn header_help_ui(&self, ui: &mut Ui, column: usize, sorting: String) {
        let word = (Cell { row: 0, column }).meaning().map_or("own", Column::english);
        ui.label(self.env.text(&format!("timetable-column-{word}")));
        ui.weak(sorting);
    }

    pub fn row_ui(&self, ui: &Ui, row: usize, actions: &mut Vec<Action>) -> Option<Pointing> {
        if row % 2 == 1 {
            ui.painter().rect_filled(self.geometry.row(row), 0.0, STRIPE);
        }
        let mut pointing = self.number_ui(ui, row, actions);
        for column in 0..self.document.sheet().width() {
            pointing = self.cell_ui(ui, Cell { row, column }, actions).or(pointing);
        }
        self.trial_ui(ui, row);
        pointing
    }

    fn number_ui(&self, ui: &Ui, row: usize, actions: &mut Vec<Action>) -> Option<Pointing> {
        let rect = self.geometry.number(row);
        let response = ui.interact(rect, Id::unique(("row number", row)), POINTER_ONLY);
        let name = || self.env.text_with("timetable-select-row", &[("row", &(row + 1))]);
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, name()));
        let is_selected = self.selection.has_row(row);
        if is_selected {
            ui.painter().rect_filled(rect, 0.0, CARD);
        }
        let number = if row < self.document.sheet().rows().len() { (row + 1).to_string() } else { "+".to_owned() };
        let colour = if is_selected { TEXT } else { QUIET };
        let font = FontId::proportional(size::SMALL);
        ui.painter().text(rect.right_center() - vec2(PADDING, 0.0), Align2::RIGHT_CENTER, number, font, colour);
        if let Some(weight) = self.document.survey.doubts_in_row(row).iter().map(|doubt| doubt.weight).min() {
            ui.painter().rect_filled(
                rect.with_max_x(rect.left() + 3.0).shrink2(vec2(0.0, 3.0)),
                1.5,
                weight_colour(weight),
            );
        }
        match self.pointing(&response, Cell { row, column: 0 }, actions)? {
            Pointing::Pressed(_) | Pointing::Opened(_) => Some(Pointing::PressedRow(row)),
            other => Some(other),
        }
    }

    fn cell_ui(&self, ui: &Ui, cell: Cell, actions: &mut Vec<Action>) -> Option<Pointing> {
        let rect = self.geometry.cell(cell);
        let mut response = ui.interact(rect, Id::unique(("cell", cell.row, cell.column)), POINTER_ONLY);
        response.widget_info(|| WidgetInfo::labeled(Role::Cell, true, self.cell_name(cell)));
        if self.selection.has_row(cell.row) && self.selection.columns().contains(&cell.column) {
            ui.painter().rect_filled(rect, 0.0, ACCENT.gamma_multiply(SELECTED_OPACITY));
        }
        let weight = self.doubts(cell).next().map(|doubt| doubt.weight);
        if let Some(weight) = weight {
            paint_doubt(ui, rect, weight);
        }

        let has_arrow = cell == self.selection.cursor && has_choices(cell);
        let arrow = rect.with_min_x(rect.right() - if has_arrow { ARROW_WIDTH } else { 0.0 });
        let (text, colour) = self.lettering(cell, weight);
        let right = match self.invites_a_train(cell) {
            true => self.geometry.cell(Cell { column: cell.column + 1, ..cell }).right(),
            false => arrow.left() + f32::from(has_arrow) * PADDING,
        };
        let is_cut_short = write(ui, rect.with_max_x(right), &text, size::BODY, colour);
        if weight.is_some() || is_cut_short {
            response = response.on_hover_ui(|ui| self.tooltip_ui(ui, cell, is_cut_short.then_some(&text)));
        }
        if has_arrow {
            paint_arrow(ui, arrow.center());
        }
        let is_on_arrow = response.interact_pointer_pos().is_some_and(|pointer| has_arrow && arrow.contains(pointer));
        if response.clicked() && is_on_arrow {
            return Some(Pointing::Opened(cell));
        }
        self.pointing(&response, cell, actions)
    }

    /// Whether it is the first cell of the empty last row. Its words may reach into the next cell.
    fn invites_a_train(&self, cell: Cell) -> bool {
        cell.meaning() == Some(Column::Train) && cell.row == self.document.sheet().rows().len()
    }

    /// An empty cell of a train says in grey what it stands for.
    fn lettering(&self, cell: Cell, weight: Option<Weight>) -> (String, Color32) {
        let sheet = self.document.sheet();
        let language = self.env.language;
        if !sheet.text(cell).is_empty() {
            let colour = weight.filter(|weight| *weight != Weight::Note).map_or(TEXT, weight_colour);
            return (shown_text(cell, sheet.text(cell), language), colour);
        }
        let train = self.document.survey.train(cell.row).filter(|_| !sheet.is_blank(cell.row));
        let unsaid = match (cell.meaning(), train) {
            _ if self.invites_a_train(cell) => language.text("timetable-new-train"),
            (Some(Column::Length), Some(train)) => train.metres.to_string(),
            (Some(Column::Class), Some(train)) => shown_text(cell, class_word(train.class), language),
            (Some(Column::Arrival | Column::Departure), Some(train)) if !train.stops => {
                language.text("timetable-passes")
            }
            (Some(column), Some(_)) => meaning_of_empty(column).map(|id| language.text(id)).unwrap_or_default(),
            _ => String::new(),
        };
        (unsaid, QUIET.gamma_multiply(UNSAID_OPACITY))
    }

    fn tooltip_ui(&self, ui: &mut Ui, cell: Cell, whole_text: Option<&String>) {
        if let Some(text) = whole_text {
            ui.label(text);
        }
        for doubt in self.doubts(cell) {
            ui.colored_label(weight_colour(doubt.weight), capitalised(&doubt.text(self.env.language)));
        }
    }

    fn trial_ui(&self, ui: &Ui, row: usize) -> Option<()> {
        let rect = self.geometry.trial(row)?;
        let result = self.trial?.result_of(self.document.sheet().rows().get(row)?)?;
        let text = result_text(result, self.document.layout(), self.env.language);
        let brief = brief_result(result, self.document.layout(), self.env.language);
        let shown = if rect.width() < LEAST_WIDTH_FOR_CAUSES { &brief } else { &text };
        write(ui, rect, shown, size::BODY, result_colour(result));
        let response = ui.interact(rect, Id::unique(("trial", row)), Sense::hover());
        let name = || format!("{}: {text}", self.env.text_with("timetable-row", &[("row", &(row + 1))]));
        response.widget_info(|| WidgetInfo::labeled(Role::Cell, true, name()));
        response.on_hover_text(text);
        Some(())
    }

    /// Also opens the table's menu at a right click.
    fn pointing(&self, response: &Response, cell: Cell, actions: &mut Vec<Action>) -> Option<Pointing> {
        response.context_menu(|ui| bar::menu_contents(ui, |ui| Action::table_entries(ui, self.env, true, actions)));
        let is_dragged = response.dragged_by(PointerButton::Primary);
        if response.double_clicked() {
            Some(Pointing::Opened(cell))
        } else if response.clicked() || (is_dragged && response.drag_started()) {
            Some(Pointing::Pressed(cell))
        } else if response.secondary_clicked() {
            Some(Pointing::AskedForMenu(cell))
        } else {
            response.interact_pointer_pos().filter(|_| is_dragged).map(Pointing::DraggedTo)
        }
    }
}

/// Writes one line in a cell. Returns whether it had to be cut short.
fn write(ui: &Ui, cell: Rect, text: &str, size: f32, colour: Color32) -> bool {
    if text.is_empty() {
        return false;
    }
    let mut job = LayoutJob::simple_singleline(text.replace('\n', " "), FontId::proportional(size), colour);
    job.wrap = TextWrapping::truncate_at_width(cell.width() - PADDING - 1.0);
    let galley = ui.painter().layout_job(job);
    let is_cut_short = galley.elided;
    ui.painter().galley(cell.left_center() + vec2(PADDING, -galley.size().y / 2.0), galley, colour);
    is_cut_short
}

/// Each weight has a shape of its own, so that more than colour tells them apart.
fn paint_doubt(ui: &Ui, cell: Rect, weight: Weight) {
    let colour = weight_colour(weight);
    let inner = cell.shrink(1.0);
    if weight != Weight::Note {
        ui.painter().rect_filled(inner, 3.0, colour.gamma_multiply(DOUBT_OPACITY));
    }
    if weight == Weight::Mistake {
        ui.painter().hline(inner.x_range(), inner.bottom() - 1.0, (2.0, colour));
    } else {
        let corners = [vec2(-7.0, 0.0), vec2(0.0, 0.0), vec2(0.0, 7.0)].map(|corner| inner.right_top() + corner);
        ui.painter().add(Shape::convex_polygon(corners.into(), colour, Stroke::NONE));
    }
}

fn paint_arrow(ui: &Ui, centre: Pos2) {
    let corners = [vec2(-4.0, -2.0), vec2(0.0, 2.0), vec2(4.0, -2.0)].map(|corner| centre + corner);
    ui.painter().line(corners.into(), Stroke::new(1.5, TEXT));
}
