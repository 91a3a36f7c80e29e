//! The colours of the desk.

use egui::Color32;

// Materials.
pub const TILE: Color32 = Color32::from_rgb(163, 183, 165);
/// The gap between two tiles, and the edge beside it that catches the light.
pub const JOINT: Color32 = Color32::from_rgb(128, 149, 131);
pub const JOINT_EDGE: Color32 = Color32::from_rgb(174, 193, 176);
pub const ROAD: Color32 = Color32::from_rgb(128, 134, 131);
pub const PLATFORM: Color32 = Color32::from_rgb(205, 211, 196);
/// Track, housings and engraving.
pub const BLACK: Color32 = Color32::from_rgb(20, 23, 22);
pub const METAL: Color32 = Color32::from_rgb(205, 208, 204);
pub const LEAD: Color32 = Color32::from_rgb(112, 117, 124);
pub const PAPER: Color32 = Color32::from_rgb(243, 238, 222);
pub const SHADOW: Color32 = Color32::from_black_alpha(70);

// The materials of a frame.
pub const BRASS: Color32 = Color32::from_rgb(206, 168, 84);
pub const IRON: Color32 = Color32::from_rgb(47, 55, 53);
pub const STEEL: Color32 = Color32::from_rgb(160, 174, 164);
pub const WOOD: Color32 = Color32::from_rgb(116, 74, 42);
pub const WALL: Color32 = Color32::from_rgb(150, 146, 128);
/// The painted board that carries the diagram in a mechanical signal box.
pub const BOARD: Color32 = Color32::from_rgb(232, 225, 202);

// Lamps.
pub const UNLIT: Color32 = Color32::from_rgb(56, 61, 59);
/// The faint light in the leg that idle points lie for.
pub const DIM: Color32 = Color32::from_rgb(158, 156, 132);
pub const WHITE: Color32 = Color32::from_rgb(255, 248, 214);
pub const RED: Color32 = Color32::from_rgb(255, 56, 36);
/// The red of a transparent, which is light enough for black lettering to be read on it.
pub const PALE_RED: Color32 = Color32::from_rgb(255, 92, 70);
pub const GREEN: Color32 = Color32::from_rgb(46, 245, 112);
pub const YELLOW: Color32 = Color32::from_rgb(255, 198, 48);
pub const ORANGE: Color32 = Color32::from_rgb(255, 156, 44);
pub const BLUE: Color32 = Color32::from_rgb(88, 168, 255);

// Keys and handles.
pub const KEY_RED: Color32 = Color32::from_rgb(208, 36, 28);
pub const KEY_IVORY: Color32 = Color32::from_rgb(232, 228, 212);
pub const KEY_BLACK: Color32 = Color32::from_rgb(38, 39, 43);
pub const KEY_GREEN: Color32 = Color32::from_rgb(30, 138, 78);
pub const KEY_YELLOW: Color32 = Color32::from_rgb(230, 180, 22);
pub const KEY_GREY: Color32 = Color32::from_rgb(140, 145, 150);
pub const KEY_BLUE: Color32 = Color32::from_rgb(44, 104, 190);

// Marks, which are no part of the real desk.
pub const GUIDE: Color32 = Color32::from_rgb(0, 92, 230);
pub const OBSTACLE: Color32 = Color32::from_rgb(214, 0, 140);

/// The colour mixed with white. `share` goes from 0 for no white to 1 for nothing else.
pub fn lighter(colour: Color32, share: f32) -> Color32 {
    colour.lerp_to_gamma(Color32::WHITE, share)
}

/// The colour mixed with black. `share` goes from 0 for no black to 1 for nothing else.
pub fn darker(colour: Color32, share: f32) -> Color32 {
    colour.lerp_to_gamma(Color32::BLACK, share)
}
