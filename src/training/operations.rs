//! What a person did during a shift, one *operation* at a time, and which operations came to nothing.
//!
//! An operation is what a signaller would count as one: keys that are pressed together, a lever, a seal or a call.

use std::collections::BTreeMap;

use super::engravings::{bare_name, element_phrase};
use super::spoken::order_text;
use crate::base::{Language, Time};
use crate::layout::{KeyId, KeyRole, Layout, RouteId};
use crate::railway::field::{Call, Happening, Order};
use crate::railway::indications::{IndicationChange, RouteShown, Sound};
use crate::simulation::{Event, Input, Moment};

#[derive(Clone, Debug)]
pub(super) struct Operation {
    pub time: Time,
    pub act: Act,
    /// None unless the operation is known to have come to nothing.
    pub waste: Option<Waste>,
}

#[derive(Clone, Debug)]
pub(super) enum Act {
    /// These keys were down together.
    Press(Vec<KeyId>),
    /// These keys of the keypad were pressed one after another.
    Type(Vec<KeyId>),
    Give(Input),
}

/// How an operation came to nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Waste {
    Refused,
    /// Nothing changed on the desk, and nothing was heard, while its keys were down.
    NoEffect,
    /// It asked for a route that was taken back before anything had run over it.
    TakenBack,
    /// It was said on the telephone to someone whose business it is not.
    Misdirected,
}

impl Waste {
    /// The name in JSON, and in the message `needless-WORD`.
    pub fn word(self) -> &'static str {
        match self {
            Self::Refused => "refused",
            Self::NoEffect => "no_effect",
            Self::TakenBack => "taken_back",
            Self::Misdirected => "misdirected",
        }
    }
}

impl Operation {
    /// In a few words, with the names that are on the desk.
    pub fn text(&self, language: Language, layout: &Layout) -> String {
        let names = |keys: &[KeyId]| -> Vec<String> {
            keys.iter().map(|key| bare_name(language, layout, (*key).into())).collect()
        };
        let say = |id: &str, what: String| language.text_with(id, &[("what", &what)]);
        let phrase = |key: &KeyId| element_phrase(language, layout, (*key).into());
        match &self.act {
            Act::Press(keys) => say("operation-press", names(keys).join(" + ")),
            Act::Type(keys) => say("operation-type", names(keys).concat()),
            Act::Give(Input::Turn(key)) => say("operation-turn", phrase(key)),
            Act::Give(Input::Unseal(key)) => say("operation-unseal", phrase(key)),
            Act::Give(Input::Choose(choice)) => say("operation-choose", choice.0.to_string()),
            Act::Give(Input::Order(order)) => order_text(language, layout, order),
            Act::Give(input) => input.to_line(layout),
        }
    }

    /// With the names that drills use.
    pub fn line(&self, layout: &Layout) -> String {
        let names = |keys: &[KeyId]| -> Vec<&str> { keys.iter().map(|key| layout.name_of(*key)).collect() };
        match &self.act {
            Act::Press(keys) => format!("press {}", names(keys).join(" ")),
            Act::Type(keys) => format!("press {}", names(keys).join(", press ")),
            Act::Give(input) => input.to_line(layout),
        }
    }
}

/// The operations of the person at the desk. Those of the instructor and of the automatic signaller are left out.
pub(super) fn operations_in(layout: &Layout, moments: &[Moment]) -> Vec<Operation> {
    let mut reader = OperationReader::new(layout);
    for moment in moments {
        reader.read(moment);
    }
    reader.operations
}

/// Whether an input only opens a call or completes it. The call counts once, for what is asked or ordered in it.
fn is_part_of_a_call(input: &Input) -> bool {
    matches!(input, Input::Order(Order::Call(Call::Ring(_) | Call::Answer(_) | Call::Confirm(_) | Call::Correct(..))))
}

struct OperationReader<'a> {
    layout: &'a Layout,
    operations: Vec<Operation>,
    /// The keys that the person has down.
    held: Vec<KeyId>,
    /// No key has come up since the latest went down, so a further one belongs to the same operation.
    is_gathering: bool,
    /// Something has been seen or heard since the latest operation began.
    has_effect: bool,
    routes: Vec<RouteId>,
    /// The routes that nothing has run over yet, each with the index of the operation that asked for it.
    unused_routes: BTreeMap<RouteId, usize>,
}

impl<'a> OperationReader<'a> {
    fn new(layout: &'a Layout) -> Self {
        Self {
            layout,
            operations: Vec::new(),
            held: Vec::new(),
            is_gathering: false,
            has_effect: false,
            routes: Vec::new(),
            unused_routes: BTreeMap::new(),
        }
    }

    fn read(&mut self, moment: &Moment) {
        let was_holding = !self.held.is_empty();
        let mut follows_own_input = false;
        for event in &moment.events {
            if let Some(input) = event.signallers_input().filter(|input| !is_part_of_a_call(input)) {
                follows_own_input = true;
                self.read_input(moment.at, input);
            } else if let Event::Input(..) = event {
                follows_own_input = false;
            } else {
                self.read_consequence(event, follows_own_input);
            }
        }

        let is_own_doing = follows_own_input || moment.events.iter().any(|event| matches!(event, Event::Printed(_)));
        for change in &moment.changes {
            self.has_effect |= !matches!(change, IndicationChange::Key(..) | IndicationChange::Refusal(_));
            if let IndicationChange::Routes(routes) = change {
                self.read_routes(routes, is_own_doing);
            }
        }
        if was_holding && self.held.is_empty() && !self.has_effect {
            self.write_off_latest(Waste::NoEffect);
        }
    }

    fn read_input(&mut self, time: Time, input: &Input) {
        match input {
            Input::KeyDown(key) if self.held.contains(key) => {}
            Input::KeyDown(key) => self.press(time, *key),
            Input::KeyUp(key) => {
                self.held.retain(|held| held != key);
                self.is_gathering = false;
            }
            _ => {
                let waste =
                    matches!(input, Input::Order(Order::Call(Call::Misdirected(..)))).then_some(Waste::Misdirected);
                self.operations.push(Operation { time, act: Act::Give(input.clone()), waste });
                self.is_gathering = false;
                self.has_effect = true;
            }
        }
    }

    fn press(&mut self, time: Time, key: KeyId) {
        let is_digit = self.held.is_empty() && matches!(self.layout.keys[key].role, KeyRole::Digit(_));
        self.held.push(key);
        match self.operations.last_mut() {
            Some(Operation { act: Act::Press(keys), .. }) if self.is_gathering => keys.push(key),
            Some(Operation { act: Act::Type(keys), .. }) if is_digit => keys.push(key),
            _ => {
                let act = if is_digit { Act::Type(vec![key]) } else { Act::Press(self.held.clone()) };
                self.operations.push(Operation { time, act, waste: None });
                self.has_effect = is_digit;
            }
        }
        self.is_gathering = true;
        // The keypad is cleared before each number, whether or not it shows one.
        self.has_effect |= self.layout.keys[key].role == KeyRole::KeypadField;
    }

    fn read_consequence(&mut self, event: &Event, follows_own_input: bool) {
        self.has_effect |= !matches!(event, Event::Sound(Sound::KeyDown | Sound::KeyUp));
        match event {
            Event::Refused(_) if follows_own_input => self.write_off_latest(Waste::Refused),
            Event::Train(_, Happening::Reached(section)) => {
                self.unused_routes.retain(|route, _| !self.layout.routes[*route].uses(*section));
            }
            // The routes may have been right until then.
            Event::Failed(_) => self.unused_routes.clear(),
            _ => {}
        }
    }

    fn read_routes(&mut self, shown: &[RouteShown], is_own_doing: bool) {
        let routes: Vec<RouteId> = shown.iter().map(|entry| entry.route).collect();
        let before = std::mem::replace(&mut self.routes, routes);
        let added: Vec<RouteId> = self.routes.iter().copied().filter(|route| !before.contains(route)).collect();

        for gone in before.iter().filter(|route| !self.routes.contains(route)) {
            // A route that gives way to another in one go has been extended or changed, and not taken back.
            if let Some(index) = self.unused_routes.remove(gone)
                && is_own_doing
                && added.is_empty()
            {
                self.operations[index].waste = Some(Waste::TakenBack);
            }
        }
        // Of several routes that one operation sets, some may have been of use.
        if let [route] = added[..]
            && let Some(latest) = self.operations.len().checked_sub(1)
            && is_own_doing
        {
            self.unused_routes.insert(route, latest);
        }
    }

    fn write_off_latest(&mut self, waste: Waste) {
        if let Some(latest) = self.operations.last_mut() {
            latest.waste.get_or_insert(waste);
        }
    }
}
