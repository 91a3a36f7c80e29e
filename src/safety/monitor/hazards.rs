//! What forbids sending a movement where the interlocking does not protect it (Z 9/69 §26, §46, §56.9).

use std::time::Duration;

use super::Change;
use super::scene::Scene;
use super::stretch::{Stretch, head_of};
use super::ways::Way;
use crate::base::Time;
use crate::layout::{Apparatus, Direction, Element, Layout, LineId, NodeId, PointsId};
use crate::railway::field::{FaultKind, Happening, TrainView};
use crate::railway::indications::Detection;
use crate::simulation::Event;

/// How long a neighbour's word is good.
const WORD: Duration = Duration::from_secs(10 * 60);

/// The lines that a neighbour has declared clear for one train, and until when.
#[derive(Clone, Debug, Default)]
pub(super) struct Words(Vec<(LineId, Time)>);

impl Words {
    pub fn note(&mut self, change: &Change) {
        let layout = change.layout;
        for (time, event) in change.events {
            match event {
                Event::Answered(line, clear) => {
                    self.0.retain(|(given, _)| given != line);
                    self.0.extend(clear.then_some((*line, *time + WORD)));
                }
                Event::Printed(print) => self.0.retain(|(line, _)| print.element != Some((*line).into())),
                Event::Train(name, Happening::Reached(section)) => self.0.retain(|(line, _)| {
                    let line = &layout.lines[*line];
                    let is_leaving = change.now.train(name).is_some_and(|train| train.direction == line.outward);
                    !(is_leaving && layout.nodes[line.node].section == *section)
                }),
                _ => {}
            }
        }
        for placed in change.placed_vehicles() {
            let section = layout.nodes[head_of(placed)].section;
            self.0.retain(|(line, _)| !layout.lines[*line].sections.contains(&section));
        }
    }

    fn has(&self, line: LineId, now: Time) -> bool {
        self.0.iter().any(|(given, until)| *given == line && now < *until)
    }

    /// Whether these nodes lead on to a line for which the neighbour has not given its word.
    pub fn is_lacking(&self, change: &Change, nodes: &[NodeId], direction: Direction) -> bool {
        change.layout.lines.iter_enumerated().any(|(id, line)| {
            let enters = (line.outward == direction || line.by_route) && nodes.contains(&line.node);
            enters && !self.has(id, change.now.time)
        })
    }

    /// Whether the neighbour answers for what is on this node.
    pub fn covers(&self, change: &Change, node: NodeId) -> bool {
        let layout = change.layout;
        let mut lines = layout.lines.iter_enumerated();
        lines.any(|(id, line)| line.sections.contains(&layout.nodes[node].section) && self.has(id, change.now.time))
    }
}

impl Change<'_> {
    /// Whether an order sends a movement over track that is not clear, over points that are not detected, or against
    /// the direction of its line. Shunting may run up to vehicles.
    pub(super) fn is_unfit(&self, scene: &Scene, train: &TrainView, stretch: &Stretch, words: &Words) -> bool {
        let layout = self.layout;
        let mut taken = others(scene, train).flat_map(|other| &other.nodes);
        let is_blocked =
            !train.shunting && taken.any(|node| stretch.is_fouled_at(layout, *node) && !words.covers(self, *node));
        let is_undetected = |points: PointsId| {
            scene.shown.points[points].detection != Detection::Home && scene.wedge_of(points).is_none()
        };
        let is_against_traffic = layout.section_of(stretch.nodes[0]).line.is_some_and(|line| {
            !layout.lines[line].by_route && scene.shown.lines[line].flow != layout.lines[line].flow_of(train.direction)
        });
        is_blocked
            || is_against_traffic
            || stretch.points(layout).any(|(points, _)| is_undetected(points))
            || has_loose_points(layout, scene, stretch)
    }

    /// Whether a movement that no route protects has points wrong or loose ahead, or another movement in its way.
    pub(super) fn is_exposed(&self, train: &TrainView, ways: &[Way]) -> bool {
        let layout = self.layout;
        let stretch = Stretch::ahead_of(layout, self.now, train);
        let is_met = |node: &NodeId| layout.section_of(*node).line.is_none() && stretch.is_fouled_at(layout, *node);
        let is_own = |way: &Way| {
            let is_along = stretch.nodes.contains(&way.start()) || way.touches(head_of(train));
            way.direction == train.direction && is_along && (!train.shunting || matches!(way.from, Element::Dwarf(_)))
        };
        let mut moving = others(self.now, train).filter(|other| other.kmh > 0);
        let misses_track = train.kicked_to.is_some_and(|track| {
            train.kmh > 0 && stretch.nodes.iter().all(|node| layout.nodes[*node].section != track)
        });
        misses_track
            || has_loose_points(layout, self.now, &stretch)
            || ways.iter().any(|way| !is_own(way) && way.nodes().iter().any(is_met))
            || moving.any(|other| Stretch::ahead_of(layout, self.now, other).nodes.iter().any(is_met))
    }
}

fn others<'a>(scene: &'a Scene, train: &'a TrainView) -> impl Iterator<Item = &'a TrainView> {
    scene.trains.iter().filter(|other| other.id != train.id)
}

/// At a frame it will do that points lie right. At a desk they must also be locked, secured or wedged.
fn has_loose_points(layout: &Layout, scene: &Scene, stretch: &Stretch) -> bool {
    stretch.points(layout).any(|(points, needed)| {
        let is_open = match scene.shown.points[points].detection {
            Detection::Home => false,
            Detection::Moving => true,
            Detection::Lost => scene.has_fault(FaultKind::Obstruction, points),
        };
        needed.is_some_and(|lie| lie != scene.lie_of(points))
            || (is_open && scene.wedge_of(points).is_none())
            || !(layout.apparatus == Apparatus::Frame || scene.is_held(layout, points))
    })
}
