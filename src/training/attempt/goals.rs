//! How each goal of an attempt stands: open, met or missed, and whether that can still change.

use super::evidence::{Evidence, GoalState};
use crate::base::Time;
use crate::training::lesson::{Condition, Goal, GoalSpan};

/// Both lists have one entry for each of the lesson's goals.
#[derive(Clone, Debug)]
pub(super) struct Scoresheet {
    states: Vec<GoalState>,
    /// Whether the state is final. A goal that has to last can be met and still open again.
    is_final: Vec<bool>,
}

impl Scoresheet {
    pub fn new(goals: &[Goal]) -> Self {
        Self { states: vec![GoalState::Open; goals.len()], is_final: vec![false; goals.len()] }
    }

    /// Sets the goals as a recording has them: each met at its time, or else open.
    pub fn restore(&mut self, goals: &[Goal], met: impl Iterator<Item = Option<Time>>) {
        for (index, (goal, time)) in goals.iter().zip(met).enumerate() {
            self.states[index] = time.map_or(GoalState::Open, GoalState::Met);
            self.is_final[index] = time.is_some() && matches!(goal.span, GoalSpan::Once);
        }
    }

    pub fn states(&self) -> &[GoalState] {
        &self.states
    }

    /// Judges each goal whose state can still change.
    pub fn update(&mut self, goals: &[Goal], evidence: &Evidence<'_>) {
        // The first goal has none to wait for.
        let mut previous = evidence.met_now();
        for (index, goal) in goals.iter().enumerate() {
            if !self.is_final[index] {
                self.judge(index, goal, previous, evidence);
            }
            previous = self.states[index];
        }
    }

    /// Whether nothing is left to wait for. A goal that lasts to the end needs only to be met now.
    pub fn is_settled(&self, goals: &[Goal]) -> bool {
        let is_settled = |(index, goal): (usize, &Goal)| {
            self.is_final[index] || (matches!(goal.span, GoalSpan::ToTheEnd) && self.states[index].is_met())
        };
        goals.iter().enumerate().all(is_settled)
    }

    /// The attempt is over. A goal that had to last until something which never came cannot make it pass.
    ///
    /// Where another goal fails the attempt anyway, such a goal keeps its tick, since the trainee did it right.
    pub fn close(&mut self, goals: &[Goal]) {
        if !self.states.iter().all(|state| state.is_met()) {
            return;
        }
        for (index, goal) in goals.iter().enumerate() {
            if !self.is_final[index] && matches!(goal.span, GoalSpan::Until(_)) {
                self.states[index] = GoalState::Open;
            }
        }
    }

    fn judge(&mut self, index: usize, goal: &Goal, previous: GoalState, evidence: &Evidence<'_>) {
        let holds = |condition: &Condition| evidence.judge(condition).is_met();
        let earlier = self.states[index];
        let has_run_out = matches!(&goal.span, GoalSpan::Until(end) if holds(end));

        // A goal that waits for the previous one is open while that is open, and is missed with it.
        let is_waiting = goal.waits_for_previous && !previous.is_met();
        let present = if is_waiting { previous } else { evidence.judge(&goal.met_when) };

        let state = match present {
            // What ends the span may itself undo the goal, as a train puts its signal to stop.
            _ if earlier.is_met() && (present.is_met() || has_run_out) => earlier,
            GoalState::Open if has_run_out || goal.missed_when.as_ref().is_some_and(holds) => GoalState::Missed,
            _ => present,
        };
        self.states[index] = state;
        self.is_final[index] = match state {
            GoalState::Missed => true,
            GoalState::Open => false,
            GoalState::Met(_) => has_run_out || matches!(goal.span, GoalSpan::Once),
        };
    }
}
