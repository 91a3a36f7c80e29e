//! Help that is drawn over the desk and is no part of the real one.

use egui::{Color32, Pos2, Rect, Vec2};

use super::canvas::Canvas;
use super::palette::{GUIDE, OBSTACLE, YELLOW};
use super::plan::{dwarf_place, half_tracks, key_footprint, point, signal_place, window_rect};
use super::sizes;
use crate::layout::{Element, KeyId, Layout, NodeId, Role};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Marks {
    /// Keys that the mouse is keeping down.
    pub held: Vec<KeyId>,
    /// Keys that would complete the operation.
    pub destinations: Vec<KeyId>,
    /// Keys that the user is invited to press.
    pub hints: Vec<KeyId>,
    /// What is in the way of a refused operation.
    pub obstacles: Vec<Element>,
    /// Where vehicles are.
    pub vehicles: Vec<NodeId>,
}

pub fn held(canvas: &mut Canvas, at: Pos2, radius: f32) {
    canvas.ring(at, radius + 0.04, 0.19, Color32::from_black_alpha(150));
    canvas.ring(at, radius + 0.08, 0.11, Color32::WHITE);
}

pub fn destination(canvas: &mut Canvas, at: Pos2, radius: f32) {
    canvas.ring(at, radius + 0.02, 0.2, Color32::from_white_alpha(210));
    canvas.ring(at, radius + 0.06, 0.12, GUIDE);
}

pub fn obstacle(canvas: &mut Canvas, at: Pos2, radius: f32) {
    canvas.ring(at, radius + 0.16, 0.2, Color32::from_white_alpha(190));
    canvas.ring(at, radius + 0.2, 0.12, OBSTACLE);
}

impl Marks {
    pub(super) fn draw(&self, canvas: &mut Canvas, layout: &Layout) {
        line_track(canvas, layout, &self.vehicles, GUIDE);
        for element in &self.obstacles {
            mark_obstacle(canvas, layout, *element);
        }
        let places = |keys: &[KeyId]| {
            let footprints = keys.iter().map(|key| key_footprint(&layout.keys[*key]));
            footprints.map(|key| (key.core.center(), key.radius)).collect::<Vec<_>>()
        };
        for (at, radius) in places(&self.hints) {
            canvas.ring(at, radius + 0.2, 0.3, YELLOW.gamma_multiply(0.75));
            destination(canvas, at, radius);
        }
        for (at, radius) in places(&self.destinations) {
            destination(canvas, at, radius);
        }
        for (at, radius) in places(&self.held) {
            held(canvas, at, radius);
        }
    }
}

/// A line on either side of the track, which leaves the slits to be seen.
fn line_track(canvas: &mut Canvas, layout: &Layout, nodes: &[NodeId], colour: Color32) {
    for [from, to] in nodes.iter().flat_map(|node| half_tracks(&layout.nodes[*node])) {
        let aside = (to - from).normalized().rot90() * (sizes::TRACK_WIDTH / 2.0 + 0.07);
        for aside in [aside, -aside] {
            canvas.path([from + aside, to + aside], 0.11, colour);
        }
    }
}

fn mark_obstacle(canvas: &mut Canvas, layout: &Layout, element: Element) {
    let mut ring_key = |key: Option<KeyId>| {
        if let Some(key) = key.map(|key| key_footprint(&layout.keys[key])) {
            obstacle(canvas, key.core.center(), key.radius);
        }
    };
    match element {
        Element::Key(id) => ring_key(Some(id)),
        Element::Points(id) => ring_key(layout.key_with(Role::Points(id)).or_else(|| layout.lever_of_points(id))),
        Element::Line(id) => {
            ring_key(layout.lines[id].key);
            if let Some(at) = layout.lines[id].arrows {
                let arrows = Rect::from_center_size(point(at), sizes::ARROWS + Vec2::splat(0.4));
                canvas.frame(arrows, 0.3, 0.11, OBSTACLE);
            }
        }
        Element::Signal(id) => obstacle(canvas, signal_place(layout, id), 0.45),
        Element::Dwarf(id) => obstacle(canvas, dwarf_place(layout, id), 0.15),
        Element::Section(id) => line_track(canvas, layout, &layout.sections[id].nodes, OBSTACLE),
        Element::Route(id) => line_track(canvas, layout, &layout.routes[id].nodes, OBSTACLE),
        Element::Window(id) => canvas.frame(window_rect(&layout.windows[id]).expand(0.2), 0.2, 0.11, OBSTACLE),
        Element::Neighbour(_) => {}
    }
}
