//! Failed engines, and their helpers.
//!
//! The next train that comes to the fault's signal stops before it for good. When the signaller asks for help, a
//! neighbour sends a *helper engine* after the train, to couple to its rear and push it on. A fitter sets out by road
//! at the same time, and is the way out where the helper cannot get there.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Incidents;
use crate::base::Time;
use crate::layout::{Element, Flow, LineId, SignalId, WayIn};
use crate::railway::field::Field;
use crate::railway::field::faults::{Fault, FaultKind};
use crate::railway::field::incident_report::IncidentReport;
use crate::railway::field::train_id::TrainId;
use crate::railway::field::trains::{
    Assistance, CallStage, Class, Doing, DrivingMode, ON_SIGHT_SPEED, Service, Train, TrainIndex,
};
use crate::railway::field::units::{Millimetres, from_metres};
use crate::railway::indications::{Reason, Refusal};

/// How long a neighbour takes to get a helper engine ready.
pub(crate) const HELPER_NOTICE: Duration = Duration::from_mins(4);
/// From the call for help until the fitter has the engine going again.
pub(crate) const FITTING_TIME: Duration = Duration::from_mins(45);
/// A train that stands this near to a signal stands before it, whatever section it is in.
const BEFORE_SIGNAL: Millimetres = from_metres(50);
/// A helper that enters the line needs this much of it to stop short of the train.
const ROOM_FOR_HELPER: Millimetres = from_metres(80);

/// A train that stands with a failed engine.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Breakdown {
    pub train: TrainId,
    /// The signal that it stands before.
    pub signal: SignalId,
    pub since: Time,
    /// When the fitter will be done. None until help has been asked for.
    fitted_at: Option<Time>,
    helper: Option<HelperEngine>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct HelperEngine {
    line: LineId,
    /// When its neighbour offers it. None once that has happened.
    ready_at: Option<Time>,
}

impl Breakdown {
    pub fn is_help_asked_for(&self) -> bool {
        self.fitted_at.is_some()
    }

    pub(super) fn timers(&self) -> impl Iterator<Item = Time> {
        self.fitted_at.into_iter().chain(self.helper.and_then(|helper| helper.ready_at))
    }

    fn fault(&self) -> Fault {
        Fault::of_element(FaultKind::Engine, self.signal)
    }
}

impl Incidents {
    /// The breakdown that an engine has been called to.
    pub fn breakdown_helped_by(&self, engine: &TrainId) -> Option<&Breakdown> {
        self.breakdowns.iter().find(|breakdown| breakdown.helper.is_some() && breakdown.train.helper() == *engine)
    }

    /// The way by which an engine comes, if it is a helper. It needs no consent.
    pub(in crate::railway::field) fn way_of_helper(&self, engine: &TrainId) -> Option<WayIn> {
        let line = self.breakdown_helped_by(engine)?.helper?.line;
        Some(WayIn { line, consent: None, bypasses_station: false, distance: 0 })
    }

    /// A neighbour sends no train ahead of a helper that it is getting ready.
    pub(in crate::railway::field) fn keep_for_helper(&self, line: LineId) -> bool {
        let mut helpers = self.breakdowns.iter().filter_map(|breakdown| breakdown.helper);
        helpers.any(|helper| helper.line == line && helper.ready_at.is_some())
    }
}

/// The failure.
impl Field {
    /// Whether this train's engine fails before a signal. The fault takes one train at a time.
    pub(in crate::railway::field) fn is_doomed_at(&self, train: &Train, signal: SignalId) -> bool {
        self.faults.has(FaultKind::Engine, signal)
            && train.service.is_some()
            && train.mode == DrivingMode::Train
            && train.condition.assistance == Assistance::None
            && self.incidents.breakdowns.iter().all(|breakdown| breakdown.signal != signal)
    }

    pub(super) fn work_breakdowns(&mut self) {
        while let Some((index, signal)) = self.next_to_break_down() {
            self.break_down(index, signal);
        }
        for breakdown in self.incidents.breakdowns.clone() {
            let is_fitted = breakdown.fitted_at.is_some_and(|time| time <= self.now);
            match self.find_train(&breakdown.train) {
                Some(index) if !is_fitted => self.offer_helper_if_ready(index),
                _ => self.mend(breakdown.fault()),
            }
        }
    }

    fn next_to_break_down(&self) -> Option<(TrainIndex, SignalId)> {
        self.faults.iter().filter(|fault| fault.kind == FaultKind::Engine).find_map(|fault| {
            let Some(Element::Signal(signal)) = fault.on else { return None };
            let index =
                self.trains.position(|train| self.is_doomed_at(train, signal) && self.stands_before(train, signal))?;
            Some((index, signal))
        })
    }

    fn stands_before(&self, train: &Train, signal: SignalId) -> bool {
        if train.is_moving() {
            return false;
        }
        let own_section = self.layout.nodes[train.body.head_node()].section;
        let mut distance = -train.body.head_offset;
        for id in self.way_ahead(train) {
            let node = &self.layout.nodes[id];
            distance += node.length;
            if node.section != own_section && distance > BEFORE_SIGNAL {
                return false;
            }
            if node.signal[train.body.direction] == Some(signal) {
                return true;
            }
        }
        false
    }

    fn break_down(&mut self, index: TrainIndex, signal: SignalId) {
        let train = &mut self.trains[index];
        train.mode = DrivingMode::Halted(Doing::BrokenDown);
        train.doing = Doing::BrokenDown;
        train.order_to_pass = None;

        let id = train.id.clone();
        let breakdown = Breakdown { train: id.clone(), signal, since: self.now, fitted_at: None, helper: None };
        self.incidents.breakdowns.push(breakdown);
        self.report(IncidentReport::EngineFailed(id, signal));
    }
}

/// The help.
impl Field {
    pub(super) fn ask_for_helper(&mut self, id: &TrainId) -> Result<(), Refusal> {
        let index = self.find_train(id).ok_or(Reason::TrainUnknown)?;
        let id = self.trains[index].id.clone();
        let is_name_free = self.check_name_is_free(&id.helper()).is_ok();
        let line = self.line_for_helper(&self.trains[index]).filter(|_| is_name_free);

        let mut breakdowns = self.incidents.breakdowns.iter_mut();
        let breakdown = breakdowns.find(|breakdown| breakdown.train == id).ok_or(Reason::NeedsNoHelp)?;
        breakdown.fitted_at.get_or_insert(self.now + FITTING_TIME);
        if breakdown.helper.is_none() {
            breakdown.helper = line.map(|line| HelperEngine { line, ready_at: Some(self.now + HELPER_NOTICE) });
        }
        let answer = match breakdown.helper {
            Some(helper) => IncidentReport::HelperComing(id, helper.line),
            None => IncidentReport::NoHelper(id),
        };
        self.report(answer);
        Ok(())
    }

    /// The line from which an engine gets behind a train: best one without other trains and without a junction that
    /// needs consent, and then the one that the train came by.
    fn line_for_helper(&self, train: &Train) -> Option<LineId> {
        let came_from = train.service.as_ref()?.from;
        let lines = self.layout.lines.indices().filter(|line| self.leads_behind(*line, train));
        lines.min_by_key(|id| {
            let line = &self.layout.lines[*id];
            let has_other_trains = self.trains_on_line(*id).any(|other| other.id != train.id);
            (
                has_other_trains,
                self.layout.needs_consent_on(*id),
                Some(line.neighbour) != came_from,
                line.usual_flow != Flow::In,
            )
        })
    }

    fn leads_behind(&self, id: LineId, train: &Train) -> bool {
        let line = &self.layout.lines[id];
        let Some(far_end) = line.far_end else { return false };
        let body = &train.body;
        let has_room = body.tail_node() != far_end || body.tail_offset >= ROOM_FOR_HELPER;
        let is_open = |section| !self.incidents.is_closed(section);
        has_room
            && line.outward != body.direction
            && self.is_open_to_neighbour(id)
            && self.layout.way_between(far_end, body.direction, body.tail_node(), is_open).is_some()
    }

    fn offer_helper_if_ready(&mut self, index: TrainIndex) {
        let train = &self.trains[index];
        let breakdown = self.incidents.breakdowns.iter_mut().find(|breakdown| breakdown.train == train.id);
        let Some(helper) = breakdown.and_then(|breakdown| breakdown.helper.as_mut()) else { return };
        if helper.ready_at.take_if(|time| *time <= self.now).is_none() {
            return;
        }
        let neighbour = self.layout.lines[helper.line].neighbour;
        let service = Service {
            to: train.service.as_ref().and_then(|service| service.to),
            metres: Class::Engine.usual_metres(),
            class: Class::Engine,
            stops: false,
            ..Service::extra(&train.id.helper(), neighbour, neighbour)
        };
        self.offers.put_first(&self.layout, service);
    }

    /// The failed train that a helper is offered for, if that train alone is on the helper's line.
    pub(in crate::railway::field) fn train_alone_before(&self, engine: &TrainId) -> Option<&TrainId> {
        let breakdown = self.incidents.breakdown_helped_by(engine)?;
        let mut on_line = self.trains_on_line(breakdown.helper?.line).peekable();
        let is_alone = on_line.peek().is_some() && on_line.all(|train| train.id == breakdown.train);
        is_alone.then_some(&breakdown.train)
    }

    /// A helper that is being sent makes no call, and runs on sight where the failed train is on its line.
    pub(in crate::railway::field) fn brief_helper(&self, engine: &mut Train, line: LineId) {
        if self.incidents.breakdown_helped_by(&engine.id).is_none() {
            return;
        }
        engine.condition.assistance = Assistance::Coming;
        engine.call = CallStage::Done;
        if !self.is_line_empty(line) {
            engine.run_on_sight();
            engine.speed = engine.speed.min(ON_SIGHT_SPEED);
        }
    }

    /// An engine has become part of a failed train, which can now go on.
    pub(in crate::railway::field) fn note_helper_coupled(&mut self, id: &TrainId) {
        let breakdown = self.incidents.breakdowns.iter().find(|breakdown| breakdown.train == *id);
        if let Some(fault) = breakdown.map(Breakdown::fault) {
            self.mend(fault);
        }
        self.report(IncidentReport::HelperCoupled(id.clone()));
    }

    pub(super) fn end_breakdown(&mut self, signal: SignalId) {
        let ended = self.incidents.breakdowns.extract_if(.., |breakdown| breakdown.signal == signal).next();
        let Some(breakdown) = ended else { return };
        if breakdown.helper.is_some() {
            self.dismiss_helper(&breakdown.train.helper());
        }
        if let Some(index) = self.find_train(&breakdown.train)
            && self.trains[index].doing == Doing::BrokenDown
        {
            self.trains[index].mode = DrivingMode::Train;
            self.trains[index].doing = Doing::Running;
            self.report(IncidentReport::EngineWorks(breakdown.train));
            self.wake_drivers();
        }
    }

    /// A helper that has not set off stays at home. One that has goes where the failed train is bound.
    fn dismiss_helper(&mut self, id: &TrainId) {
        let Some(index) = self.find_train(id) else {
            // There is no such offer where the helper was not ready yet, or has been coupled.
            let _ = self.offers.cancel(id);
            return;
        };
        let engine = &mut self.trains[index];
        engine.condition.assistance = Assistance::Dismissed;
        if engine.ends_here() {
            engine.call = CallStage::Approaching;
        }
    }
}
