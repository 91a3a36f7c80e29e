//! All that has an entry in a menu, a button or a shortcut. Each is described once, for all three.

use egui::{Button, Key, KeyboardShortcut, Modifiers, Response, Ui};

use super::LayoutEditor;
use super::hand::send_edit;
use super::selected::tile_at;
use crate::app::command::{LayoutCommand, Printout, ScreenCommand, Zoom};
use crate::app::env::Env;
use crate::app::widgets::Remark;
use crate::base::editing::Overwrite;
use crate::layout::Tile;
use crate::layout::editing::{Clip, Edit, Flip};

const PLAIN: Modifiers = Modifiers::NONE;
const SHIFT: Modifiers = Modifiers::SHIFT;
const CTRL: Modifiers = Modifiers::COMMAND;
const CTRL_SHIFT: Modifiers = CTRL.plus(SHIFT);

/// Declares [`Action`] with each one's message and keys. The first of its keys is the one that is shown.
macro_rules! actions {
    ($($action:ident $message:literal $($modifiers:ident $key:ident),*;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Action {
            $($action,)*
        }

        impl Action {
            const ALL: &[Self] = &[$(Self::$action,)*];

            pub fn message(self) -> &'static str {
                match self {
                    $(Self::$action => $message,)*
                }
            }

            fn keys(self) -> &'static [KeyboardShortcut] {
                match self {
                    $(Self::$action => &[$(KeyboardShortcut { modifiers: $modifiers, logical_key: Key::$key },)*],)*
                }
            }
        }
    };
}

actions! {
    New "editor-new" CTRL N;
    Save "save-button" CTRL S;
    SaveAs "editor-save-as" CTRL_SHIFT S;
    PrintTable "editor-print-table";
    PrintDesk "editor-print-desk";
    Undo "editor-undo" CTRL Z;
    Redo "editor-redo" CTRL Y, CTRL_SHIFT Z;
    Cut "editor-cut" CTRL X;
    Copy "editor-copy" CTRL C;
    Paste "editor-paste" CTRL V;
    Delete "editor-delete" PLAIN Delete, PLAIN Backspace;
    SelectAll "editor-select-all" CTRL A;
    Mirror "editor-mirror" PLAIN M;
    Flip "editor-flip" SHIFT M;
    InsertColumn "editor-insert-column" PLAIN I;
    InsertRow "editor-insert-row" SHIFT I;
    RemoveColumn "editor-remove-column" CTRL I;
    RemoveRow "editor-remove-row" CTRL_SHIFT I;
    NextVariant "editor-next-variant" PLAIN R;
    ZoomIn "view-zoom-in" PLAIN Plus, PLAIN Equals, SHIFT Plus;
    ZoomOut "view-zoom-out" PLAIN Minus;
    ZoomWhole "view-whole" PLAIN Num0;
    ToggleText "editor-text" CTRL E;
    GoToInspector "editor-go-to-inspector" PLAIN F2;
    GoToRoutes "editor-go-to-routes" PLAIN F6;
    NextProblem "editor-next-problem" PLAIN F8;
    FixProblem "editor-fix-problem" PLAIN F;
    Verify "editor-verify" PLAIN F7;
    Try "editor-try" PLAIN F5;
}

impl Action {
    pub fn of_key(key: Key, modifiers: Modifiers) -> Option<Self> {
        let is_pressed = |keys: &KeyboardShortcut| keys.logical_key == key && modifiers.matches_exact(keys.modifiers);
        Self::ALL.iter().copied().find(|action| action.keys().iter().any(is_pressed))
    }

    /// A text field has uses of its own for the keys of the others.
    pub fn works_while_typing(self) -> bool {
        use Action::*;
        matches!(self, New | Save | SaveAs | ToggleText | GoToInspector | GoToRoutes | NextProblem | Verify | Try)
    }

    /// Its keys in words, or nothing.
    pub fn shortcut(self, env: Env<'_>) -> String {
        self.keys().first().map(|keys| env.ctx.format_shortcut(keys)).unwrap_or_default()
    }
}

impl LayoutEditor {
    pub(super) fn menu_ui(&mut self, ui: &mut Ui, env: Env<'_>, groups: &[&[Action]]) {
        for (index, group) in groups.iter().enumerate() {
            if index > 0 {
                ui.separator();
            }
            for &action in *group {
                let entry = Button::new(env.text(action.message())).shortcut_text(action.shortcut(env));
                self.add_action(ui, env, entry, action);
            }
        }
    }

    /// A button that names its shortcut in its tooltip.
    pub(super) fn action_button_ui(&mut self, ui: &mut Ui, env: Env<'_>, action: Action) -> Response {
        let button = Button::new(env.text(action.message()));
        self.add_action(ui, env, button, action).on_hover_text(action.shortcut(env))
    }

    pub(super) fn add_action(&mut self, ui: &mut Ui, env: Env<'_>, button: Button<'_>, action: Action) -> Response {
        let response = ui.add_enabled(self.can(action), button);
        if response.clicked() {
            self.perform(env, action);
        }
        response
    }

    fn can(&self, action: Action) -> bool {
        match action {
            Action::Undo => self.document.can_undo(),
            Action::Redo => self.document.can_redo(),
            Action::Cut | Action::Copy | Action::Delete | Action::Mirror | Action::Flip => {
                !self.selected.selection.is_empty()
            }
            Action::Paste => self.toolbox.copied.is_some(),
            Action::NextProblem => !self.document.problems().is_empty(),
            Action::FixProblem => self.fix_at_hand().is_some(),
            _ => true,
        }
    }

    /// The tile that an action is meant for: the one under the mouse, or else the cursor's.
    pub(super) fn tile_at_hand(&self) -> Tile {
        self.hand.aim().map_or(self.hand.cursor, tile_at)
    }

    pub(super) fn perform(&mut self, env: Env<'_>, action: Action) {
        self.inspector.finish_typing(env);
        env.ctx.request_repaint();
        if !self.can(action) {
            return;
        }
        let selection = || self.selected.selection.clone();
        let tile = self.tile_at_hand();
        match action {
            Action::New => env.send(ScreenCommand::ChooseLayout),
            Action::Save => env.send(LayoutCommand::Save(Overwrite::IfUnchanged)),
            Action::SaveAs => env.send(LayoutCommand::SaveAs),
            Action::PrintTable => env.send(LayoutCommand::Print(Printout::LockingTable)),
            Action::PrintDesk => env.send(LayoutCommand::Print(Printout::Desk)),
            Action::Undo => self.go_back_or_on(env, LayoutCommand::Undo),
            Action::Redo => self.go_back_or_on(env, LayoutCommand::Redo),
            Action::Cut => {
                send_edit(env, Edit::Delete(selection()));
                self.copy(env);
            }
            Action::Copy => self.copy(env),
            Action::Paste => self.take_up_clip(env, None),
            Action::Delete => send_edit(env, Edit::Delete(selection())),
            Action::SelectAll => env.send(LayoutCommand::Select(self.document.select_all())),
            Action::Mirror => send_edit(env, Edit::Mirror(selection(), Flip::LeftRight)),
            Action::Flip => send_edit(env, Edit::Mirror(selection(), Flip::UpDown)),
            Action::InsertColumn => send_edit(env, Edit::InsertColumn(tile.x)),
            Action::InsertRow => send_edit(env, Edit::InsertRow(tile.y)),
            Action::RemoveColumn => send_edit(env, Edit::RemoveColumn(tile.x)),
            Action::RemoveRow => send_edit(env, Edit::RemoveRow(tile.y)),
            Action::NextVariant => self.toolbox.take_next_variant(),
            Action::ZoomIn => self.zoom(Zoom::In),
            Action::ZoomOut => self.zoom(Zoom::Out),
            Action::ZoomWhole => Zoom::Whole.apply_to(&mut self.view.camera),
            Action::ToggleText => self.toggle_text(),
            Action::GoToInspector => self.inspector.wants_focus = true,
            Action::GoToRoutes => self.lists.go_to_routes(),
            Action::NextProblem => self.go_to_next_problem(env),
            Action::FixProblem => {
                if let Some(fix) = self.fix_at_hand() {
                    send_edit(env, fix.edit.clone());
                }
            }
            Action::Verify => env.send(LayoutCommand::Verify),
            Action::Try => env.send(LayoutCommand::Try),
        }
    }

    fn go_back_or_on(&mut self, env: Env<'_>, command: LayoutCommand) {
        self.hand.let_go();
        env.send(command);
    }

    fn zoom(&mut self, zoom: Zoom) {
        zoom.apply_to(&mut self.view.camera);
        if self.hand.is_on_keyboard {
            self.put_cursor_on(self.hand.cursor);
        }
    }

    /// The pane opens at the line of what is selected.
    fn toggle_text(&mut self) {
        let line = self.selected.lone_thing.and_then(|thing| self.document.line_of_thing(thing));
        self.text_pane.toggle(line);
    }

    /// The system's clipboard gets it too, so that it can be pasted into another copy of the program.
    fn copy(&mut self, env: Env<'_>) {
        let Some(clip) = self.document.copy(&self.selected.selection) else {
            return self.tell(Remark::Trouble(env.text("editor-nothing-to-copy")));
        };
        env.ctx.copy_text(clip.text().to_owned());
        self.toolbox.copied = Some(clip);
        self.tell(Remark::Answer(env.text("editor-copied")));
    }

    /// Makes the clipboard's `text` the tool, or else what was last copied here.
    pub(super) fn take_up_clip(&mut self, env: Env<'_>, text: Option<&str>) {
        self.hand.let_go();
        self.toolbox.clip = text.and_then(Clip::from_text).or_else(|| self.toolbox.copied.clone());
        if self.toolbox.clip.is_none() {
            self.tell(Remark::Trouble(env.text("editor-nothing-to-paste")));
        }
        self.focus_mosaic(env);
    }
}
