//! Putting vehicles on the track, and taking them off.

use super::TrainIndex;
use super::body::Body;
use super::train::Train;
use crate::layout::{Direction, Section, SectionId, SectionKind};
use crate::railway::field::Field;
use crate::railway::field::train_id::TrainId;
use crate::railway::field::units::{Millimetres, from_metres};
use crate::railway::indications::{Reason, Refusal};

const WAGON_LENGTH: Millimetres = from_metres(12);
/// Where vehicles are tried on a track, in sixteenths of its spare length: in the middle, and then further out.
const PLACES_IN_SIXTEENTHS: [i64; 5] = [8, 4, 12, 1, 15];

impl Field {
    pub(in crate::railway::field) fn add_train(&mut self, train: Train) -> TrainIndex {
        self.circuits.add_vehicles(&self.layout, &train.body);
        let index = self.trains.push(train);
        self.wake_drivers();
        index
    }

    /// Takes a train off the track. The trains after it in the list move up by one.
    pub(in crate::railway::field) fn remove_train(&mut self, index: TrainIndex) {
        let train = self.trains.remove(index);
        self.circuits.remove_vehicles(&self.layout, &train.body);
    }

    /// Refuses a name that belongs to a train on the track, or to one whose time to set off has come.
    pub(in crate::railway::field) fn check_name_is_free(&self, id: &TrainId) -> Result<(), Refusal> {
        if self.find_train(id).is_some() || self.offers.is_waiting(id) {
            return Err(Reason::TrainExists.into());
        }
        Ok(())
    }

    /// Stands a wagon as near the middle of a section as there is room. It is named after the section, as in `[3]`.
    pub(in crate::railway::field) fn put_wagon(&mut self, section: SectionId) {
        let layout = &*self.layout;
        let id = TrainId::new(&format!("[{}]", layout.name_of(section)));
        if self.trains.iter().any(|train| train.id == id) {
            return;
        }

        let section = &layout.sections[section];
        let free_nodes = section.nodes.iter().copied().filter(|node| self.circuits.trains_on(*node) == 0);
        let nearest_to_middle = free_nodes.min_by_key(|node| (layout.nodes[*node].tile.x - section.at.x).abs());
        let Some(node) = nearest_to_middle else { return };

        let node_length = layout.nodes[node].length;
        let length = WAGON_LENGTH.min(node_length);
        let body = Body::along(layout, &[node], Direction::East, (node_length - length) / 2, length);
        self.add_train(Train::wagons(layout, id, body));
    }

    /// Takes away all that stands in a section without an engine.
    pub(in crate::railway::field) fn take_wagons(&mut self, section: SectionId) {
        while let Some(index) = self.trains.position(|train| !train.has_engine && train.is_in(&self.layout, section)) {
            self.remove_train(index);
        }
    }

    /// Stands vehicles in the middle of a track, or else wherever there is room on it.
    pub(in crate::railway::field) fn place_vehicles(
        &mut self,
        id: &TrainId,
        track: SectionId,
        metres: u32,
        has_engine: bool,
    ) -> Result<(), Refusal> {
        self.check_name_is_free(id)?;
        let Some(body) = self.find_room(&self.layout.sections[track], from_metres(metres)) else {
            return Err(Reason::NoRoom.on(track));
        };
        let train = if has_engine {
            Train::engine(&self.layout, id.clone(), body)
        } else {
            Train::wagons(&self.layout, id.clone(), body)
        };
        self.add_train(train);
        Ok(())
    }

    /// A stretch of that length on a track, which shares no node with other vehicles.
    fn find_room(&self, track: &Section, length: Millimetres) -> Option<Body> {
        let fits = 0 < length && length < track.length;
        if track.kind == SectionKind::Junction || !fits {
            return None;
        }
        let spare_length = track.length - length;
        for sixteenths in PLACES_IN_SIXTEENTHS {
            let offset = spare_length * sixteenths / 16;
            let body = Body::along(&self.layout, &track.nodes, Direction::East, offset, length);
            if body.nodes.iter().all(|node| self.circuits.trains_on(*node) == 0) {
                return Some(body);
            }
        }
        None
    }
}
