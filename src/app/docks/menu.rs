//! The menu of a tab. It can do all that dragging the tab can.

use egui::{PointerButton, Ui, ViewportId};

use super::{tab_id, title};
use crate::app::arrangement::{Destination, DockCommand, Group, Pane, Place, Side};
use crate::app::env::Env;
use crate::app::widgets::bar;
use crate::views::words::message_id;

pub fn entries_ui(ui: &mut Ui, env: Env<'_>, group: &Group, pane: Pane) {
    bar::menu_contents(ui, |ui| {
        let menu = TabMenu { env, group, pane };
        menu.places_ui(ui);
        menu.neighbours_ui(ui);
        ui.separator();
        if ui.button(env.text("dock-close-this")).clicked() {
            env.send(DockCommand::Close(pane));
        }
    });
}

#[derive(Clone, Copy)]
struct TabMenu<'a> {
    env: Env<'a>,
    group: &'a Group,
    pane: Pane,
}

impl TabMenu<'_> {
    fn is_alone(self) -> bool {
        self.group.panes().count() == 1
    }

    /// The other docks, and a window.
    fn places_ui(self, ui: &mut Ui) {
        for side in Side::ALL {
            if self.group.place != Place::Dock(side) {
                self.entry(ui, self.env.text(&message_id("dock-to", side)), Destination::Dock(side));
            }
        }
        if matches!(self.group.place, Place::Dock(_)) || !self.is_alone() {
            self.entry(ui, self.env.text("dock-to-window"), Destination::Window);
        }
    }

    /// The places among the other groups.
    fn neighbours_ui(self, ui: &mut Ui) {
        let env = self.env;
        let others: Vec<&Group> = env.docks.groups().iter().filter(|group| !group.has(self.pane)).collect();
        let is_docked = matches!(self.group.place, Place::Dock(_));
        if !others.is_empty() || (is_docked && !self.is_alone()) {
            ui.separator();
        }
        if let Place::Dock(side) = self.group.place {
            self.stacking_ui(ui, side);
        }
        for other in others {
            let text = env.text_with("dock-to-tab", &[("pane", &title(env, other.front))]);
            self.entry(ui, text, Destination::TabWith(other.front));
        }
    }

    /// A tab leaves its group for a place beside it. A pane that is alone changes places with its neighbour.
    fn stacking_ui(self, ui: &mut Ui, side: Side) {
        let env = self.env;
        if !self.is_alone() {
            self.entry(ui, env.text("dock-stack"), Destination::After(self.pane));
            return;
        }
        let fronts: Vec<Pane> = env.docks.groups_at(side).map(|group| group.front).collect();
        let [earlier, later] = if side == Side::Right { ["dock-up", "dock-down"] } else { ["dock-left", "dock-right"] };
        for [first, second] in fronts.array_windows().copied() {
            if second == self.pane {
                self.entry(ui, env.text(earlier), Destination::Before(first));
            }
            if first == self.pane {
                self.entry(ui, env.text(later), Destination::After(second));
            }
        }
    }

    /// The keyboard stays with a pane that it has moved within the main window.
    fn entry(self, ui: &mut Ui, text: String, destination: Destination) {
        let response = ui.button(text);
        if !response.clicked() {
            return;
        }
        self.env.send(DockCommand::Move(self.pane, destination));
        ui.close();
        let is_by_keyboard = !response.clicked_by(PointerButton::Primary);
        if is_by_keyboard && ui.ctx().viewport_id() == ViewportId::ROOT {
            ui.memory_mut(|memory| memory.request_focus(tab_id(self.pane)));
        }
    }
}
