//! One movement of a train, from where it stands to where it can next wait.
//!
//! An *index* in this module and its users is one into the nodes of a movement:
//!
//! ```text
//! index  0       start                       last_index()
//!        |=train==>|----route----|----route----|
//! ```

use serde::{Deserialize, Serialize};

use super::resources::Resources;
use super::stand::Stand;
use crate::layout::{Direction, Layout, Lie, LineId, NodeId, PointsId, RouteId, RouteStart, SectionId};
use crate::railway::field::TrainView;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Movement {
    pub direction: Direction,
    pub kind: MovementKind,
    /// From the train's tail to the end of the way.
    pub nodes: Vec<NodeId>,
    /// The index of the train's head as the movement begins.
    pub start: usize,
    /// In running order. Shunting at a frame has none.
    pub routes: Vec<RouteId>,
    /// The points on the way, and those that protect its flanks.
    pub points: Vec<PointsNeed>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum MovementKind {
    /// Under main signals, over track that is proved clear.
    Train,
    /// Slowly and on sight, within the station.
    Shunting,
}

impl MovementKind {
    /// How a train is being driven at present.
    pub fn of(train: &TrainView) -> Self {
        if train.is_shunting { Self::Shunting } else { Self::Train }
    }
}

/// Points that must lie one way until the train has left a section.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct PointsNeed {
    pub section: SectionId,
    pub points: PointsId,
    pub lie: Lie,
}

/// Building a movement.
impl Movement {
    /// A movement that has not yet got anywhere.
    pub fn starting_at(stand: &Stand, kind: MovementKind) -> Self {
        Self {
            direction: stand.direction,
            kind,
            nodes: stand.nodes.clone(),
            start: stand.nodes.len() - 1,
            routes: Vec::new(),
            points: Vec::new(),
        }
    }

    /// This movement, carried on over a route. None unless the route begins at its end, or under the train.
    pub fn over(&self, layout: &Layout, id: RouteId) -> Option<Self> {
        let route = &layout.routes[id];
        if route.direction != self.direction {
            return None;
        }

        // The movement may have run into the route already, and must then have come along it.
        let covered = route.nodes.iter().position(|node| *node == self.end()).map_or(0, |index| index + 1);
        let (behind, ahead) = route.nodes.split_at(covered);
        let comparable = &behind[covered.saturating_sub(self.nodes.len())..];
        let has_run_in = !behind.is_empty() && self.nodes.ends_with(comparable);
        if !has_run_in && !leads_into(layout, self.end(), id) {
            return None;
        }

        let mut longer = self.clone();
        longer.nodes.extend(ahead);
        longer.routes.push(id);
        for step in &route.steps {
            let needs = step.locked_points().map(|(points, lie)| PointsNeed { section: step.section, points, lie });
            longer.points.extend(needs);
        }
        Some(longer)
    }

    /// This movement and the one that goes on from its end, as one.
    pub fn followed_by(&self, next: &Self) -> Self {
        let mut both = self.clone();
        both.nodes.extend(&next.nodes[next.start + 1..]);
        both.routes.extend(&next.routes);
        both.points.extend(&next.points);
        both
    }
}

/// Where a movement goes.
impl Movement {
    pub fn is_shunting(&self) -> bool {
        self.kind == MovementKind::Shunting
    }

    pub fn last_index(&self) -> usize {
        self.nodes.len() - 1
    }

    /// The last node of the way.
    pub fn end(&self) -> NodeId {
        self.nodes[self.last_index()]
    }

    pub fn index_of(&self, node: NodeId) -> Option<usize> {
        self.nodes.iter().position(|own| *own == node)
    }

    pub fn section_at(&self, layout: &Layout, index: usize) -> SectionId {
        layout.nodes[self.nodes[index]].section
    }

    /// The section in which the way ends.
    pub fn last_section(&self, layout: &Layout) -> SectionId {
        layout.nodes[self.end()].section
    }

    /// Whether a signal faces the movement at the end of the node with this index.
    pub fn has_signal_at(&self, layout: &Layout, index: usize) -> bool {
        layout.nodes[self.nodes[index]].signal[self.direction].is_some()
    }

    pub fn ends_at_signal(&self, layout: &Layout) -> bool {
        self.has_signal_at(layout, self.last_index())
    }

    /// The signal or dwarf of the first route.
    pub fn first_stop_signal(&self, layout: &Layout) -> Option<RouteStart> {
        self.routes.first().map(|route| layout.routes[*route].start)
    }

    /// Whether the train stands *astride* the signal or dwarf of its first route, with its head already beyond it.
    pub fn begins_astride(&self, layout: &Layout) -> bool {
        let head = self.nodes[self.start];
        self.routes.first().is_some_and(|route| layout.routes[*route].nodes.contains(&head))
    }

    /// The lines that the movement leaves by, one after the other.
    pub fn lines<'a>(&'a self, layout: &'a Layout) -> impl Iterator<Item = LineId> + 'a {
        self.routes.iter().filter_map(|route| layout.routes[*route].exit_line)
    }

    /// The points that a train with its head at this index has yet to run on to. Flank points are not among them.
    pub fn points_beyond<'a>(&'a self, layout: &'a Layout, head: usize) -> impl Iterator<Item = PointsNeed> + 'a {
        let ahead = self.nodes.get(head + 1..).unwrap_or_default();
        self.points.iter().copied().filter(move |need| ahead.contains(&layout.points[need.points].node))
    }

    /// How many points the movement takes by their diverging leg.
    pub fn turns(&self, layout: &Layout) -> usize {
        self.points_beyond(layout, self.start).filter(|need| need.lie != layout.points[need.points].normal).count()
    }

    /// Millimetres from the end of the node at one index to the end of the node at a later one.
    pub fn distance(&self, layout: &Layout, from: usize, to: usize) -> i64 {
        let between = self.nodes.get(from + 1..=to).unwrap_or_default();
        between.iter().map(|node| layout.nodes[*node].length).sum()
    }

    /// Millimetres from the end of the node at this index to the end of the way.
    pub fn distance_to_end(&self, layout: &Layout, from: usize) -> i64 {
        self.distance(layout, from, self.last_index())
    }
}

/// What a movement takes up.
impl Movement {
    /// The sections that the movement runs on to, and the lies of its points. They must be free for it to begin.
    pub fn uses(&self, layout: &Layout) -> Resources {
        let mut used = Resources::under(layout, &self.nodes[self.start..]);
        used.remove_all(&Resources::under(layout, &self.nodes[..=self.start]));
        for need in &self.points {
            used.add_lie(need.points, need.lie);
        }
        used
    }

    /// What it uses, with its overlaps and the whole of its lines, on which no train may be coming the other way.
    pub fn needs(&self, layout: &Layout) -> Resources {
        let mut needed = self.uses(layout);
        for route in self.routes.iter().map(|id| &layout.routes[*id]).filter(|route| route.is_train_route()) {
            for section in route.sections() {
                needed.add_overlap(section);
            }
            if let Some(overlap) = route.overlap {
                needed.add_overlap(overlap);
            }
        }
        for line in self.lines(layout) {
            for &section in &layout.lines[line].sections {
                needed.add_section(section);
            }
        }
        needed
    }

    /// What the movement still keeps from others once the train's tail is at this index.
    pub fn reserves(&self, layout: &Layout, tail: usize) -> Resources {
        let mut reserved = Resources::under(layout, &self.nodes[tail..]);
        for need in &self.points {
            if reserved.has_section(need.section) {
                reserved.add_lie(need.points, need.lie.other());
            }
        }
        reserved
    }
}

/// Whether a route begins right after this node.
pub(crate) fn leads_into(layout: &Layout, node: NodeId, route: RouteId) -> bool {
    let route = &layout.routes[route];
    layout.nodes[node].arms(route.direction).iter().any(|arm| arm.to == route.nodes[0])
}
