//! The automatic signaller's work from some moment on, as the goals and the solution of a lesson.

use std::collections::BTreeMap;
use std::time::Duration;

use crate::base::Time;
use crate::layout::KeyId;
use crate::railway::field::{Happening, Service, TrainId};
use crate::simulation::{Advice, Adviser, Event, Simulation};
use crate::training::lesson::Script;

const MAX_GOALS: usize = 3;
/// The first goal must be met within this time.
const LONGEST_WAIT: Duration = Duration::from_mins(90);
/// Further goals are looked for until the exercise has lasted this long.
const USUAL_LENGTH: Duration = Duration::from_mins(20);
/// A trainee has half as long again as the model, up to this much more.
const MOST_EXTRA_TIME: Duration = Duration::from_mins(30);
/// They get this on top of that, to look the desk over.
const TIME_TO_LOOK: Duration = Duration::from_mins(10);
/// How often the model looks at the desk while there is nothing to do.
const GLANCE: Duration = Duration::from_secs(2);

/// A train that the model gets away, and that stays where it is without a signaller.
#[derive(Clone, Debug)]
pub(super) struct TrainGoal {
    pub service: Service,
    pub met_at: Time,
}

#[derive(Clone, Debug)]
pub(super) struct Operation {
    /// How long the model waits, beyond the pause that comes before every operation.
    pub wait: Duration,
    pub at: Time,
    pub advice: Advice,
}

#[derive(Clone, Debug)]
pub(super) struct ModelWork {
    start: Time,
    /// In the order in which they are met.
    pub goals: Vec<TrainGoal>,
    operations: Vec<Operation>,
}

impl ModelWork {
    /// Works on from a desk that nobody is at.
    pub fn from(start: &Simulation) -> Self {
        let mut model = Model::at(start);
        for advice in Adviser::orders_to_go_on(start) {
            model.operate(advice);
        }
        while !model.has_done_enough() {
            model.take_turn();
        }
        model.work.goals.truncate(MAX_GOALS);
        model.work
    }

    pub fn drop_last_goal(&mut self) {
        self.goals.pop();
    }

    /// All that is done until the last goal is met.
    pub fn operations(&self) -> impl Iterator<Item = &Operation> {
        self.operations.iter().take_while(|operation| operation.at < self.end())
    }

    /// The keys of the first operation for a train that has any.
    pub fn first_keys_for(&self, train: &TrainId) -> Option<&[KeyId]> {
        let mut own =
            self.operations().map(|operation| &operation.advice).filter(|advice| advice.train.as_ref() == Some(train));
        own.find(|advice| !advice.keys.is_empty()).map(|advice| advice.keys.as_slice())
    }

    pub fn minutes_allowed(&self) -> u64 {
        let taken = self.end() - self.start;
        (taken + (taken / 2).min(MOST_EXTRA_TIME) + TIME_TO_LOOK).as_secs() / 60
    }

    fn end(&self) -> Time {
        self.goals.last().map_or(self.start, |goal| goal.met_at)
    }
}

/// Works a shift exactly as a lesson will play the solution, so that the same comes of it.
struct Model {
    simulation: Simulation,
    adviser: Adviser,
    /// When the latest operation ended.
    free_since: Time,
    /// The trains that have been on the track, and have not gone.
    services: BTreeMap<TrainId, Service>,
    /// The same shift with nobody at the desk, and the trains that have gone in that.
    idle: Simulation,
    gone_by_themselves: Vec<TrainId>,
    work: ModelWork,
}

impl Model {
    fn at(start: &Simulation) -> Self {
        Self {
            simulation: start.clone(),
            adviser: Adviser::at(start),
            free_since: start.now(),
            services: BTreeMap::new(),
            idle: start.clone(),
            gone_by_themselves: Vec::new(),
            work: ModelWork { start: start.now(), goals: Vec::new(), operations: Vec::new() },
        }
    }

    fn has_done_enough(&self) -> bool {
        let limit = if self.work.goals.is_empty() { LONGEST_WAIT } else { USUAL_LENGTH };
        self.work.goals.len() >= MAX_GOALS || self.simulation.now() >= self.work.start + limit
    }

    fn take_turn(&mut self) {
        self.advance_to(self.free_since + Script::MODEL_PAUSE);
        let advised = self.adviser.advise(&self.simulation);
        if advised.is_empty() {
            self.advance_to(self.simulation.now() + GLANCE);
        }
        for advice in advised {
            self.operate(advice);
        }
    }

    fn operate(&mut self, advice: Advice) {
        let earliest = self.free_since + Script::MODEL_PAUSE;
        let at = earliest.max(self.simulation.now());
        for (after, input) in &advice.keying.inputs {
            self.advance_to(at + *after);
            self.simulation.input(input.clone());
        }
        self.free_since = self.simulation.now();
        self.work.operations.push(Operation { wait: at - earliest, at, advice });
    }

    fn advance_to(&mut self, time: Time) {
        for train in self.simulation.trains().into_iter().filter(|train| !train.nodes.is_empty()) {
            self.services.extend(train.service.map(|service| (train.id, service)));
        }
        self.simulation.advance(time - self.simulation.now());
        for (at, event) in self.simulation.take_events() {
            self.adviser.hear(self.simulation.layout(), at, &event);
            if let Event::Train(train, happening) = event
                && happening.ends_run()
            {
                self.note_gone(&train, happening, at);
            }
        }
    }

    fn note_gone(&mut self, train: &TrainId, happening: Happening, at: Time) {
        let Some(service) = self.services.remove(train) else { return };
        let reached = match happening {
            Happening::Left(line) => Some(self.simulation.layout().lines[line].neighbour),
            _ => None,
        };
        let is_new = self.work.goals.iter().all(|goal| goal.service.id != *train);
        if reached == service.to && is_new && !self.goes_by_itself(train, at) {
            self.work.goals.push(TrainGoal { service, met_at: at });
        }
    }

    /// Whether a train goes with nobody at the desk, in all the time that a trainee could have for it.
    fn goes_by_itself(&mut self, train: &TrainId, model_time: Time) -> bool {
        let latest_end = model_time.max(self.work.start + USUAL_LENGTH) + MOST_EXTRA_TIME + TIME_TO_LOOK;
        self.idle.advance(latest_end - self.idle.now());
        for (_, event) in self.idle.take_events() {
            if let Event::Train(gone, happening) = event
                && happening.ends_run()
            {
                self.gone_by_themselves.push(gone);
            }
        }
        self.gone_by_themselves.contains(train)
    }
}
