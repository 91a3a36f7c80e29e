//! Keeps the exhibition on the screen when it is the whole program. Staff end it by holding Ctrl+Shift+Q.

use egui::{Context, Key, Modifiers, ViewportCommand};

/// How long the staff's keys must be held, in seconds.
const HOLD: f64 = 3.0;
/// How often the full screen is asked for while the window lacks it, in seconds.
const ASK_INTERVAL: f64 = 3.0;

/// Its times are egui's, in seconds since the program began.
#[derive(Default)]
pub struct KioskLock {
    staff_keys_held_since: Option<f64>,
    full_screen_asked_at: Option<f64>,
    is_unlocked: bool,
}

impl KioskLock {
    /// Call this in every frame.
    pub fn keep_the_screen(&mut self, ctx: &Context) {
        // The toolkit's own shortcuts would quit, or leave the next visitor with giant buttons.
        ctx.options_mut(|options| {
            options.zoom_with_keyboard = false;
            options.quit_shortcuts.clear();
        });
        if ctx.input(|input| input.viewport().close_requested()) && !self.is_unlocked {
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
        }
        let now = ctx.input(|input| input.time);
        self.keep_full_screen(ctx, now);
        self.watch_staff_keys(ctx, now);
    }

    fn keep_full_screen(&mut self, ctx: &Context, now: f64) {
        let is_full_screen = ctx.input(|input| input.viewport().fullscreen) == Some(true);
        let has_just_asked = self.full_screen_asked_at.is_some_and(|asked_at| now - asked_at <= ASK_INTERVAL);
        if !is_full_screen && !has_just_asked {
            self.full_screen_asked_at = Some(now);
            ctx.send_viewport_cmd(ViewportCommand::Fullscreen(true));
        }
    }

    fn watch_staff_keys(&mut self, ctx: &Context, now: f64) {
        let modifiers = Modifiers::COMMAND | Modifiers::SHIFT;
        if !ctx.input(|input| input.key_down(Key::Q) && input.modifiers.matches_logically(modifiers)) {
            self.staff_keys_held_since = None;
            return;
        }
        let since = *self.staff_keys_held_since.get_or_insert(now);
        if now - since >= HOLD {
            self.is_unlocked = true;
            ctx.send_viewport_cmd(ViewportCommand::Close);
        }
    }
}
