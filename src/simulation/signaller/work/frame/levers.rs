//! The ordinary work at a frame: gathering the moves for all trains, and making one at each post.

use crate::layout::{ControlKind, FrameMove, KeyId, RouteStart};
use crate::railway::field::Order;
use crate::simulation::signaller::action::{Action, Decision};
use crate::simulation::signaller::work::Work;

impl Work<'_> {
    /// Gathers all the moves that are wanted, the most pressing first. The decision names the first train among them.
    pub fn work_levers(&self) -> Decision {
        let mut moves = Vec::new();
        let mut first_train = None;
        for train in &self.view.trains {
            if let Some(key) = self.next_departure_key(train) {
                first_train.get_or_insert(&train.id);
                moves.push(FrameMove::Press(key));
            }
        }
        moves.extend(self.moves_to_put_back());

        for duty in self.duties.iter() {
            let for_duty = self.moves_for(duty);
            if !for_duty.is_empty() {
                first_train.get_or_insert(&duty.train);
            }
            moves.extend(for_duty);
        }
        for route in self.interlocking.routes_released_to_posts() {
            if self.is_released_by_a_person(route) {
                moves.extend(self.moves_for_route(route));
            }
        }
        moves.extend(self.routine_moves());
        moves.retain(|planned| !self.would_throw_before_shunting(*planned));
        moves.retain(|planned| match planned {
            FrameMove::Put { key, .. } => !self.would_close_before_shunting(&Action::Turn(*key)),
            FrameMove::Press(_) | FrameMove::Throw(..) => true,
        });

        Decision { actions: self.one_move_at_each_post(moves), train: first_train.cloned() }
    }

    /// Whether a move takes points away from a shunting movement that is under way. No lever is locked for one.
    fn would_throw_before_shunting(&self, planned: FrameMove) -> bool {
        let under_way = self.duties.iter().filter(|duty| duty.movement.is_shunting() && duty.has_started);
        let mut needs = under_way.flat_map(|duty| duty.points_ahead(self.layout));
        needs.any(|need| {
            self.interlocking.lever_lie(need.points) == need.lie && self.points_of(planned).contains(&need.points)
        })
    }

    /// Whether an action closes a shunting signal that a shunting movement is running up to.
    ///
    /// DV 665b §31: a route closes its Rangiersignale at once, even those beside tracks that it does not touch.
    pub(super) fn would_close_before_shunting(&self, action: &Action) -> bool {
        let view = self.view;
        let shunting = view.trains.iter().filter(|train| train.is_shunting && train.kmh > 0);
        let mut relied_on = shunting.flat_map(|train| view.open_dwarfs_ahead_of(train));
        relied_on.any(|dwarf| !view.would_open(RouteStart::Dwarf(dwarf), std::slice::from_ref(action)))
    }

    /// Barriers, block fields, through signals and the sequence lock.
    fn routine_moves(&self) -> Vec<FrameMove> {
        let frame = &self.layout.frame;
        let mut moves = Vec::new();

        // The barriers go back to their keepers: first they are closed, and then their key is returned.
        for key in frame.controls_of_kind(ControlKind::Barrier).chain(frame.controls_of_kind(ControlKind::BarrierKey)) {
            if self.interlocking.is_reversed(key) {
                moves.push(FrameMove::Put { key, reversed: false });
            }
        }
        // A block field is locked until its time has come, so it is simply tried. But someone may have lifted the lock
        // of an end field with its sealed key.
        for key in frame.controls_of_kind(ControlKind::EndField) {
            if self.layout.target_of(key).is_some_and(|line| self.view.is_known_clear(line)) {
                moves.push(FrameMove::Press(key));
            }
        }
        moves.extend(frame.controls_of_kind(ControlKind::StartField).map(FrameMove::Press));
        for key in frame.controls_of_kind(ControlKind::Through) {
            if !self.interlocking.is_reversed(key) && self.has_unused_route(key) {
                moves.push(FrameMove::Put { key, reversed: true });
            }
        }
        moves.extend(self.moves_to_unmark_track());
        moves
    }

    /// Whether the signal that a control acts on has a route set that awaits its train.
    fn has_unused_route(&self, key: KeyId) -> bool {
        let signal = self.layout.target_of(key);
        let mut unused = self.interlocking.settings().iter().filter(|setting| !setting.is_used);
        unused.any(|setting| self.layout.routes[setting.route].start_signal() == signal)
    }

    /// The first of these moves that can be made at each post which no person has taken.
    fn one_move_at_each_post(&self, wanted: Vec<FrameMove>) -> Vec<Action> {
        let mut busy_posts = Vec::new();
        let mut turns = Vec::new();
        let mut presses = Vec::new();
        for next in wanted {
            let key = match next {
                FrameMove::Press(key) | FrameMove::Put { key, .. } => key,
                // Hand-worked points are thrown by an order, which is given alone.
                FrameMove::Throw(points, _) if busy_posts.is_empty() && self.can_make(next) => {
                    return vec![Action::Order(Order::Throw(points))];
                }
                FrameMove::Throw(..) => continue,
            };
            let post = self.layout.frame.controls[&key].seat;
            if self.interlocking.is_worked_by_person(key) || busy_posts.contains(&post) || !self.can_make(next) {
                continue;
            }

            busy_posts.push(post);
            if next == FrameMove::Press(key) {
                presses.push(Action::Press(vec![key]));
            } else {
                turns.push(Action::Turn(key));
            }
        }

        // A turn takes no time, so the turns come first, while the frame is still as it was seen.
        turns.extend(presses);
        turns
    }
}
