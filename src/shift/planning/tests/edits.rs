//! Typing, pasting, sorting, repeating and undoing.

use std::collections::BTreeSet;

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;
use crate::base::Time;
use crate::base::editing::History;
use crate::shift::planning::{MAX_ROWS, Repetition, SortOrder, TooManyRows, tidy_time};

const TEXTS: [&str; 14] = [
    "",
    "1712",
    "Zürich HB",
    "Kloten",
    "805",
    "23:58",
    "+3",
    "2",
    "a,b;c",
    "a \"b\" c",
    "=1+1",
    "007",
    "local",
    "x\ty",
];
pub(super) const SOME_TRAINS: [&str; 4] = [
    "1712,Zürich HB,Wallisellen,06:03,06:04,2",
    "5112,Zürich HB,,06:10,,,,,5113",
    "5113,,Zürich HB,,06:25",
    "6113,Kloten,Altstetten,,06:20,,280,freight",
];

/// One edit of any kind.
pub(super) fn edit_at_random(sheet: &mut Sheet, station: &Station, random: &mut ChaCha8Rng) {
    let layout = station.layout();
    let cell = Cell { row: random.random_range(0..=sheet.rows().len()), column: random.random_range(0..sheet.width()) };
    let some_rows: BTreeSet<usize> = (0..sheet.rows().len()).filter(|_| random.random_ratio(1, 4)).take(3).collect();
    let outcome = match random.random_range(0..9) {
        0 => sheet.insert_blank_row(cell.row),
        1 => sheet.duplicate_rows(&some_rows).map(drop),
        2 => {
            sheet.delete_rows(&some_rows);
            Ok(())
        }
        3 => {
            sheet.sort(cell.column, SortOrder::Falling, layout);
            Ok(())
        }
        4 => {
            let copied = sheet.copy(&Block { rows: some_rows, columns: 0..=2 });
            sheet.paste(&one_cell(cell.row, cell.column), &copied, layout).map(drop)
        }
        5 => {
            let trains = sheet.read(layout).trains;
            let repetition = Repetition { minutes: 600, until: Time::hms(20, 0, 0), number_step: 2 };
            repetition.copies(sheet, &trains, &some_rows).map(|copies| drop(sheet.add_copies(copies, &trains)))
        }
        _ => {
            sheet.type_text(cell, TEXTS.choose(random).expect("there are texts"));
            Ok(())
        }
    };
    assert_eq!(outcome, Ok(()));
}

fn repeated(rows_before: &[&str], chosen: usize, minutes: u32, until: &str) -> Vec<String> {
    let station = oerlikon();
    let mut sheet = sheet(&station, rows_before);
    let trains = sheet.read(station.layout()).trains;
    let repetition = Repetition { minutes, until: until.parse().expect("a time"), number_step: 10 };
    let copies = repetition.copies(&sheet, &trains, &[chosen].into()).expect("there is room");
    sheet.add_copies(copies, &trains);
    rows(&sheet)
}

#[test]
fn any_edits_are_undone_and_redone_step_by_step() {
    let station = oerlikon();
    for seed in 0..20 {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let mut history = History::new(sheet(&station, &SOME_TRAINS));
        let mut texts = vec![rows(history.current())];
        for _ in 0..25 {
            let mut sheet = history.current().clone();
            edit_at_random(&mut sheet, &station, &mut random);
            if history.record(sheet) {
                texts.push(rows(history.current()));
            }
        }
        for earlier in texts.iter().rev().skip(1) {
            assert!(history.undo());
            assert_eq!(&rows(history.current()), earlier, "seed {seed}");
        }
        assert_eq!(rows(history.current()), SOME_TRAINS);
        while history.redo() {}
        assert_eq!(Some(&rows(history.current())), texts.last());
    }
}

#[test]
fn whatever_is_copied_is_pasted_the_same() {
    let station = oerlikon();
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let mut sheet = sheet(&station, &SOME_TRAINS);
    for _ in 0..60 {
        edit_at_random(&mut sheet, &station, &mut random);
        let copied = sheet.copy(&sheet.whole_rows((0..sheet.rows().len()).collect()));
        let mut other = Sheet::default();
        other.paste(&one_cell(0, 0), &copied, station.layout()).expect("there is room");
        let filled = |sheet: &Sheet| Vec::from_iter(rows(sheet).into_iter().filter(|row| !row.is_empty()));
        assert_eq!(filled(&other), filled(&sheet));
        assert!(!copied.starts_with('=') && !copied.contains("\t="), "a formula reaches the spreadsheet");
    }
}

#[test]
fn times_may_be_typed_briefly() {
    for (typed, time) in [("805", "08:05"), ("0805", "08:05"), ("8", "08:00"), ("8.05", "08:05"), ("8 05", "08:05")] {
        assert_eq!(tidy_time(typed), time);
    }
    assert_eq!(tidy_time("2410"), "24:10");
    assert_eq!(tidy_time("875"), "875");

    let mut sheet = sheet(&oerlikon(), &["1,,,06:03"]);
    sheet.type_text(Cell::in_column(0, Column::Departure), "+2");
    sheet.type_text(Cell::in_column(1, Column::Arrival), "+30");
    assert_eq!(rows(&sheet), ["1,,,06:03,06:05", ",,,06:33"]);
}

#[test]
fn rows_that_are_pasted_with_their_headers_find_their_columns() {
    let station = oerlikon();
    let mut sheet = sheet(&station, &SOME_TRAINS[..1]);
    let text = "Gleis\tZug\tab\tan\tnach\tvon\tLokführer\r\n3\t1713\t6:11\t6:10\tZürich HB\tWallisellen\tDepot\r\n";
    sheet.paste(&one_cell(1, 4), text, station.layout()).expect("there is room");
    assert_eq!(rows(&sheet), [SOME_TRAINS[0], "1713,Wallisellen,Zürich HB,6:10,6:11,3,,,,Depot"]);
    assert_eq!(sheet.other_headers(), ["Lokführer"]);
}

#[test]
fn one_cell_fills_the_selection_and_too_many_rows_change_nothing() {
    let station = oerlikon();
    let mut sheet = sheet(&station, &["1", "2", "3"]);
    let tracks = Block { rows: [0, 2].into(), columns: 5..=5 };
    sheet.paste(&tracks, "4\n", station.layout()).expect("there is room");
    assert_eq!(sheet.paste(&tracks, &"1\t2\n".repeat(MAX_ROWS + 1), station.layout()), Err(TooManyRows));
    assert_eq!(rows(&sheet), ["1,,,,,4", "2", "3,,,,,4"]);
}

#[test]
fn sorting_leaves_each_train_on_its_day() {
    let station = oerlikon();
    let mut sheet =
        sheet(&station, &["10,Kloten,Altstetten,,23:50", "9,Kloten,Altstetten,,00:10", ",Kloten,Altstetten,,06:00"]);
    sheet.sort(0, SortOrder::Rising, station.layout());
    assert_eq!(
        rows(&sheet),
        ["9,Kloten,Altstetten,,24:10", "10,Kloten,Altstetten,,23:50", ",Kloten,Altstetten,,06:00"]
    );
}

#[test]
fn a_working_is_repeated_whole_and_in_the_order_of_time() {
    let before = ["5112,Zürich HB,,06:10,,,,,5113", "5113,,Zürich HB,,06:25", "6113,Kloten,Altstetten,,06:50"];
    let after = [
        before[0],
        before[1],
        "5122,Zürich HB,,06:40,,,,,5123",
        before[2],
        "5123,,Zürich HB,,06:55",
        "5132,Zürich HB,,07:10,,,,,5133",
        "5133,,Zürich HB,,07:25",
    ];
    assert_eq!(repeated(&before, 1, 30, "07:10"), after);
}

#[test]
fn a_repetition_runs_over_midnight_and_keeps_the_form_of_the_name() {
    let after = repeated(&["S 007a,Kloten,Altstetten,,23:30"], 0, 60, "01:00");
    assert_eq!(after, ["S 007a,Kloten,Altstetten,,23:30", "S 017a,Kloten,Altstetten,,24:30"]);
}
