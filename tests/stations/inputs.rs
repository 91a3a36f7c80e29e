//! What people write: layouts, scenarios, timetables and drills, as editors save them and with mistakes.

use std::fs;

use serde_json::Value;
use tempfile::TempDir;

use crate::common::{Outcome, json, path, stdout, stelltisch};

/// A file in a folder of its own, which goes when this is dropped.
struct Saved {
    _folder: TempDir,
    path: String,
}

fn save(name: &str, bytes: impl AsRef<[u8]>) -> Outcome<Saved> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join(name);
    fs::write(&path, bytes)?;
    Ok(Saved { _folder: folder, path: path.display().to_string() })
}

fn sample(relative: &str) -> Outcome<String> {
    Ok(fs::read_to_string(path(relative))?)
}

/// The messages of a command that must refuse its input.
fn refusal(arguments: &[&str], input: &str) -> Outcome<String> {
    let output = stelltisch(arguments, input)?;
    assert_eq!(output.status.code(), Some(2), "{arguments:?}");
    assert!(output.stdout.is_empty());
    Ok(String::from_utf8(output.stderr)?)
}

fn check_fails(name: &str, text: &str, wanted: &[&str]) -> Outcome {
    let messages = refusal(&["check", &save(name, text)?.path], "")?;
    for part in [name].iter().chain(wanted) {
        assert!(messages.contains(part), "`{part}` is not in:\n{messages}");
    }
    Ok(())
}

/// The text as Windows editors save it.
fn windows_forms(text: &str) -> [Vec<u8>; 4] {
    let text = text.replace('\n', "\r\n");
    let utf16 = [0xff, 0xfe].into_iter().chain(text.encode_utf16().flat_map(u16::to_le_bytes)).collect();
    let latin = text.chars().map(|c| u8::try_from(c).unwrap_or(b'?')).collect();
    [format!("\u{feff}{text}").into_bytes(), text.into_bytes(), utf16, latin]
}

fn worked(station: &str, timetable: impl AsRef<[u8]>) -> Outcome<Value> {
    json(&["simulate", station, "--timetable", &save("trains.csv", timetable)?.path, "--json"])
}

#[test]
fn the_samples_of_each_format_version_still_open() -> Outcome {
    let result = json(&["simulate", &path("tests/samples/scenario-1.ron").display().to_string(), "--json"])?;
    assert_eq!(result["completed"], 4);
    assert!(
        stdout(&["check", &path("tests/samples/layout-1.ron").display().to_string()], "")?.contains("8 train routes")
    );
    Ok(())
}

#[test]
fn trains_cross_in_the_tutorials_passing_loop() -> Outcome {
    let layout = path("docs/passing-loop.ron").display().to_string();
    let result = worked(
        &layout,
        "train,from,to,arrival,departure\n1,Westheim,Ostdorf,8:00,8:02\n2,Ostdorf,Westheim,8:00,8:02\n",
    )?;
    assert_eq!(result["completed"], 2);
    assert_ne!(result["runs"][0]["track"], result["runs"][1]["track"]);
    let invented = json(&["simulate", &layout, "--json"])?;
    assert_eq!((&invented["trains"], &invented["completed"]), (&120.into(), &120.into()));
    Ok(())
}

#[test]
fn timetables_from_spreadsheets_read_as_a_clean_one() -> Outcome {
    let clean = sample("tests/samples/timetable-1.csv")?;
    let digest = worked("oerlikon", &clean)?["digest"].clone();
    let german = clean.replace("train,from,to,arrival,departure,track", "ZUG,Von,nach,An,ab,Gleis");
    let forms = [
        clean.replace(',', ";"),
        clean.replace(',', "\t"),
        clean.replace("1798", "1'798").replace("6199", "6199.0").replace("5198", "5.198E+03"),
        format!("Fahrplan, Nacht;;\n\n{}", german.replace(',', ";").replace('\n', "\n;;;;\n")),
        clean.replace("23:50", "23.50").replace("23:51", "23:51:00").replace("00:05", "0:05"),
        clean.replace("00:05", "24:05").replace("00:20", "24:20"),
    ];
    for form in forms.map(String::into_bytes).into_iter().chain(windows_forms(&clean)) {
        assert_eq!(worked("oerlikon", &form)?["digest"], digest, "{}", String::from_utf8_lossy(&form));
    }
    Ok(())
}

#[test]
fn times_past_midnight_belong_to_the_next_day() -> Outcome {
    let result = worked("oerlikon", sample("tests/samples/timetable-1.csv")?)?;
    assert_eq!((&result["runs"][0]["train"], &result["runs"][3]["train"]), (&"1798".into(), &"5199".into()));
    assert!(result["max_delay_s"].as_u64().is_some_and(|delay| delay < 600));
    Ok(())
}

#[test]
fn a_bad_timetable_gets_its_rows_and_the_nearest_values() -> Outcome {
    let text = "Zug;von;nach;an;ab\n\n1;Klotten;Seebach;8:00;8:01\n2;Kloten;Seebach;8:61;9:00\n3;Kloten;;9:10;9:05\n";
    check_fails("t.csv", text, &["row 3", "`Kloten`", "row 4", "08:59", "row 5", "09:10"])?;
    check_fails("t.csv", "train,from,to,arrival\n1,Kloten,Seebach,8:00\n", &["`departure`"])?;
    check_fails("t.csv", "train,from,to,arrival,departure\n#N/A,Kloten,Seebach,8:00,\n", &["row 2", "#N/A"])?;
    let branch_to_branch = save("t.csv", "train,from,to,arrival,departure\n1,Hendschiken,Othmarsingen,8:00,\n")?;
    assert!(refusal(&["check", &branch_to_branch.path, "--station", "gexi"], "")?.contains("no way leads"));
    Ok(())
}

#[test]
fn layouts_scenarios_and_drills_from_windows_editors_read_the_same() -> Outcome {
    let layout = sample("docs/passing-loop.ron")?.replace("Kreuzweiler", "Zürich Süd");
    let routes = stdout(&["routes", &save("l.ron", &layout)?.path], "")?;
    for form in windows_forms(&layout) {
        assert_eq!(stdout(&["routes", &save("l.ron", form)?.path], "")?, routes);
    }
    for form in windows_forms("train 1 from \"Zürich HB\" to Kloten # grüezi\nwait 1\nexpect trains.1.head 232\n") {
        stdout(&["run", "oerlikon", &save("d.drill", form)?.path], "")?;
    }
    for form in windows_forms(
        "Scenario(version: 1, station: \"oerlikon\",\n script: [(\"6:00\", \"train 1 from Zürich HB to Kloten\")])",
    ) {
        stdout(&["check", &save("s.ron", form)?.path], "")?;
    }
    Ok(())
}

#[test]
fn check_reports_all_mistakes_of_a_layout_at_once() -> Outcome {
    let good = sample("docs/passing-loop.ron")?;
    let text = good
        .replace("name: \"B2\"", "name: \"B1\"")
        .replace("(12, 4), length: 400", "(12, 4), length: 0")
        .replace("to: \"Ostdorf\"", "to: \"Ostdof\"");
    check_fails(
        "l.ron",
        &text,
        &["line 24", "`B1` is used twice", "line 16", "needs a length", "line 31", "`Ostdorf`?"],
    )?;
    check_fails("l.ron", &good.replace("size:", "sise:"), &["line 5, column", "`size`?", "sise: (26, 12)"])?;
    check_fails("l.ron", &good.replace("(17, 4), (19, 6)]", "(17, 4), (18, 5)]"), &["`W2`", "do not join"])?;
    check_fails("l.ron", &good.replace("(9, 4), facing", "(9, 6), facing"), &["`B2` overlaps"])?;
    let dead_end =
        good.replace("(17, 4), (19, 6)]", "(18, 4)]").replace("(name: \"W2\", at: (19, 6), length: 200),", "");
    let dead_end = dead_end
        .replace("tracks: [", "tracks: [(name: \"3\", at: (18, 4), length: 9), (name: \"4\", at: (19, 6), length: 9),");
    check_fails("l.ron", &dead_end, &["no route leads from signal `C2`"])?;
    check_fails("l.ron", &good.replace("version: 1", "version: 99"), &["version 99"])
}

#[test]
fn limits_are_stated_when_they_are_passed() -> Outcome {
    check_fails("l.ron", &" ".repeat(5 << 20), &["4 MB"])?;
    check_fails("l.ron", &format!("Layout(version: 1, track: {}", "[".repeat(100_000)), &["line 1"])?;
    // Sixty crossovers between two signals make more paths than could ever be listed.
    let crossovers: Vec<(u32, u32)> = (0..60).map(|n| (6 + 4 * n, if n % 2 == 0 { 2 } else { 4 })).collect();
    let runs: String = crossovers.iter().map(|(x, y)| format!("[({x}, {y}), ({}, {})],", x + 2, 6 - y)).collect();
    let ends = crossovers.iter().flat_map(|(x, y)| [(*x, *y), (x + 2, 6 - y)]);
    let points: String = ends.map(|(x, y)| format!("(name: \"W{x}\", at: ({x}, {y})),")).collect();
    let maze = format!(
        "Layout(version: 1, name: \"Maze\", size: (260, 8), track: [[(0, 2), (259, 2)], [(4, 4), (255, 4)], {runs}], points: [{points}],
        tracks: [(name: \"1\", at: (0, 2), length: 900), (name: \"2\", at: (259, 2), length: 900)], joints: [(256, 2)],
        signals: [(name: \"A\", at: (2, 2), facing: East)], neighbours: [(name: \"X\")],
        lines: [(name: \"2\", to: \"X\", at: (258, 2), outward: East, sections: [\"2\"], usual: Out)])"
    );
    check_fails("l.ron", &maze, &["limit of 20000 routes"])
}

#[test]
fn a_drill_tells_mistakes_from_unmet_expectations() -> Outcome {
    let messages = refusal(&["run", "oerlikon", "-"], "# a comment\npress A23 E2\n")?;
    assert!(messages.contains("line 2, column 7") && messages.contains("`A32`"), "{messages}");
    assert!(refusal(&["run", "oerlikon", "-"], "pres A32\n")?.contains("`press`"));
    assert!(refusal(&["run", "oerlikon", "-"], "wait -1\n")?.contains("seconds"));
    assert!(refusal(&["run", "oerlikon", "-"], "expect signal.A32 1\n")?.contains("`signals`"));
    assert!(refusal(&["run", "oerlikno", "-"], "")?.contains("`oerlikon`"));
    assert_eq!(stelltisch(&["run", "oerlikon", "-"], "expect signals.a32 1\n")?.status.code(), Some(1));
    assert_eq!(stdout(&["run", "oerlikon", "-"], "press A32 D1\nexpect refusal.reason no_route\n")?, "");
    Ok(())
}
