//! The values that suit the track, such as lengths and distants.
//!
//! A field takes on its suggestion when its thing is new. From then on it follows for as long as it is neither pinned
//! nor different from what was last suggested.

use std::collections::BTreeMap;

use super::Follower;
use super::names::labels_of;
use crate::base::same_name;
use crate::layout::editing::places::{shifted, tile_under};
use crate::layout::editing::sheet::{Sheet, Value};
use crate::layout::editing::survey::{End, Stretch, Survey};
use crate::layout::editing::things::{Kind, Thing};
use crate::layout::{Direction, Flow, Spot, Tile};

/// The outermost section of a line.
const OPEN_LINE_METRES: u32 = 2000;
const BLOCK_SECTION_METRES: u32 = 1000;
/// A track on which trains call or wait.
const STATION_TRACK_METRES: u32 = 400;
pub(in crate::layout::editing) const SHORT_TRACK_METRES: u32 = 300;
/// The first points of a station, with the track from the entry signal up to them.
const THROAT_METRES: u32 = 200;
const WARNING_METRES: u32 = 700;
/// Tracks with no more than this many rows from one to the next run side by side.
pub(in crate::layout::editing) const ROWS_BETWEEN_PARALLEL_TRACKS: i32 = 2;

/// What the fields of things should be.
type Suggestions = BTreeMap<(Thing, &'static str), Value>;

/// Each step may build on the values that those before it have settled.
const STEPS: [fn(&Sheet, &Survey) -> Suggestions; 4] = [for_places, for_lines, for_platforms, for_lengths_and_distants];

impl Follower<'_> {
    pub(super) fn take_suggestions(&mut self) {
        for suggest in STEPS {
            let former = suggest(&self.before.sheet, &self.before.survey);
            let mut has_changed = false;
            for ((thing, key), value) in suggest(self.sheet, &self.survey) {
                let followed = |former: &Value| *former != value && *former == self.sheet.value(thing, key);
                let follows = self.is_new(thing) || former.get(&(thing, key)).is_some_and(followed);
                if follows && !self.pins.is_pinned(self.sheet, thing, key) {
                    self.sheet.set(thing, key, value);
                    has_changed = true;
                }
            }
            if has_changed {
                self.survey_anew();
            }
        }
    }
}

/// A line's key and arrows and its neighbour's label keep to the end of the track, and a road crosses parallel tracks.
fn for_places(sheet: &Sheet, survey: &Survey) -> Suggestions {
    let mut suggestions = Suggestions::new();
    let taken = taken_tiles(sheet);
    for line in sheet.things(Kind::Line) {
        let Some((tile, outward)) = sheet.tile(line).zip(sheet.direction(line)) else { continue };
        let Some(key) = place_for_line_key(survey, &taken, tile, outward) else { continue };
        suggestions.insert((line, "at"), key.into());
        suggestions.insert((line, "arrows"), place_for_arrows(survey, key).into());

        for label in labels_of(sheet, &sheet.text(line, "to").unwrap_or_default()) {
            let above = place_for_neighbour_label(key, outward);
            let is_highest = |value: &Value| matches!(value, Value::Place(other) if other.y < above.y);
            if !suggestions.get(&(label, "at")).is_some_and(is_highest) {
                suggestions.insert((label, "at"), above.into());
            }
        }
    }
    for crossing in sheet.things(Kind::LevelCrossing) {
        let Some(tile) = sheet.tile(crossing) else { continue };
        let top = outermost_parallel_track(survey, tile, -1);
        let bottom = outermost_parallel_track(survey, tile, 1);
        suggestions.insert((crossing, "at"), top.into());
        suggestions.insert((crossing, "to"), (bottom != top).then_some(bottom).into());
    }
    suggestions
}

/// The tiles of track on which a signal, a dwarf or a road leaves no room for a line's key.
pub(in crate::layout::editing) fn taken_tiles(sheet: &Sheet) -> Vec<Tile> {
    let things = sheet.things_of([Kind::Signal, Kind::Dwarf, Kind::LevelCrossing]);
    things.into_iter().flat_map(|thing| sheet.spots(thing)).map(tile_under).collect()
}

/// The tile before the end of the track, unless that is taken. None where the track does not end that way.
pub(in crate::layout::editing) fn place_for_line_key(
    survey: &Survey,
    taken: &[Tile],
    on_line: Tile,
    outward: Direction,
) -> Option<Tile> {
    let end = survey.mosaic.plain_way(on_line, outward).end()?;
    let inwards = survey.mosaic.plain_way(end, outward.opposite()).tiles;
    let outermost = inwards.into_iter().take_while(|tile| survey.index_at(*tile) == survey.index_at(end));
    outermost.skip(1).chain([end]).find(|tile| !taken.contains(tile))
}

/// Between the tracks of a double line, the arrows leave room for the name of the lower one.
fn place_for_arrows(survey: &Survey, line_key: Tile) -> Spot {
    let has_track_below = survey.mosaic.has(shifted(line_key, 0, ROWS_BETWEEN_PARALLEL_TRACKS));
    Spot::from(line_key).shifted(0.0, if has_track_below { 0.75 } else { 1.0 })
}

pub(in crate::layout::editing) fn place_for_neighbour_label(line_key: Tile, outward: Direction) -> Spot {
    Spot::from(line_key).shifted(-0.5 * outward.sign() as f32, -1.2)
}

/// The last of the plain tracks that run side by side from a tile up (-1) or down (1).
fn outermost_parallel_track(survey: &Survey, from: Tile, down: i32) -> Tile {
    let next = |tile: Tile| {
        let mut further = (1..=ROWS_BETWEEN_PARALLEL_TRACKS).map(|rows| shifted(tile, 0, rows * down));
        further.find(|tile| survey.mosaic.has(*tile)).filter(|tile| survey.mosaic.is_plain(*tile))
    };
    std::iter::successors(Some(from), |tile| next(*tile)).last().unwrap_or(from)
}

fn for_lines(sheet: &Sheet, survey: &Survey) -> Suggestions {
    let mut suggestions = Suggestions::new();
    for line in sheet.things(Kind::Line) {
        let sections = sections_of_line(sheet, survey, line);
        if !sections.is_empty() {
            suggestions.insert((line, "sections"), Value::Texts(sections));
        }

        let usual = flow_on_double_line(sheet, line);
        let is_two_way = usual != Some(Flow::Out) || has_entry_signal(sheet, survey, line);
        suggestions.insert((line, "usual"), Value::word(usual.unwrap_or(Flow::Out)));
        suggestions.insert((line, "two_way"), is_two_way.into());
    }
    suggestions
}

/// The names of the sections along a line, from the station outwards.
pub(in crate::layout::editing) fn sections_of_line(sheet: &Sheet, survey: &Survey, line: Thing) -> Vec<String> {
    let sections = survey.course_of(sheet, line).into_iter().filter_map(|index| survey.stretches[index].section());
    sections.map(|section| sheet.name(section)).collect()
}

/// Whether a signal on a line's track faces the station.
pub(in crate::layout::editing) fn has_entry_signal(sheet: &Sheet, survey: &Survey, line: Thing) -> bool {
    let Some(inward) = sheet.direction(line).map(Direction::opposite) else { return false };
    let course = survey.course_of(sheet, line);
    course.into_iter().any(|index| survey.signal_at(survey.stretches[index].last(inward), inward).is_some())
}

/// Swiss trains keep to the left, so the upper track of a double line is that for the east. None on a single line.
fn flow_on_double_line(sheet: &Sheet, line: Thing) -> Option<Flow> {
    let neighbour = sheet.text(line, "to")?;
    let outward = sheet.direction(line)?;
    let is_twin = |other: &Thing| {
        let has_same_neighbour = sheet.text(*other, "to").is_some_and(|to| same_name(&to, &neighbour));
        *other != line && has_same_neighbour && sheet.direction(*other) == Some(outward)
    };
    let twin = sheet.things(Kind::Line).into_iter().find(is_twin)?;
    let is_upper = sheet.tile(line)?.y < sheet.tile(twin)?.y;
    Some(if is_upper == (outward == Direction::East) { Flow::Out } else { Flow::In })
}

fn for_platforms(sheet: &Sheet, survey: &Survey) -> Suggestions {
    let suggestion = |stretch: &Stretch| {
        let section = stretch.section()?;
        let has_platform = lies_behind_exit_signals(sheet, survey, stretch) && !sheet.flag(section, "stabling");
        Some(((section, "platform"), has_platform.into()))
    };
    survey.stretches.iter().filter_map(suggestion).collect()
}

/// Whether each way out of a stretch has its exit signal, but for one that leads to a buffer stop or on to a leg.
fn lies_behind_exit_signals(sheet: &Sheet, survey: &Survey, stretch: &Stretch) -> bool {
    let has_exit = |side: Direction| {
        let signal = survey.signal_at(stretch.last(side), side);
        signal.is_some_and(|signal| !survey.is_block_signal(signal) && !survey.is_entry_signal(sheet, signal))
    };
    let is_closed = |side: Direction| has_exit(side) || matches!(stretch.ends[side], End::OfTrack | End::Leg(_));
    stretch.line.is_none() && Direction::BOTH.into_iter().any(|side| has_exit(side) && is_closed(side.opposite()))
}

fn for_lengths_and_distants(sheet: &Sheet, survey: &Survey) -> Suggestions {
    let mut suggestions = Suggestions::new();
    for stretch in &survey.stretches {
        if let Some(section) = stretch.section() {
            suggestions.insert((section, "length"), length_of(sheet, survey, stretch, section).into());
        }
    }

    let mut throats = Vec::new();
    for signal in sheet.things(Kind::Signal) {
        let Some((tile, facing)) = sheet.tile(signal).zip(sheet.direction(signal)) else { continue };
        let is_entry = survey.is_entry_signal(sheet, signal);
        let is_first = (is_entry || survey.is_block_signal(signal)) && !has_signal_behind(survey, tile, facing);
        let carries_distant = is_entry || survey.leads_to_signal(tile, facing);
        suggestions.insert((signal, "warned_at"), is_first.then_some(WARNING_METRES).into());
        suggestions.insert((signal, "distant"), if carries_distant { Value::Texts(Vec::new()) } else { Value::Unset });
        if is_entry {
            throats.extend(survey.mosaic.plain_way(tile, facing).junction);
        }
    }
    for points in sheet.things(Kind::Points) {
        let is_throat = sheet.tile(points).is_some_and(|tile| throats.contains(&tile));
        suggestions.insert((points, "length"), is_throat.then_some(THROAT_METRES).into());
    }
    suggestions
}

fn length_of(sheet: &Sheet, survey: &Survey, stretch: &Stretch, section: Thing) -> u32 {
    if let Some(outward) = stretch.line.and_then(|line| sheet.direction(line)) {
        return if stretch.ends[outward] == End::OfTrack { OPEN_LINE_METRES } else { BLOCK_SECTION_METRES };
    }
    let has_signal = Direction::BOTH.into_iter().any(|side| survey.signal_at(stretch.last(side), side).is_some());
    if has_signal || sheet.flag(section, "platform") { STATION_TRACK_METRES } else { SHORT_TRACK_METRES }
}

/// Whether trains pass another signal on the plain track before this one.
fn has_signal_behind(survey: &Survey, tile: Tile, facing: Direction) -> bool {
    let behind = survey.mosaic.plain_way(tile, facing.opposite()).tiles;
    behind.into_iter().skip(1).any(|tile| survey.signal_at(tile, facing).is_some())
}
