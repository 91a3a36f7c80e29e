//! What people write: layouts, scenarios, timetables and drills, as editors save them and with mistakes.

use std::fs;

use serde_json::Value;

use crate::common::{Outcome, json, path, stdout, stelltisch};
use crate::support::{Scratch, repository_file};

const PASSING_LOOP: &str = "docs/passing-loop.ron";
const NIGHT_TIMETABLE: &str = "tests/samples/timetable-1.csv";

fn read_sample(relative: &str) -> Outcome<String> {
    Ok(fs::read_to_string(path(relative))?)
}

/// The messages of a command that must refuse its input.
fn refusal(arguments: &[&str], input: &str) -> Outcome<String> {
    let output = stelltisch(arguments, input)?;
    assert_eq!(output.status.code(), Some(2), "{arguments:?}");
    assert!(output.stdout.is_empty());
    Ok(String::from_utf8(output.stderr)?)
}

/// `stelltisch check` must refuse a file, with messages that hold its name and each of `wanted`.
fn assert_check_refuses(file_name: &str, text: &str, wanted: &[&str]) -> Outcome {
    let scratch = Scratch::new()?;
    let messages = refusal(&["check", &scratch.save(file_name, text)?], "")?;
    for part in [file_name].iter().chain(wanted) {
        assert!(messages.contains(part), "`{part}` is not in:\n{messages}");
    }
    Ok(())
}

/// The text in each of the encodings that Windows editors save, with their line ends.
fn windows_forms(text: &str) -> [Vec<u8>; 4] {
    let text = text.replace('\n', "\r\n");
    let with_byte_order_mark = format!("\u{feff}{text}");
    let utf16 = with_byte_order_mark.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin1 = text.chars().map(|letter| u8::try_from(letter).unwrap_or(b'?')).collect();
    [with_byte_order_mark.into_bytes(), text.into_bytes(), utf16, latin1]
}

fn simulate_timetable(station: &str, timetable: impl AsRef<[u8]>) -> Outcome<Value> {
    let scratch = Scratch::new()?;
    json(&["simulate", station, "--timetable", &scratch.save("trains.csv", timetable)?, "--json"])
}

#[test]
fn the_samples_of_each_format_version_still_open() -> Outcome {
    let result = json(&["simulate", &repository_file("tests/samples/scenario-1.ron"), "--json"])?;
    assert_eq!(result["completed"], 4);

    let summary = stdout(&["check", &repository_file("tests/samples/layout-1.ron")], "")?;
    assert!(summary.contains("8 train routes"));
    Ok(())
}

#[test]
fn trains_cross_in_the_tutorials_passing_loop() -> Outcome {
    let layout = repository_file(PASSING_LOOP);
    let timetable = "train,from,to,arrival,departure\n1,Westheim,Ostdorf,8:00,8:02\n2,Ostdorf,Westheim,8:00,8:02\n";
    let result = simulate_timetable(&layout, timetable)?;
    assert_eq!(result["completed"], 2);
    assert_ne!(result["runs"][0]["track"], result["runs"][1]["track"]);

    let with_invented_trains = json(&["simulate", &layout, "--json"])?;
    assert_eq!(with_invented_trains["trains"], 120);
    assert_eq!(with_invented_trains["completed"], 120);
    Ok(())
}

#[test]
fn timetables_from_spreadsheets_read_as_a_clean_one() -> Outcome {
    let clean = read_sample(NIGHT_TIMETABLE)?;
    let expected = simulate_timetable("oerlikon", &clean)?;

    let german = clean.replace("train,from,to,arrival,departure,track", "ZUG,Von,nach,An,ab,Gleis");
    let with_empty_rows = german.replace(',', ";").replace('\n', "\n;;;;\n");
    let variants = [
        // Other separators.
        clean.replace(',', ";"),
        clean.replace(',', "\t"),
        // Train numbers that were formatted as quantities.
        clean.replace("1798", "1'798").replace("6199", "6199.0").replace("5198", "5.198E+03"),
        // A title above the header.
        format!("Fahrplan, Nacht;;\n\n{with_empty_rows}"),
        // Other ways to write a time.
        clean.replace("23:50", "23.50").replace("23:51", "23:51:00").replace("00:05", "0:05"),
        clean.replace("00:05", "24:05").replace("00:20", "24:20"),
    ];

    for form in variants.into_iter().map(String::into_bytes).chain(windows_forms(&clean)) {
        let result = simulate_timetable("oerlikon", &form)?;
        assert_eq!(result["digest"], expected["digest"], "{}", String::from_utf8_lossy(&form));
    }
    Ok(())
}

#[test]
fn times_past_midnight_belong_to_the_next_day() -> Outcome {
    let result = simulate_timetable("oerlikon", read_sample(NIGHT_TIMETABLE)?)?;
    assert_eq!(result["runs"][0]["train"], "1798");
    assert_eq!(result["runs"][3]["train"], "5199");
    assert!(result["max_delay_s"].as_u64().is_some_and(|delay| delay < 600));
    Ok(())
}

#[test]
fn a_bad_timetable_gets_its_rows_and_the_nearest_values() -> Outcome {
    let three_mistakes =
        "Zug;von;nach;an;ab\n\n1;Klotten;Seebach;8:00;8:01\n2;Kloten;Seebach;8:61;9:00\n3;Kloten;;9:10;9:05\n";
    assert_check_refuses("t.csv", three_mistakes, &["row 3", "`Kloten`", "row 4", "08:59", "row 5", "09:10"])?;

    let missing_column = "train,from,to,arrival\n1,Kloten,Seebach,8:00\n";
    assert_check_refuses("t.csv", missing_column, &["`departure`"])?;

    let failed_formula = "train,from,to,arrival,departure\n#N/A,Kloten,Seebach,8:00,\n";
    assert_check_refuses("t.csv", failed_formula, &["row 2", "#N/A"])?;

    let scratch = Scratch::new()?;
    let branch_to_branch =
        scratch.save("t.csv", "train,from,to,arrival,departure\n1,Hendschiken,Othmarsingen,8:00,\n")?;
    assert!(refusal(&["check", &branch_to_branch, "--station", "gexi"], "")?.contains("no way leads"));
    Ok(())
}

#[test]
fn layouts_scenarios_and_drills_from_windows_editors_read_the_same() -> Outcome {
    let scratch = Scratch::new()?;

    let layout = read_sample(PASSING_LOOP)?.replace("Kreuzweiler", "Zürich Süd");
    let routes = stdout(&["routes", &scratch.save("l.ron", &layout)?], "")?;
    for form in windows_forms(&layout) {
        assert_eq!(stdout(&["routes", &scratch.save("l.ron", form)?], "")?, routes);
    }

    let drill = "train 1 from \"Zürich HB\" to Kloten # grüezi\nwait 1\nexpect trains.1.head 232\n";
    for form in windows_forms(drill) {
        stdout(&["run", "oerlikon", &scratch.save("d.drill", form)?], "")?;
    }

    let scenario = r#"Scenario(version: 1, station: "oerlikon",
        script: [("6:00", "train 1 from Zürich HB to Kloten")])"#;
    for form in windows_forms(scenario) {
        stdout(&["check", &scratch.save("s.ron", form)?], "")?;
    }
    Ok(())
}

#[test]
fn check_reports_all_mistakes_of_a_layout_at_once() -> Outcome {
    let good = read_sample(PASSING_LOOP)?;

    let three_mistakes = good
        .replace(r#"name: "B2""#, r#"name: "B1""#)
        .replace("(12, 4), length: 400", "(12, 4), length: 0")
        .replace(r#"to: "Ostdorf""#, r#"to: "Ostdof""#);
    let all_three = ["line 24", "`B1` is used twice", "line 16", "needs a length", "line 31", "`Ostdorf`?"];
    assert_check_refuses("l.ron", &three_mistakes, &all_three)?;

    let misspelt_field = good.replace("size:", "sise:");
    assert_check_refuses("l.ron", &misspelt_field, &["line 5, column", "`size`?", "sise: (26, 12)"])?;

    let gap_at_points = good.replace("(17, 4), (19, 6)]", "(17, 4), (18, 5)]");
    assert_check_refuses("l.ron", &gap_at_points, &["`W2`", "do not join"])?;

    let two_signals_on_one_tile = good.replace("(9, 4), facing", "(9, 6), facing");
    assert_check_refuses("l.ron", &two_signals_on_one_tile, &["`B2` overlaps"])?;

    let dead_end = good
        .replace("(17, 4), (19, 6)]", "(18, 4)]")
        .replace(r#"(name: "W2", at: (19, 6), length: 200),"#, "")
        .replace("tracks: [", r#"tracks: [(name: "3", at: (18, 4), length: 9), (name: "4", at: (19, 6), length: 9),"#);
    assert_check_refuses("l.ron", &dead_end, &["no route leads from signal `C2`"])?;

    let future_version = good.replace("version: 1", "version: 99");
    assert_check_refuses("l.ron", &future_version, &["version 99"])
}

#[test]
fn limits_are_stated_when_they_are_passed() -> Outcome {
    let five_megabytes = " ".repeat(5 * 1024 * 1024);
    assert_check_refuses("l.ron", &five_megabytes, &["4 MB"])?;

    let deeply_nested = format!("Layout(version: 1, track: {}", "[".repeat(100_000));
    assert_check_refuses("l.ron", &deeply_nested, &["line 1"])?;

    assert_check_refuses("l.ron", &maze(), &["limit of 20000 routes"])
}

/// A layout with sixty crossovers after one signal, which make more paths than could ever be listed.
fn maze() -> String {
    let mut crossovers = String::new();
    let mut points = String::new();
    for index in 0..60 {
        let from_x = 6 + 4 * index;
        let to_x = from_x + 2;
        // They lead down and up in turn, between the tracks in rows 2 and 4.
        let from_y = if index % 2 == 0 { 2 } else { 4 };
        let to_y = 6 - from_y;
        crossovers += &format!("[({from_x}, {from_y}), ({to_x}, {to_y})],");
        points += &format!(r#"(name: "W{from_x}", at: ({from_x}, {from_y})),"#);
        points += &format!(r#"(name: "W{to_x}", at: ({to_x}, {to_y})),"#);
    }

    format!(
        r#"Layout(
            version: 1,
            name: "Maze",
            size: (260, 8),
            track: [[(0, 2), (259, 2)], [(4, 4), (255, 4)], {crossovers}],
            points: [{points}],
            tracks: [(name: "1", at: (0, 2), length: 900), (name: "2", at: (259, 2), length: 900)],
            joints: [(256, 2)],
            signals: [(name: "A", at: (2, 2), facing: East)],
            neighbours: [(name: "X")],
            lines: [(name: "2", to: "X", at: (258, 2), outward: East, sections: ["2"], usual: Out)],
        )"#
    )
}

#[test]
fn a_drill_tells_mistakes_from_unmet_expectations() -> Outcome {
    let run = ["run", "oerlikon", "-"];

    let messages = refusal(&run, "# a comment\npress A23 E2\n")?;
    assert!(messages.contains("line 2, column 7"), "{messages}");
    assert!(messages.contains("`A32`"), "{messages}");
    assert!(refusal(&run, "pres A32\n")?.contains("`press`"));
    assert!(refusal(&run, "wait -1\n")?.contains("seconds"));
    assert!(refusal(&run, "expect signal.A32 1\n")?.contains("`signals`"));
    assert!(refusal(&["run", "oerlikno", "-"], "")?.contains("`oerlikon`"));

    let unmet = stelltisch(&run, "expect signals.a32 1\n")?;
    assert_eq!(unmet.status.code(), Some(1));

    let refused_operation = "press A32 D1\nexpect refusal.reason no_route\n";
    assert_eq!(stdout(&run, refused_operation)?, "");
    Ok(())
}
