//! Copies a selection, and pastes it with fresh names.

use super::Work;
use super::drawing::pieces_of;
use crate::base::Source;
use crate::layout::editing::mosaic::Mosaic;
use crate::layout::editing::places::{Area, shifted, tile_under};
use crate::layout::editing::references::{NameField, Renaming, TakenNames};
use crate::layout::editing::refusal::{Reason, Refusal};
use crate::layout::editing::sheet::{Path, Sheet};
use crate::layout::editing::things::{Kind, Selection, Thing};
use crate::layout::written::{self, LayoutFile};
use crate::layout::{Spot, Tile};

const EMPTY: &str = "Layout(
    version: 1,
    name: \"Clip\",
    size: (1, 1),
    track: [],
    tracks: [],
    signals: [],
    neighbours: [],
    lines: [],
)
";

/// A copied part of a station. Its text is a layout file of its own, so it can go through the system's clipboard.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Clip {
    text: String,
    size: Tile,
    mosaic: Mosaic,
}

impl Clip {
    /// None where nothing that has a place is selected.
    pub(in crate::layout::editing) fn of(sheet: &Sheet, selection: &Selection) -> Option<Self> {
        let mut copy = Sheet::parse(EMPTY)?;
        let is_inside = |from: Tile, to: Tile| selection.tiles.contains(&from) && selection.tiles.contains(&to);
        for piece in sheet.paths().iter().flat_map(|path| pieces_of(path, is_inside)) {
            copy.add_run(&piece);
        }
        for &thing in selection.things.iter().filter(|thing| sheet.spot(**thing).is_some()) {
            copy.add_entry(thing.kind, sheet.entry(thing)?.clone());
        }
        add_neighbours_of_lines(&mut copy, sheet);

        let Area { top_left, bottom_right } = copy.extent()?;
        let to_origin = |spot: Spot| spot.shifted(-top_left.x as f32, -top_left.y as f32);
        copy.move_runs(to_origin);
        for thing in copy.things_of(Kind::LISTED) {
            copy.move_thing(thing, to_origin);
        }
        copy.set(Thing::STATION, "size", shifted(bottom_right, 1 - top_left.x, 1 - top_left.y));
        Self::from_text(&copy.finish())
    }

    /// Any layout file will do. None for other text.
    pub fn from_text(text: &str) -> Option<Self> {
        let text = crate::base::decode(text.as_bytes());
        Source::new("clip", text.as_str()).parse_ron::<LayoutFile>(written::VERSION).ok()?;
        let sheet = Sheet::parse(&text)?;
        Some(Self { size: sheet.size(), mosaic: Mosaic::of_paths(&sheet.paths()), text })
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Its columns and rows.
    pub fn size(&self) -> Tile {
        self.size
    }

    /// Its track, piece by piece, with its top left corner on the first tile.
    pub fn track(&self) -> Vec<[Tile; 2]> {
        self.mosaic.pieces().collect()
    }
}

/// Gives `sheet` those neighbours of its lines that it lacks and `origin` has.
fn add_neighbours_of_lines(sheet: &mut Sheet, origin: &Sheet) {
    for line in sheet.things(Kind::Line) {
        let name = sheet.text(line, "to").unwrap_or_default();
        if sheet.find([Kind::Neighbour], &name).is_none()
            && let Some(entry) = origin.find([Kind::Neighbour], &name).and_then(|neighbour| origin.entry(neighbour))
        {
            sheet.add_entry(Kind::Neighbour, entry.clone());
        }
    }
}

impl Work<'_> {
    pub(super) fn paste(&mut self, clip: &Clip, corner: Tile) -> Result<(), Refusal> {
        let mut copy = Sheet::parse(&clip.text).ok_or(Reason::NothingThere)?;
        let to = |spot: Spot| spot.shifted(corner.x as f32, corner.y as f32);
        self.give_fresh_names(&mut copy);

        let paths = copy.paths().into_iter().map(|path| path.into_iter().map(|tile| tile_under(to(tile.into()))));
        let paths: Vec<Path> = paths.map(Path::from_iter).collect();
        self.lay(&paths);
        self.selection.tiles = paths.into_iter().flatten().collect();

        for original in copy.things_of(Kind::LISTED) {
            let Some(entry) = copy.entry(original).filter(|_| copy.spot(original).is_some()) else { continue };
            let thing = self.sheet.add_entry(original.kind, entry.clone());
            self.sheet.move_thing(thing, to);
            self.settle_copy(thing)?;
        }
        add_neighbours_of_lines(&mut self.sheet, &copy);
        if self.selection.is_empty() { Err(Reason::NothingThere.into()) } else { Ok(()) }
    }

    /// Most copies get their proper names at the end of the edit. Keys and windows are called after their originals.
    fn give_fresh_names(&self, copy: &mut Sheet) {
        let mut taken = TakenNames::of(&self.sheet);
        let mut renaming = Renaming::within(copy);
        let mut new_names = Vec::new();
        for field in NameField::all(copy) {
            let name = match field.thing.kind {
                Kind::Neighbour => continue,
                Kind::Key | Kind::Window => taken.take_like(&field.name(copy)),
                _ => taken.take_provisional(),
            };
            renaming.add_field(copy, field, &name);
            new_names.push((field, name));
        }
        let things = copy.things_of(Kind::LISTED);
        renaming.apply_to(copy, &things);
        for (field, name) in new_names {
            copy.set(field.thing, field.key, name);
        }
    }

    fn settle_copy(&mut self, thing: Thing) -> Result<(), Refusal> {
        if let Some(tile) = self.sheet.tile(thing).filter(|tile| !self.selection.tiles.contains(tile)) {
            self.check_site(thing, tile)?;
        }
        if thing.kind == Kind::Link {
            self.sheet.set(thing, "mark", self.free_mark());
        }
        self.pins.pin_copy(thing);
        self.selection.things.insert(thing);
        Ok(())
    }
}
