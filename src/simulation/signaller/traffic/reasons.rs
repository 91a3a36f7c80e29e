//! Why a train waits.
//!
//! Lessons use this to tell whether a delay had a cause, and `simulate` to explain a train that is left over.

use super::Traffic;
use crate::railway::field::{Service, TrainId};
use crate::simulation::signaller::duty::Duty;
use crate::simulation::signaller::plan::{Choice, Planner, Position, TrainRef};
use crate::simulation::signaller::view::{is_halted, service_of};
use crate::simulation::signaller::wait::WaitReason;

impl Traffic<'_> {
    /// Why a train cannot be signalled on now. None where it can.
    pub fn wait_of(&self, id: &TrainId) -> Option<WaitReason> {
        let Some(index) = self.view.trains.iter().position(|train| train.id == *id) else {
            return self.wait_of_offer(id);
        };
        let train = &self.view.trains[index];
        let service = match service_of(train) {
            Some(service) if !is_halted(train) => service,
            _ => return Some(WaitReason::Halted),
        };

        match self.duties.of(train) {
            Some(duty) if duty.routes_ahead(self.layout).next().is_some() => self.wait_within_duty(index, duty),
            _ => self.wait_for_next_movement(index, service),
        }
    }

    fn wait_within_duty(&self, index: TrainRef, duty: &Duty) -> Option<WaitReason> {
        if let Some(key) = duty.routes_ahead(self.layout).find_map(|route| self.view.cap_against_route(route)) {
            return Some(WaitReason::Capped(key));
        }
        if self.view.hinders(&duty.movement) {
            return Some(WaitReason::Fault);
        }
        let route = duty.routes_ahead(self.layout).find(|route| self.view.must_wait_for(*route))?;
        Some(self.wait_for_route(index, route))
    }

    /// A train has cause to wait only if something speaks against each of its choices. The cheapest gives the reason.
    fn wait_for_next_movement(&self, index: TrainRef, service: &Service) -> Option<WaitReason> {
        let Some(position) = self.position_of(index, service) else { return self.wait_in_party(index, service) };
        let Some((cheapest, others)) = position.choices.split_first() else {
            return Some(self.why_no_way(&position, service));
        };
        let wait = self.wait_for_choice(index, cheapest)?;
        let has_other_way = others.iter().any(|choice| self.wait_for_choice(index, choice).is_none());
        if has_other_way { None } else { Some(wait) }
    }

    fn wait_for_choice(&self, index: TrainRef, choice: &Choice) -> Option<WaitReason> {
        if let Some(obstacle) = self.obstacle(index, choice) {
            return Some(obstacle);
        }
        if let Some(shut_in) = self.shut_in_by(index, choice.then.as_deref()) {
            return Some(WaitReason::WouldJam(self.view.trains[shut_in].id.clone()));
        }
        if self.view.hinders(&choice.movement) { Some(WaitReason::Fault) } else { None }
    }

    /// Plans the train as if no vehicles had been left about, and names the first that lie on its cheapest way.
    fn why_no_way(&self, position: &Position, service: &Service) -> WaitReason {
        if position.stand.nodes.is_empty() {
            return WaitReason::NoWay;
        }
        let closures = self.view.planned_closures();
        let unhindered = Planner::default().position(self.layout, &closures, service, position.stand.clone());

        let mut next_choice = unhindered.choices.first();
        while let Some(choice) = next_choice {
            let mut outside_timetable = self.view.trains.iter().filter(|train| service_of(train).is_none());
            if let Some(vehicles) = outside_timetable.find(|train| choice.needs.meets(&self.view.blocked_by(train))) {
                return WaitReason::TrainInTheWay(vehicles.id.clone());
            }
            next_choice = choice.then.as_ref().and_then(|position| position.choices.first());
        }
        WaitReason::NoWay
    }
}
