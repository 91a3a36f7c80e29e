//! What never changes in a signal box with a frame: the wall, the diagram, the cases and the name plates.

use egui::{Color32, Rect, Vec2, pos2, vec2};

use super::metalwork::draw_screw;
use super::{handles_of, mountings};
use crate::layout::{Case, CaseFinish, ControlShape, Corners, KeyRole, Layout};
use crate::views::desk::geometry::{corners, point};
use crate::views::desk::paint::Canvas;
use crate::views::desk::paint::palette::{
    BLACK, BOARD, BRASS, IRON, METAL, PAPER, SHADOW, STEEL, WALL, WOOD, darker, lighter,
};
use crate::views::desk::parts::{keys, track};
use crate::views::desk::plan::Plan;

/// In tiles.
const PLANK_WIDTH: usize = 2;
const PLANK_JOINT_WIDTH: f32 = 0.05;

/// From the edge of the diagram's board to its face.
const BOARD_MARGIN: f32 = 0.26;
const BOARD_RIM_WIDTH: f32 = 0.34;
const ROAD_HALF_WIDTH: f32 = 0.35;

/// From the edge of a case to its face, and to its screws.
const CASE_BEVEL: f32 = 0.1;
const SCREW_INSET: f32 = 0.34;
/// From the top of a case down to its title.
const TITLE_DROP: f32 = 0.62;
const TITLE_LETTER_SIZE: f32 = 0.56;
const GRAIN_LINES_PER_TILE: f32 = 5.0;
const GRAIN_SPACING: f32 = 1.0 / GRAIN_LINES_PER_TILE;
const GRAIN_WIDTH: f32 = 0.07;

pub fn draw(canvas: &mut Canvas, layout: &Layout, plan: &Plan) {
    draw_wall(canvas, plan.space.desk);
    if let Some(board) = layout.frame.board {
        draw_diagram(canvas, layout, plan, rect_between(board));
    }
    for case in &layout.frame.cases {
        draw_case(canvas, case);
    }
    for (_, control) in handles_of(layout) {
        mountings::draw(canvas, control);
    }
    for key in &layout.keys {
        if matches!(key.role, KeyRole::Group(_) | KeyRole::Frame(_, ControlShape::Button)) {
            keys::draw_at_rest(canvas, key);
        }
    }
    for plate in &plan.name_plates {
        draw_blank_plate(canvas, plate.rect);
    }
    for lettering in plan.lettering.iter().chain(&plan.name_plates) {
        canvas.text(lettering.rect.center(), lettering.letter_size, &lettering.text, BLACK);
    }
}

fn rect_between(corners: Corners) -> Rect {
    Rect::from_two_pos(point(corners.top_left), point(corners.bottom_right))
}

/// Upright painted planks.
fn draw_wall(canvas: &mut Canvas, wall: Rect) {
    canvas.shaded(wall, lighter(WALL, 0.08), darker(WALL, 0.25));
    for column in (0..wall.width() as u32).step_by(PLANK_WIDTH) {
        let top = pos2(wall.left() + column as f32, wall.top());
        let joint = Rect::from_min_size(top, vec2(PLANK_JOINT_WIDTH, wall.height()));
        canvas.stripe(joint, Color32::from_black_alpha(36));
    }
}

/// A mechanical box has a painted board in a wooden rim. An electric one has a steel panel with slits in its track.
fn draw_diagram(canvas: &mut Canvas, layout: &Layout, plan: &Plan, board: Rect) {
    let is_mechanical = layout.frame.is_mechanical;
    let face_colour = if is_mechanical { BOARD } else { lighter(STEEL, 0.45) };
    let rim_colour = if is_mechanical { WOOD } else { IRON };

    let shadow = board.translate(vec2(0.08, 0.16));
    let face = board.shrink(BOARD_MARGIN);
    canvas.plate(shadow, 0.15, SHADOW);
    canvas.shaded(face, lighter(face_colour, 0.12), darker(face_colour, 0.04));

    for barrier in &layout.level_crossings {
        let x = barrier.column as f32;
        let road = Rect::from_x_y_ranges(x - ROAD_HALF_WIDTH..=x + ROAD_HALF_WIDTH, face.shrink(0.04).y_range());
        canvas.shaded(road, darker(face_colour, 0.14), darker(face_colour, 0.18));
    }
    for platform in &plan.platforms {
        track::draw_platform(canvas, *platform, darker(face_colour, 0.12), darker(face_colour, 0.35));
    }
    track::draw(canvas, layout);

    // The rim comes after the track, since the lines run on under it.
    draw_rim(canvas, board, face, rim_colour);
    if !is_mechanical {
        track::draw_dark_slits(canvas, plan);
    }
}

/// A broad band with a dark line along its outer and its inner edge.
fn draw_rim(canvas: &mut Canvas, board: Rect, face: Rect, colour: Color32) {
    let edge_width = 0.05;
    let corner_radius = 0.12;
    let outline = board.expand(edge_width);
    canvas.border(outline, corner_radius, BOARD_RIM_WIDTH, colour);
    canvas.border(outline, corner_radius, edge_width, darker(colour, 0.5));
    canvas.border(face, 0.0, edge_width, darker(colour, 0.5));
}

/// The colours of a case.
struct CaseColours {
    body: Color32,
    screws: Color32,
    title: Color32,
}

impl CaseColours {
    fn of(finish: CaseFinish) -> Self {
        let gilding = lighter(BRASS, 0.3);
        match finish {
            CaseFinish::Steel => Self { body: STEEL, screws: METAL, title: BLACK },
            CaseFinish::Iron => Self { body: IRON, screws: BRASS, title: gilding },
            CaseFinish::Wood => Self { body: WOOD, screws: BRASS, title: gilding },
        }
    }
}

fn draw_case(canvas: &mut Canvas, case: &Case) {
    let colours = CaseColours::of(case.finish);
    let outline = rect_between(case.corners);
    let shadow = outline.translate(vec2(0.08, 0.14));
    let face = outline.shrink(CASE_BEVEL);

    canvas.plate(shadow, 0.25, SHADOW);
    canvas.plate(outline, 0.2, darker(colours.body, 0.45));
    canvas.shaded(face, lighter(colours.body, 0.1), darker(colours.body, 0.14));
    if case.finish == CaseFinish::Wood {
        draw_grain(canvas, face);
    }
    canvas.border(face, 0.05, 0.04, lighter(colours.body, 0.22));

    for corner in corners(outline.shrink(SCREW_INSET)) {
        draw_screw(canvas, corner, colours.screws);
    }
    canvas.text(outline.center_top() + Vec2::DOWN * TITLE_DROP, TITLE_LETTER_SIZE, &case.title, colours.title);
}

/// Faint upright lines. A hash of each line's number says how dark it is.
fn draw_grain(canvas: &mut Canvas, face: Rect) {
    let line_count = (face.width() * GRAIN_LINES_PER_TILE) as u32;
    for line in 1..line_count {
        let top_five_bits = line.wrapping_mul(0x9E37_79B9) >> 27;
        let top = face.min + vec2(line as f32 * GRAIN_SPACING - GRAIN_SPACING / 2.0, 0.0);
        let rect = Rect::from_min_size(top, vec2(GRAIN_WIDTH, face.height()));
        canvas.stripe(rect, Color32::from_black_alpha(top_five_bits as u8));
    }
}

/// White enamel in a brass edge.
fn draw_blank_plate(canvas: &mut Canvas, rect: Rect) {
    let corner_radius = 0.07;
    let edge_width = 0.03;
    canvas.plate(rect, corner_radius, PAPER);
    canvas.border(rect, corner_radius, edge_width, darker(BRASS, 0.5));
}
