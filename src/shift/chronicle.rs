//! A recorded shift in sentences, for the event list and the timeline.

use super::Recording;
use crate::base::{Language, Time, fold};
use crate::layout::{Element, KeyId, Layout, Role};
use crate::railway::field::{Happening, Order};
use crate::railway::indications::{Aspect, Change, Indications};
use crate::simulation::{Event, Input, Operator};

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
}

impl Topic {
    pub const ALL: [Self; 6] =
        [Self::Operation, Self::Signal, Self::Train, Self::Refusal, Self::Fault, Self::EmergencyKey];
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Entry {
    pub at: Time,
    pub topic: Topic,
    pub text: String,
    /// What was in the way of a refused operation.
    pub obstacles: Vec<Element>,
}

/// The words of a text as they are compared. A comma between digits belongs to the name, as in `E5,6`.
fn words(text: &str) -> Vec<String> {
    let parts = text.split(|c: char| !c.is_alphanumeric() && c != ',');
    parts.map(|part| fold(part.trim_matches(','))).filter(|word| !word.is_empty()).collect()
}

/// The places of the entries that name a train or an element. Whole names count, so `12` finds neither `112` nor
/// `12A`; only where that finds nothing does the beginning of a word do.
pub(crate) fn search(entries: &[Entry], query: &str) -> Vec<usize> {
    let wanted = words(query);
    if wanted.is_empty() {
        return (0..entries.len()).collect();
    }
    let texts: Vec<Vec<String>> = entries.iter().map(|entry| words(&entry.text)).collect();
    let matching = |fits: fn(&str, &str) -> bool| -> Vec<usize> {
        let has_all = |text: &[String]| wanted.iter().all(|wanted| text.iter().any(|word| fits(word, wanted)));
        (0..texts.len()).filter(|place| has_all(&texts[*place])).collect()
    };
    let whole = matching(|word, wanted| word == wanted);
    if whole.is_empty() { matching(|word, wanted| word.starts_with(wanted)) } else { whole }
}

impl Recording {
    /// In the order of time.
    pub(crate) fn chronicle(&self, language: Language) -> Vec<Entry> {
        let layout = self.layout();
        let mut writer = Writer { layout, language, entries: Vec::new(), down: Vec::new(), growing: None };
        let mut signals = Indications::at_rest(layout).signals;
        for (count, moment) in self.moments.iter().enumerate() {
            moment.events.iter().for_each(|event| writer.event(moment.at, event));
            for change in &moment.changes {
                // The first moment sets the desk up.
                if let Change::Signal(id, shown) = change
                    && std::mem::replace(&mut signals[*id], *shown).aspect != shown.aspect
                    && count > 0
                {
                    writer.aspect(moment.at, (*id).into(), shown.aspect);
                }
            }
        }
        writer.entries
    }
}

struct Writer<'a> {
    layout: &'a Layout,
    language: Language,
    entries: Vec<Entry>,
    down: Vec<(Operator, KeyId)>,
    /// The place of the entry for the keys that are down, while another may yet join them.
    growing: Option<usize>,
}

impl Writer<'_> {
    fn add(&mut self, at: Time, topic: Topic, text: String) {
        self.entries.push(Entry { at, topic, text, obstacles: Vec::new() });
    }

    fn aspect(&mut self, at: Time, signal: Element, aspect: Aspect) {
        let id = if aspect.is_clear() { "chronicle-aspect".to_owned() } else { format!("chronicle-{}", aspect.word()) };
        self.add(at, Topic::Signal, self.language.about(self.layout, &id, &[signal], &[("aspect", &aspect.word())]));
    }

    fn event(&mut self, at: Time, event: &Event) {
        let topic = match event {
            Event::Input(hand, input) => return self.input(at, *hand, input),
            Event::Refused(_) => Topic::Refusal,
            Event::Printed(print) if print.element.is_some() => Topic::EmergencyKey,
            Event::Failed(_)
            | Event::Repaired(_)
            | Event::Train(_, Happening::Accident(_) | Happening::CouldNotStop(_)) => Topic::Fault,
            Event::Train(..) => Topic::Train,
            _ => Topic::Operation,
        };
        let obstacles = if let Event::Refused(refusal) = event { refusal.elements.clone() } else { Vec::new() };
        let text = self.language.event(self.layout, event);
        self.entries.extend(text.map(|text| Entry { at, topic, text, obstacles }));
    }

    fn input(&mut self, at: Time, hand: Operator, input: &Input) {
        let layout = self.layout;
        let (id, what) = match input {
            Input::Up(key) => {
                self.down.retain(|(_, down)| down != key);
                return self.growing = None;
            }
            // The number is seen in its field, and digit by digit it would crowd out the rest.
            Input::Down(key) if hand == Operator::Automatic && matches!(layout.keys[*key].role, Role::Digit(_)) => {
                return;
            }
            Input::Down(key) if self.down.contains(&(hand, *key)) => return,
            Input::Down(key) => {
                self.down.push((hand, *key));
                if self.growing.is_some_and(|place| place + 1 == self.entries.len()) {
                    self.entries.pop();
                }
                self.growing = Some(self.entries.len());
                let own = self.down.iter().filter(|(whose, _)| *whose == hand);
                let names: Vec<&str> = own.map(|(_, key)| layout.name_of(*key)).collect();
                (if names.len() == 1 { "chronicle-key" } else { "chronicle-keys" }, names.join(" + "))
            }
            Input::Turn(key) => ("chronicle-turned", layout.name_of(*key).to_owned()),
            Input::Unseal(key) => ("chronicle-unsealed", layout.name_of(*key).to_owned()),
            Input::Signaller(true) => ("chronicle-signaller-on", String::new()),
            Input::Signaller(false) => ("chronicle-signaller-off", String::new()),
            // What comes of these is told anyway.
            Input::Order(Order::Fault(_) | Order::Repair(_)) if hand == Operator::Automatic => return,
            Input::Order(_) => ("chronicle-order", input.to_line(layout)),
        };
        let text = self.language.text_with(id, &[("what", &what)]);
        let text = match hand {
            Operator::Person => text,
            Operator::Automatic => self.language.text_with("chronicle-automatic", &[("what", &text)]),
        };
        self.add(at, Topic::Operation, text);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_operation_is_one_entry_and_a_search_takes_whole_names() {
        let entries = Recording::open("tests/samples/shift-1.shift").expect("it opens").chronicle(Language::ENGLISH);
        let found = |query| Vec::from_iter(search(&entries, query).into_iter().map(|place| &*entries[place].text));
        assert_eq!(found("a32")[..2], ["Keys A32 + E2", "Signal A32 shows aspect 1."]);
        assert!(found("4711").len() > 2 && found("4711").iter().all(|text| text.contains("4711")));
        assert_eq!(found("471"), found("4711"));
        assert!(found("7").iter().all(|text| !text.contains("4711")));
        for topic in Topic::ALL {
            assert!(entries.iter().any(|entry| entry.topic == topic), "{topic:?}");
        }
    }
}
