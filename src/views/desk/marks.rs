//! Help that is drawn over the desk and is no part of the real one.

use egui::{Color32, Pos2, Rect, Vec2};

use super::geometry::{half_tracks, key_footprint, point, signal_place, sizes, window_rect};
use super::paint::Canvas;
use super::paint::palette::{BLACK, GUIDE, OBSTACLE, PAPER, YELLOW};
use super::plan::Plan;
use crate::layout::{Element, ElementId, KeyId, KeyRole, Layout, NodeId};

/// The width of the lines beside marked track, and round marked arrows and windows.
const OUTLINE_WIDTH: f32 = 0.11;
/// From the edge of the track to the middle of the line beside it.
const TRACK_OUTLINE_GAP: f32 = 0.07;
/// The room between marked arrows or a marked window and the outer edge of the line round them.
const OUTLINE_MARGIN: f32 = 0.2;
/// From the edge of a key to where its ring no longer hides anything.
const WIDEST_RING: f32 = 0.45;
/// The paper round an engraved name that is drawn again.
const SLIP_MARGIN: f32 = 0.07;
/// The radii of the discs that a ring treats repeaters as.
const SIGNAL_RADIUS: f32 = 0.45;
const DWARF_RADIUS: f32 = 0.15;

/// What is to be marked on the desk.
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
    /// What is being pointed at in the outside view.
    pub pointed: Option<Element>,
    /// Where vehicles are.
    pub vehicles: Vec<NodeId>,
    /// The way that a train is to take.
    pub path: Vec<NodeId>,
}

impl Marks {
    pub(super) fn draw(&self, canvas: &mut Canvas, layout: &Layout, plan: &Plan) {
        dash_track(canvas, layout, &self.path);
        outline_track(canvas, layout, &self.vehicles, GUIDE);
        for element in &self.obstacles {
            mark_element(canvas, layout, plan, *element, Ring::Obstacle);
        }
        if let Some(element) = self.pointed {
            mark_element(canvas, layout, plan, element, Ring::Pointed);
        }
        for key in &self.hints {
            Ring::Hint.draw_round_key(canvas, layout, *key);
        }
        for key in &self.destinations {
            Ring::Destination.draw_round_key(canvas, layout, *key);
        }
        for key in &self.held {
            Ring::Held.draw_round_key(canvas, layout, *key);
        }
        draw_names_again(canvas, plan, |name| self.has_ring_over(layout, name));
    }

    /// Of the rings round keys, only those of hints and of obstacles are wide enough to hide a name.
    fn has_ring_over(&self, layout: &Layout, name: Rect) -> bool {
        let marked = self.obstacles.iter().chain(&self.pointed).filter_map(|element| KeyId::from_element(*element));
        let mut keys = self.hints.iter().copied().chain(marked);
        keys.any(|key| key_footprint(&layout.keys[key]).gap_to(name.into()) < WIDEST_RING)
    }
}

/// Draws the names that a ring has covered on top of it, each on a slip of paper.
pub(super) fn draw_names_again(canvas: &mut Canvas, plan: &Plan, is_covered: impl Fn(Rect) -> bool) {
    let engraved = plan.lettering.iter().map(|name| (name, name.rect.expand(SLIP_MARGIN)));
    let on_plates = plan.name_plates.iter().map(|name| (name, name.rect));
    for (name, slip) in engraved.chain(on_plates).filter(|(name, _)| is_covered(name.rect)) {
        canvas.plate(slip, SLIP_MARGIN, PAPER);
        canvas.text(name.rect.center(), name.letter_size, &name.text, BLACK);
    }
}

/// A mark round a key or a repeater. It is a bright band on a wider one, which sets it off from any background.
#[derive(Clone, Copy)]
pub(super) enum Ring {
    Held,
    Destination,
    /// That of a destination, in a yellow halo.
    Hint,
    Obstacle,
    /// In the colour of the ring that the outside view has round the same thing.
    Pointed,
}

/// One circle of a ring.
struct RingBand {
    /// From the edge of the marked thing to the band's inner edge.
    gap: f32,
    width: f32,
    colour: Color32,
}

impl Ring {
    /// From the lowest to the topmost.
    fn bands(self) -> Vec<RingBand> {
        match self {
            Self::Held => vec![
                RingBand { gap: 0.04, width: 0.19, colour: Color32::from_black_alpha(150) },
                RingBand { gap: 0.08, width: 0.11, colour: Color32::WHITE },
            ],
            Self::Destination => vec![
                RingBand { gap: 0.02, width: 0.2, colour: Color32::from_white_alpha(210) },
                RingBand { gap: 0.06, width: 0.12, colour: GUIDE },
            ],
            Self::Hint => {
                let mut bands = vec![RingBand { gap: 0.2, width: 0.3, colour: YELLOW.gamma_multiply(0.75) }];
                bands.extend(Self::Destination.bands());
                bands
            }
            Self::Pointed => vec![
                RingBand { gap: 0.14, width: 0.32, colour: Color32::from_black_alpha(170) },
                RingBand { gap: 0.2, width: 0.2, colour: YELLOW },
            ],
            Self::Obstacle => vec![
                RingBand { gap: 0.16, width: 0.2, colour: Color32::from_white_alpha(190) },
                RingBand { gap: 0.2, width: 0.12, colour: OBSTACLE },
            ],
        }
    }

    /// That of its topmost band.
    fn colour(self) -> Color32 {
        self.bands().last().map_or(GUIDE, |band| band.colour)
    }

    /// Draws the ring round a disc of this radius.
    pub fn draw(self, canvas: &mut Canvas, at: Pos2, radius: f32) {
        for band in self.bands() {
            canvas.ring(at, radius + band.gap, band.width, band.colour);
        }
    }

    fn draw_round_key(self, canvas: &mut Canvas, layout: &Layout, key: KeyId) {
        let footprint = key_footprint(&layout.keys[key]);
        self.draw(canvas, footprint.core.center(), footprint.radius);
    }
}

/// A line on either side of the track, which leaves the slits to be seen.
fn outline_track(canvas: &mut Canvas, layout: &Layout, nodes: &[NodeId], colour: Color32) {
    for [from, to] in nodes.iter().flat_map(|node| half_tracks(&layout.nodes[*node])) {
        let aside = (to - from).normalized().rot90() * (sizes::TRACK_WIDTH / 2.0 + TRACK_OUTLINE_GAP);
        canvas.path([from + aside, to + aside], OUTLINE_WIDTH, colour);
        canvas.path([from - aside, to - aside], OUTLINE_WIDTH, colour);
    }
}

/// A dashed line on either side of the track. It stands for an intention, so it must not look like a lit route.
fn dash_track(canvas: &mut Canvas, layout: &Layout, nodes: &[NodeId]) {
    for [from, to] in nodes.iter().flat_map(|node| half_tracks(&layout.nodes[*node])) {
        let aside = (to - from).normalized().rot90() * (sizes::TRACK_WIDTH / 2.0 + TRACK_OUTLINE_GAP);
        let dash = [from.lerp(to, 0.2), from.lerp(to, 0.8)];
        canvas.path(dash.map(|end| end + aside), OUTLINE_WIDTH, GUIDE);
        canvas.path(dash.map(|end| end - aside), OUTLINE_WIDTH, GUIDE);
    }
}

fn mark_element(canvas: &mut Canvas, layout: &Layout, plan: &Plan, element: Element, ring: Ring) {
    match element {
        Element::Key(key) => ring.draw_round_key(canvas, layout, key),
        Element::LevelCrossing(crossing) => ring.draw_round_key(canvas, layout, layout.level_crossings[crossing].key),
        Element::Points(points) => {
            if let Some(key) = layout.key_with_role(KeyRole::Points(points)).or_else(|| layout.lever_of_points(points))
            {
                ring.draw_round_key(canvas, layout, key);
            }
        }
        Element::Line(line) => {
            let line = &layout.lines[line];
            if let Some(key) = line.key {
                ring.draw_round_key(canvas, layout, key);
            }
            if let Some(at) = line.arrows {
                let outline = Rect::from_center_size(point(at), sizes::ARROWS + Vec2::splat(2.0 * OUTLINE_MARGIN));
                let corner_radius = 0.3;
                canvas.border(outline, corner_radius, OUTLINE_WIDTH, ring.colour());
            }
        }
        Element::Signal(signal) => ring.draw(canvas, signal_place(layout, signal), SIGNAL_RADIUS),
        Element::Dwarf(dwarf) => ring.draw(canvas, plan.dwarfs[dwarf], DWARF_RADIUS),
        Element::Section(section) => outline_track(canvas, layout, &layout.sections[section].nodes, ring.colour()),
        Element::Route(route) => outline_track(canvas, layout, &layout.routes[route].nodes, ring.colour()),
        Element::Window(window) => {
            let outline = window_rect(&layout.windows[window]).expand(OUTLINE_MARGIN);
            let corner_radius = 0.2;
            canvas.border(outline, corner_radius, OUTLINE_WIDTH, ring.colour());
        }
        Element::Neighbour(_) => {}
    }
}
