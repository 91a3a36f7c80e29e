//! What the survey and the trial run say of a plan.

use std::ops::ControlFlow;

use super::*;
use crate::shift::planning::{DelayCause, Trial};
use crate::simulation::{PlannedFault, PlannedWorks, Scenario};

fn findings_at(station: &Station, rows: &[&str]) -> Vec<String> {
    findings(&survey(station, &plan(station, rows)))
}

fn trial(station: &Station, plan: &ShiftPlan) -> Trial {
    Trial::run(plan.clone(), &survey(station, plan), |_| ControlFlow::Continue(())).expect("it has no mistake")
}

fn causes(trial: &Trial) -> Vec<Option<DelayCause>> {
    trial.plan.sheet.rows().iter().map(|row| trial.result_of(row).expect("it has run").cause.clone()).collect()
}

#[test]
fn two_trains_on_one_track_clash_and_both_are_marked() {
    let station = oerlikon();
    let rows = ["1,Zürich HB,Wallisellen,06:03,06:12,2", "2,Altstetten,Kloten,06:08,06:09,2"];
    let survey = survey(&station, &plan(&station, &rows));
    assert_eq!(findings(&survey), ["2: 1 has track 2 at the same time (06:03–06:12)"]);
    assert_eq!(survey.doubts_in_row(0).len(), 1);
    assert!(findings_at(&station, &[rows[0], "2,Altstetten,Kloten,06:15,06:16,2"]).is_empty());
}

#[test]
fn a_working_holds_its_track_until_the_formed_train_leaves() {
    let working = ["1,Zürich HB,,06:00,,3,,,2", "2,,Zürich HB,,06:20"];
    assert!(findings_at(&oerlikon(), &working).is_empty());
    let found = findings_at(&oerlikon(), &[working[0], working[1], "3,Wallisellen,Zürich HB,06:10,06:11,3"]);
    assert_eq!(found, ["3: 1 has track 3 at the same time (06:00–06:20)"]);
}

#[test]
fn trains_clash_on_a_single_line_and_when_they_follow_too_closely() {
    let station = passing_loop();
    let crossing = ["1,Westheim,Ostdorf,06:00,06:03", "2,Ostdorf,Westheim,06:01,06:02"];
    assert!(findings_at(&station, &crossing).is_empty());
    let head_on = findings_at(&station, &["1,Westheim,Ostdorf,06:00,06:01", "2,Ostdorf,Westheim,06:02,06:03"]);
    assert!(matches!(&head_on[..], [only] if only.contains("on the single line to Ostdorf")), "{head_on:?}");
    let close = findings_at(&station, &["1,Westheim,Ostdorf,06:00,06:01", "2,Westheim,Ostdorf,06:01,06:09"]);
    assert_eq!(close, ["2: less than 2 minutes lie between it and 1 (06:00) on the Westheim line"]);
}

#[test]
fn closures_and_the_start_are_held_against_the_trains() {
    let station = oerlikon();
    let rows = [
        "1,Zürich HB,Wallisellen,05:50,05:51",
        "2,Zürich HB,Wallisellen,06:10,06:11,1",
        "3,Zürich HB,Wallisellen,06:20,06:21,2",
    ];
    let mut plan = plan(&station, &rows);
    plan.circumstances.start = "06:00".to_owned();
    plan.circumstances.closed = vec!["1".to_owned()];
    plan.circumstances.works = vec![PlannedWorks { track: "2".to_owned(), from: "06:15".to_owned(), minutes: 10 }];
    let expected = [
        "1: it is due before the shift begins at 06:00, and is left out",
        "2: track 1 is closed",
        "3: a gang asks for track 2 from 06:15 to 06:25",
    ];
    assert_eq!(findings(&survey(&station, &plan)), expected);
}

#[test]
fn a_mistake_anywhere_leaves_no_scenario() {
    let station = oerlikon();
    let sound = plan(&station, &["1,Zürich HB,Wallisellen,06:10,06:11"]);
    assert!(survey(&station, &sound).scenario.is_some());

    let mut backwards = sound.clone();
    let [kind, on, from, until] = ["lamp", "E1", "06:20", "06:15"].map(str::to_owned);
    backwards.circumstances.faults.push(PlannedFault { kind, on, from, until });
    let mut bad_script = sound;
    bad_script.circumstances.script.push(("06:10".to_owned(), "press NOTHING".to_owned()));
    let unformed = plan(&station, &["1,Zürich HB,,06:10,,,,,9"]);
    for plan in [backwards, bad_script, unformed, plan(&station, &["1,Nowhere,Wallisellen,06:10"])] {
        let survey = survey(&station, &plan);
        assert!(survey.scenario.is_none());
        assert_eq!(survey.doubts.iter().filter(|doubt| doubt.weight == Weight::Mistake).count(), 1, "{plan:?}");
    }
}

#[test]
fn every_built_in_scenario_opens_without_a_clash_and_as_the_same_shift() {
    for name in Scenario::built_in_names() {
        let scenario = Scenario::load(name).expect("it is built in");
        let opened = OpenedPlan::of_scenario(&scenario);
        let survey = survey(&opened.station, &opened.plan);
        assert_eq!(findings(&survey), [""; 0], "{name}");
        let made = survey.scenario.expect("it has no mistake");
        assert_eq!((made.start, &made.script, &made.title), (scenario.start, &scenario.script, &scenario.title));
        assert_eq!(made.services.len(), scenario.services.len());
    }
}

#[test]
fn a_trial_run_tells_each_delay_and_its_cause() {
    let station = passing_loop();
    let rows = ["1,Westheim,Ostdorf,06:00,06:10", "2,Westheim,Ostdorf,06:03,06:15", "3,Westheim,Ostdorf,06:06,06:07"];
    let mut plan = plan(&station, &rows);
    let trial = trial(&station, &plan);
    assert!(trial.results().all(|result| result.is_completed));
    assert!(matches!(&causes(&trial)[..], [None, _, Some(DelayCause::Train(_))]), "{:?}", causes(&trial));

    plan.sheet.type_text(Cell::in_column(2, Column::Arrival), "06:05");
    assert!(trial.result_of(&plan.sheet.rows()[0]).is_some() && trial.result_of(&plan.sheet.rows()[2]).is_none());
}

#[test]
fn a_formed_train_is_late_for_the_sake_of_its_vehicles() {
    let station = passing_loop();
    let mut plan = plan(&station, &["1,Westheim,,06:00,,,,,2", "2,,Westheim,,06:04"]);
    plan.circumstances.script.push(("05:55".to_owned(), "delay 1 600".to_owned()));
    let causes = causes(&trial(&station, &plan));
    assert!(matches!(&causes[1], Some(DelayCause::Feeder(train)) if train.name() == "1"), "{causes:?}");
}

#[test]
fn a_trial_run_can_begin_on_the_evening_before_and_can_be_called_off() {
    let station = passing_loop();
    let plan = plan(&station, &["1,Westheim,Ostdorf,00:03,00:04"]);
    assert_eq!(causes(&trial(&station, &plan)), [None]);
    assert!(Trial::run(plan.clone(), &survey(&station, &plan), |_| ControlFlow::Break(())).is_none());
}
