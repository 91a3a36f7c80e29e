//! Where an open signal really leads, found by following the points over the track graph.

use crate::layout::{Apparatus, Direction, Element, Layout, Lie, NodeId, PointsId, SectionId, SectionKind, SignalId};
use crate::railway::field::TrainView;
use crate::railway::indications::{Aspect, DwarfAspect, Indications};

/// The track that a signal or dwarf offers to a driver.
#[derive(Clone, Debug)]
pub(super) struct Way {
    pub from: Element,
    pub direction: Direction,
    /// The node that the signal stands on, then each one up to the next signal.
    nodes: Vec<NodeId>,
}

/// Whether a driver may pass this aspect.
pub(super) fn is_open(aspect: Aspect) -> bool {
    !matches!(aspect, Aspect::Stop | Aspect::Dark)
}

pub(super) fn open_ways(layout: &Layout, shown: &Indications) -> Vec<Way> {
    let signals = layout.signals.indices().filter(|id| is_open(shown.signals[*id].aspect));
    let dwarfs = layout.dwarfs.iter_enumerated().filter(|(id, _)| shown.dwarfs[*id].aspect != DwarfAspect::Stop);
    // A frame's shunting signals lock nothing, and so offer no way.
    let shunting = dwarfs.filter(|_| layout.apparatus == Apparatus::Desk).map(|(id, dwarf)| {
        let mut nodes =
            follow(layout, shown, dwarf.node, dwarf.facing, |node| layout.nodes[node].is_guarded(dwarf.facing));
        // Shunting ends where the line begins.
        let limit = nodes.iter().skip(1).position(|node| layout.section_of(*node).line.is_some());
        nodes.truncate(limit.map_or(nodes.len(), |limit| limit + 1));
        Way { from: id.into(), direction: dwarf.facing, nodes }
    });
    signals.map(|id| Way::from_signal(layout, shown, id)).chain(shunting).collect()
}

/// The nodes from `start` up to the first one after it at which the way `ends`.
pub(super) fn follow(
    layout: &Layout,
    shown: &Indications,
    start: NodeId,
    direction: Direction,
    ends: impl Fn(NodeId) -> bool,
) -> Vec<NodeId> {
    let mut nodes = Vec::new();
    for node in layout.way_from(start, direction, |points| shown.points[points].lie) {
        nodes.push(node);
        if node != start && ends(node) {
            break;
        }
    }
    nodes
}

impl Way {
    pub fn from_signal(layout: &Layout, shown: &Indications, id: SignalId) -> Self {
        let direction = layout.signals[id].facing;
        let is_locked = |node: NodeId| shown.sections[layout.nodes[node].section].locked;
        // At a frame, a route may end with a track that has no signal.
        let ends_unsignalled = |node: NodeId| {
            let next = || layout.nodes[node].next(direction, |points| shown.points[points].lie);
            let is_track = layout.apparatus == Apparatus::Frame && layout.section_of(node).kind == SectionKind::Track;
            is_track && is_locked(node) && next().is_some_and(|next| !is_locked(next))
        };
        let from = |start| {
            let ends = |node: NodeId| layout.nodes[node].signal[direction].is_some() || ends_unsignalled(node);
            Self { from: id.into(), direction, nodes: follow(layout, shown, start, direction, ends) }
        };
        if !layout.frame.group_signals.contains(&id) {
            return from(layout.signals[id].node);
        }
        // A signal for several tracks is meant for the one from which the points lead, over locked track.
        let posts = layout.nodes.indices().filter(|node| layout.nodes[*node].signal[direction] == Some(id));
        let flaws = |way: &Self| {
            let against = way.points(layout).filter(|(id, lie)| lie.is_some_and(|lie| lie != shown.points[*id].lie));
            against.count() + way.nodes().iter().filter(|node| !is_locked(**node)).count()
        };
        posts.map(from).min_by_key(flaws).unwrap_or_else(|| from(layout.signals[id].node))
    }

    /// The node that the signal stands on.
    pub fn start(&self) -> NodeId {
        self.nodes[0]
    }

    /// The main signal at its end.
    pub fn next_signal(&self, layout: &Layout) -> Option<SignalId> {
        layout.nodes[*self.nodes().last()?].signal[self.direction]
    }

    /// In millimetres.
    pub fn length(&self, layout: &Layout) -> i64 {
        self.nodes().iter().map(|node| layout.nodes[*node].length).sum()
    }

    /// Whether it runs through the section of this node.
    pub fn uses(&self, layout: &Layout, node: NodeId) -> bool {
        self.nodes().iter().any(|own| layout.nodes[*own].section == layout.nodes[node].section)
    }

    /// Whether a train stands on both sides of the signal.
    pub fn is_straddled_by(&self, train: &TrainView) -> bool {
        self.nodes.iter().take(2).all(|node| train.nodes.contains(node))
    }

    /// The nodes beyond the signal.
    pub fn nodes(&self) -> &[NodeId] {
        &self.nodes[1..]
    }

    /// Whether it starts from this node or runs over it.
    pub fn touches(&self, node: NodeId) -> bool {
        self.nodes.contains(&node)
    }

    /// In running order, each once.
    pub fn sections(&self, layout: &Layout) -> Vec<SectionId> {
        let mut sections: Vec<SectionId> = self.nodes().iter().map(|node| layout.nodes[*node].section).collect();
        sections.dedup();
        sections
    }

    /// Its points, with the lie that they must have where it runs over them from a leg to the toe.
    pub fn points<'a>(&'a self, layout: &'a Layout) -> impl Iterator<Item = (PointsId, Option<Lie>)> + 'a {
        points_along(layout, &self.nodes, self.direction)
    }
}

/// The points on all but the first of a row of nodes, with the lie that a movement from a leg to the toe needs.
pub(super) fn points_along<'a>(
    layout: &'a Layout,
    nodes: &'a [NodeId],
    direction: Direction,
) -> impl Iterator<Item = (PointsId, Option<Lie>)> + 'a {
    nodes.windows(2).filter_map(move |pair| {
        let node = &layout.nodes[pair[1]];
        Some((node.points()?, node.lie_towards(direction.opposite(), pair[0]).map(|(_, lie)| lie)))
    })
}
