//! The built-in tours, and reading a tour's file.

use std::time::Duration;

use super::{OWN_TOURS, Tour};
use crate::base::{Error, Source};
use crate::layout::Station;
#[cfg(feature = "window")]
use {super::general_tour, crate::base::Language, crate::layout::Apparatus};

fn read(text: &str, station: &str) -> Result<Tour, Error> {
    Tour::read(&Source::new("t.ron", text), Station::load(station)?.layout())
}

fn oerlikon_tour() -> Result<Tour, Error> {
    let (_, text) = OWN_TOURS[0];
    read(text, "oerlikon")
}

#[test]
fn the_oerlikon_tour_takes_about_five_minutes() -> Result<(), Error> {
    let duration = oerlikon_tour()?.duration();
    assert!((270..=345).contains(&duration.as_secs()), "{duration:?}");
    Ok(())
}

#[cfg(feature = "window")]
#[test]
fn every_built_in_tour_is_in_every_language() -> Result<(), Error> {
    let tours = [
        oerlikon_tour()?,
        read(general_tour(Apparatus::Desk), "oerlikon")?,
        read(general_tour(Apparatus::Frame), "zug")?,
        read(general_tour(Apparatus::Frame), "altdorf")?,
    ];
    for stop in tours.iter().flat_map(|tour| &tour.stops) {
        for words in [&stop.title, &stop.text] {
            let given = words.texts().filter(|text| !text.is_empty()).count();
            assert_eq!(given, Language::all().count(), "{words:?}");
        }
    }
    Ok(())
}

#[cfg(feature = "window")]
#[test]
fn the_general_tour_leaves_out_what_a_station_lacks() -> Result<(), Error> {
    fn tells_of_dwarfs(station: &str) -> Result<bool, Error> {
        let tour = read(general_tour(Apparatus::Desk), station)?;
        Ok(tour.stops.iter().any(|stop| stop.text.get(Language::ENGLISH).contains("dwarf")))
    }

    assert!(tells_of_dwarfs("sulgen")?);
    assert!(!tells_of_dwarfs("gexi")?);
    Ok(())
}

#[test]
fn the_first_version_reads_and_a_wrong_name_is_placed() -> Result<(), Error> {
    let sample = include_str!("../../../tests/samples/tour-1.ron");
    assert_eq!(read(sample, "gexi")?.stops[1].duration, Duration::from_secs(12));

    let error = read(&sample.replace("W2a", "W22a"), "gexi").expect_err("there is no W22a").to_string();
    assert!(error.starts_with("t.ron: line 8,") && error.contains("`W2a`"), "{error}");
    Ok(())
}
