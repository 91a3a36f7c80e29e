//! The route and signal table of DV 871, transcribed, against the running interlocking.

use crate::common::{Outcome, check_all};
use crate::support::{check_drill, ordered_pairs, route_named, routes_of};

struct Row {
    route: &'static str,
    tracks: [&'static str; 2],
    signal: &'static str,
    /// The aspect of the signal and of its distant.
    aspect: u8,
}

const TABLE: [Row; 4] = [
    Row { route: "a1", tracks: ["163", "165"], signal: "A", aspect: 1 },
    Row { route: "a2", tracks: ["163", "157"], signal: "A", aspect: 2 },
    Row { route: "b", tracks: ["265", "263"], signal: "B", aspect: 1 },
    Row { route: "c", tracks: ["157", "263"], signal: "C", aspect: 2 },
];

/// The only routes that share no track.
const COMPATIBLE: [[&str; 2]; 2] = [["a1", "b"], ["a2", "b"]];

#[test]
fn the_four_routes_show_their_aspects() -> Outcome {
    let routes = routes_of("gexi")?;
    assert_eq!(routes.len(), TABLE.len());

    check_all(&TABLE, |row| {
        let Row { signal, aspect, .. } = row;
        let route = route_named(&routes, row.route)?;
        assert_eq!(route.tracks, row.tracks);

        let mut drill = format!("expect distants.{signal}* stop\n");
        drill += &route.setting();
        drill += &format!("expect signals.{signal} {aspect}\n");
        drill += &format!("expect distants.{signal}* {aspect}\n");
        check_drill("gexi", &drill)
    });
    Ok(())
}

#[test]
fn only_routes_that_share_no_track_stand_together() -> Outcome {
    let routes = routes_of("gexi")?;
    let mut pairs = ordered_pairs(&routes);
    pairs.retain(|(first, second)| first.id != second.id);

    check_all(&pairs, |(first, second)| {
        let are_compatible =
            COMPATIBLE.iter().any(|pair| pair.contains(&first.name()) && pair.contains(&second.name()));
        let routes_set = if are_compatible { 2 } else { 1 };
        check_drill("gexi", &format!("{}{}expect routes.length {routes_set}\n", first.setting(), second.setting()))
    });
    Ok(())
}
