//! However a feed is packed and written, it gives the same trains. A broken one is refused with its place and cause.

use std::cell::Cell;

use super::*;

const THE_TRAIN: [&str; 1] = ["1712,Flüelen,Erstfeld,08:05,08:06,3"];

#[test]
fn a_feed_is_found_in_any_folder_of_a_zip() {
    let altdorf = station("altdorf");
    for prefixes in [&[""][..], &["gtfs/"], &["__MACOSX/", "a/b/"], &["old/", ""], &["gtfs\\"]] {
        let folder = scratch();
        let path = TestFeed::default().zip_in(folder.path(), prefixes);
        assert_eq!(timetable(read(&path, &altdorf, None, WEDNESDAY)).lines(), THE_TRAIN, "{prefixes:?}");
    }
    let folder = scratch();
    let path = TestFeed::default().zip_in(folder.path(), &["2021/", "2022/"]);
    assert!(refusal(read(&path, &altdorf, None, WEDNESDAY)).contains("several feeds"));
}

#[test]
fn marks_quotes_line_ends_and_the_order_of_columns_do_not_matter() {
    let mut feed = TestFeed::default();
    for text in feed.0.values_mut() {
        let quoted = |line: &str| line.rsplit(',').map(|cell| format!("\"{cell}\"")).collect::<Vec<_>>().join(",");
        let lines: Vec<String> = text.lines().map(quoted).collect();
        *text = format!("\u{feff}{}\r\n\r\n", lines.join("\r\n"));
    }
    assert_eq!(feed.imported().lines(), THE_TRAIN);
    assert!(feed.changed("stop_times.txt", "08:11:00", "8h11").refusal().contains("stop_times.txt, line 4"));
}

#[test]
fn a_broken_feed_is_refused_with_place_and_cause() {
    let cases = [
        ("stop_times.txt", "08:06:00", "08:66:00", "line 3: departure_time is `08:66:00`"),
        ("stop_times.txt", "08:06:00", "08:04:00", "`t` leaves the station before"),
        ("stop_times.txt", "t,2,E", "t,1,E", "stop_sequence 1 twice"),
        ("stop_times.txt", "t,2,E", "t,2,X", "line 4: stop_id is `X`, which stops.txt does not have"),
        ("stop_times.txt", "t,0,F", "t,0,\"F", "line 2: A quotation mark is not closed"),
        ("stop_times.txt", "08:00:00", "", "no time at Flüelen"),
        ("stop_times.txt", "stop_sequence", "order", "no column `stop_sequence`"),
        ("trips.txt", "t,s", "t,x", "trips.txt, line 2: route_id is `x`"),
        ("trips.txt", "t,s", "t,bus", "only buses"),
        ("routes.txt", "109", "rail", "route_type is `rail`"),
        ("calendar.txt", "20210630", "20210631", "end_date is `20210631`"),
        ("calendar.txt", "20210630", "20210615", "from 2021-06-01 to 2021-06-15"),
        ("calendar.txt", "daily,1,1,1", "daily,1,1,0", "no train at Altdorf on 2021-06-16"),
        ("stops.txt", "A,Altdorf UR", "A,Altdorf Nord", "--stop \"Altdorf Nord\""),
    ];
    for (file, old, new, cause) in cases {
        let refusal = TestFeed::default().changed(file, old, new).refusal();
        assert!(refusal.contains(cause), "{new}: {refusal}");
    }
    assert!(TestFeed::default().with("routes.txt", "").refusal().contains("routes.txt is missing"));
    assert!(TestFeed::default().with("calendar.txt", "").refusal().contains("neither"));
}

#[test]
fn lines_and_trains_have_their_limits() {
    for filling in ["x", "\n"] {
        let endless = TestFeed::default().changed("trips.txt", "1712,\n", &filling.repeat(300_000));
        assert!(endless.refusal().contains("limit of 64 kB"));
    }
    let every_second = "trip_id,start_time,end_time,headway_secs\nt,00:00:00,999999:00:00,1\n";
    assert!(TestFeed::default().with("frequencies.txt", every_second).refusal().contains("limit of 10000 trains"));
}

/// The refusal of a zip that gives this unpacked size for each of its files.
fn refusal_with_stated_size(size: u32) -> String {
    const SIZE_AFTER_SIGNATURE: [(&[u8], usize); 2] = [(b"PK\x01\x02", 24), (b"PK\x03\x04", 22)];
    let folder = scratch();
    let path = TestFeed::default().zip_in(folder.path(), &[""]);
    let mut bytes = std::fs::read(&path).expect("it was just written");
    for start in 0..bytes.len() {
        if let Some((_, offset)) = SIZE_AFTER_SIGNATURE.iter().find(|(mark, _)| bytes[start..].starts_with(mark)) {
            bytes[start + offset..][..4].copy_from_slice(&size.to_le_bytes());
        }
    }
    std::fs::write(&path, bytes).expect("it was just read");
    refusal(read(&path, &station("altdorf"), None, WEDNESDAY))
}

#[test]
fn a_zip_is_held_to_the_limit_and_to_the_sizes_that_it_states() {
    assert!(refusal_with_stated_size(2_000_000_000).contains("10.0 GB, which is more than the limit of 6 GB"));
    assert!(refusal_with_stated_size(20).contains("larger than"));
}

#[test]
fn progress_rises_to_the_end_and_the_reading_can_be_cancelled() -> Result<(), FeedError> {
    let folder = scratch();
    let altdorf = station("altdorf");
    let feed = Feed::open(&TestFeed::default().zip_in(folder.path(), &[""]), &|_| ControlFlow::Continue(()))?;
    let reached = Cell::new(0.0);
    feed.read_day(&altdorf, None, WEDNESDAY, &|share| {
        assert!(share >= reached.replace(share));
        ControlFlow::Continue(())
    })?;
    assert_eq!(reached.get(), 1.0);
    assert!(refusal(feed.read_day(&altdorf, None, WEDNESDAY, &|_| ControlFlow::Break(()))).contains("cancelled"));
    Ok(())
}
