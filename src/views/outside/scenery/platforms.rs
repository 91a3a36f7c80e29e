//! Where the platforms lie.

use egui::{Rangef, Rect};

use super::tracks::{TrackPiece, union};
use crate::layout::{Layout, PointsId, SectionId};
use crate::views::outside::models::ROAD_WIDTH;
use crate::views::outside::survey::{Survey, TRACK_SPACING};

/// The depths of a platform's surface, counted from the track behind it.
const SURFACE: Rangef = Rangef { min: 1.7, max: 5.0 };
/// No other track may come within these depths.
const CLEAR: Rangef = Rangef { min: 0.3, max: 7.5 };
/// The metres that a platform keeps away from the ends of its room.
const END_GAP: f32 = 9.0;
const SHORTEST: f32 = 20.0;

pub struct Platform {
    pub surface: Rect,
    pub edges: Vec<PlatformEdge>,
}

/// A track at which a platform stands.
#[derive(Clone, Copy)]
pub struct PlatformEdge {
    pub section: SectionId,
    /// The depth of the platform's edge on that track's side.
    pub depth: f32,
}

/// No platform runs across one of the `roads`.
pub fn lay(layout: &Layout, survey: &Survey, tracks: &[TrackPiece], roads: &[f32]) -> Vec<Platform> {
    let mut platforms: Vec<Platform> = Vec::new();
    for (id, section) in layout.sections.iter_enumerated().filter(|(_, section)| section.has_platform) {
        let normal_lie = |points: PointsId| layout.points[points].normal;
        let spans = section.nodes.iter().map(|node| survey.bend_as_lying(layout, *node, normal_lie).span());
        let span = spans.fold(Rangef::NOTHING, union);
        let track_depth = survey.centres[section.nodes[section.nodes.len() / 2]].y;
        let is_beside = |behind: &&f32| (0.0..2.0 * TRACK_SPACING).contains(&(track_depth - **behind));
        let Some(&behind) = survey.platform_depths.iter().rfind(is_beside) else { continue };

        let Some(room) = longest_clear_stretch(span, behind, tracks, roads) else { continue };
        let surface = Rect::from_x_y_ranges(room, behind + SURFACE.min..=behind + SURFACE.max);
        let edge = PlatformEdge { section: id, depth: surface.y_range().clamp(track_depth) };
        match platforms.iter_mut().find(|platform| platform.surface.intersects(surface)) {
            Some(island) => {
                island.surface = island.surface.union(surface);
                island.edges.push(edge);
            }
            None => platforms.push(Platform { surface, edges: vec![edge] }),
        }
    }
    platforms
}

/// The longest part of `span` in which no track or road runs across the room in front of the track at depth `behind`.
fn longest_clear_stretch(span: Rangef, behind: f32, tracks: &[TrackPiece], roads: &[f32]) -> Option<Rangef> {
    let room = Rect::from_x_y_ranges(span, behind + CLEAR.min..=behind + CLEAR.max);
    let roads = roads.iter().map(|x| Rect::from_x_y_ranges(Rangef::point(*x).expand(ROAD_WIDTH / 2.0), room.y_range()));
    let mut in_the_way: Vec<Rect> =
        tracks.iter().map(TrackPiece::bounds).chain(roads).filter(|area| area.intersects(room)).collect();
    in_the_way.sort_by(|first, second| first.left().total_cmp(&second.left()));

    let mut stretches = Vec::new();
    let mut west = span.min;
    for area in in_the_way {
        stretches.push(Rangef::new(west, area.left()));
        west = west.max(area.right());
    }
    stretches.push(Rangef::new(west, span.max));
    let longest = stretches.into_iter().max_by(|first, second| first.span().total_cmp(&second.span()))?;
    Some(longest.shrink(END_GAP)).filter(|stretch| stretch.span() >= SHORTEST)
}
