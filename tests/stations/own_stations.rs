//! What users' own stations have and the built-in ones lack: dead ends, long rows of signals, and odd detours.

use std::fs;

use crate::common::{Outcome, json, path, stdout, stelltisch};
use crate::support::{Scratch, check_drill, repository_file, routes_of, train_routes_of};

const TERMINUS: &str = "docs/terminus.ron";

/// A layout of the repository with some of its text replaced, saved in `scratch`.
fn altered(scratch: &Scratch, layout: &str, replacements: &[(&str, &str)]) -> Outcome<String> {
    let mut text = fs::read_to_string(path(layout))?;
    for (old, new) in replacements {
        assert!(text.contains(old), "{layout} has no {old}");
        text = text.replace(old, new);
    }
    scratch.save("station.ron", text)
}

/// Has the automatic signaller work these rows, with nothing to object to and without an emergency key.
fn check_is_worked(scratch: &Scratch, station: &str, rows: &str) -> Outcome {
    let timetable = scratch.save("trains.csv", format!("train,from,to,arrival,departure\n{rows}"))?;
    let result = json(&["simulate", station, "--timetable", &timetable, "--monitor", "--assess", "--json"])?;
    assert_eq!(result["emergency_keys"], 0);
    Ok(())
}

#[test]
fn train_routes_lead_to_platforms_at_buffer_stops_and_not_into_sidings() -> Outcome {
    let routes = train_routes_of(&repository_file(TERMINUS))?;
    let keys: Vec<String> = routes.iter().map(|route| route.keys.join(" ")).collect();
    assert_eq!(keys, ["A 1", "A 2", "B1 10", "B2 10"]);
    Ok(())
}

#[test]
fn a_train_enters_a_dead_end_slowly_and_comes_back() -> Outcome {
    let drill = "
        train 7 from Vorderwald to Vorderwald
        press A 1
        wait 5
        expect signals.A 2
        expect distants.A stop
        wait 400
        expect trains.7.head 1
        expect trains.7.tail 1
        expect trains.7.direction west
        expect routes.length 0
        press A 1
        expect refusal.reason occupied
        press B1 10
        wait 300
        expect trains.length 0";
    check_drill(&repository_file(TERMINUS), drill)
}

#[test]
fn aspect_six_warns_of_a_dead_end_that_is_near_or_has_no_distant() -> Outcome {
    let is_near = ("track:", "rules: (braking_distance: 900), track:");
    let has_no_distant = (", distant: []", "");
    for replacement in [is_near, has_no_distant] {
        let scratch = Scratch::new()?;
        check_drill(&altered(&scratch, TERMINUS, &[replacement])?, "press A 2\nwait 5\nexpect signals.A 6")?;
    }
    Ok(())
}

#[test]
fn a_driver_under_the_auxiliary_signal_stops_short_of_the_buffer() -> Outcome {
    let drill = "
        fault lamp A
        train 7 from Vorderwald to Vorderwald
        press 11B 2
        wait 200
        unseal HILFSSIGNAL
        press A HILFSSIGNAL
        expect signals.A aux
        wait 400
        expect trains.7.head 2
        expect trains.7.doing at_signal";
    check_drill(&repository_file(TERMINUS), drill)
}

#[test]
fn trains_turn_end_and_start_at_a_terminus_with_and_without_a_siding() -> Outcome {
    let rows = "1,Vorderwald,Vorderwald,08:00,08:10\n2,Vorderwald,,08:05,\n3,,Vorderwald,,08:30\n";
    let scratch = Scratch::new()?;
    check_is_worked(&scratch, &repository_file(TERMINUS), rows)?;
    check_is_worked(&scratch, &altered(&scratch, TERMINUS, &[(", stabling: true", "")])?, rows)
}

#[test]
fn a_siding_that_no_dwarf_leads_to_is_named_as_the_cause() -> Outcome {
    let scratch = Scratch::new()?;
    let station = altered(&scratch, TERMINUS, &[(r#", dwarf: "1A""#, ""), (r#", dwarf: "2A""#, "")])?;
    let timetable = scratch.save("trains.csv", "train,from,to,arrival,departure\n1,Vorderwald,,08:00,\n")?;
    let output = stelltisch(&["check", &timetable, "--station", &station], "")?;
    assert!(String::from_utf8(output.stderr)?.contains("between a platform and a stabling siding"));
    Ok(())
}

#[test]
fn a_terminus_gets_made_up_traffic() -> Outcome {
    let result = json(&["simulate", &repository_file(TERMINUS), "--json"])?;
    assert_eq!(result["completed"], 120);
    Ok(())
}

#[test]
fn the_key_of_a_dead_end_makes_way_for_what_the_file_has() -> Outcome {
    let without_dwarf = (r#", dwarf: "2A""#, "");
    let key_of_that_name = (r#"name: "BAT""#, r#"name: "2""#);
    let key_at_the_buffer = ("at: (8.0, 11.0)", "at: (28.0, 4.0)");
    let scratch = Scratch::new()?;
    let station = altered(&scratch, TERMINUS, &[without_dwarf, key_of_that_name, key_at_the_buffer])?;
    check_drill(&station, "press A 2_Z\nwait 5\nexpect signals.A 2")
}

#[test]
fn a_shunting_route_locks_points_whose_leg_is_at_once_a_line() -> Outcome {
    let scratch = Scratch::new()?;
    let station = altered(&scratch, "src/safety/verify/junction.ron", &[("warned_at: 600", r#"dwarf: "A1""#)])?;
    let routes = routes_of(&station)?;
    let shunting_routes: Vec<_> = routes.iter().filter(|route| !route.is_train_route()).collect();
    assert_eq!(shunting_routes.len(), 2);
    assert!(shunting_routes.iter().all(|route| route.locked_points().count() == 1));
    stdout(&["verify", &station, "--pairs"], "")?;
    Ok(())
}

#[test]
fn verify_names_the_detours_that_no_keys_set() -> Outcome {
    let second_loop = ("[(0, 6), (25, 6)],", "[(0, 6), (25, 6)], [(17, 4), (19, 4), (21, 6)],");
    let its_points = ("points: [", r#"points: [(name: "W3", at: (17, 4)), (name: "W4", at: (21, 6)),"#);
    let scratch = Scratch::new()?;
    let station = altered(&scratch, "docs/passing-loop.ron", &[second_loop, its_points])?;
    let result = json(&["verify", &station, "--json"])?;
    assert!(result["not_covered"].to_string().contains("D-B2/2"), "{result}");
    Ok(())
}

#[test]
fn verify_still_finds_a_signal_that_nothing_announces() -> Outcome {
    let scratch = Scratch::new()?;
    let station = altered(&scratch, "docs/passing-loop.ron", &[(", distant: []", "")])?;
    assert!(stdout(&["verify", &station], "").is_err());
    Ok(())
}

/// A single line with so many passing loops in a row, of which only the last has platforms.
fn row_of_loops(count: usize) -> String {
    const PITCH: usize = 16;
    let end = count * PITCH + 5;
    let mut track = format!("[(0, 3), ({end}, 3)],");
    let mut points = String::new();
    let mut tracks = format!(r#"(name: "10", at: (0, 3), length: 2000), (name: "20", at: ({end}, 3), length: 2000),"#);
    let mut signals = format!(r#"(name: "D", at: ({}, 3), facing: West, warned_at: 700, distant: []),"#, end - 2);
    signals += r#"(name: "A", at: (2, 3), facing: East, warned_at: 700, distant: []),"#;

    for index in 0..count {
        let column = |offset: usize| index * PITCH + 4 + offset;
        track += &format!("[({}, 3), ({}, 1), ({}, 1), ({}, 3)],", column(0), column(2), column(10), column(12));
        for (name, offset) in [("V", 0), ("W", 12)] {
            points += &format!(r#"(name: "{name}{index}", at: ({}, 3)),"#, column(offset));
        }
        for row in [1, 3] {
            let platform = index + 1 == count;
            let name = format!("{index}_{row}");
            tracks += &format!(r#"(name: "{name}", at: ({}, {row}), length: 500, platform: {platform}),"#, column(6));
            signals += &format!(r#"(name: "B{name}", at: ({}, {row}), facing: West, distant: []),"#, column(3));
            signals += &format!(r#"(name: "C{name}", at: ({}, {row}), facing: East, distant: []),"#, column(9));
        }
    }
    format!(
        r#"Layout(version: 1, name: "Langtal", size: ({}, 6), track: [{track}], points: [{points}], tracks: [{tracks}],
        signals: [{signals}], neighbours: [(name: "West"), (name: "Ost")], lines: [
            (name: "10", to: "West", at: (1, 3), outward: West, sections: ["10"], usual: Out),
            (name: "20", to: "Ost", at: ({end}, 3), outward: East, sections: ["20"], usual: Out)])"#,
        end + 1
    )
}

#[test]
fn any_number_of_signals_may_stand_between_a_line_and_a_platform() -> Outcome {
    let scratch = Scratch::new()?;
    let station = scratch.save("station.ron", row_of_loops(30))?;
    check_is_worked(&scratch, &station, "1,West,Ost,08:00,08:01\n2,Ost,West,08:00,08:01\n")
}
