//! The keyboard's shortcuts at the desk. The keys that move over the desk and press it belong to its picture.

use egui::{Key, Modifiers, Popup};

use super::command_line::CommandField;
use crate::app::command::{DeskCommand, Notch, RecordingCommand, ScreenCommand, Zoom};
use crate::app::docks::switches;
use crate::app::env::Env;
use crate::app::widgets::{cited, focus, menus};
use crate::railway::indications::Reason;
use crate::views::desk;

/// `refused` is the reason that the key for “Why not?” looks up.
pub fn shortcuts(env: Env<'_>, refused: Option<Reason>) {
    let ctx = env.ctx;
    // Escape is not consumed, since it also closes whatever is open.
    if focus::escape_pressed(ctx) {
        env.send(DeskCommand::LetGo);
    }
    menus::window_shortcuts(env);
    switches::shortcuts(env);

    // The other keys belong to whichever widget has the focus, unless that is the desk.
    let focused = ctx.memory(|memory| memory.focused());
    if focused.is_some_and(|id| id != desk::desk_id()) || focus::is_modal_open(ctx) {
        return;
    }
    if focused.is_none() && !Popup::is_any_open(ctx) {
        desk::focus_on_arrow(ctx);
    }
    env.plain_shortcut(Key::Space, DeskCommand::TogglePause);
    env.plain_shortcut(Key::Period, DeskCommand::ChangeSpeed(Notch::Up));
    env.plain_shortcut(Key::Comma, DeskCommand::ChangeSpeed(Notch::Down));
    env.plain_shortcut(Key::Plus, DeskCommand::Zoom(Zoom::In));
    env.plain_shortcut(Key::Minus, DeskCommand::Zoom(Zoom::Out));
    env.plain_shortcut(Key::Num0, DeskCommand::Zoom(Zoom::Whole));
    env.plain_shortcut(Key::H, ScreenCommand::GoHome);
    env.plain_shortcut(Key::R, RecordingCommand::WatchRunning(None));
    cited::why_shortcut(env, refused);
    menus::mute_shortcut(env);

    // On the desk, Enter presses a key.
    let to_command_line: &[Key] = if focused.is_none() { &[Key::F2, Key::Enter] } else { &[Key::F2] };
    for key in to_command_line {
        let is_pressed = ctx.input_mut(|input| input.consume_key(Modifiers::NONE, *key));
        if is_pressed {
            CommandField::request_focus(ctx);
        }
    }
}
