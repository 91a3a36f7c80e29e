//! Which train is promised a movement next, and which movement that is.

use std::sync::Arc;
use std::time::Duration;

use super::duty::Duty;
use super::plan::{Choice, Ending, Movement, Position, Run};
use super::traffic::Traffic;
use super::view::{is_halted, service_of};
use crate::layout::{Apparatus, ControlKind, NodeId, SignalKind};
use crate::railway::field::{Progress, Service, TrainView};

/// How near a train must be to a signal, at line speed, for its route to be set: in time for the distant.
const NEAR: Duration = Duration::from_secs(62);
/// The same for the way out of a train that runs through, whose distant is at the entry signal.
const NEAR_THROUGH: Duration = Duration::from_secs(91);
/// The same at a frame, in millimetres. Levers take longer than keys.
const NEAR_FRAME: i64 = 3_500_000;
/// How long before its departure a train gets its way out: at a desk, and at a frame.
const LEAD: Duration = Duration::from_secs(15);
const LEAD_FRAME: Duration = Duration::from_secs(40);
/// How long before its departure a train is fetched from its siding.
const FETCHING: Duration = Duration::from_secs(5 * 60);
/// What a fault on the way costs, in diverging points.
const FAULT: i64 = 400;

impl Traffic<'_> {
    /// The next movement to promise. Trains that are leaving come first, since they make room.
    pub fn next_duty(&self) -> Option<Duty> {
        if self.is_choice_left_to_a_person() {
            return None;
        }
        let mut trains: Vec<(usize, &TrainView)> = self.view.trains.iter().enumerate().collect();
        trains.sort_by_key(|(_, train)| !train.has_called());
        trains.into_iter().find_map(|(index, train)| self.duty_for(index, train))
    }

    /// At a station with several posts, the one with the release keys chooses the routes.
    fn is_choice_left_to_a_person(&self) -> bool {
        self.layout.frame.all(ControlKind::Release).next().is_some_and(|key| self.view.desk.is_staffed(key))
    }

    fn duty_for(&self, index: usize, train: &TrainView) -> Option<Duty> {
        let service = service_of(train).filter(|service| self.is_due(train, service))?;
        // The other trains are looked at only once this one has a movement that could be made now.
        let alone = self.next_position(train, service)?;
        if alone.is_workable() && !self.choices(train, &alone).any(|choice| self.is_time_for(train, choice)) {
            return None;
        }
        let position = self.position_of(index, service)?;
        let mut choices: Vec<&Choice> =
            self.choices(train, &position).filter(|it| self.is_time_for(train, it)).collect();
        choices.retain(|choice| self.obstacle(index, choice).is_none());
        choices.sort_by_cached_key(|choice| choice.cost + self.cost_of_faults(choice));
        let choice = choices.into_iter().find(|choice| self.shut_in_by(index, choice.then.as_deref()).is_none())?;

        let is_reversed = choice.movement.direction != position.stand.direction;
        let from = if is_reversed { position.stand.reversed() } else { position.stand.clone() };
        let mut duty =
            Duty::new(train, &Run { layout: self.layout, service, from: &from, movement: &choice.movement })?;
        duty.has_started &= !choice.movement.begins_astride(self.layout);
        Some(match self.duties.of(train) {
            Some(earlier) => earlier.followed_by(duty),
            None => duty,
        })
    }

    /// The choices that a train can take up now. One that is on the move can only go on.
    fn choices<'p>(&self, train: &TrainView, position: &'p Position) -> impl Iterator<Item = &'p Choice> {
        let earlier = self.duties.of(train).map(|duty| &duty.movement);
        let is_free_to_choose = earlier.is_none() && train.kmh == 0;
        let direction = earlier.map_or(train.direction, |movement| movement.direction);
        let is_shunting = earlier.map_or(train.shunting, |movement| movement.is_shunting);
        let goes_on = move |next: &Movement| next.direction == direction && !next.is_shunting && !is_shunting;
        position.choices.iter().filter(move |choice| is_free_to_choose || goes_on(&choice.movement))
    }

    /// Whether a train has come near enough, and far enough with its call, to need its next movement.
    fn is_due(&self, train: &TrainView, service: &Service) -> bool {
        let duty = self.duties.of(train);
        let way = self.view.offer_of(train).and_then(|offer| offer.way);
        let is_left_to_neighbour = way.is_some_and(|way| way.consent.is_none() || !self.view.is_line_empty(way.line));
        if is_left_to_neighbour || is_halted(train) || duty.is_some_and(|duty| duty.ending == Ending::Gone) {
            return false;
        }
        let has_way_in = duty.is_some_and(|duty| matches!(&duty.ending, Ending::Stands(stand) if stand.has_called));
        match train.progress {
            Progress::Coming if has_way_in && service.must_call(self.layout) => false,
            Progress::Coming if service.from.is_none() => train.shunting && service.due() <= self.view.now + FETCHING,
            Progress::Coming | Progress::Going => self.is_near(train, duty, has_way_in),
            Progress::Calling { .. } | Progress::Ready => service.to.is_some(),
            Progress::Empty => true,
        }
    }

    fn is_near(&self, train: &TrainView, duty: Option<&Duty>, has_way_in: bool) -> bool {
        let layout = self.layout;
        let is_main = |node: &NodeId| {
            layout.nodes[*node].signal[train.direction].is_some_and(|it| layout.signals[it].kind == SignalKind::Main)
        };
        let distance = match duty {
            Some(duty) => duty.movement.distance(layout, duty.head, duty.movement.nodes.len() - 1),
            None => self.view.way_of(train).take_while(|it| !is_main(it)).map(|it| layout.nodes[it].length).sum(),
        };
        let time = if has_way_in { NEAR_THROUGH } else { NEAR };
        let at_desk = time.as_millis() as i64 * i64::from(layout.rules.speed) * 10 / 36;
        train.kmh == 0 || distance <= if layout.apparatus == Apparatus::Frame { NEAR_FRAME } else { at_desk }
    }

    /// A train that must be shunted is shunted at once, since it stands in the way.
    fn is_time_for(&self, train: &TrainView, choice: &Choice) -> bool {
        let lead = if self.layout.apparatus == Apparatus::Frame { LEAD_FRAME } else { LEAD };
        match train.progress {
            Progress::Calling { until } => choice.movement.is_shunting || until <= self.view.now + lead,
            _ => true,
        }
    }

    fn cost_of_faults(&self, choice: &Choice) -> i64 {
        let is_troubled = |choice: &Choice| self.view.hinders(&choice.movement);
        let has_no_sound_way_on =
            |next: &Arc<Position>| !next.choices.is_empty() && next.choices.iter().all(is_troubled);
        FAULT * (i64::from(is_troubled(choice)) + i64::from(choice.then.as_ref().is_some_and(has_no_sound_way_on)))
    }
}
