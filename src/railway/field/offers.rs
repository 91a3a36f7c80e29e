//! The trains of the timetable before they are on the track.
//!
//! When its time has come a train is *offered*. A neighbour sends it, or the shunters make it ready, only once it is
//! *welcome*: the station must be able to deal with it beside those that it has.

use std::sync::Arc;
use std::time::Duration;

use super::body::Body;
use super::driver::{Call, Mode, Train, from_kmh};
use super::{Doing, Field, Progress, Service, TrainId, TrainView};
use crate::base::{Time, same_name};
use crate::layout::{Direction, Layout, LineId, NeighbourId, SectionId, WayIn};
use crate::railway::indications::{Reason, Refusal};

/// What a train loses on its way in against running at line speed, by slow points and by braking.
const RUNNING_MARGIN: Duration = Duration::from_secs(45);
/// How long before its departure a train that starts here stands ready in its siding.
const FETCHING: Duration = Duration::from_secs(8 * 60);
/// How soon a train that is not welcome is offered again.
const OFFERED_AGAIN: Duration = Duration::from_secs(4);

#[derive(Clone, Debug)]
pub(super) struct Offers {
    /// The timetable in the order in which its trains set off, and how many have been offered.
    timetable: Arc<[Offer]>,
    taken: usize,
    /// Trains whose time has come.
    pub due: Vec<Offer>,
}

#[derive(Clone, Debug)]
pub(super) struct Offer {
    sets_off: Time,
    pub detained: bool,
    pub service: Service,
    /// Empty for a train that starts here.
    pub ways: Vec<WayIn>,
    /// The line on which it is welcome.
    pub welcome: Option<LineId>,
    /// It is not offered again before this.
    declined_until: Time,
    /// Its neighbour has telephoned to ask for the line.
    pub asks_for_line: bool,
}

/// A train that is next to be sent on its line, or that is to be made ready here.
#[derive(Clone, Debug)]
pub(crate) struct Offered {
    pub train: TrainView,
    pub way: Option<WayIn>,
    pub is_welcome: bool,
    pub awaits_welcome: bool,
    pub asks_for_line: bool,
}

/// The station's answer that it can take a train.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Welcome {
    pub train: TrainId,
    /// Where a train that starts here is to be made ready.
    pub track: Option<SectionId>,
}

impl Offer {
    fn new(layout: &Layout, service: Service) -> Self {
        let ways = service.from.map(|from| layout.ways_in(from, service.to)).unwrap_or_default();
        let lead = ways.first().map_or(FETCHING, |way| running_time(layout, way.distance) + RUNNING_MARGIN);
        Self {
            sets_off: service.due() + service.lateness - lead,
            detained: false,
            service,
            ways,
            welcome: None,
            declined_until: Time::default(),
            asks_for_line: false,
        }
    }

    fn view(&self, layout: &Layout, doing: Doing) -> TrainView {
        TrainView {
            id: self.service.id.clone(),
            class: self.service.class,
            service: Some(self.service.clone()),
            doing,
            direction: self.ways.first().map_or(Direction::East, |way| layout.lines[way.line].outward.opposite()),
            nodes: Vec::new(),
            metres: self.service.metres,
            kmh: 0,
            engine: true,
            shunting: false,
            is_made_up: true,
            progress: Progress::Coming,
            order_to_pass: None,
            on_sight: false,
            ordered_kmh: None,
            kicked_to: None,
            detained: self.detained,
        }
    }
}

/// How long so many millimetres take at line speed.
pub(super) fn running_time(layout: &Layout, distance: i64) -> Duration {
    Duration::from_secs((distance / from_kmh(layout.rules.speed)) as u64)
}

impl Offers {
    pub fn new(layout: &Layout, services: &[Service]) -> Self {
        let mut timetable: Vec<Offer> = services.iter().map(|service| Offer::new(layout, service.clone())).collect();
        timetable.sort_by_key(|offer| offer.sets_off);
        Self { timetable: timetable.into(), taken: 0, due: Vec::new() }
    }

    pub fn timers(&self) -> impl Iterator<Item = Time> + '_ {
        let next = self.timetable.get(self.taken).map(|offer| offer.sets_off);
        next.into_iter().chain(self.due.iter().map(|offer| offer.declined_until))
    }

    pub fn is_idle(&self) -> bool {
        self.due.is_empty() && self.taken == self.timetable.len()
    }

    pub fn take_up_due(&mut self, now: Time) {
        while let Some(offer) = self.timetable.get(self.taken).filter(|offer| offer.sets_off <= now) {
            self.due.push(offer.clone());
            self.taken += 1;
        }
    }

    /// Whether a train of that name was waiting to be sent.
    pub fn cancel(&mut self, name: &str) -> bool {
        let place = self.due.iter().position(|offer| same_name(&offer.service.id, name));
        place.map(|place| self.due.remove(place)).is_some()
    }

    /// Changes a train that has not yet set off, and puts it in its new place in the order.
    pub fn change(&mut self, name: &str, change: impl FnOnce(&mut Offer)) -> Result<(), Refusal> {
        let mut offers = [&self.due, &self.timetable[self.taken..]].concat();
        let offer = offers.iter_mut().find(|offer| same_name(&offer.service.id, name));
        let offer = offer.ok_or(Reason::TrainUnknown)?;
        offer.welcome = None;
        change(offer);
        offers.sort_by_key(|offer| offer.sets_off);
        *self = Self { timetable: offers.into(), taken: 0, due: Vec::new() };
        Ok(())
    }
}

impl Field {
    pub(super) fn add_extra_train(&mut self, name: &str, from: NeighbourId, to: NeighbourId) -> Result<(), Refusal> {
        self.check_name_is_free(name)?;
        let offer = Offer::new(&self.layout, Service::extra(&TrainId::new(name), from, to));
        if offer.ways.is_empty() {
            return Err(Reason::NoRoute.on_both(from, to));
        }
        self.offers.due.push(offer);
        Ok(())
    }

    pub(super) fn delay(&mut self, name: &str, span: Duration) -> Result<(), Refusal> {
        if self.trains.iter().any(|train| same_name(&train.id, name)) {
            return Err(Reason::TrainCannot.into());
        }
        let now = self.now;
        self.offers.change(name, |offer| offer.sets_off = offer.sets_off.max(now) + span)
    }

    /// The places of the offers whose turn it is, each with its line: the first of each line, and all that start here.
    /// A train waits for an earlier one of its name to go, so that an order never reaches the wrong driver.
    pub(super) fn next_in_turn(&self) -> Vec<(usize, Option<WayIn>)> {
        let mut next: Vec<(usize, Option<WayIn>)> = Vec::new();
        for (place, offer) in self.offers.due.iter().enumerate().filter(|(_, offer)| !offer.detained) {
            let way = self.way_for(offer);
            let is_behind_another =
                way.is_some_and(|way| next.iter().any(|(_, it)| it.is_some_and(|it| it.line == way.line)));
            let has_namesake = || {
                let earlier = self.offers.due[..place].iter().map(|other| &other.service);
                let mut services = self.trains.iter().filter_map(|train| train.service.as_ref()).chain(earlier);
                services.any(|service| same_name(&service.id, &offer.service.id))
            };
            if !is_behind_another && !has_namesake() {
                next.push((place, way));
            }
        }
        next
    }

    /// A train that needs the signaller's consent is the signaller's to let in.
    fn awaits_welcome(&self, offer: &Offer, way: Option<WayIn>) -> bool {
        let is_open_question = |way: WayIn| {
            way.consent.is_none() && offer.welcome != Some(way.line) && !self.has_train_just_sent(way.line)
        };
        offer.declined_until <= self.now && way.is_none_or(is_open_question)
    }

    pub fn is_any_offer_open(&self) -> bool {
        self.next_in_turn().into_iter().any(|(place, way)| self.awaits_welcome(&self.offers.due[place], way))
    }

    pub fn next_offers(&self) -> Vec<Offered> {
        let offered = |(place, way): (usize, Option<WayIn>)| {
            let offer = &self.offers.due[place];
            Offered {
                train: offer.view(&self.layout, way.map_or(Doing::Due, |way| Doing::WaitingForLine(way.line))),
                way,
                is_welcome: way.is_some_and(|way| offer.welcome == Some(way.line)),
                awaits_welcome: self.awaits_welcome(offer, way),
                asks_for_line: offer.asks_for_line,
            }
        };
        self.next_in_turn().into_iter().map(offered).collect()
    }

    /// Takes the station's answer: one of the open offers is welcome, or for now none is.
    pub fn answer_offers(&mut self, welcome: Option<Welcome>) {
        for (place, way) in self.next_in_turn() {
            let offer = &self.offers.due[place];
            match &welcome {
                None if self.awaits_welcome(offer, way) => {
                    self.offers.due[place].declined_until = self.now + OFFERED_AGAIN
                }
                Some(Welcome { train, track: Some(track) }) if *train == offer.service.id => {
                    return self.make_ready(place, *track);
                }
                Some(Welcome { train, .. }) if *train == offer.service.id => {
                    self.offers.due[place].welcome = way.map(|way| way.line);
                    return self.report_far_ends();
                }
                _ => {}
            }
        }
    }

    /// Stands a train that starts here on its track. What has no room there comes into view as the train draws out.
    fn make_ready(&mut self, place: usize, track: SectionId) {
        let layout = self.layout.clone();
        let service = self.offers.due.remove(place).service;
        let direction = service.starting_direction(&layout, track);
        let tail = Service::room_for_making_up(&layout, track) - service.length();
        let body = Body::along(&layout, &layout.nodes_along(track, direction), direction, tail, service.length());
        self.add_train(Train::serving(&layout, service, body, Mode::Shunt, Call::Fetching));
    }

    pub(super) fn offered_trains(&self) -> impl Iterator<Item = TrainView> + '_ {
        let doing = |offer: &Offer| self.way_for(offer).map_or(Doing::Due, |way| Doing::WaitingForLine(way.line));
        self.offers.due.iter().map(move |offer| offer.view(&self.layout, doing(offer)))
    }

    /// The trains of the timetable that have not yet set off, the next first.
    pub fn due_trains(&self) -> impl Iterator<Item = TrainView> + '_ {
        self.offers.timetable[self.offers.taken..].iter().map(|offer| offer.view(&self.layout, Doing::Due))
    }
}
