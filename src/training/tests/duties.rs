//! Goals that have to last, and the standing duties that are judged by what happens on the track.

use super::{built_in, play, read};
use crate::base::Error;
use crate::simulation::{Event, Simulation};
use crate::training::finding::Breach::{self, *};
use crate::training::{Attempt, GoalState};

const SAMPLE: &str = include_str!("../../../tests/samples/lesson-2.ron");

fn breaches_of(attempt: &Attempt) -> Vec<Breach> {
    attempt.findings().iter().map(|finding| finding.breach).filter(|breach| *breach != Delay).collect()
}

#[track_caller]
fn finds(lesson: &str, drill: &str, wanted: &[Breach]) {
    let attempt = play(&built_in(lesson), drill);
    assert_eq!(breaches_of(&attempt), wanted, "{drill}");
    assert_eq!(attempt.is_passed(), wanted.is_empty(), "{drill}");
}

#[test]
fn a_tick_goes_out_when_what_must_last_is_undone() {
    let whole = play(&built_in("entry"), "press A32 E2; wait 10; press NOTHALT A32");
    let mut attempt = Attempt::begin(whole.lesson().clone());
    let mut ticks = Vec::new();
    for (time, input) in whole.inputs() {
        attempt.input(*time, input.clone());
        ticks.push(attempt.goals()[0].is_met());
    }
    ticks.dedup();
    assert_eq!(ticks, [false, true, false]);
}

#[test]
fn a_goal_whose_moment_never_comes_is_not_met() -> Result<(), Error> {
    let lesson = read(&SAMPLE.replace(r#"Reaches("2521", "32z")"#, r#"Shows("time never")"#))?;
    assert_eq!(play(&lesson, "press ASB_EIN A32; press A32 E3").goals()[0], GoalState::Open);
    Ok(())
}

#[test]
fn no_goal_may_be_met_by_the_prologue() -> Result<(), Error> {
    let lesson =
        read(&SAMPLE.replace("start: \"08:00\",", "start: \"08:00\", script: [(\"08:00\", \"press A32 E3\")],"))?;
    assert!(lesson.prove().is_err_and(|error| error.to_string().contains("is met already at the handover")));
    Ok(())
}

#[test]
fn an_order_that_was_refused_is_not_done() -> Result<(), Error> {
    let lesson = read(&SAMPLE.replace(r#"RungOut("2521")"#, r#"Does("reverse 2521")"#))?;
    assert!(!play(&lesson, "wait 30; reverse 2521").goals()[1].is_met());
    assert!(play(&lesson, "until trains.2521.at A32; reverse 2521").goals()[1].is_met());
    Ok(())
}

#[test]
fn a_new_finding_is_only_a_remark_in_a_lesson_of_version_1() -> Result<(), Error> {
    let lesson = read(include_str!("../../../tests/samples/lesson-1.ron"))?;
    let attempt = play(&lesson, "press LAEUTEN_KLOTEN; press A32 E3");
    assert_eq!(breaches_of(&attempt), [WrongBell]);
    assert!(attempt.is_passed());
    Ok(())
}

#[test]
fn a_train_is_rung_out_to_its_own_neighbour_before_it_is_on_the_line() {
    let out = "press E4 F54; press F54 G64; press G64 GK";
    finds("triangle-out", out, &[NotRungOut]);
    finds("triangle-out", &format!("{out}; press LAEUTEN_KLOTEN"), &[]);
    finds("triangle-out", &format!("{out}; until trains.3141.head 74; press LAEUTEN_KLOTEN"), &[NotRungOut]);
    finds("triangle-out", &format!("press LAEUTEN_ALARM LAEUTEN_KLOTEN; {out}"), &[NotRungOut]);
    finds("triangle-out", &format!("press LAEUTEN_SEEBACH; press LAEUTEN_KLOTEN; {out}"), &[WrongBell]);
}

#[test]
fn automatic_working_rings_by_itself() -> Result<(), Error> {
    let lesson = read(&SAMPLE.replace(r#"handover: "08:01""#, r#"handover: "08:00""#))?;
    let attempt = play(&lesson, "press ASB_EIN A32; press ASB_EIN E3; press ASB_EIN F53; press ASB_EIN G63");
    assert!(attempt.is_passed(), "{:?}", attempt.findings());
    Ok(())
}

#[test]
fn the_bell_to_wallisellen_is_rung_by_hand_only_without_a_clear_signal() {
    let out = "report 92; enquire 92; press E2 P82; until trains.1759.at P82; press 82A 92; inspect P82; wait 16";
    let auxiliary = "unseal BLOCKUMGEHUNG; press P82 BLOCKUMGEHUNG HILFSSIGNAL";
    finds("block", &format!("{out}; {auxiliary}"), &[NotRungOut]);
    finds("block", &format!("{out}; press LAEUTEN_WALLISELLEN; {auxiliary}"), &[]);
}

#[test]
fn a_train_for_zurich_leaves_with_its_own_number() {
    let out = "press LOESCHEN ZN4; press D1 C11; press C11 31";
    finds("numbers", &format!("number 1730 1; {out}"), &[]);
    finds("numbers", &format!("number 1703 1; number 1730 1; {out}"), &[]);
    finds("numbers", &format!("number 1703 1; {out}"), &[WrongNumber]);
    finds("numbers", &format!("number 1730 1; number 1703 1; {out}"), &[WrongNumber]);
}

#[test]
fn the_junction_is_guarded_while_the_train_is_on_it() {
    let ready = |line: &str| {
        format!(
            "press J H; wait 5; turn W47; turn W48; until trains.3162.at J; enquire {line}; inspect J; wait 16; press H D4"
        )
    };
    let ordered = format!("{}; slow 3162 30; pass 3162", ready("GK"));
    finds("pass-at-stop", &ordered, &[]);
    finds("pass-at-stop", &format!("{ordered}; until trains.3162.tail 74; turn W47; turn W48; dispatch 3162"), &[]);
    finds("pass-at-stop", &format!("{ordered}; until trains.3162.head 76; turn W47"), &[Forbidden, JunctionUnsecured]);
    finds(
        "pass-at-stop",
        &format!("{ordered}; until trains.3162.head W47; slow 3162 45"),
        &[JunctionTooFast, Forbidden],
    );
    finds("pass-at-stop", &format!("{}; slow 3162 40; pass 3162", ready("GS")), &[WrongNeighbour, Forbidden]);
    finds("pass-at-stop", &format!("{}; enquire GS; slow 3162 40; pass 3162", ready("GK")), &[]);
}

#[test]
fn kloten_gives_its_word_for_its_own_train_once_the_way_from_j_is_set() {
    let attempt = play(&built_in("pass-at-stop"), "press J H; until trains.3162.at J; enquire GK");
    let mut simulation = Simulation::start(attempt.lesson().scenario.clone());
    for (time, input) in attempt.inputs() {
        simulation.advance(*time - simulation.now());
        simulation.input(input.clone());
    }
    assert!(simulation.take_events().iter().any(|(_, event)| matches!(event, Event::Answered(_, true))));
}

#[test]
fn someone_is_sent_to_each_fault_that_the_desk_shows() -> Result<(), Error> {
    let faults = r#"faults: [(kind: "lamp", on: "B34"), (kind: "points", on: "W5a")], vehicles:"#;
    let lesson = read(&SAMPLE.replace("vehicles:", faults).replace("minutes: 15", "minutes: 30"))?;
    for (drill, wanted) in [
        ("", &[LampNotChanged, FaultNotReported][..]),
        ("report B34; wait 660; relamp W5a", &[LampNotChanged, FaultNotReported]),
        ("relamp A32; report W5a", &[LampNotChanged]),
        ("wait 1500; relamp B34; report W5a", &[]),
    ] {
        let mut found = breaches_of(&play(&lesson, drill));
        found.sort();
        assert_eq!(found, wanted, "{drill}");
    }
    Ok(())
}
