//! For each finding, an attempt that earns it and one near it that does not.

use std::sync::Arc;

use super::{built_in, play, read};
use crate::base::Language;
use crate::training::attempt::AttemptEnding;
use crate::training::finding::Breach::{self, *};
use crate::training::{Attempt, Lesson};

/// Ten minutes at Oerlikon with a goal that is never met. The commands prepare the first ten seconds.
fn situation(commands: &str) -> Arc<Lesson> {
    let lines = commands.split(';').filter(|line| !line.trim().is_empty());
    let script: Vec<_> = lines.map(|line| ("06:00", line)).collect();
    let text = format!(
        r#"Lesson(version: 1, station: "oerlikon", title: (en: "-"), briefing: (en: "-"), situation: (script: {script:?}),
        handover: "06:00:10", minutes: 10, goals: [(en: "-", when: Shows("time never"))], solution: "")"#
    );
    read(&text).expect("a sound lesson")
}

/// Asserts that a drill earns exactly these findings.
///
/// Trains and faults that are left waiting afterwards are beside the point, unless it is that which is wanted.
#[track_caller]
fn finds(lesson: &Arc<Lesson>, drill: &str, wanted: &[Breach]) {
    let attempt = play(lesson, drill);
    let mut found = breaches_of(&attempt);
    found.retain(|breach| wanted.contains(breach) || ![Delay, LampNotChanged, FaultNotReported].contains(breach));
    assert_eq!(found, wanted, "{drill}: {:?}", attempt.findings());
}

fn breaches_of(attempt: &Attempt) -> Vec<Breach> {
    attempt.findings().iter().map(|finding| finding.breach).collect()
}

/// A train is on its way in, and its entry signal is clear.
const COMING: &str = "train 100 from Zürich HB to Wallisellen; press A32 E2";

#[test]
fn emergency_release_waits_until_the_train_stands_before_the_signal_at_stop() {
    let lesson = situation(COMING);
    finds(&lesson, "unseal NA; press NA A32", &[ReleaseBeforeTrain]);
    finds(&lesson, "press NOTHALT A32; wait 30; unseal NA; press NA A32", &[ReleaseBeforeTrain]);
    finds(&lesson, "press NOTHALT A32; until trains.100.at A32; unseal NA; press NA A32", &[]);
    finds(&lesson, "press B34 E4; wait 5; unseal NA; press NA B34", &[]);
}

#[test]
fn a_train_that_stands_before_a_clear_signal_may_start_at_any_moment() {
    let lesson = situation(COMING);
    let ready = "until trains.100.doing at_platform; press E2 P82; wait 5; unseal NA";
    finds(&lesson, &format!("{ready}; press NA E2"), &[ReleaseBeforeTrain]);
    finds(&lesson, &format!("{ready}; press NOTHALT E2; press NA E2"), &[]);
}

#[test]
fn bypassing_the_printer_hides_nothing() {
    let lesson = situation(&format!("{COMING}; fault printer"));
    finds(&lesson, "unseal NA; unseal DRUCKERUMGEHUNG; press DRUCKERUMGEHUNG NA A32", &[ReleaseBeforeTrain]);
}

#[test]
fn a_shunting_route_is_released_only_once_all_stands() {
    let lesson = built_in("stop-shunt");
    finds(&lesson, "wait 10; press BAT 17A", &[ReleaseUnderMovement]);
    finds(&lesson, "press NOTHALT 17A; wait 10; press BAT 17A", &[ReleaseUnderMovement]);
    finds(&lesson, "press NOTHALT 17A; until trains.Manöver.at 17A; press BAT 17A", &[]);
    finds(&lesson, "press NOTHALT 17A; press 32A 13A; wait 5; press BAT 32A", &[]);
}

#[test]
fn a_shunting_route_ends_at_the_obstacle() {
    let lesson = built_in("coupling");
    finds(&lesson, "press 9A 7", &[PastObstacle]);
    finds(&lesson, "press 9A 17A; wait 5; press 17A 7", &[PastObstacle]);
    finds(&lesson, "press 9A 17A", &[]);
    finds(&lesson, "press 9A 18A; press 18A 7", &[]);
}

#[test]
fn a_fly_shunt_is_set_from_its_destination() {
    let lesson = built_in("fly-shunt");
    finds(&lesson, "press 10A 17A; wait 5; press 17A 8", &[FlyShunt]);
    finds(&lesson, "press 10A 8", &[FlyShunt]);
    finds(&lesson, "press 17A 8; wait 5; press 10A 17A", &[]);
}

#[test]
fn the_auxiliary_signal_needs_a_check_of_its_own_way() {
    let lesson = built_in("lamp");
    finds(&lesson, "press 32A 2A; wait 4; press A32 HILFSSIGNAL", &[UncheckedTrack]);
    finds(&lesson, "press 32A 2A; inspect A32; wait 4; press A32 HILFSSIGNAL", &[UncheckedTrack]);
    finds(&lesson, "press 32A 2A; inspect A32-E3; wait 16; press A32 HILFSSIGNAL", &[UncheckedTrack]);
    finds(&lesson, "press 32A 2A; inspect A32; wait 16; press A32 HILFSSIGNAL", &[]);
}

#[test]
fn a_check_that_finds_vehicles_permits_nothing() {
    let drill = "press 32A 2A; inspect W23; wait 16; press A32 HILFSSIGNAL";
    finds(&situation("fault track W23; occupy W23"), drill, &[UncheckedTrack]);
    finds(&situation("fault track W23"), drill, &[]);
}

#[test]
fn points_are_checked_before_their_bypass() {
    let lesson = built_in("track-circuit");
    finds(&lesson, "unseal ISO; press ISO W23a", &[UncheckedPoints]);
    finds(&lesson, "inspect W22; wait 16; unseal ISO; press ISO W23a", &[UncheckedPoints]);
    finds(&lesson, "inspect W23; wait 601; wait 16; unseal ISO; press ISO W23a", &[UncheckedPoints]);
    finds(&lesson, "inspect W23; wait 16; unseal ISO; press ISO W23a", &[]);
}

#[test]
fn a_signal_is_passed_at_stop_only_for_a_fault() {
    let train = "train 100 from Zürich HB to Wallisellen";
    for way_past in ["press A32 HILFSSIGNAL", "pass 100"] {
        let drill = format!("until trains.100.at A32; press 32A 2A; inspect A32; wait 16; {way_past}");
        finds(&situation(train), &drill, &[PassedWithoutCause]);
        finds(&situation(&format!("{train}; fault lamp A32")), &drill, &[]);
    }
}

#[test]
fn the_neighbour_is_asked_before_the_block_is_touched() {
    let block = built_in("block");
    let bypass = "unseal BLOCKUMGEHUNG; press P82 BLOCKUMGEHUNG 92";
    finds(&block, bypass, &[NoEnquiry]);
    finds(&block, &format!("enquire 91; {bypass}"), &[NoEnquiry]);
    finds(&block, &format!("enquire 92; {bypass}"), &[]);

    let counter = built_in("axle-counter");
    let reset = "unseal ZAEHLER; press ZAEHLER GG";
    finds(&counter, reset, &[NoEnquiry]);
    finds(&counter, &format!("enquire GG; {reset}"), &[]);
    finds(&situation("fault block 92; occupy 292"), &format!("enquire 92; {bypass}"), &[NoEnquiry]);
}

#[test]
fn shunting_is_no_way_round_the_exit_signal() {
    let lesson = built_in("block");
    let shunt = "wait 90; shunt 1759 east; press 2A 82A";
    finds(
        &lesson,
        &format!("{shunt}; press 82A 92; wait 200; dispatch 1759; wait 5; pass 1759"),
        &[Unsignalled, NotRungOut],
    );
    let properly = "enquire 92; unseal BLOCKUMGEHUNG; press P82 BLOCKUMGEHUNG 92";
    finds(&lesson, &format!("{shunt}; until trains.1759.at 82A; dispatch 1759; {properly}"), &[]);
}

#[test]
fn automatic_working_goes_off_at_every_signal_that_leads_to_the_closed_track() {
    let lesson = built_in("closed-track");
    finds(&lesson, "press ASB_AUS A32", &[AutomaticLeftOn]);
    finds(&lesson, "press ASB_AUS A32; press ASB_AUS B34", &[]);
    finds(&lesson, "press ASB_AUS B34", &[AutomaticLeftOn, ClosedTrack]);
    assert_eq!(play(&lesson, "").ending(), Some(AttemptEnding::Stopped));
}

#[test]
fn a_seal_is_broken_only_at_need() {
    finds(&situation(""), "unseal NA", &[NeedlessSeal]);
    finds(&situation(""), "unseal ISO; press ISO W41", &[NeedlessSeal]);
    finds(&situation("fault track W41"), "unseal BLOCKUMGEHUNG", &[NeedlessSeal]);
    finds(&situation("fault track W41"), "unseal ISO", &[]);
    finds(&situation("occupy 2"), "press A32 E2; unseal NA; press NA A32", &[NeedlessSeal]);
    finds(&situation(""), "press A32 E2; wait 5; unseal NA; press NA A32", &[]);
}

#[test]
fn a_train_takes_the_line_to_its_own_neighbour() {
    let lesson = built_in("triangle-out");
    let out = "press LAEUTEN_KLOTEN; press E4 F54; press F54 G64";
    finds(&lesson, &format!("{out}; press G64 GS"), &[WrongLine]);
    finds(&lesson, &format!("{out}; press G64 GK"), &[]);
    finds(&built_in("exit"), "press E2 P81; press P81 91", &[]);
}

#[test]
fn delay_counts_only_while_the_way_is_free() {
    let delays = |commands: &str, drill: &str| {
        let attempt = play(&situation(&format!("train 100 from Zürich HB to Wallisellen; {commands}")), drill);
        attempt.findings().iter().filter(|finding| finding.breach == Delay).count()
    };
    let through = "press E2 P82; press P82 92; press A32 E2";
    assert_eq!(delays("", &format!("until trains.100.at A32; wait 125; {through}")), 1);
    assert_eq!(delays("", &format!("until trains.100.at A32; wait 110; {through}")), 0);
    assert_eq!(delays("fault lamp A32", ""), 0);
    assert_eq!(delays("occupy W2", ""), 0);
    assert_eq!(delays("", "press C12 32"), 1, "a route for nobody is no excuse");
}

#[test]
fn an_unsafe_act_runs_its_course_and_stops_the_exercise() {
    let loose = play(&built_in("fly-shunt"), "press 10A 17A");
    assert_eq!(breaches_of(&loose)[..2], [FlyShunt, Accident]);
    assert_eq!(loose.ending(), Some(AttemptEnding::Stopped));

    let lesson = situation("engine Lok on 12; press 12A 2A; shunt Lok east");
    let derailed = play(&lesson, "until trains.Lok.head W23; press BAT 12A; unseal ISO; press ISO W23a");
    let last = derailed.findings().last().expect("a finding");
    assert_eq!(last.text.get(Language::ENGLISH), "Train Lok has derailed on points W23a.");
    assert_eq!(derailed.ending(), Some(AttemptEnding::Stopped));
    assert!(derailed.now() < lesson.deadline);
    assert!(!derailed.is_passed());
}

#[test]
fn a_drivers_own_mistake_is_not_the_trainees() {
    finds(&situation("train 100 from Zürich HB to Wallisellen; press A32 E2; press E2 P82; fault driver P82"), "", &[]);
}

#[test]
fn every_finding_has_its_words() {
    for breach in Breach::ALL {
        let mut prefixes = vec!["breach", "rule"];
        // An accident is told in the words of the log, and what is forbidden in those of the lesson.
        if !matches!(breach, Accident | Forbidden) {
            prefixes.push("found");
        }
        for prefix in prefixes {
            let id = format!("{prefix}-{}", breach.word());
            assert_ne!(Language::GERMAN.text(&id), id);
        }
    }
}
