//! A layout in the making, and its text.
//!
//! A station is drawn from its middle outwards, so that the same code draws its west side and its east side.

use std::fmt::Write;

/// The rows above the first main track, and those below it.
const ROWS_ABOVE: i32 = 6;
const ROWS_BELOW: i32 = 8;
/// The columns between two group keys.
const KEY_PITCH: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    West,
    East,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::West, Self::East];

    pub fn other(self) -> Self {
        match self {
            Self::West => Self::East,
            Self::East => Self::West,
        }
    }

    /// The tile so many columns from the middle towards this side. Row 0 is that of the first main track.
    pub fn at(self, columns: i32, row: i32) -> Place {
        Place { column: if self == Self::East { columns } else { -columns }, row }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Place {
    column: i32,
    row: i32,
}

/// One entry of a list in the file.
struct Entry {
    list: &'static str,
    name: String,
    at: Place,
    /// The last of the tracks that a road crosses.
    to: Option<Place>,
    fields: String,
}

#[derive(Default)]
pub struct Sheet {
    pub rules: String,
    /// The functions that the desk has group keys for. Each key is named like its function.
    pub group_keys: Vec<&'static str>,
    pub neighbours: Vec<String>,
    pub is_upside_down: bool,
    runs: Vec<Vec<Place>>,
    joints: Vec<Place>,
    entries: Vec<Entry>,
}

impl Sheet {
    pub fn run(&mut self, corners: &[Place]) {
        self.runs.push(corners.to_vec());
    }

    /// Parts a tile from the next one outwards.
    pub fn joint(&mut self, side: Side, columns: i32, row: i32) {
        let west_tile = if side == Side::East { columns } else { columns + 1 };
        self.joints.push(side.at(west_tile, row));
    }

    /// A name that nothing else has.
    pub fn next_name(&self, prefix: &str) -> String {
        format!("{prefix}{}", self.entries.len() + 1)
    }

    /// Adds an entry to a list, and returns its name.
    pub fn add(&mut self, list: &'static str, prefix: &str, at: Place, fields: impl Into<String>) -> String {
        let name = self.next_name(prefix);
        self.entries.push(Entry { list, name: name.clone(), at, to: None, fields: fields.into() });
        name
    }

    pub fn road(&mut self, at: Place, to: Place) {
        let name = self.next_name("BUE");
        self.entries.push(Entry { list: "level_crossings", name, at, to: Some(to), fields: String::new() });
    }

    /// The names of those entries of a list whose fields have this text.
    pub fn names(&self, list: &str, with: &str) -> Vec<&str> {
        let entries = self.entries.iter().filter(|entry| entry.list == list && entry.fields.contains(with));
        entries.map(|entry| entry.name.as_str()).collect()
    }

    /// Whether two runs of track end on the tile of these points, which a third one crosses.
    pub fn is_double_slip(&self, points: &str) -> bool {
        let Some(entry) = self.entries.iter().find(|entry| entry.name == points) else { return false };
        let ends_there = |run: &&Vec<Place>| run.first() == Some(&entry.at) || run.last() == Some(&entry.at);
        self.runs.iter().filter(ends_there).count() == 2
    }

    pub fn text(&self) -> String {
        let columns = self.runs.iter().flatten().map(|place| place.column);
        let west_edge = columns.clone().min().unwrap_or_default();
        let width = (columns.max().unwrap_or_default() - west_edge + 1).max((KEY_PITCH * self.group_keys.len()) as i32);
        let key_row = ROWS_ABOVE + ROWS_BELOW + 2;
        let tile = |place: &Place| {
            let row = if self.is_upside_down { ROWS_BELOW - place.row } else { ROWS_ABOVE + place.row };
            format!("({}, {row})", place.column - west_edge)
        };
        let tiles = |places: &[Place]| places.iter().map(tile).collect::<Vec<_>>().join(", ");

        let mut text =
            format!("Layout(\n    version: 2,\n    name: \"Irgendwo\",\n    size: ({width}, {}),\n", key_row + 2);
        text += &format!("    rules: ({}),\n    joints: [{}],\n", self.rules, tiles(&self.joints));
        write_list(&mut text, "track", self.runs.iter().map(|run| format!("[{}]", tiles(run))));
        for list in ["points", "crossings", "tracks", "signals", "dwarfs", "lines", "level_crossings"] {
            let entries = self.entries.iter().filter(|entry| entry.list == list);
            let written = |entry: &Entry| {
                let to = entry.to.map(|place| format!("to: {}", tile(&place))).unwrap_or_default();
                format!("(name: {:?}, at: {}, {to}{})", entry.name, tile(&entry.at), entry.fields)
            };
            write_list(&mut text, list, entries.map(written));
        }
        write_list(&mut text, "neighbours", self.neighbours.iter().map(|name| format!("(name: {name:?})")));
        let keys = (1..).step_by(KEY_PITCH).zip(&self.group_keys).map(|(column, does)| {
            format!("(name: {does:?}, does: {does}, label: {does:?}, at: ({column}.0, {key_row}.0))")
        });
        write_list(&mut text, "keys", keys);
        text + ")\n"
    }
}

fn write_list(text: &mut String, list: &str, entries: impl Iterator<Item = String>) {
    *text += &format!("    {list}: [\n");
    for entry in entries {
        writeln!(text, "        {entry},").ok();
    }
    *text += "    ],\n";
}
