//! The sizes of the parts that more than one module needs to know, in tiles.

use egui::{Rect, Vec2, pos2, vec2};

use crate::layout::{Instrument, KeyRole};

// The diagram.
pub const TRACK_WIDTH: f32 = 0.28;
pub const SLIT_RADIUS: f32 = 0.072;
/// Half the length of the slit in a straight piece of track.
pub const SLIT_HALF_LENGTH: f32 = 0.17;
/// The lettered disc at which a track goes on elsewhere on the desk.
pub const LINK_RADIUS: f32 = 0.29;
/// The lamp beside points that shows them locked or occupied.
pub const LOCK_LAMP_RADIUS: f32 = 0.13;
pub const ROAD_WIDTH: f32 = 0.72;
pub const TIME_LOCK: Vec2 = vec2(0.6, 0.36);
/// The pair of block arrows.
pub const ARROWS: Vec2 = vec2(1.4, 0.5);
pub const WINDOW_HEIGHT: f32 = 0.7;
pub const NUMBER_FIELD: Vec2 = vec2(1.96, 0.7);
/// From a number field's key to the middle of the field.
pub const NUMBER_FIELD_OFFSET: f32 = 1.27;

// Repeaters.
/// From the track to the middle of a repeater.
pub const REPEATER_OFFSET: f32 = 0.59;
/// The outline of a main signal's repeater that faces east, about its middle.
pub const REPEATER: Rect = Rect::from_min_max(pos2(-0.66, -0.19), pos2(0.46, 0.19));
pub const REPEATER_WITH_DEPARTURE: Rect = Rect::from_min_max(pos2(-0.66, -0.39), REPEATER.max);
pub const DWARF: Vec2 = vec2(0.36, 0.36);

// Keys.
/// The keys of signals, dwarfs and lines.
pub const ROUTE_KEY_RADIUS: f32 = 0.33;
pub const POINTS_KEY_RADIUS: f32 = 0.28;
pub const FIELD_KEY_RADIUS: f32 = 0.24;
/// The keys that stand apart from the diagram.
pub const GROUP_KEY_RADIUS: f32 = 0.39;

// The controls of a frame.
/// From a lever's pivot to the end of its handle.
pub const LEVER_LENGTH: f32 = 2.5;
/// From a lever's pivot up to the middle of its electric lock.
pub const LEVER_LOCK_HEIGHT: f32 = 3.35;
pub const CRANK_LENGTH: f32 = 1.15;
/// The knob of a rotary switch, and a lock.
pub const KNOB_RADIUS: f32 = 0.5;
/// From a block field's window up to its plunger.
pub const PLUNGER_HEIGHT: f32 = 2.6;
/// The lit plate with the name of a post.
pub const POST_PLATE: Vec2 = vec2(4.4, 0.8);

pub fn key_radius(role: KeyRole) -> f32 {
    match role {
        KeyRole::Signal(_)
        | KeyRole::SignalRepeat(_)
        | KeyRole::Dwarf(_)
        | KeyRole::BufferStop(_)
        | KeyRole::Line(_) => ROUTE_KEY_RADIUS,
        KeyRole::Points(_) | KeyRole::LevelCrossing(_) => POINTS_KEY_RADIUS,
        KeyRole::NumberField(_) | KeyRole::KeypadField => FIELD_KEY_RADIUS,
        KeyRole::Group(_) | KeyRole::Digit(_) | KeyRole::Frame(..) => GROUP_KEY_RADIUS,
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
