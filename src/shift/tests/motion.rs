//! The trains' motion in a recording.

use std::time::Duration;

use super::{Disk, UNLIMITED, forged, read, sample};
use crate::base::Time;
use crate::layout::Layout;
use crate::railway::field::TrainView;
use crate::shift::Recording;
use crate::simulation::outdoors::{OutdoorChange, TICK};
use crate::simulation::{Scenario, Simulation};

/// One scenario for each station, and the one with most shunting and faults.
const SCENARIOS: [&str; 5] = ["night-of-faults", "gexi-day", "sulgen-faults", "zug-faults", "altdorf-faults"];
const LENGTH: Duration = Duration::from_secs(40 * 60);

/// A shift as the automatic signaller works it, with the real trains at every tick.
struct WatchedShift {
    bytes: Vec<u8>,
    trains: Vec<(Time, Vec<TrainView>)>,
}

fn watch(name: &str) -> WatchedShift {
    let mut scenario = Scenario::load(name).expect("it is built in");
    scenario.starts_with_signaller = true;
    let mut simulation = Simulation::start(scenario);
    let disk = Disk::with_capacity(UNLIMITED);
    let mut recorder = disk.recorder(&mut simulation);

    let mut trains = Vec::new();
    let end = simulation.now() + LENGTH;
    while simulation.now() < end {
        simulation.advance(TICK);
        let mut on_track = simulation.trains();
        on_track.retain(|train| !train.nodes.is_empty());
        trains.push((simulation.now(), on_track));
    }
    recorder.record_end(&mut simulation);
    assert!(trains.iter().any(|(_, trains)| !trains.is_empty()), "{name} has no trains");
    WatchedShift { bytes: disk.bytes(), trains }
}

fn recorded_train(recording: &Recording, time: Time, real: &TrainView) -> Option<TrainView> {
    Some(recording.outdoors_at(time).train(&real.id)?.view(None))
}

fn head_section<'a>(layout: &'a Layout, train: &TrainView) -> Option<&'a str> {
    train.nodes.last().map(|node| layout.section_of(*node).name.as_str())
}

fn assert_shows_real_trains(recording: &Recording, shift: &WatchedShift) {
    let layout = recording.layout();
    for (time, trains) in &shift.trains {
        let shown = recording.outdoors_at(*time).trains;
        assert_eq!(shown.iter().filter(|train| train.is_on_track()).count(), trains.len(), "{time}");
        for real in trains {
            let seen = recorded_train(recording, *time, real).expect("it is recorded");
            let tail = |train: &TrainView| layout.nodes[train.nodes[0]].section;
            assert_eq!(head_section(layout, &seen), head_section(layout, real), "{} at {time}", real.id);
            assert_eq!(tail(&seen), tail(real), "{} at {time}", real.id);
            assert_eq!((seen.doing, seen.direction, seen.metres), (real.doing, real.direction, real.metres));
            assert!(seen.kmh.abs_diff(real.kmh) <= 1, "{} at {time}", real.id);
        }
    }
}

#[test]
fn every_train_is_replayed_where_it_was_from_a_few_changes() {
    for name in SCENARIOS {
        let shift = watch(name);
        let recording = read(&shift.bytes);
        assert_shows_real_trains(&recording, &shift);

        let changes = recording.moments.iter().flat_map(|moment| &moment.outdoors);
        let runs = changes.filter(|change| matches!(change, OutdoorChange::Run(..) | OutdoorChange::Put(..))).count();
        let moving_ticks = shift.trains.iter().flat_map(|(_, trains)| trains).filter(|train| train.kmh > 0).count();
        assert!(runs * 10 < moving_ticks, "{name}: {runs} changes for {moving_ticks} ticks");
    }
}

#[test]
fn a_recording_without_motion_is_simulated_again() {
    let shift = watch("gexi-day");
    let old = forged(&shift.bytes, ",motion:true", "");
    assert_shows_real_trains(&read(&old), &shift);
}

#[test]
fn a_recording_that_no_longer_agrees_still_shows_each_head_in_its_section() {
    for name in SCENARIOS {
        let shift = watch(name);
        let old = forged(&forged(&shift.bytes, ",motion:true", ""), "signaller:true", "signaller:false");
        let recording = read(&old);
        assert!(recording.verify(|_| {}).is_err());

        let layout = recording.layout();
        let mut samples = 0;
        let mut right = 0;
        for (time, trains) in shift.trains.iter().step_by(7) {
            for real in trains.iter().filter(|train| train.service.as_ref().is_some_and(|row| row.from.is_some())) {
                let seen = recorded_train(&recording, *time, real);
                samples += 1;
                right +=
                    usize::from(seen.is_some_and(|seen| head_section(layout, &seen) == head_section(layout, real)));
            }
        }
        assert!(right * 100 >= samples * 95, "{name}: {right} of {samples}");
    }
}

#[test]
fn the_sample_without_motion_shows_its_trains() {
    let recording = sample();
    let trains = recording.trains_json(Time::hms(6, 1, 0));
    assert_eq!(trains["G1"]["head"], "7");
    assert_eq!(trains["G1"]["head_m"], 130.0);
    assert_eq!(trains["4711"]["direction"], "west");
}

/// A sample is never made again: if this fails, users' files fail too.
#[test]
fn the_sample_with_motion_still_reads() {
    let recording = read(include_bytes!("../../../tests/samples/shift-1-motion.shift"));
    assert_eq!(recording.warnings(), Vec::<String>::new());
    let trains = recording.trains_json(Time::hms(6, 1, 0));
    assert_eq!(trains["G1"]["head_m"], 130.0);
    assert_eq!(trains["4711"]["kmh"], 75);
}

#[cfg(feature = "window")]
#[test]
fn the_train_list_of_a_replay_has_the_trains_that_are_due() {
    let shift = watch("gexi-day");
    let recording = read(&shift.bytes);
    let (time, on_track) = shift.trains.iter().find(|(_, trains)| !trains.is_empty()).expect("there is a train");
    let listed = recording.trains_at(*time);
    assert_eq!(listed[0].id, on_track[0].id);
    assert!(listed.len() > 30 && listed.iter().all(|train| train.service.is_some()));
    assert_eq!(listed.iter().filter(|train| train.id == on_track[0].id).count(), 1);
}
