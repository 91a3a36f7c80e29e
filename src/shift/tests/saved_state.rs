//! The saved state is complete, and a recording holds it for each of its times.

use std::ops::ControlFlow;
use std::time::Duration;

use rand::seq::{IndexedRandom, IteratorRandom};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::{Disk, UNLIMITED, read};
use crate::layout::Station;
use crate::railway::field::{Fault, FaultKind, Instruction, Order, TrainId};
use crate::shift::take_over::TakenOverShift;
use crate::shift::{Fidelity, IfExists, Recording};
use crate::simulation::{Input, Keying, SavedText, Scenario, Simulation};

const LEVEL_CROSSINGS: &str = "docs/level-crossings.ron";
const SCENARIOS: [&str; 6] =
    ["morning-peak", "gexi-faults", "sulgen-faults", "zug-faults", "altdorf-faults", LEVEL_CROSSINGS];
const STEPS: usize = 120;

fn begin(name: &str) -> Simulation {
    let scenario = match name {
        LEVEL_CROSSINGS => Scenario::with_usual_traffic(Station::load(name).expect("it reads")),
        _ => Scenario::load(name).expect("it is built in"),
    };
    let mut simulation = Simulation::start(scenario);
    simulation.input(Input::SwitchSignaller(true));
    simulation.input(Input::Order(Order::FaultRate { per_hour: 4, kind: None }));
    simulation
}

/// Something that a person does beside the automatic signaller. Mostly that is nothing.
fn meddling(simulation: &Simulation, random: &mut ChaCha8Rng) -> Keying {
    let layout = simulation.layout();
    let key = random.random_range(0..layout.keys.len()).into();
    let route = layout.routes.raw.choose(random).expect("there are routes");
    let train = simulation.trains().choose(random).map_or_else(|| TrainId::new("1"), |train| train.id.clone());
    let order = |order| Keying::from(Input::Order(order));
    match random.random_range(0..24) {
        0..=2 => {
            Keying::press(&[layout.start_key(route), layout.end_key(route)].into_iter().flatten().collect::<Vec<_>>())
        }
        3 => Keying::from(Input::Unseal(key)).then(Keying::press(&[key])),
        4 | 5 => Input::Turn(key).into(),
        6 => {
            let kind = *FaultKind::ALL.choose(random).expect("there are kinds");
            let fault = Fault::all_of(kind, layout).choose(random);
            fault
                .map(|fault| order(Order::After(Duration::from_secs(30), Box::new(Order::Fault(fault)))))
                .unwrap_or_default()
        }
        7 => order(Order::Enquire(random.random_range(0..layout.lines.len()).into())),
        8 => order(Order::Inspect(route.approach.into())),
        9 => order(Order::Tell(train, Instruction::Slow(40))),
        10 => order(Order::Delay(train, Duration::from_secs(20))),
        11 => Input::Cap(key, random.random_bool(0.5)).into(),
        _ => Keying::default(),
    }
}

fn pause(random: &mut ChaCha8Rng) -> Duration {
    let longest_millis = if random.random_bool(0.4) { 1200 } else { 40_000 };
    Duration::from_millis(random.random_range(1..longest_millis))
}

fn by_way_of_text(simulation: &Simulation) -> Simulation {
    let station = simulation.station();
    let state = SavedText::of(station, &simulation.save()).and_then(|text| text.read(station)).expect("it is read");
    Simulation::restore(simulation.scenario().clone(), state).expect("it fits")
}

#[test]
fn a_shift_that_is_restored_again_and_again_goes_on_like_one_that_never_was() {
    for (seed, name) in (0..).zip(SCENARIOS) {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let mut original = begin(name);
        let mut restored = original.clone();
        original.take_events();
        for _ in 0..STEPS {
            restored = by_way_of_text(&restored);
            let place = format!("{name} from {}", original.now());
            assert_eq!(restored.indications(), original.indications(), "{place}");
            assert_eq!(restored.controls(), original.controls(), "{place}");

            let keying = meddling(&original, &mut random);
            let pause = pause(&mut random);
            for simulation in [&mut original, &mut restored] {
                simulation.perform(keying.clone());
                simulation.advance(pause);
            }
            assert_eq!(restored.take_events(), original.take_events(), "{place}");
            assert_eq!(restored.save(), original.save(), "{place}");
        }
    }
}

#[test]
fn a_recording_gives_the_state_at_any_time_without_simulating() {
    for (seed, name) in (10..).zip(SCENARIOS) {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let mut live = Simulation::start(Scenario { starts_with_signaller: true, ..begin(name).scenario().clone() });
        let disk = Disk::with_capacity(UNLIMITED);
        let mut recorder = disk.recorder(&mut live);
        let mut copies = Vec::new();
        for _ in 0..STEPS {
            live.perform(meddling(&live, &mut random));
            live.advance(pause(&mut random));
            recorder.record(&mut live);
            copies.push(live.clone());
            // The next input is put off, so that the copy has the last state of its instant.
            live.advance(Duration::from_millis(1));
        }
        recorder.record_end(&mut live);
        let recording = read(&disk.bytes());

        for copy in copies.iter().step_by(8) {
            let place = format!("{name} at {}", copy.now());
            let (restored, fidelity) = recording.restored_simulation(recording.cut_at(copy.now())).expect("it fits");
            assert_eq!(fidelity, Fidelity::FromState, "{place}");
            assert_eq!(restored.save().interlocking, copy.save().interlocking, "{place}");
            assert_eq!(restored.indications(), copy.indications(), "{place}");
            assert_eq!(restored.save().field.errands, copy.save().field.errands, "{place}");
            assert_eq!(restored.faults(), copy.faults(), "{place}");
            assert_eq!(restored.wedges(), copy.wedges(), "{place}");
            assert_eq!(restored.trains().len(), copy.trains().len(), "{place}");
            for (restored, real) in restored.trains().iter().zip(copy.trains()) {
                assert_eq!((&restored.id, restored.doing, restored.progress), (&real.id, real.doing, real.progress));
                assert!(restored.kmh.abs_diff(real.kmh) <= 1, "{place}");
            }
        }
    }
}

#[test]
fn a_shift_that_went_on_from_a_state_replays_verifies_and_is_taken_over_again() {
    let old = read(include_bytes!("../../../tests/samples/shift-1-sulgen.shift"));
    let take_over = |recording: &Recording, minutes| {
        let cut = recording.cut_at(recording.start() + Duration::from_mins(minutes));
        recording.take_over(cut, |_| ControlFlow::Continue(())).expect("it fits").expect("it is not broken off")
    };
    let work_on = |mut shift: TakenOverShift| {
        shift.simulation.advance(Duration::from_mins(10));
        shift.recorder.record_end(&mut shift.simulation);
        let file = tempfile::NamedTempFile::new().expect("it is made");
        drop(shift.recorder.into_file(file.path(), IfExists::Replace).expect("it is written"));
        let recording = Recording::open(file.path()).expect("it opens");
        assert_eq!(recording.warnings(), Vec::<String>::new());
        assert_eq!(recording.verify(|_| {}).map(|again| again.digest()), Ok(shift.simulation.digest()));
        assert_eq!(recording.shown_at(recording.end()), shift.simulation.indications());
        let on_track = shift.simulation.trains().iter().filter(|train| !train.nodes.is_empty()).count();
        assert_eq!(
            recording.outdoors_at(recording.end()).trains.iter().filter(|train| train.is_on_track()).count(),
            on_track
        );
        recording
    };

    let first = take_over(&old, 20);
    assert_eq!(first.fidelity, Fidelity::Retraced);
    let new = work_on(first);
    let before = old.start() + Duration::from_mins(12);
    assert_eq!(new.shown_at(before), old.shown_at(before));

    for (minutes, fidelity) in [(12, Fidelity::Retraced), (20, Fidelity::Repeated), (25, Fidelity::Repeated)] {
        let again = take_over(&new, minutes);
        assert_eq!(again.fidelity, fidelity);
        work_on(again);
    }
    // A later release would find the state in the file.
    let restored = new.restore(new.cut_at(new.start() + Duration::from_mins(25))).expect("it fits");
    assert_eq!(restored.fidelity, Fidelity::FromState);
    work_on(restored);
}

#[test]
fn the_state_in_the_sample_still_reads_at_each_of_its_minutes() {
    let sample = read(include_bytes!("../../../tests/samples/shift-2-state.shift"));
    for minutes in 0..=15 {
        let time = sample.start() + Duration::from_mins(minutes);
        let (restored, fidelity) = sample.restored_simulation(sample.cut_at(time)).expect("it fits");
        assert_eq!(fidelity, Fidelity::FromState);
        assert_eq!(restored.indications().sections, sample.shown_at(time).sections);
    }
}
