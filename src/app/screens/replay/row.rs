//! A row of the lists of events and bookmarks.

use egui::text::{LayoutJob, TextWrapping};
use egui::{Align2, Color32, FontId, Response, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, vec2};

use crate::base::Time;
use crate::views::style::{CARD, GOOD, QUIET, TEXT, size};

const FONT: FontId = FontId::proportional(size::SMALL);
/// Sizes in points. The indents are from the left.
const TIME_INDENT: f32 = 8.0;
const TEXT_INDENT: f32 = 64.0;
const LINE_HEIGHT: f32 = 17.0;
/// What a row has above and below its lines together, half of it as a gap to the next row.
const PADDING: f32 = 8.0;
const CORNER_RADIUS: f32 = 6.0;
/// In a narrower list than this, every row has room for two lines.
const WIDTH_FOR_ONE_LINE: f32 = 480.0;

/// A time and a text on a slim card. A text that is too long is cut short, and shown whole in a tooltip.
pub struct TimedRow<'a> {
    pub at: Time,
    pub text: &'a str,
    pub colour: Color32,
    /// The playhead is at this row.
    pub is_current: bool,
}

fn line_count(ui: &Ui) -> usize {
    if ui.available_width() < WIDTH_FOR_ONE_LINE { 2 } else { 1 }
}

impl TimedRow<'_> {
    /// It is the same for all rows of a list, so a long list need lay out only those in sight.
    pub fn height(ui: &Ui) -> f32 {
        line_count(ui) as f32 * LINE_HEIGHT + PADDING
    }

    pub fn ui(&self, ui: &mut Ui, sense: Sense) -> Response {
        let max_rows = line_count(ui);
        let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), Self::height(ui)), sense);
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("{} {}", self.at, self.text)));

        let painter = ui.painter();
        let fill = if response.hovered() { ui.visuals().widgets.inactive.weak_bg_fill } else { CARD };
        let outline = if response.has_focus() { Stroke::new(1.0, TEXT) } else { Stroke::NONE };
        painter.rect(rect.shrink2(vec2(0.0, PADDING / 4.0)), CORNER_RADIUS, fill, outline, StrokeKind::Inside);
        if self.is_current {
            painter.vline(rect.left() + 1.5, rect.y_range().shrink(PADDING / 2.0), Stroke::new(3.0, GOOD));
        }
        let time_colour = if self.is_current { Color32::WHITE } else { QUIET };
        painter.text(rect.left_center() + vec2(TIME_INDENT, 0.0), Align2::LEFT_CENTER, self.at, FONT, time_colour);

        let mut job = LayoutJob::simple_singleline(self.text.to_owned(), FONT, self.colour);
        job.wrap = TextWrapping { max_rows, ..TextWrapping::wrap_at_width(rect.width() - TEXT_INDENT - TIME_INDENT) };
        let galley = painter.layout_job(job);
        let is_cut_short = galley.elided;
        painter.galley(rect.left_center() + vec2(TEXT_INDENT, -galley.size().y / 2.0), galley, self.colour);

        if is_cut_short { response.on_hover_text(self.text) } else { response }
    }
}
