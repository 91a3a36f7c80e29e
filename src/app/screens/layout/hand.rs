//! What the tool in hand does on the mosaic. The mouse and the keyboard both come here, with places in tiles.
//!
//! A *tap* is a click, or Enter. A *stroke* is a drag from one tile to another.

use egui::{Pos2, Rect, Vec2};

use super::LayoutEditor;
use super::selected::{area_between, point, spot, square, tile_at};
use super::tools::Tool;
use crate::app::command::LayoutCommand;
use crate::app::env::Env;
use crate::layout::editing::{Clip, Edit, Kind, Piece, Selection, Thing};
use crate::layout::{Direction, Spot, Tile};
use crate::views::desk::Ghost;

/// Where the user is at work.
pub struct Hand {
    /// The tile that the keyboard works on. A click moves it too.
    pub cursor: Tile,
    /// The keyboard was used later than the mouse, so the cursor shows.
    pub is_on_keyboard: bool,
    /// Where the mouse is, while that is over the mosaic.
    pub pointer: Option<Pos2>,
    /// The first tap of two, or the corner from which the keyboard selects.
    pub anchor: Option<Tile>,
    pub stroke: Option<Stroke>,
}

pub struct Stroke {
    /// The places that the pointer has passed. The first is where the button went down.
    pub trail: Vec<Pos2>,
    /// What it carries along. Without a load, the tool for selecting spans a rectangle.
    pub load: Option<Load>,
}

pub struct Load {
    selection: Selection,
    outline: Vec<Rect>,
}

impl Hand {
    pub fn at(cursor: Tile) -> Self {
        Self { cursor, is_on_keyboard: false, pointer: None, anchor: None, stroke: None }
    }

    /// Where a tap would land.
    pub fn aim(&self) -> Option<Pos2> {
        if self.is_on_keyboard { Some(point(self.cursor)) } else { self.pointer }
    }

    /// Follows the mosaic, which has grown to the left or upwards.
    pub fn shift_by(&mut self, shift: Tile) {
        self.cursor = offset(self.cursor, shift);
        self.anchor = self.anchor.map(|anchor| offset(anchor, shift));
    }

    /// Gives up the gesture under way, and says whether there was one.
    pub fn let_go(&mut self) -> bool {
        self.stroke.take().is_some() | self.anchor.take().is_some()
    }
}

impl Stroke {
    fn first(&self) -> Tile {
        self.trail.first().copied().map(tile_at).unwrap_or(ORIGIN)
    }

    fn last(&self) -> Tile {
        self.trail.last().copied().map(tile_at).unwrap_or(ORIGIN)
    }

    /// Whether it is no more than a click.
    pub fn is_a_tap(&self) -> bool {
        const WOBBLE: f32 = 0.3;
        let is_still = self.trail.iter().all(|place| place.distance(self.trail[0]) < WOBBLE);
        is_still || self.first() == self.last()
    }

    fn shift(&self) -> Tile {
        Tile { x: self.last().x - self.first().x, y: self.last().y - self.first().y }
    }
}

const ORIGIN: Tile = Tile { x: 0, y: 0 };

pub fn offset(tile: Tile, by: Tile) -> Tile {
    Tile { x: tile.x + by.x, y: tile.y + by.y }
}

pub fn send_edit(env: Env<'_>, edit: Edit) {
    env.send(LayoutCommand::Edit(Box::new(edit)));
}

/// A section is selected by any of its tiles, and points are part of the track. Neither is dragged about by itself.
fn is_loose(thing: Thing) -> bool {
    !matches!(thing.kind, Kind::Track | Kind::Section | Kind::Points | Kind::Crossing)
}

/// A clip is held by its middle.
fn corner_of(clip: &Clip, held_at: Tile) -> Tile {
    Tile { x: held_at.x - (clip.size().x - 1) / 2, y: held_at.y - (clip.size().y - 1) / 2 }
}

impl LayoutEditor {
    pub(super) fn tap(&mut self, env: Env<'_>, at: Pos2, adds: bool) {
        let tile = tile_at(at);
        self.hand.cursor = tile;
        let anchor = self.hand.anchor.take();
        match (self.toolbox.tool(), anchor) {
            (Tool::Select, _) => self.select_at(env, at, adds),
            (Tool::Erase, _) => self.erase_at(env, at),
            (Tool::Track | Tool::Link, None) => self.hand.anchor = Some(tile),
            (Tool::Track | Tool::Link, Some(anchor)) if anchor == tile => {}
            (Tool::Track, Some(anchor)) => {
                let track = self.track_along(&[point(anchor), point(tile)]);
                self.hand.anchor = track.last().copied();
                send_edit(env, Edit::Draw(track));
            }
            (Tool::Link, Some(anchor)) => send_edit(env, Edit::Link { from: anchor, to: tile }),
            (Tool::Place(piece), _) => send_edit(env, Edit::Place(piece, tile)),
            (Tool::Paste, _) => {
                if let Some(clip) = self.toolbox.clip.take() {
                    let corner = corner_of(&clip, tile);
                    send_edit(env, Edit::Paste(clip, corner));
                }
                self.toolbox.put_down();
            }
        }
    }

    pub(super) fn begin_stroke(&mut self, env: Env<'_>, at: Pos2) {
        let load = if self.toolbox.tool() == Tool::Select { self.load_at(env, at) } else { None };
        self.hand.stroke = Some(Stroke { trail: vec![at], load });
    }

    pub(super) fn end_stroke(&mut self, env: Env<'_>, stroke: Stroke, adds: bool) {
        let first = stroke.first();
        let last = stroke.last();
        let by = stroke.shift();
        self.hand.cursor = last;
        self.hand.anchor = None;
        match (self.toolbox.tool(), stroke.load) {
            (Tool::Select, Some(Load { selection, .. })) => send_edit(env, Edit::Move { selection, by }),
            (Tool::Select, None) => self.send_selection(env, self.document.select_area(first, last), adds),
            (Tool::Erase, _) => send_edit(env, Edit::Delete(self.document.select_area(first, last))),
            (Tool::Track, _) => send_edit(env, Edit::Draw(self.track_along(&stroke.trail))),
            (Tool::Link, _) => send_edit(env, Edit::Link { from: first, to: last }),
            (Tool::Place(piece), _) => send_edit(env, Edit::Place(turned_by(piece, by), first)),
            (Tool::Paste, _) => self.tap(env, point(last), adds),
        }
    }

    /// What the gesture under way would do, or else the next tap.
    pub(super) fn ghost(&self) -> Option<Ghost> {
        if let Some(stroke) = self.hand.stroke.as_ref().filter(|stroke| !stroke.is_a_tap()) {
            return self.ghost_of_stroke(stroke);
        }
        let tile = tile_at(self.hand.aim()?);
        match (self.toolbox.tool(), self.hand.anchor) {
            (Tool::Select, _) => None,
            (Tool::Erase, _) => Some(Ghost::Erasure(square(point(tile)))),
            (Tool::Track, Some(anchor)) => Some(Ghost::Track(self.track_along(&[point(anchor), point(tile)]))),
            (Tool::Track, None) => Some(Ghost::Track(vec![tile])),
            (Tool::Link, anchor) => Some(Ghost::Link(anchor.unwrap_or(tile), tile)),
            (Tool::Place(piece), _) => Some(self.ghost_of_piece(piece, tile)),
            (Tool::Paste, _) => self.ghost_of_clip(tile),
        }
    }

    fn ghost_of_stroke(&self, stroke: &Stroke) -> Option<Ghost> {
        let area = area_between(stroke.first(), stroke.last());
        Some(match (self.toolbox.tool(), &stroke.load) {
            (Tool::Select, Some(load)) => {
                let by = point(stroke.shift()).to_vec2();
                Ghost::Arrival {
                    areas: load.outline.iter().map(|part| part.translate(by)).collect(),
                    track: Vec::new(),
                }
            }
            (Tool::Select, None) => Ghost::Arrival { areas: vec![area], track: Vec::new() },
            (Tool::Erase, _) => Ghost::Erasure(area),
            (Tool::Track, _) => Ghost::Track(self.track_along(&stroke.trail)),
            (Tool::Link, _) => Ghost::Link(stroke.first(), stroke.last()),
            (Tool::Place(piece), _) => self.ghost_of_piece(turned_by(piece, stroke.shift()), stroke.first()),
            (Tool::Paste, _) => return self.ghost_of_clip(stroke.last()),
        })
    }

    fn ghost_of_piece(&self, piece: Piece, tile: Tile) -> Ghost {
        let facing = self.document.facing_of(piece, tile).unwrap_or(Direction::East);
        Ghost::Part { picture: self.toolbox.entry().picture, at: tile.into(), facing }
    }

    fn ghost_of_clip(&self, tile: Tile) -> Option<Ghost> {
        let clip = self.toolbox.clip.as_ref()?;
        let corner = corner_of(clip, tile);
        let area = Rect::from_min_size(point(corner) - Vec2::splat(0.5), point(clip.size()).to_vec2());
        let track = clip.track().into_iter().map(|ends| ends.map(|end| offset(end, corner))).collect();
        Some(Ghost::Arrival { areas: vec![area], track })
    }

    fn track_along(&self, trail: &[Pos2]) -> Vec<Tile> {
        let trail: Vec<Spot> = trail.iter().copied().map(spot).collect();
        self.document.track_along(&trail)
    }

    /// The things at a place, topmost first. A repeater counts as its signal, although it lies beside that one's tile.
    pub(super) fn things_at(&mut self, env: Env<'_>, at: Pos2) -> Vec<Thing> {
        let owner = if self.hand.is_on_keyboard { None } else { self.view.owner_of_repeater_at(env.ctx, at) };
        self.document.things_at(owner.map_or(spot(at), Spot::from))
    }

    /// Tapping the same place again takes the next thing that lies there.
    fn select_at(&mut self, env: Env<'_>, at: Pos2, adds: bool) {
        let things = self.things_at(env, at);
        let current = things.iter().position(|thing| self.selected.lone_thing == Some(*thing));
        let next = current.and_then(|index| things.get(index + 1)).or(things.first());
        let bare_track = || self.document.select_area(tile_at(at), tile_at(at));
        self.send_selection(env, next.copied().map_or_else(bare_track, Selection::of), adds);
    }

    fn send_selection(&self, env: Env<'_>, mut selection: Selection, adds: bool) {
        if adds {
            selection.tiles.extend(&self.selected.selection.tiles);
            selection.things.extend(&self.selected.selection.things);
        }
        env.send(LayoutCommand::Select(selection));
    }

    /// What stands on the track goes first, and then the track.
    fn erase_at(&mut self, env: Env<'_>, at: Pos2) {
        match self.things_at(env, at).into_iter().find(|thing| is_loose(*thing)) {
            Some(thing) => send_edit(env, Edit::Delete(Selection::of(thing))),
            None => send_edit(env, Edit::Erase(vec![tile_at(at)])),
        }
    }

    /// What a stroke from this place would move.
    fn load_at(&mut self, env: Env<'_>, at: Pos2) -> Option<Load> {
        let selection = &self.selected.selection;
        let is_movable = self.selected.lone_thing.is_none_or(is_loose);
        if is_movable && self.selected.covers(at) {
            return Some(Load { selection: selection.clone(), outline: self.selected.outline.clone() });
        }
        let thing = self.things_at(env, at).into_iter().find(|thing| is_loose(*thing))?;
        let outline = vec![square(point(self.document.place_of(thing)?))];
        Some(Load { selection: Selection::of(thing), outline })
    }
}

/// A signal faces the way that it is stroked.
fn turned_by(piece: Piece, stroke: Tile) -> Piece {
    let facing = Direction::BOTH.into_iter().find(|direction| direction.sign() == stroke.x.signum());
    match piece {
        Piece::Signal(chosen) => Piece::Signal(facing.or(chosen)),
        Piece::Dwarf(chosen) => Piece::Dwarf(facing.or(chosen)),
        other => other,
    }
}
