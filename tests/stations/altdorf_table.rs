//! The table of DV 899, page 13, transcribed, against the running interlocking; and what can go wrong at a frame.

use std::collections::BTreeSet;
use std::fs;

use crate::common::{Outcome, check_all, path, stdout, stelltisch, strings};
use crate::routes::{setting, table};

/// The route, its tracks, its signal, and the number of arms that the signal shows.
const TABLE: [(&str, &[&str], &str, u8); 9] = [
    ("a3", &["3"], "A", 1),
    ("a5", &["5"], "A", 2),
    ("b4", &["4"], "B", 1),
    ("b5-8", &["5", "6", "7", "8"], "B", 2),
    ("c1/2", &["1", "2"], "C", 2),
    ("c3", &["3"], "C", 1),
    ("c5-8", &["5", "6", "7", "8"], "C", 2),
    ("d4", &["4"], "D", 1),
    ("d5", &["5"], "D", 2),
];

#[test]
fn the_nine_names_cover_their_tracks_and_show_their_aspects() -> Outcome {
    let routes = table("altdorf")?;
    let listed: BTreeSet<_> = routes.iter().map(|route| (route["name"].as_str(), strings(&route["tracks"]))).collect();
    let wanted = TABLE.iter().flat_map(|(name, tracks, ..)| tracks.iter().map(|track| (Some(*name), vec![*track])));
    assert_eq!(listed, wanted.collect());
    check_all(&routes, |route| {
        let (.., signal, arms) = TABLE.iter().find(|row| route["name"] == row.0).ok_or("no such name")?;
        assert!(strings(&route["keys"]).is_empty());
        let mut drill = format!("{}expect signals.{signal} {arms}\n", setting(route));
        if ["A", "D"].contains(signal) {
            drill += &format!("expect distants.{signal}* {arms}\nexpect distants.{signal} stop\n");
        }
        stdout(&["run", "altdorf", "-"], &drill).map(drop)
    });
    Ok(())
}

/// §19
#[test]
fn both_through_runs_stand_together() -> Outcome {
    let routes = table("altdorf")?;
    let set = |name: &str| routes.iter().filter(|route| route["name"] == name).map(setting).collect::<String>();
    let checks = "turn Ad\nturn Dd\nexpect distants.A 1\nexpect distants.D 1\n";
    stdout(&["run", "altdorf", "-"], &(["a3", "c3", "d4", "b4"].map(set).concat() + checks)).map(drop)
}

/// The findings of an attempt at a lesson, which must fail.
fn findings(lesson: &str, drill: &str) -> Outcome<String> {
    let output = stelltisch(&["lesson", lesson, "--drill", "-", "--json"], drill)?;
    assert_eq!(output.status.code(), Some(1));
    Ok(serde_json::from_slice::<serde_json::Value>(&output.stdout)?["findings"].to_string())
}

/// §6, §29
#[test]
fn what_the_frame_does_not_prevent_is_a_finding() -> Outcome {
    let entry = "turn d4\npress SPERRE_D\nturn D1\n";
    assert!(findings("altdorf-barriers", entry)?.contains("barrier SUED open"));
    let withdrawn = format!("turn SUED\n{entry}until windows.ENDE_ER lit\nwait 5\nturn D1\nturn d4\n");
    assert!(findings("altdorf-barriers", &withdrawn)?.contains("was released while train 2598"));
    let unchecked = "unseal NOT_W23a/24b\npress NOT_W23a/24b\nturn W23a/24b\n";
    assert!(findings("altdorf-lever-lock", unchecked)?.contains("without a check"));
    Ok(())
}

#[test]
fn mistakes_in_a_frame_are_named() -> Outcome {
    let (folder, layout) = (tempfile::tempdir()?, fs::read_to_string(path("layouts/altdorf.ron"))?);
    let file = folder.path().join("frame.ron");
    for (right, wrong, cause) in [
        (r#"signal: "A", to: "3""#, r#"signal: "A", to: "ER""#, "no way leads"),
        (r#"Last("c")"#, r#"Last("W1")"#, "no track circuit of this route"),
        (r#"on: ["W9", "W10"]"#, r#"on: ["W9"]"#, "points `W10` need either one lever"),
        (r#"after_all: ["a5"]"#, r#"after_all: ["a3"]"#, "route `a5` needs"),
        (r#"after_all: ["a5"]"#, r#"after_all: ["HUPE"]"#, "only after other levers"),
        (", column: 9", "", "needs a `column`"),
    ] {
        fs::write(&file, layout.replacen(right, wrong, 1))?;
        let output = stelltisch(&["check", &file.to_string_lossy()], "")?;
        let message = String::from_utf8(output.stderr)?;
        assert!(output.status.code() == Some(2) && message.contains(cause), "{wrong}: {message}");
    }
    Ok(())
}
