//! Where a train stands between two movements, and what it keeps from others there.

use super::Resources;
use crate::layout::{ControlKind, Direction, Layout, Lie, NodeId, PointsId, SectionId, WayIn};
use crate::railway::field::Service;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Stand {
    /// From tail to head.
    pub nodes: Vec<NodeId>,
    pub direction: Direction,
    /// The train has done its business here, and has only to get away.
    pub has_called: bool,
    /// A train cannot change ends while its rear is still being made up.
    pub can_reverse: bool,
    /// The train calls short of the end of its route. The nodes reach to that end, and it can only go on from there.
    pub keeps_route: bool,
    /// Z 9/69 §30: the overlap of that route, which no other train route may cross.
    pub overlap: Option<SectionId>,
    /// How the points lie that cannot move while the train is here, as far as that is known.
    pub lies: Vec<(PointsId, Lie)>,
}

impl Stand {
    /// A train on these nodes, over points that lie as `lie_of` says.
    pub fn on(
        layout: &Layout,
        nodes: Vec<NodeId>,
        direction: Direction,
        lie_of: impl Fn(PointsId) -> Option<Lie>,
    ) -> Self {
        let held = points_held_by(layout, &nodes).into_iter();
        let lies = held.filter_map(|points| Some((points, lie_of(points)?))).collect();
        Self { nodes, direction, has_called: false, can_reverse: true, keeps_route: false, overlap: None, lies }
    }

    /// A train that its neighbour has just sent.
    pub fn sent_by(layout: &Layout, way: WayIn) -> Self {
        let line = &layout.lines[way.line];
        let stand = Self::on(layout, line.end.into_iter().collect(), line.outward.opposite(), |_| None);
        Self { has_called: way.past, ..stand }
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

    pub fn reversed(&self) -> Self {
        let nodes = self.nodes.iter().rev().copied().collect();
        Self { nodes, direction: self.direction.opposite(), ..self.clone() }
    }

    /// The lies that nobody can have while the train is here, the train itself included.
    pub fn denied_lies(&self, layout: &Layout) -> Resources {
        let mut denied = Resources::default();
        for &(points, lie) in &self.lies {
            denied.add_lie(points, lie.other());
        }
        for points in points_held_by(layout, &self.nodes) {
            if self.lies.iter().all(|(known, _)| *known != points) {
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
            for section in self.nodes.iter().map(|node| layout.nodes[*node].section).chain(self.overlap) {
                blocked.add_overlap(section);
            }
        }
        blocked
    }
}

/// The points under a train, and at a frame all those whose lever it locks.
fn points_held_by(layout: &Layout, nodes: &[NodeId]) -> Vec<PointsId> {
    let covered = Resources::under(layout, nodes);
    let is_covered = |points: &PointsId| covered.has_section(layout.points[*points].section);
    let mut held: Vec<PointsId> = layout.points.indices().filter(is_covered).collect();
    for lever in layout.frame.all(ControlKind::Points) {
        if layout.sections_locking(lever).any(|section| covered.has_section(section)) {
            held.extend(layout.keys[lever].targets::<PointsId>());
        }
    }
    held.sort_unstable();
    held.dedup();
    held
}
