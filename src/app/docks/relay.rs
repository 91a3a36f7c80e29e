//! Takes the keys that are pressed in a group's own window to the main window, so that all shortcuts work from there.

use egui::{Context, Event, Id, Key, Popup, ViewportCommand, ViewportId};

use crate::views::desk;

/// The key presses that are on their way.
#[derive(Clone, Default)]
struct Relayed(Vec<Event>);

fn id() -> Id {
    Id::unique("relayed keys")
}

/// Call it in the group's window, once its widgets have had their keys.
pub(super) fn collect(ctx: &Context) {
    if Popup::is_any_open(ctx) {
        return;
    }
    let is_keyboard_free = ctx.memory(|memory| memory.focused().is_none());
    let mut events = ctx.input(|input| input.events.clone());
    events.retain(|event| is_for_main_window(event, is_keyboard_free));
    if !events.is_empty() {
        ctx.data_mut(|data| data.get_temp_mut_or_default::<Relayed>(id()).0.extend(events));
        ctx.request_repaint_of(ViewportId::ROOT);
    }
}

/// As in the main window, a widget that has the keyboard keeps all but Esc, the function keys and those with Ctrl.
fn is_for_main_window(event: &Event, is_keyboard_free: bool) -> bool {
    let Event::Key { key, pressed: true, modifiers, .. } = event else { return false };
    match key {
        Key::Tab => false,
        // Its release would never arrive, and a key of the desk would stay down.
        Key::Enter => is_keyboard_free && modifiers.command,
        Key::Escape | Key::F1 | Key::F2 | Key::F3 | Key::F4 | Key::F5 | Key::F6 | Key::F10 | Key::F11 => true,
        Key::O | Key::F | Key::Plus | Key::Equals | Key::Minus | Key::Num0 if modifiers.command => true,
        _ => is_keyboard_free,
    }
}

/// Runs a frame of the main window, with the relayed keys among its input. If one of them gives a widget the keyboard,
/// as F2 does, the main window comes forward.
pub fn deliver_during(ctx: &Context, frame: impl FnOnce()) {
    let Relayed(events) = ctx.data_mut(|data| data.remove_temp(id())).unwrap_or_default();
    if events.is_empty() {
        return frame();
    }
    ctx.input_mut(|input| input.events.extend(events));
    // A widget that was left with the keyboard would keep the shortcuts from working.
    if let Some(focused) = ctx.memory(|memory| memory.focused()).filter(|focused| *focused != desk::desk_id()) {
        ctx.memory_mut(|memory| memory.surrender_focus(focused));
    }
    let focused_before = ctx.memory(|memory| memory.focused());

    frame();

    let focused = ctx.memory(|memory| memory.focused());
    if focused.is_some() && focused != focused_before {
        ctx.send_viewport_cmd(ViewportCommand::Focus);
    }
}
