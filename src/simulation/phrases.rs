//! Sentences about events, for logs and messages.

use super::event::Event;
use crate::base::Language;
use crate::layout::Layout;
use crate::railway::field::Fault;
use crate::railway::indications::StripLine;

impl Language {
    /// A sentence that tells of an event. None where the event is not worth telling.
    pub fn event(self, layout: &Layout, event: &Event) -> Option<String> {
        match event {
            Event::Input(..) | Event::Sound(_) => None,
            Event::Refused(refusal) => Some(self.refusal(layout, refusal)),
            Event::Printed(print) => Some(self.about_print(layout, print)),
            Event::Train(train, happening) => self.happening(layout, train, *happening),
            Event::Failed(fault) => Some(self.about_fault(layout, "event-failed", *fault)),
            Event::Repaired(fault) => Some(self.about_fault(layout, "event-repaired", *fault)),
            Event::Answered(line, is_clear) => {
                let message = if *is_clear { "event-line-clear" } else { "event-line-not-clear" };
                let neighbour = layout.lines[*line].neighbour;
                Some(self.sentence_about(layout, message, &[neighbour.into(), (*line).into()], &[]))
            }
            Event::Replied(reply) => self.reply(layout, reply),
        }
    }

    fn about_print(self, layout: &Layout, print: &StripLine) -> String {
        let Some(element) = print.element else {
            return self.sentence_about(layout, "event-test-print", &[print.key.into()], &[]);
        };
        let message = if layout.has_printer() { "event-printed" } else { "event-emergency-key" };
        self.sentence_about(layout, message, &[print.key.into(), element], &[])
    }

    fn about_fault(self, layout: &Layout, message: &str, fault: Fault) -> String {
        self.text_with(message, &[("fault", &self.fault(layout, fault))])
    }
}
