//! Workings are turned, split and joined without a rule firing, by the automatic signaller and by hand.

use std::time::Duration;

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::{NOTHING, Outcome, Watched};
use crate::base::{Source, Time};
use crate::layout::{Layout, Station};
use crate::safety::monitor::Monitor;
use crate::simulation::{Delays, SavedText, Scenario, Simulation, Tally, TrainRun};

const HEADER: &str = "train,from,to,arrival,departure,track,length,forms\n";
const SPLIT: &str = "5112,Zürich HB,,06:57,,2,200,5113 7113\n5113,,Zürich HB,,07:10,,,\n7113,,Wallisellen,,07:14,,,\n";
const JOIN: &str = "11,Zürich HB,,07:00,,2,100,13\n12,Wallisellen,,07:05,,,120,13\n13,,Zürich HB,,07:15,,,\n";
const STATIONS: [&str; 5] = ["oerlikon", "sulgen", "zug", "altdorf", "docs/passing-loop.ron"];
/// How many timetables are drawn for each station, unless `STELLTISCH_WORKINGS` asks for more.
const USUAL_TIMETABLES: u64 = 3;

/// A timetable with punctual trains and obliging neighbours.
fn scenario(station: &str, rows: &str) -> Outcome<Scenario> {
    let timetable = Source::new("workings.csv", format!("{HEADER}{rows}"));
    let mut scenario = Scenario::from_sources(Station::load(station)?, None, Some(timetable))?;
    scenario.delays = Delays::default();
    scenario.conditions.reluctance = 0;
    Ok(scenario)
}

/// A shift under the monitor's eye, with what has become of its trains.
struct Shift {
    watched: Watched,
}

impl Shift {
    fn begin(scenario: Scenario) -> Self {
        let mut watched = Watched::new(&scenario.station);
        watched.tally = Tally::new(&scenario.services);
        watched.simulation = Simulation::start(scenario);
        watched.monitor = Monitor::new(&watched.simulation);
        Self { watched }
    }

    fn at_oerlikon(rows: &str, drill: &str) -> Outcome<Self> {
        let mut shift = Self::begin(scenario("oerlikon", rows)?);
        shift.watched.run(drill)?;
        Ok(shift)
    }

    /// Leaves the rest to the automatic signaller.
    fn finish(&mut self) -> Outcome {
        self.watched.run("signaller on\nwait 14400")?;
        assert_eq!(self.watched.found, NOTHING);
        assert_eq!(self.watched.accidents, []);
        let left = Vec::from_iter(self.watched.simulation.trains().into_iter().map(|train| (train.id, train.doing)));
        if self.watched.simulation.is_finished() { Ok(()) } else { Err(format!("left over: {left:?}").into()) }
    }

    fn run_of(&self, train: &str) -> &TrainRun {
        self.watched.tally.runs.iter().find(|run| run.service.id.name() == train).expect("the train has a run")
    }

    /// The vehicles on the track, in the order of their names.
    fn standing(&self) -> Vec<(String, u32)> {
        let trains = self.watched.simulation.trains_on_track().into_iter();
        let mut standing = Vec::from_iter(trains.map(|train| (train.id.to_string(), train.metres)));
        standing.sort();
        standing
    }

    fn completed_all(&self) -> bool {
        self.watched.tally.runs.iter().all(TrainRun::is_completed)
    }
}

fn vehicles<const N: usize>(list: [(&str, u32); N]) -> Vec<(String, u32)> {
    list.map(|(name, metres)| (name.to_owned(), metres)).into()
}

#[test]
fn a_split_train_leaves_in_portions_from_the_track_where_it_arrived() -> Outcome {
    let mut shift = Shift::at_oerlikon(SPLIT, "signaller on\nwait 720")?;
    assert_eq!(shift.standing(), vehicles([("5113", 100), ("7113", 100)]));
    shift.finish()?;
    assert!(shift.completed_all());
    for train in ["5113", "7113"] {
        assert_eq!(shift.run_of(train).track, shift.run_of("5112").track);
        assert!(shift.run_of(train).delay() < Some(Duration::from_secs(60)));
    }
    Ok(())
}

#[test]
fn a_join_at_oerlikon_takes_the_occupied_track_signal() -> Outcome {
    let mut shift = Shift::at_oerlikon(JOIN, "signaller on\nwait 1020")?;
    assert_eq!(shift.standing(), vehicles([("13", 220)]));
    assert_eq!(shift.watched.tally.emergency_keys, 1);
    shift.finish()?;
    assert!(shift.completed_all());
    Ok(())
}

#[test]
fn lateness_carries_over_and_is_announced() -> Outcome {
    let mut shift = Shift::at_oerlikon(SPLIT, "signaller on\ndelay 5112 1200\nwait 1200")?;
    let trains = shift.watched.simulation.trains();
    let formed = trains.iter().find(|train| train.id.name() == "5113").and_then(|train| train.service.as_ref());
    assert!(formed.is_some_and(|service| service.lateness >= Duration::from_mins(6)));

    shift.finish()?;
    let arrived = shift.run_of("5112").arrived.ok_or("it arrives")?;
    assert!(shift.run_of("5113").departed >= Some(arrived + Duration::from_mins(4)));
    Ok(())
}

#[test]
fn a_train_without_vehicles_is_cancelled_and_one_with_some_leaves_short() -> Outcome {
    let mut shift = Shift::at_oerlikon(SPLIT, "signaller on\nwait 330\nremove 5112")?;
    shift.finish()?;
    assert_eq!(shift.run_of("5113").departed, None);

    let mut shift = Shift::at_oerlikon(JOIN, "signaller on\nwait 570\nremove 12\nwait 300")?;
    assert_eq!(shift.standing(), vehicles([("13", 100)]));
    shift.finish()?;
    assert!(shift.run_of("13").is_completed());
    Ok(())
}

#[test]
fn vehicles_that_are_put_away_are_fetched_again() -> Outcome {
    let long_lay_over = "1,Zürich HB,,07:00,,,,2\n2,,Zürich HB,,08:00,,,\n";
    for (rows, drill) in [(long_lay_over, "signaller on\nwait 1800"), (SPLIT, "signaller on\nstable 5112\nwait 590")] {
        let mut shift = Shift::at_oerlikon(rows, drill)?;
        assert!(shift.standing().iter().all(|(name, _)| name == "5112"), "{:?}", shift.standing());
        shift.finish()?;
        assert!(shift.completed_all());
    }
    Ok(())
}

#[test]
fn a_feeder_before_the_start_has_left_its_vehicles_here() -> Outcome {
    let mut scenario = scenario("oerlikon", JOIN)?;
    scenario.services.remove(0);
    scenario.start = Time::hms(7, 1, 0);
    let mut shift = Shift::begin(scenario);
    shift.finish()?;
    assert!(shift.completed_all());
    Ok(())
}

#[test]
fn a_portion_that_is_uncoupled_by_hand_leaves_as_a_train() -> Outcome {
    let arrival = "signaller on\nwait 340\nsignaller off\nwait 20";
    let mut shift = Shift::at_oerlikon(SPLIT, &format!("{arrival}\nuncouple 5112 100"))?;
    assert_eq!(shift.standing(), vehicles([("5112", 100), ("5113", 100)]));
    shift.finish()?;
    assert!(shift.completed_all());

    let by_hand = "uncouple 5112 60\nform 5112-2 as 9001 to Zürich HB\ndispatch 5112";
    let mut shift = Shift::at_oerlikon(SPLIT, &format!("{arrival}\n{by_hand}"))?;
    assert_eq!(shift.standing(), vehicles([("5112", 140), ("9001", 60)]));
    shift.finish()?;
    assert!(shift.completed_all());
    assert!(shift.run_of("9001").is_completed());
    Ok(())
}

#[test]
fn a_working_that_is_restored_again_and_again_goes_on_like_one_that_never_was() -> Outcome {
    let mut original =
        Simulation::start(Scenario { starts_with_signaller: true, ..scenario("oerlikon", &format!("{SPLIT}{JOIN}"))? });
    let station = original.station().clone();
    let mut restored = original.clone();
    for _ in 0..40 {
        let state = SavedText::of(&station, &restored.save()).and_then(|text| text.read(&station)).expect("it is read");
        restored = Simulation::restore(original.scenario().clone(), state)?;
        original.take_events();
        original.advance(Duration::from_secs(47));
        restored.advance(Duration::from_secs(47));
        assert_eq!(restored.take_events(), original.take_events());
    }
    assert!(restored.is_finished());
    Ok(())
}

#[test]
fn rows_that_do_not_fit_together_are_refused_with_their_cause() {
    let cases = [
        ("1,Kloten,,7:00,,,,2\n", "no such train"),
        ("1,Kloten,Zürich HB,7:00,7:01,,,2\n2,,Kloten,,7:20,,,\n", "runs on"),
        ("1,Kloten,,7:00,,,,2\n2,Zürich HB,Kloten,7:10,7:20,,,\n", "does not start here"),
        ("1,Kloten,,7:00,,,,2\n2,,Kloten,,6:50,,,\n", "before its vehicles arrive"),
        ("1,Kloten,,7:00,,,,1\n", "circle"),
        ("1,Kloten,,7:00,,,200,2 3\n2,,Kloten,,7:20,,100,\n3,,Kloten,,7:30,,150,\n", "200 m arrive and 250 m leave"),
    ];
    for (rows, cause) in cases {
        let error = scenario("oerlikon", rows).expect_err(cause).to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_working_that_has_no_room_is_refused() -> Outcome {
    let rows = "1,Westheim,,7:00,,,390,3\n2,Westheim,,7:05,,,100,3\n3,,Ostdorf,,7:20,,,\n";
    let error = scenario("docs/passing-loop.ron", rows)?.check_workable().expect_err("it is too long").to_string();
    assert!(error.contains("no track has room"), "{error}");
    Ok(())
}

/// The rows of one working, or of one through train. Its trains are numbered from `first` on.
fn draw_rows(layout: &Layout, random: &mut ChaCha8Rng, first: u32) -> String {
    let [a, b, c, d] = [0, 1, 2, 3].map(|offset| first + offset);
    let places = [0; 4].map(|_| layout.neighbours.raw.choose(random).map_or("", |neighbour| &neighbour.name));
    let mut minute = random.random_range(0..15);
    let times = [0; 4].map(|_| {
        minute += random.random_range(0..8);
        Time::hms(8, minute, 0).short()
    });
    let metres = random.random_range(50..=160);
    let feeder =
        |place: usize, id, forms: String| format!("{id},{},,{},,,{metres},{forms}\n", places[place], times[place]);
    let formed = |place: usize, id| format!("{id},,{},,{},,,\n", places[place], times[place]);
    match random.random_range(0..6) {
        0 => [feeder(0, a, format!("{b}")), formed(1, b)].concat(),
        1 => [feeder(0, a, format!("{b} {c}")), formed(1, b), formed(2, c)].concat(),
        2 => [feeder(0, a, format!("{c}")), feeder(1, b, format!("{c}")), formed(2, c)].concat(),
        3 => [feeder(0, a, format!("{b} {d}")), formed(1, b), feeder(2, c, format!("{d}")), formed(3, d)].concat(),
        _ => format!("{a},{},{},{},{},,,\n", places[0], places[1], times[0], times[0]),
    }
}

#[test]
fn the_automatic_signaller_works_any_workings_that_are_accepted() -> Outcome {
    let count = std::env::var("STELLTISCH_WORKINGS").map_or(Ok(USUAL_TIMETABLES), |count| count.parse())?;
    for name in STATIONS {
        let station = Station::load(name)?;
        for seed in 0..count {
            let mut random = ChaCha8Rng::seed_from_u64(seed);
            let drawn = (1..=5).map(|number| draw_rows(station.layout(), &mut random, 100 * number));
            let is_accepted = |rows: &String| scenario(name, rows).is_ok_and(|it| it.check_workable().is_ok());
            let rows: String = drawn.filter(is_accepted).collect();
            if rows.is_empty() {
                continue;
            }
            let mut shift = Shift::begin(scenario(name, &rows)?);
            shift.finish().map_err(|error| format!("{name}, seed {seed}: {error}\n{rows}"))?;
            assert!(shift.completed_all(), "{name}, seed {seed}:\n{rows}");
        }
    }
    Ok(())
}
