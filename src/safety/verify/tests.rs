//! The search must pass a sound station, and fail one whose routes have lost a guard.

use std::error::Error;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::time::Duration;

use super::{CounterExample, SearchDepth, SearchReport, StateCount, verify};
use crate::base::Source;
use crate::layout::{RouteStep, Station};
use crate::safety::monitor::{Monitor, Violation};
use crate::simulation::{Scenario, Simulation};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

fn search(station: &Station) -> SearchReport {
    verify(station, SearchDepth::Full, &|_| ControlFlow::Continue(())).expect("nothing cancels it")
}

/// A station after `spoil` has been applied to every step of its routes.
fn with_flaw(station: &str, spoil: fn(&mut RouteStep)) -> Outcome<Station> {
    let shared = Station::load(station)?.shared_layout();
    let mut layout = Arc::into_inner(shared).ok_or("the layout is shared")?;
    for route in &mut layout.routes {
        for step in &mut route.steps {
            spoil(step);
        }
    }
    Ok(Station::from_layout(layout))
}

fn counter_example_at(station: &Station) -> Outcome<CounterExample> {
    Ok(search(station).counter_example.ok_or("the flaw is not found")?)
}

#[test]
fn every_pair_of_routes_is_tried() -> Outcome {
    let station = Station::load("altdorf")?;
    let report = search(&station);
    assert_eq!(report.counter_example, None);
    assert_eq!(report.pairs, station.layout().routes.len().pow(2));
    assert!(report.attempts > 2 * report.pairs);
    assert!(report.state_count.is_none());
    assert!(report.not_covered.iter().any(|line| line.contains("three or more routes")));
    Ok(())
}

#[test]
fn all_states_of_a_small_station_are_visited() -> Outcome {
    let station = Station::from_source(Source::new("junction", include_str!("junction.ron")))?;
    let report = search(&station);
    assert_eq!(report.counter_example, None);

    let StateCount { states, steps } = report.state_count.ok_or("not all states were visited")?;
    assert!(states > 100, "{report:?}");
    assert!(steps > states, "{report:?}");
    Ok(())
}

#[test]
fn routes_that_lock_no_points_are_found() -> Outcome {
    let found = counter_example_at(&with_flaw("gexi", |step| step.points.clear())?)?;
    assert!(matches!(found.violation, Violation::PointsUnlocked { .. } | Violation::PointsAgainst { .. }), "{found:?}");
    assert!(found.drill[0].starts_with("press "), "{found:?}");
    Ok(())
}

#[test]
fn routes_without_flank_protection_are_found() -> Outcome {
    let found = counter_example_at(&with_flaw("oerlikon", |step| step.flank.clear())?)?;
    assert!(matches!(found.violation, Violation::FlankOpen { .. }), "{found:?}");
    Ok(())
}

#[test]
fn the_script_of_a_counter_example_leads_to_its_violation() -> Outcome {
    let station = with_flaw("gexi", |step| step.points.clear())?;
    let example = counter_example_at(&station)?;

    // The monitor must be there before the first key goes down.
    let empty = Scenario::empty(station);
    let start = empty.start - Duration::from_secs(1);
    let mut simulation = Simulation::start(Scenario { script: example.script, start, ..empty });
    let mut monitor = Monitor::new(&simulation);
    let mut found = Vec::new();
    while simulation.step(example.time) {
        let events = simulation.take_events();
        found.extend(monitor.watch(&simulation, &events));
    }
    assert!(found.contains(&example.violation), "{found:?}");
    Ok(())
}

#[test]
fn a_search_that_is_cancelled_gives_no_verdict() -> Outcome {
    let station = Station::load("sulgen")?;
    assert!(verify(&station, SearchDepth::Full, &|_| ControlFlow::Break(())).is_none());
    Ok(())
}

#[test]
fn routes_that_leave_a_road_open_are_found() -> Outcome {
    let station = Station::load("docs/level-crossings.ron")?;
    assert_eq!(search(&station).counter_example, None);

    let shared = station.shared_layout();
    drop(station);
    let mut layout = Arc::into_inner(shared).ok_or("the layout is shared")?;
    let under_road = layout.level_crossings[0].nodes.clone();
    for route in &mut layout.routes {
        route.nodes.retain(|node| !under_road.contains(node));
    }
    let found = counter_example_at(&Station::from_layout(layout))?;
    assert!(matches!(found.violation, Violation::RoadOpen { .. }), "{found:?}");
    Ok(())
}
