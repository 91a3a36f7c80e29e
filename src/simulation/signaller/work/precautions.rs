//! Making sure by telephone of what the apparatus cannot prove (Z 9/69 §13, §26, §46).

use std::time::Duration;

use super::Work;
use super::procedure::{DONE, StepOutcome, WAIT, act};
use crate::layout::{Element, LineId, RouteId, SectionId};
use crate::railway::field::{Order, TrainView};
use crate::simulation::signaller::action::Action;
use crate::simulation::signaller::notes::PhoneCall;
use crate::simulation::signaller::view::{is_on, is_on_line};

/// How long the answer to a track check is waited for, and how soon a neighbour is asked again.
const ANSWER_TIME: Duration = Duration::from_secs(20);

impl Work<'_> {
    /// Has these sections seen clear on the spot.
    pub(super) fn check_sections(&mut self, sections: &[SectionId]) -> StepOutcome {
        self.check_track(sections, None)
    }

    /// Has a route seen clear on the spot, as far as it lies ahead of the train.
    pub(super) fn check_route(&mut self, train: &TrainView, route: RouteId) -> StepOutcome {
        let layout = self.layout;
        let from_far_end = layout.routes[route].sections().rev();
        let mut ahead: Vec<SectionId> = from_far_end.take_while(|section| !is_on(layout, train, *section)).collect();
        ahead.reverse();
        // A train that joins others goes only as far as those.
        let rakes_track = self.view.joining_track_of(train);
        ahead.truncate(ahead.iter().position(|section| Some(*section) == rakes_track).unwrap_or(ahead.len()));
        self.check_track(&ahead, Some(route))
    }

    /// One call does for all the sections where they are the whole of `route`.
    fn check_track(&mut self, sections: &[SectionId], route: Option<RouteId>) -> StepOutcome {
        let now = self.view.now;
        let mut unchecked = sections.to_vec();
        unchecked.retain(|section| !self.notes.is_checked(*section, now));
        if unchecked.is_empty() {
            return DONE;
        }
        if unchecked.iter().any(|section| self.view.has_vehicles(*section)) {
            return WAIT;
        }

        let mut to_ask = Vec::new();
        for section in unchecked {
            let call = PhoneCall::TrackCheck(section);
            if !self.notes.is_awaiting(call, now) {
                self.notes.note_call(call, now + ANSWER_TIME);
                to_ask.push(section);
            }
        }

        let inspect = |place: Element| Action::Order(Order::Inspect(place));
        match route {
            Some(route) if self.layout.routes[route].sections().eq(to_ask.iter().copied()) => {
                act(vec![inspect(route.into())])
            }
            _ => act(to_ask.into_iter().map(|section| inspect(section.into())).collect()),
        }
    }

    /// Gets the neighbour's word that a line is clear for a train from here.
    pub(super) fn get_word(&mut self, line: LineId) -> StepOutcome {
        let now = self.view.now;
        if self.notes.has_word(line, now) {
            return DONE;
        }
        let call = PhoneCall::Enquiry(line);
        if !self.view.is_line_empty(line) || self.notes.is_awaiting(call, now) {
            return WAIT;
        }
        self.notes.note_call(call, now + ANSWER_TIME);
        act(vec![Action::Order(Order::Enquire(line))])
    }

    /// Gets the word for the line that a route leaves by, unless the train is on that line already.
    pub(super) fn get_word_for(&mut self, train: &TrainView, route: RouteId) -> StepOutcome {
        match self.layout.routes[route].exit_line {
            Some(line) if !is_on_line(self.layout, train, line) => self.get_word(line),
            _ => DONE,
        }
    }
}
