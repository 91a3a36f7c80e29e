//! The exhibition's lettering grows and shrinks with the screen.
//!
//! Its sizes are given in *units*, and a unit is one point on a screen of 1920 by 1080.

use egui::text::LayoutJob;
use egui::{Align, Align2, Color32, FontId, Id, Rect, Role, Sense, Ui, Vec2, WidgetInfo, vec2};

const REFERENCE_SCREEN: Vec2 = vec2(1920.0, 1080.0);
/// A text that does not fit is set smaller: at the first of these shares of its size that fits, or else the last.
const SHRINKING: [f32; 5] = [1.0, 0.9, 0.8, 0.7, 0.58];

#[derive(Clone, Copy)]
pub struct Scale {
    /// The size of a unit, in points.
    pub unit: f32,
}

/// How a text is set.
#[derive(Clone, Copy)]
pub struct Lettering {
    /// In units.
    pub size: f32,
    pub colour: Color32,
    pub align: Align2,
}

impl Scale {
    pub fn of_screen(screen: Rect) -> Self {
        Self { unit: (screen.size() / REFERENCE_SCREEN).min_elem() }
    }

    pub fn font(self, units: f32) -> FontId {
        FontId::proportional((units * self.unit).round().max(1.0))
    }

    /// Cuts so many units off the top of `room`, and returns them.
    pub fn take_row(self, room: &mut Rect, units: f32) -> Rect {
        let (row, rest) = room.split_top_bottom_at_y(room.top() + units * self.unit);
        *room = rest;
        row
    }

    /// Paints a text as large as it fits into `area`, and returns the room that it takes.
    pub fn paint_text(self, ui: &Ui, area: Rect, text: &str, lettering: Lettering) -> Rect {
        let set = |share: f32| {
            let font = self.font(lettering.size * share);
            let mut job = LayoutJob::simple(text.to_owned(), font, lettering.colour, area.width());
            job.halign = if lettering.align.x() == Align::Center { Align::Center } else { Align::Min };
            ui.painter().layout_job(job)
        };
        let [larger @ .., smallest] = SHRINKING;
        let fitting = larger.into_iter().map(set).find(|galley| galley.size().y <= area.height());
        let galley = fitting.unwrap_or_else(|| set(smallest));
        let place = lettering.align.align_size_within_rect(galley.size(), area);
        ui.painter().galley(place.min - galley.rect.min.to_vec2(), galley, lettering.colour);
        place
    }

    /// The same for a text that a screen reader is to say. `name` tells it from all others on the screen.
    pub fn label(self, ui: &Ui, name: &str, area: Rect, text: &str, lettering: Lettering) -> Rect {
        let place = self.paint_text(ui, area, text, lettering);
        let label = ui.interact(place, Id::unique("exhibition").with(name), Sense::hover());
        label.widget_info(|| WidgetInfo::labeled(Role::Label, true, text));
        place
    }
}

/// The place of one of `count` things that share a row, with a `gap` between them.
pub fn cell(row: Rect, index: usize, count: usize, gap: f32) -> Rect {
    let pitch = (row.width() + gap) / count as f32;
    Rect::from_min_size(row.min + vec2(pitch * index as f32, 0.0), vec2(pitch - gap, row.height()))
}
