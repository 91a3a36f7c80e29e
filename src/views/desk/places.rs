//! Where the elements of a layout are on the desk, and where its keys are on the screen.

use egui::emath::TSTransform;
use egui::{Rect, Vec2};

use super::geometry::{centre, clusters, key_footprint};
use super::plan::Plan;
use super::target::Target;
use crate::layout::{Element, KeyId, KeyRole, Layout, NodeId};

/// Parts of one element that are at most this many tiles apart count as one place.
const ONE_PLACE: f32 = 0.8;
/// The room that the track on one tile counts as taking.
const TRACK_TILE: Vec2 = Vec2::new(1.0, 0.6);

/// The places of an element, in tiles. Points have two at a frame: their lever, and themselves in the diagram.
pub fn of_element(layout: &Layout, plan: &Plan, element: Element) -> Vec<Rect> {
    let targets = match element {
        Element::Key(key) => vec![Some(Target::Key(key))],
        Element::Window(window) => vec![Some(Target::Window(window))],
        Element::LevelCrossing(crossing) => vec![Some(Target::Key(layout.level_crossings[crossing].key))],
        Element::Signal(signal) => vec![layout.signals[signal].key.map(Target::Key), Some(Target::Signal(signal))],
        Element::Dwarf(dwarf) => vec![Some(Target::Key(layout.dwarfs[dwarf].key)), Some(Target::Dwarf(dwarf))],
        Element::Line(line) => vec![Some(Target::Arrows(line)), layout.lines[line].key.map(Target::Key)],
        Element::Points(points) => {
            let key = layout.key_with_role(KeyRole::Points(points)).or_else(|| layout.lever_of_points(points));
            vec![Some(Target::Points(points)), key.map(Target::Key)]
        }
        Element::Section(_) | Element::Route(_) | Element::Neighbour(_) => Vec::new(),
    };
    let bounds: Vec<Rect> = targets.into_iter().flatten().filter_map(|target| plan.space.bounds_of(target)).collect();
    if bounds.is_empty() { of_track(layout, &nodes_of(layout, element)) } else { clusters(bounds, ONE_PLACE) }
}

/// The places of some track. There are several where it goes on elsewhere on the desk.
pub fn of_track(layout: &Layout, nodes: &[NodeId]) -> Vec<Rect> {
    let tiles = nodes.iter().map(|node| Rect::from_center_size(centre(layout.nodes[*node].tile), TRACK_TILE));
    clusters(tiles, ONE_PLACE)
}

fn nodes_of(layout: &Layout, element: Element) -> Vec<NodeId> {
    match element {
        Element::Points(points) => vec![layout.points[points].node],
        Element::Line(line) => vec![layout.lines[line].node],
        _ => layout.sections_of(element).into_iter().flat_map(|id| &layout.sections[id].nodes).copied().collect(),
    }
}

/// Where the desk and its keys are on the screen in one frame.
#[derive(Clone)]
pub struct KeyPlaces {
    pub screen_from_tile: TSTransform,
    /// The part of the screen that shows the desk.
    pub screen: Rect,
    /// The keys that are on the shelf as well.
    pub(super) on_shelf: Vec<(KeyId, Rect)>,
    /// The key whose latest press was on the shelf.
    pub(super) pressed_on_shelf: Option<KeyId>,
}

impl KeyPlaces {
    /// Where the user sees a key: on the shelf if it was pressed there or is out of sight, and otherwise on the desk.
    pub fn of(&self, layout: &Layout, key: KeyId) -> Rect {
        let on_desk = self.screen_from_tile * key_footprint(&layout.keys[key]).bounds();
        let prefers_shelf = self.pressed_on_shelf == Some(key) || !self.screen.contains(on_desk.center());
        self.place_on_shelf(key).filter(|_| prefers_shelf).unwrap_or(on_desk)
    }

    pub fn place_on_shelf(&self, key: KeyId) -> Option<Rect> {
        self.on_shelf.iter().find(|(shelved, _)| *shelved == key).map(|(_, place)| *place)
    }

    /// The tiles that are on the screen.
    pub fn in_sight(&self) -> Rect {
        self.screen_from_tile.inverse() * self.screen
    }
}
