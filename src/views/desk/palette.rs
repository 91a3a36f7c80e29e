//! The colours of the desk.

use egui::Color32;

use crate::layout::{Colour, Function, Key, Role};

pub const TILE: Color32 = Color32::from_rgb(163, 183, 165);
pub const JOINT: Color32 = Color32::from_rgb(128, 149, 131);
pub const JOINT_EDGE: Color32 = Color32::from_rgb(174, 193, 176);
pub const PLATFORM: Color32 = Color32::from_rgb(205, 211, 196);
/// Track, housings and engraving.
pub const BLACK: Color32 = Color32::from_rgb(20, 23, 22);
pub const METAL: Color32 = Color32::from_rgb(205, 208, 204);
pub const LEAD: Color32 = Color32::from_rgb(112, 117, 124);
pub const PAPER: Color32 = Color32::from_rgb(243, 238, 222);
pub const SHADOW: Color32 = Color32::from_black_alpha(70);

pub const UNLIT: Color32 = Color32::from_rgb(56, 61, 59);
/// The leg that idle points lie for.
pub const DIM: Color32 = Color32::from_rgb(158, 156, 132);
pub const WHITE: Color32 = Color32::from_rgb(255, 248, 214);
pub const RED: Color32 = Color32::from_rgb(255, 56, 36);
pub const GREEN: Color32 = Color32::from_rgb(46, 245, 112);
pub const YELLOW: Color32 = Color32::from_rgb(255, 198, 48);
pub const ORANGE: Color32 = Color32::from_rgb(255, 156, 44);
pub const BLUE: Color32 = Color32::from_rgb(88, 168, 255);

/// Marks that are no part of the real desk.
pub const GUIDE: Color32 = Color32::from_rgb(0, 92, 230);
pub const OBSTACLE: Color32 = Color32::from_rgb(214, 0, 140);

pub fn of_window(colour: Colour) -> Color32 {
    match colour {
        Colour::White => WHITE,
        Colour::Yellow => YELLOW,
        Colour::Red => Color32::from_rgb(255, 92, 70),
        Colour::Blue => BLUE,
    }
}

pub const KEY_RED: Color32 = Color32::from_rgb(208, 36, 28);
pub const KEY_IVORY: Color32 = Color32::from_rgb(232, 228, 212);
pub const KEY_BLACK: Color32 = Color32::from_rgb(38, 39, 43);
pub const KEY_GREEN: Color32 = Color32::from_rgb(30, 138, 78);
pub const KEY_YELLOW: Color32 = Color32::from_rgb(230, 180, 22);
pub const KEY_GREY: Color32 = Color32::from_rgb(140, 145, 150);
pub const KEY_BLUE: Color32 = Color32::from_rgb(44, 104, 190);

pub fn of_key(key: &Key) -> Color32 {
    use Function as F;
    match key.role {
        Role::Signal(_) | Role::Repeat(_) | Role::Group(F::EmergencyStop) => KEY_RED,
        Role::Dwarf(_) | Role::Buffer(_) | Role::Digit(_) => KEY_IVORY,
        Role::Points(_) | Role::Group(F::Steering | F::ReservePoints | F::KeyLock) => KEY_BLACK,
        Role::Line(_) | Role::Group(F::Depart | F::DepartCancel) => KEY_GREEN,
        Role::Group(function) if key.sealed || function.is_emergency() => KEY_YELLOW,
        Role::Group(F::Consent | F::Withdraw | F::RequestDirection | F::HoldDirection) => KEY_BLUE,
        Role::Frame(part, _) => super::frame::colour_of(part),
        Role::Field(_) | Role::ControlField | Role::Group(_) => KEY_GREY,
    }
}

pub fn lighter(colour: Color32, by: f32) -> Color32 {
    colour.lerp_to_gamma(Color32::WHITE, by)
}

pub fn darker(colour: Color32, by: f32) -> Color32 {
    colour.lerp_to_gamma(Color32::BLACK, by)
}
