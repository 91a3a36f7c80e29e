//! The keyboard in the table.
//!
//! A quick typist's keys may all arrive in one frame. The text field must see its own before the key that ends the
//! typing is obeyed, so from that key on the rest is put off to the next frame.

use egui::{Event, Key, Modifiers};

use super::selection::Selection;
use super::typing::Beginning;
use super::{Grid, last_cell};
use crate::app::env::Env;
use crate::app::screens::timetable::action::Action;
use crate::app::screens::timetable::document::Document;
use crate::shift::planning::Cell;

/// How many rows Page Up and Page Down move.
const PAGE_ROWS: isize = 15;

fn is_of_keyboard(event: &Event) -> bool {
    matches!(event, Event::Key { pressed: true, .. } | Event::Text(_) | Event::Copy | Event::Cut | Event::Paste(_))
}

impl Grid {
    /// Obeys the keys that are the table's, and leaves the others in the input.
    pub(super) fn read_keys(&mut self, env: Env<'_>, document: &mut Document, actions: &mut Vec<Action>) {
        let mut events = std::mem::take(&mut self.put_off);
        env.ctx.input_mut(|input| events.extend(input.events.extract_if(.., |event| is_of_keyboard(event))));

        let mut left = Vec::new();
        let mut has_field_work = false;
        let mut events = events.into_iter().peekable();
        while let Some(event) =
            events.next_if(|event| actions.is_empty() && !(has_field_work && self.ends_typing(event)))
        {
            if self.typing.is_none() && matches!(event, Event::Text(_)) {
                self.begin_typing(Beginning::Overtyping, env, document);
            }
            if !self.obey(&event, env, document, actions) {
                has_field_work |= self.typing.is_some();
                left.push(event);
            }
        }
        self.put_off = events.collect();
        if !self.put_off.is_empty() {
            env.ctx.request_repaint();
        }
        env.ctx.input_mut(|input| input.events.append(&mut left));
    }

    /// Whether an event is not for the text field, although that is open.
    fn ends_typing(&self, event: &Event) -> bool {
        let Some(typing) = &self.typing else { return false };
        match event {
            Event::Key { key: Key::ArrowLeft | Key::ArrowRight, .. } => typing.beginning == Beginning::Overtyping,
            Event::Key { key, .. } => {
                matches!(key, Key::Enter | Key::Tab | Key::Escape | Key::ArrowUp | Key::ArrowDown)
            }
            Event::Paste(text) => text.trim_end().contains(['\t', '\n']),
            _ => false,
        }
    }

    /// Returns whether the event was for the table.
    fn obey(&mut self, event: &Event, env: Env<'_>, document: &mut Document, actions: &mut Vec<Action>) -> bool {
        if self.typing.is_some() && !self.ends_typing(event) {
            return false;
        }
        if let Some(typing) = &mut self.typing {
            match event {
                Event::Key { key: Key::Escape, .. } => self.cancel_typing(document),
                Event::Key { key: Key::ArrowUp, .. } if typing.is_choosing() => typing.light_next(-1),
                Event::Key { key: Key::ArrowDown, .. } if typing.is_choosing() => typing.light_next(1),
                _ => {
                    self.finish_typing(document);
                    return self.obey(event, env, document, actions);
                }
            }
            return true;
        }
        match event {
            Event::Copy => actions.push(Action::Copy),
            Event::Cut => actions.push(Action::Cut),
            Event::Paste(text) => actions.push(Action::Paste(text.clone())),
            Event::Key { key, modifiers, .. } => return self.obey_key(*key, *modifiers, env, document, actions),
            _ => return false,
        }
        true
    }

    fn obey_key(
        &mut self,
        key: Key,
        modifiers: Modifiers,
        env: Env<'_>,
        document: &mut Document,
        actions: &mut Vec<Action>,
    ) -> bool {
        let last = last_cell(document);
        match key {
            Key::F2 => self.begin_typing(Beginning::Correcting, env, document),
            Key::ArrowDown if modifiers.alt => self.begin_typing(Beginning::Correcting, env, document),
            Key::Tab => self.tab(modifiers.shift, last),
            Key::Enter => self.enter(modifiers.shift, last),
            Key::A if modifiers.command => {
                self.selection = Selection::of_cell(Cell::default());
                self.selection.corner = Cell { row: last.row.saturating_sub(1), ..last };
            }
            Key::Delete if self.selection.columns() == (0..=last.column) => actions.push(Action::DeleteRows),
            Key::Delete | Key::Backspace => {
                let block = self.selection.block();
                document.edit(|sheet, _| sheet.fill(&block, ""));
            }
            _ => {
                let from = if modifiers.shift { self.selection.corner } else { self.selection.cursor };
                let Some(cell) = moved(from, key, modifiers.command, last) else { return false };
                if modifiers.shift { self.extend_to(cell) } else { self.go_to(cell) }
            }
        }
        true
    }

    /// Goes on to the next cell, and from the last of a row to the first of the next.
    fn tab(&mut self, is_backwards: bool, last: Cell) {
        let cursor = self.selection.cursor;
        let first_column = self.first_tabbed_column.unwrap_or(cursor.column);
        let width = last.column + 1;
        let index = cursor.row * width + cursor.column;
        let index =
            if is_backwards { index.saturating_sub(1) } else { (index + 1).min(last.row * width + last.column) };
        self.go_to(Cell { row: index / width, column: index % width });
        if index / width == cursor.row {
            self.first_tabbed_column = Some(first_column.min(index % width));
        }
    }

    /// Goes down a row, and back to the column in which Tab was first pressed.
    fn enter(&mut self, is_backwards: bool, last: Cell) {
        let cursor = self.selection.cursor;
        let row = if is_backwards { cursor.row.saturating_sub(1) } else { (cursor.row + 1).min(last.row) };
        self.go_to(Cell { row, column: self.first_tabbed_column.unwrap_or(cursor.column) });
    }
}

/// Where a key leads from a cell. With `to_the_end` it leads as far as there are trains. None for any other key.
fn moved(from: Cell, key: Key, to_the_end: bool, last: Cell) -> Option<Cell> {
    let last_train = last.row.saturating_sub(1);
    let down = |rows| Cell { row: from.row.saturating_add_signed(rows).min(last.row), ..from };
    Some(match (key, to_the_end) {
        (Key::ArrowUp, false) => down(-1),
        (Key::ArrowDown, false) => down(1),
        (Key::PageUp, _) => down(-PAGE_ROWS),
        (Key::PageDown, _) => down(PAGE_ROWS),
        (Key::ArrowUp, true) => Cell { row: 0, ..from },
        (Key::ArrowDown, true) => Cell { row: last_train, ..from },
        (Key::ArrowLeft, false) => Cell { column: from.column.saturating_sub(1), ..from },
        (Key::ArrowRight, false) => Cell { column: (from.column + 1).min(last.column), ..from },
        (Key::ArrowLeft, true) | (Key::Home, false) => Cell { column: 0, ..from },
        (Key::ArrowRight, true) | (Key::End, false) => Cell { column: last.column, ..from },
        (Key::Home, true) => Cell::default(),
        (Key::End, true) => Cell { row: last_train, ..last },
        _ => return None,
    })
}
