//! The track that a movement may run over before it needs a signal or an order again.

use super::Scene;
use super::speeds::{SIGHT, braking_distance};
use super::ways::{Way, is_open, points_along};
use crate::layout::{Apparatus, Direction, Element, Layout, Lie, NodeId, PointsId, SectionId, SectionKind};
use crate::railway::field::TrainView;
use crate::railway::indications::DwarfAspect;

#[derive(Clone, Debug)]
pub(super) struct Stretch {
    pub direction: Direction,
    /// The node of the movement's head, or of the post that it has just passed, and then those ahead.
    pub nodes: Vec<NodeId>,
}

impl Stretch {
    /// From the head to the next main signal, or to a dwarf at stop.
    pub fn ahead_of(layout: &Layout, scene: &Scene, train: &TrainView) -> Self {
        Self::starting_at(layout, scene, train, head_of(train))
    }

    /// The same for a movement that has gone from `post` to `next`.
    pub fn beyond(layout: &Layout, scene: &Scene, train: &TrainView, post: NodeId, next: NodeId) -> Self {
        let mut stretch = Self::starting_at(layout, scene, train, next);
        stretch.nodes.insert(0, post);
        stretch
    }

    fn starting_at(layout: &Layout, scene: &Scene, train: &TrainView, start: NodeId) -> Self {
        let mut nodes: Vec<NodeId> = Vec::new();
        for node in scene.way_from(layout, start, train.direction) {
            if nodes.last().is_some_and(|last| is_shunting_limit(layout, train, *last, node)) {
                break;
            }
            nodes.push(node);
            let ends = |post| matches!(post, Element::Signal(_)) || !is_open_at(layout, scene, post, node);
            if posts_at(layout, train, node).any(ends) {
                break;
            }
        }
        Self { direction: train.direction, nodes }
    }

    /// The points ahead, with the lie that they must have where it runs over them from a leg to the toe.
    pub fn points<'a>(&'a self, layout: &'a Layout) -> impl Iterator<Item = (PointsId, Option<Lie>)> + 'a {
        points_along(layout, &self.nodes, self.direction)
    }

    /// The sections beyond the one that it starts in, some of them more than once.
    pub fn sections<'a>(&'a self, layout: &'a Layout) -> impl Iterator<Item = SectionId> + 'a {
        let first = layout.nodes[self.nodes[0]].section;
        self.nodes.iter().map(|node| layout.nodes[*node].section).filter(move |section| *section != first)
    }

    /// Whether a vehicle on this node would be in the way. Anywhere in a junction it is foul.
    pub fn is_fouled_at(&self, layout: &Layout, node: NodeId) -> bool {
        let section = layout.nodes[node].section;
        let is_junction = layout.sections[section].kind == SectionKind::Junction;
        self.nodes.iter().any(|own| *own == node || (is_junction && layout.nodes[*own].section == section))
    }
}

pub(super) fn head_of(train: &TrainView) -> NodeId {
    train.nodes[train.nodes.len() - 1]
}

/// The signal and the dwarf at the end of a node, as far as this movement heeds them.
pub(super) fn posts_at(layout: &Layout, train: &TrainView, node: NodeId) -> impl Iterator<Item = Element> + use<> {
    let node = &layout.nodes[node];
    let dwarf = node.dwarf[train.direction].filter(|_| train.shunting || layout.apparatus == Apparatus::Desk);
    let signal = node.signal[train.direction]
        .filter(|_| !train.shunting || (dwarf.is_none() && layout.apparatus == Apparatus::Desk));
    signal.map(Element::from).into_iter().chain(dwarf.map(Element::from))
}

pub(super) fn is_shunting_limit(layout: &Layout, train: &TrainView, from: NodeId, to: NodeId) -> bool {
    train.shunting && layout.section_of(from).line.is_none() && layout.section_of(to).line.is_some()
}

/// Whether a signal or dwarf is open for a movement on this node. A signal for several tracks is so for one only.
pub(super) fn is_open_at(layout: &Layout, scene: &Scene, post: Element, node: NodeId) -> bool {
    match post {
        Element::Signal(id) => {
            let is_meant = || Way::from_signal(layout, &scene.shown, id).start() == node;
            is_open(scene.shown.signals[id].aspect) && (!layout.frame.group_signals.contains(&id) || is_meant())
        }
        Element::Dwarf(id) => scene.shown.dwarfs[id].aspect != DwarfAspect::Stop,
        _ => false,
    }
}

/// The posts that a driver may already rely on, each with its node: those up to the next main signal, whose distant
/// may be behind the train, and those that are too near to stop at from sight.
pub(super) fn posts_in_reach(layout: &Layout, scene: &Scene, train: &TrainView) -> Vec<(Element, NodeId)> {
    let reach = SIGHT + braking_distance(layout, train.kmh, 0);
    let head = head_of(train);
    let mut posts: Vec<(Element, NodeId)> = Vec::new();
    let mut distance = -layout.nodes[head].length;
    for node in scene.way_from(layout, head, train.direction) {
        distance += layout.nodes[node].length;
        let has_signal = posts.iter().any(|(post, _)| matches!(post, Element::Signal(_)));
        if distance > reach && (has_signal || train.shunting) {
            break;
        }
        posts.extend(posts_at(layout, train, node).map(|post| (post, node)));
    }
    posts
}
