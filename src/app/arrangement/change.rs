//! What the user can do to an arrangement.

use super::pane::Pane;
use super::{Arrangement, Group, Place, Side, Tab, WindowPlace};

/// No group gets less than this share of what it has together with its neighbour.
const LEAST_SHARE: f32 = 0.1;

/// For the docks of the current screen. A group is named by any of its panes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DockCommand {
    /// Opens a pane where it last was, and brings it to the front.
    Show(Pane),
    Close(Pane),
    CloseAll,
    Move(Pane, Destination),
    /// Lets a dock reach this many points from its side.
    Resize(Side, f32),
    /// Gives the first of two stacked groups this share of the room that they have together.
    Divide(Pane, Pane, f32),
    /// Notes where a group's window has got to.
    NoteWindow(Pane, WindowPlace),
    /// Goes back to the standard arrangement.
    Reset,
}

/// Where a pane is moved to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Destination {
    /// A group of its own at the end of that dock.
    Dock(Side),
    /// The last tab of that pane's group.
    TabWith(Pane),
    /// A group of its own, above or to the left of that pane's.
    Before(Pane),
    /// A group of its own, below or to the right of that pane's.
    After(Pane),
    Window,
}

impl Arrangement {
    /// A command that names a pane which is not in the arrangement does nothing.
    pub fn apply(&mut self, command: DockCommand) {
        match command {
            DockCommand::Show(pane) => self.set_open(pane, true),
            DockCommand::Close(pane) => self.set_open(pane, false),
            DockCommand::CloseAll => {
                for pane in Pane::ALL {
                    self.set_open(*pane, false);
                }
            }
            DockCommand::Move(pane, destination) => self.move_pane(pane, destination),
            DockCommand::Resize(side, depth) => {
                self.depths.retain(|(other, _)| *other != side);
                self.depths.push((side, depth));
            }
            DockCommand::Divide(first, second, share) => self.divide(first, second, share),
            DockCommand::NoteWindow(pane, place) => {
                if let Some(Group { place: Place::Window(noted), .. }) = self.group_mut(pane) {
                    *noted = Some(place);
                }
            }
            DockCommand::Reset => *self = Self::default(),
        }
    }

    fn group_mut(&mut self, pane: Pane) -> Option<&mut Group> {
        self.groups.iter_mut().find(|group| group.has(pane))
    }

    fn set_open(&mut self, pane: Pane, is_open: bool) {
        let Some(group) = self.group_mut(pane) else { return };
        for tab in group.tabs.iter_mut().filter(|tab| tab.pane == pane) {
            tab.is_open = is_open;
        }
        if is_open {
            group.front = pane;
        }
        group.mend_front();
    }

    fn divide(&mut self, first: Pane, second: Pane, share: f32) {
        let Some(first) = self.index_of(first) else { return };
        let Some(second) = self.index_of(second) else { return };
        let together = self.groups[first].weight + self.groups[second].weight;
        let share = share.clamp(LEAST_SHARE, 1.0 - LEAST_SHARE);
        self.groups[first].weight = together * share;
        self.groups[second].weight = together * (1.0 - share);
    }

    fn move_pane(&mut self, pane: Pane, destination: Destination) {
        let Some(source) = self.index_of(pane) else { return };
        let target = match destination {
            Destination::TabWith(other) | Destination::Before(other) | Destination::After(other) => {
                self.index_of(other)
            }
            Destination::Dock(_) | Destination::Window => Some(source),
        };
        let Some(target) = target else { return };

        // The source group stays until the end, even if it is empty, so that the indices hold.
        self.groups[source].tabs.retain(|tab| tab.pane != pane);
        let tab = Tab { pane, is_open: true };
        let place_beside_target = match self.groups[target].place {
            Place::Dock(side) => Place::Dock(side),
            Place::Window(_) => Place::Window(None),
        };
        match destination {
            Destination::Dock(side) => self.groups.push(self.new_group(tab, Place::Dock(side))),
            Destination::Window => self.groups.push(self.new_group(tab, Place::Window(None))),
            Destination::Before(_) => self.groups.insert(target, self.new_group(tab, place_beside_target)),
            Destination::After(_) => self.groups.insert(target + 1, self.new_group(tab, place_beside_target)),
            Destination::TabWith(_) => {
                self.groups[target].tabs.push(tab);
                self.groups[target].front = pane;
            }
        }
        self.retain_tabs(|_| true);
    }
}
