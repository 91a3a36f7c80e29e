//! Where the rule book lies open, and the way back from there. It is one book for all screens.

use crate::base::Language;
use crate::training::rule_book::{Article, SearchHit};

/// Going back reaches this many pages.
const MAX_PAGES_KEPT: usize = 100;

#[derive(Default)]
pub enum BookPage {
    #[default]
    Contents,
    Article(&'static Article),
    Results(SearchResults),
}

pub struct SearchResults {
    pub query: String,
    /// The language that was searched.
    pub language: Language,
    pub hits: Vec<SearchHit>,
}

/// A page as it was turned to once.
#[derive(Default)]
pub struct PageVisit {
    pub page: BookPage,
    /// No two visits have the same, so each is scrolled by itself.
    pub number: u64,
}

#[derive(Default)]
pub struct Reading {
    current: PageVisit,
    /// The latest last.
    earlier: Vec<PageVisit>,
    visits: u64,
}

impl Reading {
    pub fn current(&self) -> &PageVisit {
        &self.current
    }

    pub fn can_go_back(&self) -> bool {
        !self.earlier.is_empty()
    }

    pub fn is_at(&self, article: &Article) -> bool {
        matches!(self.current.page, BookPage::Article(open) if open.id == article.id)
    }

    pub fn results(&self) -> Option<&SearchResults> {
        match &self.current.page {
            BookPage::Results(results) => Some(results),
            BookPage::Contents | BookPage::Article(_) => None,
        }
    }

    /// A page takes the place of one that it only repeats, and results take the place of those of the letter before.
    pub fn turn_to(&mut self, page: BookPage) {
        let replaces = match &page {
            BookPage::Contents => matches!(self.current.page, BookPage::Contents),
            BookPage::Article(article) => self.is_at(article),
            BookPage::Results(_) => self.results().is_some(),
        };
        self.visits += 1;
        let left = std::mem::replace(&mut self.current, PageVisit { page, number: self.visits });
        if !replaces {
            self.earlier.push(left);
        }
        if self.earlier.len() > MAX_PAGES_KEPT {
            self.earlier.remove(0);
        }
    }

    pub fn go_back(&mut self) {
        self.current = self.earlier.pop().unwrap_or_default();
    }
}
