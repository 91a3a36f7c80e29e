//! The table of trains, which is worked like a small spreadsheet. It has one empty row below the last train.
//!
//! The cursor's cell and the text field that opens in it have the same id, so the keyboard stays with the table.
//!
//! | module | holds |
//! | --- | --- |
//! | [`selection`] | the selected cells |
//! | [`geometry`], [`picture`] | where the cells lie, and drawing those in sight |
//! | [`typing`] | the text field, and the choices below it |
//! | [`keys`] | the keyboard |

mod geometry;
mod keys;
mod picture;
mod selection;
mod typing;

use std::sync::Arc;

use egui::{Event, EventFilter, Id, Popup, Rect, Role, ScrollArea, Sense, StrokeKind, Ui, UiBuilder, WidgetInfo};

use geometry::{Geometry, HEADER_HEIGHT, ROW_HEIGHT};
use picture::{Picture, Pointing};
pub use selection::Selection;
use typing::{Beginning, Typing};

use super::action::Action;
use super::document::Document;
use crate::app::env::Env;
use crate::app::widgets::focus;
use crate::shift::planning::{Block, Cell, MAX_ROWS, Trial};
use crate::views::style::{GOOD, QUIET};

pub struct Grid {
    selection: Selection,
    typing: Option<Typing>,
    /// The column in which Tab was first pressed in this row. Enter goes back to it.
    first_tabbed_column: Option<usize>,
    /// The cell that is to be scrolled into sight.
    to_reveal: Option<Cell>,
    wants_keyboard: bool,
    /// The pointer went down on the number of a row, so dragging selects whole rows.
    is_selecting_rows: bool,
    /// The keys that wait for the next frame.
    put_off: Vec<Event>,
}

impl Default for Grid {
    fn default() -> Self {
        Self {
            selection: Selection::default(),
            typing: None,
            first_tabbed_column: None,
            to_reveal: Some(Cell::default()),
            wants_keyboard: true,
            is_selecting_rows: false,
            put_off: Vec::new(),
        }
    }
}

fn cursor_id() -> Id {
    Id::unique("timetable cursor")
}

/// It lies in the empty row, unless the sheet is full.
fn last_cell(document: &Document) -> Cell {
    Cell { row: document.sheet().rows().len().min(MAX_ROWS - 1), column: document.sheet().width() - 1 }
}

impl Grid {
    pub fn selection(&self) -> &Selection {
        &self.selection
    }

    pub fn take_keyboard(&mut self) {
        self.wants_keyboard = true;
    }

    pub fn go_to(&mut self, cell: Cell) {
        self.selection = Selection::of_cell(cell);
        self.first_tabbed_column = None;
        self.to_reveal = Some(cell);
    }

    fn extend_to(&mut self, cell: Cell) {
        self.selection.corner = cell;
        self.to_reveal = Some(cell);
    }

    pub fn select(&mut self, block: &Block) {
        if let Some(selection) = Selection::of_block(block) {
            self.go_to(selection.cursor);
            self.selection = selection;
        }
    }

    fn begin_typing(&mut self, beginning: Beginning, env: Env<'_>, document: &Document) {
        let cell = self.selection.cursor;
        self.typing = Some(Typing::begin(cell, beginning, document, env, cursor_id()));
        self.selection = Selection::of_cell(cell);
        self.to_reveal = Some(cell);
    }

    pub fn finish_typing(&mut self, document: &mut Document) {
        if let Some(typing) = self.typing.take() {
            document.pending = Some((typing.cell, typing.outcome()));
            document.commit_pending();
        }
    }

    fn cancel_typing(&mut self, document: &mut Document) {
        self.typing = None;
        document.pending = None;
    }

    pub fn ui(
        &mut self,
        ui: &mut Ui,
        env: Env<'_>,
        document: &mut Document,
        trial: Option<&Arc<Trial>>,
        actions: &mut Vec<Action>,
    ) {
        let is_covered = focus::is_modal_open(env.ctx) || Popup::is_any_open(env.ctx);
        let has_keyboard = ui.memory(|memory| memory.has_focus(cursor_id()));
        // The keyboard comes back once a question has been answered.
        self.wants_keyboard |= focus::is_modal_open(env.ctx);
        if !is_covered && std::mem::take(&mut self.wants_keyboard) && !has_keyboard {
            ui.memory_mut(|memory| memory.request_focus(cursor_id()));
            env.ctx.request_repaint();
        }
        self.selection.keep_within(last_cell(document));
        if !is_covered && ui.memory(|memory| memory.has_focus(cursor_id())) {
            self.read_keys(env, document, actions);
        }

        let rows = last_cell(document).row + 1;
        let own_columns = document.sheet().other_headers().len();
        let mut geometry = Geometry::new(ui.available_width(), own_columns, rows, trial.is_some());
        let scroll = ScrollArea::both().id_salt("timetable").auto_shrink(false).animated(false);
        scroll.show_viewport(ui, |ui, viewport| {
            geometry.origin = ui.max_rect().min;
            ui.set_min_size(geometry.size());
            let view = viewport.translate(geometry.origin.to_vec2());
            self.table_ui(ui, env, document, trial.map(Arc::as_ref), (&geometry, view), actions);
        });
        document.pending = self.typing.as_ref().map(|typing| (typing.cell, typing.outcome()));
    }

    fn table_ui(
        &mut self,
        ui: &mut Ui,
        env: Env<'_>,
        document: &mut Document,
        trial: Option<&Trial>,
        (geometry, view): (&Geometry, Rect),
        actions: &mut Vec<Action>,
    ) {
        let picture = Picture { env, document, trial, selection: &self.selection, geometry };
        picture.header_ui(ui, view, actions);
        let mut body = ui.new_child(UiBuilder::new());
        body.shrink_clip_rect(view.with_min_y(view.top() + HEADER_HEIGHT));
        let mut pointing = None;
        for row in geometry.rows_within(view.y_range()) {
            pointing = picture.row_ui(&body, row, actions).or(pointing);
        }

        let name = picture.cell_name(self.selection.cursor);
        self.cursor_ui(&mut body, geometry.cell(self.selection.cursor), name, document);
        if let Some(pointing) = pointing {
            self.follow_pointer(pointing, env, document, geometry);
            env.ctx.request_repaint();
        } else if let Some(cell) = self.to_reveal.take() {
            let last = last_cell(document);
            let cell = Cell { row: cell.row.min(last.row), column: cell.column.min(last.column) };
            let rect = if cell.column == 0 {
                geometry.number(cell.row).union(geometry.cell(cell))
            } else {
                geometry.cell(cell)
            };
            ui.scroll_to_rect(rect.with_min_y(rect.top() - HEADER_HEIGHT).with_max_y(rect.bottom() + ROW_HEIGHT), None);
        }
    }

    /// The frame round the cursor's cell, or the text field in it. A click elsewhere ends the typing.
    fn cursor_ui(&mut self, ui: &mut Ui, rect: Rect, name: String, document: &mut Document) {
        let has_keyboard = |ui: &Ui| ui.memory(|memory| memory.has_focus(cursor_id()));
        if let Some(typing) = &mut self.typing {
            typing.field_ui(ui, rect, cursor_id(), name);
            let (list, is_chosen) = typing.choices_ui(ui.ctx(), rect);
            let is_on_list =
                ui.input(|input| input.pointer.interact_pos()).is_some_and(|pointer| list.contains(pointer));
            self.wants_keyboard |= is_on_list && !has_keyboard(ui);
            if is_chosen || !(has_keyboard(ui) || self.wants_keyboard) {
                self.finish_typing(document);
                self.wants_keyboard |= is_chosen;
                ui.ctx().request_repaint();
            }
        } else {
            let response = ui.interact(rect, cursor_id(), Sense::focusable_noninteractive());
            response.widget_info(|| WidgetInfo::labeled(Role::Grid, true, &name));
            let keys = EventFilter { tab: true, horizontal_arrows: true, vertical_arrows: true, escape: false };
            ui.memory_mut(|memory| memory.set_focus_lock_filter(cursor_id(), keys));
        }
        let colour = if has_keyboard(ui) { GOOD } else { QUIET };
        ui.painter().rect_stroke(rect, 3.0, (2.0, colour), StrokeKind::Inside);
    }

    fn follow_pointer(&mut self, pointing: Pointing, env: Env<'_>, document: &mut Document, geometry: &Geometry) {
        self.finish_typing(document);
        self.wants_keyboard = true;
        let width = document.sheet().width();
        let modifiers = env.ctx.input(|input| input.modifiers);
        match pointing {
            Pointing::Pressed(Cell { row, .. }) | Pointing::PressedRow(row) if modifiers.command => {
                self.selection.toggle_row(row);
                self.is_selecting_rows = true;
            }
            Pointing::Pressed(cell) => {
                self.is_selecting_rows = false;
                if modifiers.shift { self.extend_to(cell) } else { self.go_to(cell) }
            }
            Pointing::PressedRow(row) => {
                self.is_selecting_rows = true;
                let cell = Cell { row, column: 0 };
                if modifiers.shift { self.extend_to(cell) } else { self.go_to(cell) }
            }
            Pointing::DraggedTo(pointer) => self.extend_to(geometry.cell_at(pointer)),
            Pointing::Opened(cell) => {
                self.go_to(cell);
                return self.begin_typing(Beginning::Correcting, env, document);
            }
            Pointing::AskedForMenu(cell) if self.selection.has_row(cell.row) => return,
            Pointing::AskedForMenu(cell) => return self.go_to(cell),
        }
        if self.is_selecting_rows {
            self.selection.widen(width);
        }
    }
}
