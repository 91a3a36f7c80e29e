//! The search must pass a sound station, and fail one whose routes have lost a guard.

use std::error::Error;
use std::sync::Arc;

use super::{CounterExample, SearchReport, StateCount, verify};
use crate::base::Source;
use crate::layout::{RouteStep, Station};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

fn search(station: &Station) -> SearchReport {
    verify(station, &|_done, _total| ())
}

/// What the search finds in a station after `spoil` has been applied to every step of its routes.
fn counter_example_with_flaw(station: &str, spoil: fn(&mut RouteStep)) -> Outcome<CounterExample> {
    let shared = Station::load(station)?.shared_layout();
    let mut layout = Arc::into_inner(shared).ok_or("the layout is shared")?;
    for route in &mut layout.routes {
        for step in &mut route.steps {
            spoil(step);
        }
    }

    let report = search(&Station::from_layout(layout));
    Ok(report.counter_example.ok_or("the flaw is not found")?)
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
    let found = counter_example_with_flaw("gexi", |step| step.points.clear())?;
    assert!(found.violation.contains("is open over"), "{found:?}");
    assert!(found.drill[0].starts_with("press "), "{found:?}");
    Ok(())
}

#[test]
fn routes_without_flank_protection_are_found() -> Outcome {
    let found = counter_example_with_flaw("oerlikon", |step| step.flank.clear())?;
    assert!(found.violation.contains("do not protect its flank"), "{found:?}");
    Ok(())
}
