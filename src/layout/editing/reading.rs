//! All that is made of one text of a layout: its sheet, the station as far as it can be built, and its problems.

use std::collections::BTreeSet;

use super::following::Surveyed;
use super::mosaic::Mosaic;
use super::problems::{self, Problem};
use super::sheet::Sheet;
use crate::base::{Source, SyntaxCause, SyntaxError};
use crate::layout::build::build_unfinished;
use crate::layout::written::{self, LayoutFile};
use crate::layout::{Direction, Layout, Station, Tile};

/// A text that has parsed.
#[derive(Debug)]
pub(super) struct Reading {
    pub surveyed: Surveyed,
    pub station: Station,
    /// The builder has found nothing wrong.
    pub is_sound: bool,
    pub problems: Vec<Problem>,
    pub undrawn_track: Vec<[Tile; 2]>,
}

impl Reading {
    pub fn of(source: Source) -> Result<Self, Box<SyntaxError>> {
        let file: LayoutFile = source.try_parse_ron(written::VERSION)?;
        let cause = SyntaxCause::Ron(ron::Error::ExpectedStructLike);
        let surveyed = Surveyed::new(Sheet::parse(&source.text).ok_or(SyntaxError { line: 1, column: 1, cause })?);

        let (layout, flaws) = build_unfinished(&file, source);
        let is_sound = flaws.is_empty();
        let undrawn_track = if is_sound { Vec::new() } else { undrawn_track(&surveyed.survey.mosaic, &layout) };
        let problems = problems::find(&surveyed, &layout, flaws);
        Ok(Self { surveyed, station: Station::from_layout(layout), is_sound, problems, undrawn_track })
    }
}

fn undrawn_track(mosaic: &Mosaic, layout: &Layout) -> Vec<[Tile; 2]> {
    let mut drawn = BTreeSet::new();
    for node in &layout.nodes {
        drawn.extend(node.arms(Direction::East).iter().map(|arm| [node.tile, layout.nodes[arm.to].tile]));
    }
    mosaic.pieces().filter(|piece| !drawn.contains(piece)).collect()
}
