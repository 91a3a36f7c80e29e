//! Where a train has its business at the station, and to which side it leaves.

use crate::layout::{Direction, Layout, NodeId, SectionId};
use crate::railway::field::Service;

/// The direction in which a train leaves the station. None for one that ends here.
pub(crate) fn exit_side(layout: &Layout, service: &Service) -> Option<Direction> {
    layout.side_of(service.to?)
}

/// Whether a section is a proper place for a train to wait: a platform, or its booked track.
pub(super) fn is_its_track(layout: &Layout, service: &Service, section: SectionId) -> bool {
    layout.sections[section].has_platform || service.track == Some(section)
}

/// Whether a train runs through, and by these nodes has come far enough into the station to wait for its way out.
///
/// That is on its track, or before a signal from which no route leads to a platform any more.
pub(crate) fn has_run_in(layout: &Layout, service: &Service, nodes: &[NodeId], direction: Direction) -> bool {
    if service.must_call(layout) {
        return false;
    }
    if nodes.iter().any(|node| is_its_track(layout, service, layout.nodes[*node].section)) {
        return true;
    }

    let Some(&head) = nodes.last() else { return false };
    let Some(signal) = layout.nodes[head].signal[direction] else { return false };
    layout.section_of(head).line.is_none() && !layout.reaches_platform(signal)
}
