//! The *film* of a shift: all that was to be seen outdoors, at any of its times.
//!
//! Recordings of the first releases hold no motion. Theirs is made up when it is first asked for: by simulating the
//! inputs again for as long as that agrees with the recording, and from there on by an [`estimate`].

mod estimate;

use std::ops::ControlFlow;
use std::time::Duration;

use serde_json::Value;

use super::recording::{Cut, Recording};
use super::reel::{Reel, TimedChange};
use crate::base::Time;
use crate::railway::field::{Happening, Service, TrainId, TrainView};
use crate::simulation::outdoors::{OutdoorChange, Outdoors};
use crate::simulation::{Event, Moment, Simulation, state};

/// No more of an old recording is simulated again, since whoever opens it is waiting.
const LONGEST_RERUN: Duration = Duration::from_hours(26);

fn changes_in(moments: &[Moment]) -> impl Iterator<Item = TimedChange> {
    moments.iter().flat_map(|moment| moment.outdoors.iter().map(|change| (moment.at, change.clone())))
}

/// All changes of a recording, be they recorded or made up. The scene begins afresh at each restoration.
fn changes_of(recording: &Recording) -> Vec<TimedChange> {
    let restorations = recording.restorations.iter().map(|restoration| restoration.cut);
    let cuts: Vec<Cut> = restorations.chain([recording.cut_at(recording.end())]).collect();
    let mut changes = if recording.header.motion {
        changes_in(&recording.moments[..cuts[0].moments]).collect()
    } else {
        made_up_for(recording, cuts[0])
    };
    for [from, to] in cuts.array_windows() {
        changes.push((from.time, OutdoorChange::Afresh));
        changes.extend(changes_in(&recording.moments[from.moments..to.moments]));
    }
    changes
}

/// The changes up to `end` of a recording that holds none.
fn made_up_for(recording: &Recording, end: Cut) -> Vec<TimedChange> {
    let mut changes = Vec::new();
    let mut agrees_until = None;
    let latest = recording.start() + LONGEST_RERUN;
    let until = if end.time > latest { recording.cut_at(latest) } else { end };
    // Where the rerun parts from the recording, it has still been right up to the instant before.
    let _divergence = recording.rerun(None, until, Simulation::keep_journal_without_state, |reached, moments| {
        changes.extend(changes_in(&moments));
        agrees_until = Some(reached);
        ControlFlow::Continue(())
    });
    if agrees_until != Some(end.time) {
        estimate::carry_on(recording, agrees_until, &mut changes);
        changes.retain(|(at, _)| *at <= end.time);
    }
    changes
}

fn extra_services_of(recording: &Recording) -> Vec<(Time, Service)> {
    // A formed train may have the number of its feeder, and so counts as new from the time when it is formed.
    let mut formed: Vec<&Service> = recording.scenario.services.iter().filter(|it| it.is_formed_here()).collect();
    formed.sort_by_key(|service| service.first_booked_time());
    let mut service_of = |event: &Event| match event {
        Event::Train(id, Happening::Formed(_)) => {
            let place = formed.iter().position(|service| service.id == *id)?;
            Some(formed.remove(place).clone())
        }
        _ => event.extra_service(),
    };
    recording.events().filter_map(|(at, event)| Some((at, service_of(event)?))).collect()
}

impl Recording {
    /// The trains and the equipment along the track, after all that happened up to and at `time`.
    pub(crate) fn outdoors_at(&self, time: Time) -> Outdoors {
        self.reel().at(self.layout(), time)
    }

    /// The trains at `time` as JSON, by their names.
    pub(crate) fn trains_json(&self, time: Time) -> Value {
        let outdoors = self.outdoors_at(time);
        let mut trains = serde_json::Map::new();
        for train in &outdoors.trains {
            let mut fields = state::train_to_json(self.layout(), &train.view(self.service_of(&train.id, time)));
            fields["head_m"] = train.place.head_in_section(self.layout()).map(metres_to_a_tenth).into();
            trains.insert(train.id.to_string(), fields);
        }
        Value::Object(trains)
    }

    /// The trains that are on the track at `time`, or wait to come on to it.
    pub(crate) fn trains_seen_at(&self, time: Time) -> Vec<TrainView> {
        self.outdoors_at(time).trains.iter().map(|train| train.view(self.service_of(&train.id, time))).collect()
    }

    /// The trains at `time` in the order of [`Simulation::trains`](crate::Simulation::trains): those on the track,
    /// those that wait at a neighbour, and the next that are due.
    #[cfg(feature = "window")]
    pub(crate) fn trains_at(&self, time: Time) -> Vec<TrainView> {
        use crate::layout::Direction;
        use crate::simulation::outdoors::SeenTrain;

        let mut seen = self.outdoors_at(time).trains;
        seen.sort_by_key(|train| !train.is_on_track());
        let mut trains: Vec<_> = seen.iter().map(|train| train.view(self.service_of(&train.id, time))).collect();

        let is_to_come = |service: &&Service| self.reel().first_seen.get(&service.id).is_none_or(|at| *at > time);
        let mut due: Vec<_> = self.scenario.services.iter().filter(is_to_come).collect();
        due.sort_by_key(|service| service.first_booked_time());
        for service in due.into_iter().take(Simulation::MAX_DUE_TRAINS) {
            let entry_side = service.from.and_then(|neighbour| self.layout().side_of(neighbour));
            let direction = entry_side.map_or(Direction::East, Direction::opposite);
            trains.push(SeenTrain::due(service, direction).view(Some(service.clone())));
        }
        trains
    }

    fn reel(&self) -> &Reel {
        self.reel.get_or_init(|| Reel::new(self.layout(), changes_of(self), extra_services_of(self)))
    }

    fn service_of(&self, train: &TrainId, time: Time) -> Option<Service> {
        let extras = self.reel().extra_services.iter().rev().filter(|(at, _)| *at <= time);
        let mut services = extras.map(|(_, service)| service).chain(&self.scenario.services);
        services.find(|service| service.id == *train).cloned()
    }
}

fn metres_to_a_tenth(millimetres: i64) -> f64 {
    (millimetres as f64 / 100.0).round() / 10.0
}
