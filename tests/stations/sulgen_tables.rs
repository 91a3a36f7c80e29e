//! The tables of the Sulgen regulation, transcribed, against the running interlocking.

use serde_json::Value;

use crate::common::{Outcome, check_all, stdout, strings};
use crate::routes::{setting, table};

/// Table 5 a: the line, the entry signal's letter, and the station tracks with their aspects.
const ENTRIES: [(&str, char, &str); 5] = [
    ("164", 'A', "1:1 2:3 53-3:3 53-4:2 54-4:2 55-5:2 56-6:2"),
    ("264", 'A', "1:3 2:1 53-3:3 53-4:2 54-4:2 55-5:2 56-6:2"),
    ("167", 'H', "1:1 2:3 3-53:2 4-53:2 4-54:2 5-55:2 6-56:2"),
    ("267", 'H', "2:1 3-53:2 4-53:2 4-54:2 5-55:2 6-56:2"),
    ("101", 'G', "3-53:2 4-53:2 4-54:2 5-55:2 6-56:2"),
];

/// Table 1.1: the signal at the head of the train, and the usable metres before it.
const LENGTHS: [(&str, u64); 12] = [
    ("F1", 884),
    ("E2", 511),
    ("E3", 429),
    ("E4", 322),
    ("E5", 240),
    ("E6", 222),
    ("B1", 813),
    ("B2", 720),
    ("C3", 288),
    ("C4", 273),
    ("C5", 222),
    ("C6", 222),
];

fn train_routes() -> Outcome<Vec<Value>> {
    Ok(table("sulgen")?.into_iter().filter(|route| route["kind"] == "train").collect())
}

fn start(route: &Value) -> &str {
    route["from"].as_str().unwrap_or_default()
}

#[test]
fn the_32_entries_show_their_aspects_and_there_are_no_others() -> Outcome {
    let routes = train_routes()?;
    let entries: Vec<_> =
        ENTRIES.iter().flat_map(|(line, signal, row)| row.split(' ').map(move |entry| (line, signal, entry))).collect();
    assert_eq!(entries.len(), 32);
    assert_eq!(routes.iter().filter(|route| start(route).starts_with(['A', 'G', 'H'])).count(), 32);
    check_all(&entries, |(line, signal, entry)| {
        let (tracks, aspect) = entry.split_once(':').ok_or("no aspect")?;
        let tracks: Vec<&str> = tracks.split('-').collect();
        let fits = |route: &&Value| {
            strings(&route["tracks"]).starts_with(&[line]) && strings(&route["tracks"]).ends_with(&tracks)
        };
        let route = routes.iter().find(fits).ok_or_else(|| format!("no route from {line} to {entry}"))?;
        assert!(start(route).starts_with(**signal));
        stdout(&["run", "sulgen", "-"], &format!("{}expect signals.{} {aspect}\n", setting(route), start(route)))
            .map(drop)
    });
    Ok(())
}

#[test]
fn every_extension_shows_aspect_6_and_none_leads_to_kradolf() -> Outcome {
    let routes = train_routes()?;
    let onward: Vec<&Value> = routes.iter().filter(|route| start(route).starts_with(['C', 'E'])).collect();
    assert_eq!(onward.iter().filter(|route| route["to"] != "101").count(), 12);
    check_all(&onward, |route| {
        let aspect = if route["to"] == "101" { 2 } else { 6 };
        stdout(&["run", "sulgen", "-"], &format!("{}expect signals.{} {aspect}\n", setting(route), start(route)))
            .map(drop)
    });
    Ok(())
}

#[test]
fn the_tiles_add_up_to_the_twelve_usable_lengths() -> Outcome {
    let routes = train_routes()?;
    for (signal, metres) in LENGTHS {
        let route = routes.iter().find(|route| route["to"] == signal).ok_or("no route to this signal")?;
        assert_eq!(route["usable_m"], metres, "{signal}");
    }
    Ok(())
}
