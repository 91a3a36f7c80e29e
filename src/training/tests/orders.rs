//! The telephone's and the instructor's orders.

use crate::layout::Station;
use crate::railway::field::Happening;
use crate::simulation::drill::{CommandAnswer, DrillCommand};
use crate::simulation::{BegunCommand, Event, Simulation};

/// Runs commands that are parted by semicolons, and returns what happened. Every `expect` must hold.
fn run(drill: &str) -> Vec<Event> {
    let mut simulation = Simulation::new(&Station::load("oerlikon").expect("built in"));
    for line in drill.split(';') {
        let command = DrillCommand::parse(simulation.layout(), line).expect(line).expect("a command");
        let BegunCommand { answer, duration } = command.begin(&mut simulation).expect(line);
        assert_eq!(answer, CommandAnswer::Nothing, "{line}");
        simulation.advance(duration);
    }
    simulation.take_events().into_iter().map(|(_, event)| event).collect()
}

const TRAIN: &str = "train 100 from Zürich HB to Wallisellen";

#[test]
fn a_driver_keeps_to_an_ordered_speed_until_dispatched() {
    run(&format!(
        "{TRAIN}; slow 100 40; wait 40; expect trains.100.kmh 40; dispatch 100; wait 20; expect trains.100.kmh 75"
    ));
}

#[test]
fn a_train_sets_back_and_goes_forwards_again() {
    run(&format!(
        "{TRAIN}; press A32 E2; wait 300; setback 100; press 2B 12B; wait 200; expect trains.100.at 12B;\
         dispatch 100; expect trains.100.direction east"
    ));
}

#[test]
fn a_driver_rings_in_after_a_minute_at_a_signal() {
    fn calls(drill: &str) -> usize {
        run(drill).iter().filter(|event| matches!(event, Event::Train(_, Happening::RangIn(_)))).count()
    }

    assert_eq!(calls(&format!("{TRAIN}; wait 600")), 1);
    assert_eq!(calls(&format!("{TRAIN}; wait 170; expect trains.100.at A32; press A32 E2; wait 60")), 0);
}

#[test]
fn the_staff_change_a_bulb_but_points_need_the_technician() {
    run("fault lamp A32; fault points W5a; relamp A32; relamp W5a; report W5; wait 719;\
         expect repeaters.A32.flashing true; wait 2; expect repeaters.A32.flashing false;\
         expect points.W5a.position lost; wait 480; expect points.W5a.position right");
}

#[test]
fn a_detained_train_stands_until_it_may_resume() {
    run(&format!(
        "{TRAIN}; wait 10; detain 100; wait 300; expect trains.100.doing standing; resume 100; wait 300; expect trains.100.at A32"
    ));
}

#[test]
fn a_train_that_is_delayed_sets_off_that_much_later() {
    run("train 100 from Seebach to Zürich HB; delay 100 120; wait 119; expect windows.VERLANGT_SO dark;\
         wait 2; expect windows.VERLANGT_SO lit");
}

#[test]
fn faults_and_repairs_can_be_put_off() {
    run("after 60 fault track 2; after 90 repair 2; wait 59; expect sections.2.occupied false;\
         wait 2; expect sections.2.occupied true; wait 30; expect sections.2.occupied false");
}

#[test]
fn faults_come_at_their_rate_until_it_is_nought() {
    let events = run("faults 10 track; wait 18000; faults 0; wait 18000");
    let count = events.iter().filter(|event| matches!(event, Event::Failed(_))).count();
    assert!((38..=62).contains(&count), "{count} in five hours");
    assert_eq!(events, run("faults 10 track; wait 18000; faults 0; wait 18000"));
}
