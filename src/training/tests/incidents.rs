//! For each finding of `docs/disturbances.md`, an attempt that earns it and one near it that does not.

use super::{play, read};
use crate::training::finding::Breach::{self, *};

/// Asserts that a drill earns exactly these findings, apart from those for trains that are left waiting.
///
/// The commands of `situation` prepare the first ten seconds.
#[track_caller]
fn finds(station: &str, situation: &str, drill: &str, wanted: &[Breach]) {
    let script: Vec<_> = situation.split(';').map(|line| ("06:00", line)).collect();
    let text = format!(
        r#"Lesson(version: 2, station: "{station}", title: (en: "-"), briefing: (en: "-"),
        situation: (script: {script:?}), handover: "06:00:10", minutes: 15,
        goals: [(en: "-", when: Shows("time never"))], solution: "")"#
    );
    let attempt = play(&read(&text).expect("a sound lesson"), drill);
    let mut found: Vec<Breach> = attempt.findings().iter().map(|finding| finding.breach).collect();
    found.retain(|breach| *breach != Delay);
    assert_eq!(found, wanted, "{drill}: {:?}", attempt.findings());
}

const PROTECT_6: &str = "turn W26; cap W26; turn W37; cap W37; cap 26A";

#[test]
fn a_track_is_protected_for_as_long_as_it_is_closed() {
    let check = |drill: &str, wanted| finds("oerlikon", "works 6 3", drill, wanted);
    check("turn W26; turn W37; cap 26A; close 6", &[UnprotectedWorks]);
    check(&format!("{PROTECT_6}; close 6; wait 60; uncap W37"), &[UnprotectedWorks]);
    check(&format!("{PROTECT_6}; close 6; wait 60; reopen 6"), &[ReopenedEarly]);
    check(&format!("{PROTECT_6}; close 6; until works.6.stage clear; reopen 6; uncap W37"), &[]);
}

#[test]
fn a_track_is_known_to_be_clear_before_it_is_closed() {
    let check = |drill: &str, wanted| finds("oerlikon", "works 6 3; fault track 6", drill, wanted);
    check(&format!("report 6; {PROTECT_6}; close 6"), &[ClosedUnchecked]);
    check(&format!("report 6; {PROTECT_6}; inspect 6; wait 16; close 6"), &[]);
}

#[test]
fn every_train_over_a_restriction_has_its_order() {
    let check =
        |drill: &str, wanted| finds("gexi", "fault slow 165; train 101 from Lenzburg to Hendschiken", drill, wanted);
    check("wait 100; press A 165", &[NoSlowOrder]);
    check("wait 100; slow 101 60; press A 165", &[NoSlowOrder]);
    check("wait 100; slow 101 40; press A 165", &[]);
}

const FAILING: &str = "fault engine E2; train 101 from Zürich HB to Wallisellen; press A32 E2";

#[test]
fn a_helper_is_asked_for_and_led_to_its_train() {
    let check = |drill: &str, wanted| finds("oerlikon", FAILING, drill, wanted);
    let sent = "until trains.101.doing broken_down; assist 101; until trains.H101.head 32";
    check("wait 600", &[NoHelp]);
    check(&format!("{sent}; press A32 E1"), &[HelperAstray]);
    check(&format!("{sent}; press A32 BESETZT E2"), &[]);
}

#[test]
fn the_line_behind_a_train_without_its_tail_lamp_is_held() {
    let situation = "fault tail 163; train 101 from Lenzburg to Hendschiken; press A 165";
    let check =
        |drill: &str, wanted| finds("gexi", situation, &format!("until doubts.163.stage open; {drill}"), wanted);
    check("wait 130", &[NeighbourNotWarned]);
    check("warn 163; count 101; wait 10; free 163", &[LineInDoubt]);
    check("warn 163; count 101; until doubts.163 null; free 163", &[]);
}

#[test]
fn a_failed_level_crossing_is_seen_to_before_the_signal_is_passed() {
    let station = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/level-crossings.ron").replace('\\', "/");
    let check = |precaution: &str, wanted| {
        let checked = "press A C1; inspect signal A; wait 16";
        let drill = format!("report Dorf; until trains.101.at A; {precaution}; {checked}; pass 101; wait 60");
        finds(&station, "fault boom Dorf; train 101 from Westheim to Ostdorf", &drill, wanted);
    };
    check("wait 1", &[CrossingWithoutOrder]);
    check("cross 101 Feld", &[CrossingWithoutOrder]);
    check("guard Dorf; wait 60", &[CrossingWithoutOrder]);
    check("guard Dorf; wait 180", &[]);
    check("cross 101 Dorf", &[]);
}
