//! The tables of DV 665b §16, §17 and §20, transcribed, against the running interlocking.

use serde_json::Value;

use crate::common::{Outcome, check_all, stdout, strings};
use crate::routes::{setting, table};

/// The route, its signal, that signal's aspect and its distant's, where the signal falls, and where the route is
/// released. `+` is the first axle on a section, `-` the last one off it, and `BAT` the release key.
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

fn rows() -> Vec<Vec<&'static str>> {
    TABLE.trim().lines().map(|row| row.split_whitespace().collect()).collect()
}

fn named<'a>(routes: &'a [Value], name: &str) -> Outcome<&'a Value> {
    Ok(routes.iter().find(|route| route["name"] == name).ok_or(format!("there is no route {name}"))?)
}

fn run(drill: &str) -> Outcome {
    stdout(&["run", "zug", "-"], drill).map(drop)
}

#[test]
fn the_55_routes_show_their_aspects() -> Outcome {
    let routes = table("zug")?;
    assert_eq!((routes.len(), rows().len()), (55, 55));
    check_all(&rows(), |row| {
        let (route, signal) = (named(&routes, row[0])?, row[1]);
        assert_eq!(route["from"], signal);
        let mut drill = format!("{}expect signals.{signal} {}\n", setting(route), row[2]);
        if OWN_MAST.contains(&signal) {
            drill += &format!("expect distants.{signal}* {}\n", row[3]);
        }
        run(&drill)
    });
    Ok(())
}

/// Every entry with every exit from its track. A step that both share is done once.
#[test]
fn through_runs_can_be_set_in_any_combination_and_light_their_distants() -> Outcome {
    let routes = table("zug")?;
    let follows = |first: &Value, second: &Value| {
        first["to"] == second["from"] && strings(&first["tracks"]).last() == strings(&second["tracks"]).first()
    };
    let pairs = routes.iter().flat_map(|first| routes.iter().map(move |second| (first, second)));
    let pairs: Vec<_> = pairs.filter(|(first, second)| follows(first, second)).collect();
    // From outside into D 1, D 2 and BC 3; the inner entries; from Cham and Zug Oberwil; the inner exits.
    assert_eq!(pairs.len(), (12 + 6 + 2) + 12 + (8 + 4 + 2) + 24);
    check_all(&pairs, |(first, second)| {
        let rows = rows();
        let row = rows.iter().find(|row| second["name"] == row[0]).ok_or("not in the table")?;
        let (before, after) = (strings(&first["set_by"]), strings(&second["set_by"]));
        let release = format!("press {}", row[0]);
        let own = after.iter().position(|step| *step == release).ok_or("no release")?;
        // An inner exit brings an outer one along, which must be the one that is meant.
        let steps: Vec<&str> = match first["name"].as_str().unwrap_or_default() {
            name if name.starts_with('e') => {
                let inner = before.iter().position(|step| *step == format!("press {name}")).ok_or("no release")?;
                [&after[..], &before[inner..]].concat()
            }
            _ => {
                let from = if row[0].starts_with('e') { 0 } else { own };
                let rest = after[from..].iter().filter(|step| step.starts_with("wait") || !before.contains(step));
                before.iter().chain(rest).copied().collect()
            }
        };
        let mast = if OWN_MAST.contains(&row[1]) { format!("{}*", row[1]) } else { first["from"].to_string() };
        let (entry, exit) = (first["from"].as_str().unwrap_or_default(), row[1]);
        let checks = format!("expect signals.{entry} {}\nexpect signals.{exit} {}", first["aspect"], row[2]);
        run(&format!("{}\n{checks}\nexpect distants.{} {}\n", steps.join("\n"), mast.trim_matches('"'), row[3]))
    });
    Ok(())
}

/// A train that is a little longer than a section is walked through each route.
#[test]
fn signals_fall_and_routes_are_released_at_their_places() -> Outcome {
    let routes = table("zug")?;
    check_all(&rows(), |row| {
        let (route, signal, by_key) = (named(&routes, row[0])?, row[1], row.len() > 6);
        let from_line = row[0].starts_with(['a', 'c', 'g', 'j']);
        let approach = strings(&route["tracks"]).into_iter().take(usize::from(!from_line));
        let sections: Vec<&str> = approach.chain(strings(&route["sections"])).collect();
        let mut axles = Vec::new();
        for (place, section) in sections.iter().enumerate() {
            axles.push(format!("+{section}"));
            axles.extend(place.checked_sub(1).map(|before| format!("-{}", sections[before])));
        }
        axles.extend(sections.last().map(|last| format!("-{last}")));
        let (mut drill, mut aspect, mut state) = (setting(route), row[2], "locked");
        for axle in &axles {
            drill += &format!("{} {}\n", if axle.starts_with('+') { "occupy" } else { "clear" }, &axle[1..]);
            aspect = if axle == row[4] { "stop" } else { aspect };
            state = if axle == row[5] && !by_key { "null" } else { state };
            drill += &format!("expect signals.{signal} {aspect}\nexpect routes.{}.state {state}\n", row[0]);
            if by_key {
                let has_passed = axles.iter().position(|it| it == axle) >= axles.iter().position(|it| it == row[5]);
                drill += &format!("expect windows.BAT {}\n", if has_passed { "flashing" } else { "dark" });
            }
        }
        assert!([row[4], row[5]].iter().all(|place| axles.iter().any(|axle| axle == place)), "{row:?}");
        run(&format!("{drill}press BAT\nexpect routes.{} null\n", row[0]))
    });
    Ok(())
}

#[test]
fn no_signal_clears_with_a_step_left_out() -> Outcome {
    check_all(&table("zug")?, |route| {
        let (steps, signal) = (strings(&route["set_by"]), route["from"].as_str().unwrap_or_default());
        let is_leave = |step: &&&str| step.starts_with("press") || step.starts_with("turn Z");
        steps.iter().filter(is_leave).try_for_each(|left_out| {
            let rest: Vec<&str> = steps.iter().copied().filter(|step| step != left_out).collect();
            run(&format!("{}\nwait 10\nexpect signals.{signal} stop\n", rest.join("\n")))
        })
    });
    Ok(())
}
