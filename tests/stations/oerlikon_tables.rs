//! The tables of Z 9/69, transcribed, against the routes that the tiles give and the running interlocking.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::common::{Outcome, check_all, stdout, strings};
use crate::routes::{setting, table};

/// §5.3: the signals that show aspect 6, the tracks that they lead to, and the signals at the end.
const SHORT_ENTRIES: [(&str, &str, &str); 14] = [
    ("A31 A32", "15 25", "E25"),
    ("B33 B34", "15 16 25", "E25"),
    ("D1", "11 27", "C11 C27"),
    ("D2", "11 12 27", "C11 C12 C27"),
    ("D3", "11 12 13 27", "C11 C12 C13 C27"),
    ("D4", "11 12 13 14 27", "C11 C12 C13 C14,15 C27"),
    ("D5", "11 12 13 14 15 16 27", "C11 C12 C13 C14,15 C16 C27"),
    ("D6", "15 16", "C14,15 C16"),
    ("E1 E2", "42 81 82", "F52 P81 P82"),
    ("E3", "42 43 81 82", "F52 F53 P81 P82"),
    ("E4", "42 43 44 81 82", "F52 F53 F54 P81 P82"),
    ("E5,6", "44", "F54"),
    ("E25", "5 6", "E5,6"),
    ("F52 F53 F54", "63 64", "G63 G64"),
];

/// §28.1 and §28.2: the train number's first digit, where the train comes from, its tracks, and where it goes.
const AUTOMATIC_PATHS: [(Option<u8>, &str, &str, Option<&str>); 12] = [
    (Some(2), "Zürich HB", "32-12-2-82-92", Some("Wallisellen")),
    (Some(2), "Altstetten", "34-23-12-2-82-92", Some("Wallisellen")),
    (Some(3), "Zürich HB", "32-13-3-43-53-63", Some("Glattbrugg")),
    (Some(3), "Altstetten", "34-23-13-3-43-53-63", Some("Glattbrugg")),
    (Some(4), "Zürich HB", "32-14-4-44-54-64", Some("Kloten")),
    (Some(4), "Altstetten", "34-24-14-4-44-54-64", Some("Kloten")),
    (Some(5), "Zürich HB", "32-15-25-5", None),
    (Some(5), "Altstetten", "34-24-15-25-5", None),
    (Some(6), "Zürich HB", "32-14-4-44-54-64", Some("Seebach")),
    (Some(6), "Altstetten", "34-24-14-4-44-54-64", Some("Seebach")),
    (None, "Wallisellen", "91-81-1-11-31", Some("Zürich HB")),
    (None, "Glattbrugg", "63-53-43-3-13-31", Some("Zürich HB")),
];
const AUTOMATIC_SIGNALS: &str = "A32 B34 E2 E3 E4 E25 F53 F54 G63 G64 P82 Q91 N D1 D3 C11 C13";
/// A section that only a train for that neighbour runs over.
const LINES: [(&str, &str); 5] =
    [("Wallisellen", "292"), ("Glattbrugg", "73"), ("Kloten", "177"), ("Seebach", "175"), ("Zürich HB", "231")];

fn text<'a>(route: &'a Value, field: &str) -> &'a str {
    route[field].as_str().unwrap_or_default()
}

fn train_routes() -> Outcome<Vec<Value>> {
    Ok(table("oerlikon")?.into_iter().filter(|route| route["kind"] == "train").collect())
}

fn short_pairs() -> BTreeSet<(&'static str, &'static str)> {
    let row = |(starts, _, ends): (&'static str, _, &'static str)| {
        starts.split(' ').flat_map(move |start| ends.split(' ').map(move |end| (start, end)))
    };
    SHORT_ENTRIES.into_iter().flat_map(row).collect()
}

#[test]
fn exactly_the_49_pairs_are_short() -> Outcome {
    let pairs = short_pairs();
    assert_eq!(pairs.len(), 49);
    let routes = train_routes()?;
    for route in &routes {
        assert_eq!(route["short"], pairs.contains(&(text(route, "from"), text(route, "to"))), "{}", route["id"]);
    }
    let preferred = routes.iter().filter(|route| route["preferred"] == true && route["short"] == true);
    assert_eq!(preferred.map(|route| (text(route, "from"), text(route, "to"))).collect::<BTreeSet<_>>(), pairs);
    Ok(())
}

#[test]
fn short_routes_reach_every_track_of_their_row() -> Outcome {
    let routes = train_routes()?;
    for (starts, tracks, _) in SHORT_ENTRIES {
        for start in starts.split(' ') {
            let short = routes.iter().filter(|route| route["from"] == start && route["short"] == true);
            let reached: BTreeSet<&str> = short.flat_map(|route| strings(&route["tracks"])).collect();
            assert!(tracks.split(' ').all(|track| reached.contains(track)), "{start} reaches only {reached:?}");
        }
    }
    Ok(())
}

#[test]
fn aspect_6_shows_on_those_pairs_alone_and_until_the_destination_clears() -> Outcome {
    let (routes, pairs) = (train_routes()?, short_pairs());
    let preferred: Vec<&Value> = routes.iter().filter(|route| route["preferred"] == true).collect();
    check_all(&preferred, |route| {
        let (start, end, speed) = (text(route, "from"), text(route, "to"), text(route, "aspect"));
        let mut expected = speed;
        assert!(["1", "2", "3"].contains(&speed), "{} has aspect {speed}", route["id"]);
        let mut drill = setting(route);
        if pairs.contains(&(start, end)) {
            let fits = |onward: &&&Value| onward["from"] == end && !lie_against_each_other(route, onward);
            let onward = preferred.iter().find(fits).ok_or_else(|| format!("{} leads nowhere", route["id"]))?;
            drill += &format!("expect signals.{end} stop\nexpect signals.{start} 6\n{}", setting(onward));
            // Only the entry signals have a distant. The others show the lower speed of the next signal themselves.
            if !start.starts_with(['A', 'B']) {
                let ahead = if pairs.contains(&(end, text(onward, "to"))) { "2" } else { text(onward, "aspect") };
                expected = ["2", "3"].into_iter().find(|lower| [speed, ahead].contains(lower)).unwrap_or(speed);
            }
        }
        stdout(&["run", "oerlikon", "-"], &format!("{drill}expect signals.{start} {expected}\n")).map(drop)
    });
    Ok(())
}

fn lie_against_each_other(first: &Value, second: &Value) -> bool {
    let lies = |route: &Value| {
        ["points", "flank"]
            .into_iter()
            .filter_map(|list| route[list].as_object().cloned())
            .flatten()
            .collect::<Vec<_>>()
    };
    lies(first).iter().any(|(name, lie)| lies(second).iter().any(|(other, needed)| name == other && lie != needed))
}

#[test]
fn every_automatic_path_is_a_row_of_preferred_routes() -> Outcome {
    let routes = train_routes()?;
    for (_, _, path, _) in AUTOMATIC_PATHS {
        let mut rest: &[&str] = &path.split('-').collect::<Vec<_>>();
        while rest.len() > 1 {
            let preferred = routes.iter().filter(|route| route["preferred"] == true);
            let mut tracks = preferred.map(|route| strings(&route["tracks"]));
            let next = tracks.find(|tracks| tracks.len() > 1 && rest.starts_with(tracks));
            rest = &rest[next.ok_or_else(|| format!("{path} breaks off at {}", rest[0]))?.len() - 1..];
        }
    }
    Ok(())
}

#[test]
fn a_train_takes_its_automatic_path() -> Outcome {
    let routes = train_routes()?;
    let is_in_a_route = |name: &str| routes.iter().any(|route| strings(&route["tracks"]).contains(&name));
    check_all(&AUTOMATIC_PATHS, |&(digit, from, path, to)| {
        let mut drill: String =
            AUTOMATIC_SIGNALS.split(' ').map(|signal| format!("press ASB_EIN {signal}\n")).collect();
        // §28.2: under a dark desk a train for Zürich HB needs no number.
        drill += &format!("turn PULTLICHT\ntrain {}01 from {from} to {}\n", digit.unwrap_or(1), to.unwrap_or("Kloten"));
        drill += &"wait 4\nstate\n".repeat(150);
        let mut passed: Vec<String> = Vec::new();
        for line in stdout(&["run", "oerlikon", "-"], &drill)?.lines() {
            let state: Value = serde_json::from_str(line)?;
            for (name, section) in state["sections"].as_object().into_iter().flatten() {
                if section["occupied"] == true && !passed.contains(name) {
                    passed.push(name.clone());
                }
            }
        }
        let tracks: Vec<&str> = passed.iter().map(String::as_str).filter(|name| is_in_a_route(name)).collect();
        assert_eq!(tracks.join("-"), path, "from {from}");
        let left_for = LINES.iter().find(|(_, section)| passed.last().is_some_and(|last| last == section));
        assert_eq!(left_for.map(|(neighbour, _)| *neighbour), to, "over {passed:?}");
        Ok(())
    });
    Ok(())
}
