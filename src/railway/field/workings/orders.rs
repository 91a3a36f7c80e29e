//! What the signaller and the instructor can change in a working.

use std::sync::Arc;
use std::time::Duration;

use super::open::{FeederStage, Unformed};
use crate::layout::NeighbourId;
use crate::railway::field::Field;
use crate::railway::field::train_id::TrainId;
use crate::railway::field::trains::{CallStage, Class, Doing, Service, TURNING_TIME, TrainIndex, Working};
use crate::railway::indications::{Reason, Refusal};

/// Where a train is kept that has no vehicles yet.
#[derive(Clone, Copy)]
struct UnformedPlace {
    working: usize,
    turn: usize,
}

/// The signaller's orders.
impl Field {
    /// Has the vehicles of a train that ends here put away. The trains that it forms are fetched from the sidings.
    pub(in crate::railway::field) fn order_stabling(&mut self, id: &TrainId) -> Result<(), Refusal> {
        let service = match self.find_train(id) {
            Some(index) => self.trains[index].service.as_ref(),
            None => Some(self.offers.services().find(|it| it.id.answers_to(id)).ok_or(Reason::TrainUnknown)?),
        };
        let service = service.filter(|service| service.to.is_none()).ok_or(Reason::TrainCannot)?;
        if let Some(working) = service.working.clone() {
            let place = self.open_working(&working);
            self.workings[place].goes_by_sidings = true;
        }
        Ok(())
    }

    /// Makes a train of standing vehicles: an extra one for the neighbour `to`, or else one that a working awaits.
    pub(in crate::railway::field) fn order_forming(
        &mut self,
        vehicles: &TrainId,
        id: &TrainId,
        to: Option<NeighbourId>,
    ) -> Result<(), Refusal> {
        let index = self.find_train(vehicles).ok_or(Reason::TrainUnknown)?;
        self.check_can_form(index)?;
        if self.find_train(id) != Some(index) {
            self.check_name_is_free(id)?;
        }

        let booked = self.find_unformed(id);
        match (to, booked) {
            (Some(_), Some(_)) => return Err(Reason::TrainExists.into()),
            (None, None) => return Err(Reason::TrainUnknown.into()),
            (Some(to), None) => {
                self.hand_over(index);
                let service = Service { class: self.trains[index].stock_class(), ..Service::extra_from_here(id, to) };
                self.make_train_of(index, service, self.now + TURNING_TIME);
            }
            (None, Some(booked)) => {
                self.hand_over(index);
                self.form_out_of_turn(booked, index);
            }
        }
        Ok(())
    }

    fn check_can_form(&self, index: TrainIndex) -> Result<(), Refusal> {
        let train = &self.trains[index];
        if train.is_moving() {
            return Err(Reason::TrainMoving.into());
        }
        let is_spare = train.service.is_none() || (train.ends_here() && !train.call.is_bound_for_platform());
        let is_in_station = train.body.nodes.iter().any(|node| self.layout.section_of(*node).line.is_none());
        let is_fit = !train.has_had_mishap() && train.metres >= Class::Engine.usual_metres();
        if is_spare && is_in_station && is_fit && train.can_change_ends(&self.layout) {
            Ok(())
        } else {
            Err(Reason::TrainCannot.into())
        }
    }

    fn form_out_of_turn(&mut self, booked: UnformedPlace, vehicles: TrainIndex) {
        let unformed = self.workings[booked.working].unformed.remove(booked.turn);
        self.give_vehicles_to(booked.working, unformed, vehicles);
    }

    /// What is uncoupled from a rake by hand becomes the train of its length that leaves from that end, if any does.
    pub(in crate::railway::field) fn form_of_uncoupled(&mut self, rake: TrainIndex, portion: TrainIndex) {
        let train = &self.trains[rake];
        let has_arrived = matches!(train.call, CallStage::Dwelling { .. } | CallStage::Forming);
        let Some(working) = self.working_fed_by(train).filter(|_| has_arrived) else { return };
        let open = &self.workings[working];
        let rear = train.body.direction.opposite();
        let fits = |service: &Service| {
            service.metres == self.trains[portion].metres
                && service.exit_side(&self.layout) == Some(rear)
                && self.check_name_is_free(&service.id).is_ok()
        };
        let turn = open.unformed().position(fits);
        if let Some(turn) = turn.filter(|_| open.unformed.len() > 1) {
            self.form_out_of_turn(UnformedPlace { working, turn }, portion);
            self.trains[rake].stand_as_train(Doing::AtPlatform);
        }
    }
}

/// The instructor's orders for a train that is not on the track. Each returns whether it has found one to form.
impl Field {
    pub(in crate::railway::field) fn delay_unformed(&mut self, id: &TrainId, span: Duration) -> bool {
        let now = self.now;
        self.change_unformed(id, |unformed| unformed.leaves_at = unformed.leaves_at.max(now) + span)
    }

    pub(in crate::railway::field) fn detain_unformed(&mut self, id: &TrainId, is_detained: bool) -> bool {
        self.change_unformed(id, |unformed| unformed.is_detained = is_detained)
    }

    fn change_unformed(&mut self, id: &TrainId, change: impl FnOnce(&mut Unformed)) -> bool {
        // A feeder comes before the train that takes its number over.
        if self.offers.services().any(|service| service.id.answers_to(id)) {
            return false;
        }
        let Some(UnformedPlace { working, turn }) = self.find_unformed(id) else { return false };
        change(&mut self.workings[working].unformed[turn]);
        true
    }

    /// Drops a train that waits at its neighbour, or for its vehicles.
    pub(in crate::railway::field) fn cancel_train(&mut self, id: &TrainId) -> Result<(), Refusal> {
        let offered = self.offers.services().find(|service| service.id.answers_to(id)).cloned();
        let Some(service) = offered else {
            let UnformedPlace { working, turn } = self.find_unformed(id).ok_or(Reason::TrainUnknown)?;
            self.workings[working].unformed.remove(turn);
            return Ok(());
        };
        self.offers.cancel(id)?;
        if let Some(working) = service.working_fed() {
            let place = self.open_working(working);
            self.workings[place].set_stage(&service, FeederStage::Lost);
        }
        Ok(())
    }

    /// The next train of that name that has no vehicles yet. Its working is opened if need be.
    fn find_unformed(&mut self, id: &TrainId) -> Option<UnformedPlace> {
        let is_meant = |service: &Service| service.id.answers_to(id);
        if !self.workings.iter().any(|open| open.unformed().any(is_meant)) {
            let forms_it = |working: &&Arc<Working>| working.formed.iter().any(is_meant);
            let working = self.offers.services().filter_map(Service::working_fed).find(forms_it)?.clone();
            self.open_working(&working);
        }
        let mut workings = self.workings.iter().enumerate();
        workings.find_map(|(working, open)| Some(UnformedPlace { working, turn: open.unformed().position(is_meant)? }))
    }
}
