//! Letting a train past a signal at stop, by the auxiliary signal or by an order to its driver (Z 9/69 §26, §46).
//!
//! The interlocking has then not proved the way clear. This is allowed only where something has failed, and only after
//! a track check. For the open line it takes the neighbour's word too.

use crate::layout::{Element, Route, RouteId, RouteStart, SectionId, SignalKind};
use crate::railway::field::{Assistance, Doing, Instruction, Order, TrainId, TrainView};
use crate::railway::indications::BarrierPosition;
use crate::simulation::{Event, Input, Operator};
use crate::training::assessment::assurances::{Assurances, concerns_a_line, is_on_open_line};
use crate::training::assessment::scene::Scene;
use crate::training::assessment::watched_step::WatchedStep;
use crate::training::finding::{Breach, Finding};

/// A train is let past a signal or dwarf, into a route that the interlocking has not proved clear.
pub(super) struct PassingAtStop {
    pub post: RouteStart,
    pub route: RouteId,
    /// There is a reason why the post cannot be cleared in the ordinary way.
    pub has_cause: bool,
}

impl PassingAtStop {
    pub fn judge(&self, step: &WatchedStep<'_>, assurances: &Assurances, findings: &mut Vec<Finding>) {
        let scene = step.before;
        let route = &scene.layout.routes[self.route];

        if scene.is_for_helper(route) {
            return;
        }
        // The interlocking cannot always tell a train whose head is beyond its signal from an obstacle.
        let is_astride = route.is_train_route() && is_under_own_train(scene, route, route.steps[0].section);
        // Where the station has no occupied-track signal, only an order lets a train in to the vehicles that it joins.
        let rakes_track = scene.joining_track_in(route);
        let joins_by_order = rakes_track.is_some_and(|track| scene.layout.occupied_track_key(route, track).is_none());
        if !self.has_cause && !is_astride && !joins_by_order {
            findings.push(step.finding(Breach::PassedWithoutCause, Element::from(self.post)));
        }

        if assurances.has_word_of_wrong_neighbour(&scene.layout, route) {
            findings.push(step.finding(Breach::WrongNeighbour, Element::from(self.post)));
        }

        let up_to_rake = route.sections().take_while(|section| Some(*section) != rakes_track);
        let ahead = up_to_rake.filter(|section| !is_under_own_train(scene, route, *section));
        let ahead_in_station = ahead.filter(|section| !is_on_open_line(&scene.layout, *section));
        if route.is_train_route() && !assurances.is_checked(scene, ahead_in_station) {
            findings.push(step.finding(Breach::UncheckedTrack, Element::from(self.post)));
        }
    }
}

/// Judges the orders to pass that were given on the telephone in this step.
pub(super) fn watch_orders(step: &WatchedStep<'_>, assurances: &Assurances, findings: &mut Vec<Finding>) {
    let was_refused = step.events.iter().any(|event| matches!(event, Event::Refused(_)));
    if was_refused {
        return;
    }
    for input in step.inputs() {
        if let Input::Order(Order::Tell(train, Instruction::Pass)) = input {
            judge_order(step, train, assurances, findings);
        }
    }
    // A written order is judged when its driver acts on it. Only people dictate one step by step.
    for order in step.events.iter().filter_map(Event::confirmed_order) {
        if let Order::Tell(train, Instruction::Pass) = order
            && step.operator == Operator::Person
        {
            judge_order(step, &train, assurances, findings);
        }
    }
}

fn judge_order(step: &WatchedStep<'_>, id: &TrainId, assurances: &Assurances, findings: &mut Vec<Finding>) {
    let scene = step.before;
    let Some(train) = scene.train(id) else { return };
    // After an overrun the order means only that the train may go on.
    // A helper engine goes on sight to a train that is known to be there.
    if matches!(train.doing, Doing::Overran(_)) || train.condition.assistance == Assistance::Coming {
        return;
    }
    let Some(post) = post_to_pass(step, id, train) else { return };
    let Some(route_id) = scene.route_as_laid(post) else { return };

    let passing = PassingAtStop { post, route: route_id, has_cause: has_cause_for_order(scene, train, route_id) };
    passing.judge(step, assurances, findings);

    let route = &scene.layout.routes[route_id];
    judge_level_crossings(step, train, route, findings);
    let needs_word = concerns_a_line(&scene.layout, route) && !has_turned_on_line(scene, train, route);
    if needs_word && !assurances.is_line_assured(scene, route) {
        findings.push(step.finding(Breach::NoEnquiry, Element::from(post)));
    }
}

/// Before a train is let into a route, each failed level crossing there needs a guard, or the driver an order for it.
fn judge_level_crossings(step: &WatchedStep<'_>, train: &TrainView, route: &Route, findings: &mut Vec<Finding>) {
    let scene = step.before;
    for crossing in scene.layout.level_crossings_of(route) {
        let has_failed = scene.shown.crossings[crossing].barriers == BarrierPosition::Lost;
        let is_on_it = scene.layout.level_crossings[crossing].nodes.iter().any(|node| train.nodes.contains(node));
        if has_failed && !is_on_it && !step.after.incidents.lets_cross(&train.id, crossing) {
            findings.push(step.finding(Breach::CrossingWithoutOrder, crossing));
        }
    }
}

/// The main signal that the driver has taken the order to be for, or else the dwarf at stop.
fn post_to_pass(step: &WatchedStep<'_>, id: &TrainId, train: &TrainView) -> Option<RouteStart> {
    let node = step.after.train(id)?.order_to_pass?;
    step.before.posts_at(node, train).find(|post| matches!(post, RouteStart::Signal(_)) || !step.before.is_open(*post))
}

fn has_cause_for_order(scene: &Scene, train: &TrainView, id: RouteId) -> bool {
    let route = &scene.layout.routes[id];
    // The dwarfs along a route that could not be set stay at stop for the train that was ordered into it.
    let is_under_orders = !route.is_train_route() && !train.is_shunting && train.on_sight && train.kmh == 0;

    // The post may stand within a longer route, whose fault then keeps it at stop.
    let first_section = route.steps[0].section;
    let mut routes_past_post = scene.set_routes().filter(|other| scene.layout.routes[*other].uses(first_section));
    is_under_orders
        || is_against_block(scene, route)
        || scene.is_faulty(id)
        || routes_past_post.any(|other| scene.is_faulty(other))
}

/// Whether a block signal cannot clear, because the train has been ordered on to its line without the direction.
fn is_against_block(scene: &Scene, route: &Route) -> bool {
    let layout = &scene.layout;
    let Some(line) = layout.sections[route.approach].line else { return false };
    let is_block_signal = route.start_signal().is_some_and(|signal| layout.signals[signal].kind == SignalKind::Block);
    is_block_signal && scene.shown.lines[line].flow != layout.lines[line].flow_of(route.direction)
}

/// Whether a train's head is out on the route's line already, so that the train has that line.
fn has_turned_on_line(scene: &Scene, train: &TrainView, route: &Route) -> bool {
    let Some(head) = train.nodes.last() else { return false };
    let Some(line) = scene.layout.section_of(*head).line else { return false };
    route.nodes.contains(head) && route.exit_line == Some(line)
}

/// Whether the train that stands at a route's start reaches into a section.
pub(super) fn is_under_own_train(scene: &Scene, route: &Route, section: SectionId) -> bool {
    let start = scene.layout.node_of(route.start);
    scene.trains_in(section).any(|train| train.nodes.contains(&start))
}
