//! The entries, buttons and keys that open and close panes.

use egui::{Button, Key, Ui, ViewportCommand};

use super::{tab_id, title, window_id};
use crate::app::arrangement::{DockCommand, Pane, Place};
use crate::app::env::Env;
use crate::app::widgets::{bar, focus};
use crate::views::desk;

const CLOSE_ALL_KEY: Key = Key::F4;

/// Closes a pane that is in view, and shows any other.
pub fn toggle(env: Env<'_>, pane: Pane) -> DockCommand {
    if env.docks.is_in_view(pane) { DockCommand::Close(pane) } else { DockCommand::Show(pane) }
}

/// Shows a pane, and brings its window before the others if it has one.
pub fn bring_forward(env: Env<'_>, pane: Pane) {
    env.send(DockCommand::Show(pane));
    if let Some(group) = env.docks.group_of(pane).filter(|group| matches!(group.place, Place::Window(_))) {
        env.ctx.send_viewport_cmd_to(window_id(env, group), ViewportCommand::Focus);
    }
}

fn offered(env: Env<'_>) -> impl Iterator<Item = Pane> {
    Pane::ALL.iter().copied().filter(move |pane| env.permissions.has_pane(*pane))
}

/// The part of the View menu that is about the docks.
pub fn menu_entries(ui: &mut Ui, env: Env<'_>) {
    for pane in offered(env) {
        let key = pane.facts().key.map_or("", Key::name);
        let entry = Button::selectable(env.docks.is_in_view(pane), title(env, pane)).shortcut_text(key);
        bar::select_quietly(ui, |ui| env.add(ui, entry, toggle(env, pane)));
    }
    ui.separator();
    if !env.docks.groups().is_empty() {
        env.menu_entry(ui, "dock-close-all", CLOSE_ALL_KEY.name(), DockCommand::CloseAll);
    }
    env.button(ui, "dock-reset", DockCommand::Reset);
}

/// A pane's button in a bar.
pub fn button(ui: &mut Ui, env: Env<'_>, pane: Pane) {
    let button = Button::selectable(env.docks.is_in_view(pane), title(env, pane));
    let response = bar::select_quietly(ui, |ui| env.add(ui, button, toggle(env, pane)));
    if let Some(key) = pane.facts().key {
        response.on_hover_text(key.name());
    }
}

pub fn button_width(ui: &Ui, env: Env<'_>, pane: Pane) -> f32 {
    bar::button_width(ui, &title(env, pane))
}

/// A letter belongs to whichever widget has the keyboard, unless that is the desk or a tab.
pub fn shortcuts(env: Env<'_>) {
    if focus::is_modal_open(env.ctx) {
        return;
    }
    let leaves_letters = |id| id == desk::desk_id() || Pane::ALL.iter().any(|pane| id == tab_id(*pane));
    let are_letters_free = env.ctx.memory(|memory| memory.focused()).is_none_or(leaves_letters);
    for pane in offered(env) {
        if let Some(key) = pane.facts().key
            && (are_letters_free || !is_letter(key))
        {
            env.plain_shortcut(key, toggle(env, pane));
        }
    }
    env.plain_shortcut(CLOSE_ALL_KEY, DockCommand::CloseAll);
}

fn is_letter(key: Key) -> bool {
    key.name().len() == 1
}
