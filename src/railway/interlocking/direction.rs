//! Which end of each line may send trains (Z 9/69 §40 to §46).
//!
//! The direction turns by itself, towards the end that wants it, once the line is clear and the other end can spare it.
//! What the station wants comes from all three parts of the interlocking.

use super::Interlocking;
use super::core::Priority;
use crate::layout::{Flow, LineId};

impl Interlocking {
    pub(super) fn turn_directions(&mut self) {
        for line in self.core.layout.lines.indices() {
            let flow = self.next_flow(line);
            self.core.blocks[line].turn_to(flow);
        }
    }

    fn next_flow(&self, line: LineId) -> Flow {
        let core = &self.core;
        if core.layout.lines[line].direction_goes_with_route {
            return core.flow_by_routes(line);
        }
        match core.blocks[line].flow {
            Flow::In if self.wants_out(line) && self.can_turn_out(line) => Flow::Out,
            Flow::Out if core.can_turn_in(line) && !self.wants_out(line) => Flow::In,
            unchanged => unchanged,
        }
    }

    /// Whether the station has, or is waiting for, a way out by this line.
    pub(super) fn wants_out(&self, line: LineId) -> bool {
        let core = &self.core;
        core.needs_direction(line) || self.desk.has_stored_exit(core, line) || self.frame.keeps_direction(core, line)
    }

    /// Whether the direction could be turned outwards now.
    pub(super) fn can_turn_out(&self, line: LineId) -> bool {
        self.core.can_turn_out(line, self.priority_on(line))
    }

    pub(super) fn priority_on(&self, line: LineId) -> Priority {
        self.desk.priority_on(&self.core, line)
    }

    /// Tells each neighbour whether it may send a train.
    pub(super) fn grant_lines(&mut self) {
        for line in self.core.layout.lines.indices() {
            self.core.controls.may_send[line] = self.may_send(line);
        }
    }

    fn may_send(&self, line: LineId) -> bool {
        let core = &self.core;
        core.blocks[line].flow == Flow::In
            && !self.desk.keeps_line_blocked(core, line)
            && !self.frame.keeps_line_blocked(core, line)
            && self.priority_on(line) == Priority::Ordinary
    }
}
