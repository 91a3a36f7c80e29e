//! Finding the articles that have some words.

use std::cmp::Reverse;

use super::chapter::Article;
use super::citation::citations_in;
use super::edition::{Edition, Reference};
use crate::base::{Language, fold};

/// A word in the title counts as much as this many in the body.
const TITLE_WEIGHT: usize = 10;

pub(crate) struct SearchHit {
    pub article: &'static Article,
    /// The first sentence that has one of the words, or else the article's first.
    pub excerpt: &'static str,
}

/// The articles that have every word of `query`, the best first. A citation such as `§24` finds its own article.
pub(crate) fn search(edition: Edition, language: Language, query: &str) -> Vec<SearchHit> {
    let words: Vec<String> = query.split_whitespace().map(fold).collect();
    let hit = |article| SearchHit { article, excerpt: excerpt(article, language, &words) };
    if let Some(mention) = citations_in(query).pop() {
        return Vec::from_iter(edition.find(&Reference::Paragraph(mention.citation)).map(hit));
    }

    let mut scored: Vec<(usize, &Article)> =
        edition.articles().filter_map(|article| Some((score(article, language, &words)?, article))).collect();
    scored.sort_by_key(|(score, _)| Reverse(*score));
    scored.into_iter().map(|(_, article)| hit(article)).collect()
}

/// None unless the article has all the words.
fn score(article: &Article, language: Language, words: &[String]) -> Option<usize> {
    let title = folded_words(article.title.get(language));
    let body: String = article.passages(language).chain([article.covers.as_str()]).map(folded_words).collect();
    let count = |word: &String| TITLE_WEIGHT * title.matches(word).count() + body.matches(word).count();
    words.iter().map(|word| Some(count(word)).filter(|count| *count > 0)).sum()
}

fn excerpt(article: &'static Article, language: Language, words: &[String]) -> &'static str {
    let sentences = || article.passages(language).flat_map(|passage| passage.split_inclusive(". "));
    let has_a_word = |sentence: &&str| words.iter().any(|word| folded_words(sentence).contains(word));
    sentences().find(has_a_word).or_else(|| sentences().next()).unwrap_or_default().trim_end()
}

/// The text as names are compared, but with a space after each word, so that nothing is found across two.
fn folded_words(text: &str) -> String {
    text.split_whitespace().map(|word| fold(word) + " ").collect()
}
