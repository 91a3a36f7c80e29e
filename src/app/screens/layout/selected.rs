//! What is selected, and the tiles that it covers.

use std::collections::BTreeSet;

use egui::{Pos2, Rect, Vec2, pos2};

use crate::layout::editing::{Document, Selection, Thing};
use crate::layout::{Spot, Tile};

#[derive(Default)]
pub struct Selected {
    pub selection: Selection,
    /// The one thing that is selected, where no track is selected with it.
    pub lone_thing: Option<Thing>,
    /// In tiles.
    pub outline: Vec<Rect>,
}

impl Selected {
    pub fn new(document: &Document, selection: Selection) -> Self {
        let lone_thing = selection.single().filter(|_| selection.tiles.is_empty());
        let mut tiles = selection.tiles.clone();
        let mut loose = Vec::new();
        for &thing in &selection.things {
            let is_alone = lone_thing == Some(thing);
            match document.place_of(thing) {
                Some(place) if place != Spot::from(tile_at(point(place))) => loose.push(square(point(place))),
                _ if is_alone => tiles.extend(document.tiles_of(thing)),
                place => tiles.extend(place.map(point).map(tile_at)),
            }
        }
        Self { outline: [rows_of(&tiles), loose].concat(), lone_thing, selection }
    }

    /// Several things are gripped anywhere between them.
    pub fn covers(&self, at: Pos2) -> bool {
        if self.lone_thing.is_none() {
            return self.outline.iter().copied().reduce(Rect::union).is_some_and(|bounds| bounds.contains(at));
        }
        self.outline.iter().any(|part| part.contains(at))
    }
}

/// One rectangle for each row of tiles that lie side by side.
fn rows_of(tiles: &BTreeSet<Tile>) -> Vec<Rect> {
    let begins_row = |tile: &&Tile| !tiles.contains(&Tile { x: tile.x - 1, y: tile.y });
    let row_from = |first: &Tile| {
        let row = (first.x..).map(|x| Tile { x, y: first.y }).take_while(|tile| tiles.contains(tile));
        area_between(*first, row.last().unwrap_or(*first))
    };
    tiles.iter().filter(begins_row).map(row_from).collect()
}

pub fn point(spot: impl Into<Spot>) -> Pos2 {
    let spot = spot.into();
    pos2(spot.x, spot.y)
}

pub fn spot(at: Pos2) -> Spot {
    Spot { x: at.x, y: at.y }
}

pub fn tile_at(at: Pos2) -> Tile {
    Tile { x: at.x.round() as i32, y: at.y.round() as i32 }
}

pub fn square(middle: Pos2) -> Rect {
    Rect::from_center_size(middle, Vec2::splat(1.0))
}

/// The rectangle of tiles that has these two in opposite corners.
pub fn area_between(one: Tile, other: Tile) -> Rect {
    square(point(one)).union(square(point(other)))
}
