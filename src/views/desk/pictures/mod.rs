//! Small pictures for use outside the desk, in tooltips and in the legend.
//!
//! `light_signals` and `semaphore` show signals as the driver sees them. `legend` has samples of the desk's parts.

mod legend;
pub mod light_signals;
mod semaphore;

use egui::emath::TSTransform;
use egui::{Rect, Sense, Ui, Vec2};

pub use legend::LegendSample;
pub use light_signals::{DistantLamp, MainLamp, distant_lights, dwarf_lights, signal_lights};
pub use semaphore::semaphore;

use super::paint::Canvas;

/// The size of a tile in the picture of a signal, in points.
const SIGNAL_SCALE: f32 = 19.0;
const MAST_WIDTH: f32 = 0.16;

/// Adds a picture of `size` tiles, each of `scale` points. The origin of its canvas is in the middle.
fn add_picture(ui: &mut Ui, size: Vec2, scale: f32, draw: impl FnOnce(&mut Canvas)) {
    let (rect, _) = ui.allocate_exact_size(size * scale, Sense::hover());
    let mut canvas = Canvas::new(ui.ctx(), TSTransform::new(rect.center().to_vec2(), scale));
    draw(&mut canvas);
    canvas.finish(ui.ctx(), Rect::EVERYTHING).paint(ui.painter());
}
