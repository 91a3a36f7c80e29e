//! The editor's help over the desk: what is selected, what is wrong, and what the next click would do.

use egui::{Color32, Painter, Pos2, Rect, Vec2, vec2};

use super::part::{PartPicture, draw_direction, draw_joint};
use crate::layout::{Direction, Spot, Tile};
use crate::views::desk::geometry::{Symbol, centre, point, sizes};
use crate::views::desk::paint::palette::{BLACK, GUIDE, OBSTACLE, ORANGE, YELLOW};
use crate::views::desk::paint::{Canvas, Lens};

const GHOST_OPACITY: f32 = 0.8;
/// The lines round tiles, in tiles. They are never thinner than [`LEAST_LINE_POINTS`].
const LINE_WIDTH: f32 = 0.06;
const LEAST_LINE_POINTS: f32 = 1.8;
const CORNER_RADIUS: f32 = 0.1;
/// The disc with an exclamation mark, at the top right corner of a tile that has a problem.
const BADGE_RADIUS: f32 = 0.2;
const BADGE_PLACE: Vec2 = vec2(0.46, -0.46);
const FLANK_RING_RADIUS: f32 = 0.46;

/// All that is laid over the desk in one frame. Its rectangles are in tiles.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Overlay {
    pub marks: Vec<(Tile, TileMark)>,
    /// Pieces of track that are too tangled for the desk to show.
    pub tangles: Vec<[Tile; 2]>,
    /// What protects the flanks of the route that is lit.
    pub flank: Vec<Spot>,
    pub selection: Vec<Rect>,
    pub ghost: Option<Ghost>,
    /// The tile that the mouse is on.
    pub pointed: Option<Tile>,
    /// The tile that the keyboard is on.
    pub cursor: Option<Tile>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TileMark {
    /// It keeps the station from working.
    Problem,
    /// The station works all the same.
    Doubt,
    /// These two are in the layout, but the real desk does not show them.
    Joint,
    Scenery,
}

/// What the gesture under way would do.
#[derive(Clone, Debug, PartialEq)]
pub enum Ghost {
    /// The corners of a run of track.
    Track(Vec<Tile>),
    Part {
        picture: PartPicture,
        at: Spot,
        facing: Direction,
    },
    /// Two ends of track would be joined.
    Link(Tile, Tile),
    /// These tiles would be filled, with these pieces of track among the rest.
    Arrival {
        areas: Vec<Rect>,
        track: Vec<[Tile; 2]>,
    },
    /// These tiles would be cleared.
    Erasure(Rect),
}

impl Overlay {
    pub(in crate::views::desk) fn paint(&self, painter: &Painter, lens: Lens) {
        let ctx = painter.ctx();
        let width = LINE_WIDTH.max(LEAST_LINE_POINTS / lens.screen_from_tile.scaling);
        lens.draw(ctx, |canvas| self.draw_marks(canvas, width)).paint(painter);

        if let Some(ghost) = &self.ghost {
            let mut faint = painter.clone();
            faint.multiply_opacity(GHOST_OPACITY);
            lens.draw(ctx, |canvas| ghost.draw(canvas, width)).paint(&faint);
        }
    }

    fn draw_marks(&self, canvas: &mut Canvas, width: f32) {
        draw_pieces(canvas, &self.tangles, BLACK);
        for spot in &self.flank {
            canvas.ring(point(*spot), FLANK_RING_RADIUS - width, 4.0 * width, Color32::from_black_alpha(170));
            canvas.ring(point(*spot), FLANK_RING_RADIUS, 2.0 * width, ORANGE);
        }
        for area in &self.selection {
            tint(canvas, *area, width, GUIDE);
        }
        if let Some(tile) = self.pointed {
            canvas.border(square(tile), CORNER_RADIUS, width * 0.7, Color32::from_white_alpha(190));
        }
        if let Some(tile) = self.cursor {
            canvas.border(square(tile).expand(2.0 * width), CORNER_RADIUS, 2.6 * width, BLACK);
            canvas.border(square(tile).expand(1.4 * width), CORNER_RADIUS, 1.4 * width, YELLOW);
        }
        for (tile, mark) in &self.marks {
            mark.draw(canvas, *tile, width);
        }
    }
}

impl TileMark {
    fn draw(self, canvas: &mut Canvas, tile: Tile, width: f32) {
        match self {
            Self::Problem => draw_problem(canvas, tile, width, OBSTACLE, Color32::WHITE),
            Self::Doubt => draw_problem(canvas, tile, width, YELLOW, BLACK),
            Self::Joint => draw_joint(canvas, east_edge(centre(tile))),
            Self::Scenery => PartPicture::Scenery.draw(canvas, Symbol { at: centre(tile), facing: Direction::East }),
        }
    }
}

impl Ghost {
    fn draw(&self, canvas: &mut Canvas, width: f32) {
        match self {
            Self::Track(corners) => draw_run(canvas, corners),
            Self::Part { picture: PartPicture::Joint, at, .. } => draw_joint(canvas, east_edge(point(*at))),
            Self::Part { picture, at, facing } => {
                let symbol = Symbol { at: point(*at), facing: *facing };
                picture.draw(canvas, symbol);
                if picture.has_a_direction() {
                    draw_direction(canvas, symbol);
                }
            }
            Self::Link(from, to) => {
                canvas.path([centre(*from), centre(*to)], width, GUIDE);
                for end in [from, to] {
                    PartPicture::Link.draw(canvas, Symbol { at: centre(*end), facing: Direction::East });
                }
            }
            Self::Arrival { areas, track } => {
                for area in areas {
                    tint(canvas, *area, width, Color32::WHITE);
                }
                draw_pieces(canvas, track, GUIDE);
            }
            Self::Erasure(area) => tint(canvas, *area, width, OBSTACLE),
        }
    }
}

fn square(tile: Tile) -> Rect {
    Rect::from_center_size(centre(tile), Vec2::splat(1.0))
}

fn east_edge(middle_of_tile: Pos2) -> Pos2 {
    middle_of_tile + Vec2::RIGHT * 0.5
}

/// A wash of colour with a line round it.
fn tint(canvas: &mut Canvas, area: Rect, width: f32, colour: Color32) {
    canvas.plate(area, CORNER_RADIUS, colour.gamma_multiply(0.16));
    canvas.border(area, CORNER_RADIUS, width, colour);
}

fn draw_problem(canvas: &mut Canvas, tile: Tile, width: f32, colour: Color32, ink: Color32) {
    let badge = centre(tile) + BADGE_PLACE;
    tint(canvas, square(tile), width, colour);
    canvas.disc(badge, BADGE_RADIUS, colour);
    canvas.text(badge, 1.7 * BADGE_RADIUS, "!", ink);
}

fn draw_pieces(canvas: &mut Canvas, pieces: &[[Tile; 2]], colour: Color32) {
    for ends in pieces {
        canvas.capsule(ends.map(centre), sizes::TRACK_WIDTH / 2.0, colour);
    }
}

fn draw_run(canvas: &mut Canvas, corners: &[Tile]) {
    if corners.len() > 1 {
        canvas.path(corners.iter().copied().map(centre), sizes::TRACK_WIDTH, GUIDE);
    }
    for end in corners.first().into_iter().chain(corners.last()) {
        canvas.disc(centre(*end), sizes::TRACK_WIDTH * 0.9, Color32::WHITE);
        canvas.disc(centre(*end), sizes::TRACK_WIDTH * 0.65, GUIDE);
    }
}
