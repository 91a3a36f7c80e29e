//! A task while the visitor works it. Only the key that a cue wants reaches the interlocking.

use std::sync::Arc;
use std::time::Duration;

use super::prompts;
use super::score::Score;
use super::teller::Teller;
use crate::app::live::Live;
use crate::app::screens::exhibition::caption::{Caption, newly_cleared};
use crate::app::screens::exhibition::task::{Actor, Chore, Cue, Task, TaskKind, is_leaving};
use crate::layout::{KeyId, SignalId};
use crate::railway::field::{Doing, Happening};
use crate::railway::indications::{Detection, Sound};
use crate::simulation::Event;

/// The introduction is shown for this long, in real time, before the first ring.
const INTRODUCTION_LASTS: Duration = Duration::from_secs(6);
/// What the visitor has just done is shown for this long before any news.
const DESCRIPTION_LASTS: Duration = Duration::from_secs(2);
/// The task *dwells* on a signal that has cleared, an answer or a fault for this long: nothing else is told or asked.
const DWELL: Duration = Duration::from_secs(4);
const DWELL_ON_MISHAP: Duration = Duration::from_secs(7);
/// A signal that has cleared stays in view for this long, so that the train is seen to pass it.
const CLEARED_LASTS: Duration = Duration::from_secs(8);
/// For how long a touch out of turn is answered.
const ASIDE_LASTS: Duration = Duration::from_secs(3);
/// A colleague is given the time to be seen at work when a chore is this near.
const CHORE_IS_NEAR: Duration = Duration::from_secs(2);

// The speeds, in simulated seconds to a real one.
const SPEED_OF_DWELLING: u32 = 1;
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
    /// The real time for which the task still dwells on its caption.
    dwell_left: Duration,
    /// It dwells on a chore, and the colleague may go on with the next meanwhile.
    is_colleague_at_work: bool,
    /// The signals that have cleared, and are still to be dwelt on.
    unshown_signals: Vec<SignalId>,
    /// The real time left for the answer to a touch out of turn.
    aside_left: Duration,
    /// The caption that accompanies a running train, once it has been made.
    accompaniment: Caption,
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
            dwell_left: Duration::ZERO,
            is_colleague_at_work: false,
            unshown_signals: Vec::new(),
            aside_left: Duration::ZERO,
            accompaniment: Caption::default(),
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

    pub fn is_dwelling(&self) -> bool {
        !self.dwell_left.is_zero()
    }

    /// The id of the message that answers a touch out of turn.
    pub fn aside(&self) -> Option<&'static str> {
        match self.turn {
            _ if self.aside_left.is_zero() => None,
            None => Some("demo-only-watch"),
            Some(Turn::Read | Turn::Done) => Some("demo-find-button"),
            Some(Turn::Key(_) | Turn::Telephone) => None,
        }
    }

    fn is_apparatus_busy(&self) -> bool {
        let shown = &self.live.shown;
        shown.keys.iter().any(|key| key.down) || shown.points.iter().any(|points| points.detection == Detection::Moving)
    }

    /// Simulated seconds to a real one.
    pub fn speed(&self) -> u32 {
        let is_chore_near =
            |cue: &Cue| matches!(cue.actor, Actor::Colleague(_)) && cue.at - self.live.now() <= CHORE_IS_NEAR;
        match self.turn {
            // The trains go on their way behind the praise.
            Some(Turn::Done) => SPEED_TO_FOLLOW,
            Some(_) => 0,
            // The next signal's train must not pass it before it has been shown.
            None if self.is_dwelling() && !self.unshown_signals.is_empty() => 0,
            None if self.is_dwelling() => SPEED_OF_DWELLING,
            None if self.score.time < INTRODUCTION_LASTS => SPEED_OF_INTRODUCTION,
            None if self.is_apparatus_busy() || self.cue().is_some_and(is_chore_near) => SPEED_TO_FOLLOW,
            None if self.live.trains.iter().any(|train| train.kmh > 0) => SPEED_WITH_TRAINS,
            None => SPEED_OF_WAITING,
        }
    }

    /// Lets real time pass. Once the task is done, its figures are added to the `total`.
    pub fn run(&mut self, real: Duration, sounds: &mut Vec<Sound>, total: &mut Score) {
        let mut until = self.live.now() + real * self.speed();
        self.score.time += real;
        self.teller.pass_time(real);
        self.dwell_left = self.dwell_left.saturating_sub(real);
        self.aside_left = self.aside_left.saturating_sub(real);

        while self.turn.is_none()
            && let Some(cue) = self.cue().filter(|cue| cue.at <= until).cloned()
        {
            self.live.advance_to(cue.at);
            self.take_in_events(sounds);
            if self.must_wait(&cue) {
                until = cue.at;
                break;
            }
            self.take_cue(&cue);
        }
        if matches!(self.turn, None | Some(Turn::Done)) {
            self.live.advance_to(until);
        }
        self.take_in_events(sounds);

        if self.turn.is_some() || self.is_dwelling() {
            return;
        }
        if self.cue().is_none() && self.live.now() >= self.task.ends_at {
            self.finish(total);
        } else if self.next_cue > 0 && self.teller.is_idle() && !self.is_apparatus_busy() {
            self.accompany_running_train();
        }
    }

    fn must_wait(&self, cue: &Cue) -> bool {
        match cue.actor {
            Actor::Nobody => false,
            Actor::Colleague(_) if self.is_colleague_at_work => false,
            _ => self.is_dwelling(),
        }
    }

    /// The caption stays with its train, until another has further to go.
    fn accompany_running_train(&mut self) {
        let told_of = self.teller.caption.train.as_ref();
        let running = self.live.trains.iter().filter(|train| train.kmh > 0);
        let chosen = running.min_by_key(|train| (is_leaving(self.live.layout(), train), Some(&train.id) != told_of));
        let Some(train) = chosen else { return };
        if self.accompaniment.train.as_ref() != Some(&train.id) {
            self.accompaniment = prompts::under_way(&train.id);
        }
        if self.teller.caption != self.accompaniment {
            self.teller.say(self.accompaniment.clone(), Duration::ZERO);
        }
    }

    fn dwell_on(&mut self, caption: Caption, span: Duration) {
        self.teller.say(caption, span);
        self.dwell_left = span;
        self.is_colleague_at_work = false;
    }

    fn take_cue(&mut self, cue: &Cue) {
        if cue.actor.is_visitor() {
            self.ask_for(cue);
            return;
        }
        for input in &cue.inputs {
            self.live.input(input.clone());
        }
        let description = || prompts::description(self.live.layout(), cue);
        match cue.actor {
            Actor::Mishap(_) => self.dwell_on(description(), DWELL_ON_MISHAP),
            Actor::Colleague(Chore::Secure | Chore::Cancel) => self.dwell_on(description(), DWELL),
            Actor::Colleague(_) => self.dwell_on(description(), DESCRIPTION_LASTS),
            _ => {}
        }
        self.is_colleague_at_work |= matches!(cue.actor, Actor::Colleague(_));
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
        } else {
            self.miss(Some(key));
        }
    }

    /// Answers a touch that was not wanted: on this key, or on none.
    pub fn miss(&mut self, key: Option<KeyId>) {
        if matches!(self.turn, Some(Turn::Key(_) | Turn::Telephone))
            && let Some(cue) = self.cue()
        {
            let correction = prompts::correction(self.live.layout(), cue, self.inputs_given, key);
            self.teller.say(correction, Duration::ZERO);
            self.has_erred_in_turn = true;
        } else {
            self.aside_left = ASIDE_LASTS;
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
        match prompts::answer(&cue) {
            Some(answer) => self.dwell_on(answer, DWELL),
            None => self.teller.say(prompts::description(self.live.layout(), &cue), DESCRIPTION_LASTS),
        }
        self.aside_left = Duration::ZERO;
        self.turn = None;
        self.next_cue += 1;
        self.inputs_given = 0;
    }

    /// News is told only while the task runs by itself.
    fn take_in_events(&mut self, sounds: &mut Vec<Sound>) {
        let signals_before = self.live.shown.signals.clone();
        let is_running = self.turn.is_none();
        for (_, event) in self.live.look() {
            match event {
                Event::Sound(sound) => sounds.push(sound),
                _ if is_running => self.tell_of(&event),
                _ => {}
            }
        }
        let cleared = newly_cleared(self.live.layout(), &signals_before, &self.live.shown);
        self.score.signals += cleared.len();
        if is_running {
            self.unshown_signals.extend(self.most_awaited(&cleared));
            self.show_next_signal();
        }
        self.teller.keep_true(&self.live);
    }

    fn tell_of(&mut self, event: &Event) {
        if let Some(call_back) = prompts::call_back(event) {
            self.dwell_on(call_back.about(self.cue().and_then(|cue| cue.train.as_ref())), DWELL);
        } else if matches!(event, Event::Train(_, Happening::Arrived(_) | Happening::Departed(_)))
            && let Some(news) = Caption::of_event(self.live.layout(), event)
        {
            self.teller.report(news);
        }
    }

    /// Of signals that clear together, the one that a train stands at.
    fn most_awaited(&self, cleared: &[SignalId]) -> Option<SignalId> {
        let has_train =
            |signal: &&SignalId| self.live.trains.iter().any(|train| train.doing == Doing::AtSignal(**signal));
        cleared.iter().find(has_train).or(cleared.first()).copied()
    }

    /// Each signal gets its time, unless its train has passed it meanwhile.
    fn show_next_signal(&mut self) {
        self.unshown_signals.retain(|signal| self.live.shown.signals[*signal].aspect.is_clear());
        let is_showing_another = self.is_dwelling() && self.teller.caption.clear_signal.is_some();
        if !is_showing_another && !self.unshown_signals.is_empty() {
            let caption = Caption::of_cleared(self.live.layout(), self.unshown_signals.remove(0));
            self.teller.say(caption, CLEARED_LASTS);
            self.dwell_left = DWELL;
            self.is_colleague_at_work = false;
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
