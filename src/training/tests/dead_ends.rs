//! A wrong move is said at once, and going back leads to just before it.

use std::sync::Arc;
use std::time::Duration;

use super::{first_dead_end, play, read};
use crate::base::Source;
use crate::training::finding::Breach;
use crate::training::{Attempt, DeadEndWatch, Lesson, Loss, Script};

fn lesson(id: &str) -> Arc<Lesson> {
    Lesson::load(id).expect("a built-in lesson")
}

/// Goes on with a drill, and returns the attempt as it is just after that.
fn go_on(mut attempt: Attempt, drill: &str) -> Attempt {
    let script = Script::read(attempt.simulation(), Source::new("drill", drill.replace(';', "\n"))).expect(drill);
    attempt.play_lines(&script, script.lines(), Script::MODEL_PAUSE);
    attempt
}

/// Asserts that `wrong` is said as soon as it is done, and that the way back keeps all of `right`.
#[track_caller]
fn is_said_at_once(lesson: &Arc<Lesson>, right: &str, wrong: &str, instead: &str) -> Loss {
    let before = go_on(Attempt::begin(lesson.clone()), right);
    let after = go_on(before.clone(), wrong);
    let (time, dead_end) = first_dead_end(&after).unwrap_or_else(|| panic!("`{wrong}` is a silent dead end"));
    assert!(time <= after.now() + Duration::from_secs(5), "`{wrong}` is said only at {time}");
    assert_eq!(dead_end.way_back.inputs, before.inputs().len(), "{wrong}");

    let mut mended = go_on(after.rewound(dead_end.way_back), instead);
    mended.advance_to(lesson.deadline);
    assert!(mended.is_passed(), "{instead}: {:?} {:?}", mended.goals(), mended.findings());
    dead_end.loss
}

#[test]
fn a_wrong_route_is_said_long_before_the_train_takes_it() {
    for (id, right, wrong, instead) in [
        ("oerlikon-entry", "", "press A32 E3", "press A32 E2"),
        ("oerlikon-entry", "wait 30", "press A32 E25", "press A32 E2"),
        ("oerlikon-exit", "", "press E2 F52", "press E2 P82; press P82 92"),
        ("oerlikon-through", "press A32 E2", "press E2 F52", "press E2 P82; press P82 92"),
        ("oerlikon-closed-track", "press ASB_AUS A32; press ASB_AUS B34", "press A32 E2", "press A32 E3; press E3 P82"),
        ("oerlikon-triangle-out", "press LAEUTEN_KLOTEN", "press G64 GS", "press G64 GK; press F54 G64; press E4 F54"),
        ("gexi-release", "", "press A 157", "press A 165; until trains.2214.tail 165; press BAT A; press A 157"),
    ] {
        let loss = is_said_at_once(&lesson(id), right, wrong, instead);
        assert!(matches!(loss, Loss::Foreseen(_)), "{id}: {loss:?}");
    }
}

#[test]
fn two_trains_that_are_sent_face_to_face_are_a_dead_end() {
    let attempt = play(&lesson("oerlikon-single-line"), "press LAEUTEN_GLATTBRUGG; press E3 F53; press F53 G63");
    let (time, dead_end) = first_dead_end(&attempt).expect("it is said");
    assert!(matches!(dead_end.loss, Loss::Foreseen(_)));
    assert!(time < attempt.lesson().handover + Duration::from_secs(10));
}

#[test]
fn a_users_own_lesson_needs_to_foresee_nothing() {
    let own = read(include_str!("../../../tests/samples/lesson-1.ron")).expect("it reads");
    assert_eq!(is_said_at_once(&own, "", "press A32 E4", "press A32 E3"), Loss::Foreseen(0));
}

#[test]
fn a_breach_leads_back_to_just_before_it() {
    let right = "press WECKER; relamp A32; press 32A 2A; wait 4";
    let instead = "inspect A32; wait 16; press A32 HILFSSIGNAL";
    let loss = is_said_at_once(&lesson("oerlikon-lamp"), right, "press A32 HILFSSIGNAL", instead);
    assert!(matches!(loss, Loss::Finding(finding) if finding.breach == Breach::UncheckedTrack));
}

#[test]
fn what_was_left_undone_leads_back_to_when_there_was_still_time() {
    let attempt = play(&lesson("oerlikon-through"), "press A32 E2; press E2 P82");
    let (_, dead_end) = first_dead_end(&attempt).expect("it is said");
    assert_eq!(dead_end.loss, Loss::Missed(0));
    let mut mended = go_on(attempt.rewound(dead_end.way_back), "press E2 P82; press P82 92");
    mended.advance_to(attempt.lesson().deadline);
    assert!(mended.is_passed());
}

#[test]
fn the_warning_goes_once_the_trainee_has_found_a_way_out() {
    let mut attempt = Attempt::begin(lesson("oerlikon-entry"));
    let mut watch = DeadEndWatch::default();
    for (drill, is_warned) in [
        ("press A32 E3", true),
        ("press NOTHALT A32; until trains.1721.at A32; unseal NA; press NA A32", false),
        ("press A32 E2; until trains.1721.doing at_platform", false),
    ] {
        attempt = go_on(attempt, drill);
        watch.follow(&attempt);
        assert_eq!(watch.dead_end().is_some(), is_warned, "{drill}");
    }
    assert!(attempt.is_passed());
}
