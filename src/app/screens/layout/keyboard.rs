//! The keyboard in the editor: the shortcuts, the letters of the tools, and the cursor on the mosaic.

use egui::{Event, EventFilter, FocusDirection, Key, Modifiers, Popup};

use super::LayoutEditor;
use super::actions::Action;
use super::hand::{offset, send_edit};
use super::selected::{point, square, tile_at};
use super::tools::Tool;
use crate::app::command::LayoutCommand;
use crate::app::env::Env;
use crate::app::widgets::{focus, menus};
use crate::layout::Tile;
use crate::layout::editing::{Edit, Selection};
use crate::views::desk::MosaicView;

/// With Ctrl, an arrow takes the cursor this many tiles.
const LEAP: i32 = 5;
/// How many tiles are kept in sight all round the cursor.
const SIGHT: f32 = 1.5;

fn step_of(key: Key) -> Option<Tile> {
    match key {
        Key::ArrowLeft => Some(Tile { x: -1, y: 0 }),
        Key::ArrowRight => Some(Tile { x: 1, y: 0 }),
        Key::ArrowUp => Some(Tile { x: 0, y: -1 }),
        Key::ArrowDown => Some(Tile { x: 0, y: 1 }),
        _ => None,
    }
}

impl LayoutEditor {
    /// Takes the keys in the order in which they were pressed, and keeps those that it has used from the widgets.
    pub(super) fn shortcuts(&mut self, env: Env<'_>) {
        let ctx = env.ctx;
        menus::window_shortcuts(env);
        if focus::is_modal_open(ctx) || Popup::is_any_open(ctx) {
            return;
        }
        // Escape has taken the focus from a text field before this frame began.
        let is_typing = ctx.text_edit_focused() || self.inspector.is_typing() || self.text_pane.had_focus();
        let mut events = ctx.input_mut(|input| std::mem::take(&mut input.events));
        events.retain(|event| !self.obey(env, event, is_typing));
        ctx.input_mut(|input| input.events = events);

        let filter = EventFilter { horizontal_arrows: true, vertical_arrows: true, escape: true, tab: false };
        ctx.memory_mut(|memory| memory.set_focus_lock_filter(MosaicView::id(), filter));
    }

    /// Returns whether the event was for the editor.
    fn obey(&mut self, env: Env<'_>, event: &Event, is_typing: bool) -> bool {
        match event {
            Event::Key { key, pressed: true, modifiers, .. } => return self.obey_key(env, *key, *modifiers, is_typing),
            _ if is_typing => return false,
            Event::Copy => self.perform(env, Action::Copy),
            Event::Cut => self.perform(env, Action::Cut),
            Event::Paste(text) => self.take_up_clip(env, Some(text)),
            _ => return false,
        }
        true
    }

    fn obey_key(&mut self, env: Env<'_>, key: Key, modifiers: Modifiers, is_typing: bool) -> bool {
        if let Some(action) = Action::of_key(key, modifiers).filter(|action| !is_typing || action.works_while_typing())
        {
            self.perform(env, action);
            return true;
        }
        if is_typing {
            return false;
        }
        if let Some(index) = self.toolbox.entries.iter().position(|entry| entry.key == key && modifiers.is_none()) {
            self.toolbox.choose(index);
            self.hand.let_go();
            self.focus_mosaic(env);
            return true;
        }
        let focused = env.ctx.memory(|memory| memory.focused());
        focused.is_none_or(|id| id == MosaicView::id()) && self.work_cursor(env, key, modifiers)
    }

    pub(super) fn focus_mosaic(&self, env: Env<'_>) {
        env.ctx.memory_mut(|memory| {
            memory.request_focus(MosaicView::id());
            // Until the mosaic has had the focus for a frame, an arrow would pass it on.
            memory.move_focus(FocusDirection::None);
        });
    }

    fn work_cursor(&mut self, env: Env<'_>, key: Key, modifiers: Modifiers) -> bool {
        if key == Key::Escape {
            self.go_back_a_step(env);
            return true;
        }
        let cursor = self.hand.aim().map_or(self.hand.cursor, tile_at);
        let step = step_of(key);
        if step.is_none() && !matches!(key, Key::Enter | Key::Space) {
            return false;
        }
        self.hand.cursor = cursor;
        self.hand.is_on_keyboard = true;
        self.focus_mosaic(env);
        match step {
            Some(step) if modifiers.alt => self.nudge(env, step),
            Some(step) if modifiers.command => {
                self.move_cursor(env, Tile { x: step.x * LEAP, y: step.y * LEAP }, modifiers)
            }
            Some(step) => self.move_cursor(env, step, modifiers),
            None => self.tap(env, point(cursor), modifiers.shift),
        }
        true
    }

    /// Escape gives up the gesture under way, then the tool, and then the selection.
    fn go_back_a_step(&mut self, env: Env<'_>) {
        if self.hand.let_go() {
            return;
        }
        if self.toolbox.tool() == Tool::Select {
            env.send(LayoutCommand::Select(Selection::default()));
        }
        self.toolbox.put_down();
    }

    /// The cursor may go one tile beyond the edge, where the mosaic can grow. With Shift it selects.
    fn move_cursor(&mut self, env: Env<'_>, step: Tile, modifiers: Modifiers) {
        let size = self.station().layout().size;
        let from = self.hand.cursor;
        let to = offset(from, step);
        self.put_cursor_on(Tile { x: to.x.clamp(-1, size.x), y: to.y.clamp(-1, size.y) });

        if modifiers.shift {
            self.toolbox.put_down();
            let corner = *self.hand.anchor.get_or_insert(from);
            env.send(LayoutCommand::Select(self.document.select_area(corner, self.hand.cursor)));
        } else if self.toolbox.tool() == Tool::Select {
            self.hand.anchor = None;
        }
    }

    pub(super) fn put_cursor_on(&mut self, tile: Tile) {
        self.hand.cursor = tile;
        self.view.reveal(square(point(tile)).expand(SIGHT));
    }

    fn nudge(&mut self, env: Env<'_>, by: Tile) {
        if !self.selected.selection.is_empty() {
            self.hand.anchor = None;
            self.put_cursor_on(offset(self.hand.cursor, by));
            send_edit(env, Edit::Move { selection: self.selected.selection.clone(), by });
        }
    }
}
