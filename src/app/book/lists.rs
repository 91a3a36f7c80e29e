//! The lists of articles: the contents, and the results of a search.

use egui::{Button, Color32, Frame, Id, Margin, RichText, Ui, vec2};

use crate::app::command::BookCommand;
use crate::app::env::Env;
use crate::app::reading::SearchResults;
use crate::app::widgets::bar;
use crate::training::rule_book::{Article, Chapter, Edition, Reference};
use crate::views::style::{self, size};

/// The chapters stand in as many columns of at least this width, in points, as there is room for.
const COLUMN_WIDTH: f32 = 270.0;
const MAX_COLUMNS: usize = 4;
const GAP: f32 = 10.0;
/// A chapter's heading and margins are about as high as this many of its entries.
const ENTRIES_FOR_HEADING: usize = 2;

/// The contents as a page: a card for each chapter.
pub fn contents_ui(ui: &mut Ui, env: Env<'_>, edition: Edition) {
    ui.weak(env.text("book-about"));
    ui.spacing_mut().item_spacing = vec2(GAP, GAP);
    ui.add_space(2.0);
    let count = ((ui.available_width() / COLUMN_WIDTH) as usize).clamp(1, MAX_COLUMNS);
    ui.columns(count, |columns| {
        let mut heights = vec![0; count];
        for chapter in edition.chapters() {
            let lowest = (0..count).min_by_key(|column| heights[*column]).unwrap_or(0);
            heights[lowest] += chapter.articles.len() + ENTRIES_FOR_HEADING;
            style::card().inner_margin(Margin::same(8)).show(&mut columns[lowest], |ui| chapter_ui(ui, env, chapter));
        }
    });
}

/// The contents beside another page.
pub fn side_ui(ui: &mut Ui, env: Env<'_>, edition: Edition) {
    for chapter in edition.chapters() {
        ui.scope(|ui| chapter_ui(ui, env, chapter));
        ui.add_space(GAP);
    }
}

fn chapter_ui(ui: &mut Ui, env: Env<'_>, chapter: &'static Chapter) {
    ui.spacing_mut().item_spacing.y = 1.0;
    let indent = Margin::symmetric(ui.spacing().button_padding.x as i8, 3);
    Frame::new().inner_margin(indent).show(ui, |ui| ui.label(style::overline(chapter.title.get(env.language))));
    for article in &chapter.articles {
        entry_ui(ui, env, article, RichText::new(article.title.get(env.language)));
    }
}

/// A flat button, as wide as its list, that turns to an article.
fn entry_ui(ui: &mut Ui, env: Env<'_>, article: &'static Article, title: RichText) {
    let entry = Button::selectable(env.reading.is_at(article), ()).left_text(title).wrap();
    let entry = entry.min_size(vec2(ui.available_width(), 0.0));
    let turn = BookCommand::LookUp(Reference::Article(&article.id));
    let response = bar::select_quietly(ui, |ui| env.add(ui, entry, turn));
    if response.gained_focus() || (env.reading.is_at(article) && is_new_visit(env)) {
        response.scroll_to_me(None);
    }
}

/// True once after each turn of the page.
fn is_new_visit(env: Env<'_>) -> bool {
    let visit = env.reading.current().number;
    env.ctx.data_mut(|data| std::mem::replace(data.get_temp_mut_or_default(Id::unique("book visit")), visit)) != visit
}

pub fn results_ui(ui: &mut Ui, env: Env<'_>, results: &SearchResults) {
    ui.weak(env.text_with("book-hits", &[("count", &results.hits.len()), ("query", &results.query.trim())]));
    for hit in &results.hits {
        style::card().inner_margin(Margin::same(4)).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let title = RichText::new(hit.article.title.get(env.language)).size(size::HEADING).color(Color32::WHITE);
            entry_ui(ui, env, hit.article, title);
            let indent = Margin::symmetric(ui.spacing().button_padding.x as i8, 3);
            Frame::new().inner_margin(indent).show(ui, |ui| ui.label(RichText::new(hit.excerpt).small().weak()));
        });
    }
}
