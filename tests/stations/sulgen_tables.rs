//! The tables of the Sulgen regulation, transcribed, against the running interlocking.

use crate::common::{Outcome, check_all};
use crate::support::{ListedRoute, check_drill, train_routes_of};

/// The entries from one line.
struct EntryRow {
    line: &'static str,
    /// The letter that the entry signal's name begins with.
    signal: char,
    /// Each as `TRACKS:ASPECT`, where `53-4` means over track 53 into track 4.
    entries: &'static str,
}

/// Table 5 a
const ENTRIES: [EntryRow; 5] = [
    EntryRow { line: "164", signal: 'A', entries: "1:1 2:3 53-3:3 53-4:2 54-4:2 55-5:2 56-6:2" },
    EntryRow { line: "264", signal: 'A', entries: "1:3 2:1 53-3:3 53-4:2 54-4:2 55-5:2 56-6:2" },
    EntryRow { line: "167", signal: 'H', entries: "1:1 2:3 3-53:2 4-53:2 4-54:2 5-55:2 6-56:2" },
    EntryRow { line: "267", signal: 'H', entries: "2:1 3-53:2 4-53:2 4-54:2 5-55:2 6-56:2" },
    EntryRow { line: "101", signal: 'G', entries: "3-53:2 4-53:2 4-54:2 5-55:2 6-56:2" },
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

const LINE_TO_KRADOLF: &str = "101";

/// One cell of table 5 a.
struct Entry {
    line: &'static str,
    signal: char,
    tracks: Vec<String>,
    aspect: &'static str,
}

fn entries() -> Outcome<Vec<Entry>> {
    let mut entries = Vec::new();
    for row in ENTRIES {
        for cell in row.entries.split(' ') {
            let (tracks, aspect) = cell.split_once(':').ok_or("no aspect")?;
            let tracks = tracks.split('-').map(str::to_owned).collect();
            entries.push(Entry { line: row.line, signal: row.signal, tracks, aspect });
        }
    }
    Ok(entries)
}

fn check_aspect(route: &ListedRoute, aspect: &str) -> Outcome {
    check_drill("sulgen", &format!("{}expect signals.{} {aspect}\n", route.setting(), route.from))
}

#[test]
fn the_32_entries_show_their_aspects_and_there_are_no_others() -> Outcome {
    let routes = train_routes_of("sulgen")?;
    let entries = entries()?;
    assert_eq!(entries.len(), 32);
    assert_eq!(routes.iter().filter(|route| route.from.starts_with(['A', 'G', 'H'])).count(), 32);

    check_all(&entries, |entry| {
        let mut from_line = routes.iter().filter(|route| route.tracks.first().is_some_and(|first| first == entry.line));
        let Some(route) = from_line.find(|route| route.tracks.ends_with(&entry.tracks)) else {
            return Err(format!("no route from {} to {:?}", entry.line, entry.tracks).into());
        };
        assert!(route.from.starts_with(entry.signal));
        check_aspect(route, entry.aspect)
    });
    Ok(())
}

/// An entry ends at a signal C or E. A route from there is an *extension* of the entry, or else the exit to Kradolf.
#[test]
fn every_extension_shows_aspect_6_and_none_leads_to_kradolf() -> Outcome {
    let mut onward = train_routes_of("sulgen")?;
    onward.retain(|route| route.from.starts_with(['C', 'E']));
    assert_eq!(onward.iter().filter(|route| route.to != LINE_TO_KRADOLF).count(), 12);

    check_all(&onward, |route| check_aspect(route, if route.to == LINE_TO_KRADOLF { "2" } else { "6" }));
    Ok(())
}

#[test]
fn the_tiles_add_up_to_the_twelve_usable_lengths() -> Outcome {
    let routes = train_routes_of("sulgen")?;
    for (signal, metres) in LENGTHS {
        let route = routes.iter().find(|route| route.to == signal).ok_or("no route to this signal")?;
        assert_eq!(route.usable_m, Some(metres), "{signal}");
    }
    Ok(())
}
