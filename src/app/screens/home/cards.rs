//! The pieces that the pages of home are made of: cards in rows that follow the window's width, and their lettering.

use egui::text::{LayoutJob, TextWrapping};
use egui::{
    Align, Color32, CornerRadius, CursorIcon, FontId, Id, Label, Layout, Margin, Pos2, Rect, Response, RichText, Role,
    Sense, Stroke, StrokeKind, Ui, UiBuilder, WidgetInfo, vec2,
};

use crate::app::widgets::roomy;
use crate::views::style::{self, CARD, CARD_RADIUS, QUIET, TEXT, size};

/// The room between two cards, and within a card round its text, in points.
pub const GAP: f32 = 12.0;
pub const PADDING: f32 = 14.0;
/// The room between a card's edge and its picture.
pub const PICTURE_INSET: f32 = 4.0;
pub const PICTURE_RADIUS: CornerRadius = CornerRadius::same(5);

/// The share of the window's height that the feature takes, and its limits in points.
const FEATURE_SHARE: f32 = 0.22;
const FEATURE_LEAST_HEIGHT: f32 = 176.0;
const FEATURE_GREATEST_HEIGHT: f32 = 240.0;
const FEATURE_PICTURE_SHARE: f32 = 0.4;
const FEATURE_PADDING: f32 = 24.0;
/// A feature that is narrower than this has no picture.
const FEATURE_LEAST_WIDTH_FOR_PICTURE: f32 = 620.0;
/// The height of a feature's overline, title and buttons, with the room between them.
const FEATURE_HEIGHT_ROUND_TEXT: f32 = 106.0;
const FEATURE_TEXT_ROWS: usize = 2;

/// Cards of one size, in rows that fill the page's width.
#[derive(Clone, Copy)]
pub struct CardGrid {
    columns: usize,
    pub card_width: f32,
}

impl CardGrid {
    /// As many columns as there is room for, up to `most_columns`.
    pub fn fitting(ui: &Ui, least_card_width: f32, most_columns: usize) -> Self {
        let room = ui.available_width() + GAP;
        let columns = ((room / (least_card_width + GAP)) as usize).clamp(1, most_columns);
        Self { columns, card_width: room / columns as f32 - GAP }
    }

    /// Takes the room for `count` cards, and returns the place of each.
    pub fn allocate(self, ui: &mut Ui, count: usize, card_height: f32) -> Vec<Rect> {
        let card = vec2(self.card_width, card_height);
        let rows = count.div_ceil(self.columns);
        let (_, all) =
            ui.allocate_space(vec2(ui.available_width(), (rows as f32 * (card_height + GAP) - GAP).max(0.0)));
        let place = |index: usize| {
            let cell = vec2((index % self.columns) as f32, (index / self.columns) as f32);
            Rect::from_min_size(all.min + cell * (card + vec2(GAP, GAP)), card)
        };
        (0..count).map(place).collect()
    }
}

/// A card that is one button. Its lettering is only painted, so `name` must tell a screen reader all of it.
pub fn button(ui: &Ui, rect: Rect, id: Id, name: &str) -> Response {
    let response = surface(ui, rect, id, CARD);
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, name));
    response
}

/// A card that is one of several choices. Unless it is the chosen one, it has the fill `plain`.
pub fn choice(ui: &Ui, rect: Rect, id: Id, name: &str, is_chosen: bool, plain: Color32) -> Response {
    let response = surface(ui, rect, id, if is_chosen { style::ACCENT } else { plain });
    response.widget_info(|| WidgetInfo::selected(Role::Button, true, is_chosen, name));
    response
}

fn surface(ui: &Ui, rect: Rect, id: Id, fill: Color32) -> Response {
    let response = ui.interact(rect, id, Sense::click()).on_hover_cursor(CursorIcon::PointingHand);
    let fill = if response.hovered() { fill.blend(Color32::from_white_alpha(14)) } else { fill };
    ui.painter().rect_filled(rect, CARD_RADIUS, fill);
    if response.has_focus() {
        ui.painter().rect_stroke(rect, CARD_RADIUS, Stroke::new(2.0, Color32::WHITE), StrokeKind::Outside);
    }
    if response.gained_focus() {
        response.scroll_to_me(None);
    }
    response
}

/// Paints texts one below the other. What does not fit ends in an ellipsis.
pub struct Lettering<'a> {
    ui: &'a Ui,
    next: Pos2,
    width: f32,
}

impl<'a> Lettering<'a> {
    const LINE_GAP: f32 = 3.0;
    /// The height of a heading with its caption.
    const TWO_LINES: f32 = 42.0;

    pub fn within(ui: &'a Ui, area: Rect) -> Self {
        Self { ui, next: area.min, width: area.width() }
    }

    /// For a heading and a caption, halfway up `area`.
    pub fn centred_in(ui: &'a Ui, area: Rect) -> Self {
        Self::within(ui, area.with_min_y(area.center().y - Self::TWO_LINES / 2.0))
    }

    /// A heading that is too long for its card is set smaller first.
    pub fn heading(&mut self, text: &str) {
        let full = self.ui.painter().layout_no_wrap(text.to_owned(), FontId::proportional(size::HEADING), TEXT).size();
        let below = self.next.y + full.y + Self::LINE_GAP;
        self.rows(text, if full.x <= self.width { size::HEADING } else { size::BODY }, Color32::WHITE, 1);
        self.next.y = below;
    }

    pub fn caption(&mut self, text: &str, colour: Color32) {
        self.rows(text, size::SMALL, colour, 1);
    }

    pub fn rows(&mut self, text: &str, size: f32, colour: Color32, max_rows: usize) {
        let mut job = LayoutJob::simple(text.to_owned(), FontId::proportional(size), colour, self.width);
        job.wrap = TextWrapping { max_rows, break_anywhere: max_rows == 1, ..job.wrap };
        let galley = self.ui.painter().layout_job(job);
        let height = galley.size().y;
        self.ui.painter().galley(self.next, galley, colour);
        self.next.y += height + Self::LINE_GAP;
    }
}

/// The one large card of a page, with what is most likely wanted there.
pub struct Feature<'a> {
    pub overline: String,
    pub title: &'a str,
    pub text: &'a str,
}

impl Feature<'_> {
    /// Returns the place for its picture, if there is room for one.
    pub fn ui(self, ui: &mut Ui, buttons_ui: impl FnOnce(&mut Ui)) -> Option<Rect> {
        let height = ui.ctx().content_rect().height() * FEATURE_SHARE;
        let height = height.clamp(FEATURE_LEAST_HEIGHT, FEATURE_GREATEST_HEIGHT);
        let (_, card) = ui.allocate_space(vec2(ui.available_width(), height));
        ui.painter().rect_filled(card, CARD_RADIUS, CARD);

        let has_picture = card.width() >= FEATURE_LEAST_WIDTH_FOR_PICTURE;
        let picture = card.with_min_x(card.right() - card.width() * FEATURE_PICTURE_SHARE);
        let words = if has_picture { card.with_max_x(picture.left()) } else { card };
        self.words_ui(ui, words.shrink2(vec2(FEATURE_PADDING, 0.0)), buttons_ui);
        has_picture.then(|| picture.shrink(GAP))
    }

    /// Sets them halfway up `area`.
    fn words_ui(&self, ui: &mut Ui, area: Rect, buttons_ui: impl FnOnce(&mut Ui)) {
        let mut text = LayoutJob::simple(self.text.to_owned(), FontId::proportional(size::BODY), TEXT, area.width());
        text.wrap.max_rows = FEATURE_TEXT_ROWS;
        let text = ui.painter().layout_job(text);
        let top = area.center().y - (FEATURE_HEIGHT_ROUND_TEXT + text.size().y) / 2.0;

        let mut column = ui.new_child(UiBuilder::new().max_rect(area.with_min_y(top.round())));
        column.spacing_mut().item_spacing.y = 4.0;
        column.add(Label::new(style::overline(&self.overline)).truncate());
        // A title that is too long for the card is set smaller first.
        let full = ui.painter().layout_no_wrap(self.title.to_owned(), FontId::proportional(size::TITLE), TEXT);
        let fitting = (size::TITLE * area.width() / full.size().x).floor().clamp(size::HEADING, size::TITLE);
        column.add(Label::new(style::title(self.title).size(fitting)).truncate());
        column.label(text);
        column.add_space(GAP);
        roomy::row(&mut column, buttons_ui);
    }
}

pub fn heading(text: impl Into<String>) -> RichText {
    RichText::new(text).size(size::HEADING).color(Color32::WHITE)
}

/// The heading of a group of cards, with a remark at its right end.
pub fn group_heading(ui: &mut Ui, title: &str, remark: &str) {
    ui.add_space(GAP / 2.0);
    ui.horizontal(|ui| {
        ui.label(heading(title));
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.add(Label::new(RichText::new(remark).color(QUIET)).truncate());
        });
    });
}

/// A card that says why there is nothing else to see.
pub fn notice(ui: &mut Ui, text: &str) {
    style::card().inner_margin(Margin::same(24)).show(ui, |ui| {
        ui.set_width(ui.available_width());
        ui.weak(text);
    });
}

/// "1969 · push buttons". Empty parts are left out.
pub fn dotted<const N: usize>(parts: [&str; N]) -> String {
    let parts: Vec<&str> = parts.into_iter().filter(|part| !part.is_empty()).collect();
    parts.join(" · ")
}
