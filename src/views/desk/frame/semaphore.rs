//! A semaphore as the driver sees it (DV 899 §17).

use egui::{Pos2, Ui, Vec2, pos2, vec2};

use crate::railway::indications::{Aspect, SignalShown};
use crate::views::desk::canvas::Canvas;
use crate::views::desk::palette::{BLACK, GREEN, KEY_RED, LEAD, ORANGE, PAPER, RED};
use crate::views::desk::pictures::picture;

/// Its two arms with their night lights, and below them the disc of a through signal, which folds flat when clear.
pub fn semaphore(ui: &mut Ui, shown: SignalShown) {
    picture(ui, vec2(3.0, 5.8), 19.0, |canvas| {
        let mast = |y: f32| pos2(0.8, y);
        let (level, raised) = (-Vec2::X, vec2(-1.0, -1.0).normalized());
        let is_clear = shown.aspect.is_clear();
        let second = shown.aspect == Aspect::Two;
        canvas.path([mast(-1.7), mast(2.9)], 0.16, LEAD);
        arm(canvas, mast(0.3), if second { raised } else { -Vec2::Y }, 1.3);
        arm(canvas, mast(-1.4), if is_clear { raised } else { level }, 1.8);
        canvas.lamp(mast(-1.4) + Vec2::X * 0.4, 0.17, Some(if is_clear { GREEN } else { RED }));
        canvas.lamp(mast(0.3) + Vec2::X * 0.4, 0.17, second.then_some(ORANGE));
        match shown.distant {
            Some(Aspect::Stop) => {
                canvas.disc(mast(1.7), 0.62, PAPER);
                canvas.disc(mast(1.7), 0.54, ORANGE);
            }
            Some(_) => {
                canvas.capsule([mast(1.7) - Vec2::X * 0.58, mast(1.7) + Vec2::X * 0.58], 0.05, PAPER);
                [-0.4, 0.4].into_iter().for_each(|x| canvas.lamp(mast(2.1) + Vec2::X * x, 0.15, Some(GREEN)));
            }
            None => {}
        }
    });
}

fn arm(canvas: &mut Canvas, pivot: Pos2, way: Vec2, length: f32) {
    let tip = pivot + way * length;
    canvas.path([pivot, tip], 0.34, KEY_RED);
    canvas.path([pivot, tip], 0.12, PAPER);
    canvas.disc(tip, 0.3, KEY_RED);
    canvas.disc(tip, 0.14, PAPER);
    canvas.disc(pivot, 0.1, BLACK);
}
