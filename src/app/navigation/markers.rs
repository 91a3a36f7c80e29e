//! The markers in the rails round the desk. Each points to a beacon, and goes there when it is clicked.

use std::f32::consts::FRAC_PI_2;
use std::sync::Arc;

use egui::emath::Rot2;
use egui::epaint::TextShape;
use egui::text::{LayoutJob, TextWrapping};
use egui::{
    Color32, CursorIcon, FontId, Galley, Id, Pos2, Rangef, Rect, Role, Sense, Shape, Stroke, StrokeKind, Ui, Vec2,
    WidgetInfo, vec2,
};

use super::beacons::Beacon;
use super::room::RAIL_WIDTH;
use crate::app::env::Env;
use crate::views::desk::KeyPlaces;
use crate::views::style::{SURROUND, size};

// In points.
const THICKNESS: f32 = RAIL_WIDTH - 4.0;
const PADDING: f32 = 6.0;
const GAP: f32 = 3.0;
/// Half the width of a marker's arrow, and what the arrow adds to its length.
const ARROW_SIZE: f32 = 4.0;
const ARROW_ROOM: f32 = 12.0;
const LONGEST_NAME: f32 = 130.0;
/// What is kept free for the marker that stands for all those without room.
const ROOM_FOR_THE_REST: f32 = 50.0;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Edge {
    Top,
    Left,
    Right,
    Bottom,
}

impl Edge {
    const ALL: [Self; 4] = [Self::Top, Self::Left, Self::Right, Self::Bottom];

    /// The edge that a place lies furthest beyond.
    fn towards(place: Pos2, screen: Rect) -> Self {
        let beyond = place - screen.clamp(place);
        if beyond.x.abs() >= beyond.y.abs() {
            if beyond.x < 0.0 { Self::Left } else { Self::Right }
        } else if beyond.y < 0.0 {
            Self::Top
        } else {
            Self::Bottom
        }
    }

    fn outwards(self) -> Vec2 {
        match self {
            Self::Top => Vec2::UP,
            Self::Left => Vec2::LEFT,
            Self::Right => Vec2::RIGHT,
            Self::Bottom => Vec2::DOWN,
        }
    }

    fn is_upright(self) -> bool {
        matches!(self, Self::Left | Self::Right)
    }

    /// How far lettering is turned, in radians. It stands with its head outwards at the sides.
    fn angle(self) -> f32 {
        self.outwards().x * FRAC_PI_2
    }

    /// The room of a marker that takes this stretch of the rail.
    fn rect(self, screen: Rect, along: Rangef) -> Rect {
        let middle = screen.center() + self.outwards() * (screen.size() + Vec2::splat(RAIL_WIDTH)) / 2.0;
        if self.is_upright() {
            Rect::from_x_y_ranges(Rangef::point(middle.x).expand(THICKNESS / 2.0), along)
        } else {
            Rect::from_x_y_ranges(along, Rangef::point(middle.y).expand(THICKNESS / 2.0))
        }
    }
}

struct Marker<'a> {
    beacon: &'a Beacon,
    name: Arc<Galley>,
    sentence: String,
    /// Where its middle would best be along the rail.
    wanted: f32,
}

impl Marker<'_> {
    fn length(&self) -> f32 {
        self.name.size().x + ARROW_ROOM + 2.0 * PADDING
    }
}

/// Shows the markers. Returns the beacon whose marker has been clicked.
pub fn ui<'a>(ui: &Ui, env: Env<'_>, desk: &KeyPlaces, beacons: &'a [Beacon]) -> Option<&'a Beacon> {
    let screen = desk.screen;
    let mut clicked = None;
    for edge in Edge::ALL {
        let rail = if edge.is_upright() { screen.y_range() } else { screen.x_range() };
        let mut markers = markers_at(ui, desk, beacons, edge);
        keep_those_that_fit(ui, env, &mut markers, rail);
        markers.sort_by(|one, other| one.wanted.total_cmp(&other.wanted));
        for (marker, along) in markers.iter().zip(spread_out(&markers, rail)) {
            if marker_ui(ui, marker, edge, edge.rect(screen, along)) {
                clicked = Some(marker.beacon);
            }
        }
    }
    clicked
}

fn one_line(ui: &Ui, text: &str) -> Arc<Galley> {
    let mut job = LayoutJob::simple_singleline(text.to_owned(), FontId::proportional(size::SMALL), SURROUND);
    job.wrap = TextWrapping::truncate_at_width(LONGEST_NAME);
    ui.painter().layout_job(job)
}

fn markers_at<'a>(ui: &Ui, desk: &KeyPlaces, beacons: &'a [Beacon], edge: Edge) -> Vec<Marker<'a>> {
    let mut markers = Vec::new();
    for beacon in beacons {
        let place = desk.screen_from_tile * beacon.place.center();
        if Edge::towards(place, desk.screen) == edge {
            let name = one_line(ui, &beacon.short_name);
            let wanted = if edge.is_upright() { place.y } else { place.x };
            markers.push(Marker { beacon, name, sentence: beacon.sentence.clone(), wanted });
        }
    }
    markers
}

/// The least urgent make way for one marker that counts them, and leads to the first of them.
fn keep_those_that_fit(ui: &Ui, env: Env<'_>, markers: &mut Vec<Marker<'_>>, rail: Rangef) {
    let length_of = |markers: &[Marker<'_>]| -> f32 { markers.iter().map(|marker| marker.length() + GAP).sum() };
    if markers.is_empty() || length_of(markers) <= rail.span() {
        return;
    }
    let fits = |count: &usize| length_of(&markers[..*count]) + ROOM_FOR_THE_REST <= rail.span();
    let kept = (0..markers.len()).take_while(fits).last().unwrap_or(0);
    let left_out = markers.len() - kept;

    markers.truncate(kept + 1);
    let rest = &mut markers[kept];
    rest.name = one_line(ui, &format!("+{left_out}"));
    rest.sentence = env.text_with("navigation-more", &[("count", &left_out), ("first", &rest.sentence)]);
    rest.wanted = rail.max;
}

/// The stretch of the rail for each marker: in their order, side by side, and near to where they are wanted.
fn spread_out(markers: &[Marker<'_>], rail: Rangef) -> Vec<Rangef> {
    let mut stretches = Vec::new();
    let mut free_from = rail.min;
    for marker in markers {
        let start = (marker.wanted - marker.length() / 2.0).max(free_from);
        stretches.push(Rangef::new(start, start + marker.length()));
        free_from = start + marker.length() + GAP;
    }
    let mut free_until = rail.max;
    for stretch in stretches.iter_mut().rev() {
        let end = stretch.max.min(free_until);
        *stretch = Rangef::new(end - stretch.span(), end);
        free_until = stretch.min - GAP;
    }
    stretches
}

/// Returns whether it has been clicked.
fn marker_ui(ui: &Ui, marker: &Marker<'_>, edge: Edge, rect: Rect) -> bool {
    let id = Id::unique(format!("marker {}", marker.sentence));
    let response = ui.interact(rect.expand(GAP / 2.0), id, Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, &marker.sentence));

    let painter = ui.painter();
    let is_lit = response.hovered() || response.has_focus();
    let rim = if is_lit { Stroke::new(1.5, Color32::WHITE) } else { Stroke::NONE };
    painter.rect(rect, THICKNESS / 2.0, marker.beacon.kind.colour(), rim, StrokeKind::Outside);

    // The marker is laid out as if it were level, and turned about its middle.
    let turned = |offset: Vec2| rect.center() + Rot2::from_angle(edge.angle()) * offset;
    let start = PADDING - marker.length() / 2.0;
    let name_corner = turned(vec2(start + ARROW_ROOM, -marker.name.size().y / 2.0 - 0.5));
    painter.add(TextShape::new(name_corner.round(), marker.name.clone(), SURROUND).with_angle(edge.angle()));

    let arrow = turned(vec2(start + ARROW_SIZE, 0.0));
    let ahead = edge.outwards() * ARROW_SIZE;
    let corners = vec![arrow + ahead, arrow - ahead * 0.7 - ahead.rot90(), arrow - ahead * 0.7 + ahead.rot90()];
    painter.add(Shape::convex_polygon(corners, SURROUND, Stroke::NONE));

    response.on_hover_cursor(CursorIcon::PointingHand).on_hover_text(&marker.sentence).clicked()
}
