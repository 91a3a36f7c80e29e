//! Whether a condition holds, may yet come to hold, or never will.

use super::history::AttemptHistory;
use crate::base::Time;
use crate::layout::{Element, KeyId, RouteId, RouteStart, SectionId, SignalId};
use crate::railway::field::{Doing, Happening, Order, Part, TrainId};
use crate::simulation::{Input, Simulation};
use crate::training::assessment::{Examiner, Scene};
use crate::training::lesson::Condition;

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
    pub examiner: &'a Examiner,
    pub scene: &'a Scene,
    pub history: &'a AttemptHistory,
}

impl Evidence<'_> {
    /// Whether a condition holds now, may yet come to hold, or never will.
    pub fn judge(&self, condition: &Condition) -> GoalState {
        match condition {
            // A train makes its stop only once.
            Condition::Arrives(train, track) if self.has_arrived(train, None) && !self.has_arrived(train, *track) => {
                GoalState::Missed
            }
            Condition::Arrives(train, track) => self.met_by(train, self.has_arrived(train, *track)),
            Condition::Reaches(train, section) => self.met_by(train, self.has_reached(train, *section)),
            Condition::RunsThrough(train) if self.was_held(train) => GoalState::Missed,
            Condition::Completes(train) | Condition::RunsThrough(train) => {
                self.met_by(train, self.history.has_completed(train))
            }
            Condition::Stands(train, track) => self.met_by(train, self.stands_on(train, *track)),
            Condition::Clears(train, section) => self.met_by(train, self.has_cleared(train, *section)),
            Condition::Passes(train, signal) => self.met_by(train, self.history.has_passed(train, *signal)),
            Condition::OpenTo(signal, section) => self.met_if(self.is_open_to(*signal, *section)),
            Condition::Turned(key) => self.met_if(self.scene.shown.keys[*key].turned),
            Condition::Slowed(train, kmh) => self.met_by(train, self.is_slowed(train, *kmh)),
            Condition::RungOut(train) => self.met_by(train, self.examiner.is_rung_out(train)),
            Condition::Numbered(train) => self.met_by(train, self.examiner.is_numbered(train)),
            Condition::Shows(expectation) => self.met_if(expectation.holds(self.simulation)),
            Condition::Presses(keys) => self.met_if(keys.iter().all(|key| self.is_pressed(*key))),
            Condition::Gives(input) => self.met_if(self.was_given(input)),
            Condition::Answers { goal, question, .. } => match self.history.answer_to(*goal) {
                Some(choice) if choice != question.right => GoalState::Missed,
                answer => self.met_if(answer.is_some()),
            },
            Condition::All(parts) => parts.iter().map(|part| self.judge(part)).min().unwrap_or(self.met_now()),
            Condition::Any(parts) => parts.iter().map(|part| self.judge(part)).max().unwrap_or(GoalState::Open),
            Condition::Not(inner) => self.met_if(!self.judge(inner).is_met()),
        }
    }

    pub fn met_now(&self) -> GoalState {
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

    fn has_cleared(&self, train: &TrainId, section: SectionId) -> bool {
        self.has_reached(train, section) && !self.scene.trains_in(section).any(|there| there.id.answers_to(train))
    }

    fn is_open_to(&self, signal: SignalId, section: SectionId) -> bool {
        let post = RouteStart::Signal(signal);
        let leads_there = |route: RouteId| self.scene.layout.routes[route].uses(section);
        self.scene.is_open(post) && self.scene.route_as_laid(post).is_some_and(leads_there)
    }

    fn is_slowed(&self, train: &TrainId, most_kmh: u16) -> bool {
        self.scene.train(train).and_then(|train| train.ordered_kmh).is_some_and(|kmh| kmh <= most_kmh)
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
        self.history.deeds().any(|given| match (given, wanted) {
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
