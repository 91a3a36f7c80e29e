//! What the trains and the trainee have done so far in an attempt.

use crate::base::Time;
use crate::layout::{KeyId, SignalId};
use crate::railway::field::{Happening, TrainId};
use crate::simulation::{AnswerChoice, Event, Input, Operator};
use crate::training::assessment::Scene;

#[derive(Clone, Debug, Default)]
pub(super) struct AttemptHistory {
    happenings: Vec<(TrainId, Happening)>,
    /// The trains that have ended where they should.
    completed: Vec<TrainId>,
    /// The main signals that trains have passed since the handover.
    signals_passed: Vec<(TrainId, SignalId)>,
    /// The inputs of the trainee and the instructor, but not those of the scenario's script.
    inputs: Vec<(Time, Input)>,
    /// The answers to questions, each with the index of its goal.
    answers: Vec<(usize, AnswerChoice)>,
    /// The places in `inputs` of those that were refused, and so do not count as done.
    refused: Vec<usize>,
    /// What drivers have done on written orders, each as the one input that stands for its whole exchange.
    confirmed_orders: Vec<Input>,
}

impl AttemptHistory {
    /// The history at the handover. It knows where the trains have been before it.
    pub fn after_prologue(events: impl IntoIterator<Item = (Time, Event)>) -> Self {
        let mut history = Self::default();
        for (_, event) in events {
            if let Event::Train(train, happening) = event {
                history.happenings.push((train, happening));
            }
        }
        history
    }

    /// Takes an event down. A train that has left is to be found only in the scene `before` the event.
    pub fn note(&mut self, time: Time, event: &Event, before: &Scene, after: &Scene) {
        match event {
            Event::Input(Operator::Person, input) => self.inputs.push((time, input.clone())),
            _ if let Some(order) = event.confirmed_order() => self.confirmed_orders.push(Input::Order(order)),
            Event::Train(train, happening) => {
                if completes_run(before, train, *happening) {
                    self.completed.push(train.clone());
                }
                if let Happening::Reached(section) = *happening
                    && let Some(signal) = after.train(train).and_then(|view| after.signal_just_passed(view, section))
                {
                    self.signals_passed.push((train.clone(), signal));
                }
                self.happenings.push((train.clone(), *happening));
            }
            _ => {}
        }
    }

    /// The latest input has been refused.
    pub fn note_refusal(&mut self) {
        self.refused.extend(self.inputs.len().checked_sub(1));
    }

    /// The inputs that count as done.
    pub fn deeds(&self) -> impl Iterator<Item = &Input> {
        let done = self.inputs.iter().enumerate().filter(|(index, _)| !self.refused.contains(index));
        done.map(|(_, (_, input))| input).chain(&self.confirmed_orders)
    }

    pub fn note_answer(&mut self, goal: usize, choice: AnswerChoice) {
        self.answers.push((goal, choice));
    }

    #[cfg(feature = "window")]
    pub fn answers(&self) -> &[(usize, AnswerChoice)] {
        &self.answers
    }

    pub fn answer_to(&self, goal: usize) -> Option<AnswerChoice> {
        self.answers.iter().find(|(answered, _)| *answered == goal).map(|(_, choice)| *choice)
    }

    pub fn inputs(&self) -> &[(Time, Input)] {
        &self.inputs
    }

    /// Whether anything of the wanted kind has happened to a train, as a lesson spells its name.
    pub fn has_happened(&self, train: &TrainId, is_wanted: impl Fn(Happening) -> bool) -> bool {
        self.happenings.iter().any(|(id, happening)| is_wanted(*happening) && id.answers_to(train))
    }

    /// Whether a train has left the station or has been put away, rightly or not.
    pub fn is_gone(&self, train: &TrainId) -> bool {
        self.has_happened(train, Happening::ends_run)
    }

    pub fn has_passed(&self, train: &TrainId, signal: SignalId) -> bool {
        self.signals_passed.iter().any(|(id, passed)| *passed == signal && id.answers_to(train))
    }

    pub fn has_completed(&self, train: &TrainId) -> bool {
        self.completed.iter().any(|id| id.answers_to(train))
    }

    pub fn had_accident(&self, train: &TrainId) -> bool {
        self.happenings.iter().any(|(id, happening)| id == train && matches!(happening, Happening::Accident(_)))
    }

    /// Whether the trainee has pressed a key and has not let it go since.
    pub fn is_holding(&self, key: KeyId) -> bool {
        for (_, input) in self.inputs.iter().rev() {
            match *input {
                Input::KeyDown(pressed) if pressed == key => return true,
                Input::KeyUp(released) if released == key => return false,
                _ => {}
            }
        }
        false
    }
}

/// Whether a train has just reached the neighbour that it is bound for, or has been put away.
fn completes_run(before: &Scene, train: &TrainId, happening: Happening) -> bool {
    match happening {
        Happening::Left(line) => {
            let service = before.train(train).and_then(|train| train.service.as_ref());
            service.is_some_and(|service| service.to == Some(before.layout.lines[line].neighbour))
        }
        Happening::Stabled(_) | Happening::HandedOver(_) => true,
        _ => false,
    }
}
