//! Written orders: dictating, reading back, confirming and withdrawing, and what a wrong read-back leads to.

use std::time::Duration;

use crate::layout::Station;
use crate::railway::field::{CallReply, NumberedOrder, OrderContent, Party, Post, TrainView};
use crate::shift::{Recorder, Recording};
use crate::simulation::drill::{CommandAnswer, DrillCommand};
use crate::simulation::{Event, Operator, Scenario, Simulation};
use crate::training::assessment::Examiner;
use crate::training::finding::Breach;

/// Train 1712 stands at A32, whose lamp has failed. Its way has been checked.
const HELD: &str = "fault lamp A32; train 1712 from Zürich HB to Wallisellen; press 32A 2A; wait 200;\
                    expect trains.1712.at A32; inspect signal A32; wait 16";

/// A shift at Oerlikon under the examiner's eye.
struct Trial {
    simulation: Simulation,
    recorder: Recorder,
    examiner: Examiner,
    replies: Vec<CallReply>,
    breaches: Vec<Breach>,
}

impl Trial {
    fn new(seed: u64, drill: &str) -> Self {
        let mut scenario = Scenario::empty(Station::load("oerlikon").expect("built in"));
        scenario.conditions.seed = seed;
        let mut simulation = Simulation::start(scenario);
        let recorder = Recorder::in_memory(&mut simulation);
        let examiner = Examiner::new(&simulation, Operator::Person);
        let mut trial = Self { simulation, recorder, examiner, replies: Vec::new(), breaches: Vec::new() };
        trial.run(drill);
        trial
    }

    /// The first seed under which the driver's copy of the last order in `drill` is of the wanted kind.
    fn where_copy(drill: &str, is_wanted: impl Fn(&NumberedOrder) -> bool) -> Self {
        let mut trials = (0..20).map(|seed| Self::new(seed, drill));
        trials.find(|trial| is_wanted(trial.read_back())).expect("some seed gives it")
    }

    /// Runs commands that are parted by semicolons. Every `expect` must hold.
    #[track_caller]
    fn run(&mut self, drill: &str) {
        for line in drill.split(';') {
            let command = DrillCommand::parse(self.simulation.layout(), line).expect(line).expect("a command");
            let begun = command.begin(&mut self.simulation).expect(line);
            assert_eq!(begun.answer, CommandAnswer::Nothing, "{line}");
            let end = self.simulation.now() + begun.duration;
            self.watch();
            while self.simulation.step(end) {
                self.watch();
            }
        }
    }

    fn watch(&mut self) {
        let events: Vec<Event> = self.simulation.take_events().into_iter().map(|(_, event)| event).collect();
        self.replies.extend(events.iter().filter_map(Event::call_reply).cloned());
        let findings = self.examiner.watch(&self.simulation, &events);
        self.breaches.extend(findings.iter().map(|finding| finding.breach).filter(|breach| *breach != Breach::Delay));
    }

    fn read_back(&self) -> &NumberedOrder {
        let mut read_backs = self.replies.iter().filter_map(|reply| match reply {
            CallReply::ReadBack(order) => Some(order),
            _ => None,
        });
        read_backs.next_back().expect("an order has been read back")
    }

    fn train(&self) -> TrainView {
        self.simulation.trains().remove(0)
    }
}

fn has_wrong_content(order: &NumberedOrder) -> bool {
    order.heard.content != order.dictated.content
}

fn has_wrong_train(order: &NumberedOrder) -> bool {
    order.heard.train != order.dictated.train
}

#[test]
fn a_driver_acts_only_once_his_read_back_is_confirmed_and_then_as_on_the_short_command() {
    let mut in_steps = Trial::new(0, &format!("{HELD}; mishear 0; order 1712 pass A32; wait 30"));
    in_steps.run("expect trains.1712.at A32; confirm 1712; wait 40");
    let at_once = Trial::new(0, &format!("{HELD}; wait 30; pass 1712; wait 40"));

    assert!(in_steps.train().kmh > 0);
    assert_eq!(in_steps.train(), at_once.train());
    assert_eq!(in_steps.breaches, []);
    assert_eq!(at_once.replies, [], "the short command has no events but its old ones");
}

#[test]
fn a_written_order_is_held_to_the_same_rules_as_the_short_command() {
    let start = "mishear 0; train 1712 from Zürich HB to Wallisellen; press 32A 2A; wait 200";
    let in_steps = Trial::new(0, &format!("{start}; order 1712 pass A32; confirm 1712"));
    assert_eq!(in_steps.breaches, [Breach::PassedWithoutCause, Breach::UncheckedTrack]);
}

#[test]
fn a_confirmed_wrong_speed_is_a_finding_and_the_driver_runs_at_it() {
    let drill = "mishear 100; train 1712 from Zürich HB to Wallisellen; wait 1; order 1712 slow 10";
    let mut trial = Trial::where_copy(drill, has_wrong_content);
    let OrderContent::Slow(heard_kmh) = trial.read_back().heard.content else { panic!("it is a speed order") };
    trial.run(&format!("confirm 1712; wait 40; expect trains.1712.kmh {heard_kmh}"));
    assert!(heard_kmh > 10);
    assert_eq!(trial.breaches, [Breach::WrongReadBack]);
}

#[test]
fn a_confirmed_wrong_train_leaves_the_driver_without_an_order() {
    let mut trial = Trial::where_copy(&format!("{HELD}; mishear 100; order 1712 pass A32"), has_wrong_train);
    assert_eq!(trial.read_back().heard.train.name(), "1721");
    trial.run("confirm 1712; wait 90; expect trains.1712.at A32");
    assert_eq!(trial.breaches, [Breach::WrongReadBack]);
}

#[test]
fn a_confirmed_wrong_signal_is_passed_at_stop_when_the_train_gets_there() {
    let mut trial = Trial::where_copy(&format!("{HELD}; mishear 100; order 1712 pass A32"), has_wrong_content);
    let exit_signal = trial.simulation.layout().find("E2").expect("it exists");
    assert_eq!(trial.read_back().heard.content, OrderContent::Pass(Post::Signal(exit_signal)));

    trial.run("confirm 1712; wait 30; expect trains.1712.at A32; press 2A 82A; wait 5; pass 1712; wait 500");
    trial.run("expect signals.E2 stop; expect trains.1712.at P82");
    assert_eq!(trial.breaches[..2], [Breach::WrongReadBack, Breach::PassedWithoutCause]);
}

#[test]
fn only_the_field_that_is_said_again_is_put_right() {
    let mut trial = Trial::where_copy(&format!("{HELD}; mishear 100; order 1712 pass A32"), has_wrong_content);
    trial.run("correct 1712 train");
    assert!(trial.read_back().is_misheard());
    trial.run("correct 1712 signal; confirm 1712; wait 20; expect trains.1712.doing running");
    assert_eq!(trial.breaches, []);
}

#[test]
fn orders_are_misheard_as_often_as_is_set_and_the_same_under_the_same_seed() {
    let misheard = |seed, setting: &str| -> Vec<bool> {
        let mut trial = Trial::new(seed, &format!("engine Lok1 on 7{setting}"));
        let mut give = |number| {
            trial.run(&format!("order Lok1 slow 20; withdraw {number}"));
            trial.read_back().is_misheard()
        };
        (1..=100).map(&mut give).collect()
    };
    let count = |orders: Vec<bool>| orders.into_iter().filter(|is_misheard| *is_misheard).count();
    assert!((10..=30).contains(&count(misheard(1, ""))));
    assert_eq!(count(misheard(1, "; mishear 0")), 0);
    assert_eq!(count(misheard(1, "; mishear 100")), 100);
    assert_eq!(misheard(1, ""), misheard(1, ""));
    assert_ne!(misheard(1, ""), misheard(2, ""));
}

#[test]
fn an_order_can_be_withdrawn_until_it_is_spent() {
    let mut trial = Trial::new(0, &format!("{HELD}; mishear 0; order 1712 pass A32; order 1712 slow 20"));
    trial.run("expect refusal.reason order_unconfirmed; withdraw 1; confirm 1712; expect refusal.reason no_order");
    trial.run("pass 1712; withdraw 2; expect refusal null; wait 30; expect trains.1712.at A32");
    trial.run("slow 1712 10; pass 1712; wait 3; withdraw 4; expect refusal.reason train_moving");
    trial.run("wait 40; withdraw 4; expect refusal.reason no_order; expect trains.1712.kmh 10");
    trial.run("withdraw 3; wait 10");
    assert!(trial.train().kmh > 10);

    trial.run("order 1712 setback; confirm 1712; expect refusal.reason train_moving");
    trial.run("halt 1712; wait 20; confirm 1712; wait 2; expect trains.1712.direction west");
    trial.run("withdraw 5; wait 20; expect trains.1712.doing standing");
    trial.run("order 1712 setback; remove 1712; withdraw 6; expect refusal null");
}

#[test]
fn the_wrong_party_says_whom_to_ring_and_does_nothing() {
    let mut trial = Trial::new(0, "fault lamp A32; ask foreman report A32; ask technician inspect 2");
    trial.run("ask neighbour Kloten enquire 92; ring driver 99; wait 1300; expect repeaters.A32.flashing true");
    let neighbour = |name| Party::Neighbour(trial.simulation.layout().find(name).expect("it exists"));
    let referrals = [
        CallReply::Referral { asked: Party::Foreman, to: Party::Technician },
        CallReply::Referral { asked: Party::Technician, to: Party::Staff },
        CallReply::Referral { asked: neighbour("Kloten"), to: neighbour("Wallisellen") },
    ];
    assert_eq!(trial.replies[..3], referrals);
    assert!(matches!(trial.replies[3], CallReply::NoAnswer(_)));
    trial.run("ask staff report A32; wait 721; expect repeaters.A32.flashing false");
}

#[test]
fn a_shift_with_every_kind_of_call_is_recorded_and_verified() {
    let mut trial = Trial::new(0, &format!("{HELD}; mishear 100; ring neighbour 'Zürich HB'; answer driver 1712"));
    trial.run("ring staff; ask foreman wedge W1 left; order 1712 pass dwarf 32A; correct 1712 signal; withdraw 1");
    trial.run("order 1712 pass limit; correct 1712; confirm 1712; order 1712 slow 20; confirm 1712");
    trial.run("order 1712 setback; withdraw 4; order 1712 pass; correct 1712 train; confirm 1712");
    trial.simulation.advance(Duration::from_secs(20));

    let bytes = trial.recorder.bytes_so_far(&mut trial.simulation).expect("it is in memory");
    let recording = Recording::from_bytes("calls", &bytes).expect("it opens");
    let recorded: Vec<&CallReply> = recording.events().filter_map(|(_, event)| event.call_reply()).collect();
    assert_eq!(recorded, Vec::from_iter(&trial.replies));
    assert_eq!(recording.verify(|_| {}).expect("it verifies").digest(), trial.simulation.digest());
}

#[test]
fn a_call_that_makes_no_sense_is_a_mistake() {
    let station = Station::load("oerlikon").expect("built in");
    for (line, cause) in [
        ("ring stationmaster", "stationmaster"),
        ("ask staff fault lamp A32", "a signaller makes by telephone"),
        ("ask staff ask staff inspect 2", "a signaller makes by telephone"),
        ("order 1712 pass Z99", "Z99"),
        ("correct 1712 colour", "colour"),
        ("withdraw 0", "whole number"),
        ("mishear 101", "0 to 100"),
    ] {
        let mistake = DrillCommand::parse(station.layout(), line).expect_err(line);
        assert!(mistake.cause.contains(cause), "{line}: {}", mistake.cause);
    }
}
