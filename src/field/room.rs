//! A neighbour on a single line sends no train into a station that is full of trains for that line.

use super::Field;
use super::driver::{Call, Train};
use crate::layout::LineId;

impl Field {
    /// Whether every platform that a line leads to is needed by a train that waits to leave by it.
    pub(super) fn is_full_for(&self, id: LineId) -> bool {
        let (layout, line) = (&*self.layout, &self.layout.lines[id]);
        let is_waiting = |train: &&Train| {
            let is_bound = train.service.as_ref().is_some_and(|service| service.to == Some(line.neighbour));
            is_bound && train.call != Call::Done && !layout.section_of(train.body.nodes[0]).stabling
        };
        let waiting = self.trains.iter().filter(is_waiting).count();
        let platforms = || line.first_signal.map_or(0, |signal| layout.platforms_from(signal).len());
        waiting > 0 && !layout.is_double(line.neighbour) && (1..=waiting).contains(&platforms())
    }
}
