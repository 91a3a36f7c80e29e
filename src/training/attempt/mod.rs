//! One attempt at a lesson, from the handover of the desk to its end.
//!
//! An [`Attempt`] runs the lesson's scenario on a simulation of its own. It is given the trainee's inputs with their
//! times, whether they come from a drill or from the window. It therefore sees every single event, and marks alike at
//! any speed.
//!
//! | file | holds |
//! | --- | --- |
//! | `history` | what the trains and the trainee have done so far |
//! | `evidence` | whether a condition holds, may yet hold, or never will |
//! | `goals` | whether a goal is met, open or missed, and whether that is final |
//! | `play` | playing a script as an attempt, and proving a lesson by its model solution |
//! | `restored` | going on from a recording that no longer simulates the same |
//! | `moves` | the trainee's inputs as whole moves, and the attempt as it was before one |
//! | `forecast` | what would become of each goal if the attempt went on in a given way |
//! | `dead_end` | noticing a wrong move, and finding the moment to go back to |
//! | `questions` | the question that is being put, and the answers so far |

#[cfg(any(feature = "window", test))]
mod dead_end;
mod evidence;
#[cfg(any(feature = "window", test))]
mod forecast;
mod goals;
mod history;
#[cfg(any(feature = "window", test))]
mod moves;
mod play;
mod questions;
mod restored;

use std::sync::Arc;

#[cfg(any(feature = "window", test))]
pub(crate) use dead_end::{DeadEnd, DeadEndWatch, Loss};
use evidence::Evidence;
pub(crate) use evidence::GoalState;
use goals::Scoresheet;
use history::AttemptHistory;

use super::assessment::Examiner;
use super::finding::{Breach, Finding};
use super::lesson::Lesson;
use crate::base::{Time, Translated};
use crate::railway::field::{Instruction, Order};
use crate::simulation::{Event, Input, Operator, Simulation};

/// Why an attempt is over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AttemptEnding {
    /// Every goal is either met or missed.
    Settled,
    TimeUp,
    /// An accident or a grave breach has stopped the attempt.
    Stopped,
    /// The trainee has handed the attempt in early.
    #[cfg(feature = "window")]
    HandedIn,
}

#[derive(Clone, Debug)]
pub(crate) struct Attempt {
    lesson: Arc<Lesson>,
    /// When the time is up. A forecast may look less far ahead than the lesson lasts.
    deadline: Time,
    simulation: Simulation,
    examiner: Examiner,
    history: AttemptHistory,
    goals: Scoresheet,
    findings: Vec<Finding>,
    /// None while the attempt runs.
    ending: Option<AttemptEnding>,
    /// The moments that the trainee has gone back to after a wrong move.
    #[cfg(feature = "window")]
    gone_back: Vec<Time>,
}

impl Attempt {
    /// Runs the lesson's scenario up to the handover.
    pub fn begin(lesson: Arc<Lesson>) -> Self {
        let mut simulation = Simulation::start(lesson.scenario.clone());
        simulation.advance(lesson.handover - simulation.now());
        let history = AttemptHistory::after_prologue(simulation.take_events());
        Self {
            examiner: Examiner::new(&simulation, Operator::Person),
            history,
            deadline: lesson.deadline,
            goals: Scoresheet::new(&lesson.goals),
            findings: Vec::new(),
            ending: None,
            #[cfg(feature = "window")]
            gone_back: Vec::new(),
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

    pub(super) fn examiner(&self) -> &Examiner {
        &self.examiner
    }

    /// The attempt's clock, which stands still once the attempt is over.
    pub fn now(&self) -> Time {
        self.simulation.now()
    }

    /// The state of each of the lesson's goals.
    pub fn goals(&self) -> &[GoalState] {
        self.goals.states()
    }

    /// The findings so far, in the order of their times.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    pub fn ending(&self) -> Option<AttemptEnding> {
        self.ending
    }

    /// Every input of the trainee's and the instructor's, with its time.
    pub fn inputs(&self) -> &[(Time, Input)] {
        self.history.inputs()
    }

    /// The moments that the trainee has gone back to after a wrong move.
    #[cfg(feature = "window")]
    pub fn gone_back(&self) -> &[Time] {
        &self.gone_back
    }

    #[cfg(feature = "window")]
    pub fn note_going_back(&mut self, to: Time) {
        self.gone_back.push(to);
    }

    /// Whether a finding fails the attempt. Otherwise the lesson tolerates it as a remark.
    pub fn is_failed_by(&self, finding: &Finding) -> bool {
        finding.breach.stops_the_attempt() || !self.lesson.tolerated.contains(&finding.breach)
    }

    pub fn is_passed(&self) -> bool {
        let all_goals_met = self.goals().iter().all(|goal| goal.is_met());
        all_goals_met && self.failing_finding().is_none()
    }

    /// The first finding that fails the attempt.
    pub fn failing_finding(&self) -> Option<&Finding> {
        self.findings.iter().find(|finding| self.is_failed_by(finding))
    }

    /// Whether an instructor has taken a difficulty away, or has had the automatic signaller do the work.
    pub fn was_helped(&self) -> bool {
        self.inputs().iter().any(|(_, input)| is_help(input))
    }

    /// Goes on to the next event by `until`. Returns false where there is none, or the attempt is over.
    pub fn step(&mut self, until: Time) -> bool {
        if self.ending.is_some() {
            return false;
        }
        let has_stepped = self.simulation.step(until.min(self.deadline));
        self.observe();
        if !has_stepped && self.now() >= self.deadline {
            self.end(AttemptEnding::TimeUp);
        }
        has_stepped
    }

    pub fn advance_to(&mut self, until: Time) {
        while self.step(until) {}
    }

    /// Takes an input of the trainee's or the instructor's, which comes at `time`.
    pub fn input(&mut self, time: Time, input: Input) {
        self.advance_to(time);
        if self.ending.is_none() {
            if let Input::Choose(choice) = input {
                self.note_choice(choice);
            }
            self.simulation.input(input);
            self.observe();
        }
    }

    /// Ends the attempt, unless it is over already.
    pub fn end(&mut self, ending: AttemptEnding) {
        if self.ending.is_some() {
            return;
        }
        self.ending = Some(if self.must_stop() { AttemptEnding::Stopped } else { ending });
        self.goals.close(&self.lesson.goals);
        let last_findings = self.examiner.conclude(&self.simulation);
        self.add_findings(last_findings);
    }

    /// Stops the attempt because its drill has tried to do the instructor's work.
    fn disqualify(&mut self, command: &str) {
        let text = Translated::by(|language| language.text_with("found-instructors_command", &[("command", &command)]));
        self.add_findings([Finding::saying(self.now(), Breach::InstructorsCommand, text)]);
        self.end(AttemptEnding::Stopped);
    }

    fn must_stop(&self) -> bool {
        self.findings.iter().any(|finding| finding.breach.stops_the_attempt())
    }

    fn add_findings(&mut self, findings: impl IntoIterator<Item = Finding>) {
        self.findings.extend(findings);
        self.findings.sort_by_key(|finding| finding.time);
    }

    /// Marks what has happened since the last call.
    fn observe(&mut self) {
        let events: Vec<Event> = self.simulation.take_events().into_iter().map(|(_, event)| event).collect();
        let findings = self.examiner.watch(&self.simulation, &events);
        self.add_findings(findings);
        for event in &events {
            self.history.note(self.now(), event, self.examiner.previous_scene(), self.examiner.scene());
        }

        // Version 1 counts an order as given even where it was refused.
        if self.lesson.version > 1 && has_refused_input(&events) {
            self.history.note_refusal();
        }

        if self.must_stop() {
            // An accident runs its course, so that its consequence is seen.
            if !self.is_accident_under_way() {
                self.end(AttemptEnding::Stopped);
            }
        } else if !events.is_empty() || self.examiner.scene().differs_from(self.examiner.previous_scene()) {
            self.judge();
        }
    }

    /// Whether a train that has had an accident is still moving.
    fn is_accident_under_way(&self) -> bool {
        let trains = &self.examiner.scene().trains;
        trains.iter().any(|train| train.kmh > 0 && self.history.had_accident(&train.id))
    }

    /// Holds the lesson's goals and prohibitions against the present moment.
    fn judge(&mut self) {
        let examiner = &self.examiner;
        let evidence =
            Evidence { simulation: &self.simulation, examiner, scene: examiner.scene(), history: &self.history };
        self.goals.update(&self.lesson.goals, &evidence);

        for prohibition in &self.lesson.forbidden {
            let is_listed = self.findings.iter().any(|finding| finding.text == prohibition.text);
            if !is_listed && let GoalState::Met(time) = evidence.judge(&prohibition.broken_when) {
                self.findings.push(Finding::saying(time, Breach::Forbidden, prohibition.text.clone()));
            }
        }

        if self.goals.is_settled(&self.lesson.goals) {
            self.end(AttemptEnding::Settled);
        }
    }
}

/// Whether the events of one step are a person's input and its refusal.
fn has_refused_input(events: &[Event]) -> bool {
    let has_input = events.iter().any(|event| matches!(event, Event::Input(Operator::Person, _)));
    has_input && events.iter().any(|event| matches!(event, Event::Refused(_)))
}

/// Whether an input of the instructor's makes the lesson easier.
fn is_help(input: &Input) -> bool {
    match input {
        Input::Order(Order::Repair(_) | Order::Clear(_) | Order::Tell(_, Instruction::Remove)) => true,
        Input::Order(Order::After(_, later)) => matches!(**later, Order::Repair(_)),
        Input::Order(Order::Cancel(planned)) => matches!(**planned, Order::Fault(_)),
        Input::SwitchSignaller(is_on) => *is_on,
        _ => false,
    }
}
