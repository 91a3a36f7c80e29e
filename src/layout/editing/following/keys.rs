//! The group keys that a desk needs for what it has, and the places that they get below the track.

use super::Follower;
use crate::layout::editing::parts::add_standard_key;
use crate::layout::editing::places::{shifted, tile_under};
use crate::layout::editing::sheet::Sheet;
use crate::layout::editing::survey::Survey;
use crate::layout::editing::things::{Kind, Thing};
use crate::layout::{GroupFunction, Instrument, LineDetection, Spot, Tile};

// These distances are in tiles. A key's label is wider than the key, and stands above it.
const FIRST_COLUMN: i32 = 2;
const COLUMNS_PER_KEY: usize = 3;
const ROWS_PER_KEY: usize = 2;
const ROWS_BELOW_TRACK: i32 = 4;
/// The keys begin this far above the bottom edge, where the track leaves room for that.
const ROWS_ABOVE_EDGE: i32 = 4;

/// The keys for all that the station has, in the order of a real desk: the everyday keys, then the sealed ones.
pub(in crate::layout::editing) fn needed_keys(sheet: &Sheet) -> Vec<GroupFunction> {
    use GroupFunction as Key;

    if sheet.has_frame() {
        return Vec::new();
    }
    let has = |kind: Kind| !sheet.things(kind).is_empty();
    let has_with = |kinds: &[Kind], key: &str| {
        sheet.things_of(kinds.iter().copied()).into_iter().any(|thing| sheet.flag(thing, key))
    };
    let counts_axles = |line: Thing| sheet.word(line, "counting") == Some(LineDetection::Axles);
    let is_printer = |instrument: Thing| sheet.word(instrument, "instrument") == Some(Instrument::Printer);
    let needs: [(bool, &[Key]); 15] = [
        (has(Kind::Points), &[Key::Steering]),
        (has(Kind::Signal) || has(Kind::Dwarf), &[Key::Release, Key::EmergencyStop]),
        (has_with(&[Kind::Line], "two_way"), &[Key::RequestDirection, Key::HoldDirection]),
        (has(Kind::LevelCrossing), &[Key::CloseBarriers, Key::OpenBarriers]),
        (has(Kind::Signal), &[Key::Silence, Key::Auxiliary, Key::EmergencyRelease]),
        (has(Kind::Points), &[Key::PointsBypass]),
        (has(Kind::Signal), &[Key::TrackBypass]),
        (has(Kind::Line), &[Key::BlockBypass]),
        (has(Kind::LevelCrossing), &[Key::EmergencyOpen]),
        (sheet.things(Kind::Line).into_iter().any(counts_axles), &[Key::CounterReset]),
        (has_with(&[Kind::Signal], "departure"), &[Key::Depart, Key::DepartCancel]),
        (has_with(&Kind::SECTIONS, "occupied_entry"), &[Key::OccupiedTrack]),
        (has_with(&Kind::SECTIONS, "field"), &[Key::EraseNumber]),
        (has(Kind::Automatic), &[Key::AutomaticOn, Key::AutomaticOff]),
        (sheet.things(Kind::Instrument).into_iter().any(is_printer), &[Key::PrinterTest, Key::PrinterBypass]),
    ];
    needs.into_iter().filter(|(is_needed, _)| *is_needed).flat_map(|(_, keys)| keys).copied().collect()
}

pub(in crate::layout::editing) fn has_key(sheet: &Sheet, function: GroupFunction) -> bool {
    sheet.things(Kind::Key).into_iter().any(|key| sheet.word(key, "does") == Some(function))
}

/// The first place in the rows below the track that is clear of all things but `ignored`.
pub(in crate::layout::editing) fn free_place(sheet: &Sheet, survey: &Survey, ignored: &[Thing]) -> Spot {
    let mut things = sheet.things_of([Kind::Key, Kind::Window, Kind::Instrument, Kind::Label]);
    things.retain(|thing| !ignored.contains(thing));
    let is_clear_of = |place: Spot, thing: Thing| {
        let rows = if thing.kind == Kind::Instrument { 3.5 } else { 1.5 };
        sheet.spot(thing).is_none_or(|spot| (spot.x - place.x).abs() > 2.5 || (spot.y - place.y).abs() > rows)
    };

    let size = sheet.size();
    let lowest_track = survey.mosaic.tiles().map(|tile| tile.y).max().unwrap_or(0);
    let keys = things.iter().filter(|thing| thing.kind == Kind::Key).filter_map(|key| sheet.tile(*key));
    let row_in_use = keys.map(|tile| tile.y).filter(|row| *row >= lowest_track + ROWS_BELOW_TRACK - 1).min();
    let first_row = row_in_use.unwrap_or((size.y - ROWS_ABOVE_EDGE).max(lowest_track + ROWS_BELOW_TRACK));

    let columns = (FIRST_COLUMN..(size.x - 1).max(FIRST_COLUMN + 1)).step_by(COLUMNS_PER_KEY);
    let places =
        (first_row..).step_by(ROWS_PER_KEY).flat_map(|y| columns.clone().map(move |x| Spot::from(Tile { x, y })));
    let mut free = places.filter(|place| things.iter().all(|thing| is_clear_of(*place, *thing)));
    free.next().unwrap_or(size.into())
}

impl Follower<'_> {
    /// A key is added only when the need for it arises, so one that the user has deleted stays away.
    pub(super) fn fit_group_keys(&mut self) {
        let needed = needed_keys(self.sheet);
        let needed_before = needed_keys(&self.before.sheet);
        for key in self.sheet.things(Kind::Key) {
            let is_needed = self.sheet.word(key, "does").is_some_and(|function| needed.contains(&function));
            if !is_needed && self.pins.is_automatic(key) {
                self.sheet.remove(key);
            }
        }

        let mut has_added = false;
        for &function in needed.iter().filter(|function| !needed_before.contains(function)) {
            if !has_key(self.sheet, function) {
                add_standard_key(self.sheet, function, Spot { x: 0.0, y: 0.0 });
                has_added = true;
            }
        }

        let mut own_keys = self.sheet.things(Kind::Key);
        own_keys.retain(|key| self.pins.is_automatic(*key));
        if has_added || own_keys.iter().any(|key| self.is_near_track(*key)) {
            own_keys
                .sort_by_key(|key| needed.iter().position(|function| self.sheet.word(*key, "does") == Some(*function)));
            for (count, &key) in own_keys.iter().enumerate() {
                let place = free_place(self.sheet, &self.survey, &own_keys[count..]);
                self.sheet.set(key, "at", place);
            }
        }
    }

    fn is_near_track(&self, key: Thing) -> bool {
        let Some(tile) = self.sheet.spot(key).map(tile_under) else { return false };
        let mut round_it = (-1..=1).flat_map(|right| (-2..=1).map(move |down| shifted(tile, right, down)));
        round_it.any(|tile| self.survey.mosaic.has(tile))
    }
}
