//! The parts that are seen to move. A handle that is tried gives a little, whether it then goes or not.

use std::collections::BTreeMap;
use std::f32::consts::{PI, TAU};

use egui::{Color32, Context, Painter, Pos2, Vec2, vec2};

use super::room::boss;
use super::{BRASS, CRANK, KNOB, LEVER, colour_of};
use crate::layout::{Apparatus, Control, ControlKind, KeyId, Layout, Look};
use crate::railway::indications::Indications;
use crate::views::desk::canvas::Canvas;
use crate::views::desk::palette::{BLACK, METAL, PAPER, SHADOW, darker, lighter};
use crate::views::desk::plan::point;
use crate::views::desk::{Gesture, Kept, Lens};

/// The seconds that a throw takes, and those for which a tried handle gives.
const THROW: f32 = 0.45;
const GIVING: f32 = 0.35;
/// How far a tried handle gives, as a part of its throw.
const PLAY: f32 = 0.16;

pub struct Handles {
    /// How far each control is thrown, from 0 to 1.
    throws: BTreeMap<KeyId, f32>,
    /// The control that was last tried, and when.
    tried: Option<(KeyId, f64)>,
    layer: Kept<(Lens, Vec<f32>)>,
}

impl Default for Handles {
    fn default() -> Self {
        Self { throws: BTreeMap::new(), tried: None, layer: Kept(None) }
    }
}

impl Handles {
    pub fn note(&mut self, ctx: &Context, gestures: &[Gesture]) {
        for gesture in gestures {
            if let Gesture::Press { key, .. } = *gesture {
                self.tried = Some((key, ctx.input(|input| input.time)));
            }
        }
    }

    pub(in crate::views::desk) fn paint(
        &mut self,
        painter: &Painter,
        lens: Lens,
        layout: &Layout,
        shown: &Indications,
    ) {
        if layout.apparatus == Apparatus::Desk {
            return;
        }
        let ctx = painter.ctx();
        let (time, step) = ctx.input(|input| (input.time, input.stable_dt.min(0.1) / THROW));
        self.tried.take_if(|(_, since)| time - *since >= f64::from(GIVING));
        let mut moving = self.tried.is_some();
        let mut throws = Vec::new();
        for &id in layout.frame.controls.keys() {
            let goal = f32::from(u8::from(shown.keys[id].turned));
            let throw = self.throws.entry(id).or_insert(goal);
            *throw = goal.clamp(*throw - step, *throw + step);
            moving |= *throw != goal;
            let since = self.tried.filter(|(key, _)| *key == id).map_or(0.0, |(_, since)| (time - since) as f32);
            throws.push(*throw + (1.0 - 2.0 * *throw) * PLAY * (since / GIVING * PI).sin());
        }
        if moving {
            ctx.request_repaint();
        }
        let from = (lens, throws);
        let draw = || {
            let mut canvas = Canvas::new(ctx, lens.screen_from_tile);
            draw(&mut canvas, layout, &layout.frame.controls.keys().copied().zip(from.1.iter().copied()).collect());
            (from.clone(), canvas.finish(ctx, lens.screen))
        };
        self.layer.unless(|old| *old != from, draw).paint(painter);
    }
}

fn draw(canvas: &mut Canvas, layout: &Layout, throws: &BTreeMap<KeyId, f32>) {
    for (id, control) in layout.frame.controls.iter().filter(|(id, it)| it.twin.is_none_or(|twin| twin > **id)) {
        // Of two throws the first goes up or to the left, which is negative.
        let throw = control.twin.map_or(throws[id], |twin| throws[&twin] - throws[id]);
        handle(canvas, point(control.pivot), control, throw);
    }
}

fn handle(canvas: &mut Canvas, at: Pos2, control: &Control, throw: f32) {
    let colour = colour_of(control.part);
    match control.look {
        Look::Lever => lever(canvas, at, colour, throw * PI),
        Look::RouteLever => {
            let knob = at + Vec2::Y * throw * 1.5;
            canvas.disc(knob + vec2(0.1, 0.16), 0.42, SHADOW);
            canvas.capsule([at + Vec2::Y * throw * 0.8, knob], 0.12, METAL);
            boss(canvas, knob, 0.42, colour);
        }
        Look::Crank => {
            let grip = at + Vec2::angled(PI / 2.0 - throw * TAU * 0.375) * (CRANK - 0.1);
            canvas.capsule([at, grip].map(|end| end + vec2(0.08, 0.13)), 0.24, SHADOW);
            rod(canvas, [at, grip], 0.19, colour);
            boss(canvas, at, 0.33, METAL);
            boss(canvas, grip, 0.34, BRASS);
        }
        Look::Switch => {
            let way = Vec2::angled(-PI / 2.0 + throw * if control.twin.is_some() { PI / 3.0 } else { PI / 2.0 });
            boss(canvas, at, KNOB * 0.84, colour);
            rod(canvas, [at - way * 0.4, at + way * 0.48], 0.14, lighter(colour, 0.1));
            canvas.capsule([at + way * 0.18, at + way * 0.48], 0.04, PAPER);
        }
        // A barrier's key is in the lock while reversed, and any other while normal.
        Look::Lock => {
            let inside = if control.part == ControlKind::BarrierKey { throw } else { 1.0 - throw };
            let bow = at + Vec2::Y * (0.5 + (1.0 - inside) * 0.5);
            if inside > 0.0 {
                rod(canvas, [bow - Vec2::Y * 0.55, bow - Vec2::Y * 0.15], 0.09, METAL);
                canvas.ring(bow, 0.1, 0.19, BLACK);
                canvas.ring(bow, 0.13, 0.12, METAL);
            }
        }
        Look::Button | Look::BlockField | Look::Plate => {}
    }
}

fn rod(canvas: &mut Canvas, ends: [Pos2; 2], radius: f32, colour: Color32) {
    canvas.capsule(ends, radius, darker(colour, 0.6));
    canvas.capsule(ends, radius * 0.78, colour);
    canvas.capsule(ends.map(|end| end - Vec2::splat(radius * 0.28)), radius * 0.2, lighter(colour, 0.45));
}

/// It swings towards the signaller, from upright to hanging.
fn lever(canvas: &mut Canvas, at: Pos2, colour: Color32, angle: f32) {
    let along = |part: f32| at - Vec2::Y * LEVER * angle.cos() * part;
    let size = 1.0 + 0.5 * angle.sin();
    canvas.capsule([along(0.0), along(0.95)].map(|end| end + vec2(0.13, 0.1) * size), 0.19, SHADOW);
    rod(canvas, [along(0.0), along(0.68)], 0.19, colour);
    // The catch handle lies beside the grip.
    let aside = Vec2::X * 0.26 * size;
    canvas.path([along(0.25) + aside, along(0.7) + aside, along(0.94) + aside * 1.3], 0.07, darker(METAL, 0.15));
    rod(canvas, [along(0.68), along(0.96)], 0.15 * size, METAL);
    boss(canvas, at, 0.24, darker(METAL, 0.3));
}
