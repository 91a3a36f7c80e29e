//! Which train is promised a movement next, and which movement that is.

use std::time::Duration;

use super::Traffic;
use crate::layout::ControlKind;
use crate::railway::field::{Service, TrainView};
use crate::simulation::signaller::GLANCE_INTERVAL;
use crate::simulation::signaller::duty::Duty;
use crate::simulation::signaller::plan::{Choice, Forecast, MovementKind, Position, TrainRef};
use crate::simulation::signaller::view::service_of;

/// What a fault on the way adds to the plan's cost of a choice, in diverging points.
const FAULT_COST: i64 = 400;
/// In a jam most trains wait in vain, and weighing their choices is costly. So they get their turn only this often.
const TURNS_IN_A_JAM: Duration = Duration::from_secs(10);

impl Traffic<'_> {
    /// The next duty to promise, if any train needs and can have one.
    pub fn next_duty(&self) -> Option<Duty> {
        if self.is_choice_left_to_a_person() {
            return None;
        }
        // Trains that are leaving come first, since they make room.
        let trains = self.view.trains.iter().enumerate();
        let leaving = trains.clone().filter(|(_, train)| train.has_called());
        let coming = trains.filter(|(_, train)| !train.has_called());
        leaving.chain(coming).find_map(|(index, train)| self.duty_for(index, train))
    }

    /// At a frame that several people work, whoever has the release keys chooses the routes.
    fn is_choice_left_to_a_person(&self) -> bool {
        let release_key = self.layout.frame.controls_of_kind(ControlKind::Release).next();
        release_key.is_some_and(|key| self.view.interlocking.is_worked_by_person(key))
    }

    fn duty_for(&self, index: TrainRef, train: &TrainView) -> Option<Duty> {
        if self.awaits_turn_in_jam(train) {
            return None;
        }
        let service = service_of(train)?;
        if !self.is_due(train, service) || self.lets_neighbour_go(index) {
            return None;
        }
        // Looking at the other trains is costly, and is put off until this one has a movement that could be made now.
        let alone = self.position_after_duty(train, service)?;
        if alone.is_workable() && !alone.choices.iter().any(|choice| self.can_take_up(train, choice)) {
            return None;
        }

        let position = self.position_of(index, service)?;
        let choice = self.best_choice(index, train, &position)?;
        self.duty_of_choice(train, service, &position, choice)
    }

    fn awaits_turn_in_jam(&self, train: &TrainView) -> bool {
        let until_next_turn = self.view.now.next_multiple(TURNS_IN_A_JAM) - self.view.now;
        let is_waiting = train.kmh == 0 && self.duties.of(train).is_none();
        self.view.is_jammed && is_waiting && until_next_turn > GLANCE_INTERVAL
    }

    /// The cheapest choice that is timely, free and safe.
    fn best_choice<'p>(&self, index: TrainRef, train: &TrainView, position: &'p Position) -> Option<&'p Choice> {
        let mut choices: Vec<&Choice> =
            position.choices.iter().filter(|choice| self.can_take_up(train, choice)).collect();
        choices.retain(|choice| self.obstacle(index, choice).is_none());
        choices.sort_by_cached_key(|choice| choice.cost + self.cost_of_faults(choice));
        choices.into_iter().find(|choice| self.shut_in_by(index, choice.then.as_deref()).is_none())
    }

    /// Whether a train could take up a choice now, if the station were empty.
    fn can_take_up(&self, train: &TrainView, choice: &Choice) -> bool {
        self.follows_on(train, choice) && self.is_time_for(train, choice)
    }

    /// A train at rest is free to choose. One that moves or has a duty can only go straight on, as a train.
    fn follows_on(&self, train: &TrainView, choice: &Choice) -> bool {
        let next = &choice.movement;
        let goes_on_from = |direction, kind| {
            direction == next.direction && kind == MovementKind::Train && next.kind == MovementKind::Train
        };
        match self.duties.of(train) {
            Some(duty) => goes_on_from(duty.movement.direction, duty.movement.kind),
            None if train.kmh > 0 => goes_on_from(train.direction, MovementKind::of(train)),
            None => true,
        }
    }

    /// A choice costs more if a fault hinders it, and again if faults hinder every way on after it.
    fn cost_of_faults(&self, choice: &Choice) -> i64 {
        let is_hindered = |choice: &Choice| self.view.hinders(&choice.movement);
        let mut cost = 0;
        if is_hindered(choice) {
            cost += FAULT_COST;
        }
        if let Some(next) = &choice.then
            && !next.choices.is_empty()
            && next.choices.iter().all(is_hindered)
        {
            cost += FAULT_COST;
        }
        cost
    }

    /// The train's duty with this choice added to it.
    fn duty_of_choice(
        &self,
        train: &TrainView,
        service: &Service,
        position: &Position,
        choice: &Choice,
    ) -> Option<Duty> {
        let movement = &choice.movement;
        let must_reverse = movement.direction != position.stand.direction;
        let from = if must_reverse { position.stand.reversed() } else { position.stand.clone() };

        let mut duty = Duty::new(train, Forecast { layout: self.layout, service, from: &from, movement })?;
        // A train that is still rolling to a stand astride its signal must not count as having entered the route.
        if movement.begins_astride(self.layout) {
            duty.has_started = false;
        }
        match self.duties.of(train) {
            Some(earlier) => Some(earlier.followed_by(duty)),
            None => Some(duty),
        }
    }
}
