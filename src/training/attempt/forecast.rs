//! What would become of each goal if an attempt went on in a given way.
//!
//! No search could try all that a trainee may yet do. A forecast tries what is known: leaving the desk alone, and going
//! on with the model solution from each of its steps.

use std::collections::BTreeSet;
use std::time::Duration;

use super::{Attempt, AttemptEnding, GoalState};
use crate::base::Time;
use crate::layout::{Layout, NodeId, SectionId};
use crate::railway::field::{TrainId, TrainView};
use crate::simulation::Input;
use crate::simulation::drill::DrillCommand;
use crate::training::finding::Breach;
use crate::training::lesson::{Condition, Script, ScriptLine, ScriptStep};

/// A forecast looks no further ahead than this.
const HORIZON: Duration = Duration::from_mins(30);
/// No more ways of going on are tried than this.
const MAX_SEQUELS: usize = 24;

/// What becomes of a goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fate {
    Met,
    /// It still waits for the trainee.
    Open,
    Missed,
    /// Its train gets to where no way leads on, or comes face to face with another.
    Stranded,
    /// An accident or a grave breach stops the attempt first.
    Stopped,
}

impl Fate {
    pub fn is_lost(self) -> bool {
        !matches!(self, Self::Met | Self::Open)
    }
}

/// A copy of an attempt that has been played to its end.
pub(super) struct Forecast(Attempt);

impl Forecast {
    /// The trainee does nothing more.
    pub fn idle(attempt: &Attempt, horizon: Time) -> Self {
        Self::playing(attempt, &[], horizon)
    }

    /// One for each way of going on with the model solution, the likeliest first. Each is played when it is asked for.
    pub fn sequels(attempt: &Attempt, horizon: Time) -> impl Iterator<Item = Self> {
        sequels_of(attempt).into_iter().map(move |lines| Self::playing(attempt, &lines, horizon))
    }

    pub fn horizon_of(attempt: &Attempt) -> Time {
        attempt.deadline.min(attempt.now() + HORIZON)
    }

    fn playing(attempt: &Attempt, lines: &[&ScriptLine], horizon: Time) -> Self {
        let mut copy = Attempt { deadline: horizon, ..attempt.clone() };
        copy.play_lines(&attempt.lesson.solution, lines.iter().copied(), Script::MODEL_PAUSE);
        copy.advance_to(horizon);
        Self(copy)
    }

    /// Whether the attempt passes, or nothing has gone wrong as far as the forecast looks.
    pub fn is_promising(&self) -> bool {
        let attempt = &self.0;
        let is_cut_short = attempt.deadline < attempt.lesson.deadline;
        let is_unharmed = || attempt.failing_finding().is_none() && !self.fates().any(Fate::is_lost);
        attempt.is_passed() || (is_cut_short && is_unharmed())
    }

    pub fn has_finding(&self, breach: Breach) -> bool {
        self.0.findings.iter().any(|finding| finding.breach == breach)
    }

    pub fn fates(&self) -> impl Iterator<Item = Fate> {
        (0..self.0.goals().len()).map(|goal| self.fate_of(goal))
    }

    pub fn fate_of(&self, goal: usize) -> Fate {
        let attempt = &self.0;
        match attempt.goals()[goal] {
            GoalState::Met(_) => Fate::Met,
            _ if self.strands_train_of(&attempt.lesson.goals[goal].met_when) => Fate::Stranded,
            GoalState::Missed => Fate::Missed,
            GoalState::Open if attempt.ending == Some(AttemptEnding::Stopped) => Fate::Stopped,
            GoalState::Open => Fate::Open,
        }
    }

    fn strands_train_of(&self, condition: &Condition) -> bool {
        let layout = self.0.lesson.layout();
        match condition {
            Condition::Completes(id) | Condition::RunsThrough(id) => self.is_stranded(id, |train, section| {
                let neighbour = train.service.as_ref().and_then(|service| service.to);
                let mut lines = layout.lines.iter().filter(|line| Some(line.neighbour) == neighbour);
                neighbour.is_none()
                    || lines.any(|line| line.outward == train.direction && line.sections.last() == Some(&section))
            }),
            Condition::Arrives(id, track) => {
                self.is_stranded(id, |_, section| track.is_none_or(|track| track == section))
            }
            Condition::All(parts) => parts.iter().any(|part| self.strands_train_of(part)),
            Condition::Any(parts) => parts.iter().all(|part| self.strands_train_of(part)),
            _ => false,
        }
    }

    /// Whether only setting back could still bring a train to a section that `is_wanted`.
    fn is_stranded(&self, id: &TrainId, is_wanted: impl Fn(&TrainView, SectionId) -> bool) -> bool {
        let Some(train) = self.0.examiner.scene().train(id).filter(|train| !train.is_shunting) else { return false };
        let scene = self.0.examiner.scene();
        let layout = &scene.layout;
        let is_face_to_face =
            |other: &&TrainView| other.direction != train.direction && has_no_way_but_into(layout, other, train);
        let barrier: Vec<NodeId> =
            scene.trains.iter().filter(is_face_to_face).flat_map(|other| other.nodes.clone()).collect();
        let mut ahead = nodes_ahead(layout, train, &barrier).into_iter();
        !train.nodes.is_empty() && !ahead.any(|node| is_wanted(train, layout.nodes[node].section))
    }
}

/// Whether every way that a train could take runs into another train.
fn has_no_way_but_into(layout: &Layout, train: &TrainView, other: &TrainView) -> bool {
    let is_end_of_track = |node: NodeId| layout.nodes[node].arms(train.direction).is_empty();
    !train.is_shunting && !nodes_ahead(layout, train, &other.nodes).into_iter().any(is_end_of_track)
}

/// All the track short of `barrier` that a train could come to as it is facing, however the points were to lie.
fn nodes_ahead(layout: &Layout, train: &TrainView, barrier: &[NodeId]) -> BTreeSet<NodeId> {
    let mut reached = BTreeSet::new();
    let mut to_visit: Vec<NodeId> = train.nodes.last().copied().into_iter().collect();
    while let Some(node) = to_visit.pop() {
        if !barrier.contains(&node) && reached.insert(node) {
            to_visit.extend(layout.nodes[node].arms(train.direction).iter().map(|arm| arm.to));
        }
    }
    reached
}

/// The tails of the model solution: first without the steps that the trainee has done, and then with them.
fn sequels_of(attempt: &Attempt) -> Vec<Vec<&ScriptLine>> {
    let whole: Vec<&ScriptLine> = attempt.lesson.solution.lines().iter().collect();
    let undone = without_done_steps(attempt, &whole);

    let mut sequels: Vec<Vec<&ScriptLine>> = Vec::new();
    for lines in [&undone, &whole] {
        for start in 0..lines.len() {
            let tail = &lines[start..];
            if sequels.len() < MAX_SEQUELS && !sequels.iter().any(|known| is_same_sequel(known, tail)) {
                sequels.push(tail.to_vec());
            }
        }
    }
    if undone.is_empty() {
        sequels.insert(0, Vec::new());
    }
    sequels
}

fn is_same_sequel(first: &[&ScriptLine], second: &[&ScriptLine]) -> bool {
    first.len() == second.len() && first.iter().zip(second).all(|(one, other)| std::ptr::eq(*one, *other))
}

/// A step that is done takes the waiting before it along.
fn without_done_steps<'a>(attempt: &Attempt, lines: &[&'a ScriptLine]) -> Vec<&'a ScriptLine> {
    let mut moves = attempt.moves();
    let mut undone = Vec::new();
    let mut waits = Vec::new();
    for line in lines {
        let ScriptStep::Command(DrillCommand::Perform(keying)) = &line.step else {
            waits.push(*line);
            continue;
        };
        let is_that_step = |given: &[(Time, Input)]| {
            given.len() == keying.inputs.len()
                && keying.inputs.iter().all(|(_, wanted)| given.iter().any(|(_, input)| input == wanted))
        };
        match moves.iter().position(|made| is_that_step(&attempt.inputs()[made.inputs.clone()])) {
            Some(index) => {
                moves.remove(index);
                waits.clear();
            }
            None => {
                undone.append(&mut waits);
                undone.push(*line);
            }
        }
    }
    undone
}
