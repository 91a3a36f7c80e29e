//! The bars of the editor: the menus above, the tools over the table, and a line for remarks below.

use std::cell::RefCell;

use egui::{Align, Button, Key, KeyboardShortcut, Label, Layout, Modifiers, Panel, RichText, Ui, vec2};

use super::action::{Action, Tab};
use super::document::Document;
use crate::app::command::{FileCommand, ScreenCommand, ToEdit, WindowCommand};
use crate::app::env::Env;
use crate::app::widgets::bar::{self, BarEntry};
use crate::app::widgets::{Remark, menus};
use crate::shift::planning::TableFormat;
use crate::views::style::{self, GOOD, QUIET, RAISED, TEXT, size};

/// Lengths in points.
const STATUS_HEIGHT: f32 = 26.0;
const GAP: f32 = 6.0;
const TAB_MARK_WIDTH: f32 = 2.5;

#[derive(Clone, Copy)]
pub struct Bars<'a> {
    pub env: Env<'a>,
    pub document: &'a Document,
    pub tab: Tab,
    pub is_trial_running: bool,
}

impl Bars<'_> {
    pub fn top_ui(self, ui: &mut Ui, actions: &mut Vec<Action>) {
        let env = self.env;
        let chosen = RefCell::new(Vec::new());
        style::tool_bar(ui, Panel::top("timetable bar"), |ui| {
            let entries = vec![
                BarEntry::button(env, "home", ScreenCommand::GoHome),
                BarEntry::menu(env, "timetable-menu-file", |ui| self.file_menu(ui, &mut chosen.borrow_mut())),
                BarEntry::menu(env, "timetable-menu-edit", |ui| self.edit_menu(ui, &mut chosen.borrow_mut())),
                menus::settings_entry(env),
            ];
            let buttons = [Action::Save, Action::BeginTrial, Action::WorkShift];
            let kept = buttons.iter().map(|action| bar::button_width(ui, &action.title(env)) + GAP).sum();
            bar::entries_ui(ui, env, entries, ui.available_width() - kept);
            bar::caption_ui(ui, &self.caption(), kept);
            for action in buttons {
                let button = match action {
                    Action::WorkShift => style::main_button(action.title(env)),
                    _ => Button::new(action.title(env)).fill(RAISED),
                };
                ui.add_space(GAP);
                let is_possible = action != Action::BeginTrial || !self.is_trial_running;
                ui.add_enabled_ui(is_possible, |ui| action.button(ui, env, button, actions));
            }
        });
        actions.append(&mut chosen.into_inner());
    }

    fn caption(self) -> String {
        let names = format!("{} · {}", self.document.name(self.env.language), self.document.station.name());
        if self.document.is_unsaved() { format!("{names} · {}", self.env.text("timetable-unsaved")) } else { names }
    }

    fn file_menu(self, ui: &mut Ui, actions: &mut Vec<Action>) {
        let env = self.env;
        let blank = ToEdit::Blank(self.document.station.clone());
        env.button(ui, "timetable-new", ScreenCommand::EditTimetable(Box::new(blank)));
        let open_shortcut = env.ctx.format_shortcut(&KeyboardShortcut::new(Modifiers::COMMAND, Key::O));
        env.menu_entry(ui, "timetable-open", &open_shortcut, FileCommand::Browse);
        env.button(ui, "shift-open-path", FileCommand::AskForPath);
        ui.separator();
        for action in [Action::Save, Action::SaveAs(TableFormat::Csv), Action::SaveAs(TableFormat::Workbook)] {
            action.menu_entry(ui, env, true, actions);
        }
        ui.separator();
        env.button(ui, "timetable-close", ScreenCommand::GoBack);
        env.button(ui, "shift-quit", WindowCommand::Quit);
    }

    fn edit_menu(self, ui: &mut Ui, actions: &mut Vec<Action>) {
        Action::Undo.menu_entry(ui, self.env, self.document.can_undo(), actions);
        Action::Redo.menu_entry(ui, self.env, self.document.can_redo(), actions);
        ui.separator();
        Action::table_entries(ui, self.env, self.tab == Tab::Trains, actions);
    }

    /// The tabs, and as many of the tools as there is room for. The Edit menu has them all.
    pub fn tools_ui(self, ui: &mut Ui, actions: &mut Vec<Action>) {
        style::tool_bar(ui, Panel::top("timetable tools"), |ui| {
            self.tab_ui(ui, Tab::Trains, actions);
            self.tab_ui(ui, Tab::Scenario, actions);
            let mut tools = vec![(Action::Undo, self.document.can_undo()), (Action::Redo, self.document.can_redo())];
            if self.tab == Tab::Trains {
                let on_rows = [Action::AddTrain, Action::AskToRepeat, Action::DuplicateRows, Action::DeleteRows];
                tools.splice(0..0, on_rows.map(|action| (action, true)));
            }
            let width = |ui: &Ui, tools: &[(Action, bool)]| -> f32 {
                tools.iter().map(|(action, _)| bar::button_width(ui, &action.title(self.env))).sum()
            };
            while !tools.is_empty() && width(ui, &tools) > ui.available_width() {
                tools.pop();
            }
            ui.add_space((ui.available_width() - width(ui, &tools)).max(0.0));
            for (action, is_possible) in tools {
                let button = Button::new(action.title(self.env));
                ui.add_enabled_ui(is_possible, |ui| action.button(ui, self.env, button, actions));
            }
        });
    }

    fn tab_ui(self, ui: &mut Ui, tab: Tab, actions: &mut Vec<Action>) {
        let action = Action::Show(tab);
        let colour = if tab == self.tab { TEXT } else { QUIET };
        let button = Button::new(RichText::new(action.title(self.env)).size(size::HEADING).color(colour));
        let rect = action.button(ui, self.env, button, actions).rect;
        if tab == self.tab {
            let width = rect.shrink2(vec2(ui.spacing().button_padding.x, 0.0)).x_range();
            ui.painter().hline(width, rect.bottom() + 1.0, (TAB_MARK_WIDTH, GOOD));
        }
    }

    /// Without a remark, it says how the table is worked.
    pub fn status_ui(self, ui: &mut Ui, remark: Option<&Remark>) {
        let text = match (remark, self.tab) {
            (Some(remark), _) => RichText::new(remark.text()).color(remark.colour()),
            (None, Tab::Trains) => RichText::new(self.env.text("timetable-trains-help")).small().weak(),
            (None, Tab::Scenario) => RichText::new(self.env.text("timetable-scenario-help")).small().weak(),
        };
        Panel::bottom("timetable status").frame(style::bar()).exact_size(STATUS_HEIGHT).resizable(false).show(
            ui,
            |ui| {
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| ui.add(Label::new(text).truncate()));
            },
        );
    }
}
