//! Where vehicles can be put away, and where a train can be let in to others.

use crate::layout::{GroupFunction, KeyId, Layout, Route, SectionId};

impl Layout {
    pub fn has_sidings(&self) -> bool {
        self.sections.iter().any(|section| section.is_for_stabling)
    }

    /// Z 9/69 §27: the key, if any, with which a route is signalled while this track at its end is partly occupied.
    pub fn occupied_track_key(&self, route: &Route, track: SectionId) -> Option<KeyId> {
        let signal = route.start_signal().filter(|signal| self.is_entry_signal(*signal))?;
        let is_berth = route.steps[self.berth_step(route)].section == track;
        self.group_key(GroupFunction::OccupiedTrack, signal)
            .filter(|_| is_berth && self.sections[track].allows_occupied_entry)
    }
}
