//! Drawing one side of a station, from the platforms outwards.

use rand::Rng;
use rand_chacha::ChaCha8Rng;

use super::pick;
use super::sheet::{Place, Sheet, Side};
use super::station::{Outline, PITCH, PLATFORM_END};

/// The tiles of a numbered track or of a section of a line.
const TRACK_TILES: i32 = 5;

pub struct SideDrawing<'a> {
    sheet: &'a mut Sheet,
    random: &'a mut ChaCha8Rng,
    outline: &'a Outline,
    side: Side,
    /// The outermost column that has been drawn on the main tracks.
    column: i32,
}

/// How a stabling siding is reached from the platforms.
#[derive(Clone, Copy)]
enum Siding {
    Ahead,
    BySettingBack,
    /// By setting back from a stub of its own.
    BehindHeadshunt,
}

/// Which way trains run on one track to a neighbour.
#[derive(Clone, Copy)]
struct LineUse {
    is_usually_in: bool,
    is_two_way: bool,
}

impl LineUse {
    const SINGLE: Self = Self { is_usually_in: false, is_two_way: true };

    fn brings_trains(self) -> bool {
        self.is_two_way || self.is_usually_in
    }

    fn takes_trains(self) -> bool {
        self.is_two_way || !self.is_usually_in
    }
}

impl<'a> SideDrawing<'a> {
    pub fn new(sheet: &'a mut Sheet, random: &'a mut ChaCha8Rng, outline: &'a Outline, side: Side) -> Self {
        Self { sheet, random, outline, side, column: PLATFORM_END }
    }

    /// `loops` are the rows of the further platform tracks that go on to this side, from the top. Now and then one of
    /// them has no exit signal.
    pub fn with_lines(mut self, loops: &[i32]) {
        let rows = &self.outline.main_rows;
        for &row in loops.iter().chain(rows) {
            if row < 0 && self.random.random_bool(0.08) {
                self.sheet.joint(self.side, PLATFORM_END, row);
                continue;
            }
            let has_short_overlap = self.random.random_bool(0.1);
            let fields = format!("short_overlap: {has_short_overlap}");
            self.signal(PLATFORM_END, row, self.side, self.outline.has_dwarfs, &fields);
        }
        self.throat(loops);
        let has_siding = self.outline.has_dwarfs && self.random.random_bool(0.5);
        if has_siding {
            self.siding();
        }
        if self.random.random_bool(0.25) {
            self.branch_line();
        }
        let has_points = self.column > PLATFORM_END;
        self.column += 1;
        if !has_points {
            self.sheet.add("tracks", "", self.at(self.column, 0), "length: 300");
            self.sheet.joint(self.side, self.column, 0);
        }

        if self.random.random_bool(0.2) {
            self.level_crossing(self.column);
        }

        if self.outline.has_dwarfs && (has_siding || self.random.random()) {
            self.neck();
        }
        for _ in 0..pick(self.random, &[0, 0, 0, 0, 0, 1, 1, 2, 8]) {
            self.track_between_signals();
        }

        if self.random.random_bool(0.1) {
            self.level_crossing(self.column + TRACK_TILES - 1);
        }
        let neighbour = self.neighbour("heim");
        for &row in rows {
            self.entry_signal(self.column + 1, row);
            let far_end = self.line(self.column + 1, row, &neighbour, self.use_of(row));
            self.sheet.run(&[self.at(PLATFORM_END, row), self.at(far_end, row)]);
        }
    }

    pub fn with_headshunt(mut self, loops: &[i32]) {
        let rows: Vec<i32> = loops.iter().chain(&self.outline.main_rows).copied().collect();
        for &row in &rows {
            if self.outline.has_dwarfs {
                self.dwarf(PLATFORM_END, row, self.side);
            } else {
                self.sheet.joint(self.side, PLATFORM_END, row);
            }
        }
        let Some((&lowest, others)) = rows.split_last() else { return };
        self.ladder(others);

        let first = if others.is_empty() { PLATFORM_END + 1 } else { self.column + 2 };
        self.sheet.run(&[self.at(PLATFORM_END, lowest), self.at(first + TRACK_TILES, lowest)]);
        if self.outline.has_dwarfs {
            self.dwarf(first, lowest, self.side.other());
        }
        let is_for_stabling = self.outline.has_dwarfs && self.random.random();
        self.sheet.add("tracks", "", self.at(first + 2, lowest), format!("length: 250, stabling: {is_for_stabling}"));
    }

    /// The points between the platform tracks and the main tracks.
    fn throat(&mut self, loops: &[i32]) {
        let is_double = self.outline.main_rows.len() > 1;
        if !is_double && !loops.is_empty() && self.random.random_bool(0.2) {
            self.crossover(-PITCH, 0);
        }
        self.ladder(loops);
        if !is_double {
            return;
        }
        if !loops.is_empty() && self.random.random() {
            // The ladder runs on across the first main track, which makes its last points a double slip.
            self.sheet.run(&[self.at(self.column, 0), self.at(self.column + PITCH, PITCH)]);
            self.column += PITCH;
            self.points(self.column, PITCH);
        } else {
            self.crossover(0, PITCH);
        }
        self.crossover(PITCH, 0);
    }

    /// Joins each of these tracks to the one below it.
    fn ladder(&mut self, rows: &[i32]) {
        for &row in rows {
            let bend = self.column + 2;
            self.column = bend + PITCH;
            self.sheet.run(&[self.at(PLATFORM_END, row), self.at(bend, row), self.at(self.column, row + PITCH)]);
            self.points(self.column, row + PITCH);
        }
    }

    fn crossover(&mut self, inner_row: i32, outer_row: i32) {
        let inner = self.column + 2;
        self.column = inner + PITCH;
        self.sheet.run(&[self.at(inner, inner_row), self.at(self.column, outer_row)]);
        self.points(inner, inner_row);
        self.points(self.column, outer_row);
    }

    fn siding(&mut self) {
        let main_row = self.outline.main_rows.last().copied().unwrap_or_default();
        let row = main_row + PITCH;
        // A siding that points inwards needs room before the middle of the station.
        self.column = (self.column + 2).max(PLATFORM_END + TRACK_TILES + 2);
        let start = self.column;
        self.points(start, main_row);

        match pick(self.random, &[Siding::Ahead, Siding::BySettingBack, Siding::BehindHeadshunt]) {
            Siding::Ahead => self.stub(start, main_row, self.side),
            Siding::BySettingBack => self.stub(start, main_row, self.side.other()),
            Siding::BehindHeadshunt => {
                let fork = start + PITCH + 2;
                let end = fork + 2 + TRACK_TILES;
                self.sheet.run(&[self.at(start, main_row), self.at(start + PITCH, row), self.at(end, row)]);
                self.points(fork, row);
                self.dwarf(fork + 2, row, self.side.other());
                self.sheet.add("tracks", "", self.at(fork + 4, row), "length: 400");
                self.stub(fork, row, self.side.other());
            }
        }
    }

    /// A stabling siding with its dwarf, which leads off downwards from points and runs `towards` one side.
    fn stub(&mut self, points: i32, points_row: i32, towards: Side) {
        let step = if towards == self.side { 1 } else { -1 };
        let row = points_row + PITCH;
        let bend = points + step * PITCH;
        let end = bend + step * (TRACK_TILES + 1);
        self.sheet.run(&[self.at(points, points_row), self.at(bend, row), self.at(end, row)]);
        self.dwarf(bend + step, row, towards.other());

        let circuit = self.random.random_bool(0.7);
        let fields = format!("length: 300, stabling: true, circuit: {circuit}");
        self.sheet.add("tracks", "", self.at(bend + 3 * step, row), fields);
    }

    /// On a double line, a branch may leave the second main track and cross the first.
    fn branch_line(&mut self) {
        self.column += 2;
        let row = pick(self.random, &self.outline.main_rows);
        let start = self.at(self.column, row);
        self.points(self.column, row);
        self.column += row;
        if row != 0 {
            self.sheet.add("crossings", "K", self.at(self.column, 0), "");
        }

        // The line begins right at the points, or some way beyond them.
        let bend = self.column + PITCH;
        let entry = pick(self.random, &[self.at(self.column + 1, -1), self.at(bend + 1, -PITCH)]);
        self.sheet.add("signals", "S", entry, format!("facing: {:?}, distant: [], warned_at: 900", self.side.other()));
        let neighbour = self.neighbour("tal");
        let far_end = self.line(bend + 1, -PITCH, &neighbour, LineUse::SINGLE);
        self.sheet.run(&[start, self.at(bend, -PITCH), self.at(far_end, -PITCH)]);
    }

    /// A road over the main tracks.
    fn level_crossing(&mut self, column: i32) {
        let last_row = self.outline.main_rows.last().copied().unwrap_or_default();
        self.sheet.road(self.at(column, 0), self.at(column, last_row));
    }

    /// Room to draw forward within the entry signal, with a dwarf for setting back.
    fn neck(&mut self) {
        for &row in &self.outline.main_rows {
            self.dwarf(self.column + 1, row, self.side.other());
            self.sheet.add("tracks", "", self.at(self.column + 3, row), "length: 400");
        }
        self.column += TRACK_TILES;
    }

    fn track_between_signals(&mut self) {
        let metres = pick(self.random, &[400, 800]);
        let has_dwarfs = self.outline.has_dwarfs;
        for &row in &self.outline.main_rows {
            self.signal(self.column + 1, row, self.side.other(), has_dwarfs, "");
            self.sheet.add("tracks", "", self.at(self.column + 3, row), format!("length: {metres}"));
            if self.use_of(row).takes_trains() {
                self.signal(self.column + TRACK_TILES, row, self.side, has_dwarfs, "");
            }
        }
        self.column += TRACK_TILES;
    }

    fn use_of(&self, main_row: i32) -> LineUse {
        let is_double = self.outline.main_rows.len() > 1;
        let keeps_left_coming_in = (main_row == 0) == (self.side == Side::West);
        LineUse { is_usually_in: is_double && keeps_left_coming_in, is_two_way: self.outline.is_two_way }
    }

    /// A line that brings no trains in has only a joint in place of an entry signal.
    fn entry_signal(&mut self, first: i32, row: i32) {
        if self.use_of(row).brings_trains() {
            let has_dwarf = self.outline.has_dwarfs && self.random.random_bool(0.3);
            self.signal(first, row, self.side.other(), has_dwarf, "warned_at: 900");
        } else {
            self.sheet.joint(self.side, first - 1, row);
        }
    }

    /// A line from its first column outwards. Returns the column of its far end.
    fn line(&mut self, first: i32, row: i32, neighbour: &str, line_use: LineUse) -> i32 {
        let mut sections = vec![self.sheet.add("tracks", "", self.at(first + 2, row), "length: 2000")];
        let mut last = first + TRACK_TILES - 1;
        if self.random.random_bool(0.25) {
            if line_use.takes_trains() {
                self.signal(last, row, self.side, false, "kind: Block, warned_at: 900");
            }
            if line_use.brings_trains() {
                self.signal(last + 1, row, self.side.other(), false, "kind: Block, warned_at: 900");
            }
            last += TRACK_TILES;
            sections.push(self.sheet.add("tracks", "", self.at(last, row), "length: 2000"));
        }

        let LineUse { is_usually_in, is_two_way } = line_use;
        let counting = pick(self.random, &["TrackCircuits", "TrackCircuits", "Axles"]);
        let usual = if is_usually_in { "In" } else { "Out" };
        let outward = self.side;
        let fields = format!(
            "to: {neighbour:?}, outward: {outward:?}, sections: {sections:?}, usual: {usual}, two_way: {is_two_way}, \
 counting: {counting}"
        );
        let key = pick(self.random, &[first + 2, last]);
        self.sheet.add("lines", "L", self.at(key, row), fields);
        last
    }

    fn neighbour(&mut self, suffix: &str) -> String {
        let name = format!("{:?}{suffix}", self.side);
        self.sheet.neighbours.push(name.clone());
        name
    }

    fn points(&mut self, column: i32, row: i32) {
        let speed = pick(self.random, &[40, 40, 60]);
        let metres = pick(self.random, &[60, 100]);
        let self_restoring = self.random.random_bool(0.05);
        let fields = format!("speed: {speed}, length: {metres}, self_restoring: {self_restoring}");
        self.sheet.add("points", "W", self.at(column, row), fields);
    }

    fn signal(&mut self, column: i32, row: i32, facing: Side, has_dwarf: bool, further_fields: &str) {
        let dwarf = if has_dwarf { format!("dwarf: {:?}, ", self.sheet.next_name("Z")) } else { String::new() };
        let fields = format!("facing: {facing:?}, distant: [], {dwarf}{further_fields}");
        self.sheet.add("signals", "S", self.at(column, row), fields);
    }

    fn dwarf(&mut self, column: i32, row: i32, facing: Side) {
        self.sheet.add("dwarfs", "Z", self.at(column, row), format!("facing: {facing:?}"));
    }

    fn at(&self, column: i32, row: i32) -> Place {
        self.side.at(column, row)
    }
}
