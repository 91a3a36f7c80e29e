//! Saving and opening.

use std::fs;
use std::path::Path;

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::edits::{SOME_TRAINS, edit_at_random};
use super::*;
use crate::base::editing::Overwrite;
use crate::layout::Layout;
use crate::railway::field::{Fault, FaultKind};
use crate::shift::planning::{Hindrance, PlanFiles, TableFormat, station_in_draft};
use crate::simulation::{PlannedFault, PlannedWorks, Scenario, VehiclesDef};

const COMMENTED: &str = r#"// For the second year.
Scenario(
    version: 1,
    title: (fr: "Matin", en: "Morning"), // not translated yet
    station: "oerlikon",
    timetable: "morning.csv",
    faults: [
        // The first is easy.
        (kind: "lamp", on: "E1", from: "6.10"),
        (kind: "charger"), // they never notice
    ],
    script: [("06:00", "press ASB_EIN Q91"), ("06:30", "press ASB_EIN A32")],
)
"#;

fn save_as(path: &Path, plan: &ShiftPlan, station: &Station) -> PlanFiles {
    let mut files = PlanFiles::default();
    files.save_as(path, TableFormat::Csv, plan, station, Overwrite::IfUnchanged).expect("it is saved");
    files
}

fn open(path: &Path) -> OpenedPlan {
    OpenedPlan::of_file(path, &oerlikon()).expect("it opens")
}

fn save(opened: &mut OpenedPlan, overwrite: Overwrite) -> Result<(), Hindrance> {
    opened.files.save(&opened.plan, &opened.station, overwrite)
}

/// The reader may take a row without a time for a note. It then keeps its words as a comment.
fn timed_rows(sheet: &Sheet) -> Vec<String> {
    let has_time = |row| Column::TIMES.iter().any(|column| sheet.text(Cell::in_column(row, *column)).contains(':'));
    rows(sheet).into_iter().enumerate().filter(|(row, _)| has_time(*row)).map(|(_, text)| text).collect()
}

/// All the words and numbers in cells and comments, in their order.
fn words(sheet: &Sheet) -> Vec<String> {
    let text = sheet.to_table().to_csv();
    let below_header = text.split_once('\n').map_or("", |(_, rest)| rest);
    below_header
        .split(|letter: char| !letter.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

fn change_at_random(circumstances: &mut Circumstances, layout: &Layout, random: &mut ChaCha8Rng) {
    let time = format!("06:{:02}", 10 + circumstances.works.len());
    let track = layout.sections.iter().find(|section| section.has_platform).expect("a platform").name.clone();
    let faults: Vec<Fault> = FaultKind::ALL.into_iter().flat_map(|kind| Fault::all_of(kind, layout)).collect();
    match random.random_range(0..9) {
        0 => circumstances
            .title
            .set(Language::GERMAN, "Ein \"Titel\" \\ mit\nzwei Zeilen".repeat(random.random_range(0..4))),
        1 => circumstances.seed = random.random(),
        2 => circumstances.signaller ^= true,
        3 => circumstances.works.push(PlannedWorks { track, from: time, minutes: random.random_range(1..60) }),
        4 => circumstances.vehicles.push(VehiclesDef { name: time, track, length: 20, engine: random.random() }),
        5 if !circumstances.faults.is_empty() => {
            circumstances.faults.remove(random.random_range(0..circumstances.faults.len()));
        }
        _ => {
            let fault = PlannedFault::of(layout, *faults.choose(random).expect("there are faults"));
            circumstances.faults.push(PlannedFault { from: time, ..fault });
        }
    }
}

#[test]
fn whatever_is_saved_opens_the_same() {
    let station = oerlikon();
    let folder = tempfile::tempdir().expect("a folder");
    for seed in 0..12 {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let path = folder.path().join(format!("{seed}.{}", if seed % 2 == 0 { "csv" } else { "xlsx" }));
        let mut plan = plan(&station, &SOME_TRAINS);
        let mut files = save_as(&path, &plan, &station);
        for _ in 0..10 {
            edit_at_random(&mut plan.sheet, &station, &mut random);
            change_at_random(&mut plan.circumstances, station.layout(), &mut random);
            files.save(&plan, &station, Overwrite::IfUnchanged).expect("it is saved");
            let opened = open(files.main_path().expect("it has a file"));
            assert_eq!(opened.plan.circumstances, plan.circumstances, "seed {seed}");
            assert_eq!(timed_rows(&opened.plan.sheet), timed_rows(&plan.sheet), "seed {seed}");
            assert_eq!(words(&opened.plan.sheet), words(&plan.sheet), "seed {seed}");
        }
    }
}

#[test]
fn a_scenario_for_an_own_station_passes_the_check_from_another_folder() {
    let station = passing_loop();
    let folder = tempfile::tempdir().expect("a folder");
    let mut plan = plan(&station, &["1,Westheim,Ostdorf,06:10,06:11"]);
    plan.circumstances.faults.push(PlannedFault {
        kind: "points".to_owned(),
        on: "W1".to_owned(),
        ..Default::default()
    });
    // The layout of this name must not be taken for the scenario's place.
    fs::write(folder.path().join("loop.ron"), &station.layout().source.text).expect("it is written");
    save_as(&folder.path().join("loop"), &plan, &station);

    let scenario = Scenario::load(folder.path().join("loop.scenario.ron")).expect("it opens");
    assert!(scenario.check_workable().is_ok() && scenario.services.len() == 1 && scenario.script.len() == 1);
    assert_eq!(open(&folder.path().join("loop.csv")).plan, plan);
}

#[test]
fn a_scenario_keeps_what_the_editor_does_not_change() {
    let folder = tempfile::tempdir().expect("a folder");
    let timetable = "Zug;von;nach;an;ab\n1;Kloten;Altstetten;;6.20\n";
    let path = folder.path().join("morning.ron");
    fs::write(&path, COMMENTED).and(fs::write(path.with_extension("csv"), timetable)).expect("they are written");

    let mut opened = open(&path);
    let circumstances = &mut opened.plan.circumstances;
    circumstances.title.set(Language::GERMAN, "Morgen".to_owned());
    circumstances.faults[1].until = "07:00".to_owned();
    circumstances.works.push(PlannedWorks { track: "4".to_owned(), from: "06:15".to_owned(), minutes: 20 });
    circumstances.reluctance = 5;
    save(&mut opened, Overwrite::IfUnchanged).expect("it is saved");

    let expected = COMMENTED
        .replace(r#"(fr: "Matin", en: "Morning")"#, r#"(de: "Morgen", en: "Morning", fr: "Matin")"#)
        .replace(r#"(kind: "charger")"#, r#"(kind: "charger", until: "07:00")"#)
        .replace("    faults:", "    reluctance: 5,\n    faults:")
        .replace(r#"("06:30", "#, r#"("06:15", "works 4 20"), ("06:30", "#);
    assert_eq!(fs::read_to_string(&path).expect("it is there"), expected);
    assert_eq!(fs::read_to_string(path.with_extension("csv")).expect("it is there"), timetable);
}

#[test]
fn nobody_s_work_is_overwritten_unasked() -> Result<(), rust_xlsxwriter::XlsxError> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("depot.xlsx");
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let trains =
        [["train", "from", "to", "arrival", "departure", "crew"], ["1", "Kloten", "Altstetten", "", "06:20", "A"]];
    workbook.add_worksheet().write_row_matrix(0, 0, trains)?;
    workbook.add_worksheet().write(0, 0, "Duty roster")?;
    workbook.save(&path)?;
    let original = fs::read(&path)?;

    let mut opened = open(&path);
    opened.plan.sheet.type_text(Cell::default(), "2");
    assert!(matches!(save(&mut opened, Overwrite::IfUnchanged), Err(Hindrance::HoldsMore(_))));
    assert_eq!(fs::read(&path)?, original);
    assert!(save(&mut opened, Overwrite::Anyway).is_ok());

    // From now on the workbook is the editor's own.
    let mut again = open(&path);
    assert_eq!(rows(&again.plan.sheet), ["2,Kloten,Altstetten,,06:20,,,,,A"]);
    again.plan.sheet.type_text(Cell::default(), "3");
    assert!(save(&mut again, Overwrite::IfUnchanged).is_ok());
    opened.plan.sheet.type_text(Cell::default(), "4");
    assert!(matches!(save(&mut opened, Overwrite::IfUnchanged), Err(Hindrance::ChangedOnDisk(_))));

    fs::write(path.with_extension("ron"), COMMENTED)?;
    again.plan.circumstances.seed = 1;
    assert!(matches!(save(&mut again, Overwrite::IfUnchanged), Err(Hindrance::Taken(_))));
    Ok(())
}

#[test]
fn a_scenario_goes_on_naming_the_sheet_of_a_workbook_that_is_left_alone() -> Result<(), rust_xlsxwriter::XlsxError> {
    let folder = tempfile::tempdir()?;
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (day, train) in [("Monday", "1"), ("Sunday", "7")] {
        let rows = [["train", "from", "to", "arrival", "departure"], [train, "Kloten", "Altstetten", "", "06:20"]];
        workbook.add_worksheet().set_name(day)?.write_row_matrix(0, 0, rows)?;
    }
    workbook.save(folder.path().join("week.xlsx"))?;

    let mut opened = open(&folder.path().join("week.xlsx#Sunday"));
    opened.plan.circumstances.seed = 1;
    assert!(save(&mut opened, Overwrite::IfUnchanged).is_ok());
    assert_eq!(rows(&open(&folder.path().join("week.ron")).plan.sheet), ["7,Kloten,Altstetten,,06:20"]);
    Ok(())
}

#[test]
fn a_draft_holds_the_whole_plan() {
    for station in [oerlikon(), passing_loop()] {
        let mut plan = plan(&station, &["1,Nowhere,,875"]);
        plan.circumstances.start = "soon".to_owned();
        let files = plan.to_draft(&station, &station_in_draft(&station), &PlanFiles::default());
        let resumed = OpenedPlan::of_draft(&files).expect("it is a draft");
        assert_eq!((resumed.plan, resumed.station.name()), (plan, station.name()));
    }
}
