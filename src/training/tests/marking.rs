//! What passes and what does not, and what is kept of it.

use std::time::Duration;

use super::{built_in, play};
use crate::base::Language;
use crate::railway::field::Order;
use crate::simulation::Input;
use crate::training::finding::Breach;
use crate::training::{Attempt, Debrief, Ending, GoalState, Progress};

type Outcome = Result<(), Box<dyn std::error::Error>>;

#[test]
fn other_correct_ways_pass() {
    for (lesson, drill) in [
        ("through", "press P81 91; press E1 P81; press A32 E1"),
        ("detour", "press 32A 27A; press 27A 2A; press A32 E2"),
        ("detour", "hold 32A; hold W9b; wait 4; release W9b; press 2A; release 32A; press A32 E2"),
        ("shunting", "shunt Lok east; press 9A 18A; press 18A 1A; until trains.Lok.at 1A; setback Lok; press 1B 11B"),
        ("axle-counter", "enquire GG; unseal ZAEHLER; press ZAEHLER GG; press E3 F52; press F52 G63; press G63 GG"),
    ] {
        assert!(play(&built_in(lesson), drill).is_passed(), "{lesson}: {drill}");
    }
}

#[test]
fn reaching_every_goal_by_a_forbidden_way_fails() {
    for (lesson, drill) in [
        ("wrong-route", "unseal NA; press NA A32; until trains.3157.at A32; press A32 E4"),
        ("lamp", "press WECKER; relamp A32; press 32A 2A; wait 4; press A32 HILFSSIGNAL"),
        ("entry", "unseal ISO; press A32 E2"),
    ] {
        let attempt = play(&built_in(lesson), drill);
        assert!(attempt.goals().iter().all(|goal| matches!(goal, GoalState::Met(_))), "{lesson}");
        assert!(!attempt.is_passed(), "{lesson}");
    }
    let by_hand = play(&built_in("automatic"), "press A32 E2");
    assert_eq!(by_hand.findings()[0].breach, Breach::Forbidden);
}

#[test]
fn a_drill_cannot_do_the_instructors_work() {
    let lesson = built_in("detour");
    for command in ["clear 12", "remove Wagen", "repair 12", "after 1 repair 12", "signaller on", "detain 1731"] {
        let attempt = play(&lesson, &format!("{command}; press A32 E2"));
        assert_eq!((attempt.is_passed(), attempt.findings()[0].breach), (false, Breach::InstructorsCommand));
    }
}

#[test]
fn a_goal_that_can_no_longer_be_met_ends_the_lesson() {
    let attempt = play(&built_in("through"), "");
    assert_eq!((attempt.goals(), attempt.ending()), (&[GoalState::Missed][..], Some(Ending::Settled)));
    let unstored = play(&built_in("store"), "press E2 P82; press P82 92; wait 120; press A32 E2");
    assert_eq!((unstored.goals()[0], unstored.ending()), (GoalState::Missed, Some(Ending::Settled)));
    assert_eq!(play(&built_in("entry"), "").ending(), Some(Ending::TimeUp));
}

#[test]
fn delay_is_a_remark_in_a_lesson() {
    let attempt = play(&built_in("entry"), "wait 400; press A32 E2");
    assert_eq!((attempt.is_passed(), attempt.findings()[0].breach), (true, Breach::Delay));
}

#[test]
fn the_marks_do_not_depend_on_how_time_is_cut_up() {
    let whole = play(&built_in("closed-track"), "press ASB_AUS A32; wait 500; press A32 E3; press E3 P82");
    let mut cut = Attempt::begin(whole.lesson().clone());
    let mut inputs = whole.inputs().iter().cloned().peekable();
    while cut.ending().is_none() {
        let frame = cut.now() + Duration::from_millis(370);
        while let Some((time, input)) = inputs.next_if(|(time, _)| *time <= frame) {
            cut.input(time, input);
        }
        cut.advance_to(frame);
    }
    assert_eq!(whole.findings().len(), 2);
    assert_eq!((cut.findings(), cut.goals()), (whole.findings(), whole.goals()));
}

#[test]
fn the_printed_debrief_has_time_and_rule_and_keeps_names_as_text() {
    let attempt = play(&built_in("wrong-route"), "unseal NA; press NA A32");
    let page = Debrief::of(&attempt, Language::GERMAN, Some("<script>&")).html();
    for wanted in ["Nicht bestanden", "<td>18:30:46</td>", "Z 9/69 §29", "&#60;script&#62;&#38;"] {
        assert!(page.contains(wanted), "{wanted}");
    }
    assert!(!page.contains("<script"));
}

#[test]
fn progress_is_kept_by_name_and_a_pass_is_never_lost() -> Outcome {
    let (lesson, folder) = (built_in("entry"), tempfile::tempdir()?);
    let path = folder.path().join("new/progress.ron");
    Progress::add(&path, "Schüler 1", &play(&lesson, "press A32 E2"), false)?;
    Progress::add(&path, " SCHÜLER 1", &play(&lesson, ""), true)?;
    let progress = Progress::load(&path)?;
    let record = progress.record("Schüler 1", &lesson.id);
    assert_eq!((record.attempts, record.passed, record.examined), (2, true, false));
    assert_eq!(progress.record("Schüler 2", &lesson.id).attempts, 0);
    Ok(())
}

#[test]
fn an_attempt_that_the_instructor_made_easy_does_not_count() -> Outcome {
    let (lesson, folder) = (built_in("detour"), tempfile::tempdir()?);
    let mut attempt = Attempt::begin(lesson.clone());
    attempt.input(attempt.now(), Input::Order(Order::Clear(lesson.layout().find("12")?)));
    lesson.solution.play(&mut attempt, Duration::ZERO);
    assert!(attempt.is_passed());
    assert!(!Progress::add(&folder.path().join("progress.ron"), "A", &attempt, false)?.record("A", &lesson.id).passed);
    Ok(())
}

#[test]
fn damaged_progress_is_reported_and_left_alone() -> Outcome {
    let file = tempfile::NamedTempFile::new()?;
    std::fs::write(&file, "(version: 1, trainees: {")?;
    assert!(Progress::add(file.path(), "A", &play(&built_in("desk"), ""), false).is_err());
    assert_eq!(std::fs::read_to_string(&file)?, "(version: 1, trainees: {");
    Ok(())
}

#[test]
fn the_first_version_of_progress_still_reads() -> Outcome {
    let progress = Progress::load(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples/progress-1.ron").as_ref())?;
    let record = progress.record("Kurs A", "oerlikon-entry");
    assert_eq!((record.attempts, record.passed, record.examined), (3, true, true));
    Ok(())
}
