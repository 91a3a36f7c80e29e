//! A visitor at the desk. It is a shift of its own, so that nothing done here reaches the demonstration.
//!
//! The visit begins with a task, during which only the next key works. Afterwards the desk is the visitor's.

use std::time::Duration;

use super::caption::{Caption, key_name};
use super::demonstration::SPEED_WITH_TRAINS;
use super::task::{Task, TaskStep};
use crate::app::live::Live;
use crate::base::{Language, Time};
use crate::layout::{KeyId, Station};
use crate::railway::field::Happening;
use crate::railway::indications::Sound;
use crate::simulation::{Event, Scenario};
use crate::views::desk::{Gesture, Marks};
use crate::views::words::refusal_text;

/// News of trains waits this long, in real time, for the words before it to be read.
const READING_TIME: Duration = Duration::from_secs(7);

pub struct Visit {
    pub live: Live,
    pub caption: Caption,
    /// For how much real time the caption has been shown.
    shown_for: Duration,
    /// The latest news of a train, while it waits for its turn.
    news: Option<Caption>,
    /// None once it is done.
    pub task: Option<Task>,
    steps_done: usize,
    /// The task's next key is not offered before this.
    paused_until: Option<Time>,
}

impl Visit {
    /// Without a task the visitor gets the empty station.
    pub fn begin(station: &Station, task: Option<Task>) -> Self {
        let (scenario, begins_after) = match &task {
            Some(task) => (task.scenario.clone(), task.begins_after),
            None => (Scenario::empty(station.clone()), Duration::ZERO),
        };
        let mut live = Live::unrecorded(scenario);
        live.skip_to(live.now() + begins_after);

        let mut visit = Self {
            caption: Caption::of_message_at(live.layout(), "demo-free", &[]),
            live,
            shown_for: Duration::ZERO,
            news: None,
            task,
            steps_done: 0,
            paused_until: None,
        };
        visit.prompt("demo-task-first");
        visit
    }

    fn next_step(&self) -> Option<TaskStep> {
        self.task.as_ref()?.steps.get(self.steps_done).copied()
    }

    /// The key that the task wants just now.
    pub fn next_key(&self) -> Option<KeyId> {
        if self.paused_until.is_some() {
            return None;
        }
        Some(self.next_step()?.key)
    }

    /// Simulated seconds to a real one. The clock does not hurry a visitor who is at work.
    pub fn speed(&self) -> f64 {
        let task_waits_for_visitor = self.task.is_some() && self.paused_until.is_none();
        let holds_keys = !self.live.hand().keys().is_empty();
        if task_waits_for_visitor || holds_keys { 1.0 } else { SPEED_WITH_TRAINS }
    }

    pub fn marks(&self) -> Marks {
        let destinations = match self.live.hand().begun().first() {
            Some(start) if self.task.is_none() => self.live.layout().destination_keys(*start),
            _ => Vec::new(),
        };
        let hints = Vec::from_iter(self.next_key());
        Marks { held: self.live.hand().keys(), destinations, hints, ..Marks::default() }
    }

    pub fn gesture(&mut self, gesture: Gesture) {
        match gesture {
            Gesture::Press { key, .. } => self.press(key),
            Gesture::Lift { key, onto } => {
                self.live.gesture(Gesture::Lift { key, onto: None });
                // The key that is dragged to must pass the same checks as one that is clicked.
                if let Some(other) = onto
                    && self.live.hand().begun().contains(&key)
                {
                    for gesture in Gesture::click(other, false) {
                        self.gesture(gesture);
                    }
                }
            }
        }
    }

    fn press(&mut self, key: KeyId) {
        if self.task.is_some() && self.next_key() != Some(key) {
            self.prompt("demo-task-wrong");
            return;
        }
        if self.live.shown.keys[key].sealed {
            self.say(Caption::of_message("demo-sealed", &[]));
            return;
        }
        self.live.gesture(Gesture::Press { key, more_to_follow: false });
        self.steps_done += 1;
        self.paused_until = match self.next_step() {
            Some(step) if !step.pause.is_zero() => Some(self.live.now() + step.pause),
            _ => None,
        };
        self.prompt("demo-task-next");
    }

    /// A touch beside the keys lets go, except in the middle of the task.
    pub fn let_go(&mut self) {
        if self.task.is_none() {
            self.live.let_go();
        }
    }

    /// Lets real time pass.
    pub fn run(&mut self, real: Duration, sounds: &mut Vec<Sound>) {
        self.live.advance(real.mul_f64(self.speed()));
        self.shown_for += real;
        if self.paused_until.is_some_and(|until| until <= self.live.now()) {
            self.paused_until = None;
            self.prompt("demo-task-next");
        }

        for (_, event) in self.live.look() {
            if let Event::Sound(sound) = event {
                sounds.push(sound);
            } else if self.task.is_none() {
                self.tell_of(&event);
            }
        }

        if let Some(task) = &self.task
            && self.live.shown.signals[task.signal].aspect.is_clear()
        {
            self.say(Caption::of_message("demo-done", &[("name", &self.live.layout().name_of(task.signal))]));
            self.task = None;
        } else if self.shown_for >= READING_TIME
            && let Some(news) = self.news.take()
        {
            self.say(news);
        }
    }

    /// A refusal is told at once, and news of a train when its turn comes.
    fn tell_of(&mut self, event: &Event) {
        let layout = self.live.layout();
        if let Event::Refused(refusal) = event {
            self.say(Caption::new(
                |language| language.text("demo-refused"),
                |language| refusal_text(language, layout, refusal),
            ));
            return;
        }
        let Some(mut news) = Caption::of_event(layout, event) else { return };
        // A train that stands is the visitor's to send on.
        if matches!(event, Event::Train(_, Happening::Arrived(_) | Happening::Held(_))) {
            news.why = Caption::of_message_at(layout, "demo-free", &[]).why;
        }
        self.news = Some(news);
    }

    fn say(&mut self, caption: Caption) {
        self.caption = caption;
        self.shown_for = Duration::ZERO;
    }

    /// States the task, and asks for its next key with the message `id`. Without a task it does nothing.
    fn prompt(&mut self, id: &str) {
        let Some(task) = &self.task else { return };
        let layout = self.live.layout();
        let place = layout.name_of(task.from);
        let signal = layout.name_of(task.signal);

        let heading = |language: Language| language.text_with("demo-task", &[("place", &place), ("signal", &signal)]);
        let request = |language: Language| match self.next_key() {
            Some(key) => language.text_with(id, &[("key", &key_name(layout, key))]),
            None => language.text("demo-task-wait"),
        };
        self.say(Caption::new(heading, request));
    }
}
