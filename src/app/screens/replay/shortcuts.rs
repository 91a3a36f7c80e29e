//! The keyboard's shortcuts in a replay.

use std::time::Duration;

use egui::{Key, Modifiers};

use super::playhead::Playhead;
use crate::app::command::{Notch, PlayerCommand, RecordingCommand, ScreenCommand, TimeDirection, Zoom};
use crate::app::docks::switches;
use crate::app::env::Env;
use crate::app::widgets::{cited, focus, menus};
use crate::railway::indications::Reason;

/// How far the arrow keys move with Shift.
const NUDGE: Duration = Duration::from_secs(1);
/// How far the page keys move.
const LEAP: Duration = Duration::from_secs(60);

pub fn shortcuts(env: Env<'_>, head: &Playhead, refused: Option<Reason>) {
    menus::window_shortcuts(env);
    switches::shortcuts(env);
    // The other keys belong to whichever widget has the focus.
    if !focus::nothing_is_focused(env.ctx) || focus::is_modal_open(env.ctx) {
        return;
    }
    env.shortcut(Modifiers::COMMAND, Key::S, RecordingCommand::SaveCopy);
    env.shortcut(Modifiers::COMMAND, Key::L, RecordingCommand::MakeExercise);
    env.shortcut(Modifiers::COMMAND, Key::Enter, RecordingCommand::TakeOver);
    env.plain_shortcut(Key::H, ScreenCommand::GoHome);
    cited::why_shortcut(env, refused);
    menus::mute_shortcut(env);
    moving_shortcuts(env, head);
    viewing_shortcuts(env);
}

fn moving_shortcuts(env: Env<'_>, head: &Playhead) {
    let time = head.time();
    // A shortcut without Shift would take its key with Shift too, so those with Shift come first.
    env.shortcut(Modifiers::SHIFT, Key::Space, PlayerCommand::TogglePlaying(TimeDirection::Backward));
    env.shortcut(Modifiers::SHIFT, Key::ArrowLeft, PlayerCommand::Seek(time - NUDGE));
    env.shortcut(Modifiers::SHIFT, Key::ArrowRight, PlayerCommand::Seek(time + NUDGE));

    // The space bar stops the film whichever way it runs.
    env.plain_shortcut(Key::Space, PlayerCommand::TogglePlaying(head.playing.unwrap_or(TimeDirection::Forward)));
    env.plain_shortcut(Key::ArrowLeft, PlayerCommand::StepToEvent(TimeDirection::Backward));
    env.plain_shortcut(Key::ArrowRight, PlayerCommand::StepToEvent(TimeDirection::Forward));
    env.plain_shortcut(Key::PageUp, PlayerCommand::Seek(time - LEAP));
    env.plain_shortcut(Key::PageDown, PlayerCommand::Seek(time + LEAP));
    env.plain_shortcut(Key::Home, PlayerCommand::Seek(head.start));
    env.plain_shortcut(Key::End, PlayerCommand::Seek(head.end));
    env.plain_shortcut(Key::Period, PlayerCommand::ChangeSpeed(Notch::Up));
    env.plain_shortcut(Key::Comma, PlayerCommand::ChangeSpeed(Notch::Down));
}

fn viewing_shortcuts(env: Env<'_>) {
    env.plain_shortcut(Key::ArrowUp, PlayerCommand::ZoomTime(Notch::Up));
    env.plain_shortcut(Key::ArrowDown, PlayerCommand::ZoomTime(Notch::Down));
    env.plain_shortcut(Key::Plus, PlayerCommand::ZoomDesk(Zoom::In));
    env.plain_shortcut(Key::Minus, PlayerCommand::ZoomDesk(Zoom::Out));
    env.plain_shortcut(Key::Num0, PlayerCommand::ZoomDesk(Zoom::Whole));
    env.plain_shortcut(Key::D, PlayerCommand::ShowDebrief(true));
    env.plain_shortcut(Key::B, PlayerCommand::WriteBookmark);
}
