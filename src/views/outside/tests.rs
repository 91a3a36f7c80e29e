//! The picture's geometry, at every built-in station and at a user's own.

use std::collections::BTreeMap;
use std::time::Duration;

use egui::{Context, Pos2, Rangef, RawInput, Rect, vec2};

use super::camera::{Camera, Shot};
use super::light::Light;
use super::models::{Model, Vehicle};
use super::scenery::{Scenery, TrackPiece};
use super::stage::PlacedTrain;
use super::survey::metres;
use super::{Outlook, OutsideView};
use crate::base::{Language, Source, Time};
use crate::layout::{Landmark, SectionKind, Station};
use crate::simulation::{Scenario, Simulation};
use crate::training::Sight;

const PASSING_LOOP: &str = include_str!("../../../docs/passing-loop.ron");

fn own_station(text: &str) -> Station {
    Station::from_source(Source::new("own.ron", text)).expect("it is sound")
}

fn stations() -> Vec<Station> {
    let built_in = Station::built_in().map(|name| Station::load(name).expect("it is built in"));
    built_in.chain([own_station(PASSING_LOOP)]).collect()
}

fn after_drill(station: &Station, lines: &[&str]) -> Simulation {
    let mut simulation = Simulation::new(station);
    simulation.outdoors();
    for line in lines {
        simulation.run_line(line).expect("it is a command");
        simulation.advance(Duration::from_secs(2));
    }
    simulation
}

#[test]
fn every_track_is_drawn_at_about_its_length() {
    for station in stations() {
        let layout = station.layout();
        let scenery = Scenery::of(layout);
        for (id, section) in layout.sections.iter_enumerated().filter(|(_, section)| section.kind == SectionKind::Track)
        {
            let pieces = scenery.tracks.iter().filter(|piece| piece.section == Some(id));
            let drawn: f32 = pieces.map(|piece| piece.curve.span().span()).sum();
            let length = metres(section.length);
            let most = (length * 1.5).max(length + 60.0);
            assert!((length * 0.58..most).contains(&drawn), "{} {}: {drawn} for {length}", layout.name, section.name);
        }
    }
}

/// Whether two pieces come within a metre of each other, away from their ends.
fn touch(first: &TrackPiece, second: &TrackPiece) -> bool {
    let shared = first.curve.span().intersection(second.curve.span()).shrink(1.0);
    let gap_at = |share: f32| {
        let x = egui::lerp(shared.min..=shared.max, share);
        first.curve.at(x).y - second.curve.at(x).y
    };
    shared.min < shared.max && (gap_at(0.0) * gap_at(1.0) < 0.0 || gap_at(0.5).abs() < 1.0)
}

#[test]
fn tracks_meet_only_at_points_and_crossings_and_keep_off_the_platforms() {
    for station in stations() {
        let layout = station.layout();
        let scenery = Scenery::of(layout);
        let name = |piece: &TrackPiece| piece.section.map(|section| layout.name_of(section));
        for (index, first) in scenery.tracks.iter().enumerate() {
            for second in scenery.tracks[..index].iter().filter(|second| second.section != first.section) {
                assert!(!touch(first, second), "{}: {:?} and {:?}", layout.name, name(first), name(second));
            }
            for platform in &scenery.platforms {
                let is_on_platform = first.curve.0.iter().any(|point| platform.surface.contains(*point));
                assert!(!is_on_platform, "{}: {:?}", layout.name, name(first));
            }
        }
        for (id, section) in layout.sections.iter_enumerated().filter(|(_, section)| section.has_platform) {
            let mut edges = scenery.platforms.iter().flat_map(|platform| &platform.edges);
            assert!(edges.any(|edge| edge.section == id), "{}: {}", layout.name, section.name);
        }
    }
}

#[test]
fn trains_glide_at_their_speed_without_a_jump_and_their_vehicles_fill_their_length() {
    const FRAME: Duration = Duration::from_millis(100);
    for name in ["morning-peak", "gexi-day", "sulgen-day", "zug-morning", "altdorf-morning"] {
        let scenario = Scenario { starts_with_signaller: true, ..Scenario::load(name).expect("it is built in") };
        let station = scenario.station.clone();
        let survey = Scenery::of(station.layout()).survey;
        let mut simulation = Simulation::start(scenario);
        while simulation.outdoors().trains.iter().all(|train| !train.is_on_track()) {
            simulation.advance(Duration::from_secs(5));
        }

        let mut earlier = BTreeMap::new();
        let mut drawn_way = 0.0;
        let mut real_way = 0.0;
        for _ in 0..3000 {
            simulation.advance(FRAME);
            let outdoors = simulation.outdoors();
            for train in
                outdoors.trains.iter().filter_map(|seen| PlacedTrain::new(seen, station.layout(), &survey, &outdoors))
            {
                let filled: f32 = train.vehicles().map(|(_, span)| span.span()).sum();
                assert!((filled - train.span.span()).abs() < 0.1);

                let way = train.seen.kmh() as f32 / 3.6 * FRAME.as_secs_f32();
                if let Some(head) = earlier.insert((train.seen.id.clone(), train.seen.place.direction), train.head()) {
                    let moved = train.head().distance(head);
                    assert!(moved < 0.3 + way * 3.0, "{name}: {} jumps {moved} m at {}", train.seen.id, outdoors.time);
                    drawn_way += moved;
                    real_way += way;
                }
            }
        }
        assert!((0.93..1.07).contains(&(drawn_way / real_way)), "{name}: {drawn_way} m for {real_way} m");
    }
}

#[test]
fn coaches_that_are_left_behind_stay_coaches_and_show_no_lamp() {
    let station = own_station(PASSING_LOOP);
    let drill = ["train 11 from Westheim to Ostdorf", "wait 300", "halt 11", "uncouple 11 48"];
    let outdoors = after_drill(&station, &drill).outdoors();
    let survey = Scenery::of(station.layout()).survey;
    let models_of = |index: usize| {
        let mut figures = Vec::new();
        let train =
            PlacedTrain::new(&outdoors.trains[index], station.layout(), &survey, &outdoors).expect("it is there");
        train.add_figures(Rangef::EVERYTHING, &mut figures);
        figures.into_iter().map(|figure| figure.model).collect::<Vec<_>>()
    };
    assert!(models_of(0).contains(&Model::HeadLamps));
    assert_eq!(models_of(1), [Model::Vehicle { kind: Vehicle::SecondClass, has_open_doors: false }; 2]);
}

#[test]
fn night_follows_the_clock_on_every_day() {
    for day in [0, 24] {
        let darkness_at = |hours: u64, minutes| Light::at(Time::hms(day + hours, minutes, 0)).darkness();
        assert_eq!(
            [darkness_at(2, 0), darkness_at(6, 0), darkness_at(19, 0), darkness_at(23, 0)],
            [1.0, 0.0, 0.0, 1.0]
        );
        assert!(0.0 < darkness_at(19, 45) && darkness_at(19, 45) < darkness_at(20, 15));
    }
}

#[test]
fn a_layout_places_landmarks_of_its_own() {
    let station =
        own_station(&PASSING_LOOP.replace("labels:", "scenery: [(Station, (9, 4)), (SignalBox, (19, 6))], labels:"));
    let scenery = Scenery::of(station.layout());
    let [building] = scenery.station_buildings[..] else { panic!("the usual building gives way") };
    let signal_box = scenery.props.iter().find(|prop| prop.model == Model::Landmark(Landmark::SignalBox, 0));
    assert!(building.x < scenery.middle && signal_box.is_some_and(|prop| prop.foot.x > scenery.middle));
}

#[test]
fn a_low_view_shows_every_track_at_the_platforms() {
    for station in stations() {
        let layout = station.layout();
        let scenery = Scenery::of(layout);
        let screen = Rect::from_min_size(Pos2::ZERO, vec2(1045.0, 220.0));
        let shot = Shot { layout, scenery: &scenery, trains: &[], screen, reach: Rangef::EVERYTHING, now: 0.0 };
        let view = Camera::default().shoot(shot).inverse() * screen;
        let tracks = scenery.outline.about(scenery.middle, 0.0);
        assert!(view.top() < tracks.min && tracks.max < view.bottom(), "{}: {view:?} for {tracks:?}", layout.name);
    }
}

#[test]
fn every_station_is_drawn_at_any_size_with_no_broken_triangle() {
    let ring = PASSING_LOOP
        .replace("track: [", r#"links: [(mark: "r", from: (12, 1), to: (4, 1))], track: [[(4, 1), (12, 1)],"#);
    let ring = own_station(&ring.replace("tracks: [", r#"tracks: [(name: "R", at: (8, 1), length: 90),"#));
    for station in stations().into_iter().chain([ring]) {
        let layout = station.layout();
        let tracks = layout.sections.iter().filter(|section| section.kind == SectionKind::Track);
        let drill: Vec<String> = tracks.map(|track| format!("engine L{0} on {0} 17", track.name)).take(8).collect();
        let mut simulation = after_drill(&station, &drill.iter().map(String::as_str).collect::<Vec<_>>());
        let outdoors = simulation.outdoors();
        let shown = simulation.indications();

        let ctx = Context::default();
        let mut view = OutsideView::new(station.clone());
        for (size, metres) in [
            (vec2(0.0, 0.0), None),
            (vec2(30.0, 9.0), Some(0)),
            (vec2(900.0, 200.0), Some(100)),
            (vec2(400.0, 1400.0), None),
        ] {
            let sight = Sight { metres, has_fog: metres == Some(100) };
            let outlook = Outlook {
                outdoors: &outdoors,
                shown: &shown,
                sight,
                ringed: &[],
                explains: true,
                language: Language::ENGLISH,
            };
            let input = RawInput { screen_rect: Some(Rect::from_min_size(Pos2::ZERO, size)), ..RawInput::default() };
            let mut output = ctx.run_ui(input, |ui| drop(view.show(ui, outlook)));
            output.textures_delta.clear();
            for clipped in output.shapes {
                if let egui::Shape::Mesh(mesh) = clipped.shape {
                    assert!(
                        mesh.is_valid() && mesh.vertices.iter().all(|vertex| vertex.pos.is_finite()),
                        "{}",
                        layout.name
                    );
                }
            }
        }
    }
}
