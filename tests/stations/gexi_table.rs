//! The route and signal table of DV 871, transcribed, against the running interlocking.

use crate::common::{Outcome, check_all, stdout, strings};
use crate::routes::{setting, table};

/// The route, its tracks, its signal, and the aspect of that signal and of its distant.
const TABLE: [(&str, [&str; 2], &str, u8); 4] = [
    ("a1", ["163", "165"], "A", 1),
    ("a2", ["163", "157"], "A", 2),
    ("b", ["265", "263"], "B", 1),
    ("c", ["157", "263"], "C", 2),
];
/// The only routes that share no track.
const TOGETHER: [[&str; 2]; 2] = [["a1", "b"], ["a2", "b"]];

#[test]
fn the_four_routes_show_their_aspects() -> Outcome {
    let routes = table("gexi")?;
    assert_eq!(routes.len(), TABLE.len());
    check_all(&TABLE, |(name, tracks, signal, aspect)| {
        let route = routes.iter().find(|route| route["name"] == *name).ok_or("no such route")?;
        assert_eq!(strings(&route["tracks"]), tracks);
        let checks = format!("expect signals.{signal} {aspect}\nexpect distants.{signal}* {aspect}\n");
        stdout(&["run", "gexi", "-"], &format!("expect distants.{signal}* stop\n{}{checks}", setting(route))).map(drop)
    });
    Ok(())
}

#[test]
fn only_routes_that_share_no_track_stand_together() -> Outcome {
    let routes = table("gexi")?;
    let pairs: Vec<_> =
        routes.iter().flat_map(|a| routes.iter().map(move |b| (a, b))).filter(|(a, b)| a != b).collect();
    check_all(&pairs, |(first, second)| {
        let together =
            TOGETHER.iter().any(|pair| pair.iter().all(|name| first["name"] == *name || second["name"] == *name));
        let drill = format!("{}{}expect routes.length {}\n", setting(first), setting(second), 1 + u8::from(together));
        stdout(&["run", "gexi", "-"], &drill).map(drop)
    });
    Ok(())
}
