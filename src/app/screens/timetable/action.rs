//! What the editor's menus, buttons and shortcuts ask of it. All of it concerns only the editor's own state.

use egui::{Button, Context, Key, KeyboardShortcut, Modifiers, Response, Ui};

use crate::app::env::Env;
use crate::shift::planning::{Place, Repetition, TableFormat};

const COMMAND_SHIFT: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);

/// What stands beside the charts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Trains,
    Scenario,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Show(Tab),
    /// Brings a cell or a setting into view.
    GoTo(Place),
    Undo,
    Redo,
    /// Goes to the empty row below the last train.
    AddTrain,
    InsertRow,
    DuplicateRows,
    DeleteRows,
    Cut,
    Copy,
    /// Asks the system for its clipboard, which then arrives as [`Self::Paste`].
    AskForClipboard,
    Paste(String),
    /// Sorts by this column. Where the rows are in its order already, they are turned round.
    SortBy(usize),
    SortByCursor,
    AskToRepeat,
    Repeat(Repetition),
    BeginTrial,
    /// Calls the trial run off, or puts its result away.
    DropTrial,
    WorkShift,
    Save,
    SaveAs(TableFormat),
}

impl Action {
    /// The actions of the Edit menu and of the table's own menu, in groups.
    pub const ON_CELLS: [Self; 3] = [Self::Cut, Self::Copy, Self::AskForClipboard];
    pub const ON_ROWS: [Self; 5] =
        [Self::InsertRow, Self::DuplicateRows, Self::AskToRepeat, Self::DeleteRows, Self::SortByCursor];

    /// The action whose keys have been pressed. One with Shift is tried before the same without.
    pub fn by_shortcut(ctx: &Context, tab: Tab) -> Option<Self> {
        if ctx.input_mut(|input| input.consume_key(COMMAND_SHIFT, Key::Z)) {
            return Some(Self::Redo);
        }
        let anywhere = [Self::SaveAs(TableFormat::Csv), Self::Save, Self::Undo, Self::Redo];
        let going = [Self::WorkShift, Self::BeginTrial, Self::Show(Tab::Trains), Self::Show(Tab::Scenario)];
        let on_rows = Self::ON_ROWS.into_iter().filter(|_| tab == Tab::Trains);
        let is_pressed = |keys: KeyboardShortcut| ctx.input_mut(|input| input.consume_shortcut(&keys));
        anywhere.into_iter().chain(going).chain(on_rows).find(|action| action.shortcut().is_some_and(is_pressed))
    }

    fn shortcut(&self) -> Option<KeyboardShortcut> {
        let (modifiers, key) = match self {
            Self::Show(Tab::Trains) => (Modifiers::COMMAND, Key::Num1),
            Self::Show(Tab::Scenario) => (Modifiers::COMMAND, Key::Num2),
            Self::Undo => (Modifiers::COMMAND, Key::Z),
            Self::Redo => (Modifiers::COMMAND, Key::Y),
            Self::InsertRow => (Modifiers::COMMAND, Key::Enter),
            Self::DuplicateRows => (Modifiers::COMMAND, Key::D),
            Self::DeleteRows => (Modifiers::COMMAND, Key::Delete),
            Self::Cut => (Modifiers::COMMAND, Key::X),
            Self::Copy => (Modifiers::COMMAND, Key::C),
            Self::AskForClipboard => (Modifiers::COMMAND, Key::V),
            Self::AskToRepeat => (Modifiers::COMMAND, Key::R),
            Self::BeginTrial => (Modifiers::NONE, Key::F5),
            Self::WorkShift => (Modifiers::COMMAND, Key::F5),
            Self::Save => (Modifiers::COMMAND, Key::S),
            Self::SaveAs(TableFormat::Csv) => (COMMAND_SHIFT, Key::S),
            _ => return None,
        };
        Some(KeyboardShortcut::new(modifiers, key))
    }

    pub fn title(&self, env: Env<'_>) -> String {
        env.text(match self {
            Self::Show(Tab::Trains) => "timetable-trains",
            Self::Show(Tab::Scenario) => "timetable-scenario",
            Self::Undo => "timetable-undo",
            Self::Redo => "timetable-redo",
            Self::AddTrain => "timetable-add",
            Self::InsertRow => "timetable-insert",
            Self::DuplicateRows => "timetable-duplicate",
            Self::DeleteRows => "timetable-delete",
            Self::Cut => "timetable-cut",
            Self::Copy => "timetable-copy",
            Self::AskForClipboard | Self::Paste(_) => "timetable-paste",
            Self::SortBy(_) | Self::SortByCursor => "timetable-sort",
            Self::AskToRepeat | Self::Repeat(_) => "timetable-repeat",
            Self::BeginTrial => "timetable-trial",
            Self::DropTrial => "timetable-trial-drop",
            Self::WorkShift => "timetable-work",
            Self::Save => "save-button",
            Self::SaveAs(TableFormat::Csv) => "timetable-save-csv",
            Self::SaveAs(TableFormat::Workbook) => "timetable-save-workbook",
            Self::GoTo(_) => "timetable-go-to",
        })
    }

    fn keys(&self, env: Env<'_>) -> String {
        self.shortcut().map(|keys| env.ctx.format_shortcut(&keys)).unwrap_or_default()
    }

    /// Adds a button that asks for this. Its tooltip names the shortcut.
    pub fn button(self, ui: &mut Ui, env: Env<'_>, button: Button<'_>, actions: &mut Vec<Self>) -> Response {
        let mut response = ui.add(button);
        if self.shortcut().is_some() {
            response = response.on_hover_text(self.keys(env));
        }
        if response.clicked() {
            actions.push(self);
        }
        response
    }

    pub fn menu_entry(self, ui: &mut Ui, env: Env<'_>, is_possible: bool, actions: &mut Vec<Self>) {
        if ui.add_enabled(is_possible, Button::new(self.title(env)).shortcut_text(self.keys(env))).clicked() {
            actions.push(self);
        }
    }

    /// The entries for the selected cells and rows.
    pub fn table_entries(ui: &mut Ui, env: Env<'_>, is_possible: bool, actions: &mut Vec<Self>) {
        for action in Self::ON_CELLS {
            action.menu_entry(ui, env, is_possible, actions);
        }
        ui.separator();
        for action in Self::ON_ROWS {
            action.menu_entry(ui, env, is_possible, actions);
        }
    }
}
