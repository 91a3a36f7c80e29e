//! The words of a conversation, as each side says them.

use super::utterance::{HeardWords, OwnWords, Speech, Utterance};
use crate::app::permissions::Permissions;
use crate::base::{Arguments, Language};
use crate::layout::{Element, Layout};
use crate::railway::field::{CallReply, FormField, Helper, NumberedOrder, Order, OrderContent, Part, Party, Reply};
use crate::training::engravings::sentence;
use crate::training::spoken::{describe, order_text};
use crate::views::words::{capitalised, message_id, part_text, refusal_text};

/// Puts what is said at one station into one language.
#[derive(Clone, Copy)]
pub struct Voice<'a> {
    pub language: Language,
    pub layout: &'a Layout,
}

impl Voice<'_> {
    /// A party as a heading or on a button: "Technician".
    pub fn title(self, party: &Party) -> String {
        match party {
            Party::Driver(train) => self.say("title-driver", &[("train", train)]),
            Party::Neighbour(neighbour) => self.layout.name_of(*neighbour).to_owned(),
            _ => self.say(&message_id("title", party), &[]),
        }
    }

    /// The same where there is little room: a driver goes by his train.
    pub fn short_title(self, party: &Party) -> String {
        match party {
            Party::Driver(train) => train.to_string(),
            _ => self.title(party),
        }
    }

    /// Empty for what is not spoken. In an examination nobody says why they cannot do something.
    pub fn words(self, utterance: &Utterance, permissions: Permissions) -> String {
        match &utterance.speech {
            Speech::Bell => self.say("telephone-bell", &[]),
            Speech::Own(words) => self.own(words),
            Speech::Heard(HeardWords::Replies(reply)) => self.reply(reply),
            Speech::Heard(HeardWords::FindsLineClear(line, true)) => self.about("heard-line-clear", *line),
            Speech::Heard(HeardWords::FindsLineClear(line, false)) => self.about("heard-line-not-clear", *line),
            Speech::Heard(HeardWords::WaitsAt(signal)) => self.about("heard-waiting", *signal),
            Speech::Heard(HeardWords::Understood) => self.say("heard-understood", &[]),
            Speech::Heard(HeardWords::Refuses(refusal)) if permissions.gets_help() => {
                let why = refusal_text(self.language, self.layout, &permissions.veil(refusal.clone()));
                self.say("heard-cannot-because", &[("why", &why)])
            }
            Speech::Heard(HeardWords::Refuses(_)) => self.say("heard-cannot", &[]),
        }
    }

    fn own(self, words: &OwnWords) -> String {
        match words {
            OwnWords::PicksUp => self.say("own-pick-up", &[("station", &self.layout.name)]),
            OwnWords::Requests(order) => self.request(order),
            OwnWords::Dictates(number, form) => self
                .say("own-dictate", &[("number", number), ("dictated", &self.language.order_form(self.layout, form))]),
            OwnWords::Corrects(order, field) => self.correction(order, *field),
            OwnWords::Confirms(number) => self.say("own-confirm", &[("number", number)]),
            OwnWords::Withdraws(number) => self.say("own-withdraw", &[("number", number)]),
        }
    }

    /// Unlike the list of events, the signaller need not say who is meant.
    fn request(self, order: &Order) -> String {
        match *order {
            Order::Tell(_, instruction) => format!("{}.", describe(instruction, self.language, self.layout)),
            Order::Enquire(line) => self.about("own-enquire", line),
            Order::Grant(line) => self.about("own-grant", line),
            Order::SendHelper(_, part) => self.say("own-report", &[("part", &self.part(part))]),
            Order::Measure(ref measure) => measure.phrase(self.layout).say(self.in_person()),
            _ => order_text(self.language, self.layout, order),
        }
    }

    fn correction(self, order: &NumberedOrder, field: Option<FormField>) -> String {
        match (field, order.dictated.content) {
            (Some(FormField::Train), _) => self.about_order("own-correct-train", order),
            (Some(FormField::Signal), OrderContent::Pass(post)) => {
                self.say("own-correct-signal", &[("post", &self.language.post(self.layout, post))])
            }
            (Some(FormField::Speed), OrderContent::Slow(kmh)) => self.say("own-correct-speed", &[("kmh", &kmh)]),
            _ => self.about_order("own-correct-all", order),
        }
    }

    fn reply(self, reply: &Reply) -> String {
        match *reply {
            Reply::Inspecting(place) => self.about("heard-inspecting", place),
            Reply::Inspected(place, true) => self.about("heard-clear", place),
            Reply::Inspected(place, false) => self.about("heard-not-clear", place),
            Reply::Coming(helper, part) => self.helpers_words(helper, "coming", part),
            Reply::NothingFound(helper, part) => self.helpers_words(helper, "nothing", part),
            Reply::AsksForLine(line) => self.about("heard-asks-for-line", line),
            Reply::Granted(line) => self.about("heard-granted", line),
            Reply::Call(ref reply) => self.call_reply(reply),
            Reply::Incident(ref report) => report.phrase(self.layout).say(self.in_person()),
        }
    }

    /// Words the message `ID` about an incident as the speaker would say it, which is the message `spoken-ID`.
    fn in_person(self) -> impl FnOnce(&str, &[Element], &Arguments<'_>) -> String {
        move |id, elements, more| sentence(self.language, self.layout, &format!("spoken-{id}"), elements, more)
    }

    /// The message `heard-WHO-WHAT`.
    fn helpers_words(self, helper: Helper, what: &str, part: Part) -> String {
        let id = format!("{}-{what}", message_id("heard", helper));
        self.say(&id, &[("part", &self.part(part)), ("minutes", &(helper.repair_time().as_secs() / 60))])
    }

    fn call_reply(self, reply: &CallReply) -> String {
        match reply {
            CallReply::Greeting(party, Some(doing)) => {
                let doing = self.language.doing(self.layout, *doing);
                self.say("heard-driver-greeting", &[("train", &self.short_title(party)), ("doing", &doing)])
            }
            CallReply::Greeting(party, None) => self.say("heard-greeting", &[("who", &self.title(party))]),
            CallReply::NoAnswer(_) => self.say("telephone-no-answer", &[]),
            CallReply::Referral { to, .. } => {
                self.say("heard-referral", &[("other", &self.language.party(self.layout, to))])
            }
            CallReply::ReadBack(order) => self.about_order("heard-read-back", order),
            // The signaller has just said so.
            CallReply::Confirmed(_) => String::new(),
            CallReply::Obeyed(order) => self.about_order("heard-obeyed", order),
            CallReply::Kept(order) => self.about_order("heard-kept", order),
            CallReply::Void(order) => self.about_order("heard-void", order),
            CallReply::Withdrawn(order) => self.about_order("heard-withdrawn", order),
        }
    }

    fn say(self, id: &str, arguments: &Arguments<'_>) -> String {
        capitalised(&self.language.text_with(id, arguments))
    }

    fn about(self, id: &str, element: impl Into<Element>) -> String {
        sentence(self.language, self.layout, id, &[element.into()], &[])
    }

    fn about_order(self, id: &str, order: &NumberedOrder) -> String {
        self.language.about_order(self.layout, id, order)
    }

    fn part(self, part: Part) -> String {
        part_text(self.language, self.layout, part)
    }
}
