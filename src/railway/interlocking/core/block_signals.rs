//! Block signals, which divide a line so that trains can follow each other (Z 9/69 §40 to §46).
//!
//! Nobody sets a route for them. A block signal rests at stop, and clears for a train that is coming while the block
//! beyond it is free.

use super::Core;
use crate::layout::{Flow, LevelCrossingId, LineId, RouteId, SectionId, SectionKind, SignalId, SignalKind};

impl Core {
    /// The only route of a block signal: the block beyond it.
    pub(super) fn block_route(&self, signal: SignalId) -> RouteId {
        self.layout.signals[signal].routes[0]
    }

    /// Whether a block signal may show proceed.
    pub(super) fn block_clears(&self, signal: SignalId) -> bool {
        let crossings = self.layout.level_crossings_of(&self.layout.routes[self.block_route(signal)]);
        self.is_block_signal_called(signal) && self.check_barriers_closed(crossings).is_ok()
    }

    /// The block beyond a signal that only waits for this crossing's barriers, or is clear over them.
    pub fn called_block_route_over(&self, crossing: LevelCrossingId) -> Option<RouteId> {
        let layout = &*self.layout;
        let block_signals = layout.signals.indices().filter(|id| layout.signals[*id].kind == SignalKind::Block);
        let mut routes = block_signals.filter(|id| self.is_block_signal_called(*id)).map(|id| self.block_route(id));
        routes.find(|route| layout.level_crossings_of(&layout.routes[*route]).any(|own| own == crossing))
    }

    /// Whether the block would have a block signal show proceed.
    fn is_block_signal_called(&self, signal: SignalId) -> bool {
        let layout = &*self.layout;
        let approach = layout.approach_of(signal);
        let Some(line) = layout.sections[approach].line else { return false };
        let flow = layout.lines[line].flow_of(layout.signals[signal].facing);

        let latches = &self.latches[signal];
        if latches.held_at_stop || self.blocks[line].flow != flow {
            return false;
        }
        if latches.waivers.block {
            return true;
        }

        let is_called = self.has_train_up_to(approach, line, flow) || (flow == Flow::Out && self.is_exit_set_to(line));
        is_called && !layout.routes[self.block_route(signal)].sections().any(|section| self.occupied[section])
    }

    /// Whether a train that runs with `flow` is on the line, in `approach` or in a section before it.
    fn has_train_up_to(&self, approach: SectionId, line: LineId, flow: Flow) -> bool {
        let outwards = &self.layout.lines[line].sections;
        let place = outwards.iter().position(|section| *section == approach).unwrap_or(0);
        let behind_signal = match flow {
            Flow::Out => &outwards[..=place],
            Flow::In => &outwards[place..],
        };
        for &section in behind_signal.iter().rev() {
            // Before the points of a shared line, a train may still be bound elsewhere.
            if self.layout.sections[section].kind == SectionKind::Junction {
                return false;
            }
            if self.occupied[section] {
                return true;
            }
        }
        false
    }

    fn is_exit_set_to(&self, line: LineId) -> bool {
        self.claims.iter().any(|claim| self.route_of(claim).exit_line == Some(line))
    }

    /// The bypass of a block signal serves one train. It ends when a change of this section shows that train passing.
    pub fn spend_block_signal_bypasses(&mut self, changed: SectionId) {
        if self.layout.sections[changed].line.is_none() {
            return;
        }
        for (id, signal) in self.layout.signals.iter_enumerated() {
            if signal.kind != SignalKind::Block {
                continue;
            }
            let route = &self.layout.routes[self.block_route(id)];
            let has_passed = if self.occupied[changed] { route.uses(changed) } else { route.approach == changed };
            if has_passed {
                self.latches[id].waivers.block = false;
            }
        }
    }
}
