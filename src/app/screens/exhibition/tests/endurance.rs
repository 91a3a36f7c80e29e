//! The exhibition's memory over days.

use std::path::Path;
use std::time::Duration;

use egui::{Context, Pos2, RawInput, Rect, vec2};

use super::{director_of, follow_rings, kiosk_app};
use crate::app::App;
use crate::app::screens::exhibition::visit::Phase;
use crate::app::tests::station;
use crate::base::Source;
use crate::training::tour::Tour;
use crate::views::style;

const STEP_SECONDS: u32 = 2;
const HOUR_SECONDS: u32 = 3600;
const VISIT_INTERVAL_SECONDS: u32 = 1800;
/// This and the visits have no common beat, so that frames are drawn of every act.
const FRAME_INTERVAL_SECONDS: u32 = 278;
/// The memory is measured this many times, at even intervals.
const MEASUREMENTS: u32 = 7;

fn resident_kilobytes() -> u64 {
    let status = std::fs::read_to_string("/proc/self/status").expect("this is Linux");
    let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:")).expect("it is listed");
    line.trim_end_matches("kB").trim().parse().expect("it is a number")
}

/// Draws three frames, far enough apart for the view to come to rest and the desk to become a texture.
fn draw_frames(ctx: &Context, app: &mut App, second: u32) {
    let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, vec2(1920.0, 1080.0)));
    for offset in [0.0, 2.0, 2.5] {
        let input = RawInput { screen_rect, time: Some(f64::from(second) + offset), ..Default::default() };
        ctx.run_ui(input, |ui| app.ui(ui)).textures_delta.clear();
    }
}

/// The station's own tour, and a stop with a picture.
fn illustrated_tour(name: &str) -> Tour {
    let beside_samples = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/tour.ron");
    let stop = r#"(title: (en: "A"), text: (en: "B"), picture: "tour-2.jpg", seconds: 60)"#;
    let source =
        Source::new(beside_samples.to_string_lossy(), format!("Tour(version: 2, built_in: First, stops: [{stop}])"));
    Tour::read(&source, station(name).layout()).expect("it reads")
}

/// Runs a station for so many hours. Every half hour a visitor works all tasks, and then has the desk.
fn assert_level_memory(name: &str, hours: u32) {
    let ctx = Context::default();
    style::install(&ctx);
    let mut app = kiosk_app(&ctx, station(name), illustrated_tour(name), None);
    let mut simulated = Duration::ZERO;
    let mut kilobytes = Vec::new();

    for second in (STEP_SECONDS..=hours * HOUR_SECONDS).step_by(STEP_SECONDS as usize) {
        let director = director_of(&mut app);
        let before = director.demonstration.live.now();
        director.run(Duration::from_secs(STEP_SECONDS.into()));
        simulated += director.demonstration.live.now() - before;

        if second % VISIT_INTERVAL_SECONDS == STEP_SECONDS {
            director.begin_visit();
        }
        match director.visit_mut() {
            Some(visit) if matches!(visit.phase, Phase::Result(..)) && second % 20 == 0 => visit.go_on(),
            Some(visit) if matches!(visit.phase, Phase::Task(_)) => follow_rings(director),
            _ => {}
        }
        if second % FRAME_INTERVAL_SECONDS == 0 {
            draw_frames(&ctx, &mut app, second);
        }
        if second % (hours * HOUR_SECONDS / MEASUREMENTS) == 0 {
            let resident = resident_kilobytes();
            kilobytes.push(resident);
            let traffic = simulated.as_secs() / u64::from(HOUR_SECONDS);
            println!("hour {}: {resident} kB resident, {traffic} hours of traffic", second / HOUR_SECONDS);
        }
    }
    assert!(kilobytes.iter().all(|later| *later < kilobytes[0] + 20_000), "{kilobytes:?}");
}

/// `cargo test --lib exhibition_week -- --ignored --nocapture`
#[test]
#[ignore = "a measurement, for Linux"]
fn exhibition_week() {
    assert_level_memory("oerlikon", 7 * 24);
}

/// The same for a shorter time, and with levers.
#[test]
#[ignore = "a measurement, for Linux"]
fn exhibition_day() {
    assert_level_memory("altdorf", 14);
}
