//! Finds the entries of a chronicle that name a train or an element.

use super::chronicle::ChronicleEntry;
use crate::base::fold;

/// The indices of the entries that have every word of the query, as they are told or as they are filed.
///
/// Whole words count, so `12` finds neither `112` nor `12A`. Only where that finds nothing does the beginning of a
/// word do.
pub(crate) fn search(entries: &[ChronicleEntry], query: &str) -> Vec<usize> {
    let wanted = words(query);
    if wanted.is_empty() {
        return (0..entries.len()).collect();
    }

    let texts: Vec<Vec<String>> =
        entries.iter().map(|entry| [words(&entry.text), words(&entry.as_filed)].concat()).collect();
    let by_whole_words = matching(&texts, &wanted, |word, wanted| word == wanted);
    if !by_whole_words.is_empty() {
        return by_whole_words;
    }
    matching(&texts, &wanted, |word, wanted| word.starts_with(wanted))
}

/// The indices of the texts in which each wanted word has a word that `fits` it.
fn matching(texts: &[Vec<String>], wanted: &[String], fits: fn(&str, &str) -> bool) -> Vec<usize> {
    let mut found = Vec::new();
    for (index, text) in texts.iter().enumerate() {
        let is_in_text = |wanted: &String| text.iter().any(|word| fits(word, wanted));
        if wanted.iter().all(is_in_text) {
            found.push(index);
        }
    }
    found
}

/// The words of a text as they are compared. A comma between digits belongs to the name, as in `E5,6`.
fn words(text: &str) -> Vec<String> {
    text.split(|letter: char| !letter.is_alphanumeric() && letter != ',')
        .map(|word| fold(word.trim_matches(',')))
        .filter(|word| !word.is_empty())
        .collect()
}
