//! Brings things into view at a size that can be read, and moves the view only if it must.

use std::mem;

use egui::{Context, Rect, Vec2};

use crate::layout::KeyId;
use crate::views::desk::{Aim, DeskView, KeyPlaces, LEGIBLE_TILE};

/// The tiles that are shown all round a thing.
const MARGIN: f32 = 1.6;
/// The size of a tile, in points, to which the view zooms in where it was further out.
const COMFORTABLE_TILE: f32 = 27.0;

/// The view as it is, and the room that it would have.
#[derive(Clone, Copy)]
pub struct Framing<'a> {
    pub places: &'a KeyPlaces,
    /// In points.
    pub room_when_zoomed_in: Vec2,
}

impl Framing<'_> {
    /// Shows these places, and has the keyboard's cursor go on from the first.
    pub fn go_to(self, ctx: &Context, view: &mut DeskView, places: &[Rect]) {
        if let Some(aim) = self.aim_for(places, &[]) {
            view.camera.glide_to(aim);
        }
        if let Some(first) = places.first() {
            view.put_cursor_near(ctx, first.center());
        }
    }

    /// The aim that shows the first of the `needed` places, as many more as can be read together, and then what it can
    /// of the `welcome` ones. All are in tiles. None if the view need not move.
    pub fn aim_for(self, needed: &[Rect], welcome: &[Rect]) -> Option<Aim> {
        let area = self.grown_by(*needed.first()?, needed);
        let tile = self.places.screen_from_tile.scaling;
        if tile >= LEGIBLE_TILE && self.places.in_sight().contains_rect(area) {
            return None;
        }
        let area = self.grown_by(area, welcome).expand(MARGIN);
        Some(Aim::Part { area, largest_tile: tile.max(COMFORTABLE_TILE) })
    }

    fn grown_by(self, mut area: Rect, places: &[Rect]) -> Rect {
        for place in places {
            let grown = area.union(*place);
            if (self.room_when_zoomed_in / grown.expand(MARGIN).size()).min_elem() >= LEGIBLE_TILE {
                area = grown;
            }
        }
        area
    }
}

/// Says when the view is to go to the hints: once for each new set of them.
#[derive(Default)]
pub struct HintFollower {
    latest: Vec<KeyId>,
    before_latest: Vec<KeyId>,
    is_waiting: bool,
}

impl HintFollower {
    /// The view waits while a key is held down, and a desk that is still finding its size goes to them in each frame.
    pub fn are_due(&mut self, ctx: &Context, hints: &[KeyId], view: &DeskView) -> bool {
        if hints != self.latest {
            // The rings of a refusal come on top of a lesson's and go again, which leaves nothing new to show.
            let has_only_lost_some = hints == self.before_latest && hints.iter().all(|key| self.latest.contains(key));
            self.is_waiting = !has_only_lost_some;
            self.before_latest = mem::replace(&mut self.latest, hints.to_vec());
        }
        let are_due = self.is_waiting && !view.is_key_touched();
        if are_due && !view.is_fitting(ctx) {
            self.is_waiting = false;
        }
        are_due
    }
}
