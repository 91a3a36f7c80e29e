//! The standard arrangement, which depends on the size of the window.

use egui::Vec2;

use super::pane::{Pane, Slot, Workspace};
use super::{Arrangement, DockCommand, Place, Side, Tab};

/// In a lower window than this, in points, the right dock has one group of tabs instead of two.
const HEIGHT_FOR_TWO_GROUPS: f32 = 860.0;

impl Arrangement {
    /// Adds each pane that is missing, at its home in a window of this size. That is all of them until the user has
    /// arranged anything, and afterwards those that a new release brings.
    pub fn completed(mut self, workspace: Workspace, window: Vec2) -> Self {
        let slot_of = |pane: Pane| Some(fitted(pane.home(workspace)?.slot, window));
        for pane in Pane::ALL.iter().copied() {
            let Some(home) = pane.home(workspace) else { continue };
            if self.group_of(pane).is_some() {
                continue;
            }
            let tab = Tab { pane, is_open: window.x >= home.opens_from.x && window.y >= home.opens_from.y };
            let place = Place::Dock(side_of(home.slot));

            let mut in_dock = self.groups.iter_mut().filter(|group| group.place == place);
            match in_dock.find(|group| group.panes().any(|other| slot_of(other) == slot_of(pane))) {
                Some(group) => {
                    group.tabs.push(tab);
                    group.mend_front();
                }
                None => self.groups.push(self.new_group(tab, place)),
            }
        }
        self
    }

    /// Opens one pane where it last was, or else at its home, and adds no other.
    pub fn with_open(mut self, workspace: Workspace, pane: Pane) -> Self {
        if let Some(home) = pane.home(workspace).filter(|_| self.group_of(pane).is_none()) {
            self.groups.push(self.new_group(Tab { pane, is_open: true }, Place::Dock(side_of(home.slot))));
        }
        self.apply(DockCommand::Show(pane));
        self
    }
}

fn fitted(slot: Slot, window: Vec2) -> Slot {
    if slot == Slot::LowerRight && window.y < HEIGHT_FOR_TWO_GROUPS { Slot::UpperRight } else { slot }
}

fn side_of(slot: Slot) -> Side {
    match slot {
        Slot::Top => Side::Top,
        Slot::UpperRight | Slot::LowerRight => Side::Right,
        Slot::Bottom => Side::Bottom,
    }
}
