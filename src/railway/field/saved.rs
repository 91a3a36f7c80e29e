//! The field as it is saved, and bringing it back from there.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Field;
use super::equipment::SavedEquipment;
use super::errands::{Errands, SavedErrands};
use super::incidents::Incidents;
use super::neighbours::{NeighbourConditions, Neighbours, Offers, SavedNeighbours, SavedOffer};
use super::telephone::OrderBook;
use super::trains::{LONG_LAY_OVER, SavedTrain, Service, Train};
use super::units::TICK;
use super::workings::OpenWorking;
use crate::base::{Misfit, Time};
use crate::layout::Layout;
use crate::railway::wiring::Controls;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct SavedField {
    /// When the trains are next moved; none while all stand still.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub next_tick: Option<Time>,
    pub trains: Vec<SavedTrain>,
    /// The trains that come from the neighbours or start here, in the order in which they set off.
    pub timetable: Arc<Vec<SavedOffer>>,
    pub neighbours: SavedNeighbours,
    pub equipment: SavedEquipment,
    pub errands: SavedErrands,
    #[serde(default)]
    pub incidents: Incidents,
    #[serde(default)]
    pub orders: OrderBook,
    #[serde(default)]
    pub workings: Vec<OpenWorking>,
}

impl SavedField {
    pub fn conditions(&self) -> &NeighbourConditions {
        self.neighbours.conditions()
    }

    /// The trains of the timetable that are on the track or still to come.
    pub fn services(&self) -> impl Iterator<Item = &Service> {
        let on_track = self.trains.iter().filter_map(SavedTrain::service);
        on_track.chain(self.neighbours.offers_in(&self.timetable).map(SavedOffer::service))
    }

    /// The trains that have yet to be formed of the vehicles of those.
    pub fn unformed(&self) -> Vec<Service> {
        let mut workings = self.workings.clone();
        for working in self.services().filter_map(Service::working_fed) {
            if !workings.iter().any(|open| open.working == *working) {
                workings.push(OpenWorking::new(working.clone()));
            }
        }
        workings.iter().flat_map(OpenWorking::unformed).cloned().collect()
    }

    /// Forgets the trains of the timetable that have been, and those that set off after `last`.
    pub fn cut_timetable(&mut self, last: Time) {
        // Vehicles would wait for ever for a feeder that is forgotten.
        let mut last = last;
        for feeder in self.services().filter(|it| it.first_booked_time() <= last + LONG_LAY_OVER).collect::<Vec<_>>() {
            let partners = feeder.working_fed().filter(|it| it.feeders.len() > 1).map(|it| &it.feeders);
            last = partners.into_iter().flatten().map(|it| it.first_booked_time() + it.lateness).fold(last, Time::max);
        }
        self.timetable = Arc::new(self.neighbours.cut_timetable(&self.timetable, last));
    }

    /// Leaves out what changes with every tick: the time of the next one, and where the moving trains are.
    pub fn leave_out_motion(&mut self) {
        self.next_tick = None;
        self.neighbours.forget_declines();
        for train in &mut self.trains {
            train.leave_out_motion();
        }
    }

    /// Has the drivers look about them at the first tick after `now`.
    pub fn wake_drivers(&mut self, now: Time) {
        self.next_tick = Some(now.next_multiple(TICK));
    }
}

impl Field {
    pub fn save(&self) -> SavedField {
        let Self {
            layout: _,
            now: _,
            next_tick,
            trains,
            offers,
            neighbours,
            errands,
            incidents,
            order_book,
            workings,
            // `save_equipment` has these.
            is_daylight: _,
            motors: _,
            circuits: _,
            barriers: _,
            faults: _,
            failed_posts: _,
            // The layout gives these.
            unsignalled_ends: _,
            // These are taken within the instant in which they arise.
            reports: _,
            news: _,
        } = self;
        SavedField {
            next_tick: *next_tick,
            trains: trains.iter().map(Train::save).collect(),
            timetable: offers.saved_timetable(),
            neighbours: neighbours.save(offers),
            equipment: self.save_equipment(),
            errands: errands.save(),
            incidents: incidents.clone(),
            orders: order_book.clone(),
            workings: workings.clone(),
        }
    }

    /// `controls` are those of the interlocking that was saved with the field.
    pub fn restore(layout: Arc<Layout>, saved: SavedField, now: Time, controls: &Controls) -> Result<Self, Misfit> {
        let conditions = saved.conditions().clone();
        let seed = conditions.seed;
        let SavedField { next_tick, trains, timetable, neighbours, equipment, errands, incidents, orders, workings } =
            saved;
        for open in &workings {
            open.check()?;
        }

        let mut field = Self::new(layout.clone(), &[], conditions, &[], &[], now);
        field.incidents = incidents;
        field.order_book = orders;
        field.workings = workings;
        for train in trains {
            field.add_train(Train::restore(&layout, train)?);
        }
        field.next_tick = next_tick.map(|tick| tick.max(now));
        field.offers = Offers::restore(&layout, timetable, &neighbours)?;
        field.neighbours = Neighbours::restore(&layout, neighbours);
        field.errands = Errands::restore(seed, errands);
        field.restore_equipment(equipment, controls);
        Ok(field)
    }
}
