//! Finds room for the names of the sections that the real desk leaves unnamed, although messages use them.

use egui::{Context, Pos2, Rect};

use super::Lettering;
use super::planner::sides::{ABOVE, BELOW, then_corners};
use super::space::Space;
use crate::base::Language;
use crate::layout::{Layout, Section, SectionId, SectionKind};
use crate::views::desk::geometry::{Footprint, centre, sizes};
use crate::views::desk::paint::measure;
use crate::views::words::bare_name;

/// The letter sizes that are tried, in tiles.
const LETTER_SIZES: [f32; 3] = [0.41, 0.35, 0.3];
/// What a place costs for each tile between it and the middle of its section, against 1 for each from its track.
const OFF_CENTRE_COST: f32 = 0.04;
/// Between a track and the name of its section.
const TRACK_GAP: f32 = 0.08;

pub struct SectionName {
    pub lettering: Lettering,
    /// The place on the section's track that the name belongs to.
    pub track: Pos2,
}

/// Whether messages call a section by a name that is not engraved. Those of tracks and points are.
pub fn needs_name(layout: &Layout, id: SectionId) -> bool {
    let section = &layout.sections[id];
    let has_points = section.nodes.iter().any(|node| layout.nodes[*node].points().is_some());
    let goes_by_its_name = bare_name(Language::default(), layout, id.into()) == section.name;
    section.kind != SectionKind::Track && !has_points && goes_by_its_name
}

/// Places each name where it covers nothing in `space`. A name for which there is no such place is left out.
pub fn place(ctx: &Context, layout: &Layout, space: &Space) -> Vec<SectionName> {
    let mut space = space.clone();
    let mut names = Vec::new();
    for (_, section) in layout.sections.iter_enumerated().filter(|(id, _)| needs_name(layout, *id)) {
        if let Some(name) = LETTER_SIZES.into_iter().find_map(|size| best_place(ctx, layout, &space, section, size)) {
            space.reserve(name.lettering.rect, None);
            names.push(name);
        }
    }
    names
}

fn best_place(
    ctx: &Context,
    layout: &Layout,
    space: &Space,
    section: &Section,
    letter_size: f32,
) -> Option<SectionName> {
    let size = measure(ctx, &section.name, letter_size);
    let sides = then_corners(&[ABOVE, BELOW]);
    let middle = centre(layout.nodes[*section.nodes.get(section.nodes.len() / 2)?].tile);
    let cost =
        |(rect, track): &(Rect, Pos2)| rect.distance_to_pos(*track) + OFF_CENTRE_COST * rect.center().distance(middle);

    let tiles = section.nodes.iter().map(|node| centre(layout.nodes[*node].tile));
    let places = tiles.filter_map(|track| {
        let anchor = Footprint::disc(track, sizes::TRACK_WIDTH / 2.0 + TRACK_GAP);
        Some((space.free_place_beside(anchor, size, &sides)?, track))
    });
    let (rect, track) = places.min_by(|one, other| cost(one).total_cmp(&cost(other)))?;
    Some(SectionName { lettering: Lettering { text: section.name.clone(), rect, letter_size }, track })
}
