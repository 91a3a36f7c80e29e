//! The route table held against the running interlocking.

use serde_json::Value;
use stelltisch::Station;

use crate::common::{Outcome, check_all, json, stdout, strings};

pub fn table(station: &str) -> Outcome<Vec<Value>> {
    Ok(serde_json::from_value(json(&["routes", station, "--json"])?)?)
}

/// A route's `set_by`, and time for the points to run.
pub fn setting(route: &Value) -> String {
    format!("{}\nwait 15\n", strings(&route["set_by"]).join("\n"))
}

#[test]
fn set_by_clears_every_route_as_it_is_listed() -> Outcome {
    for station in Station::built_in() {
        check_all(&table(station)?, |route| {
            let drill = format!("{}{}state\n", setting(route), expectations(route));
            let state: Value = serde_json::from_str(&stdout(&["run", station, "-"], &drill)?)?;
            let start = route["from"].as_str().unwrap_or_default();
            let shown = &state[if route["kind"] == "train" { "signals" } else { "dwarfs" }][start];
            match shown.as_str() {
                Some("1" | "2" | "3" | "6" | "caution" | "proceed") => Ok(()),
                _ => Err(format!("{station}: {start} shows {shown} after\n{drill}").into()),
            }
        });
    }
    Ok(())
}

fn expectations(route: &Value) -> String {
    let id = route["id"].as_str().unwrap_or_default();
    let points = ["points", "flank"].into_iter().filter_map(|list| route[list].as_object()).flatten();
    let points =
        points.map(|(name, lie)| format!("expect points.{name}.position {lie}\nexpect points.{name}.locked true\n"));
    let sections = strings(&route["sections"]).into_iter().map(|name| format!("expect sections.{name}.locked true\n"));
    points.chain(sections).chain([format!("expect routes.{id}.state locked\nexpect printer.length 0\n")]).collect()
}
