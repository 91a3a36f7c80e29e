//! The tables of Z 9/69, transcribed, against the routes that the tiles give and the running interlocking.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::common::{Outcome, check_all, stdout};
use crate::support::{ListedRoute, check_drill, train_routes_of};

/// Routes that are too short to brake in, so that their signal shows aspect 6. Each field is a list parted by spaces.
struct ShortRow {
    /// The signals that show aspect 6.
    starts: &'static str,
    /// The tracks that they lead to.
    tracks: &'static str,
    /// The signals at the end.
    ends: &'static str,
}

/// §5.3
const SHORT_ENTRIES: [ShortRow; 14] = [
    ShortRow { starts: "A31 A32", tracks: "15 25", ends: "E25" },
    ShortRow { starts: "B33 B34", tracks: "15 16 25", ends: "E25" },
    ShortRow { starts: "D1", tracks: "11 27", ends: "C11 C27" },
    ShortRow { starts: "D2", tracks: "11 12 27", ends: "C11 C12 C27" },
    ShortRow { starts: "D3", tracks: "11 12 13 27", ends: "C11 C12 C13 C27" },
    ShortRow { starts: "D4", tracks: "11 12 13 14 27", ends: "C11 C12 C13 C14,15 C27" },
    ShortRow { starts: "D5", tracks: "11 12 13 14 15 16 27", ends: "C11 C12 C13 C14,15 C16 C27" },
    ShortRow { starts: "D6", tracks: "15 16", ends: "C14,15 C16" },
    ShortRow { starts: "E1 E2", tracks: "42 81 82", ends: "F52 P81 P82" },
    ShortRow { starts: "E3", tracks: "42 43 81 82", ends: "F52 F53 P81 P82" },
    ShortRow { starts: "E4", tracks: "42 43 44 81 82", ends: "F52 F53 F54 P81 P82" },
    ShortRow { starts: "E5,6", tracks: "44", ends: "F54" },
    ShortRow { starts: "E25", tracks: "5 6", ends: "E5,6" },
    ShortRow { starts: "F52 F53 F54", tracks: "63 64", ends: "G63 G64" },
];

/// The way that automatic working sends a train.
struct PathRow {
    /// The first digit of the train number. None where any will do.
    digit: Option<u8>,
    from: &'static str,
    /// The tracks in running order, parted by hyphens.
    tracks: &'static str,
    /// None where the train ends at Oerlikon.
    to: Option<&'static str>,
}

/// §28.1 and §28.2
const AUTOMATIC_PATHS: [PathRow; 12] = [
    PathRow { digit: Some(2), from: "Zürich HB", tracks: "32-12-2-82-92", to: Some("Wallisellen") },
    PathRow { digit: Some(2), from: "Altstetten", tracks: "34-23-12-2-82-92", to: Some("Wallisellen") },
    PathRow { digit: Some(3), from: "Zürich HB", tracks: "32-13-3-43-53-63", to: Some("Glattbrugg") },
    PathRow { digit: Some(3), from: "Altstetten", tracks: "34-23-13-3-43-53-63", to: Some("Glattbrugg") },
    PathRow { digit: Some(4), from: "Zürich HB", tracks: "32-14-4-44-54-64", to: Some("Kloten") },
    PathRow { digit: Some(4), from: "Altstetten", tracks: "34-24-14-4-44-54-64", to: Some("Kloten") },
    PathRow { digit: Some(5), from: "Zürich HB", tracks: "32-15-25-5", to: None },
    PathRow { digit: Some(5), from: "Altstetten", tracks: "34-24-15-25-5", to: None },
    PathRow { digit: Some(6), from: "Zürich HB", tracks: "32-14-4-44-54-64", to: Some("Seebach") },
    PathRow { digit: Some(6), from: "Altstetten", tracks: "34-24-14-4-44-54-64", to: Some("Seebach") },
    PathRow { digit: None, from: "Wallisellen", tracks: "91-81-1-11-31", to: Some("Zürich HB") },
    PathRow { digit: None, from: "Glattbrugg", tracks: "63-53-43-3-13-31", to: Some("Zürich HB") },
];

const AUTOMATIC_SIGNALS: &str = "A32 B34 E2 E3 E4 E25 F53 F54 G63 G64 P82 Q91 N D1 D3 C11 C13";

/// Each neighbour, with a section that only a train for that neighbour runs over.
const LINES: [(&str, &str); 5] =
    [("Wallisellen", "292"), ("Glattbrugg", "73"), ("Kloten", "177"), ("Seebach", "175"), ("Zürich HB", "231")];

/// Each pair of a start signal and an end signal in [`SHORT_ENTRIES`].
fn short_pairs() -> BTreeSet<(&'static str, &'static str)> {
    let mut pairs = BTreeSet::new();
    for row in SHORT_ENTRIES {
        for start in row.starts.split(' ') {
            pairs.extend(row.ends.split(' ').map(|end| (start, end)));
        }
    }
    pairs
}

fn signals_of(route: &ListedRoute) -> (&str, &str) {
    (&route.from, &route.to)
}

fn is_short_by_table(route: &ListedRoute) -> bool {
    short_pairs().contains(&signals_of(route))
}

fn preferred_train_routes() -> Outcome<Vec<ListedRoute>> {
    let mut routes = train_routes_of("oerlikon")?;
    routes.retain(|route| route.preferred);
    Ok(routes)
}

#[test]
fn exactly_the_49_pairs_are_short() -> Outcome {
    assert_eq!(short_pairs().len(), 49);

    let routes = train_routes_of("oerlikon")?;
    for route in &routes {
        assert_eq!(route.short, is_short_by_table(route), "{}", route.id);
    }

    let short_and_preferred = routes.iter().filter(|route| route.short && route.preferred);
    let listed_pairs: BTreeSet<_> = short_and_preferred.map(signals_of).collect();
    assert_eq!(listed_pairs, short_pairs());
    Ok(())
}

#[test]
fn short_routes_reach_every_track_of_their_row() -> Outcome {
    let routes = train_routes_of("oerlikon")?;
    for row in SHORT_ENTRIES {
        for start in row.starts.split(' ') {
            let short_routes = routes.iter().filter(|route| route.from == start && route.short);
            let reached: BTreeSet<&str> = short_routes.flat_map(|route| &route.tracks).map(String::as_str).collect();
            assert!(row.tracks.split(' ').all(|track| reached.contains(track)), "{start} reaches only {reached:?}");
        }
    }
    Ok(())
}

#[test]
fn aspect_6_shows_on_those_pairs_alone_and_until_the_destination_clears() -> Outcome {
    let routes = preferred_train_routes()?;
    check_all(&routes, |route| {
        let (start, end) = signals_of(route);
        assert!(["1", "2", "3"].contains(&route.aspect()), "{} has aspect {}", route.id, route.aspect());

        let mut drill = route.setting();
        if is_short_by_table(route) {
            let onward = routes.iter().find(|onward| onward.from == end && !lie_against_each_other(route, onward));
            let onward = onward.ok_or_else(|| format!("{} leads nowhere", route.id))?;
            drill += &format!("expect signals.{end} stop\nexpect signals.{start} 6\n");
            drill += &onward.setting();
            drill += &format!("expect signals.{start} {}\n", aspect_with_onward_route(route, onward));
        } else {
            drill += &format!("expect signals.{start} {}\n", route.aspect());
        }
        check_drill("oerlikon", &drill)
    });
    Ok(())
}

/// What the signal of a short route shows once the signal at its end has cleared too.
///
/// Only the entry signals have a distant. The others show the lower speed of the next signal themselves.
fn aspect_with_onward_route<'a>(route: &'a ListedRoute, onward: &'a ListedRoute) -> &'a str {
    let is_entry = route.from.starts_with(['A', 'B']);
    if is_entry {
        return route.aspect();
    }

    // Aspect 6 has the speed of aspect 2.
    let ahead = if is_short_by_table(onward) { "2" } else { onward.aspect() };
    match (route.aspect(), ahead) {
        ("2", _) | (_, "2") => "2",
        ("3", _) | (_, "3") => "3",
        (own, _) => own,
    }
}

/// Whether two routes need any points in different lies.
fn lie_against_each_other(first: &ListedRoute, second: &ListedRoute) -> bool {
    first.locked_points().any(|(points, lie)| {
        let mut needs_of_second = second.locked_points();
        needs_of_second.any(|(other_points, other_lie)| other_points == points && other_lie != lie)
    })
}

#[test]
fn every_automatic_path_is_a_row_of_preferred_routes() -> Outcome {
    let routes = preferred_train_routes()?;
    for path in AUTOMATIC_PATHS {
        let tracks: Vec<String> = path.tracks.split('-').map(str::to_owned).collect();
        let mut rest = &tracks[..];
        while rest.len() > 1 {
            let next = routes.iter().find(|route| route.tracks.len() > 1 && rest.starts_with(&route.tracks));
            let next = next.ok_or_else(|| format!("{} breaks off at {}", path.tracks, rest[0]))?;
            // The last track of one route is the first of the next.
            rest = &rest[next.tracks.len() - 1..];
        }
    }
    Ok(())
}

#[test]
fn a_train_takes_its_automatic_path() -> Outcome {
    let routes = train_routes_of("oerlikon")?;
    let all_tracks: BTreeSet<&String> = routes.iter().flat_map(|route| &route.tracks).collect();

    check_all(&AUTOMATIC_PATHS, |path| {
        let sections = sections_run_over(path)?;
        let tracks: Vec<String> = sections.iter().filter(|name| all_tracks.contains(name)).cloned().collect();
        assert_eq!(tracks.join("-"), path.tracks, "from {}", path.from);

        let last_section = sections.last().map(String::as_str);
        let line = LINES.iter().find(|(_, section)| last_section == Some(*section));
        assert_eq!(line.map(|(neighbour, _)| *neighbour), path.to, "over {sections:?}");
        Ok(())
    });
    Ok(())
}

/// Sends the train of a row under automatic working, and returns the sections in the order that it occupies them.
fn sections_run_over(path: &PathRow) -> Outcome<Vec<String>> {
    let mut drill = String::new();
    for signal in AUTOMATIC_SIGNALS.split(' ') {
        drill += &format!("press ASB_EIN {signal}\n");
    }
    // §28.2: under a dark desk a train for Zürich HB needs no number.
    drill += "turn PULTLICHT\n";
    drill += &format!("train {}01 from {} to {}\n", path.digit.unwrap_or(1), path.from, path.to.unwrap_or("Kloten"));
    drill += &"wait 4\nstate\n".repeat(150);

    let mut occupied = Vec::new();
    for line in stdout(&["run", "oerlikon", "-"], &drill)?.lines() {
        let state: Value = serde_json::from_str(line)?;
        for (name, section) in state["sections"].as_object().ok_or("a state has no sections")? {
            if section["occupied"] == true && !occupied.contains(name) {
                occupied.push(name.clone());
            }
        }
    }
    Ok(occupied)
}
