//! The desk's typeface, the room that a text takes, and a line of it on the screen.

use egui::epaint::text::{FontInsert, FontPriority, FontsView, InsertFontFamily};
use egui::text::LayoutJob;
use egui::{Align, Color32, Context, FontData, FontFamily, FontId, Pos2, Rect, Shape, Vec2, vec2};

/// The distance between two lines, in letter sizes.
pub(super) const LINE_HEIGHT: f32 = 1.05;
/// The height of the capitals, in letter sizes.
const CAP_HEIGHT: f32 = 0.72;
/// From the top of a laid-out line to the middle of its capitals, in letter sizes.
const CAP_MIDDLE: f32 = 0.65;
/// Texts are measured at this size in points, which is large enough for rounding not to matter.
const MEASURING_SIZE: f32 = 64.0;

/// Makes the desk's typeface the first choice for all text.
pub fn install_font(ctx: &Context) {
    let data = FontData::from_static(include_bytes!("../../../../assets/fonts/BarlowSemiCondensed-Medium.ttf"));
    let family = InsertFontFamily { family: FontFamily::Proportional, priority: FontPriority::Highest };
    ctx.add_font(FontInsert::new("Barlow Semi Condensed", data, vec![family]));
}

/// The room that a text of one or more lines takes, in the same unit as its letter size.
pub fn measure(ctx: &Context, text: &str, letter_size: f32) -> Vec2 {
    let font = FontId::proportional(MEASURING_SIZE);
    let mut widest_line: f32 = 0.0;
    for line in text.lines() {
        let width = ctx.fonts_mut(|fonts| line.chars().map(|letter| fonts.glyph_width(&font, letter)).sum());
        widest_line = widest_line.max(width);
    }

    let further_lines = text.lines().count().saturating_sub(1);
    let height = CAP_HEIGHT + LINE_HEIGHT * further_lines as f32;
    vec2(widest_line / MEASURING_SIZE, height) * letter_size
}

/// One line of lettering, placed on the screen. Its lengths are in points.
pub(super) struct TextLine {
    pub text: String,
    /// Level with the middle of the capitals, at the line's start, middle or end as `align` says.
    pub anchor: Pos2,
    pub align: Align,
    pub size: f32,
    pub colour: Color32,
}

impl TextLine {
    /// A generous guess, which needs no laying out.
    pub fn may_be_visible_in(&self, clip: Rect) -> bool {
        let longest_possible = self.size * self.text.len() as f32;
        clip.expand(longest_possible).contains(self.anchor)
    }

    pub fn lay_out(&self, fonts: &mut FontsView<'_>) -> Shape {
        let font = FontId::proportional(self.size);
        let galley = fonts.layout_job(LayoutJob::simple_singleline(self.text.clone(), font, self.colour));
        let corner = self.anchor - vec2(galley.size().x * self.align.to_factor(), self.size * CAP_MIDDLE);
        Shape::galley(corner, galley, self.colour)
    }
}
