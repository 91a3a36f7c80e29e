//! Which posts are ahead of a train or under it, and whether they are open.

use super::Driver;
use crate::layout::{Connection, DwarfId, NodeId, SignalId};
use crate::railway::field::trains::{Doing, ON_SIGHT_SPEED};
use crate::railway::field::units::Speed;
use crate::railway::indications::{Aspect, DwarfAspect};

/// A main signal with the node at whose end it stands.
#[derive(Clone, Copy, Debug)]
pub(super) struct SignalPost {
    pub post: NodeId,
    pub signal: SignalId,
}

/// What one post says.
impl Driver<'_> {
    pub(super) fn signal_at(&self, node: NodeId) -> Option<SignalId> {
        self.train.signal_at(self.layout, node)
    }

    pub(super) fn dwarf_at(&self, node: NodeId) -> Option<DwarfId> {
        self.train.dwarf_at(self.layout, node)
    }

    fn signal_post_at(&self, post: NodeId) -> Option<SignalPost> {
        let signal = self.signal_at(post)?;
        Some(SignalPost { post, signal })
    }

    fn is_post(&self, node: NodeId) -> bool {
        self.signal_at(node).is_some() || self.dwarf_at(node).is_some()
    }

    /// The speed that an aspect allows; none for stop.
    pub(super) fn speed_under(&self, aspect: Aspect) -> Option<Speed> {
        match aspect {
            Aspect::One => Some(Speed::from_kmh(self.layout.rules.speed)),
            Aspect::Three => Some(Speed::from_kmh(60)),
            Aspect::Two | Aspect::Six => Some(Speed::from_kmh(40)),
            Aspect::Auxiliary => Some(ON_SIGHT_SPEED),
            Aspect::Stop | Aspect::Dark => None,
        }
    }

    /// A signal for several tracks holds only for the one that its route starts from.
    pub(super) fn is_meant_for_track(&self, signal: SignalId, post: NodeId) -> bool {
        let is_for_several_tracks = self.layout.frame.group_signals.contains(&signal);
        let track = self.layout.nodes[post].section;
        !is_for_several_tracks || self.controls.frame.is_clear_from(signal, track)
    }

    pub(super) fn is_signal_open(&self, signal: SignalId, post: NodeId) -> bool {
        let aspect = self.controls.signals[signal].aspect;
        self.speed_under(aspect).is_some() && self.is_meant_for_track(signal, post)
    }

    pub(super) fn is_dwarf_open(&self, dwarf: DwarfId) -> bool {
        self.controls.dwarfs[dwarf] != DwarfAspect::Stop
    }

    /// What the train would be doing if it waited for this post. None where the post is open, or there is none.
    pub(super) fn wait_at(&self, post: NodeId) -> Option<Doing> {
        if let Some(signal) = self.signal_at(post)
            && !self.is_signal_open(signal, post)
        {
            return Some(Doing::AtSignal(signal));
        }
        if let Some(dwarf) = self.dwarf_at(post)
            && !self.is_dwarf_open(dwarf)
        {
            return Some(Doing::AtDwarf(dwarf));
        }
        None
    }

    pub fn is_closed(&self, post: NodeId) -> bool {
        self.wait_at(post).is_some()
    }

    /// Whether the station ends with this node for the train, if it passes no further main signal before it.
    pub fn is_station_limit(&self, node: NodeId) -> bool {
        let direction = self.train.body.direction;
        let Some(next) = self.field.next_node(node, direction) else { return false };
        let Some(line) = self.layout.section_of(next).line else { return false };
        let is_on_line_already = self.layout.section_of(node).line.is_some();
        if is_on_line_already {
            return false;
        }
        let is_leaving = self.layout.lines[line].outward == direction;
        self.train.is_shunting || (is_leaving && !self.train.authority.is_from_signal())
    }
}

/// The posts ahead of the train.
impl Driver<'_> {
    /// The first node ahead that ends with a main signal or with the limit of the station.
    pub(super) fn signal_or_limit_ahead(&self) -> Option<NodeId> {
        self.way_ahead().find(|node| self.signal_at(*node).is_some() || self.is_station_limit(*node))
    }

    /// The first main signal ahead, unless the train would have to leave the station to reach it.
    pub(super) fn signal_ahead(&self) -> Option<SignalPost> {
        self.signal_post_at(self.signal_or_limit_ahead()?)
    }

    /// The first post ahead that shows stop, be it with an auxiliary signal.
    pub(super) fn post_at_stop_ahead(&self) -> Option<NodeId> {
        let mut has_exit_signal = false;
        for node in self.way_ahead() {
            let signal = self.signal_at(node);
            if signal.is_some() && !self.train.is_shunting {
                has_exit_signal = true;
            }
            let is_auxiliary = signal.is_some_and(|signal| self.controls.signals[signal].aspect == Aspect::Auxiliary);
            if self.is_closed(node) || is_auxiliary || (!has_exit_signal && self.is_station_limit(node)) {
                return Some(node);
            }
        }
        None
    }

    /// Whether points or a crossing lie between the head and the next post, which may so be open for another train.
    pub(super) fn has_points_before_next_post(&self) -> bool {
        for node in self.way_ahead() {
            if self.may_meet_others_on(node) {
                return true;
            }
            if self.is_post(node) {
                return false;
            }
        }
        false
    }

    /// Whether a node has points or a crossing. Trailing points that the head is on already leave no doubt.
    fn may_meet_others_on(&self, id: NodeId) -> bool {
        let node = &self.layout.nodes[id];
        if id == self.train.body.head_node() {
            matches!(node.connections[self.train.body.direction], Connection::Fork(..))
        } else {
            node.points().is_some() || node.twin.is_some()
        }
    }
}

/// The posts under the train.
impl Driver<'_> {
    /// The post under the train that is nearest to its head.
    pub(super) fn post_astride(&self) -> Option<NodeId> {
        self.train.body.nodes_behind_head().find(|node| self.is_post(*node))
    }

    /// The main signal under the train that is nearest to its head.
    pub(super) fn signal_astride(&self) -> Option<SignalPost> {
        self.train.body.nodes_behind_head().find_map(|node| self.signal_post_at(node))
    }

    /// The post under the train, where only that one protects the points ahead.
    pub(super) fn protecting_post_astride(&self) -> Option<NodeId> {
        let post = self.post_astride()?;
        if self.has_points_before_next_post() { Some(post) } else { None }
    }
}
