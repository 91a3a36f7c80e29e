//! When a train needs its next movement.
//!
//! A promise that comes too late slows the train down. One that comes too early keeps track from other trains.

use std::time::Duration;

use super::Traffic;
use crate::railway::field::{Aim, CallProgress, Service, TrainView};
use crate::simulation::practices::{Practices, RouteNotice};
use crate::simulation::signaller::duty::Duty;
use crate::simulation::signaller::plan::{Choice, Ending, main_signal_at};
use crate::simulation::signaller::view::is_halted;

/// How far from its signal, in running time at line speed, a train gets its route: in time for the distant.
const NOTICE: Duration = Duration::from_secs(62);
/// The same for the way out of a train that runs through, whose distant is at the entry signal.
const NOTICE_THROUGH: Duration = Duration::from_secs(91);
/// How long before its departure a train that starts here is fetched from its siding.
const FETCHING: Duration = Duration::from_secs(5 * 60);

impl Traffic<'_> {
    /// Whether a train has come near enough, and far enough with its call, to need its next movement.
    pub(super) fn is_due(&self, train: &TrainView, service: &Service) -> bool {
        let duty = self.duties.of(train);
        let has_way_out = duty.is_some_and(|duty| duty.ending == Ending::Gone);
        if has_way_out || is_halted(train) || self.is_left_to_neighbour(train) {
            return false;
        }

        match train.progress {
            // A train that is to stop gets its way out only once it has stopped.
            CallProgress::Coming if has_way_in(duty) && service.must_call(self.layout) => false,
            CallProgress::Coming if service.from.is_none() => {
                train.is_shunting && service.first_booked_time() <= self.view.now + FETCHING
            }
            CallProgress::Coming | CallProgress::Going => train.kmh == 0 || self.is_near(train, duty),
            CallProgress::Calling { .. } | CallProgress::Ready => service.to.is_some(),
            CallProgress::Forming => matches!(service.aim, Aim::Join(_)),
            CallProgress::Empty => true,
        }
    }

    /// Whether it is time for one choice of a train that is due.
    ///
    /// A train at its call gets its way out just before it leaves. But it is shunted at once, since it is in the way.
    pub(super) fn is_time_for(&self, train: &TrainView, choice: &Choice) -> bool {
        let CallProgress::Calling { until } = train.progress else { return true };
        let notice = Practices::of(self.layout).departure_notice + self.layout.longest_closing_time();
        choice.movement.is_shunting() || until <= self.view.now + notice
    }

    /// Whether a train is still with its neighbour, and there is no consent that could usefully be given for it yet.
    fn is_left_to_neighbour(&self, train: &TrainView) -> bool {
        let Some(way) = self.view.offer_of(train).and_then(|offer| offer.way) else { return false };
        way.consent.is_none() || !self.view.is_line_empty(way.line)
    }

    /// Whether a train is near the end of its duty or, without one, near its next main signal.
    fn is_near(&self, train: &TrainView, duty: Option<&Duty>) -> bool {
        let distance = match duty {
            Some(duty) => duty.movement.distance_to_end(self.layout, duty.head),
            None => self.distance_to_main_signal(train),
        };
        let notice = match Practices::of(self.layout).route_notice {
            RouteNotice::Within(millimetres) => millimetres,
            RouteNotice::InTimeForDistant if has_way_in(duty) => self.distance_at_line_speed(NOTICE_THROUGH),
            RouteNotice::InTimeForDistant => self.distance_at_line_speed(NOTICE),
        };
        distance <= notice + self.distance_at_line_speed(self.layout.longest_closing_time())
    }

    /// In millimetres.
    fn distance_to_main_signal(&self, train: &TrainView) -> i64 {
        let layout = self.layout;
        let way = self.view.way_of(train).take_while(|node| main_signal_at(layout, *node, train.direction).is_none());
        way.map(|node| layout.nodes[node].length).sum()
    }

    /// In millimetres. One km/h is 10/36 of a millimetre in a millisecond.
    fn distance_at_line_speed(&self, time: Duration) -> i64 {
        time.as_millis() as i64 * i64::from(self.layout.rules.speed) * 10 / 36
    }
}

/// Whether a duty takes its train as far as its call.
fn has_way_in(duty: Option<&Duty>) -> bool {
    duty.is_some_and(|duty| matches!(&duty.ending, Ending::Stands(stand) if stand.has_called))
}
