//! The news of a shift: the one message that the status bar shows, the answer beside a key, the log of earlier
//! messages, and the names of sounds.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use egui::{Color32, Label, RichText, ScrollArea, Ui};

use super::answer::{Answer, LatestOperation};
use crate::app::env::Env;
use crate::app::permissions::Permissions;
use crate::app::widgets::{CachedText, Remark, cited};
use crate::base::{Language, Time};
use crate::layout::{Element, KeyId, KeyRole, Layout};
use crate::railway::field::{Happening, Reply, TrainId};
use crate::railway::indications::{Reason, Sound};
use crate::simulation::{Event, Input, Operator, Scenario, timetable};
use crate::training::rule_book::Reference;
use crate::views::style::{self, TEXT, TROUBLE};
use crate::views::words::event_text;

const MAX_KEPT: usize = 200;
/// How long a message stays in the bar, in real time.
const NEWS_LASTS: Duration = Duration::from_secs(9);
/// How long an answer stays beside its key.
const ANSWER_LASTS: Duration = Duration::from_secs(8);
/// How long the name of a sound stays in the bar.
const SOUND_SIGN_LASTS: Duration = Duration::from_secs(4);

pub enum Message {
    Event(Event),
    Refusal(Answer),
    /// A train could not stop before a signal that a fault had put to stop, told without a word of the fault.
    Overrun {
        train: TrainId,
        signal: Element,
    },
    Remark(Remark),
    /// Something about the timetable's file, such as a column that was not understood.
    OnTimetable {
        remark: timetable::Remark,
        is_trouble: bool,
    },
}

impl Message {
    /// None for an event that has no words.
    pub fn text(&self, language: Language, layout: &Layout) -> Option<String> {
        match self {
            Self::Refusal(answer) => Some(answer.text(language, layout)),
            Self::Event(event) => event_text(language, layout, event),
            Self::Overrun { train, signal } => {
                let signal = language.element(layout, *signal);
                Some(language.text_with("news-overrun", &[("train", train), ("signal", &signal)]))
            }
            Self::Remark(remark) => Some(remark.text().to_owned()),
            Self::OnTimetable { remark, .. } => Some(remark.sentence(language)),
        }
    }

    /// None unless it is a refusal.
    pub fn reason(&self) -> Option<Reason> {
        match self {
            Self::Refusal(answer) => Some(answer.reason()),
            _ => None,
        }
    }

    pub fn colour(&self) -> Color32 {
        if self.is_trouble() { TROUBLE } else { TEXT }
    }

    fn is_trouble(&self) -> bool {
        match self {
            Self::Refusal(_) | Self::Event(Event::Failed(_)) => true,
            Self::Event(Event::Train(_, Happening::Accident(_) | Happening::CouldNotStop(_))) => true,
            Self::Overrun { .. } | Self::Remark(Remark::Trouble(_)) => true,
            Self::OnTimetable { is_trouble, .. } => *is_trouble,
            Self::Event(_) | Self::Remark(Remark::Answer(_)) => false,
        }
    }

    fn names_a_fault(&self) -> bool {
        match self {
            Self::Event(Event::Failed(_) | Event::Repaired(_) | Event::Train(_, Happening::CouldNotStop(_))) => true,
            Self::Refusal(Answer::Refused(refusal)) => refusal.reason.names_a_fault(),
            _ => false,
        }
    }

    /// Whether routine news must not push it out of the bar: it is trouble, or someone is speaking to the signaller.
    pub fn is_pressing(&self) -> bool {
        match self {
            Self::Remark(_) | Self::OnTimetable { .. } | Self::Event(Event::Answered(..)) => true,
            Self::Event(Event::Replied(Reply::AsksForLine(_) | Reply::Granted(_) | Reply::Call(_))) => true,
            Self::Event(Event::Replied(Reply::Incident(report))) => report.is_incoming_call(),
            _ => self.is_trouble(),
        }
    }
}

pub struct LoggedMessage {
    pub at: Time,
    pub message: Message,
    words: CachedText,
}

impl LoggedMessage {
    fn card_ui(&mut self, ui: &mut Ui, env: Env<'_>, layout: &Layout) {
        let language = env.language;
        let words = self.words.get(language, || self.message.text(language, layout).unwrap_or_default());
        style::card().show(ui, |ui| {
            ui.set_width(ui.available_width());
            ui.spacing_mut().item_spacing.y = 1.0;
            ui.label(RichText::new(self.at.to_string()).small().weak());
            ui.add(Label::new(RichText::new(words).color(self.message.colour())).wrap().selectable(true));
            if let Some(reason) = self.message.reason() {
                cited::link(ui, env, Reference::Refusal(reason));
            }
        });
    }
}

/// The message that the bar shows.
struct ShownMessage {
    index_in_log: usize,
    until: Instant,
}

/// The answer that stands beside a key.
pub struct AnswerAtKey {
    pub answer: Answer,
    pub key: KeyId,
    /// All the keys of the operation.
    pub pressed: Vec<KeyId>,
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
    at_key: Option<AnswerAtKey>,
    operation: LatestOperation,
    heard: Vec<HeardSound>,
    /// The remarks that wait for [`Self::catch_up`].
    untold: Vec<Remark>,
    /// The automatic signaller pressed the latest key, so a refusal is no news to the user.
    was_last_key_automatic: bool,
}

impl Messages {
    /// Tells how the timetable was read, which trains get another track, and last which no signaller could work.
    pub fn tell_of_timetable(&mut self, scenario: &Scenario) {
        for remark in scenario.remarks.iter().cloned().chain(scenario.remarks_on_working().into_iter().rev()) {
            let is_trouble = remark.cause.is_error();
            // A mere remark is in the strip already, and need not take the bar as well.
            let add = if is_trouble { Self::add } else { Self::add_to_log };
            add(self, scenario.start, Message::OnTimetable { remark, is_trouble });
        }
    }

    /// Takes in an event that the signaller may hear of.
    pub fn note(&mut self, layout: &Layout, time: Time, event: Event, permissions: Permissions) {
        match event {
            Event::Input(Operator::Person, input) => self.note_users_input(layout, &input, permissions),
            Event::Input(Operator::Automatic, Input::KeyUp(_)) => {}
            Event::Input(Operator::Automatic, _) => self.was_last_key_automatic = true,
            Event::Refused(_) if self.was_last_key_automatic => {}
            Event::Refused(refusal) => {
                self.note_refusal(layout, time, Answer::to_refusal(layout, permissions.veil(refusal)));
            }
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

    fn note_users_input(&mut self, layout: &Layout, input: &Input, permissions: Permissions) {
        self.operation.note(input);
        if matches!(input, Input::KeyUp(_)) {
            return;
        }
        // The user has gone on to something else.
        self.was_last_key_automatic = false;
        self.shown = None;
        self.at_key = None;

        // A repeat key looks like the signal's own, so it is explained before a second key is spent on it.
        if let [key] = *self.operation.keys()
            && let KeyRole::SignalRepeat(signal) = layout.keys[key].role
            && permissions.gets_help()
        {
            self.answer_at(key, Answer::RepeatKey(signal));
        }
    }

    /// The answer goes beside the key that is at fault, or else the last one. Without a key it goes into the bar.
    fn note_refusal(&mut self, layout: &Layout, at: Time, answer: Answer) {
        let pressed = self.operation.keys();
        let key = match answer {
            Answer::RepeatKey(signal) => {
                pressed.iter().find(|key| layout.keys[**key].role == KeyRole::SignalRepeat(signal))
            }
            Answer::Refused(_) | Answer::TooFar { .. } => pressed.last(),
        };
        let Some(&key) = key else {
            self.add(at, Message::Refusal(answer));
            return;
        };
        self.answer_at(key, answer.clone());
        self.add_to_log(at, Message::Refusal(answer));
    }

    fn answer_at(&mut self, key: KeyId, answer: Answer) {
        let pressed = self.operation.keys().to_vec();
        self.at_key = Some(AnswerAtKey { answer, key, pressed, until: Instant::now() + ANSWER_LASTS });
    }

    /// Drops all that was said of faults before they were hidden, as when the instructor's desk opens.
    pub fn forget_faults(&mut self) {
        if self.log.iter().any(|logged| logged.message.names_a_fault()) {
            self.log.retain(|logged| !logged.message.names_a_fault());
            self.shown = None;
            self.at_key = None;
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
        self.drop_faded(Instant::now());
    }

    /// Does what this much real time would do.
    #[cfg(test)]
    pub fn age(&mut self, span: Duration) {
        self.drop_faded(Instant::now() + span);
    }

    fn drop_faded(&mut self, now: Instant) {
        self.shown.take_if(|shown| shown.until <= now);
        self.at_key.take_if(|at_key| at_key.until <= now);
        self.heard.retain(|heard| heard.until > now);
    }

    /// The real time until a message, an answer or the name of a sound goes.
    pub fn time_to_next_fading(&self) -> Option<Duration> {
        let news_ends = self.shown.as_ref().map(|shown| shown.until);
        let answer_ends = self.at_key.as_ref().map(|at_key| at_key.until);
        let first_end = self.heard.iter().map(|heard| heard.until).chain(news_ends).chain(answer_ends).min()?;
        Some(first_end.saturating_duration_since(Instant::now()))
    }

    fn add(&mut self, at: Time, message: Message) {
        let old_news_stays = self.news().is_some_and(Message::is_pressing) && !message.is_pressing();
        self.add_to_log(at, message);
        if !old_news_stays {
            self.shown = Some(ShownMessage { index_in_log: 0, until: Instant::now() + NEWS_LASTS });
        }
    }

    fn add_to_log(&mut self, at: Time, message: Message) {
        if let Some(shown) = &mut self.shown {
            shown.index_in_log += 1;
        }
        self.log.push_front(LoggedMessage { at, message, words: CachedText::default() });
        self.log.truncate(MAX_KEPT);
    }

    /// The message that is for the bar just now.
    pub fn news(&self) -> Option<&Message> {
        let logged = self.log.get(self.shown.as_ref()?.index_in_log)?;
        Some(&logged.message)
    }

    pub fn answer_at_key(&self) -> Option<&AnswerAtKey> {
        self.at_key.as_ref()
    }

    /// The reason of the refusal that is being told of, at its key or in the bar.
    pub fn reason_told(&self) -> Option<Reason> {
        self.at_key.as_ref().map(|at_key| at_key.answer.reason()).or_else(|| self.news()?.reason())
    }

    /// The reason of the latest refusal in the log.
    pub fn latest_reason(&self) -> Option<Reason> {
        self.log.iter().find_map(|logged| logged.message.reason())
    }

    /// What stood in the way of the refused operation that is being told of.
    pub fn obstacles(&self) -> &[Element] {
        match (&self.at_key, self.news()) {
            (Some(at_key), _) => at_key.answer.obstacles(),
            (None, Some(Message::Refusal(answer))) => answer.obstacles(),
            _ => &[],
        }
    }

    /// The sounds of the last few seconds.
    pub fn heard(&self) -> impl Iterator<Item = Sound> {
        self.heard.iter().map(|heard| heard.sound)
    }

    /// The pane with the log.
    pub fn log_ui(&mut self, ui: &mut Ui, env: Env<'_>, layout: &Layout) {
        if self.log.is_empty() {
            ui.weak(env.text("pane-messages-none"));
        }
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            for logged in &mut self.log {
                logged.card_ui(ui, env, layout);
            }
        });
    }
}
