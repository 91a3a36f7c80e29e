//! The table of DV 899, page 13, transcribed, against the running interlocking.

use std::collections::BTreeSet;

use crate::common::{Outcome, check_all, stdout, strings};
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
