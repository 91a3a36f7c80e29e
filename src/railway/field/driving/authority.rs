//! Whether a standing train may move at all.
//!
//! Usually it may draw up to the next post. That is not safe where points lie before that post, or where no post is
//! left before the line. The train then starts by the post that it stands astride, or by an order.

use super::Driver;
use super::posts::SignalPost;
use crate::layout::{NodeId, SignalId};
use crate::railway::field::Field;
use crate::railway::field::trains::{Authority, CallStage, Doing, DrivingMode, TrainIndex};
use crate::railway::wiring::Controls;

impl Driver<'_> {
    /// Whether the train would go out on the line without passing a main signal. A shunting movement never goes out.
    pub(super) fn lacks_exit_signal(&self) -> bool {
        if self.train.is_shunting {
            return false;
        }
        if self.has_changed_ends_on_line() {
            return true;
        }
        self.signal_or_limit_ahead().is_some_and(|node| self.signal_at(node).is_none())
    }

    /// Whether the train faces away from the station with its head on a line, astride a signal that it has not passed.
    fn has_changed_ends_on_line(&self) -> bool {
        let body = &self.train.body;
        let Some(line) = self.layout.section_of(body.head_node()).line else { return false };
        let faces_out = self.layout.lines[line].outward == body.direction;
        faces_out && self.train.authority == Authority::None && self.signal_astride().is_some()
    }

    /// Whether a train that was dispatched on the move must stop again: its time has not come, or nothing lets it out.
    pub(super) fn must_stop_again(&self) -> bool {
        let train = self.train;
        if train.mode != DrivingMode::Train {
            return false;
        }
        let is_early = matches!(train.call, CallStage::Dwelling { .. } | CallStage::Forming);
        let is_let_out = train.authority.is_from_signal() || train.order_to_pass.is_some();
        is_early || (!is_let_out && self.lacks_exit_signal())
    }

    /// Z 9/69 §8.6.2: the post that a standing train starts by, where its head is beyond that post.
    pub(super) fn starting_post(&self) -> Option<NodeId> {
        if self.lacks_exit_signal() {
            return self.signal_astride().map(|astride| astride.post);
        }
        let post = self.protecting_post_astride()?;
        let is_needed = match self.train.authority {
            Authority::None => true,
            // The rest of its way in may have been released during its call. A dwarf shows that.
            Authority::ToNextPost => self.train.call.awaits_departure() && self.signal_at(post).is_none(),
            Authority::Signal { .. } => false,
        };
        if is_needed { Some(post) } else { None }
    }

    /// The main signal at the starting post, if there is one.
    pub(super) fn starting_signal(&self) -> Option<SignalId> {
        self.signal_at(self.starting_post()?)
    }

    /// What a standing train is doing that may not even move up to the next post. None if it may.
    pub fn wait_for_authority(&self) -> Option<Doing> {
        let train = self.train;
        if let Some(post) = self.starting_post() {
            if train.order_to_pass == Some(post) {
                return None;
            }
            return self.wait_at(post);
        }
        if train.order_to_pass.is_some() {
            return None;
        }

        let starts_by_itself = train.call.awaits_departure() || train.call == CallStage::Fetching;
        let is_unprotected =
            starts_by_itself && train.authority == Authority::None && self.has_points_before_next_post();
        if !is_unprotected && !self.lacks_exit_signal() {
            return None;
        }
        if train.call.awaits_departure() { Some(Doing::AtPlatform) } else { Some(Doing::Standing) }
    }

    /// The open main signal that a train stands astride and has not taken up yet.
    fn unused_signal_astride(&self) -> Option<SignalPost> {
        if self.train.mode != DrivingMode::Train || self.train.authority.is_from_signal() {
            return None;
        }
        self.signal_astride().filter(|astride| self.is_signal_open(astride.signal, astride.post))
    }
}

impl Field {
    /// Whether a standing train may move up to the next post. If not, it is set to wait for what it lacks.
    pub(super) fn check_authority(&mut self, index: TrainIndex, controls: &Controls) -> bool {
        let Some(waiting) = self.driver(index, controls).wait_for_authority() else { return true };
        self.set_doing(index, waiting);
        false
    }

    /// A train that moves takes up the signal that it stands astride, or the order to pass that post.
    pub(super) fn take_up_authority(&mut self, index: TrainIndex, controls: &Controls) {
        self.take_up_order_astride(index);
        if let Some(astride) = self.driver(index, controls).unused_signal_astride() {
            self.pass_signal(index, astride.signal, astride.post, controls);
        }
        self.trains[index].allow_to_next_post();
    }

    /// Uses an order to pass a post that the head is beyond already.
    fn take_up_order_astride(&mut self, index: TrainIndex) {
        let train = &mut self.trains[index];
        let Some(post) = train.order_to_pass else { return };
        let is_astride = train.body.nodes_behind_head().any(|node| node == post);
        if !is_astride {
            return;
        }

        train.order_to_pass = None;
        if train.signal_at(&self.layout, post).is_some() {
            train.go_past_signal_by_order();
        } else {
            train.go_past_dwarf_by_order();
        }
    }
}
