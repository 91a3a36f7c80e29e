//! Keeping a duty up with its train, and telling when it is over.

use super::Duty;
use crate::layout::{Layout, RouteStart};
use crate::railway::field::{CallProgress, Doing, TrainView};
use crate::simulation::signaller::plan::{Ending, Resources};
use crate::simulation::signaller::view::{StationView, is_at_its_call};

impl Duty {
    /// Notes how far the train has come. Returns whether the duty still holds.
    pub(super) fn follow(&mut self, view: &StationView<'_>, train: &TrainView) -> bool {
        let indices = train.nodes.iter().filter_map(|node| self.movement.index_of(*node));
        let Some(tail) = indices.clone().min() else { return false };
        self.head = indices.max().unwrap_or(tail);
        self.tail = tail;
        if train.kmh > 0 || self.head > self.movement.start {
            self.has_started = true;
        }

        if self.is_held_in_its_turn(view, train) {
            self.held_since.get_or_insert(view.now);
        } else {
            self.held_since = None;
        }

        let is_over = self.is_done(view, train)
            || self.has_nothing_to_join(view, train)
            || self.has_gone_another_way(train)
            || self.has_shunted_past_signal(view, train)
            || self.is_barred(view, train)
            || self.has_stuck_route(view, train);
        !is_over
    }

    /// Whether the train stands at a signal or dwarf although no other route keeps its next one from being set.
    fn is_held_in_its_turn(&self, view: &StationView<'_>, train: &TrainView) -> bool {
        if !matches!(train.doing, Doing::AtSignal(_) | Doing::AtDwarf(_)) {
            return false;
        }
        let next_route = self.routes_ahead(view.layout).next();
        !next_route.is_some_and(|route| view.must_wait_for(route))
    }

    /// Whether the train has made its call or come to rest at the end of the movement.
    fn is_done(&self, view: &StationView<'_>, train: &TrainView) -> bool {
        if self.ends_with_call && train.has_called() {
            return true;
        }
        // A train that leaves keeps its duty for as long as any of it is on the movement.
        if self.ending == Ending::Gone {
            return false;
        }

        let layout = view.layout;
        let is_in_last_section = self.movement.section_at(layout, self.head) == self.movement.last_section(layout);
        let has_stopped = self.has_started && train.kmh == 0;
        let has_yet_to_call = train.progress == CallProgress::Coming && train.doing == Doing::Running;
        is_in_last_section && has_stopped && !has_yet_to_call && !self.has_overrun(layout, train)
    }

    /// Whether the train waits for an order beyond a signal or dwarf of this movement, at which it could not stop.
    fn has_overrun(&self, layout: &Layout, train: &TrainView) -> bool {
        match train.doing {
            Doing::Overran(signal) => self.route_at(layout, RouteStart::Signal(signal)).is_some(),
            Doing::AtDwarf(dwarf) => self.is_beyond(layout, dwarf),
            _ => false,
        }
    }

    /// Whether the duty was to end at vehicles that have since gone, or are not to be joined after all.
    fn has_nothing_to_join(&self, view: &StationView<'_>, train: &TrainView) -> bool {
        let layout = view.layout;
        let leaves =
            self.movement.lines(layout).next().is_some() || layout.section_of(self.movement.end()).is_for_stabling;
        self.ending == Ending::Gone && !leaves && view.joining_track_of(train).is_none() && train.kmh == 0
    }

    fn has_gone_another_way(&self, train: &TrainView) -> bool {
        let is_head_on_course = train.nodes.last().is_some_and(|head| self.movement.index_of(*head).is_some());
        let is_running_out = self.head == self.movement.last_index() && self.ending == Ending::Gone;
        let has_turned = self.has_started && train.direction != self.movement.direction;
        has_turned || (!is_head_on_course && !is_running_out)
    }

    /// Whether a person has had the train shunt into a train route that was not signalled for it.
    ///
    /// No signal is then left to hold it until the points are right, so it must not be made a train again there.
    fn has_shunted_past_signal(&self, view: &StationView<'_>, train: &TrainView) -> bool {
        if !train.is_shunting || self.movement.is_shunting() {
            return false;
        }
        let layout = view.layout;
        let mut routes = self.movement.routes.iter().copied();
        let Some(route) = routes.rfind(|route| self.has_entered(layout, *route)) else { return false };
        let was_signalled = view.is_open(layout.routes[route].start)
            || view.interlocking.entered_routes().any(|entered| entered == route);
        !was_signalled
    }

    /// Whether vehicles, a closure or a cap have come in the way since the promise, while the train can still be given
    /// another way.
    fn is_barred(&self, view: &StationView<'_>, train: &TrainView) -> bool {
        let layout = view.layout;
        let is_committed = match self.movement.routes.first() {
            Some(first) => self.has_entered(layout, *first),
            None => self.has_started,
        };
        if is_committed || train.has_order_to_pass() {
            return false;
        }
        let ahead = &self.movement.nodes[self.head + 1..];
        let is_closed = ahead.iter().any(|node| view.incidents.is_closed(layout.nodes[*node].section));
        let is_signalled = self.movement.first_stop_signal(layout).is_some_and(|first| view.is_open(first));
        if !is_signalled && ((is_closed && view.has_passing_closure()) || view.cap_against(&self.movement).is_some()) {
            return true;
        }
        view.vehicles_left_about()
            .any(|vehicles| Resources::under(layout, ahead).meets(&Resources::under(layout, &vehicles.nodes)))
    }

    /// Whether a train makes its call in a route that a failed track circuit keeps locked behind it.
    ///
    /// The whole route must then be released by hand, which is done only for a route that no duty needs.
    fn has_stuck_route(&self, view: &StationView<'_>, train: &TrainView) -> bool {
        if !is_at_its_call(train) || self.ending == Ending::Gone {
            return false;
        }
        let layout = view.layout;
        for &route in &self.movement.routes {
            if self.needs(layout, route)
                && self.has_entered(layout, route)
                && let Some(locked) = view.interlocking.first_unreleased_section(route)
            {
                let is_behind_train = !self.reserves(layout).has_section(locked);
                if is_behind_train {
                    return true;
                }
            }
        }
        false
    }
}
