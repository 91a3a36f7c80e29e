//! What is on a line, and what the block reports of the neighbour at its far end.

use crate::base::Time;
use crate::layout::{LineId, NodeId, SectionId};
use crate::railway::field::Field;
use crate::railway::field::driving::Driver;
use crate::railway::field::faults::FaultKind;
use crate::railway::field::trains::Train;
use crate::railway::wiring::{Controls, FarEnd, FieldReport};

/// The neighbour's end of one line.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct LineEnd {
    /// The neighbour does not give up the line's direction before this.
    pub holds_direction_until: Time,
    /// The last train that it sent turns off at a junction, and never reaches the station.
    pub last_train_runs_past: bool,
    /// What the interlocking was last told.
    pub(super) reported: FarEnd,
}

impl Field {
    /// Tells the interlocking of every far end that has changed.
    pub(in crate::railway::field) fn report_far_ends(&mut self) {
        let ready_to_send = self.ready_to_send();
        for line in self.layout.lines.indices() {
            let has_train_for_block =
                ready_to_send.iter().any(|ready| ready.way.line == line && ready.way.consent.is_none());
            let end = &self.neighbours.ends[line];
            let far_end = FarEnd {
                wants_direction: has_train_for_block && !self.is_promised_to_station(line),
                holds_direction: end.holds_direction_until > self.now,
                confirms_line_clear: self.has_unused_promise_to_station(line),
                train_runs_past_station: end.last_train_runs_past,
                is_disturbed: self.faults.has(FaultKind::Block, line),
            };
            if far_end != end.reported {
                self.neighbours.ends[line].reported = far_end;
                self.reports.push(FieldReport::FarEnd(line, far_end));
            }
        }
    }

    /// Whether a line's block, its axle counter or one of its track circuits has failed.
    pub(super) fn has_line_fault(&self, line: LineId) -> bool {
        if self.faults.is_empty() {
            return false;
        }
        let has_failed_circuit = |section: &SectionId| {
            self.faults.has(FaultKind::Track, *section) && !self.layout.sections[*section].is_rail_contact
        };
        self.faults.has(FaultKind::Block, line)
            || self.faults.has(FaultKind::Counter, line)
            || self.layout.lines[line].sections.iter().any(has_failed_circuit)
    }

    /// The sections of the neighbour's own block, which reaches from there to the first signal that its trains meet.
    pub(super) fn first_block(&self, line: LineId) -> impl Iterator<Item = SectionId> + '_ {
        let line = &self.layout.lines[line];
        let before_first_signal = line.first_signal.map(|signal| self.layout.approach_of(signal));
        // A line lists its sections from the station outwards.
        line.sections.iter().copied().skip_while(move |section| Some(*section) != before_first_signal)
    }

    /// Whether the block tells the neighbour that the first part of a line is free.
    pub(super) fn shows_first_block_free(&self, line: LineId) -> bool {
        let shows_occupied = self.first_block(line).any(|section| self.circuits.shows_occupied(section));
        !shows_occupied && !self.faults.has(FaultKind::Block, line)
    }

    pub(super) fn is_last_sent_train_in_first_block(&self, line: LineId) -> bool {
        let inward = self.layout.lines[line].outward.opposite();
        let mut coming = self.trains.iter().filter(|train| train.service.is_some() && train.body.direction == inward);
        coming.any(|train| self.is_in_first_block(train, line))
    }

    fn is_in_first_block(&self, train: &Train, line: LineId) -> bool {
        self.first_block(line).any(|section| train.is_in(&self.layout, section))
    }

    /// Whether a line really has no vehicles on it, whatever the block shows.
    pub(in crate::railway::field) fn is_line_empty(&self, line: LineId) -> bool {
        !self.layout.lines[line].sections.iter().any(|section| self.circuits.has_vehicles(*section))
    }

    pub(in crate::railway::field) fn trains_on_line(&self, line: LineId) -> impl Iterator<Item = &Train> {
        self.trains.iter().filter(move |train| train.body.nodes.iter().any(|node| self.lies_on(*node, line)))
    }

    fn lies_on(&self, node: NodeId, line: LineId) -> bool {
        self.layout.lines[line].sections.contains(&self.layout.nodes[node].section)
    }

    /// Whether any train is leaving by a line, or has nothing at stop between itself and the line.
    pub(super) fn is_train_bound_for(&self, line: LineId, controls: &Controls) -> bool {
        let outward = self.layout.lines[line].outward;
        let mut facing_out = self.trains.iter().filter(|train| train.has_engine && train.body.direction == outward);
        facing_out.any(|train| self.has_open_way_to(train, line, controls))
    }

    fn has_open_way_to(&self, train: &Train, line: LineId, controls: &Controls) -> bool {
        let driver = Driver::new(self, train, controls);
        if train.is_standing() && driver.wait_for_authority().is_some() {
            return false;
        }
        // A shunting movement that has passed a clear signal goes out as soon as it is dispatched.
        let keeps_to_station = train.is_shunting && !train.authority.is_from_signal();
        for node in self.way_ahead(train) {
            if self.layout.in_series_with(line).any(|part| self.lies_on(node, part)) {
                return true;
            }
            let must_stop = driver.is_closed(node) || (keeps_to_station && driver.is_station_limit(node));
            if must_stop && train.order_to_pass != Some(node) {
                return false;
            }
        }
        false
    }
}
