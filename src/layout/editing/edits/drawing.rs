//! Draws and erases track, and keeps its runs as few and as long as a person would write them.

use std::collections::BTreeSet;

use super::{Work, within_reach};
use crate::layout::editing::mosaic::Mosaic;
use crate::layout::editing::places::are_adjacent;
use crate::layout::editing::refusal::{Reason, Refusal};
use crate::layout::editing::sheet::Path;
use crate::layout::editing::stroke::track_along;
use crate::layout::editing::things::Kind;
use crate::layout::{Direction, Spot, Tile};

impl Work<'_> {
    /// Tiles that no track could join one by one are taken for the trail of a pointer.
    pub(super) fn draw(&mut self, tiles: &[Tile]) -> Result<(), Refusal> {
        for tile in tiles {
            within_reach(*tile)?;
        }
        let mut path = if is_track(tiles) { tiles.to_vec() } else { self.track_through(tiles) };
        if path.len() < 2 {
            return Err(Reason::NoStroke.at(path));
        }
        path.sort();
        self.lay(&[path]);
        Ok(())
    }

    /// The corners of a run give that very run.
    fn track_through(&self, tiles: &[Tile]) -> Path {
        let mosaic = &self.before.survey.mosaic;
        let mut by_corners = Path::from_iter(tiles.first().copied());
        for &[from, to] in tiles.array_windows() {
            by_corners.extend(track_along(&[from.into(), to.into()], mosaic).into_iter().skip(1));
        }
        if is_track(&by_corners) && tiles.iter().all(|tile| by_corners.contains(tile)) {
            return by_corners;
        }
        track_along(&tiles.iter().copied().map(Spot::from).collect::<Vec<_>>(), mosaic)
    }

    /// Adds the parts of some paths that are not there yet.
    pub(super) fn lay(&mut self, paths: &[Path]) {
        let existing = Mosaic::of_paths(&self.sheet.paths());
        let mut ends = Vec::new();
        for piece in paths.iter().flat_map(|path| pieces_of(path, |from, to| !existing.joins(from, to))) {
            ends.extend([piece[0], piece[piece.len() - 1]]);
            self.sheet.add_run(&piece);
        }
        self.join_runs_at(ends);
    }

    /// Makes one run of any two that meet end to end on one of these tiles.
    pub(super) fn join_runs_at(&mut self, tiles: impl IntoIterator<Item = Tile>) {
        let mut paths = self.sheet.paths();
        let mut is_changed = vec![false; paths.len()];
        for tile in tiles {
            let is_eastbound = |path: &Path| path.is_sorted() && is_track(path);
            let arriving = paths.iter().position(|path| path.last() == Some(&tile) && is_eastbound(path));
            let leaving = paths.iter().position(|path| path.first() == Some(&tile) && is_eastbound(path));
            let Some((west, east)) = arriving.zip(leaving).filter(|(west, east)| west != east) else { continue };

            // The older run goes on, and so keeps its place and its comment.
            let joined = [&paths[west][..], &paths[east][1..]].concat();
            paths[west.max(east)].clear();
            paths[west.min(east)] = joined;
            is_changed[west] = true;
            is_changed[east] = true;
        }
        self.sheet
            .rewrite_runs(|index, path| vec![if is_changed[index] { paths[index].clone() } else { path.clone() }]);
    }

    /// A junction loses only the arms that lead to other erased tiles, so that erasing a loop leaves the main line.
    pub(super) fn erase(&mut self, tiles: &BTreeSet<Tile>) -> Result<(), Refusal> {
        let mosaic = &self.before.survey.mosaic;
        let is_cleared = |tile: Tile| {
            let is_passed = !mosaic.is_plain(tile) && mosaic.neighbours(tile).any(|next| tiles.contains(&next));
            tiles.contains(&tile) && !is_passed
        };
        let mut standing =
            self.sheet.things_of([Kind::Key, Kind::Window, Kind::Instrument, Kind::Label, Kind::Scenery]);
        standing.retain(|thing| self.sheet.tile(*thing).is_some_and(|tile| tiles.contains(&tile)));
        if standing.is_empty() && !tiles.iter().any(|tile| mosaic.has(*tile)) {
            return Err(Reason::NothingThere.at(tiles.iter().copied()));
        }

        for thing in standing {
            self.sheet.remove(thing);
        }
        self.take_up(|from, to| is_cleared(from) || is_cleared(to) || (tiles.contains(&from) && tiles.contains(&to)));
        Ok(())
    }

    /// Takes up the track between each two tiles that `is_meant`.
    pub(super) fn take_up(&mut self, is_meant: impl Fn(Tile, Tile) -> bool) {
        self.sheet.rewrite_runs(|_index, path| {
            let is_touched = path.array_windows().any(|&[from, to]| is_meant(from, to));
            if is_touched { pieces_of(path, |from, to| !is_meant(from, to)) } else { vec![path.clone()] }
        });
    }

    pub(super) fn straighten(&mut self) {
        let bare = Mosaic::default();
        self.sheet.rewrite_runs(|_index, path| {
            let mut pieces: Vec<Path> = Vec::new();
            for piece in path.array_windows().map(|&[from, to]| track_along(&[from.into(), to.into()], &bare)) {
                match pieces.last_mut().filter(|last| last.last() == piece.first()) {
                    Some(last) => last.extend(piece.into_iter().skip(1)),
                    None => pieces.push(piece),
                }
            }
            pieces
        });
    }

    pub(super) fn link(&mut self, first: Tile, second: Tile) -> Result<(), Refusal> {
        let mosaic = &self.before.survey.mosaic;
        let fits =
            |&[from, to]: &[Tile; 2]| mosaic.ends_at(from, Direction::East) && mosaic.ends_at(to, Direction::West);
        let Some([from, to]) = [[first, second], [second, first]].into_iter().find(fits) else {
            return Err(Reason::NotTwoEnds.at([first, second]));
        };
        let link =
            self.sheet.add(Kind::Link, [("mark", self.free_mark().into()), ("from", from.into()), ("to", to.into())]);
        self.select(link);
        Ok(())
    }

    /// The first of a to z, and then of the numbers, that no link has.
    pub(super) fn free_mark(&self) -> String {
        let links = self.sheet.things(Kind::Link);
        let mut marks = ('a'..='z').map(String::from).chain((1_usize..).map(|number| number.to_string()));
        marks
            .find(|mark| links.iter().all(|link| self.sheet.text(*link, "mark").as_ref() != Some(mark)))
            .unwrap_or_default()
    }
}

/// Whether each tile is next to the one before, all in one direction.
fn is_track(tiles: &[Tile]) -> bool {
    let goes_one_way = tiles.is_sorted() || tiles.iter().rev().is_sorted();
    goes_one_way && tiles.array_windows().all(|&[from, to]| are_adjacent(from, to))
}

/// The longest parts of a path in which each two tiles in a row are `kept`.
pub(super) fn pieces_of(path: &[Tile], is_kept: impl Fn(Tile, Tile) -> bool) -> Vec<Path> {
    let pieces = path.chunk_by(|from, to| is_kept(*from, *to));
    pieces.filter(|piece| piece.len() > 1).map(<[Tile]>::to_vec).collect()
}
