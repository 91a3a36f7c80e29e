//! What no drill can expect, because it is an event and not a state: sounds, train stops and the digest.

use std::time::Duration;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::base::Error;
use crate::layout::{GroupFunction, KeyRole, Station};
use crate::railway::field::Happening;
use crate::railway::indications::{Peal, Sound};
use crate::simulation::keying::Keying;
use crate::simulation::{Event, Operator, Scenario, Simulation};

/// Oerlikon after a drill, with a second after each line for its keys to come up.
fn after_drill(drill: &str) -> Result<Simulation, Error> {
    let mut simulation = Simulation::new(&Station::load("oerlikon")?);
    for line in drill.lines() {
        simulation.run_line(line)?;
        simulation.advance(Duration::from_secs(1));
    }
    Ok(simulation)
}

/// The bells and gongs that sound during a drill.
fn bells(drill: &str) -> Result<Vec<Sound>, Error> {
    let mut bells = Vec::new();
    for (_, event) in after_drill(drill)?.take_events() {
        if let Event::Sound(sound @ (Sound::Gong | Sound::BlockBell | Sound::LineBell(_))) = event {
            bells.push(sound);
        }
    }
    Ok(bells)
}

/// What the train stops beside the track do to trains during a drill.
fn train_stops(drill: &str) -> Result<Vec<String>, Error> {
    let mut simulation = after_drill(drill)?;
    let mut responses = Vec::new();
    for (_, event) in simulation.take_events() {
        let layout = simulation.layout();
        match event {
            Event::Train(_, Happening::Warned(signal)) => {
                responses.push(format!("warned of {}", layout.name_of(signal)))
            }
            Event::Train(_, Happening::Tripped(signal)) => {
                responses.push(format!("tripped at {}", layout.name_of(signal)))
            }
            _ => {}
        }
    }
    Ok(responses)
}

#[test]
fn a_persons_key_completes_no_operation_of_the_automatic_signaller() -> Result<(), Error> {
    let mut simulation = after_drill("press A32 E2\nwait 10")?;
    let layout = simulation.layout();
    let emergency_stop = layout.key_with_role(KeyRole::Group(GroupFunction::EmergencyStop));
    let first_serial = simulation.queue.next_serial();
    for (after, input) in Keying::press(emergency_stop.as_slice()).inputs {
        simulation.queue.push(simulation.now + after, Operator::Automatic, input);
    }
    simulation.signallers_inputs = first_serial..simulation.queue.next_serial();
    simulation.advance(Duration::from_millis(100));
    assert_eq!(simulation.run_line("expect keys.down.0 NOTHALT")?, None);

    simulation.run_line("press A32")?;
    simulation.advance(Duration::from_secs(2));
    assert_eq!(simulation.run_line("expect signals.A32 1")?, None);
    Ok(())
}

/// Z 9/69 §19.3
#[test]
fn the_single_stroke_needs_its_key_first() -> Result<(), Error> {
    assert_eq!(bells("press LAEUTEN_KLOTEN")?, [Sound::LineBell(Peal::Train)]);
    assert_eq!(bells("press LAEUTEN_ALARM LAEUTEN_KLOTEN")?, [Sound::LineBell(Peal::Alarm)]);
    assert_eq!(bells("press LAEUTEN_EINZEL LAEUTEN_KLOTEN")?, [Sound::LineBell(Peal::Single)]);
    assert_eq!(bells("press LAEUTEN_KLOTEN LAEUTEN_EINZEL")?, [Sound::LineBell(Peal::Train)]);
    Ok(())
}

/// Z 9/69 §48
#[test]
fn the_gong_sounds_only_when_the_printer_has_worked() -> Result<(), Error> {
    assert_eq!(bells("unseal NA\npress NA A32")?, [Sound::Gong]);
    assert_eq!(bells("unseal NA\nfault printer\npress NA A32")?, []);
    Ok(())
}

#[test]
fn the_block_bell_announces_a_train() -> Result<(), Error> {
    assert_eq!(bells("train 102 from Glattbrugg to Zürich HB")?, [Sound::BlockBell]);
    Ok(())
}

/// Z 9/69 §6
#[test]
fn train_stops_respond_to_a_warning_and_to_stop() -> Result<(), Error> {
    let train = "train 101 from Zürich HB to Wallisellen\nwait 500";
    assert_eq!(train_stops(&format!("press A32 E2\npress E2 P82\npress P82 92\n{train}"))?, [""; 0]);
    assert_eq!(train_stops(train)?, ["warned of A32"]);
    assert_eq!(train_stops(&format!("press A32 E2\npress E2 P82\nfault driver P82\n{train}"))?, ["tripped at P82"]);
    Ok(())
}

const SHIFT_MILLIS: u64 = 2 * 3600 * 1000;

#[derive(Debug, PartialEq)]
struct EndOfShift {
    digest: String,
    state: String,
}

/// Works a shift in slices of time, each as many milliseconds long as `next_slice` says.
fn work_in_slices(scenario: &Scenario, mut next_slice: impl FnMut() -> u64) -> EndOfShift {
    let mut simulation = Simulation::start(scenario.clone());
    let mut millis_left = SHIFT_MILLIS;
    while millis_left > 0 {
        let millis = next_slice().min(millis_left);
        simulation.advance(Duration::from_millis(millis));
        millis_left -= millis;
    }
    EndOfShift { digest: simulation.digest(), state: simulation.state_json() }
}

#[test]
fn one_seed_gives_one_digest_however_time_is_cut_up() -> Result<(), Error> {
    let scenario = Scenario { starts_with_signaller: true, ..Scenario::load("morning-peak")? };
    let in_one_go = work_in_slices(&scenario, || SHIFT_MILLIS);
    assert_ne!(in_one_go.digest, Simulation::start(scenario.clone()).digest());

    let mut random = ChaCha8Rng::seed_from_u64(1);
    assert_eq!(work_in_slices(&scenario, || 17), in_one_go, "in frames");
    assert_eq!(work_in_slices(&scenario, || 1000), in_one_go, "in seconds");
    assert_eq!(work_in_slices(&scenario, || random.random_range(0..90_000)), in_one_go, "in uneven pieces");
    Ok(())
}
