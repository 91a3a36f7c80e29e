//! What the app has to tell, and the visible signs of sounds.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use crate::base::{Language, Time};
use crate::layout::{Element, Layout};
use crate::railway::field::{Happening, Reply};
use crate::railway::indications::Sound;
use crate::simulation::{Event, Operator, Scenario};

const MAX_KEPT: usize = 200;
/// How long news stays in the bar, and a sound's name beside it.
const NEWS_LASTS: Duration = Duration::from_secs(9);
const SIGN_LASTS: Duration = Duration::from_secs(4);

pub enum Message {
    Event(Event),
    /// The answer to a command.
    Answer(String),
    /// What is wrong with a command.
    Mistake(String),
}

impl Message {
    pub fn text(&self, language: Language, layout: &Layout) -> Option<String> {
        match self {
            Self::Event(Event::Refused(refusal)) => Some(language.refusal(layout, refusal)),
            Self::Event(event) => language.event(layout, event),
            Self::Answer(text) | Self::Mistake(text) => Some(text.clone()),
        }
    }

    pub fn is_trouble(&self) -> bool {
        matches!(
            self,
            Self::Mistake(_)
                | Self::Event(
                    Event::Refused(_)
                        | Event::Failed(_)
                        | Event::Train(_, Happening::Accident(_) | Happening::CouldNotStop(_))
                )
        )
    }

    /// Whether routine news must not push it out of the bar.
    pub fn is_pressing(&self) -> bool {
        self.is_trouble()
            || matches!(
                self,
                Self::Answer(_)
                    | Self::Event(Event::Answered(..) | Event::Replied(Reply::AsksForLine(_) | Reply::Granted(_)))
            )
    }
}

#[derive(Default)]
pub struct Messages {
    /// The latest first.
    pub log: VecDeque<(Time, Message)>,
    /// The place in the log of what the bar shows, and until when.
    news: Option<(usize, Instant)>,
    heard: Vec<(Sound, Instant)>,
    /// The automatic signaller pressed the latest key, so a refusal is no news to the user.
    automatic: bool,
}

impl Messages {
    pub fn note(&mut self, layout: &Layout, time: Time, event: Event) {
        match event {
            Event::Input(hand, ref input) if !matches!(input, crate::simulation::Input::Up(_)) => {
                self.automatic = hand == Operator::Automatic;
                self.news.take_if(|_| hand == Operator::Person);
            }
            Event::Refused(_) if self.automatic => {}
            Event::Sound(sound) => {
                self.heard.retain(|(other, _)| *other != sound);
                self.heard.push((sound, Instant::now() + SIGN_LASTS));
            }
            _ => {
                let message = Message::Event(event);
                if message.text(Language::default(), layout).is_some() {
                    self.tell(time, message);
                }
            }
        }
    }

    /// Those at the start of a shift: each row of its timetable that no signaller could work.
    pub fn about(scenario: &Scenario) -> Self {
        let mut messages = Self::default();
        for problem in scenario.unworkable_rows() {
            messages.tell(scenario.start, Message::Mistake(problem.cause));
        }
        messages
    }

    pub fn tell(&mut self, time: Time, message: Message) {
        let stays = self.news().is_some_and(Message::is_pressing) && !message.is_pressing();
        self.news = match self.news {
            Some((place, until)) if stays => Some((place + 1, until)),
            _ => Some((0, Instant::now() + NEWS_LASTS)),
        };
        self.log.push_front((time, message));
        self.log.truncate(MAX_KEPT);
    }

    /// Drops what has been shown for long enough, and says how soon more of it will be.
    pub fn fade(&mut self) -> Option<Duration> {
        let now = Instant::now();
        self.news.take_if(|(_, until)| *until <= now);
        self.heard.retain(|(_, until)| *until > now);
        let ends = self.news.iter().map(|news| news.1).chain(self.heard.iter().map(|sign| sign.1));
        ends.min().map(|until| until - now)
    }

    pub fn news(&self) -> Option<&Message> {
        self.log.get(self.news?.0).map(|(_, message)| message)
    }

    /// What stood in the way of the operation that the bar tells of.
    pub fn obstacles(&self) -> &[Element] {
        match self.news() {
            Some(Message::Event(Event::Refused(refusal))) => &refusal.elements,
            _ => &[],
        }
    }

    pub fn heard(&self) -> impl Iterator<Item = Sound> + '_ {
        self.heard.iter().map(|(sound, _)| *sound)
    }
}
