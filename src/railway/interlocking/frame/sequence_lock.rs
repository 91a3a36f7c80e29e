//! The sequence lock of a mechanical frame, which keeps a second train out of a station track (DV 899 §21).
//!
//! It goes by the order of the levers, not by a track circuit. A track is *marked* as occupied once an entry into it
//! has been signalled. The mark comes off when the lever of an exit from that track is put back.

use super::FrameLogic;
use crate::layout::{RouteId, SectionId};
use crate::railway::indications::Reason;
use crate::railway::interlocking::core::Core;
use crate::railway::interlocking::{Outcome, require};

impl FrameLogic {
    /// An entry must be set before the exit from its track, and the last train must have left that track.
    pub(super) fn check_sequence_lock(&self, core: &Core, route: RouteId) -> Outcome {
        let Some(track) = guarded_track(core, route) else { return Ok(()) };
        if let Some(exit) = self.settings.iter().find(|other| core.layout.routes[other.route].approach == track) {
            return Err(Reason::EntryFirst.on(exit.route));
        }
        require(!self.marked_tracks.contains(&track), || Reason::TrackMarked.on(track))
    }

    /// The signal of a route has cleared.
    pub(super) fn mark_track_of(&mut self, core: &Core, route: RouteId) {
        if let Some(track) = guarded_track(core, route) {
            self.marked_tracks.insert(track);
        }
    }

    /// The lever of a route has been put back.
    pub(super) fn unmark_track_before(&mut self, core: &Core, route: RouteId) {
        self.marked_tracks.remove(&core.layout.routes[route].approach);
    }

    /// The tracks that the sequence lock takes to be occupied.
    pub fn marked_tracks(&self) -> impl Iterator<Item = SectionId> {
        self.marked_tracks.iter().copied()
    }
}

/// The track that a route leads into, if the frame has a sequence lock and the route is an entry.
fn guarded_track(core: &Core, route: RouteId) -> Option<SectionId> {
    let layout = &*core.layout;
    let is_entry = layout.routes[route].exit_line.is_none();
    if layout.frame.is_mechanical && is_entry { Some(layout.berth_of(route)) } else { None }
}
