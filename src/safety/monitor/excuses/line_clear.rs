//! The neighbour's word that a line is clear (Z 9/69 §26, §46).
//!
//! Where the line block cannot prove a line clear, the signaller asks the neighbour by telephone. The answer is good
//! for one train, and only for a while.

use std::collections::BTreeMap;
use std::time::Duration;

use crate::base::Time;
use crate::layout::{Direction, Element, LineId, NodeId, SectionId};
use crate::railway::field::{Happening, TrainView};
use crate::safety::monitor::evidence::{Observation, head_of};
use crate::simulation::Event;

/// How long a neighbour's word is good.
const VALIDITY: Duration = Duration::from_secs(10 * 60);

/// The lines that a neighbour has declared clear.
#[derive(Clone, Debug, Default)]
pub(super) struct LineClearAnswers {
    valid_until: BTreeMap<LineId, Time>,
}

impl LineClearAnswers {
    pub fn update(&mut self, seen: &Observation) {
        for (time, event) in seen.events {
            match event {
                Event::Answered(line, is_clear) => self.note_answer(*line, *is_clear, *time),
                // An emergency key that is used on the line uses up the word.
                Event::Printed(print) => {
                    if let Some(Element::Line(line)) = print.element {
                        self.valid_until.remove(&line);
                    }
                }
                Event::Train(id, Happening::Reached(section)) => {
                    if let Some(train) = seen.now.train(id) {
                        self.forget_lines_left_by(seen, train, *section);
                        self.forget_lines_joined_by(seen, train, *section);
                    }
                }
                _ => {}
            }
        }

        for placed in seen.placed_vehicles() {
            let section = seen.layout.nodes[head_of(placed)].section;
            self.valid_until.retain(|line, _| !seen.layout.lines[*line].sections.contains(&section));
        }
    }

    fn note_answer(&mut self, line: LineId, is_clear: bool, time: Time) {
        if is_clear {
            self.valid_until.insert(line, time + VALIDITY);
        } else {
            self.valid_until.remove(&line);
        }
    }

    /// A train that leaves the station by a line uses up the word for that line.
    fn forget_lines_left_by(&mut self, seen: &Observation, train: &TrainView, reached: SectionId) {
        self.valid_until.retain(|line, _| {
            let line = &seen.layout.lines[*line];
            let is_leaving = train.direction == line.outward && seen.layout.nodes[line.node].section == reached;
            !is_leaving
        });
    }

    /// A train that comes on to a line at a junction is not the neighbour's, whose word then no longer holds.
    fn forget_lines_joined_by(&mut self, seen: &Observation, train: &TrainView, reached: SectionId) {
        let Some(before) = seen.before.train(&train.id) else { return };
        let left = seen.layout.nodes[head_of(before)].section;
        self.valid_until.retain(|line, _| {
            let line = &seen.layout.lines[*line];
            let has_joined = line.sections.contains(&reached) && !line.sections.contains(&left);
            !has_joined || train.direction == line.outward
        });
    }

    fn is_given(&self, line: LineId, now: Time) -> bool {
        self.valid_until.get(&line).is_some_and(|until| now < *until)
    }

    /// Whether these nodes lead on to a line for which the neighbour has not given its word.
    pub fn is_missing_for(&self, seen: &Observation, nodes: &[NodeId], direction: Direction) -> bool {
        seen.layout.lines.iter_enumerated().any(|(id, line)| {
            let leads_on_to_line =
                (line.outward == direction || line.direction_goes_with_route) && nodes.contains(&line.node);
            leads_on_to_line && !self.is_given(id, seen.now.time)
        })
    }

    /// Whether this node lies on a line that has been declared clear. The neighbour then answers for what is on it.
    pub fn vouches_for(&self, seen: &Observation, node: NodeId) -> bool {
        let section = seen.layout.nodes[node].section;
        let mut lines = seen.layout.lines.iter_enumerated();
        lines.any(|(id, line)| line.sections.contains(&section) && self.is_given(id, seen.now.time))
    }
}
