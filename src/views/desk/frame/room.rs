//! What never changes: the wall, the diagram, the cases, and the fixed parts of the controls.

use egui::{Color32, Pos2, Rect, Vec2, pos2, vec2};

use super::{BOARD, BRASS, CRANK, IRON, KNOB, LEVER, LEVER_LOCK, PLUNGER};
use crate::layout::{Case, Control, ControlKind, Finish, Layout, Look, Role};
use crate::railway::indications::KeyShown;
use crate::views::desk::canvas::Canvas;
use crate::views::desk::palette::{BLACK, METAL, PAPER, SHADOW, darker, lighter};
use crate::views::desk::plan::{Plan, point};
use crate::views::desk::{keys, lamps, sizes};

const WALL: Color32 = Color32::from_rgb(150, 146, 128);
const WOOD: Color32 = Color32::from_rgb(116, 74, 42);
const STEEL: Color32 = Color32::from_rgb(160, 174, 164);

pub fn surface(canvas: &mut Canvas, layout: &Layout, plan: &Plan) {
    wall(canvas, plan.space.desk);
    if let Some([from, to]) = layout.frame.board {
        board(canvas, layout, plan, Rect::from_two_pos(point(from), point(to)));
    }
    layout.frame.cases.iter().for_each(|each| case(canvas, each));
    for (id, control) in &layout.frame.controls {
        if control.twin.is_none_or(|twin| twin > *id) {
            mounting(canvas, control);
        }
    }
    for key in layout.keys.iter().filter(|key| matches!(key.role, Role::Group(_) | Role::Frame(_, Look::Button))) {
        keys::shadow(canvas, key);
        keys::key(canvas, key, KeyShown::default());
    }
    for plate in &plan.plates {
        canvas.plate(plate.rect, 0.07, PAPER);
        canvas.frame(plate.rect, 0.07, 0.03, darker(BRASS, 0.5));
    }
    for lettering in plan.lettering.iter().chain(&plan.plates) {
        canvas.text(lettering.rect.center(), lettering.size, &lettering.text, BLACK);
    }
    lamps::draw_dark(canvas, layout, plan);
}

/// Painted boards.
fn wall(canvas: &mut Canvas, desk: Rect) {
    canvas.shaded(desk, lighter(WALL, 0.08), darker(WALL, 0.25));
    for x in (0..desk.width() as u32).step_by(2).map(|x| desk.left() + x as f32) {
        let joint = Color32::from_black_alpha(36);
        canvas.shaded(Rect::from_min_size(pos2(x, desk.top()), vec2(0.05, desk.height())), joint, joint);
    }
}

fn board(canvas: &mut Canvas, layout: &Layout, plan: &Plan, rect: Rect) {
    let (face, rim) = if layout.frame.mechanical { (BOARD, WOOD) } else { (lighter(STEEL, 0.45), IRON) };
    canvas.plate(rect.translate(vec2(0.08, 0.16)), 0.15, SHADOW);
    let inner = rect.shrink(0.26);
    canvas.shaded(inner, lighter(face, 0.12), darker(face, 0.04));
    for barrier in &layout.frame.barriers {
        let column = barrier.column as f32;
        let road = Rect::from_x_y_ranges(column - 0.35..=column + 0.35, inner.shrink(0.04).y_range());
        canvas.shaded(road, darker(face, 0.14), darker(face, 0.18));
    }
    for platform in &plan.platforms {
        canvas.plate(*platform, 0.04, darker(face, 0.12));
        canvas.frame(*platform, 0.04, 0.03, darker(face, 0.35));
    }
    crate::views::desk::surface::track(canvas, layout);
    // The lines run on under the rim.
    canvas.frame(rect.expand(0.05), 0.12, 0.34, rim);
    canvas.frame(rect.expand(0.05), 0.12, 0.05, darker(rim, 0.5));
    canvas.frame(inner, 0.0, 0.05, darker(rim, 0.5));
    for slit in plan.slits.iter().filter(|_| !layout.frame.mechanical) {
        canvas.slit(slit.ends, sizes::SLIT_RADIUS, None);
    }
}

fn screw(canvas: &mut Canvas, at: Pos2, metal: Color32) {
    canvas.disc(at, 0.11, darker(metal, 0.55));
    canvas.dome(at, 0.09, at - Vec2::splat(0.03), lighter(metal, 0.5), darker(metal, 0.15));
    canvas.path([at - vec2(0.06, 0.04), at + vec2(0.06, 0.04)], 0.025, BLACK);
}

fn case(canvas: &mut Canvas, case: &Case) {
    let rect = Rect::from_two_pos(point(case.corners[0]), point(case.corners[1]));
    let (paint, metal) = match case.finish {
        Finish::Steel => (STEEL, METAL),
        Finish::Iron => (IRON, BRASS),
        Finish::Wood => (WOOD, BRASS),
    };
    canvas.plate(rect.translate(vec2(0.08, 0.14)), 0.25, SHADOW);
    canvas.plate(rect, 0.2, darker(paint, 0.45));
    let face = rect.shrink(0.1);
    canvas.shaded(face, lighter(paint, 0.1), darker(paint, 0.14));
    if case.finish == Finish::Wood {
        for line in 1..(face.width() * 5.0) as u32 {
            let grain = Color32::from_black_alpha((line.wrapping_mul(0x9E37_79B9) >> 27) as u8);
            let corner = face.min + vec2(line as f32 * 0.2 - 0.1, 0.0);
            canvas.shaded(Rect::from_min_size(corner, vec2(0.07, face.height())), grain, grain);
        }
    }
    canvas.frame(face, 0.05, 0.04, lighter(paint, 0.22));
    let inner = rect.shrink(0.34);
    for corner in [inner.left_top(), inner.right_top(), inner.left_bottom(), inner.right_bottom()] {
        screw(canvas, corner, metal);
    }
    let ink = if case.finish == Finish::Steel { BLACK } else { lighter(BRASS, 0.3) };
    canvas.text(rect.center_top() + vec2(0.0, 0.62), 0.56, &case.title, ink);
}

/// A round boss of turned metal.
pub fn boss(canvas: &mut Canvas, at: Pos2, radius: f32, metal: Color32) {
    canvas.disc(at, radius, darker(metal, 0.6));
    canvas.dome(at, radius * 0.9, at - Vec2::splat(radius * 0.4), lighter(metal, 0.45), darker(metal, 0.25));
}

fn mounting(canvas: &mut Canvas, control: &Control) {
    let at = point(control.pivot);
    match control.look {
        Look::Lever => {
            // The wire drum, seen from the front, with its two ropes going down.
            let drum = Rect::from_center_size(at, vec2(0.95, 2.3));
            for x in [-0.34, 0.34] {
                canvas.path([at + vec2(x, 1.0), at + vec2(x, LEVER + 0.3)], 0.04, darker(METAL, 0.5));
            }
            canvas.plate(drum.expand(0.06), 0.14, BLACK);
            let (dark, light) = (darker(METAL, 0.82), darker(METAL, 0.4));
            canvas.shaded(drum.with_max_y(at.y - 0.3), dark, light);
            canvas.shaded(drum.with_min_y(at.y - 0.3), light, dark);
            for x in [-0.34, 0.34] {
                canvas.path([at + vec2(x, -1.12), at + vec2(x, 1.12)], 0.06, BLACK);
            }
            if control.part == ControlKind::Points && !control.wire {
                let lock = Rect::from_center_size(at - Vec2::Y * LEVER_LOCK, vec2(1.5, 0.9));
                canvas.plate(lock, 0.12, BLACK);
                canvas.frame(lock, 0.12, 0.04, darker(BRASS, 0.3));
                for (x, sign) in [(-0.46, "+"), (0.46, "–")] {
                    canvas.text(lock.center() + vec2(x, -0.24), 0.4, sign, PAPER);
                }
            }
        }
        Look::RouteLever => {
            let quadrant = Rect::from_center_size(at, vec2(0.9, 4.2));
            canvas.plate(quadrant, 0.4, darker(BRASS, 0.55));
            canvas.plate(quadrant.shrink(0.05), 0.36, darker(BRASS, 0.12));
            canvas.capsule([at - Vec2::Y * 1.65, at + Vec2::Y * 1.65], 0.13, BLACK);
            for y in [-1.5, 0.0, 1.5] {
                canvas.path([at + vec2(-0.32, y), at + vec2(0.32, y)], 0.1, BLACK);
            }
        }
        Look::Crank => {
            canvas.disc(at + vec2(0.06, 0.1), CRANK + 0.16, SHADOW);
            boss(canvas, at, CRANK + 0.12, darker(METAL, 0.6));
            canvas.ring(at, CRANK - 0.2, 0.05, BLACK);
        }
        Look::Switch => {
            canvas.disc(at + vec2(0.04, 0.07), KNOB + 0.08, SHADOW);
            boss(canvas, at, KNOB + 0.06, METAL);
        }
        Look::Lock => {
            boss(canvas, at, KNOB, BRASS);
            canvas.capsule([at - Vec2::Y * 0.2, at + Vec2::Y * 0.2], 0.07, BLACK);
        }
        Look::BlockField => {
            boss(canvas, at, 0.72, BRASS);
            canvas.plate(
                Rect::from_center_size(at - Vec2::Y * (PLUNGER - 1.1), vec2(0.7, 0.3)),
                0.08,
                darker(BRASS, 0.3),
            );
        }
        Look::Button | Look::Plate => {}
    }
}
