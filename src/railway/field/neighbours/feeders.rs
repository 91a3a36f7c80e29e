//! A neighbour sends a train first that other vehicles wait for at the station.
//!
//! Those vehicles keep their platform until it has come, and the trains before it might need that very platform.

use super::offers::{Offer, Offers};
use crate::base::Time;
use crate::railway::field::Field;
use crate::railway::field::train_id::TrainId;
use crate::railway::field::trains::Service;

impl Offers {
    /// Every train that is not on the track yet, the next first.
    pub fn services(&self) -> impl Iterator<Item = &Service> {
        self.all().map(|offer| &offer.service)
    }
}

impl Field {
    pub(super) fn hurry_awaited_feeders(&mut self) {
        let waiting = self.workings.iter().filter(|open| open.keeps_vehicles() && open.has_begun());
        let mut awaited = waiting.filter_map(|open| open.feeders_to_come().next());
        let Some(id) = awaited.find(|feeder| self.can_be_hurried(feeder)).map(|feeder| feeder.id.clone()) else {
            return;
        };
        if self.offers.change(&id, |offer| offer.sets_off = Time::default()).is_ok() {
            self.offers.offer_those_due(self.now);
        }
    }

    /// Whether a feeder waits behind other trains from its side, none of which has been let in.
    fn can_be_hurried(&self, feeder: &Service) -> bool {
        let side = feeder.entry_side(&self.layout);
        let before = self.offers.due.iter().take_while(|offer| offer.service.id != feeder.id);
        let mut rivals = before.filter(|offer| offer.service.entry_side(&self.layout) == side).peekable();
        rivals.peek().is_some()
            && !rivals.any(|offer| self.is_let_in(offer))
            && !self.is_hurried(&feeder.id)
            && self.offers.is_waiting(&feeder.id)
    }

    fn is_hurried(&self, id: &TrainId) -> bool {
        self.offers.find_due(id).is_some_and(|index| self.offers.due[index].sets_off == Time::default())
    }

    fn is_let_in(&self, offer: &Offer) -> bool {
        let mut consents = offer.ways.iter().filter_map(|way| way.consent);
        offer.welcome_on.is_some() || consents.any(|route| self.is_consent_in_use(route))
    }
}
