//! Anfrage und Zusage freier Bahn: giving a line to one end by telephone, where the block cannot (Z 9/69 §46).
//!
//! One end asks whether the line is clear. The other gives its word that it is, and that it will send nothing. Such a
//! promise is good for one train, and lapses if no train uses it.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::base::Time;
use crate::layout::{Flow, GroupFunction, LineId, SectionId};
use crate::railway::field::Field;
use crate::railway::field::news::{News, Reply};
use crate::railway::field::train_id::TrainId;
use crate::railway::field::trains::TrainIndex;
use crate::railway::indications::{Reason, Refusal};
use crate::railway::wiring::Controls;

/// How long a promise that no train has used is good for. A track check is good for as long.
pub(crate) const PROMISE_LIFETIME: Duration = Duration::from_secs(10 * 60);
/// How long a neighbour with a train to send leaves its promise unused before it asks for the line back.
const NEIGHBOURS_PATIENCE: Duration = Duration::from_secs(2 * 60);
/// The keys that act only with the neighbour's word.
const RESET_KEYS: [GroupFunction; 2] = [GroupFunction::BlockReset, GroupFunction::CounterReset];

/// To whom a line has been given by telephone.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Promise {
    None,
    /// The neighbour has given it to the station, and sends nothing.
    ToStation {
        given: Time,
    },
    /// The neighbour has given it to the station, and this train is using it.
    InUse(TrainId),
    /// The station has given it to the neighbour, for one train.
    ToNeighbour {
        given: Time,
    },
}

impl Promise {
    /// When an unused promise becomes overdue, and when it lapses.
    pub fn timers(&self) -> Option<[Time; 2]> {
        match *self {
            Self::ToStation { given } | Self::ToNeighbour { given } => {
                Some([given + NEIGHBOURS_PATIENCE, given + PROMISE_LIFETIME])
            }
            Self::None | Self::InUse(_) => None,
        }
    }
}

/// Making a promise.
impl Field {
    /// The station asks whether a line is clear. If it is, the answer is the neighbour's promise.
    pub(in crate::railway::field) fn answer_enquiry(
        &mut self,
        line: LineId,
        controls: &Controls,
    ) -> Result<(), Refusal> {
        self.check_word_can_be_given(line)?;
        // §56.8 f: the station has opened its side of the junction to the very train that is coming, and asks for that.
        if self.is_train_coming_to_junction(line) && controls.may_send[line] && self.is_line_empty(line) {
            self.news.push(News::Answered(line, true));
            return Ok(());
        }

        let is_clear = self.does_neighbour_find_clear(line);
        if is_clear {
            for part in self.layout.in_series_with(line) {
                if self.is_promised_to_neighbour(part) {
                    self.neighbours.promises[part] = Promise::None;
                }
            }
            self.neighbours.promises[line] = if self.can_station_use_promise(line) {
                Promise::ToStation { given: self.now }
            } else {
                Promise::ToNeighbour { given: self.now }
            };
        }
        self.news.push(News::Answered(line, is_clear));
        self.report_far_ends();
        Ok(())
    }

    /// The neighbour agrees only where no vehicle is on the line, and none of its own is on the way there.
    fn does_neighbour_find_clear(&self, line: LineId) -> bool {
        self.is_line_empty(line) && !self.is_train_coming_to_junction(line)
    }

    fn is_train_coming_to_junction(&self, line: LineId) -> bool {
        let ends_at_junction = self.layout.lines[line].far_end.is_none();
        ends_at_junction && self.layout.in_series_with(line).any(|part| self.has_inward_train(part))
    }

    fn has_inward_train(&self, line: LineId) -> bool {
        let outward = self.layout.lines[line].outward;
        self.trains_on_line(line).any(|train| train.body.direction != outward)
    }

    /// Where the station can send no train and no key needs the word, an enquiry is for the neighbour's train.
    fn can_station_use_promise(&self, id: LineId) -> bool {
        let line = &self.layout.lines[id];
        let is_inward_only = !line.two_way && line.usual_flow == Flow::In;
        let has_reset_key = RESET_KEYS.iter().any(|function| self.layout.group_key(*function, id).is_some());
        !is_inward_only || has_reset_key
    }

    /// Gives the line to the neighbour, who takes it only where it is clear and nothing is on its way there. Only a
    /// helper engine is sent on to a line that is not clear.
    pub(in crate::railway::field) fn grant_line(&mut self, line: LineId, controls: &Controls) -> Result<(), Refusal> {
        if !self.layout.neighbour_can_send_on(line, &self.neighbours.one_way) {
            return Err(Reason::OneWay.on(line));
        }
        self.check_line_is_open(line)?;
        let is_for_helper = self
            .ready_to_send()
            .iter()
            .any(|ready| ready.way.line == line && self.train_to_follow(ready.offer).is_some());
        if !(self.is_line_empty(line) || is_for_helper) || self.is_train_bound_for(line, controls) {
            return Err(Reason::LineBlocked.on(line));
        }

        for part in self.layout.in_series_with(line) {
            self.neighbours.promises[part] = Promise::ToNeighbour { given: self.now };
        }
        self.end_hold(line);
        self.reply(Reply::Granted(line));
        self.report_far_ends();
        Ok(())
    }
}

/// Using a promise, and ending it.
impl Field {
    /// A train's head has reached a section, and so uses the promise of any line that it leaves by there.
    pub(super) fn use_promise(&mut self, index: TrainIndex, section: SectionId) {
        let train = &self.trains[index];
        for (id, line) in self.layout.lines.iter_enumerated() {
            let leaves_by_line = line.outward == train.body.direction && line.sections.contains(&section);
            if leaves_by_line && self.has_unused_promise_to_station(id) {
                self.neighbours.promises[id] = Promise::InUse(train.id.clone());
            }
        }
    }

    /// The promise of a line has served its purpose. One that a train is using stays.
    pub(in crate::railway::field) fn end_promise(&mut self, line: LineId) {
        for part in self.layout.in_series_with(line) {
            let promise = &mut self.neighbours.promises[part];
            if !matches!(promise, Promise::InUse(_)) {
                *promise = Promise::None;
            }
        }
    }

    pub(super) fn let_promises_lapse(&mut self, controls: &Controls) {
        for line in self.layout.lines.indices() {
            if self.has_promise_lapsed(line, controls) {
                self.neighbours.promises[line] = Promise::None;
            }
        }
    }

    fn has_promise_lapsed(&self, line: LineId, controls: &Controls) -> bool {
        match &self.neighbours.promises[line] {
            Promise::None => false,
            // A promise never runs out on a train that has been let go on the strength of it.
            Promise::ToStation { given } => {
                *given + PROMISE_LIFETIME <= self.now && !self.is_train_bound_for(line, controls)
            }
            Promise::ToNeighbour { given } => *given + PROMISE_LIFETIME <= self.now,
            Promise::InUse(user) => {
                let outward = self.layout.lines[line].outward;
                let is_still_leaving =
                    self.trains.iter().any(|train| train.id == *user && train.body.direction == outward);
                !is_still_leaving
            }
        }
    }
}

/// Asking how the promises stand.
impl Field {
    /// Whether the station has been given this line, or another part of the same track to the neighbour.
    pub(super) fn is_promised_to_station(&self, line: LineId) -> bool {
        self.promises_along(line).any(|promise| matches!(promise, Promise::ToStation { .. } | Promise::InUse(_)))
    }

    pub(super) fn has_unused_promise_to_station(&self, line: LineId) -> bool {
        matches!(self.neighbours.promises[line], Promise::ToStation { .. })
    }

    pub(super) fn is_promised_to_neighbour(&self, line: LineId) -> bool {
        matches!(self.neighbours.promises[line], Promise::ToNeighbour { .. })
    }

    /// Whether the neighbour's promise has lain unused for so long that it asks for the line back.
    pub(super) fn is_promise_overdue(&self, line: LineId) -> bool {
        self.promises_along(line).any(|promise| match promise {
            Promise::ToStation { given } => *given + NEIGHBOURS_PATIENCE <= self.now,
            _ => false,
        })
    }

    /// The promises of all lines that make up one track to the neighbour, either side of a junction.
    fn promises_along(&self, line: LineId) -> impl Iterator<Item = &Promise> {
        self.layout.in_series_with(line).map(|part| &self.neighbours.promises[part])
    }
}
