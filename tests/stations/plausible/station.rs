//! Drawing a station from a seed: its platform tracks, and what lies on either side of them.
//!
//! ```text
//! row -4   ════════╗ a bay, or a loop
//! row -2   ════════╩═╗        ┌── branch line
//! row  0   ══════════╩═╦═╦════╧═══ neck ══ signals in a row ══ line
//! row  2   ════════════╩═╩═╦══════ the same again, on a double line
//! row  4        siding ────┘
//! ```

use rand::Rng;
use rand_chacha::ChaCha8Rng;

use super::sheet::{Sheet, Side};
use super::{pick, side::SideDrawing};

/// The column, counted from the middle, in which the platform tracks end.
pub const PLATFORM_END: i32 = 4;
/// The rows from one track to the next.
pub const PITCH: i32 = 2;

const FEWEST_KEYS: [&str; 4] = ["Steering", "Release", "EmergencyStop", "EmergencyRelease"];
const FURTHER_KEYS: [&str; 6] =
    ["PointsBypass", "BlockBypass", "TrackBypass", "Auxiliary", "RequestDirection", "BlockReset"];

/// What holds on both sides of a station.
pub struct Outline {
    /// The rows of the main tracks, from the top.
    pub main_rows: Vec<i32>,
    pub has_dwarfs: bool,
    /// Each track of a double line can be used both ways.
    pub is_two_way: bool,
}

/// What lies beyond the platforms on one side.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Beyond {
    Lines,
    BufferStops,
    /// The tracks join in a stub, over which an engine runs round.
    Headshunt,
}

pub fn draw(random: &mut ChaCha8Rng) -> Sheet {
    let mut sheet = Sheet::default();
    sheet.rules = draw_rules(random);
    sheet.is_upside_down = random.random();
    sheet.group_keys.extend(FEWEST_KEYS);
    if random.random_bool(0.6) {
        sheet.group_keys.extend(FURTHER_KEYS);
    }

    let is_double = random.random_bool(0.3);
    let outline = Outline {
        main_rows: if is_double { vec![0, PITCH] } else { vec![0] },
        has_dwarfs: random.random_bool(0.6),
        is_two_way: !is_double || random.random(),
    };
    let further_rows: Vec<i32> = (1..=pick(random, &[0, 1, 1, 1, 2, 2])).rev().map(|count| -count * PITCH).collect();
    let metres = pick(random, &[200, 300, 400, 600]);
    for &row in further_rows.iter().chain(&outline.main_rows) {
        sheet.run(&[Side::West.at(PLATFORM_END, row), Side::East.at(PLATFORM_END, row)]);
        let has_platform = row == 0 || random.random_bool(0.85);
        sheet.add("tracks", "", Side::East.at(0, row), format!("length: {metres}, platform: {has_platform}"));
    }

    let special_side = pick(random, &Side::BOTH);
    let special = pick(random, &[Beyond::Lines, Beyond::Lines, Beyond::Lines, Beyond::BufferStops, Beyond::Headshunt]);
    let has_bay = special == Beyond::Lines && !further_rows.is_empty() && random.random_bool(0.4);
    for side in Side::BOTH {
        let is_special = side == special_side;
        let loops = if is_special && has_bay { &further_rows[1..] } else { &further_rows[..] };
        let drawing = SideDrawing::new(&mut sheet, random, &outline, side);
        match if is_special { special } else { Beyond::Lines } {
            Beyond::Lines => drawing.with_lines(loops),
            Beyond::Headshunt => drawing.with_headshunt(loops),
            Beyond::BufferStops => {}
        }
    }
    sheet
}

fn draw_rules(random: &mut ChaCha8Rng) -> String {
    let speed = pick(random, &[60, 80, 80, 100]);
    let braking_distance = pick(random, &[0, 0, 600]);
    let store = random.random_bool(0.3);
    let shunt_past_signals = random.random_bool(0.3);
    let by_hand = random.random_bool(0.1);
    format!(
        "speed: {speed}, braking_distance: {braking_distance}, store: {store}, shunt_past_signals: {shunt_past_signals}, \
 release_by_hand: {by_hand}"
    )
}
