//! The news of a shift: the one message that the status bar shows, the log of earlier ones, and the names of sounds.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use egui::{Color32, Grid, Label, RichText, ScrollArea, Ui};

use crate::app::command::WindowCommand;
use crate::app::env::Env;
use crate::app::permissions::Permissions;
use crate::app::widgets::Remark;
use crate::base::{Language, Time};
use crate::layout::{Element, Layout};
use crate::railway::field::{Happening, Reply, TrainId};
use crate::railway::indications::Sound;
use crate::simulation::{Event, Input, Operator, Scenario};
use crate::views::style::{self, TEXT, TROUBLE};

const MAX_KEPT: usize = 200;
/// How long a message stays in the bar, in real time.
const NEWS_LASTS: Duration = Duration::from_secs(9);
/// How long the name of a sound stays beside it.
const SOUND_SIGN_LASTS: Duration = Duration::from_secs(4);

pub enum Message {
    Event(Event),
    /// A train could not stop before a signal that a fault had put to stop, told without a word of the fault.
    Overrun {
        train: TrainId,
        signal: Element,
    },
    Remark(Remark),
}

impl Message {
    /// None for an event that has no words.
    pub fn text(&self, language: Language, layout: &Layout) -> Option<String> {
        match self {
            Self::Event(Event::Refused(refusal)) => Some(language.refusal(layout, refusal)),
            Self::Event(event) => language.event(layout, event),
            Self::Overrun { train, signal } => {
                let signal = language.element(layout, *signal);
                Some(language.text_with("news-overrun", &[("train", train), ("signal", &signal)]))
            }
            Self::Remark(remark) => Some(remark.text().to_owned()),
        }
    }

    pub fn colour(&self) -> Color32 {
        if self.is_trouble() { TROUBLE } else { TEXT }
    }

    fn is_trouble(&self) -> bool {
        match self {
            Self::Event(Event::Refused(_) | Event::Failed(_)) => true,
            Self::Event(Event::Train(_, Happening::Accident(_) | Happening::CouldNotStop(_))) => true,
            Self::Overrun { .. } | Self::Remark(Remark::Trouble(_)) => true,
            Self::Event(_) | Self::Remark(Remark::Answer(_)) => false,
        }
    }

    /// Whether routine news must not push it out of the bar: it is trouble, or someone is speaking to the signaller.
    pub fn is_pressing(&self) -> bool {
        match self {
            Self::Remark(_) | Self::Event(Event::Answered(..)) => true,
            Self::Event(Event::Replied(Reply::AsksForLine(_) | Reply::Granted(_))) => true,
            _ => self.is_trouble(),
        }
    }
}

pub struct LoggedMessage {
    pub at: Time,
    pub message: Message,
}

/// The message that the bar shows.
struct ShownMessage {
    index_in_log: usize,
    until: Instant,
}

struct HeardSound {
    sound: Sound,
    until: Instant,
}

#[derive(Default)]
pub struct Messages {
    /// The latest first.
    pub log: VecDeque<LoggedMessage>,
    shown: Option<ShownMessage>,
    heard: Vec<HeardSound>,
    /// The remarks that wait for [`Self::catch_up`].
    untold: Vec<Remark>,
    /// The automatic signaller pressed the latest key, so a refusal is no news to the user.
    was_last_key_automatic: bool,
}

impl Messages {
    /// A shift begins with a warning for each row of its timetable that no signaller could work.
    pub fn at_start_of(scenario: &Scenario) -> Self {
        let mut messages = Self::default();
        for problem in scenario.unworkable_rows() {
            messages.add(scenario.start, Message::Remark(Remark::Trouble(problem.cause)));
        }
        messages
    }

    /// Takes in an event that the signaller may hear of.
    pub fn note(&mut self, layout: &Layout, time: Time, event: Event, permissions: Permissions) {
        match event {
            Event::Input(operator, input) if !matches!(input, Input::KeyUp(_)) => {
                self.was_last_key_automatic = operator == Operator::Automatic;
                // The user has gone on to something else.
                if operator == Operator::Person {
                    self.shown = None;
                }
            }
            Event::Refused(_) if self.was_last_key_automatic => {}
            Event::Sound(sound) => {
                self.heard.retain(|heard| heard.sound != sound);
                self.heard.push(HeardSound { sound, until: Instant::now() + SOUND_SIGN_LASTS });
            }
            Event::Train(train, Happening::CouldNotStop(signal)) if !permissions.sees_faults() => {
                self.add(time, Message::Overrun { train, signal });
            }
            _ => {
                let message = Message::Event(event);
                if message.text(Language::default(), layout).is_some() {
                    self.add(time, message);
                }
            }
        }
    }

    /// A remark waits until the events of the command that it is about have been noted, so that they do not push it
    /// aside.
    pub fn tell_later(&mut self, remark: Remark) {
        self.untold.push(remark);
    }

    /// Tells the remarks that have been waiting, and drops what has been shown for long enough.
    pub fn catch_up(&mut self, time: Time) {
        for remark in std::mem::take(&mut self.untold) {
            self.add(time, Message::Remark(remark));
        }
        let now = Instant::now();
        self.shown.take_if(|shown| shown.until <= now);
        self.heard.retain(|heard| heard.until > now);
    }

    /// The real time until a message or the name of a sound leaves the bar.
    pub fn time_to_next_fading(&self) -> Option<Duration> {
        let news_ends = self.shown.as_ref().map(|shown| shown.until);
        let first_end = self.heard.iter().map(|heard| heard.until).chain(news_ends).min()?;
        Some(first_end.saturating_duration_since(Instant::now()))
    }

    fn add(&mut self, at: Time, message: Message) {
        let old_news_stays = self.news().is_some_and(Message::is_pressing) && !message.is_pressing();
        match &mut self.shown {
            Some(shown) if old_news_stays => shown.index_in_log += 1,
            _ => self.shown = Some(ShownMessage { index_in_log: 0, until: Instant::now() + NEWS_LASTS }),
        }
        self.log.push_front(LoggedMessage { at, message });
        self.log.truncate(MAX_KEPT);
    }

    /// The message that is for the bar just now.
    pub fn news(&self) -> Option<&Message> {
        let logged = self.log.get(self.shown.as_ref()?.index_in_log)?;
        Some(&logged.message)
    }

    /// What stood in the way of the refused operation that the bar tells of.
    pub fn obstacles(&self) -> &[Element] {
        match self.news() {
            Some(Message::Event(Event::Refused(refusal))) => &refusal.elements,
            _ => &[],
        }
    }

    /// The sounds of the last few seconds.
    pub fn heard(&self) -> impl Iterator<Item = Sound> {
        self.heard.iter().map(|heard| heard.sound)
    }

    pub fn log_window(&self, env: Env<'_>, layout: &Layout) {
        let mut stays_open = true;
        let window = style::window("log", env.text("view-log")).open(&mut stays_open);
        window.default_pos([env.ctx.content_rect().right() - 620.0, 44.0]).show(env.ctx, |ui| {
            ui.set_width(570.0);
            ScrollArea::vertical().max_height(230.0).auto_shrink([false, true]).show(ui, |ui| {
                Grid::new("log").num_columns(2).striped(true).show(ui, |ui| self.log_rows(ui, env.language, layout));
            });
        });
        if !stays_open {
            env.send(WindowCommand::ToggleMessages);
        }
    }

    fn log_rows(&self, ui: &mut Ui, language: Language, layout: &Layout) {
        for LoggedMessage { at, message } in &self.log {
            ui.weak(at.to_string());
            let text = RichText::new(message.text(language, layout).unwrap_or_default()).color(message.colour());
            ui.add(Label::new(text).wrap().selectable(true));
            ui.end_row();
        }
    }
}
