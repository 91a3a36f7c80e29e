//! Recordings of the first release, which hold no state and no longer simulate the same, are taken over safely.

use std::collections::BTreeMap;
use std::time::Duration;

use crate::base::{Time, listed};
use crate::layout::SignalKind;
use crate::railway::field::Happening;
use crate::railway::indications::{Indications, PointsShown};
use crate::safety::monitor::{Monitor, Violation};
use crate::shift::{Fidelity, Recording};
use crate::simulation::{Event, Input, Simulation};

/// At so many times each sample is taken over. They are spread over its moments, and so fall where much happens.
const TIMES: usize = 10;
/// For so long after being taken over, a shift is watched by the safety monitor.
const WATCHED: Duration = Duration::from_mins(10);
/// A train that is passing a signal has left its route within this time.
const PASSING_TIME: Duration = Duration::from_secs(45);
/// A shift has jammed that goes on for this long after its last train was due.
const OVERTIME: Duration = Duration::from_hours(2);

fn check_sample(name: &str) {
    let recording = Recording::open(format!("tests/samples/{name}.shift")).expect("it opens");
    let mut problems = Vec::new();
    for (moment, millis) in
        recording.moments.iter().step_by(recording.moments.len() / TIMES + 1).zip((0..).step_by(700))
    {
        let time = (moment.at + Duration::from_millis(millis % 5000)).min(recording.end());
        let (simulation, fidelity) = recording.restored_simulation(recording.cut_at(time)).expect("it fits");
        assert_eq!(fidelity, Fidelity::Retraced);
        let mut found = differences(&recording, &simulation);
        found.extend(trouble_in_going_on(simulation));
        problems.extend(found.into_iter().map(|problem| format!("{name} from {time}: {problem}")));
    }
    assert!(problems.is_empty(), "{}", problems.join("\n"));
}

/// What is not as the recording has it.
fn differences(recording: &Recording, simulation: &Simulation) -> Vec<String> {
    let layout = recording.layout();
    let recorded = recording.shown_at(simulation.now());
    let restored = simulation.indications();
    let mut differences = Vec::new();
    let mut require = |is_same: bool, what: &str| differences.extend((!is_same).then(|| format!("{what} differs")));

    for (id, signal) in recorded.signals.iter_enumerated() {
        // Nobody sets a block signal, so it goes by today's rules.
        let is_alike = signal.aspect.is_clear() == restored.signals[id].aspect.is_clear();
        require(is_alike || layout.signals[id].kind == SignalKind::Block, layout.name_of(id));
    }
    for (id, points) in recorded.points.iter_enumerated() {
        // A route may have gained a flank since.
        let restored = restored.points[id];
        require(PointsShown { locked: points.locked || restored.locked, ..*points } == restored, layout.name_of(id));
    }
    for (id, section) in recorded.sections.iter_enumerated() {
        require(*section == restored.sections[id], layout.name_of(id));
    }
    for (id, line) in recorded.lines.iter_enumerated() {
        require(line.flow == restored.lines[id].flow && line.blocked == restored.lines[id].blocked, layout.name_of(id));
    }
    let routes =
        |shown: &Indications| -> Vec<_> { shown.routes.iter().map(|listed| (listed.route, listed.state)).collect() };
    require(routes(&recorded) == routes(&restored), "a route");
    require(recorded.keys == restored.keys, "a key");
    require(recorded.printer == restored.printer && recorded.desk.counter == restored.desk.counter, "the printer");

    let mut last_seen = BTreeMap::new();
    for (_, event) in recording.events().take_while(|(at, _)| *at <= simulation.now()) {
        match event {
            Event::Train(train, Happening::Reached(section)) => last_seen.insert(train, *section),
            Event::Train(train, Happening::Left(_) | Happening::Stabled(_)) => last_seen.remove(train),
            _ => None,
        };
    }
    let trains = simulation.trains();
    for (id, section) in last_seen {
        let mut nodes = trains.iter().filter(|train| train.id == *id).flat_map(|train| &train.nodes);
        require(nodes.any(|node| layout.nodes[*node].section == section), id.name());
    }
    differences
}

/// Has the automatic signaller work the shift to its end, and says what goes wrong.
fn trouble_in_going_on(mut simulation: Simulation) -> Vec<String> {
    let booked = simulation.scenario().services.iter().map(|service| service.first_booked_time());
    let latest = booked.fold(simulation.now(), Time::max) + OVERTIME;
    let mut trouble = Vec::new();
    let watched_until = simulation.now() + WATCHED;
    let mut monitor = Monitor::new(&simulation);
    // The monitor has not seen the trains come that are running past a signal which stays clear behind them.
    let lingering = listed(&simulation.indications().signals, |signal| signal.aspect.is_clear());
    let taken_over_at = simulation.now();
    let is_of_the_past = |violation: &Violation, now: Time| {
        now - taken_over_at < PASSING_TIME
            && matches!(violation, Violation::TrackOccupied { signal, .. } if lingering.contains(signal))
    };
    simulation.input(Input::SwitchSignaller(true));
    while !simulation.is_finished() && simulation.step(latest) {
        let events = simulation.take_events();
        if simulation.now() <= watched_until {
            let mut violations = monitor.watch(&simulation, &events);
            violations.retain(|violation| !is_of_the_past(violation, simulation.now()));
            trouble.extend(violations.iter().map(|violation| format!("{violation:?}")));
        }
        let is_accident = |event: &Event| matches!(event, Event::Train(_, Happening::Accident(_)));
        trouble.extend(events.iter().filter(|(_, event)| is_accident(event)).map(|event| format!("{event:?}")));
    }
    if !simulation.is_finished() {
        trouble.push("the shift jams".to_owned());
    }
    trouble
}

#[test]
fn at_oerlikon() {
    check_sample("shift-1");
    check_sample("shift-1-taken-over");
}

#[test]
fn at_gexi() {
    check_sample("shift-1-gexi");
}

#[test]
fn at_sulgen() {
    check_sample("shift-1-sulgen");
}

#[test]
fn at_zug() {
    check_sample("shift-1-zug");
}

#[test]
fn at_altdorf() {
    check_sample("shift-1-altdorf");
}

#[test]
fn a_train_that_was_cut_to_its_siding_and_drawn_past_its_signal_stands_as_it_was_seen() {
    let recording = Recording::open("tests/samples/shift-1-turning.shift").expect("it opens");
    let (simulation, _) = recording.restored_simulation(recording.cut_at(Time::hms(9, 49, 50))).expect("it fits");
    assert_eq!(differences(&recording, &simulation), Vec::<String>::new());
    assert_eq!(trouble_in_going_on(simulation), Vec::<String>::new());
}
