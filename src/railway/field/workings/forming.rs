//! Making trains of the vehicles that a working has brought.

use super::open::{LATE_FORMING_LEAD, Unformed};
use crate::base::Time;
use crate::railway::field::Field;
use crate::railway::field::news::{Happening, News};
use crate::railway::field::trains::{Authority, CallStage, Doing, DrivingMode, Service, TrainIndex};

impl Field {
    /// Forms the trains of a working whose turn has come, and gives up those that will never have vehicles.
    pub(super) fn form_trains(&mut self, place: usize) {
        while let Some(next) = self.workings[place].unformed.first() {
            if self.is_past_hope(place, next) {
                let cancelled = self.workings[place].unformed.remove(0).service.id;
                self.news.push(News::Train(cancelled, Happening::Cancelled));
            } else if self.can_form_in_sidings(place, next) {
                self.form_in_sidings(place);
            } else if let Some(rake) = self.rake_ready_for(place, next) {
                self.form_from_rake(place, rake);
            } else {
                return;
            }
        }
    }

    /// Until its time, other vehicles may yet be found for a train whose own have merely been taken for another.
    fn is_past_hope(&self, place: usize, next: &Unformed) -> bool {
        let open = &self.workings[place];
        let has_vehicles = open.has_begun() || open.stabled_metres > 0;
        let is_bare = !has_vehicles && !open.lacks_feeder_for(&next.service);
        let is_kept_from_others = open.has_lost_feeders_of(&next.service.id) && (has_vehicles || !is_bare);
        is_kept_from_others || (is_bare && next.leaves_at <= self.now)
    }

    fn is_time_to_form(&self, place: usize, next: &Unformed) -> bool {
        let open = &self.workings[place];
        !open.lacks_feeder_for(&next.service) && open.forming_time().is_some_and(|time| time <= self.now)
    }

    fn can_form_in_sidings(&self, place: usize, next: &Unformed) -> bool {
        let open = &self.workings[place];
        open.stabled_metres > 0 && !open.has_begun() && !next.is_detained && self.is_time_to_form(place, next)
    }

    fn form_in_sidings(&mut self, place: usize) {
        let open = &mut self.workings[place];
        let metres = open.share_of_next(open.stabled_metres);
        open.stabled_metres -= metres;
        let service = Service { metres, ..open.unformed.remove(0).service };
        self.offers.put_first(&self.layout, service);
    }

    /// The rake, if it stands ready with every feeder that has set off, and the next train's name is free.
    fn rake_ready_for(&self, place: usize, next: &Unformed) -> Option<TrainIndex> {
        let open = &self.workings[place];
        let index = self.rake_of(place).filter(|_| open.keeps_vehicles() && self.is_time_to_form(place, next))?;
        let rake = &self.trains[index];
        let is_at_rest = rake.call == CallStage::Forming && rake.is_standing() && !rake.has_had_mishap();
        let is_left_alone = rake.mode != DrivingMode::Shunt || next.leaves_at <= self.now + LATE_FORMING_LEAD;
        let is_whole = self.feeders_on_track(place).count() == 1 && rake.can_change_ends(&self.layout);
        let is_name_free = match self.find_train(&next.service.id) {
            Some(namesake) => namesake == index && open.feeders_to_come().next().is_none(),
            None => true,
        };
        (is_at_rest && is_left_alone && is_whole && is_name_free && !rake.is_detained).then_some(index)
    }

    /// Uncouples the next train. Where that has the rake's own name, the rest cannot keep it and is formed too.
    fn form_from_rake(&mut self, place: usize, rake: TrainIndex) {
        let mut portions = Vec::new();
        let mut is_name_taken = false;
        while !self.workings[place].unformed.is_empty() {
            let metres = self.workings[place].share_of_next(self.trains[rake].metres);
            let next = self.workings[place].unformed.remove(0);
            is_name_taken |= next.service.id.answers_to(&self.trains[rake].id);

            let side = next.service.exit_side(&self.layout).unwrap_or(self.trains[rake].body.direction);
            let is_all = metres == self.trains[rake].metres;
            let portion = if is_all { rake } else { self.part_off(rake, side, metres) };
            portions.push((portion, next));
            if is_all {
                self.hand_over(rake);
            }
            if is_all || !is_name_taken {
                break;
            }
        }
        for (portion, unformed) in portions {
            self.give_vehicles_to(place, unformed, portion);
        }
    }

    pub(super) fn give_vehicles_to(&mut self, place: usize, unformed: Unformed, vehicles: TrainIndex) {
        let ready_at = self.workings[place].ready_time_of(&unformed);
        let lateness = ready_at - unformed.service.first_booked_time();
        self.trains[vehicles].is_detained = unformed.is_detained;
        self.make_train_of(vehicles, Service { lateness, ..unformed.service }, ready_at);
    }

    /// At a platform the new train waits for its time. Anywhere else it is to be fetched, like any that starts here.
    pub(super) fn make_train_of(&mut self, vehicles: TrainIndex, service: Service, ready_at: Time) {
        let layout = &*self.layout;
        let train = &mut self.trains[vehicles];
        let exit_side = service.exit_side(layout);
        train.id = service.id.clone();
        train.class = service.class;
        train.has_engine = true;
        train.cab = None;
        train.service = Some(Service { metres: train.metres, ..service });
        train.authority = Authority::None;
        train.order_to_pass = None;
        train.ordered_speed = None;

        let track = train.track(layout);
        if train.platform_under(layout).is_some() {
            train.call = CallStage::Dwelling { until: ready_at.max(self.now) };
            train.stand_as_train(Doing::AtPlatform);
            if exit_side == Some(train.body.direction.opposite()) {
                train.change_ends(layout);
            }
        } else {
            train.call = CallStage::Fetching;
            train.doing = Doing::Standing;
            train.begin_shunting();
        }
        self.announce(vehicles, Happening::Formed(track));
        self.wake_drivers();
    }
}
