//! The black line of the track, and the light in its slits.

use std::collections::BTreeSet;

use egui::{Color32, Pos2, Rect, Vec2, vec2};

use super::DeskScene;
use crate::layout::{Connection, Direction, Layout, Node, Tile, table_like};
use crate::railway::indications::{Detection, Indications, SectionShown};
use crate::views::desk::geometry::sizes::{LINK_RADIUS, SLIT_RADIUS, TRACK_WIDTH};
use crate::views::desk::geometry::{ahead_of, centre, heading};
use crate::views::desk::paint::palette::{BLACK, DIM, PAPER, RED, WHITE};
use crate::views::desk::paint::{Canvas, lit_if};
use crate::views::desk::plan::{Plan, Slit};

const BUFFER_STOP: Vec2 = vec2(0.13, 0.66);
/// From the middle of the last tile to a buffer stop.
const BUFFER_STOP_OFFSET: f32 = 0.43;
/// A line to a neighbour runs out to the edge of its last tile.
const TILE_EDGE: f32 = 0.5;
const LINK_LETTER_SIZE: f32 = 0.46;
/// The faint light of idle points does not fill its slit.
const DIM_SLIT_RADIUS: f32 = SLIT_RADIUS * 0.8;

/// The track from the middle of a tile to the middle of the next one to the east.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct TrackPiece {
    start: Tile,
    /// The step in rows: -1 is up the desk.
    slope: i32,
}

impl TrackPiece {
    /// The piece that would go straight on from this one.
    fn continued(self) -> Self {
        let start = Tile { x: self.start.x + 1, y: self.start.y + self.slope };
        Self { start, slope: self.slope }
    }
}

/// Draws all the track of a layout, with its buffer stops.
pub fn draw(canvas: &mut Canvas, layout: &Layout) {
    for node in &layout.nodes {
        if !runs_straight_through(node) {
            // The disc rounds off the corner where two straight lines meet.
            canvas.disc(centre(node.tile), TRACK_WIDTH / 2.0, BLACK);
        }
        for side in Direction::BOTH {
            if node.connections[side] == Connection::EndOfTrack {
                draw_end(canvas, layout, node, side);
            }
        }
    }

    // Pieces in a row are drawn as one line, which leaves no seams.
    let mut pieces = track_pieces(layout);
    while let Some(first) = pieces.pop_first() {
        let mut next = first.continued();
        while pieces.contains(&next) {
            pieces.remove(&next);
            next = next.continued();
        }
        canvas.path([centre(first.start), centre(next.start)], TRACK_WIDTH, BLACK);
    }
}

fn runs_straight_through(node: &Node) -> bool {
    let slopes_eastwards = |side: Direction| node.arms(side).iter().map(move |arm| i32::from(arm.slope) * side.sign());
    slopes_eastwards(Direction::West).eq(slopes_eastwards(Direction::East))
}

/// A siding ends in a buffer stop, and a line to a neighbour is left open.
fn draw_end(canvas: &mut Canvas, layout: &Layout, node: &Node, side: Direction) {
    let middle = centre(node.tile);
    if layout.sections[node.section].line.is_some() {
        canvas.path([middle, middle + ahead_of(side) * TILE_EDGE], TRACK_WIDTH, BLACK);
    } else {
        let end = middle + ahead_of(side) * BUFFER_STOP_OFFSET;
        canvas.path([middle, end], TRACK_WIDTH, BLACK);
        canvas.plate(Rect::from_center_size(end, BUFFER_STOP), 0.0, BLACK);
    }
}

fn track_pieces(layout: &Layout) -> BTreeSet<TrackPiece> {
    let mut pieces = BTreeSet::new();
    for node in &layout.nodes {
        for arm in node.arms(Direction::East) {
            // A link's other end lies elsewhere, and a slip's other half on the same tile.
            let next_tile = centre(node.tile) + heading(Direction::East, *arm);
            if centre(layout.nodes[arm.to].tile) == next_tile {
                pieces.insert(TrackPiece { start: node.tile, slope: arm.slope.into() });
            }
        }
    }
    pieces
}

/// The lettered disc at which a track goes on elsewhere on the desk. The letter is centred on `letter_at`.
pub fn draw_link(canvas: &mut Canvas, at: Pos2, letter: &str, letter_at: Pos2) {
    canvas.disc(at, LINK_RADIUS, BLACK);
    canvas.text(letter_at, LINK_LETTER_SIZE, letter, PAPER);
}

pub fn draw_platform(canvas: &mut Canvas, rect: Rect, face: Color32, edge: Color32) {
    let corner_radius = 0.04;
    let edge_width = 0.03;
    canvas.plate(rect, corner_radius, face);
    canvas.border(rect, corner_radius, edge_width, edge);
}

/// Draws every slit unlit.
pub fn draw_dark_slits(canvas: &mut Canvas, plan: &Plan) {
    for slit in &plan.slits {
        canvas.slit(slit.ends, SLIT_RADIUS, None);
    }
}

/// Draws the slits that burn. None do while the desk is dark.
pub fn draw_lit_slits(canvas: &mut Canvas, scene: DeskScene<'_>) {
    if !scene.shown.desk.lit {
        return;
    }
    for (slit, light) in scene.plan.slits.iter().zip(slit_lights(scene)) {
        match light {
            Some(DIM) => canvas.capsule(slit.ends, DIM_SLIT_RADIUS, canvas.burning(DIM)),
            Some(_) => canvas.slit(slit.ends, SLIT_RADIUS, light),
            None => {}
        }
    }
}

/// The light of each slit of the plan, in turn.
pub fn slit_lights(scene: DeskScene<'_>) -> Vec<Option<Color32>> {
    let DeskScene { layout, plan, shown, .. } = scene;
    let mut has_way_through = table_like(&layout.sections, false);
    for slit in plan.slits.iter().filter(|slit| points_lie_for(slit, shown)) {
        has_way_through[slit.section] = true;
    }

    // A crossing that no points lead to must still show a vehicle on it, so there all its slits count.
    let counts = |slit: &Slit| points_lie_for(slit, shown) || !has_way_through[slit.section];
    plan.slits.iter().map(|slit| if counts(slit) { slit_light(slit, scene) } else { None }).collect()
}

fn points_lie_for(slit: &Slit, shown: &Indications) -> bool {
    slit.needs.iter().all(|(points, lie)| shown.points[*points].lie == *lie)
}

/// The light of a slit that lies on the way through its section.
fn slit_light(slit: &Slit, scene: DeskScene<'_>) -> Option<Color32> {
    let section = scene.shown.sections[slit.section];
    if section.bulb_out {
        return None;
    }
    let light = section_light(section);
    let Some(points) = slit.leg_of else { return light };

    // A leg also shows the lie of its points: faintly once they are home, and flashing until then.
    let points = scene.shown.points[points];
    match points.detection {
        _ if points.key_out => light,
        Detection::Home => Some(light.unwrap_or(DIM)),
        Detection::Moving | Detection::Lost => lit_if(scene.flash.is_on(), light.unwrap_or(WHITE)),
    }
}

fn section_light(section: SectionShown) -> Option<Color32> {
    if section.occupied { Some(RED) } else { lit_if(section.locked, WHITE) }
}
