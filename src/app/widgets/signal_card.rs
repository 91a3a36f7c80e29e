//! A signal against the sky, as its driver sees it.

use egui::{Color32, Role, Sense, Ui, Vec2, WidgetInfo};

use crate::app::env::Env;
use crate::views::outside::SignalFace;
use crate::views::style::CARD_RADIUS;

/// A sky at dusk, against which both the black boards and their lamps stand out.
const SKY: Color32 = Color32::from_rgb(84, 104, 118);
/// In points, and in points to the metre.
const PADDING: f32 = 8.0;
const LARGEST_SCALE: f32 = 32.0;

/// A screen reader is told the lamps, but not their meaning.
pub fn show(ui: &mut Ui, env: Env<'_>, face: SignalFace, size: Vec2) {
    let (rect, response) = ui.allocate_exact_size(size, Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Image, true, face.describe(env.language)));
    if ui.is_rect_visible(rect) {
        ui.painter().rect_filled(rect, CARD_RADIUS, SKY);
        face.paint(&ui.painter_at(rect), rect.shrink(PADDING), LARGEST_SCALE);
    }
}
