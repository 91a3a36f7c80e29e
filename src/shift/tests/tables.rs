//! The train register and the printer's strip.

use std::time::Duration;

use super::{Disk, UNLIMITED, read, sample};
use crate::base::{Language, Source};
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
