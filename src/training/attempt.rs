//! One attempt at a lesson, from the handover of the desk to its end.

use std::sync::Arc;

use super::Lesson;
use super::condition::{Facts, History};
use super::examiner::Examiner;
use super::finding::{Breach, Finding};
use super::scene::Scene;
use crate::base::{Time, Translated};
use crate::railway::field::{Happening, Instruction, Order};
use crate::simulation::{Event, Input, Operator, Simulation};

/// From the worst to the best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum GoalState {
    /// It can no longer be met.
    Missed,
    Open,
    Met(Time),
}

/// Why an attempt is over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    /// No goal is open any more.
    Settled,
    TimeUp,
    /// By an accident or a grave breach.
    Stopped,
    GivenUp,
}

#[derive(Clone, Debug)]
pub(crate) struct Attempt {
    lesson: Arc<Lesson>,
    simulation: Simulation,
    examiner: Examiner,
    history: History,
    goals: Vec<GoalState>,
    findings: Vec<Finding>,
    ending: Option<Ending>,
}

impl Attempt {
    pub fn begin(lesson: Arc<Lesson>) -> Self {
        let mut simulation = Simulation::start(lesson.scenario.clone());
        simulation.advance(lesson.handover - simulation.now());
        let events = simulation.take_events().into_iter();
        let trains = events
            .filter_map(|(_, event)| if let Event::Train(name, what) = event { Some((name, what)) } else { None });
        Self {
            examiner: Examiner::new(&simulation, Operator::Person),
            history: History { trains: trains.collect(), ..History::default() },
            goals: vec![GoalState::Open; lesson.goals.len()],
            findings: Vec::new(),
            ending: None,
            simulation,
            lesson,
        }
    }

    pub fn lesson(&self) -> &Arc<Lesson> {
        &self.lesson
    }

    pub fn simulation(&self) -> &Simulation {
        &self.simulation
    }

    /// It stands still once the attempt is over.
    pub fn now(&self) -> Time {
        self.simulation.now()
    }

    pub fn goals(&self) -> &[GoalState] {
        &self.goals
    }

    /// In the order of their times.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    pub fn ending(&self) -> Option<Ending> {
        self.ending
    }

    /// Every input from outside, with its time.
    pub fn inputs(&self) -> &[(Time, Input)] {
        &self.history.inputs
    }

    pub fn fails_by(&self, finding: &Finding) -> bool {
        finding.breach.stops() || !self.lesson.tolerated.contains(&finding.breach)
    }

    pub fn is_passed(&self) -> bool {
        let all_met = self.goals.iter().all(|goal| matches!(goal, GoalState::Met(_)));
        all_met && !self.findings.iter().any(|finding| self.fails_by(finding))
    }

    /// Whether an instructor has taken a difficulty away, or has had the automatic signaller do the work.
    pub fn was_helped(&self) -> bool {
        self.history.inputs.iter().any(|(_, input)| match input {
            Input::Order(Order::After(_, order)) => matches!(**order, Order::Repair(_)),
            Input::Order(order) => {
                matches!(order, Order::Repair(_) | Order::Clear(_) | Order::Tell(_, Instruction::Remove))
            }
            other => *other == Input::Signaller(true),
        })
    }

    /// Goes on to the next event by `until`. Returns false where there is none, or the attempt is over.
    pub fn step(&mut self, until: Time) -> bool {
        if self.ending.is_some() {
            return false;
        }
        let stepped = self.simulation.step(until.min(self.lesson.deadline));
        self.observe();
        if !stepped && self.now() >= self.lesson.deadline {
            self.end(Ending::TimeUp);
        }
        stepped
    }

    pub fn advance_to(&mut self, until: Time) {
        while self.step(until) {}
    }

    /// An input of the trainee's or the instructor's, which comes at `time`.
    pub fn input(&mut self, time: Time, input: Input) {
        self.advance_to(time);
        if self.ending.is_none() {
            self.simulation.input(input);
            self.observe();
        }
    }

    /// Ends the attempt, unless it is over already.
    pub fn end(&mut self, ending: Ending) {
        if self.ending.is_none() {
            self.ending = Some(if self.is_doomed() { Ending::Stopped } else { ending });
            let last = self.examiner.conclude(&self.simulation);
            self.note(last);
        }
    }

    /// A drill has tried to do the instructor's work.
    pub(super) fn disqualify(&mut self, command: &str) {
        let text = Translated::by(|language| language.text_with("found-instructors_command", &[("command", &command)]));
        self.note([Finding { time: self.now(), breach: Breach::InstructorsCommand, text }]);
        self.end(Ending::Stopped);
    }

    fn is_doomed(&self) -> bool {
        self.findings.iter().any(|finding| finding.breach.stops())
    }

    fn note(&mut self, findings: impl IntoIterator<Item = Finding>) {
        self.findings.extend(findings);
        self.findings.sort_by_key(|finding| finding.time);
    }

    fn observe(&mut self) {
        let events: Vec<Event> = self.simulation.take_events().into_iter().map(|(_, event)| event).collect();
        let (before, found) = self.examiner.step(&self.simulation, &events);
        for event in &events {
            self.remember(&before, event);
        }
        self.note(found);

        let does_the_same =
            before.trains.iter().map(|train| train.doing).eq(self.examiner.scene().trains.iter().map(|t| t.doing));
        if self.is_doomed() {
            // An accident runs its course, so that its consequence is seen.
            let was_involved = |name: &str| {
                self.history.trains.iter().any(|(train, what)| train == name && matches!(what, Happening::Accident(_)))
            };
            if !self.examiner.scene().trains.iter().any(|train| train.kmh > 0 && was_involved(&train.id)) {
                self.end(Ending::Stopped);
            }
        } else if !events.is_empty() || before.revision != self.examiner.scene().revision || !does_the_same {
            self.judge();
        }
    }

    fn remember(&mut self, before: &Scene, event: &Event) {
        match event {
            Event::Input(Operator::Person, input) => {
                self.history.inputs.push((self.examiner.scene().time, input.clone()))
            }
            Event::Train(name, happening) => {
                let bound_for = before.train(name).and_then(|train| train.service.as_ref()).map(|service| service.to);
                let is_completed = match happening {
                    Happening::Left(line) => bound_for == Some(Some(before.layout.lines[*line].neighbour)),
                    Happening::Stabled(_) => true,
                    _ => false,
                };
                self.history.completed.extend(is_completed.then(|| name.clone()));
                self.history.trains.push((name.clone(), *happening));
            }
            _ => {}
        }
    }

    fn judge(&mut self) {
        let facts = Facts { simulation: &self.simulation, scene: self.examiner.scene(), history: &self.history };
        let mut previous = GoalState::Met(self.examiner.scene().time);
        for (goal, state) in self.lesson.goals.iter().zip(&mut self.goals) {
            if *state == GoalState::Open {
                let is_due = !goal.then || matches!(previous, GoalState::Met(_));
                *state = if is_due { facts.judge(&goal.when) } else { previous };
                let is_late = |before| matches!(facts.judge(before), GoalState::Met(_));
                if *state == GoalState::Open && goal.before.as_ref().is_some_and(is_late) {
                    *state = GoalState::Missed;
                }
            }
            previous = *state;
        }
        for (text, condition) in &self.lesson.forbidden {
            let is_new = self.findings.iter().all(|finding| finding.text != *text);
            if is_new && let GoalState::Met(time) = facts.judge(condition) {
                self.findings.push(Finding { time, breach: Breach::Forbidden, text: text.clone() });
            }
        }
        if !self.goals.contains(&GoalState::Open) {
            self.end(Ending::Settled);
        }
    }
}
