//! The line bells, which announce a train to a neighbour and to all who work along the line (Z 9/69 §19).

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Core;
use crate::base::Time;
use crate::layout::{BellTrigger, NeighbourId, Route, SectionId};
use crate::railway::indications::{Peal, Sound};

/// How long a line bell's window stays lit.
const PEAL_TIME: Duration = Duration::from_secs(6);

/// The latest peal to each neighbour that has had one.
#[derive(Clone, Debug, Default)]
pub(crate) struct LineBells {
    pub(super) peals: Vec<LatestPeal>,
    /// How often a train has been announced to each neighbour.
    pub(super) train_peals: BTreeMap<NeighbourId, usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct LatestPeal {
    neighbour: NeighbourId,
    until: Time,
}

impl LineBells {
    pub fn is_ringing(&self, neighbour: NeighbourId, now: Time) -> bool {
        self.peals.iter().any(|peal| peal.neighbour == neighbour && peal.until > now)
    }

    /// Each neighbour to whom a train has been announced, and how often.
    pub fn train_peals(&self) -> impl Iterator<Item = (NeighbourId, usize)> {
        self.train_peals.iter().map(|(neighbour, count)| (*neighbour, *count))
    }

    pub(super) fn timers(&self) -> impl Iterator<Item = Time> {
        self.peals.iter().map(|peal| peal.until)
    }
}

impl Core {
    pub fn ring(&mut self, neighbour: NeighbourId, peal: Peal) {
        let peals = &mut self.line_bells.peals;
        peals.retain(|earlier| earlier.neighbour != neighbour);
        peals.push(LatestPeal { neighbour, until: self.now + PEAL_TIME });
        if peal == Peal::Train {
            *self.line_bells.train_peals.entry(neighbour).or_default() += 1;
        }
        self.sound(Sound::LineBell(peal));
    }

    /// §19.1: a train has left past a clear signal.
    pub fn ring_at_exit(&mut self, exit: &Route) {
        self.ring_by_itself(exit, BellTrigger::AtExit);
    }

    /// §19.2: a train has passed the last block signal, and automatic working will take it on from the platform.
    pub(super) fn ring_on_approach(&mut self, section: SectionId) {
        let layout = Arc::clone(&self.layout);
        let train = self.describer.description_in(section);
        let is_nearing_station =
            layout.lines.iter().any(|line| line.sections[0] == section && train.heading != Some(line.outward));
        if !is_nearing_station {
            return;
        }

        let Some(number) = train.number else { return };
        let Some(path) = layout.automatic_paths.iter().find(|path| path.digit == Some(number.first_digit())) else {
            return;
        };
        let after_entry = &path.routes[1..];
        let Some(exit) = after_entry.last().map(|route| &layout.routes[*route]) else { return };

        let mut signals = after_entry.iter().filter_map(|route| layout.routes[*route].start_signal());
        if signals.all(|signal| self.latches[signal].automatic) && train.heading == Some(exit.direction) {
            self.ring_by_itself(exit, BellTrigger::OnApproach);
        }
    }

    /// Rings to the neighbour that a route leads to, if this is the occasion on which its bell rings by itself.
    fn ring_by_itself(&mut self, exit: &Route, occasion: BellTrigger) {
        let Some(line) = exit.exit_line else { return };
        let neighbour = self.layout.lines[line].neighbour;
        if self.layout.neighbours[neighbour].bell == Some(occasion) {
            self.ring(neighbour, Peal::Train);
        }
    }
}
