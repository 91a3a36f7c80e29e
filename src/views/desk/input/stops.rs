//! The places that the keyboard's cursor can be on, and which of them an arrow key leads to.

use egui::{Key, Pos2, Rect, Vec2, vec2};

use crate::layout::{KeyRole, Layout, Section, SectionKind};
use crate::views::desk::geometry::centre;
use crate::views::desk::plan::Plan;
use crate::views::desk::target::Target;

/// Each arrow key with the direction in which it moves the cursor.
pub const ARROWS: [(Key, Vec2); 4] = [
    (Key::ArrowLeft, Vec2::LEFT),
    (Key::ArrowRight, Vec2::RIGHT),
    (Key::ArrowUp, Vec2::UP),
    (Key::ArrowDown, Vec2::DOWN),
];

/// What the cursor frames of a piece of track.
const TRACK_STOP: Vec2 = vec2(0.9, 0.5);
/// A stop counts as lying in a direction if it is at least this far ahead.
const LEAST_STEP: f32 = 0.2;
/// What a stop costs, against 1 for each tile ahead: for each tile to the side, and for the slope of the way there.
const SIDEWAYS_COST: f32 = 3.0;
const SLOPE_COST: f32 = 2.0;

/// Something that the cursor can be on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CursorStop {
    pub target: Target,
    /// The room that it takes.
    pub area: Rect,
}

impl CursorStop {
    /// Whether it is one of the keys that Ctrl and an arrow leap between.
    pub fn is_major(self, layout: &Layout) -> bool {
        let Target::Key(key) = self.target else { return false };
        matches!(layout.keys[key].role, KeyRole::Signal(_) | KeyRole::Line(_) | KeyRole::Group(_))
    }
}

/// Every key, and all else that has a menu or an explanation and no key.
pub fn all(layout: &Layout, plan: &Plan) -> Vec<CursorStop> {
    let keyless_signals = layout.signals.indices().filter(|signal| layout.signals[*signal].key.is_none());
    let mut targets: Vec<Target> = layout.keys.indices().map(Target::Key).collect();
    targets.extend(keyless_signals.map(Target::Signal));
    targets.extend(layout.lines.indices().map(Target::Arrows));
    targets.extend(layout.windows.indices().map(Target::Window));
    targets.extend(layout.instruments.iter().map(|fitted| Target::Instrument(fitted.kind)));

    let mut stops = Vec::new();
    for target in targets {
        if let Some(area) = plan.space.bounds_of(target) {
            stops.push(CursorStop { target, area });
        }
    }
    for section in layout.sections.iter().filter(|section| section.kind != SectionKind::Junction) {
        if let Some(stop) = stop_on_track(layout, section, &stops) {
            stops.push(stop);
        }
    }
    stops
}

/// The middle one of those tiles of a section that no other stop covers.
fn stop_on_track(layout: &Layout, section: &Section, others: &[CursorStop]) -> Option<CursorStop> {
    let mut free_tiles = Vec::new();
    for &node in &section.nodes {
        let area = Rect::from_center_size(centre(layout.nodes[node].tile), TRACK_STOP);
        let is_covered = others.iter().any(|other| other.area.contains(area.center()));
        if !is_covered {
            free_tiles.push(CursorStop { target: Target::Track(node), area });
        }
    }
    free_tiles.get(free_tiles.len() / 2).copied()
}

/// The nearest stop in a direction. One straight ahead wins over a nearer one to the side.
pub fn next_towards(stops: impl Iterator<Item = CursorStop>, from: Pos2, direction: Vec2) -> Option<CursorStop> {
    let mut best = None;
    let mut lowest_cost = f32::INFINITY;
    for stop in stops {
        let step = stop.area.center() - from;
        let ahead = step.dot(direction);
        if ahead <= LEAST_STEP {
            continue;
        }
        let sideways = step.dot(direction.rot90()).abs();
        let cost = ahead + SIDEWAYS_COST * sideways + SLOPE_COST * sideways / ahead;
        if cost < lowest_cost {
            best = Some(stop);
            lowest_cost = cost;
        }
    }
    best
}
