//! Every drill in `tests/drills/STATION` runs against that station, which is built in or else `docs/STATION.ron`.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use crate::common::{Outcome, check_all, entries, file_name, path, stdout, stelltisch};

struct DrillFile {
    station: String,
    path: String,
}

#[test]
fn every_drill_holds() -> Outcome {
    let mut drills = Vec::new();
    for folder in entries(&path("tests/drills"))? {
        for file in entries(&folder)? {
            drills.push(DrillFile { station: station_of(&folder), path: file.display().to_string() });
        }
    }
    check_all(&drills, check_drill_file);
    Ok(())
}

fn station_of(folder: &Path) -> String {
    let name = file_name(folder);
    let example = path(&format!("docs/{name}.ron"));
    if example.exists() { example.display().to_string() } else { name }
}

/// A drill whose first line is `# scenario: NAME` runs in that scenario.
fn check_drill_file(drill: &DrillFile) -> Outcome {
    let text = fs::read_to_string(&drill.path)?;
    if !text.lines().any(|line| line.starts_with("expect ")) {
        return Err(format!("{} expects nothing", drill.path).into());
    }

    let mut arguments = vec!["run", &drill.station, &drill.path];
    let first_line = text.lines().next().unwrap_or_default();
    if let Some(scenario) = first_line.strip_prefix("# scenario:") {
        arguments.extend(["--scenario", scenario.trim()]);
    }
    stdout(&arguments, "")?;
    Ok(())
}

#[test]
fn an_unmet_expectation_fails_a_drill() -> Outcome {
    let output = stelltisch(&["run", "oerlikon", "-"], "press A32 E2\nexpect signals.A32 stop\n")?;
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8(output.stderr)?.contains("line 2"));
    Ok(())
}

#[test]
fn the_oerlikon_page_names_exactly_its_drills() -> Outcome {
    let page = fs::read_to_string(path("docs/oerlikon.md"))?;
    let mut linked = BTreeSet::new();
    for after_folder in page.split("](../tests/drills/oerlikon/").skip(1) {
        if let Some((name, _)) = after_folder.split_once(')') {
            linked.insert(name.to_owned());
        }
    }

    let drills = entries(&path("tests/drills/oerlikon"))?;
    let existing: BTreeSet<String> = drills.iter().map(|drill| file_name(drill)).collect();
    assert_eq!(linked, existing);
    Ok(())
}
