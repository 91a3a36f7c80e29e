//! The trains of the timetable before they are on the track.

use std::sync::{Arc, OnceLock};
use std::time::Duration;

use crate::base::{Time, saved};
use crate::layout::{Direction, Layout, LineId, NeighbourId, Table, WayIn};
use crate::railway::field::Field;
use crate::railway::field::train_id::TrainId;
use crate::railway::field::trains::{Doing, Service, TrainView};
use crate::railway::field::units::{Millimetres, Speed};
use crate::railway::indications::{Reason, Refusal};

/// What a train loses on its way in against running at line speed, by slow points and by braking.
const RUNNING_MARGIN: Duration = Duration::from_secs(45);
/// How long before its departure a train that starts here stands ready in its siding.
const FETCHING_TIME: Duration = Duration::from_secs(8 * 60);

index_vec::define_index_type! {
    /// An offer's place among those that are due. It holds only until one of them is removed.
    pub(in crate::railway::field) struct OfferIndex = usize;
}

/// All trains that are not on the track yet.
#[derive(Clone, Debug)]
pub(in crate::railway::field) struct Offers {
    /// In the order in which the trains set off. It is shared, so that the field is cheap to clone.
    pub(super) timetable: Arc<[Offer]>,
    /// The same as it is saved, once that has been asked for.
    pub(super) saved_timetable: OnceLock<Arc<Vec<SavedOffer>>>,
    /// For how many trains of `timetable` the time to set off has come.
    pub(super) offered_count: usize,
    /// For each [queue](super::queues) that holds some of those back, the position in `timetable` of the first.
    pub(super) first_held_back: Vec<usize>,
    /// The trains that are offered, the earliest first.
    pub due: Table<OfferIndex, Offer>,
}

saved! {
    /// An [`Offer`] as it is saved.
    pub(crate) struct SavedOffer {
        pub(super) service: Service,
    } with defaults {
        pub(super) sets_off: Time,
        pub(super) detained: bool,
        pub(super) welcome_on: Option<LineId>,
        pub(super) declined_until: Time,
        pub(super) asks_for_line: bool,
    }
}

/// A train that is not on the track yet.
#[derive(Clone, Debug)]
pub(in crate::railway::field) struct Offer {
    pub service: Service,
    /// When it must leave its neighbour, or its siding, to be at the station on time.
    pub(super) sets_off: Time,
    /// The ways by which it can come, the usual one first. Empty for a train that starts here.
    pub ways: Vec<WayIn>,
    /// The instructor keeps it where it is.
    pub is_detained: bool,
    /// The line on which it is welcome.
    pub welcome_on: Option<LineId>,
    /// It was not welcome, and is not offered again before this.
    pub declined_until: Time,
    /// Its neighbour has telephoned to ask for the line.
    pub asks_for_line: bool,
}

impl Offer {
    pub(super) fn new(layout: &Layout, service: Service) -> Self {
        let ways = match service.from {
            Some(neighbour) => layout.ways_in(neighbour, service.to),
            None => Vec::new(),
        };
        let time_to_platform = match ways.first() {
            Some(usual) => running_time(layout, usual.distance) + RUNNING_MARGIN,
            None => FETCHING_TIME,
        };
        Self {
            sets_off: service.first_booked_time() + service.lateness - time_to_platform,
            service,
            ways,
            is_detained: false,
            welcome_on: None,
            declined_until: Time::default(),
            asks_for_line: false,
        }
    }

    pub fn is_welcome_by(&self, way: WayIn) -> bool {
        self.welcome_on == Some(way.line)
    }

    /// The train as it waits to come by `way`. Without a way, it is merely due.
    pub fn view(&self, layout: &Layout, way: Option<WayIn>) -> TrainView {
        let doing = match way {
            Some(way) => Doing::WaitingForLine(way.line),
            None => Doing::Due,
        };
        let direction = match self.ways.first() {
            Some(usual) => layout.lines[usual.line].outward.opposite(),
            None => Direction::East,
        };
        TrainView { doing, direction, is_detained: self.is_detained, ..TrainView::due(self.service.clone()) }
    }
}

/// How long a distance takes at line speed.
pub(super) fn running_time(layout: &Layout, distance: Millimetres) -> Duration {
    Speed::from_kmh(layout.rules.speed).time_to_cover(distance)
}

impl Offers {
    pub fn new(layout: &Layout, services: &[Service]) -> Self {
        let offers = services
            .iter()
            .filter(|service| !service.is_formed_here())
            .map(|service| Offer::new(layout, service.clone()));
        Self::with_none_due(offers.collect())
    }

    fn with_none_due(mut offers: Vec<Offer>) -> Self {
        offers.sort_by_key(|offer| offer.sets_off);
        Self {
            timetable: offers.into(),
            saved_timetable: OnceLock::new(),
            offered_count: 0,
            first_held_back: Vec::new(),
            due: Table::new(),
        }
    }

    /// Every train that is not on the track yet.
    pub(super) fn all(&self) -> impl Iterator<Item = &Offer> {
        self.due.iter().chain(self.held_back()).chain(self.upcoming())
    }

    /// The trains whose time to set off has not come, the next first.
    pub(super) fn upcoming(&self) -> &[Offer] {
        &self.timetable[self.offered_count..]
    }

    /// The times at which a train is offered, for the first time or again.
    pub fn timers(&self) -> impl Iterator<Item = Time> + '_ {
        let again = self.due.iter().map(|offer| offer.declined_until);
        let next_upcoming = self.upcoming().first().map(|offer| offer.sets_off);
        again.chain(next_upcoming)
    }

    pub fn have_all_set_off(&self) -> bool {
        self.due.is_empty() && self.upcoming().is_empty()
    }

    pub(super) fn offer_those_due(&mut self, now: Time) {
        while self.upcoming().first().is_some_and(|next| next.sets_off <= now) {
            self.enqueue_next();
        }
    }

    /// Whether the time to set off has come for a train of that name.
    pub fn is_waiting(&self, typed: &TrainId) -> bool {
        self.due.iter().chain(self.held_back()).any(|offer| offer.service.id.answers_to(typed))
    }

    /// The train that a person means by that name, among those that are offered.
    pub(super) fn find_due(&self, typed: &TrainId) -> Option<OfferIndex> {
        self.due.position(|offer| offer.service.id.answers_to(typed))
    }

    /// Offers a train ahead of all others.
    pub fn put_first(&mut self, layout: &Layout, service: Service) {
        let offer = Offer { sets_off: Time::default(), ..Offer::new(layout, service) };
        self.due.insert(OfferIndex::new(0), offer);
    }

    /// Drops a train that is waiting to be sent.
    pub fn cancel(&mut self, id: &TrainId) -> Result<(), Refusal> {
        if let Some(index) = self.find_due(id) {
            self.remove(index);
        } else if self.is_waiting(id) {
            self.take_out(id);
        } else {
            return Err(Reason::TrainUnknown.into());
        }
        Ok(())
    }

    /// Takes a train out of the timetable. As with [`Self::change`], the others are offered afresh.
    pub(super) fn take_out(&mut self, id: &TrainId) -> Option<Offer> {
        let mut offers: Vec<Offer> = self.all().cloned().collect();
        let position = offers.iter().position(|offer| offer.service.id.answers_to(id))?;
        let offer = offers.remove(position);
        *self = Self::with_none_due(offers);
        Some(offer)
    }

    pub fn set_detained(&mut self, id: &TrainId, is_detained: bool) -> Result<(), Refusal> {
        self.change(id, |offer| offer.is_detained = is_detained)
    }

    /// Changes a train that has not yet set off, which then needs a new welcome.
    ///
    /// That may change its place in the order. So all trains go back into the timetable, and those that are still due
    /// are offered afresh by [`Self::offer_those_due`].
    pub(super) fn change(&mut self, id: &TrainId, change: impl FnOnce(&mut Offer)) -> Result<(), Refusal> {
        let mut offers: Vec<Offer> = self.all().cloned().collect();
        let Some(offer) = offers.iter_mut().find(|offer| offer.service.id.answers_to(id)) else {
            return Err(Reason::TrainUnknown.into());
        };
        offer.welcome_on = None;
        change(offer);
        *self = Self::with_none_due(offers);
        Ok(())
    }
}

impl Field {
    /// Offers a train that no timetable has, at once.
    pub(in crate::railway::field) fn add_extra_train(
        &mut self,
        id: &TrainId,
        from: NeighbourId,
        to: NeighbourId,
    ) -> Result<(), Refusal> {
        self.check_name_is_free(id)?;
        let offer = Offer::new(&self.layout, Service::extra(id, from, to));
        if offer.ways.is_empty() {
            return Err(Reason::NoRoute.on_both(from, to));
        }
        self.offers.due.push(offer);
        Ok(())
    }

    /// Has a train that is not on the track yet set off that much later.
    pub(in crate::railway::field) fn delay(&mut self, id: &TrainId, span: Duration) -> Result<(), Refusal> {
        if self.find_train(id).is_some() {
            return Err(Reason::TrainCannot.into());
        }
        if self.delay_unformed(id, span) {
            return Ok(());
        }
        let now = self.now;
        self.offers.change(id, |offer| offer.sets_off = offer.sets_off.max(now) + span)
    }

    /// Whether further trains queue behind those that are offered.
    pub fn is_jammed(&self) -> bool {
        !self.offers.first_held_back.is_empty()
    }

    /// The trains at the fronts of the queues.
    pub(in crate::railway::field) fn offered_trains(&self) -> impl Iterator<Item = TrainView> + '_ {
        self.offers.due.iter().map(|offer| offer.view(&self.layout, self.choose_way_in(offer)))
    }

    /// The overdue trains behind those. There may be any number of them.
    pub fn held_back_trains(&self) -> impl Iterator<Item = TrainView> + '_ {
        self.offers.held_back().map(|offer| offer.view(&self.layout, self.choose_way_in(offer)))
    }

    /// The trains of the timetable whose time to set off has not come, the next first.
    pub fn upcoming_trains(&self) -> impl Iterator<Item = TrainView> + '_ {
        self.offers.upcoming().iter().map(|offer| offer.view(&self.layout, None))
    }
}
