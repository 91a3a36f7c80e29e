//! A few words beside a key, in a bubble that points at it. Clicks go through all of it but its link.

use egui::accesskit::Live;
use egui::{
    Align, Align2, Color32, CursorIcon, FontId, Id, LayerId, Order, Painter, Rect, Role, Sense, Shadow, Shape, Stroke,
    Ui, Vec2, WidgetInfo, vec2,
};

use super::geometry::{point, sizes};
use super::places::KeyPlaces;
use crate::layout::{Control, ControlShape, KeyId, Layout};

const BACKGROUND: Color32 = Color32::from_rgb(24, 28, 27);
const TEXT: Color32 = Color32::from_rgb(220, 227, 220);
const LINK: Color32 = Color32::from_rgb(140, 220, 150);

// All lengths are in points, so the bubble can be read at any zoom.
const LETTER_SIZE: f32 = 16.5;
const LINK_LETTER_SIZE: f32 = 13.5;
const MAX_TEXT_WIDTH: f32 = 300.0;
const PADDING: Vec2 = vec2(12.0, 8.0);
const CORNER_RADIUS: f32 = 8.0;
const TAIL_HALF_WIDTH: f32 = 7.0;
const LONGEST_TAIL: f32 = 40.0;
/// Sets the bubble off from the track and from the dark iron of a frame.
const RIM: Stroke = Stroke { width: 1.0, color: TEXT };
const SHADOW: Shadow = Shadow { offset: [0, 2], blur: 10, spread: 1, color: Color32::from_black_alpha(90) };
/// The room that is left between the bubble and the edge of the view.
const VIEW_MARGIN: f32 = 6.0;
/// How far it may hang into the margin below the desk. That makes room for it under a frame's lowest controls.
const OVERHANG: f32 = 26.0;
/// The distances from its key at which the bubble is tried.
const GAPS: [f32; 9] = [12.0, 26.0, 42.0, 60.0, 85.0, 115.0, 150.0, 195.0, 250.0];
const NEAR: f32 = 105.0;
/// Where the key is tried along the bubble's edge, as a part of that edge's length from its middle.
const SLIDES: [f32; 5] = [0.0, -0.2, 0.2, -0.4, 0.4];

/// What a place costs, against 1 for each other key that it covers.
const COST_OF_PRESSED_KEY: f32 = 10_000.0;
const COST_OF_RINGED_KEY: f32 = 100.0;
/// A crank shows by its handle whether a signal is clear, so it is an indication as well as a key.
const COST_OF_CRANK: f32 = 30.0;
/// For a place that is more than [`NEAR`] from its key.
const COST_OF_STRAYING: f32 = 8.0;
const COST_OF_DISTANCE: f32 = 0.04;

pub struct Bubble<'a> {
    pub text: String,
    /// The words of the link below the text.
    pub link: String,
    /// The key that the bubble points at.
    pub key: KeyId,
    /// The keys of the operation, which must stay in sight.
    pub pressed: &'a [KeyId],
    /// The keys that the text sends the reader to.
    pub ringed: &'a [KeyId],
}

pub struct BubbleReport {
    pub is_link_clicked: bool,
}

impl Bubble<'_> {
    /// Paints the bubble over the desk. Its tail may reach out to a key on the shelf.
    pub fn show(&self, ui: &Ui, layout: &Layout, places: &KeyPlaces) -> BubbleReport {
        let target = place_of(layout, places, self.key);
        let desk = places.screen.with_max_y(places.screen.bottom() + OVERHANG);
        let view = if places.place_on_shelf(self.key) == Some(target) { desk.union(target) } else { desk };
        let id = Id::unique("bubble");
        // This layer lies over the cards and windows on the desk, and under menus and dialogs.
        let painter = ui.ctx().layer_painter(LayerId::new(Order::Middle, id)).with_clip_rect(view);
        let room = desk.shrink(VIEW_MARGIN);
        let text_width = MAX_TEXT_WIDTH.min(room.width() - 2.0 * PADDING.x);
        let galley = painter.layout(self.text.clone(), FontId::proportional(LETTER_SIZE), TEXT, text_width);
        let link = painter.layout_no_wrap(self.link.clone(), FontId::proportional(LINK_LETTER_SIZE), LINK);
        let words = vec2(galley.size().x.max(link.size().x), galley.size().y + link.size().y);

        let on_screen =
            |key: KeyId| KeyOnScreen { rect: place_of(layout, places, key), cost: self.cost_of(layout, key) };
        let keys: Vec<KeyOnScreen> = layout.keys.indices().map(on_screen).collect();
        let body = cheapest_place(words + 2.0 * PADDING, target, room, &keys);

        painter.add(SHADOW.as_shape(body, CORNER_RADIUS));
        painter.rect_filled(body.expand(RIM.width), CORNER_RADIUS + RIM.width, RIM.color);
        if view.intersects(target) {
            paint_tail(&painter, body, target);
        }
        painter.rect_filled(body, CORNER_RADIUS, BACKGROUND);
        painter.galley(body.min + PADDING, galley, TEXT);

        let response = ui.interact(body, id, Sense::hover());
        response.widget_info(|| WidgetInfo::labeled(Role::Label, true, &self.text));
        ui.ctx().accesskit_node_builder(id, |node| node.set_live(Live::Polite));

        let link_place = Align2::RIGHT_BOTTOM.align_size_within_rect(link.size(), body.shrink2(PADDING));
        painter.galley(link_place.min, link, LINK);
        // A click on a key that lies under the link is meant for the key.
        if keys.iter().any(|key| key.rect.intersects(link_place)) {
            return BubbleReport { is_link_clicked: false };
        }
        painter.hline(link_place.x_range(), link_place.bottom(), Stroke::new(1.0, LINK));
        let link = ui.interact(link_place, id.with("link"), Sense::CLICK).on_hover_cursor(CursorIcon::PointingHand);
        BubbleReport { is_link_clicked: link.clicked() }
    }

    fn cost_of(&self, layout: &Layout, key: KeyId) -> f32 {
        if self.pressed.contains(&key) {
            COST_OF_PRESSED_KEY
        } else if self.ringed.contains(&key) {
            COST_OF_RINGED_KEY
        } else if crank_of(layout, key).is_some() {
            COST_OF_CRANK
        } else {
            1.0
        }
    }
}

/// What must stay in sight of a key. A crank is clicked on either half, but turns on the whole of its wheel.
fn place_of(layout: &Layout, places: &KeyPlaces, key: KeyId) -> Rect {
    let place = places.of(layout, key);
    let Some(crank) = crank_of(layout, key) else { return place };
    let wheel = Rect::from_pos(point(crank.pivot)).expand(sizes::CRANK_LENGTH);
    place.union(places.screen_from_tile * wheel)
}

fn crank_of(layout: &Layout, key: KeyId) -> Option<&Control> {
    layout.frame.controls.get(&key).filter(|control| control.shape == ControlShape::Crank)
}

struct KeyOnScreen {
    rect: Rect,
    /// What it costs to cover the key.
    cost: f32,
}

/// The place within `room` that is near `target` and covers the least.
fn cheapest_place(size: Vec2, target: Rect, room: Rect, keys: &[KeyOnScreen]) -> Rect {
    let mut best = Rect::NOTHING;
    let mut lowest_cost = f32::INFINITY;
    for place in places_round(target, size) {
        let place = moved_into(place, room);
        let covered: f32 = keys.iter().filter(|key| key.rect.intersects(place)).map(|key| key.cost).sum();
        let distance = place.distance_to_pos(target.center()).round();
        let straying = if distance > NEAR { COST_OF_STRAYING } else { 0.0 };
        let cost = covered + COST_OF_DISTANCE * distance + straying;
        if cost < lowest_cost {
            best = place;
            lowest_cost = cost;
        }
    }
    best
}

/// Places below, above and beside `target`. Of two that are equally good, the earlier looks better.
fn places_round(target: Rect, size: Vec2) -> Vec<Rect> {
    let mut places = Vec::new();
    for gap in GAPS {
        let around = target.expand(gap);
        for slide in SLIDES {
            let sideways = vec2(slide * size.x, 0.0);
            places.push(Align2::CENTER_TOP.anchor_size(around.center_bottom() + sideways, size));
            places.push(Align2::CENTER_BOTTOM.anchor_size(around.center_top() + sideways, size));
        }
        for align in [Align::Center, Align::Min, Align::Max] {
            places.push(Align2([Align::Min, align]).anchor_size(around.right_center(), size));
            places.push(Align2([Align::Max, align]).anchor_size(around.left_center(), size));
        }
    }
    places
}

/// Where `place` is too large for `room`, the beginning of its text stays in sight.
fn moved_into(place: Rect, room: Rect) -> Rect {
    let corner = place.min.min(room.max - place.size()).max(room.min);
    Rect::from_min_size(corner.round(), place.size())
}

/// A wedge from within the bubble towards its key. A thin line goes on to a key that is further off.
fn paint_tail(painter: &Painter, body: Rect, target: Rect) {
    let root = body.shrink(CORNER_RADIUS).clamp(target.center());
    let edge_of_key = target.clamp(root);
    let tip = root + (edge_of_key - root).normalized() * root.distance(edge_of_key).min(LONGEST_TAIL);
    painter.line_segment([tip, edge_of_key], Stroke::new(3.0 * RIM.width, BACKGROUND));
    painter.line_segment([tip, edge_of_key], RIM);
    let aside = (tip - root).normalized().rot90() * TAIL_HALF_WIDTH;
    painter.add(Shape::convex_polygon(vec![root + aside, tip, root - aside], BACKGROUND, RIM));
}

#[cfg(test)]
mod tests {
    use egui::pos2;

    use super::*;

    #[test]
    fn it_stays_in_the_view_and_off_its_key_wherever_that_is() {
        let room = Rect::from_min_max(pos2(0.0, 0.0), pos2(900.0, 600.0));
        for key_size in [8.0, 120.0] {
            for x in [-500.0, 0.0, 450.0, 900.0] {
                for y in [0.0, 300.0, 600.0, 2000.0] {
                    let rect = Rect::from_center_size(pos2(x, y), Vec2::splat(key_size));
                    let keys = [KeyOnScreen { rect, cost: COST_OF_PRESSED_KEY }];
                    let place = cheapest_place(vec2(320.0, 60.0), rect, room, &keys);
                    assert!(room.contains_rect(place) && !place.intersects(rect), "{rect:?}");
                }
            }
        }
    }

    #[test]
    fn it_takes_the_side_that_has_no_keys() {
        let target = Rect::from_center_size(pos2(450.0, 300.0), Vec2::splat(10.0));
        let below = KeyOnScreen { rect: target.translate(vec2(0.0, 40.0)), cost: 1.0 };
        let place = cheapest_place(vec2(320.0, 60.0), target, Rect::EVERYTHING, &[below]);
        assert!(place.bottom() < target.top());
    }
}
