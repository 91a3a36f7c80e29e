//! Replaying and taking over, tried on random shifts and on one that the logic no longer agrees with.

use std::ops::ControlFlow;
use std::sync::LazyLock;
use std::time::Duration;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};

use crate::base::{Language, Time};
use crate::layout::{Layout, SignalId};
use crate::railway::field::{Fault, FaultKind, Order, TrainId};
use crate::railway::indications::Indications;
use crate::shift::tests::{Disk, UNLIMITED, forged, read, short_shift};
use crate::shift::{Fidelity, Recording, TakenOverShift};
use crate::simulation::{Event, Input, Keying, Operator, Scenario, Simulation};

static MORNING_PEAK: LazyLock<Scenario> = LazyLock::new(|| Scenario::load("morning-peak").expect("it is built in"));

const MILLISECOND: Duration = Duration::from_millis(1);

/// Something that a person does in a random shift.
#[derive(Clone, Copy, Debug)]
enum Deed {
    SetRoute,
    HoldKey,
    UnsealAndPress,
    PlaceVehicle,
    FailLamp,
    FailSupply,
    OrderTrain,
    SwitchSignaller,
}

/// Each deed as often as it should come up.
const DEEDS: [Deed; 11] = [
    Deed::SetRoute,
    Deed::SetRoute,
    Deed::SetRoute,
    Deed::SetRoute,
    Deed::HoldKey,
    Deed::UnsealAndPress,
    Deed::PlaceVehicle,
    Deed::FailLamp,
    Deed::FailSupply,
    Deed::OrderTrain,
    Deed::SwitchSignaller,
];

#[derive(Clone, Copy, Debug)]
struct RandomStep {
    deed: Deed,
    /// Chooses the route, key or signal that the deed is done to.
    pick: Index,
    pause: Duration,
}

fn random_step() -> impl Strategy<Value = RandomStep> {
    let pause_millis = prop_oneof![Just(0), 0..1500_u64, 0..120_000_u64];
    (0..DEEDS.len(), any::<Index>(), pause_millis).prop_map(|(deed, pick, millis)| RandomStep {
        deed: DEEDS[deed],
        pick,
        pause: Duration::from_millis(millis),
    })
}

impl RandomStep {
    fn keying(self, layout: &Layout) -> Keying {
        let pick = self.pick;
        let route = pick.get(&layout.routes.raw);
        let key = pick.index(layout.keys.len()).into();
        let number = pick.index(layout.signals.len());
        let order = |order: Order| Keying::from(Input::Order(order));
        match self.deed {
            Deed::SetRoute => {
                let keys: Vec<_> = [layout.start_key(route), layout.end_key(route)].into_iter().flatten().collect();
                Keying::press(&keys)
            }
            Deed::HoldKey => Input::KeyDown(key).into(),
            Deed::UnsealAndPress => Keying::from(Input::Unseal(key)).then(Keying::press(&[key])),
            Deed::PlaceVehicle => order(Order::Occupy(route.approach)),
            Deed::FailLamp => {
                let signal = SignalId::new(number);
                order(Order::Fault(Fault { kind: FaultKind::Lamp, on: Some(signal.into()) }))
            }
            Deed::FailSupply => {
                let kind = *pick.get(&[FaultKind::Mains, FaultKind::Traction, FaultKind::Charger]);
                order(Order::Fault(Fault { kind, on: None }))
            }
            Deed::OrderTrain => order(Order::ExtraTrain {
                id: TrainId::new(&format!("9{number}")),
                from: pick.index(layout.neighbours.len()).into(),
                to: (number % layout.neighbours.len()).into(),
            }),
            Deed::SwitchSignaller => Input::SwitchSignaller(!number.is_multiple_of(3)).into(),
        }
    }
}

/// A shift that has been worked to its end.
struct WorkedShift {
    live: Simulation,
    /// What the desk showed at some of its times.
    seen: Vec<(Time, Indications)>,
    recording: Recording,
}

fn work(scenario: Scenario, steps: &[RandomStep]) -> WorkedShift {
    let mut live = Simulation::start(scenario);
    let disk = Disk::with_capacity(UNLIMITED);
    let mut recorder = disk.recorder(&mut live);
    let mut seen = Vec::new();
    for step in steps {
        live.perform(step.keying(live.layout()));
        live.advance(step.pause);
        if !step.pause.is_zero() {
            // The next input is put off, so that this is the last state of its instant.
            seen.push((live.now(), live.indications()));
            live.advance(MILLISECOND);
        }
        recorder.record(&mut live);
    }
    live.advance(Duration::from_secs(60));
    recorder.record_end(&mut live);
    WorkedShift { live, seen, recording: read(&disk.bytes()) }
}

fn take_over(recording: &Recording, time: Time) -> TakenOverShift {
    let outcome = recording.take_over(recording.cut_at(time), |_| ControlFlow::Continue(()));
    outcome.expect("it can be restored").expect("it is not broken off")
}

/// Does in a shift that was taken over what people did in the rest of the recording.
fn work_the_rest(simulation: &mut Simulation, recording: &Recording) {
    let taken_over_at = simulation.now();
    for (time, event) in recording.events().filter(|(time, _)| *time > taken_over_at) {
        if let Event::Input(Operator::Person, input) = event {
            simulation.advance(time - simulation.now());
            simulation.input(input.clone());
        }
    }
    simulation.advance(recording.end() - simulation.now());
}

fn fixed_cases() -> Config {
    Config { cases: 24, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() }
}

proptest! {
    #![proptest_config(fixed_cases())]

    #[test]
    fn a_replay_shows_what_was_seen_and_a_take_over_ends_alike(
        seed: u64,
        signaller: bool,
        steps in prop::collection::vec(random_step(), 1..40),
        cut: Index,
    ) {
        let mut scenario = Scenario { starts_with_signaller: signaller, ..MORNING_PEAK.clone() };
        scenario.conditions.seed = seed;
        let WorkedShift { live, seen, recording } = work(scenario, &steps);

        prop_assert_eq!(recording.warnings(), Vec::<String>::new());
        for (time, shown) in seen.iter().rev() {
            prop_assert_eq!(&recording.shown_at(*time), shown);
        }
        prop_assert_eq!(recording.verify(|_| {}).map(|again| again.digest()), Ok(live.digest()));

        let length_millis = (live.now() - recording.start()).as_millis() as usize;
        let time = recording.start() + Duration::from_millis(cut.index(length_millis) as u64);
        let TakenOverShift { simulation: mut taken_over, fidelity, .. } = take_over(&recording, time);
        prop_assert_eq!(fidelity, Fidelity::Repeated);
        prop_assert_eq!(taken_over.indications(), recording.shown_at(time));
        work_the_rest(&mut taken_over, &recording);
        prop_assert_eq!(taken_over.digest(), live.digest());
    }
}

#[test]
fn where_the_logic_has_changed_playback_stays_and_verifying_tells_where() {
    let recording = read(&forged(&short_shift(), "aspect:One", "aspect:Two"));
    assert!(recording.state_json(Time::hms(6, 0, 9)).contains(r#""A32":"2""#));

    let Err(divergence) = recording.verify(|_| {}) else { panic!("they must diverge") };
    assert!(divergence.text(Language::ENGLISH).ends_with(r#"signals.A32 "2" – simulated: signals.A32 "1""#));
    assert_eq!(take_over(&recording, divergence.at - MILLISECOND).fidelity, Fidelity::Repeated);
    assert_eq!(take_over(&recording, recording.end()).fidelity, Fidelity::FromState);
}
