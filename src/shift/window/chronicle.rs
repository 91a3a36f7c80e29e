//! A recorded shift in sentences, for the event list and the timeline.

use crate::base::{Language, Time};
use crate::layout::{KeyId, KeyRole, Layout, SignalId, Table};
use crate::railway::field::{Happening, Order};
use crate::railway::indications::{Aspect, IndicationChange, Indications, Refusal};
use crate::shift::recording::Recording;
use crate::simulation::{Event, Input, Operator};

/// What an entry is about. The event list can hide each topic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Topic {
    /// What people did, at the desk or on the telephone.
    Operation,
    Signal,
    Train,
    Refusal,
    /// Faults, their repair, and accidents.
    Fault,
    EmergencyKey,
    /// A breach of the rules. The chronicle itself knows of none.
    Finding,
}

impl Topic {
    pub const ALL: [Self; 7] =
        [Self::Operation, Self::Signal, Self::Train, Self::Refusal, Self::Fault, Self::EmergencyKey, Self::Finding];

    fn of(event: &Event) -> Self {
        match event {
            Event::Refused(_) => Self::Refusal,
            // A print that names no element is only a test of the printer.
            Event::Printed(print) if print.element.is_some() => Self::EmergencyKey,
            Event::Failed(_) | Event::Repaired(_) => Self::Fault,
            Event::Train(_, Happening::Accident(_) | Happening::CouldNotStop(_)) => Self::Fault,
            Event::Train(..) => Self::Train,
            _ => Self::Operation,
        }
    }
}

/// One sentence of the chronicle.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ChronicleEntry {
    pub at: Time,
    pub topic: Topic,
    pub text: String,
    /// The same with the names of the layout file, such as `SPERRE_A`. It is searched, but never shown.
    pub(super) as_filed: String,
    /// None unless it tells of a refused operation.
    pub refusal: Option<Refusal>,
}

impl ChronicleEntry {
    pub fn finding(at: Time, text: String) -> Self {
        Self { at, topic: Topic::Finding, text, as_filed: String::new(), refusal: None }
    }
}

/// How a chronicle puts things whose names in the layout file need not be those on the desk.
pub(crate) trait Wording {
    fn key(&self, key: KeyId) -> String;
    /// That a key has been turned, or a lever thrown.
    fn turning(&self, key: KeyId) -> String;
    fn order(&self, order: &Order) -> String;
    /// None for an event that has no sentence, such as a sound.
    fn event(&self, event: &Event) -> Option<String>;
}

/// Goes by the names of the layout file, as drills and exported tables do.
#[derive(Clone, Copy)]
pub(crate) struct FileWording<'a> {
    pub language: Language,
    pub layout: &'a Layout,
}

impl Wording for FileWording<'_> {
    fn key(&self, key: KeyId) -> String {
        self.layout.name_of(key).to_owned()
    }

    fn turning(&self, key: KeyId) -> String {
        self.key(key)
    }

    fn order(&self, order: &Order) -> String {
        Input::Order(order.clone()).to_line(self.layout)
    }

    fn event(&self, event: &Event) -> Option<String> {
        self.language.event(self.layout, event)
    }
}

impl Recording {
    /// All that happened, in the order of time.
    pub(crate) fn chronicle(&self, language: Language, wording: &dyn Wording) -> Vec<ChronicleEntry> {
        let mut chronicler = Chronicler::new(self.layout(), language, wording);
        for (index, moment) in self.moments.iter().enumerate() {
            for event in &moment.events {
                chronicler.tell_event(moment.at, event);
            }

            // The first moment sets the desk up, which is no news.
            let is_first = index == 0;
            for change in &moment.changes {
                let IndicationChange::Signal(signal, shown) = change else { continue };
                if !is_first && chronicler.aspects[*signal] != shown.aspect {
                    chronicler.tell_aspect(moment.at, *signal, shown.aspect);
                }
                chronicler.aspects[*signal] = shown.aspect;
            }
        }
        chronicler.entries
    }
}

/// Writes the entries, and remembers as much of the desk as it needs for that.
struct Chronicler<'a> {
    layout: &'a Layout,
    language: Language,
    wording: &'a dyn Wording,
    entries: Vec<ChronicleEntry>,
    aspects: Table<SignalId, Aspect>,
    /// In the order in which they went down.
    keys_down: Vec<KeyDown>,
    /// The index of the entry for the keys that are down, while another key may yet join them.
    open_keys_entry: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct KeyDown {
    operator: Operator,
    key: KeyId,
}

impl<'a> Chronicler<'a> {
    fn new(layout: &'a Layout, language: Language, wording: &'a dyn Wording) -> Self {
        let aspects = Indications::at_rest(layout).signals.iter().map(|signal| signal.aspect).collect();
        Self { layout, language, wording, entries: Vec::new(), aspects, keys_down: Vec::new(), open_keys_entry: None }
    }

    fn file_wording(&self) -> FileWording<'a> {
        FileWording { language: self.language, layout: self.layout }
    }

    fn tell_aspect(&mut self, at: Time, signal: SignalId, aspect: Aspect) {
        let word = aspect.word();
        let id = if aspect.is_clear() { "chronicle-aspect".to_owned() } else { format!("chronicle-{word}") };
        let text = self.language.sentence_about(self.layout, &id, &[signal.into()], &[("aspect", &word)]);
        let as_filed = String::new();
        self.entries.push(ChronicleEntry { at, topic: Topic::Signal, text, as_filed, refusal: None });
    }

    fn tell_event(&mut self, at: Time, event: &Event) {
        if let Event::Input(operator, input) = event {
            self.tell_input(at, *operator, input);
            return;
        }
        let Some(text) = self.wording.event(event) else { return };
        let as_filed = self.file_wording().event(event).unwrap_or_default();
        let refusal = match event {
            Event::Refused(refusal) => Some(refusal.clone()),
            _ => None,
        };
        self.entries.push(ChronicleEntry { at, topic: Topic::of(event), text, as_filed, refusal });
    }

    fn tell_input(&mut self, at: Time, operator: Operator, input: &Input) {
        let language = self.language;
        match input {
            Input::KeyDown(key) => self.tell_key_down(at, KeyDown { operator, key: *key }),
            Input::KeyUp(key) => {
                self.keys_down.retain(|down| down.key != *key);
                self.open_keys_entry = None;
            }
            Input::Turn(key) => self.tell_operation(at, operator, |words| words.turning(*key)),
            Input::Unseal(key) => self.tell_operation(at, operator, |words| {
                language.text_with("chronicle-unsealed", &[("what", &words.key(*key))])
            }),
            Input::Cap(key, is_capped) => self.tell_operation(at, operator, |words| {
                let id = if *is_capped { "chronicle-capped" } else { "chronicle-uncapped" };
                language.text_with(id, &[("what", &words.key(*key))])
            }),
            Input::Choose(choice) => {
                self.tell_operation(at, operator, |_| language.text_with("chronicle-chosen", &[("number", &choice.0)]))
            }
            Input::SwitchSignaller(true) => {
                self.tell_operation(at, operator, |_| language.text("chronicle-signaller-on"))
            }
            Input::SwitchSignaller(false) => {
                self.tell_operation(at, operator, |_| language.text("chronicle-signaller-off"))
            }
            // The fault or the repair itself is told, as an event.
            Input::Order(Order::Fault(_) | Order::Repair(_)) if operator == Operator::Automatic => {}
            Input::Order(order) => self.tell_operation(at, operator, |words| words.order(order)),
        }
    }

    /// Keys that are down together make one entry, such as "Keys A32 + E2".
    fn tell_key_down(&mut self, at: Time, pressed: KeyDown) {
        let layout = self.layout;
        // A train number is seen in its field, and digit by digit it would crowd out the rest.
        let is_digit = matches!(layout.keys[pressed.key].role, KeyRole::Digit(_));
        let is_automatic_digit = is_digit && pressed.operator == Operator::Automatic;
        if is_automatic_digit || self.keys_down.contains(&pressed) {
            return;
        }
        self.keys_down.push(pressed);

        // The new entry replaces that of the keys before, unless something else has been told since.
        let is_open_entry_last = self.open_keys_entry.is_some_and(|index| index + 1 == self.entries.len());
        if is_open_entry_last {
            self.entries.pop();
        }
        self.open_keys_entry = Some(self.entries.len());

        let own_keys = self.keys_down.iter().filter(|down| down.operator == pressed.operator);
        let keys: Vec<KeyId> = own_keys.map(|down| down.key).collect();
        let id = if keys.len() == 1 { "chronicle-key" } else { "chronicle-keys" };
        let language = self.language;
        self.tell_operation(at, pressed.operator, |words| {
            let names: Vec<String> = keys.iter().map(|key| words.key(*key)).collect();
            language.text_with(id, &[("what", &names.join(" + "))])
        });
    }

    /// Adds what `say` makes of an operation, and says so if the automatic signaller did it.
    fn tell_operation(&mut self, at: Time, operator: Operator, say: impl Fn(&dyn Wording) -> String) {
        let operation = say(self.wording);
        let text = match operator {
            Operator::Person => operation,
            Operator::Automatic => self.language.text_with("chronicle-automatic", &[("what", &operation)]),
        };
        let as_filed = say(&self.file_wording());
        self.entries.push(ChronicleEntry { at, topic: Topic::Operation, text, as_filed, refusal: None });
    }
}
