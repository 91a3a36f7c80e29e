//! The search must pass a sound station, and fail one whose routes have lost a guard.

use std::error::Error;
use std::sync::Arc;

use super::{CounterExample, verify};
use crate::base::Source;
use crate::layout::{Station, Step};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// What the search finds in a station with that change to every step of its routes.
fn with_flaw(station: &str, flaw: fn(&mut Step)) -> Outcome<CounterExample> {
    let mut layout = Arc::into_inner(Station::load(station)?.0).ok_or("the layout is shared")?;
    layout.routes.iter_mut().flat_map(|route| &mut route.steps).for_each(flaw);
    Ok(verify(&Station(Arc::new(layout)), &|_, _| ()).counter_example.ok_or("the flaw is not found")?)
}

#[test]
fn every_pair_of_routes_is_tried() -> Outcome {
    let station = Station::load("altdorf")?;
    let verdict = verify(&station, &|_, _| ());
    assert_eq!(verdict.counter_example, None);
    assert_eq!(verdict.pairs, station.0.routes.len().pow(2));
    assert!(verdict.attempts > 2 * verdict.pairs && verdict.states.is_none());
    assert!(verdict.not_covered.iter().any(|line| line.contains("three or more routes")));
    Ok(())
}

#[test]
fn all_states_of_a_small_station_are_visited() -> Outcome {
    let verdict = verify(&Station::from_source(Source::new("junction", include_str!("junction.ron")))?, &|_, _| ());
    assert_eq!(verdict.counter_example, None);
    assert!(verdict.states.is_some_and(|(states, steps)| states > 100 && steps > states), "{verdict:?}");
    Ok(())
}

#[test]
fn routes_that_lock_no_points_are_found() -> Outcome {
    let found = with_flaw("gexi", |step| step.points.clear())?;
    assert!(found.violation.contains("is open over"), "{found:?}");
    assert!(found.drill[0].starts_with("press "), "{found:?}");
    Ok(())
}

#[test]
fn routes_without_flank_protection_are_found() -> Outcome {
    let found = with_flaw("oerlikon", |step| step.flank.clear())?;
    assert!(found.violation.contains("do not protect its flank"), "{found:?}");
    Ok(())
}
