//! Which vehicles share a track. No track circuit tells them apart, but anyone on the platform does.

use crate::layout::Direction;
use crate::railway::field::Field;
use crate::railway::field::trains::{Service, Train, TrainIndex};
use crate::railway::wiring::Controls;

/// A train that cannot leave its track to one side, since other vehicles stand there.
///
/// Both are given by their places among the [trains on the track](Field::trains_on_track).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Hem {
    pub train: usize,
    pub side: Direction,
    pub by: usize,
}

impl Field {
    /// Who hems in the trains that are formed here or bring vehicles, and whom they hem in.
    pub fn hems(&self) -> Vec<Hem> {
        let mut hems = Vec::new();
        for (index, train) in self.trains.iter_enumerated() {
            if !train.service.as_ref().is_some_and(|service| service.from.is_none() || service.working.is_some()) {
                continue;
            }
            for side in Direction::BOTH {
                let Some(other) = self.vehicles_beside(index, side) else { continue };
                hems.push(Hem { train: index.index(), side, by: other.index() });
                hems.push(Hem { train: other.index(), side: side.opposite(), by: index.index() });
            }
        }
        hems
    }

    /// The nearest vehicles beyond one end of a train, within the section of that end.
    pub(super) fn vehicles_beside(&self, index: TrainIndex, side: Direction) -> Option<TrainIndex> {
        let layout = &*self.layout;
        let mut body = self.trains[index].body.clone();
        if body.direction != side {
            body.reverse(layout);
        }
        let section = layout.nodes[body.head_node()].section;
        let mut start = -body.head_offset;
        for node in self.way_from(body.head_node(), side).take_while(|node| layout.nodes[*node].section == section) {
            if let Some(ahead) = self.vehicles_ahead_on(index, &body, node, start) {
                return Some(ahead.train);
            }
            start += layout.nodes[node].length;
        }
        None
    }

    /// Whether a train that starts here stands behind another of those, whose signal it must not take for its own.
    ///
    /// That is so while the other is on its track, and then until it has left the station or the signal closes.
    pub(in crate::railway::field) fn follows_portion(&self, index: TrainIndex, controls: &Controls) -> bool {
        let train = &self.trains[index];
        let starts_here = |train: &Train| train.service.as_ref().is_some_and(|service| service.from.is_none());
        if !starts_here(train) {
            return false;
        }
        if self.vehicles_beside(index, train.body.direction).is_some_and(|other| starts_here(&self.trains[other])) {
            return true;
        }

        let layout = &*self.layout;
        let direction = train.body.direction;
        let way = || self.way_ahead(train).skip(1).take_while(|node| layout.section_of(*node).line.is_none());
        let signal = self.way_ahead(train).find_map(|node| layout.nodes[node].signal[direction]);
        let is_open = signal.is_some_and(|signal| controls.signals[signal].aspect.is_clear());
        let mut portions = self.trains.iter().filter(|other| starts_here(other) && other.body.direction == direction);
        is_open && portions.any(|other| way().any(|node| other.body.covers(node)))
    }

    /// Whether a train that has been formed of this one's vehicles is before it, and an open dwarf may be that one's.
    pub(in crate::railway::field) fn has_sibling_ahead(&self, train: &Train) -> bool {
        let Some(working) = train.service.as_ref().and_then(Service::working_fed) else { return false };
        let layout = &*self.layout;
        let track = layout.nodes[train.body.head_node()].section;
        let is_sibling = |service: &Service| service.is_formed_here() && service.working.as_ref() == Some(working);
        self.trains.iter().filter(|other| other.service.as_ref().is_some_and(is_sibling)).any(|other| {
            let mut way = self.way_ahead(train).skip(1).take_while(|node| layout.section_of(*node).line.is_none());
            (other.is_moving() || other.is_in(layout, track)) && way.any(|node| other.body.covers(node))
        })
    }
}
