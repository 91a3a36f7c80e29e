//! The tables of DV 665b §16, §17 and §20, transcribed, against the running interlocking.

use crate::common::{Outcome, check_all};
use crate::support::{ListedRoute, check_drill, ordered_pairs, route_named, routes_of};

/// The columns are the fields of [`Row`]. `+` is the first axle on a section, and `-` the last one off it.
const TABLE: &str = "
    aD1   A         1 1  +2u  +W4
    aBC3  A         2 2  +2u  -iC3
    aC4   A         2 2  +2u  -iC4
    cD1   C         2 2  +W3  +W4
    cD2   C         2 2  +W3  +3u
    cBC3  C         2 2  +W3  -iC3
    cC4   C         2 2  +W3  -iC4
    tB1   T         1 1  -D1  +W32 BAT
    tB2   T         2 2  -D1  +W32 BAT
    tA1   T         2 2  -D1  +W32 BAT
    tA2   T         2 2  -D1  +W32 BAT
    tA3   T         2 2  -D1  +W37 BAT
    tA4   T         2 2  -D1  +W37 BAT
    uB1   U         2 2  -D2  +W29 BAT
    uB2   U         2 2  -D2  +W29 BAT
    uA1   U         2 2  -D2  +W29 BAT
    uA2   U         1 1  -D2  +W29 BAT
    uA3   U         2 2  -D2  +W37 BAT
    uA4   U         2 2  -D2  +W37 BAT
    fA1   FA1       1 1  -W67 -W67
    fA2   FA2       3 2  -W67 -W67
    fA3   FA3,4     2 2  -W67 -W67
    fA4   FA3,4     2 2  -W67 -W67
    hB1   H         1 1  -W62 -W62
    hB2   H         2 2  -W62 -W62
    hBC3  H         2 2  -W62 -W62
    gA1   G         1 1  +W67 +W67
    gA2   G         3 2  +W67 +W66
    gA3   G         2 2  +W67 +W65
    gA4   G         2 2  +W67 +W65
    jB1   J         1 1  +W62 +W62
    jB2   J         2 2  +W62 +W61
    jBC3  J         2 2  +W62 +W61
    eB1D1 EB1       1 1  -W32 -W32
    eB2D1 EB2       2 2  -W32 -W32
    eA1D1 EA1       2 2  -W32 -W32
    eA2D1 EA2       2 2  -W32 -W32
    eA3D1 EA3,4     2 2  -W32 -W32
    eA4D1 EA3,4     2 2  -W32 -W32
    eB1D2 EB1       2 2  -W29 -W29
    eB2D2 EB2       2 2  -W29 -W29
    eA1D2 EA1       2 2  -W29 -W29
    eA2D2 EA2       1 1  -W29 -W29
    eA3D2 EA3,4     2 2  -W29 -W29
    eA4D2 EA3,4     2 2  -W29 -W29
    bD1   BDD1      3 3  -W1  -W1
    bD2   BDD2      1 1  -W1  -W1
    bC1   BDC1,3,4  2 .  -W1  -W1
    bBC3  BDC1,3,4  2 2  -W1  -W1
    bC4   BDC1,3,4  2 .  -W1  -W1
    dD1   BDD1      2 2  -W3  -W3
    dD2   BDD2      2 2  -W3  -W3
    dC1   BDC1,3,4  2 .  -W3  -W3
    dBC3  BDC1,3,4  2 2  -W3  -W3
    dC4   BDC1,3,4  2 .  -W3  -W3";

/// The signals whose distants have masts of their own. The others are announced on the mast before.
const OWN_MAST: [&str; 6] = ["A", "C", "G", "J", "BDD1", "BDD2"];

/// One line of [`TABLE`].
#[derive(Debug)]
struct Row {
    route: &'static str,
    signal: &'static str,
    aspect: &'static str,
    /// What the signal's distant shows. `.` where the table gives nothing.
    distant: &'static str,
    /// The axle that puts the signal back to stop.
    falls_at: &'static str,
    /// The axle that releases the route, or frees it for the release key.
    released_at: &'static str,
    /// The line ends with `BAT`, which is the release key.
    needs_release_key: bool,
}

fn rows() -> Outcome<Vec<Row>> {
    let mut rows = Vec::new();
    for line in TABLE.trim().lines() {
        let cells: Vec<&str> = line.split_whitespace().collect();
        let [route, signal, aspect, distant, falls_at, released_at, ..] = cells[..] else {
            return Err(format!("`{line}` lacks a column").into());
        };
        let needs_release_key = line.ends_with("BAT");
        rows.push(Row { route, signal, aspect, distant, falls_at, released_at, needs_release_key });
    }
    Ok(rows)
}

#[test]
fn the_55_routes_show_their_aspects() -> Outcome {
    let routes = routes_of("zug")?;
    let rows = rows()?;
    assert_eq!(routes.len(), 55);
    assert_eq!(rows.len(), 55);

    check_all(&rows, |row| {
        let route = route_named(&routes, row.route)?;
        assert_eq!(route.from, row.signal);

        let mut drill = route.setting();
        drill += &format!("expect signals.{} {}\n", row.signal, row.aspect);
        if OWN_MAST.contains(&row.signal) {
            drill += &format!("expect distants.{}* {}\n", row.signal, row.distant);
        }
        check_drill("zug", &drill)
    });
    Ok(())
}

/// Every entry with every exit from its track.
#[test]
fn through_runs_can_be_set_in_any_combination_and_light_their_distants() -> Outcome {
    let routes = routes_of("zug")?;
    let rows = rows()?;
    let mut pairs = ordered_pairs(&routes);
    pairs.retain(|(first, second)| first.to == second.from && first.tracks.last() == second.tracks.first());
    // From outside into D 1, D 2 and BC 3; the inner entries; from Cham and Zug Oberwil; the inner exits.
    assert_eq!(pairs.len(), (12 + 6 + 2) + 12 + (8 + 4 + 2) + 24);

    check_all(&pairs, |(first, second)| {
        let row = rows.iter().find(|row| row.route == second.name()).ok_or("not in the table")?;
        let distant = if OWN_MAST.contains(&row.signal) { format!("{}*", row.signal) } else { first.from.clone() };

        let mut drill = steps_for_through_run(first, second)?.join("\n");
        drill += &format!("\nexpect signals.{} {}\n", first.from, first.aspect());
        drill += &format!("expect signals.{} {}\n", row.signal, row.aspect);
        drill += &format!("expect distants.{distant} {}\n", row.distant);
        check_drill("zug", &drill)
    });
    Ok(())
}

/// The drill lines that set two routes in a row. A step that both share is done once.
fn steps_for_through_run(first: &ListedRoute, second: &ListedRoute) -> Outcome<Vec<String>> {
    let own_steps_of_second = own_steps(second)?;

    // An inner exit brings an outer one along, which must be the one that is meant.
    if is_inner_exit(first) {
        return Ok([&second.set_by, own_steps(first)?].concat());
    }

    let mut steps = first.set_by.clone();
    let further_steps = if is_inner_exit(second) { &second.set_by } else { own_steps_of_second };
    for step in further_steps {
        if step.starts_with("wait") || !first.set_by.contains(step) {
            steps.push(step.clone());
        }
    }
    Ok(steps)
}

/// The steps of a route from the press of its own release key on. Those before it set the outer route that it needs.
fn own_steps(route: &ListedRoute) -> Outcome<&[String]> {
    let release = format!("press {}", route.name());
    let index = route.set_by.iter().position(|step| *step == release).ok_or("no release")?;
    Ok(&route.set_by[index..])
}

fn is_inner_exit(route: &ListedRoute) -> bool {
    route.name().starts_with('e')
}

#[test]
fn signals_fall_and_routes_are_released_at_their_places() -> Outcome {
    let routes = routes_of("zug")?;
    check_all(&rows()?, |row| {
        let route = route_named(&routes, row.route)?;
        let mut drill = route.setting();
        let mut has_fallen = false;
        let mut has_passed_release = false;

        for axle in axles_over(route) {
            has_fallen |= axle == row.falls_at;
            has_passed_release |= axle == row.released_at;
            let aspect = if has_fallen { "stop" } else { row.aspect };
            let state = if has_passed_release && !row.needs_release_key { "null" } else { "locked" };

            drill += &drill_line_for(&axle);
            drill += &format!("expect signals.{} {aspect}\n", row.signal);
            drill += &format!("expect routes.{}.state {state}\n", row.route);
            if row.needs_release_key {
                let lamp = if has_passed_release { "flashing" } else { "dark" };
                drill += &format!("expect windows.BAT {lamp}\n");
            }
        }
        assert!(has_fallen && has_passed_release, "{row:?}");

        drill += &format!("press BAT\nexpect routes.{} null\n", row.route);
        check_drill("zug", &drill)
    });
    Ok(())
}

/// A train that is a little longer than a section runs over a route. Its axles are written as in [`TABLE`].
fn axles_over(route: &ListedRoute) -> Vec<String> {
    let mut sections = Vec::new();
    let starts_on_line = route.name().starts_with(['a', 'c', 'g', 'j']);
    if !starts_on_line && let Some(track) = route.tracks.first() {
        sections.push(track);
    }
    sections.extend(&route.sections);

    let mut axles = Vec::new();
    for (index, section) in sections.iter().enumerate() {
        axles.push(format!("+{section}"));
        if index > 0 {
            axles.push(format!("-{}", sections[index - 1]));
        }
    }
    if let Some(last) = sections.last() {
        axles.push(format!("-{last}"));
    }
    axles
}

fn drill_line_for(axle: &str) -> String {
    let (sign, section) = axle.split_at(1);
    let verb = if sign == "+" { "occupy" } else { "clear" };
    format!("{verb} {section}\n")
}

#[test]
fn no_signal_clears_with_a_step_left_out() -> Outcome {
    check_all(&routes_of("zug")?, |route| {
        // These are the releases and consents, by which one post gives another leave.
        let permissions = route.set_by.iter().filter(|step| step.starts_with("press") || step.starts_with("turn Z"));
        for left_out in permissions {
            let mut steps = route.set_by.clone();
            steps.retain(|step| step != left_out);
            check_drill("zug", &format!("{}\nwait 10\nexpect signals.{} stop\n", steps.join("\n"), route.from))?;
        }
        Ok(())
    });
    Ok(())
}
