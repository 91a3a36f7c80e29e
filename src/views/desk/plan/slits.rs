//! Where the slits are cut into the track, and which lie of points each one needs.
//!
//! Points have a slit in each of their two *legs*, and only the leg that they lie for lights up. So a route or a
//! vehicle shows as one unbroken way through a junction.

use egui::{Pos2, Rect, Vec2};

use crate::layout::{
    Connection, Direction, KeyRole, Layout, Lie, Node, NodeId, PointsId, Section, SectionId, SectionKind,
};
use crate::views::desk::geometry::sizes::{LINK_RADIUS, SLIT_HALF_LENGTH, SLIT_RADIUS};
use crate::views::desk::geometry::{Footprint, centre, heading, key_footprint, number_field_rect, point};

pub struct Slit {
    pub ends: [Pos2; 2],
    pub section: SectionId,
    /// The slit lights only while these points lie so.
    pub needs: Vec<(PointsId, Lie)>,
    /// The slit is in a leg of these points, and shows their lie.
    pub leg_of: Option<PointsId>,
}

impl Slit {
    /// A slit that lights however any points lie.
    fn unconditional(ends: [Pos2; 2], section: SectionId) -> Self {
        Self { ends, section, needs: Vec::new(), leg_of: None }
    }
}

/// Where a slit begins and ends, as shares of the way from the middle of its tile to the middle of the next.
#[derive(Clone, Copy)]
struct SlitSpan {
    from: f32,
    to: f32,
}

impl SlitSpan {
    const STRAIGHT: Self = Self { from: -SLIT_HALF_LENGTH, to: SLIT_HALF_LENGTH };
    const BEND: Self = Self { from: 0.2, to: 0.38 };
    const CROSSING: Self = Self { from: 0.16, to: 0.3 };
    const BETWEEN_TILES: Self = Self { from: 0.43, to: 0.57 };
    const BEFORE_NUMBER_FIELD: Self = Self { from: -0.42, to: -0.2 };

    const LEVEL_LEG: Self = Self { from: 0.39, to: 0.58 };
    const SLOPING_LEG: Self = Self { from: 0.32, to: 0.54 };
    /// A leg that meets a leg of other points leaves room for that one's slit.
    const SHORT_LEVEL_LEG: Self = Self { from: 0.36, to: 0.41 };
    const SHORT_SLOPING_LEG: Self = Self { from: 0.3, to: 0.42 };

    fn ends(self, origin: Pos2, way: Vec2) -> [Pos2; 2] {
        [origin + way * self.from, origin + way * self.to]
    }
}

/// All the slits of a layout.
pub(super) fn cut(layout: &Layout) -> Vec<Slit> {
    let mut slits = Vec::new();
    // What lies on the track, and would hide a slit.
    let mut covers: Vec<Footprint> = layout.keys.iter().map(key_footprint).collect();
    covers.extend(layout.link_marks.iter().map(|link| Footprint::disc(point(link.at), LINK_RADIUS)));

    // A number field may hide all the tiles of a short track, so it has a slit of its own.
    for key in &layout.keys {
        let KeyRole::NumberField(section) = key.role else { continue };
        let field = number_field_rect(key);
        let [far_end, near_end] = SlitSpan::BEFORE_NUMBER_FIELD.ends(field.left_center(), Vec2::RIGHT);
        covers.push(field.union(Rect::from_pos(far_end)).into());
        slits.push(Slit::unconditional([far_end, near_end], section));
    }

    for (id, node) in layout.nodes.iter_enumerated() {
        if node.points().is_some() {
            slits.extend(slits_in_legs(layout, id));
        } else if layout.sections[node.section].has_circuit {
            slits.extend(slits_in_plain_track(layout, id, &covers));
        }
    }

    // Where keys hide every tile of a short section, its slit lies between two tiles.
    for (id, section) in layout.sections.iter_enumerated() {
        let lacks_slit = section.has_circuit && slits.iter().all(|slit| slit.section != id);
        if lacks_slit && let Some(ends) = ends_between_tiles(layout, section) {
            slits.push(Slit::unconditional(ends, id));
        }
    }
    slits
}

fn slits_in_legs(layout: &Layout, id: NodeId) -> Vec<Slit> {
    let node = &layout.nodes[id];
    let mut slits = Vec::new();
    for side in Direction::BOTH {
        let Connection::Fork(points, arms) = node.connections[side] else { continue };
        for (lie, arm) in Lie::BOTH.into_iter().zip(arms) {
            let is_level = arm.slope == 0;
            let meets_a_leg = layout.nodes[arm.to].lie_towards(side.opposite(), id).is_some();
            let span = match (is_level, meets_a_leg) {
                (true, true) => SlitSpan::SHORT_LEVEL_LEG,
                (true, false) => SlitSpan::LEVEL_LEG,
                (false, true) => SlitSpan::SHORT_SLOPING_LEG,
                (false, false) => SlitSpan::SLOPING_LEG,
            };
            let ends = span.ends(centre(node.tile), heading(side, arm));
            slits.push(Slit { ends, section: node.section, needs: vec![(points, lie)], leg_of: Some(points) });
        }
    }
    slits
}

fn slits_in_plain_track(layout: &Layout, id: NodeId, covers: &[Footprint]) -> Vec<Slit> {
    let node = &layout.nodes[id];
    let needs = lies_leading_to(layout, id);
    let mut slits = Vec::new();
    for ends in plain_slit_ends(node) {
        if ends.iter().all(|end| is_uncovered(*end, covers)) {
            slits.push(Slit { ends, section: node.section, needs: needs.clone(), leg_of: None });
        }
    }
    slits
}

fn is_uncovered(slit_end: Pos2, covers: &[Footprint]) -> bool {
    let rounding = Footprint::disc(slit_end, SLIT_RADIUS);
    let reach = rounding.bounds();
    covers.iter().all(|cover| !cover.bounds().intersects(reach) || cover.gap_to(rounding) > 0.0)
}

/// One slit in the middle of a straight tile, and one on each arm of a bend or a crossing.
fn plain_slit_ends(node: &Node) -> Vec<[Pos2; 2]> {
    let middle = centre(node.tile);
    let way_out = |side: Direction| node.arms(side).first().map(|arm| heading(side, *arm));
    let is_crossing = node.twin.is_some();
    match (way_out(Direction::West), way_out(Direction::East)) {
        (Some(west), Some(east)) if is_crossing || west != -east => {
            let span = if is_crossing { SlitSpan::CROSSING } else { SlitSpan::BEND };
            vec![span.ends(middle, west), span.ends(middle, east)]
        }
        (Some(way), _) | (_, Some(way)) => vec![SlitSpan::STRAIGHT.ends(middle, way.normalized())],
        (None, None) => Vec::new(),
    }
}

/// Just east of a section's first tile. None where the track ends there.
fn ends_between_tiles(layout: &Layout, section: &Section) -> Option<[Pos2; 2]> {
    let node = &layout.nodes[*section.nodes.first()?];
    let arm = node.arms(Direction::East).first()?;
    Some(SlitSpan::BETWEEN_TILES.ends(centre(node.tile), heading(Direction::East, *arm)))
}

/// For plain track within a junction: how the points on either side must lie to lead to it.
fn lies_leading_to(layout: &Layout, id: NodeId) -> Vec<(PointsId, Lie)> {
    if layout.section_of(id).kind != SectionKind::Junction {
        return Vec::new();
    }
    Direction::BOTH.into_iter().filter_map(|side| lie_leading_from(layout, id, side)).collect()
}

/// Follows the track from a node to the first points on one side. None if it does not meet them at a leg.
fn lie_leading_from(layout: &Layout, start: NodeId, side: Direction) -> Option<(PointsId, Lie)> {
    let section = layout.section_of(start);
    let is_crossing = section.nodes.iter().all(|node| layout.nodes[*node].points().is_none());

    let mut current = start;
    for _ in 0..=section.nodes.len() {
        let Connection::Single(arm) = layout.nodes[current].connections[side] else { return None };
        let next = &layout.nodes[arm.to];
        if next.points().is_some() {
            // A crossing has no points of its own, and goes by those next to it.
            let counts = is_crossing || next.section == layout.nodes[start].section;
            return if counts { next.lie_towards(side.opposite(), current) } else { None };
        }
        current = arm.to;
    }
    None
}
