//! The tracks on which a train that starts here can be made ready.

use super::calling::is_its_track;
use super::planner::{Closures, Planner};
use super::stand::Stand;
use crate::layout::{Layout, SectionId, SectionKind};
use crate::railway::field::Service;

/// The open tracks from which a starting train could get away, in the layout's order.
///
/// Where its booked track is among them, that is the only one: the train waits for it.
pub(crate) fn starting_tracks(
    layout: &Layout,
    planner: &Planner,
    closures: &Closures,
    service: &Service,
) -> Vec<SectionId> {
    let mut tracks = candidate_tracks(layout, service);
    tracks.retain(|track| !closures.blocked.has_section(*track));
    tracks.retain(|track| {
        let stand = Stand::made_ready(layout, service, *track);
        planner.position(layout, closures, service, stand).is_workable()
    });

    match service.track {
        Some(booked) if tracks.contains(&booked) => vec![booked],
        _ => tracks,
    }
}

/// The stabling tracks or, at a station without any, the booked track and the platforms.
pub(crate) fn candidate_tracks(layout: &Layout, service: &Service) -> Vec<SectionId> {
    let has_sidings = layout.sections.iter().any(|section| section.is_for_stabling);
    let mut tracks = Vec::new();
    for (id, section) in layout.sections.iter_enumerated() {
        let is_candidate = if has_sidings { section.is_for_stabling } else { is_its_track(layout, service, id) };
        if is_candidate && section.kind != SectionKind::Junction {
            tracks.push(id);
        }
    }
    tracks
}
