//! A task while the visitor works it. Only the key that a cue wants reaches the interlocking.

use std::sync::Arc;
use std::time::Duration;

use super::prompts;
use super::score::Score;
use super::teller::Teller;
use crate::app::live::Live;
use crate::app::screens::exhibition::caption::{Caption, newly_cleared};
use crate::app::screens::exhibition::task::{Actor, Cue, Task, TaskKind};
use crate::layout::KeyId;
use crate::railway::field::Happening;
use crate::railway::indications::{Detection, Sound};
use crate::simulation::Event;

/// The introduction is shown for this long, in real time, before the first ring.
const INTRODUCTION_LASTS: Duration = Duration::from_secs(6);
/// What the visitor has just done is shown for this long before any news.
const DESCRIPTION_LASTS: Duration = Duration::from_secs(2);
/// A colleague is given the time to be seen at work when a chore is this near.
const CHORE_IS_NEAR: Duration = Duration::from_secs(2);

// The speeds, in simulated seconds to a real one.
const SPEED_TO_FOLLOW: u32 = 2;
const SPEED_OF_INTRODUCTION: u32 = 4;
const SPEED_WITH_TRAINS: u32 = 6;
const SPEED_OF_WAITING: u32 = 12;

/// What a task wants of the visitor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Turn {
    Key(KeyId),
    Telephone,
    /// Reading why the interlocking has refused.
    Read,
    /// Nothing more.
    Done,
}

pub struct Performance {
    pub live: Live,
    pub task: Arc<Task>,
    /// The index of the cue that comes next, and how many of its inputs have been given.
    next_cue: usize,
    inputs_given: usize,
    turn: Option<Turn>,
    has_erred_in_turn: bool,
    teller: Teller,
    score: Score,
}

impl Performance {
    pub fn begin(task: Arc<Task>) -> Self {
        let live = Live::new(task.opening.clone(), None);
        Self {
            teller: Teller::new(prompts::introduction(task.kind, &live), INTRODUCTION_LASTS),
            live,
            task,
            next_cue: 0,
            inputs_given: 0,
            turn: None,
            has_erred_in_turn: false,
            score: Score::default(),
        }
    }

    pub fn caption(&self) -> &Caption {
        &self.teller.caption
    }

    pub fn turn(&self) -> Option<Turn> {
        self.turn
    }

    pub fn cue(&self) -> Option<&Cue> {
        self.task.cues.get(self.next_cue)
    }

    /// Simulated seconds to a real one.
    pub fn speed(&self) -> u32 {
        let shown = &self.live.shown;
        let is_apparatus_busy = shown.keys.iter().any(|key| key.down)
            || shown.points.iter().any(|points| points.detection == Detection::Moving);
        let is_chore_near =
            |cue: &Cue| matches!(cue.actor, Actor::Colleague(_)) && cue.at - self.live.now() <= CHORE_IS_NEAR;
        match self.turn {
            // The trains go on their way behind the praise.
            Some(Turn::Done) => SPEED_TO_FOLLOW,
            Some(_) => 0,
            None if self.score.time < INTRODUCTION_LASTS => SPEED_OF_INTRODUCTION,
            None if is_apparatus_busy || self.cue().is_some_and(is_chore_near) => SPEED_TO_FOLLOW,
            None if self.live.trains.iter().any(|train| train.kmh > 0) => SPEED_WITH_TRAINS,
            None => SPEED_OF_WAITING,
        }
    }

    /// Lets real time pass. Once the task is done, its figures are added to the `total`.
    pub fn run(&mut self, real: Duration, sounds: &mut Vec<Sound>, total: &mut Score) {
        let until = self.live.now() + real * self.speed();
        self.score.time += real;
        self.teller.pass_time(real);

        while self.turn.is_none()
            && let Some(cue) = self.cue().filter(|cue| cue.at <= until).cloned()
        {
            self.live.advance_to(cue.at);
            self.take_in_events(sounds);
            self.take_cue(&cue);
        }
        if matches!(self.turn, None | Some(Turn::Done)) {
            self.live.advance_to(until);
        }
        self.take_in_events(sounds);

        if self.turn.is_none() && self.cue().is_none() && self.live.now() >= self.task.ends_at {
            self.finish(total);
        }
    }

    fn take_cue(&mut self, cue: &Cue) {
        if cue.actor.is_visitor() {
            self.ask_for(cue);
            return;
        }
        for input in &cue.inputs {
            self.live.input(input.clone());
        }
        if matches!(cue.actor, Actor::Colleague(_)) {
            self.teller.say(prompts::description(self.live.layout(), cue), DESCRIPTION_LASTS);
        }
        self.next_cue += 1;
    }

    fn ask_for(&mut self, cue: &Cue) {
        let without_key = if cue.inputs.is_empty() { Turn::Read } else { Turn::Telephone };
        self.turn = Some(cue.key(self.inputs_given).map_or(without_key, Turn::Key));
        self.has_erred_in_turn = false;
        self.teller.say(prompts::request(self.live.layout(), cue, self.inputs_given), Duration::ZERO);
    }

    /// Any other key than the wanted one is named, and does nothing.
    pub fn press(&mut self, key: KeyId) {
        if self.turn == Some(Turn::Key(key)) {
            self.take_turn();
        } else if matches!(self.turn, Some(Turn::Key(_) | Turn::Telephone))
            && let Some(cue) = self.cue()
        {
            let correction = prompts::correction(self.live.layout(), cue, self.inputs_given, key);
            self.teller.say(correction, Duration::ZERO);
            self.has_erred_in_turn = true;
        }
    }

    pub fn press_if_wanted(&mut self, key: KeyId) {
        if self.turn == Some(Turn::Key(key)) {
            self.take_turn();
        }
    }

    /// The visitor has pressed the band's main button.
    pub fn confirm(&mut self) {
        if matches!(self.turn, Some(Turn::Telephone | Turn::Read)) {
            self.take_turn();
        }
    }

    fn take_turn(&mut self) {
        let Some(cue) = self.cue().cloned() else { return };
        if let Some(input) = cue.inputs.get(self.inputs_given) {
            self.live.input(input.clone());
            self.inputs_given += 1;
            self.score.operations += 1;
            self.score.right_at_once += usize::from(!self.has_erred_in_turn);
        } else {
            self.score.refusals += 1;
        }
        if self.inputs_given < cue.inputs.len() {
            self.ask_for(&cue);
            return;
        }
        self.teller.say(prompts::description(self.live.layout(), &cue), DESCRIPTION_LASTS);
        self.turn = None;
        self.next_cue += 1;
        self.inputs_given = 0;
    }

    /// News is told only while the task runs by itself.
    fn take_in_events(&mut self, sounds: &mut Vec<Sound>) {
        let signals_before = self.live.shown.signals.clone();
        let events = self.live.look();
        let layout = self.live.layout();
        let cleared = newly_cleared(layout, &signals_before, &self.live.shown);
        self.score.signals += cleared.len();

        let mut news = cleared.first().map(|signal| Caption::of_signal(layout, "demo-cleared", *signal));
        for (_, event) in events {
            match event {
                Event::Sound(sound) => sounds.push(sound),
                Event::Train(_, Happening::Arrived(_) | Happening::Departed(_)) => {
                    news = Caption::of_event(layout, &event);
                }
                _ => {}
            }
        }
        if let Some(news) = news.filter(|_| self.turn.is_none()) {
            self.teller.report(news);
        }
    }

    fn finish(&mut self, total: &mut Score) {
        self.turn = Some(Turn::Done);
        self.teller.say(prompts::praise(self.task.kind), Duration::ZERO);
        self.score.tasks.push(self.task.kind);
        if self.task.kind == TaskKind::Collision {
            // Whatever has moved there, it was not the visitor's doing.
            self.score.signals = 0;
        } else {
            self.score.trains = self.live.simulation().scenario().services.len();
        }
        total.add(&self.score);
    }
}
