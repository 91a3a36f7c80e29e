//! The table of DV 899, page 13, transcribed, against the running interlocking; and what can go wrong at a frame.

use std::collections::BTreeSet;
use std::fs;

use serde_json::Value;

use crate::common::{Outcome, check_all, path, stelltisch};
use crate::support::{Scratch, check_drill, route_named, routes_of};

struct Row {
    /// The regulation's name, which stands for one route to or from each of the tracks.
    route: &'static str,
    tracks: &'static [&'static str],
    signal: &'static str,
    /// How many arms the semaphore raises, which is also the number of its aspect.
    arms: u8,
}

const TABLE: [Row; 9] = [
    Row { route: "a3", tracks: &["3"], signal: "A", arms: 1 },
    Row { route: "a5", tracks: &["5"], signal: "A", arms: 2 },
    Row { route: "b4", tracks: &["4"], signal: "B", arms: 1 },
    Row { route: "b5-8", tracks: &["5", "6", "7", "8"], signal: "B", arms: 2 },
    Row { route: "c1/2", tracks: &["1", "2"], signal: "C", arms: 2 },
    Row { route: "c3", tracks: &["3"], signal: "C", arms: 1 },
    Row { route: "c5-8", tracks: &["5", "6", "7", "8"], signal: "C", arms: 2 },
    Row { route: "d4", tracks: &["4"], signal: "D", arms: 1 },
    Row { route: "d5", tracks: &["5"], signal: "D", arms: 2 },
];

const ENTRY_SIGNALS: [&str; 2] = ["A", "D"];

#[test]
fn the_nine_names_cover_their_tracks_and_show_their_aspects() -> Outcome {
    let routes = routes_of("altdorf")?;
    let listed: BTreeSet<_> = routes.iter().map(|route| (route.name(), route.tracks.clone())).collect();
    let mut transcribed = BTreeSet::new();
    for row in &TABLE {
        transcribed.extend(row.tracks.iter().map(|track| (row.route, vec![track.to_string()])));
    }
    assert_eq!(listed, transcribed);

    check_all(&routes, |route| {
        let Row { signal, arms, .. } = TABLE.iter().find(|row| row.route == route.name()).ok_or("no such name")?;
        assert!(route.keys.is_empty());

        let mut drill = route.setting();
        drill += &format!("expect signals.{signal} {arms}\n");
        if ENTRY_SIGNALS.contains(signal) {
            // `A*` is the distant before A, and `A` the through signal on its own mast.
            drill += &format!("expect distants.{signal}* {arms}\n");
            drill += &format!("expect distants.{signal} stop\n");
        }
        check_drill("altdorf", &drill)
    });
    Ok(())
}

/// §19
#[test]
fn both_through_runs_stand_together() -> Outcome {
    let routes = routes_of("altdorf")?;
    let mut drill = String::new();
    for name in ["a3", "c3", "d4", "b4"] {
        drill += &route_named(&routes, name)?.setting();
    }
    drill += "turn Ad\nturn Dd\nexpect distants.A 1\nexpect distants.D 1\n";
    check_drill("altdorf", &drill)
}

/// The findings of an attempt at a lesson, which must fail.
fn findings(lesson: &str, drill: &str) -> Outcome<String> {
    let output = stelltisch(&["lesson", lesson, "--drill", "-", "--json"], drill)?;
    assert_eq!(output.status.code(), Some(1));
    let debrief: Value = serde_json::from_slice(&output.stdout)?;
    Ok(debrief["findings"].to_string())
}

/// §6, §29
#[test]
fn what_the_frame_does_not_prevent_is_a_finding() -> Outcome {
    let entry = "turn d4\npress SPERRE_D\nturn D1\n";
    assert!(findings("altdorf-barriers", entry)?.contains("barrier SUED open"));

    let withdrawn_entry = format!("turn SUED\n{entry}until windows.ENDE_ER lit\nwait 5\nturn D1\nturn d4\n");
    assert!(findings("altdorf-barriers", &withdrawn_entry)?.contains("was released while train 2598"));

    let unchecked_override = "unseal NOT_W23a/24b\npress NOT_W23a/24b\nturn W23a/24b\n";
    assert!(findings("altdorf-lever-lock", unchecked_override)?.contains("without a check"));
    Ok(())
}

#[test]
fn mistakes_in_a_frame_are_named() -> Outcome {
    let layout = fs::read_to_string(path("layouts/altdorf.ron"))?;
    let scratch = Scratch::new()?;
    for (right, wrong, cause) in [
        (r#"signal: "A", to: "3""#, r#"signal: "A", to: "ER""#, "no way leads"),
        (r#"Last("c")"#, r#"Last("W1")"#, "no track circuit of this route"),
        (r#"on: ["W9", "W10"]"#, r#"on: ["W9"]"#, "points `W10` need either one lever"),
        (r#"after_all: ["a5"]"#, r#"after_all: ["a3"]"#, "route `a5` needs"),
        (r#"after_all: ["a5"]"#, r#"after_all: ["HUPE"]"#, "only after other levers"),
        (", column: 9", "", "needs a `column`"),
    ] {
        let file = scratch.save("frame.ron", layout.replacen(right, wrong, 1))?;
        let output = stelltisch(&["check", &file], "")?;
        let messages = String::from_utf8(output.stderr)?;
        assert_eq!(output.status.code(), Some(2), "{wrong}: {messages}");
        assert!(messages.contains(cause), "{wrong}: {messages}");
    }
    Ok(())
}
