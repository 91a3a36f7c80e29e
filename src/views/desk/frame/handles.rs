//! Moves the handles of a frame. The indications have a control normal or reversed, and here it takes a moment to get
//! from one to the other. A handle that is tried also gives a little, whether it then goes or not.
//!
//! A control's *throw* is how far it has got, from 0 for normal to 1 for reversed.

use std::collections::BTreeMap;
use std::f32::consts::PI;

use egui::{Context, Painter};

use super::{collars, handle_shapes, handles_of};
use crate::layout::{KeyId, Layout};
use crate::railway::indications::Indications;
use crate::views::desk::input::Gesture;
use crate::views::desk::paint::{Cached, Canvas, Lens};

/// How long a whole throw takes.
const THROW_SECONDS: f32 = 0.45;
/// A frame that took longer than this moves the handles no further, so that they never jump.
const LONGEST_FRAME_SECONDS: f32 = 0.1;
/// How long a tried handle takes to give and to come back.
const GIVING_SECONDS: f32 = 0.35;
/// How far a tried handle gives, as a share of its throw.
const PLAY: f32 = 0.16;

type Throws = BTreeMap<KeyId, f32>;

/// All the handles of a frame.
#[derive(Default)]
pub struct Handles {
    throws: Throws,
    latest_tug: Option<Tug>,
    layer: Cached<Appearance>,
}

/// All that the picture of the handles depends on.
#[derive(Clone, PartialEq)]
struct Appearance {
    throws: Throws,
    capped: Vec<KeyId>,
}

/// Someone has tried a control.
#[derive(Clone, Copy)]
struct Tug {
    control: KeyId,
    /// In egui's time.
    at: f64,
}

impl Handles {
    /// Has the handle give that was last pressed.
    pub fn note_gestures(&mut self, ctx: &Context, gestures: &[Gesture]) {
        for gesture in gestures {
            if let Gesture::Press { key, .. } = *gesture {
                self.latest_tug = Some(Tug { control: key, at: ctx.input(|input| input.time) });
            }
        }
    }

    /// Moves the handles on by one frame, and paints them.
    pub fn paint(&mut self, painter: &Painter, lens: Lens, layout: &Layout, shown: &Indications) {
        let ctx = painter.ctx();
        self.move_towards(ctx, layout, shown);
        let capped: Vec<KeyId> = self.throws.keys().copied().filter(|id| shown.keys[*id].capped).collect();
        let appearance = Appearance { throws: self.throws_with_play(ctx, &capped), capped };
        let draw = || lens.draw(ctx, |canvas| draw_handles(canvas, layout, &appearance));
        self.layer.get_or_draw(lens, &appearance, draw).paint(painter);
    }

    fn move_towards(&mut self, ctx: &Context, layout: &Layout, shown: &Indications) {
        let step = ctx.input(|input| input.stable_dt).min(LONGEST_FRAME_SECONDS) / THROW_SECONDS;
        let mut any_moving = false;
        for &id in layout.frame.controls.keys() {
            let goal: f32 = if shown.keys[id].turned { 1.0 } else { 0.0 };
            let throw = self.throws.entry(id).or_insert(goal);
            *throw = goal.clamp(*throw - step, *throw + step);
            any_moving |= *throw != goal;
        }
        if any_moving {
            ctx.request_repaint();
        }
    }

    /// The throws as they are drawn. That of a tried handle swings a little towards its other position, and back.
    fn throws_with_play(&mut self, ctx: &Context, capped: &[KeyId]) -> Throws {
        let mut throws = self.throws.clone();
        let Some(tug) = self.latest_tug else { return throws };
        let elapsed = ctx.input(|input| input.time) - tug.at;
        if elapsed >= f64::from(GIVING_SECONDS) || capped.contains(&tug.control) {
            self.latest_tug = None;
            return throws;
        }

        if let Some(throw) = throws.get_mut(&tug.control) {
            let towards_other_position = 1.0 - 2.0 * *throw;
            let swing = (elapsed as f32 / GIVING_SECONDS * PI).sin();
            *throw += towards_other_position * PLAY * swing;
        }
        ctx.request_repaint();
        throws
    }
}

fn draw_handles(canvas: &mut Canvas, layout: &Layout, Appearance { throws, capped }: &Appearance) {
    for (id, control) in handles_of(layout) {
        // The first of two twins throws its handle up or to the left, which counts as negative.
        let throw = match control.other_throw {
            Some(other_throw) => throws[&other_throw] - throws[&id],
            None => throws[&id],
        };
        handle_shapes::draw(canvas, control, throw);
    }
    for &id in capped {
        collars::draw(canvas, layout, id, throws[&id]);
    }
}
