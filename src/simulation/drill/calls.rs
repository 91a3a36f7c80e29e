//! The commands for the talk on the telephone, and for the steps of a written order.

use super::parse::{COMMANDS, LineParser};
use super::values;
use super::words::Mistake;
use crate::base::fold;
use crate::layout::{DwarfId, Element, ElementKind, SignalId};
use crate::railway::field::{Call, FormField, Order, OrderContent, OrderForm, OrderNumber, Party, Post};
use crate::simulation::input::Input;

/// The words that begin a party or a written order, each standing for itself.
fn keywords<const COUNT: usize>(words: [&str; COUNT]) -> [(&str, &str); COUNT] {
    words.map(|word| (word, word))
}

impl LineParser<'_> {
    /// `ring PARTY`, `answer PARTY`, `order …`, `confirm TRAIN`, `correct TRAIN [FIELD]` or `withdraw NUMBER`
    pub(super) fn call(&mut self, verb: &str) -> Result<Call, Mistake> {
        Ok(match verb {
            "ring" => Call::Ring(self.party()?),
            "answer" => Call::Answer(self.party()?),
            "order" => Call::Dictate(OrderForm { train: self.train()?, content: self.order_content()? }),
            "confirm" => Call::Confirm(self.train()?),
            "correct" => Call::Correct(self.train()?, self.form_field()?),
            _ => {
                let read = |word: &str| values::whole_number(word, 1..=OrderNumber::MAX);
                Call::Withdraw(self.words.read("the order's number", read)?)
            }
        })
    }

    /// `ask PARTY COMMAND`
    pub(super) fn ask(&mut self) -> Result<Order, Mistake> {
        const UNFIT: &str = "`ask` takes a request that a signaller makes by telephone, such as `inspect` or `report`";

        let party = self.party()?;
        let typed = self.words.take("the request")?;
        let unfit = self.words.mistake(UNFIT);
        let verb = fold(&typed);
        if !COMMANDS.contains(&verb.as_str()) {
            return Err(self.unknown_command(&typed));
        }
        if ["ask", "press", "number", "wait", "state", "expect"].contains(&verb.as_str()) {
            return Err(unfit);
        }
        match self.input(&verb)? {
            Input::Order(Order::Call(_)) => Err(unfit),
            Input::Order(order) if order.party(self.layout).is_some() => Ok(order.said_to(&party, self.layout)),
            _ => Err(unfit),
        }
    }

    /// `driver TRAIN`, `neighbour PLACE`, `staff`, `technician`, `foreman` or `control`
    fn party(&mut self) -> Result<Party, Mistake> {
        Ok(match self.one_of(&keywords(["driver", "neighbour", "staff", "technician", "foreman", "control"]))? {
            "driver" => Party::Driver(self.train()?),
            "neighbour" => Party::Neighbour(self.element()?),
            "staff" => Party::Staff,
            "technician" => Party::Technician,
            "foreman" => Party::Foreman,
            _ => Party::Control,
        })
    }

    /// `pass [POST]`, `slow KMH`, `cross CROSSING` or `setback`
    fn order_content(&mut self) -> Result<OrderContent, Mistake> {
        Ok(match self.one_of(&keywords(["pass", "slow", "cross", "setback"]))? {
            "pass" => OrderContent::Pass(self.post()?),
            "slow" => OrderContent::Slow(self.speed()?),
            "cross" => OrderContent::Cross(self.element()?),
            _ => OrderContent::SetBack,
        })
    }

    /// A signal and a dwarf can have the same name, so a word before the name may say which is meant.
    fn post(&mut self) -> Result<Post, Mistake> {
        if self.words.is_empty() {
            return Ok(Post::Next);
        }
        if self.words.skip("limit") {
            return Ok(Post::Limit);
        }
        if self.words.skip("signal") {
            return Ok(Post::Signal(self.element::<SignalId>()?));
        }
        if self.words.skip("dwarf") {
            return Ok(Post::Dwarf(self.element::<DwarfId>()?));
        }
        let kinds = [ElementKind::Signal, ElementKind::Dwarf];
        match self.words.read("the signal", |name| self.layout.find_among(&kinds, name))? {
            Element::Signal(signal) => Ok(Post::Signal(signal)),
            Element::Dwarf(dwarf) => Ok(Post::Dwarf(dwarf)),
            _ => Err(self.words.mistake("a signal or a dwarf must come here")),
        }
    }

    fn form_field(&mut self) -> Result<Option<FormField>, Mistake> {
        if self.words.is_empty() {
            return Ok(None);
        }
        self.one_of(&FormField::ALL.map(|field| (field.word(), field))).map(Some)
    }
}
