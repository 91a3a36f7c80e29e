//! These tests take lessons through the real widgets. The clock is paused, and each lets time pass itself.

use std::time::Duration;

use egui_kittest::kittest::Queryable;

use crate::app::tests::Desk;
use crate::railway::indications::Aspect;
use crate::training::{Lesson, Progress};

impl Desk {
    fn in_lesson(name: &str, examination: bool) -> Self {
        let mut desk = Self::empty();
        let (ctx, app) = (desk.0.ctx.clone(), desk.0.state_mut());
        app.training.course.examination = examination;
        app.begin_lesson(&ctx, Lesson::load(format!("oerlikon-{name}")).expect("built in"));
        app.clock.paused = true;
        desk.settle();
        desk.pick("Take over the desk");
        desk
    }

    /// Clicks the widget with exactly this label.
    fn pick(&mut self, label: &str) {
        self.0.get_by_label(label).click_accesskit();
        self.settle();
    }

    fn pass(&mut self, seconds: u64) {
        self.0.state_mut().advance_shift(Duration::from_secs(seconds));
        self.settle();
    }

    fn marked(&self) -> Vec<&str> {
        let app = self.0.state();
        app.lesson_keys().into_iter().map(|key| app.live.layout().name_of(key)).collect()
    }
}

#[test]
fn a_lesson_from_the_list_is_passed_with_clicks_and_credited_to_the_name() {
    let (mut desk, folder) = (Desk::empty(), tempfile::tempdir().expect("there is a folder"));
    let (file, app) = (folder.path().join("progress.ron"), desk.0.state_mut());
    (app.training.course.file, app.settings.trainee) = (Some(file.clone()), "Kurs A".to_owned());
    app.open_course();
    desk.settle();
    desk.pick("2  An entry");
    desk.pass(60);
    assert!(desk.says("08:01:00"), "the clock stands during the briefing");
    desk.pick("Take over the desk");
    desk.click("A32 E2");
    desk.pass(300);
    assert!(desk.says("Passed") && desk.says("Next lesson"));
    assert!(Progress::load(&file).expect("it reads").record("Kurs A", "oerlikon-entry").passed);
}

#[test]
fn hints_come_in_steps_and_the_last_marks_the_keys() {
    let mut desk = Desk::in_lesson("entry", false);
    desk.pick("Hint");
    assert!(desk.says("The destination is the signal") && desk.marked().is_empty());
    desk.pick("Next hint");
    assert_eq!(desk.marked(), ["A32", "E2"]);
}

#[test]
fn show_me_plays_the_solution_and_gives_the_own_attempt_back() {
    let mut desk = Desk::in_lesson("entry", false);
    desk.click("A32 E3");
    desk.pass(10);
    desk.pick("Show me");
    assert_eq!(desk.marked(), ["A32", "E2"]);
    desk.pass(10);
    assert_eq!(desk.aspect("A32"), Aspect::One);
    desk.pass(300);
    assert!(desk.says("That is how it is done") && !desk.says("Passed"));
    desk.pick("Your turn");
    assert_eq!(desk.aspect("A32"), Aspect::Three);
}

#[test]
fn in_examination_mode_the_desk_explains_nothing() {
    for examination in [false, true] {
        let mut desk = Desk::in_lesson("occupied-platform", examination);
        desk.click("A32 E3");
        desk.pass(2);
        assert_eq!(desk.says("is occupied"), !examination);
        desk.click("A32 D1");
        desk.pass(2);
        assert_eq!((desk.says("No route leads"), desk.says("Hint")), (!examination, !examination));
    }
}

#[test]
fn the_trainee_cannot_repair_by_command() {
    let mut desk = Desk::in_lesson("lamp", false);
    desk.command("repair A32");
    assert!(desk.says("cannot be done") && desk.0.state().live.simulation().faults().len() == 1);
}

#[test]
fn a_neighbour_rings_for_a_line_whose_block_has_failed() {
    let mut desk = Desk::empty();
    desk.command("fault block GG");
    desk.command("train 2545 from Glattbrugg to Altstetten");
    desk.pass(5);
    desk.pick("Telephone: Glattbrugg is ringing");
    let place = desk.0.state().live.layout().lines.iter().take_while(|line| line.name != "GG").count();
    desk.0.get_all_by_label("Give").nth(place).expect("each line has the button").click_accesskit();
    desk.settle();
    desk.pass(5);
    assert!(desk.says("Glattbrugg has been given line GG"));
    assert!(desk.0.state().live.trains.iter().any(|train| train.id == "2545" && train.kmh > 0));
}

#[test]
fn a_driver_rings_in_and_the_telephone_gets_the_train_in() {
    let mut desk = Desk::in_lesson("lamp", false);
    desk.click("WECKER 32A 2A");
    desk.pass(240);
    for label in ["Telephone: 1751 is ringing", "Report a fault", "Signal A32", "Station staff: bulbs and fuses"] {
        desk.pick(label);
    }
    desk.pick("Track check");
    desk.pick("Way from A32");
    desk.pass(16);
    assert!(desk.says("clear of vehicles"));
    desk.click("A32 HILFSSIGNAL");
    desk.pass(300);
    assert!(desk.says("Passed"));
}

#[test]
fn a_finding_opens_the_replay_at_its_time() {
    let mut desk = Desk::in_lesson("coupling", false);
    desk.command("press 9A 7");
    desk.pass(60);
    desk.pick("Operator in");
    assert!(desk.says("Z 9/69 §22.4"));
    let time = desk.0.state().training.sitting.as_ref().expect("a lesson").attempt.findings()[0].time;
    desk.pick(&format!("Replay at {time}"));
    assert!(desk.0.state().shifts.is_playing() && desk.says(&time.to_string()));
}

#[test]
fn the_instructors_fault_is_recorded_but_not_told_to_the_trainee() {
    let mut desk = Desk::empty();
    desk.0.state_mut().training.instructor.open = true;
    desk.settle();
    desk.pick("+ 30 s");
    desk.pick("Printer failed");
    desk.pass(29);
    assert!(desk.0.state().live.simulation().faults().is_empty());
    desk.pass(2);
    let app = desk.0.state_mut();
    assert!(app.live.simulation().faults().len() == 1 && app.messages.log.is_empty());
    let recording = app.live.copy().expect("it is recorded").expect("it is written");
    assert!(String::from_utf8_lossy(&recording).contains("after 30 fault printer"));
}

#[test]
fn the_operations_with_three_keys_go_as_the_hints_say() {
    for (lesson, commands, keys) in [
        ("occupied-platform", "", "A32 BESETZT E3"),
        ("block", "report 92;enquire 92;unseal BLOCKUMGEHUNG", "P82 BLOCKUMGEHUNG 92 E2 P82"),
        ("printer", "report printer;unseal NA;unseal DRUCKERUMGEHUNG", "DRUCKERPROBE DRUCKERUMGEHUNG NA B34"),
    ] {
        let mut desk = Desk::in_lesson(lesson, false);
        commands.split_terminator(';').for_each(|line| desk.command(line));
        desk.click(keys);
        desk.pass(400);
        assert!(desk.says("Passed"), "{lesson}");
    }
}
