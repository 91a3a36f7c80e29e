//! Where a train stands between two movements, and what it keeps from others there.

use serde::{Deserialize, Serialize};

use super::resources::Resources;
use crate::layout::{ControlKind, Direction, Layout, Lie, NodeId, PointsId, SectionId, WayIn};
use crate::railway::field::Service;

/// A train at rest, with all about it that decides how it can go on.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Stand {
    /// The nodes under the train, from tail to head.
    pub nodes: Vec<NodeId>,
    pub direction: Direction,
    /// The train has done its business here, and has only to get away.
    pub has_called: bool,
    /// A train cannot change ends while its rear is still being made up.
    pub can_reverse: bool,
    /// The train calls short of the end of its route, and so keeps the rest of it locked. `nodes` then reach to that
    /// end, and the train can only go on from there.
    pub keeps_route: bool,
    /// Z 9/69 §30: the overlap of a route that is kept, which no other train route may cross.
    pub overlap: Option<SectionId>,
    /// How the points lie that cannot move while the train is here, as far as that is known.
    pub lies: Vec<(PointsId, Lie)>,
}

impl Stand {
    /// A train on these nodes that has yet to call, over points that lie as `lie_of` says.
    pub fn on(
        layout: &Layout,
        nodes: Vec<NodeId>,
        direction: Direction,
        lie_of: impl Fn(PointsId) -> Option<Lie>,
    ) -> Self {
        let mut lies = Vec::new();
        for points in points_held_by(layout, &nodes) {
            if let Some(lie) = lie_of(points) {
                lies.push((points, lie));
            }
        }
        Self { nodes, direction, has_called: false, can_reverse: true, keeps_route: false, overlap: None, lies }
    }

    /// A train that its neighbour has just sent, at the far end of its line.
    pub fn sent_by(layout: &Layout, way: WayIn) -> Self {
        let line = &layout.lines[way.line];
        let nodes = line.far_end.as_slice().to_vec();
        let stand = Self::on(layout, nodes, line.outward.opposite(), |_| None);
        // A train whose way leads past the station has no call to make.
        Self { has_called: way.bypasses_station, ..stand }
    }

    /// A train that starts here, made ready on this track.
    pub fn made_ready(layout: &Layout, service: &Service, track: SectionId) -> Self {
        let direction = service.starting_direction(layout, track);
        let stand = Self::on(layout, layout.nodes_along(track, direction), direction, |_| None);
        Self {
            has_called: service.calls_at(layout, track, direction),
            can_reverse: service.is_made_up_within(layout, track),
            ..stand
        }
    }

    /// The same train after it has changed ends.
    pub fn reversed(&self) -> Self {
        let nodes = self.nodes.iter().rev().copied().collect();
        Self { nodes, direction: self.direction.opposite(), ..self.clone() }
    }

    /// Whether the train has ended here, and is only to be put away.
    pub fn is_empty_stock(&self, service: &Service) -> bool {
        self.has_called && service.to.is_none()
    }

    /// Whether the train starts here, and has yet to be brought from its siding to its platform.
    pub fn is_being_fetched(&self, service: &Service) -> bool {
        !self.has_called && service.from.is_none()
    }

    /// The lies that nobody can have while the train is here, the train itself included.
    pub fn denied_lies(&self, layout: &Layout) -> Resources {
        let mut denied = Resources::default();
        for &(points, lie) in &self.lies {
            denied.add_lie(points, lie.other());
        }

        // Points whose lie is not known cannot be relied on either way.
        for points in points_held_by(layout, &self.nodes) {
            let is_lie_known = self.lies.iter().any(|(known, _)| *known == points);
            if !is_lie_known {
                denied.add_lie(points, Lie::Left);
                denied.add_lie(points, Lie::Right);
            }
        }
        denied
    }

    /// All that the train keeps from others.
    pub fn blocks(&self, layout: &Layout) -> Resources {
        let mut blocked = self.denied_lies(layout);
        blocked.add_all(&Resources::under(layout, &self.nodes));
        if self.keeps_route {
            for &node in &self.nodes {
                blocked.add_overlap(layout.nodes[node].section);
            }
            if let Some(overlap) = self.overlap {
                blocked.add_overlap(overlap);
            }
        }
        blocked
    }
}

/// The points that cannot move while a train is on these nodes: those under it, and all on any lever that it locks.
fn points_held_by(layout: &Layout, nodes: &[NodeId]) -> Vec<PointsId> {
    let covered = Resources::under(layout, nodes);
    let is_covered = |points: &PointsId| covered.has_section(layout.points[*points].section);
    let mut held: Vec<PointsId> = layout.points.indices().filter(is_covered).collect();

    for lever in layout.frame.controls_of_kind(ControlKind::Points) {
        if layout.sections_locking(lever).any(|section| covered.has_section(section)) {
            held.extend(layout.keys[lever].targets_of_kind::<PointsId>());
        }
    }
    held.sort_unstable();
    held.dedup();
    held
}
