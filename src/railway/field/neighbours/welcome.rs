//! Which offered train is next on each line, and the station's answer to it.
//!
//! A neighbour sends a train, or the shunters make it ready, only once it is *welcome*: the station must be able to
//! deal with it beside those that it has. The field does not judge that itself, but is told.

use std::time::Duration;

use super::offers::{Offer, OfferIndex};
use crate::layout::{LineId, SectionId, WayIn};
use crate::railway::field::Field;
use crate::railway::field::train_id::TrainId;
use crate::railway::field::trains::{Assistance, Body, Service, Train, TrainView};

/// How soon a train that is not welcome is offered again.
const OFFERED_AGAIN_AFTER: Duration = Duration::from_secs(4);
/// While trains queue behind those that are offered, the station is asked less often, and about all of them at once.
const OFFER_PERIOD_IN_A_JAM: Duration = Duration::from_secs(20);

/// A train that is next to be sent on its line, or that is to be made ready here.
#[derive(Clone, Debug)]
pub(crate) struct OfferedTrain {
    pub train: TrainView,
    /// The way by which it would come; none for a train that starts here.
    pub way: Option<WayIn>,
    pub is_welcome: bool,
    /// The station is asked to answer now.
    pub awaits_welcome: bool,
    /// Its neighbour has telephoned to ask for the line.
    pub asks_for_line: bool,
}

/// The station's answer that it can take a train.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Welcome {
    pub train: TrainId,
    /// Where a train that starts here is to be made ready.
    pub track: Option<SectionId>,
}

/// An offer that has no other before it.
#[derive(Clone, Copy, Debug)]
pub(super) struct OfferInTurn {
    pub offer: OfferIndex,
    /// None for a train that starts here.
    pub way: Option<WayIn>,
}

impl OfferInTurn {
    fn line(self) -> Option<LineId> {
        self.way.map(|way| way.line)
    }
}

/// Whose turn it is.
impl Field {
    /// The first offer of each line, and all offered ones that start here.
    pub(super) fn offers_in_turn(&self) -> Vec<OfferInTurn> {
        let mut in_turn: Vec<OfferInTurn> = Vec::new();
        for (index, offer) in self.offers.due.iter_enumerated() {
            if offer.is_detained || in_turn.iter().any(|earlier| self.shares_ways_with(*earlier, offer)) {
                continue;
            }
            let candidate = OfferInTurn { offer: index, way: self.choose_way_in(offer) };
            if candidate.line().is_some_and(|line| self.is_traffic_stopped_on(line)) {
                continue;
            }
            let is_behind_another =
                candidate.way.is_some() && in_turn.iter().any(|earlier| earlier.line() == candidate.line());
            if !is_behind_another && !self.has_namesake_ahead(index) {
                in_turn.push(candidate);
            }
        }
        in_turn
    }

    /// Whether an offer has the same choice of ways as one in turn. It is then behind that, whichever way they take.
    fn shares_ways_with(&self, in_turn: OfferInTurn, offer: &Offer) -> bool {
        let earlier = &self.offers.due[in_turn.offer];
        let is_helper = |offer: &Offer| self.incidents.way_of_helper(&offer.service.id).is_some();
        in_turn.way.is_some() && earlier.ways == offer.ways && !is_helper(earlier) && !is_helper(offer)
    }

    /// A train waits for an earlier one of its name to go, so that an order never reaches the wrong driver.
    fn has_namesake_ahead(&self, index: OfferIndex) -> bool {
        let id = &self.offers.due[index].service.id;
        let on_track = self.trains.iter().filter_map(|train| train.service.as_ref());
        let offered_earlier = self.offers.due[..index].iter().map(|offer| &offer.service);
        on_track.chain(offered_earlier).any(|service| service.id.answers_to(id))
    }

    /// The usual way, unless its line is closed or disturbed and there is another.
    ///
    /// None for a train that starts here or is detained.
    pub(super) fn choose_way_in(&self, offer: &Offer) -> Option<WayIn> {
        if offer.is_detained {
            return None;
        }
        if let Some(way) = self.incidents.way_of_helper(&offer.service.id) {
            return Some(way);
        }
        let mut open_ways = offer.ways.iter().filter(|way| self.is_open_to_neighbour(way.line));
        let undisturbed = open_ways.clone().find(|way| !self.has_line_fault(way.line));
        undisturbed.or_else(|| open_ways.next()).or(offer.ways.first()).copied()
    }

    /// Whether an incident keeps the neighbour from sending anything on a line.
    fn is_traffic_stopped_on(&self, line: LineId) -> bool {
        self.incidents.stop_traffic_on(&self.layout, line) || self.incidents.keep_for_helper(line)
    }

    /// The station may have no room for such a train by the time that it can be sent.
    pub(in crate::railway::field) fn withdraw_welcomes_on_stopped_lines(&mut self) {
        for index in self.offers.due.indices() {
            if self.offers.due[index].welcome_on.is_some_and(|line| self.is_traffic_stopped_on(line)) {
                self.offers.due[index].welcome_on = None;
            }
        }
    }

    pub(in crate::railway::field) fn is_open_to_neighbour(&self, line: LineId) -> bool {
        let has_closure = self.layout.lines[line].sections.iter().any(|section| self.incidents.is_closed(*section));
        let is_closed = has_closure || self.incidents.stop_traffic_on(&self.layout, line);
        !is_closed && self.layout.neighbour_can_send_on(line, &self.neighbours.one_way)
    }
}

/// Asking the station, and taking its answer.
impl Field {
    fn awaits_welcome(&self, in_turn: OfferInTurn) -> bool {
        let offer = &self.offers.due[in_turn.offer];
        if offer.declined_until > self.now {
            return false;
        }
        let Some(way) = in_turn.way else { return true };
        // A train that needs the signaller's consent is the signaller's to let in.
        let must_wait_its_turn =
            self.is_last_sent_train_in_first_block(way.line) && self.train_alone_before(&offer.service.id).is_none();
        way.consent.is_none() && !offer.is_welcome_by(way) && !must_wait_its_turn
    }

    /// Whether any train waits for the station's answer.
    pub fn is_any_offer_open(&self) -> bool {
        self.offers_in_turn().into_iter().any(|in_turn| self.awaits_welcome(in_turn))
    }

    /// The first offered train of each line, and all that start here.
    pub fn next_offers(&self) -> Vec<OfferedTrain> {
        self.offers_in_turn().into_iter().map(|in_turn| self.describe_offer(in_turn)).collect()
    }

    fn describe_offer(&self, in_turn: OfferInTurn) -> OfferedTrain {
        let offer = &self.offers.due[in_turn.offer];
        let mut train = offer.view(&self.layout, in_turn.way);
        if self.incidents.breakdown_helped_by(&train.id).is_some() {
            train.condition.assistance = Assistance::Coming;
        }
        OfferedTrain {
            train,
            way: in_turn.way,
            is_welcome: in_turn.way.is_some_and(|way| offer.is_welcome_by(way)),
            awaits_welcome: self.awaits_welcome(in_turn),
            asks_for_line: offer.asks_for_line,
        }
    }

    /// Takes the station's answer: one of the open offers is welcome, or for now none is.
    pub fn answer_offers(&mut self, welcome: Option<Welcome>) {
        match welcome {
            Some(welcome) => self.take_welcome(&welcome),
            None => self.decline_open_offers(),
        }
    }

    fn decline_open_offers(&mut self) {
        let again = if self.is_jammed() {
            self.now.next_multiple(OFFER_PERIOD_IN_A_JAM)
        } else {
            self.now + OFFERED_AGAIN_AFTER
        };
        for in_turn in self.offers_in_turn() {
            if self.awaits_welcome(in_turn) {
                self.offers.due[in_turn.offer].declined_until = again;
            }
        }
    }

    fn take_welcome(&mut self, welcome: &Welcome) {
        let is_meant = |in_turn: &OfferInTurn| self.offers.due[in_turn.offer].service.id == welcome.train;
        let Some(in_turn) = self.offers_in_turn().into_iter().find(is_meant) else { return };
        match welcome.track {
            Some(track) => self.make_ready(in_turn.offer, track),
            None => {
                self.offers.due[in_turn.offer].welcome_on = in_turn.line();
                self.report_far_ends();
            }
        }
    }

    /// Stands a train that starts here on its track. What has no room there comes into view as the train draws out.
    pub(super) fn make_ready(&mut self, offer: OfferIndex, track: SectionId) {
        let service = self.offers.remove(offer).service;
        let layout = &*self.layout;
        let direction = service.starting_direction(layout, track);
        let nodes = layout.nodes_along(track, direction);
        let tail_offset = Service::room_for_making_up(layout, track) - service.length();
        let body = Body::along(layout, &nodes, direction, tail_offset, service.length());
        self.add_train(Train::starting_here(layout, service, body));
    }
}
