//! Draws the trains of an exercise.

use std::time::Duration;

use rand::Rng;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

use super::topic::PracticeTopic;
use crate::base::{Source, Time};
use crate::layout::{Journey, Layout, NeighbourId, Station};
use crate::simulation::Scenario;

/// The trainee takes the desk over this long before the first train is due.
const LEAD: Duration = Duration::from_mins(4);
/// A train that starts here is made ready earlier than that.
const LEAD_FOR_SHUNTING: Duration = Duration::from_mins(7);
const STOP: Duration = Duration::from_mins(1);
const STOP_TO_TURN: Duration = Duration::from_mins(3);
/// Between two trains that are to be worked one after the other.
const INTERVAL: Duration = Duration::from_mins(6);
const INTERVAL_IN_RUSH: Duration = Duration::from_mins(1);
/// The share of the trains that run through without a stop.
const THROUGH_SHARE: f64 = 0.3;

/// One row of the timetable.
struct DrawnTrain {
    from: Option<NeighbourId>,
    to: Option<NeighbourId>,
    /// From when the first train is due.
    after: Duration,
}

impl DrawnTrain {
    fn on(journey: Journey, after: Duration) -> Self {
        Self { from: Some(journey.from), to: Some(journey.to), after }
    }
}

/// None where the trains that were drawn cannot be worked.
pub(super) fn draw(station: &Station, topic: PracticeTopic, random: &mut ChaCha8Rng) -> Option<Scenario> {
    let layout = station.layout();
    let first_due = Time::hms(random.random_range(6..22), random.random_range(10..50), 0);
    let mut timetable = csv::Writer::from_writer(Vec::new());
    timetable.write_record(["train", "from", "to", "arrival", "departure", "class"]).ok()?;
    for (index, train) in trains_for(layout, topic, random)?.iter().enumerate() {
        timetable.write_record(row_of(layout, train, index, first_due, random)).ok()?;
    }

    let timetable = Source::new("practice.csv", String::from_utf8(timetable.into_inner().ok()?).ok()?);
    let services = Scenario::from_sources(station.clone(), None, Some(timetable)).ok()?.services;
    let lead = if services[0].from.is_none() { LEAD_FOR_SHUNTING } else { LEAD };
    let mut scenario = Scenario { services, start: first_due - lead, ..Scenario::empty(station.clone()) };
    scenario.conditions.seed = random.random();
    scenario.check_workable().is_ok().then_some(scenario)
}

fn trains_for(layout: &Layout, topic: PracticeTopic, random: &mut ChaCha8Rng) -> Option<Vec<DrawnTrain>> {
    let journeys = layout.journeys();
    let journey = *journeys.choose(random)?;
    let mut trains = vec![DrawnTrain::on(journey, Duration::ZERO)];
    match topic {
        PracticeTopic::Trains | PracticeTopic::Closure | PracticeTopic::Slow => {
            trains.push(DrawnTrain::on(*journeys.choose(random)?, INTERVAL));
        }
        PracticeTopic::Crossing => {
            let mut opposing = journeys;
            opposing.retain(|other| layout.side_of(other.from) != layout.side_of(journey.from));
            trains.push(DrawnTrain::on(*opposing.choose(random)?, Duration::ZERO));
        }
        PracticeTopic::Rush => {
            for place in 1..=2 {
                trains.push(DrawnTrain::on(*journeys.choose(random)?, INTERVAL_IN_RUSH * place));
            }
        }
        PracticeTopic::Shunting if random.random() => trains[0].to = None,
        PracticeTopic::Shunting => trains[0].from = None,
        // One train is enough to meet a fault.
        _ => {}
    }
    Some(trains)
}

fn row_of(layout: &Layout, train: &DrawnTrain, index: usize, first_due: Time, random: &mut ChaCha8Rng) -> [String; 6] {
    let place = |neighbour: Option<NeighbourId>| neighbour.map_or("", |neighbour| layout.name_of(neighbour)).to_owned();
    let first_digit = layout.first_digit_for(train.to).unwrap_or_else(|| random.random_range(1..=9));
    let number = format!("{first_digit}{}{index}", random.random_range(10..100));

    let due = first_due + train.after;
    let journey = train.from.zip(train.to).map(|(from, to)| Journey { from, to });
    let turns = journey.is_some_and(|journey| journey.turns(layout));
    let can_run_through = journey.is_some() && !turns;
    let runs_through = can_run_through && (!layout.has_platforms() || random.random_bool(THROUGH_SHARE));
    let arrival = (train.from.is_some() && !runs_through).then_some(due);
    let stop = if turns { STOP_TO_TURN } else { STOP };
    let departure = train.to.map(|_| if arrival.is_some() { due + stop } else { due });
    let clock = |time: Option<Time>| time.map(Time::short).unwrap_or_default();

    let class = match (runs_through, random.random()) {
        (false, _) => "local",
        (true, true) => "express",
        (true, false) => "freight",
    };
    [number, place(train.from), place(train.to), clock(arrival), clock(departure), class.to_owned()]
}
