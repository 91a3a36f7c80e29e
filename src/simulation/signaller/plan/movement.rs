//! One movement of a train, from where it stands to where it next can wait.

use super::{Resources, Stand};
use crate::layout::{Direction, Layout, Lie, LineId, NodeId, PointsId, RouteId, SectionId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Movement {
    pub direction: Direction,
    pub is_shunting: bool,
    /// From the train's tail to the end of the way.
    pub nodes: Vec<NodeId>,
    /// The place of the train's head among the nodes, as the movement begins.
    pub start: usize,
    /// In running order. Shunting at a frame has none.
    pub routes: Vec<RouteId>,
    pub points: Vec<PointsNeed>,
}

/// Points that must lie one way until the train has left a section.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PointsNeed {
    pub section: SectionId,
    pub points: PointsId,
    pub lie: Lie,
}

impl Movement {
    /// A movement that has not yet got anywhere.
    pub fn from(stand: &Stand, is_shunting: bool) -> Self {
        Self {
            direction: stand.direction,
            is_shunting,
            nodes: stand.nodes.clone(),
            start: stand.nodes.len() - 1,
            routes: Vec::new(),
            points: Vec::new(),
        }
    }

    pub fn end(&self) -> NodeId {
        self.nodes[self.nodes.len() - 1]
    }

    pub fn place_of(&self, node: NodeId) -> Option<usize> {
        self.nodes.iter().position(|own| *own == node)
    }

    /// The same, carried on over a route that begins at its end or under the train. None where the route does not.
    pub fn over(&self, layout: &Layout, id: RouteId) -> Option<Self> {
        let route = &layout.routes[id];
        let follows_on = layout.nodes[self.end()].arms(self.direction).iter().any(|arm| arm.to == route.nodes[0]);
        let covered = route.nodes.iter().position(|node| *node == self.end()).map_or(0, |place| place + 1);
        let shared = covered.min(self.nodes.len());
        let lies_under = covered > 0 && self.nodes.ends_with(&route.nodes[covered - shared..covered]);
        if route.direction != self.direction || !(follows_on || lies_under) {
            return None;
        }
        let mut longer = self.clone();
        longer.nodes.extend(&route.nodes[covered..]);
        longer.routes.push(id);
        for step in &route.steps {
            let needs = step.all_points().map(|(points, lie)| PointsNeed { section: step.section, points, lie });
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

    /// Whether the train's head stands beyond the signal or dwarf of its first route.
    pub fn begins_astride(&self, layout: &Layout) -> bool {
        let head = self.nodes[self.start];
        self.routes.first().is_some_and(|route| layout.routes[*route].nodes.contains(&head))
    }

    /// The lines that the movement leaves by, one after the other.
    pub fn lines<'a>(&'a self, layout: &'a Layout) -> impl Iterator<Item = LineId> + 'a {
        self.routes.iter().filter_map(|route| layout.routes[*route].line)
    }

    /// What must be free for the movement to begin.
    pub fn uses(&self, layout: &Layout) -> Resources {
        let mut used = Resources::under(layout, &self.nodes[self.start..]);
        used.remove_all(&Resources::under(layout, &self.nodes[..=self.start]));
        for need in &self.points {
            used.add_lie(need.points, need.lie);
        }
        used
    }

    /// The same with the overlaps, and the whole of the lines, on which no train may be coming the other way.
    pub fn needs(&self, layout: &Layout) -> Resources {
        let mut needed = self.uses(layout);
        for route in self.routes.iter().map(|route| &layout.routes[*route]).filter(|route| route.is_train()) {
            for section in route.sections().chain(route.overlap) {
                needed.add_overlap(section);
            }
        }
        for line in self.lines(layout) {
            needed.add_all(&Resources::of_sections(layout.lines[line].sections.iter().copied()));
        }
        needed
    }

    /// What the movement keeps from others while the train's tail is at this place.
    pub fn reserves(&self, layout: &Layout, tail: usize) -> Resources {
        let mut reserved = Resources::under(layout, &self.nodes[tail..]);
        for need in &self.points {
            if reserved.has_section(need.section) {
                reserved.add_lie(need.points, need.lie.other());
            }
        }
        reserved
    }

    /// The points that the train has yet to run on to from this place, as against those on its flanks.
    pub fn points_beyond<'a>(&'a self, layout: &'a Layout, head: usize) -> impl Iterator<Item = PointsNeed> + 'a {
        let ahead = self.nodes.get(head + 1..).unwrap_or_default();
        self.points.iter().copied().filter(move |need| ahead.contains(&layout.points[need.points].node))
    }

    /// Millimetres from the end of one of its nodes to the end of a later one.
    pub fn distance(&self, layout: &Layout, from: usize, to: usize) -> i64 {
        let between = self.nodes.get(from + 1..=to).unwrap_or_default();
        between.iter().map(|node| layout.nodes[*node].length).sum()
    }
}
