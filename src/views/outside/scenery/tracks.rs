//! The track of a station as curves, and the room that it takes up.

use egui::{Rangef, Rect, pos2};

use crate::layout::{Direction, Layout, NodeId, SectionId, Sides};
use crate::views::outside::survey::{Curve, Survey, TRACK_SPACING};

/// The metres that the picture goes on beyond the farthest track.
const MARGIN: f32 = 150.0;
/// An outline has one entry for so many metres, unless the station is too long for that.
const OUTLINE_STEP: f32 = 8.0;
const MOST_OUTLINE_STEPS: f32 = 20_000.0;

/// The track across one tile, or from the end of a line to the edge of the picture.
pub struct TrackPiece {
    pub curve: Curve,
    /// It is one of the ways over points, whose bright rails depend on how these lie.
    pub is_over_points: bool,
    /// None beyond the end of a line.
    pub section: Option<SectionId>,
}

/// All pieces of track, and the stretch from west to east that the picture covers.
pub fn lay(layout: &Layout, survey: &Survey) -> (Vec<TrackPiece>, Rangef) {
    let mut pieces = Vec::new();
    for (id, node) in layout.nodes.iter_enumerated() {
        let is_second_half = node.is_double_slip() && node.twin < Some(id);
        if is_second_half {
            continue;
        }
        for west in tiles_beside(layout, id, Direction::West) {
            for east in tiles_beside(layout, id, Direction::East) {
                let curve = survey.bend(layout, id, Sides { west, east });
                pieces.push(TrackPiece { curve, is_over_points: node.points().is_some(), section: Some(node.section) });
            }
        }
    }

    let corners = pieces.iter().flat_map(|piece| piece.curve.0.iter().copied());
    let extent = Rect::from_points(&corners.collect::<Vec<_>>()).x_range().expand(MARGIN);
    for line in &layout.lines {
        let Some(node) = line.far_end else { continue };
        let end = survey.edge(layout, node, line.outward, None);
        let onwards = match line.outward {
            Direction::West => Curve(vec![pos2(extent.min, end.y), end]),
            Direction::East => Curve(vec![end, pos2(extent.max, end.y)]),
        };
        let way = Rect::from_x_y_ranges(onwards.span().shrink(1.0), Rangef::point(end.y).expand(TRACK_SPACING / 2.0));
        if !pieces.iter().any(|piece| piece.bounds().intersects(way)) {
            pieces.push(TrackPiece { curve: onwards, is_over_points: false, section: None });
        }
    }
    (pieces, extent)
}

/// The nodes that the arms of a tile lead to on one side, or a single none where the track ends.
fn tiles_beside(layout: &Layout, id: NodeId, side: Direction) -> Vec<Option<NodeId>> {
    let node = &layout.nodes[id];
    let arms = match node.arms(side) {
        [toe] if Some(toe.to) == node.twin => layout.nodes[toe.to].arms(side),
        arms => arms,
    };
    if arms.is_empty() { vec![None] } else { arms.iter().map(|arm| Some(arm.to)).collect() }
}

impl TrackPiece {
    pub fn bounds(&self) -> Rect {
        Rect::from_points(&self.curve.0)
    }
}

/// The depths between which there is track, all along the station.
pub struct Outline {
    west: f32,
    step: f32,
    depths: Vec<Rangef>,
    /// Those of the whole station.
    pub overall: Rangef,
}

impl Outline {
    pub fn of(pieces: &[TrackPiece], extent: Rangef) -> Self {
        let step = OUTLINE_STEP.max(extent.span() / MOST_OUTLINE_STEPS);
        let depths = vec![Rangef::NOTHING; (extent.span() / step) as usize + 1];
        let mut outline = Self { west: extent.min, step, depths, overall: Rangef::NOTHING };
        for piece in pieces {
            outline.include(piece.bounds());
        }
        outline
    }

    pub fn include(&mut self, area: Rect) {
        self.overall = union(self.overall, area.y_range());
        for index in self.index_of(area.left())..=self.index_of(area.right()) {
            self.depths[index] = union(self.depths[index], area.y_range());
        }
    }

    fn index_of(&self, x: f32) -> usize {
        (((x - self.west) / self.step) as usize).min(self.depths.len() - 1)
    }

    /// The least depth over `stretch`. Track beyond it counts the less the further off it is, so that the answer
    /// changes smoothly as the stretch moves.
    pub fn rear_over(&self, stretch: Rangef) -> f32 {
        const SLOPE: f32 = 0.025;
        let near = stretch.expand(self.overall.span() / SLOPE);
        let rear_at = |index: usize| {
            let x = self.west + index as f32 * self.step;
            self.depths[index].min + (x - stretch.clamp(x)).abs() * SLOPE
        };
        (self.index_of(near.min)..=self.index_of(near.max)).map(rear_at).fold(self.overall.max, f32::min)
    }

    /// The depths over a stretch that is `width` long and has its middle at `x`.
    pub fn about(&self, x: f32, width: f32) -> Rangef {
        let stretch = &self.depths[self.index_of(x - width / 2.0)..=self.index_of(x + width / 2.0)];
        let depths = stretch.iter().copied().fold(Rangef::NOTHING, union);
        if depths.min <= depths.max { depths } else { self.overall }
    }
}

pub fn union(first: Rangef, second: Rangef) -> Rangef {
    Rangef::new(first.min.min(second.min), first.max.max(second.max))
}
