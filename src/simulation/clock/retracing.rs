//! *Retracing*: finding the state of a shift whose recording has none, and was made under other rules.
//!
//! Today's interlocking and field are given all that was done, by people and by the automatic signaller of the time.
//! They do not answer each other, though. Each is steered by the recording: the field by the signals and by what
//! happened to each train, the interlocking by the lamps. So neither can drift away, and between them they work out
//! what was never recorded, such as what a driver had in mind or how long a time lock has to run.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use super::queue::InputQueue;
use super::{Moment, Simulation};
use crate::base::Time;
use crate::layout::{KeyId, KeyRole, PointsId, SectionId};
use crate::railway::field::{Fault, Happening, Instruction, Order, TrainId, Witness};
use crate::railway::indications::{IndicationChange, Indications, Reason};
use crate::railway::wiring::Controls;
use crate::simulation::event::Event;
use crate::simulation::input::{Input, Operator};
use crate::simulation::saved::SavedState;
use crate::simulation::scenario::Scenario;
use crate::simulation::signaller::{GLANCE_INTERVAL, Safeguards};

const MILLISECOND: Duration = Duration::from_millis(1);
/// How much longer the automatic signaller keeps down the keys that it was holding.
const REST_OF_PRESS: Duration = Duration::from_millis(500);

impl SavedState {
    /// The state at `time`, after the first `count` of a recording's moments. The later ones help to tell trains apart.
    pub fn retrace(scenario: Scenario, moments: &[Moment], count: usize, time: Time) -> Self {
        let mut retracing = Retracing::new(Simulation::before_start(scenario));
        for index in 0..count {
            retracing.follow(&moments[index], &moments[index..]);
        }
        retracing.finish(time)
    }
}

struct Retracing {
    simulation: Simulation,
    /// The lamps after the latest moment.
    shown: Indications,
    /// What the field has been told, as the lamps have it.
    controls: Controls,
    faults: BTreeSet<Fault>,
    is_signaller_on: bool,
    /// Who last worked each key.
    hands: BTreeMap<KeyId, Operator>,
    safeguards: Safeguards,
}

impl Retracing {
    fn new(simulation: Simulation) -> Self {
        let shown = simulation.indications();
        Self {
            controls: simulation.interlocking.controls_as_shown(&shown),
            shown,
            faults: simulation.field.faults().collect(),
            is_signaller_on: simulation.is_signaller_on(),
            hands: BTreeMap::new(),
            safeguards: Safeguards::default(),
            simulation,
        }
    }

    /// Goes through one moment. `rest` is the recording from that moment on.
    fn follow(&mut self, moment: &Moment, rest: &[Moment]) {
        let earlier = self.simulation.interlocking.clone();
        self.let_time_pass(moment.at - MILLISECOND, &[]);
        for change in &moment.changes {
            self.shown.apply(change);
        }
        let advancing: Vec<TrainId> = moment.events.iter().filter_map(advancing_train).collect();
        self.let_time_pass(moment.at, &advancing);

        for (index, event) in moment.events.iter().enumerate() {
            match event {
                Event::Train(train, happening) => {
                    self.simulation.field.retrace_happening(train, *happening, &self.controls)
                }
                Event::Failed(fault) => {
                    self.faults.insert(*fault);
                }
                Event::Repaired(fault) => {
                    self.faults.remove(fault);
                }
                Event::Input(operator, input) => {
                    self.sense();
                    self.give(*operator, input, is_refused(&moment.events[index + 1..]));
                }
                _ => {}
            }
        }

        self.simulation.field.retrace_faults(&self.faults);
        self.simulation.field.retrace_tails(&self.shown, &self.controls);
        for change in &moment.changes {
            if let IndicationChange::Section(track, _) = change {
                self.explain_occupation(*track, rest);
            }
        }
        self.sense();
        self.simulation.interlocking.conform_to(&self.shown, &earlier);
        self.controls = self.simulation.interlocking.controls_as_shown(&self.shown);
        self.simulation.field.obey(moment.at, &self.controls);
    }

    fn let_time_pass(&mut self, until: Time, advancing: &[TrainId]) {
        let simulation = &mut self.simulation;
        simulation.now = simulation.now.max(until);
        simulation.field.retrace_to(until, &self.controls, Witness { shown: &self.shown, advancing });
        simulation.interlocking.set_time(simulation.now);
    }

    fn sense(&mut self) {
        let Simulation { interlocking, field, .. } = &mut self.simulation;
        interlocking.sense_as_shown(&self.shown, field.take_reports());
        interlocking.settle();
        self.simulation.carry_out_effects();
        self.simulation.field.take_news();
        self.simulation.events.clear();
    }

    fn give(&mut self, operator: Operator, input: &Input, was_refused: bool) {
        let interlocking = &mut self.simulation.interlocking;
        match *input {
            Input::KeyDown(key) => {
                self.hands.insert(key, operator);
                interlocking.key_down(key);
            }
            Input::KeyUp(key) => interlocking.key_up(key),
            Input::Unseal(key) => interlocking.unseal(key),
            Input::Cap(key, is_capped) => interlocking.set_cap(key, is_capped),
            Input::SwitchSignaller(is_on) => self.is_signaller_on = is_on,
            _ if was_refused => {}
            Input::Turn(key) => {
                self.hands.insert(key, operator);
                interlocking.turn(key);
            }
            Input::Order(ref order) => self.give_order(operator, order),
            Input::Choose(_) => {}
        }
    }

    fn give_order(&mut self, operator: Operator, order: &Order) {
        let Simulation { field, now, .. } = &mut self.simulation;
        if let Err(refusal) = field.order(*now, order, &self.controls)
            && let Order::Tell(train, _) = order
            && refusal.reason == Reason::TrainMoving
        {
            field.retrace_stand(train, &self.controls);
            // What is refused once more is lost, and the trains' next recorded steps make up for it.
            field.order(*now, order, &self.controls).ok();
        }
        match (order, operator) {
            (Order::Wedge(points, Some(lie)), Operator::Automatic) => {
                self.safeguards.wedged.insert(*points, *lie);
            }
            (Order::Wedge(points, _), _) => {
                self.safeguards.wedged.remove(points);
            }
            (Order::Tell(train, Instruction::Slow(_)), Operator::Automatic) => {
                self.safeguards.slowed.insert(train.clone());
            }
            _ => {}
        }
    }

    /// No event tells that a train is made ready. Its track shows it, and its first event tells which train it is.
    fn explain_occupation(&mut self, track: SectionId, rest: &[Moment]) {
        let field = &mut self.simulation.field;
        if !field.is_unexplained(track, &self.shown) {
            return;
        }
        let from_here = rest.iter().flat_map(|moment| &moment.events).find_map(|event| {
            let Event::Train(train, happening) = event else { return None };
            let starts_here = match *happening {
                Happening::Arrived(platform) => platform == track,
                Happening::Reached(section) => field.could_start_into(train, track, section),
                _ => false,
            };
            (starts_here && field.is_yet_to_start_here(train)).then(|| train.clone())
        });
        if let Some(train) = from_here.or_else(|| field.next_to_start_here()) {
            field.make_ready_as_recorded(&train, track);
        }
    }

    /// Lets go of the interlocking and the field, so that from `time` on they answer each other again.
    fn finish(mut self, time: Time) -> SavedState {
        self.let_time_pass(time, &[]);
        self.simulation.field.retrace_faults(&self.faults);
        self.queue_inputs(time);
        self.safeguards.secured = self.points_secured_by_signaller();

        self.come_to_rest();

        let Self { mut simulation, shown, safeguards, is_signaller_on, .. } = self;
        simulation.field.make_trains_safe(simulation.interlocking.controls());

        let mut signaller = std::mem::take(&mut simulation.signaller);
        signaller.answer_for(&simulation.view(), safeguards);
        simulation.signaller = signaller;
        simulation.next_glance = is_signaller_on.then(|| (time + REST_OF_PRESS).next_multiple(GLANCE_INTERVAL));
        simulation.refusal = shown.refusal;
        let mut state = simulation.save();
        state.field.wake_drivers(time);
        state
    }

    /// Tells the interlocking how the field really is, and has the field obey. No signal clears, and no train is sent.
    fn come_to_rest(&mut self) {
        let Simulation { interlocking, field, now, .. } = &mut self.simulation;
        let mut reports = field.readings();
        while !reports.is_empty() {
            for report in reports {
                interlocking.sense_if_new(report);
            }
            interlocking.settle();
            interlocking.clear_no_more_than(&self.shown);
            field.obey(*now, &interlocking.controls_as_shown(&interlocking.indications()));
            reports = field.take_reports();
        }
    }

    /// The rest of the script, and the keys that the automatic signaller has yet to let go of.
    fn queue_inputs(&mut self, time: Time) {
        let mut queue = InputQueue::default();
        for (at, input) in self.simulation.scenario.script.iter().filter(|(at, _)| *at > time) {
            queue.push(*at, Operator::Automatic, input.clone());
        }
        let first_serial = queue.next_serial();
        for key in self.keys_last_worked_by_signaller().filter(|key| self.shown.keys[*key].down) {
            queue.push(time + REST_OF_PRESS, Operator::Automatic, Input::KeyUp(key));
        }
        self.simulation.signallers_inputs = first_serial..queue.next_serial();
        self.simulation.queue = queue;
    }

    fn keys_last_worked_by_signaller(&self) -> impl Iterator<Item = KeyId> {
        self.hands.iter().filter(|(_, operator)| **operator == Operator::Automatic).map(|(key, _)| *key)
    }

    fn points_secured_by_signaller(&self) -> Vec<PointsId> {
        let turned = self.keys_last_worked_by_signaller().filter(|key| self.shown.keys[*key].turned);
        let roles = turned.map(|key| self.simulation.layout().keys[key].role);
        roles.filter_map(|role| if let KeyRole::Points(points) = role { Some(points) } else { None }).collect()
    }
}

/// The train that an event takes further than it could go unnoticed.
fn advancing_train(event: &Event) -> Option<TrainId> {
    let Event::Train(train, happening) = event else { return None };
    let advances = matches!(happening, Happening::Reached(_) | Happening::Left(_) | Happening::Stabled(_));
    advances.then(|| train.clone())
}

/// Whether an input was refused, given the events that follow it in its moment.
fn is_refused(later: &[Event]) -> bool {
    let mut its_own = later.iter().take_while(|event| !matches!(event, Event::Input(..)));
    its_own.any(|event| matches!(event, Event::Refused(_)))
}
