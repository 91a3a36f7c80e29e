//! The sizes of the desk's parts, in tiles.

use egui::{Vec2, vec2};

use crate::layout::{Instrument, Role};

pub const TRACK_WIDTH: f32 = 0.28;
pub const SLIT_RADIUS: f32 = 0.072;
pub const LINK_RADIUS: f32 = 0.29;
pub const LOCK_LAMP_RADIUS: f32 = 0.13;
/// From the track to the middle of a repeater.
pub const REPEATER_OFFSET: f32 = 0.59;
pub const DWARF: Vec2 = vec2(0.36, 0.36);
pub const TIME_LOCK: Vec2 = vec2(0.6, 0.36);
pub const ARROWS: Vec2 = vec2(1.4, 0.5);
pub const NUMBER_FIELD: Vec2 = vec2(1.96, 0.7);
pub const WINDOW_HEIGHT: f32 = 0.7;

pub fn key_radius(role: Role) -> f32 {
    match role {
        Role::Points(_) => 0.28,
        Role::Field(_) | Role::ControlField => 0.24,
        Role::Group(_) | Role::Digit(_) | Role::Frame(..) => 0.39,
        _ => 0.33,
    }
}

/// None for the keypad, which is nothing but its keys and its field.
pub fn of_instrument(instrument: Instrument) -> Option<Vec2> {
    match instrument {
        Instrument::Printer => Some(vec2(7.6, 5.6)),
        Instrument::Counter => Some(vec2(1.7, 0.76)),
        Instrument::Voltmeter12 | Instrument::Voltmeter12To25 | Instrument::Voltmeter36 => Some(vec2(3.7, 3.1)),
        Instrument::Keypad => None,
    }
}
