//! The log of calls: who has said what, and when. It is made from a shift's events alone, so a running shift and its
//! replay have the same.

use super::book::book_entries;
use super::utterance::{HeardWords, OwnWords, Speech, Utterance};
use crate::base::Time;
use crate::layout::{Layout, LineId};
use crate::railway::field::{
    Call, CallReply, Happening, NumberedOrder, Order, OrderContent, OrderForm, OrderNumber, OrderStanding, Party,
    Reply, TrainId,
};
use crate::railway::indications::Refusal;
use crate::simulation::{Event, Input, Operator};

/// A call that has not been answered.
#[derive(Clone, Debug)]
pub struct IncomingCall {
    pub caller: Party,
    pub since: Time,
    /// What the caller will say.
    pub words: HeardWords,
}

#[derive(Default)]
pub struct CallLog {
    /// The earliest first.
    utterances: Vec<Utterance>,
    /// The earliest first.
    incoming: Vec<IncomingCall>,
    /// The place in `utterances` of what the signaller said, while the next event may still be its refusal.
    open_request: Option<usize>,
    /// That of the latest written order.
    latest_number: OrderNumber,
}

impl CallLog {
    pub fn until(&self, time: Time) -> &[Utterance] {
        &self.utterances[..self.utterances.partition_point(|utterance| utterance.at <= time)]
    }

    pub fn incoming(&self) -> &[IncomingCall] {
        &self.incoming
    }

    pub fn next_number(&self) -> OrderNumber {
        self.latest_number + 1
    }

    /// Makes up for the written orders that were given while the log was not kept, as before a lesson's handover.
    pub fn catch_up(&mut self, at: Time, standing: &OrderStanding) {
        if self.latest_number == standing.latest_number {
            return;
        }
        let mut missed: Vec<&NumberedOrder> = standing.in_force.iter().chain(&standing.unconfirmed).collect();
        missed.retain(|order| order.number > self.latest_number);
        missed.sort_by_key(|order| order.number);
        for order in missed {
            let driver = Party::Driver(order.driver().clone());
            self.say(at, &driver, OwnWords::Dictates(order.number, order.dictated.clone()));
            self.hear(at, &driver, CallReply::ReadBack(order.clone()).into());
            if standing.in_force.contains(order) {
                self.say(at, &driver, OwnWords::Confirms(order.number));
                self.hear(at, &driver, CallReply::Confirmed(order.clone()).into());
            }
        }
        self.latest_number = standing.latest_number;
    }

    pub fn note(&mut self, layout: &Layout, at: Time, event: &Event) {
        let open_request = self.open_request.take().filter(|request| self.utterances[*request].at == at);
        if let Some(CallReply::ReadBack(order)) = event.call_reply() {
            self.latest_number = self.latest_number.max(order.number);
        }
        let neighbour_on = |line: LineId| Party::Neighbour(layout.lines[line].neighbour);
        match event {
            Event::Input(operator, Input::Order(order)) if is_logged(*operator, order) => {
                self.note_order(layout, at, order);
            }
            // The automatic signaller is at work, and has heard what the callers have to say.
            Event::Input(Operator::Automatic, Input::KeyDown(_) | Input::Turn(_)) => {
                while let Some(call) = self.incoming.first() {
                    self.answer(at, &call.caller.clone());
                }
            }
            Event::Refused(refusal) if let Some(request) = open_request => self.note_refusal(request, refusal),
            Event::Answered(line, is_clear) => {
                self.hear(at, &neighbour_on(*line), HeardWords::FindsLineClear(*line, *is_clear));
            }
            Event::Replied(reply) if is_incoming(reply) && !self.is_on_the_line(at, &reply.speaker(layout)) => {
                self.ring(at, reply.speaker(layout), HeardWords::Replies(reply.clone()));
            }
            Event::Replied(reply) => self.hear(at, &reply.speaker(layout), HeardWords::Replies(reply.clone())),
            Event::Train(train, Happening::RangIn(signal)) => {
                self.ring(at, Party::Driver(train.clone()), HeardWords::WaitsAt(*signal));
            }
            // Whoever has got their signal or their line has hung up.
            Event::Train(train, Happening::Reached(_)) => {
                let is_his = |call: &IncomingCall| matches!(&call.caller, Party::Driver(caller) if caller == train);
                self.incoming.retain(|call| !is_his(call) || !matches!(call.words, HeardWords::WaitsAt(_)));
            }
            Event::Train(_, Happening::Entered(line)) => {
                self.incoming.retain(|call| call.words != HeardWords::Replies(Reply::AsksForLine(*line)));
            }
            _ => {}
        }
    }

    fn ring(&mut self, at: Time, caller: Party, words: HeardWords) {
        self.incoming.retain(|call| call.caller != caller || call.words != words);
        self.utterances.push(Utterance { at, party: caller.clone(), speech: Speech::Bell });
        self.incoming.push(IncomingCall { caller, since: at, words });
    }

    /// Nothing is said unless the party is ringing.
    fn answer(&mut self, at: Time, party: &Party) {
        let calls: Vec<IncomingCall> = self.incoming.extract_if(.., |call| call.caller.is(party)).collect();
        if !calls.is_empty() {
            self.say(at, party, OwnWords::PicksUp);
        }
        for call in calls {
            self.hear(at, party, call.words);
        }
    }

    /// Whether the signaller has spoken to the party this very moment.
    fn is_on_the_line(&self, at: Time, party: &Party) -> bool {
        let is_to_party = |last: &Utterance| last.party.is(party) && matches!(last.speech, Speech::Own(_));
        self.utterances.last().is_some_and(|last| last.at == at && is_to_party(last))
    }

    fn say(&mut self, at: Time, party: &Party, words: OwnWords) {
        self.utterances.push(Utterance { at, party: party.clone(), speech: Speech::Own(words) });
    }

    fn hear(&mut self, at: Time, party: &Party, words: HeardWords) {
        self.utterances.push(Utterance { at, party: party.clone(), speech: Speech::Heard(words) });
    }

    /// Whoever speaks to someone who is ringing has answered first.
    fn note_order(&mut self, layout: &Layout, at: Time, order: &Order) {
        let Some(party) = order.party(layout).or_else(|| self.driver_of_withdrawn(order)) else { return };
        self.answer(at, &party);
        let Some(words) = self.words_for(order) else { return };
        self.open_request = Some(self.utterances.len());
        self.say(at, &party, words.clone());
        match (order, words) {
            (Order::Tell(..), OwnWords::Dictates(number, form)) => self.complete_exchange(at, &party, number, form),
            // These have no reply of their own.
            (Order::Tell(..) | Order::Throw(_) | Order::Wedge(..) | Order::Form { .. }, _) => {
                self.hear(at, &party, HeardWords::Understood)
            }
            _ => {}
        }
    }

    /// None where the signaller only rings or picks up, or speaks of an order that there is not.
    fn words_for(&self, order: &Order) -> Option<OwnWords> {
        let words = match order {
            Order::Tell(train, instruction) if let Some(content) = OrderContent::of(*instruction) => {
                OwnWords::Dictates(self.next_number(), OrderForm { train: train.clone(), content })
            }
            Order::Call(Call::Ring(_) | Call::Answer(_)) => return None,
            Order::Call(Call::Misdirected(_, meant)) => OwnWords::Requests((**meant).clone()),
            Order::Call(Call::Dictate(form)) => OwnWords::Dictates(self.next_number(), form.clone()),
            Order::Call(Call::Confirm(train)) => OwnWords::Confirms(self.unconfirmed(train)?.number),
            Order::Call(Call::Correct(train, field)) => OwnWords::Corrects(self.unconfirmed(train)?, *field),
            Order::Call(Call::Withdraw(number)) => OwnWords::Withdraws(*number),
            _ => OwnWords::Requests(order.clone()),
        };
        Some(words)
    }

    /// The rest of the exchange that one drill command stands for.
    fn complete_exchange(&mut self, at: Time, driver: &Party, number: OrderNumber, form: OrderForm) {
        let order = NumberedOrder { number, dictated: form.clone(), heard: form };
        self.latest_number = number;
        self.hear(at, driver, CallReply::ReadBack(order.clone()).into());
        self.say(at, driver, OwnWords::Confirms(number));
        self.hear(at, driver, CallReply::Obeyed(order).into());
    }

    /// The refusal takes the place of all that was assumed to follow the request.
    fn note_refusal(&mut self, request: usize, refusal: &Refusal) {
        self.utterances.truncate(request + 1);
        let Utterance { at, party, speech } = self.utterances[request].clone();
        if let Speech::Own(OwnWords::Dictates(number, _)) = speech {
            self.latest_number = number - 1;
        }
        self.hear(at, &party, HeardWords::Refuses(refusal.clone()));
    }

    fn unconfirmed(&self, train: &TrainId) -> Option<NumberedOrder> {
        let entries = book_entries(&self.utterances);
        entries.into_iter().find(|entry| entry.awaits_word_to(train)).map(|entry| entry.order)
    }

    fn driver_of_withdrawn(&self, order: &Order) -> Option<Party> {
        let Order::Call(Call::Withdraw(number)) = order else { return None };
        let withdrawn = book_entries(&self.utterances).into_iter().rfind(|entry| entry.order.number == *number)?;
        Some(Party::Driver(withdrawn.order.driver().clone()))
    }
}

/// A scenario's script may move vehicles and points unseen, and cannot be told from the automatic signaller.
fn is_logged(operator: Operator, order: &Order) -> bool {
    let may_be_secret = match order {
        Order::Tell(_, instruction) => OrderContent::of(*instruction).is_none(),
        _ => matches!(order, Order::Throw(_) | Order::Wedge(..)),
    };
    operator == Operator::Person || !may_be_secret
}

/// Whether a reply is a call of its own, which the signaller has to answer.
fn is_incoming(reply: &Reply) -> bool {
    match reply {
        Reply::Incident(report) => report.is_incoming_call(),
        _ => matches!(reply, Reply::AsksForLine(_)),
    }
}
