//! The bars of the editor. The upper has the menus and the way to try the station, and the lower tells of one tile.

use std::cell::RefCell;

use egui::{Align, Button, Key, KeyboardShortcut, Label, Layout, Modifiers, Panel, RichText, Ui};

use super::LayoutEditor;
use super::actions::Action;
use super::lists::colour_of;
use super::selected::tile_at;
use crate::app::command::{FileCommand, ScreenCommand, WindowCommand};
use crate::app::env::Env;
use crate::app::widgets::bar::{self, BarEntry};
use crate::app::widgets::menus;
use crate::views::style::{self, QUIET};

/// In points.
const STATUS_HEIGHT: f32 = 30.0;
const GAP: f32 = 8.0;
/// In a narrower window, undo and redo are only in the menu.
const LEAST_WIDTH_FOR_HISTORY: f32 = 1000.0;

const EDIT_MENU: [&[Action]; 4] = [
    &[Action::Undo, Action::Redo],
    &[Action::Cut, Action::Copy, Action::Paste, Action::Delete, Action::SelectAll],
    &[Action::Mirror, Action::Flip],
    &[Action::InsertColumn, Action::InsertRow, Action::RemoveColumn, Action::RemoveRow],
];
const VIEW_MENU: [&[Action]; 3] = [
    &[Action::ZoomIn, Action::ZoomOut, Action::ZoomWhole],
    &[Action::ToggleText, Action::GoToInspector, Action::GoToRoutes],
    &[Action::NextProblem, Action::FixProblem],
];

impl LayoutEditor {
    pub(super) fn top_bar_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        style::tool_bar(ui, Panel::top("editor bar"), |ui| {
            let has_history = ui.available_width() >= LEAST_WIDTH_FOR_HISTORY;
            let buttons: &[Action] = if has_history { &[Action::Undo, Action::Redo, Action::Save] } else { &[] };
            let all_buttons = buttons.iter().chain(&[Action::Verify, Action::Try]);
            let widths = all_buttons.map(|action| bar::button_width(ui, &env.text(action.message())));
            let width = widths.sum::<f32>() + GAP;

            self.menus_ui(ui, env, ui.available_width() - width);
            let id = if self.document.is_modified() { "editor-caption-changed" } else { "editor-caption" };
            bar::caption_ui(ui, &env.text_with(id, &[("name", &self.title())]), width);
            for action in buttons {
                self.action_button_ui(ui, env, *action);
            }
            self.explained_button_ui(ui, env, Button::new(env.text(Action::Verify.message())), Action::Verify);
            ui.add_space(GAP);
            self.explained_button_ui(ui, env, style::main_button(env.text(Action::Try.message())), Action::Try);
        });
    }

    fn explained_button_ui(&mut self, ui: &mut Ui, env: Env<'_>, button: Button<'_>, action: Action) {
        self.add_action(ui, env, button, action).on_hover_ui(|ui| {
            ui.label(format!("{} ({})", env.text(&format!("{}-help", action.message())), action.shortcut(env)));
        });
    }

    fn menus_ui(&mut self, ui: &mut Ui, env: Env<'_>, room: f32) {
        // Only one menu is open at a time.
        let editor = RefCell::new(self);
        let entries = vec![
            BarEntry::button(env, "home", ScreenCommand::GoHome),
            BarEntry::menu(env, "editor-menu-file", |ui| editor.borrow_mut().file_menu_ui(ui, env)),
            BarEntry::menu(env, "editor-menu-edit", |ui| editor.borrow_mut().menu_ui(ui, env, &EDIT_MENU)),
            BarEntry::menu(env, "menu-view", |ui| editor.borrow_mut().menu_ui(ui, env, &VIEW_MENU)),
            menus::settings_entry(env),
        ];
        bar::entries_ui(ui, env, entries, room);
    }

    fn file_menu_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        self.menu_ui(ui, env, &[&[Action::New]]);
        let open_keys = KeyboardShortcut::new(Modifiers::COMMAND, Key::O);
        env.menu_entry(ui, "editor-open", &env.ctx.format_shortcut(&open_keys), FileCommand::Browse);
        env.button(ui, "shift-open-path", FileCommand::AskForPath);
        ui.separator();
        self.menu_ui(ui, env, &[&[Action::Save, Action::SaveAs], &[Action::PrintTable, Action::PrintDesk]]);
        ui.separator();
        env.button(ui, "shift-quit", WindowCommand::Quit);
    }

    /// A problem is told here, so that nothing floats over the tile that is being worked on.
    pub(super) fn status_bar_ui(&mut self, ui: &mut Ui, env: Env<'_>) {
        let panel = Panel::bottom("editor status").frame(style::bar()).exact_size(STATUS_HEIGHT).resizable(false);
        panel.show_separator_line(false).show(ui, |ui| {
            let tile = self.hand.aim().map(tile_at);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                if let Some(tile) = tile {
                    ui.add(Label::new(RichText::new(self.name_tile(env, tile)).color(QUIET)).truncate());
                }
                let problem = tile.and_then(|tile| self.problem_on(tile)).filter(|_| self.refused_at.is_empty());
                let news = match (problem, &self.remark) {
                    (Some(problem), _) => RichText::new(problem.text(env.language)).color(colour_of(problem)),
                    (None, Some(remark)) => RichText::new(remark.text()).color(remark.colour()),
                    (None, None) => return,
                };
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| ui.add(Label::new(news).truncate()));
            });
        });
    }
}
