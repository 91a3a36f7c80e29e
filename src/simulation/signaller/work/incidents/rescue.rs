//! Bringing a helper engine to a failed train.
//!
//! No signal clears towards a train. So the helper goes by orders, on sight, from one signal or dwarf to the next, over
//! points that have been put right and secured one by one.

use crate::layout::{NodeId, PointsId, RouteId};
use crate::railway::field::{Doing, Instruction, Measure, ON_SIGHT_KMH, Order};
use crate::simulation::signaller::action::Action;
use crate::simulation::signaller::plan::Resources;
use crate::simulation::signaller::view::{Rescue, may_be_moving};
use crate::simulation::signaller::work::Work;
use crate::simulation::signaller::work::procedure::{StepOutcome, WAIT, act, actions_of};

impl Work<'_> {
    pub(super) fn help_failed_trains(&mut self) -> Option<Vec<Action>> {
        let view = self.view;
        if let Some(breakdown) = view.incidents.breakdowns.iter().find(|breakdown| !breakdown.is_help_asked_for()) {
            return Some(vec![Action::take(Measure::Assist(breakdown.train.clone()))]);
        }
        if let Some(grant) = self.give_occupied_line_to_helper() {
            return Some(vec![grant]);
        }
        for rescue in view.rescues() {
            let helper = &rescue.helper.id;
            if !self.notes.is_paused(helper, view.now)
                && let Some(actions) = actions_of(self.bring_helper(rescue))
                && !view.meets_cap(&actions)
            {
                self.notes.note_actions(helper, &actions, view.now);
                return Some(actions);
            }
        }
        None
    }

    /// The neighbour asks for the line once its helper is ready to follow a train that has failed there.
    fn give_occupied_line_to_helper(&self) -> Option<Action> {
        let view = self.view;
        let helpers = view.offers.iter().filter(|offer| view.incidents.breakdown_helped_by(&offer.train.id).is_some());
        let mut lines = helpers.filter(|offer| offer.asks_for_line).filter_map(|offer| Some(offer.way?.line));
        lines.find(|line| !view.is_line_empty(*line)).map(|line| Action::Order(Order::Grant(line)))
    }

    fn bring_helper(&mut self, rescue: Rescue<'_>) -> StepOutcome {
        let Rescue { helper, failed } = rescue;
        if may_be_moving(helper) {
            return WAIT;
        }
        let Some(way) = self.view.way_to_rescue(rescue) else { return WAIT };
        match helper.doing {
            Doing::AtObstacle if self.view.has_reached(rescue) => {
                act(vec![Action::tell(helper, Instruction::Couple), Action::tell(failed, Instruction::Dispatch)])
            }
            Doing::AtSignal(_) | Doing::AtDwarf(_) | Doing::Overran(_) => self.order_helper_on(rescue, &way),
            _ => WAIT,
        }
    }

    fn order_helper_on(&mut self, rescue: Rescue<'_>, way: &[NodeId]) -> StepOutcome {
        let helper = rescue.helper;
        if !self.is_free_for_helper(rescue, way) {
            return WAIT;
        }
        let settings = self.layout.settings_along(way, helper.direction);
        for &setting in &settings {
            self.throw_singly(setting)?;
        }

        // Points are secured in the same breath as the order is given, since they are freed while the helper stands.
        let all_points: Vec<PointsId> = settings.iter().map(|(points, _)| *points).collect();
        let mut actions = actions_of(self.secure(helper, &all_points)).unwrap_or_default();
        // Z 9/69 §56.9 d: without a proper signal, the points of a junction on the line need a speed order.
        let crosses_junction = all_points.iter().any(|points| self.is_out_on_line(*points));
        if crosses_junction && helper.ordered_kmh.is_none() {
            self.notes.incidents.slowed.insert(helper.id.clone());
            actions.push(Action::tell(helper, Instruction::Slow(ON_SIGHT_KMH)));
        }
        actions.push(Action::tell(helper, Instruction::Pass));
        act(actions)
    }

    fn is_out_on_line(&self, points: PointsId) -> bool {
        self.layout.sections[self.layout.points[points].section].line.is_some()
    }

    /// Whether no other train and no route has any part of the helper's way, and no cap bars its signal.
    fn is_free_for_helper(&self, Rescue { helper, failed }: Rescue<'_>, way: &[NodeId]) -> bool {
        let layout = self.layout;
        let mut ahead = Resources::under(layout, way);
        ahead.remove_all(&Resources::under(layout, &helper.nodes));
        ahead.remove_all(&Resources::under(layout, &failed.nodes));

        let is_in_the_way = |id: RouteId| {
            let route = &layout.routes[id];
            layout.is_set_by_signaller(route) && route.sections().any(|section| ahead.has_section(section))
        };
        let mut awaiting = self.interlocking.standing_routes().filter(|route| self.interlocking.awaits_train(*route));
        let mut sections = way.iter().map(|node| layout.nodes[*node].section);
        !awaiting.any(is_in_the_way)
            && !sections.any(|section| ahead.has_section(section) && self.is_wanted_by_a_train(section))
            && !self.view.is_post_capped(helper)
    }
}
