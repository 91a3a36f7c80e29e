//! Listening to a read-back. A driver acts on what he has written down, so only a right copy may be confirmed.

use crate::base::Translated;
use crate::railway::field::{Call, CallReply, Order};
use crate::simulation::Input;
use crate::training::assessment::watched_step::WatchedStep;
use crate::training::finding::{Breach, Finding};

pub(super) fn watch(step: &WatchedStep<'_>, findings: &mut Vec<Finding>) {
    let has_confirmed = step.inputs().any(|input| matches!(input, Input::Order(Order::Call(Call::Confirm(_)))));
    if !has_confirmed {
        return;
    }
    for event in step.events {
        if let Some(CallReply::Confirmed(order)) = event.call_reply()
            && order.is_misheard()
        {
            let layout = &step.after.layout;
            let text = Translated::by(|language| language.about_order(layout, "found-wrong_read_back", order));
            findings.push(Finding::saying(step.after.time, Breach::WrongReadBack, text));
        }
    }
}
