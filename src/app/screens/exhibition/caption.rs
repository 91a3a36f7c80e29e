//! What is happening and why, in words for someone who has never seen a signal box.
//!
//! A caption is made in every language at once, since a visitor may change the language while it is shown.

use crate::app::apparatus::Introduction;
use crate::base::{Arguments, Language, Translated};
use crate::layout::{Element, KeyId, Layout, LevelCrossingId, SignalId, SignalKind, Table};
use crate::railway::field::{Happening, TrainId};
use crate::railway::indications::{Indications, Refusal, SignalShown};
use crate::simulation::Event;
use crate::views::words::{event_text, message_id, refusal_text};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Caption {
    /// The heading.
    pub what: Translated,
    /// The explanation below it.
    pub why: Translated,
    /// The keys that it tells of.
    pub keys: Vec<KeyId>,
    /// All else that it names. The outside view turns to the first.
    pub named: Vec<Element>,
    pub train: Option<TrainId>,
    /// The signal that it says is clear. It must not be shown once that is at stop again.
    pub clear_signal: Option<SignalId>,
}

/// What `write` makes of each language that a visitor can choose.
pub fn in_each_language(write: impl Fn(Language) -> String) -> Translated {
    Language::for_visitors().map(|language| (language.tag().to_owned(), write(language))).collect()
}

impl Caption {
    pub fn new(what: impl Fn(Language) -> String, why: impl Fn(Language) -> String) -> Self {
        Self { what: in_each_language(what), why: in_each_language(why), ..Self::default() }
    }

    /// The messages `ID` and `ID-why`.
    pub fn of_message(id: &str, arguments: &Arguments<'_>) -> Self {
        let why = format!("{id}-why");
        Self::new(|language| language.text_with(id, arguments), |language| language.text_with(&why, arguments))
    }

    /// The same, with the explanation that is true of this station's apparatus.
    pub fn of_message_at(layout: &Layout, id: &str, arguments: &Arguments<'_>) -> Self {
        let why = id_for_apparatus(layout, format!("{id}-why"));
        Self::new(|language| language.text_with(id, arguments), |language| language.text(&why))
    }

    pub fn of_cleared(layout: &Layout, signal: SignalId) -> Self {
        Self { clear_signal: Some(signal), ..Self::of_signal(layout, "demo-cleared", signal) }
    }

    pub fn of_barriers(layout: &Layout, crossing: LevelCrossingId) -> Self {
        Self::of_message("demo-barriers", &[("name", &layout.name_of(crossing))]).naming([crossing])
    }

    /// What must take this caption's place, if it says that a signal is clear which no longer is.
    pub fn retraction(&self, layout: &Layout, shown: &Indications) -> Option<Self> {
        let fallen = self.clear_signal.filter(|signal| !shown.signals[*signal].aspect.is_clear())?;
        Some(Self::of_signal(layout, "demo-fallen", fallen).about(self.train.as_ref()))
    }

    /// The message `id` about a signal.
    fn of_signal(layout: &Layout, id: &str, signal: SignalId) -> Self {
        Self::of_message_at(layout, id, &[("name", &layout.name_of(signal))]).naming([signal])
    }

    pub fn of_refusal(layout: &Layout, refusal: &Refusal) -> Self {
        let why = |language| refusal_text(language, layout, refusal);
        Self::new(|language| language.text("demo-refused"), why).naming(refusal.elements.iter().copied())
    }

    /// None for an event that a visitor cannot see.
    pub fn of_event(layout: &Layout, event: &Event) -> Option<Self> {
        let caption = |why: &str| {
            let heading = |language: Language| {
                let sentence = event_text(language, layout, event).unwrap_or_default();
                sentence.trim_end_matches('.').to_owned()
            };
            Self::new(heading, |language| language.text(why))
        };
        match event {
            Event::Train(train, happening) => {
                let place = place_of(*happening)?;
                let why = id_for_apparatus(layout, message_id("demo-why", happening));
                // A train that has only just set off is far from its line's key, and is ringed itself.
                let place = if matches!(happening, Happening::Entered(_)) { None } else { Some(place) };
                Some(caption(&why).naming(place).about(Some(train)))
            }
            Event::Failed(fault) => Some(caption("demo-why-failed").naming(fault.on)),
            _ => None,
        }
    }

    pub fn naming(mut self, elements: impl IntoIterator<Item = impl Into<Element>>) -> Self {
        self.named.extend(elements.into_iter().map(Into::into));
        self
    }

    pub fn about(self, train: Option<&TrainId>) -> Self {
        Self { train: train.cloned(), ..self }
    }
}

/// None for a happening that gets no caption.
fn place_of(happening: Happening) -> Option<Element> {
    match happening {
        Happening::Entered(line) | Happening::Left(line) => Some(line.into()),
        Happening::Arrived(track) | Happening::Departed(track) | Happening::Stabled(track) => Some(track.into()),
        Happening::Held(signal) => Some(signal.into()),
        _ => None,
    }
}

/// The main signals that show proceed, and did not `before`.
pub fn newly_cleared(layout: &Layout, before: &Table<SignalId, SignalShown>, now: &Indications) -> Vec<SignalId> {
    let main_signals = layout.signals.indices().filter(|id| layout.signals[*id].kind == SignalKind::Main);
    main_signals.filter(|id| now.signals[*id].aspect.is_clear() && !before[*id].aspect.is_clear()).collect()
}

/// The id of the message that stands in for `id` at this station's apparatus, or else `id` itself.
fn id_for_apparatus(layout: &Layout, id: String) -> String {
    let Some(suffix) = Introduction::to(layout).caption_suffix else { return id };
    let special = format!("{id}{suffix}");
    if message_exists(&special) { special } else { id }
}

pub fn message_exists(id: &str) -> bool {
    Language::default().text(id) != id
}
