//! A label in which some stretches are links. Each link takes a click, and can be reached with Tab.

use std::ops::Range;
use std::sync::Arc;

use egui::text::{LayoutJob, TextFormat};
use egui::{
    CursorIcon, FontSelection, Galley, Label, Rect, Response, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo,
    WidgetText,
};

use crate::views::style::GOOD;

const UNDERLINE: Stroke = Stroke { width: 1.0, color: GOOD };
/// The room between a link and the ring that shows that it has the keyboard, in points.
const RING_MARGIN: f32 = 1.5;

pub struct LinkedText {
    job: LayoutJob,
    /// The bytes of each link in the job's text.
    links: Vec<Range<usize>>,
}

pub struct LinkedResponse {
    pub label: Response,
    /// The index of the link that has been clicked.
    pub clicked: Option<usize>,
}

impl LinkedText {
    /// The links come in the order of the text, and do not overlap.
    pub fn new(ui: &Ui, text: WidgetText, links: Vec<Range<usize>>) -> Self {
        let plain = Arc::unwrap_or_clone(text.into_layout_job(ui.style(), FontSelection::Default, ui.text_valign()));
        let format = plain.sections.first().map(|section| section.format.clone()).unwrap_or_default();
        let link_format = TextFormat { color: GOOD, underline: UNDERLINE, ..format.clone() };

        let mut job = LayoutJob::default();
        let mut done = 0;
        for link in &links {
            if done < link.start {
                job.append(&plain.text[done..link.start], 0.0, format.clone());
            }
            job.append(&plain.text[link.clone()], 0.0, link_format.clone());
            done = link.end;
        }
        if done < plain.text.len() {
            job.append(&plain.text[done..], 0.0, format);
        }
        Self { job, links }
    }

    pub fn show(self, ui: &mut Ui) -> LinkedResponse {
        let (corner, galley, label) = Label::new(self.job).layout_in_ui(ui);
        label.widget_info(|| WidgetInfo::labeled(Role::Label, ui.is_enabled(), galley.text()));
        ui.painter().galley(corner, galley.clone(), ui.visuals().text_color());

        let mut clicked = None;
        for (index, link) in self.links.iter().enumerate() {
            for (row, piece) in pieces_of(&galley, link).into_iter().enumerate() {
                // A link that runs on in the next row is still only one stop for the keyboard.
                let sense = if row == 0 { Sense::click() } else { Sense::CLICK };
                let response = ui.interact(piece.translate(corner.to_vec2()), label.id.with((index, row)), sense);
                response.widget_info(|| WidgetInfo::labeled(Role::Link, true, &galley.text()[link.clone()]));
                show_attention(ui, &response);
                if response.clicked() {
                    clicked = Some(index);
                }
            }
        }
        LinkedResponse { label, clicked }
    }
}

fn show_attention(ui: &Ui, link: &Response) {
    if link.hovered() {
        ui.set_cursor_icon(CursorIcon::PointingHand);
    }
    if link.gained_focus() {
        link.scroll_to_me(None);
    }
    if link.has_focus() {
        ui.painter().rect_stroke(link.rect.expand(RING_MARGIN), 3.0, UNDERLINE, StrokeKind::Outside);
    }
}

/// What these bytes cover of each row that they stand in.
fn pieces_of(galley: &Galley, bytes: &Range<usize>) -> Vec<Rect> {
    let letters_before = |byte: usize| galley.text()[..byte].chars().count();
    let letters = letters_before(bytes.start)..letters_before(bytes.end);
    let mut pieces = Vec::new();
    let mut first_of_row = 0;
    for row in &galley.rows {
        let mut piece = Rect::NOTHING;
        for (column, glyph) in row.glyphs.iter().enumerate() {
            if letters.contains(&(first_of_row + column)) {
                piece |= glyph.logical_rect().translate(row.pos.to_vec2());
            }
        }
        if piece.is_positive() {
            pieces.push(piece);
        }
        first_of_row += row.glyphs.len() + usize::from(row.ends_with_newline);
    }
    pieces
}
