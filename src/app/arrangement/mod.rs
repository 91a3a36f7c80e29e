//! Where the panes are. This is plain data, which the settings keep and `docks` draws.
//!
//! A *pane* is one thing to look at, such as the train list. The panes of a *group* share one place as tabs, and one
//! of them is in front. A group has a window of its own, or is in the *dock* on one side of the desk, where groups are
//! stacked. A pane that is closed keeps its tab, so it comes back where it was.
//!
//! | module | holds |
//! | --- | --- |
//! | [`pane`] | the table of all panes |
//! | [`standard`] | the places of the panes that the user has not arranged |
//! | [`change`] | what the user can do to an arrangement |
//! | [`stored`] | the form in which it is kept from one start to the next |
//!
//! To add a pane, give it an entry in that table, and an arm in the `pane_ui` of each screen that has it.

mod change;
mod pane;
mod standard;
mod stored;
#[cfg(test)]
mod tests;

use egui::{Pos2, Rect, Vec2, pos2, vec2};
use serde::{Deserialize, Serialize};

pub use change::{Destination, DockCommand};
pub use pane::{Pane, Workspace};
pub use stored::Arrangements;

/// A side of the desk that has a dock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Side {
    Right,
    Bottom,
    Top,
}

impl Side {
    pub const ALL: [Self; 3] = [Self::Right, Self::Bottom, Self::Top];
}

/// Where a group's own window is. Pixels mean the same at every text size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct WindowPlace {
    /// The top left corner of its frame, in pixels. Wayland does not tell it.
    pub corner: Option<[i32; 2]>,
    /// Without the frame, in pixels.
    pub size: [u16; 2],
}

impl WindowPlace {
    pub fn new(corner: Option<Pos2>, size: Vec2) -> Self {
        let corner = corner.map(|corner| [corner.x.round() as i32, corner.y.round() as i32]);
        Self { corner, size: [size.x.round() as u16, size.y.round() as u16] }
    }

    pub fn pixels(self) -> Vec2 {
        vec2(self.size[0].into(), self.size[1].into())
    }

    /// None where the corner is not known.
    pub fn area(self) -> Option<Rect> {
        self.corner.map(|[x, y]| Rect::from_min_size(pos2(x as f32, y as f32), self.pixels()))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Place {
    Dock(Side),
    /// None until the system has placed the window.
    Window(Option<WindowPlace>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Tab {
    pane: Pane,
    is_open: bool,
}

/// Panes that share one place.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Group {
    /// It stays while tabs come and go, and so does the group's window.
    pub number: u16,
    pub place: Place,
    /// The groups of a dock divide it in proportion to their weights.
    pub weight: f32,
    tabs: Vec<Tab>,
    pub front: Pane,
}

impl Group {
    pub fn panes(&self) -> impl Iterator<Item = Pane> {
        self.tabs.iter().map(|tab| tab.pane)
    }

    pub fn has(&self, pane: Pane) -> bool {
        self.panes().any(|other| other == pane)
    }

    /// Brings the first open tab to the front, if the one that was there has gone or is closed.
    fn mend_front(&mut self) {
        let mut open = self.tabs.iter().filter(|tab| tab.is_open);
        if !open.clone().any(|tab| tab.pane == self.front)
            && let Some(tab) = open.next().or(self.tabs.first())
        {
            self.front = tab.pane;
        }
    }
}

/// The default is empty, which stands for the standard arrangement.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Arrangement {
    /// Those of one dock are in their order on the screen.
    groups: Vec<Group>,
    /// How far each dock reaches from its side, in points, where the user has chosen that.
    depths: Vec<(Side, f32)>,
}

impl Arrangement {
    pub fn groups(&self) -> &[Group] {
        &self.groups
    }

    pub fn groups_at(&self, side: Side) -> impl Iterator<Item = &Group> {
        self.groups.iter().filter(move |group| group.place == Place::Dock(side))
    }

    pub fn group_of(&self, pane: Pane) -> Option<&Group> {
        self.groups.iter().find(|group| group.has(pane))
    }

    pub fn depth(&self, side: Side) -> Option<f32> {
        self.depths.iter().find(|(other, _)| *other == side).map(|(_, depth)| *depth)
    }

    /// Whether the pane is open and in front of its group.
    pub fn is_in_view(&self, pane: Pane) -> bool {
        let open_tab = Tab { pane, is_open: true };
        self.groups.iter().any(|group| group.front == pane && group.tabs.contains(&open_tab))
    }

    /// What is on the screen: only the panes that are open and offered.
    pub fn on_screen(mut self, is_offered: impl Fn(Pane) -> bool) -> Self {
        self.retain_tabs(|tab| tab.is_open && is_offered(tab.pane));
        self
    }

    /// Puts each group whose window nobody could see into the right dock.
    pub fn without_lost_windows(mut self, is_lost: impl Fn(Rect) -> bool) -> Self {
        for group in &mut self.groups {
            if let Place::Window(Some(window)) = group.place
                && window.area().is_some_and(&is_lost)
            {
                group.place = Place::Dock(Side::Right);
            }
        }
        self
    }

    /// A group goes with its last tab.
    fn retain_tabs(&mut self, stays: impl Fn(&Tab) -> bool) {
        for group in &mut self.groups {
            group.tabs.retain(&stays);
            group.mend_front();
        }
        self.groups.retain(|group| !group.tabs.is_empty());
    }

    fn index_of(&self, pane: Pane) -> Option<usize> {
        self.groups.iter().position(|group| group.has(pane))
    }

    /// A group that is not yet among the others.
    fn new_group(&self, tab: Tab, place: Place) -> Group {
        let is_free = |number: &u16| self.groups.iter().all(|group| group.number != *number);
        let number = (0..u16::MAX).find(is_free).unwrap_or_default();
        Group { number, place, weight: 1.0, tabs: vec![tab], front: tab.pane }
    }
}
