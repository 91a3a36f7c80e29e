//! The route table held against the running interlocking.

use stelltisch::Station;

use crate::common::{Outcome, check_all};
use crate::support::{ListedRoute, routes_of, state_after};

/// What a main signal or a dwarf shows when its route is set.
const PROCEED_ASPECTS: [&str; 6] = ["1", "2", "3", "6", "caution", "proceed"];

#[test]
fn set_by_clears_every_route_as_it_is_listed() -> Outcome {
    for station in Station::built_in() {
        check_all(&routes_of(station)?, |route| check_route_clears(station, route));
    }
    Ok(())
}

fn check_route_clears(station: &str, route: &ListedRoute) -> Outcome {
    let drill = route.setting() + &expectations_of_locks(route);
    let state = state_after(station, &drill)?;

    let signals = if route.is_train_route() { &state["signals"] } else { &state["dwarfs"] };
    let shown = &signals[&route.from];
    if PROCEED_ASPECTS.iter().any(|aspect| shown == aspect) {
        Ok(())
    } else {
        Err(format!("{station}: {} shows {shown} after\n{drill}", route.from).into())
    }
}

/// Drill lines that expect all of a route to be locked, without an emergency key.
fn expectations_of_locks(route: &ListedRoute) -> String {
    let mut drill = String::new();
    for (points, lie) in route.locked_points() {
        drill += &format!("expect points.{points}.position {lie}\n");
        drill += &format!("expect points.{points}.locked true\n");
    }
    for section in &route.sections {
        drill += &format!("expect sections.{section}.locked true\n");
    }
    drill += &format!("expect routes.{}.state locked\n", route.id);
    drill + "expect printer.length 0\n"
}
