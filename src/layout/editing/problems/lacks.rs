//! Finds what a layout needs to be of use, although the builder takes it without.

use super::{Cause, Fix, Inspection, Lack, Problem, Remedy, Severity};
use crate::layout::editing::edits::Edit;
use crate::layout::editing::following::keys::{has_key, needed_keys};
use crate::layout::editing::pieces::Piece;
use crate::layout::editing::things::{Kind, Thing};
use crate::layout::{Direction, Flow, GroupFunction, Line, Section, SectionKind, Tile};

/// A desk cannot be worked without these, where it needs them at all. Real desks do without many of the others.
const ESSENTIAL_KEYS: [GroupFunction; 7] = [
    GroupFunction::Steering,
    GroupFunction::Release,
    GroupFunction::EmergencyStop,
    GroupFunction::EmergencyRelease,
    GroupFunction::CloseBarriers,
    GroupFunction::OpenBarriers,
    GroupFunction::EmergencyOpen,
];
/// An entry signal that a fix places stands this many tiles before the first junction, where there is room.
const TILES_BEFORE_JUNCTION: usize = 3;

fn remark(lack: Lack, fix: Option<Fix>) -> Problem {
    Problem { severity: Severity::Remark, tiles: Vec::new(), thing: None, fix, cause: Cause::Lack(lack) }
}

impl Inspection<'_> {
    /// The first remarks lead a beginner from an empty mosaic to a station, one step at a time.
    pub(super) fn remarks(self) -> Vec<Problem> {
        let has = |kind| !self.sheet.things(kind).is_empty();
        if self.survey.mosaic.tiles().next().is_none() {
            return vec![remark(Lack::Track, None)];
        }
        if !has(Kind::Signal) {
            return vec![remark(Lack::Signals, None)];
        }
        if !has(Kind::Line) {
            return vec![remark(Lack::Lines, None)];
        }

        let mut remarks: Vec<Problem> = self.layout.lines.iter().filter_map(|line| self.unguarded_line(line)).collect();
        remarks.extend(self.layout.sections.iter().filter_map(|section| self.platform_without_exit(section)));
        // A mere junction has no platform, and no signal but those on its lines.
        let has_exit_signal =
            self.layout.signals.indices().any(|id| !self.layout.is_on_line(self.layout.approach_of(id)));
        let has_platform = self.layout.sections.iter().any(|section| section.has_platform);
        let has_station_track = self.sheet.things(Kind::Track).into_iter().any(|track| self.is_in_station(track));
        if has_exit_signal && has_station_track && !has_platform {
            remarks.push(remark(Lack::Platform, None));
        }

        let needed = needed_keys(self.sheet);
        for function in ESSENTIAL_KEYS.into_iter().filter(|key| needed.contains(key) && !has_key(self.sheet, *key)) {
            remarks.push(remark(Lack::Key(function), Remedy::AddKey.by(Edit::AddKey(function))));
        }
        remarks
    }

    fn is_in_station(self, track: Thing) -> bool {
        self.survey.stretch_of(self.sheet, track).is_some_and(|stretch| stretch.line.is_none())
    }

    fn unguarded_line(self, line: &Line) -> Option<Problem> {
        let thing = self.sheet.find([Kind::Line], &line.name)?;
        let inward = line.outward.opposite();
        let end = self.layout.nodes[line.far_end?].tile;
        let way_in = self.survey.mosaic.plain_way(end, inward);
        let is_guarded = way_in.tiles.iter().any(|tile| self.survey.signal_at(*tile, inward).is_some());
        // A line that has points of its own may be guarded beyond them.
        let has_points =
            line.sections.iter().any(|section| self.layout.sections[*section].kind == SectionKind::Junction);
        if is_guarded || has_points || !line.allows(Flow::In) {
            return None;
        }

        let own_tiles =
            way_in.tiles.iter().filter(|tile| self.survey.stretch_at(**tile).is_some_and(|own| own.line.is_some()));
        let mut sites: Vec<Tile> = own_tiles.copied().skip(2).collect();
        sites.truncate(sites.len().saturating_sub(TILES_BEFORE_JUNCTION).max(1));
        let fix =
            sites.into_iter().rfind(|tile| self.takes_signal(*tile, inward)).and_then(|tile| add_signal(tile, inward));
        let tiles = Vec::from_iter(self.sheet.tile(thing));
        Some(Problem { tiles, thing: Some(thing), ..remark(Lack::EntrySignal(line.name.clone()), fix) })
    }

    /// A platform on a line is a mere stop, and one at a frame may be served by a group signal further on.
    fn platform_without_exit(self, section: &Section) -> Option<Problem> {
        if !section.has_platform || section.line.is_some() || self.sheet.has_frame() {
            return None;
        }
        let stretch = self.survey.stretch_at(section.at)?;
        let has_exit = |side| {
            let last = stretch.last(side);
            self.survey.signal_at(last, side).is_some() || self.survey.leads_to_signal(last, side)
        };
        if Direction::BOTH.into_iter().any(has_exit) {
            return None;
        }
        let lack = Lack::ExitSignal(section.name.clone());
        Some(Problem { tiles: stretch.tiles.clone(), thing: stretch.section(), ..remark(lack, None) })
    }

    fn takes_signal(self, tile: Tile, facing: Direction) -> bool {
        let is_clear = |thing: Thing| {
            let is_in_column =
                |own: Tile| (own.x - tile.x).abs() <= i32::from(self.sheet.node(thing, "dwarf").is_some());
            self.sheet
                .tile(thing)
                .is_none_or(|own| !is_in_column(own) || (own.y != tile.y && thing.kind != Kind::LevelCrossing))
        };
        let things = self.sheet.things_of([Kind::Signal, Kind::Dwarf, Kind::Line, Kind::LevelCrossing, Kind::Key]);
        !self.survey.mosaic.ends_at(tile, facing) && things.into_iter().all(is_clear)
    }
}

fn add_signal(tile: Tile, facing: Direction) -> Option<Fix> {
    Remedy::AddSignal.by(Edit::Place(Piece::Signal(Some(facing)), tile))
}
