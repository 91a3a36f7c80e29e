//! Putting trains on the track when a recording says so, whatever the timetable and the block would allow.

use super::offers::OfferIndex;
use super::sending::ReadyToSend;
use crate::layout::{LineId, SectionId, WayIn};
use crate::railway::field::Field;
use crate::railway::field::train_id::TrainId;
use crate::railway::field::trains::Service;

impl Field {
    pub(in crate::railway::field) fn send_as_recorded(&mut self, id: &TrainId, line: LineId) {
        let Some(offer) = self.offer_at_once(id) else { return };
        let ways = &self.offers.due[offer].ways;
        let Some(way) = ways.iter().find(|way| way.line == line).or(ways.first()) else { return };
        if self.layout.lines[line].far_end.is_some() {
            self.send(ReadyToSend { offer, way: WayIn { line, ..*way } });
        }
    }

    pub fn make_ready_as_recorded(&mut self, id: &TrainId, track: SectionId) {
        if self.is_yet_to_start_here(id)
            && let Some(offer) = self.offer_at_once(id)
        {
            self.make_ready(offer, track);
        }
    }

    /// Whether a train starts here, and has not been made ready.
    pub fn is_yet_to_start_here(&self, id: &TrainId) -> bool {
        self.find_train(id).is_none() && self.starting_service(id).is_some()
    }

    /// The first of the trains that start here and whose time has come.
    pub fn next_to_start_here(&self) -> Option<TrainId> {
        let mut due = self.offers.due.iter().map(|offer| &offer.service);
        Some(due.find(|service| service.from.is_none())?.id.clone())
    }

    /// Whether a train that is made ready on `track` faces `section`.
    pub fn could_start_into(&self, id: &TrainId, track: SectionId, section: SectionId) -> bool {
        let Some(service) = self.starting_service(id) else { return false };
        let direction = service.starting_direction(&self.layout, track);
        let Some(&last) = self.layout.nodes_along(track, direction).last() else { return false };
        self.layout.nodes[last].arms(direction).iter().any(|arm| self.layout.nodes[arm.to].section == section)
    }

    fn starting_service(&self, id: &TrainId) -> Option<&Service> {
        let mut services = self.offers.all().map(|offer| &offer.service);
        services.find(|service| service.id == *id).filter(|service| service.from.is_none())
    }

    /// A train's place among those that are due, to which it is moved if it is not offered yet.
    fn offer_at_once(&mut self, id: &TrainId) -> Option<OfferIndex> {
        let now = self.now;
        if self.offers.find_due(id).is_none() {
            let mut offer = self.offers.take_out(id)?;
            offer.sets_off = offer.sets_off.min(now);
            self.offers.offer_those_due(now);
            self.offers.due.push(offer);
        }
        self.offers.find_due(id)
    }
}
