//! What a goal waits for.

use super::GoalState;
use super::scene::Scene;
use crate::base::{Time, same_name};
use crate::layout::{KeyId, SectionId};
use crate::railway::field::{Doing, Happening, Order, TrainId};
use crate::simulation::drill::Expectation;
use crate::simulation::{Input, Simulation};

#[derive(Clone, Debug)]
pub(crate) enum Condition {
    /// The train has made its stop, on this track or on any.
    Arrives(TrainId, Option<SectionId>),
    Reaches(TrainId, SectionId),
    /// The train has reached the neighbour that it is bound for, or has been put away.
    Completes(TrainId),
    /// The same, and no signal has held it.
    RunsThrough(TrainId),
    /// The vehicles stand wholly on this track now.
    Stands(TrainId, SectionId),
    Shows(Expectation),
    /// The trainee has these keys down now.
    Presses(Vec<KeyId>),
    /// The trainee has given this order, turned this key or broken this seal.
    Gives(Input),
    All(Vec<Self>),
    Any(Vec<Self>),
    Not(Box<Self>),
}

/// What has happened so far.
#[derive(Clone, Debug, Default)]
pub(super) struct History {
    pub trains: Vec<(TrainId, Happening)>,
    /// The trains that have ended where they should.
    pub completed: Vec<TrainId>,
    /// The inputs from outside.
    pub inputs: Vec<(Time, Input)>,
}

/// All that a condition is held against.
pub(super) struct Facts<'a> {
    pub simulation: &'a Simulation,
    pub scene: &'a Scene,
    pub history: &'a History,
}

impl Facts<'_> {
    pub fn judge(&self, condition: &Condition) -> GoalState {
        let (met, open) = (GoalState::Met(self.scene.time), GoalState::Open);
        let so_far = |holds: bool| if holds { met } else { open };
        // What a train has not done by the time it has gone, it will never do.
        let of_train = |train: &str, holds: bool| {
            let is_gone = self.has(train, |event| matches!(event, Happening::Left(_) | Happening::Stabled(_)));
            if !holds && is_gone { GoalState::Missed } else { so_far(holds) }
        };
        let is_completed = |train| self.history.completed.iter().any(|id| id.answers_to(train));
        match condition {
            Condition::Arrives(train, track) => {
                let arrives = |event| matches!(event, Happening::Arrived(at) if track.is_none_or(|track| track == at));
                of_train(train, self.has(train, arrives))
            }
            Condition::Reaches(train, section) => {
                of_train(train, self.has(train, |event| event == Happening::Reached(*section)))
            }
            Condition::RunsThrough(train) if self.has(train, |event| matches!(event, Happening::Held(_))) => {
                GoalState::Missed
            }
            Condition::Completes(train) | Condition::RunsThrough(train) => of_train(train, is_completed(train)),
            Condition::Stands(train, track) => of_train(train, self.stands(train, *track)),
            Condition::Shows(expectation) => so_far(expectation.holds(self.simulation)),
            Condition::Presses(keys) => so_far(keys.iter().all(|key| self.is_pressed(*key))),
            Condition::Gives(wanted) => {
                so_far(self.history.inputs.iter().any(|(_, input)| self.is_like(input, wanted)))
            }
            Condition::All(parts) => parts.iter().map(|part| self.judge(part)).min().unwrap_or(met),
            Condition::Any(parts) => parts.iter().map(|part| self.judge(part)).max().unwrap_or(open),
            Condition::Not(inner) => so_far(self.judge(inner) != met),
        }
    }

    fn has(&self, train: &str, wanted: impl Fn(Happening) -> bool) -> bool {
        self.history.trains.iter().any(|(name, happening)| wanted(*happening) && same_name(name, train))
    }

    fn stands(&self, name: &str, track: SectionId) -> bool {
        self.scene.train(name).is_some_and(|train| {
            let is_there = train.nodes.iter().all(|node| self.scene.layout.nodes[*node].section == track);
            is_there
                && !train.nodes.is_empty()
                && train.kmh == 0
                && !matches!(train.doing, Doing::Running | Doing::Shunting)
        })
    }

    /// A key that the scenario's script holds down does not count.
    fn is_pressed(&self, key: KeyId) -> bool {
        let mut inputs = self.history.inputs.iter().rev().map(|(_, input)| input);
        let latest = inputs.find(|input| matches!(input, Input::Down(other) | Input::Up(other) if *other == key));
        self.scene.shown.keys[key].down && latest == Some(&Input::Down(key))
    }

    /// Orders are alike where they come to the same, such as a check of points and one of their section.
    fn is_like(&self, given: &Input, wanted: &Input) -> bool {
        let layout = &self.scene.layout;
        let (Input::Order(given), Input::Order(wanted)) = (given, wanted) else { return given == wanted };
        match (given, wanted) {
            (Order::Tell(a, first), Order::Tell(b, second)) => same_name(a, b) && first == second,
            (Order::Inspect(a), Order::Inspect(b)) => {
                let (checked, wanted) = (layout.sections_of(*a), layout.sections_of(*b));
                a == b || (!wanted.is_empty() && wanted.iter().all(|section| checked.contains(section)))
            }
            (Order::Send(first, a), Order::Send(second, b)) => {
                let mut faults = self.scene.faults.iter();
                first == second && (a == b || faults.any(|fault| fault.is_at(layout, *a) && fault.is_at(layout, *b)))
            }
            _ => given == wanted,
        }
    }
}
