//! Turning the pages of the rule book, and bringing it into view.

use crate::app::arrangement::{DockCommand, Pane};
use crate::app::command::BookCommand;
use crate::app::reading::{BookPage, SearchResults};
use crate::app::screens::HomePage;
use crate::app::{App, book};
use crate::training::rule_book::{Edition, search};

impl App {
    pub(super) fn do_book(&mut self, command: BookCommand) {
        let edition = Edition::at(self.screens.current().station());
        match command {
            BookCommand::Search(query) => return self.search_book(edition, query),
            BookCommand::Open => {}
            BookCommand::Contents => self.reading.turn_to(BookPage::Contents),
            BookCommand::LookUp(reference) => {
                self.reading.turn_to(edition.find(&reference).map_or(BookPage::Contents, BookPage::Article));
            }
            BookCommand::Back => self.reading.go_back(),
        }
        match self.screens.home_mut() {
            Some(home) => home.turn_to(HomePage::RuleBook),
            None => self.do_dock(DockCommand::Show(Pane::RuleBook)),
        }
        book::follow_with_keyboard(&self.ctx);
    }

    /// With the field emptied, the book is where it was before the search.
    fn search_book(&mut self, edition: Edition, query: String) {
        if !query.trim().is_empty() {
            let language = self.settings.language;
            let hits = search(edition, language, &query);
            self.reading.turn_to(BookPage::Results(SearchResults { query, language, hits }));
        } else if self.reading.results().is_some() {
            self.reading.go_back();
        }
    }
}
