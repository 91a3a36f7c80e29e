//! Noticing that an attempt can no longer pass, and finding the moment to go back to.
//!
//! Most losses are plain, since a goal is missed or a finding is made. A wrong route, though, is made long before the
//! train takes it. So each move is followed by a [forecast](super::forecast). A forecast only warns, and never changes
//! the marks: a trainee who knows a way out may take it.

use super::forecast::{Fate, Forecast};
use super::moves::{Move, WayBack};
use super::{Attempt, GoalState};
use crate::training::finding::{Breach, Finding};

/// The search for the moment to go back to tries this many moves, and then takes the handover.
const MAX_MOVES_BACK: usize = 8;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct DeadEnd {
    pub loss: Loss,
    /// Just before the move that led here.
    pub way_back: WayBack,
}

/// Why an attempt cannot pass. A goal is given by its index.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Loss {
    Finding(Finding),
    Missed(usize),
    /// The goal is still open, but is going to be lost as things stand.
    Foreseen(usize),
}

/// Follows an attempt, and knows at each moment whether it is in a dead end.
#[derive(Clone, Debug, Default)]
pub(crate) struct DeadEndWatch {
    /// How many of the attempt's inputs have been looked at.
    inputs_seen: usize,
    dead_end: Option<DeadEnd>,
}

impl DeadEndWatch {
    /// A watch that takes the moves so far as right.
    #[cfg(feature = "window")]
    pub fn after(attempt: &Attempt) -> Self {
        Self { inputs_seen: attempt.inputs().len(), dead_end: None }
    }

    pub fn dead_end(&self) -> Option<&DeadEnd> {
        self.dead_end.as_ref()
    }

    /// Call this whenever the attempt has gone on. It costs next to nothing unless a move has been finished.
    pub fn follow(&mut self, attempt: &Attempt) {
        let is_certain = |dead_end: &DeadEnd| !matches!(dead_end.loss, Loss::Foreseen(_));
        if self.dead_end.as_ref().is_some_and(is_certain) {
            return;
        }

        if let Some(loss) = certain_loss(attempt) {
            let way_back = match &self.dead_end {
                Some(foreseen) => foreseen.way_back,
                None => way_back_from(attempt, &loss),
            };
            self.dead_end = Some(DeadEnd { loss, way_back });
        } else if attempt.is_passed() {
            self.dead_end = None;
        } else if attempt.inputs().len() > self.inputs_seen && attempt.keys_held() == 0 && attempt.ending.is_none() {
            self.look_ahead(attempt);
            self.inputs_seen = attempt.inputs().len();
        }
    }

    fn look_ahead(&mut self, attempt: &Attempt) {
        let doomed = doomed_goals(attempt);
        if let Some(DeadEnd { loss: Loss::Foreseen(goal), .. }) = self.dead_end
            && doomed.iter().any(|(doomed, _)| *doomed == goal)
        {
            return;
        }
        self.dead_end = None;

        let moves = attempt.moves();
        let Some(made) = moves.iter().find(|made| made.inputs.end > self.inputs_seen) else { return };
        if doomed.is_empty() {
            return;
        }
        let way_back = attempt.moment_before(made);
        let horizon = Forecast::horizon_of(attempt);
        let without_move = Forecast::idle(&attempt.rewound(way_back), horizon);

        // A move that gains one goal may only have to be taken back before the next, like a switch to automatic working.
        let with_move = Forecast::idle(attempt, horizon);
        if with_move.fates().zip(without_move.fates()).any(|(with, without)| with == Fate::Met && without != Fate::Met)
        {
            return;
        }
        // A goal that was to be lost in this way by doing nothing is not lost through the move.
        let newly_doomed = doomed.into_iter().find(|(goal, fate)| without_move.fate_of(*goal) != *fate);
        self.dead_end = newly_doomed.map(|(goal, _)| DeadEnd { loss: Loss::Foreseen(goal), way_back });
    }
}

fn certain_loss(attempt: &Attempt) -> Option<Loss> {
    if let Some(finding) = attempt.failing_finding() {
        return Some(Loss::Finding(finding.clone()));
    }
    attempt.goals().iter().position(|goal| *goal == GoalState::Missed).map(Loss::Missed)
}

/// The goals that no known way of going on meets, each with how it is lost.
///
/// That alone proves little, since the trainee may be on a way of their own. So the goal must also be lost whatever is
/// tried, or else the train must take a wrong line when the model's remaining steps are done.
fn doomed_goals(attempt: &Attempt) -> Vec<(usize, Fate)> {
    let horizon = Forecast::horizon_of(attempt);
    let mut sequels = Vec::new();
    for sequel in Forecast::sequels(attempt, horizon) {
        if sequel.is_promising() {
            return Vec::new();
        }
        sequels.push(sequel);
    }
    let idle = Forecast::idle(attempt, horizon);
    let astray = sequels.first().filter(|likeliest| likeliest.has_finding(Breach::WrongLine));

    let mut doomed = Vec::new();
    for goal in 0..attempt.goals().len() {
        let fates: Vec<Fate> = sequels.iter().chain([&idle]).map(|forecast| forecast.fate_of(goal)).collect();
        if fates.iter().all(|fate| fate.is_lost()) {
            doomed.push((goal, idle.fate_of(goal)));
        } else if !fates.contains(&Fate::Met) && astray.is_some_and(|astray| astray.fate_of(goal) == Fate::Missed) {
            doomed.push((goal, Fate::Missed));
        }
    }
    doomed
}

/// The moment before the latest move at which a loss that has come about could still be avoided.
fn way_back_from(attempt: &Attempt, loss: &Loss) -> WayBack {
    let lost_at = match loss {
        Loss::Finding(finding) => finding.time,
        Loss::Missed(_) | Loss::Foreseen(_) => attempt.now(),
    };
    let moves: Vec<Move> = attempt.moves().into_iter().filter(|made| made.began <= lost_at).collect();
    let mut moments = moves.iter().rev().take(MAX_MOVES_BACK).map(|made| attempt.moment_before(made));
    moments.find(|moment| can_avoid(&attempt.rewound(*moment), loss)).unwrap_or(attempt.moment_of_handover())
}

fn can_avoid(earlier: &Attempt, loss: &Loss) -> bool {
    let horizon = Forecast::horizon_of(earlier);
    let idle = Forecast::idle(earlier, horizon);
    let comes_by_itself = match loss {
        Loss::Finding(finding) => idle.has_finding(finding.breach),
        Loss::Missed(goal) | Loss::Foreseen(goal) => idle.fate_of(*goal).is_lost(),
    };
    if comes_by_itself {
        Forecast::sequels(earlier, horizon).any(|sequel| sequel.is_promising())
    } else {
        doomed_goals(earlier).is_empty()
    }
}
