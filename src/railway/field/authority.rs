//! What lets a train move: the posts that hold for it, and the orders that stand in for them.
//!
//! A post is a main signal, a dwarf, or a signal with the dwarf at its foot. It is known by the node at whose end
//! it stands. The limit of the station counts as a post for whatever no main signal has let out.

use super::driver::{Authority, Call, Mode, Train};
use super::sight::speed_under;
use super::{Doing, Field};
use crate::layout::{Exit, NodeId, SignalId};
use crate::railway::indications::{Aspect, DwarfAspect, Reason, Refusal};
use crate::railway::wiring::Controls;

impl Field {
    pub(super) fn way_ahead(&self, train: &Train) -> impl Iterator<Item = NodeId> + use<'_> {
        self.way_from(train.body.head_node(), train.body.direction)
    }

    fn is_post(&self, train: &Train, node: NodeId) -> bool {
        self.signal_for(train, node).is_some() || self.dwarf_for(train, node).is_some()
    }

    pub(super) fn is_signal_open(&self, signal: SignalId, post: NodeId, controls: &Controls) -> bool {
        speed_under(controls.signals[signal].aspect, &self.layout).is_some() && self.is_meant(signal, post, controls)
    }

    /// What a train is doing that waits for this post. None where the post is open, or there is none.
    pub(super) fn wait_at(&self, train: &Train, post: NodeId, controls: &Controls) -> Option<Doing> {
        let signal = self.signal_for(train, post).filter(|signal| !self.is_signal_open(*signal, post, controls));
        let dwarf = self.dwarf_for(train, post).filter(|dwarf| controls.dwarfs[*dwarf] == DwarfAspect::Stop);
        signal.map(Doing::AtSignal).or(dwarf.map(Doing::AtDwarf))
    }

    /// Whether the station ends with this node for a train that passes no further main signal before it.
    pub(super) fn is_limit_for(&self, train: &Train, node: NodeId) -> bool {
        let direction = train.body.direction;
        let line = self.next_node(node, direction).and_then(|next| self.layout.section_of(next).line);
        let Some(line) = line.filter(|_| self.layout.section_of(node).line.is_none()) else { return false };
        train.is_shunting
            || (self.layout.lines[line].outward == direction && !matches!(train.authority, Authority::Signal { .. }))
    }

    /// The first main signal ahead, with its post, unless the train would have to leave the station to reach it.
    pub(super) fn signal_ahead(&self, train: &Train) -> Option<(NodeId, SignalId)> {
        let post = self.signal_or_limit_ahead(train)?;
        Some((post, self.signal_for(train, post)?))
    }

    fn signal_or_limit_ahead(&self, train: &Train) -> Option<NodeId> {
        self.way_ahead(train).find(|node| self.signal_for(train, *node).is_some() || self.is_limit_for(train, *node))
    }

    /// Whether a train would go out on the line without passing a main signal.
    fn lacks_exit_signal(&self, train: &Train) -> bool {
        let line = self.layout.section_of(train.body.head_node()).line;
        let faces_out = line.is_some_and(|line| self.layout.lines[line].outward == train.body.direction);
        let has_turned_on_line =
            faces_out && train.authority == Authority::None && self.signal_astride(train).is_some();
        let comes_to_limit =
            || self.signal_or_limit_ahead(train).is_some_and(|it| self.signal_for(train, it).is_none());
        !train.is_shunting && (has_turned_on_line || comes_to_limit())
    }

    /// Whether a train that was dispatched on the move must stop again: its time has not come, or nothing lets it out.
    pub(super) fn must_stop_again(&self, train: &Train) -> bool {
        let is_let_out = matches!(train.authority, Authority::Signal { .. }) || train.order_to_pass.is_some();
        train.mode == Mode::Train
            && (matches!(train.call, Call::Dwelling { .. }) || (!is_let_out && self.lacks_exit_signal(train)))
    }

    /// Whether points or a crossing lie between a train's head and the next post, which may so be open for another.
    /// Trailing points that the head is on already leave no such doubt.
    pub(super) fn has_points_before_post(&self, train: &Train) -> bool {
        let is_junction = |id: NodeId| {
            let node = &self.layout.nodes[id];
            if id == train.body.head_node() {
                matches!(node.exits[train.body.direction], Exit::Fork(..))
            } else {
                node.points().is_some() || node.twin.is_some()
            }
        };
        self.way_ahead(train).find(|node| is_junction(*node) || self.is_post(train, *node)).is_some_and(is_junction)
    }

    /// The post under a train that is nearest to its head.
    pub(super) fn post_astride(&self, train: &Train) -> Option<NodeId> {
        train.body.nodes_behind_head().find(|node| self.is_post(train, *node))
    }

    /// The main signal under a train that is nearest to its head, with its post.
    pub(super) fn signal_astride(&self, train: &Train) -> Option<(NodeId, SignalId)> {
        train.body.nodes_behind_head().find_map(|node| Some((node, self.signal_for(train, node)?)))
    }

    /// Z 9/69 §8.6.2: the post that a standing train starts by, where its head is beyond that post.
    pub(super) fn starting_post(&self, train: &Train) -> Option<NodeId> {
        if self.lacks_exit_signal(train) {
            return self.signal_astride(train).map(|(post, _)| post);
        }
        let post = self.post_astride(train).filter(|_| self.has_points_before_post(train))?;
        let is_needed = match train.authority {
            Authority::None => true,
            // The rest of its way in may have been released during its call. A dwarf shows that.
            Authority::ToNextPost => train.call.awaits_departure() && self.signal_for(train, post).is_none(),
            Authority::Signal { .. } => false,
        };
        is_needed.then_some(post)
    }

    /// What a standing train is doing that may not even move up to the next post.
    pub(super) fn wait_for_authority(&self, train: &Train, controls: &Controls) -> Option<Doing> {
        if let Some(post) = self.starting_post(train) {
            return self.wait_at(train, post, controls).filter(|_| train.order_to_pass != Some(post));
        }
        let starts_by_itself = train.call.awaits_departure() || train.call == Call::Fetching;
        let is_unguided = starts_by_itself && train.authority == Authority::None && self.has_points_before_post(train);
        let must_wait = train.order_to_pass.is_none() && (is_unguided || self.lacks_exit_signal(train));
        must_wait.then_some(if train.call.awaits_departure() { Doing::AtPlatform } else { Doing::Standing })
    }

    /// A train that moves takes up the signal that it stands astride, or the order to pass that post.
    pub(super) fn take_up_authority(&mut self, index: usize, controls: &Controls) {
        let train = &self.trains[index];
        if let Some(post) = train.order_to_pass.filter(|post| train.body.nodes_behind_head().any(|it| it == *post)) {
            let is_signal = self.signal_for(train, post).is_some();
            let train = &mut self.trains[index];
            train.order_to_pass = None;
            train.go_on_by_order(is_signal);
        }
        let train = &self.trains[index];
        if train.mode == Mode::Train
            && !matches!(train.authority, Authority::Signal { .. })
            && let Some((post, signal)) = self.signal_astride(train)
            && self.is_signal_open(signal, post, controls)
        {
            self.pass_signal(index, signal, post, controls);
        }
        let train = &mut self.trains[index];
        if train.authority == Authority::None {
            train.authority = Authority::ToNextPost;
        }
    }

    /// The first post ahead that shows stop, be it with an auxiliary signal.
    pub(super) fn post_at_stop_ahead(&self, train: &Train, controls: &Controls) -> Option<NodeId> {
        let mut has_exit_signal = false;
        self.way_ahead(train).find(|&node| {
            let signal = self.signal_for(train, node);
            has_exit_signal |= signal.is_some() && !train.is_shunting;
            self.wait_at(train, node, controls).is_some()
                || signal.is_some_and(|signal| controls.signals[signal].aspect == Aspect::Auxiliary)
                || (!has_exit_signal && self.is_limit_for(train, node))
        })
    }

    /// An order to pass is for one post. After an overrun it is the order to go on to the next post, not past it.
    pub(super) fn order_to_pass(&mut self, index: usize, controls: &Controls) -> Result<(), Refusal> {
        let mut train = self.trains[index].clone();
        if let Mode::Halted(doing) = train.mode {
            train.mode = if train.is_shunting { Mode::Shunt } else { Mode::Train };
            train.run_on_sight();
            if doing != Doing::Standing {
                train.go_on_by_order(matches!(doing, Doing::Overran(_)));
                self.trains[index] = train;
                return Ok(());
            }
        }
        // The rest of its own way in needs no order.
        let needs_order = |post: &NodeId| {
            train.authority == Authority::None
                || self.wait_at(&train, *post, controls).is_some()
                || self.lacks_exit_signal(&train)
        };
        let astride = if train.call == Call::Empty { self.dwarf_astride(&train) } else { self.starting_post(&train) };
        let astride = astride.filter(|post| train.speed == 0 && needs_order(post));
        let post = astride.or_else(|| self.post_at_stop_ahead(&train, controls));
        train.order_to_pass = Some(post.ok_or(Reason::NothingToPass)?);
        self.trains[index] = train;
        Ok(())
    }

    /// The post that empty stock stands astride and must go by.
    fn dwarf_astride(&self, train: &Train) -> Option<NodeId> {
        self.post_astride(train).filter(|_| self.has_points_before_post(train))
    }

    /// Whether the dwarf is open that empty stock would go by, in the direction in which it faces.
    fn is_own_dwarf_open(&self, train: &Train, controls: &Controls) -> bool {
        let is_open =
            |post: NodeId| self.dwarf_for(train, post).is_some_and(|dwarf| controls.dwarfs[dwarf] != DwarfAspect::Stop);
        let next = self.way_ahead(train).find(|node| self.dwarf_for(train, *node).is_some());
        if !self.has_points_before_post(train) {
            return next.is_some_and(is_open);
        }
        // The dwarf by which it came in is still open, and calls for no further move.
        let is_new = train.authority == Authority::None || next.is_none_or(is_open);
        is_new && self.post_astride(train).is_some_and(is_open)
    }

    /// Empty stock goes whichever way a dwarf of its own opens. Returns whether it may move.
    pub(super) fn follow_open_dwarf(&mut self, index: usize, controls: &Controls) -> bool {
        let train = &self.trains[index];
        if train.order_to_pass.is_some() || self.is_own_dwarf_open(train, controls) {
            return true;
        }
        let mut turned = train.clone();
        turned.reverse(&self.layout);
        if self.can_change_ends(train) && self.is_own_dwarf_open(&turned, controls) {
            self.trains[index] = turned;
            return true;
        }
        let is_at_rest = train.doing == Doing::Standing;
        if is_at_rest && self.dwarf_astride(train).is_some_and(|post| self.wait_at(train, post, controls).is_some()) {
            self.trains[index].authority = Authority::None;
        }
        !is_at_rest
    }

    /// A train that is still being made up has no far end to be driven from.
    pub(super) fn can_change_ends(&self, train: &Train) -> bool {
        train.body.tail >= 0 || self.line_ending_at(train.body.nodes[0]).is_some()
    }
}
