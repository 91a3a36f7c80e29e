//! The built-in tours, and reading a tour's file.

use std::fs;
use std::path::Path;
use std::time::Duration;

use super::{OWN_TOURS, Tour, picture};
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
    assert!((270..=375).contains(&duration.as_secs()), "{duration:?}");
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
            assert_eq!(given, Language::for_visitors().count(), "{words:?}");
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

const SAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples");

#[cfg(feature = "window")]
#[test]
fn each_tour_says_once_that_the_plan_is_a_reconstruction() -> Result<(), Error> {
    fn times_said(tour: &Tour) -> usize {
        tour.stops.iter().filter(|stop| stop.text.get(Language::ENGLISH).contains("reconstruct")).count()
    }

    for name in Station::built_in() {
        assert_eq!(times_said(&Tour::built_in(Station::load(name)?.layout())?), 1, "{name}");
    }
    for (field, times) in [("", 1), ("built_in: First,", 1), ("built_in: Last,", 1), ("reconstruction: false,", 0)] {
        let text = format!(r#"Tour(version: 2, {field} stops: [(title: (fr: "A"), text: (fr: "B"))])"#);
        assert_eq!(times_said(&read(&text, "gexi")?), times, "{field}");
    }
    Ok(())
}

#[test]
fn the_second_version_reads_with_its_pictures() -> Result<(), Error> {
    let tour = Tour::load(&Path::new(SAMPLES).join("tour-2.ron"), Station::load("gexi")?.layout())?;
    assert_eq!(tour.stops.len(), 3);
    Ok(())
}

/// The sample was taken with the camera on its side. Upright, it is red above and blue below.
#[test]
fn a_photograph_is_turned_upright() -> Result<(), String> {
    let pixels = picture::load(&Path::new(SAMPLES).join("tour-2.jpg"))?;
    assert_eq!(pixels.dimensions(), (32, 64));
    assert!(pixels[(16, 8)][0] > 200 && pixels[(16, 56)][2] > 200);
    Ok(())
}

#[test]
fn a_large_picture_is_made_smaller() -> Result<(), Box<dyn std::error::Error>> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("wide.png");
    image::GrayImage::new(3840, 2).save(&path)?;
    assert_eq!(picture::load(&path)?.dimensions(), (1920, 1));
    Ok(())
}

#[test]
fn a_bad_picture_is_refused_by_its_name() -> Result<(), Box<dyn std::error::Error>> {
    let jpeg = fs::read(Path::new(SAMPLES).join("tour-2.jpg"))?;
    let png = fs::read(Path::new(SAMPLES).join("tour-2.png"))?;
    let mut vast = jpeg.clone();
    let frame_header = vast.windows(2).position(|marker| marker == b"\xff\xc0").ok_or("a baseline JPEG")?;
    vast[frame_header + 5..frame_header + 9].fill(0x7f);

    let folder = tempfile::tempdir()?;
    fs::write(folder.path().join("short.jpg"), &jpeg[..jpeg.len() - 60])?;
    fs::write(folder.path().join("short.png"), &png[..png.len() / 2])?;
    fs::write(folder.path().join("vast.jpg"), vast)?;
    fs::write(folder.path().join("drawing.png"), "<svg/>")?;
    fs::File::create(folder.path().join("heavy.jpg"))?.set_len(21 << 20)?;
    fs::create_dir(folder.path().join("album"))?;

    let station = Station::load("gexi")?;
    for (name, cause) in [
        ("short.jpg", "is a damaged JPEG"),
        ("short.png", "is a damaged PNG"),
        ("vast.jpg", "has 32639 × 32639 pixels, which is more than the limit of 40 million"),
        ("drawing.png", "is neither a PNG nor a JPEG"),
        ("heavy.jpg", "is larger than the limit of 20 MB"),
        ("album", "is no ordinary file"),
        ("lost.png", "cannot be read"),
    ] {
        let path = folder.path().join("tour.ron");
        let stop = format!(r#"(title: (en: "A"), text: (en: "B"), picture: "{name}")"#);
        fs::write(&path, format!("Tour(version: 2, stops: [\n{stop}])"))?;
        let error = Tour::load(&path, station.layout()).expect_err(name).to_string();
        assert!(error.contains("line 2,") && error.contains(&format!("{name}` {cause}")), "{error}");
    }
    Ok(())
}
