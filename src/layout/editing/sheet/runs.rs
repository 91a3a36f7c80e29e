//! The runs of track. A file lists the corners of each, and the edits see all its tiles.

use super::Sheet;
use super::value::{move_place, spot_in, tile_node};
use crate::base::tree::Node;
use crate::layout::editing::places::{MAX_SIDE, shifted, tile_under};
use crate::layout::{Spot, Tile};

/// The tiles of a run, each next to the one before. Only a faulty run has a gap, where it is neither level nor at 45°.
pub(in crate::layout::editing) type Path = Vec<Tile>;

const FIELD: &str = "track";
/// No more tiles than this are read, which is well over what a layout may have.
const MAX_TILES_READ: usize = 200_000;

impl Sheet {
    fn runs(&self) -> impl Iterator<Item = &Node> {
        self.tree.root.field(FIELD).into_iter().flat_map(Node::items)
    }

    pub(super) fn corners_of_runs(&self) -> impl Iterator<Item = Tile> {
        self.runs().flat_map(corners_in)
    }

    /// The path of each run. Past the limit, a run has only its corners.
    pub fn paths(&self) -> Vec<Path> {
        let mut tiles_read = 0;
        let mut paths = Vec::new();
        for run in self.runs() {
            let mut path = Path::new();
            for corner in corners_in(run) {
                if let Some(&last) = path.last().filter(|_| tiles_read + path.len() < MAX_TILES_READ) {
                    path.extend(tiles_between(last, corner));
                }
                path.push(corner);
            }
            tiles_read += path.len();
            paths.push(path);
        }
        paths
    }

    pub fn add_run(&mut self, path: &[Tile]) {
        self.push_to_list(FIELD, run_node(path), false);
    }

    /// Puts in place of each run the pieces that `rewrite` makes of its path. A run that stays is not touched.
    pub fn rewrite_runs(&mut self, mut rewrite: impl FnMut(usize, &Path) -> Vec<Path>) {
        let paths = self.paths();
        let Some(list) = self.tree.root.field_mut(FIELD) else { return };
        for (index, path) in paths.iter().enumerate().rev() {
            let mut pieces = rewrite(index, path);
            if pieces.len() == 1 && pieces[0] == *path {
                continue;
            }
            pieces.retain(|piece| piece.len() > 1);
            let Some((first, others)) = pieces.split_first() else {
                list.remove(index);
                continue;
            };
            for piece in others.iter().rev() {
                list.insert(index + 1, run_node(piece));
            }
            if let Some(run) = list.item_mut(index) {
                run.assign(run_node(first));
            }
        }
    }

    /// Moves the corners of all runs, which keeps even those that are no real corners.
    pub fn move_runs(&mut self, to: impl Fn(Spot) -> Spot) {
        let runs = self.tree.root.field_mut(FIELD).into_iter().flat_map(Node::items_mut);
        for corner in runs.flat_map(Node::items_mut) {
            move_place(corner, false, &to);
        }
    }
}

fn corners_in(run: &Node) -> impl Iterator<Item = Tile> {
    run.items().filter_map(spot_in).map(tile_under)
}

/// The tiles between two corners. There are none where the track would be neither level nor at 45°.
fn tiles_between(from: Tile, to: Tile) -> impl Iterator<Item = Tile> {
    let columns = to.x - from.x;
    let rows = to.y - from.y;
    let is_straight = (rows == 0 || rows.abs() == columns.abs()) && columns.abs() <= MAX_SIDE;
    let count = if is_straight { columns.abs() } else { 0 };
    (1..count).map(move |step| shifted(from, step * columns.signum(), step * rows.signum()))
}

fn run_node(path: &[Tile]) -> Node {
    let step = |from: Tile, to: Tile| [to.x - from.x, to.y - from.y];
    let bends = path.array_windows().filter(|[before, tile, after]| step(*before, *tile) != step(*tile, *after));
    let corners = path.first().into_iter().chain(bends.map(|[_, tile, _]| tile)).chain(path.last());
    Node::list(corners.map(|corner| tile_node(*corner)))
}
