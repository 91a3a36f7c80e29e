//! Generated timetables, with and without faults. What `check` accepts, the automatic signaller works to its end
//! with nothing for the monitor or the assessment to find.
//!
//! `choices.rs` finds out what a station has that a timetable or a fault can name, and `shift.rs` draws a shift from
//! that. `STELLTISCH_TIMETABLES` sets how many are tried at each station.

mod choices;
mod shift;

use choices::Choices;
use shift::{GeneratedShift, timetable_of};

use crate::common::{Outcome, check_all, json, stelltisch};
use crate::support::Scratch;

const DEFAULT_TIMETABLES: u64 = 24;

/// In a timetable, a train without a neighbour starts or ends at the station itself.
const HERE: &str = "";

struct TestedStation {
    /// The name of a built-in station, or the path of a layout.
    name: &'static str,
    neighbours: &'static [&'static str],
    /// Whether the track plan has a way for a train from one neighbour, or from [`HERE`], to another.
    has_way: fn(&str, &str) -> bool,
}

fn always(_from: &str, _to: &str) -> bool {
    true
}

#[test]
fn oerlikon_works_any_timetable() -> Outcome {
    let neighbours = &["Zürich HB", "Altstetten", "Wallisellen", "Glattbrugg", "Kloten", "Seebach"];
    try_timetables(&TestedStation { name: "oerlikon", neighbours, has_way: always })
}

#[test]
fn gexi_works_any_timetable() -> Outcome {
    // It is a junction without a platform, where two lines from Lenzburg part.
    let has_way = |from: &str, to: &str| match (from, to) {
        (HERE, _) | (_, HERE) | ("Lenzburg", "Lenzburg") => false,
        _ => from == "Lenzburg" || to == "Lenzburg",
    };
    try_timetables(&TestedStation { name: "gexi", neighbours: &["Lenzburg", "Hendschiken", "Othmarsingen"], has_way })
}

#[test]
fn sulgen_works_any_timetable() -> Outcome {
    try_timetables(&TestedStation { name: "sulgen", neighbours: &["Bürglen", "Erlen", "Kradolf"], has_way: always })
}

#[test]
fn zug_works_any_timetable() -> Outcome {
    // Cham has routes to the A group only, and Zug Oberwil to the B group only.
    let has_way = |from: &str, to: &str| !matches!((from, to), ("Cham", "Zug Oberwil") | ("Zug Oberwil", "Cham"));
    try_timetables(&TestedStation { name: "zug", neighbours: &["Baar", "Steinhausen", "Cham", "Zug Oberwil"], has_way })
}

#[test]
fn altdorf_works_any_timetable() -> Outcome {
    try_timetables(&TestedStation { name: "altdorf", neighbours: &["Flüelen", "Erstfeld"], has_way: always })
}

#[test]
fn a_users_own_station_works_any_timetable() -> Outcome {
    let name = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/passing-loop.ron");
    try_timetables(&TestedStation { name, neighbours: &["Westheim", "Ostdorf"], has_way: always })
}

/// A failure is printed with the scenario and the timetable that have led to it.
fn try_timetables(station: &TestedStation) -> Outcome {
    let count = match std::env::var("STELLTISCH_TIMETABLES") {
        Ok(count) => count.parse()?,
        Err(_) => DEFAULT_TIMETABLES,
    };
    let choices = Choices::at(station)?;

    let seeds: Vec<u64> = (0..count).collect();
    check_all(&seeds, |seed| {
        let shift = GeneratedShift::draw(station, &choices, *seed);
        match check_shift(&shift) {
            Ok(()) => Ok(()),
            Err(error) => Err(format!("{}\n{}\n{error}", shift.scenario, timetable_of(&shift.rows)).into()),
        }
    });
    Ok(())
}

fn check_shift(shift: &GeneratedShift) -> Outcome {
    if let Some(row) = shift.impossible_rows.first() {
        check_row_is_refused(shift, row)?;
    }
    if !shift.rows.is_empty() {
        check_all_trains_are_worked(shift)?;
    }
    Ok(())
}

/// `stelltisch check` must name the row when it is added to the timetable.
fn check_row_is_refused(shift: &GeneratedShift, impossible_row: &str) -> Outcome {
    let mut rows = shift.rows.clone();
    rows.push(impossible_row.to_owned());
    let scratch = Scratch::new()?;
    scratch.save("trains.csv", timetable_of(&rows))?;
    let scenario = scratch.save("shift.ron", &shift.scenario)?;

    let output = stelltisch(&["check", &scenario], "")?;
    // The header is row 1.
    let place = format!("row {}", rows.len() + 1);
    if output.status.code() != Some(2) || !String::from_utf8(output.stderr)?.contains(&place) {
        return Err(format!("`check` does not refuse {impossible_row} as {place}").into());
    }
    Ok(())
}

fn check_all_trains_are_worked(shift: &GeneratedShift) -> Outcome {
    let scratch = Scratch::new()?;
    scratch.save("trains.csv", timetable_of(&shift.rows))?;
    let scenario = scratch.save("shift.ron", &shift.scenario)?;

    let result = json(&["simulate", &scenario, "--monitor", "--assess", "--json"])?;
    if result["completed"] != shift.rows.len() || result["accidents"] != 0 {
        return Err(result.to_string().into());
    }
    Ok(())
}
