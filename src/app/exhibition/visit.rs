//! A visitor at the desk. It is a shift of its own, so that nothing done here reaches the demonstration.

use std::time::Duration;

use super::caption::{Caption, key_name};
use super::show::TRAINS_RUN;
use super::task::Task;
use crate::app::live::Live;
use crate::base::Time;
use crate::layout::{KeyId, Station};
use crate::railway::field::Happening;
use crate::railway::indications::Sound;
use crate::simulation::{Event, Scenario};
use crate::views::desk::{Gesture, Marks};

/// News of trains waits this long, in real time, for the words before it to be read.
const READING: Duration = Duration::from_secs(7);

pub struct Visit {
    pub live: Live,
    pub caption: Caption,
    /// Until it is done, only its next key works.
    pub task: Option<Task>,
    /// How many of its keys have been pressed.
    done: usize,
    /// The next is not offered before this.
    paused_until: Option<Time>,
    shown_for: Duration,
    news: Option<Caption>,
}

impl Visit {
    /// Without a task the visitor gets the empty station.
    pub fn begin(station: &Station, task: Option<Task>) -> Self {
        let mut live = Live::unrecorded(
            task.as_ref().map_or_else(|| Scenario::empty(station.clone()), |task| task.scenario.clone()),
        );
        live.advance(task.as_ref().map_or(Duration::ZERO, |task| task.begins));
        live.look();
        let caption = Caption::at(live.layout(), "demo-free", &[]);
        let mut visit =
            Self { live, caption, task, done: 0, paused_until: None, shown_for: Duration::ZERO, news: None };
        visit.prompt("demo-task-first");
        visit
    }

    pub fn next_key(&self) -> Option<KeyId> {
        self.task.as_ref()?.keys.get(self.done).copied().filter(|_| self.paused_until.is_none())
    }

    pub fn speed(&self) -> f64 {
        if (self.task.is_some() && self.paused_until.is_none()) || !self.live.hand().keys().is_empty() {
            1.0
        } else {
            TRAINS_RUN
        }
    }

    pub fn marks(&self) -> Marks {
        let start = self.live.hand().begun().first().filter(|_| self.task.is_none());
        let destinations = start.map(|key| self.live.simulation().destinations(*key)).unwrap_or_default();
        Marks {
            held: self.live.hand().keys(),
            destinations,
            hints: self.next_key().into_iter().collect(),
            ..Marks::default()
        }
    }

    pub fn gesture(&mut self, gesture: Gesture) {
        match gesture {
            Gesture::Press { key, .. } if self.task.is_some() && self.next_key() != Some(key) => {
                self.prompt("demo-task-wrong");
            }
            Gesture::Press { key, .. } if self.live.shown.keys[key].sealed => self.say(Caption::of("demo-sealed", &[])),
            Gesture::Press { key, .. } => {
                self.live.gesture(Gesture::Press { key, more: false });
                self.done += 1;
                let pause = self.task.as_ref().and_then(|task| task.pauses.get(self.done)).filter(|it| !it.is_zero());
                self.paused_until = pause.map(|pause| self.live.simulation().now() + *pause);
                self.prompt("demo-task-next");
            }
            Gesture::Lift { key, onto } => {
                self.live.gesture(Gesture::Lift { key, onto: None });
                let dragged_to = onto.filter(|_| self.live.hand().begun().contains(&key));
                dragged_to.into_iter().flat_map(|onto| Gesture::click(onto, false)).for_each(|next| self.gesture(next));
            }
        }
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
        if self.paused_until.take_if(|until| *until <= self.live.simulation().now()).is_some() {
            self.prompt("demo-task-next");
        }
        for (_, event) in self.live.look() {
            let layout = self.live.layout();
            match event {
                Event::Sound(sound) => sounds.push(sound),
                _ if self.task.is_some() => {}
                Event::Refused(refusal) => {
                    self.say(Caption::new(|language| {
                        [language.text("demo-refused"), language.refusal(layout, &refusal)]
                    }));
                }
                Event::Train(_, Happening::Arrived(_) | Happening::Held(_)) => {
                    let invitation = Caption::at(layout, "demo-free", &[]).why;
                    self.news = Caption::of_event(layout, &event).map(|news| Caption { why: invitation, ..news });
                }
                _ => self.news = Caption::of_event(layout, &event).or(self.news.take()),
            }
        }
        if let Some(task) = self.task.take_if(|task| self.live.shown.signals[task.signal].aspect.is_clear()) {
            self.say(Caption::of("demo-done", &[("name", &self.live.layout().name_of(task.signal))]));
        } else if let Some(news) = self.news.take_if(|_| self.shown_for >= READING) {
            self.say(news);
        }
    }

    fn say(&mut self, caption: Caption) {
        (self.caption, self.shown_for) = (caption, Duration::ZERO);
    }

    fn prompt(&mut self, id: &str) {
        let (Some(task), layout) = (&self.task, self.live.layout()) else { return };
        let values: &crate::base::Arguments<'_> =
            &[("place", &layout.name_of(task.from)), ("signal", &layout.name_of(task.signal))];
        self.say(Caption::new(|language| {
            let next = self.next_key().map(|key| language.text_with(id, &[("key", &key_name(layout, key))]));
            [language.text_with("demo-task", values), next.unwrap_or_else(|| language.text("demo-task-wait"))]
        }));
    }
}
