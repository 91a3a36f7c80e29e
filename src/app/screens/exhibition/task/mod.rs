//! The visitor's tasks. Nobody writes them: they are derived from the layout.
//!
//! A [`Task`] is a little play that has been rehearsed. Its *cues* say who does what at which simulated time. The clock
//! stands while a cue waits for the visitor, and the same inputs at the same times give the same shift. So a task ends
//! as it did in its rehearsal, however slow the visitor is.
//!
//! | module | holds |
//! | --- | --- |
//! | [`cue`] | one step of a task, and who takes it |
//! | [`rehearsal`] | having the automatic signaller prompt the cues |
//! | [`collision`] | the attempts that the interlocking is to refuse |
//! | [`repertoire`] | finding a station's tasks |
//! | [`preparation`] | doing that in the background |

mod collision;
mod cue;
mod preparation;
mod rehearsal;
mod repertoire;

pub use cue::{Actor, Chore, Cue, Danger};
pub use preparation::Preparation;
pub use repertoire::Repertoire;

use crate::base::Time;
use crate::layout::Layout;
use crate::railway::field::{Fault, TrainView};
use crate::simulation::Simulation;

/// In the order in which a visitor gets them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TaskKind {
    /// One train is let in, and sent on.
    Entry,
    /// The same for two trains from opposite sides.
    Crossing,
    /// A train is got past a signal that this fault keeps at stop.
    Fault(Fault),
    /// The visitor tries to cause an accident.
    Collision,
}

pub struct Task {
    pub kind: TaskKind,
    /// The shift as the visitor finds it.
    pub opening: Simulation,
    /// In the order of their times.
    pub cues: Vec<Cue>,
    pub ends_at: Time,
}

impl Task {
    /// How many times the visitor has to press something.
    pub fn length(&self) -> usize {
        self.cues.iter().filter(|cue| cue.actor.is_visitor()).map(|cue| cue.inputs.len()).sum()
    }
}

/// Whether a train has reached the line to its destination.
pub fn is_leaving(layout: &Layout, train: &TrainView) -> bool {
    let line = train.nodes.last().and_then(|head| layout.section_of(*head).line);
    let destination = train.service.as_ref().and_then(|service| service.to);
    line.is_some_and(|line| Some(layout.lines[line].neighbour) == destination)
}
