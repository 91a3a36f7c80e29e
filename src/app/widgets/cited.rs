//! The ways from a text into the rule book.

use egui::{Response, RichText, Ui, WidgetText};

use super::linked_text::LinkedText;
use crate::app::command::BookCommand;
use crate::app::env::Env;
use crate::training::rule_book::{Reference, citations_in};

/// A label in which each paragraph that is cited, such as `§22.4`, opens the rule book there.
pub fn label(ui: &mut Ui, env: Env<'_>, text: impl Into<WidgetText>) -> Response {
    let text = text.into();
    let mut mentions = citations_in(text.text());
    mentions.retain(|mention| env.allows(BookCommand::LookUp(Reference::Paragraph(mention.citation.clone()))));
    if mentions.is_empty() {
        return ui.label(text);
    }

    let places = mentions.iter().map(|mention| mention.place.clone()).collect();
    let response = LinkedText::new(ui, text, places).show(ui);
    if let Some(index) = response.clicked {
        env.send(BookCommand::LookUp(Reference::Paragraph(mentions.swap_remove(index).citation)));
    }
    response.label
}

/// A link to the article that explains a refusal or a finding. It is left out where the book may not be opened.
pub fn link(ui: &mut Ui, env: Env<'_>, reference: Reference) {
    if !env.allows(BookCommand::LookUp(reference.clone())) {
        return;
    }
    let text = env.text("book-look-up");
    let whole = 0..text.len();
    if LinkedText::new(ui, RichText::new(text).small().into(), vec![whole]).show(ui).clicked.is_some() {
        env.send(BookCommand::LookUp(reference));
    }
}
