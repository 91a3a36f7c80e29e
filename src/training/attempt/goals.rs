//! Whether a goal is met, still open, or missed.

use super::history::AttemptHistory;
use crate::base::Time;
use crate::layout::{Element, KeyId, SectionId};
use crate::railway::field::{Doing, Happening, Order, Part, TrainId};
use crate::simulation::{Input, Simulation};
use crate::training::assessment::Scene;
use crate::training::lesson::{Condition, Goal};

/// How a goal stands. The states are ordered from the worst to the best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum GoalState {
    /// The goal can no longer be met.
    Missed,
    Open,
    /// The goal was met at this time.
    Met(Time),
}

impl GoalState {
    pub fn is_met(self) -> bool {
        matches!(self, Self::Met(_))
    }
}

/// All that a condition is held against: the present, and what has led to it.
pub(super) struct Evidence<'a> {
    pub simulation: &'a Simulation,
    pub scene: &'a Scene,
    pub history: &'a AttemptHistory,
}

impl Evidence<'_> {
    /// Judges each goal that is still open. `states` has one entry for each of `goals`.
    pub fn update(&self, goals: &[Goal], states: &mut [GoalState]) {
        // The first goal has none to wait for.
        let mut previous = self.met_now();
        for (goal, state) in goals.iter().zip(states) {
            if *state == GoalState::Open {
                *state = self.judge_goal(goal, previous);
            }
            previous = *state;
        }
    }

    fn judge_goal(&self, goal: &Goal, previous: GoalState) -> GoalState {
        // A goal that waits for the previous one is open while that is open, and is missed with it.
        let is_waiting = goal.waits_for_previous && !previous.is_met();
        let state = if is_waiting { previous } else { self.judge(&goal.met_when) };

        if state == GoalState::Open
            && let Some(too_late) = &goal.missed_when
            && self.judge(too_late).is_met()
        {
            return GoalState::Missed;
        }
        state
    }

    /// Whether a condition holds now, may yet come to hold, or never will.
    pub fn judge(&self, condition: &Condition) -> GoalState {
        match condition {
            Condition::Arrives(train, track) => self.met_by(train, self.has_arrived(train, *track)),
            Condition::Reaches(train, section) => self.met_by(train, self.has_reached(train, *section)),
            Condition::RunsThrough(train) if self.was_held(train) => GoalState::Missed,
            Condition::Completes(train) | Condition::RunsThrough(train) => {
                self.met_by(train, self.history.has_completed(train))
            }
            Condition::Stands(train, track) => self.met_by(train, self.stands_on(train, *track)),
            Condition::Shows(expectation) => self.met_if(expectation.holds(self.simulation)),
            Condition::Presses(keys) => self.met_if(keys.iter().all(|key| self.is_pressed(*key))),
            Condition::Gives(input) => self.met_if(self.was_given(input)),
            Condition::All(parts) => parts.iter().map(|part| self.judge(part)).min().unwrap_or(self.met_now()),
            Condition::Any(parts) => parts.iter().map(|part| self.judge(part)).max().unwrap_or(GoalState::Open),
            Condition::Not(inner) => self.met_if(!self.judge(inner).is_met()),
        }
    }

    fn met_now(&self) -> GoalState {
        GoalState::Met(self.scene.time)
    }

    fn met_if(&self, holds: bool) -> GoalState {
        if holds { self.met_now() } else { GoalState::Open }
    }

    /// The state of a condition about a train. What a train has not done by the time it has gone, it will never do.
    fn met_by(&self, train: &TrainId, holds: bool) -> GoalState {
        if !holds && self.history.is_gone(train) { GoalState::Missed } else { self.met_if(holds) }
    }

    fn has_arrived(&self, train: &TrainId, wanted_track: Option<SectionId>) -> bool {
        self.history.has_happened(train, |happening| match wanted_track {
            Some(track) => happening == Happening::Arrived(track),
            None => matches!(happening, Happening::Arrived(_)),
        })
    }

    fn has_reached(&self, train: &TrainId, section: SectionId) -> bool {
        self.history.has_happened(train, |happening| happening == Happening::Reached(section))
    }

    fn was_held(&self, train: &TrainId) -> bool {
        self.history.has_happened(train, |happening| matches!(happening, Happening::Held(_)))
    }

    fn stands_on(&self, id: &TrainId, track: SectionId) -> bool {
        let Some(train) = self.scene.train(id) else { return false };
        let is_in_view = !train.nodes.is_empty();
        let is_wholly_there = train.nodes.iter().all(|node| self.scene.layout.nodes[*node].section == track);
        let is_about_to_move = matches!(train.doing, Doing::Running | Doing::Shunting);
        is_in_view && is_wholly_there && train.kmh == 0 && !is_about_to_move
    }

    /// A key that the scenario's script holds down does not count.
    fn is_pressed(&self, key: KeyId) -> bool {
        self.scene.shown.keys[key].down && self.history.is_holding(key)
    }

    fn was_given(&self, wanted: &Input) -> bool {
        self.history.inputs().iter().any(|(_, given)| match (given, wanted) {
            (Input::Order(given), Input::Order(wanted)) => self.comes_to_the_same(given, wanted),
            _ => given == wanted,
        })
    }

    /// Whether an order that the trainee gave does all that the lesson's order would.
    fn comes_to_the_same(&self, given: &Order, wanted: &Order) -> bool {
        match (given, wanted) {
            (Order::Tell(train, instruction), Order::Tell(wanted_train, wanted_instruction)) => {
                train.answers_to(wanted_train) && instruction == wanted_instruction
            }
            (Order::Inspect(place), Order::Inspect(wanted_place)) => self.check_covers(*place, *wanted_place),
            (Order::SendHelper(helper, part), Order::SendHelper(wanted_helper, wanted_part)) => {
                helper == wanted_helper && self.finds_the_same_fault(*part, *wanted_part)
            }
            _ => given == wanted,
        }
    }

    /// A track check of a section also covers the points in it, and one of a route all that the route runs over.
    fn check_covers(&self, checked: Element, wanted: Element) -> bool {
        if checked == wanted {
            return true;
        }
        let checked_sections = self.scene.layout.sections_of(checked);
        let wanted_sections = self.scene.layout.sections_of(wanted);
        !wanted_sections.is_empty() && wanted_sections.iter().all(|section| checked_sections.contains(section))
    }

    fn finds_the_same_fault(&self, part: Part, wanted: Part) -> bool {
        let layout = &self.scene.layout;
        part == wanted
            || self
                .scene
                .faults
                .iter()
                .any(|fault| fault.is_found_at(layout, part) && fault.is_found_at(layout, wanted))
    }
}
