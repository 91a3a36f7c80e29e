//! The places on the desk that follow directly from the layout. Those that must be searched for are in the plan.
//!
//! Whole numbers are the middles of tiles. `sizes` has the sizes of the parts, and `footprint` the shape by which
//! they take up room.

mod footprint;
pub mod sizes;

use egui::{Pos2, Rect, Vec2, pos2, vec2};

pub use footprint::Footprint;

use crate::layout::{Arm, ControlShape, Corners, Direction, Key, KeyRole, Layout, Node, SignalId, Spot, Tile, Window};

/// A place of the layout's, as egui has it.
pub fn point(spot: Spot) -> Pos2 {
    pos2(spot.x, spot.y)
}

pub fn centre(tile: Tile) -> Pos2 {
    point(tile.into())
}

pub fn rect_of(corners: Corners) -> Rect {
    Rect::from_min_max(point(corners.top_left), point(corners.bottom_right))
}

/// The whole desk. The middle of its first tile is the origin.
pub fn desk_rect(layout: &Layout) -> Rect {
    Rect::from_min_size(pos2(-0.5, -0.5), centre(layout.size).to_vec2())
}

/// Joins the rectangles that are at most `gap` apart, and returns the bounds of each group from west to east.
pub fn clusters(rects: impl IntoIterator<Item = Rect>, gap: f32) -> Vec<Rect> {
    let mut groups: Vec<Rect> = Vec::new();
    for mut joined in rects {
        while let Some(near) = groups.iter().position(|group| group.expand(gap).intersects(joined)) {
            joined = joined.union(groups.swap_remove(near));
        }
        groups.push(joined);
    }
    groups.sort_by(|one, other| one.left().total_cmp(&other.left()));
    groups
}

/// One tile's length along the desk, in the direction of a movement.
pub fn ahead_of(facing: Direction) -> Vec2 {
    Vec2::RIGHT * facing.sign() as f32
}

/// One tile's length away from the track, on the left of a movement. That is the side on which Swiss signals stand.
pub fn left_of(facing: Direction) -> Vec2 {
    Vec2::UP * facing.sign() as f32
}

/// From the middle of a tile to the middle of the next, along an arm of its track on this side.
pub fn heading(side: Direction, arm: Arm) -> Vec2 {
    vec2(side.sign() as f32, arm.slope.into())
}

/// The track of a node, as lines from the middle of its tile to the edges.
pub fn half_tracks(node: &Node) -> impl Iterator<Item = [Pos2; 2]> + '_ {
    Direction::BOTH.into_iter().flat_map(|side| half_tracks_on(node, side))
}

fn half_tracks_on(node: &Node, side: Direction) -> impl Iterator<Item = [Pos2; 2]> + '_ {
    let middle = centre(node.tile);
    // The arm to the other half of a double slip does not leave the tile.
    let leaving = node.arms(side).iter().filter(|arm| Some(arm.to) != node.twin);
    leaving.map(move |arm| [middle, middle + heading(side, *arm) / 2.0])
}

/// The middle of a main signal's repeater.
pub fn signal_place(layout: &Layout, id: SignalId) -> Pos2 {
    let signal = &layout.signals[id];
    centre(layout.nodes[signal.node].tile) + left_of(signal.facing) * sizes::REPEATER_OFFSET
}

/// The room that a main signal's repeater takes.
pub fn signal_bounds(layout: &Layout, id: SignalId) -> Rect {
    let signal = &layout.signals[id];
    let symbol = Symbol { at: signal_place(layout, id), facing: signal.facing };
    let outline = if signal.has_departure_signal { sizes::REPEATER_WITH_DEPARTURE } else { sizes::REPEATER };
    Rect::from_two_pos(symbol.place(outline.min.to_vec2()), symbol.place(outline.max.to_vec2()))
}

/// Where a symbol stands and which way it faces. Symbols are described facing east, and turned round to face west.
#[derive(Clone, Copy)]
pub struct Symbol {
    pub at: Pos2,
    pub facing: Direction,
}

impl Symbol {
    /// Where a part of the symbol is drawn. The `x` of its offset is ahead, and the `y` is towards the track.
    pub fn place(self, offset: Vec2) -> Pos2 {
        self.at + offset * self.facing.sign() as f32
    }

    pub fn places<const N: usize>(self, offsets: [Vec2; N]) -> [Pos2; N] {
        offsets.map(|offset| self.place(offset))
    }
}

/// What can be clicked of a key, or of a frame's control.
pub fn key_footprint(key: &Key) -> Footprint {
    match key.role {
        KeyRole::Frame(_, look) => control_footprint(point(key.at), look),
        role => Footprint::disc(point(key.at), sizes::key_radius(role)),
    }
}

fn control_footprint(at: Pos2, look: ControlShape) -> Footprint {
    // A capsule that stands on end, and whose straight part reaches so far above and below the control's place.
    let upright = |above: f32, below: f32, radius: f32| {
        let core = Rect::from_two_pos(at + Vec2::UP * above, at + Vec2::DOWN * below);
        Footprint { core, radius }
    };
    match look {
        ControlShape::Lever => {
            let swing = sizes::LEVER_LENGTH - 0.45;
            upright(swing, swing, 0.6)
        }
        ControlShape::RouteLever => upright(0.45, 0.45, 0.55),
        ControlShape::Crank => upright(0.3, 0.5, 0.75),
        ControlShape::BlockField => upright(sizes::PLUNGER_HEIGHT, 0.0, 0.6),
        ControlShape::Switch | ControlShape::Lock => Footprint::disc(at, sizes::KNOB_RADIUS),
        ControlShape::Button => Footprint::disc(at, sizes::GROUP_KEY_RADIUS),
        ControlShape::Plate => Rect::from_center_size(at, sizes::POST_PLATE).into(),
    }
}

/// The train number field to the left of its key.
pub fn number_field_rect(key: &Key) -> Rect {
    Rect::from_center_size(point(key.at) + Vec2::LEFT * sizes::NUMBER_FIELD_OFFSET, sizes::NUMBER_FIELD)
}

pub fn window_rect(window: &Window) -> Rect {
    Rect::from_center_size(point(window.at), vec2(window.width, sizes::WINDOW_HEIGHT))
}

/// The four corners of a rectangle, row by row.
pub fn corners(rect: Rect) -> [Pos2; 4] {
    [rect.left_top(), rect.right_top(), rect.left_bottom(), rect.right_bottom()]
}

/// The ends of a line that reaches as far as `half` to either side of its middle.
pub fn line_about(middle: Pos2, half: Vec2) -> [Pos2; 2] {
    [middle - half, middle + half]
}
