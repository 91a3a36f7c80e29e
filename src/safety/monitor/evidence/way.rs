//! Where an open signal really leads.
//!
//! The interlocking takes that from its list of routes. The monitor follows the points over the track graph instead.

use super::any_signal::AnySignal;
use crate::layout::{Direction, DwarfId, Layout, Lie, NodeId, PointsId, SectionId, SectionKind, SignalId};
use crate::railway::field::TrainView;
use crate::railway::indications::Indications;
use crate::safety::practice::SafetyPractice;

/// The track that a signal offers to a driver, as the desk shows the points to lie.
#[derive(Clone, Debug)]
pub(crate) struct Way {
    pub signal: AnySignal,
    pub direction: Direction,
    /// The node that the signal stands on, then each one up to the next signal. It is never empty.
    nodes: Vec<NodeId>,
}

impl Way {
    /// The ways of all open signals: first those of main signals, then those of dwarfs.
    pub fn all_open(layout: &Layout, shown: &Indications) -> Vec<Self> {
        let mut ways = Vec::new();
        for signal in layout.signals.indices() {
            if AnySignal::Main(signal).is_open(shown) {
                ways.push(Self::of_main_signal(layout, shown, signal));
            }
        }

        // A shunting signal that locks nothing offers no way.
        if SafetyPractice::of(layout).has_shunting_routes {
            for dwarf in layout.dwarfs.indices() {
                if AnySignal::Dwarf(dwarf).is_open(shown) {
                    ways.push(Self::of_dwarf(layout, shown, dwarf));
                }
            }
        }
        ways
    }

    /// The way beyond a main signal, whether or not the signal is open.
    pub fn of_main_signal(layout: &Layout, shown: &Indications, signal: SignalId) -> Self {
        if layout.frame.group_signals.contains(&signal)
            && let Some(way) = Self::of_group_signal(layout, shown, signal)
        {
            return way;
        }
        Self::starting_at(layout, shown, signal, layout.signals[signal].node)
    }

    /// A group signal serves several tracks. It is meant for the one from which the points lead, over locked track.
    fn of_group_signal(layout: &Layout, shown: &Indications, signal: SignalId) -> Option<Self> {
        let direction = layout.signals[signal].facing;
        let track_ends = layout.nodes.indices().filter(|node| layout.nodes[*node].signal[direction] == Some(signal));
        let candidates = track_ends.map(|start| Self::starting_at(layout, shown, signal, start));
        candidates.min_by_key(|way| way.count_flaws(layout, shown))
    }

    /// How many of its points lie against it, and how many of its nodes are not locked.
    fn count_flaws(&self, layout: &Layout, shown: &Indications) -> usize {
        let against = self.points(layout).filter(|points| points.is_blocked_by(shown.points[points.id].lie));
        let unlocked = self.nodes_beyond().iter().filter(|node| !is_locked(layout, shown, **node));
        against.count() + unlocked.count()
    }

    /// The way of a main signal for a train that waits on `start`.
    fn starting_at(layout: &Layout, shown: &Indications, signal: SignalId, start: NodeId) -> Self {
        let direction = layout.signals[signal].facing;
        let is_end = |node: NodeId| {
            layout.nodes[node].signal[direction].is_some()
                || layout.is_dead_end(node, direction)
                || ends_without_signal(layout, shown, node, direction)
        };
        let nodes = follow_track(layout, shown, start, direction, is_end);
        Self { signal: AnySignal::Main(signal), direction, nodes }
    }

    fn of_dwarf(layout: &Layout, shown: &Indications, dwarf: DwarfId) -> Self {
        let direction = layout.dwarfs[dwarf].facing;
        let is_end = |node: NodeId| layout.nodes[node].is_guarded(direction);
        let mut nodes = follow_track(layout, shown, layout.dwarfs[dwarf].node, direction, is_end);

        // Shunting ends where the line begins.
        let first_on_line = (1..nodes.len()).find(|index| layout.section_of(nodes[*index]).line.is_some());
        if let Some(index) = first_on_line {
            nodes.truncate(index);
        }
        Self { signal: AnySignal::Dwarf(dwarf), direction, nodes }
    }

    /// The node that the signal stands on.
    pub fn start(&self) -> NodeId {
        self.nodes[0]
    }

    /// The nodes beyond the signal.
    pub fn nodes_beyond(&self) -> &[NodeId] {
        &self.nodes[1..]
    }

    /// The sections beyond the signal, in running order and each once.
    pub fn sections(&self, layout: &Layout) -> Vec<SectionId> {
        let mut sections: Vec<_> = self.nodes_beyond().iter().map(|node| layout.nodes[*node].section).collect();
        sections.dedup();
        sections
    }

    pub fn points(&self, layout: &Layout) -> impl Iterator<Item = PointsOnPath> {
        points_along(layout, &self.nodes, self.direction)
    }

    /// The main signal at its end.
    pub fn next_signal(&self, layout: &Layout) -> Option<SignalId> {
        let end = *self.nodes_beyond().last()?;
        layout.nodes[end].signal[self.direction]
    }

    /// The track of a terminus, or the bay, with which it ends.
    pub fn dead_end(&self, layout: &Layout) -> Option<SectionId> {
        let end = *self.nodes_beyond().last()?;
        if layout.is_dead_end(end, self.direction) { Some(layout.nodes[end].section) } else { None }
    }

    pub fn length_mm(&self, layout: &Layout) -> i64 {
        self.nodes_beyond().iter().map(|node| layout.nodes[*node].length).sum()
    }

    /// Whether it starts from this node or runs over it.
    pub fn touches(&self, node: NodeId) -> bool {
        self.nodes.contains(&node)
    }

    /// Whether it runs through the section that this node lies in.
    pub fn uses_section_of(&self, layout: &Layout, node: NodeId) -> bool {
        let section = layout.nodes[node].section;
        self.nodes_beyond().iter().any(|own| layout.nodes[*own].section == section)
    }

    /// Whether a train stands on both sides of the signal.
    pub fn has_astride(&self, train: &TrainView) -> bool {
        let mut on_either_side = self.nodes.iter().take(2);
        on_either_side.all(|node| train.nodes.contains(node))
    }
}

fn is_locked(layout: &Layout, shown: &Indications, node: NodeId) -> bool {
    shown.sections[layout.nodes[node].section].locked
}

/// Whether a route ends here for want of a signal: this is the end of a locked track, and what follows is not locked.
fn ends_without_signal(layout: &Layout, shown: &Indications, node: NodeId, direction: Direction) -> bool {
    if !SafetyPractice::of(layout).has_routes_without_end_signal {
        return false;
    }
    if layout.section_of(node).kind != SectionKind::Track || !is_locked(layout, shown, node) {
        return false;
    }
    let next = layout.nodes[node].next(direction, |points| shown.points[points].lie);
    next.is_some_and(|next| !is_locked(layout, shown, next))
}

/// The nodes from `start` up to the first later one that `is_end`, as the desk shows the points to lie.
fn follow_track(
    layout: &Layout,
    shown: &Indications,
    start: NodeId,
    direction: Direction,
    is_end: impl Fn(NodeId) -> bool,
) -> Vec<NodeId> {
    let mut nodes = Vec::new();
    for node in layout.nodes_from(start, direction, |points| shown.points[points].lie) {
        nodes.push(node);
        if node != start && is_end(node) {
            break;
        }
    }
    nodes
}

/// Points that a row of nodes runs over.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PointsOnPath {
    pub id: PointsId,
    /// The leg by which the path enters them. None where it comes from the toe, and so goes whichever way they lie.
    entered_by: Option<Lie>,
}

impl PointsOnPath {
    /// Whether the points, lying so, are set for the other leg than the one that the path comes from.
    pub fn is_blocked_by(self, lie: Lie) -> bool {
        self.entered_by.is_some_and(|leg| leg != lie)
    }
}

/// The points on all but the first of a row of nodes.
pub(super) fn points_along(
    layout: &Layout,
    nodes: &[NodeId],
    direction: Direction,
) -> impl Iterator<Item = PointsOnPath> {
    nodes.array_windows().filter_map(move |&[previous, node]| {
        let node = &layout.nodes[node];
        let id = node.points()?;
        let entered_by = node.lie_towards(direction.opposite(), previous).map(|(_, leg)| leg);
        Some(PointsOnPath { id, entered_by })
    })
}
