//! Finds a task's cues by playing it through.
//!
//! The *stage* is a shift that gets the cues and nothing else, just as the visitor's will. Whenever its trains all
//! stand, the automatic signaller takes over a copy and *prompts*: what it does there becomes the next cues. So the
//! visitor is wanted only while nothing moves, and nobody sees the clock stand.

use std::time::Duration;

use super::{Actor, Chore, Cue, Task, TaskKind, is_leaving};
use crate::base::Time;
use crate::layout::KeyRole;
use crate::railway::field::{Happening, Order, TrainView};
use crate::railway::indications::Refusal;
use crate::simulation::{Event, Input, Operator, Scenario, Simulation};

/// A task whose trains are not at their signals by then needs more than routes.
const COMES_WITHIN: Duration = Duration::from_secs(12 * 60);
/// A task that takes longer is given up.
const LONGEST_TASK: Duration = Duration::from_secs(30 * 60);
/// How long the automatic signaller has to get a train moving, each time that it prompts.
const LONGEST_PROMPT: Duration = Duration::from_secs(4 * 60);
/// How often the rehearsal looks at the trains.
const LOOK_INTERVAL: Duration = Duration::from_secs(2);
/// A task opens this long before the visitor's first cue, so that the train is seen to draw up.
const LEAD_IN: Duration = Duration::from_secs(24);

#[derive(Clone)]
pub(super) struct Rehearsal {
    pub stage: Simulation,
    cues: Vec<Cue>,
}

impl Rehearsal {
    /// Runs a scenario until each of its trains stands at a signal.
    pub fn with_trains_waiting(scenario: Scenario) -> Option<Self> {
        let deadline = scenario.start + COMES_WITHIN;
        let mut trains_to_come = scenario.services.len();
        let mut stage = Simulation::start(scenario);
        while trains_to_come > 0 {
            if !stage.step(deadline) {
                return None;
            }
            let is_held = |(_, event): &&(Time, Event)| matches!(event, Event::Train(_, Happening::Held(_)));
            trains_to_come = trains_to_come.saturating_sub(stage.take_events().iter().filter(is_held).count());
        }
        Some(Self { stage, cues: Vec::new() })
    }

    /// The trains that are on the track, and still need the signaller.
    pub fn trains(&self) -> Vec<TrainView> {
        trains_in_hand(&self.stage)
    }

    /// Has the trains worked until each has got so far. None where that fails.
    pub fn work_until(&mut self, has_got_there: impl Fn(&TrainView) -> bool) -> Option<()> {
        let deadline = self.stage.now() + LONGEST_TASK;
        while !self.trains().iter().all(&has_got_there) {
            if self.stage.now() > deadline {
                return None;
            }
            if !is_any_moving(&self.stage) {
                self.follow_prompter(|_| false);
            }
            self.stage.advance(LOOK_INTERVAL);
        }
        let has_gone_wrong =
            |event: &Event| matches!(event, Event::Refused(_) | Event::Train(_, Happening::Accident(_)));
        if self.stage.take_events().iter().any(|(_, event)| has_gone_wrong(event)) { None } else { Some(()) }
    }

    /// Lets a train that has been signalled start, and run until all stand again.
    pub fn await_standstill(&mut self) {
        let deadline = self.stage.now() + LONGEST_TASK;
        self.stage.advance(LEAD_IN + self.stage.layout().longest_closing_time());
        while is_any_moving(&self.stage) && self.stage.now() < deadline {
            self.stage.advance(LOOK_INTERVAL);
        }
        self.stage.advance(LOOK_INTERVAL);
    }

    /// Does what the automatic signaller would, until a train moves or it `has_done_enough`.
    pub fn follow_prompter(&mut self, has_done_enough: impl Fn(&Simulation) -> bool) {
        let mut prompter = self.stage.clone();
        prompter.input(Input::SwitchSignaller(true));
        prompter.take_events();

        let deadline = prompter.now() + LONGEST_PROMPT;
        let mut keys_down = 0_usize;
        while keys_down > 0 || !(is_any_moving(&prompter) || has_done_enough(&prompter)) {
            if !prompter.step(if keys_down > 0 { deadline + LONGEST_PROMPT } else { deadline }) {
                break;
            }
            for (at, event) in prompter.take_events() {
                let Event::Input(Operator::Automatic, input) = event else { continue };
                match input {
                    Input::KeyDown(_) => keys_down += 1,
                    Input::KeyUp(_) => keys_down = keys_down.saturating_sub(1),
                    _ => {}
                }
                self.stage.advance(at - self.stage.now());
                self.take_prompt(input, &prompter);
            }
        }
        self.stage.advance(prompter.now() - self.stage.now());
    }

    fn take_prompt(&mut self, input: Input, prompter: &Simulation) {
        // Each prompter begins without notes, and so would call for help again.
        let is_call_for_help = matches!(input, Input::Order(Order::SendHelper(..)));
        if is_call_for_help && self.cues.iter().any(|cue| cue.inputs.contains(&input)) {
            return;
        }
        let actor = Actor::for_input(&self.stage, &input);
        self.give(input, actor);
        if let Some(cue) = self.cues.last_mut() {
            cue.train = prompter.train_being_served().cloned();
        }
    }

    /// Gives an input now. A key that goes down together with the one before belongs to the same cue.
    pub fn give(&mut self, input: Input, actor: Actor) {
        let at = self.stage.now();
        self.stage.input(input.clone());
        if let Some(cue) = self.cues.last_mut()
            && cue.at == at
            && matches!((&input, cue.inputs.as_slice()), (Input::KeyDown(_), [Input::KeyDown(_), ..]))
        {
            cue.inputs.push(input);
        } else {
            self.cues.push(Cue { at, inputs: vec![input], actor, train: None });
        }
    }

    /// Adds a cue without inputs.
    pub fn pause_for(&mut self, actor: Actor) {
        self.cues.push(Cue { at: self.stage.now(), inputs: Vec::new(), actor, train: None });
    }

    /// The first refusal since this was last asked.
    pub fn take_refusal(&mut self) -> Option<Refusal> {
        self.stage.take_events().into_iter().find_map(|(_, event)| match event {
            Event::Refused(refusal) => Some(refusal),
            _ => None,
        })
    }

    /// Leaves all that has been done so far to nobody, and lets the time of a lead-in pass.
    pub fn make_prelude(&mut self) {
        for cue in &mut self.cues {
            cue.actor = Actor::Nobody;
        }
        self.stage.advance(LEAD_IN);
        self.stage.take_events();
    }

    /// Where a way takes one shunting route or one set of points after another, the visitor does only the first.
    pub fn leave_repetition_to_colleague(&mut self) {
        let layout = self.stage.layout();
        let is_piece_of_way = |cue: &&mut Cue| {
            let mut roles = cue.keys().into_iter().map(|key| layout.keys[key].role);
            cue.actor == Actor::Visitor && roles.any(|role| matches!(role, KeyRole::Dwarf(_) | KeyRole::Points(_)))
        };
        for cue in self.cues.iter_mut().filter(is_piece_of_way).skip(1) {
            cue.actor = Actor::Colleague(Chore::Secure);
        }
    }

    /// The task, which ends after a `coda`. None where the visitor would have nothing to do.
    pub fn into_task(mut self, kind: TaskKind, coda: Duration) -> Option<Task> {
        let is_shown = |cue: &&Cue| cue.actor.is_visitor() || matches!(cue.actor, Actor::Mishap(_));
        let opens_at = self.cues.iter().find(is_shown)?.at - LEAD_IN;
        let mut opening = Simulation::start(self.stage.scenario().clone());
        let prelude_length = self.cues.partition_point(|cue| cue.at <= opens_at);
        for cue in self.cues.drain(..prelude_length) {
            opening.advance(cue.at - opening.now());
            for input in cue.inputs {
                opening.input(input);
            }
        }
        opening.advance(opens_at - opening.now());
        opening.take_events();
        Some(Task { kind, opening, cues: self.cues, ends_at: self.stage.now() + coda })
    }
}

fn trains_in_hand(simulation: &Simulation) -> Vec<TrainView> {
    let mut trains = simulation.trains();
    trains.retain(|train| !train.nodes.is_empty() && !is_leaving(simulation.layout(), train));
    trains
}

fn is_any_moving(simulation: &Simulation) -> bool {
    trains_in_hand(simulation).iter().any(|train| train.kmh > 0)
}
