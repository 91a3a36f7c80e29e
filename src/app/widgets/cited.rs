//! The ways from a text into the rule book. They are left out wherever the book may not be opened.

use egui::{Key, Label, Response, RichText, Ui, WidgetText};

use super::bar;
use super::linked_text::LinkedText;
use crate::app::command::BookCommand;
use crate::app::env::Env;
use crate::railway::indications::Reason;
use crate::training::rule_book::{Article, Edition, Reference, citations_in};

/// The room between a headline and its link, in points.
const HEADLINE_GAP: f32 = 4.0;

/// A label in which each paragraph that is cited, such as `§22.4`, opens the rule book there.
pub fn label(ui: &mut Ui, env: Env<'_>, text: impl Into<WidgetText>) -> Response {
    let text = text.into();
    let mut places = Vec::new();
    let mut references = Vec::new();
    for mention in citations_in(text.text()) {
        let reference = Reference::Paragraph(mention.citation);
        if article_on(env, &reference).is_some() {
            places.push(mention.place);
            references.push(reference);
        }
    }
    if places.is_empty() {
        return ui.label(text);
    }

    let response = LinkedText::new(ui, text, places).show(ui);
    if let Some(index) = response.clicked {
        env.send(BookCommand::LookUp(references.swap_remove(index)));
    }
    response.label
}

/// A small link that names the article which explains a refusal or a finding.
pub fn link(ui: &mut Ui, env: Env<'_>, reference: Reference) {
    if let Some(article) = article_on(env, &reference) {
        let text = env.text_with("book-look-up", &[("title", &article.title.get(env.language))]);
        text_link(ui, env, RichText::new(text).small(), reference);
    }
}

/// The sentence of a bar, cut short to fit. Where it tells of a refusal, a link to the article on that follows.
pub fn headline(ui: &mut Ui, env: Env<'_>, text: RichText, refused: Option<Reason>) {
    let refused = refused.filter(|_| env.allows(BookCommand::Open));
    let why = env.text("book-why");
    ui.scope(|ui| {
        if refused.is_some() {
            ui.set_max_width((ui.available_width() - bar::button_width(ui, &why)).max(0.0));
        }
        ui.add(Label::new(text).truncate());
    });
    if let Some(reason) = refused {
        ui.add_space(HEADLINE_GAP);
        text_link(ui, env, RichText::new(why), Reference::Refusal(reason));
    }
}

/// The key of that link. Without a refusal it just opens the book.
pub fn why_shortcut(env: Env<'_>, refused: Option<Reason>) {
    env.plain_shortcut(Key::W, refused.map(Reference::Refusal).map_or(BookCommand::Open, BookCommand::LookUp));
}

/// A text that is one link from end to end.
pub fn text_link(ui: &mut Ui, env: Env<'_>, text: RichText, reference: Reference) {
    let whole = 0..text.text().len();
    if LinkedText::new(ui, text.into(), vec![whole]).show(ui).clicked.is_some() {
        env.send(BookCommand::LookUp(reference));
    }
}

fn article_on(env: Env<'_>, reference: &Reference) -> Option<&'static Article> {
    if env.allows(BookCommand::Open) { Edition::at(env.station).find(reference) } else { None }
}
