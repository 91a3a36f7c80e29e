//! The mouse, or a finger, on the mosaic.
//!
//! Its events are read one by one. So a stroke is whole even on a machine so slow that all of it falls into one frame.

use egui::{Event, PointerButton, Popup, Pos2, Ui};

use super::LayoutEditor;
use super::selected::tile_at;
use super::tools::Tool;
use crate::app::command::LayoutCommand;
use crate::app::env::Env;
use crate::app::widgets::focus;
use crate::layout::editing::Selection;
use crate::views::desk::MosaicPlace;

/// The edges of the panes round the mosaic can be gripped this far within it, in points.
const GRIP_OF_PANES: f32 = 5.0;

impl LayoutEditor {
    pub(super) fn read_pointer(&mut self, ui: &Ui, env: Env<'_>, place: &MosaicPlace) {
        let screen = place.response.rect;
        let in_tiles = |at: Pos2| place.screen_from_tile.inverse() * screen.clamp(at);
        let is_free = !Popup::is_any_open(env.ctx) && !focus::is_modal_open(env.ctx);
        let is_on_mosaic = |at: Pos2| {
            let is_covered = env.ctx.layer_id_at(at).is_some_and(|topmost| topmost != ui.layer_id());
            is_free && !is_covered && screen.shrink(GRIP_OF_PANES).contains(at)
        };

        for event in ui.input(|input| input.events.clone()) {
            match event {
                Event::PointerMoved(at) => {
                    self.hand.is_on_keyboard = false;
                    if let Some(stroke) = &mut self.hand.stroke {
                        stroke.trail.push(in_tiles(at));
                    }
                }
                Event::PointerButton { pos, button, pressed: true, .. } if is_on_mosaic(pos) => {
                    self.hand.is_on_keyboard = false;
                    self.press(env, button, in_tiles(pos));
                }
                Event::PointerButton { pos, button: PointerButton::Primary, pressed: false, modifiers } => {
                    self.release(env, is_on_mosaic(pos).then(|| in_tiles(pos)), modifiers.shift);
                }
                _ => {}
            }
        }

        // Two fingers zoom, and a long touch opens the menu.
        if ui.input(|input| input.multi_touch().is_some()) || place.response.long_touched() {
            self.hand.stroke = None;
        }
        if place.response.clicked() || place.response.drag_stopped() {
            place.response.request_focus();
        }
        self.hand.pointer = env.ctx.pointer_latest_pos().filter(|at| is_on_mosaic(*at)).map(in_tiles);
        if place.response.secondary_clicked()
            && let Some(at) = place.response.interact_pointer_pos()
        {
            self.aim_menu_at(env, in_tiles(at));
        }
    }

    fn press(&mut self, env: Env<'_>, button: PointerButton, at: Pos2) {
        if button == PointerButton::Primary {
            self.begin_stroke(env, at);
        } else {
            self.hand.let_go();
        }
    }

    /// `at` is none where the button comes up beside the mosaic.
    fn release(&mut self, env: Env<'_>, at: Option<Pos2>, adds: bool) {
        let was_carrying = std::mem::take(&mut self.toolbox.is_carrying);
        match (self.hand.stroke.take(), at) {
            (Some(stroke), _) if stroke.is_a_tap() => self.tap(env, stroke.trail[0], adds),
            (Some(stroke), _) => self.end_stroke(env, stroke, adds),
            (None, Some(at)) if was_carrying && matches!(self.toolbox.tool(), Tool::Place(_)) => {
                self.tap(env, at, adds)
            }
            (None, _) => {}
        }
    }

    /// The menu is for what lies under the pointer, unless that is selected already.
    fn aim_menu_at(&mut self, env: Env<'_>, at: Pos2) {
        self.hand.cursor = tile_at(at);
        if !self.selected.covers(at) {
            let topmost = self.things_at(env, at).first().copied();
            env.send(LayoutCommand::Select(topmost.map(Selection::of).unwrap_or_default()));
        }
    }
}
