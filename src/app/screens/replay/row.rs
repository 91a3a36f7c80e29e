//! A line of the lists of events and bookmarks.

use egui::text::{LayoutJob, TextWrapping};
use egui::{Align2, Color32, FontId, Response, Role, Sense, Ui, WidgetInfo, vec2};

use crate::base::Time;
use crate::views::style::QUIET;

const FONT: FontId = FontId::proportional(14.5);
/// Where the text begins, in points from the left.
const TEXT_INDENT: f32 = 64.0;

/// A time and a text on one line. A text that is too long is cut short, and shown whole in a tooltip.
pub struct TimedRow<'a> {
    pub at: Time,
    pub text: &'a str,
    pub colour: Color32,
    /// The playhead is at this row.
    pub is_current: bool,
}

impl TimedRow<'_> {
    pub const HEIGHT: f32 = 22.0;

    pub fn ui(&self, ui: &mut Ui) -> Response {
        let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), Self::HEIGHT), Sense::CLICK);
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("{} {}", self.at, self.text)));

        let painter = ui.painter();
        if self.is_current {
            painter.rect_filled(rect, 3.0, Color32::from_white_alpha(16));
        } else if response.hovered() {
            painter.rect_filled(rect, 3.0, Color32::from_white_alpha(8));
        }
        painter.text(rect.left_center() + vec2(4.0, 0.0), Align2::LEFT_CENTER, self.at, FONT, QUIET);

        let mut job = LayoutJob::simple_singleline(self.text.to_owned(), FONT, self.colour);
        job.wrap = TextWrapping::truncate_at_width(rect.width() - TEXT_INDENT - 6.0);
        let galley = painter.layout_job(job);
        let is_cut_short = galley.elided;
        painter.galley(rect.left_center() + vec2(TEXT_INDENT, -galley.size().y / 2.0), galley, self.colour);

        if is_cut_short { response.on_hover_text(self.text) } else { response }
    }
}
