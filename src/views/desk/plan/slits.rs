//! Where the slits are cut into the track, and which lie of points each one needs.

use egui::{Pos2, Vec2, vec2};

use super::{Footprint, centre, field_window, key_footprint, point};
use crate::layout::{Arm, Direction, Exit, Layout, Lie, Node, NodeId, PointsId, Role, SectionId, SectionKind};
use crate::views::desk::sizes::{LINK_RADIUS, SLIT_RADIUS};

pub struct Slit {
    pub ends: [Pos2; 2],
    pub section: SectionId,
    /// It lights only where these points lie so.
    pub needs: Vec<(PointsId, Lie)>,
    /// It is on a leg of these points, and shows their lie.
    pub leg_of: Option<PointsId>,
}

pub fn heading(side: Direction, arm: Arm) -> Vec2 {
    vec2(side.sign() as f32, arm.slope.into())
}

pub fn cut(layout: &Layout) -> Vec<Slit> {
    let mut covers: Vec<Footprint> = layout.keys.iter().map(key_footprint).collect();
    covers.extend(layout.links.iter().map(|link| Footprint::disc(point(link.at), LINK_RADIUS)));
    let mut slits = Vec::new();
    for key in &layout.keys {
        // A number field may hide all the tiles of a short track, so it has a slit of its own.
        if let Role::Field(section) = key.role {
            let window = field_window(key);
            let ends = [-0.42, -0.2].map(|x| window.left_center() + vec2(x, 0.0));
            covers.push(window.union(egui::Rect::from_pos(ends[0])).into());
            slits.push(Slit { ends, section, needs: Vec::new(), leg_of: None });
        }
    }
    let is_open = |ends: &[Pos2; 2]| {
        ends.iter().all(|end| covers.iter().all(|cover| cover.gap_to(Footprint::disc(*end, SLIT_RADIUS)) > 0.0))
    };
    for (id, node) in layout.nodes.iter_enumerated() {
        if node.points().is_some() {
            slits.extend(legs(layout, id));
        } else if layout.sections[node.section].circuit {
            let (section, needs) = (node.section, lies_leading_to(layout, id));
            let open = plain(node).into_iter().filter(is_open);
            slits.extend(open.map(|ends| Slit { ends, section, needs: needs.clone(), leg_of: None }));
        }
    }
    // Where keys hide every tile of a short section, its slit lies between two tiles.
    for (id, section) in layout.sections.iter_enumerated().filter(|(_, section)| section.circuit) {
        let node = &layout.nodes[section.nodes[0]];
        if let Some(arm) = node.arms(Direction::East).first().filter(|_| slits.iter().all(|slit| slit.section != id)) {
            let ends = [0.43, 0.57].map(|part| centre(node.tile) + heading(Direction::East, *arm) * part);
            slits.push(Slit { ends, section: id, needs: Vec::new(), leg_of: None });
        }
    }
    slits
}

fn legs(layout: &Layout, id: NodeId) -> Vec<Slit> {
    let node = &layout.nodes[id];
    let mut slits = Vec::new();
    for side in Direction::BOTH {
        let Exit::Fork(points, arms) = node.exits[side] else { continue };
        for (lie, arm) in Lie::BOTH.into_iter().zip(arms) {
            let meets_a_leg = layout.nodes[arm.to].lie_towards(side.opposite(), id).is_some();
            let span = match (arm.slope, meets_a_leg) {
                (0, true) => [0.36, 0.41],
                (0, false) => [0.39, 0.58],
                (_, true) => [0.3, 0.42],
                (_, false) => [0.32, 0.54],
            };
            let ends = span.map(|part| centre(node.tile) + heading(side, arm) * part);
            slits.push(Slit { ends, section: node.section, needs: vec![(points, lie)], leg_of: Some(points) });
        }
    }
    slits
}

/// One slit in the middle of a straight tile; one on each arm of a bend or a crossing.
fn plain(node: &Node) -> Vec<[Pos2; 2]> {
    let towards = |side| node.arms(side).first().map(|arm| heading(side, *arm));
    let along = |way: Vec2, span: [f32; 2]| span.map(|part| centre(node.tile) + way * part);
    match (towards(Direction::West), towards(Direction::East)) {
        (Some(west), Some(east)) if node.twin.is_some() => [west, east].map(|way| along(way, [0.16, 0.3])).into(),
        (Some(west), Some(east)) if west != -east => [west, east].map(|way| along(way, [0.2, 0.38])).into(),
        (Some(way), _) | (_, Some(way)) => vec![along(way.normalized(), [-0.17, 0.17])],
        (None, None) => Vec::new(),
    }
}

/// For plain track in a junction: the points from whose legs it is reached.
fn lies_leading_to(layout: &Layout, id: NodeId) -> Vec<(PointsId, Lie)> {
    let (own, section) = (layout.nodes[id].section, layout.section_of(id));
    if section.kind != SectionKind::Junction {
        return Vec::new();
    }
    let is_crossing = section.nodes.iter().all(|node| layout.nodes[*node].points().is_none());
    let towards = |side: Direction| {
        let mut from = id;
        for _ in 0..=section.nodes.len() {
            let Exit::Single(arm) = layout.nodes[from].exits[side] else { break };
            let next = &layout.nodes[arm.to];
            if next.points().is_some() {
                return next.lie_towards(side.opposite(), from).filter(|_| is_crossing || next.section == own);
            }
            from = arm.to;
        }
        None
    };
    Direction::BOTH.into_iter().filter_map(towards).collect()
}
