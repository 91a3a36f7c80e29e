//! The pane below the desk in which the file's own text is edited. The desk follows each letter that is typed.

use egui::text::{CCursor, CCursorRange, LayoutJob};
use egui::text_edit::TextEditOutput;
use egui::{
    Align, Align2, Frame, Id, Label, Layout, Panel, Rect, RichText, ScrollArea, Sense, TextBuffer, TextEdit, TextStyle,
    Ui, pos2,
};

use super::hand::send_edit;
use crate::app::env::Env;
use crate::app::widgets::roomy;
use crate::layout::editing::{Document, Edit};
use crate::views::style::{self, QUIET, SURROUND, TEXT, TROUBLE};

/// The shares of the room for the desk that the pane takes at first, and at most.
const USUAL_SHARE: f32 = 0.4;
const GREATEST_SHARE: f32 = 0.8;
/// In points.
const LEAST_HEIGHT: f32 = 70.0;
const NUMBERS_WIDTH: f32 = 40.0;

#[derive(Default)]
pub struct TextPane {
    /// The text in the field. None while the pane is closed.
    text: Option<String>,
    is_open: bool,
    /// The line that the keyboard is to go to, counted from 1.
    wanted_line: Option<usize>,
    had_focus: bool,
}

fn field_id() -> Id {
    Id::unique("layout text")
}

impl TextPane {
    /// A file that cannot be read can only be mended here, so the pane opens at its mistake.
    pub fn for_document(document: &Document) -> Self {
        let wanted_line = document.syntax_error().map(|error| error.line);
        Self { is_open: wanted_line.is_some(), wanted_line, ..Self::default() }
    }

    pub fn is_open(&self) -> bool {
        self.is_open
    }

    pub fn had_focus(&self) -> bool {
        self.had_focus
    }

    pub fn toggle(&mut self, line: Option<usize>) {
        if self.is_open {
            *self = Self::default();
        } else {
            self.open_at(line);
        }
    }

    pub fn open_at(&mut self, line: Option<usize>) {
        self.is_open = true;
        self.wanted_line = line.or(Some(1));
    }

    /// The document has changed, perhaps elsewhere than here.
    pub fn follow(&mut self, document: &Document) {
        self.text = None;
        self.is_open |= document.syntax_error().is_some();
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, document: &Document) {
        if !self.is_open {
            return;
        }
        let room = ui.available_height();
        let panel = Panel::bottom("editor text").frame(style::side_panel().fill(SURROUND)).resizable(true);
        let heights = LEAST_HEIGHT..=(room * GREATEST_SHARE).max(LEAST_HEIGHT);
        panel.default_size(room * USUAL_SHARE).size_range(heights).show(ui, |ui| {
            self.head_ui(ui, env, document);
            let scroll = ScrollArea::both().id_salt("text").auto_shrink(false).min_scrolled_height(0.0).animated(false);
            scroll.show(ui, |ui| ui.horizontal_top(|ui| self.field_ui(ui, env, document)));
        });
    }

    fn head_ui(&mut self, ui: &mut Ui, env: Env<'_>, document: &Document) {
        ui.horizontal(|ui| {
            ui.label(style::overline(&env.text("editor-text")));
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                if ui.add(roomy::quiet_button(env.text("class-close"))).clicked() {
                    self.is_open = false;
                    env.ctx.request_repaint();
                }
                let Some(error) = document.syntax_error() else { return };
                let words = Label::new(RichText::new(error.text(env.language)).color(TROUBLE));
                let left = Layout::left_to_right(Align::Center);
                if ui.with_layout(left, |ui| ui.add(words.truncate().sense(Sense::click()))).inner.clicked() {
                    self.wanted_line = Some(error.line);
                }
            });
        });
    }

    fn field_ui(&mut self, ui: &mut Ui, env: Env<'_>, document: &Document) {
        let text = self.text.get_or_insert_with(|| document.text().to_owned());
        let wanted = self.wanted_line.take().map(|line| start_of_line(text, line));
        if let Some(cursor) = wanted {
            let mut state = TextEdit::load_state(env.ctx, field_id()).unwrap_or_default();
            state.cursor.set_char_range(Some(CCursorRange::one(cursor)));
            state.store(env.ctx, field_id());
            env.ctx.memory_mut(|memory| memory.request_focus(field_id()));
        }

        let mut without_wrapping = |ui: &Ui, text: &dyn TextBuffer, _: f32| {
            let font = TextStyle::Monospace.resolve(ui.style());
            ui.painter().layout_job(LayoutJob::simple(text.as_str().to_owned(), font, TEXT, f32::INFINITY))
        };
        ui.add_space(NUMBERS_WIDTH);
        let field = TextEdit::multiline(text).id(field_id()).font(TextStyle::Monospace).frame(Frame::NONE);
        let output = field.desired_width(ui.available_width()).layouter(&mut without_wrapping).show(ui);
        let response = (*output.response).clone().accessible_name(env.text("editor-text"));
        self.had_focus = response.has_focus() && self.is_open;
        if response.changed() {
            send_edit(env, Edit::Text(text.clone()));
        }
        if let Some(cursor) = wanted {
            let place = output.galley.pos_from_cursor(cursor).translate(output.galley_pos.to_vec2());
            ui.scroll_to_rect(place.with_min_x(place.left() - NUMBERS_WIDTH), Some(Align::Center));
        }
        paint_line_numbers(ui, &output, document.syntax_error().map(|error| error.line));
    }
}

fn start_of_line(text: &str, line: usize) -> CCursor {
    let earlier_lines = text.split_inclusive('\n').take(line.saturating_sub(1));
    CCursor::new(earlier_lines.map(|line| line.chars().count()).sum::<usize>())
}

fn paint_line_numbers(ui: &Ui, output: &TextEditOutput, mistaken_line: Option<usize>) {
    let clip = ui.clip_rect();
    let font = TextStyle::Monospace.resolve(ui.style());
    for (number, row) in (1..).zip(&output.galley.rows) {
        let row = row.rect().translate(output.galley_pos.to_vec2());
        if !clip.y_range().intersects(row.y_range()) {
            continue;
        }
        let is_mistaken = mistaken_line == Some(number);
        if is_mistaken {
            ui.painter().rect_filled(
                Rect::from_x_y_ranges(clip.x_range(), row.y_range()),
                0.0,
                TROUBLE.gamma_multiply(0.15),
            );
        }
        let end = pos2(output.galley_pos.x - roomy::GAP, row.top());
        ui.painter().text(end, Align2::RIGHT_TOP, number, font.clone(), if is_mistaken { TROUBLE } else { QUIET });
    }
}
