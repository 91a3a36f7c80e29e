//! What no drill can expect, because it is an event and not a state: sounds, train stops and the digest.

use std::time::Duration;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::{Event, Scenario, Simulation};
use crate::base::Error;
use crate::layout::Station;
use crate::railway::field::Happening;
use crate::railway::indications::{Peal, Sound};

/// The events of a drill at Oerlikon, with a second after each line for its keys to come up.
fn events_of(drill: &str) -> Result<(Simulation, Vec<Event>), Error> {
    let mut simulation = Simulation::new(&Station::load("oerlikon")?);
    for line in drill.lines() {
        simulation.command(line)?;
        simulation.advance(Duration::from_secs(1));
    }
    let events = simulation.take_events().into_iter().map(|(_, event)| event).collect();
    Ok((simulation, events))
}

fn bells(drill: &str) -> Result<Vec<Sound>, Error> {
    let bells = events_of(drill)?.1.into_iter().filter_map(|event| match event {
        Event::Sound(sound @ (Sound::Gong | Sound::BlockBell | Sound::LineBell(_))) => Some(sound),
        _ => None,
    });
    Ok(bells.collect())
}

fn train_stops(drill: &str) -> Result<Vec<String>, Error> {
    let (simulation, events) = events_of(drill)?;
    let responses = events.into_iter().filter_map(|event| match event {
        Event::Train(_, Happening::Warned(of)) => Some(format!("warned of {}", simulation.layout().name_of(of))),
        Event::Train(_, Happening::Tripped(at)) => Some(format!("tripped at {}", simulation.layout().name_of(at))),
        _ => None,
    });
    Ok(responses.collect())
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

#[test]
fn one_seed_gives_one_digest_however_time_is_cut_up() -> Result<(), Error> {
    const SHIFT: u64 = 2 * 3600 * 1000;
    let scenario = Scenario { signaller: true, ..Scenario::load("morning-peak")? };
    let after = |slice: &mut dyn FnMut() -> u64| {
        let (mut simulation, mut left) = (Simulation::start(scenario.clone()), SHIFT);
        while left > 0 {
            let millis = slice().min(left);
            simulation.advance(Duration::from_millis(millis));
            left -= millis;
        }
        (simulation.digest(), simulation.state_json())
    };
    let whole = after(&mut || SHIFT);
    assert_ne!(whole.0, Simulation::start(scenario.clone()).digest());
    let mut random = ChaCha8Rng::seed_from_u64(1);
    assert_eq!(after(&mut || 17), whole, "in frames");
    assert_eq!(after(&mut || 1000), whole, "in seconds");
    assert_eq!(after(&mut || random.random_range(0..90_000)), whole, "in uneven pieces");
    Ok(())
}
