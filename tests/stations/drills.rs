//! Every drill in `tests/drills/STATION` runs against that station.

use std::collections::BTreeSet;
use std::fs;

use crate::common::{Outcome, check_all, entries, file_name, path, stdout, stelltisch};

#[test]
fn every_drill_holds() -> Outcome {
    let mut drills = Vec::new();
    for folder in entries(&path("tests/drills"))? {
        drills.extend(entries(&folder)?.into_iter().map(|drill| (file_name(&folder), drill)));
    }
    check_all(&drills, |(station, drill)| {
        let (text, drill) = (fs::read_to_string(drill)?, drill.to_string_lossy());
        if !text.lines().any(|line| line.starts_with("expect ")) {
            return Err(format!("{drill} expects nothing").into());
        }
        let scenario = text.lines().next().and_then(|line| line.strip_prefix("# scenario:"));
        let mut arguments = vec!["run", station, &drill];
        arguments.extend(scenario.into_iter().flat_map(|name| ["--scenario", name.trim()]));
        stdout(&arguments, "").map(drop)
    });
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
    let links = page.split("](../tests/drills/oerlikon/").skip(1);
    let named: BTreeSet<String> = links.filter_map(|rest| Some(rest.split_once(')')?.0.to_owned())).collect();
    let drills = entries(&path("tests/drills/oerlikon"))?.iter().map(|drill| file_name(drill)).collect();
    assert_eq!(named, drills);
    Ok(())
}
