//! What lets a train move, and how fast: cases that need a timetable, or the events of a recorded shift.

use std::fs;

use crate::common::{Outcome, stdout};
use crate::support::Scratch;

/// Runs a drill from 06:00 with one train in the timetable, and returns the text of its recording.
///
/// `row` has the columns train, from, to, arrival, departure, track and length.
fn record_drill(station: &str, row: &str, drill: &str) -> Outcome<String> {
    let scratch = Scratch::new()?;
    scratch.save("trains.csv", format!("train,from,to,arrival,departure,track,length\n{row}\n"))?;
    let scenario = format!(r#"Scenario(version: 1, station: "{station}", timetable: "trains.csv", start: "06:00")"#);
    let scenario = scratch.save("scenario.ron", scenario)?;

    let recording = scratch.path_of("drill.shift");
    stdout(&["run", station, "-", "--scenario", &scenario, "--record", &recording], drill)?;
    Ok(fs::read_to_string(recording)?)
}

/// Z 9/69 §8.6.2: a train of 450 m that changes ends on track 2 stands with its head beyond E2.
#[test]
fn a_train_astride_its_signal_starts_on_no_other() -> Outcome {
    let drill = "
        press Q91 D2
        wait 500
        expect trains.1.direction east
        expect trains.1.at E2
        press P82 92
        wait 60
        expect trains.1.at E2
        expect trains.1.kmh 0
        dispatch 1
        wait 60
        expect trains.1.at E2
        expect trains.1.kmh 0";
    let recording = record_drill("oerlikon", "1,Wallisellen,Wallisellen,06:04,06:06,2,450", drill)?;
    assert!(!recording.contains("Departed"));
    Ok(())
}

#[test]
fn an_order_for_the_signal_under_a_train_does_not_cover_the_next() -> Outcome {
    let drill = "
        press Q91 D2
        wait 500
        pass 1
        wait 30
        expect trains.1.kmh 30
        wait 200
        expect trains.1.at P82";
    let recording = record_drill("oerlikon", "1,Wallisellen,Wallisellen,06:04,06:06,2,450", drill)?;
    assert_eq!(recording.matches("Departed").count(), 1);
    assert!(!recording.contains("Accident"));
    Ok(())
}

#[test]
fn a_signal_that_a_fault_closes_too_late_is_no_accident() -> Outcome {
    let drill = "
        press A32 E2
        wait 139
        fault lamp A32
        wait 60
        expect trains.1.doing overran
        expect trains.1.at A32
        pass 1
        wait 30
        expect trains.1.kmh 30";
    let recording = record_drill("oerlikon", "1,Zürich HB,Wallisellen,,06:04,2,150", drill)?;
    assert!(recording.contains("CouldNotStop"));
    assert!(!recording.contains("Accident"));
    Ok(())
}

#[test]
fn a_signal_that_the_signaller_throws_back_is_an_accident() -> Outcome {
    let drill = "
        press A32 E2
        wait 138
        fault bulb 5
        press NOTHALT A32
        wait 60
        expect trains.1.doing overran";
    let recording = record_drill("oerlikon", "1,Zürich HB,Wallisellen,,06:04,2,150", drill)?;
    assert!(recording.contains("PassedAtStop"));
    assert!(!recording.contains("CouldNotStop"));
    Ok(())
}

/// Table 5: aspect 2 at E3 is for points 50 and 53, which the tail leaves long after the head has passed F2.
#[test]
fn a_speed_holds_until_the_last_axle_has_left_the_points() -> Outcome {
    let drill = "
        press A164 E3
        press E3 F2
        press F2 167
        wait 277
        expect trains.1.head 167z
        expect trains.1.kmh 40";
    let recording = record_drill("sulgen", "1,Bürglen,Erlen,,06:04,3,400", drill)?;
    assert!(!recording.contains("Accident"));
    Ok(())
}

/// DV 665b §16
#[test]
fn a_train_that_starts_on_a_goods_track_waits_there_for_its_signal() -> Outcome {
    let drill = "
        wait 30
        expect trains.1.doing at_platform
        wait 600
        expect trains.1.at H
        expect trains.1.head B3";
    let recording = record_drill("zug", "1,,Zug Oberwil,,06:08,B3,150", drill)?;
    assert!(!recording.contains("Reached"));
    Ok(())
}

/// Z 9/69 §8.4: track 82 has no box for the guard.
#[test]
fn dispatching_stands_in_for_the_departure_signal() -> Outcome {
    let drill = "
        press A32 E2
        press E2 P82
        wait 400
        press P82 92
        dispatch 1
        wait 150
        expect trains.1.doing at_platform
        wait 100
        expect trains.1.doing waiting_for_departure
        dispatch 1
        wait 45
        expect trains.1.kmh 75";
    let recording = record_drill("oerlikon", "1,Zürich HB,Wallisellen,06:05,06:10,82,150", drill)?;
    assert_eq!(recording.matches("Departed").count(), 1);
    Ok(())
}

/// DV 899 §17, §20: B stays clear until the last axle has left points 2.
#[test]
fn a_train_that_was_shunted_past_its_signal_leaves_at_line_speed() -> Outcome {
    let drill = "
        wait 500
        shunt 1 west
        turn b4
        press SPERRE_B
        turn B1
        wait 9
        halt 1
        wait 30
        expect trains.1.tail 4
        expect trains.1.kmh 0
        dispatch 1
        wait 60
        expect trains.1.kmh 90";
    let recording = record_drill("altdorf", "1,,Flüelen,,06:08,4,150", drill)?;
    assert_eq!(recording.matches("Departed").count(), 1);
    Ok(())
}

#[test]
fn a_train_that_a_failed_dwarf_stops_short_draws_up_before_its_call() -> Outcome {
    let drill = "
        press B34 E25
        press E25 E5,6
        wait 280
        fault lamp 5A
        wait 200
        expect trains.1.at 5A
        pass 1
        wait 45
        expect trains.1.doing at_platform";
    let recording = record_drill("oerlikon", "1,Altstetten,Glattbrugg,06:05,06:06,5,400", drill)?;
    assert_eq!(recording.matches("Arrived").count(), 1);
    Ok(())
}

#[test]
fn empty_stock_that_is_longer_than_its_siding_is_put_away() -> Outcome {
    let drill = "
        press Q91 D1
        wait 500
        press 1B 10
        wait 200
        expect trains.1 null";
    let recording = record_drill("oerlikon", "1,Wallisellen,,06:04,,1,600", drill)?;
    assert!(recording.contains(r#"Stabled("10")"#));
    Ok(())
}

#[test]
fn a_refused_fly_shunt_leaves_the_engine_as_it_stood() -> Outcome {
    let drill = "
        engine Ee on 27
        expect trains.Ee.direction east
        kick Ee 2
        expect refusal.reason train_cannot
        expect trains.Ee.direction east";
    stdout(&["run", "oerlikon", "-"], drill)?;
    Ok(())
}

/// The points of the exit are still running when the line is given away, so the neighbour sees no train bound for it.
#[test]
fn no_exit_clears_against_a_train_that_was_sent_on_the_stations_word() -> Outcome {
    let drill = "
        press C13 32
        grant 32
        train 303 from \"Zürich HB\" to Wallisellen
        wait 10
        expect trains.303.direction east
        expect signals.C13 stop";
    stdout(&["run", "oerlikon", "-"], drill)?;
    Ok(())
}

/// Zug's goods track C4 has no signal at its east end, only a derailer.
#[test]
fn a_train_stops_at_the_end_of_its_route_although_the_derailer_is_off() -> Outcome {
    let drill = "
        press cC4
        train 101 from Steinhausen to Steinhausen
        turn W45a/46
        wait 120
        turn Es45/45b
        signaller on
        turn BEFEHLWERK
        wait 150
        expect trains.101.head C4
        expect trains.101.kmh 0";
    stdout(&["run", "zug", "-"], drill)?;
    Ok(())
}
