//! A small map of the desk, or of a part of it, with its routes and trains. It shows only what the lamps show.

use egui::emath::TSTransform;
use egui::{Color32, Painter, Rect};

use super::geometry::{half_tracks, point, rect_of};
use super::paint::palette::{RED, WHITE};
use super::paint::{Cached, Canvas, Lens};
use super::parts::{DeskScene, track};
use crate::layout::{KeyRole, Layout, Node};
use crate::railway::indications::Indications;

const BACKGROUND: Color32 = Color32::from_rgb(47, 57, 52);
const CASE: Color32 = Color32::from_rgb(62, 74, 68);
const TRACK: Color32 = Color32::from_rgb(122, 139, 127);
const CORNER_RADIUS: f32 = 4.0;
// In tiles. They are far bolder than on the desk, where a tile has ten times the room.
const TRACK_WIDTH: f32 = 0.4;
const LIGHT_RADIUS: f32 = 0.42;
const KEY_RADIUS: f32 = 0.4;

/// It keeps its picture from one frame to the next.
#[derive(Default)]
pub struct Minimap {
    ground: Cached<()>,
    lights: Cached<Indications>,
}

impl Minimap {
    /// Paints the tiles of `area` as large as they fit in `room`. Returns where the tiles are on the screen.
    pub(super) fn paint(&mut self, painter: &Painter, room: Rect, area: Rect, scene: DeskScene<'_>) -> TSTransform {
        let scale = (room.size() / area.size()).min_elem().max(f32::EPSILON);
        let screen_from_tile = TSTransform::new(room.center() - area.center() * scale, scale);
        let map = screen_from_tile * area;
        let ctx = painter.ctx();
        let lens = Lens::new(ctx, map, screen_from_tile);

        let painter = painter.with_clip_rect(map);
        painter.rect_filled(map, CORNER_RADIUS, BACKGROUND);
        let ground = || lens.draw(ctx, |canvas| draw_ground(canvas, scene.layout));
        self.ground.get_or_draw(lens, &(), ground).paint(&painter);
        let lights = || lens.draw(ctx, |canvas| draw_lights(canvas, scene));
        self.lights.get_or_draw(lens, scene.shown, lights).paint(&painter);
        screen_from_tile
    }
}

fn draw_ground(canvas: &mut Canvas, layout: &Layout) {
    for case in &layout.frame.cases {
        canvas.plate(rect_of(case.corners), 0.0, CASE);
    }
    for ends in layout.nodes.iter().flat_map(half_tracks) {
        canvas.path(ends, TRACK_WIDTH, TRACK);
    }
    for key in layout.keys.iter().filter(|key| matches!(key.role, KeyRole::Group(_) | KeyRole::Frame(..))) {
        canvas.disc(point(key.at), KEY_RADIUS, TRACK);
    }
}

fn draw_lights(canvas: &mut Canvas, scene: DeskScene<'_>) {
    if scene.layout.frame.is_mechanical {
        draw_occupied_sections(canvas, scene);
    } else if scene.shown.desk.lit {
        draw_slits(canvas, scene);
    }
}

fn draw_slits(canvas: &mut Canvas, scene: DeskScene<'_>) {
    for (slit, light) in scene.plan.slits.iter().zip(track::slit_lights(scene)) {
        if let Some(colour @ (RED | WHITE)) = light {
            canvas.capsule(slit.ends, LIGHT_RADIUS, colour);
        }
    }
}

/// A painted diagram shows no routes, and has one lamp for each track circuit.
fn draw_occupied_sections(canvas: &mut Canvas, DeskScene { layout, shown, .. }: DeskScene<'_>) {
    let is_lit = |node: &&Node| shown.sections[node.section].occupied && !shown.sections[node.section].bulb_out;
    for ends in layout.nodes.iter().filter(is_lit).flat_map(half_tracks) {
        canvas.capsule(ends, LIGHT_RADIUS, RED);
    }
}
