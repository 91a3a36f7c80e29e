//! The edits, and the steps that all of them go through.
//!
//! | file | edits |
//! | --- | --- |
//! | [`drawing`] | drawing and erasing track, and links |
//! | [`placing`] | dropping a [`Piece`] on a tile |
//! | [`entries`] | the entries that have no place, such as amendments of routes |
//! | [`setting`] | changing a field |
//! | [`moving`] | moving, mirroring and deleting a selection |
//! | [`pasting`] | copying and pasting |
//! | [`spacing`] | inserting and removing columns and rows |

mod drawing;
mod entries;
mod moving;
mod pasting;
mod placing;
mod setting;
mod spacing;

pub(crate) use moving::Flip;
pub(crate) use pasting::Clip;
pub(super) use setting::{NUMBERED, RETURN_RULES, RULE, candidates};

use super::following::{Surveyed, follow, names};
use super::pieces::Piece;
use super::pins::Pins;
use super::places::{MAX_SIDE, ORIGIN, shifted};
use super::refusal::{Reason, Refusal};
use super::sheet::{Sheet, Value};
use super::survey::Survey;
use super::things::{Kind, Selection, Thing};
use crate::layout::{GroupFunction, Layout, Spot, Tile};

/// One step of the user's. Its tiles may lie beyond any edge of the mosaic, which then grows.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Edit {
    /// Lays track from each tile to the next.
    Draw(Vec<Tile>),
    /// Takes away the track on these tiles, and all that stands on them.
    Erase(Vec<Tile>),
    Place(Piece, Tile),
    /// Joins an east end and a west end, in either order.
    Link {
        from: Tile,
        to: Tile,
    },
    /// Adds an entry that has no place, for the inspector to fill in.
    Add(Kind),
    /// Selects the entry that amends these routes, and makes it where there is none.
    AmendRoute {
        from: String,
        to: String,
        via: Vec<String>,
    },
    Set {
        thing: Thing,
        field: &'static str,
        value: Value,
    },
    Move {
        selection: Selection,
        by: Tile,
    },
    Mirror(Selection, Flip),
    Delete(Selection),
    /// The tile takes the clip's top left corner.
    Paste(Clip, Tile),
    /// Inserts a column before this one.
    InsertColumn(i32),
    RemoveColumn(i32),
    /// Inserts a row above this one, and a column for each diagonal that it makes longer.
    InsertRow(i32),
    RemoveRow(i32),
    /// Replaces the whole text. A run of these is undone as one step.
    Text(String),

    /// Names the points and sections that have no entry.
    Complete,
    /// Adds a group key below the track.
    AddKey(GroupFunction),
    /// Makes the runs level or at 45° where they are not, and drops those that have no length.
    Straighten,
    /// Has a thing take a name that no other has.
    RenameFreely {
        thing: Thing,
        field: &'static str,
    },
    /// Grows the mosaic until all is on it.
    FitMosaic,
}

/// What an edit has done.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Applied {
    /// What was placed, moved, changed or pasted.
    pub selection: Selection,
    /// How far everything has moved, where the mosaic grew to the left or upwards.
    pub shift: Tile,
}

/// The result of an edit, before the document takes it on.
pub(super) struct Edited {
    pub text: String,
    pub pins: Pins,
    pub applied: Applied,
}

/// An edit that is being made.
struct Work<'a> {
    before: &'a Surveyed,
    /// What was built from the sheet before the edit.
    layout: &'a Layout,
    sheet: Sheet,
    pins: Pins,
    selection: Selection,
    /// The edit keeps every track and thing in the same relation to the others, so nothing but names has to follow.
    keeps_shape: bool,
    /// The mosaic grows even for what was off it before.
    fits_all: bool,
}

/// Makes an edit, with all that follows from it.
pub(super) fn make(edit: Edit, before: &Surveyed, layout: &Layout, pins: Pins) -> Result<Edited, Refusal> {
    let mut work = Work {
        before,
        layout,
        sheet: before.sheet.clone(),
        pins,
        selection: Selection::default(),
        keeps_shape: false,
        fits_all: false,
    };
    work.carry_out(edit)?;
    if work.keeps_shape {
        let survey = Survey::of(&work.sheet);
        names::give_names(&mut work.sheet, &survey, &work.pins);
    } else {
        follow(before, &mut work.sheet, &work.pins);
    }
    let shift = work.grow_mosaic()?;
    Ok(work.finish(shift))
}

impl Work<'_> {
    fn carry_out(&mut self, edit: Edit) -> Result<(), Refusal> {
        match edit {
            Edit::Draw(tiles) => self.draw(&tiles)?,
            Edit::Erase(tiles) => self.erase(&tiles.into_iter().collect())?,
            Edit::Place(piece, tile) => self.place(piece, within_reach(tile)?)?,
            Edit::Link { from, to } => self.link(from, to)?,
            Edit::Add(kind) => self.add_entry(kind)?,
            Edit::AmendRoute { from, to, via } => self.amend_route(from, to, via)?,
            Edit::Set { thing, field, value } => self.set(thing, field, value)?,
            Edit::Move { selection, by } => self.move_by(selection, within_reach(by)?)?,
            Edit::Mirror(selection, flip) => self.mirror(selection, flip)?,
            Edit::Delete(selection) => self.delete(&selection)?,
            Edit::Paste(clip, tile) => self.paste(&clip, within_reach(tile)?)?,
            Edit::InsertColumn(column) => self.insert_column(column)?,
            Edit::RemoveColumn(column) => self.remove_column(column)?,
            Edit::InsertRow(row) => self.insert_row(row)?,
            Edit::RemoveRow(row) => self.remove_row(row)?,
            Edit::AddKey(function) => self.add_key(function),
            Edit::Straighten => self.straighten(),
            Edit::RenameFreely { thing, field } => self.rename_freely(thing, field),
            Edit::FitMosaic => self.fits_all = true,
            // Points and sections are completed after every edit, and the document sees to a new text itself.
            Edit::Complete | Edit::Text(_) => {}
        }
        Ok(())
    }

    fn select(&mut self, thing: Thing) {
        self.selection = Selection::of(thing);
    }

    /// Makes room for all that the edit has put beyond an edge. Returns how far everything has had to move.
    fn grow_mosaic(&mut self) -> Result<Tile, Refusal> {
        let Some(extent) = self.sheet.extent() else { return Ok(ORIGIN) };
        let former = self.before.sheet.extent().filter(|_| !self.fits_all);
        if former.is_some_and(|former| former.contains(extent.top_left) && former.contains(extent.bottom_right)) {
            return Ok(ORIGIN);
        }

        let shift = Tile { x: (-extent.top_left.x).max(0), y: (-extent.top_left.y).max(0) };
        let size = self.sheet.size();
        let size = Tile { x: size.x.max(extent.bottom_right.x + 1), y: size.y.max(extent.bottom_right.y + 1) };
        if shift != ORIGIN {
            self.move_all(|spot| spot.shifted(shift.x as f32, shift.y as f32));
        }
        self.resize(shifted(size, shift.x, shift.y))?;
        Ok(shift)
    }

    fn move_all(&mut self, to: impl Fn(Spot) -> Spot) {
        self.sheet.move_runs(&to);
        self.sheet.move_frame_parts(|_part, spot| to(spot));
        for thing in self.sheet.things_of(Kind::LISTED) {
            self.sheet.move_thing(thing, &to);
        }
    }

    fn resize(&mut self, size: Tile) -> Result<(), Refusal> {
        if size.x.max(size.y) > MAX_SIDE {
            return Err(Reason::TooLarge.into());
        }
        self.sheet.set(Thing::STATION, "size", Tile { x: size.x.max(1), y: size.y.max(1) });
        Ok(())
    }

    fn finish(mut self, shift: Tile) -> Edited {
        let things = self.selection.things.iter().filter_map(|thing| self.sheet.when_finished(*thing)).collect();
        let tiles = self.selection.tiles.iter().map(|tile| shifted(*tile, shift.x, shift.y)).collect();
        let pins = self.pins.renumbered(&self.sheet);
        Edited { text: self.sheet.finish(), pins, applied: Applied { selection: Selection { tiles, things }, shift } }
    }
}

/// No mosaic could grow as far as a tile that is further off.
fn within_reach(tile: Tile) -> Result<Tile, Refusal> {
    let reach = -MAX_SIDE..=MAX_SIDE;
    if reach.contains(&tile.x) && reach.contains(&tile.y) { Ok(tile) } else { Err(Reason::TooLarge.into()) }
}
