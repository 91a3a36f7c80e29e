//! The book as it is read at one station, and the article that each way into it leads to.

use std::ptr;

use super::chapter::{Article, CHAPTERS, Chapter};
use super::citation::Citation;
use crate::layout::Station;
use crate::railway::indications::Reason;
use crate::training::finding::Breach;

/// Something that can be looked up in the rule book.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Reference {
    /// The article with this id.
    Article(&'static str),
    Paragraph(Citation),
    /// Why the apparatus refuses an operation for this reason.
    Refusal(Reason),
    /// The rule that this finding is against.
    Finding(Breach),
}

#[derive(Clone, Copy)]
pub(crate) struct Edition {
    /// None at a station that the book does not know.
    own: Option<&'static Chapter>,
}

impl Edition {
    pub fn at(station: &Station) -> Self {
        Self { own: CHAPTERS.iter().find(|chapter| chapter.station.as_deref() == Some(station.name())) }
    }

    /// The station's own chapter, and then the general ones.
    pub fn chapters(self) -> impl Iterator<Item = &'static Chapter> {
        self.own.into_iter().chain(CHAPTERS.iter().filter(|chapter| chapter.station.is_none()))
    }

    pub fn articles(self) -> impl Iterator<Item = &'static Article> {
        self.chapters().flat_map(|chapter| &chapter.articles)
    }

    /// The station's own chapter has the first word. An id or a full citation also finds another station's article.
    pub fn find(self, reference: &Reference) -> Option<&'static Article> {
        match reference {
            Reference::Article(id) => all_articles().find(|article| article.id == *id),
            Reference::Paragraph(citation) => self.covering(citation),
            Reference::Refusal(reason) => self.articles().find(|article| article.refusals.contains(reason)),
            Reference::Finding(breach) => self.articles().find(|article| article.findings.contains(breach)),
        }
    }

    /// The article that covers just this paragraph, or else the one that it is a part of, or else its first part.
    fn covering(self, citation: &Citation) -> Option<&'static Article> {
        let regulation = citation.regulation.as_ref().or_else(|| self.own?.regulation.as_ref());
        // The paragraphs of a regulation without a name are known only at its own station.
        let candidates: Vec<&Article> =
            if regulation.is_some() { all_articles().collect() } else { self.own?.articles.iter().collect() };
        let first_where = |fits: &dyn Fn(&str) -> bool| {
            let is_wanted = |covered: Citation| covered.regulation.as_ref() == regulation && fits(&covered.number);
            candidates.iter().copied().find(|article| article.covered().any(is_wanted))
        };
        let wanted = citation.number.as_str();
        first_where(&|number| number == wanted)
            .or_else(|| first_where(&|number| is_part_of(wanted, number)))
            .or_else(|| first_where(&|number| is_part_of(number, wanted)))
    }

    /// The article that follows this one in the contents.
    pub fn after(self, article: &Article) -> Option<&'static Article> {
        self.articles().skip_while(|other| !ptr::eq(*other, article)).nth(1)
    }
}

impl Article {
    pub fn chapter(&self) -> Option<&'static Chapter> {
        CHAPTERS.iter().find(|chapter| chapter.articles.iter().any(|other| ptr::eq(other, self)))
    }
}

pub(super) fn all_articles() -> impl Iterator<Item = &'static Article> {
    CHAPTERS.iter().flat_map(|chapter| &chapter.articles)
}

/// Whether `part` is numbered as 22.4 is within 22.
fn is_part_of(part: &str, whole: &str) -> bool {
    part.strip_prefix(whole).is_some_and(|rest| rest.starts_with('.'))
}
