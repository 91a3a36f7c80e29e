//! "Show me": the model solution is played on the desk, while the trainee's own shift is kept aside.

use std::collections::VecDeque;
use std::time::Duration;

use egui::Context;

use super::sitting::{HURRY, hand_over};
use crate::app::App;
use crate::app::live::Live;
use crate::app::messages::Message;
use crate::base::Time;
use crate::layout::KeyId;
use crate::simulation::{Input, Simulation};
use crate::training::{Attempt, Script};

/// For this long after an operation the clock keeps its pace, so that the effect is seen.
const AFTERMATH: Duration = Duration::from_secs(6);

pub struct Showing {
    pub attempt: Attempt,
    coming: VecDeque<(Time, Input)>,
    /// The inputs that began the latest operation, and when it ended.
    latest: (Vec<Input>, Time),
    own: Live,
}

impl Showing {
    /// The inputs that begin the next operation, once the hand is reaching for it.
    fn imminent(&self) -> impl Iterator<Item = &Input> {
        let next =
            self.coming.front().map(|(time, _)| *time).filter(|time| *time <= self.attempt.now() + Script::MODEL_PAUSE);
        let together = self.coming.iter().take_while(move |(time, _)| Some(*time) == next);
        together.map(|(_, input)| input).filter(|input| !matches!(input, Input::Up(_)))
    }

    pub fn coming_keys(&self) -> Vec<KeyId> {
        let key = |input: &Input| match input {
            Input::Down(key) | Input::Turn(key) | Input::Unseal(key) => Some(*key),
            _ => None,
        };
        self.imminent().filter_map(key).collect()
    }

    /// What is about to be done, or has just been done.
    pub fn operation(&self) -> Vec<Input> {
        let imminent: Vec<Input> = self.imminent().cloned().collect();
        if imminent.is_empty() && !self.is_hurrying() { self.latest.0.clone() } else { imminent }
    }

    /// How long there is nothing to see but waiting.
    fn idle(&self) -> Duration {
        let now = self.attempt.now();
        let next = self.coming.front().map_or(self.attempt.lesson().deadline, |(time, _)| *time - Script::MODEL_PAUSE);
        if now < self.latest.1 + AFTERMATH || self.attempt.ending().is_some() { Duration::ZERO } else { next - now }
    }

    pub fn is_hurrying(&self) -> bool {
        !self.idle().is_zero()
    }

    pub fn advance(&mut self, live: &mut Live, span: Duration) {
        // Keys that are down as the last goal is met still come up.
        if self.attempt.ending().is_some() {
            let down = live.shown.keys.indices().filter(|key| live.shown.keys[*key].down);
            return down.collect::<Vec<_>>().into_iter().for_each(|key| live.input(Input::Up(key)));
        }
        let end = live.simulation().now() + (span * HURRY).min(self.idle()).max(span);
        while let Some((time, input)) = self.coming.pop_front_if(|(time, _)| *time <= end) {
            live.advance(time - live.simulation().now());
            if !matches!(input, Input::Up(_)) {
                self.latest.0.retain(|_| self.latest.1 == time);
                self.latest.0.push(input.clone());
            }
            self.latest.1 = time;
            live.input(input);
        }
        live.advance(end - live.simulation().now());
    }
}

impl App {
    pub(super) fn show_solution(&mut self, ctx: &Context) {
        let Some(lesson) = self.training.sitting.as_ref().map(|sitting| sitting.attempt.lesson().clone()) else {
            return;
        };
        self.live.let_go();
        self.catch_up(ctx);
        let coming = match lesson.solve() {
            Ok(solved) => solved.inputs().iter().cloned().collect(),
            Err(error) => return self.messages.tell(self.live.simulation().now(), Message::Mistake(error.to_string())),
        };
        let mut model = Live::of(Simulation::start(lesson.scenario.clone()), None);
        hand_over(&mut model, &lesson);
        let (own, latest) = (self.change_desk(ctx, model), (Vec::new(), lesson.handover));
        if let Some(sitting) = &mut self.training.sitting {
            sitting.showing = Some(Showing { attempt: Attempt::begin(lesson), coming, latest, own });
            (sitting.was_shown, sitting.skipping, sitting.sheet) = (true, false, None);
        }
    }

    /// The trainee's shift goes on from where it was left.
    pub(super) fn end_showing(&mut self, ctx: &Context) {
        self.catch_up(ctx);
        if let Some(showing) = self.training.sitting.as_mut().and_then(|sitting| sitting.showing.take()) {
            self.change_desk(ctx, showing.own);
        }
    }

    fn change_desk(&mut self, ctx: &Context, live: Live) -> Live {
        (self.clock, self.desk, self.messages, self.training.telephone) = Default::default();
        ctx.request_repaint();
        std::mem::replace(&mut self.live, live)
    }
}
