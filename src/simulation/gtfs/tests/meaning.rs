//! What becomes of the trips that are not simply one train that calls.

use super::*;
use crate::simulation::gtfs::UnknownPlace;

fn imported(trips: &[&str]) -> FeedTimetable {
    TestFeed::default().with_trips(trips).imported()
}

#[test]
fn only_platforms_that_the_train_can_use_are_kept() {
    let timetable = imported(&[
        "a,s,daily,1,: B 08:00, A3 08:05, G 08:30",
        "b,ic,daily,2,: F 09:00, A1 09:05, E 09:30",
        "c,s,daily,3,: F 10:00, A99 10:05, E 10:30",
        "d,bus,daily,4,: N 11:00, A0 11:05",
        "e,boat,daily,5,: N 11:00, A0 11:05",
    ]);
    let expected =
        ["1,Flüelen,Erstfeld,08:05,08:05,3", "2,Flüelen,Erstfeld,09:05,09:05", "3,Flüelen,Erstfeld,10:05,10:05"];
    assert_eq!(timetable.lines(), expected);
    assert_eq!(timetable.table.rows[1][Column::Class], "express");
    timetable.assert_notes("no track of that name: 99.");
    timetable.assert_notes("does not suit: 1.");
    timetable.assert_notes("2 trips by bus");
}

#[test]
fn a_swiss_stop_id_gives_the_platform() {
    let feed = TestFeed::default().changed("stops.txt", "A0,", "8505113:0:3,");
    let timetable = feed.with_trips(&["a,s,daily,1,: F 08:00, 8505113:0:3 08:05, E 08:30"]).imported();
    assert_eq!(timetable.lines(), ["1,Flüelen,Erstfeld,08:05,08:05,3"]);
}

#[test]
fn an_unknown_place_is_asked_about() -> Result<(), FeedError> {
    let altdorf = station("altdorf");
    let feed = TestFeed::default().with_trips(&["a,s,daily,1,: B 07:00, N 08:00, A0 08:05, E 08:30"]);
    let day = feed.day(&altdorf, None, WEDNESDAY)?;
    assert_eq!(day.timetable(&|_| None).err(), Some(vec![UnknownPlace { name: "Nirgendwo".to_owned(), trains: 1 }]));

    let answer = |place: &str| altdorf.layout().neighbour_towards("Flüelen").filter(|_| place == "Nirgendwo");
    assert_eq!(day.timetable(&answer).expect("it is answered").lines(), ["1,Flüelen,Erstfeld,08:05,08:05"]);
    Ok(())
}

#[test]
fn a_namesake_is_in_the_way_only_if_trains_call_there() {
    let feed = TestFeed::default().changed("stops.txt", "Nirgendwo", "Altdorf SH");
    let train = "a,s,daily,1,: F 08:00, A0 08:05, E 08:30";
    assert_eq!(feed.clone().with_trips(&[train, "b,bus,daily,2,: N 09:00, B 09:30"]).imported().lines().len(), 1);

    let feed = feed.with_trips(&[train, "b,s,daily,2,: N 09:00, B 09:30"]);
    assert!(feed.refusal().contains("--stop \"Altdorf SH\"\n    --stop \"Altdorf UR\""));
    for stop in ["altdorf ur", "A3"] {
        let lines = timetable(feed.day(&station("altdorf"), Some(stop), WEDNESDAY)).lines();
        assert_eq!(lines, ["1,Flüelen,Erstfeld,08:05,08:05"]);
    }
}

#[test]
fn missing_times_are_worked_out() {
    let feed = TestFeed::default().with_trips(&["a,s,daily,1,: B 23:50, F, A0, E 00:20"]);
    let timetable = feed.imported();
    assert_eq!(timetable.lines(), ["1,Flüelen,Erstfeld,24:10,24:10"]);
    timetable.assert_notes("estimated");

    let by_distance = "trip_id,stop_sequence,stop_id,arrival_time,departure_time,shape_dist_traveled\n\
                       a,1,F,8:00:00,8:00:00,10\na,2,A0,,,13\na,3,E,8:10:00,8:10:00,20\n";
    assert_eq!(feed.with("stop_times.txt", by_distance).imported().lines(), ["1,Flüelen,Erstfeld,08:03,08:03"]);
}

#[test]
fn a_train_that_nobody_may_board_or_leave_runs_through() {
    for (types, times) in [("1,1", ",08:05"), ("1,0", "08:05,08:05"), ("3,3", "08:05,08:05")] {
        let stop_times = format!(
            "trip_id,stop_sequence,stop_id,arrival_time,departure_time,pickup_type,drop_off_type\n\
             t,1,F,8:00:00,8:00:00\nt,2,A0,8:05:00,8:05:00,{types}\nt,3,E,8:10:00,8:10:00\n"
        );
        let lines = TestFeed::default().with("stop_times.txt", &stop_times).imported().lines();
        assert_eq!(lines, [format!("1712,Flüelen,Erstfeld,{times}")]);
    }
}

#[test]
fn each_set_of_vehicles_is_one_train_with_a_name_of_its_own() {
    let timetable = imported(&[
        "twice,s,daily,7,: F 06:00, A0 06:05, E 06:10, A0 06:20, F 06:25",
        "front,s,daily,10,: F 08:00, A3 08:05, E 08:10",
        "rear,s,daily,11,: F 08:00, A3 08:05, E 08:10, G 08:40",
        "in,s,daily,20,: F 09:00, A0 09:05",
        "out,s,daily,20,: A0 09:07, E 09:12",
        "an-id-that-nobody-could-say,s,daily,,: F 10:00, A0 10:05, E 10:10",
        "late,s,daily,30,: F 48:00, A0 48:05, E 48:10",
    ]);
    let expected = [
        "7,Flüelen,Erstfeld,06:05,06:05",
        "7b,Erstfeld,Flüelen,06:20,06:20",
        "10,Flüelen,Erstfeld,08:05,08:05,3",
        "20,Flüelen,Erstfeld,09:05,09:07",
        "S2-1000,Flüelen,Erstfeld,10:05,10:05",
    ];
    assert_eq!(timetable.lines(), expected);
    for words in ["a letter: 7b.", "no row of their own: 11.", "one row each: 20.", "left out: 30."] {
        timetable.assert_notes(words);
    }
}

#[test]
fn blocks_and_linked_trips_say_what_a_train_forms() {
    let feed = TestFeed::default().with_trips(&[
        "a,s,daily,1,x: F 08:00, A0 08:05",
        "b,s,daily,2,x: A0 08:20, F 08:25",
        "c,s,daily,3,: A0 08:25, E 08:30",
        "d,s,daily,4,x: F 09:00, A0 09:05",
        "e,s,daily,5,x: A0 17:00, F 17:05",
    ]);
    let forms =
        |feed: &TestFeed| Vec::from_iter(feed.imported().table.rows.iter().map(|row| row[Column::Forms].clone()));
    assert_eq!(forms(&feed), ["2", "", "", "", ""]);

    let split = feed.with("transfers.txt", "from_trip_id,to_trip_id,transfer_type\na,b,4\na,c,5\nd,e,1\n");
    assert_eq!(forms(&split), ["2 3", "", "", "", ""]);
}

#[test]
fn the_trains_of_a_junction_are_found_between_their_stops() -> Result<(), FeedError> {
    let stops = "stop_id,stop_name,stop_lat,stop_lon\nA,Aarau,47,8.0\nL,Lenzburg,47,8.2\nH,Hendschiken,47,8.4\n\
                 O,Othmarsingen,47,8.4\nW,Wohlen AG,47,8.7\nN,Nirgendwo,47,9\n";
    let feed = TestFeed::default().with("stops.txt", stops).with_trips(&[
        "a,s,daily,1,: A 07:50, L 08:00, H 08:04, W 08:10",
        "b,s,daily,2,: W 09:00, L 09:10",
        "c,s,daily,3,: O 10:00, H 10:04",
        "d,s,daily,4,: A 11:00, N 11:30",
        "e,s,daily,5,: L 12:00, N 12:30",
    ]);
    let gexi = station("gexi");
    let day = feed.day(&gexi, None, WEDNESDAY)?;
    assert_eq!(day.unknown_places(&|_| None), [UnknownPlace { name: "Nirgendwo".to_owned(), trains: 1 }]);

    let lines_by = |neighbour| {
        let answer = |place: &str| gexi.layout().neighbour_towards(neighbour).filter(|_| place == "Nirgendwo");
        day.timetable(&answer).expect("it is answered").lines()
    };
    assert_eq!(lines_by("Lenzburg"), ["1,Lenzburg,Hendschiken,,08:02", "2,Hendschiken,Lenzburg,,09:08"]);
    assert_eq!(lines_by("Othmarsingen")[2..], ["5,Lenzburg,Othmarsingen,,12:15"]);
    Ok(())
}
