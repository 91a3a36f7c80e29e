//! Whether the roads across an open way are closed.

use crate::railway::field::FaultKind;
use crate::safety::monitor::evidence::{Observation, Way};
use crate::safety::monitor::violation::Violation;

/// Each road across an open way is really closed, has lights and detection that work, and cannot be opened by hand.
///
/// No signal of a frame depends on a barrier.
pub(super) fn check_roads_are_closed(seen: &Observation, way: &Way, found: &mut Vec<Violation>) {
    let Observation { layout, now, .. } = *seen;
    for crossing in layout.automatic_crossings() {
        if !layout.level_crossings[crossing].nodes.iter().any(|node| way.nodes_beyond().contains(node)) {
            continue;
        }
        let has_failed = now.has_fault(FaultKind::Detection, crossing) || now.has_fault(FaultKind::Lights, crossing);
        if has_failed || !now.closed_roads.contains(&crossing) {
            found.push(Violation::RoadOpen { signal: way.signal, crossing });
        } else if !now.shown.crossings[crossing].locked {
            found.push(Violation::BarriersUnlocked { signal: way.signal, crossing });
        }
    }
}
