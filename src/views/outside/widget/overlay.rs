//! What is painted over the picture: the lettering of its signs, and the rings and labels that the program adds.

use egui::{Align2, Color32, FontId, Painter, Pos2, Rect, Shape, Stroke, StrokeKind, Vec2, pos2, vec2};

use super::painting::Lens;
use crate::layout::{Element, Layout, PointsId};
use crate::views::outside::light::rgb;
use crate::views::outside::scenery::{Scenery, Sign, SignKind};
use crate::views::outside::stage::{Stage, Subject};
use crate::views::style::{AMBER, SURROUND, size};

const SIGN_BLUE: Color32 = rgb(0x23418c);
/// Smaller letters than this, in points, cannot be read.
const LEAST_LETTER_SIZE: f32 = 7.0;
const RING: Stroke = Stroke { width: 2.5, color: AMBER };
const RING_SHADOW: Stroke = Stroke { width: 5.0, color: Color32::from_black_alpha(150) };

/// The fill of whatever lies over the picture.
pub fn glass() -> Color32 {
    SURROUND.gamma_multiply(0.93)
}

pub fn paint_sign(painter: &Painter, lens: Lens, sign: &Sign) {
    let plate = rgb(0xf4f2ea).lerp_to_gamma(rgb(0xa9afbd), lens.look.light.darkness());
    let board = if sign.kind == SignKind::Plate { plate } else { SIGN_BLUE };
    let letters = if sign.kind == SignKind::Plate { Color32::BLACK } else { Color32::WHITE };
    let metres = if sign.kind == SignKind::Name { 2.5 } else { 2.0 };
    let natural_size = metres * lens.look.scale;
    let is_out_of_sight = !lens.reach.shrink(15.0).contains(sign.centre.x);
    if natural_size < LEAST_LETTER_SIZE - 2.0 || is_out_of_sight {
        return;
    }
    // Few distinct sizes keep the font atlas small while the view is zoomed.
    let letter_size = natural_size.clamp(LEAST_LETTER_SIZE + 3.0, 26.0).round();
    let text = painter.layout_no_wrap(sign.text.clone(), FontId::proportional(letter_size), letters);
    let area = Rect::from_center_size(lens.screen_from_metres * sign.centre, text.size());
    painter.rect_filled(area.expand2(vec2(letter_size * 0.3, 0.0)), 2.0, board);
    painter.galley(area.min, text, letters);
}

/// A few words on glass, centred above `at` and kept within `room`.
pub fn paint_label(painter: &Painter, room: Rect, at: Pos2, text: String) {
    let text = painter.layout_no_wrap(text, FontId::proportional(size::SMALL + 1.0), Color32::WHITE);
    let padding = vec2(10.0, 3.0);
    let wanted = Align2::CENTER_BOTTOM.anchor_size(at, text.size() + 2.0 * padding);
    let top_left = wanted.min.min(room.max - wanted.size()).max(room.min);
    painter.rect_filled(Rect::from_min_size(top_left, wanted.size()), wanted.height() / 2.0, glass());
    painter.galley(top_left + padding, text, Color32::WHITE);
}

/// The area on the screen that a subject takes up, if it is on the stage. A signal's distants do not count.
pub fn area_of(stage: &Stage, lens: Lens, subject: &Subject) -> Option<Rect> {
    let mut areas = stage.things.iter().filter(|thing| thing.subject == *subject).map(|thing| thing.area);
    let area = if matches!(subject, Subject::Train(_)) { areas.reduce(Rect::union) } else { areas.next() };
    Some(lens.screen_from_metres * area?).filter(|area| area.intersects(lens.screen))
}

pub fn paint_ring(painter: &Painter, area: Rect) {
    for stroke in [RING_SHADOW, RING] {
        painter.rect_stroke(area.expand(4.0), 8.0, stroke, StrokeKind::Middle);
    }
}

/// Lines along both sides of the track of a section, a line or a route. Returns whether any of it is in view.
pub fn paint_track_outline(
    painter: &Painter,
    lens: Lens,
    layout: &Layout,
    scenery: &Scenery,
    element: Element,
) -> bool {
    let normal_lie = |points: PointsId| layout.points[points].normal;
    let view = lens.view().x_range().intersection(lens.reach);
    let mut is_in_view = false;
    for section in layout.sections_of(element) {
        for node in &layout.sections[section].nodes {
            let Some(curve) = scenery.survey.bend_as_lying(layout, *node, normal_lie).within(view) else { continue };
            for aside in [-2.1, 2.3] {
                let line = curve.0.iter().map(|point| lens.screen_from_metres * (*point + vec2(0.0, aside)));
                painter.add(Shape::line(line.collect(), RING));
            }
            is_in_view = true;
        }
    }
    is_in_view
}

/// An arrow at the edge of the screen towards a place that is beyond it.
pub fn paint_pointer(painter: &Painter, lens: Lens, place: Pos2) {
    let target = lens.screen_from_metres * place;
    let tip = lens.screen.shrink2(vec2(6.0, 14.0)).clamp(target);
    let beyond = target - tip;
    let towards = if beyond.x == 0.0 { vec2(0.0, beyond.y.signum()) } else { vec2(beyond.x.signum(), 0.0) };
    let corner = |aside: f32| tip - towards * 16.0 + towards.rot90() * aside;
    painter.add(Shape::convex_polygon(vec![tip, corner(10.0), corner(-10.0)], AMBER, Stroke::new(1.5, SURROUND)));
}

/// Where the label of something that takes up `area` belongs.
pub fn above(area: Rect) -> Pos2 {
    pos2(area.center().x, area.top()) - Vec2::Y * 8.0
}
