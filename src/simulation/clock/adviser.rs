//! The automatic signaller as an *adviser*: it says what it would do at a desk that a person works.

use std::time::Duration;

use super::Simulation;
use crate::base::{Time, listed};
use crate::layout::{KeyId, Layout};
use crate::railway::field::{Instruction, Order, TrainId};
use crate::simulation::event::Event;
use crate::simulation::input::{Input, Operator};
use crate::simulation::keying::Keying;
use crate::simulation::signaller::{Action, Signaller};

/// It keeps its plan to itself, so the shift goes as it would for a person who did the same unadvised.
#[derive(Clone, Debug)]
pub(crate) struct Adviser {
    signaller: Signaller,
}

/// One operation that is advised.
#[derive(Clone, Debug)]
pub(crate) struct Advice {
    /// The line of a drill that gives it.
    pub line: String,
    pub keying: Keying,
    /// The train that it is for.
    pub train: Option<TrainId>,
    /// The keys that it presses or turns for a route.
    pub keys: Vec<KeyId>,
}

impl Adviser {
    /// It knows of the safeguards that the simulation's own signaller has left out.
    pub fn at(simulation: &Simulation) -> Self {
        Self { signaller: simulation.signaller.clone() }
    }

    /// It must be told every event.
    pub fn hear(&mut self, layout: &Layout, time: Time, event: &Event) {
        if let Some(news) = event.news() {
            self.signaller.hear(layout, time, &news);
        }
    }

    /// What is to be done now, in order. It takes for granted that all of it is done.
    pub fn advise(&mut self, simulation: &Simulation) -> Vec<Advice> {
        let decision = self.signaller.decide(&simulation.view());
        decision.actions.iter().map(|action| Advice::to(action, decision.train.clone(), simulation.layout())).collect()
    }

    /// The orders that let the trains go on which somebody has halted. The signaller would leave those alone.
    pub fn orders_to_go_on(simulation: &Simulation) -> Vec<Advice> {
        let view = simulation.view();
        let dispatch = |train: &TrainId| {
            let action = Action::Order(Order::Tell(train.clone(), Instruction::Dispatch));
            Advice::to(&action, Some(train.clone()), simulation.layout())
        };
        view.halted_trains().map(dispatch).collect()
    }
}

impl Advice {
    fn to(action: &Action, train: Option<TrainId>, layout: &Layout) -> Self {
        let keying = action.keying(layout);
        let keys = match action {
            Action::Press(keys) => keys.clone(),
            Action::Turn(key) => vec![*key],
            Action::Unseal(_) | Action::Cap(..) | Action::Number(..) | Action::Order(_) => Vec::new(),
        };
        Self { line: action.to_line(layout), keying, train, keys }
    }
}

impl Simulation {
    /// Leaves the desk to a newcomer: all keys come up, and the automatic signaller is off and stays so.
    pub(crate) fn vacate_desk(&mut self) {
        self.advance(Duration::ZERO);
        self.interrupt_signaller();
        self.queue
            .retain(|operator, input| operator != Operator::Person && !matches!(input, Input::SwitchSignaller(_)));
        for key in listed(&self.indications().keys, |key| key.down) {
            self.input(Input::KeyUp(key));
        }
        self.input(Input::SwitchSignaller(false));
        self.serving = None;
        self.refusal = None;
    }

    /// Adds an input to the script.
    pub(crate) fn plan(&mut self, time: Time, input: Input) {
        self.queue.push(time.max(self.now), Operator::Automatic, input);
    }
}
