//! Which of two trains goes first, where both their duties need the same track.
//!
//! The plan never promises the same track twice. But a person may set a route across a promise, and that route becomes
//! a duty too. The interlocking keeps two routes apart, but knows nothing of an order to pass or of shunting at a
//! frame. So the train that has been *let go* first keeps the track, and nothing is done for the other meanwhile.

use super::Work;
use crate::layout::RouteId;
use crate::simulation::signaller::duty::Duty;
use crate::simulation::signaller::plan::Resources;

impl Work<'_> {
    /// Whether a train whose duty does not have this route has been let go over track that the route needs.
    pub(super) fn must_route_give_way(&self, route: RouteId) -> bool {
        let wanted = Resources::needed_by(&self.layout.routes[route]);
        let mut others = self.duties.iter().filter(|other| !other.movement.routes.contains(&route));
        others.any(|other| self.is_let_go_over(other, &wanted))
    }

    /// Whether another train has been let go over track that a shunting movement needs.
    pub(super) fn must_shunting_give_way(&self, duty: &Duty) -> bool {
        let wanted = duty.movement.uses(self.layout);
        let mut others = self.duties.iter().filter(|other| other.train != duty.train);
        others.any(|other| self.is_let_go_over(other, &wanted))
    }

    fn is_let_go_over(&self, duty: &Duty, wanted: &Resources) -> bool {
        let layout = self.layout;
        if !duty.reserves(layout).meets(wanted) {
            return false;
        }
        // Shunting at a frame has no routes, and all its way is open once it has started.
        if duty.movement.routes.is_empty() {
            return duty.has_started;
        }
        let mut routes = duty.movement.routes.iter().copied().filter(|route| duty.needs(layout, *route));
        routes.any(|route| self.is_let_into(duty, route) && Resources::kept_by(&layout.routes[route]).meets(wanted))
    }

    /// Whether a train is in one of its routes, has it set, or has an order to pass into it.
    fn is_let_into(&self, duty: &Duty, route: RouteId) -> bool {
        let view = self.view;
        let is_signalled = self.interlocking.awaits_train(route) && view.is_open(self.layout.routes[route].start);
        let is_next = duty.routes_ahead(self.layout).next() == Some(route);
        let has_order = view.train(&duty.train).is_some_and(|train| train.has_order_to_pass());
        duty.has_entered(self.layout, route) || self.is_set(route) || is_signalled || (is_next && has_order)
    }
}
