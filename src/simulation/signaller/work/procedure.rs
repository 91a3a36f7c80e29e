//! *Procedures*: steps that are taken in order, one at each glance.
//!
//! A procedure keeps no count of how far it has come. It runs from its top at every glance, and each step looks whether
//! its purpose is met. If so, it is [`DONE`], and `?` goes on to the next. If not, it breaks the procedure off, either
//! to [`act`] or to [`WAIT`]:
//!
//! ```text
//! self.check_route(train, route)?;    // first telephones, then waits for the answer, and then is done
//! act(keys)                           // is reached only once the route has been found clear
//! ```

use std::ops::ControlFlow;

use crate::railway::field::{Instruction, TrainView};
use crate::simulation::signaller::action::Action;

/// What a step comes to: the procedure continues, or it breaks off with what is to be done now.
pub(super) type StepOutcome = ControlFlow<Vec<Action>>;

/// The step has nothing left to do.
pub(super) const DONE: StepOutcome = ControlFlow::Continue(());
/// The step is not done, but nothing can be done for it now.
pub(super) const WAIT: StepOutcome = ControlFlow::Break(Vec::new());

/// The step needs these actions. Without any, that is the same as [`WAIT`].
pub(super) fn act(actions: Vec<Action>) -> StepOutcome {
    ControlFlow::Break(actions)
}

/// The step needs these actions, and is done if there are none.
pub(super) fn act_if_any(actions: Vec<Action>) -> StepOutcome {
    if actions.is_empty() { DONE } else { act(actions) }
}

/// The step needs a driver to be told something.
pub(super) fn tell(train: &TrainView, instruction: Instruction) -> StepOutcome {
    act(vec![Action::tell(train, instruction)])
}

/// What is to be done now. None where the procedure is done or waits.
pub(super) fn actions_of(outcome: StepOutcome) -> Option<Vec<Action>> {
    outcome.break_value().filter(|actions| !actions.is_empty())
}
