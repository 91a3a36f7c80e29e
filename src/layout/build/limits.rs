//! What a layout may have. The builder refuses what lies beyond, and the editor does not offer it.

use std::ops::RangeInclusive;

/// The most columns, and the most rows, of a desk.
pub(in crate::layout) const MAX_SIDE_TILES: u16 = 2000;
/// The most tiles of track.
pub(in crate::layout) const MAX_TILES: usize = 100_000;
pub(in crate::layout) const MAX_NAME_CHARACTERS: usize = 40;
pub(in crate::layout) const MAX_LIST_ENTRIES: usize = 10_000;
/// The most places beyond one neighbour.
pub(in crate::layout) const MAX_PLACES: usize = 2000;

pub(in crate::layout) const SECTION_METRES: RangeInclusive<u32> = 1..=100_000;
pub(in crate::layout) const SPEEDS_KMH: RangeInclusive<u32> = 10..=160;
pub(in crate::layout) const MIN_POINTS_SPEED_KMH: u16 = 10;
pub(in crate::layout) const POINTS_SECONDS: RangeInclusive<u32> = 1..=60;
pub(in crate::layout) const BRAKING_CM_PER_S2: RangeInclusive<u32> = 20..=150;
pub(in crate::layout) const BARRIER_SECONDS: RangeInclusive<u32> = 3..=60;

// These are in tiles.
pub(in crate::layout) const WINDOW_WIDTHS: RangeInclusive<f32> = 0.3..=20.0;
pub(in crate::layout) const LETTER_HEIGHTS: RangeInclusive<f32> = 0.2..=3.0;
