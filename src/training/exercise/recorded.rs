//! The exercise for a moment of a recording.

use super::{Exercise, Heading, NoExercise};
use crate::base::{Time, Translated};
use crate::layout::Seat;
use crate::railway::field::{Order, TrainId};
use crate::shift::{Cut, Fidelity, Recording};
use crate::simulation::{Event, Input, Operator, Simulation};

/// The extra train has the first number from here on that no other has.
const FIRST_EXTRA_NUMBER: u32 = 9001;

impl Exercise {
    /// Besides the exercise, says how the recording's state was found.
    ///
    /// What the instructor did later in the recording happens in the exercise too, where the model can cope with it.
    /// Where no train is left to work, an extra one comes.
    pub fn from_recording(recording: &Recording, cut: Cut) -> Result<(Self, Fidelity), NoExercise> {
        let (simulation, fidelity) = recording.simulation_at(cut)?;
        let heading = heading_for(recording, cut.time);
        let with_script = |script: Vec<(Time, Input)>| {
            let mut start = simulation.clone();
            for (time, input) in script {
                start.plan(time, input);
            }
            Self::of(&start, &heading)
        };

        let later = instructors_orders_after(recording, cut);
        let has_later = !later.is_empty();
        let mut outcome = with_script(later);
        if outcome.is_err() && has_later {
            outcome = with_script(Vec::new());
        }
        for order in extra_trains(&simulation) {
            if matches!(outcome, Err(NoExercise::NoTrain)) {
                outcome = with_script(vec![(cut.time, Input::Order(order))]);
            }
        }
        Ok((outcome?, fidelity))
    }
}

fn heading_for(recording: &Recording, time: Time) -> Heading {
    let station = recording.scenario.station.name();
    let place: String = station.chars().map(|letter| if letter.is_alphanumeric() { letter } else { '-' }).collect();
    let title = |language| recording.scenario.title.get(language);
    Heading {
        id: format!("{}-{}", place.to_lowercase(), time.to_string().replace(':', "")),
        title: Translated::by(|language| {
            language.text_with("exercise-title", &[("shift", &title(language)), ("time", &time)])
        }),
        briefing: Translated::by(|language| {
            language.text_with("exercise-briefing", &[("station", &station), ("time", &time)])
        }),
    }
}

fn instructors_orders_after(recording: &Recording, cut: Cut) -> Vec<(Time, Input)> {
    let orders = recording.events_after(cut).filter_map(|(time, event)| match event {
        Event::Input(Operator::Person, input @ Input::Order(_)) if input.seat() == Seat::Instructor => {
            Some((time, input.clone()))
        }
        _ => None,
    });
    orders.collect()
}

/// A train for each journey that can be made through the station.
fn extra_trains(simulation: &Simulation) -> Vec<Order> {
    let trains = simulation.trains();
    let names = (FIRST_EXTRA_NUMBER..).map(|number| TrainId::new(&number.to_string()));
    let id = names.take(trains.len() + 1).find(|id| trains.iter().all(|train| train.id != *id));
    let journeys = simulation.layout().journeys();
    journeys
        .iter()
        .filter_map(|journey| Some(Order::ExtraTrain { id: id.clone()?, from: journey.from, to: journey.to }))
        .collect()
}
