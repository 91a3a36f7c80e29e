//! The desk for those who work it without a mouse: with the keyboard, or through a screen reader.

use egui::{Color32, PointerButton, Rect, Response, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo};

use crate::layout::{KeyId, Layout};
use crate::views::desk::input::Gesture;
use crate::views::desk::paint::{Lens, palette};
use crate::views::desk::places::KeyPlaces;

/// Between the cursor's frame and what it is on, in tiles.
const CURSOR_MARGIN: f32 = 0.2;
// The frame is a yellow line on a wider black one. Its lengths are in points, so it looks the same at any zoom.
const CURSOR_CORNER_RADIUS: f32 = 3.0;
const CURSOR_LINE_WIDTH: f32 = 2.5;
const CURSOR_SHADOW_WIDTH: f32 = 5.0;

/// Makes each key in sight a widget, so that a screen reader finds it. Returns the clicks that came by that way.
pub fn add_key_widgets(
    ui: &Ui,
    places: &KeyPlaces,
    layout: &Layout,
    name_of: impl Fn(KeyId) -> String,
) -> Vec<Gesture> {
    let mut gestures = Vec::new();
    for id in layout.keys.indices() {
        let place = places.of(layout, id);
        let rect = if places.place_on_shelf(id) == Some(place) { place } else { place.intersect(places.screen) };
        if !rect.is_positive() {
            continue;
        }
        let response = ui.interact(rect, ui.scope_id().with(id), Sense::CLICK);
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, name_of(id)));

        // What the mouse and the fingers do has been read already.
        let is_by_pointer = response.clicked_by(PointerButton::Primary) || response.long_touched();
        if response.clicked() && !is_by_pointer {
            gestures.extend(Gesture::click(id, ui.input(|input| input.modifiers.shift)));
        }
    }
    gestures
}

/// Gives the desk the name of its station, followed by that of the key that the cursor is on.
pub fn describe_desk(desk: &Response, station: &str, key: Option<KeyId>, name_of: impl Fn(KeyId) -> String) {
    desk.widget_info(|| {
        let label = match key {
            Some(key) => format!("{station}: {}", name_of(key)),
            None => station.to_owned(),
        };
        WidgetInfo::labeled(Role::Canvas, true, label)
    });
}

/// Frames some tiles, and returns where the frame is on the screen.
pub fn paint_cursor_frame(ui: &Ui, lens: Lens, area: Rect) -> Rect {
    let frame = lens.screen_from_tile * area.expand(CURSOR_MARGIN);
    let painter = ui.painter_at(lens.screen);
    for stroke in [Stroke::new(CURSOR_SHADOW_WIDTH, Color32::BLACK), Stroke::new(CURSOR_LINE_WIDTH, palette::YELLOW)] {
        painter.rect_stroke(frame, CURSOR_CORNER_RADIUS, stroke, StrokeKind::Middle);
    }
    frame
}
