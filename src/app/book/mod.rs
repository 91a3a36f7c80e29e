//! The rule book in the window: a page of home, and a pane beside the desk.
//!
//! The widgets here keep nothing. They show the page that the [`Reading`](super::reading::Reading) is at, and send a
//! [`BookCommand`] to turn to another.
//!
//! | module | holds |
//! | --- | --- |
//! | [`keyboard`] | scrolling, going back and searching by key |
//! | [`lists`] | the contents, and the results of a search |
//! | [`pictures`] | the desks and signals in an article |
//! | [`article`] | an article |

mod article;
mod keyboard;
mod lists;
mod pictures;

use egui::{Align, Button, Layout, Margin, Rect, ScrollArea, TextEdit, Ui, UiBuilder, vec2};

pub use keyboard::follow_with_keyboard;

use super::command::BookCommand;
use super::env::Env;
use super::reading::BookPage;
use super::widgets::focus;
use crate::training::rule_book::{Edition, Reference};
use crate::views::style;

/// Lengths in points. From this width on, the contents stand beside the page.
const WIDTH_FOR_CONTENTS: f32 = 860.0;
const CONTENTS_WIDTH: f32 = 290.0;
const GAP: f32 = 28.0;
/// Longer lines than this are hard to read.
const WIDEST_TEXT: f32 = 720.0;
const WIDEST_SEARCH_FIELD: f32 = 420.0;
/// The room that a page leaves for its scroll bar.
const PAGE_MARGIN: Margin = Margin { left: 6, right: 12, top: 6, bottom: 12 };
const MAX_QUERY_LETTERS: usize = 80;

/// How much of the window the book has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BookPlace {
    /// It shares the keyboard with the desk.
    Pane,
    WholePage,
}

/// Fills `ui` with the book.
pub fn ui(ui: &mut Ui, env: Env<'_>, place: BookPlace) {
    let edition = Edition::at(env.station);
    let scrolling = keyboard::read(ui, env, place);
    bar_ui(ui, env);

    let mut room = ui.available_rect_before_wrap();
    let is_at_contents = matches!(env.reading.current().page, BookPage::Contents);
    let contents = (room.width() >= WIDTH_FOR_CONTENTS && !is_at_contents).then(|| {
        let contents = room.with_max_x(room.left() + CONTENTS_WIDTH);
        room.min.x = contents.right() + GAP;
        contents
    });

    keyboard::add_page(ui, env, room);
    scroll_in(ui, room, ("book page", env.reading.current().number), |ui| {
        scrolling.apply(ui, room.height());
        page_ui(ui, env, edition);
    });
    if let Some(contents) = contents {
        scroll_in(ui, contents, ("book contents", 0), |ui| lists::side_ui(ui, env, edition));
    }
}

fn scroll_in(ui: &mut Ui, room: Rect, salt: (&str, u64), contents: impl FnOnce(&mut Ui)) {
    ui.scope_builder(UiBuilder::new().max_rect(room), |ui| {
        let scroll = ScrollArea::vertical().id_salt(salt).auto_shrink(false).animated(false);
        scroll.min_scrolled_height(0.0).content_margin(PAGE_MARGIN).show(ui, contents);
    });
}

fn page_ui(ui: &mut Ui, env: Env<'_>, edition: Edition) {
    match &env.reading.current().page {
        BookPage::Contents => lists::contents_ui(ui, env, edition),
        BookPage::Article(article) => column(ui, |ui| article::ui(ui, env, edition, article)),
        BookPage::Results(results) => column(ui, |ui| lists::results_ui(ui, env, results)),
    }
}

fn column(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    ui.set_max_width(ui.available_width().min(WIDEST_TEXT));
    contents(ui);
}

fn bar_ui(ui: &mut Ui, env: Env<'_>) {
    let size = vec2(ui.available_width(), ui.spacing().interact_size.y + 8.0);
    ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        let back = ui.add_enabled(env.reading.can_go_back(), Button::new(env.text("book-back")));
        if back.on_hover_text(env.text("book-back-help")).clicked() {
            env.send(BookCommand::Back);
        }
        env.button(ui, "book-contents", BookCommand::Contents);
        search_field_ui(ui, env);
    });
}

fn search_field_ui(ui: &mut Ui, env: Env<'_>) {
    let results = env.reading.results();
    let mut query = results.map(|results| results.query.clone()).unwrap_or_default();
    let field = TextEdit::singleline(&mut query)
        .id(keyboard::search_field_id())
        .hint_text(env.text("book-search-hint"))
        .background_color(style::CARD)
        .margin(Margin::symmetric(8, 3))
        .char_limit(MAX_QUERY_LETTERS)
        .desired_width(ui.available_width().min(WIDEST_SEARCH_FIELD));
    let field = ui.add(field).accessible_name(env.text("book-search"));

    let is_in_another_language = results.is_some_and(|results| results.language != env.language);
    if field.changed() || is_in_another_language {
        env.send(BookCommand::Search(query));
    } else if focus::was_entered(&field)
        && let Some(best) = results.and_then(|results| results.hits.first())
    {
        env.send(BookCommand::LookUp(Reference::Article(&best.article.id)));
    }
}
