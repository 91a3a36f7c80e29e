//! The arrangements as they are kept from one start to the next.
//!
//! Each is a text of its own in the settings file, so one that is damaged or from a newer release costs nothing else.

use std::collections::HashSet;

use super::pane::Workspace;
use super::{Arrangement, Group, Place};

/// The names of the texts within the file. They carry the format's version.
const LIVE_KEY: &str = "docks-live-1";
const REPLAY_KEY: &str = "docks-replay-1";

/// The arrangement of each workspace, as far as the user has made it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Arrangements {
    live: Arrangement,
    replay: Arrangement,
}

impl Arrangements {
    /// `stored` gives the text that is kept under a name.
    pub fn load(stored: impl Fn(&str) -> Option<String>) -> Self {
        let read = |key| stored(key).and_then(|text| Arrangement::parse(&text)).unwrap_or_default();
        Self { live: read(LIVE_KEY), replay: read(REPLAY_KEY) }
    }

    pub fn save(&self, storage: &mut dyn eframe::Storage) {
        eframe::set_value(storage, LIVE_KEY, &self.live);
        eframe::set_value(storage, REPLAY_KEY, &self.replay);
    }

    pub fn of(&self, workspace: Workspace) -> &Arrangement {
        match workspace {
            Workspace::Live => &self.live,
            Workspace::Replay => &self.replay,
        }
    }

    pub fn set(&mut self, workspace: Workspace, arrangement: Arrangement) {
        match workspace {
            Workspace::Live => self.live = arrangement,
            Workspace::Replay => self.replay = arrangement,
        }
    }

    /// Whether any group has a window of its own.
    pub fn have_windows(&self) -> bool {
        let mut groups = self.live.groups.iter().chain(&self.replay.groups);
        groups.any(|group| matches!(group.place, Place::Window(_)))
    }
}

impl Arrangement {
    fn parse(text: &str) -> Option<Self> {
        let arrangement = ron::from_str(text).ok().filter(Self::is_sound);
        if arrangement.is_none() {
            log::warn!("an arrangement of the docks cannot be read, so the standard one holds");
        }
        arrangement
    }

    /// Whether it is one that commands could have made.
    pub(super) fn is_sound(&self) -> bool {
        let mut panes = HashSet::new();
        let mut numbers = HashSet::new();
        self.groups.iter().flat_map(Group::panes).all(|pane| panes.insert(pane))
            && self.groups.iter().all(|group| numbers.insert(group.number))
            && self.groups.iter().all(|group| group.has(group.front) && is_size(group.weight))
            && self.depths.iter().all(|(_, depth)| is_size(*depth))
    }
}

/// Whether a number is positive, and small enough to be reckoned with.
fn is_size(value: f32) -> bool {
    value > 0.0 && value < f32::from(u16::MAX)
}
