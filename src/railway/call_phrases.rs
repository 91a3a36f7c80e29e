//! Sentences about calls and written orders. Their messages are in `telephone.ftl`.

use crate::base::Language;
use crate::layout::Layout;
use crate::railway::field::{CROSSING_KMH, CallReply, NumberedOrder, OrderContent, OrderForm, Party, Post};

impl Language {
    /// Someone on the telephone, for use within a sentence: "the technician".
    pub(crate) fn party(self, layout: &Layout, party: &Party) -> String {
        match party {
            Party::Driver(train) => self.text_with("party-driver", &[("train", train)]),
            Party::Neighbour(neighbour) => layout.name_of(*neighbour).to_owned(),
            Party::Staff => self.text("party-staff"),
            Party::Technician => self.text("party-technician"),
            Party::Control => self.text("party-control"),
            Party::Foreman => self.text("party-foreman"),
        }
    }

    pub(crate) fn post(self, layout: &Layout, post: Post) -> String {
        match post.element() {
            Some(element) => self.element(layout, element),
            None if post == Post::Limit => self.text("post-limit"),
            None => self.text("post-next"),
        }
    }

    /// A written order as it is read out: "train 3162 is to pass signal J at stop".
    pub(crate) fn order_form(self, layout: &Layout, form: &OrderForm) -> String {
        let train = &form.train;
        match form.content {
            OrderContent::Pass(Post::Limit) => self.text_with("written-pass-limit", &[("train", train)]),
            OrderContent::Pass(Post::Next) => self.text_with("written-pass-next", &[("train", train)]),
            OrderContent::Pass(post) => {
                self.text_with("written-pass", &[("train", train), ("post", &self.post(layout, post))])
            }
            OrderContent::Slow(kmh) => self.text_with("written-slow", &[("train", train), ("kmh", &kmh)]),
            OrderContent::Cross(crossing) => {
                let name = layout.name_of(crossing);
                self.text_with("written-cross", &[("train", train), ("name", &name), ("kmh", &CROSSING_KMH)])
            }
            OrderContent::SetBack => self.text_with("written-set-back", &[("train", train)]),
        }
    }

    /// The message `id` about a written order. It can use `$number`, `$train`, and the copies `$dictated` and `$heard`.
    pub(crate) fn about_order(self, layout: &Layout, id: &str, order: &NumberedOrder) -> String {
        let dictated = self.order_form(layout, &order.dictated);
        let heard = self.order_form(layout, &order.heard);
        let number = order.number;
        self.text_with(
            id,
            &[("number", &number), ("train", order.driver()), ("dictated", &dictated), ("heard", &heard)],
        )
    }

    /// A reply as it is reported, in a log or a message. None for a greeting.
    pub(crate) fn call_reply(self, layout: &Layout, reply: &CallReply) -> Option<String> {
        let who = self.party(layout, &reply.speaker());
        let sentence = match reply {
            CallReply::Greeting(..) => return None,
            CallReply::NoAnswer(_) => self.text_with("reply-no-answer", &[("who", &who)]),
            CallReply::Referral { to, .. } => {
                self.text_with("reply-referral", &[("who", &who), ("other", &self.party(layout, to))])
            }
            CallReply::ReadBack(order) => self.about_order(layout, "reply-read-back", order),
            CallReply::Confirmed(order) => self.about_order(layout, "reply-confirmed", order),
            CallReply::Obeyed(order) => self.about_order(layout, "reply-obeyed", order),
            CallReply::Kept(order) => self.about_order(layout, "reply-kept", order),
            CallReply::Void(order) => self.about_order(layout, "reply-void", order),
            CallReply::Withdrawn(order) => self.about_order(layout, "reply-withdrawn", order),
        };
        Some(sentence)
    }
}
