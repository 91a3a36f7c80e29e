//! One article of the book.

use egui::{Align2, Color32, FontId, Pos2, RichText, Sense, Stroke, Ui, Vec2, vec2};

use super::pictures;
use crate::app::env::Env;
use crate::app::widgets::cited;
use crate::training::rule_book::{Article, Block, Edition, Prose, Reference};
use crate::views::style::{self, ACCENT, AMBER, QUIET, size};

/// Lengths in points. In a narrower column than this, the title is set smaller.
const WIDTH_FOR_TITLE: f32 = 480.0;
const NARROW_TITLE_SIZE: f32 = 22.0;
const BLOCK_GAP: f32 = 12.0;
const ITEM_GAP: f32 = 6.0;
const LINE_HEIGHT: f32 = 21.0;
const STEP_RADIUS: f32 = 10.0;
/// Brings a marker level with the first line of its item.
const MARKER_DROP: Vec2 = vec2(0.0, 1.5);
const BULLET_RADIUS: f32 = 2.5;
const NOTE_BAR_WIDTH: f32 = 3.0;

pub fn ui(ui: &mut Ui, env: Env<'_>, edition: Edition, article: &'static Article) {
    heading_ui(ui, env, article);
    ui.spacing_mut().item_spacing.y = BLOCK_GAP;
    ui.add_space(ITEM_GAP);
    for (index, block) in article.body.iter().enumerate() {
        ui.scope(|ui| match block {
            Block::Text(text) => prose_ui(ui, env, text),
            Block::Steps(steps) => items_ui(ui, env, steps, paint_step_number),
            Block::List(items) => items_ui(ui, env, items, paint_bullet),
            Block::Rule(text) => note_ui(ui, env, "book-rule", AMBER, text),
            Block::Assumed(text) => note_ui(ui, env, "book-assumed", QUIET, text),
            Block::Desk(picture, caption) => pictures::desk_ui(ui, env, (&article.id, index), picture, caption),
            Block::Signals(signals) => pictures::signals_ui(ui, env, signals),
        });
    }
    foot_ui(ui, env, edition, article);
}

fn heading_ui(ui: &mut Ui, env: Env<'_>, article: &Article) {
    ui.spacing_mut().item_spacing.y = 2.0;
    if let Some(chapter) = article.chapter() {
        ui.label(style::overline(chapter.title.get(env.language)));
    }
    let title = style::title(article.title.get(env.language));
    ui.label(if ui.available_width() < WIDTH_FOR_TITLE { title.size(NARROW_TITLE_SIZE) } else { title });
    if !article.covers.is_empty() {
        ui.label(RichText::new(env.text_with("book-covers", &[("paragraphs", &article.covers)])).small().weak());
    }
}

fn prose_ui(ui: &mut Ui, env: Env<'_>, text: &Prose) {
    cited::label(ui, env, RichText::new(text.get(env.language)).line_height(Some(LINE_HEIGHT)));
}

/// `paint_marker` paints what stands before the item with this index.
fn items_ui(ui: &mut Ui, env: Env<'_>, items: &[Prose], paint_marker: fn(&Ui, Pos2, usize)) {
    ui.spacing_mut().item_spacing.y = ITEM_GAP;
    for (index, item) in items.iter().enumerate() {
        ui.horizontal_top(|ui| {
            let (marker, _) = ui.allocate_exact_size(vec2(2.0 * STEP_RADIUS, 2.0 * STEP_RADIUS), Sense::hover());
            paint_marker(ui, marker.center() + MARKER_DROP, index);
            ui.vertical(|ui| prose_ui(ui, env, item));
        });
    }
}

fn paint_step_number(ui: &Ui, middle: Pos2, index: usize) {
    ui.painter().circle_filled(middle, STEP_RADIUS, ACCENT);
    ui.painter().text(middle, Align2::CENTER_CENTER, index + 1, FontId::proportional(size::SMALL), Color32::WHITE);
}

fn paint_bullet(ui: &Ui, middle: Pos2, _index: usize) {
    ui.painter().circle_filled(middle, BULLET_RADIUS, QUIET);
}

/// A card with a coloured bar at its left, under the heading with this id.
fn note_ui(ui: &mut Ui, env: Env<'_>, heading: &str, colour: Color32, text: &Prose) {
    let card = style::card().show(ui, |ui| {
        ui.set_width(ui.available_width());
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.label(style::overline(&env.text(heading)).color(colour));
        prose_ui(ui, env, text);
    });
    let card = card.response.rect;
    let bar = card.y_range().shrink(f32::from(style::CARD_RADIUS));
    ui.painter().vline(card.left() + NOTE_BAR_WIDTH / 2.0, bar, Stroke::new(NOTE_BAR_WIDTH, colour));
}

/// The articles that belong with this one, and the one that follows it.
fn foot_ui(ui: &mut Ui, env: Env<'_>, edition: Edition, article: &'static Article) {
    ui.separator();
    ui.spacing_mut().item_spacing.y = ITEM_GAP;
    let link_ui = |ui: &mut Ui, message: &str, other: &'static Article| {
        let text = env.text_with(message, &[("title", &other.title.get(env.language))]);
        cited::text_link(ui, env, RichText::new(text), Reference::Article(&other.id));
    };
    let next = edition.after(article);
    let related = article.see.iter().filter_map(|id| edition.find(&Reference::Article(id)));
    for other in related.filter(|other| next.is_none_or(|next| next.id != other.id)) {
        link_ui(ui, "book-see", other);
    }
    if let Some(next) = next {
        link_ui(ui, "book-next", next);
    }
}
