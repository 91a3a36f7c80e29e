//! One train to a block section, and one direction to a line.

use super::excuses::Excuses;
use super::stretch::head_of;
use super::{Change, Violation};
use crate::layout::SignalKind;
use crate::railway::field::{Happening, TrainView};
use crate::simulation::Event;

impl Change<'_> {
    /// Judges each train whose head has just entered a section of a line.
    pub(super) fn shared_blocks(&self, excuses: &Excuses) -> Vec<Violation> {
        let entering = self.events().filter_map(|event| match event {
            Event::Train(name, Happening::Entered(_) | Happening::Reached(_)) => self.now.train(name),
            _ => None,
        });
        let trains = entering.filter(|train| !train.shunting && !excuses.covers(&train.id));
        trains.filter_map(|train| self.first_met_by(train, excuses)).collect()
    }

    /// Any vehicle before the next signal, or a train that comes the other way before the next junction or station.
    fn first_met_by(&self, train: &TrainView, excuses: &Excuses) -> Option<Violation> {
        let layout = self.layout;
        let mut is_own_block = true;
        for id in self.now.way_from(layout, head_of(train), train.direction) {
            let node = &layout.nodes[id];
            let line = layout.sections[node.section].line?;
            for other in self.now.trains.iter().filter(|other| other.id != train.id && other.nodes.contains(&id)) {
                let is_opposing = other.direction != train.direction && (other.service.is_some() || other.kmh > 0);
                if is_opposing && !excuses.covers(&other.id) {
                    return Some(Violation::Opposing(train.id.clone(), other.id.clone(), line));
                } else if is_own_block && !is_opposing {
                    return Some(Violation::BlockShared(train.id.clone(), other.id.clone(), node.section));
                }
            }
            match node.signal[train.direction].map(|signal| layout.signals[signal].kind) {
                Some(SignalKind::Main) => break,
                Some(SignalKind::Block) => is_own_block = false,
                None => {}
            }
        }
        None
    }
}
