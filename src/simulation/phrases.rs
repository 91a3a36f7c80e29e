//! Sentences about events.

use super::Event;
use crate::base::Language;
use crate::layout::Layout;

impl Language {
    /// A sentence for the events that are worth telling.
    pub fn event(self, layout: &Layout, event: &Event) -> Option<String> {
        let with_fault = |id, fault| self.text_with(id, &[("fault", &self.fault(layout, fault))]);
        Some(match event {
            Event::Input(..) | Event::Sound(_) => return None,
            Event::Refused(refusal) => self.refusal(layout, refusal),
            Event::Printed(print) => {
                let id = match print.element {
                    Some(_) if layout.has_printer() => "event-printed",
                    Some(_) => "event-emergency-key",
                    None => "event-test-print",
                };
                self.about(layout, id, &[print.key.into()].into_iter().chain(print.element).collect::<Vec<_>>(), &[])
            }
            Event::Train(train, happening) => self.happening(layout, train, *happening)?,
            Event::Failed(fault) => with_fault("event-failed", *fault),
            Event::Repaired(fault) => with_fault("event-repaired", *fault),
            Event::Answered(line, clear) => {
                let id = if *clear { "event-line-clear" } else { "event-line-not-clear" };
                self.about(layout, id, &[layout.lines[*line].neighbour.into(), (*line).into()], &[])
            }
            Event::Replied(reply) => self.reply(layout, reply),
        })
    }
}
