//! The train register and the printer's strip.

use std::time::Duration;

use super::{Disk, UNLIMITED, read, run_drill, sample};
use crate::base::{Language, Source, Time};
use crate::layout::Station;
use crate::shift::ShiftTable;
use crate::simulation::{Scenario, Simulation};

/// The first train's name looks like a formula, and the second is due after the shift.
const TIMETABLE: &str = "\
train,from,to,arrival,departure,track
=1+1,Zürich HB,Wallisellen,08:00,08:02,2
9,Kloten,,11:00,,";

#[test]
fn the_register_holds_plan_and_fact_and_no_formula() {
    let station = Station::load("oerlikon").expect("it is built in");
    let scenario = Scenario::from_sources(station, None, Some(Source::new("t.csv", TIMETABLE))).expect("it reads");
    let mut simulation = Simulation::start(Scenario { starts_with_signaller: true, ..scenario });
    let disk = Disk::with_capacity(UNLIMITED);
    let mut recorder = disk.recorder(&mut simulation);
    simulation.advance(Duration::from_secs(1800));
    recorder.record_end(&mut simulation);

    let csv = read(&disk.bytes()).to_csv(ShiftTable::Register, Language::GERMAN).expect("it is written");
    let csv = String::from_utf8(csv).expect("it is UTF-8");
    let lines: Vec<&str> = csv.split_terminator("\r\n").collect();
    let [columns, row] = lines[..] else { panic!("{csv}") };
    assert!(columns.starts_with("\u{feff}Zug;Von;Nach;"));
    assert!(row.starts_with("'=1+1;Zürich HB;Wallisellen;2;2;08:00:00;0"), "{row}");
    assert!(row.contains(";08:02:00;08:02:"), "{row}");
}

#[test]
fn the_strip_has_the_emergency_keys() {
    let csv = sample().to_csv(ShiftTable::Strip, Language::ENGLISH).expect("it is written");
    assert_eq!(csv, "\u{feff}Time,Key,Element\r\n06:00:12,NA,A32\r\n".as_bytes());
}

/// The rows of the register, after a drill at Oerlikon with three trains for 08:00, 08:05 and 11:00.
fn register_after(drill: &[&str]) -> Vec<String> {
    let timetable = "train,from,to,arrival,departure\n1,Zürich HB,Wallisellen,08:00,08:02\n\
                     3,Zürich HB,Wallisellen,08:05,08:06\n5,Zürich HB,Wallisellen,11:00,11:01";
    let station = Station::load("oerlikon").expect("it is built in");
    let scenario = Scenario::from_sources(station, None, Some(Source::new("t.csv", timetable))).expect("it reads");
    let mut simulation = Simulation::start(scenario);
    let disk = Disk::with_capacity(UNLIMITED);
    let mut recorder = disk.recorder(&mut simulation);
    simulation.advance(Time::hms(8, 10, 0) - simulation.now());
    run_drill(&mut simulation, drill);
    simulation.advance(Time::hms(8, 42, 0) - simulation.now());
    recorder.record_end(&mut simulation);

    let csv = read(&disk.bytes()).to_csv(ShiftTable::Register, Language::ENGLISH).expect("it is written");
    String::from_utf8_lossy(&csv).lines().skip(1).map(str::to_owned).collect()
}

#[test]
fn trains_that_were_never_let_in_have_their_delay_so_far() {
    let rows = register_after(&[]);
    assert_eq!(rows.len(), 2, "{rows:?}");
    assert!(rows[0].starts_with("1,") && rows[0].ends_with(",2400,not through by the end of the shift"), "{rows:?}");
    assert!(rows[1].starts_with("3,") && rows[1].ends_with(",2160,not through by the end of the shift"), "{rows:?}");
}

#[test]
fn an_added_train_is_registered_though_it_never_arrives_but_a_refused_one_is_not() {
    let rows = register_after(&["train 901 from Kloten to Zürich HB", "train 1 from Kloten to Zürich HB"]);
    assert_eq!(rows.len(), 3, "{rows:?}");
    assert!(rows[2].starts_with("901,Kloten,Zürich HB,") && rows[2].contains("added, not through"), "{rows:?}");
}

#[test]
fn a_train_that_is_taken_off_is_registered_as_such() {
    let rows = register_after(&["remove 1", "remove 5"]);
    assert_eq!(rows.len(), 2, "train 5 is not due, so it cannot be taken off: {rows:?}");
    assert!(rows[0].ends_with(",480,taken off"), "{rows:?}");
}
