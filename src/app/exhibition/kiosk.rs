//! The exhibition as the whole program. It has no menus, opens and writes no file, and ignores the window's
//! close button. Staff end it by holding Ctrl+Shift+Q.

use egui::{Context, Key, Modifiers, Ui, ViewportCommand};

use super::Exhibition;
use crate::app::sound::Speaker;

/// How long the keys must be held, in seconds.
const HOLD: f64 = 3.0;

pub struct Kiosk {
    pub exhibition: Exhibition,
    speaker: Speaker,
    held_since: Option<f64>,
    unlocked: bool,
    /// When the full screen was last asked for.
    asked_at: f64,
}

impl Kiosk {
    pub fn new(exhibition: Exhibition, speaker: Speaker) -> Self {
        Self { exhibition, speaker, held_since: None, unlocked: false, asked_at: f64::NEG_INFINITY }
    }

    fn keep_the_screen(&mut self, ctx: &Context) {
        let (now, window) = ctx.input(|input| (input.time, input.viewport().clone()));
        if window.close_requested() && !self.unlocked {
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
        }
        if window.fullscreen != Some(true) && now - self.asked_at > HOLD {
            self.asked_at = now;
            ctx.send_viewport_cmd(ViewportCommand::Fullscreen(true));
        }
        let chord = Modifiers::COMMAND | Modifiers::SHIFT;
        let held = ctx.input(|input| input.key_down(Key::Q) && input.modifiers.matches_logically(chord));
        self.held_since = held.then(|| self.held_since.unwrap_or(now));
        if self.held_since.is_some_and(|since| now - since >= HOLD) {
            self.unlocked = true;
            ctx.send_viewport_cmd(ViewportCommand::Close);
        }
    }
}

impl eframe::App for Kiosk {
    fn logic(&mut self, ctx: &Context, _: &mut eframe::Frame) {
        self.keep_the_screen(ctx);
        self.exhibition.keep_time(ctx, &mut self.speaker);
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        // The toolkit's own shortcuts would quit, or leave the next visitor with giant buttons.
        ui.ctx().options_mut(|options| (options.zoom_with_keyboard, options.quit_shortcuts) = (false, Vec::new()));
        self.exhibition.ui(ui);
    }

    fn persist_egui_memory(&self) -> bool {
        false
    }
}
