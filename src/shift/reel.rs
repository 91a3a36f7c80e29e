//! The changes that were seen outdoors during a shift, with keyframes to find the scene at any time.

use crate::base::Time;
use crate::layout::Layout;
use crate::railway::field::Service;
use crate::simulation::outdoors::{OutdoorChange, Outdoors};

/// A seek applies fewer than this many changes.
const CHANGES_PER_KEYFRAME: usize = 128;

/// A change, and when it was seen.
pub(super) type TimedChange = (Time, OutdoorChange);

#[derive(Clone, Debug)]
pub(super) struct Reel {
    changes: Vec<TimedChange>,
    /// The scene before every [`CHANGES_PER_KEYFRAME`]th change.
    keyframes: Vec<Outdoors>,
    /// The trains that were not in the timetable, each with the time at which it was ordered.
    pub extra_services: Vec<(Time, Service)>,
    /// When each train was first seen.
    #[cfg(feature = "window")]
    pub first_seen: std::collections::BTreeMap<crate::railway::field::TrainId, Time>,
}

impl Reel {
    pub fn new(layout: &Layout, changes: Vec<TimedChange>, extra_services: Vec<(Time, Service)>) -> Self {
        let mut outdoors = Outdoors::at_rest(layout, Time::default());
        let mut keyframes = vec![outdoors.clone()];
        for chunk in changes.chunks_exact(CHANGES_PER_KEYFRAME) {
            apply_all(&mut outdoors, layout, chunk);
            keyframes.push(outdoors.clone());
        }

        // Of several entries for one train, the map keeps the last.
        #[cfg(feature = "window")]
        let first_seen = changes.iter().rev().filter_map(|(at, change)| match change {
            OutdoorChange::Put(train, ..) => Some((train.clone(), *at)),
            _ => None,
        });
        Self {
            #[cfg(feature = "window")]
            first_seen: first_seen.collect(),
            changes,
            keyframes,
            extra_services,
        }
    }

    pub fn at(&self, layout: &Layout, time: Time) -> Outdoors {
        let count = self.changes.partition_point(|(at, _)| *at <= time);
        let keyframe = count / CHANGES_PER_KEYFRAME;
        let mut outdoors = self.keyframes[keyframe].clone();
        apply_all(&mut outdoors, layout, &self.changes[keyframe * CHANGES_PER_KEYFRAME..count]);
        outdoors.advance_to(layout, time);
        outdoors
    }
}

fn apply_all(outdoors: &mut Outdoors, layout: &Layout, changes: &[TimedChange]) {
    for (at, change) in changes {
        outdoors.apply(layout, *at, change);
    }
}
