//! Where everything is drawn. A layout gives only tiles, so slits, lamps and names are placed here, once for each
//! layout.
//!
//! A [`DeskPlanner`] first reserves room for all that has a fixed place. Each kind of signal box then has it find room
//! for its own lamps and names. `space` keeps account of the room, and `slits` cuts the slits into the track.
//! `section_names` fits further names into the room that is left.

mod planner;
pub mod section_names;
mod slits;
mod space;

use egui::{Pos2, Rect};

pub use planner::{DeskPlanner, letter_size, sides};
pub use slits::Slit;
use space::Space;

use crate::layout::{DwarfId, LevelCrossingId, PointsId, SectionId, Table};

/// The places of all that the layout does not place itself.
pub struct Plan {
    pub space: Space,
    pub slits: Vec<Slit>,
    /// The middle of each dwarf's repeater.
    pub dwarfs: Table<DwarfId, Pos2>,
    pub platforms: Vec<Rect>,
    /// What is engraved or painted straight on to the surface.
    pub lettering: Vec<Lettering>,
    /// For each lettered window in turn, the letter size at which its label fits.
    pub window_letter_sizes: Vec<f32>,
    /// Only a push-button desk has these.
    pub lock_lamps: Table<PointsId, Pos2>,
    /// Only a push-button desk has these.
    pub time_locks: Vec<TimeLockWindow>,
    /// Only a push-button desk has these.
    pub level_crossings: Table<LevelCrossingId, CrossingPlaces>,
    /// Only a frame has these. The rectangle of each is that of the plate.
    pub name_plates: Vec<Lettering>,
}

/// A text with the room that it takes.
pub struct Lettering {
    pub text: String,
    pub rect: Rect,
    pub letter_size: f32,
}

/// The small window that is lit while a time lock keeps the way beyond a track's signal free.
pub struct TimeLockWindow {
    pub section: SectionId,
    pub rect: Rect,
}

/// Where the parts of a level crossing are.
pub struct CrossingPlaces {
    pub road: Rect,
    /// The middles of the slits that stand for the barriers.
    pub booms: [Pos2; 2],
    pub lock_lamp: Pos2,
    pub fault_lamp: Pos2,
}

/// Points `W12` are engraved as `12`. A name that is all letters stays as it is.
pub fn number_of_points(name: &str) -> &str {
    let number = name.trim_start_matches(char::is_alphabetic);
    if number.is_empty() { name } else { number }
}
