//! Choosing the one thing to do at a glance, and all of the work that is the same at desks and frames.

use std::ops::ControlFlow;
use std::time::Duration;

use super::duty::{Duties, Duty};
use super::notes::{Call, Notes};
use super::plan::{Movement, drawn_up};
use super::view::{is_halted, service_of};
use super::{Action, Decision, GLANCE, View};
use crate::layout::{Apparatus, Function, Layout, Role, RouteId, SignalKind, Start};
use crate::railway::field::{Doing, Instruction, Order, Part, Progress, TrainView};

/// How long a train is held with no fault in sight before its signal is treated as failed.
const PATIENCE: Duration = Duration::from_secs(100);
/// How long a route that someone else has set for no train is left standing while trains wait.
const STRAY_ROUTE: Duration = Duration::from_secs(120);
/// How often the whole desk is looked over for faults.
const ROUND: Duration = Duration::from_secs(10);

/// One step of a procedure: it is done and the next can follow, or else it breaks off with what is to be done now.
/// Breaking off with nothing means waiting.
pub(super) type Step = ControlFlow<Vec<Action>>;
pub(super) const DONE: Step = ControlFlow::Continue(());
pub(super) const WAIT: Step = ControlFlow::Break(Vec::new());

pub(super) fn act(actions: Vec<Action>) -> Step {
    ControlFlow::Break(actions)
}

/// The actions of a step, where it has any.
pub(super) fn actions_of(step: Step) -> Option<Vec<Action>> {
    step.break_value().filter(|actions| !actions.is_empty())
}

pub(super) struct Work<'a> {
    pub view: &'a View<'a>,
    pub layout: &'a Layout,
    pub duties: &'a Duties,
    pub notes: &'a mut Notes,
}

/// A train that a signal or dwarf of its movement keeps from going on.
#[derive(Clone, Copy)]
pub(super) struct Held<'a> {
    pub train: &'a TrainView,
    pub duty: &'a Duty,
    pub post: Start,
    pub route: RouteId,
    /// It could not stop, and stands beyond the post.
    pub has_overrun: bool,
}

impl<'a> Work<'a> {
    pub fn decide(&mut self) -> Decision {
        self.note_stray_routes();
        let upkeep = actions_of(self.withdraw_safeguards()).or_else(|| self.tidy_desk());
        let upkeep = upkeep.or_else(|| self.release_stuck_routes()).or_else(|| actions_of(self.free_end_fields()));
        if let Some(actions) = upkeep {
            return Decision { actions, train: None };
        }
        let view = self.view;
        for train in view.trains.iter().filter(|train| service_of(train).is_some() && !is_halted(train)) {
            if !self.notes.is_paused(&train.id, view.now)
                && let Some(actions) = actions_of(self.serve(train))
            {
                self.notes.serve(&train.id, &actions, view.now);
                return Decision { actions, train: Some(train.id.clone()) };
            }
        }
        let mut decision =
            if self.layout.apparatus == Apparatus::Frame { self.work_levers() } else { Decision::default() };
        if decision.actions.is_empty() {
            let routine = self.work_lines().or_else(|| self.silence()).or_else(|| self.call_helpers());
            decision.actions = routine.or_else(|| self.erase_stale_number()).unwrap_or_default();
        }
        decision
    }

    fn serve(&mut self, train: &'a TrainView) -> Step {
        self.help_along_line(train)?;
        let Some(duty) = self.duties.of(train) else { return self.recall_after_overrun(train) };
        if !duty.movement.is_shunting {
            make_train_of(train, duty)?;
        }
        if self.layout.apparatus == Apparatus::Frame {
            self.serve_at_frame(train, duty)?
        } else {
            self.serve_at_desk(train, duty)?
        }
        self.recall_after_overrun(train)
    }

    /// A train that has overrun a signal draws up to the next one, once any points before that are part of its duty.
    fn recall_after_overrun(&self, train: &TrainView) -> Step {
        let Doing::Overran(signal) = train.doing else { return DONE };
        let is_on_plain_track = || drawn_up(self.layout, Movement::from(&self.view.body_of(train), false)).is_some();
        let is_seen_to =
            self.duties.of(train).is_some_and(|it| it.route_at(self.layout, Start::Signal(signal)).is_some());
        if is_seen_to || self.layout.signals[signal].kind == SignalKind::Block || !is_on_plain_track() {
            return DONE;
        }
        act(vec![Action::tell(train, Instruction::Pass)])
    }

    /// Where a train is held by something that only an emergency procedure gets it past.
    pub fn held(&self, train: &'a TrainView, duty: &'a Duty) -> Option<Held<'a>> {
        let layout = self.layout;
        let is_astride = !duty.has_started && duty.movement.begins_astride(layout);
        let is_ready = !matches!(train.progress, Progress::Calling { .. }) || duty.movement.is_shunting;
        let start = duty.movement.routes.first().map(|route| layout.routes[*route].start);
        let post = match train.doing {
            _ if train.kmh > 0 || train.may_pass() => return None,
            Doing::Overran(signal) => Start::Signal(signal),
            _ if let Some(post) = start.filter(|post| is_astride && is_ready && !self.view.is_open(*post)) => post,
            Doing::AtSignal(signal) => Start::Signal(signal),
            Doing::AtDwarf(dwarf) => Start::Dwarf(dwarf),
            _ => return None,
        };
        let route = duty.route_at(layout, post)?;
        let has_overrun = match train.doing {
            Doing::AtDwarf(dwarf) => !is_astride && duty.is_beyond(layout, dwarf),
            doing => matches!(doing, Doing::Overran(_)),
        };
        let has_waited = duty.held_since.is_some_and(|since| since + PATIENCE <= self.view.now);
        let is_stuck = self.view.hinders_signal(&duty.movement, route)
            || duty.has_entered(layout, route)
            || layout.routes[route].legs.iter().any(|leg| self.view.desk.awaits_train(*leg))
            || (is_astride && !self.can_clear_astride(route))
            || has_waited;
        if self.view.is_obstructed(&layout.routes[route])
            && !duty.has_entered(layout, route)
            && layout.routes[route].is_train()
        {
            return None;
        }
        (has_overrun || (is_stuck && !self.view.is_open(post))).then_some(Held {
            train,
            duty,
            post,
            route,
            has_overrun,
        })
    }

    /// The last resort: the driver is ordered past, over points that are secured and track that has been seen clear.
    pub fn order_past(&mut self, held: Held<'_>) -> Step {
        let Held { train, duty, route, .. } = held;
        let needs = self.points_ahead(duty, Some(route));
        self.wedge(train, &needs)?;
        let desk = self.view.desk;
        let is_in_junction = self.layout.is_in_junction(&self.layout.routes[route]);
        let loose =
            needs.iter().map(|need| need.points).filter(|points| is_in_junction || !desk.is_held_by_route(*points));
        self.secure(train, loose)?;
        if self.layout.routes[route].is_train() {
            self.check_route(train, route)?;
            if !duty.has_entered(self.layout, route) {
                self.get_word_for(train, route)?;
            }
        }
        let has_yet_to_start =
            duty.movement.is_shunting && !duty.has_started && duty.movement.begins_astride(self.layout);
        let order = if has_yet_to_start { Instruction::Shunt(duty.movement.direction) } else { Instruction::Pass };
        let mut actions = self.line_bell(train, route, true);
        actions.push(Action::tell(train, order));
        act(actions)
    }

    /// Sets a shunting movement off. One that faces the right way already goes when its dwarf opens.
    pub fn start_shunting(&self, train: &TrainView, duty: &Duty) -> Step {
        let movement = &duty.movement;
        let is_under_way = train.shunting && train.direction == movement.direction && train.doing != Doing::Standing;
        if !movement.is_shunting || duty.has_started || (is_under_way && !movement.begins_astride(self.layout)) {
            return DONE;
        }
        act(vec![Action::tell(train, Instruction::Shunt(movement.direction))])
    }

    fn note_stray_routes(&mut self) {
        let is_stray = |route: &RouteId| !self.duties.has_laid(self.layout, *route);
        let strays: Vec<RouteId> = self.view.desk.standing_routes().filter(is_stray).collect();
        self.notes.strays.retain(|route, _| strays.contains(route));
        for route in strays {
            self.notes.strays.entry(route).or_insert(self.view.now);
        }
    }

    /// Whether a route that no duty needs may be taken back. One that someone else has set is left for a while, and
    /// for good where it is for vehicles outside the timetable.
    pub fn is_disposable(&self, id: RouteId) -> bool {
        let view = self.view;
        let route = &self.layout.routes[id];
        let Some(since) = self.notes.strays.get(&id) else { return true };
        let is_its_route = |train: &TrainView| {
            let is_before_it = train.nodes.iter().any(|node| self.layout.nodes[*node].section == route.approach);
            is_before_it || view.open_way_of(train).iter().chain(&train.nodes).any(|node| route.nodes.contains(node))
        };
        let is_for_others = view.trains.iter().any(|it| it.service.is_none() && it.engine && is_its_route(it));
        let is_waiting = |train: &TrainView| {
            let has_time = matches!(train.progress, Progress::Calling { until } if until > view.now);
            service_of(train).is_some() && train.kmh == 0 && !has_time
        };
        let is_in_the_way = *since + STRAY_ROUTE <= view.now && view.trains.iter().any(is_waiting);
        !is_for_others && (!view.desk.awaits_train(id) || is_in_the_way)
    }

    fn silence(&self) -> Option<Vec<Action>> {
        let key = self.view.desk.is_ringing().then(|| self.layout.key_with(Role::Group(Function::Silence)))??;
        Some(vec![Action::Press(vec![key])])
    }

    /// Z 9/69 §49, §51. Points that are wedged against their motor only look failed.
    fn call_helpers(&mut self) -> Option<Vec<Action>> {
        let view = self.view;
        if !self.notes.make(Call::Round, view.now, ROUND) {
            return None;
        }
        let mut calls = Vec::new();
        for (helper, part) in view.faulty_parts() {
            let mut astray = self.notes.wedged.iter().filter(|(points, (lie, _))| view.desk.lie_of(**points) != *lie);
            let is_own_doing = astray.any(|(points, _)| Part::of(self.layout, *points) == part);
            if !is_own_doing && self.notes.make(Call::Repair(part), view.now, helper.takes() + GLANCE) {
                calls.push(Action::Order(Order::Send(helper, part)));
            }
        }
        Some(calls).filter(|calls| !calls.is_empty())
    }

    fn erase_stale_number(&self) -> Option<Vec<Action>> {
        self.view.press_with(Function::EraseNumber, self.view.desk.stale_field()?)
    }
}

/// A train that has been shunted changes ends where it must, and goes by the main signals again.
fn make_train_of(train: &TrainView, duty: &Duty) -> Step {
    let mut orders = Vec::new();
    if train.direction != duty.movement.direction {
        orders.push(Action::tell(train, Instruction::Reverse));
    }
    if train.shunting {
        orders.push(Action::tell(train, Instruction::Dispatch));
    }
    if orders.is_empty() || train.kmh > 0 { DONE } else { act(orders) }
}
